"""What a record changed, shown as soon as it is saved."""

from typing import ClassVar

from rich.text import Text
from textual.app import ComposeResult
from textual.binding import BindingType
from textual.containers import VerticalScroll
from textual.screen import ModalScreen
from textual.widgets import Static

from hullbook.tui import texts
from hullbook.tui.widgets.keys import key
from hullbook.yard import Recorded


class OutcomeScreen(ModalScreen[str | None]):
    """Closes with what to do next, if anything: `again`, `correct` or `retract`."""

    BINDINGS: ClassVar[list[BindingType]] = [
        key("enter,escape", "close", "Close"),
        key("ctrl+n", "close('again')", "Another"),
        key("ctrl+e", "close('correct')", "Correct"),
        key("ctrl+r", "close('retract')", "Retract"),
    ]

    def __init__(self, answer: Recorded | str) -> None:
        super().__init__()
        self._answer = answer

    def compose(self) -> ComposeResult:
        with VerticalScroll(classes="dialog") as dialog:
            if isinstance(answer := self._answer, str):
                dialog.border_subtitle = "Enter closes"
                yield Static(Text(answer))
                return
            dialog.border_title = f"{'On record already' if answer.duplicate else 'Recorded'} as event {answer.event}"
            dialog.border_subtitle = "Enter close · ^N another · ^E correct · ^R retract"
            yield Static(Text("\n").join([Text(answer.summary), Text(), *texts.effects(answer)]))

    def action_close(self, then: str | None = None) -> None:
        self.dismiss(then if isinstance(self._answer, Recorded) else None)

    def on_click(self) -> None:
        self.action_close()
