"""What a record changed, shown as soon as it is saved."""

from typing import ClassVar

from rich.text import Text
from textual.app import ComposeResult
from textual.binding import Binding, BindingType
from textual.containers import VerticalScroll
from textual.screen import ModalScreen
from textual.widgets import Static

from hullbook.tui import texts
from hullbook.yard import Recorded


class OutcomeScreen(ModalScreen[None]):
    BINDINGS: ClassVar[list[BindingType]] = [Binding("enter,escape", "dismiss", "Close")]

    def __init__(self, recorded: Recorded) -> None:
        super().__init__()
        self._recorded = recorded

    def compose(self) -> ComposeResult:
        with VerticalScroll(classes="dialog") as dialog:
            dialog.border_title = f"Recorded as event {self._recorded.event}"
            dialog.border_subtitle = "Enter closes"
            yield Static(
                Text("\n").join([Text(self._recorded.summary), Text(), *texts.effects(self._recorded)]), id="outcome"
            )

    def on_click(self) -> None:
        self.dismiss()
