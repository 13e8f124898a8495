"""1.A.5: keel bolts."""

from hullbook.core.rulebooks.gl2003.equipment import readings
from hullbook.core.rulekit import (
    CraftType,
    Design,
    Facts,
    Measure,
    Outcome,
    OutOfScope,
    Quantity,
    Rules,
    Selector,
    Trial,
    Unknown,
    at_least,
    each_of,
    given,
    greatest,
    named,
    shared,
    sqrt,
    total,
)
from hullbook.core.systems.equipment.built import ballast_mass
from hullbook.core.systems.equipment.hull import KeelFastening
from hullbook.core.systems.limits import as_built
from hullbook.core.systems.safety.curves import GRAVITY

rules = Rules()

_CLAUSE = "1.A.5.1.2"


def is_ballasted(design: Design) -> bool:
    return design.craft.type in (CraftType.KEEL_BOAT, CraftType.SAILING_YACHT) or design.ballast.mass_kg is not None


def fastened(*kinds: str) -> Selector[KeelFastening]:
    return each_of("keel_fastening", lambda keel: keel.kind in kinds)


_paired = fastened("bolt-pairs")
BOLT_YIELD = Trial("keel-bolt-yield", "Certified yield strength of the keel bolts", "MPa", (100, 1400), _paired)


@shared
def _rule_diameter(facts: Facts, keel: KeelFastening) -> Quantity:
    W_k = named("W_k", GRAVITY * ballast_mass(facts, "m"), "N", "weight of the keel")
    h_k = given(keel, "lever_mm", "h_k", "depth of its centre of gravity")
    R_eH = as_built(facts, given(keel, "bolt_yield_mpa", "R_eH", "yield strength"), BOLT_YIELD, keel, "R_eH")
    widths = [
        named(f"b_{number}", 0.5 * Quantity(b_bi) + 0.4 * Quantity(b_ki), "mm", "scantling width", source="pairs_mm")
        for number, (b_bi, b_ki) in enumerate(keel.pairs_mm or (), 1)
    ] or [Unknown(f"Add pairs_mm to {keel.place} in the design (b_bi and b_ki of each pair, in Fig. 1.14).")]
    d = sqrt(2 * W_k * h_k * greatest(*widths) / (R_eH * total(*(width**2 for width in widths))))
    reading = readings.KEEL_BOLT_FLOOR if not isinstance(d, Unknown) and d < 12 and R_eH.value != 235 else None
    return named("d_k", greatest(d, 12), "mm", "required root diameter", reading=reading)


@rules.add(_CLAUSE, "Keel bolt root diameter", Measure("bolt-diameter", "mm"), _paired)
def bolt_diameter(facts: Facts, keel: KeelFastening) -> Outcome:
    return at_least(given(keel, "bolt_root_mm", "d", "root diameter"), _rule_diameter(facts, keel))


@rules.add(_CLAUSE, "Keel bolt washer diameter", Measure("washer-diameter", "mm"), _paired)
def washer_diameter(facts: Facts, keel: KeelFastening) -> Outcome:
    required = named("D_min", 4 * _rule_diameter(facts, keel), "mm", "least diameter")
    return at_least(given(keel, "washer_mm", "D", "diameter of the washers"), required)


@rules.add(_CLAUSE, "Keel bolt washer thickness", Measure("washer-thickness", "mm"), _paired)
def washer_thickness(facts: Facts, keel: KeelFastening) -> Outcome:
    required = named("t_min", _rule_diameter(facts, keel) / 4, "mm", "least thickness")
    return at_least(given(keel, "washer_thickness_mm", "t", "thickness of the washers"), required)


@rules.add(_CLAUSE, "Keel bolts stand in pairs", Measure("scope"), fastened("bolt-row"))
def in_pairs(facts: Facts, keel: KeelFastening) -> Outcome:
    raise OutOfScope("The formula is for bolts in pairs. A single row needs direct calculation.")
