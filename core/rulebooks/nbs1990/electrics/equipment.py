"""C11 1, 6, 7 and 8: the reach of the chapter, batteries and enclosures."""

from hullbook.core.rulekit import (
    Craft,
    Design,
    Facts,
    Measure,
    Outcome,
    OutOfScope,
    Reading,
    each_of,
    holds,
    named,
    needed,
    total,
)
from hullbook.core.systems.limits import Limits, stated
from hullbook.core.systems.machinery.electrics import BatterySpace, ElectricalGear
from hullbook.core.systems.machinery.wiring import (
    batteries_in,
    electrics_of,
    electrified,
    encloses,
    low_voltage,
    voltage,
)

ROWS = Reading(
    "enclosure-rows",
    "C11.8.1",
    "The table's labels sit one row too high, and are moved down. A place that it does not name takes the row of the "
    "open deck if it is exposed, else that of the engine space.",
)
PER_SPACE = Reading("battery-installation", "C11.6.6", "The batteries that stand in one space are one installation.")

_KINDS = ("motor", "panel", "light", "heater", "galley", "other")
_LEAST_IP = {  # None: not allowed there
    "accommodation": (20, 20, 20, 20, 20, 20),
    "wheelhouse": (20, 20, 20, 20, 20, 20),
    "control-station": (22, 22, 22, 22, 22, 22),
    "engine-space": (22, 22, 44, 44, None, 44),
    "steering-gear-space": (22, None, 44, 44, None, 44),
    "cargo-hold": (None, None, 56, 56, None, 56),
    "pantry": (None, 44, 22, 22, 44, 22),
    "wet-space": (44, None, 44, 44, None, 55),
    "cold-room": (44, None, 44, None, None, 55),
    "below-sole": (44, None, 55, None, None, None),
    "open-deck": (56, 56, 55, None, None, 56),
}
_EXPLOSIVE = ("battery-space", "petrol-space", "gas-locker")

rules = Limits()


@rules.add("C11.1.1", "Wiring falls under the standard", Measure("scope"), electrified, slug="low-voltage")
def within_scope(facts: Facts, craft: Craft) -> Outcome:
    electrics = electrics_of(facts.design)
    if electrics.shore_consumers and stated(electrics, "shore_voltage_v", "U") > 50:
        raise OutOfScope("Consumers run on a shore supply of over 50 V, to which national rules apply.")
    return low_voltage(facts, "national rules apply")


def _started_electrically(design: Design) -> list[Craft]:
    by_hand = design.engines and all(each.starter == "hand" for each in design.propulsion_engines)
    return [design.craft] if design.batteries and not by_hand else []


@rules.add("C11.6.2", "Two batteries can start the engine", Measure("starter-batteries"), _started_electrically)
def two_batteries(facts: Facts, craft: Craft) -> Outcome:
    able = [
        each
        for each in facts.design.batteries
        if needed(each.duty, each, "duty") in ("start", "both") or each.can_start
    ]
    kept = any(each.duty == "start" for each in able)
    names = ", ".join(each.name for each in able) or "none"
    return holds(kept and len(able) > 1, f"Able to start it: {names}. {'One' if kept else 'None'} is kept for that.")


@rules.add("C11.6.6", "Over 5 kWh, batteries have their own room", Measure("housing"), each_of("battery_spaces"))
def own_room(facts: Facts, space: BatterySpace) -> Outcome:
    stored = [
        stated(each, "capacity_ah", "C", f"capacity of {each.name}") * voltage(facts, each)
        for each in batteries_in(facts.design, space)
    ]
    E = named("E", total(*stored) / 1000, "kWh", "energy in the space", reading=PER_SPACE)
    housing = needed(space.housing, space, "housing")
    return holds(housing != "open" or E <= 5, f"The space is {housing}, and holds {E.value:.6g} kWh.", E)


@rules.add(
    "C11.7.5",
    "Gear cannot ignite gas",
    Measure("explosion-protection"),
    each_of("electrical_gear", lambda part: part.location in _EXPLOSIVE),
)
def explosion_proof(facts: Facts, part: ElectricalGear) -> Outcome:
    if needed(part.kind, part, "kind") == "panel":
        return holds(False, f"A panel with its fuses may not stand in a {part.location}.")
    group = needed(part.explosion_group, part, "explosion_group")
    return holds(group != "none", f"Its explosion group is {group}.")


@rules.add("C11.8.1", "Enclosure suits its place", Measure("enclosure"), each_of("electrical_gear"))
def enclosure(facts: Facts, part: ElectricalGear) -> Outcome:
    location, kind = needed(part.location, part, "location"), needed(part.kind, part, "kind")
    row = _LEAST_IP.get(location) or _LEAST_IP["open-deck" if location in ("flooded", "vent-shaft") else "engine-space"]
    if (least := row[_KINDS.index(kind)]) is None:
        basis = named("n", 0, "", "classes that the table allows", reading=ROWS)
        return holds(False, f'The table allows nothing of the kind "{kind}" in the place "{location}".', basis)
    return encloses(needed(part.ip, part, "ip"), least, ROWS)
