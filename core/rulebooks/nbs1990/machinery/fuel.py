"""C9: fuel tanks and lines."""

from hullbook.core.rulebooks.nbs1990.grp.gauging import thinnest_of
from hullbook.core.rulebooks.nbs1990.grp.laminate import skin
from hullbook.core.rulekit import (
    METALS,
    Design,
    Facts,
    MaterialKind,
    Measure,
    Outcome,
    OutOfScope,
    Panel,
    Quantity,
    Reading,
    Trial,
    at_least,
    each_of,
    holds,
    least,
    named,
    needed,
    plate_thickness,
)
from hullbook.core.systems.equipment.tanks import Tank
from hullbook.core.systems.limits import Limits, as_built, stated, tabled, worst
from hullbook.core.systems.machinery.plant import fuel_tanks, petrol_tanks, piped_fuel

POLYETHYLENE = Reading(
    "plastic-tank", "C9.2.8", "A tank of unreinforced plastic is taken to be of polyethylene, the only one tabled."
)

_TIGHT = (*METALS, MaterialKind.GRP)
_FROM_LITRES = (50, 100, 200, 500, 1000)
_STEEL = (1.5, 2, 3, 4, 5, 6)
_WALLS_MM = {
    "steel": _STEEL,
    "galvanised-steel": _STEEL,
    "stainless-steel": (1.25, 1.25, 2, 3, 3, 4),
    "aluminium": (2, 3, 4, 5, 5, 6),
    "grp": (4, 4, 4, 5, 5, 6),
    "plastic": (5, 7, 9),
}

TIGHTNESS = Trial(
    "fuel-tightness", "Overpressure that the whole fuel system held", "kPa", (5, 200), each_of("fuel_system")
)
GAUGED_WALL = Trial("tank-wall", "Thinnest wall of the tank", "mm", (0.5, 30), fuel_tanks)

rules = Limits()


def _larger_than(design: Design, litres: float) -> list[Tank]:
    """A tank that states no volume waits at the check of its wall."""
    return [each for each in fuel_tanks(design) if (each.volume_litres or 0) > litres]


rules.choice(
    "C9.2.3",
    "Petrol tank is of stainless steel or aluminium",
    petrol_tanks,
    "made_of",
    "stainless-steel",
    "aluminium",
    slug="petrol-tank-metal",
)


@rules.add("C9.2.4", "Over 50 litres a tank has wash plates", Measure("wash-plates"), lambda d: _larger_than(d, 50))
def wash_plates(facts: Facts, tank: Tank) -> Outcome:
    return at_least(named("n", tank.wash_plates + tank.cross_wash_plates, "", "wash plates, either way"), 1)


@rules.add(
    "C9.2.4", "Over 1500 litres a tank has a hatch", Measure("fuel-hatch", "mm"), lambda d: _larger_than(d, 1500)
)
def hatch(facts: Facts, tank: Tank) -> Outcome:
    round_one = (tank.hatch_diameter_mm,) * 2 if tank.hatch_diameter_mm else None
    short, long = sorted(needed(tank.hatch_mm or round_one, tank, "hatch_mm"))
    return worst(
        at_least(named("a", long, "mm", "length of the hatch"), 450),
        at_least(named("b", short, "mm", "width of the hatch"), 350),
    )


def _panel_wall(facts: Facts, panel: Panel) -> Quantity:
    """A core holds no fuel back."""
    if not facts.design.is_made_of(panel, MaterialKind.GRP):
        return plate_thickness(facts, panel)
    return skin(facts, panel, False) + skin(facts, panel, True) if panel.core else thinnest_of(facts, panel)


def _thinnest_wall(facts: Facts, tank: Tank) -> Quantity:
    """An integral tank is no thicker than any metal or laminated panel that holds its fuel."""
    design, t = facts.design, as_built(facts, stated(tank, "wall_mm", "t"), GAUGED_WALL, tank, "t")
    plates = [
        _panel_wall(facts, each)
        for each in design.panels
        if tank.integral and each.tank_contents == tank.contents and design.materials[each.material].kind in _TIGHT
    ]
    return named("t_least", least(t, *plates), "mm", "thinnest wall") if plates else t


@rules.add("C9.2.8", "Wall of the fuel tank", Measure("thickness", "mm"), fuel_tanks, slug="fuel-tank-wall")
def wall(facts: Facts, tank: Tank) -> Outcome:
    V = stated(tank, "volume_litres", "V")
    if tank.made_of not in _WALLS_MM:
        raise OutOfScope(f"The standard gives no thickness for a tank of {tank.made_of}.")
    walls, column = _WALLS_MM[tank.made_of], sum(each <= V for each in _FROM_LITRES)
    if column >= len(walls):
        return holds(False, "A plastic tank must hold less than 200 litres.", V)
    reading = POLYETHYLENE if tank.made_of == "plastic" else None
    return at_least(_thinnest_wall(facts, tank), tabled("t_min", walls[column], "mm", "least wall", V, reading))


rules.bound("C9.3.2", "Bore of the filling line", piped_fuel, "filler_bore_mm", low=38)
rules.bound("C9.3.2", "Bore of the vent line", piped_fuel, "vent_bore_mm", low=12)
rules.choice("C9.3.2", "The vent arrests flame", piped_fuel, "flame_arrester")
rules.trial("C9.3.6", "Fuel system is tight at 0.02 N/mm²", TIGHTNESS, 20, upper=False)
