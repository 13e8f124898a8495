"""The data of a series at a glance, for a page that needs no Hullbook to read."""

from collections import Counter, defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from hullbook.core.engine.check import Check
from hullbook.core.engine.evaluate import design_of
from hullbook.core.engine.verdict import HullVerdict, Level, Verdict
from hullbook.yard import areas, findings
from hullbook.yard.books import coverage_caveat
from hullbook.yard.documents import charts, parts
from hullbook.yard.documents.laminate import trend_charts
from hullbook.yard.documents.parts import Cell, Document, Row
from hullbook.yard.documents.source import Source
from hullbook.yard.status import in_order
from hullbook.yard.summaries import status_of
from hullbook.yard.views import HullStatus, most_urgent_first


@dataclass(frozen=True, kw_only=True)
class DashboardView(Document):
    """A tile has a number, what it counts and a tone. A row of `hulls` has a cell for each of `stages`."""

    TEMPLATE = "dashboard.j2"

    tiles: list[tuple[int, str, str]]
    caveat: str
    stages: Sequence[str]
    hulls: list[Row]
    failures: list[Row]
    findings: list[Row]
    charts: list[tuple[charts.Chart, str]]


def dashboard_view(source: Source, series: str) -> DashboardView:
    source.session.revisions_of(series)
    replay = source.replay
    hulls = most_urgent_first(
        in_order(
            status_of(replay.facts, hull, design, replay.checks(hull), source.moment.position)
            for hull in replay.hulls
            if (design := design_of(replay.facts, hull)) and design.series == series
        )
    )
    verdicts, certificates = Counter(each.verdict for each in hulls), Counter(each.certificate for each in hulls)
    doubted = [(certificates["in-question"], "! certificate in question", "fail")] * bool(certificates["in-question"])
    register = findings.register(source.session, [each.hull for each in hulls])
    return DashboardView(
        **source.heading(f"Series dashboard: {series}"),
        statuses=hulls,
        tiles=[
            *((verdicts[each], each.label, each.value if verdicts[each] else "advice") for each in HullVerdict),
            (certificates["issued"], "certified", "waived"),
            *doubted,
        ],
        caveat=coverage_caveat(tuple(book for each in hulls for book in each.rulebooks)),
        stages=areas.STAGES,
        hulls=[_hull_row(each) for each in hulls],
        failures=list(_failures(hulls)),
        findings=[parts.finding_row(each) for each in register if not each.is_settled],
        charts=trend_charts(source, series),
    )


def _hull_row(hull: HullStatus) -> Row:
    by_stage = areas.by_stage(each for each in hull.checks if each.level is Level.REQUIREMENT)
    counts = {each.name: each.counts for each in by_stage}
    certificate = hull.certificate and f"certificate {hull.certificate.replace('-', ' ')}"
    return [
        Cell(hull.hull, f"revision {hull.revision}"),
        Cell(hull.verdict.label, certificate or hull.stage or "started", hull.verdict.value),
        *(parts.counts_cell(counts.get(stage, {})) for stage in areas.STAGES),
    ]


def _failures(hulls: Sequence[HullStatus]) -> Iterator[Row]:
    """The check that fails on most hulls comes first."""
    failed = defaultdict[str, list[tuple[str, Check]]](list)
    for hull in hulls:
        for check in (each for each in hull.checks if each.blocks and each.verdict is Verdict.FAIL):
            failed[check.id].append((hull.hull, check))
    for alike in sorted(failed.values(), key=len, reverse=True):
        check, where = alike[0][1], (f"{hull} ({each.comparison})" if each.comparison else hull for hull, each in alike)
        yield [Cell(f"{check.subject}: {check.title}"), Cell(check.clause, check.rulebook), Cell(", ".join(where))]
