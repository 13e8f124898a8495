"""1.A.3.3.3: the blade, which is sized as the bottom is."""

from hullbook.core.rulebooks.gl2003.equipment import readings
from hullbook.core.rulebooks.gl2003.equipment.metals import factor_of
from hullbook.core.rulebooks.gl2003.grp.factors import in_service, thickness_factor, weight_factor
from hullbook.core.rulebooks.gl2003.grp.laminate import glass_in, specific_thickness
from hullbook.core.rulebooks.gl2003.loads import Region, at_speed, category_factor, table_pressure
from hullbook.core.rulebooks.gl2003.metal.factors import required_thickness
from hullbook.core.rulebooks.gl2003.scope import (
    length,
    standard_spacing,
)
from hullbook.core.rulebooks.gl2003.subjects import are_basic
from hullbook.core.rulekit import (
    Facts,
    Material,
    MaterialKind,
    Measure,
    Outcome,
    OutOfScope,
    Quantity,
    Rules,
    Zone,
    at_least,
    given,
    greatest,
    least,
    material_of,
    named,
    needed,
    shared,
    sqrt,
    where,
)
from hullbook.core.systems.equipment.built import blade_laminate, stocked_rudders
from hullbook.core.systems.equipment.rudders import BLADE_METALS, Rudder

rules = Rules()

_laminated = where(stocked_rudders, lambda rudder: rudder.blade.made_of == "grp")


def _pressure(facts: Facts, place: Region) -> Quantity:
    pressure = table_pressure(facts, "bottom", place)
    return named("P_dB", pressure, "kN/m2", "bottom pressure, Table 1.1", clause="1.A.1.9.2", reading=readings.BLADE)


def _web_spacing(rudder: Rudder) -> Quantity:
    return given(rudder.blade, "web_spacing_mm", "a", "spacing of the webs")


def _in_wood(facts: Facts) -> Quantity:
    design, woods = facts.design, (MaterialKind.WOOD, MaterialKind.PLYWOOD)
    bottoms = [each for each in design.panels if each.zone is Zone.BOTTOM and material_of(facts, each).kind in woods]
    if not bottoms:
        raise OutOfScope("A wooden blade is sized from a wooden bottom. On this hull it needs direct calculation.")
    thickest = greatest(*(given(each, "thickness_mm", f"t({each.name})", "thickness") for each in bottoms))
    r = named("r", category_factor(facts), "", "load factor that the bottom may have taken")
    return named("t_req", thickest / sqrt(r), "mm", "required thickness", reading=readings.BLADE)


def _in_metal(facts: Facts, rudder: Rudder) -> Quantity:
    k = factor_of(rudder.blade)
    strength = at_speed(facts, 1.62 * _web_spacing(rudder) / 1000, "F_VB") * sqrt(_pressure(facts, "aft") * k)
    table = named("t_0", greatest(strength, 0.9 * sqrt(length(facts) * k)), "mm", "bottom plating by Table 1.39")
    return required_thickness(facts, table)


def _laminate(facts: Facts, rudder: Rudder) -> Material:
    material = blade_laminate(facts.design, rudder)
    if material.fibre != "glass" or material.process in ("infusion", "prepreg") or not are_basic(rudder.blade.plies):
        raise OutOfScope("The tables of Part B are not for this laminate, so the blade needs direct calculation.")
    return material


@shared
def _table_weight(facts: Facts, rudder: Rudder) -> Quantity:
    root = sqrt(_pressure(facts, "fore" if facts.design.craft.is_motor else "aft"))  # 1.B.6.2.3
    lines = at_speed(facts, 1.57 * _web_spacing(rudder), "F_VB") * root, 1.10 * standard_spacing(facts) * root
    return in_service(facts, named("G_0", greatest(*lines), "g/m2", "bottom laminate by Table 1.8 or 1.9"), 1.2)


def _glass(rudder: Rudder) -> Quantity:
    return glass_in(needed(rudder.blade.plies, rudder.blade, "plies"), "G", "glass weight of a skin")


def _skin(facts: Facts, rudder: Rudder) -> Outcome:
    material = _laminate(facts, rudder)
    t = named("t", _glass(rudder) * specific_thickness(facts, material, True), "mm", "thickness of the lay-up")
    if rudder.blade.thickness_mm:
        t = least(t, given(rudder.blade, "thickness_mm", "t_d", "thickness as designed"))
    required = _table_weight(facts, rudder) * 0.70 / 300 * thickness_factor(facts, material)
    return at_least(t, named("t_req", required, "mm", "required thickness"))


@rules.add("1.A.3.3.3", "Blade thickness", Measure("blade-thickness", "mm"), stocked_rudders)
def blade_thickness(facts: Facts, rudder: Rudder) -> Outcome:
    if (made_of := needed(rudder.blade.made_of, rudder.blade, "made_of")) == "grp":
        return _skin(facts, rudder)
    required = _in_metal(facts, rudder) if made_of in BLADE_METALS else _in_wood(facts)
    return at_least(given(rudder.blade, "thickness_mm", "t", "thickness"), required)


@rules.add("1.A.3.3.3", "Blade glass weight", Measure("blade-glass-weight", "g/m2"), _laminated)
def blade_glass(facts: Facts, rudder: Rudder) -> Outcome:
    required = _table_weight(facts, rudder) * weight_factor(facts, _laminate(facts, rudder))
    return at_least(_glass(rudder), named("G_req", required, "g/m2", "required glass"))
