"""5.A.8 to 5.A.10: cockpits, freeing ports and guardrails."""

from collections.abc import Callable

from hullbook.core.rulebooks.gl2003.inputs import ID
from hullbook.core.rulebooks.gl2003.safety.terms import CockpitInputs, PortInputs, length
from hullbook.core.rulebooks.gl2003.scope import category
from hullbook.core.rulekit import (
    Craft,
    CraftType,
    Facts,
    Level,
    Measure,
    Outcome,
    Quantity,
    Selector,
    at_least,
    at_most,
    each_of,
    given,
    greatest,
    holds,
    named,
    needed,
    the_craft,
    when,
    where,
)
from hullbook.core.systems.safety.checks import SafetyRules
from hullbook.core.systems.safety.deck import Cockpit, Drained, Rail, Well
from hullbook.core.systems.safety.subjects import declared, rails, wells
from hullbook.core.systems.safety.waterline import sunk_angle

rules = SafetyRules()

_LEAST_DRAINS = {"I": 25.0, "II": 12.5, "III": 12.5, "IV": 10.0, "V": 10.0}

cockpits = each_of("cockpits")


def _port_area(facts: Facts, part: Drained) -> Quantity:
    hint = "work it out from the formula in 5.A.9.2 of a printed copy"
    return given(facts.inputs(ID, PortInputs, part), "required_port_area_m2", "A", "port area on one side", hint=hint)


def _drain_area(facts: Facts, cockpit: Cockpit) -> Quantity:
    hint = "work it out from the formula in 5.A.8.4 of a printed copy"
    areas = [
        given(facts.inputs(ID, CockpitInputs, cockpit), "required_drain_cm2", "f", "area by the formula", hint=hint)
    ]
    if needed(cockpit.full_width, cockpit, "full_width"):
        areas.append(
            named("f_A", 2 * 10_000 * _port_area(facts, cockpit), "cm2", "both sides' ports", clause="5.A.8.5")
        )
    return named("f_req", greatest(*areas, _LEAST_DRAINS[category(facts)]), "cm2", "required drain area")


def _well_ports(facts: Facts, well: Well) -> Quantity:
    return 0.5 * _port_area(facts, well) if well.on_superstructure else _port_area(facts, well)


rules.bound("5.A.8.4", "Cockpit drains on each side", cockpits, "drains_each_side", low=1)
rules.bound("5.A.8.4", "Area of the cockpit drains", cockpits, "drain_area_cm2", low=_drain_area)
_bulwarks = when(wells, lambda design: design.craft.deck != "open")
rules.bulwarks_are_drained("5.A.9.2")
rules.bound("5.A.9.2", "Area of the freeing ports", _bulwarks, "port_area_m2", low=_well_ports)


@rules.add("5.A.9.4", "Clear height of a freeing port", Measure("port-gap", "mm"), _bulwarks, level=Level.ADVICE)
def port_gap(facts: Facts, well: Well) -> Outcome:
    return at_most(max(needed(well.port_gaps_mm, well, "port_gaps_mm")), 230)


def _sleeve_heel(facts: Facts, part: Drained, key: str) -> Quantity:
    return sunk_angle(facts, given(part, key, "φ", "heel that wets the sleeve"), part.sleeve_above_waterline_mm)


def _drain_pipes(hoses: str, sleeves: str, each: Selector[Drained]) -> None:
    sleeved = where(each, lambda part: part.drain_pipes == "sleeved")
    rules.choice(hoses, "Drains are pipes, not hoses", each, "drain_pipes", "none", "pipe", "sleeved")
    rules.height(sleeves, "Height of a hose sleeve", sleeved, "sleeve_above_waterline_mm", low=100)
    rules.bound(sleeves, "Heel that wets a hose sleeve", sleeved, "sleeve_immersion_deg", low=15, value=_sleeve_heel)
    rules.bound(sleeves, "Clips at each end of a sleeve", sleeved, "sleeve_clips", low=2)


_drain_pipes("5.A.8.6", "5.A.8.7", cockpits)
_drain_pipes("5.A.9.5", "5.A.9.6", _bulwarks)


def _row(facts: Facts) -> str | None:
    """The row of the table in 10.1. A decked craft is taken to have a cabin, unless it is a dinghy."""
    if category(facts) != "V":
        return "large" if length(facts) >= 8 else "small"
    craft = facts.design.craft
    has_cabin = craft.deck == "decked" and craft.type is not CraftType.SAILING_DINGHY
    return "sheltered" if has_cabin and length(facts) >= 6 else None


def _by_row(**limits: float) -> Callable[[Facts, Rail], float | None]:
    return lambda facts, _: limits.get(_row(facts) or "")


def _always(limit: float) -> Callable[[Facts, Rail], float | None]:
    return _by_row(large=limit, small=limit, sheltered=limit)


_guards, _stanchioned = rails("wire", "tube", "bulwark"), rails("wire", "tube")


@rules.add("5.A.10.1", "Guardrails and pulpits are fitted", Measure("guardrails"), when(the_craft, declared("rails")))
def guardrails(facts: Facts, craft: Craft) -> Outcome | None:
    if (row := _row(facts)) is None:
        return None
    if not facts.design.rails:
        return holds(False, "The boat has neither rails nor handholds.")
    if not (fitted := list(_guards(facts.design))):
        return holds(row == "sheltered", "The boat has only handholds, which will do in category V alone.")
    closed = {end for rail in fitted for end in rail.pulpits}
    wanted = ["bow", "stern"] if row == "large" else ["bow"]
    has = " and ".join(sorted(closed)) or "neither end"
    return holds(closed >= set(wanted), f"It needs a pulpit at the {' and '.join(wanted)}, and has one at: {has}.")


@rules.add("5.A.10.1", "Gaps between rails", Measure("rail-gap", "mm"), _stanchioned)
def rail_gaps(facts: Facts, rail: Rail) -> Outcome | None:
    return at_most(max(needed(rail.gaps_mm, rail, "gaps_mm")), 300) if _row(facts) == "large" else None


@rules.add("5.A.10.2", "Section modulus of stanchions", Measure("stanchion-modulus", "cm3"), _stanchioned)
def stanchion_modulus(facts: Facts, rail: Rail) -> Outcome | None:
    if _row(facts) is None:
        return None
    c = named("c", greatest(300 * given(rail, "stanchion_spacing_m", "a", "spacing") + 100, 400), "", "load factor")
    h = named("h", given(rail, "height_mm", "h_r", "height of the rail") / 1000, "m", "height of the stanchion")
    W = named("W_req", c * h / given(rail, "stanchion_yield_mpa", "R_eH", "yield stress"), "cm3", "required modulus")
    return at_least(given(rail, "stanchion_modulus_cm3", "W", "section modulus at the foot"), W)


_with_lower_wire = where(rails("wire"), lambda rail: rail.lower_wire_mm or len(rail.gaps_mm or ()) != 1)
rules.bound(
    "5.A.10.1", "Height of the guardrail", _guards, "height_mm", low=_by_row(large=600, small=450, sheltered=450)
)
rules.bound("5.A.10.1", "Height of the toerail", _stanchioned, "toerail_mm", low=_by_row(large=20, small=20))
rules.bound("5.A.10.1", "Spacing of stanchions", _stanchioned, "stanchion_spacing_m", high=_always(2.15))
rules.bound("5.A.10.2", "Diameter of the top wire", rails("wire"), "top_wire_mm", low=_always(4))
# 40 % off 4 mm would be 2.4 mm, so the floor of 3 mm governs.
rules.bound("5.A.10.2", "Diameter of the lower wires", _with_lower_wire, "lower_wire_mm", low=_always(3))
