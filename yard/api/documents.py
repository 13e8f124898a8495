"""Reports and certificates. The file's ending, .html or .pdf, sets the format.

The views load on first use, which spares every other command their start-up time.
"""

from collections.abc import Callable, Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from pathlib import Path
from typing import TYPE_CHECKING, Literal

from hullbook.core.clock import When
from hullbook.core.errors import Refusal, choices
from hullbook.core.log import acts
from hullbook.core.log.authority import all_must_sign
from hullbook.core.log.envelope import YARD, Subject
from hullbook.core.text import normal
from hullbook.storage.door import NewFile
from hullbook.yard import issuing
from hullbook.yard.api.base import Base
from hullbook.yard.changes import DocumentIssued, Recorded
from hullbook.yard.files import File, FilePath, read_file, staged_file
from hullbook.yard.past import KnownAt, Moment, moment_of
from hullbook.yard.prototypes import require_clear, work_behind
from hullbook.yard.recording import require_role
from hullbook.yard.registers import DocumentCheck
from hullbook.yard.session import Session

if TYPE_CHECKING:
    from hullbook.yard.documents.catalogue import ReportKind
    from hullbook.yard.documents.parts import Document

Report = Literal[
    "survey", "stage", "final", "findings", "series", "laminate", "production", "dossier", "scantlings", "dashboard"
]


@dataclass
class _LayOut:
    new: NewFile
    render: Callable[["Document"], bytes]

    def __call__(self, view: "Document") -> File:
        self.new.partial.write_bytes(content := self.render(view))
        return File(normal(self.new.path.name), content)

    def for_issue(self, view: "Document") -> File:
        """Once the event is committed, it is too late to refuse the file."""
        document = self(view)
        self.new.promise()
        return document

    def issued(self, recorded: Recorded) -> DocumentIssued:
        return DocumentIssued(**vars(recorded), file=self.new.path)


class Documents(Base):
    def use_templates(self, folder: FilePath | None) -> None:
        """Documents then take their logo, and any template that it holds, from this folder."""
        self._templates = folder

    def write_report(
        self,
        report: Report,
        about: str | None,
        file: FilePath,
        *,
        stage: str | None = None,
        as_of: When | None = None,
        known_at: KnownAt | None = None,
        revision: str | None = None,
    ) -> Path:
        """Records nothing. `about` is a hull, or None for the whole yard's `findings`.

        For `series`, `dashboard` and `scantlings` it is a series. `scantlings` are of `revision`, or else of the last.
        """
        with self._laying_out(file) as lay_out, self._reading() as session:
            moment = moment_of(session, as_of, known_at)
            lay_out(_report(session, report, about, moment, "", stage=stage, revision=revision)[1])
        return Path(file)

    def issue_report(
        self,
        report: Report,
        about: str | None,
        file: FilePath,
        *,
        stage: str | None = None,
        revision: str | None = None,
    ) -> DocumentIssued:
        """Writes the report and keeps it in the log. A surveyor signs a dossier and the survey reports."""
        kind = acts.SurveyReportIssued if _kind(report).signed else acts.ReportIssued
        with self._laying_out(file) as lay_out, self._signing() as session:
            require_role(session, kind)
            subject, view = _report(session, report, about, None, session.user, stage=stage, revision=revision)
            recorded = issuing.issue(session, kind, subject, view, lay_out.for_issue(view))
        return lay_out.issued(recorded)

    def draft_certificate(self, hull: str, file: FilePath, *, book: str | None = None) -> Path:
        """A watermarked certificate that lists whatever blocks the hull. Records nothing."""
        from hullbook.yard.documents.certificate import certificate_view
        from hullbook.yard.documents.source import Source

        with self._laying_out(file) as lay_out, self._reading() as session:
            hull = session.hull(hull)
            lay_out(certificate_view(Source(session, None, hull), hull, book))
        return Path(file)

    def certify(self, hull: str, file: FilePath, *, book: str | None = None) -> DocumentIssued:
        """Issues the certificate of `book`, or else the design's first. Nothing may block the hull. Signed."""
        from hullbook.yard.documents.certificate import certificate_view
        from hullbook.yard.documents.source import Source

        with self._laying_out(file) as lay_out, self._signing() as session:
            hull = session.hull(hull)
            view = certificate_view(Source(session, None, hull, session.user, is_signed=True), hull, book)
            require_clear(hull, view.status.checks, "be certified")
            require_role(session, acts.CertificateIssued)
            more = {
                "book": view.book,
                "revision": view.status.revision,
                "reviews": work_behind(session, session.design_of(hull), view.status.checks),
            }
            document = lay_out.for_issue(view)
            recorded = issuing.issue(session, acts.CertificateIssued, Subject("hull", hull), view, document, **more)
        return lay_out.issued(recorded)

    def verify_document(self, file: FilePath) -> DocumentCheck:
        """Whether a file is, byte for byte, one that was issued, and whether its verdict still holds."""
        source = read_file(file)
        with self._reading() as session:
            return issuing.check_document(session, source)

    @contextmanager
    def _laying_out(self, file: FilePath) -> Iterator[_LayOut]:
        """The file appears only once the block, and any transaction within it, has succeeded."""
        from hullbook.yard.documents import render

        layout = render.layout_for(file)
        with staged_file(file, replace=True) as new:
            yield _LayOut(new, lambda view: render.render(view, layout, self._templates))


def _kind(report: str) -> "ReportKind":
    from hullbook.yard.documents.catalogue import REPORTS

    if report not in REPORTS:
        raise Refusal(f'"{report}" is not a report. {choices(report, REPORTS)}', field="report")
    return REPORTS[report]


def _report(
    session: Session, report: str, about: str | None, moment: Moment | None, issuer: str, **details: str | None
) -> tuple[Subject, "Document"]:
    from hullbook.yard.documents.source import Source

    kind = _kind(report)
    name = session.hull(about or "") if kind.about == "hull" else session.series(about or "")
    is_of_yard = report == "findings" and about is None
    hull = None if kind.sisters or kind.about == "series" or is_of_yard else name
    source = Source(
        session, moment, hull, issuer, is_signed=bool(issuer) and (kind.signed or all_must_sign(session.facts))
    )
    if kind.about == "hull" and not is_of_yard:
        source.replay.design_of(name)
    detail = [None if each is None else normal(each) for key, each in details.items() if key == kind.detail]
    return YARD if is_of_yard else Subject(kind.about, name), kind.view(source, name, *detail)
