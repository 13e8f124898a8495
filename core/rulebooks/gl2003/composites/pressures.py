"""1.C.6: the design pressures. They have their own factor for the category, so none comes from 1.A.1.2.2."""

from hullbook.core.rulebooks.gl2003.composites import readings
from hullbook.core.rulebooks.gl2003.composites.inputs import panel_inputs, settings
from hullbook.core.rulebooks.gl2003.composites.subjects import own_load, sort_of
from hullbook.core.rulebooks.gl2003.loads import shell_area, with_working_load
from hullbook.core.rulebooks.gl2003.scope import category, displacement, length, speed, waterline_length
from hullbook.core.rulebooks.gl2003.tables import spacing, span
from hullbook.core.rulekit import (
    Facts,
    OutOfScope,
    Panel,
    Quantity,
    Stiffener,
    StiffenerKind as Kind,
    Unknown,
    Zone,
    clamp,
    given,
    greatest,
    least,
    named,
    shared,
    sqrt,
)

KN_M2 = "kN/m2"
_CATEGORY_FACTOR = {"I": 1.0, "II": 0.95, "III": 0.85, "IV": 0.7, "V": 0.7}


def _f_oc(facts: Facts) -> Quantity:
    return named("f_oc", _CATEGORY_FACTOR[category(facts)], "", f"factor for category {category(facts)}, Table 1.21")


def _beam(facts: Facts) -> Quantity:
    return given(facts.design.craft, "waterline_beam_m", "B_WL", "waterline beam")


def _depth(facts: Facts) -> Quantity:
    return given(facts.design.craft, "depth_m", "H", "depth")


def _canoe_draught(facts: Facts) -> Quantity:
    return given(settings(facts), "canoe_draught_m", "T_c", "draught without the keel")


@shared
def _loaded_draught(facts: Facts) -> Quantity:
    draught = greatest(_canoe_draught(facts), 0.062 * waterline_length(facts) - 0.26)
    return named("T_c'", draught, "m", "canoe draught for the pressures")


@shared
def _speed(facts: Facts) -> Quantity:
    if facts.design.craft.is_motor:
        return speed(facts)
    return named("v'", greatest(speed(facts), 3 * sqrt(waterline_length(facts))), "kn", "speed of a sailing craft")


@shared
def _base_impact(facts: Facts) -> Quantity:
    L_WL, B_WL, D = waterline_length(facts), _beam(facts), displacement(facts)
    deadrise = given(facts.design.craft, "deadrise_deg", "β", "deadrise")
    beta = named("β'", clamp(deadrise, 10, 30), "°", "deadrise within its limits")
    load = 0.00013 * (_f_oc(facts) * L_WL / (10 * B_WL) + 0.084) * (50 - beta) * _speed(facts) ** 2 * B_WL**2 / D
    n_cg = named("n_cg", least(load, 4), "g", "dynamic load factor", clause="1.C.6.1.2")
    return named("P_b1,base", 100 * D / (L_WL * B_WL) * (1 + n_cg), KN_M2, "impact pressure before distribution")


def lengthwise(facts: Facts, member: Panel | Stiffener) -> Quantity:
    L_WL, x = waterline_length(facts), given(member, "position_m", "x", "position")
    note = "Measured from the aft end of the hull, as the design gives no aft_overhang_m."
    if settings(facts).aft_overhang_m is not None:
        x, note = x - given(settings(facts), "aft_overhang_m", "x_0", "aft overhang"), ""
    x_L = named("x_L", x / L_WL, "", "position along the waterline", note=note)
    q = named("q'", _speed(facts) / sqrt(L_WL), "", "speed to length ratio")
    lowest = named("k_L,min", 0.13 * (0.35 * q + 4.14), "", "least lengthwise factor")
    k_L = least(greatest(0.13 * (1.4 * x_L * (10 - q) + 0.706 * q + 0.64), lowest), 1)
    reading = readings.LENGTHWISE if not isinstance(lowest, Unknown) and lowest > 1 else None
    return named("k_L", k_L, "", "lengthwise factor", clause="1.C.6.1.3", reading=reading)


def _design_area(member: Panel | Stiffener) -> Quantity:
    if isinstance(member, Panel):
        b = given(member, "short_side_mm", "b", "short side of the panel")
        area = least(b * given(member, "long_side_mm", "l", "long side of the panel"), 2.5 * b**2) / 1_000_000
    else:
        area = greatest(span(member) * spacing(member) / 1000, 0.33 * span(member) ** 2)
    return named("A_d", area, "m2", "design area", clause="1.C.6.1.6")


@shared
def _spread(facts: Facts, member: Panel | Stiffener) -> Quantity:
    """k_ar · k_L."""
    A_r = named("A_r", 0.45 * waterline_length(facts) * _beam(facts), "m2", "reference area", clause="1.C.6.1.5")
    u = named("u", 100 * _design_area(member) / A_r, "", "share of the reference area")
    middle, swing = (0.455, 0.35) if facts.design.craft.is_motor else (0.673, 0.52)
    k_ar = greatest(middle - swing * (u**0.75 - 1.7) / (u**0.75 + 1.7), 0.4)
    k_ar = named("k_ar", k_ar, "", "area factor", clause="1.C.6.1.4", reading=readings.AREA)
    return k_ar * lengthwise(facts, member)


def _bottom(facts: Facts, member: Panel | Stiffener) -> Quantity:
    head = 11.76 * (3 * _loaded_draught(facts) + 0.23 * waterline_length(facts))
    pressures = (
        named("P_b1", _base_impact(facts) * _spread(facts, member), KN_M2, "impact pressure", clause="1.C.6.1.1"),
        named("P_b2", head * _spread(facts, member) * _f_oc(facts), KN_M2, "displacement pressure", clause="1.C.6.2"),
        named("P_b2,min", 10 * _depth(facts), KN_M2, "least bottom pressure"),
    )
    return named("P_b", greatest(*pressures), KN_M2, "bottom pressure", clause="1.C.6.1")


def _upward(facts: Facts, member: Panel | Stiffener) -> Quantity:
    if member.above_waterline_m is None:
        note = "Taken at the foot of the side, as the design gives no above_waterline_m."
        return named("k_v", 1, "", "height factor", clause="1.C.6.4.1", note=note)
    side = named("h_s", _depth(facts) - _canoe_draught(facts) - 0.15, "m", "height of the side")
    if side <= 0:
        raise OutOfScope("The deck is no more than 150 mm above the waterline. Check depth_m and canoe_draught_m.")
    place = "foot" if isinstance(member, Panel) else "middle"
    height = given(member, "above_waterline_m", "h_w", f"height of its {place} above the waterline")
    if isinstance(member, Panel) and (inputs := panel_inputs(facts, member)).centre_above_waterline_m is not None:
        height = given(inputs, "centre_above_waterline_m", "h_w", "height of its centre above the waterline")
    z = height - 0.15
    return named("k_v", clamp((side - z) / side, 0, 1), "", "height factor", clause="1.C.6.4.1")


def _side(facts: Facts, member: Panel | Stiffener) -> Quantity:
    L_WL, H, f_oc = waterline_length(facts), _depth(facts), _f_oc(facts)
    if not facts.design.craft.is_motor:
        pressure = 7.14 * (2 * _loaded_draught(facts) + 0.23 * L_WL) * _spread(facts, member) * f_oc
        return named("P_sS", greatest(pressure, 5 * H), KN_M2, "side pressure", clause="1.C.6.3")
    pressure = (f_oc * 10 * H + 0.24 * _base_impact(facts)) * _spread(facts, member) * _upward(facts, member)
    return named("P_sM", greatest(pressure, f_oc * (0.18 * L_WL + 2.37)), KN_M2, "side pressure", clause="1.C.6.4")


def _deck(facts: Facts, member: Panel | Stiffener) -> Quantity:
    """The book allows less on a superstructure but gives no formula for it, so none is taken."""
    pressure = greatest(_f_oc(facts) * (0.11 * waterline_length(facts) + 5.35), 4)
    is_worked_on = sort_of(member) in (Zone.DECK, Zone.COCKPIT, Kind.DECK_BEAM, Kind.DECK_GIRDER)
    loaded = with_working_load(facts, pressure) if is_worked_on else pressure
    reading = None if loaded is pressure else readings.WORKING_DECK
    return named("P_d", loaded, KN_M2, "deck pressure", clause="1.C.6.5", reading=reading)


def _below_deck(member: Panel | Stiffener) -> Quantity:
    place = "foot" if isinstance(member, Panel) else "middle"
    return given(member, "below_deck_m", "h_0", f"depth of its {place} below the deck")


def _centre_depth(facts: Facts, member: Panel | Stiffener) -> Quantity:
    if isinstance(member, Panel) and panel_inputs(facts, member).centre_below_deck_m is not None:
        return given(panel_inputs(facts, member), "centre_below_deck_m", "h_z", "depth of its centre below the deck")
    return _below_deck(member)


def _bulkhead(facts: Facts, member: Panel | Stiffener) -> Quantity:
    return named("p_bh", 10 * _centre_depth(facts, member), KN_M2, "bulkhead pressure", clause="1.C.6.6")


def _tank(facts: Facts, member: Panel | Stiffener) -> Quantity:
    L = length(facts)
    filler = given(member, "tank_head_m", "h_t", "height of the filler above it") - _below_deck(member)
    h_ft = named("h_ft", greatest(filler, 0.25 if L < 10 else 0.5 if L <= 15 else 1), "m", "filler above the deck")
    return named("p_t", 10 * (_centre_depth(facts, member) + h_ft), KN_M2, "tank pressure", clause="1.C.6.6.1")


_PRESSURES = {"bottom": _bottom, "side": _side, "deck": _deck, "bulkhead": _bulkhead, "tank": _tank}


def _is_wet(facts: Facts, member: Panel | Stiffener) -> bool:
    """A stiffener that gives no height of its own is as wet as the panel that it names."""
    if isinstance(member, Panel):
        return member.zone in (Zone.BOTTOM, Zone.SIDE, Zone.TRANSOM) and shell_area(member) == "bottom"
    if member.above_waterline_m is not None:
        return member.above_waterline_m < 0.15
    return any(_is_wet(facts, each) for each in facts.design.panels if each.name == member.panel)


def with_add_on(facts: Facts, load: Quantity) -> Quantity:
    if not facts.design.craft.is_commercial:
        return load
    return load * named("f_c", 1.44, "", "add-on for commercial craft", clause="1.B.2.2", reading=readings.COMMERCIAL)


def design_pressure(facts: Facts, member: Panel | Stiffener) -> Quantity:
    """The greatest of the loads that a member takes: its own, the bottom's where it is wet, and a tank's."""
    length(facts)  # raises for a craft outside the book
    own = own_load(member)
    takes = {"bottom": own == "side" and _is_wet(facts, member), "tank": facts.design.bounds_tank(member)}
    loads = (pressure(facts, member) for load, pressure in _PRESSURES.items() if load == own or takes.get(load))
    return with_add_on(facts, greatest(*loads))
