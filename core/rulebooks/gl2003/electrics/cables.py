"""4.F.3 and 4.F.4: fuses and cables, Tables 4.2 and 4.3."""

from hullbook.core.rulekit import (
    Facts,
    Measure,
    Outcome,
    Quantity,
    Reading,
    Trial,
    at_most,
    each_of,
    holds,
    named,
    needed,
)
from hullbook.core.systems.limits import Limits, band, stated, tabled
from hullbook.core.systems.machinery.electrics import Circuit
from hullbook.core.systems.machinery.wiring import (
    AT_THE_BATTERY,
    COPPER,
    circuits,
    feeders,
    own_or_common,
    starters,
    voltage_drop,
    whole_wiring,
    within_table,
)

TABLE = Reading(
    "table-4.2",
    "4.F.4.2",
    "The last two columns count strands. Between rows or columns the more demanding holds, and a blank cell takes the "
    "one below it. Insulation rated below 70 °C has no factor for engine spaces, and is refused there.",
)
RESISTIVITY = Reading("copper", "4.F.4.4", COPPER)

_INSULATION_C = (60, 70, 85, 105, 125, 200)
_IN_ENGINE_SPACE = (0, 0.75, 0.82, 0.86, 0.89, 1)
# By area in mm²: amperes for each insulation, then strands for fixed and for flexing use.
_ROWS = (
    (0.75, (8, 10, 12, 16, 20, 25), 16, 26),
    (1, (12, 14, 18, 20, 25, 35), 16, 26),
    (1.5, (16, 18, 21, 25, 30, 40), 19, 26),
    (2.5, (20, 25, 30, 35, 40, 45), 19, 41),
    (4, (30, 35, 40, 45, 50, 55), 19, 65),
    (6, (40, 45, 50, 60, 70, 75), 19, 105),
    (10, (60, 65, 70, 90, 100, 120), 19, 168),
    (16, (80, 90, 100, 130, 150, 170), 37, 266),
    (25, (110, 120, 140, 170, 185, 200), 49, 420),
    (35, (140, 160, 185, 210, 225, 240), 127, 665),
    (50, (180, 210, 230, 270, 300, 325), 127, 1064),
    (70, (220, 265, 285, 330, 360, 375), 127, 1323),
    (95, (260, 310, 330, 390, 410, 430), 259, 1666),
    (120, (300, 360, 400, 450, 480, 520), 418, 2107),
    (150, (350, 380, 430, 475, 520, 560), 418, 2107),
)

DROP = Trial("voltage-drop", "Drop from the battery to the consumer, at full load", "V", (0, 5), circuits)

rules = Limits()
_by_the_table = each_of("circuits", lambda circuit: circuit.serves != "starter")


def _rating(facts: Facts, circuit: Circuit) -> Quantity:
    A, T = stated(circuit, "area_mm2", "A"), own_or_common(facts, circuit, "insulation_c", "T")
    rows = [amperes for area, amperes, *_ in _ROWS if area <= A]
    column = sum(each <= T for each in _INSULATION_C) - 1
    cell = rows[-1][column] if rows and column >= 0 else 0
    I_0 = tabled("I_0", cell, "A", f"current for {T.value:g} °C insulation, by Table 4.2", A, TABLE)
    if not needed(circuit.in_engine_space, circuit, "in_engine_space"):
        return I_0
    f = tabled("f", _IN_ENGINE_SPACE[max(column, 0)], "", "factor for engine spaces, by Table 4.3", T)
    return named("I_max", f * I_0, "A", "greatest current")


@rules.add("4.F.4.2", "Load on the cable", Measure("current", "A"), _by_the_table)
def load(facts: Facts, circuit: Circuit) -> Outcome:
    return within_table(at_most(stated(circuit, "current_a", "I"), _rating(facts, circuit)), circuit, 150)


@rules.add("4.F.4.2", "Fuse protects the cable", Measure("fuse", "A"), _by_the_table)
def fuse(facts: Facts, circuit: Circuit) -> Outcome | None:
    if (I_n := stated(circuit, "fuse_a", "I_n")) > 0:
        return within_table(at_most(I_n, _rating(facts, circuit)), circuit, 150)
    return None if circuit.serves in AT_THE_BATTERY else holds(False, "The circuit has no fuse (4.F.3.3, 4.E.5.2).")


rules.bound(
    "4.F.3.4",
    "An important consumer has its own fuse",
    each_of("circuits", lambda circuit: circuit.serves in ("safety", "bilge-pump", "fire-pump")),
    "consumers",
    high=1,
)


def _least_area(facts: Facts, circuit: Circuit) -> Quantity:
    control = circuit.serves == "signal"
    return named("A_min", 0.75 if control else 1.5, "mm2", f"least for a {'control' if control else 'power'} cable")


whole_wiring(rules, "4.F.4.3", "starter")
rules.bound("4.F.4.2", "Least conductor", _by_the_table, "area_mm2", low=_least_area)
rules.bound(
    "4.F.4.3",
    "Starter cable is as its maker asks",
    starters,
    "area_mm2",
    low=lambda facts, circuit: stated(circuit, "maker_area_mm2", "A_min"),
)


def _least_strands(facts: Facts, circuit: Circuit) -> Quantity:
    A = stated(circuit, "area_mm2", "A")
    *_, fixed, flexing = band(_ROWS, A, closed=True)
    return tabled("n_min", flexing if circuit.flexing else fixed, "", "strands by Table 4.2", A, TABLE)


rules.bound("4.F.4.2", "Strands in the conductor", circuits, "strands", low=_least_strands)


@rules.add("4.F.4.4", "Voltage drop from the battery", Measure("voltage-drop", "%"), circuits)
def drop(facts: Facts, circuit: Circuit) -> Outcome:
    u = voltage_drop(facts, circuit, feeders(facts.design, circuit), DROP, RESISTIVITY)
    return at_most(u, 5 if circuit.serves == "navigation-light" else 7)
