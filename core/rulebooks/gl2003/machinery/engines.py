"""3.A and 3.B: engines, with their gears (3.C.4) and exhausts (3.E.6)."""

from collections.abc import Callable

from hullbook.core.rulebooks.gl2003.machinery.terms import (
    installed,
    length,
    machinery,
    motors_often,
    shafted,
    stands_tilting,
)
from hullbook.core.rulebooks.gl2003.scope import category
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
    Trial,
    at_least,
    craft_if,
    holds,
    named,
    needed,
)
from hullbook.core.systems.limits import Limits, as_built, stated
from hullbook.core.systems.machinery.plant import is_approved, power_together, watches, whole_plant
from hullbook.core.systems.machinery.propulsion import Engine

COMMERCIAL = Reading(
    "commercial-machinery", "3.A.1.1", "The machinery of a workboat or fishing boat is judged as a motor yacht's."
)
WARM_WEATHER = Reading(
    "temperature-rise",
    "3.A.3.2.2",
    "Limits set for air at 45 °C or water at 32 °C are held against the rise above the air or water on the day.",
)
BEARING_LIFE = Reading(
    "gear-bearing-life",
    "3.C.4.1",
    "The book names no life for the gear of an inboard motor craft in category IV or V, so the longer one is taken.",
)
READINGS = [COMMERCIAL, WARM_WEATHER, BEARING_LIFE]

rules = Limits()


def engines(where: Callable[[Engine], object]) -> Callable[[Design], list[Engine]]:
    return lambda design: [each for each in installed(design) if where(each)]


inboards = engines(lambda engine: engine.is_inboard)
_propelling = engines(lambda engine: engine.propels)
_geared = engines(lambda engine: engine.propels and engine.gearbox not in (None, "none"))
_water_cooled = engines(lambda engine: engine.cooling != "air")
_electric_start = engines(lambda engine: engine.starter != "hand")

SPACE_RISE = Trial("engine-space-rise", "Air beside the engine at full load, over outside air", "K", (0, 60), inboards)
HOT_SURFACE = Trial("hot-surface", "Hottest bare surface of the installation", "°C", (20, 400), inboards)
EXHAUST = Trial("exhaust-support", "Hottest bracket or penetration of the exhaust", "°C", (10, 300), inboards)
OVERSPEED = Trial(
    "governed-speed",
    "Highest speed that the governor allows",
    "rpm",
    (500, 7000),
    engines(lambda engine: engine.fuel == "diesel"),
)
RAW_WATER = Trial(
    "raw-water-outlet",
    "Cooling water leaving the engine",
    "°C",
    (15, 100),
    engines(lambda engine: engine.cooling == "raw-water"),
)
GEAR_OIL = Trial(
    "gear-oil-rise",
    "Gear oil at full load, over the sea's temperature",
    "K",
    (5, 120),
    lambda design: [each for each in _geared(design) if each.is_inboard],
)
STARTS = Trial("successive-starts", "Starts in a row without charging", "", (0, 50), _electric_start)
TRIALS = [SPACE_RISE, HOT_SURFACE, EXHAUST, OVERSPEED, RAW_WATER, GEAR_OIL, STARTS]


def require_yacht_rules(facts: Facts) -> Quantity:
    """The length, of a craft whose machinery this book covers."""
    craft, L = facts.design.craft, length(facts)
    if L > 24 or (craft.is_motor and category(facts) in ("I", "II")):
        raise OutOfScope(
            "Over 24 m, and for motor craft in category I or II, GL's machinery rules for seagoing ships apply."
        )
    return named("L_m", L, "m", "length for Section 3", reading=COMMERCIAL) if craft.is_commercial else L


@rules.add("3.A.1.1", "Machinery falls under these rules", Measure("scope"), craft_if(machinery), slug="machinery")
def within_scope(facts: Facts, craft: Craft) -> Outcome:
    return holds(True, "Neither length nor category calls for the rules for ships.", require_yacht_rules(facts))


whole_plant(rules, shafted, engines="3.A.2.1", shafts="3.C.2.1", spaces="3.A.3.3.3", tanks="3.D.1.1")
rules.sorted_by("3.A.2.1", "The kind of engine is stated", installed, "drive", "fuel", "power_kw", "cooling")
rules.sorted_by("3.C.4.1", "The kind of gear is stated", _propelling, "gearbox", slug="gear-particulars")

rules.add("3.A.3.2.1", "Engine works heeled and trimmed", Measure("tilt", "°"), installed)(stands_tilting)
rules.bound("3.A.3.2.2", "Engine is rated for hot air", installed, "air_c", low=45, slug="air-temperature")
rules.bound("3.A.3.2.2", "Engine is rated for warm water", _water_cooled, "water_c", low=32, slug="water-temperature")


def _rise(limit: float, outside: float) -> Callable[[Facts, Engine], Quantity]:
    def rise(facts: Facts, engine: Engine) -> Quantity:
        highest, start = named("T_max", limit, "°C", "the limit"), named("T_0", outside, "°C", "assumed outside")
        return named("ΔT_max", highest - start, "K", "greatest rise", reading=WARM_WEATHER)

    return rise


rules.trial("3.A.3.2.2", "Air round the engine stays within 60 °C", SPACE_RISE, _rise(60, 45), upper=True)
rules.trial("3.A.3.7.4", "Surfaces over 80 °C are lagged", HOT_SURFACE, 80, upper=True)


@rules.add("3.A.4.2", "From 5 kW the boat can go astern", Measure("reversing"), _propelling)
def goes_astern(facts: Facts, engine: Engine) -> Outcome | None:
    if (P := power_together(facts.design.propulsion_engines)) < 5:
        return None
    reverses = needed(engine.reversing, engine, "reversing")
    return holds(reverses, f"The engine {'can' if reverses else 'cannot'} drive astern.", P)


@rules.add("3.A.4.3", "Oil pressure and coolant raise an alarm", Measure("alarms"), installed)
def alarms(facts: Facts, engine: Engine) -> Outcome | None:
    if engine.propels and power_together(facts.design.propulsion_engines) < 5:
        return None
    return watches(engine, "alarms", ["oil-pressure", *["coolant-temperature"] * (engine.cooling != "air")])


@rules.add("3.A.4.3", "The helm shows the engine's speed", Measure("gauges"), _propelling)
def tachometer(facts: Facts, engine: Engine) -> Outcome | None:
    return watches(engine, "gauges", ["speed"]) if motors_often(facts.design.craft) else None


rules.add("3.B.1", "Engine is of an approved type", Measure("type-approval"), installed)(is_approved)
rules.choice("3.B.2.1.1", "Inboard stands on elastic mounts", inboards, "flexible_mounts", level=Level.ADVICE)
rules.choice(
    "3.B.2.2", "Outboard is held elastically", engines(lambda engine: not engine.is_inboard), "flexible_mounts"
)
rules.trial(
    "3.B.3.1",
    "Governor holds a diesel within 15 % of its rating",
    OVERSPEED,
    lambda facts, engine: named("n_max", 1.15 * stated(engine, "rated_rpm", "n", "rated speed"), "rpm", "the limit"),
    upper=True,
)
rules.trial("3.B.4.5.1", "Raw cooling water stays cool", RAW_WATER, 55, upper=True)


@rules.add("3.B.5.4", "Batteries give six cold starts", Measure("cold-starts"), _electric_start)
def cold_starts(facts: Facts, engine: Engine) -> Outcome:
    return at_least(as_built(facts, stated(engine, "cold_starts", "N", "starts at 5 °C"), STARTS, engine, "N"), 6)


def _bearing_life(facts: Facts, engine: Engine) -> Quantity:
    if not motors_often(facts.design.craft):
        return named("L_h", 1000, "h", "least life in a sailing yacht")
    inshore = category(facts) in ("IV", "V")
    if inshore and not engine.is_inboard:
        return named("L_h", 1000, "h", "least life in an outboard, in category IV or V")
    return named("L_h", 5000, "h", "least life in a motor craft", reading=BEARING_LIFE if inshore else None)


rules.bound("3.C.4.1", "Life of the gear's bearings", _geared, "gear_bearing_life_h", low=_bearing_life)
rules.trial("3.C.4.1", "Gear oil stays within 90 °C", GEAR_OIL, _rise(90, 32), upper=True)
rules.trial("3.E.6.1", "Exhaust brackets and penetrations stay cool", EXHAUST, 80, upper=True)
