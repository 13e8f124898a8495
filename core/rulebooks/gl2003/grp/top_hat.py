"""1.B.5: the section modulus of a top-hat stiffener with its plating, and the proportions of its profile."""

from hullbook.core.rulebooks.gl2003.grp.laminate import (
    MODULUS,
    claimed,
    contents,
    glass_in,
    leanest,
    lowest_value,
    specific_thickness,
    tabulated,
)
from hullbook.core.rulebooks.gl2003.grp.plating import laid_thickness
from hullbook.core.rulebooks.gl2003.scope import length
from hullbook.core.rulebooks.gl2003.subjects import grp_stiffeners
from hullbook.core.rulekit import (
    Facts,
    Material,
    MaterialKind,
    Measure,
    Outcome,
    OutOfScope,
    Panel,
    Profile,
    Quantity,
    Rules,
    Stiffener,
    at_least,
    given,
    greatest,
    least,
    material_of,
    named,
    needed,
    shared,
    where,
)

rules = Rules()
top_hats = where(grp_stiffeners(), lambda stiffener: stiffener.profile)


def profile_of(stiffener: Stiffener) -> Profile:
    return needed(stiffener.profile, stiffener, "profile")


def web_glass(stiffener: Stiffener) -> Quantity:
    profile = profile_of(stiffener)
    return glass_in(needed(profile.plies, profile, "plies"), "G_s", "glass weight of the profile")


def plate_of(facts: Facts, stiffener: Stiffener) -> Panel | None:
    plate = facts.design.members.get(stiffener.panel or "")
    if isinstance(plate, Panel) and not facts.design.is_made_of(plate, MaterialKind.GRP):
        raise OutOfScope("Part B has no formula for a GRP stiffener on plating of another material.")
    return plate if isinstance(plate, Panel) else None


def _height(stiffener: Stiffener) -> Quantity:
    return given(profile_of(stiffener), "height_mm", "h", "height of the profile")


@shared
def _web(facts: Facts, stiffener: Stiffener) -> Quantity:
    per_glass = specific_thickness(facts, material_of(facts, stiffener), True)
    return named("t_s", web_glass(stiffener) * per_glass, "mm", "thickness of one web", clause="1.B.5.7")


def _modulus_ratio(facts: Facts, own: Material, plate: Material) -> Quantity:
    """The softest that the stiffener may be, over the stiffest that its plating may be."""
    claim, tested = claimed(facts, plate, MODULUS), facts.highest_mean(plate.name, MODULUS.name, "E_Z,high")
    stiffest = greatest(*(tabulated(MODULUS, psi) for psi in contents(facts, plate)), *filter(None, [claim, tested]))
    softest = lowest_value(facts, own, MODULUS)
    if softest <= 0:
        raise OutOfScope(f"The book gives no modulus for so little glass as {own.name} has.")
    return named("n_E", softest / stiffest, "", "modulus of the stiffener over that of the plating", clause="1.B.5.6")


@shared
def profile_modulus(facts: Facts, stiffener: Stiffener) -> Quantity:
    profile, material = profile_of(stiffener), material_of(facts, stiffener)
    plate = needed(plate_of(facts, stiffener), stiffener, "panel", hint="the name of the panel that it is laminated to")
    h, t_s = _height(stiffener), _web(facts, stiffener)

    t_c = t_s
    if profile.crown_plies:
        extra = glass_in(profile.crown_plies, "G_c", "extra glass on the crown") * specific_thickness(
            facts, material, True
        )
        t_c = named("t_c", t_s + extra, "mm", "thickness of the crown", clause="1.B.5.7")
    crown = given(profile, "crown_width_mm", "b_c", "width of the crown") * t_c / 100
    if plate.material != material.name:
        ratio = _modulus_ratio(facts, material, material_of(facts, plate))
        crown, t_s = ratio * crown, named("t_s'", ratio * t_s, "mm", "web thickness in terms of the plating")

    spacing = given(stiffener, "spacing_mm", "e", "spacing")
    width = named("b_e", least(spacing, 300), "mm", "effective width of plating", clause="1.B.5.2")
    t_p = least(laid_thickness(facts, plate), *filter(None, [facts.thinnest_reading(plate.name, "t_gauged")]))
    f, F = named("f", crown, "cm2", "area of the crown"), named("F", width * t_p / 100, "cm2", "area of the plating")
    if f > F:  # The formula gives the modulus at the smaller flange, which is then the plating.
        f, F = F, f
    modulus = f * h / 10 + t_s * h**2 / 3000 * (1 + 100 * (F - f) / (100 * F + t_s * h))
    return named("W", modulus, "cm3", "section modulus with plating", clause="1.B.5.3")


@rules.add("1.B.5.4", "Top-hat web thickness", Measure("web-thickness", "mm"), top_hats)
def web_thickness(facts: Facts, stiffener: Stiffener) -> Outcome:
    length(facts)  # raises for a craft outside the book
    material = material_of(facts, stiffener)
    K_s = named("K_s", 1.30 * leanest(facts, material) + 0.61, "", "web factor", clause="1.B.5.5")
    required = named("t_s,min", (0.025 * _height(stiffener) + 1.10) / K_s, "mm", "least web thickness")
    return at_least(_web(facts, stiffener), required)
