"""What a screen shows, and its keys."""

from collections.abc import Iterator
from typing import Any, ClassVar

from rich.console import Group
from rich.text import Text
from textual.app import ComposeResult
from textual.binding import Binding, BindingType
from textual.containers import VerticalScroll
from textual.screen import ModalScreen, Screen
from textual.widgets import Static

from hullbook.tui import texts
from hullbook.tui.widgets.grid import grid
from hullbook.tui.widgets.keys import key
from hullbook.yard import Verdict

_MEANINGS = {
    Verdict.FAIL: "not met",
    Verdict.PENDING: "evidence or an input is missing",
    Verdict.OUT_OF_SCOPE: "the book's formulas do not reach this case",
    Verdict.WAIVED: "a surveyor accepted a departure",
    Verdict.PASS: "met",
}


def keys_of(screen: Screen[Any]) -> Iterator[Binding]:
    """The screen's own first. A key that it takes over is given once."""
    seen = set[str]()
    for kind in type(screen).__mro__:
        for each in vars(kind).get("BINDINGS", ()) if kind.__module__.startswith("hullbook") else ():
            if each.description and each.key not in seen:
                seen.add(each.key)
                yield each


class HelpScreen(ModalScreen[None]):
    BINDINGS: ClassVar[list[BindingType]] = [key("escape,enter,question_mark,f1,q", "dismiss", "Close")]

    def __init__(self, about: Screen[Any]) -> None:
        super().__init__()
        self._about = about

    def compose(self) -> ComposeResult:
        keys = [
            (
                Text(self.app.get_key_display(Binding(each.key.split(",")[0], "")), "bold blue"),
                each.tooltip or each.description,
            )
            for each in keys_of(self._about)
        ]
        keys += [(Text("^p", "bold blue"), "Search every command"), (Text("^t", "bold blue"), "Light or dark")]
        verdicts = grid((texts.verdict(each), meaning) for each, meaning in _MEANINGS.items())
        with VerticalScroll(classes="dialog") as dialog:
            dialog.border_title, dialog.border_subtitle = f"Help: {self._about.TITLE}", "↑↓ scroll · Esc closes"
            yield Static(Group(Text(self._about.HELP or ""), Text(), grid(keys), Text(), verdicts))
