"""The section modulus of a keel or a mullion."""

from hullbook.core.rulebooks.pcd818.terms import fibre_in, thinnest
from hullbook.core.rulekit import (
    Facts,
    Profile,
    Quantity,
    Stiffener,
    built_profile,
    given,
    greatest,
    named,
    needed,
    section_of,
    total,
)

Plating = tuple[Quantity, Quantity]
"""Effective width and thickness, in mm."""


def web_fibre(profile: Profile) -> Quantity:
    return fibre_in(needed(profile.plies, profile, "plies"), "w_w", "dry fibre of one web")


def _top_hat(facts: Facts, stiffener: Stiffener, profile: Profile, plating: Plating | None) -> Quantity:
    """Crown, two webs and plating. The bonding flanges are left out, on the safe side."""
    h = given(profile, "height_mm", "h", "height of the profile")
    web = crown = thinnest(facts, stiffener, web_fibre(profile), "t_web")
    if profile.crown_plies:
        crown = web + thinnest(facts, stiffener, fibre_in(profile.crown_plies, "w_c", "fibre on the crown"), "t_extra")
    width, t = plating or (Quantity(0), Quantity(0))
    crown_width, clear = given(profile, "crown_width_mm", "b_c", "width of the crown"), greatest(h - crown, 0)
    blocks = [(crown_width, h - clear, (h + clear) / 2), (2 * web, clear, clear / 2), (width, t, t / -2)]
    centre = total(*(b * d * z for b, d, z in blocks)) / total(*(b * d for b, d, _ in blocks))
    axis = named("z_NA", centre, "mm", "neutral axis, from the foot of the profile")
    inertia = named("I", total(*(b * d * (d**2 / 12 + (z - axis) ** 2) for b, d, z in blocks)), "mm4", "second moment")
    return named("SM", inertia / greatest(h - axis, axis + t) / 1000, "cm3", "section modulus")


def modulus_of(facts: Facts, stiffener: Stiffener, plating: Plating | None = None) -> Quantity:
    profile = stiffener.profile
    if profile is None:
        return given(stiffener, "section_modulus_cm3", "SM", "section modulus", hint="or a profile")
    if profile.shape == "top-hat":
        return _top_hat(facts, stiffener, profile, plating)
    built = built_profile(facts, stiffener, profile)
    modulus = section_of(built, plating).modulus
    if built is profile:
        return modulus
    note = f"The web is taken as gauged, {getattr(built, built.web_key):g} mm."
    return named("SM", modulus, "cm3", "section modulus", note=note)
