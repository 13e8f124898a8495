"""4.E: batteries, and the air that they need."""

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
    at_most,
    craft_if,
    each_of,
    greatest,
    holds,
    named,
    needed,
    round_up,
    total,
)
from hullbook.core.systems.limits import Limits, stated, tabled
from hullbook.core.systems.machinery.electrics import Battery, BatterySpace
from hullbook.core.systems.machinery.wiring import batteries_in, electrics_of, encloses, voltage

CHARGING = Reading(
    "battery-capacity",
    "4.E.5.1",
    "Charging time and hours of supply are reckoned on the rated capacity, without losses, as the book names none.",
)

_CELL_VOLTS = {"lead-acid": 2, "nickel-cadmium": 1.2}
_NATURAL_UP_TO_W = {"lead-acid": 3000, "nickel-cadmium": 2000}
_DUCTS_CM2 = {"lead-acid": (80, 120, 160, 240), "nickel-cadmium": (120, 180, 240)}  # Table 4.1

rules = Limits()
batteries, spaces = each_of("batteries"), each_of("battery_spaces")
_navigation_lights = each_of("circuits", lambda circuit: circuit.serves == "navigation-light")
_below_deck = each_of("battery_spaces", lambda space: space.housing != "on-deck")
_natural = each_of("battery_spaces", lambda space: not space.fan_m3_h)
_forced = each_of("battery_spaces", lambda space: space.fan_m3_h)

rules.bound("4.E.1.2", "Battery keeps its capacity when tilted", batteries, "full_capacity_deg", low=22.5)
rules.bound(
    "4.E.1.2",
    "Battery does not leak when tilted",
    batteries,
    "spill_deg",
    low=lambda facts, _: named(
        "φ_min", 40 if facts.design.craft.is_motor else 50, "°", "40 under power, 50 under sail"
    ),
)


@rules.add("4.E.2.2", "Batteries are shielded", Measure("enclosure"), spaces)
def shielded(facts: Facts, space: BatterySpace) -> Outcome:
    return encloses(needed(space.ip, space, "ip"), 12)


def _chemistry(battery: Battery) -> str:
    if (chemistry := needed(battery.chemistry, battery, "chemistry")) == "other":
        raise OutOfScope(f"The book knows only lead-acid and nickel-cadmium cells, which {battery.name} does not have.")
    return chemistry


def _governing_chemistry(facts: Facts, space: BatterySpace) -> str:
    found = {_chemistry(each) for each in batteries_in(facts.design, space)}
    return "nickel-cadmium" if "nickel-cadmium" in found else "lead-acid"


def _charger(battery: Battery) -> Quantity:
    return stated(battery, "charger_a", "I_max", f"greatest charging current of {battery.name}")


def _charging_power(facts: Facts, space: BatterySpace) -> Quantity:
    powers = [_charger(each) * voltage(facts, each) for each in batteries_in(facts.design, space)]
    return named("P", total(*powers), "W", "charging power in the space", clause="4.E.2.3")


@rules.add("4.E.2.5", "Over 2 kW of charging, batteries are enclosed", Measure("housing"), _below_deck)
def enclosed(facts: Facts, space: BatterySpace) -> Outcome:
    housing, P = needed(space.housing, space, "housing"), _charging_power(facts, space)
    return holds(housing == "enclosed" or P <= 2000, f"The space is {housing}, with {P.value:g} W of charging.", P)


@rules.add("4.E.4.4", "Charging power that needs no fan", Measure("charging-power", "W"), _natural)
def without_a_fan(facts: Facts, space: BatterySpace) -> Outcome:
    chemistry = _governing_chemistry(facts, space)
    limit = named("P_max", _NATURAL_UP_TO_W[chemistry], "W", f"most for {chemistry} with natural ventilation")
    return at_most(_charging_power(facts, space), limit)


@rules.add("4.E.4.6", "Extraction duct", Measure("duct", "cm2"), _natural)
def duct(facts: Facts, space: BatterySpace) -> Outcome | None:
    chemistry, P = _governing_chemistry(facts, space), _charging_power(facts, space)
    if _NATURAL_UP_TO_W[chemistry] < P:
        return None
    row = sum((P >= 1000, P > 1500, P > 2000))
    A = tabled("A_0", _DUCTS_CM2[chemistry][row], "cm2", f"section for {chemistry} by Table 4.1", P)
    if all(each.sealed for each in batteries_in(facts.design, space)):
        A = named("A_min", A / 2, "cm2", "section for sealed cells", clause="4.E.4.9")
    return at_least(stated(space, "duct_cm2", "A"), A)


rules.bound("4.E.4.6", "Slope of the duct", _natural, "duct_slope_deg", high=45)


def _air_for(facts: Facts, battery: Battery) -> Quantity:
    n = named("n", round_up(voltage(facts, battery) / _CELL_VOLTS[_chemistry(battery)]), "", "cells")
    current = _charger(battery)
    if battery.gassing_a:
        current = named("I", greatest(stated(battery, "gassing_a", "I_g"), current / 4), "A", "current that makes gas")
    return 0.11 * current * n


def _least_air(facts: Facts, space: BatterySpace) -> Quantity:
    return named(
        "Q", total(*(_air_for(facts, each) for each in batteries_in(facts.design, space))), "m3/h", "least air"
    )


rules.bound("4.E.4.5", "Extraction fan", _forced, "fan_m3_h", low=_least_air)
rules.bound(
    "4.E.4.8",
    "An automatic fan runs on after charging",
    lambda design: [each for each in _forced(design) if each.fan_automatic is not False],
    "fan_run_on_min",
    low=60,
)


@rules.add("4.E.5.1", "Charger reaches 80 % in time", Measure("charging-time", "h"), batteries)
def charging_time(facts: Facts, battery: Battery) -> Outcome:
    hours = 0.8 * stated(battery, "capacity_ah", "C") / _charger(battery)
    return at_most(named("t", hours, "h", "time to 80 %", reading=CHARGING), 10)


@rules.add(
    "4.E.5.4", "Batteries feed the important consumers", Measure("endurance", "h"), craft_if(each_of("batteries"))
)
def endurance(facts: Facts, craft: Craft) -> Outcome:
    design, electrics = facts.design, electrics_of(facts.design)
    U = stated(electrics, "voltage_v", "U")
    feeding = [
        stated(each, "capacity_ah", "C", f"capacity of {each.name}")
        for each in design.batteries
        if needed(each.duty, each, "duty") in ("service", "both") and U <= voltage(facts, each) <= U
    ]
    C = named("C_s", total(*feeding) if feeding else 0, "Ah", "service batteries at the boat's voltage")
    load = stated(electrics, "essential_load_a", "I_e")
    if lights := [stated(each, "current_a", "I_l", f"load of {each.name}") for each in _navigation_lights(design)]:
        load = named("I", greatest(load, total(*lights)), "A", "load, at least that of the navigation lights")
    return at_least(named("t", C / load, "h", "time without charging", reading=CHARGING), 8)


def _cannot_be_cranked(design: Design) -> list[Craft]:
    return [design.craft] if design.batteries and any(each.starter == "electric" for each in design.engines) else []


@rules.add(
    "4.E.5.5", "Starting has its own battery", Measure("starter-battery"), _cannot_be_cranked, level=Level.ADVICE
)
def own_battery(facts: Facts, craft: Craft) -> Outcome:
    own = any(needed(each.duty, each, "duty") == "start" for each in facts.design.batteries)
    return holds(own, f"{'A' if own else 'No'} battery is kept for starting alone.")
