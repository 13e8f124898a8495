"""How hulls stand, and why."""

import re
from collections.abc import Iterable

from hullbook.core.design.model import Design
from hullbook.core.engine.evaluate import design_of
from hullbook.core.log.envelope import Subject
from hullbook.core.log.facts import BUILT_TO, REVISION, FactStore
from hullbook.yard.changes import Impact, differences, impact_of
from hullbook.yard.designs import pick
from hullbook.yard.history import entry_at
from hullbook.yard.past import Moment, Replay
from hullbook.yard.session import Session
from hullbook.yard.summaries import status_of, summary_of
from hullbook.yard.views import Explanation, H, HullStatus, HullSummary, count_requirements


def hulls(session: Session, moment: Moment | None) -> list[HullSummary]:
    if moment is not None:
        return summaries(Replay(session, moment))
    return in_order(HullSummary(**line._asdict()) for line in session.store.hulls.all())


def hull_status(session: Session, hull: str, moment: Moment | None) -> HullStatus:
    if moment is None:
        return status_of(session.facts, hull, session.design_of(hull), session.checks_of(hull), session.head.position)
    replay = Replay(session, moment, hull)
    return status_of(replay.facts, hull, replay.design_of(hull), replay.checks(hull), moment.position)


def explain(session: Session, hull: str, check: str, moment: Moment | None) -> Explanation:
    replay = moment and Replay(session, moment, hull)
    design, facts = (replay or session).design_of(hull), replay.facts if replay else session.facts
    evaluation = session.engine.hull(design, facts, hull)
    working = pick({each.check.id: each for each in evaluation.workings(check) or evaluation.workings()}, check)
    positions = [*_basis(facts, hull, design), *working.check.evidence]
    return Explanation(hull=hull, working=working, records=tuple(entry_at(session, each) for each in positions))


def effect(session: Session, position: int) -> Impact:
    """What an event changed, by running today's rules on the log just before it and just after."""
    envelope = session.envelope(position)
    only = envelope.subject if envelope.subject_kind == "hull" else None
    before, after = (Replay(session, Moment(each), only) for each in (position - 1, position))
    changes = [
        change for hull in sorted(after.hulls) for change in differences(hull, before.checks(hull), after.checks(hull))
    ]
    concerned = {only, *(change.hull for change in changes)}
    return impact_of(changes, (each for each in summaries(after) if each.hull in concerned))


def summaries(replay: Replay) -> list[HullSummary]:
    return in_order(
        summary_of(replay.facts, hull, design, count_requirements(replay.checks(hull)))
        for hull in replay.hulls
        if (design := design_of(replay.facts, hull))
    )


def in_order(found: Iterable[H]) -> list[H]:
    return sorted(found, key=lambda each: (each.series, _counting_order(each.hull)))


def _basis(facts: FactStore, hull: str, design: Design) -> list[int]:
    found = (
        REVISION.find(facts, Subject("series", design.series), design.revision),
        BUILT_TO.find(facts, Subject("hull", hull)),
    )
    return [each.position for each in found if each]


def _counting_order(name: str) -> str:
    """H-2 before H-10."""
    return re.sub("[0-9]+", lambda digits: digits[0].zfill(12), name) + name
