"""The findings register, and the steps of a finding."""

import re
from collections.abc import Iterable, Iterator
from dataclasses import replace
from typing import Literal

from hullbook.core.clock import When
from hullbook.core.engine.check import Check
from hullbook.core.engine.verdict import Verdict
from hullbook.core.errors import Refusal
from hullbook.core.log import acts
from hullbook.core.log.envelope import Envelope, Subject
from hullbook.core.log.facts import FINDING, FINDING_STEP
from hullbook.core.log.hindsight import Hindsight
from hullbook.core.supervision.findings import state_after
from hullbook.core.supervision.reviews import Objection
from hullbook.yard.building import require_started
from hullbook.yard.changes import Recorded, together
from hullbook.yard.designs import pick
from hullbook.yard.history import entries, entry_at
from hullbook.yard.past import BEAR_ON_SISTERS
from hullbook.yard.prototypes import work_behind
from hullbook.yard.recording import record, require_not_own, require_role
from hullbook.yard.registers import Finding
from hullbook.yard.session import Session

_STEPS = (acts.FindingRepaired.TYPE, acts.FindingJudged.TYPE)


def register(session: Session, hulls: Iterable[str]) -> list[Finding]:
    """Those that were raised, and those that the log gives."""
    objections = session.objections(hulls := list(hulls))
    found = [each for hull in hulls for each in _of_hull(session, Subject("hull", hull), objections.get(hull, []))]
    return sorted(found, key=lambda each: each.records[0].position)


def _of_hull(session: Session, hull: Subject, objections: list[Objection]) -> Iterator[Finding]:
    facts = session.facts
    past = Hindsight(facts)
    opened = [
        *((each.position, each.key.name, each.record) for each in FINDING.every(facts, hull)),
        *(
            (each.event, each.finding(hull.name), acts.FindingRaised(text=each.text(past), review=True))
            for each in objections
        ),
    ]
    stored = session.store.log.of_types(_STEPS, hull) if opened else ()
    steps = [each for each in entries(session, (one for one in stored if facts.at(one.position))) if not each.void]
    since = {each.event: each.since for each in objections}
    for position, name, raised in opened:
        yield Finding(
            id=name,
            hull=hull.name,
            text=raised.text,
            check=raised.check,
            review=raised.review,
            state=state_after(FINDING_STEP.find(facts, hull, f"F{position}"), since.get(position, 0)),
            records=(entry_at(session, position), *(each for each in steps if each.payload["finding"] == position)),
        )


def check_named(session: Session, hull: str, check: str) -> Check:
    return pick({each.id: each for each in session.checks_of(hull)}, check)


def unsettled(session: Session, finding: str | int, on: When | None) -> Finding:
    """By its id. The number alone will do where only one hull has it."""
    given = re.fullmatch("[Ff]?([0-9]{1,9})(?:@(.+))?", str(finding).strip())
    envelope = session.store.log.at(int(given[1])) if given else None
    found = (
        _about(session, envelope.position, [given[2]] if given[2] else _hulls_for(session, envelope))
        if given and envelope
        else []
    )
    if not found:
        raise Refusal(f'There is no finding "{finding}". See `hullbook finding list`.', field="finding")
    if found[1:]:
        raise Refusal(
            f"Several hulls have that finding. Give one of: {', '.join(each.id for each in found)}.", field="finding"
        )
    (one,) = found
    if one.is_settled:
        raise Refusal(
            f"{one.id} was {one.state} by event {one.records[-1].position}. Raise a new finding, or retract that.",
            field="finding",
        )
    session.require_after(on, [one.records[-1].position])
    return one


def _hulls_for(session: Session, envelope: Envelope) -> list[str]:
    """Those that may have a finding about an event. The stored results only say where to look."""
    if envelope.subject_kind == "hull" and envelope.type not in BEAR_ON_SISTERS:
        return [envelope.subject]
    stored = replace(session, replayed=None).objections(each.hull for each in session.store.hulls.all())
    hulls = {hull: each.is_own for hull in stored for each in stored[hull] if each.event == envelope.position}
    return [hull for hull, is_own in hulls.items() if is_own] or sorted(hulls) or [envelope.subject]


def _about(session: Session, position: int, hulls: list[str]) -> list[Finding]:
    return [
        each
        for hull in hulls
        for each in register(session, [session.hull(hull)])
        if each.records[0].position == position
    ]


def judge(
    session: Session,
    name: str | int,
    outcome: Literal["closed", "conceded", "reopened"],
    reason: str,
    on: When | None,
) -> Recorded:
    finding = unsettled(session, name, on)
    hull, is_repaired, raised = finding.hull, finding.state == "repaired", finding.records[0].position
    check = next((each for each in session.checks_of(hull) if each.id == finding.check and each.blocks), None)
    if outcome != "conceded" and not is_repaired and not (finding.review and outcome == "closed"):
        raise Refusal(
            f"{finding.id} has no repair to re-inspect. Record one with `hullbook finding repair`, or concede it."
        )
    if outcome == "closed" and check:
        raise Refusal(
            f"{check.id} still blocks the hull. Survey the item again or accept a retest first, or concede the finding."
        )
    if outcome == "conceded" and check:
        return waive(session, hull, check, reason, on)
    reviews = (*[finding.records[-1].position] * is_repaired, *[raised] * finding.review)
    require_role(session, acts.FindingJudged)
    require_not_own(session, reviews)
    judged = acts.FindingJudged(finding=raised, outcome=outcome, reason=reason, reviews=reviews)
    return record(session, Subject("hull", hull), judged, on)


def waive(session: Session, hull: str, check: Check, reason: str, on: When | None) -> Recorded:
    """Also concedes the open findings on that check."""
    require_role(session, acts.CheckWaived)
    if check.verdict in (Verdict.PASS, Verdict.WAIVED):
        raise Refusal(f"{check.id} is {check.verdict.label}, so there is nothing to waive.", field="check")
    if not check.waivable:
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
    if check.beyond_certificate:
        concession = concession.model_copy(update={"beyond_certificate": True})
    recorded = [record(session, subject, concession, on)]
    for each in register(session, [hull]):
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
