"""C23 7.1 and C24 7.1: the section modulus that a metal stiffener has."""

from hullbook.core.rulekit import (
    Facts,
    OutOfScope,
    Panel,
    Quantity,
    Stiffener,
    StiffenerKind,
    Unknown,
    built_profile,
    given,
    least,
    material_of,
    named,
    plate_thickness,
    section_of,
)


def actual_modulus(facts: Facts, stiffener: Stiffener) -> Quantity:
    if stiffener.profile is None:
        return given(stiffener, "section_modulus_cm3", "W", "section modulus", hint="or give its profile")
    plate = facts.design.members.get(stiffener.panel or "")
    if not isinstance(plate, Panel):
        return Unknown(f"Add panel to {stiffener.place} in the design (the name of the plating that it stands on).")
    if material_of(facts, plate).kind is not material_of(facts, stiffener).kind:
        raise OutOfScope("The book has no formula for a stiffener on plating of another material.")
    t = plate_thickness(facts, plate)
    width = 20 * t
    if stiffener.kind is not StiffenerKind.KEEL:
        width = least(width, given(stiffener, "spacing_mm", "s", "spacing"))
    flange = named("b_e", width, "mm", "effective width of plating"), t
    return section_of(built_profile(facts, stiffener, stiffener.profile), flange).modulus
