"""The limits that a design's books set on one result, found by trying results against its rules."""

from datetime import UTC, datetime
from typing import NamedTuple

from hullbook.core.design.model import Design
from hullbook.core.engine.check import Check
from hullbook.core.engine.evaluate import Engine, checks_of
from hullbook.core.engine.verdict import Level, Verdict
from hullbook.core.log.envelope import Event, Subject
from hullbook.core.log.fold import fold
from hullbook.core.log.memory import MemoryFacts
from hullbook.core.log.payloads import CouponTested, ThicknessGauged
from hullbook.core.properties import GLASS_CONTENT, THICKNESS, Property

_THEN = datetime(2000, 1, 1, tzinfo=UTC)
_VALUES = 20  # enough for any book
_HALVINGS = 13


class Limit(NamedTuple):
    value: float
    check: str


class Limits:
    """As designed: a hull's other evidence is left out."""

    def __init__(self, engine: Engine, design: Design) -> None:
        self._engine, self._design = engine, design
        self._untested = engine.hull(design, MemoryFacts(), "").run_all()

    def of(self, subject: str, tested: Property) -> tuple[Limit | None, Limit | None]:
        """The lower and the upper. `subject` is a material, or for thickness a panel."""
        low, high = tested.usual
        lower, upper = self._stated(subject, tested, low, "≥"), self._stated(subject, tested, high, "≤")
        material = self._design.materials.get(subject)
        if tested is GLASS_CONTENT and material and (designed := material.glass_content):
            # Glass content also counts through the scantlings, which may give out first.
            lower = self._first_failure(subject, designed, lower.value if lower else low) or lower
            upper = self._first_failure(subject, designed, upper.value if upper else high) or upper
        return lower, upper

    def _stated(self, subject: str, tested: Property, value: float, relation: str) -> Limit | None:
        own = {
            (each.rulebook, each.quantity): each
            for each in self._tried(subject, tested, value)
            if each.subject == subject and each.relation == relation
        }
        limits = []
        for (book, quantity), check in own.items():
            if quantity == tested.name and check.required is not None:
                limits.append(Limit(check.required, check.id))
                if tested is THICKNESS:  # the lowest reading is charted, with any coats that the book takes off it
                    check = own.get((book, "lowest-thickness"), check)
                    coats = value - (value if check.actual is None else check.actual)
                    limits[-1] = Limit((check.required or 0) + max(coats, 0), check.id)
        return (max if relation == "≥" else min)(limits, default=None)

    def _first_failure(self, material: str, good: float, bad: float) -> Limit | None:
        def failing(value: float) -> list[str]:
            return [each.id for each in self._tried(material, GLASS_CONTENT, value) if each.verdict is Verdict.FAIL]

        anyway = set(failing(good))
        if not (failed := [each for each in failing(bad) if each not in anyway]):
            return None
        for _ in range(_HALVINGS):
            middle = (good + bad) / 2
            if found := [each for each in failing(middle) if each not in anyway]:
                bad, failed = middle, found
            else:
                good = middle
        return Limit(round(good, 4), failed[0])

    def _tried(self, subject: str, tested: Property, value: float) -> list[Check]:
        """The requirements that such a result bears on."""
        facts, values = MemoryFacts(), (value,) * _VALUES
        result = (
            ThicknessGauged(member=subject, values=values)
            if tested is THICKNESS
            else CouponTested(material=subject, property=tested.name, values=values)
        )
        changed = fold(Event(1, Subject("hull", ""), "", _THEN, _THEN, result), facts)
        stale = (each for each in self._untested.values() if each.reads & changed)
        checks = checks_of((self._engine.hull(self._design, facts, "").rerun(stale, ()) or {}).values())
        return [each for each in checks if each.level is Level.REQUIREMENT]
