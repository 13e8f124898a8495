"""1.A.3.2 and 1.A.3.3.1: the rudder's force and torque, and the stock diameters that follow."""

from itertools import pairwise

from hullbook.core.rulebooks.gl2003.equipment import readings
from hullbook.core.rulebooks.gl2003.equipment.inputs import rudder_inputs
from hullbook.core.rulebooks.gl2003.equipment.metals import factor, tensile_of
from hullbook.core.rulebooks.gl2003.loads import speed_cap
from hullbook.core.rulebooks.gl2003.scope import length, speed, waterline_length
from hullbook.core.rulekit import (
    CraftType,
    Facts,
    Missing,
    OutOfScope,
    Quantity,
    Trial,
    Unknown,
    clamp,
    given,
    greatest,
    named,
    needed,
    shared,
    sqrt,
)
from hullbook.core.systems.equipment.built import stock_yield, stocked_rudders
from hullbook.core.systems.equipment.rudders import Rudder
from hullbook.core.systems.limits import as_built

STOCK_TENSILE = Trial("stock-tensile", "Certified tensile strength of the stock", "MPa", (100, 1600), stocked_rudders)

# Table 1.4, from Λ = 0.5 in steps of 0.25
_KAPPA_1 = (0.66, 0.83, 1.00, 1.12, 1.21, 1.29, 1.36, 1.41, 1.45, 1.48, 1.50, 1.52, 1.53)
# Table 1.5; every other type takes 1.2
_KAPPA_2 = {CraftType.MOTORSAILER: 1.1, CraftType.KEEL_BOAT: 1.0}
_FIGURES = {"spade": "Fig. 1.6", "semi-spade": "Fig. 1.7"}


def _from_figure(facts: Facts, rudder: Rudder, key: str, symbol: str, meaning: str) -> Quantity:
    hint = f"{symbol} in {_FIGURES.get(rudder.kind, 'Figs. 1.3 to 1.5')}"
    return given(rudder_inputs(facts, rudder), key, symbol, meaning, hint=hint)


def _area(rudder: Rudder) -> Quantity:
    return given(rudder, "area_m2", "A", "area of the blade")


def _speed(facts: Facts) -> Quantity:
    kind = facts.design.craft.type
    is_sailed = not facts.design.craft.is_motor and kind is not CraftType.MOTORSAILER
    lowest = named("v_0,min", (3 if is_sailed else 2.4) * sqrt(waterline_length(facts)), "kn", "least design speed")
    is_listed = is_sailed or kind in (CraftType.MOTORSAILER, CraftType.MOTOR_YACHT)
    reading = None if is_listed or speed(facts) >= lowest else readings.LEAST_SPEED
    return named("v_0", clamp(speed(facts), lowest, speed_cap(facts)), "kn", "design speed", reading=reading)


def _aspect_factor(facts: Facts, rudder: Rudder) -> Quantity:
    area, inputs = _area(rudder), rudder_inputs(facts, rudder)
    if inputs.skeg_m2:
        area = named("A_0", area + given(inputs, "skeg_m2", "A_s", "effective skeg"), "m2", "effective area")
    ratio = named("Λ", given(rudder, "height_m", "b", "mean height") ** 2 / area, "", "aspect ratio")
    if isinstance(ratio, Unknown):
        return ratio
    meaning, within = "aspect ratio factor, Table 1.4", clamp(ratio, 0.5, 3.5)
    row = min(int((within.value - 0.5) / 0.25), len(_KAPPA_1) - 2)
    low, high = list(pairwise(_KAPPA_1))[row]
    value = low + (Quantity(high) - low) * (within - (0.5 + 0.25 * row)) / 0.25
    return named("κ_1", value, "", meaning, reading=None if 0.5 <= ratio <= 3.5 else readings.ASPECT_ENDS)


def _type_factor(facts: Facts, rudder: Rudder) -> Quantity:
    kind, flat = facts.design.craft.type, rudder_inputs(facts, rudder).flat_afterbody
    value, note = _KAPPA_2.get(kind, 1.2), ""
    if kind is CraftType.SAILING_YACHT and flat is None:
        note = "The afterbody is taken as flat, as the design gives no flat_afterbody."
    elif kind is CraftType.SAILING_YACHT and not flat:
        value = 1.0
    return named("κ_2", value, "", "factor for the type of craft, Table 1.5", note=note)


@shared
def rudder_force(facts: Facts, rudder: Rudder) -> Quantity:
    L = length(facts)
    C_H = named("C_H", 132 if facts.design.craft.is_commercial else 100 if L > 20 else 93, "", "by Table 1.5")
    force = _aspect_factor(facts, rudder) * _type_factor(facts, rudder) * C_H * _speed(facts) ** 2 * _area(rudder)
    return named("C_R", force, "N", "rudder force", clause="1.A.3.2.1")


@shared
def _lever(facts: Facts, rudder: Rudder) -> Quantity:
    x_c = _from_figure(facts, rudder, "xc_m", "x_c", "centre of pressure")
    f = _from_figure(facts, rudder, "f_m", "f", "offset of the axis")
    inputs = rudder_inputs(facts, rudder)
    is_ahead = inputs.f_m and needed(inputs.axis_ahead, inputs, "axis_ahead", hint="true if f lies outside the blade")
    r = x_c + f if is_ahead else x_c - f
    if not isinstance(r, Unknown) and r.value <= 0:
        raise OutOfScope("The centre of pressure is not aft of the stock. Check xc_m and f_m, or calculate directly.")
    return named("r", greatest(r, _from_figure(facts, rudder, "r_min_m", "r_min", "least lever")), "m", "lever")


@shared
def torque(facts: Facts, rudder: Rudder) -> Quantity:
    return named("Q_R", rudder_force(facts, rudder) * _lever(facts, rudder), "N·m", "torque", clause="1.A.3.2.2")


@shared
def torsion_diameter(facts: Facts, rudder: Rudder) -> Quantity:
    tensile = as_built(facts, tensile_of(rudder.stock), STOCK_TENSILE, rudder, "R_m")
    k = factor(stock_yield(facts, rudder, "R_eH"), tensile)
    D_t = 3.8 * (k * torque(facts, rudder)) ** (1 / 3)
    return named("D_t", D_t, "mm", "stock diameter for torsion", clause="1.A.3.3.1")


def _bending_factor(facts: Facts, rudder: Rudder) -> Quantity:
    if rudder.kind != "spade" and rudder_inputs(facts, rudder).no_bending:
        return named("κ_3", 1, "", "bending factor", note="The design claims proof that the stock takes no bending.")
    t = _from_figure(facts, rudder, "stock_lever_m", "t_2" if rudder.kind in _FIGURES else "t_1", "bending lever")
    ratio = (t / _lever(facts, rudder)) ** 2
    if rudder.kind == "semi-spade":
        share = _from_figure(facts, rudder, "a2_m2", "A_2", "part of the blade") / _area(rudder)
        if not isinstance(share, Unknown) and share > 1:
            raise Missing(f"a2_m2 is more than the whole area_m2 of {rudder.place}. Correct one of them.")
        ratio = share**2 * ratio
    bending = 4 * ratio / 3 if rudder.kind in _FIGURES else ratio / 12
    reading = None if rudder.kind == "spade" else readings.RUDDER_FIGURES
    return named("κ_3", (1 + bending) ** (1 / 6), "", "bending factor", reading=reading)


@shared
def bending_diameter(facts: Facts, rudder: Rudder) -> Quantity:
    D_v = torsion_diameter(facts, rudder) * _bending_factor(facts, rudder)
    return named("D_v", D_v, "mm", "stock diameter with bending", clause="1.A.3.3.1")


@shared
def bearing_forces(facts: Facts, rudder: Rudder) -> tuple[Quantity, Quantity]:
    """On the lower bearing and on the upper."""

    def lever(key: str, symbol: str) -> Quantity:
        return given(rudder_inputs(facts, rudder), key, symbol, "lever", hint=f"{symbol} in the figures of 1.A.3.3.6")

    C_R, a = rudder_force(facts, rudder), lever("a_m", "a")
    if rudder.kind in _FIGURES:
        B_2 = named("B_2", C_R * lever("t_m", "t") / a, "N", "force on the upper bearing")
        return named("B_1", B_2 + C_R, "N", "force on the lower bearing"), B_2
    t_1, t_2 = lever("t1_m", "t_1"), lever("t2_m", "t_2")
    if not isinstance(borne := (t_1 + t_2) / a, Unknown) and borne < 1:
        raise Missing(f"t1_m and t2_m of {rudder.place} add up to less than a_m, so force goes missing. Correct them.")
    return (
        named("B_1", C_R * t_2 / a, "N", "force on the lower bearing"),
        named("B_2", C_R * t_1 / a, "N", "force on the upper bearing"),
    )
