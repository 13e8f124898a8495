"""1.A.1.2 and 1.A.1.9: design pressures and speed factors."""

from collections.abc import Callable
from typing import Literal

from hullbook.core.rulebooks.gl2003 import readings
from hullbook.core.rulebooks.gl2003.inputs import panel_inputs
from hullbook.core.rulebooks.gl2003.scope import category, length, speed, speed_ratio, waterline_length
from hullbook.core.rulekit import Facts, Member, Panel, Quantity, Zone, given, greatest, least, named, shared, sqrt

Area = Literal["bottom", "side"]
Region = Literal["fore", "aft"]

_KN_M2 = "kN/m2"
_CATEGORY_FACTOR = {"II": 0.95, "III": 0.90, "IV": 0.85, "V": 0.85}

# Table 1.1
_SHELL: dict[tuple[str, Region], Callable[[Quantity], Quantity]] = {
    ("P_dBM", "fore"): lambda L: 2.7 * L + 3.29,
    ("P_dBM", "aft"): lambda L: 2.16 * L + 2.63,
    ("P_dSM", "fore"): lambda L: 1.88 * L + 1.76,
    ("P_dSM", "aft"): lambda L: 1.5 * L + 1.41,
    ("P_dBS", "fore"): lambda L: 3.29 * L - 1.41,
    ("P_dBS", "aft"): lambda L: 2.63 * L - 1.13,
    ("P_dSS", "fore"): lambda L: 2.06 * L - 2.94,
    ("P_dSS", "aft"): lambda L: 1.65 * L - 2.35,
}

# Table 1.2, with q = v/√L_WL
_SPEED_FACTORS: dict[str, Callable[[Quantity, Quantity], Quantity]] = {
    "F_VB": lambda q, L: 0.34 * sqrt(q) + 0.355,
    "F_VS": lambda q, L: (0.024 * q + 0.91) * (1.018 - 0.0024 * L),
    "F_VF": lambda q, L: (0.78 * sqrt(q) - 0.48) * (1.335 - 0.01 * L),
    **dict.fromkeys(("F_VL", "F_VBW"), lambda q, L: 0.075 * q + 0.73),
    **dict.fromkeys(("F_VSF", "F_VSW"), lambda q, L: (0.1 * q + 0.52) * (1.19 - 0.01 * L)),
    "F_VSL": lambda q, L: (0.14 * q + 0.47) * (1.07 - 0.008 * L),
}


def category_factor(facts: Facts) -> float:
    return _CATEGORY_FACTOR.get(category(facts), 1)


def _restricted(facts: Facts, pressure: Quantity) -> Quantity:
    if category(facts) == "I":
        return pressure
    meaning = f"load factor for category {category(facts)}"
    return (
        named("r", _CATEGORY_FACTOR[category(facts)], "", meaning, clause="1.A.1.2.2", reading=readings.CATEGORY)
        * pressure
    )


@shared
def region(facts: Facts, member: Member) -> Region:
    return "fore" if given(member, "position_m", "x", "position") >= 0.4 * length(facts) else "aft"


def table_pressure(facts: Facts, area: Area, where: Region) -> Quantity:
    """Table 1.1 as printed, for what gets no reduction in a restricted category."""
    return _SHELL[_symbol(facts, area), where](length(facts))


def _symbol(facts: Facts, area: Area) -> str:
    return f"P_d{area[0].upper()}{'M' if facts.design.craft.is_motor else 'S'}"


def shell_area(panel: Panel) -> Area:
    """The bottom reaches 150 mm above the waterline (1.C.6.1, 1.F.6.2). A transom is wet unless it says otherwise."""
    if panel.zone not in (Zone.SIDE, Zone.TRANSOM):
        return "bottom"
    if panel.above_waterline_m is None:
        return "side" if panel.zone is Zone.SIDE else "bottom"
    return "side" if panel.above_waterline_m >= 0.15 else "bottom"


@shared
def shell_pressure(facts: Facts, area: Area, member: Member | None) -> Quantity:
    """The pressure at a member's position; without a member, the forward pressure."""
    where = region(facts, member) if member else "fore"
    return named(
        _symbol(facts, area),
        _restricted(facts, table_pressure(facts, area, where)),
        _KN_M2,
        f"{area} pressure {'forward' if where == 'fore' else 'aft'} of 0.4 L, Table 1.1",
        clause="1.A.1.9.2",
        reading=readings.POSITION if member else readings.FORE_PRESSURE,
    )


@shared
def speed_cap(facts: Facts) -> Quantity:
    return named("v_max", 12 * length(facts) ** 0.25, "kn", "greatest speed in the factors", clause="1.A.1.9.3")


@shared
def speed_factor(facts: Facts, symbol: str) -> Quantity:
    q = speed_ratio(facts)
    if speed(facts) > speed_cap(facts):
        capped = least(speed(facts), speed_cap(facts)) / sqrt(waterline_length(facts))
        q = named("q", capped, "", "speed to length ratio at the capped speed", reading=readings.SPEED_CAP)
    factor = greatest(_SPEED_FACTORS[symbol](q, length(facts)), 1)
    return named(symbol, factor, "", "speed factor, Table 1.2", clause="1.A.1.9.3")


def at_speed(facts: Facts, scantling: Quantity, factor: str) -> Quantity:
    """Only motor craft take the speed factors."""
    return scantling * speed_factor(facts, factor) if facts.design.craft.is_motor else scantling


def with_working_load(facts: Facts, pressure: Quantity) -> Quantity:
    craft = facts.design.craft
    if not (craft.is_commercial or craft.extra_deck_load_kn_m2):
        return pressure
    hint = "the load of gear and cargo, 0 if there is none; Table 1.3, note 3"
    return pressure + given(craft, "extra_deck_load_kn_m2", "P_x", "additional deck load", hint=hint)


@shared
def deck_pressure(facts: Facts) -> Quantity:
    pressure = with_working_load(facts, _restricted(facts, 0.26 * length(facts) + 8.24))
    return named("P_dD", pressure, _KN_M2, "main deck pressure, Table 1.3", clause="1.A.1.9.4")


def _height(member: Member) -> Quantity:
    return given(member, "deckhouse_height_m", "h", "height above the main deck")


def is_cabin(member: Member) -> bool:
    """Up to 0.5 m high the book calls it a cabin, above that a deckhouse."""
    return _height(member) <= 0.5


@shared
def deckhouse_pressure(facts: Facts, part: Literal["roof", "side", "front"], member: Member) -> Quantity:
    L = length(facts)
    if part == "roof" and isinstance(member, Panel) and not panel_inputs(facts, member).walked_on:
        meaning = "pressure on a roof not walked on, Table 1.3"
        return named("P_dD", 4.0, _KN_M2, meaning, clause="1.A.1.9.4", reading=readings.NOT_WALKED_ON)
    pressure = 0.235 * L + 7.42 if part == "roof" else 0.26 * L + 8.24
    if not is_cabin(member):
        pressure *= 1 - named("h'", 0.5 * _height(member), "m", "half the deckhouse height") / 10
        if part == "front":
            pressure = 1.25 * pressure
    meaning = f"{'cabin' if is_cabin(member) else 'deckhouse'} {part} pressure, Table 1.3"
    return named("P_dD", _restricted(facts, pressure), _KN_M2, meaning, clause="1.A.1.9.4")
