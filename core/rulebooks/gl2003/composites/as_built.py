"""How far a composite as built falls short of the one that was analysed. Each share is 1 at most."""

from hullbook.core.rulebooks.gl2003.composites import readings
from hullbook.core.rulebooks.gl2003.grp.laminate import (
    Property,
    claimed,
    designed_content,
    material_of,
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
    given,
    greatest,
    least,
    named,
    shared,
)


def _working_together(facts: Facts, member: Panel | Stiffener) -> list[Panel | Stiffener]:
    """A stiffener is analysed with its plating."""
    plates = plating_of(facts.design, member) if isinstance(member, Stiffener) else []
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


@shared
def thickness_share(facts: Facts, member: Panel | Stiffener) -> Quantity | None:
    """From gauging, or from more fibre by weight. What a sandwich lacks is counted against its skins."""
    shares = []
    for each in _working_together(facts, member):
        material = material_of(facts, each)
        if facts.highest_mean(material.name, "glass-content", "Ψ_high"):
            shares.append(specific_thickness(facts, material, True) / specific_thickness(facts, material, False))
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


def as_built(facts: Facts, member: Panel | Stiffener, result: Quantity, power: int, *properties: Property) -> Quantity:
    """A strain, stress or deflection that goes inversely with these properties and this power of the thickness."""
    if r_t := thickness_share(facts, member):
        result /= r_t**power if power > 1 else r_t
    if r_m := property_share(facts, member, properties):
        result /= r_m
    return result
