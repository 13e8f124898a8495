"""The findings register, and the steps of a finding."""

import re
from collections.abc import Iterable
from typing import Literal

from hullbook.core.clock import When
from hullbook.core.engine.check import Check
from hullbook.core.engine.verdict import Verdict
from hullbook.core.errors import Refusal
from hullbook.core.log import acts
from hullbook.core.log.envelope import Subject
from hullbook.core.log.facts import FINDING, FINDING_STEP, FactStore, Found
from hullbook.core.supervision.findings import SETTLED, state_after
from hullbook.yard.building import require_started
from hullbook.yard.changes import Recorded, together
from hullbook.yard.designs import pick
from hullbook.yard.history import entries
from hullbook.yard.prototypes import work_behind
from hullbook.yard.recording import record, require_role
from hullbook.yard.registers import Finding
from hullbook.yard.session import Session

_TYPES = (acts.FindingRaised.TYPE, acts.FindingRepaired.TYPE, acts.FindingJudged.TYPE)


def register(session: Session, facts: FactStore, hulls: Iterable[str]) -> list[Finding]:
    found = []
    for hull in (Subject("hull", name) for name in hulls):
        raised = FINDING.every(facts, hull)
        in_force = (
            entries(
                session, (each for each in session.store.log.of_types(_TYPES, hull) if facts.at(each.position)), facts
            )
            if raised
            else []
        )
        found += [
            Finding(
                id=each.key.name,
                hull=hull.name,
                text=each.record.text,
                check=each.record.check,
                review=each.record.review,
                state=state_after(FINDING_STEP.find(facts, hull, each.key.name)),
                records=tuple(
                    entry
                    for entry in in_force
                    if entry.payload.get("finding", entry.position) == each.position and not entry.void
                ),
            )
            for each in raised
        ]
    return sorted(found, key=lambda each: each.records[0].position)


def check_named(session: Session, hull: str, check: str) -> Check:
    return pick({each.id: each for each in session.checks_of(hull)}, check)


def unsettled(
    session: Session, finding: str | int, on: When | None
) -> tuple[Subject, Found[acts.FindingRaised], Found[acts.FindingStep] | None]:
    """The hull, the finding and its latest step."""
    number = re.fullmatch("[Ff]?([0-9]{1,9})", str(finding).strip())
    envelope = session.store.log.at(int(number[1])) if number else None
    hull = Subject("hull", envelope.subject if envelope else "")
    if envelope is None or (raised := FINDING.find(session.store.facts, hull, f"F{envelope.position}")) is None:
        raise Refusal(f'There is no finding "{finding}". See `hullbook finding list`.', field="finding")
    step = FINDING_STEP.find(session.store.facts, hull, raised.key.name)
    if step and (state := state_after(step)) in SETTLED:
        raise Refusal(
            f"{raised.key.name} was {state} by event {step.position}. Raise a new finding, or retract that event.",
            field="finding",
        )
    session.require_after(on, [(step or raised).position])
    return hull, raised, step


def judge(
    session: Session,
    finding: str | int,
    outcome: Literal["closed", "conceded", "reopened"],
    reason: str,
    on: When | None,
) -> Recorded:
    hull, raised, step = unsettled(session, finding, on)
    name, is_repaired = raised.key.name, state_after(step) == "repaired"
    check = next(
        (each for each in session.checks_of(hull.name) if each.id == raised.record.check and each.blocks), None
    )
    if outcome != "conceded" and not is_repaired and not (raised.record.review and outcome == "closed"):
        raise Refusal(
            f"{name} has no repair to re-inspect. Record one with `hullbook finding repair`, or concede the finding."
        )
    if outcome == "closed" and check:
        raise Refusal(
            f"{check.id} still blocks the hull. Survey the item again or accept a retest first, or concede the finding."
        )
    if outcome == "conceded" and check:
        return waive(session, hull.name, check, reason, on)
    reviews = [*([step.position] if step and is_repaired else []), *([raised.position] if raised.record.review else [])]
    return record(
        session,
        hull,
        acts.FindingJudged(finding=raised.position, outcome=outcome, reason=reason, reviews=tuple(reviews)),
        on,
    )


def waive(session: Session, hull: str, check: Check, reason: str, on: When | None) -> Recorded:
    """Also concedes the open findings on that check."""
    require_role(session, acts.CheckWaived)
    if check.verdict in (Verdict.PASS, Verdict.WAIVED):
        raise Refusal(f"{check.id} is {check.verdict.label}, so there is nothing to waive.", field="check")
    if not check.waivable or (check.kind == "attested" and check.verdict is Verdict.PENDING):
        raise Refusal(f"{check.id} cannot be waived. {check.reason}", field="check")
    design, subject = require_started(session, hull, on), Subject("hull", hull)
    session.require_after(on, check.evidence)
    cited = (session.envelope(position) for position in check.evidence)
    concession = acts.CheckWaived(
        check=check.id,
        reason=reason,
        verdict=check.verdict,
        required=check.required,
        actual=check.actual,
        evidence=tuple(each.position for each in cited if each.type != acts.CheckWaived.TYPE),  # less a lapsed one
        revision=design.revision,
        reviews=work_behind(session, design, [check]),
    )
    recorded = [record(session, subject, concession, on)]
    for each in register(session, session.store.facts, [hull]):
        if each.check == check.id and not each.is_settled:
            recorded.append(
                record(
                    session,
                    subject,
                    acts.FindingJudged(finding=each.records[0].position, outcome="conceded", reason=reason),
                    on,
                )
            )
    return together(recorded)
