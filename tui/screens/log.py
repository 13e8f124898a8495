"""The latest events of the whole yard."""

from collections.abc import Sequence
from typing import Any, ClassVar

from rich.console import Group, RenderableType
from rich.text import Text
from textual.binding import BindingType

from hullbook.tui import cells, texts
from hullbook.tui.screens import timeline
from hullbook.tui.screens.page import Browser
from hullbook.tui.station import Station
from hullbook.tui.widgets.keys import key
from hullbook.tui.widgets.listing import Column, Listing
from hullbook.yard import Entry

_AT_ONCE = 300
_COLUMNS = [
    Column[Entry]("Event", lambda each: str(each.position), 8, fit=True, right=True),
    Column[Entry]("Recorded", lambda each: Text(cells.when(each.recorded), "dim"), 16, needs=90),
    Column[Entry]("By", lambda each: each.credit, 28, fit=True),
    Column[Entry]("About", lambda each: Text(each.subject or "yard", "cyan"), 18, fit=True),
    Column[Entry]("What", cells.summary, 0, grow=1),
]


class Log(Browser[Entry]):
    TAB = "log"
    TITLE = "Log"
    HELP = """The latest records, the newest first. Nothing is ever edited: a correction or a retraction is a later \
record, and both stay in view."""
    BINDINGS: ClassVar[list[BindingType]] = [
        key("enter", "enter", "Effect", "Work out what the event changed"),
        key("ctrl+e", "amend('correct')", "Correct", "Correct the selected result"),
        key("ctrl+r", "amend('retract')", "Retract", "Retract the selected record"),
        key("m", "more", "More", "Read further back"),
    ]

    def __init__(self, station: Station, wanted: int | None = None) -> None:
        super().__init__(station, _COLUMNS, wanted)
        self._count = _AT_ONCE
        self._explained = 0

    @property
    def hull(self) -> str | None:
        entry = self.listing.selected
        return entry.subject if entry and entry.subject_kind == "hull" else None

    def read(self) -> list[Entry]:
        return self.lookout.recent(self._count)

    def identity(self, item: Entry) -> int:
        return item.position

    def words(self, item: Entry) -> str:
        return f"{super().words(item)} {item.note} {item.reason}"

    def heading(self, shown: Sequence[Entry]) -> str:
        return f"Log · {len(shown)} of the last {len(self.items)} events"

    def describe(self, item: Entry) -> tuple[str, RenderableType]:
        effects = [cells.offer("Show what it changed")]
        if item.position == self._explained:
            effects = list(texts.effects(self.yard.effect(item.position))) or [Text("It changed no check.")]
        return f"Event {item.position}", Group(timeline.told(item), *effects)

    async def open(self, listing: Listing[Any]) -> None:
        if entry := self.listing.selected:
            self._explained = entry.position
            self.show_selected()

    def action_more(self) -> None:
        self._count *= 3
        self.reload()

    async def action_amend(self, command: str) -> None:
        if entry := self.listing.selected:
            await self.app.amend(command, entry.position)
