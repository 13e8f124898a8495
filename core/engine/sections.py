"""Area, inertia and modulus of a solid profile, alone or on a strip of plating. Plain mechanics, for any book."""

from math import pi
from typing import NamedTuple

from hullbook.core.design.members import Profile
from hullbook.core.engine.given import given
from hullbook.core.engine.outcome import OutOfScope
from hullbook.core.engine.quantity import Number, Quantity, greatest, least, named, quantity, total

_BULB = "The bulb is taken as a triangle, which is a little on the safe side."


class SectionProperties(NamedTuple):
    """In cm², cm⁴ and cm³. `area` is the profile's own; `modulus` is for the fibre furthest from the neutral axis."""

    area: Quantity
    inertia: Quantity
    modulus: Quantity


class _Piece(NamedTuple):
    """In mm. `centre` is measured from the foot of the profile."""

    area: Quantity
    centre: Quantity
    inertia: Quantity


def _block(width: Quantity, depth: Quantity, centre: Quantity) -> _Piece:
    return _Piece(width * depth, centre, width * depth**3 / 12)


def _pieces(profile: Profile) -> tuple[Quantity, list[_Piece]]:
    """The height, and what the profile is made of."""
    shape = profile.shape
    if shape == "top-hat":
        raise OutOfScope("A top hat is a laminate's profile, and has no solid section.")
    if shape in ("round-bar", "tube"):
        d = given(profile, "diameter_mm", "d", "outside diameter")
        bore = d - 2 * given(profile, "web_mm", "t_w", "wall thickness") if shape == "tube" else Quantity(0)
        return d, [_Piece(pi / 4 * (d**2 - bore**2), d / 2, pi / 64 * (d**4 - bore**4))]
    h = given(profile, "height_mm", "h_p", "height of the profile")
    t = given(profile, "width_mm" if shape == "rectangle" else "web_mm", "t_w", "thickness of the web")
    pieces = [_block(t, h, h / 2)]
    if shape not in ("flat-bar", "rectangle"):
        b = given(profile, "flange_width_mm", "b_f", "width of the flange") - t
        f = given(profile, "flange_mm", "t_f", "thickness of the flange")
        pieces.append(_Piece(b * f / 2, h - f / 3, b * f**3 / 36) if shape == "bulb" else _block(b, f, h - f / 2))
        if shape == "channel":
            pieces.append(_block(b, f, f / 2))
    return h, pieces


def section_of(profile: Profile, plating: tuple[Number, Number] | None = None) -> SectionProperties:
    """`plating` is the book's effective width and the thickness, in mm."""
    height, pieces = _pieces(profile)
    note = _BULB if profile.shape == "bulb" else ""
    area = named("A_p", total(*(each.area for each in pieces)) / 100, "cm2", "area of the profile", note=note)
    t = quantity(plating[1] if plating else 0)
    if plating:
        pieces.append(_block(quantity(plating[0]), t, t / -2))
    centre = total(*(each.area * each.centre for each in pieces)) / total(*(each.area for each in pieces))
    z = named("z_NA", centre, "mm", "neutral axis, from the foot of the profile", note=note)
    about_axis = total(*(each.inertia + each.area * (each.centre - z) ** 2 for each in pieces))
    inertia = named("I", about_axis / 10_000, "cm4", "moment of inertia")
    modulus = named("W", 10 * inertia / greatest(height - z, z + t), "cm3", "section modulus")
    return SectionProperties(area, inertia, modulus)


def least_inertia(profile: Profile) -> Quantity:
    """In cm⁴, for a pillar. Of a flanged profile it counts just each plate about its own weaker axis: a lower bound."""
    if profile.shape in ("round-bar", "tube"):
        return section_of(profile).inertia
    h = given(profile, "height_mm", "h_p", "height of the profile")
    t = given(profile, "width_mm" if profile.shape == "rectangle" else "web_mm", "t_w", "thickness of the web")
    plates = [(h, t)]
    if profile.shape in ("angle", "tee", "channel"):
        b = given(profile, "flange_width_mm", "b_f", "width of the flange")
        plates.append((b - t, given(profile, "flange_mm", "t_f", "thickness of the flange")))
    weakest = total(*(greatest(*sides) * least(*sides) ** 3 / 12 for sides in plates))
    return named("I_min", weakest / 10_000, "cm4", "least moment of inertia")
