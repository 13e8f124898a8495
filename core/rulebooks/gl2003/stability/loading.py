"""5.A.2, 5.A.4, 5.A.11, 5.A.12 and 5.C.1.1: the load that is proven, flotation, power and the inclining test."""

from hullbook.core.rulebooks.gl2003.inputs import ID
from hullbook.core.rulebooks.gl2003.safety.terms import persons, power, stated_length
from hullbook.core.rulebooks.gl2003.stability.choice import by_curve, is_motor, settings
from hullbook.core.rulekit import (
    Craft,
    Design,
    Facts,
    Measure,
    Outcome,
    Trial,
    Unknown,
    at_least,
    at_most,
    book_key,
    given,
    greatest,
    least,
    lowest_reading,
    named,
    the_craft,
    when,
    where,
)
from hullbook.core.systems.mass import lightweight, overweight
from hullbook.core.systems.safety.checks import SafetyRules
from hullbook.core.systems.safety.inclining import condition_masses, was_inclined, within_weight_margin
from hullbook.core.systems.safety.stability import Stability
from hullbook.core.systems.safety.subjects import crewed_conditions, is_open, stability

rules = SafetyRules()


def needs_inclining(design: Design) -> bool:
    return (stated_length(design) or 0) >= 10


@rules.add("5.A.2", "Greatest deadweight", Measure("deadweight", "kg"), stability)
def deadweight(facts: Facts, table: Stability) -> Outcome:
    D = given(facts.design.craft, "displacement_kg", "D", "displacement at the least freeboard")
    Z_max = named("Z_max", D - lightweight(facts), "kg", "greatest deadweight")
    return at_most(given(settings(facts), "deadweight_kg", "Z", "deadweight stated"), Z_max)


_calculated = when(stability, lambda design: by_curve(design) or crewed_conditions(design))


@rules.add("5.A.4", "Stability is proven at full load", Measure("proven-displacement", "kg"), _calculated)
def proven_displacement(facts: Facts, table: Stability) -> Outcome:
    design = facts.design
    if by_curve(design) and is_motor(design):
        condition_masses(facts, "arrival")  # 5.C.1.2.2.1 wants the last of the stores as well
    loaded = greatest(*condition_masses(facts, "loaded"))
    return at_least(loaded, given(design.craft, "displacement_kg", "D", "displacement"))


rules.add(
    "5.C.1.1",
    "Inclining test",
    Measure("inclining"),
    when(stability, needs_inclining),
    kind="measured",
    hulls_only=True,
)(was_inclined)


rules.add("5.C.1.1", "Lightweight as built", Measure("lightweight-departure", "kg"), stability, kind="measured")(
    within_weight_margin
)

floating = when(stability, is_open)
SWAMPED = Trial("swamped-reserve", "Mass carried when swamped with the greatest load", "kg", (0, 3000), floating)


@rules.add("5.A.11.1", "Reserve buoyancy when swamped", Measure("reserve-buoyancy", "kg"), floating)
def reserve_buoyancy(facts: Facts, table: Stability) -> Outcome:
    tested, found = lowest_reading(facts, SWAMPED, table, "R_test"), []
    if not isinstance(tested, Unknown):
        found.append(tested)
    if table.reserve_buoyancy_kg is not None or not found:
        designed = given(table, "reserve_buoyancy_kg", "R_d", "reserve as designed", hint="or log swamped-reserve")
        found.append(designed if (extra := overweight(facts)) is None else designed - extra)
    return at_least(named("R", least(*found), "kg", "reserve buoyancy"), 15 * persons(facts))


_air_filled = where(floating, lambda table: not table.foam_filled)
rules.bound("5.A.11.2", "Separate buoyancy cells", _air_filled, "buoyancy_cells", low=2)

_limited = when(the_craft, lambda design: book_key(design, ID, "greatest_power_kw"))


@rules.add("5.A.12.2", "Power within the limit set", Measure("power-limit", "kW"), _limited)
def power_limit(facts: Facts, craft: Craft) -> Outcome:
    return at_most(power(facts), given(settings(facts), "greatest_power_kw", "P_max", "greatest power allowed"))
