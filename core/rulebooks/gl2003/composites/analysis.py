"""1.C.7 and 1.C.8: the book gives loads and limits but no formulas, so the designer's results are held to them."""

from collections.abc import Callable

from hullbook.core.rulebooks.gl2003.composites import readings
from hullbook.core.rulebooks.gl2003.composites.as_built import as_built, stiffness_share
from hullbook.core.rulebooks.gl2003.composites.inputs import Analysis, member_inputs
from hullbook.core.rulebooks.gl2003.composites.pressures import KN_M2, design_pressure, lengthwise, with_add_on
from hullbook.core.rulebooks.gl2003.composites.subjects import analysed, panels, sort_of, stiffeners
from hullbook.core.rulebooks.gl2003.grp.laminate import (
    COMPRESSIVE,
    FLEXURAL,
    MODULUS,
    SHEAR,
    SHEAR_MODULUS,
    TENSILE,
    shortfall,
)
from hullbook.core.rulebooks.gl2003.inputs import ID
from hullbook.core.rulebooks.gl2003.scope import length
from hullbook.core.rulebooks.gl2003.tables import ballast_moment, span
from hullbook.core.rulekit import (
    Craft,
    Facts,
    Measure,
    Missing,
    Outcome,
    Panel,
    Quantity,
    Rules,
    Stiffener,
    StiffenerKind,
    Unknown,
    Zone,
    at_least,
    at_most,
    given,
    least,
    material_of,
    named,
    the_craft,
    where,
)

rules = Rules()


def _analysis(facts: Facts, member: Panel | Stiffener) -> Analysis:
    length(facts)  # raises for a craft outside the book
    return member_inputs(facts, member).analysis or Analysis()


def _absent(member: Panel | Stiffener, key: str) -> Unknown:
    return Unknown(f"Add {key} to inputs.{ID}.analysis of {member.place} in the design (from your own analysis).")


def _result(facts: Facts, member: Panel | Stiffener, key: str, symbol: str, unit: str, meaning: str) -> Quantity:
    if (value := getattr(_analysis(facts, member), key)) is None:
        return _absent(member, key)
    return named(symbol, value, unit, meaning, source=f"analysis.{key} of {member.place}")


def pressure(facts: Facts, member: Panel | Stiffener) -> Outcome:
    applied = _result(facts, member, "pressure_kn_m2", "P", KN_M2, "pressure in the analysis")
    return at_least(applied, design_pressure(facts, member))


_UNDER_SEA_LOAD = {
    "bottom": (Zone.BOTTOM,),
    "side": (Zone.SIDE,),
    "bottom framing": (StiffenerKind.FLOOR, StiffenerKind.BOTTOM_LONGITUDINAL),
    "side framing": (StiffenerKind.FRAME, StiffenerKind.SIDE_LONGITUDINAL),
}


@rules.add("1.C.6.1.3", "The highest pressures are analysed", Measure("described"), the_craft, slug="full-pressure")
def full_pressure(facts: Facts, craft: Craft) -> Outcome | None:
    """k_L still rises forward of 0.4 L, so members where it is under 1 cannot stand for the whole hull."""
    under_part_c, parts = {sort_of(each) for each in analysed(facts.design)}, []
    for name, sorts in _UNDER_SEA_LOAD.items():
        members = [each for each in facts.design.members.values() if sort_of(each) in sorts]
        if under_part_c.intersection(sorts) and all(lengthwise(facts, each) < 1 for each in members):
            parts.append(name)
    if parts:
        raise Missing(
            f"Described only where k_L is under 1: {', '.join(parts)}. Add the members forward of the middle of the "
            "waterline."
        )
    return None


_ballast_floors = where(stiffeners, lambda each: each.carries_ballast)


@rules.add("1.C.8.3", "Ballast floor is analysed for the keel", Measure("keel-moment", "kN·m"), _ballast_floors)
def keel_moment(facts: Facts, floor: Stiffener) -> Outcome:
    applied = _result(facts, floor, "keel_moment_kn_m", "M", "kN·m", "keel moment in the analysis")
    required = named("M_K", ballast_moment(facts) / 1000, "kN·m", "moment on one floor", reading=readings.KEEL_LOAD)
    return at_least(applied, with_add_on(facts, required))


def strain(facts: Facts, member: Panel | Stiffener) -> Outcome:
    if not (layers := _analysis(facts, member).layers):
        return at_least(_absent(member, "layers"), 4)
    number, worst = max(enumerate(layers, 1), key=lambda each: each[1].strain_percent / each[1].ultimate_strain_percent)
    source = f"layer {number} in analysis.layers of {member.place}"
    calculated = named("ε", worst.strain_percent, "%", "strain of the layer nearest to failure", source=source)
    ultimate = named("ε_u", worst.ultimate_strain_percent, "%", "its ultimate strain", source=source)
    built = as_built(facts, member, calculated, 2, TENSILE, COMPRESSIVE, FLEXURAL, MODULUS)
    return at_least(named("FoS", ultimate / built, "", "factor of safety"), 4)


@rules.add(
    "1.C.7.5", "Safety of the core against shear", Measure("core-shear-safety"), where(panels, lambda each: each.core)
)
def core_shear(facts: Facts, panel: Panel) -> Outcome:
    stress = _result(facts, panel, "core_shear_mpa", "τ", "MPa", "shear stress in the core")
    core = facts.design.materials[panel.core or ""]
    strength = given(core, "core_shear_mpa", "τ_u", "shear strength of the core")
    if (tested := facts.lowest_mean(core.name, SHEAR.name, "τ_u,mean")) and tested < strength:
        strength = named("τ_u,test", 0.9 * tested, "MPa", "shear strength as built", reading=readings.AS_BUILT)
    return at_least(named("FoS", strength / as_built(facts, panel, stress, 1), "", "factor of safety"), 2)


@rules.add("1.C.8.5", "Safety of the webs against shear", Measure("web-shear-safety"), stiffeners)
def web_shear(facts: Facts, stiffener: Stiffener) -> Outcome:
    stress = _result(facts, stiffener, "web_shear_mpa", "τ", "MPa", "shear stress in the webs")
    material = material_of(facts, stiffener)
    strength = least(
        given(material, SHEAR.key, "τ_u", "shear strength of the laminate"),
        *filter(None, [shortfall(facts, material, SHEAR)]),
    )
    return at_least(named("FoS", strength / as_built(facts, stiffener, stress, 1), "", "factor of safety"), 4)


def deflection(facts: Facts, member: Panel | Stiffener) -> Outcome:
    if isinstance(member, Panel):
        limit = (0.01 if member.core else 0.015) * given(member, "short_side_mm", "b", "short side of the panel")
    else:
        limit = (0.003 if member.kind is StiffenerKind.ENGINE_GIRDER else 0.005) * (1000 * span(member))
    calculated = _result(facts, member, "deflection_mm", "w", "mm", "deflection in the analysis")
    built = as_built(facts, member, calculated, 3, MODULUS, SHEAR_MODULUS)
    if isinstance(member, Panel) and (share := stiffness_share(facts, member)):
        built /= share
    return at_most(built, named("w_max", limit, "mm", "greatest deflection"))


def _for_both(clause: int, title: str, measure: Measure, check: Callable[[Facts, Panel | Stiffener], Outcome]) -> None:
    rules.add(f"1.C.7.{clause}", f"Panel: {title}", measure, panels)(check)
    rules.add(f"1.C.8.{clause}", f"Stiffener: {title}", measure, stiffeners)(check)


_for_both(3, "pressure in the analysis", Measure("design-pressure", KN_M2), pressure)
_for_both(5, "safety of its layers against strain", Measure("strain-safety"), strain)
_for_both(5, "deflection", Measure("deflection", "mm"), deflection)
