"""1.F.8.6 and 1.F.8.7: engine girders."""

from math import inf

from hullbook.core.rulebooks.gl2003.metal import readings
from hullbook.core.rulebooks.gl2003.metal.factors import in_service, material_factor, required_thickness
from hullbook.core.rulebooks.gl2003.metal.inputs import stiffener_inputs
from hullbook.core.rulebooks.gl2003.metal.sections import size, web
from hullbook.core.rulebooks.gl2003.metal.subjects import stiffeners
from hullbook.core.rulekit import (
    THICKNESS,
    Facts,
    Measure,
    Missing,
    Outcome,
    OutOfScope,
    Quantity,
    Rules,
    Stiffener,
    StiffenerKind,
    at_least,
    given,
    greatest,
    least,
    named,
    sqrt,
)
from hullbook.core.systems.machinery.plant import propulsion_power

rules = Rules()
_girders = stiffeners(StiffenerKind.ENGINE_GIRDER)


def engine_power(facts: Facts, stiffener: Stiffener, *, alone: bool = False) -> Quantity:
    """Of one engine. The craft's total stands in for it, unless only that of one `alone` would be safe."""
    inputs, design = stiffener_inputs(facts, stiffener), facts.design
    weakest = min((each.power_kw or 0 for each in design.inboard_engines), default=0)
    if inputs.engine_kw and inputs.engine_kw < weakest:
        raise Missing(f"Raise engine_kw in {inputs.place}: no inboard engine of the design has under {weakest:g} kW.")
    if inputs.engine_kw or alone or not (design.craft.engine_power_kw or design.propulsion_engines):
        return given(inputs, "engine_kw", "N", "power of the engine")
    if design.propulsion_engines:
        return named("N", propulsion_power(design, "power of all engines"), "kW", "power that it may carry")
    return given(design.craft, "engine_power_kw", "N", "power of all engines")


def _seated_speed(facts: Facts, girder: Stiffener) -> Quantity:
    """Unless the girder names a speed that one of them reaches, it may carry any inboard engine of the design."""
    inputs, engines = stiffener_inputs(facts, girder), facts.design.inboard_engines
    if not engines or (inputs.engine_rpm and any((each.rated_rpm or inf) >= inputs.engine_rpm for each in engines)):
        return given(inputs, "engine_rpm", "n", "rated speed of the engine")
    return least(*(given(each, "rated_rpm", "n", f"rated speed of {each.name}") for each in engines))


def _seated_power(facts: Facts, girder: Stiffener) -> Quantity:
    if _seated_speed(facts, girder) <= 1000:
        raise OutOfScope("The seating formulas are for engines of over 1000 rpm (1.F.8.6.1), so calculate directly.")
    strongest = max((each.power_kw or 0 for each in facts.design.inboard_engines), default=0)
    if all((stiffener_inputs(facts, each).engine_kw or inf) < strongest for each in _girders(facts.design)):
        raise Missing(f"No engine girder is sized for the engine of {strongest:g} kW. Add one, or raise engine_kw.")
    return engine_power(facts, girder)


def _factor(facts: Facts, girder: Stiffener) -> Quantity:
    k = material_factor(facts, girder)
    return named("k'", greatest(k, 1), "", "factor for a seating", reading=None if 1 <= k <= 1 else readings.SEATINGS)


@rules.add("1.F.8.7.1", "Engine girder web thickness", THICKNESS, _girders)
def girder_web(facts: Facts, girder: Stiffener) -> Outcome:
    thickness = (sqrt(_seated_power(facts, girder) / 200) + 2) * sqrt(_factor(facts, girder))
    return at_least(web(facts, girder), required_thickness(facts, thickness, readings.BARS))


@rules.add("1.F.8.7.2", "Engine girder top plate", Measure("top-plate-area", "cm2"), _girders)
def top_plate(facts: Facts, girder: Stiffener) -> Outcome:
    N = _seated_power(facts, girder)
    area = named("F_T", N / 40 + 14 if N <= 750 else N / 200 + 29, "cm2", "area in ordinary steel")
    required = named(
        "F_req", in_service(facts, area * _factor(facts, girder), 1.2, readings.BARS), "cm2", "required area"
    )
    if girder.profile and girder.profile.shape not in ("tee", "angle", "channel"):
        return at_least(0, required).because("The profile has no top plate; make it a tee or an angle.")
    flange = size(girder, "flange_width_mm", "b_f", "width of the top plate") * size(
        girder, "flange_mm", "t_f", "its thickness"
    )
    return at_least(named("F", flange / 100, "cm2", "area of the top plate"), required)
