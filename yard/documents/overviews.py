"""The data of the findings register and of the series status report."""

from collections import Counter
from dataclasses import dataclass

from hullbook.core.engine.verdict import HullVerdict
from hullbook.yard import findings, works
from hullbook.yard.books import coverage_caveat
from hullbook.yard.documents import parts
from hullbook.yard.documents.parts import Cell, Document, Row
from hullbook.yard.documents.source import Source
from hullbook.yard.registers import SeriesStatus
from hullbook.yard.series import series_status
from hullbook.yard.status import summaries
from hullbook.yard.views import HullSummary


@dataclass(frozen=True, kw_only=True)
class FindingsView(Document):
    TEMPLATE = "findings.j2"

    summary: str
    unsettled: list[Row]
    settled: list[Row]


@dataclass(frozen=True, kw_only=True)
class SeriesView(Document):
    TEMPLATE = "series.j2"

    summary: str
    terms: list[tuple[str, str]]
    hulls: list[Row]
    revisions: list[Row]
    sampling: list[Row]
    findings: list[Row]


def findings_view(source: Source, hull: str | None) -> FindingsView:
    statuses = summaries(source.replay) if hull is None else [source.hull(hull).status]
    listed = findings.register(source.session, [each.hull for each in statuses])
    states = Counter(each.state for each in listed)
    return FindingsView(
        **source.heading("Findings register" if hull is None else f"Findings register: hull {hull}"),
        statuses=statuses,
        summary=", ".join(f"{count} {state}" for state, count in sorted(states.items())) or "None has been raised",
        unsettled=[parts.finding_row(each) for each in listed if not each.is_settled],
        settled=[parts.finding_row(each) for each in listed if each.is_settled],
    )


def series_view(source: Source, name: str) -> SeriesView:
    facts = source.replay.facts
    series = series_status(source.session, name, facts, summaries(source.replay))
    verdicts = Counter(each.verdict for each in series.hulls)
    books = tuple(book for each in series.hulls for book in source.replay.design_of(each.hull).rulebooks)
    tally = ", ".join(f"{verdicts[each]} {each}" for each in HullVerdict if verdicts[each]) or "none started"
    return SeriesView(
        **source.heading(f"Series status: {name}"),
        statuses=list(series.hulls),
        summary=f"Hulls: {tally}. {coverage_caveat(books)}",
        terms=[
            ("Supervision", series.terms),
            *(("Works approval", each.summary) for each in works.approvals(facts)),
            *(("Prototype", f"{each.summary}, by {each.by} on {each.happened:%Y-%m-%d}") for each in series.prototypes),
        ],
        hulls=[_hull_row(each) for each in series.hulls],
        revisions=revision_rows(series),
        sampling=[
            [Cell(each.summary), Cell(", ".join(each.due)), Cell(", ".join(each.sampled))] for each in series.sampling
        ],
        findings=[
            parts.finding_row(each)
            for each in findings.register(source.session, [each.hull for each in series.hulls])
            if not each.is_settled
        ],
    )


def _hull_row(hull: HullSummary) -> Row:
    return [
        Cell(hull.hull),
        Cell(hull.revision),
        Cell(hull.stage or "started"),
        Cell(hull.verdict.label, hull.tally, hull.verdict.value),
        Cell((hull.certificate or "").replace("-", " "), tone="fail" if hull.certificate == "in-question" else ""),
    ]


def revision_rows(series: SeriesStatus) -> list[Row]:
    return [
        [
            Cell(each.revision),
            Cell(each.state, "significant change" * each.significant),
            Cell(each.by),
            Cell(str(each.on)),
        ]
        for each in series.revisions
    ]
