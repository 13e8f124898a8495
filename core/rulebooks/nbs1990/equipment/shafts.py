"""C10 and C33 2.6: propeller shafts, their bearings and brackets."""

from hullbook.core.rulebooks.nbs1990.equipment import readings
from hullbook.core.rulebooks.nbs1990.equipment.inputs import shaft_inputs
from hullbook.core.rulekit import (
    Facts,
    Measure,
    Outcome,
    OutOfScope,
    Quantity,
    at_least,
    at_most,
    each_of,
    given,
    greatest,
    least,
    named,
    needed,
    where,
)
from hullbook.core.systems.equipment.built import carried_shaft
from hullbook.core.systems.equipment.hull import ShaftBracket
from hullbook.core.systems.limits import Limits, as_built, stated
from hullbook.core.systems.machinery.plant import GAUGED_SHAFT, driving, power_of
from hullbook.core.systems.machinery.propulsion import Shaft

rules = Limits()

_FACTORS = {"carbon-steel": 30, "protected-steel": 30, "aisi-316": 23, "aisi-431": 22, "aisi-429": 21, "monel-k500": 18}

_shafts, _brackets = each_of("shafts"), each_of("shaft_brackets")
_single = where(_brackets, lambda bracket: bracket.arms == 1)


def _diameter(shaft: Shaft) -> Quantity:
    return given(shaft, "diameter_mm", "d", "diameter of the shaft")


@rules.add("C10.1.1", "Propeller shaft", Measure("shaft-diameter", "mm"), _shafts)
def diameter(facts: Facts, shaft: Shaft) -> Outcome:
    if (metal := needed(shaft.metal, shaft, "metal")) not in _FACTORS:
        raise OutOfScope(f"The book has no factor for {metal}. A surveyor judges its fatigue strength (C10 1.2).")
    r = named("r", given(shaft, "rpm", "n", "propeller speed") / 60, "1/s", "revolutions a second")
    d = named("k", _FACTORS[metal], "", f"factor for {metal}") * (power_of(driving(facts, shaft)) / r) ** (1 / 3)
    if facts.design.craft.in_ice:
        d *= named("k_ice", 1.15, "", "ice factor for the shaft", clause="C33.2.6")
    return at_least(
        as_built(facts, _diameter(shaft), GAUGED_SHAFT, shaft, "d"), named("d_req", d, "mm", "least diameter")
    )


def _fitted(facts: Facts, shaft: Shaft) -> Quantity:
    """For the parts that grow with the shaft."""
    return as_built(facts, _diameter(shaft), GAUGED_SHAFT, shaft, "d", load=True)


def _wall(d: Quantity) -> Quantity:
    return named("t_min", (d + 230) / 32, "mm", "least wall thickness")


def _tube_bearing(facts: Facts, shaft: Shaft) -> Quantity | None:
    """Its length. Without a bracket, it is the shaft's stern bearing."""
    design = facts.design
    if not any(carried_shaft(design, bracket).name == shaft.name for bracket in design.shaft_brackets):
        return given(shaft, "stern_bearing_length_mm", "l", "length of the bearing")
    inputs = shaft_inputs(facts, shaft)
    length = given(inputs, "tube_bearing_length_mm", "l", "length of the bearing", hint="0 if the tube has no bearing")
    return None if inputs.tube_bearing_length_mm == 0 else length


@rules.add("C10.2.1", "Length of the stern tube's bearing", Measure("tube-bearing-length", "mm"), _shafts)
def tube_bearing_length(facts: Facts, shaft: Shaft) -> Outcome | None:
    if (length := _tube_bearing(facts, shaft)) is None:
        return None
    return at_least(length, named("l_min", 3 * _fitted(facts, shaft), "mm", "least length"))


@rules.add("C10.2.1", "Wall of the stern tube's bearing", Measure("tube-bearing-wall", "mm"), _shafts)
def tube_bearing_wall(facts: Facts, shaft: Shaft) -> Outcome | None:
    if _tube_bearing(facts, shaft) is None:
        return None
    return at_least(
        given(shaft_inputs(facts, shaft), "tube_wall_mm", "t", "wall thickness"), _wall(_fitted(facts, shaft))
    )


def _carried(facts: Facts, bracket: ShaftBracket) -> Quantity:
    return _fitted(facts, carried_shaft(facts.design, bracket))


def _boss_wall(facts: Facts, bracket: ShaftBracket) -> Quantity:
    return _wall(_carried(facts, bracket))


def _boss_length(facts: Facts, bracket: ShaftBracket) -> Quantity:
    return named("l_min", 2 * _carried(facts, bracket), "mm", "least length")


def _bearing_in_boss(facts: Facts, bracket: ShaftBracket, key: str) -> Quantity:
    """The shaft's stern bearing lies in a bracket, and may be shorter than the boss."""
    boss, shaft = stated(bracket, key, "l_b"), carried_shaft(facts.design, bracket)
    if shaft.stern_bearing_length_mm is None:
        return boss
    return named("l", least(boss, stated(shaft, "stern_bearing_length_mm", "l_s")), "mm", "length of the bearing")


def _root_modulus(facts: Facts, bracket: ShaftBracket) -> Quantity:
    arm, strength = stated(bracket, "arm_length_mm", "l"), given(bracket, "tensile_mpa", "σ_B", "tensile strength")
    W = arm * _carried(facts, bracket) ** 2 / (112 * strength)
    return named("W", W, "cm3", "least modulus at the hull", reading=readings.BRACKET_UNIT)


def _boss_modulus(facts: Facts, bracket: ShaftBracket) -> Quantity:
    return named("W_s", 0.6 * _root_modulus(facts, bracket), "cm3", "least modulus at the shaft")


rules.bound("C10.2.1", "Wall of the bracket's bearing", _brackets, "boss_wall_mm", low=_boss_wall)
rules.bound(
    "C10.2.1", "Length of the bracket's bearing", _brackets, "boss_length_mm", low=_boss_length, value=_bearing_in_boss
)
rules.bound("C10.2.2", "Single arm at the hull", _single, "root_modulus_cm3", low=_root_modulus)
rules.bound("C10.2.2", "Single arm at the shaft", _single, "boss_modulus_cm3", low=_boss_modulus)


@rules.add("C10.3.1", "Distance between shaft bearings", Measure("bearing-span", "mm"), _shafts)
def span(facts: Facts, shaft: Shaft) -> Outcome:
    spans = needed(shaft.bearing_spans_mm, shaft, "bearing_spans_mm")
    longest = named("l", greatest(*spans), "mm", "longest span", source=f"bearing_spans_mm of {shaft.place}")
    hint = "read it from the diagram of C10 3.1"
    return at_most(longest, given(shaft_inputs(facts, shaft), "greatest_span_mm", "l_max", "greatest span", hint=hint))
