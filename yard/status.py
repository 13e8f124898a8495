"""How hulls stand, and why."""

import re

from hullbook.core.design.model import Design
from hullbook.core.engine.evaluate import checks_of, design_of
from hullbook.core.log.envelope import Subject
from hullbook.core.log.facts import BUILT_TO, REVISION, FactStore
from hullbook.yard.changes import Impact, differences, impact_of
from hullbook.yard.designs import checked_fields, pick
from hullbook.yard.history import entry_at
from hullbook.yard.past import Moment, Replay
from hullbook.yard.session import Session
from hullbook.yard.views import Explanation, HullStatus, HullSummary, count_requirements


def hulls(session: Session, moment: Moment | None) -> list[HullSummary]:
    if moment is None:
        found = [HullSummary(**line._asdict()) for line in session.store.hulls.all()]
    else:
        found = _summaries(Replay(session, moment))
    return sorted(found, key=lambda each: (each.series, _counting_order(each.hull)))


def hull_status(session: Session, hull: str, moment: Moment | None) -> HullStatus:
    if moment is None:
        design, checks = session.design_of(hull), checks_of(session.store.results.of_hull(hull).values())
    else:
        replay = Replay(session, moment, hull)
        design, checks = replay.design_of(hull), replay.checks(hull)
    return HullStatus(hull=hull, position=(moment or session.head).position, **checked_fields(design, checks))


def explain(session: Session, hull: str, check: str, moment: Moment | None) -> Explanation:
    replay = moment and Replay(session, moment, hull)
    design, facts = (replay or session).design_of(hull), replay.facts if replay else session.store.facts
    working = pick(session.engine.hull(design, facts, hull).workings(), check)
    positions = [*_basis(facts, hull, design), *working.check.evidence]
    return Explanation(hull=hull, working=working, records=tuple(entry_at(session, each) for each in positions))


def effect(session: Session, position: int) -> Impact:
    """What an event changed, by running today's rules on the log just before it and just after."""
    envelope = session.envelope(position)
    if envelope.subject_kind != "hull":
        return impact_of([], [])
    hull = envelope.subject
    before, after = (Replay(session, Moment(each), hull) for each in (position - 1, position))
    return impact_of(differences(hull, before.checks(hull), after.checks(hull)), _summaries(after))


def _summaries(replay: Replay) -> list[HullSummary]:
    return [
        HullSummary(
            hull=hull, series=design.series, revision=design.revision, counts=count_requirements(replay.checks(hull))
        )
        for hull in replay.hulls
        if (design := design_of(replay.facts, hull))
    ]


def _basis(facts: FactStore, hull: str, design: Design) -> list[int]:
    found = (
        REVISION.find(facts, Subject("series", design.series), design.revision),
        BUILT_TO.find(facts, Subject("hull", hull)),
    )
    return [each.position for each in found if each]


def _counting_order(name: str) -> str:
    """H-2 before H-10."""
    return re.sub("[0-9]+", lambda digits: digits[0].zfill(12), name) + name
