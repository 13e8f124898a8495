"""How far a member as built falls short of the one drawn. Each share is under 1, or else None."""

from hullbook.core.rulebooks.pcd818 import readings
from hullbook.core.rulebooks.pcd818.terms import (
    drawn_fibre,
    fibre_in,
    skin_fibre,
    thickness_at,
    thinnest,
    volume_of_laminate,
)
from hullbook.core.rulekit import (
    METALS,
    Facts,
    Material,
    MaterialKind,
    Member,
    Panel,
    Quantity,
    Stiffener,
    Unknown,
    given,
    greatest,
    least,
    material_of,
    named,
    plate_thickness,
    plies_of,
    tensile_strength,
    yield_strength,
)

# For each coupon test, the key of the design that it is held against.
_DESIGNED = {
    "tensile-strength": "tensile_mpa",
    "compressive-strength": "compressive_mpa",
    "flexural-strength": "flexural_mpa",
    "shear-strength": "shear_mpa",
    "tensile-modulus": "modulus_mpa",
    "flexural-modulus": "modulus_mpa",
}
_OF_A_CORE = {"shear-modulus": "core_shear_modulus_mpa"}


def _share(symbol: str, meaning: str, shares: list[Quantity]) -> Quantity | None:
    if not shares or (not isinstance(lowest := least(*shares), Unknown) and lowest >= 1):
        return None
    return named(symbol, lowest, "", f"share of the designed {meaning}", reading=readings.AS_BUILT)


def reduced(value: Quantity, *shares: Quantity | None) -> Quantity:
    for share in filter(None, shares):
        value = value * share
    return value


def _by_coupons(facts: Facts, material: Material, tests: tuple[str, ...]) -> list[Quantity]:
    keys = _OF_A_CORE if material.kind is MaterialKind.CORE else _DESIGNED
    return [
        mean / given(material, keys[test], keys[test].removesuffix("_mpa"), "as designed")
        for test in tests
        if (mean := facts.lowest_mean(material.name, test, test))
    ]


def strength_share(facts: Facts, member: Member, *tests: str) -> Quantity | None:
    """In these coupon tests. A metal goes by its yield and tensile strengths, from certificates too."""
    material = material_of(facts, member)
    if material.kind not in METALS:
        return _share("r_σ", "strength", _by_coupons(facts, material, tests))
    shares = [
        strength(facts, member, symbol) / given(material, key, f"{symbol},d", "strength as designed")
        for key, symbol, strength in (("yield_mpa", "σ_Y", yield_strength), ("tensile_mpa", "σ_U", tensile_strength))
    ]
    return _share("r_σ", "strength", shares)


def stiffness_share(
    facts: Facts, member: Member, tests: tuple[str, ...] = ("tensile-modulus", "flexural-modulus")
) -> Quantity | None:
    shares = _by_coupons(facts, material_of(facts, member), tests)
    if isinstance(member, Panel) and member.core:
        shares += _by_coupons(facts, facts.design.materials[member.core], ("shear-modulus",))
    return _share("r_E", "modulus", shares)


def web_share(facts: Facts, stiffener: Stiffener) -> Quantity | None:
    """From the gauging of a metal web, or the glass content of a laminated one."""
    profile, gauged = stiffener.profile, facts.thinnest_reading(stiffener.name, "t_gauged")
    if profile and gauged:
        return _share("r_w", "web", [gauged / given(profile, "web_mm", "t_w,d", "web as drawn")])
    return _content_share(facts, material_of(facts, stiffener))


def _content_share(facts: Facts, material: Material) -> Quantity | None:
    """More fibre by weight makes a thinner laminate."""
    if (high := facts.highest_mean(material.name, "glass-content", "ψ_high")) is None:
        return None
    designed = given(material, "glass_content", "ψ", "glass content by mass")
    return _share("r_ψ", "thickness, at this content", [volume_of_laminate(high) / volume_of_laminate(designed)])


def _laid_shares(facts: Facts, panel: Panel) -> list[Quantity]:
    fibre = [
        skin_fibre(facts, panel, inner=inner) / fibre_in(drawn, "w_d", "dry fibre as drawn")
        for inner, drawn in ((False, panel.plies), (True, panel.inner_plies))
        if drawn and plies_of(facts, panel, inner=inner) != drawn
    ]
    return list(filter(None, [_share("r_f", "fibre", fibre), _content_share(facts, material_of(facts, panel))]))


def _drawn_thickness(facts: Facts, panel: Panel) -> Quantity:
    material = material_of(facts, panel)
    if panel.thickness_mm or panel.core or material.kind is not MaterialKind.GRP:
        return given(panel, "thickness_mm", "t_d", "thickness as drawn")
    psi = given(material, "glass_content", "ψ", "glass content by mass")
    return thickness_at(material, drawn_fibre(panel), psi, "t_d")


def thickness_share(facts: Facts, panel: Panel) -> Quantity | None:
    """What a sandwich lacks is counted against its skins."""
    laid = _laid_shares(facts, panel)
    shares = [reduced(*laid)] if laid else []
    if gauged := facts.thinnest_reading(panel.name, "t_gauged"):
        drawn = _drawn_thickness(facts, panel)
        if panel.core:
            core = given(panel, "core_mm", "t_c", "thickness of the core")
            gauged, drawn = greatest(gauged - core, 0), drawn - core
        shares.append(greatest(gauged / drawn, 0.01))
    return _share("r_t", "thickness", shares)


def built_thickness(facts: Facts, panel: Panel) -> Quantity:
    """For plating that carries load."""
    if material_of(facts, panel).kind is not MaterialKind.GRP:
        return plate_thickness(facts, panel)
    if panel.thickness_mm:
        laid = reduced(_drawn_thickness(facts, panel), *_laid_shares(facts, panel))
    else:
        laid = thinnest(facts, panel, skin_fibre(facts, panel), "t_laid")
    gauged = facts.thinnest_reading(panel.name, "t_gauged")
    return named("t", least(laid, *filter(None, [gauged])), "mm", "thickness as built")
