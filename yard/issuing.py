"""Issuing a document, and knowing it again."""

import hashlib
from typing import TYPE_CHECKING, Any

from hullbook.core.engine.verdict import Verdict
from hullbook.core.log import acts
from hullbook.core.log.envelope import Subject
from hullbook.core.log.facts import CERTIFICATE
from hullbook.yard import status
from hullbook.yard.changes import Change, Recorded, verdict_changes
from hullbook.yard.files import File
from hullbook.yard.history import entry_at
from hullbook.yard.recording import record
from hullbook.yard.registers import DocumentCheck
from hullbook.yard.session import Session
from hullbook.yard.summaries import outdated
from hullbook.yard.views import Entry, HullStatus

if TYPE_CHECKING:
    from hullbook.yard.documents.parts import Document

_TYPES = (acts.ReportIssued.TYPE, acts.SurveyReportIssued.TYPE, acts.CertificateIssued.TYPE)


def issue(
    session: Session, kind: type[acts.Issued], subject: Subject, view: "Document", file: File, **more: Any
) -> Recorded:
    """Stores the file, with a snapshot of the verdicts and book versions that it rests on."""
    designs = [session.design_of(each.hull) for each in view.statuses]
    issued = kind(
        document=view.title,
        position=view.position,
        head=view.head,
        hulls={each.hull: each.verdict for each in view.statuses},
        checks={
            check.id: check.verdict
            for each in view.statuses
            if isinstance(each, HullStatus) and subject.kind == "hull"
            for check in each.checks
        },
        books={book.id: book.version for design in designs for book in session.books_of(design)},
        attachments=session.attach(file),
        **more,
    )
    return record(session, subject, issued)


def check_document(session: Session, file: File) -> DocumentCheck:
    sha256 = hashlib.sha256(file.content).hexdigest()
    holding = [
        entry_at(session, each.position) for each in session.store.log.of_types(_TYPES) if sha256 in each.payload
    ]
    genuine = [each for each in holding if not each.void and sha256 in {one.sha256 for one in each.attachments}]
    if not genuine:
        message = f"{file.name} is not a document that this yard issued. It may be a draft, or altered, or saved anew."
        return DocumentCheck(state="not-issued", message=message, issued=None, changed=())
    issued = genuine[-1]
    origin = f"{file.name} is the document that {issued.by} issued as event {issued.position}."
    if issued.standing:
        return DocumentCheck(
            state="withdrawn", message=f"{origin} It was {issued.standing}.", issued=issued, changed=()
        )

    now = {each.hull: each for each in status.hulls(session, None)}
    news = [
        f"{hull} was {then} and is now {now[hull].verdict if hull in now else 'withdrawn'}."
        for hull, then in issued.payload["hulls"].items()
        if hull not in now or now[hull].verdict != then
    ]
    if issued.type == acts.CertificateIssued.TYPE and issued.subject in now:
        news += _about_certificate(session, issued, bool(news))
    changed = _changes(session, issued) if issued.subject_kind == "hull" and issued.subject in now else ()
    if not news and any(each.result and each.result.blocks for each in changed):
        news.append("The verdict is the same, but other checks now block the hull.")
    message = " ".join([origin, *(news or ["Nothing since has changed its verdict."])])
    return DocumentCheck(state="changed" if news else "current", message=message, issued=issued, changed=changed)


def _about_certificate(session: Session, issued: Entry, verdict_changed: bool) -> list[str]:
    facts, hull = session.store.facts, Subject("hull", issued.subject)
    own = facts.at(issued.position)
    gap = own and outdated(facts, CERTIFICATE.read(CERTIFICATE.key(hull), own), session.design_of(hull.name))
    news = [gap] if gap else []
    if news or verdict_changed:
        news.append("The certificate is in question.")
    latest = CERTIFICATE.find(facts, hull, issued.payload["book"])
    return [*news, f"Event {latest.position} replaces it."] if latest and latest.position != issued.position else news


def _changes(session: Session, issued: Entry) -> tuple[Change, ...]:
    then = {check: Verdict(verdict) for check, verdict in issued.payload["checks"].items()}
    return tuple(verdict_changes(issued.subject, then, session.checks_of(issued.subject)))
