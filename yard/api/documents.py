"""Reports and certificates. The file's ending, .html or .pdf, sets the format."""

from collections.abc import Callable, Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import Literal, get_args

from hullbook.core.clock import When
from hullbook.core.errors import Refusal, choices
from hullbook.core.log import acts
from hullbook.core.log.envelope import YARD, Subject
from hullbook.core.log.stages import HULL_STAGES, Stage, hull_stage
from hullbook.core.text import normal
from hullbook.yard import issuing
from hullbook.yard.api.base import Base
from hullbook.yard.changes import Recorded
from hullbook.yard.documents import overviews, render
from hullbook.yard.documents.certificate import certificate_view
from hullbook.yard.documents.laminate import laminate_view
from hullbook.yard.documents.parts import Document
from hullbook.yard.documents.production import production_view
from hullbook.yard.documents.source import Source
from hullbook.yard.documents.survey import survey_view
from hullbook.yard.files import File, FilePath, read_file, staged_file
from hullbook.yard.past import KnownAt, Moment, moment_of
from hullbook.yard.prototypes import require_clear, work_behind
from hullbook.yard.recording import require_role
from hullbook.yard.registers import DocumentCheck
from hullbook.yard.session import Session

Report = Literal["survey", "stage", "final", "findings", "series", "laminate", "production"]


class Documents(Base):
    def write_report(
        self,
        report: Report,
        about: str | None,
        file: FilePath,
        *,
        stage: str | None = None,
        as_of: When | None = None,
        known_at: KnownAt | None = None,
    ) -> Path:
        """Records nothing. `about` is a hull; a series for `series`; a hull or None for `findings`."""
        with self._laying_out(file) as lay_out, self._reading() as session:
            lay_out(_report(session, report, about, stage, moment_of(session, as_of, known_at), issuer="")[1])
        return Path(file)

    def issue_report(self, report: Report, about: str | None, file: FilePath, *, stage: str | None = None) -> Recorded:
        """Writes the report and keeps it in the log. A surveyor signs the survey, stage and final reports."""
        kind = acts.SurveyReportIssued if report in ("survey", "stage", "final") else acts.ReportIssued
        with self._laying_out(file) as lay_out, self._writing() as session:
            require_role(session, kind)
            subject, view = _report(session, report, about, stage, None, issuer=session.user)
            return issuing.issue(session, kind, subject, view, lay_out(view))

    def draft_certificate(self, hull: str, file: FilePath, *, book: str | None = None) -> Path:
        """A watermarked certificate that lists whatever blocks the hull. Records nothing."""
        with self._laying_out(file) as lay_out, self._reading() as session:
            lay_out(certificate_view(Source(session, None, normal(hull)), normal(hull), book))
        return Path(file)

    def certify(self, hull: str, file: FilePath, *, book: str | None = None) -> Recorded:
        """Issues the certificate of `book`, or else the design's first. Nothing may block the hull. Signed."""
        hull = normal(hull)
        with self._laying_out(file) as lay_out, self._writing() as session:
            view = certificate_view(Source(session, None, hull, session.user), hull, book)
            require_clear(hull, view.status.checks, "be certified")
            require_role(session, acts.CertificateIssued)
            more = {
                "book": view.book,
                "revision": view.status.revision,
                "reviews": work_behind(session, session.design_of(hull), view.status.checks),
            }
            return issuing.issue(session, acts.CertificateIssued, Subject("hull", hull), view, lay_out(view), **more)

    def verify_document(self, file: FilePath) -> DocumentCheck:
        """Whether a file is, byte for byte, one that was issued, and whether its verdict still holds."""
        source = read_file(file)
        with self._reading() as session:
            return issuing.check_document(session, source)

    @contextmanager
    def _laying_out(self, file: FilePath) -> Iterator[Callable[[Document], File]]:
        """The file appears only once the block, and any transaction within it, has succeeded."""
        layout = render.layout_for(file)
        if Path(file).resolve() == self._database.path.resolve():
            raise Refusal(f"{file} is the database. Choose another name for the document.", field="file")
        with staged_file(file, replace=True) as write:

            def lay_out(view: Document) -> File:
                write(content := render.render(view, layout))
                return File(normal(Path(file).name), content)

            yield lay_out


def _report(
    session: Session, report: str, about: str | None, stage: str | None, moment: Moment | None, issuer: str
) -> tuple[Subject, Document]:
    about = None if about is None else normal(about)
    if report == "findings":
        subject = YARD if about is None else Subject("hull", about)
        return subject, overviews.findings_view(Source(session, moment, about, issuer), about)
    if report == "series":
        return Subject("series", about or ""), overviews.series_view(Source(session, moment, None, issuer), about or "")
    if report == "laminate":  # its trends take in the sister hulls
        return Subject("hull", about or ""), laminate_view(Source(session, moment, None, issuer), about or "")
    if report == "production":
        return Subject("hull", about or ""), production_view(Source(session, moment, about or "", issuer), about or "")
    stages: list[Stage]
    if report == "stage":
        stages = [hull_stage(stage or "")]
        title = f"{stages[0].replace('-', ' ').capitalize()} survey report"
    elif report in ("survey", "final"):
        title, stages = ("Final survey report", HULL_STAGES) if report == "final" else ("Survey report", [])
    else:
        raise Refusal(f'"{report}" is not a report. {choices(report, get_args(Report))}', field="report")
    view = survey_view(
        Source(session, moment, about or "", issuer), about or "", title, stages, complete=report != "stage"
    )
    return Subject("hull", view.status.hull), view
