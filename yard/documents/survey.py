"""The data of the survey reports: on the hull as it stands, on one stage, and the final one."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass

from hullbook.core.engine.certified import still_asked
from hullbook.core.engine.check import Check, Working
from hullbook.core.engine.verdict import Verdict
from hullbook.core.log.acts import StageSurveyed
from hullbook.core.log.stages import Stage
from hullbook.yard import findings
from hullbook.yard.books import coverage_caveat
from hullbook.yard.cures import cures
from hullbook.yard.documents import parts
from hullbook.yard.documents.parts import Document, Photo, Row
from hullbook.yard.documents.source import HullFile, Source
from hullbook.yard.views import HullStatus, worst_first


@dataclass(frozen=True, kw_only=True)
class StagePart:
    stage: str
    items: list[Row]
    surveys: list[Row]
    photos: list[Photo]


@dataclass(frozen=True, kw_only=True)
class SurveyView(Document):
    """Unless the report is `complete`, it gives its stages, and of the rest only the hull's verdict."""

    TEMPLATE = "survey.j2"

    complete: bool
    status: HullStatus
    caveat: str
    hull_basis: list[tuple[str, str]]
    particulars: list[tuple[str, str]]
    open_items: list[Row]
    stages: list[StagePart]
    findings: list[Row]
    concessions: list[Row]
    cures: list[Row]
    newer: list[Row]
    records: list[Row]
    checks: list[tuple[str, list[Row]]]
    workings: list[tuple[Check, list[Row]]]
    readings: list[Row]
    unchecked: list[tuple[str, list[Row]]]


def survey_view(source: Source, hull: str, title: str, stages: Sequence[Stage], *, complete: bool) -> SurveyView:
    file = source.hull(hull)
    status = file.status
    marks = parts.ReadingMarks(file.workings)
    row = marks.row
    stage_parts = [_stage(source, file, stage, row) for stage in stages]
    return SurveyView(
        **source.heading(f"{title}: hull {hull}"),
        statuses=[status],
        photos=[photo for part in stage_parts for photo in part.photos],
        complete=complete,
        status=status,
        caveat=coverage_caveat(file.design.rulebooks),
        hull_basis=[
            ("Built to", f"{status.series}, revision {status.revision}"),
            *(("Rule book", f"{book.title} ({book.id}, rules version {book.version})") for book in file.books),
            *([("Not described", absent)] if (absent := parts.undescribed(file.design)) else []),
            *([("Certificate", status.certificate.replace("-", " ").upper())] if status.certificate else []),
        ],
        particulars=parts.particulars(file.design),
        open_items=[row(check) for check in worst_first(status.checks) if check.blocks],
        stages=stage_parts,
        findings=[parts.finding_row(each) for each in findings.register(source.session, [hull])],
        concessions=[row(check) for check in status.checks if check.verdict is Verdict.WAIVED],
        cures=[parts.cure_row(each) for each in cures(source.session, hull)] if complete else [],
        newer=[row(each) for each in still_asked(status.checks)],
        records=[parts.entry_row(entry) for entry in file.records],
        checks=marks.by_book(status.checks),
        workings=parts.worked(filter(_needs_showing, file.workings)),
        readings=marks.rows,
        unchecked=[(book.id, list(parts.unchecked_rows(book, file.design))) for book in file.books],
    )


def _needs_showing(working: Working) -> bool:
    return working.check.blocks and working.check.verdict is Verdict.FAIL and bool(working.steps)


def _stage(source: Source, file: HullFile, stage: Stage, row: Callable[[Check], Row]) -> StagePart:
    surveys = [each for each in file.records if each.type == StageSurveyed.TYPE and each.payload["stage"] == stage]
    attachments = source.session.store.attachments
    pictures = (
        Photo.of(attachments.intact(each.sha256) or b"", each.sha256, f"{each.name}, event {survey.position}")
        for survey in surveys
        if not survey.standing
        for each in survey.attachments
    )
    return StagePart(
        stage=stage,
        items=[
            row(check)
            for check in file.status.checks
            if check.subject == stage and check.kind != "computed" and check.role == "surveyor"
        ],
        surveys=[parts.entry_row(each) for each in surveys],
        photos=[photo for photo in pictures if photo],
    )
