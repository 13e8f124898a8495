"""Passing a prototype, and the hurdle that a prototype and a certificate share."""

from collections.abc import Iterable

from hullbook.core.clock import When
from hullbook.core.engine.check import Check
from hullbook.core.errors import Refusal
from hullbook.core.log.acts import PrototypePassed, StageSurveyed
from hullbook.core.log.envelope import Subject
from hullbook.core.log.facts import TERMS
from hullbook.core.log.payloads import Measurement
from hullbook.core.log.stages import Stage
from hullbook.core.supervision.series import setbacks
from hullbook.yard.changes import Recorded
from hullbook.yard.history import history
from hullbook.yard.recording import record, require_not_own, require_role
from hullbook.yard.session import Session
from hullbook.yard.views import worst_first


def require_clear(hull: str, checks: Iterable[Check], purpose: str) -> None:
    if blocking := [each for each in worst_first(checks) if each.blocks]:
        lines = [f"- {each.verdict.label}  {each.id}: {each.comparison or each.reason}" for each in blocking]
        raise Refusal("\n".join([f"{hull} cannot {purpose} while these block it:", *lines]))


def tests_behind(session: Session, checks: Iterable[Check]) -> tuple[int, ...]:
    """The test results among these checks' evidence. None may be the user's own."""
    cited = sorted({position for check in checks for position in check.evidence})
    tests = tuple(each for each in cited if isinstance(session.envelope(each).open().in_effect().payload, Measurement))
    require_not_own(session, tests)
    return tests


def pass_prototype(session: Session, hull: str, note: str, on: When | None) -> Recorded:
    require_role(session, PrototypePassed)
    design, checks = session.design_of(hull), session.checks_of(hull)
    records, day = session.facts_of(design, hull).records, session.day(on)
    if (terms := records.find(TERMS)) is None:
        raise Refusal(f"Set the scope of supervision for {design.series} first, with `hullbook series set`.")
    require_clear(hull, (each for each in checks if each.quantity != "prototype"), "pass as the prototype")

    surveys = [each for each in history(session, hull) if each.type == StageSurveyed.TYPE and not each.standing]
    since = max((each for each in setbacks(records, terms.record.interruption_days) if each.day <= day), default=None)
    for stage in (Stage.SEA_TRIAL, Stage.FINAL):
        days = [records.day(each.happened) for each in surveys if each.payload["stage"] == stage]
        if not any((since is None or since.day <= each) and each <= day for each in days):
            cause = f"{since.cause}, and " if since else ""
            raise Refusal(
                f"{cause}{hull} has had no {stage} survey {'since then and ' if since else ''}by {day}. Survey "
                "it, or choose another hull."
            )
    passed = PrototypePassed(hull=hull, revision=design.revision, note=note, reviews=tests_behind(session, checks))
    return record(session, Subject("series", design.series), passed, on)
