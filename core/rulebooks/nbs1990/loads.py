"""C21: the design pressure on any member, whatever its material, and the particulars that the formulas share."""

from hullbook.core.rulebooks.nbs1990 import readings
from hullbook.core.rulebooks.nbs1990.inputs import member_inputs, settings
from hullbook.core.rulebooks.nbs1990.members import BOTTOM_FRAMES, SIDE_FRAMES, Region
from hullbook.core.rulekit import (
    Craft,
    Facts,
    Member,
    Missing,
    OutOfScope,
    Quantity,
    Stiffener,
    given,
    greatest,
    named,
    shared,
    sqrt,
)
from hullbook.core.systems.mass import displacement


def overall_length(craft: Craft) -> Quantity:
    if craft.overall_length_m:
        return given(craft, "overall_length_m", "Loa", "overall length")
    note = "Taken as the hull length, as the design gives no overall_length_m."
    return named("Loa", given(craft, "hull_length_m", "L_H", "hull length"), "m", "overall length", note=note)


@shared
def length(facts: Facts) -> Quantity:
    """Loa, for a boat that the scantling chapters reach."""
    craft = facts.design.craft
    if craft.unusual_form:
        raise OutOfScope("The scantlings are for conventional boats. This one needs direct calculation.")
    if (Loa := overall_length(craft)) > 15:
        raise OutOfScope("The scantlings end at 15 m overall. A longer boat needs direct calculation.")
    return Loa


@shared
def top_speed(facts: Facts) -> Quantity:
    return given(facts.design.craft, "speed_kn", "V_top", "top speed")


@shared
def speed(facts: Facts) -> Quantity:
    """V for the formulas."""
    slow = (facts.design.craft.speed_kn or 0) < 10
    reading = readings.LEAST_SPEED if slow else None
    return named("V", greatest(top_speed(facts), 10), "kn", "design speed", clause="C21.1.2", reading=reading)


@shared
def simplified_length(facts: Facts) -> Quantity:
    """Loa, for a boat that may use the tables of C18 to C20."""
    Loa, cure = length(facts), 'Set method = "calculated" in [rules.nbs-1990].'
    if top_speed(facts) > 15:
        raise OutOfScope(f"The simplified tables end at 15 kn. {cure}")
    if facts.design.craft.in_ice:
        raise OutOfScope(f"Ice strengthening builds on C22 to C25, not on the simplified tables. {cure}")
    return Loa


@shared
def sea_pressure(facts: Facts) -> Quantity:
    hint = "read it from the figure in C21 1.2, for the overall length and at least 10 kn"
    return given(settings(facts), "sea_pressure_mpa", "p_sea", "greatest sea load", hint=hint)


@shared
def sea_load_height(facts: Facts) -> Quantity:
    """1.4 F, where F is the rule freeboard of an open boat, not the actual one."""
    craft = facts.design.craft
    mass, B = displacement(facts), given(craft, "beam_m", "B", "beam")
    F = named("F", greatest(3.2 * mass / (1000 * length(facts) * B), 0.5), "m", "rule freeboard", clause="C3.2.1")
    return named("h_sea", 1.4 * F, "m", "height that the sea load reaches", clause="C21.1.4")


def height(facts: Facts, member: Member) -> Quantity:
    """Above the load waterline."""
    craft = facts.design.craft
    if member.above_waterline_m is not None or None in (member.below_deck_m, craft.depth_m, craft.draught_m):
        return given(member, "above_waterline_m", "h", "height above the waterline")
    freeboard = given(craft, "depth_m", "D", "depth") - given(craft, "draught_m", "T", "draught")
    h = freeboard - given(member, "below_deck_m", "h_d", "depth below the deck edge")
    return named("h", h, "m", "height above the waterline", note="The design gives no above_waterline_m.")


def _load_factor(facts: Facts, member: Member, key: str, symbol: str, clause: str) -> Quantity:
    inputs = member_inputs(facts, member)
    if getattr(inputs, key) is None and settings(facts).full_sea_pressure:
        return named(symbol, 1, "", "load factor", source="full_sea_pressure", reading=readings.FULL_PRESSURE)
    hint = f"read it from the figure in {clause}, or set full_sea_pressure = true in [rules.nbs-1990] to take 1"
    return given(inputs, key, symbol, "load factor", hint=hint)


def _bottom(facts: Facts, member: Member) -> list[Quantity]:
    craft, k_l = facts.design.craft, _load_factor(facts, member, "kl", "k_l", "C21 1.3")
    if (craft.deadrise_deg or 0) < 12 and top_speed(facts) / sqrt(length(facts)) > 6:
        if craft.deadrise_deg is not None:
            note = "A fast boat with under 12° of deadrise takes the whole load along its length."
            k_l = named("k_l", 1, "", "load factor", clause="C21.1.3", note=note)
        elif k_l < 1:
            k_l = given(craft, "deadrise_deg", "β", "deadrise", hint="so fast a boat needs 12° for a kl under 1")
    return [k_l * sea_pressure(facts)]


def _side(facts: Facts, member: Member) -> list[Quantity]:
    reach, k_t = sea_load_height(facts), _load_factor(facts, member, "kt", "k_t", "C21 1.4")
    falling = k_t * (reach - greatest(height(facts, member), 0)) * sea_pressure(facts) / reach
    return [falling, 0.3 * sea_pressure(facts)]


def _wall(facts: Facts, member: Member) -> list[Quantity]:
    return [0.2 * sea_pressure(facts)] if facts.design.craft.deck == "decked" else _side(facts, member)


def _roof(facts: Facts, member: Member) -> list[Quantity]:
    return [0.01 + 0.002 * length(facts) + 0.06 * sea_pressure(facts)]


def _deck(facts: Facts, member: Member) -> list[Quantity]:
    craft = facts.design.craft
    stated = craft.extra_deck_load_kn_m2
    if stated == 0 and settings(facts).deck_load_kg:
        raise Missing("The design has a deck_load_kg, but its extra_deck_load_kn_m2 is 0. Give that load per m² too.")
    if stated == 0 or (stated is None and (not craft.is_commercial or settings(facts).deck_load_kg == 0)):
        return _roof(facts, member)
    cargo = given(craft, "extra_deck_load_kn_m2", "q", "gear and cargo on deck", hint="0 if there is none")
    g = named("g", cargo / 9.81, "t/m2", "deck cargo", reading=readings.CARGO_LOAD)
    return [*_roof(facts, member), 0.08 * g]


def _tank(member: Member) -> list[Quantity]:
    if member.tank_head_m is None:
        return []
    head = given(member, "tank_head_m", "h_t", "head in the tank")
    return [named("p_tank", 0.00981 * head, "MPa", "pressure of that head", reading=readings.TANK_LOAD)]


_LOADS = {
    Region.BOTTOM: _bottom,
    Region.SIDE: _side,
    Region.BULWARK: _side,
    Region.WALL: _wall,
    Region.ROOF: _roof,
    Region.DECK: _deck,
}


@shared
def pressure(facts: Facts, member: Member, region: Region) -> Quantity:
    """p in N/mm². `region` is usually `region_of(member)`."""
    p_min = named("p_min", 0.003 * length(facts), "MPa", "least load", clause="C21.1.6", reading=readings.LEAST_LOAD)
    loads = (_LOADS[region](facts, member) if region is not Region.BULKHEAD else []) + _tank(member)
    return named("p", greatest(*loads, p_min), "MPa", f"design load on the {region}", clause="C21.1")


def span(stiffener: Stiffener) -> Quantity:
    """l in mm. That of a transverse frame allows for its camber and the turn of the bilge (C22 14.3, C23 7.4)."""
    straight = 1000 * given(stiffener, "span_m", "l_0", "unsupported length")
    if stiffener.kind in BOTTOM_FRAMES and stiffener.bilge_radius_mm is None:
        return straight + given(stiffener, "bilge_radius_mm", "R", "bilge radius", hint="0 at a hard chine")
    if stiffener.kind not in (*BOTTOM_FRAMES, *SIDE_FRAMES) or not (stiffener.camber_mm or stiffener.bilge_radius_mm):
        return named("l", straight, "mm", "span")
    curved = straight
    if stiffener.camber_mm:
        curved -= 3 * given(stiffener, "camber_mm", "c", "camber")
    if stiffener.bilge_radius_mm:
        curved += 0.3 * given(stiffener, "bilge_radius_mm", "R", "bilge radius")
    if curved <= 0:
        raise OutOfScope("So much camber leaves the frame no rule length. Check camber_mm, or calculate directly.")
    return named("l", curved, "mm", "rule length of the frame", reading=readings.FRAME_LENGTH)


def bending_load(facts: Facts, stiffener: Stiffener, region: Region) -> Quantity:
    """s · p · l² in N·mm, which every modulus formula multiplies."""
    return given(stiffener, "spacing_mm", "s", "spacing") * pressure(facts, stiffener, region) * span(stiffener) ** 2
