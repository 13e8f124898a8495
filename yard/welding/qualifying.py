"""Recording and withdrawing welders' certificates and procedures, and approving the works for welding."""

from collections.abc import Sequence
from datetime import date

from hullbook.core.clock import When
from hullbook.core.errors import Refusal, choices
from hullbook.core.likeness import as_seen
from hullbook.core.log import welding as kinds
from hullbook.core.log.envelope import YARD
from hullbook.core.log.welding import (
    ProcedureQualified,
    ProcedureWithdrawn,
    QualificationWithdrawn,
    Range,
    WelderQualified,
    WeldingApproved,
)
from hullbook.yard.changes import Recorded
from hullbook.yard.files import File
from hullbook.yard.session import Session
from hullbook.yard.welding.fields import built
from hullbook.yard.welding.welds import Fields, record_once


def log_welder(
    session: Session, welder: str, fields: Fields, on: When | None = None, files: Sequence[File] = ()
) -> Recorded:
    qualified = built(WelderQualified, {**fields, "welder": welder})
    if qualified.valid_until is None:
        raise Refusal("A welder's certificate runs out. Give its last day.", field="valid_until")
    earlier = kinds.CERTIFICATES.within(qualified.welder).every(session.facts, YARD)
    return record_once(session, YARD, qualified, earlier, _dated(session, qualified, on), files)


def log_procedure(
    session: Session, procedure: str, fields: Fields, on: When | None = None, files: Sequence[File] = ()
) -> Recorded:
    qualified = built(ProcedureQualified, {**fields, "procedure": procedure})
    earlier = kinds.PROCEDURES.within(qualified.procedure).every(session.facts, YARD)
    return record_once(session, YARD, qualified, earlier, _dated(session, qualified, on), files)


def approve_works(session: Session, fields: Fields, files: Sequence[File] = ()) -> Recorded:
    approved = built(WeldingApproved, fields)
    earlier = kinds.APPROVALS.every(session.facts, YARD)
    return record_once(session, YARD, approved, earlier, _dated(session, approved, None), files)


def withdraw_qualification(
    session: Session, welder: str, certificate: str | None, since: str | date | None, reason: str, on: When | None
) -> Recorded:
    """One certificate, or all that the welder has by now."""
    facts, welder = session.facts, session.named("welder", welder)
    held = list(dict.fromkeys(each.record.certificate for each in kinds.CERTIFICATES.within(welder).every(facts, YARD)))
    if not held:
        known = [key.name for key in facts.keys(YARD, kinds.WELDER.name)]
        raise Refusal(f'"{welder}" has no certificate on record. {choices(welder, known)}', field="welder")
    if certificate is not None and as_seen(certificate) not in map(as_seen, held):
        raise Refusal(f'{welder} has no certificate "{certificate}". {choices(certificate, held)}', field="certificate")
    certificates = held if certificate is None else [certificate]
    fields = {"welder": welder, "certificates": certificates, "since": since, "reason": reason}
    earlier = kinds.CERTIFICATES_WITHDRAWN.within(welder).every(facts, YARD)
    return record_once(session, YARD, built(QualificationWithdrawn, fields), earlier, on, ())


def withdraw_procedure(
    session: Session, procedure: str, since: str | date | None, reason: str, on: When | None
) -> Recorded:
    facts, procedure = session.facts, session.named("procedure", procedure)
    if procedure not in (known := [key.name for key in facts.keys(YARD, kinds.PROCEDURE.name)]):
        raise Refusal(f'There is no procedure "{procedure}". {choices(procedure, known)}', field="procedure")
    withdrawn = built(ProcedureWithdrawn, {"procedure": procedure, "since": since, "reason": reason})
    earlier = kinds.PROCEDURES_WITHDRAWN.within(procedure).every(facts, YARD)
    return record_once(session, YARD, withdrawn, earlier, on, ())


def _dated(session: Session, covered: Range, on: When | None) -> When | None:
    """A certificate dates from its first day, so that a question about the past finds it."""
    return covered.valid_from if on is None and covered.valid_from < session.day(None) else on
