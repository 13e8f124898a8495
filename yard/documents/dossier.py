"""The data of a hull's whole file."""

from collections.abc import Iterator
from dataclasses import dataclass, replace
from itertools import pairwise

from hullbook.core.design.materials import MaterialKind
from hullbook.core.engine.check import Check
from hullbook.core.engine.verdict import Level, Verdict
from hullbook.core.log.payloads import EventCorrected, EventRetracted, HullStarted, RevisionAdopted
from hullbook.core.log.stages import HULL_STAGES
from hullbook.core.numbers import counted
from hullbook.yard import areas, tracing
from hullbook.yard.diff import diff_of
from hullbook.yard.documents import charts, overviews, parts
from hullbook.yard.documents.laminate import LaminateView, laminate_view, trend_charts
from hullbook.yard.documents.parts import Cell, Row
from hullbook.yard.documents.production import ProductionView, production_view
from hullbook.yard.documents.source import HullFile, Source
from hullbook.yard.documents.survey import SurveyView, survey_view
from hullbook.yard.documents.welds import WeldsView, welds_view
from hullbook.yard.series import series_status
from hullbook.yard.views import Entry, worst_first

_ON_FIRST_PAGE = 9


@dataclass(frozen=True, kw_only=True)
class DossierView(SurveyView):
    """The first page has `stages_at_a_glance`, `decisive` and `to_weigh`. A report that does not apply is None."""

    TEMPLATE = "dossier.j2"

    stages_at_a_glance: list[tuple[str, Cell]]
    decisive: list[Row]
    to_weigh: list[tuple[str, str]]
    materials: list[Row]
    revisions: list[Row]
    adoptions: list[Row]
    differences: list[tuple[str, list[Row]]]
    results: list[Row]
    charts: list[tuple[charts.Chart, str]]
    laminate: LaminateView | None
    production: ProductionView | None
    welds: WeldsView | None
    uses: list[Row]
    amendments: list[Row]
    attachments: list[Row]


def dossier_view(source: Source, hull: str) -> DossierView:
    """`source` must hold the sister hulls, for the trends."""
    file, survey = source.hull(hull), survey_view(source, hull, "Dossier", HULL_STAGES, complete=True)
    design, facts = file.design, source.replay.facts
    is_laminated = any(design.is_made_of(each, MaterialKind.GRP) for each in design.panels)
    laminate, welds = laminate_view(source, hull) if is_laminated else None, welds_view(source, hull)
    listed = {int(row[0].text) for row in (*laminate.coupons, *laminate.gaugings)} if laminate else set()
    built = [each for each in file.records if each.type in (HullStarted.TYPE, RevisionAdopted.TYPE)]
    amendments = list(_amendments(file.records))
    requirements = [each for each in file.status.checks if each.level is Level.REQUIREMENT]
    return DossierView(
        **vars(replace(survey, workings=parts.worked(file.workings))),
        stages_at_a_glance=[(each.name, parts.counts_cell(each.counts)) for each in areas.by_stage(requirements)],
        decisive=[_brief(each) for each in _decisive(requirements)[:_ON_FIRST_PAGE]],
        to_weigh=_to_weigh(file, survey, len(amendments)),
        materials=parts.material_rows(design),
        revisions=overviews.revision_rows(series_status(source.session, design.series, facts, [])),
        adoptions=[parts.entry_row(each) for each in built],
        differences=list(_differences(source, design.series, [each for each in built if not each.standing])),
        results=[parts.entry_row(each) for each in file.records if each.values and each.position not in listed],
        charts=[] if laminate else trend_charts(source, design.series, hull),
        laminate=laminate,
        production=production_view(source, hull) if is_laminated else None,
        welds=welds if welds.hulls else None,
        uses=[
            [
                Cell(each.name, each.kind),
                Cell(each.part),
                Cell(each.weld),
                Cell(str(each.event)),
                Cell(each.state, tone="fail"),
            ]
            for each in tracing.went_into(source.session, facts, hull)
        ],
        amendments=amendments,
        attachments=[
            [
                Cell(str(entry.position)),
                Cell(each.name, entry.summary, "void" if entry.standing else ""),
                Cell("", each.sha256),
            ]
            for entry in file.records
            for each in entry.attachments
        ],
    )


def _decisive(requirements: list[Check]) -> list[Check]:
    """What blocks the hull, or else the scantlings with least to spare."""
    sized = (each for each in requirements if each.kind == "computed" and each.margin is not None)
    return [each for each in worst_first(requirements) if each.blocks] or sorted(
        sized, key=lambda each: each.margin or 0
    )


def _brief(check: Check) -> Row:
    """Without the reason, whose length could push the rest off the page."""
    row = parts.check_row(check, check.rulebook)
    return [row[0], Cell(row[1].text), *row[2:]]


def _to_weigh(file: HullFile, survey: SurveyView, amended: int) -> list[tuple[str, str]]:
    unsettled = sum(row[2].tone != "pass" for row in survey.findings)
    advice = sum(
        each.level is Level.ADVICE and each.verdict is Verdict.FAIL and not each.beyond_certificate
        for each in file.status.checks
    )
    in_part = sum(bool(section.unchecked) for book in file.books for section in book.sections)
    return [
        ("Findings", f"{len(survey.findings)} raised, {unsettled} not yet settled"),
        ("Concessions", str(len(survey.concessions))),
        ("Cured", f"{counted(len(survey.cures), 'failure')}, by the yard"),
        *[("Newer rules", f"{counted(len(survey.newer), 'thing')} more asked")] * bool(survey.newer),
        ("Amended", counted(amended, "record")),
        ("Advice", f"{advice} not followed"),
        ("Readings", f"{len(survey.readings)} relied on"),
        ("Not checked", f"{counted(in_part, 'section')}, wholly or in part"),
    ]


def _amendments(records: list[Entry]) -> Iterator[Row]:
    """What was recorded, beside what took it out of force."""
    by_position = {each.position: each for each in records}
    for entry in records:
        if entry.type in (EventCorrected.TYPE, EventRetracted.TYPE):
            old = by_position.get(entry.payload["event"])
            was = parts.entry_row(old)[3] if old else Cell("")
            yield [
                Cell(str(entry.payload["event"])),
                was,
                *parts.entry_row(entry)[2:],
                Cell(str(entry.position), str(entry.recorded.date())),
            ]
        elif entry.void or entry.retest:
            yield [Cell(str(entry.position)), parts.entry_row(entry)[3], Cell(""), Cell(entry.standing), Cell("")]


def _differences(source: Source, series: str, built: list[Entry]) -> Iterator[tuple[str, list[Row]]]:
    designs = [source.session.revision(series, each.payload["revision"]).record.design for each in built]
    for old, new in pairwise(designs):
        rows = [list(map(Cell, each.cells)) for each in diff_of(old, new).differences]
        yield f"From revision {old.revision} to {new.revision}", rows
