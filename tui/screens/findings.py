"""The findings of every hull."""

from collections.abc import Sequence
from typing import Any, ClassVar

from rich.console import Group, RenderableType
from rich.text import Text
from textual.binding import BindingType

from hullbook.tui.screens.page import Browser
from hullbook.tui.station import Station
from hullbook.tui.widgets.keys import key
from hullbook.tui.widgets.listing import Column, Listing
from hullbook.yard import Finding


def _state(finding: Finding) -> Text:
    if finding.is_settled:
        return Text(f"✓ {finding.state}", "green")
    return (
        Text("? to review", "yellow")
        if finding.review
        else Text("? repaired", "yellow")
        if finding.state == "repaired"
        else Text("✗ open", "bold red")
    )


_COLUMNS = [
    Column[Finding]("Finding", lambda each: each.id, 8, fit=True),
    Column[Finding]("Hull", lambda each: each.hull, 20, fit=True),
    Column[Finding]("State", _state, 11),
    Column[Finding]("What was found", lambda each: each.text, 0, grow=1),
]


class Findings(Browser[Finding]):
    TAB = "findings"
    TITLE = "Findings"
    EMPTY = "No finding has been raised. Press f to raise one."
    HELP = """Those not yet settled come first. The yard reports a repair; a surveyor then closes the finding or \
rejects the repair, or concedes it unrepaired. One to review needs no repair, only a surveyor's look."""
    BINDINGS: ClassVar[list[BindingType]] = [
        key("enter", "enter", "Hull", "Open the finding's hull", show=False),
        key("f", "app.form('finding raise')", "Raise", "Raise a finding"),
        key("r", "act('repair')", "Repaired", "Report the repair"),
        key("y", "act('close')", "Close", "Sign that it is settled"),
        key("n", "act('reopen')", "Reject", "Sign that the repair failed"),
        key("x", "act('concede')", "Concede", "Sign that it may stay as it is"),
    ]

    def __init__(self, station: Station, wanted: str | None = None) -> None:
        super().__init__(station, _COLUMNS, wanted)

    @property
    def hull(self) -> str | None:
        return self.listing.selected.hull if self.listing.selected else None

    def read(self) -> list[Finding]:
        return sorted(self.yard.findings(), key=lambda each: (each.is_settled, -each.records[0].position))

    def identity(self, item: Finding) -> str:
        return item.id

    def heading(self, shown: Sequence[Finding]) -> str:
        return f"Findings · {len(shown)}, of which {sum(not each.is_settled for each in shown)} not settled"

    def describe(self, item: Finding) -> tuple[str, RenderableType]:
        files = (Text(f"File: {file.name}", "dim") for each in item.records for file in each.attachments)
        return f"{item.id} on {item.hull}", Group(
            Text.assemble(_state(item), "  ", (item.text, "bold")), *map(Text, item.steps), *files
        )

    async def action_act(self, verb: str) -> None:
        if finding := self.listing.selected:
            await self.app.action_form(f"finding {verb}", {"finding": finding.id})

    async def open(self, listing: Listing[Any]) -> None:
        if finding := self.listing.selected:
            await self.app.open_hull(finding.hull, finding.check)
