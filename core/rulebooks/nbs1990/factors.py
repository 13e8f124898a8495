"""Corrections that all materials share: a panel's shape (C22 4, C23 2, C24 2), fishing (C30 14) and ice (C33 2)."""

from hullbook.core.rulebooks.nbs1990 import readings
from hullbook.core.rulebooks.nbs1990.inputs import member_inputs, panel_inputs
from hullbook.core.rulebooks.nbs1990.loads import height, length
from hullbook.core.rulebooks.nbs1990.members import Region, region_of
from hullbook.core.rulekit import (
    CraftType,
    Facts,
    Panel,
    Quantity,
    Stiffener,
    StiffenerKind,
    Unknown,
    clamp,
    given,
    greatest,
    least,
    named,
)
from hullbook.core.systems.mass import lightweight

_FISHING = {Region.BOTTOM: 1.05, Region.SIDE: 1.05, Region.DECK: 1.15, Region.WALL: 1.10, Region.ROOF: 1.10}
_IN_ICE = "The member is taken to lie in the ice area."


def short_side(panel: Panel) -> Quantity:
    return given(panel, "short_side_mm", "s", "short side")


def aspect_factor(panel: Panel) -> Quantity:
    if panel.long_side_mm is None:
        return named("f2", 1, "", "aspect factor", note="No credit, as the design gives no long_side_mm.")
    ratio = given(panel, "long_side_mm", "a", "long side") / short_side(panel)
    return named("f2", least(0.6 + 0.2 * ratio, 1), "", "aspect factor")


def curvature_factor(panel: Panel, slope: float, lowest: float) -> Quantity:
    if not panel.camber_mm:
        return named("f3", 1, "", "curvature factor", note="The panel is taken as flat.")
    camber = given(panel, "camber_mm", "c", "camber")
    return named("f3", greatest(1 - slope * camber / short_side(panel), lowest), "", "curvature factor")


def width_factor(facts: Facts, panel: Panel) -> Quantity:
    inputs = panel_inputs(facts, panel)
    if inputs.stiffener_width_mm is None:
        return named("f4", 1, "", "stiffener width factor", note="No credit is taken for wide stiffeners.")
    k = given(inputs, "stiffener_width_mm", "k", "width of the stiffeners")
    return named("f4", clamp(1.1 - k / short_side(panel), 0.7, 1), "", "stiffener width factor")


def for_fishing(facts: Facts, region: Region, value: Quantity) -> Quantity:
    if facts.design.craft.type is not CraftType.FISHING_BOAT or region not in _FISHING:
        return value
    return value * named("k_fish", _FISHING[region], "", "fishing factor", clause="C30.14.1", reading=readings.FISHING)


def in_ice_area(facts: Facts, member: Panel | Stiffener) -> bool:
    """All of the shell, but for what the design says is clear of the ice and C33 1 does not plainly include."""
    region = region_of(member)
    if not facts.design.craft.in_ice or region not in (Region.BOTTOM, Region.SIDE):
        return False
    if not member_inputs(facts, member).clear_of_ice:
        return True
    h = height(facts, member)
    if not isinstance(h, Unknown) and -0.3 <= h <= 0.3:
        return True
    if region is Region.SIDE:
        return False
    bow = facts.design.craft.hull_length_m or length(facts)
    return given(member, "position_m", "x", "position") >= bow - 0.2 * length(facts)


def service_thickness(facts: Facts, panel: Panel, basic: Quantity) -> Quantity:
    """The thickness to require, in mm, from that of C22 to C25."""
    t = for_fishing(facts, region_of(panel), basic)
    if in_ice_area(facts, panel):
        t = named("t_ice", 1.3 * t + 1.5, "mm", "thickness in ice", clause="C33.2.4", note=_IN_ICE)
    return named("t_req", t, "mm", "required thickness")


def service_modulus(facts: Facts, stiffener: Stiffener, basic_mm3: Quantity) -> Quantity:
    """The modulus to require, in cm³, from that of C22 to C25 in mm³."""
    W = for_fishing(facts, region_of(stiffener), named("W_0", basic_mm3, "mm3", "modulus by the formula"))
    if stiffener.kind is StiffenerKind.KEEL and facts.design.craft.in_ice:
        W *= named("k_ice", 2, "", "ice factor for the keel", clause="C33.2.2")
    elif in_ice_area(facts, stiffener):
        W *= named("k_ice", 1.5, "", "ice factor for frames", clause="C33.2.5", note=_IN_ICE)
    return named("W_req", W / 1000, "cm3", "required section modulus")


def keel_modulus(facts: Facts, keel: Stiffener, coefficient: Quantity) -> Quantity:
    return service_modulus(facts, keel, coefficient * lightweight(facts) * length(facts))
