"""3.E.2, 3.E.3 and 3.E.9: hoses, seacocks and fresh water. 3.F: cookers and heaters."""

from hullbook.core.rulekit import (
    Design,
    Facts,
    Measure,
    Outcome,
    Quantity,
    Trial,
    at_least,
    each_of,
    holds,
    named,
    needed,
)
from hullbook.core.systems.limits import stated
from hullbook.core.systems.machinery.services import Burner, Plumbing
from hullbook.core.systems.safety.checks import SafetyRules
from hullbook.core.systems.safety.closures import SkinFitting
from hullbook.core.systems.safety.waterline import afloat

rules = SafetyRules()

oil_heaters = each_of("burners", lambda burner: burner.fuel == "liquid" and burner.kind == "heater")
water_tanks = each_of("plumbing", lambda plumbing: plumbing.water_filling in ("open", "fixed"))
_gas_burners = each_of("burners", lambda burner: burner.fuel == "gas")


def with_gas(design: Design) -> list[object]:
    return [*_gas_burners(design), *each_of("gas_system")(design)]


GAS_SURVEY = Trial(
    "gas-survey-age",
    "Time since the gas installation was surveyed",
    "months",
    (0, 60),
    lambda design: [design.craft] if with_gas(design) else [],
)

rules.height(
    "3.E.2.2.2.4",
    "Standpipe rises above the waterline",
    each_of("plumbing", lambda plumbing: plumbing.standpipe_mm is not None),
    "standpipe_mm",
    low=100,
)


@rules.add(
    "3.E.2.2.2.9",
    "Hose to the sea has double clamps",
    Measure("hose-clamps"),
    each_of("skin_fittings", lambda fitting: fitting.hose),
    slug="double-clamps",
)
def double_clamps(facts: Facts, fitting: SkinFitting) -> Outcome:
    clamps = needed(fitting.hose_clamps, fitting, "hose_clamps")
    return at_least(named("n", min(clamps), "", "fewest at one end", source=f"hose_clamps of {fitting.place}"), 2)


@rules.add(
    "3.E.3.1", "Opening under water has a seacock", Measure("seacock"), each_of("skin_fittings"), slug="sea-valve"
)
def seacock(facts: Facts, fitting: SkinFitting) -> Outcome | None:
    if not fitting.valve and afloat(facts, fitting, "above_waterline_mm", "h", "height of the opening") > 0:
        return None
    shuts = needed(fitting.valve, fitting, "valve")
    return holds(shuts, "It can be shut." if shuts else "It lies at or below the waterline, and cannot be shut.")


rules.sorted_by("3.E.9.1.2", "Water and sewage systems are stated", each_of("plumbing"), "water_filling", "toilet")


def _water_vent(facts: Facts, plumbing: Plumbing) -> Quantity:
    if plumbing.water_filling == "fixed":
        return stated(plumbing, "water_filler_bore_mm", "d_min", "bore of the filling line")
    return named("d_min", 10, "mm", "least bore, for filling without pressure")


rules.bound("3.E.9.1.2", "Bore of the water tank's vent", water_tanks, "water_vent_bore_mm", low=_water_vent)
rules.sorted_by("3.F.1.1", "The kind of burner is stated", each_of("burners"), "kind", "fuel")


@rules.add(
    "3.F.1.1",
    "Spilt fuel is caught under a cooker",
    Measure("spill-tray"),
    each_of("burners", lambda burner: burner.fuel == "liquid" and burner.kind == "cooker"),
)
def spill_tray(facts: Facts, burner: Burner) -> Outcome:
    h = stated(burner, "tray_height_mm", "h")
    return holds(h > 0, f"It has {'a' if h > 0 else 'no'} tray.", h)


rules.bound("3.F.2.1", "Flash point of a heater's fuel", oil_heaters, "flash_point_c", low=55)
rules.choice("3.F.2.2", "Oil heater is sealed from the interior", oil_heaters, "sealed")
rules.trial("3.F.3", "Gas installation was surveyed within two years", GAS_SURVEY, 24, upper=True)
