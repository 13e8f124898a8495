"""3.D: fuel tanks and their fittings."""

from hullbook.core.rulekit import (
    Design,
    Facts,
    Measure,
    Outcome,
    Quantity,
    Reading,
    Trial,
    each_of,
    given,
    greatest,
    holds,
    named,
    needed,
    sqrt,
)
from hullbook.core.systems.equipment.tanks import TANK_METALS, Tank
from hullbook.core.systems.limits import Limits, stated
from hullbook.core.systems.machinery.plant import fuel_tanks, petrol_tanks, piped_fuel
from hullbook.core.systems.machinery.services import FuelSystem

VENT = Reading(
    "fuel-vent",
    "3.D.3.3.2",
    "The 10 mm of an open filler's vent is a bore. A transfer pump's discharge counts like a fixed filling line.",
)
FILLER_END = Reading("filler-end", "3.D.3.2.2", "The third of the tank's height is measured from its bottom.")
READINGS = [VENT, FILLER_END]

TANK_PRESSURE = Trial(
    "tank-pressure", "Water pressure held without a leak, at the tank's floor", "kPa", (0, 150), fuel_tanks
)

rules = Limits()


@rules.add(
    "3.D.1.3",
    "Diesel tank is not galvanised",
    Measure("not-galvanised"),
    each_of("tanks", lambda tank: tank.contents == "diesel"),
)
def not_galvanised(facts: Facts, tank: Tank) -> Outcome:
    return holds(tank.made_of != "galvanised-steel", f"It is made of {tank.made_of}.")


_holding_petrol = each_of("tanks", lambda tank: tank.contents == "petrol")  # 3.D.1 covers portable tanks too
rules.choice("3.D.1.4", "Petrol tank is of metal", _holding_petrol, "made_of", *TANK_METALS, slug="petrol-tank-metal")
rules.bound("3.D.3.1.5", "Earthing wire of tanks and fillers", piped_fuel, "bonding_mm2", low=4)
rules.bound("3.D.3.2.1", "Bore of the filling line", piped_fuel, "filler_bore_mm", low=40)
rules.bound(
    "3.D.3.2.2", "Where the filling line ends", piped_fuel, "filler_end_percent", low=100 / 3, reading=FILLER_END
)


def _vent_bore(facts: Facts, system: FuelSystem) -> Quantity:
    pumped = ["filler_bore_mm"] * (needed(system.filling, system, "filling") == "fixed")
    pumped += ["transfer_bore_mm"] * bool(system.transfer_bore_mm)
    bores = [sqrt(1.25) * stated(system, key, f"d_{key[0]}") for key in pumped]
    return named("d_min", greatest(10, *bores), "mm", "least bore, for 1.25 times a pumped line's area", reading=VENT)


rules.bound("3.D.3.3.2", "Bore of the vent line", piped_fuel, "vent_bore_mm", low=_vent_bore)
rules.choice(
    "3.D.3.3.3",
    "From 32 mm a vent closes itself",
    each_of("fuel_system", lambda system: (system.vent_bore_mm or 0) >= 32),
    "vent_closure",
)


def _for_petrol(design: Design) -> list[FuelSystem]:
    return piped_fuel(design) if petrol_tanks(design) else []


rules.choice("3.D.3.3.4", "A petrol tank's vent arrests flame", _for_petrol, "flame_arrester")


def _test_pressure(facts: Facts, tank: Tank) -> Quantity:
    h = given(tank, "vent_head_m", "h", "height of the overflow above the floor")
    return named("p_t", 9.81 * (h + 2), "kPa", "water standing 2 m above the overflow")


rules.trial("3.D.4", "Fuel tank is pressure tested", TANK_PRESSURE, _test_pressure, upper=False, slug="fuel-tank-test")
