"""A surveyor's concession covers what the check said when it was given, and nothing worse."""

from dataclasses import replace

from hullbook.core.engine.facts import Facts
from hullbook.core.engine.outcome import Outcome
from hullbook.core.engine.verdict import Verdict
from hullbook.core.log.acts import CheckWaived
from hullbook.core.log.facts import CONCESSION


def with_concession(facts: Facts, check: str, outcome: Outcome, evidence: tuple[int, ...]) -> Outcome:
    if (found := facts.records.find(CONCESSION, check)) is None:
        return outcome
    if _covers(found.record, outcome, evidence, facts.design.revision):
        reason = f"Conceded {facts.records.by_whom(found)}: {found.record.reason}"
        return replace(outcome, verdict=Verdict.WAIVED, reason=reason)
    return outcome.because(f"The concession of event {found.position} has lapsed: it was given for other values.")


def _covers(concession: CheckWaived, outcome: Outcome, evidence: tuple[int, ...], revision: str) -> bool:
    if outcome.verdict != concession.verdict:
        return False
    actual, required = outcome.actual, outcome.required
    if actual is None or required is None or concession.actual is None or concession.required is None:
        # With no numbers to compare, any change might be for the worse.
        return (evidence, revision) == (concession.evidence, concession.revision)
    if outcome.relation == "≥":
        return actual >= concession.actual and required <= concession.required
    return actual <= concession.actual and required >= concession.required
