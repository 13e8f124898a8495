"""A finding blocks its hull until it is repaired and re-inspected, or conceded."""

from typing import Literal

from hullbook.core.engine.facts import Facts
from hullbook.core.engine.outcome import Outcome, holds
from hullbook.core.engine.quantity import Missing
from hullbook.core.log import facts as kinds
from hullbook.core.log.acts import FindingJudged, FindingStep
from hullbook.core.log.facts import Found, Key
from hullbook.core.log.roles import Role
from hullbook.core.supervision.common import for_each, quoted

State = Literal["open", "repaired", "closed", "conceded"]
SETTLED = ("closed", "conceded")


def state_after(step: Found[FindingStep] | None, since: int = 0) -> State:
    """A step does not answer what has only been wrong `since` a later position."""
    if step is None or step.position < since:
        return "open"
    if isinstance(step.record, FindingJudged):
        return "open" if step.record.outcome == "reopened" else step.record.outcome
    return "repaired"


def settled(facts: Facts, event: int, name: str, text: str, *, needs_repair: bool, since: int = 0) -> Outcome:
    step = facts.records.find(kinds.FINDING_STEP, f"F{event}")
    state, text = state_after(step, since), text.rstrip(".")
    if step and state in SETTLED:
        return holds(True, f"{text}. {state.capitalize()} {facts.records.by_whom(step)}.")
    if state == "repaired" or not needs_repair:
        raise Missing(f"{text}. A surveyor looks at it, then runs: hullbook finding close {quoted(name)} --reason TEXT")
    return holds(False, f"{text}. Repair it, then run: hullbook finding repair {name} --note TEXT")


def _raised(facts: Facts, key: Key) -> Outcome | None:
    if (raised := facts.records.find(kinds.FINDING, key.name)) is None:
        return None
    return settled(facts, raised.position, key.name, raised.record.text, needs_repair=not raised.record.review)


RULES = [for_each(kinds.FINDING, "Finding is settled", "finding", _raised, role=Role.SURVEYOR, waivable=False)]
