"""1.4, and what the chapters on stiffeners share: the rows of their tables, spans, and floors under point loads."""

from collections.abc import Mapping
from enum import StrEnum

from hullbook.core.rulebooks.prs1996.inputs import settings, stated, stiffener_inputs
from hullbook.core.rulebooks.prs1996.loads import Load, bounds_a_tank, head, load_of
from hullbook.core.rulebooks.prs1996.members import BOTTOM_LONGITUDINALS
from hullbook.core.rulebooks.prs1996.scope import beam, waterline
from hullbook.core.rulekit import (
    Facts,
    Quantity,
    Reading,
    Stiffener,
    StiffenerKind as Kind,
    given,
    greatest,
    least,
    named,
    shared,
)

DECKHOUSE_FRAMES = Reading(
    "prs-deckhouse-stiffeners", "7.1.1", "The tables have no row for a deckhouse wall. Its stiffeners count as frames."
)


class Row(StrEnum):
    """The rows of Tables 7.1.1 and 12.1.1."""

    BOTTOM_LONGITUDINAL = "bottom longitudinal"
    FLOOR = "floor"
    SIDE_LONGITUDINAL = "side longitudinal"
    FRAME = "frame"
    DECK_LONGITUDINAL = "deck longitudinal"
    BEAM = "beam"
    WEB = "web frame"
    BULKHEAD = "bulkhead stiffener"
    TANK = "tank stiffener"


_WALLS = (Kind.DECKHOUSE_SIDE, Kind.DECKHOUSE_FRONT)
ROWS = {
    **dict.fromkeys(BOTTOM_LONGITUDINALS, Row.BOTTOM_LONGITUDINAL),
    **dict.fromkeys((Kind.FRAME, *_WALLS), Row.FRAME),
    **dict.fromkeys((Kind.DECK_BEAM, Kind.DECKHOUSE_BEAM), Row.BEAM),
    **dict.fromkeys((Kind.BOTTOM_WEB, Kind.SIDE_WEB), Row.WEB),
    **dict.fromkeys((Kind.BULKHEAD_VERTICAL, Kind.BULKHEAD_HORIZONTAL), Row.BULKHEAD),
    Kind.FLOOR: Row.FLOOR,
    Kind.SIDE_LONGITUDINAL: Row.SIDE_LONGITUDINAL,
    Kind.DECK_GIRDER: Row.DECK_LONGITUDINAL,
    Kind.TANK: Row.TANK,
}


def row_of(stiffener: Stiffener) -> Row:
    """Of a stiffener whose kind is in `ROWS`, or of a keel that acts as a bottom longitudinal."""
    row = ROWS.get(stiffener.kind, Row.BOTTOM_LONGITUDINAL)
    return Row.WEB if row in (Row.FLOOR, Row.FRAME, Row.BEAM) and stated(stiffener, "web_frame") else row


def spacing(stiffener: Stiffener) -> Quantity:
    return named("s", given(stiffener, "spacing_mm", "s_mm", "spacing") / 1000, "m", "supported breadth of plating")


def clear_span(stiffener: Stiffener) -> Quantity:
    return given(stiffener, "span_m", "l", "unsupported span")


def height(facts: Facts, stiffener: Stiffener, symbol: str = "d") -> Quantity:
    if stiffener.profile:
        key = "diameter_mm" if stiffener.profile.shape in ("round-bar", "tube") else "height_mm"
        return given(stiffener.profile, key, symbol, f"height of {stiffener.name}")
    own = stiffener_inputs(facts, stiffener)
    return given(own, "height_mm", symbol, f"height of {stiffener.name}", hint="or give its profile")


def design_span(facts: Facts, stiffener: Stiffener) -> Quantity:
    """7.3.1 and 12.6: a web frame spans no less than its part of the girth."""
    if row_of(stiffener) is not Row.WEB:
        return clear_span(stiffener)
    hint = "centreline to bilge, bilge to deck edge, or half the deck's breadth; less where a pillar stands"
    girth = given(stiffener_inputs(facts, stiffener), "least_span_m", "l_min", "least span of a web frame", hint=hint)
    return named("l'", greatest(clear_span(stiffener), girth), "m", "design span")


def _is_forward(facts: Facts, floor: Stiffener) -> bool:
    """Ahead of the ballast, or else of the midship section, which lies at least half the waterline from the stern."""
    if floor.carries_ballast or stated(floor, "rudder_fin"):
        return False
    ballast = [each.position_m for each in facts.design.stiffeners if each.carries_ballast and each.position_m]
    return floor.position_m is None or (max(ballast) if ballast else waterline(facts) / 2) < floor.position_m


def floor_span(facts: Facts, stiffener: Stiffener) -> Quantity:
    """The design span, but in GRP at least 0.4·B in the fore part and at the engine."""
    span = design_span(facts, stiffener)
    if stiffener.kind is Kind.FLOOR and (stated(stiffener, "engine_area") or _is_forward(facts, stiffener)):
        meaning = "design span of a floor forward or at the engine"
        return named("l_f", greatest(span, 0.4 * beam(facts)), "m", meaning, clause="7.2.5")
    return span


def beam_formula(
    facts: Facts, stiffener: Stiffener, coefficients: Mapping[Row, float], span: Quantity, power: int = 2
) -> Quantity:
    """c·h·s·l², under the stiffener's own load and under that of any tank that it bounds."""
    cases = {row_of(stiffener): load_of(stiffener) or Load.BOTTOM}
    if bounds_a_tank(stiffener):
        cases[Row.TANK] = Load.TANK
    reading = DECKHOUSE_FRAMES if stiffener.kind in _WALLS else None
    return greatest(
        *(
            named("c", coefficients[row], "", f"coefficient for a {row}", reading=reading)
            * head(facts, stiffener, load)
            * spacing(stiffener)
            * span**power
            for row, load in cases.items()
        )
    )


def design_ballast(facts: Facts) -> Quantity:
    return given(settings(facts), "design_ballast_kg", "G_1", "design mass of the ballast", hint="from Part III")


@shared
def ballast_moment(facts: Facts, floor: Stiffener) -> Quantity:
    """G_1·h_g/n_d. The book measures to the floor's upper edge, and the design to its middle."""
    ballast = facts.design.ballast
    lever = given(ballast, "lever_m", "h_b", "lever of the ballast") + height(facts, floor) / 2000
    draught = given(facts.design.craft, "draught_m", "T", "draught")
    h_g = named("h_g", greatest(lever, 0.4 * draught), "m", "from the ballast's centre to the top of the floors")
    return design_ballast(facts) * h_g / given(ballast, "floors", "n_d", "floors over the ballast")


@shared
def rudder_moment(facts: Facts) -> Quantity:
    """R_1·h_s/n_s."""
    own = settings(facts)
    force = given(own, "rudder_force_n", "R_1", "force on the lower rudder bearing", hint="from Part III", unit="N")
    fin = given(own, "rudder_fin_height_m", "h_s'", "height of the rudder fin")
    return force * fin / given(own, "rudder_fin_floors", "n_s", "floors over the rudder fin")


def point_loads(facts: Facts, floor: Stiffener, ballast: float, rudder: float) -> list[Quantity]:
    """What a ballast or a rudder fin adds to a floor's modulus, in cm³. The arguments are the material's divisors."""
    added = []
    if floor.carries_ballast:
        added.append(named("W_G", ballast_moment(facts, floor) / ballast, "cm3", "addition for the ballast"))
    if floor.kind in (Kind.FLOOR, Kind.BOTTOM_WEB) and stated(floor, "rudder_fin"):
        added.append(named("W_R", rudder_moment(facts) / rudder, "cm3", "addition for the rudder fin"))
    return added


def end_factor(stiffener: Stiffener) -> Quantity:
    is_fixed = stiffener.ends == "fixed"
    return named(
        "c_e", 1 if is_fixed else 1.5, "", f"factor for {stiffener.ends} ends", clause="1.4.6" if is_fixed else "1.4.7"
    )


def effective_width(facts: Facts, stiffener: Stiffener, foot: Quantity, one_side: Quantity) -> Quantity:
    """1.4.4, in mm and before k_E. `foot` is the stiffener's width at the plating, and `one_side` is b_w."""
    sides = 1 if stiffener_inputs(facts, stiffener).at_edge else 2
    limits = given(stiffener, "spacing_mm", "s_mm", "spacing"), 1000 * clear_span(stiffener) / 6
    return named("a_w", least(foot + sides * one_side, *limits), "mm", "effective width of plating", clause="1.4.4")


def stated_modulus(stiffener: Stiffener) -> Quantity:
    return given(stiffener, "section_modulus_cm3", "W", "section modulus", hint="or give its profile")
