"""1.A.6.1, 1.A.6.2.3 to 1.A.6.2.5 and 1.A.6.4: how tanks are divided, closed and tested."""

from collections.abc import Callable

from hullbook.core.rulebooks.gl2003.equipment import readings
from hullbook.core.rulekit import (
    Craft,
    Design,
    Facts,
    Level,
    Measure,
    Missing,
    Outcome,
    Quantity,
    Rules,
    Selector,
    Trial,
    Unknown,
    at_least,
    at_most,
    craft_if,
    each_of,
    given,
    greatest,
    highest_reading,
    holds,
    least,
    lowest_reading,
    named,
    needed,
)
from hullbook.core.systems.equipment.tanks import Cover, Tank
from hullbook.core.systems.safety.curves import GRAVITY

rules = Rules()


def installed(condition: Callable[[Tank], object] = lambda tank: True) -> Selector[Tank]:
    return each_of("tanks", lambda tank: not tank.portable and condition(tank))


def has_tank_walls(design: Design) -> bool:
    return any(map(design.bounds_tank, design.members.values()))


WATER_TEST = Trial(
    "tank-pressure", "Water pressure held without a leak, at the tank's floor", "kPa", (0, 150), installed()
)
AIR_TEST = Trial("tank-air-pressure", "Air pressure held without a leak", "kPa", (0, 50), installed())


_with_tanks = craft_if(lambda design: design.tanks)


@rules.add("1.A.6.1", "Integral tanks and their walls match", Measure("described"), _with_tanks, slug="integral-tanks")
def walls_match(facts: Facts, craft: Craft) -> None:
    """Else a tank's walls would go unsized, or its test unasked."""
    walls = {panel.tank_contents for panel in facts.design.panels if facts.design.bounds_tank(panel)}
    tanks = {tank.contents for tank in facts.design.tanks if tank.integral}
    if None in walls:
        raise Missing("Add tank_contents to each panel that bounds a tank.")
    if untested := sorted(map(str, walls - tanks)):
        raise Missing(f"Panels bound a tank for {' and '.join(untested)}. Add it to [[tanks]] with integral = true.")
    if unsized := sorted(tanks - walls):
        raise Missing(f"Add the walls of the integral {' and '.join(unsized)} tank as panels with tank_contents.")


_integral = installed(lambda tank: tank.integral)


@rules.add("1.A.6.2.1", "A tank's walls are sized for its head", Measure("described"), _integral, slug="wall-head")
def wall_head(facts: Facts, tank: Tank) -> None:
    """The walls state their own heads, and the lowest of them stands on the tank's floor."""
    walls = [each for each in facts.design.panels if each.tank_contents == tank.contents]
    heads = [each.tank_head_m for each in walls if each.tank_head_m]
    if heads and tank.head_m and max(heads) < tank.head_m:
        raise Missing(
            f"The filler is {tank.head_m:g} m above this tank's floor, but no wall has a tank_head_m over "
            f"{max(heads):g}. Add its lowest panel, or correct the heads."
        )


@rules.add("1.A.6.1", "A petrol tank is detached", Measure("detached"), installed(lambda it: it.contents == "petrol"))
def petrol_detached(facts: Facts, tank: Tank) -> Outcome:
    return holds(not tank.integral, f"The tank is {'part of' if tank.integral else 'separate from'} the hull.")


@rules.add("1.A.6.1", "Breadth of the liquid surface", Measure("free-surface", "m"), installed())
def free_surface(facts: Facts, tank: Tank) -> Outcome:
    cells = given(tank, "wash_plates", "n", "wash plates fore and aft") + 1
    breadth = named("b", given(tank, "width_m", "b_t", "width of the tank") / cells, "m", "breadth of the surface")
    limit = least(0.5 * given(facts.design.craft, "beam_m", "B", "beam"), 1.0)
    return at_most(breadth, named("b_max", limit, "m", "greatest breadth"))


def _length(tank: Tank) -> Quantity:
    return given(tank, "length_m", "l_t", "length of the tank")


@rules.add("1.A.6.2.4", "A tank over 2 m long has a wash plate", Measure("wash-plates"), installed())
def wash_plate(facts: Facts, tank: Tank) -> Outcome | None:
    """One over 2 m wide already needs them for its free surface."""
    return at_least(tank.wash_plates + tank.cross_wash_plates, 1) if _length(tank) > 2 else None


_long = installed(lambda tank: (tank.length_m or 0) > 3)


@rules.add("1.A.6.1", "A tank over 3 m long is divided across", Measure("cross-wash-plates"), _long, level=Level.ADVICE)
def cross_wash_plate(facts: Facts, tank: Tank) -> Outcome:
    return at_least(given(tank, "cross_wash_plates", "n", "wash plates athwartships"), 1)


_divided_grp = installed(lambda tank: tank.made_of == "grp" and (tank.wash_plates or tank.cross_wash_plates))


@rules.add("1.A.6.1", "Glass in the wash plates", Measure("wash-plate-glass-weight", "g/m2"), _divided_grp)
def wash_plate_glass(facts: Facts, tank: Tank) -> Outcome:
    return at_least(given(tank, "wash_plate_glass_g_m2", "G", "glass weight"), 2400)


_covered = installed(lambda tank: tank.cover)


def _cover(tank: Tank) -> tuple[Cover, Quantity]:
    cover = needed(tank.cover, tank, "cover")
    return cover, given(cover, "thickness_mm", "t", "thickness of the cover")


@rules.add("1.A.6.2.5", "Bolts of the cover", Measure("bolt-diameter", "mm"), _covered)
def cover_bolts(facts: Facts, tank: Tank) -> Outcome:
    cover, t = _cover(tank)
    return at_least(given(cover, "bolt_mm", "d", "size"), named("d_min", greatest(2 * t, 8), "mm", "least size"))


@rules.add("1.A.6.2.5", "Spacing of the cover's bolts", Measure("bolt-spacing", "mm"), _covered)
def cover_bolt_spacing(facts: Facts, tank: Tank) -> Outcome:
    cover, t = _cover(tank)
    limit = named("s_max", 9 * t, "mm", "greatest spacing", reading=readings.COVER_BOLTS)
    return at_most(given(cover, "bolt_spacing_mm", "s", "spacing"), limit)


def _water_column(head: Quantity) -> Quantity:
    return named("p_req", GRAVITY * head, "kPa", "pressure of that head of water")


@rules.add("1.A.6.4.1", "Tightness test", Measure("tightness", "kPa"), installed(), kind="measured", hulls_only=True)
def tightness(facts: Facts, tank: Tank) -> Outcome:
    """Water or air will do. If both were used, the worse counts."""
    water, air = lowest_reading(facts, WATER_TEST, tank, "p_water"), lowest_reading(facts, AIR_TEST, tank, "p_air")
    held = least(*[each for each in (water, air) if not isinstance(each, Unknown)] or [water])
    return at_least(held, _water_column(given(tank, "vent_head_m", "h", "height of the vent above the floor")))


@rules.add("1.A.6.4.1", "Air test pressure", Measure("air-test", "kPa"), installed(), kind="measured", hulls_only=True)
def air_pressure(facts: Facts, tank: Tank) -> Outcome | None:
    air = highest_reading(facts, AIR_TEST, tank, "p_air")
    return None if isinstance(air, Unknown) else at_most(air, 15)


_curved = installed(lambda tank: tank.curved)


@rules.add("1.A.6.2.3", "Proof of a curved tank", Measure("proof-test", "kPa"), _curved, kind="measured")
def proof_test(facts: Facts, tank: Tank) -> Outcome:
    head = greatest(1.5 * given(tank, "head_m", "h_f", "height of the filler above the floor"), 2)
    return at_least(lowest_reading(facts, WATER_TEST, tank, "p"), _water_column(named("h", head, "m", "test head")))
