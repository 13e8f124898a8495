"""Chapter 2: design loads, as metres of water. They hold for every material."""

from enum import StrEnum

from hullbook.core.rulebooks.prs1996.inputs import member_inputs, settings, stated
from hullbook.core.rulebooks.prs1996.members import BOTTOM_LONGITUDINALS
from hullbook.core.rulebooks.prs1996.scope import is_restricted, length, speed, waterline
from hullbook.core.rulekit import (
    Facts,
    OutOfScope,
    Panel,
    Quantity,
    Stiffener,
    StiffenerKind as Kind,
    Zone,
    clamp,
    given,
    greatest,
    named,
    shared,
    sqrt,
)

Loaded = Panel | Stiffener


class Load(StrEnum):
    BOTTOM = "bottom"
    SIDE = "side"
    DECK = "deck"
    COCKPIT = "cockpit"
    ROOF = "deckhouse roof"
    WALL = "deckhouse side"
    FRONT = "deckhouse front"
    BULKHEAD = "bulkhead"
    TANK = "tank"


_ZONES = {
    **dict.fromkeys((Zone.BOTTOM, Zone.CORNER, Zone.KEEL, Zone.TUCK, Zone.FIN, Zone.STEM), Load.BOTTOM),
    **dict.fromkeys((Zone.SIDE, Zone.TRANSOM), Load.SIDE),
    **dict.fromkeys((Zone.BULKHEAD, Zone.PARTIAL_BULKHEAD), Load.BULKHEAD),
    Zone.DECK: Load.DECK,
    Zone.COCKPIT: Load.COCKPIT,
    Zone.DECKHOUSE_ROOF: Load.ROOF,
    Zone.DECKHOUSE_SIDE: Load.WALL,
    Zone.DECKHOUSE_FRONT: Load.FRONT,
    Zone.TANK: Load.TANK,
}
_KINDS = {
    **dict.fromkeys((Kind.FLOOR, Kind.BOTTOM_WEB, Kind.KEEL, *BOTTOM_LONGITUDINALS), Load.BOTTOM),
    **dict.fromkeys((Kind.FRAME, Kind.SIDE_WEB, Kind.SIDE_LONGITUDINAL), Load.SIDE),
    **dict.fromkeys((Kind.DECK_BEAM, Kind.DECK_GIRDER, Kind.PILLAR), Load.DECK),
    **dict.fromkeys((Kind.BULKHEAD_VERTICAL, Kind.BULKHEAD_HORIZONTAL), Load.BULKHEAD),
    Kind.DECKHOUSE_BEAM: Load.ROOF,
    Kind.DECKHOUSE_SIDE: Load.WALL,
    Kind.DECKHOUSE_FRONT: Load.FRONT,
    Kind.TANK: Load.TANK,
}
DECKS = (Load.DECK, Load.COCKPIT, Load.ROOF)

# Table 2.7.1, in per cent for area III and for area V. Loads from the sea have a row for h_1 and one for h_2.
_SEA_PLATING = {Load.BOTTOM: ((15, 20), (20, 30)), Load.SIDE: ((10, 15), (15, 30))}
_SEA_STIFFENERS = ((15, 25), (25, 40))
_TOPSIDES, _INSIDE = (15, 20), (6, 12)


def load_of(member: Loaded) -> Load | None:
    """None for what the book puts no load on, such as a bulwark."""
    return _ZONES.get(member.zone) if isinstance(member, Panel) else _KINDS.get(member.kind)


def bounds_a_tank(member: Loaded) -> bool:
    is_marked = member.tank_head_m is not None or stated(member, "tank_top_m") is not None
    return is_marked or load_of(member) is Load.TANK or (isinstance(member, Panel) and bool(member.tank_contents))


def is_walked_on(member: Loaded) -> bool:
    load = load_of(member)
    return load in DECKS and (load is not Load.ROOF or stated(member, "walked_on") is not False)


def _coefficient(facts: Facts, member: Loaded, key: str, meaning: str, figure: str) -> Quantity:
    hint = f"read it from {figure} of the book, for this place along the hull"
    return given(member_inputs(facts, member), key, f"k_{key[1:]}", meaning, hint=hint)


def _reduced(facts: Facts, load: Quantity, percents: tuple[int, int], symbol: str = "r") -> Quantity:
    if not is_restricted(facts):
        return load
    area = settings(facts).navigation_area
    return load * (1 - named(symbol, percents[area == "V"] / 100, "", f"reduction for area {area}", clause="2.7.1"))


@shared
def speed_factor(facts: Facts) -> Quantity:
    if (v := speed(facts)) is None:
        return named("k_v", 0, "", "speed factor of a cruising yacht under sail", clause="2.2.1")
    return named("k_v", clamp(2.5 * v / sqrt(waterline(facts)) - 6.75, 0, 1), "", "speed factor", clause="2.2.1")


def is_fast(facts: Facts) -> bool:
    """Fast enough for 2.2.2 to ask about the rise of floor."""
    return (v := speed(facts)) is not None and v > 2.8 * sqrt(waterline(facts))


def refuse_flat_bottom(facts: Facts) -> None:
    deadrise = facts.design.craft.deadrise_deg
    if deadrise is not None and deadrise < 12 and is_fast(facts):
        raise OutOfScope("At this speed, with under 12° of deadrise, PRS sets the load on the bottom case by case.")


def _from_the_sea(facts: Facts, member: Loaded, load: Load, cuts: tuple[tuple[int, int], ...]) -> Quantity:
    is_bottom = load is Load.BOTTOM
    clause, key, figure = ("2.2.1", "ksd", "Fig. 2.2.1-1") if is_bottom else ("2.3.1", "ksb", "Fig. 2.3.1")
    k_s = _coefficient(facts, member, key, "distribution of static load", figure)
    h_s = given(member, "below_deck_m", "h_s", "depth below the deck edge")
    static = _reduced(facts, k_s * (h_s + 0.05 * length(facts) + 0.5), cuts[0], "r_1")
    v, L_w = speed(facts), waterline(facts)
    if v is None or v <= 2.7 * sqrt(L_w):
        note = "There is no dynamic load at a speed of up to 2.7·√L_w, which a cruiser under sail is taken to keep."
        return named("h", static, "m", f"load on the {load}", clause=clause, note=note)
    factor = speed_factor(facts) if is_bottom else 0.6 * speed_factor(facts)
    k_d = _coefficient(facts, member, "kd", "distribution of dynamic load", "Fig. 2.2.1-2")
    dynamic = _reduced(facts, factor * k_d * (0.007 * v**2 + 0.008 * v * sqrt(L_w) + 0.216 * L_w), cuts[1], "r_2")
    h_1 = named("h_1", static, "m", "static load", clause=clause)
    h_2 = named("h_2", dynamic, "m", "dynamic load", clause=clause)
    return named("h", greatest(h_1, h_2), "m", f"load on the {load}", clause=clause)


def _deckhouse_factor(facts: Facts, member: Loaded, load: Load) -> Quantity:
    own, craft = member_inputs(facts, member), facts.design.craft
    is_aft = member.position_m is not None and member.position_m <= (craft.waterline_length_m or 0) / 2
    if load is Load.FRONT and not (is_aft and own.kp):
        return named("k_p", 1.2, "", "factor for a front wall", clause="2.4.1")
    if load is Load.COCKPIT:
        return named("k_p", 1.1, "", "factor for a cockpit", clause="2.4.1")
    if load is Load.DECK or (load is Load.ROOF and own.superstructure):
        return named("k_p", 1.0, "", "factor for a main or superstructure deck", clause="2.4.1")
    hint = "by the formula in 2.4.1 of the printed book, for its height above the main deck"
    return given(own, "kp", "k_p", "factor for a raised part of a deckhouse", hint=hint)


def _on_deck(facts: Facts, member: Loaded, load: Load) -> Quantity:
    if load in (Load.DECK, Load.COCKPIT) and facts.design.craft.extra_deck_load_kn_m2:
        raise OutOfScope("The book's deck load allows for no cargo or gear, so this needs direct calculation.")
    k_sp = _coefficient(facts, member, "ksp", "distribution of deck load", "Fig. 2.4.1")
    h = _reduced(facts, k_sp * _deckhouse_factor(facts, member, load) * (0.05 * length(facts) + 0.5), _TOPSIDES)
    return named("h", greatest(h, 0.5) if is_walked_on(member) else h, "m", f"load on the {load}", clause="2.4")


def _on_bulkhead(facts: Facts, member: Loaded) -> Quantity:
    factor, which = (1.5, "the collision") if member.collision_bulkhead else (1.0, "an ordinary")
    k_sg = named("k_sg", factor, "", f"factor for {which} bulkhead")
    h_g = given(member, "below_deck_m", "h_g", "depth below the deck")
    h = _reduced(facts, k_sg * (h_g + 0.05 * length(facts) + 0.5), _INSIDE)
    return named("h", h, "m", "load on the bulkhead", clause="2.5.1")


def _in_tank(facts: Facts, member: Loaded) -> Quantity:
    length(facts)  # raises for a yacht outside the book
    own = member_inputs(facts, member)
    if own.liquid_g_cm3 is None and isinstance(member, Panel) and member.tank_contents == "water":
        gamma = named("γ", 1.0, "g/cm3", "density of fresh water")
    else:
        gamma = given(own, "liquid_g_cm3", "γ", "density of the liquid", unit="g/cm3")
    h_z = given(own, "tank_top_m", "h_z", "depth below the tank's top")
    h_p = given(own, "vent_m", "h_p", "height of the air pipe")
    return named(
        "h_t", _reduced(facts, gamma * (h_z + 0.6 * h_p + 1), _INSIDE), "m", "load in the tank", clause="2.6.1"
    )


@shared
def head(facts: Facts, member: Loaded, load: Load) -> Quantity:
    """The load h on a member, with any reduction for a restricted area."""
    if load is Load.BOTTOM:
        refuse_flat_bottom(facts)
    if load in _SEA_PLATING:
        return _from_the_sea(facts, member, load, _SEA_PLATING[load] if isinstance(member, Panel) else _SEA_STIFFENERS)
    if load is Load.WALL and member_inputs(facts, member).superstructure:  # 2.3.2
        return _from_the_sea(facts, member, Load.SIDE, (_TOPSIDES, _TOPSIDES))
    if load is Load.BULKHEAD:
        return _on_bulkhead(facts, member)
    return _in_tank(facts, member) if load is Load.TANK else _on_deck(facts, member, load)
