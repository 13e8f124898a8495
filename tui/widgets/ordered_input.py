"""A line of input that takes keys in the order typed."""

from dataclasses import replace
from typing import ClassVar

from textual.binding import Binding, BindingType
from textual.widgets import Input

from hullbook.tui.widgets.keys import caught_up


class OrderedInput(Input):
    """Textual's own runs an editing key after the letters that arrive with it, as they do over a slow link."""

    BINDINGS: ClassVar[list[BindingType]] = [
        replace(each, action=f"in_turn({each.action!r})", priority=True)
        for each in Input.BINDINGS
        if isinstance(each, Binding) and each.key != "enter"
    ]

    async def action_in_turn(self, action: str) -> None:
        await caught_up(self)
        await self.run_action(action)
