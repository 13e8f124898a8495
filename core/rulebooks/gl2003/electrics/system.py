"""4.A, 4.C and 4.F: the installation as a whole, enclosures, petrol vapour and shore power."""

from hullbook.core.rulebooks.gl2003.machinery.terms import stands_tilting
from hullbook.core.rulekit import (
    Craft,
    Design,
    Facts,
    Level,
    Measure,
    Outcome,
    Reading,
    at_least,
    each_of,
    given,
    holds,
    named,
    needed,
)
from hullbook.core.systems.limits import Limits, stated
from hullbook.core.systems.machinery.electrics import ElectricalGear, Electrics
from hullbook.core.systems.machinery.propulsion import EngineSpace
from hullbook.core.systems.machinery.wiring import electrified, encloses, low_voltage, wired

PLACES = Reading(
    "ip-locations",
    "4.C.2.2",
    "Holds, steering gear spaces and control stations count as operating spaces, and the bilge as liable to flood.",
)

_LEAST_IP = {
    20: ("accommodation", "pantry", "wet-space", "cold-room"),
    23: ("engine-space", "petrol-space", "wheelhouse", "control-station", "steering-gear-space", "cargo-hold"),
    44: ("vent-shaft", "battery-space", "locker", "gas-locker"),
    55: ("open-deck",),
    56: ("flooded", "below-sole"),
}
_READ_IN = ("control-station", "steering-gear-space", "cargo-hold", "below-sole")
_GROUPS = ("none", "IIA", "IIB", "IIC")  # each covers those before it

rules = Limits()
gear = each_of("electrical_gear")
shore = each_of("electrics", lambda electrics: electrics.shore_voltage_v)
_shore_mains = each_of("electrics", lambda electrics: (electrics.shore_voltage_v or 0) > 50)


@rules.add("4.A.1.1", "Wiring falls under these rules", Measure("scope"), electrified, slug="low-voltage")
def within_scope(facts: Facts, craft: Craft) -> Outcome:
    return low_voltage(facts, "GL's rules for inland vessels apply")


rules.add("4.A.3.2", "Electrics work heeled and trimmed", Measure("tilt", "°"), wired)(stands_tilting)
rules.bound("4.A.3.2", "Electrics are rated for hot air", wired, "air_c", low=45, slug="air-temperature")


def _least_ip(location: str) -> int:
    return next(code for code, places in _LEAST_IP.items() if location in places)


@rules.add("4.C.2.2", "Enclosure suits its place", Measure("enclosure"), gear)
def enclosure(facts: Facts, part: ElectricalGear) -> Outcome:
    location = needed(part.location, part, "location")
    if location == "gas-locker":
        return holds(False, "Nothing electrical may stand in a gas locker (4.C.3.2).")
    return encloses(needed(part.ip, part, "ip"), _least_ip(location), PLACES if location in _READ_IN else None)


def petrol_spaces(design: Design) -> list[EngineSpace]:
    return [each for each in design.engine_spaces if any(one.fuel == "petrol" for one in design.engines_in(each))]


def _in_petrol_vapour(design: Design) -> list[ElectricalGear]:
    """A petrol engine's space counts too, unless it relies on its fan."""
    by_fan = [each for each in design.engine_spaces if each.ignition_protected is False]
    purged = [engine for space in by_fan for engine in design.engines_in(space)]
    exposed = any(each.fuel == "petrol" and each not in purged for each in design.inboard_engines)
    return [each for each in gear(design) if each.location in ("petrol-space", *["engine-space"] * exposed)]


def _protected(part: ElectricalGear, group: str, temperature_class: int) -> Outcome:
    own = needed(part.explosion_group, part, "explosion_group")
    if _GROUPS.index(own) < _GROUPS.index(group):
        return holds(False, f"Its explosion group is {own}, where {group} is needed.")
    T = needed(part.temperature_class, part, "temperature_class")
    return holds(temperature_class <= T, f"{own} T{T}, where {group} T{temperature_class} is needed.")


@rules.add("4.C.3.1", "Gear cannot ignite petrol vapour", Measure("petrol-protection"), _in_petrol_vapour)
def near_petrol(facts: Facts, part: ElectricalGear) -> Outcome:
    return _protected(part, "IIA", 3)


@rules.add(
    "4.E.3.1",
    "Gear cannot ignite battery gas",
    Measure("hydrogen-protection"),
    each_of("electrical_gear", lambda part: part.location == "battery-space" and part.kind != "other"),
)
def near_batteries(facts: Facts, part: ElectricalGear) -> Outcome:
    if needed(part.kind, part, "kind") == "panel":
        return holds(False, "A panel with its fuses may not stand among the batteries (4.E.5.2).")
    return _protected(part, "IIC", 1)


@rules.add("4.C.3.1.1", "Petrol engine's space is cleared before a start", Measure("air-changes"), petrol_spaces)
def purging(facts: Facts, space: EngineSpace) -> Outcome:
    if needed(space.ignition_protected, space, "ignition_protected"):
        return holds(True, "All electrical gear in it is protected against ignition.")
    moved = stated(space, "fan_m3_h", "Q") * stated(space, "purge_min", "t") / 60
    return at_least(named("n", moved / given(space, "volume_m3", "V", "gross volume"), "", "changes of air"), 5)


rules.choice("4.F.1.1", "No current returns through the hull", wired, "return_path", "insulated", "engine")
rules.choice("4.F.1.1.2", "Voltage is a standard one", wired, "voltage_v", 12, 24, level=Level.ADVICE)
rules.sorted_by("4.F.6.1", "Any shore connection is stated", wired, "shore_voltage_v")


@rules.add("4.F.6.1", "Enclosure of the shore inlet", Measure("shore-enclosure"), shore)
def shore_inlet(facts: Facts, electrics: Electrics) -> Outcome:
    location = needed(electrics.shore_location, electrics, "shore_location")
    if location == "gas-locker":
        return holds(False, "Nothing electrical may stand in a gas locker (4.C.3.2).")
    return encloses(needed(electrics.shore_ip, electrics, "shore_ip"), max(_least_ip(location), 23))


rules.choice("4.F.6.2", "Shore power over 50 V is isolated", _shore_mains, "shore_isolated")
rules.bound(
    "4.F.6.2.1",
    "Earth-leakage breaker for consumers on shore power",
    lambda design: [each for each in _shore_mains(design) if each.shore_consumers is not False],
    "shore_rcd_ma",
    high=30,
)
