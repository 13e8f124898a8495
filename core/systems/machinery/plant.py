"""What both books ask about a boat's machinery, and the checks that its description is whole."""

import math
from collections.abc import Callable, Sequence

from hullbook.core.rulekit import (
    Craft,
    CraftType,
    Design,
    Facts,
    Missing,
    Outcome,
    Quantity,
    Trial,
    each_of,
    given,
    holds,
    named,
    needed,
    total,
)
from hullbook.core.systems.limits import Limits, as_built, stated
from hullbook.core.systems.machinery.propulsion import Engine, EngineSpace, Shaft
from hullbook.core.systems.machinery.services import BilgePump, FuelSystem

power_pumps = each_of("bilge_pumps", lambda pump: pump.drive in ("electric", "engine"))
manual_pumps = each_of("bilge_pumps", lambda pump: pump.drive == "manual")
fuel_tanks = each_of("tanks", lambda tank: tank.holds_fuel and not tank.portable)
petrol_tanks = each_of("tanks", lambda tank: tank.contents == "petrol" and not tank.portable)

GAUGED_SHAFT = Trial("shaft-diameter", "Least diameter of the shaft as fitted", "mm", (10, 250), each_of("shafts"))
PUMP_FLOW = Trial("bilge-pump-flow", "Flow of a power pump as installed", "l/min", (5, 2000), power_pumps)
PUMP_STROKE = Trial("bilge-pump-stroke", "Delivery of a manual pump in one cycle", "l", (0.1, 10), manual_pumps)


def has_engine(design: Design) -> bool:
    """Any craft but a dinghy is taken to have one, until a sailing craft says that it has none."""
    craft = design.craft
    if craft.engine_power_kw is None and craft.type is not CraftType.SAILING_DINGHY and "engines" not in design.without:
        return True
    return bool(design.engines or craft.is_motor or craft.engine_power_kw)


def has_inboard(design: Design) -> bool:
    return bool(design.inboard_engines) if design.engines else has_engine(design) and not design.craft.outboard


def lists_inboard_drive(design: Design) -> bool:
    """Whatever [craft] says. A generator drives nothing."""
    return any(each.is_inboard for each in design.propulsion_engines)


def has_outboard(design: Design) -> bool:
    return design.craft.outboard or any(not each.is_inboard for each in design.engines)


def propulsion_power(design: Design, meaning: str) -> Quantity:
    """The greater of what [craft] and [[engines]] say."""
    if not (engines := design.propulsion_engines):
        return given(design.craft, "engine_power_kw", "P", meaning)
    if design.craft.engine_power_kw is None:
        return power_together(engines)
    listed = sum(each.power_kw or 0 for each in engines)
    is_more = listed > design.craft.engine_power_kw
    return power_together(engines) if is_more else given(design.craft, "engine_power_kw", "P", meaning)


def piped_fuel(design: Design) -> list[FuelSystem]:
    """The fuel system, unless every tank is carried aboard."""
    return [each for each in each_of("fuel_system")(design) if each.filling != "portable" or fuel_tanks(design)]


def power_of(engine: Engine) -> Quantity:
    return given(engine, "power_kw", "P", f"power of {engine.name}")


def power_together(engines: Sequence[Engine]) -> Quantity:
    powers = [given(each, "power_kw", f"P_{index}", f"power of {each.name}") for index, each in enumerate(engines, 1)]
    return named("P", total(*powers) if powers else 0, "kW", "power of the engines together")


def power_in(facts: Facts, space: EngineSpace) -> Quantity:
    if engines := facts.design.engines_in(space):
        return power_together(engines)
    raise Missing("No inboard engine stands in this space. Add it to [[engines]], or take the space out.")


def driving(facts: Facts, shaft: Shaft) -> Engine:
    return needed(facts.design.engine_of(shaft), shaft, "engine", hint="the name of one of its [[engines]]")


def flow_of(facts: Facts, pump: BilgePump) -> Quantity:
    return as_built(facts, stated(pump, "flow_l_min", "q", f"flow of {pump.name}"), PUMP_FLOW, pump, "q")


def stroke_of(facts: Facts, pump: BilgePump) -> Quantity:
    return as_built(facts, stated(pump, "stroke_litres", "V", f"stroke of {pump.name}"), PUMP_STROKE, pump, "V")


def is_approved(facts: Facts, engine: Engine) -> Outcome:
    approval = needed(engine.type_approval, engine, "type_approval", hint='the certificate, or "none"')
    approved = approval.casefold() not in ("none", "no", "false", "n/a", "-", "pending", "tbd")
    return holds(approved, f"Approved by {approval}." if approved else "The engine has no approval.")


def watches(engine: Engine, key: str, wanted: Sequence[str]) -> Outcome:
    """Whether the engine's `gauges` or `alarms` include all of `wanted`."""
    lacking = [each for each in wanted if each not in needed(getattr(engine, key), engine, key)]
    return holds(not lacking, f"The {key} {'lack' if lacking else 'include'} {', '.join(lacking or wanted)}.")


def strictly(outcome: Outcome) -> Outcome:
    """For a clause that says "more than" or "below", so that the limit itself fails."""
    actual, required = outcome.actual, outcome.required
    if actual is None or required is None or not required <= actual <= required:
        return outcome
    return holds(False, f"It equals the limit of {required.value:g}, which the book excludes.", actual, required)


def _unlisted(design: Design) -> list[Craft]:
    claimed, powers = design.craft.engine_power_kw, [each.power_kw or 0 for each in design.propulsion_engines]
    if "engines" in design.without:
        return [design.craft] if has_engine(design) else []
    if not design.engines or not all(powers):
        return []
    agree = bool(powers) or not design.craft.is_motor
    return [] if agree and (claimed is None or math.isclose(sum(powers), claimed, rel_tol=0.01)) else [design.craft]


def _unhoused(design: Design) -> list[Engine]:
    housed = [engine for space in design.engine_spaces for engine in design.engines_in(space)]
    return [each for each in design.inboard_engines if design.engine_spaces and each not in housed]


def _tankless(design: Design) -> list[FuelSystem]:
    """Each fuel that an engine burns or a panel holds has a tank, and a filling line leads to an installed one."""
    stored = {each.contents for each in design.tanks if each.holds_fuel}
    walled = {each.tank_contents for each in design.panels} & {"diesel", "petrol"}
    burnt = {each.fuel for each in design.engines if each.fuel}
    if not stored or burnt - stored or walled - {each.contents for each in design.tanks if each.integral}:
        return each_of("fuel_system")(design)
    return [] if fuel_tanks(design) else piped_fuel(design)


def whole_plant(
    rules: Limits, shafted: Callable[[Design], list[Engine]], *, engines: str, shafts: str, spaces: str, tanks: str
) -> None:
    """Keeps what a table leaves out from passing unseen.

    `shafted` picks the engines whose shafts the book sizes. The other arguments are the book's clauses.
    """

    def shaftless(design: Design) -> list[Engine]:
        driven = [design.engine_of(shaft) for shaft in design.shafts]
        return [each for each in shafted(design) if driven and each not in driven]

    unequal = "The propulsion engines do not add up to the craft's power. List each, or correct engine_power_kw."
    rules.unlisted(engines, "engines", _unlisted, unequal)
    rules.unlisted(shafts, "shafts", shaftless, "Add this engine's shaft to [[shafts]].")
    rules.unlisted(spaces, "engine spaces", _unhoused, "Name this engine in one of [[engine_spaces]].")
    rules.unlisted(
        tanks, "fuel tanks", _tankless, "Add every fuel tank to [[tanks]], whether integral, separate or portable."
    )
