"""1.A.3.3.5 to 1.A.3.3.7: what holds a rudder: sole piece, bearings and tube."""

from functools import partial

from hullbook.core.rulebooks.gl2003.counterparts import heaviest
from hullbook.core.rulebooks.gl2003.equipment import readings
from hullbook.core.rulebooks.gl2003.equipment.metals import factor_of
from hullbook.core.rulebooks.gl2003.equipment.rudder_loads import bearing_forces, rudder_force
from hullbook.core.rulebooks.gl2003.grp.factors import in_service, weight_factor
from hullbook.core.rulebooks.gl2003.grp.laminate import glass_in
from hullbook.core.rulebooks.gl2003.grp.shell import bottom
from hullbook.core.rulebooks.gl2003.loads import region
from hullbook.core.rulebooks.gl2003.scope import (
    waterline_length,
)
from hullbook.core.rulebooks.gl2003.subjects import are_basic, grp_panels
from hullbook.core.rulekit import (
    Facts,
    Measure,
    Outcome,
    OutOfScope,
    Quantity,
    Rules,
    Selector,
    Zone,
    at_least,
    at_most,
    each_of,
    given,
    greatest,
    holds,
    material_of,
    named,
    needed,
    sqrt,
    where,
)
from hullbook.core.systems.equipment.built import stocked_rudders
from hullbook.core.systems.equipment.rudders import Bearing, Rudder
from hullbook.core.systems.safety.waterline import afloat

rules = Rules()

# Table 1.6
_PRESSURES = {"ptfe": 2.5, "polyamide": 5.0, "polyimide": 5.0, "bronze": 7.0, "steel": 7.0, "thordon-xl": 7.0}


_on_sole_piece = each_of("rudders", lambda rudder: rudder.kind == "sole-piece")


def _reaction(facts: Facts, rudder: Rudder) -> Quantity:
    return named("B_1", rudder_force(facts, rudder) / 2, "N", "reaction at the pintle")


def _moment(facts: Facts, rudder: Rudder) -> Quantity:
    x = greatest(given(rudder.sole_piece, "length_m", "e", "length of the sole piece"), 0.5)
    return _reaction(facts, rudder) * named("x", x, "m", "lever")


def _lateral_need(facts: Facts, rudder: Rudder) -> Quantity:
    return named(
        "W_z,req", _moment(facts, rudder) * factor_of(rudder.sole_piece) / 80, "cm3", "modulus needed sideways"
    )


def _lateral(rudder: Rudder) -> Quantity:
    return given(rudder.sole_piece, "lateral_modulus_cm3", "W_z", "section modulus sideways")


def _section(rudder: Rudder) -> Quantity:
    return given(rudder.sole_piece, "area_mm2", "A_s", "area of the section")


@rules.add("1.A.3.3.5.1", "Sole piece, sideways", Measure("sole-piece-lateral", "cm3"), _on_sole_piece)
def sole_lateral(facts: Facts, rudder: Rudder) -> Outcome:
    return at_least(_lateral(rudder), _lateral_need(facts, rudder))


@rules.add("1.A.3.3.5.2", "Sole piece, up and down", Measure("sole-piece-vertical", "cm3"), _on_sole_piece)
def sole_vertical(facts: Facts, rudder: Rudder) -> Outcome:
    required = named("W_y,req", _lateral_need(facts, rudder) / (3 if rudder.sole_piece.propped else 2), "cm3", "needed")
    return at_least(given(rudder.sole_piece, "vertical_modulus_cm3", "W_y", "section modulus up and down"), required)


@rules.add("1.A.3.3.5.3", "Sole piece section", Measure("sole-piece-area", "mm2"), _on_sole_piece)
def sole_area(facts: Facts, rudder: Rudder) -> Outcome:
    required = _reaction(facts, rudder) / 48 * factor_of(rudder.sole_piece)
    return at_least(_section(rudder), named("A_req", required, "mm2", "required area"))


@rules.add("1.A.3.3.5.4", "Stress in the sole piece", Measure("sole-piece-stress", "MPa"), _on_sole_piece)
def sole_stress(facts: Facts, rudder: Rudder) -> Outcome:
    bending = named("σ_b", _moment(facts, rudder) / _lateral(rudder), "MPa", "bending stress")
    shear = named("τ", _reaction(facts, rudder) / _section(rudder), "MPa", "shear stress")
    stress = named("σ_v", sqrt(bending**2 + 3 * shear**2), "MPa", "equivalent stress")
    return at_most(stress, named("σ_max", 115 / factor_of(rudder.sole_piece), "MPa", "permissible stress"))


def _sizes(bearing: Bearing) -> tuple[Quantity, Quantity]:
    return given(bearing, "diameter_mm", "d", "diameter"), given(bearing, "length_mm", "h", "height")


def bearing_pressure(index: int, facts: Facts, rudder: Rudder) -> Outcome:
    bearing = (rudder.lower_bearing, rudder.upper_bearing)[index]
    if (liner := needed(bearing.liner, bearing, "liner")) not in _PRESSURES:
        raise OutOfScope("Table 1.6 has no pressure for this liner. Have a surveyor accept the maker's.")
    d, h = _sizes(bearing)
    p = named("p", bearing_forces(facts, rudder)[index] / (d * h), "MPa", "mean pressure")
    return at_most(p, named("p_max", _PRESSURES[liner], "MPa", f"limit for {liner}, Table 1.6"))


def bearing_height(index: int, facts: Facts, rudder: Rudder) -> Outcome:
    d, h = _sizes((rudder.lower_bearing, rudder.upper_bearing)[index])
    return at_least(h, named("h_min", 1.2 * d, "mm", "least height"))


for _index, _which in enumerate(("lower", "upper")):
    for _what, _unit, _rule in (("pressure", "MPa", bearing_pressure), ("height", "mm", bearing_height)):
        _title, _measure = f"{_which.capitalize()} bearing {_what}", Measure(f"{_which}-bearing-{_what}", _unit)
        rules.add("1.A.3.3.6", _title, _measure, stocked_rudders)(partial(_rule, _index))


def _tubes(laminated: bool) -> Selector[Rudder]:
    return where(stocked_rudders, lambda rudder: bool(rudder.tube.plies) == laminated)


@rules.add("1.A.3.3.7", "Wall of a metal rudder tube", Measure("tube-wall", "mm"), _tubes(False))
def tube_wall(facts: Facts, rudder: Rudder) -> Outcome:
    S = named("S", 0.9 * sqrt(waterline_length(facts) * factor_of(rudder.tube)), "mm", "least wall thickness")
    return at_least(given(rudder.tube, "wall_mm", "t", "wall thickness", hint="or plies, if it is laminated"), S)


@rules.add("1.A.3.3.7", "Laminate of the rudder tube", Measure("tube-glass-weight", "g/m2"), _tubes(True))
def tube_glass(facts: Facts, rudder: Rudder) -> Outcome:
    if not (bottoms := list(grp_panels(Zone.BOTTOM)(facts.design))):
        raise OutOfScope("A laminated tube is sized from a bottom of Part B. On this hull it needs direct calculation.")
    if not are_basic(rudder.tube.plies):
        raise OutOfScope("The tube is not of mat, or mat with woven roving, so it needs direct calculation.")
    aft = [each for each in bottoms if region(facts, each) == "aft"] or bottoms
    table = heaviest(
        "G_bottom", "g/m2", aft, lambda each: bottom(facts, each) * weight_factor(facts, material_of(facts, each))
    )
    required = named("G_req", in_service(facts, table, 1.2), "g/m2", "required glass", reading=readings.TUBE_LAMINATE)
    return at_least(glass_in(rudder.tube.plies or (), "G", "glass weight of the tube"), required)


@rules.add("1.A.3.3.7", "Top of the rudder tube", Measure("tube-top", "mm"), stocked_rudders)
def tube_top(facts: Facts, rudder: Rudder) -> Outcome:
    if (top := needed(rudder.tube.top, rudder.tube, "top")) == "deck":
        return holds(True, "The tube runs up to the deck.")
    height = afloat(facts, rudder.tube, "above_waterline_mm", "z", "height above the waterline")
    if top == "hose":
        return at_least(height, 200)
    return holds(height > 0, f"The box is {height.value:g} mm above the waterline, and must be clear of it.", height)
