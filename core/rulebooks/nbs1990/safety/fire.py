"""C14: burners, bottled gas, insulation and the engine space's fixed system."""

from hullbook.core.rulebooks.nbs1990.inputs import ID
from hullbook.core.rulebooks.nbs1990.stability.mark import above_mark
from hullbook.core.rulebooks.nbs1990.stability.terms import is_over
from hullbook.core.rulekit import (
    Craft,
    Facts,
    Measure,
    Missing,
    Outcome,
    Quantity,
    Trial,
    craft_if,
    each_of,
    greatest,
    holds,
    named,
    needed,
    when,
    where,
)
from hullbook.core.systems.limits import stated
from hullbook.core.systems.machinery.propulsion import EngineSpace
from hullbook.core.systems.safety.checks import SafetyRules
from hullbook.core.systems.safety.living import FireProtection, GasSystem
from hullbook.core.systems.safety.subjects import fire_protection, has_engine_space

rules = SafetyRules()

burners = each_of("burners")
gas_burners = where(burners, lambda each: each.fuel == "gas")
gas = each_of("gas_system")

SURROUNDINGS = Trial("burner-surroundings", "Hottest combustible surface beside it", "°C", (10, 300), burners)
GAS_PRESSURE = Trial("gas-test-pressure", "Air pressure that the gas line held", "kPa", (3, 500), gas)
GAS_LEAKS = Trial("gas-leaks", "Leaks found in the finished gas system", "", (0, 20), gas)
TRIALS = [SURROUNDINGS, GAS_PRESSURE, GAS_LEAKS]

_liquid_cookers = where(burners, lambda each: (each.kind, each.fuel) == ("cooker", "liquid"))
rules.sorted_by("C14.1.1", "The kind of burner is stated", burners, "kind", "fuel")
rules.bound("C14.1.1", "Sides of a cooker's tray", _liquid_cookers, "tray_height_mm", low=20)
rules.choice(
    "C14.1.4", "Gas appliance has a sealed flame", where(gas_burners, lambda each: each.kind != "cooker"), "sealed"
)
rules.flame_clearance(ID, "C14.1.5")
rules.trial("C14.1.5", "Heat beside a burner", SURROUNDINGS, 80, upper=True)


def _longest_hose(facts: Facts, system: GasSystem) -> float:
    is_alone = len(gas_burners(facts.design)) == 1
    return 1.5 if is_alone and (system.hose_m or 0) > 1 and stated(system, "run_m", "l") <= 1.5 else 1


_below = where(gas, lambda system: system.locker == "below")
rules.bound("C14.2.5", "Length of a gas hose", gas, "hose_m", high=_longest_hose)
rules.sorted_by("C14.2.8", "The place of the gas locker is stated", gas, "locker")
rules.bound("C14.2.8", "Bore of the locker's drain", _below, "drain_mm", low=12.5)
rules.bound("C14.2.8", "Distance from that drain to other openings", _below, "drain_distance_mm", low=500)


@rules.add("C14.2.8", "The locker drains above the waterline", Measure("drain-height"), _below)
def drain_height(facts: Facts, system: GasSystem) -> Outcome:
    z = above_mark(facts, system, "drain_above_waterline_mm", "z", "height of the outlet")
    return holds(z > 0, f"The outlet lies {z.value:g} mm above the load waterline.", z)


rules.trial("C14.2.9", "Pressure test of the gas line", GAS_PRESSURE, 35, upper=False)
rules.trial("C14.2.9", "The gas system does not leak", GAS_LEAKS, 0, upper=True)


def _tank_wool(facts: Facts, table: FireProtection) -> float | None:
    return 15 if needed(table.tanks_in_engine_space, table, "tanks_in_engine_space") else None


rules.bound("C14.3.1", "Oxygen index of insulation", fire_protection, "oxygen_index", low=21)
rules.bound(
    "C14.3.3",
    "Insulation of tanks beside the engine",
    when(fire_protection, has_engine_space),
    "wool_mm",
    low=_tank_wool,
)

_spaces = each_of("engine_spaces")
_large = when(_spaces, is_over(8))
protected = where(_spaces, lambda space: space.fire_agent not in (None, "none"))
_with_co2 = where(_spaces, lambda space: space.fire_agent == "co2")


def _charge(facts: Facts, space: EngineSpace) -> Quantity:
    return named("m_req", greatest(1.5 * stated(space, "volume_m3", "V"), 2), "kg", "required charge")


@rules.add(
    "C14.4.1",
    "The engine space is described for its fire system",
    Measure("described"),
    craft_if(has_engine_space, is_over(8), lambda design: not design.engine_spaces),
    slug="fire-system-described",
    hulls_only=True,
)
def undescribed(facts: Facts, craft: Craft) -> Outcome:
    raise Missing("Add [[engine_spaces]] to the design, with its fire_agent.")


rules.choice("C14.4.1", "Fixed fire system over 8 m", _large, "fire_agent", "co2", "powder", "halon", "other")
rules.choice("C14.4.1", "Fire alarm over 8 m", when(_large, lambda design: design.craft.deck != "open"), "fire_alarm")
rules.choice("C14.4.3", "The system is released by hand alone", protected, "fire_release", "manual")
rules.bound("C14.4.6", "Charge of carbon dioxide", _with_co2, "fire_agent_kg", low=_charge, slug="fire-charge")
rules.bound("C14.4.4", "Heat where the bottles stand", when(fire_protection, protected), "bottle_space_c", high=50)
rules.bound("C14.4.6", "Time to release half the charge", when(fire_protection, _with_co2), "half_discharge_s", high=10)
