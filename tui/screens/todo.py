"""What waits for the current user, or for everyone."""

from collections.abc import Sequence
from typing import Any, ClassVar

from rich.console import Group, RenderableType
from rich.text import Text
from textual.binding import BindingType

from hullbook.tui import cells
from hullbook.tui.forms import settling
from hullbook.tui.screens.page import Browser
from hullbook.tui.station import Station
from hullbook.tui.widgets.keys import key
from hullbook.tui.widgets.listing import Column, Listing
from hullbook.yard import Task

_COLUMNS = [
    Column[Task]("For", lambda task: task.role, 13, fit=True),
    Column[Task]("Hulls", lambda task: Text(cells.some(task.hulls) or "yard", "cyan"), 24, fit=True),
    Column[Task]("What waits", cells.task, 0, grow=1),
]


class Todo(Browser[Task]):
    TAB = "todo"
    TITLE = "To do"
    EMPTY = "Nothing is waiting."
    HELP = "What waits for your roles, the worst hull first. What several hulls wait for alike is one line."
    BINDINGS: ClassVar[list[BindingType]] = [
        key("enter", "enter", "Do it", "Open the form or the checklist that settles it"),
        key("e", "everyone", "Mine/everyone's", "Show what waits for you, or for everyone"),
    ]

    def __init__(self, station: Station, wanted: None = None) -> None:
        super().__init__(station, _COLUMNS)
        self._everyone = False

    @property
    def hull(self) -> str | None:
        return next(iter(self.listing.selected.hulls), None) if self.listing.selected else None

    def read(self) -> list[Task]:
        return self.yard.todo(everyone=self._everyone)

    def identity(self, item: Task) -> tuple[str, str]:
        return item.role, item.text

    def words(self, item: Task) -> str:
        return " ".join([item.role, *item.hulls, item.text])

    def heading(self, shown: Sequence[Task]) -> str:
        return f"To do for {'everyone' if self._everyone else self.yard.user} · {len(shown)}"

    def describe(self, item: Task) -> tuple[str, RenderableType]:
        return item.role.capitalize(), Group(
            cells.offer(settling.of_task(item).title), Text(item.text), Text(", ".join(item.hulls), "cyan")
        )

    def action_everyone(self) -> None:
        self._everyone = not self._everyone
        self.reload()

    async def open(self, listing: Listing[Any]) -> None:
        if task := self.listing.selected:
            await self.app.settle(task)
