"""A metal member as built: the weakest of what the design assumed, its heats' certificates and the hull's coupons."""

from hullbook.core.design.materials import Material, MaterialKind
from hullbook.core.design.members import Member, Panel, Profile, Stiffener
from hullbook.core.engine.facts import Facts, shared
from hullbook.core.engine.given import given
from hullbook.core.engine.quantity import Quantity, least, named
from hullbook.core.log.facts import Found
from hullbook.core.log.heats import CERTIFICATES, HEATS_OF, HeatCertified

_WORDS = {"yield_mpa": "yield strength", "tensile_mpa": "tensile strength", "elongation_percent": "elongation"}
_COUPONS = {"yield_mpa": "yield-strength", "tensile_mpa": "tensile-strength"}


def certificates_of(facts: Facts, member: Member) -> list[Found[HeatCertified]]:
    """Those of every heat used in the member. They become the check's evidence."""
    records = facts.records
    used = records.every(HEATS_OF.within(member.name))
    found = [each for use in used for each in records.every(CERTIFICATES.within(use.record.heat))]
    records.cite(*used, *found)
    return found


def parent_key(material: Material, key: str) -> str:
    """The design key for the metal as delivered. Welding weakens only aluminium."""
    is_own = material.kind is MaterialKind.ALUMINIUM and key in _COUPONS
    return f"parent_{key}" if is_own else key


@shared
def _as_built(facts: Facts, member: Member, key: str, parent: bool, symbol: str) -> Quantity:
    material = facts.design.materials[member.material]
    is_welded = material.kind is MaterialKind.ALUMINIUM and not parent
    words, unit = f"{'welded ' if is_welded else ''}{_WORDS[key]}", "MPa" if key in _COUPONS else "%"
    certified = [
        named(f"{symbol}({each.record.heat})", value, unit, f"certified {_WORDS[key]}", source=f"event {each.position}")
        for each in certificates_of(facts, member)
        if (value := getattr(each.record, key))
    ]
    tested = facts.lowest_mean(material.name, _COUPONS[key], f"{symbol},test") if key in _COUPONS else None
    design_key = parent_key(material, key) if parent else key
    if parent and certified and getattr(material, design_key) is None:
        return named(symbol, least(*certified, *filter(None, [tested])), unit, f"{words} as built")
    if not (certified or tested):
        return given(material, design_key, symbol, words)
    designed = given(material, design_key, f"{symbol},design", words)
    return named(symbol, least(designed, *certified, *filter(None, [tested])), unit, f"{words} as built")


def yield_strength(facts: Facts, member: Member, symbol: str, *, parent: bool = False) -> Quantity:
    """For aluminium that of the welded state, unless the `parent` metal's is asked for."""
    return _as_built(facts, member, "yield_mpa", parent, symbol)


def tensile_strength(facts: Facts, member: Member, symbol: str, *, parent: bool = False) -> Quantity:
    return _as_built(facts, member, "tensile_mpa", parent, symbol)


def elongation(facts: Facts, member: Member, symbol: str) -> Quantity:
    return _as_built(facts, member, "elongation_percent", True, symbol)


def certified_content(facts: Facts, member: Member, element: str) -> list[Quantity]:
    """The per cent of an element, such as "Mg", in each certificate that states it."""
    return [
        named(
            f"{element}({each.record.heat})",
            each.record.chemistry[element],
            "%",
            "certified content",
            source=f"event {each.position}",
        )
        for each in certificates_of(facts, member)
        if element in each.record.chemistry
    ]


def plate_thickness(facts: Facts, panel: Panel, symbol: str = "t") -> Quantity:
    """The design's thickness, or the lowest gauged where that is less."""
    gauged = facts.thinnest_reading(panel.name, f"{symbol}_gauged")
    if gauged is None:
        return given(panel, "thickness_mm", symbol, "thickness")
    nominal = given(panel, "thickness_mm", f"{symbol}_nom", "nominal thickness")
    return named(symbol, least(nominal, gauged), "mm", "thickness as built")


def built_profile(facts: Facts, stiffener: Stiffener, drawn: Profile) -> Profile:
    """`drawn` itself, unless the web is gauged thinner."""
    gauged, web = facts.thinnest_reading(stiffener.name, "t_gauged"), getattr(drawn, drawn.web_key)
    return drawn.model_copy(update={drawn.web_key: gauged.value}) if gauged and web and gauged < web else drawn
