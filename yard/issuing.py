"""Issuing a document, and knowing it again."""

import hashlib
from collections import Counter
from typing import TYPE_CHECKING, Any

from hullbook.core.engine.certified import still_asked, versions_of
from hullbook.core.engine.evaluate import design_of
from hullbook.core.engine.verdict import Verdict, hull_verdict
from hullbook.core.log import acts
from hullbook.core.log.envelope import Subject
from hullbook.core.log.facts import CERTIFICATE
from hullbook.core.numbers import counted
from hullbook.yard.changes import Change, Recorded, verdict_changes
from hullbook.yard.files import File
from hullbook.yard.history import entry_at
from hullbook.yard.integrity import require_sound
from hullbook.yard.past import Moment, Replay
from hullbook.yard.recording import record
from hullbook.yard.registers import DocumentCheck
from hullbook.yard.session import Session
from hullbook.yard.summaries import outdated
from hullbook.yard.views import Entry, HullStatus, count_requirements

if TYPE_CHECKING:
    from hullbook.yard.documents.parts import Document

_TYPES = (acts.ReportIssued.TYPE, acts.SurveyReportIssued.TYPE, acts.CertificateIssued.TYPE)


def issue(
    session: Session, kind: type[acts.Issued], subject: Subject, view: "Document", file: File, **more: Any
) -> Recorded:
    """Stores the file, with a snapshot of the verdicts and book versions that it rests on."""
    designs = [session.revision(each.series, each.revision).record.design for each in view.statuses]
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
        books=dict(view.versions or {}) or versions_of(book for design in designs for book in session.books_of(design)),
        attachments=session.attach(file),
        **more,
    )
    return record(session, subject, issued)


def check_document(session: Session, file: File) -> DocumentCheck:
    """From the log alone."""
    require_sound(session, to_sign=False)
    sha256 = hashlib.sha256(file.content).hexdigest()
    for envelope in reversed([each for each in session.store.log.of_types(_TYPES) if sha256 in each.payload]):
        hull = envelope.subject if envelope.subject_kind == "hull" else None
        about = Replay(session, Moment(session.head.position), hull)
        issued = entry_at(about.session(), envelope.position)
        if not issued.void and sha256 in {each.sha256 for each in issued.attachments}:
            return _check_issued(about, issued, file.name)
    message = f"{file.name} is not a document that this yard issued. It may be a draft, or altered, or saved anew."
    return DocumentCheck(state="not-issued", message=message, issued=None, changed=())


def _check_issued(replay: Replay, issued: Entry, name: str) -> DocumentCheck:
    session, is_certificate = replay.session(), issued.type == acts.CertificateIssued.TYPE
    then: dict[str, str] = issued.payload["hulls"]
    changed: tuple[Change, ...] = ()
    if issued.standing:
        state, news = "withdrawn", [f"It was {issued.standing}."]
    else:
        built = (hull for hull in then if design_of(replay.facts, hull))
        now = {hull: hull_verdict(count_requirements(replay.checks(hull))) for hull in built}
        news = [
            f"{hull} was {was} and is now {now.get(hull, 'withdrawn')}."
            for hull, was in then.items()
            if now.get(hull) != was
        ]
        if issued.subject_kind == "hull" and issued.subject in now:
            news += _about_certificate(session, issued, bool(news)) if is_certificate else []
            changed = _changes(session, issued)
        if not news and any(each.result and each.result.blocks for each in changed):
            news.append("The verdict is the same, but other checks now block the hull.")
        state = "changed" if news else "current"
    origin = (
        f"{name} is the document that {issued.by} issued as event {issued.position}."
        if issued.signed
        else f"{name} is the unsigned report of event {issued.position}. The name on it, {issued.by}, is only a claim."
    )
    lines = [" ".join([origin, *(news or ["Nothing since has changed its verdict."])]), _nature(issued, is_certificate)]
    if newer := len(still_asked(each.result for each in changed if each.result)):
        lines.append(
            f"It stands on the rules that it was issued under. Newer ones ask for {counted(newer, 'thing')} more."
        )
    return DocumentCheck(
        state=state,
        message="\n".join(lines),
        issued=issued,
        changed=changed,
        kind="certificate" if is_certificate else "report",
        signed=issued.signed,
        verdicts=then,
    )


def _nature(issued: Entry, is_certificate: bool) -> str:
    """What the log says of a document, since a template can make its pages say anything."""
    hulls: dict[str, str] = issued.payload["hulls"]
    tally = ", ".join(f"{count} {verdict}" for verdict, count in Counter(hulls.values()).items())
    found = (
        "; ".join(f"{hull} was {verdict}" for hull, verdict in hulls.items())
        if len(hulls) < 4
        else f"its hulls were {tally}"
    )
    signed = "a signed" if issued.signed else "an unsigned"
    kind = f"{signed} certificate" if is_certificate else f"{signed} report, and no certificate"
    verdict = f"When it was issued, {found}." if hulls else "It gives no hull a verdict."
    return f'It is {kind}: "{issued.payload["document"]}". {verdict}'


def _about_certificate(session: Session, issued: Entry, verdict_changed: bool) -> list[str]:
    facts, hull = session.facts, Subject("hull", issued.subject)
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
