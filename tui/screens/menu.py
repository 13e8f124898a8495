"""Every form in one list."""

from typing import ClassVar

from rich.text import Text
from textual import on
from textual.app import ComposeResult
from textual.binding import BindingType
from textual.screen import ModalScreen

from hullbook.tui.forms.catalogue import GROUPS
from hullbook.tui.forms.spec import Form
from hullbook.tui.widgets.keys import key
from hullbook.tui.widgets.listing import Column, Listing

Line = tuple[str, Form]

# Those with a key come first.
_LINES = sorted(((group, form) for group, forms in GROUPS.items() for form in forms), key=lambda each: not each[1].key)


class Menu(ModalScreen[None]):
    BINDINGS: ClassVar[list[BindingType]] = [
        key("enter", "pick", "Open"),
        key("escape", "dismiss", "Close"),
        *(key(form.key, f"pick('{form.command}')", form.title) for _, form in _LINES if form.key),
    ]

    def compose(self) -> ComposeResult:
        columns = [
            Column[Line]("", lambda line: Text(line[1].key, "bold blue"), 1),
            Column[Line]("", lambda line: line[1].title, 0, grow=1),
            Column[Line]("", lambda line: Text(line[0], "dim"), 10),
        ]
        self._listing = Listing(columns, lambda line: line[1].command, id="menu")
        self._listing.border_title, self._listing.border_subtitle = (
            "What do you want to record?",
            "A letter or Enter · Esc",
        )
        yield self._listing

    def on_mount(self) -> None:
        self._listing.show(_LINES)
        self.set_focus(self._listing)

    @on(Listing.Chosen)
    def _chosen(self) -> None:
        self.app.call_later(self.action_pick)

    async def action_pick(self, command: str = "") -> None:
        app, command = self.app, command or _LINES[self._listing.cursor][1].command
        await app.pop_screen()
        await app.run_action(f"form('{command}')")
