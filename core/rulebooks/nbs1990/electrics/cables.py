"""C11 2, 3, 5 and 9: circuits, fuses and cables."""

from hullbook.core.rulekit import (
    Craft,
    Facts,
    Level,
    Measure,
    Missing,
    Outcome,
    Quantity,
    Reading,
    Trial,
    at_least,
    at_most,
    craft_if,
    each_of,
    greatest,
    holds,
    named,
    needed,
)
from hullbook.core.systems.limits import Limits, stated, tabled
from hullbook.core.systems.machinery.electrics import Circuit, Electrics
from hullbook.core.systems.machinery.plant import power_of
from hullbook.core.systems.machinery.wiring import (
    AT_THE_BATTERY,
    COPPER,
    circuits,
    feeders,
    own_or_common,
    starters,
    voltage_drop,
    whole_wiring,
    wired,
    within_table,
)

RESISTIVITY = Reading("copper", "C11.2.3", COPPER)

# By area in mm², in amperes: the lasting load, the overload fuse, and a short-circuit fuse in series with that.
_ROWS = (
    (1.5, 9, 10, 20),
    (2.5, 12, 16, 35),
    (4, 16, 20, 35),
    (6, 21, 25, 63),
    (10, 28, 35, 100),
    (16, 37, 50, 160),
    (25, 49, 63, 200),
    (35, 60, 80, 315),
    (50, 76, 100, 400),
)
_LOAD, _OVERLOAD, _SHORT_CIRCUIT = 1, 2, 3

rules = Limits()
_to_consumers = each_of("circuits", lambda circuit: circuit.serves not in ("main", *AT_THE_BATTERY))
_of_the_engine = each_of("circuits", lambda circuit: circuit.serves in AT_THE_BATTERY)

DROP = Trial(
    "panel-voltage-drop",
    "Drop from the main panel to the consumer, or along a cable at the battery",
    "V",
    (0, 5),
    each_of("circuits", lambda circuit: circuit.serves != "main"),
)


def _within(circuit: Circuit, key: str, column: int) -> Outcome | None:
    """C11 5.2 lets a signal wire be thinner than any row. It then has no rating, but fails above the first row's."""
    A = stated(circuit, "area_mm2", "A")
    is_thin_signal = circuit.serves == "signal" and A < 1.5
    cell = max((row[column] for row in _ROWS if row[0] <= A), default=_ROWS[0][column] if is_thin_signal else 0)
    limit = tabled("I_max", cell, "A", "most that the table allows this section", A)
    current = stated(circuit, key, "I")
    return None if is_thin_signal and current <= limit else within_table(at_most(current, limit), circuit, 50)


@rules.add("C11.2.1", "Both poles are insulated", Measure("return-path"), wired)
def two_wires(facts: Facts, electrics: Electrics) -> Outcome:
    if (path := needed(electrics.return_path, electrics, "return_path")) != "engine":
        return holds(path == "insulated", "Both are." if path == "insulated" else "The hull carries current.")
    if not facts.design.propulsion_engines:
        raise Missing("Add [[engines]] to the design: only one of under 100 kW may carry the starter's current.")
    P = greatest(*map(power_of, facts.design.propulsion_engines))
    return holds(P < 100, f"An engine of {P.value:g} kW carries the starter's current; it must be under 100 kW.", P)


rules.choice(
    "C11.2.3",
    "Lights and fire pumps are fed through the battery switch",
    each_of("circuits", lambda circuit: circuit.serves in ("lighting", "navigation-light", "fire-pump")),
    "direct",
    False,
    slug="switched",
)


@rules.add("C11.2.3", "Voltage drop from the main panel", Measure("voltage-drop", "%"), _to_consumers)
def drop(facts: Facts, circuit: Circuit) -> Outcome:
    return at_most(voltage_drop(facts, circuit, feeders(facts.design, circuit)[:-1], DROP, RESISTIVITY), 6)


@rules.add("C11.5.1", "Voltage drop to the starter or from the generator", Measure("voltage-drop", "%"), _of_the_engine)
def engine_drop(facts: Facts, circuit: Circuit) -> Outcome:
    return at_most(voltage_drop(facts, circuit, feeders(facts.design, circuit), DROP, RESISTIVITY), 8)


rules.bound(
    "C11.3.1",
    "Each navigation light and safety device has its own fuse",
    each_of("circuits", lambda circuit: circuit.serves in ("navigation-light", "safety", "bilge-pump", "fire-pump")),
    "consumers",
    high=1,
)


@rules.add(
    "C11.3.3", "Lighting is split", Measure("lighting-groups"), craft_if(each_of("circuits")), level=Level.ADVICE
)
def lighting_groups(facts: Facts, craft: Craft) -> Outcome:
    groups = sum(each.serves == "lighting" for each in facts.design.circuits)
    return at_least(named("n", groups, "", "circuits that serve lighting"), 2)


@rules.add(
    "C11.3.4",
    "Only small consumers share a fuse",
    Measure("largest-consumer", "A"),
    each_of("circuits", lambda circuit: circuit.consumers > 1 and circuit.serves != "main"),
)
def shared_fuse(facts: Facts, circuit: Circuit) -> Outcome:
    return at_most(stated(circuit, "largest_consumer_a" if circuit.largest_consumer_a else "current_a", "I"), 5)


whole_wiring(rules, "C11.5.1", *AT_THE_BATTERY)
rules.choice("C11.5.1", "Starter cable has no fuse", starters, "fuse_a", 0, slug="unfused")
rules.bound(
    "C11.5.1",
    "Starter and charging cables are as the engine's maker advises",
    _of_the_engine,
    "area_mm2",
    low=lambda facts, circuit: stated(circuit, "maker_area_mm2", "A_min"),
    level=Level.ADVICE,
    slug="maker-area",
)


@rules.add(
    "C11.5.2",
    "Lasting load on the cable",
    Measure("current", "A"),
    each_of("circuits", lambda circuit: circuit.serves not in ("starter", "short-duty")),
)
def load(facts: Facts, circuit: Circuit) -> Outcome | None:
    return _within(circuit, "current_a", _LOAD)


@rules.add(
    "C11.5.2", "Fuse protects the cable", Measure("fuse", "A"), each_of("circuits", lambda c: c.serves != "starter")
)
def fuse(facts: Facts, circuit: Circuit) -> Outcome | None:
    if stated(circuit, "fuse_a", "I") > 0:
        return _within(circuit, "fuse_a", _OVERLOAD)
    may_go_without = circuit.serves == "charging" or (circuit.serves == "short-duty" and circuit.direct)
    return None if may_go_without else holds(False, "The circuit has no fuse (C11.2.3).")


@rules.add(
    "C11.5.2",
    "Short-circuit fuse protects the cable",
    Measure("short-circuit-fuse", "A"),
    each_of("circuits", lambda circuit: circuit.serves != "starter" and circuit.short_circuit_fuse_a),
)
def short_circuit_fuse(facts: Facts, circuit: Circuit) -> Outcome | None:
    return _within(circuit, "short_circuit_fuse_a", _SHORT_CIRCUIT)


rules.bound(
    "C11.5.2",
    "Least conductor",
    each_of("circuits", lambda circuit: circuit.serves not in ("starter", "signal")),
    "area_mm2",
    low=1.5,
)
rules.bound("C11.5.2", "A short circuit is cleared in time", wired, "clearing_s", high=5)
rules.bound("C11.5.3", "Breaking capacity", wired, "breaking_capacity_a", low=100)
rules.bound("C11.9.1", "Voltage class of cables", wired, "cable_rating_v", low=60)


def _least_insulation(circuit: Circuit) -> Quantity:
    hot = circuit.serves in ("bilge-pump", "fire-pump") or needed(circuit.in_engine_space, circuit, "in_engine_space")
    return named("T_min", 85 if hot else 60, "°C", "85 in an engine space or to a bilge or fire pump, else 60")


@rules.add("C11.9.1", "Temperature rating of the cable", Measure("insulation", "°C"), circuits)
def insulation(facts: Facts, circuit: Circuit) -> Outcome:
    return at_least(own_or_common(facts, circuit, "insulation_c", "T"), _least_insulation(circuit))


rules.bound("C11.9.2", "Conductor is stranded", circuits, "strands", low=2)
