"""Passing a prototype, and the hurdle that a prototype and a certificate share."""

from collections.abc import Iterable

from hullbook.core.clock import When
from hullbook.core.design.model import Design
from hullbook.core.engine.check import Check
from hullbook.core.errors import Refusal
from hullbook.core.log.acts import PrototypePassed
from hullbook.core.log.envelope import Subject
from hullbook.core.log.facts import ANSWER, TERMS
from hullbook.core.log.payloads import Measurement
from hullbook.core.log.stages import Stage
from hullbook.core.supervision.prototype import flaw_in, last_interruption, production_changes, set_terms
from hullbook.yard.changes import Recorded
from hullbook.yard.checklists import questions
from hullbook.yard.integrity import require_sound
from hullbook.yard.recording import record, require_not_own, require_role
from hullbook.yard.session import Session
from hullbook.yard.views import worst_first


def require_clear(hull: str, checks: Iterable[Check], purpose: str) -> None:
    if blocking := [each for each in worst_first(checks) if each.blocks]:
        lines = [f"- {each.verdict.label}  {each.id}: {each.comparison or each.reason}" for each in blocking]
        raise Refusal("\n".join([f"{hull} cannot {purpose} while these block it:", *lines]))


def work_behind(session: Session, design: Design, checks: Iterable[Check]) -> tuple[int, ...]:
    """The design's submission and the test results among these checks' evidence. None may be the user's own."""
    cited = sorted({position for check in checks for position in check.evidence})
    tests = (each for each in cited if isinstance(session.envelope(each).open().in_effect().payload, Measurement))
    work = (session.revision(design.series, design.revision).position, *tests)
    require_not_own(session, work)
    return work


def pass_prototype(session: Session, hull: str, note: str, on: When | None) -> Recorded:
    require_role(session, PrototypePassed)
    require_sound(session, to_sign=True)
    design, checks = session.design_of(hull), session.checks_of(hull)
    facts = session.facts_of(design, hull)
    if (terms := facts.records.find(TERMS)) is None:
        raise Refusal(f"Set the scope of supervision first: {set_terms(design.series)}")
    require_clear(hull, (each for each in checks if each.quantity != "prototype"), "pass as the prototype")

    items = [each.item for stage in (Stage.SEA_TRIAL, Stage.FINAL) for each in questions(session, design, stage, hull)]
    tests = {item: found.position for item in items if (found := facts.records.find(ANSWER, item))}
    session.require_after(on, tests.values())
    scope = terms.record.scope
    passed = PrototypePassed(
        hull=hull,
        revision=design.revision,
        scope=scope,
        tests=tests,
        note=note,
        reviews=work_behind(session, design, checks),
    )
    due = [each for each in production_changes(facts.records) if on is None or each.day <= session.day(on)]
    due += last_interruption(facts.records, session.day(on), terms.record.interruption_days, lambda hull: True)
    if flaw := flaw_in(facts, passed, scope, due):
        raise Refusal(f"{flaw}. Survey that item again with --accept, or choose another hull.")
    return record(session, Subject("series", design.series), passed, on)
