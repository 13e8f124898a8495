"""What the dashboard says of the selected hull or series."""

from collections import Counter

from rich.console import Group, RenderableType
from rich.text import Text

from hullbook.core.numbers import counted
from hullbook.tui import cells, texts
from hullbook.tui.screens.board import By, Row, worst_areas
from hullbook.tui.widgets.grid import grid
from hullbook.yard import Check
from hullbook.yard.areas import STAGES
from hullbook.yard.books import coverage_caveat
from hullbook.yard.views import worst_first
from hullbook.yard.watching import Lookout

_MOST = 30


def glance(lookout: Lookout, row: Row, by: By) -> tuple[str, RenderableType]:
    """A title and what goes under it."""
    if row.hull is None:
        return row.series, _series(row)
    status = lookout.yard.status(row.hull.hull)
    if by == "chapter":
        areas = {each.name: each for each in lookout.areas([status.hull], by=by)[status.hull]}
        ordered = (areas[name] for name in worst_areas(areas.values()))
        listed = grid(((each.name, cells.signs(each.counts), ", ".join(each.topics)) for each in ordered), cut=True)
    else:
        blocking = [each for each in worst_first(status.checks) if each.blocks]
        more = [("", "", f"and {len(blocking) - _MOST} more")] if blocking[_MOST:] else []
        listed = grid([*map(_line, blocking[:_MOST]), *more], cut=True)
    return f"{status.hull} · {status.series} {status.revision}", Group(
        texts.standing(status.hull, status), Text(coverage_caveat(status.rulebooks), "dim"), Text(), listed
    )


def _line(check: Check) -> tuple[Text | str, ...]:
    found = check.comparison or cells.without_command(check.reason)
    return texts.check_verdict(check), check.subject, Text.assemble(check.title, (f"  {found}", "dim"))


def _series(row: Row) -> RenderableType:
    at = {stage: [each for each in row.hulls if (each.stage or "started") == stage] for stage in ("started", *STAGES)}
    return grid(
        (stage, counted(len(hulls), "hull"), cells.signs(Counter(each.verdict for each in hulls)))
        for stage, hulls in at.items()
        if hulls
    )
