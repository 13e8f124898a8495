"""1.A.3.4 to 1.A.3.6: tiller or quadrant, steering cables and the emergency tiller."""

from collections.abc import Callable
from functools import partial
from math import pi

from hullbook.core.rulebooks.gl2003.equipment import readings
from hullbook.core.rulebooks.gl2003.equipment.metals import factor_of
from hullbook.core.rulebooks.gl2003.equipment.rudder_loads import torque, torsion_diameter
from hullbook.core.rulekit import (
    Design,
    Facts,
    Measure,
    Missing,
    Outcome,
    Quantity,
    Rules,
    Selector,
    at_least,
    at_most,
    given,
    is_extended,
    named,
    needed,
    sqrt,
    where,
)
from hullbook.core.systems.equipment.built import force, is_steered_remotely, solid_diameter, stocked_rudders, yield_of
from hullbook.core.systems.equipment.rudders import Arm, EmergencyTiller, Rudder, Tiller

rules = Rules()


def _tiller(rudder: Rudder) -> Tiller:
    return needed(rudder.tiller, rudder, "tiller")


def _emergency(rudder: Rudder) -> EmergencyTiller:
    return needed(rudder.emergency_tiller, rudder, "emergency_tiller", hint="remote steering needs one")


def _with_tiller(condition: Callable[[Tiller], object] = lambda tiller: True) -> Selector[Rudder]:
    return where(stocked_rudders, lambda rudder: rudder.tiller and condition(rudder.tiller))


_without_tiller = where(stocked_rudders, lambda rudder: not rudder.tiller)


@rules.add("1.A.3.4", "The tiller is described", Measure("described"), _without_tiller, slug="tiller", hulls_only=True)
def tiller_described(facts: Facts, rudder: Rudder) -> None:
    if is_extended(facts):
        raise Missing(f"Add tiller to {rudder.place} in the design, as the supervision is extended.")


@rules.add("1.A.3.4", "Tiller hub", Measure("hub-diameter", "mm"), _with_tiller())
def hub(facts: Facts, rudder: Rudder) -> Outcome:
    d = 1.9 * torsion_diameter(facts, rudder) * sqrt(factor_of(_tiller(rudder), ",hub"))
    return at_least(
        given(_tiller(rudder), "hub_mm", "d_hub", "outside diameter"), named("d", d, "mm", "least diameter")
    )


_split = _with_tiller(lambda tiller: tiller.split)


def _bolts(rudder: Rudder) -> Quantity:
    return given(_tiller(rudder), "bolts_each_side", "n", "bolts on each side")


@rules.add("1.A.3.4", "Bolts on each side of a split hub", Measure("hub-bolts"), _split)
def hub_bolts(facts: Facts, rudder: Rudder) -> Outcome:
    return at_least(_bolts(rudder), 2)


@rules.add("1.A.3.4", "Root area of the hub's bolts", Measure("hub-bolt-area", "cm2"), _split)
def hub_bolt_area(facts: Facts, rudder: Rudder) -> Outcome:
    tiller = _tiller(rudder)
    area = 2 * _bolts(rudder) * pi / 4 * given(tiller, "bolt_root_mm", "d_r", "root diameter") ** 2 / 100
    f = 0.22 * torsion_diameter(facts, rudder) ** 3 / given(tiller, "bolt_offset_mm", "e", "offset of the bolts") / 100
    return at_least(
        named("A", area, "cm2", "root area", reading=readings.HUB_BOLTS), named("f", f, "cm2", "least area")
    )


def _radius(arm: Arm) -> Quantity:
    return named("e'", given(arm, "length_mm", "l", "length of the arm") / 1000, "m", "radius of the steering force")


def _arm_stress(arm: Arm, moment: Quantity) -> Outcome:
    bending = named("σ_b", moment / given(arm, "modulus_cm3", "W", "section modulus"), "MPa", "bending stress")
    shear = named("τ", moment / _radius(arm) / given(arm, "area_mm2", "A_arm", "section"), "MPa", "shear stress")
    stress = named("σ_v", sqrt(bending**2 + 3 * shear**2), "MPa", "equivalent stress")
    return at_most(stress, named("σ_max", 0.35 * yield_of(arm), "MPa", "permissible stress"))


@rules.add("1.A.3.4", "Stress in the tiller arm", Measure("tiller-stress", "MPa"), _with_tiller())
def tiller_stress(facts: Facts, rudder: Rudder) -> Outcome:
    return _arm_stress(_tiller(rudder), torque(facts, rudder))


_cabled = _with_tiller(lambda tiller: tiller.worked_by in ("cable", None))


@rules.add("1.A.3.5", "Steering cable", Measure("steering-cable", "N"), _cabled)
def cable(facts: Facts, rudder: Rudder) -> Outcome:
    needed(_tiller(rudder).worked_by, _tiller(rudder), "worked_by", hint='"hand", "cable", "rod" or "ram"')
    P_s = named("P_s", torque(facts, rudder) * 4 / _radius(_tiller(rudder)), "N", "least breaking strength")
    return at_least(force(_tiller(rudder), "cable_breaking_n", "P", "breaking strength"), P_s)


def _with_emergency(design: Design) -> list[Rudder]:
    """With twin rudders, one that takes an emergency tiller will do."""
    fitted = [rudder for rudder in stocked_rudders(design) if rudder.emergency_tiller]
    return fitted or (stocked_rudders(design)[:1] if is_steered_remotely(design) else [])


@rules.add("1.A.3.6", "Stress in the emergency tiller", Measure("emergency-tiller-stress", "MPa"), _with_emergency)
def emergency_stress(facts: Facts, rudder: Rudder) -> Outcome:
    moment = named("Q_E", 0.75 * torque(facts, rudder), "N·m", "emergency torque", reading=readings.EMERGENCY_STRESS)
    return _arm_stress(_emergency(rudder), moment)


def stock_end(key: str, share: float, facts: Facts, rudder: Rudder) -> Outcome:
    size = given(_emergency(rudder), key, "s", "size")
    required = named("s_min", share * torsion_diameter(facts, rudder), "mm", "least size")
    return at_least(size if key == "square_height_mm" else solid_diameter(rudder, size), required)


for _clause, _title, _slug, _key, _share in (
    ("1.A.3.3.1", "Stock up to the emergency tiller", "emergency-stock", "stock_mm", 0.9),
    ("1.A.3.6", "Square for the emergency tiller", "square-width", "square_mm", 0.87),
    ("1.A.3.6", "Height of that square", "square-height", "square_height_mm", 0.8),
):
    rules.add(_clause, _title, Measure(_slug, "mm"), _with_emergency)(partial(stock_end, _key, _share))
