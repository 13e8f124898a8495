"""Each series' revisions: what one changes in the design, and what it would do to the hulls."""

from collections.abc import Iterator, Sequence
from typing import Any, ClassVar, NamedTuple

from rich.console import Group, RenderableType
from rich.text import Text
from textual.binding import BindingType

from hullbook.tui import texts
from hullbook.tui.forms.settling import Step
from hullbook.tui.screens.page import Browser
from hullbook.tui.station import Station
from hullbook.tui.widgets.grid import grid
from hullbook.tui.widgets.keys import key
from hullbook.tui.widgets.listing import Column, Listing
from hullbook.yard import RevisionState, SeriesStatus

_STATES = {"approved": ("✓", "green"), "rejected": ("✗", "bold red"), "submitted": ("?", "yellow")}


class Line(NamedTuple):
    series: SeriesStatus
    state: RevisionState
    before: str


def _state(line: Line) -> Text:
    sign, style = _STATES[line.state.state]
    return Text.assemble((f"{sign} {line.state.state}", style), ", significant" * line.state.significant)


_COLUMNS = [
    Column[Line]("Series", lambda line: line.series.series, 10, grow=1),
    Column[Line]("Rev", lambda line: line.state.revision, 12, fit=True),
    Column[Line]("State", _state, 24, fit=True),
    Column[Line]("On", lambda line: str(line.state.on), 10),
    Column[Line](
        "Hulls",
        lambda line: str(sum(each.revision == line.state.revision for each in line.series.hulls)),
        5,
        right=True,
    ),
]


class Revisions(Browser[Line]):
    TAB = "series"
    TITLE = "Series"
    EMPTY = "No design has been submitted. Press d to submit one."
    HELP = """Every revision, the newest of a series first. The pane compares it with the one before, or with one \
that you mark. Impact shows what would change if every hull of the series adopted it, and records nothing."""
    BINDINGS: ClassVar[list[BindingType]] = [
        key("enter", "enter", "Approve", "Open the revision's checklist"),
        key("p", "impact", "Diff/impact", "Show the differences, or the impact on the hulls"),
        key("m", "mark", "Mark", "Compare other revisions with this one", show=False),
        key("n", "act('design reject')", "Reject", "Reject the revision"),
        key("d", "app.form('design submit')", "Submit", "Submit a design file"),
        key("h", "act('hull start')", "Start hull", "Start a hull to this revision", show=False),
        key("s", "act('series set')", "Terms", "Set the terms of supervision", show=False),
        key("r", "act('report scantlings')", "Report", "Write the scantling calculation"),
    ]

    def __init__(self, station: Station, wanted: None = None) -> None:
        super().__init__(station, _COLUMNS)
        self._shows_impact = False
        self._marked: dict[str, str] = {}

    def read(self) -> list[Line]:
        return [
            Line(series, state, series.revisions[at - 1].revision if at else "")
            for series in map(self.yard.series_status, self.lookout.names("series"))
            for at, state in reversed(list(enumerate(series.revisions)))
        ]

    def identity(self, item: Line) -> tuple[str, str]:
        return item.series.series, item.state.revision

    def heading(self, shown: Sequence[Line]) -> str:
        return f"Revisions · {len(shown)}"

    def describe(self, item: Line) -> tuple[str, RenderableType]:
        series, revision = self.identity(item)
        if self._shows_impact:
            impact = self.lookout.revision_impact(series, revision)
            first = [*(texts.standing(each.hull, each) for each in impact.hulls), Text()] if impact.hulls[1:] else []
            effects = [*first, *texts.effects(impact)]
            return f"If every hull adopted revision {revision}", Group(*effects or [Text("No hull would change.")])
        return f"{series} revision {revision}", Group(*self._differences(item), Text(), *_terms(item.series))

    def _differences(self, item: Line) -> Iterator[RenderableType]:
        series, revision = self.identity(item)
        marked = self._marked.get(series, revision)
        if not (other := item.before if marked == revision else marked):
            yield Text("The first revision.")
        elif found := self.yard.design_diff(series, other, revision).differences:
            yield grid((each.cells for each in found), ("Part", "Key", f"Revision {other}", f"Revision {revision}"))
        else:
            yield Text(f"It describes the same boat as revision {other}.")

    def action_impact(self) -> None:
        self._shows_impact = not self._shows_impact
        self.show_selected()

    def action_mark(self) -> None:
        if line := self.listing.selected:
            self._marked[line.series.series] = line.state.revision
            self.notify(f"Other revisions are now compared with {line.state.revision}.", markup=False)

    async def action_act(self, command: str) -> None:
        if line := self.listing.selected:
            await self.app.take(Step(command, {"series": line.series.series, "revision": line.state.revision}))

    async def open(self, listing: Listing[Any]) -> None:
        await self.action_act("design approve")


def _terms(series: SeriesStatus) -> Iterator[Text]:
    yield Text(f"Supervision: {series.terms}", "dim")
    yield from (Text(each.summary, "dim") for each in series.prototypes)
    for plan in series.sampling:
        yield Text.assemble((plan.summary, "dim"), (f" Due: {', '.join(plan.due)}" if plan.due else "", "yellow"))
