"""From a batch, welder, procedure or heat to the hulls that it touched, and back."""

from collections.abc import Sequence
from typing import Any, ClassVar

from rich.console import Group, RenderableType
from rich.text import Text
from textual.binding import BindingType

from hullbook.core.numbers import counted
from hullbook.tui import texts
from hullbook.tui.screens.page import Browser
from hullbook.tui.station import Station
from hullbook.tui.widgets.grid import grid
from hullbook.tui.widgets.keys import key
from hullbook.tui.widgets.listing import Column, Listing

Line = tuple[str, str]

_KINDS = ("batch", "welder", "procedure", "heat", "hull")
_STOPS = {"batch": "batch quarantine", "welder": "welding withdraw-welder", "heat": "heat withdraw"}
_COLUMNS = [
    Column[Line]("Kind", lambda line: Text(line[0], "dim"), 9),
    Column[Line]("Name", lambda line: line[1], 0, grow=1),
]


class Tracing(Browser[Line]):
    TAB = "trace"
    TITLE = "Trace"
    EMPTY = "No batch, welder, heat or hull is on record yet."
    HELP = "Where a batch, welder, procedure or heat went, or all that went into a hull. Scan a label, or press /."
    BINDINGS: ClassVar[list[BindingType]] = [
        key("slash", "find", "Find", "Filter the list by what you type or scan"),
        key(
            "x", "stop", "Quarantine/withdraw", "Quarantine the batch, or withdraw the welder's certificate or the heat"
        ),
    ]

    def __init__(self, station: Station, wanted: None = None) -> None:
        super().__init__(station, _COLUMNS)

    def read(self) -> list[Line]:
        return [(kind, name) for kind in _KINDS for name in self.lookout.names(kind)]

    def identity(self, item: Line) -> Line:
        return item

    def heading(self, shown: Sequence[Line]) -> str:
        return f"On record · {len(shown)}"

    def describe(self, item: Line) -> tuple[str, RenderableType]:
        kind, name = item
        found, of_hull = self.yard.trace(name, kind=kind), kind == "hull"
        rows = [
            (
                f"{each.kind} {each.name}" if of_hull else each.hull,
                each.part,
                each.weld,
                str(each.event),
                Text(each.state and f"! {each.state}", "red"),
            )
            for each in found.uses
        ]
        title = f"Hull {name}" if of_hull else f"{kind.capitalize()} {name} · {counted(len(found.hulls), 'hull')}"
        heads = "Used" if of_hull else "Hull", "Part", "Weld", "Event", ""
        records = [(str(each.position), texts.entry_details(each)) for each in found.records]
        more: list[RenderableType] = (
            [Text("\nThe yard's records that bear on it", "bold"), grid(records, ("Event", "Record"))]
            if records
            else []
        )
        return title, Group(grid(rows, heads) if rows else Text("No use is on record."), *more)

    async def open(self, listing: Listing[Any]) -> None:
        if (line := self.listing.selected) and line[0] == "hull":
            await self.app.open_hull(line[1])
        else:
            self.action_zoom()

    async def action_stop(self) -> None:
        if (line := self.listing.selected) and line[0] in _STOPS:
            await self.app.action_form(_STOPS[line[0]], dict([line]))
        else:
            self.notify("Choose a batch, a welder or a heat.")
