"""C6: bilge pumping."""

from hullbook.core.rulebooks.nbs1990.loads import overall_length
from hullbook.core.rulekit import (
    Craft,
    Design,
    Facts,
    Level,
    Measure,
    Outcome,
    OutOfScope,
    Quantity,
    Reading,
    at_least,
    craft_if,
    each_of,
    holds,
    needed,
)
from hullbook.core.systems.limits import Limits, band, margin, tabled
from hullbook.core.systems.machinery.plant import flow_of, has_inboard, power_pumps, stroke_of
from hullbook.core.systems.machinery.services import BilgePump

BANDS = Reading(
    "pump-bands", "C6.3.3", "Where the bands of length overlap, each includes its lower end. None reaches below 5.5 m."
)

# Under this length in m: litres a minute, and litres a cycle for each kind of manual pump.
_FLOWS = ((8, 60), (10, 80), (12, 120), (15, 180))
_STROKES = {"diaphragm": ((8, 0.5), (10, 0.7), (15, 0.9)), "piston": ((8, 0.7), (10, 1.0), (15, 1.25))}

rules = Limits()
pumps, _spaces = each_of("bilge_pumps"), each_of("engine_spaces")


def _by_length(facts: Facts, rows: tuple[tuple[float, float], ...], symbol: str, unit: str) -> Quantity:
    if (Loa := overall_length(facts.design.craft)) < 5.5:
        raise OutOfScope("The standard gives no pump size below 5.5 m, so the surveyor sets it.")
    return tabled(symbol, band(rows, Loa, closed=False)[1], unit, "least for this length", Loa, BANDS)


rules.choice("C6.2.1", "Oily bilge water is collected", _spaces, "oily_water", "tank", "cans", level=Level.ADVICE)
rules.sorted_by("C6.2.2", "Where oily water goes is stated", _spaces, "oily_water")
rules.bound(
    "C6.2.2",
    "Cans for oily water can be carried",
    each_of("engine_spaces", lambda space: space.oily_water == "cans"),
    "can_litres",
    high=25,
    slug="can-size",
)


@rules.add("C6.3.2", "There is a power bilge pump", Measure("power-pump"), craft_if(each_of("bilge_pumps")))
def power_pump(facts: Facts, craft: Craft) -> Outcome:
    powered = [each.name for each in pumps(facts.design) if needed(each.drive, each, "drive") != "manual"]
    return holds(bool(powered), f"Driven by power: {', '.join(powered) or 'none'}.")


@rules.add("C6.3.3", "Flow of a power pump", Measure("flow", "l/min"), power_pumps)
def flow(facts: Facts, pump: BilgePump) -> Outcome:
    return at_least(flow_of(facts, pump), _by_length(facts, _FLOWS, "q_min", "l/min"))


@rules.add(
    "C6.3.5",
    "Electric pump spares the starter battery",
    Measure("pump-supply"),
    each_of("bilge_pumps", lambda pump: pump.drive == "electric"),
)
def supply(facts: Facts, pump: BilgePump) -> Outcome:
    name = needed(pump.battery, pump, "battery", hint="the name of one of its [[batteries]]")
    battery = next(each for each in facts.design.batteries if each.name == name)
    starts = needed(battery.duty, battery, "duty") in ("start", "both")
    return holds(not starts, f"It is fed by {name}, which is {'' if starts else 'not '}the starter battery.")


def _with_engine_room(design: Design) -> list[Craft]:
    return [design.craft] if design.bilge_pumps and has_inboard(design) else []


def _is_independent(design: Design, pump: BilgePump) -> bool:
    """C6 4.3: driven by a generator, or by another engine than a main pump is."""
    others = [each.engine for each in power_pumps(design) if each is not pump and each.engine != pump.engine]
    by_generator = any(each.name == pump.engine and not each.propels for each in design.engines)
    return bool(pump.engine and (others if by_generator else any(others)))


@rules.add("C6.4.2", "Emergency pump for the engine space", Measure("emergency-pump", "l"), _with_engine_room)
def emergency_pump(facts: Facts, craft: Craft) -> Outcome:
    outside = [each for each in pumps(facts.design) if each.outside_engine_space]
    for pump in outside:
        if needed(pump.drive, pump, "drive") != "manual" and _is_independent(facts.design, pump):
            return holds(True, f"{pump.name} runs on a second engine, and so replaces the manual pump (C6.4.3).")
    by_hand = [
        at_least(stroke_of(facts, each), _by_length(facts, _STROKES[needed(each.kind, each, "kind")], "V_min", "l"))
        for each in outside
        if each.drive == "manual"
    ]
    if not by_hand:
        return holds(False, "No manual pump, nor one on a second engine, has outside_engine_space = true (C6.4.1).")
    return max(by_hand, key=margin)


rules.choice(
    "C6.5",
    "A closed boat has a bilge alarm",
    lambda design: _spaces(design) if design.craft.deck == "decked" else [],
    "bilge_alarm",
)
