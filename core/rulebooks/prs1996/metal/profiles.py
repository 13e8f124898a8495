"""The section that a metal stiffener has: as drawn, as gauged, and on its effective plating (1.4.4)."""

from hullbook.core.rulebooks.prs1996 import framing
from hullbook.core.rulebooks.prs1996.members import plating_of
from hullbook.core.rulebooks.prs1996.metal.conversion import youngs_modulus
from hullbook.core.rulekit import (
    METALS,
    Facts,
    OutOfScope,
    Profile,
    Quantity,
    Stiffener,
    built_profile,
    given,
    least,
    material_of,
    named,
    needed,
    plate_thickness,
    section_of,
)


def solid_profile(stiffener: Stiffener) -> Profile:
    profile = needed(stiffener.profile, stiffener, "profile", hint="in place of its modulus")
    if profile.shape == "top-hat":
        raise OutOfScope("A top hat has no solid section. Give another shape, or its properties instead.")
    return profile


def drawn_web(stiffener: Stiffener) -> Quantity:
    profile = solid_profile(stiffener)
    return given(profile, profile.web_key, "g_w", "thickness of the web")


def built_web(facts: Facts, stiffener: Stiffener) -> Quantity:
    return least(drawn_web(stiffener), *filter(None, [facts.thinnest_reading(stiffener.name, "g_w,gauged")]))


def actual_modulus(facts: Facts, stiffener: Stiffener) -> Quantity:
    if stiffener.profile is None:
        return framing.stated_modulus(stiffener)
    profile, plate = built_profile(facts, stiffener, solid_profile(stiffener)), plating_of(facts, stiffener)
    if material_of(facts, plate).kind not in METALS:
        raise OutOfScope("A metal profile has no effective plating of another material. Give section_modulus_cm3.")
    foot = Quantity(0) if profile.shape in ("round-bar", "tube") else built_web(facts, stiffener)
    g = plate_thickness(facts, plate, "g")
    width = framing.effective_width(facts, stiffener, foot, 50 * g)
    if material_of(facts, plate).kind is not material_of(facts, stiffener).kind:
        ratio = youngs_modulus(facts, plate) / youngs_modulus(facts, stiffener)
        width = width * named("k_E", ratio, "", "modulus of the plating over the stiffener's", clause="1.4.4")
    modulus = section_of(profile, (width, g)).modulus
    if profile is stiffener.profile:
        return modulus
    return named("W'", modulus, "cm3", "section modulus as built", note="The web is as gauged.")
