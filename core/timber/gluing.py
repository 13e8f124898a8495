"""Checks of glued work: one for each spell of gluing on record, and the strength of its glue lines."""

from collections.abc import Callable, Iterator
from typing import NamedTuple

from hullbook.core.engine.rule import Rule
from hullbook.core.laminating.climate import Channel, Climate, climate_of
from hullbook.core.log.facts import Found, Key
from hullbook.core.log.gluing import GLUING, Glued
from hullbook.core.log.laminating import BATCH
from hullbook.core.log.roles import Role
from hullbook.core.rulekit import (
    Design,
    Facts,
    Material,
    Measure,
    Missing,
    Outcome,
    Quantity,
    Rules,
    at_least,
    coupon_set,
    given,
    holds,
    named,
)
from hullbook.core.supervision.common import quoted, supervising
from hullbook.core.timber.kit import untested
from hullbook.core.timber.parts import Pick, glued, materials_of, woods

COLDEST = Measure("gluing-temperature", "°C")
MOISTURE = Measure("gluing-moisture", "%")
GLUE_LINE = Measure("glue-line-shear", "MPa")

_READINGS = {
    "moisture_percent": ("u", "%", "moisture of the wood"),
    "surface_c": ("T", "°C", "temperature of the wood"),
    "pressure_mpa": ("p", "MPa", "clamping pressure"),
}


class Gluing(NamedTuple):
    facts: Facts
    found: Found[Glued]

    def room(self, channel: Channel = "temperature") -> Climate:
        job = self.found.record
        return climate_of(self.facts, job.room, job.start, job.end, channel)

    def lowest(self, key: str) -> Quantity:
        return self._reading(key, min, "lowest")

    def highest(self, key: str) -> Quantity:
        return self._reading(key, max, "highest")

    def _reading(self, key: str, pick: Callable[[tuple[float, ...]], float], which: str) -> Quantity:
        (symbol, unit, meaning), event = _READINGS[key], self.found.position
        if not (values := getattr(self.found.record, key)):
            option = key.replace("_", "-")
            raise Missing(f"Event {event} gives no {meaning}. Retract it, and record the gluing with --{option}.")
        return named(f"{symbol}_{pick.__name__}", pick(values), unit, f"{which} {meaning}", source=f"event {event}")


Judge = Callable[[Gluing], Outcome | None]


class GluingRules:
    """`records` is the clause that wants the gluing on record, in the designs that `applies` accepts.

    A gluing that is on record is judged in any hull.
    """

    def __init__(self, records: str, applies: Callable[[Design], object] = lambda design: True) -> None:
        self._rules = [
            supervising(
                records,
                "Every glued member has a gluing record",
                "shell/gluing-records",
                _all_recorded,
                role=Role.QUALITY,
                waivable=True,
                applies=lambda design: glued(design) and applies(design),
            )
        ]

    def __iter__(self) -> Iterator[Rule]:
        return iter(self._rules)

    def add(self, clause: str, title: str, measure: Measure, judge: Judge) -> None:
        def check(facts: Facts, key: Key) -> Outcome | None:
            found = facts.records.find(GLUING, key.names[0])
            return judge(Gluing(facts, found)) if found else None

        slug = measure.quantity
        self._rules.append(
            Rule(clause, title, measure, GLUING, check, slug, "measured", role=Role.QUALITY, supervision=True)
        )


def _all_recorded(facts: Facts) -> Outcome:
    jobs = facts.records.every(GLUING)
    done = {name for each in jobs for name in each.record.members}
    if bare := [each.name for each in glued(facts.design) if each.name not in done]:
        hull = quoted(facts.records.hull)
        raise Missing(f"No gluing is on record for {', '.join(bare)}. Run: hullbook log gluing {hull} JOB")
    return holds(True, f"Glued as: {', '.join(each.record.moulding for each in jobs)}.")


def glue_is_fit(gluing: Gluing) -> Outcome:
    """Each batch is approved and in date. Hullbook's own check of a batch sees to rejection and quarantine."""
    records, job = gluing.facts.records, gluing.found.record
    used, lacking = records.day(job.start), []
    for name in job.batches:
        found = records.find(BATCH, name)
        if found and found.record.expires and used > found.record.expires:
            return holds(False, f"Batch {name} was to be used by {found.record.expires}, and was used on {used}.")
        if not (found and found.record.approval and found.record.expires):
            again = f"Retract event {found.position}, then run" if found else "Run"
            add = f"hullbook batch add {quoted(name)} --kind adhesive --approval NO --expires DATE --on DATE"
            lacking.append(f"Batch {name} has no approval or no expiry date on record. {again}: {add}")
    if lacking or not job.batches:
        raise Missing(*lacking or [f"Event {gluing.found.position} names no batch of glue. Record it again."])
    return holds(True, f"Approved and in date: {', '.join(job.batches)}.")


def add_glue_lines(rules: Rules, clause: str, must_test: Pick = lambda design: []) -> None:
    """No book gives a strength, so the weakest specimen is held to the one that the design relies on.

    There is a check for the timber of the members that `must_test` picks, and for any with a strength or a test.
    """

    @rules.add(clause, "Strength of the glue lines", GLUE_LINE, woods, kind="measured", hulls_only=True)
    def glue_line_holds(facts: Facts, material: Material) -> Outcome | None:
        found = coupon_set(facts, material.name, "glue-line-shear", "lowest-value")
        if found is not None:
            required = given(material, "glue_line_mpa", "τ_req", "strength that the glue line must have")
            return at_least(found.lowest("τ_min"), required)
        if material.glue_line_mpa or material in materials_of(facts.design, must_test(facts.design)):
            raise untested(facts, material, "glue-line-shear")
        return None
