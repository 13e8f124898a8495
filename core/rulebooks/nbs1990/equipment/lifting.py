"""C15: power-driven lifting gear."""

from hullbook.core.rulekit import (
    Design,
    Facts,
    MaterialKind,
    Measure,
    Outcome,
    Quantity,
    at_least,
    at_most,
    each_of,
    given,
    greatest,
    least,
    named,
    needed,
)
from hullbook.core.systems.equipment.deck import LiftingGear, MarkedLoad
from hullbook.core.systems.limits import Limits, stated
from hullbook.core.systems.safety.curves import GRAVITY

rules = Limits()

gear = each_of("lifting_gear")


def _rated(facts: Facts, crane: LiftingGear) -> Quantity:
    loads = stated(crane, "design_load_kg", "m_d"), stated(crane, "approved_load_kg", "m_a")
    return named("m_max", least(*loads), "kg", "load that it is both built and approved for")


def _permitted(facts: Facts, crane: LiftingGear) -> Quantity:
    return given(crane, "permitted_moment_kn_m", "M_max", "heeling moment that stability allows")


rules.bound("C15.2.1", "The gear cannot be overloaded", gear, "limit_kg", high=_rated, slug="load-limit")


@rules.add("C15.2.1", "The gear cannot heel the boat too far", Measure("moment-limit", "kN·m"), gear)
def moment_limit(facts: Facts, crane: LiftingGear) -> Outcome:
    return at_most(given(crane, "greatest_moment_kn_m", "M", "moment that its device allows"), _permitted(facts, crane))


def _marked(crane: LiftingGear) -> tuple[MarkedLoad, ...]:
    return needed(crane.marked or None, crane, "marked", hint="each load_kg with its reach_m")


@rules.add("C15.2.2", "Different loads marked on the gear", Measure("marked-loads"), gear)
def marked_loads(facts: Facts, crane: LiftingGear) -> Outcome:
    return at_least(named("n", len({each.load_kg for each in _marked(crane)}), "", "different loads"), 3)


@rules.add("C15.2.2", "Greatest marked load", Measure("marked-load", "kg"), gear)
def marked_load(facts: Facts, crane: LiftingGear) -> Outcome:
    heaviest = named("m", greatest(*(each.load_kg for each in _marked(crane))), "kg", "greatest marked load")
    return at_most(heaviest, _rated(facts, crane))


@rules.add("C15.2.2", "Heeling moment of the marked loads", Measure("marked-moment", "kN·m"), gear)
def marked_moment(facts: Facts, crane: LiftingGear) -> Outcome:
    moment = GRAVITY * greatest(*(Quantity(each.load_kg) * each.reach_m for each in _marked(crane))) / 1000
    return at_most(named("M", moment, "kN·m", "greatest moment of a marked load"), _permitted(facts, crane))


def _on_grp(design: Design) -> list[LiftingGear]:
    has_grp = any(design.is_made_of(each, MaterialKind.GRP) for each in design.members.values())
    return [crane for crane in design.lifting_gear if has_grp or crane.grp_safety_factor]


rules.bound("C15.3.2", "Safety factor of the seat's metal", gear, "metal_safety_factor", low=5)
rules.bound("C15.3.2", "Safety factor of the GRP that bears it", _on_grp, "grp_safety_factor", low=7)
