"""The failures that the yard has cured in the open, which a surveyor should see before signing."""

from collections import defaultdict

from hullbook.core.engine.check import Check
from hullbook.core.log.acts import SurveyorsAct
from hullbook.core.log.payloads import TYPES
from hullbook.yard.history import entry_at
from hullbook.yard.registers import Cure
from hullbook.yard.session import Session


def cures(session: Session, hull: str) -> list[Cure]:
    """Oldest first. What a surveyor did, or has a finding about, is not among them."""
    lifted = defaultdict[int, list[Check]](list)
    for event, failed in session.engine.hull(session.design_of(hull), session.facts, hull).lifts():
        lifted[event].append(failed)
    reviewed = {each.event for each in session.objections([hull]).get(hull, ())}
    found = (Cure(hull=hull, by=entry_at(session, event), failed=tuple(lifted[event])) for event in sorted(lifted))
    return [
        each for each in found if each.by.position not in reviewed and not issubclass(TYPES[each.by.type], SurveyorsAct)
    ]
