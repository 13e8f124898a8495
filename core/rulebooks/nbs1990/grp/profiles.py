"""C22 6.1 and 13.1: the section modulus that a GRP stiffener has."""

from hullbook.core.rulebooks.nbs1990.grp.gauging import thinnest_of
from hullbook.core.rulebooks.nbs1990.grp.laminate import require_glass, skin, thickness_of
from hullbook.core.rulekit import (
    Facts,
    MaterialKind,
    OutOfScope,
    Panel,
    Quantity,
    Stiffener,
    StiffenerKind,
    Unknown,
    given,
    greatest,
    least,
    material_of,
    named,
    total,
)


def stacked(*layers: tuple[Quantity | float, Quantity]) -> Quantity:
    """The least modulus in mm³ of rectangles, each a width and a depth in mm, laid one on the other."""
    depth, pieces = Quantity(0), []
    for index, (width, thickness) in enumerate(layers):
        if isinstance(width, Quantity) or width:
            pieces.append((width * thickness, depth + thickness / 2 if index else thickness / 2, thickness))
        depth = depth + thickness if index else thickness
    centre = total(*(area * z for area, z, _ in pieces)) / total(*(area for area, _, _ in pieces))
    axis = named("z_NA", centre, "mm", "neutral axis, from the outer face")
    inertia = total(*(area * (t**2 / 12 + (z - axis) ** 2) for area, z, t in pieces))
    return named("I", inertia, "mm4", "moment of inertia") / greatest(axis, depth - axis)


def actual_modulus(facts: Facts, stiffener: Stiffener) -> Quantity:
    """In cm³. On a sandwich only the inner skin counts as flange."""
    profile, material = stiffener.profile, material_of(facts, stiffener)
    require_glass(facts, material)
    if profile is None:
        return given(stiffener, "section_modulus_cm3", "W", "section modulus", hint="or give its profile")
    plate = facts.design.members.get(stiffener.panel or "")
    if not isinstance(plate, Panel):
        return Unknown(f"Add panel to {stiffener.place} in the design (the name of the panel that it is laminated to).")
    if not facts.design.is_made_of(plate, MaterialKind.GRP):
        raise OutOfScope("The book has no formula for a stiffener on plating of another material.")
    if profile.plies is None:
        return Unknown(f"Add plies to the profile of {stiffener.place} in the design.")
    t = skin(facts, plate, True) if plate.core else thinnest_of(facts, plate)
    t_s = thickness_of(facts, material, profile.plies, "t_s", "thickness of one web")
    t_c = thickness_of(facts, material, profile.plies + (profile.crown_plies or ()), "t_c", "thickness of the crown")
    b, h = given(profile, "crown_width_mm", "b_c", "width of the crown"), given(profile, "height_mm", "h", "height")
    width = (10 if stiffener.kind is StiffenerKind.KEEL else 20) * t + b
    if stiffener.spacing_mm:
        width = least(width, given(stiffener, "spacing_mm", "s", "spacing"))
    flange = named("b_e", width, "mm", "effective width of plating", clause="C22.13.1")
    W = stacked((flange, t), (least(2 * t_s, b), greatest(h - t_c, 0)), (b, least(t_c, h)))
    return named("W", W / 1000, "cm3", "section modulus with plating")
