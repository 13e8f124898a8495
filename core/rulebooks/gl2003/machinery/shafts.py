"""3.C: propeller shafts, their bearings and couplings, and propellers."""

import math
from typing import Annotated

from pydantic import Field

from hullbook.core.rulebooks.gl2003.inputs import ID
from hullbook.core.rulebooks.gl2003.machinery.engines import require_yacht_rules
from hullbook.core.rulebooks.gl2003.machinery.terms import ABOUT
from hullbook.core.rulebooks.gl2003.scope import category
from hullbook.core.rulekit import (
    BookInputs,
    Design,
    Facts,
    Level,
    Measure,
    Outcome,
    Quantity,
    Reading,
    Trial,
    apply,
    at_least,
    at_most,
    between,
    each_of,
    given,
    holds,
    named,
    needed,
    sqrt,
    where,
)
from hullbook.core.systems.limits import Limits, as_built, stated, worst
from hullbook.core.systems.machinery.plant import GAUGED_SHAFT, driving, power_of, strictly
from hullbook.core.systems.machinery.propulsion import Shaft

DIAMETER = Reading(
    "shaft-factors",
    "3.C.6.1",
    "The broken list gives k = 100, 90 and 75, and sailing craft in categories I and II take the C of category III.",
)
LEAST_SPAN = Reading(
    "least-bearing-span", "3.C.2.4", "C = 6000 gives the least distance between bearings; the others the greatest."
)
LOWER_FIGURE = Reading(
    "shaft-bearing-figures",
    "3.C.2.4",
    "A nickel alloy shaft takes the bearing distance of bronze, and a greased bearing the lower of its two speeds.",
)
READINGS = [DIAMETER, LEAST_SPAN, LOWER_FIGURE]

_CORRODING = ("carbon-steel", "protected-steel")
_SHAFT_K = {"carbon-steel": 100, "monel-k500": 75}  # every other metal has 90
_BLADE_K = {"brass": 50, "stainless": 46, "nickel-aluminium-bronze": 42, "aluminium": 75}
# Pressure in N/mm², surface speed in m/s and clearance in mm. White metal has no upper speed.
_BEARINGS = {"greased": (0.5, 2.5, 0.6), "rubber": (0.2, 6, 0.5), "white-metal": (0.8, None, 0.4)}

rules = Limits()
shafts = each_of("shafts")
_of_nickel = where(shafts, lambda shaft: shaft.metal in ("monel", "monel-k500"))

GAUGED_BLADE = Trial("blade-thickness", "Blade thickness at a quarter radius", "mm", (2, 150), shafts)
TESTED_SHAFT = Trial("shaft-tensile", "Certified tensile strength of the shaft", "MPa", (200, 1500), _of_nickel)
TRIALS = [GAUGED_SHAFT, GAUGED_BLADE, TESTED_SHAFT]


class ShaftInputs(BookInputs):
    blade_factor: Annotated[float, Field(ge=100, le=120)] | None = Field(
        default=None, description="k of 3.C.6.2 for a plastic propeller"
    )


def _in_stern_tubes(design: Design) -> list[Shaft]:
    """The bearings inside a drive leg are its maker's affair."""
    legs = ("sail-drive", "stern-drive", "outboard", "jet")
    return [each for each in design.shafts if not ((engine := design.engine_of(each)) and engine.drive in legs)]


def _speed(shaft: Shaft) -> Quantity:
    return given(shaft, "rpm", "n_2", "shaft speed", unit="rpm")


def _diameter(facts: Facts, shaft: Shaft) -> Quantity:
    return as_built(facts, stated(shaft, "diameter_mm", "d"), GAUGED_SHAFT, shaft, "d")


def _service_factor(facts: Facts, *, twin: bool) -> Quantity:
    require_yacht_rules(facts)
    C = 0.8 if category(facts) in ("IV", "V") else 1.0 if twin else 1.2
    note = f"Category {category(facts)}{', with more than one line' if twin else ''}."
    return named("C", C, "", "service factor", note=note)


@rules.add("3.C.6.1", "Shaft diameter", Measure("shaft-diameter", "mm"), shafts)
def shaft_diameter(facts: Facts, shaft: Shaft) -> Outcome:
    metal, engine = needed(shaft.metal, shaft, "metal"), driving(facts, shaft)
    k = named("k", _SHAFT_K.get(metal, 90), "", f"factor for {metal}", reading=DIAMETER)
    # An outboard kept in reserve makes no second line.
    lines = sum(each.is_inboard == engine.is_inboard for each in facts.design.propulsion_engines)
    P, C = power_of(engine), _service_factor(facts, twin=lines > 1)
    d_p = named("d_p", k * apply("∛", math.cbrt, P / _speed(shaft) * C), "mm", "least shaft diameter")
    return at_least(_diameter(facts, shaft), d_p)


@rules.add(
    "3.C.6.1",
    "Nickel alloy is as strong as its factor assumes",
    Measure("tensile-strength", "MPa"),
    _of_nickel,
    slug="alloy-strength",
)
def alloy_strength(facts: Facts, shaft: Shaft) -> Outcome:
    R_m = as_built(facts, stated(shaft, "tensile_mpa", "R_m"), TESTED_SHAFT, shaft, "R_m")
    return strictly(at_least(R_m, 900 if shaft.metal == "monel-k500" else 400))


@rules.add("3.C.6.1", "Nickel in a monel shaft", Measure("nickel", "%"), where(shafts, lambda it: it.metal == "monel"))
def nickel_content(facts: Facts, shaft: Shaft) -> Outcome:
    return strictly(at_least(stated(shaft, "nickel_percent", "Ni"), 60))


@rules.add("3.C.6.2", "Propeller blade thickness", Measure("blade-thickness", "mm"), shafts)
def blade_thickness(facts: Facts, shaft: Shaft) -> Outcome:
    made_of, P = needed(shaft.propeller, shaft, "propeller"), power_of(driving(facts, shaft))
    if made_of == "plastic":
        inputs = facts.inputs(ID, ShaftInputs, shaft)
        k = given(inputs, "blade_factor", "k", "factor for plastic", hint="100 to 120, as agreed with the surveyor")
    else:
        k = named("k", _BLADE_K[made_of], "", f"factor for {made_of}")
    B, z = stated(shaft, "blade_width_mm", "B"), stated(shaft, "blades", "z")
    t = k * sqrt(P * 1000 / (_speed(shaft) * B * z) * _service_factor(facts, twin=False))
    actual = as_built(facts, stated(shaft, "blade_thickness_mm", "t"), GAUGED_BLADE, shaft, "t")
    return at_least(actual, named("t_0.25", t, "mm", "least thickness at a quarter radius"))


def _spans(shaft: Shaft) -> tuple[float, ...]:
    return needed(shaft.bearing_spans_mm, shaft, "bearing_spans_mm")


def _span_limit(shaft: Shaft, C: Quantity, d: Quantity) -> Quantity:
    return named("l_C", C * sqrt(d / _speed(shaft)), "mm", "bearing distance")


@rules.add("3.C.2.4", "Bearings are close enough", Measure("longest-span", "mm"), _in_stern_tubes, level=Level.ADVICE)
def longest_span(facts: Facts, shaft: Shaft) -> Outcome:
    metal = needed(shaft.metal, shaft, "metal")
    nickel = metal.startswith("monel")
    factor = 8000 if nickel or metal == "bronze" else 12_000
    C = named("C", factor, "", f"factor for {metal}", reading=LOWER_FIGURE if nickel else None)
    return at_most(named("l", max(_spans(shaft)), "mm", "longest span"), _span_limit(shaft, C, _diameter(facts, shaft)))


@rules.add(
    "3.C.2.4", "Shaft can follow the engine", Measure("shortest-span", "mm"), _in_stern_tubes, level=Level.ADVICE
)
def shortest_span(facts: Facts, shaft: Shaft) -> Outcome | None:
    engine = driving(facts, shaft)
    if shaft.flexible_coupling or not needed(engine.flexible_mounts, engine, "flexible_mounts"):
        return None
    if needed(shaft.stern_bearing, shaft, "stern_bearing") != "rubber":
        return None
    C = named("C", 6000, "", "factor for an engine on elastic mounts", reading=LEAST_SPAN)
    d = as_built(facts, stated(shaft, "diameter_mm", "d"), GAUGED_SHAFT, shaft, "d", load=True)
    return at_least(named("l", min(_spans(shaft)), "mm", "shortest span"), _span_limit(shaft, C, d))


def _bearing(shaft: Shaft) -> tuple[float, float | None, float]:
    return _BEARINGS[needed(shaft.stern_bearing, shaft, "stern_bearing")]


@rules.add("3.C.2.5", "Stern bearing pressure", Measure("bearing-pressure", "MPa"), _in_stern_tubes, level=Level.ADVICE)
def bearing_pressure(facts: Facts, shaft: Shaft) -> Outcome:
    area = _diameter(facts, shaft) * stated(shaft, "stern_bearing_length_mm", "l")
    p = named("p", stated(shaft, "stern_bearing_load_n", "F") / area, "MPa", "pressure on the projected area")
    return at_most(p, _bearing(shaft)[0])


@rules.add("3.C.2.5", "Stern bearing speed", Measure("bearing-speed", "m/s"), _in_stern_tubes, level=Level.ADVICE)
def bearing_speed(facts: Facts, shaft: Shaft) -> Outcome | None:
    if (limit := _bearing(shaft)[1]) is None:
        return None
    v = named("v", math.pi * stated(shaft, "diameter_mm", "d") * _speed(shaft) / 60_000, "m/s", "surface speed")
    reading = LOWER_FIGURE if shaft.stern_bearing == "greased" else None
    return at_most(v, named("v_max", limit, "m/s", "greatest surface speed", reading=reading))


@rules.add("3.C.2.5", "Stern bearing play", Measure("bearing-clearance", "mm"), _in_stern_tubes, level=Level.ADVICE)
def bearing_clearance(facts: Facts, shaft: Shaft) -> Outcome:
    s_L = named("s_L", _bearing(shaft)[2], "mm", "usual clearance", reading=ABOUT)
    return between(stated(shaft, "stern_bearing_clearance_mm", "s"), 0.9 * s_L, 1.1 * s_L)


rules.choice(
    "3.C.2.6",
    "Hub on a shaft that can rust is sealed",
    each_of("shafts", lambda shaft: shaft.metal in _CORRODING),
    "hub_sealed",
)


@rules.add("3.C.3.2", "Propeller is of a preferred metal", Measure("propeller"), shafts, level=Level.ADVICE)
def propeller_metal(facts: Facts, shaft: Shaft) -> Outcome:
    made_of, on_a_leg = needed(shaft.propeller, shaft, "propeller"), shaft not in _in_stern_tubes(facts.design)
    preferred = made_of in ("brass", "nickel-aluminium-bronze") or (on_a_leg and made_of == "aluminium")
    return holds(preferred, f"It is of {made_of}. The book prefers a copper alloy, or aluminium on a drive leg.")


@rules.add("3.C.5", "Flexible coupling carries the torque", Measure("coupling-torque", "N·m"), shafts)
def coupling_torque(facts: Facts, shaft: Shaft) -> Outcome | None:
    if not needed(shaft.flexible_coupling, shaft, "flexible_coupling"):
        return None
    T = named("T", 30_000 * power_of(driving(facts, shaft)) / (math.pi * _speed(shaft)), "N·m", "torque at full power")
    return at_least(stated(shaft, "coupling_torque_n_m", "T_c", "torque that the maker allows"), T)


def _fatigue_factor(shaft: Shaft) -> Quantity:
    metal, sealed = needed(shaft.metal, shaft, "metal"), needed(shaft.hub_sealed, shaft, "hub_sealed")
    if_sealed, if_open = {"carbon-steel": (0.6, 0.6), "protected-steel": (0.8, 0.6)}.get(metal, (1.0, 0.8))
    C_K = if_sealed if sealed else if_open
    return named("C_K", C_K, "", f"fatigue factor for {metal} with {'a sealed' if sealed else 'an open'} hub")


@rules.add("3.C.6.3.1", "Torsional vibration in the shaft", Measure("vibration-stress", "MPa"), shafts)
def vibration_stress(facts: Facts, shaft: Shaft) -> Outcome:
    peaks, C_K = needed(shaft.vibration, shaft, "vibration", hint="from the calculation"), _fatigue_factor(shaft)

    def at(ratio: float, stress: float) -> Outcome:
        tau_w = named("τ_w", (59 - 39 * named("λ", ratio, "", "speed ratio")) * C_K, "MPa", "permitted stress")
        return at_most(named("τ", stress, "MPa", "alternating stress", source=f"vibration of {shaft.place}"), tau_w)

    return worst(*(at(peak.speed_ratio, peak.stress_mpa) for peak in peaks))


def _behind_gears(design: Design) -> list[Shaft]:
    return [each for each in design.shafts if not ((engine := design.engine_of(each)) and engine.gearbox == "none")]


rules.bound("3.C.6.3.2", "Torsional vibration in the gear", _behind_gears, "gear_vibration_percent", high=30)
