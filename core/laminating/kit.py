"""Registers a book's rules of production: a check for each moulding, or for each batch that went into one."""

from collections.abc import Callable, Iterator
from functools import partial
from typing import Any

from hullbook.core.design.materials import MaterialKind
from hullbook.core.design.members import Panel
from hullbook.core.design.model import Design
from hullbook.core.engine.facts import Facts
from hullbook.core.engine.outcome import Outcome, at_least, at_most, holds
from hullbook.core.engine.quantity import Missing, Number
from hullbook.core.engine.rule import Measure, Rule, RuleFunction
from hullbook.core.engine.verdict import Level
from hullbook.core.laminating.figures import OF_BATCH, OF_LAY_UP
from hullbook.core.laminating.mouldings import Batch, Moulding
from hullbook.core.log.facts import Key, Kind
from hullbook.core.log.laminating import BATCH, BATCH_USED, LAID, LAY_UP
from hullbook.core.log.roles import Role
from hullbook.core.supervision.common import quoted, supervising

OfMoulding = Callable[[Moulding], Outcome | None]
OfBatch = Callable[[Moulding, Batch], Outcome | None]
Limit = float | Callable[[Moulding], Number]
Condition = Callable[[Moulding], object]

COLDEST = Measure("shop-min-temperature", "°C")
WARMEST = Measure("shop-max-temperature", "°C")
HUMIDITY = Measure("shop-humidity", "%")
COLDEST_STORE = Measure("store-min-temperature", "°C")
WARMEST_STORE = Measure("store-max-temperature", "°C")
FIRST_PLY = Measure("first-ply-laid", "g/m2")
PAUSE = Measure("lay-up-pause", "h")
IN_MOULD = Measure("time-in-mould", "h")
CURE = Measure("post-cure", "h")


def laminated_panels(design: Design) -> list[Panel]:
    return [each for each in design.panels if design.is_made_of(each, MaterialKind.GRP)]


def laminated_parts(design: Design) -> list[object]:
    """What a survey of the shop is about: the laminates, whatever their sizes."""
    return [design.materials[name] for name in dict.fromkeys(each.material for each in laminated_panels(design))]


def mouldings_of(facts: Facts) -> list[Moulding]:
    return [Moulding(facts, each) for each in facts.records.every(LAY_UP)]


class ShopRules:
    """The rules hold for the hulls whose design `applies` accepts."""

    def __init__(self, applies: Callable[[Design], object] = lambda design: True) -> None:
        self._applies = applies
        self._rules: list[Rule] = []

    def __iter__(self) -> Iterator[Rule]:
        return iter(self._rules)

    def moulding(
        self, clause: str, title: str, measure: Measure, *, level: Level = Level.REQUIREMENT
    ) -> Callable[[OfMoulding], OfMoulding]:
        def register(judge: OfMoulding) -> OfMoulding:
            def check(facts: Facts, key: Key) -> Outcome | None:
                moulding = self._moulding(facts, key)
                return judge(moulding) if moulding else None

            self._add(clause, title, measure, LAY_UP, check, level)
            return judge

        return register

    def batch(self, clause: str, title: str, measure: Measure, *kinds: str) -> Callable[[OfBatch], OfBatch]:
        """For batches of these kinds, or of any. Hullbook's own check holds back one that is not on record."""

        def register(judge: OfBatch) -> OfBatch:
            def check(facts: Facts, key: Key) -> Outcome | None:
                facts.records.find(BATCH_USED, *key.names)
                moulding, found = self._moulding(facts, key), facts.records.find(BATCH, key.names[1])
                if moulding is None or found is None or (kinds and found.record.kind not in kinds):
                    return None
                return judge(moulding, Batch(found))

            self._add(clause, title, measure, BATCH_USED, check, Level.REQUIREMENT)
            return judge

        return register

    def figure(
        self,
        clause: str,
        figure: str,
        *,
        least: Limit | None = None,
        most: Limit | None = None,
        needed: Condition = lambda moulding: False,
        level: Level = Level.REQUIREMENT,
    ) -> None:
        """Limits on a figure of the lay-up. Unless it is `needed`, one that is not recorded is left to the survey."""

        def judge(is_least: bool, limit: Limit, moulding: Moulding) -> Outcome | None:
            if not moulding.has(figure) and not needed(moulding):
                return None
            value = limit(moulding) if callable(limit) else limit
            return at_least(moulding.lowest(figure), value) if is_least else at_most(moulding.highest(figure), value)

        title, unit, _ = OF_LAY_UP[figure]
        for limit, word, suffix in ((least, "Least", "min"), (most, "Greatest", "max")):
            if limit is not None:
                add = self.moulding(clause, f"{word} {title}", Measure(f"{figure}-{suffix}", unit), level=level)
                add(partial(judge, suffix == "min", limit))

    def stated(
        self,
        clause: str,
        figure: str,
        compare: Callable[[Number, Number], Outcome],
        limit: float,
        *,
        when: Condition = lambda moulding: True,
    ) -> None:
        """A limit on a figure of a batch, where the batch states it."""
        title, unit, _ = OF_BATCH[figure]

        @self.batch(clause, title[0].upper() + title[1:], Measure(f"batch-{figure}", unit))
        def within(moulding: Moulding, batch: Batch) -> Outcome | None:
            value = batch.figure(figure)
            return compare(value, limit) if value and when(moulding) else None

    def every_panel_is_recorded(self, clause: str) -> None:
        self._rules.append(
            supervising(
                clause,
                "Every laminated panel has a lay-up record",
                "shell/lay-up-records",
                _all_laid,
                role=Role.QUALITY,
                waivable=True,
                applies=lambda design: laminated_panels(design) and self._applies(design),
            )
        )

    def _moulding(self, facts: Facts, key: Key) -> Moulding | None:
        found = facts.records.find(LAY_UP, key.names[0]) if self._applies(facts.design) else None
        return Moulding(facts, found) if found else None

    def _add(
        self, clause: str, title: str, measure: Measure, each: Kind[Any], check: RuleFunction[Key], level: Level
    ) -> None:
        slug = measure.quantity
        self._rules.append(Rule(clause, title, measure, each, check, slug, "measured", level, Role.QUALITY, True))


def _all_laid(facts: Facts) -> Outcome:
    records = facts.records
    bare = [
        panel.name if side == "outer" else f"the inner skin of {panel.name}"
        for panel in laminated_panels(facts.design)
        for side in (("outer", "inner") if panel.core else ("outer",))
        if records.find(LAID, panel.name, side) is None
    ]
    if bare:
        raise Missing(
            f"No lay-up is on record for {', '.join(bare)}. Run: hullbook layup record {quoted(records.hull)} MOULDING"
        )
    return holds(True, f"Laid up as: {', '.join(each.laid.moulding for each in mouldings_of(facts))}.")
