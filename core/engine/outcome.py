"""What a rule returns."""

from dataclasses import dataclass, replace

from hullbook.core.engine.quantity import Number, Quantity, Unknown, missing_from, quantity
from hullbook.core.engine.verdict import Verdict


class OutOfScope(Exception):
    """The book's formulas do not reach this case. The argument is a sentence that says why."""


@dataclass(frozen=True, slots=True)
class Outcome:
    verdict: Verdict
    actual: Quantity | None = None
    relation: str = ""
    required: Quantity | None = None
    reason: str = ""
    basis: tuple[Quantity, ...] = ()

    def because(self, reason: str) -> "Outcome":
        """Adds a sentence for the reader."""
        return replace(self, reason=f"{self.reason} {reason}".strip())

    def quantities(self) -> list[Quantity]:
        return [each for each in (*self.basis, self.required, self.actual) if each is not None]


def at_least(actual: Number, required: Number) -> Outcome:
    return _compare(quantity(actual), "≥", quantity(required))


def at_most(actual: Number, required: Number) -> Outcome:
    return _compare(quantity(actual), "≤", quantity(required))


def between(actual: Number, low: Number, high: Number) -> Outcome:
    """Reports the limit that is broken, or else the lower one."""
    upper = at_most(actual, high)
    return at_least(actual, low) if upper.verdict is Verdict.PASS else upper


def holds(condition: bool, reason: str, *basis: Quantity) -> Outcome:
    """For a requirement with no number. `reason` states the facts, and `basis` is shown as the working."""
    return Outcome(Verdict.PASS if condition else Verdict.FAIL, reason=reason, basis=basis)


def margin(outcome: Outcome) -> float:
    """How far a comparison is from failing. One that still waits for a number lies between a pass and a fail."""
    if outcome.actual is None or outcome.required is None:
        return 0
    return (outcome.actual.value - outcome.required.value) * (1 if outcome.relation == "≥" else -1)


def _compare(actual: Quantity, relation: str, required: Quantity) -> Outcome:
    if missing := missing_from((actual, required)):
        known = [None if isinstance(each, Unknown) else each for each in (actual, required)]
        return Outcome(Verdict.PENDING, known[0], relation, known[1], " ".join(missing))
    met = actual >= required if relation == "≥" else actual <= required
    return Outcome(Verdict.PASS if met else Verdict.FAIL, actual, relation, required)
