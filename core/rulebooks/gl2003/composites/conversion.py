"""Annex E: a GRP member of a workboat, sized from the steel one that other rules would ask for."""

from hullbook.core.rulebooks.gl2003.composites.inputs import member_inputs, panel_inputs, stiffener_inputs
from hullbook.core.rulebooks.gl2003.grp.laminate import FLEXURAL, TENSILE, Property, lowest_value, require_basic_lay_up
from hullbook.core.rulebooks.gl2003.grp.plating import laid_thickness
from hullbook.core.rulebooks.gl2003.grp.stiffening import CM3, fitted_modulus, with_plating
from hullbook.core.rulebooks.gl2003.scope import length
from hullbook.core.rulebooks.gl2003.subjects import is_advanced, laminated, laminated_panels, states
from hullbook.core.rulekit import (
    SECTION_MODULUS,
    THICKNESS,
    Design,
    Facts,
    Outcome,
    OutOfScope,
    Panel,
    Quantity,
    Rules,
    Stiffener,
    StiffenerKind,
    at_least,
    given,
    least,
    material_of,
    named,
    sqrt,
    where,
)

rules = Rules()

_plates = where(laminated_panels(), lambda each: states(each, "steel_thickness_mm"))


def _girders(design: Design) -> list[Stiffener]:
    return [each for each in laminated(design) if isinstance(each, Stiffener) and states(each, "steel_modulus_cm3")]


def converted(design: Design) -> list[Panel | Stiffener]:
    return [*_plates(design), *_girders(design)]


def _stress_ratio(facts: Facts, member: Panel | Stiffener, prop: Property) -> Quantity:
    length(facts)  # raises for a craft outside the book
    if not facts.design.craft.is_commercial or is_advanced(facts.design, member):
        raise OutOfScope("Annex E is for workboats, and for solid laminates of Part B. Take out the steel size.")
    if isinstance(member, Stiffener) and member.kind is StiffenerKind.PILLAR:
        raise OutOfScope("Annex E converts members in bending, so a pillar needs direct calculation.")
    inputs = member_inputs(facts, member)
    if inputs.steel_stress_mpa:
        steel = given(inputs, "steel_stress_mpa", "σ_aSt", "stress allowed in steel")
    else:
        steel = named("σ_aSt", 150, "MPa", "stress allowed in steel", note="The book's value for most members.")
    materials = [material_of(facts, member)] if isinstance(member, Panel) else with_plating(facts, member)
    strength = least(*(lowest_value(facts, each, prop) for each in materials))
    return steel / named("σ_aGRP", 0.25 * strength, "MPa", "stress allowed in GRP")


@rules.add("E.A.1", "Thickness converted from steel", THICKNESS, _plates, slug="converted-thickness")
def thickness(facts: Facts, panel: Panel) -> Outcome:
    steel = given(panel_inputs(facts, panel), "steel_thickness_mm", "t_St", "thickness in steel")
    required = named("t_GRP", steel * sqrt(_stress_ratio(facts, panel, FLEXURAL)), "mm", "thickness in GRP")
    require_basic_lay_up(facts, panel)
    return at_least(facts.thinnest_reading(panel.name, "t") or laid_thickness(facts, panel), required)


@rules.add("E.A.1", "Section modulus converted from steel", SECTION_MODULUS, _girders, slug="converted-section-modulus")
def section_modulus(facts: Facts, girder: Stiffener) -> Outcome:
    steel = given(stiffener_inputs(facts, girder), "steel_modulus_cm3", "W_St", "section modulus in steel")
    required = named("W_GRP", steel * _stress_ratio(facts, girder, TENSILE), CM3, "section modulus in GRP")
    return at_least(fitted_modulus(facts, girder), required)
