"""How far a composite as built falls short of the one that was analysed. Each share is 1 at most."""

from hullbook.core.rulebooks.gl2003.composites import readings
from hullbook.core.rulebooks.gl2003.composites.inputs import member_inputs
from hullbook.core.rulebooks.gl2003.composites.subjects import own_load
from hullbook.core.rulebooks.gl2003.grp.laminate import (
    Property,
    claimed,
    designed_content,
    glass_in,
    shortfall,
    specific_thickness,
    tabulated,
)
from hullbook.core.rulebooks.gl2003.subjects import plating_of
from hullbook.core.rulekit import (
    Facts,
    MaterialKind,
    Missing,
    Panel,
    Quantity,
    Stiffener,
    Zone,
    given,
    greatest,
    least,
    material_of,
    named,
    plies_of,
    shared,
)


def _working_together(facts: Facts, member: Panel | Stiffener) -> list[Panel | Stiffener]:
    """A stiffener is analysed with its plating."""
    plates = plating_of(facts.design, member) if isinstance(member, Stiffener) else []
    if isinstance(member, Stiffener) and not plates and own_load(member) == "bottom":  # a girder that names no panel
        plates = [each for each in facts.design.panels if each.zone is Zone.BOTTOM]
    return [member, *(each for each in plates if facts.design.is_made_of(each, MaterialKind.GRP))]


def _least_share(symbol: str, meaning: str, shares: list[Quantity]) -> Quantity | None:
    if not shares or least(*shares) >= 1:
        return None
    return named(symbol, least(*shares), "", meaning, reading=readings.AS_BUILT)


def drawn_laminate(panel: Panel) -> Quantity:
    """The thickness of the laminate alone, which in a sandwich is that of both skins."""
    whole = given(panel, "thickness_mm", "t_d", "thickness as designed", hint="cured, and with any core")
    if panel.thickness_mm and panel.core_mm and panel.thickness_mm <= panel.core_mm:
        raise Missing(f"Give thickness_mm of {panel.place} for the whole sandwich. It is no more than core_mm.")
    return whole - given(panel, "core_mm", "t_c", "thickness of the core") if panel.core else whole


def _fibre_shares(facts: Facts, panel: Panel) -> list[Quantity]:
    return [
        glass_in(laid, "G", "fibre laid", "the lay-up record") / glass_in(drawn, "G_d", "fibre as designed")
        for inner, drawn in ((False, panel.plies), (True, panel.inner_plies))
        if drawn and (laid := plies_of(facts, panel, inner=inner)) and laid != drawn
    ]


@shared
def thickness_share(facts: Facts, member: Panel | Stiffener) -> Quantity | None:
    """From gauging, plies left out or more fibre by weight. What a sandwich lacks is counted against its skins."""
    shares = []
    for each in _working_together(facts, member):
        material = material_of(facts, each)
        laid = _fibre_shares(facts, each) if isinstance(each, Panel) else []
        shares += laid
        if facts.highest_mean(material.name, "glass-content", "Ψ_high"):
            packed = specific_thickness(facts, material, True) / specific_thickness(facts, material, False)
            shares += [packed, *(packed * share for share in laid)]
        if isinstance(each, Panel) and (gauged := facts.thinnest_reading(each.name, f"t({each.name})")):
            laminate = gauged - given(each, "core_mm", "t_c", "thickness of the core") if each.core else gauged
            shares.append(greatest(laminate / drawn_laminate(each), 0.01))
    return _least_share("r_t", "share of the designed thickness", shares)


@shared
def property_share(facts: Facts, member: Panel | Stiffener, properties: tuple[Property, ...]) -> Quantity | None:
    """From coupons that fall short in any of these."""
    materials = [
        facts.design.materials[name]
        for name in dict.fromkeys(each.material for each in _working_together(facts, member))
    ]
    shares = [
        short / (claimed(facts, material, prop) or tabulated(prop, designed_content(facts, material)))
        for material in materials
        for prop in properties
        if (short := shortfall(facts, material, prop))
    ]
    return _least_share("r_m", "share of the designed properties", shares)


def stiffness_share(facts: Facts, panel: Panel) -> Quantity | None:
    """From tests for which 1.B.3.2 has no value: a core's shear modulus, or a solid laminate's flexural modulus."""
    material = facts.design.materials[panel.core or panel.material]
    tested, key = ("shear-modulus", "core_shear_modulus_mpa") if panel.core else ("flexural-modulus", "modulus_mpa")
    if (mean := facts.lowest_mean(material.name, tested, "E_mean")) is None:
        return None
    assumed, analysis = given(material, key, "E_d", "modulus as designed"), member_inputs(facts, panel).analysis
    if not panel.core and analysis and analysis.flexural_modulus_mpa:
        source = f"analysis.flexural_modulus_mpa of {panel.place}"
        assumed = named("E_d", analysis.flexural_modulus_mpa, "MPa", "modulus in the analysis", source=source)
    return _least_share("r_E", "share of the designed modulus", [0.9 * mean / assumed] if mean < assumed else [])


def as_built(facts: Facts, member: Panel | Stiffener, result: Quantity, power: int, *properties: Property) -> Quantity:
    """A strain, stress or deflection that goes inversely with these properties and this power of the thickness."""
    if r_t := thickness_share(facts, member):
        result /= r_t**power if power > 1 else r_t
    if r_m := property_share(facts, member, properties):
        result /= r_m
    return result
