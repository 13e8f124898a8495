"""C8: engines and their installation."""

from hullbook.core.rulebooks.nbs1990.inputs import settings
from hullbook.core.rulebooks.nbs1990.loads import overall_length
from hullbook.core.rulebooks.nbs1990.stability.mark import MarkedRules
from hullbook.core.rulekit import (
    Facts,
    Measure,
    Outcome,
    Quantity,
    at_least,
    each_of,
    given,
    greatest,
    holds,
    named,
    needed,
)
from hullbook.core.systems.limits import stated
from hullbook.core.systems.machinery.plant import driving, is_approved, power_in, strictly, watches, whole_plant
from hullbook.core.systems.machinery.propulsion import Engine, EngineSpace, Shaft

rules = MarkedRules()

engines = each_of("engines")
inboards = each_of("engines", lambda engine: engine.is_inboard)
outboards = each_of("engines", lambda engine: not engine.is_inboard)
shafted = each_of("engines", lambda engine: engine.drive == "shaft")
_main_inboards = each_of("engines", lambda engine: engine.is_inboard and engine.propels)
_large_outboards = each_of("engines", lambda engine: not engine.is_inboard and (engine.power_kw or 0) > 15)

whole_plant(rules, shafted, engines="C8.1.1", shafts="C8.1.3", spaces="C8.2.1", tanks="C9.2.8")
rules.sorted_by("C8.1.1", "The kind of engine is stated", engines, "drive", "power_kw")


@rules.add("C8.1.1", "Engine burns a permitted fuel", Measure("fuel"), engines)
def fuel(facts: Facts, engine: Engine) -> Outcome:
    if needed(engine.fuel, engine, "fuel") == "diesel":
        return holds(True, "It is a diesel.")
    if needed(engine.drive, engine, "drive") != "outboard":
        return holds(False, "Only an outboard may burn petrol.")
    if needed(settings(facts).passengers, settings(facts), "passengers"):
        return holds(False, "A boat with passengers must have diesels.")
    craft = facts.design.craft
    size = named("Loa·B", overall_length(craft) * given(craft, "beam_m", "B", "beam"), "m2", "size of the boat")
    return holds(size < 20, f"Loa·B = {size.value:.6g} m², and a petrol outboard needs it under 20.", size)


rules.add(
    "C8.1.2",
    "An inboard of over 100 kW is type approved",
    Measure("type-approval"),
    lambda design: [each for each in _main_inboards(design) if (each.power_kw or 0) > 100],
)(is_approved)


@rules.add("C8.1.3", "Rigidly coupled shaft can follow the engine", Measure("free-length", "mm"), each_of("shafts"))
def shaft_length(facts: Facts, shaft: Shaft) -> Outcome | None:
    engine = driving(facts, shaft)
    if shaft.flexible_coupling or needed(engine.drive, engine, "drive") != "shaft":
        return None
    if not needed(engine.flexible_mounts, engine, "flexible_mounts"):
        return None
    l_min = named("l_min", 40 * stated(shaft, "diameter_mm", "d"), "mm", "least length without a flexible coupling")
    return strictly(at_least(stated(shaft, "length_mm", "l"), l_min))


rules.height("C8.4.4", "Height of the exhaust outlet", inboards, "exhaust_outlet_mm", low=100)
rules.height("C8.4.4", "Height of the exhaust's crest", inboards, "exhaust_crest_mm", low=350)


def _watched(engine: Engine) -> list[str]:
    applies = {
        "oil-pressure": True,
        "gear-oil-pressure": needed(engine.gearbox, engine, "gearbox") == "hydraulic",
        "coolant-temperature": engine.cooling != "air",
        "exhaust-water": needed(engine.exhaust, engine, "exhaust") == "wet",
    }
    return [each for each in applies if applies[each]]


@rules.add("C8.5", "The helm shows how the engine runs", Measure("gauges"), _main_inboards)
def gauges(facts: Facts, engine: Engine) -> Outcome:
    """A loss of exhaust water has no scale to read, so its alarm shows it."""
    return watches(engine, "gauges", ["speed", *(each for each in _watched(engine) if each != "exhaust-water")])


@rules.add("C8.5", "Faults of the engine raise an alarm", Measure("alarms"), _main_inboards)
def alarms(facts: Facts, engine: Engine) -> Outcome:
    return watches(engine, "alarms", _watched(engine))


rules.bound("C8.6.1", "Ridge on the clamp plate", outboards, "transom_ridge_mm", low=5)
rules.choice("C8.6.2", "An outboard of over 15 kW is bolted through", _large_outboards, "through_bolted")
rules.bound("C8.6.3", "Drain of the well of an outboard over 15 kW", _large_outboards, "well_drain_mm", low=15)


def _least_intake(facts: Facts, space: EngineSpace) -> Quantity:
    by_maker = stated(space, "maker_air_intake_cm2", "A_m", "what the makers ask for")
    return named("A_min", greatest(7 * power_in(facts, space), by_maker), "cm2", "least air intake")


rules.bound("C8.8.1", "Air intake of the engine space", each_of("engine_spaces"), "air_intake_cm2", low=_least_intake)
