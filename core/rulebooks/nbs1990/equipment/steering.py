"""C7 1 and C7 2: the steering gear."""

from hullbook.core.rulebooks.nbs1990.equipment import readings
from hullbook.core.rulebooks.nbs1990.equipment.inputs import settings
from hullbook.core.rulebooks.nbs1990.equipment.stock import rudder_force, torsion_lever
from hullbook.core.rulekit import (
    Design,
    Facts,
    Measure,
    Missing,
    Outcome,
    OutOfScope,
    Quantity,
    at_least,
    at_most,
    each_of,
    given,
    greatest,
    holds,
    named,
    needed,
    total,
    when,
    where,
)
from hullbook.core.systems.equipment.built import force, is_steered_remotely, needs_rudder, stocked_rudders
from hullbook.core.systems.equipment.rudders import Rudder
from hullbook.core.systems.limits import Limits, worst
from hullbook.core.systems.machinery.plant import has_outboard, power_together
from hullbook.core.systems.machinery.services import Steering

rules = Limits()

_gear = each_of("steering")
_remote = when(_gear, is_steered_remotely)
_hydraulic = where(_gear, lambda gear: gear.kind in ("hydraulic", "power-hydraulic"))

rules.sorted_by("C7.1.1", "The kind of steering is stated", _gear, "kind")


def _installed(design: Design, *drives: str) -> Quantity:
    """Of all such drives together. An engine that does not state its drive may be one."""
    if engines := [each for each in design.engines if each.drive in (*drives, None)]:
        return power_together(engines)
    return given(design.craft, "engine_power_kw", "P_e", "power of the engines")


def _approved(facts: Facts) -> Quantity:
    hint = "the greatest power that the boat is approved for, not the continuous rating"
    return given(settings(facts), "drive_power_kw", "U_a", "approved power of the drives", hint=hint)


@rules.add("C7.1.3", "An outboard over 15 kW has a wheel", Measure("tiller-power", "kW"), when(_gear, has_outboard))
def wheel(facts: Facts, gear: Steering) -> Outcome:
    if needed(gear.kind, gear, "kind") != "tiller":
        return holds(True, "The boat is steered by a wheel.")
    powers = _installed(facts.design, "outboard"), _approved(facts)
    return worst(*(at_most(each, 15) for each in powers)).because("The boat is steered by a tiller.")


@rules.add("C7.1.6", "Clamps on hydraulic lines", Measure("clamp-spacing", "mm"), _hydraulic)
def clamps(facts: Facts, gear: Steering) -> Outcome:
    return at_most(given(settings(facts), "steering_clamp_spacing_mm", "s", "spacing of the clamps"), 300)


@rules.add("C7.1.7", "Emergency steering", Measure("emergency-steering"), when(_remote, stocked_rudders))
def emergency(facts: Facts, gear: Steering) -> Outcome:
    backup = settings(facts).steering_backup
    if backup == "twin-propellers":
        count = len(facts.design.shafts)
        return holds(count > 1, f"Propellers stand in for emergency steering, and the design has {count}.")
    if backup == "second-system":
        return holds(True, "A second, independent system stands in for emergency steering.")
    is_fitted = needed(gear.emergency, gear, "emergency")
    return holds(is_fitted, f"The boat has {'' if is_fitted else 'no '}emergency steering.")


def _on_rudder(facts: Facts, rudder: Rudder) -> Quantity:
    S_a = given(needed(rudder.tiller, rudder, "tiller"), "length_mm", "S_a", "length of the steering arm")
    K = rudder_force(facts, rudder) * torsion_lever(facts, rudder) / S_a
    return named(f"K({rudder.name})", K, "N", "steering force", clause="C7.2.3")


@rules.add("C7.2.3", "The gear takes the steering force", Measure("steering-force", "N"), _remote)
def steering_force(facts: Facts, gear: Steering) -> Outcome:
    design = facts.design
    if not design.rudders and needs_rudder(design):
        raise Missing("Add [[rudders]] to the design.")
    if not design.rudders and any(engine.drive == "jet" for engine in design.engines):
        raise OutOfScope("The book gives no steering force for a water jet. Have a surveyor accept the maker's.")
    forces = [_on_rudder(facts, rudder) for rudder in design.rudders]
    if has_outboard(design) or any(engine.drive == "stern-drive" for engine in design.engines):
        U = named("U", greatest(_installed(design, "outboard", "stern-drive"), _approved(facts)), "kW", "top power")
        forces.append(named("K_U", 10 * U, "N", "steering force of the drives", clause="C7.2.2"))
    K = named("K", total(*forces), "N", "steering force", reading=readings.STEERING_FORCE)
    return at_least(force(settings(facts), "steering_rating_n", "K_r", "rating of the gear"), K)
