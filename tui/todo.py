"""What waits for the current user."""

from asyncio import to_thread
from typing import ClassVar

from rich.console import Group
from rich.text import Text
from textual import work
from textual.app import ComposeResult
from textual.binding import Binding, BindingType
from textual.containers import VerticalScroll
from textual.screen import ModalScreen
from textual.widgets import Static

from hullbook.tui import texts
from hullbook.yard import Refusal, Yard


class TodoScreen(ModalScreen[None]):
    BINDINGS: ClassVar[list[BindingType]] = [
        Binding("escape,t", "dismiss", "Close"),
        Binding("e", "everyone", "Everyone's"),
    ]

    def __init__(self, yard: Yard) -> None:
        super().__init__()
        self._yard, self._everyone = yard, False
        self._list = Static(Text("Reading the log…"))
        self._dialog = VerticalScroll(self._list, classes="dialog")

    def compose(self) -> ComposeResult:
        self._dialog.border_subtitle = "e: mine or everyone's, Esc closes"
        yield self._dialog

    def on_mount(self) -> None:
        self._load()

    def action_everyone(self) -> None:
        self._everyone = not self._everyone
        self._load()

    @work(exclusive=True)
    async def _load(self) -> None:
        try:
            self._list.update(Group(*texts.tasks(await to_thread(self._yard.todo, everyone=self._everyone))))
        except Refusal as refusal:
            self._list.update(Text(str(refusal)))
        self._dialog.border_title = Text(f"To do for {'everyone' if self._everyone else self._yard.user}")
