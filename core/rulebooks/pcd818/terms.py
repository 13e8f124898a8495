"""The symbols of Table 1 that several clauses use. Evidence only ever counts against a hull."""

from collections.abc import Callable, Iterable

from hullbook.core.rulebooks.pcd818 import readings
from hullbook.core.rulebooks.pcd818.inputs import settings
from hullbook.core.rulekit import (
    Facts,
    Joint,
    Material,
    MaterialKind,
    Member,
    Outcome,
    OutOfScope,
    Panel,
    Ply,
    Quantity,
    Stiffener,
    Unknown,
    at_least,
    given,
    greatest,
    holds,
    least,
    material_of,
    named,
    needed,
    plies_of,
    shared,
    total,
)
from hullbook.core.systems.mass import with_overweight

PART_5 = "from ISO 12215-5"


def stated(symbol: str, value: float, unit: str, meaning: str) -> Quantity:
    """A number from a list or an inner table of the design."""
    return named(symbol, value, unit, meaning, source="the design")


def worst(pairs: Iterable[tuple[Quantity, Quantity]]) -> tuple[Quantity, Quantity]:
    """Of several (larger, smaller) pairs, the one that comes nearest to the wrong order."""
    return min(pairs, key=lambda pair: pair[0].value / pair[1].value)


def strictly(compare: Callable[[Quantity, Quantity], Outcome], actual: Quantity, limit: Quantity) -> Outcome:
    """For a limit that itself does not pass."""
    if isinstance(actual, Unknown) or isinstance(limit, Unknown) or not limit <= actual <= limit:
        return compare(actual, limit)
    side = "above" if compare is at_least else "below"
    return holds(False, f"The value lies on the limit of {limit.value:g}, and must be {side} it.", actual, limit)


@shared
def hull_length(facts: Facts) -> Quantity:
    length = given(facts.design.craft, "hull_length_m", "L_H", "hull length")
    if not isinstance(length, Unknown) and not 2.5 <= length <= 24:
        raise OutOfScope(f"The book is for hulls of 2.5 to 24 m, and this one has {length.value:g} m.")
    return length


def loaded_mass(facts: Facts) -> Quantity:
    loaded, ready = settings(facts).loaded_mass_kg, facts.design.craft.displacement_kg
    if loaded and ready and loaded < ready:
        return Unknown(
            f"loaded_mass_kg of {settings(facts).place} is less than the craft's displacement_kg, {ready:g}. "
            "Give the mass fully loaded."
        )
    return with_overweight(
        facts, settings(facts), "loaded_mass_kg", "m_LDC", "loaded mass", "fully loaded, by ISO 8666"
    )


def is_sailing_craft(facts: Facts, *, as_designed: bool = False) -> bool:
    """3.2: a boat with too little sail counts as a motor craft."""
    craft = facts.design.craft
    if craft.is_motor:
        return False
    sail = given(craft, "sail_area_m2", "A_S", "sail area")
    mass = given(settings(facts), "loaded_mass_kg", "m_LDC", "loaded mass") if as_designed else loaded_mass(facts)
    return sail > 0.07 * mass ** (2 / 3)


def weakest(facts: Facts, member: Member, key: str, tested: str, symbol: str) -> Quantity:
    """A property as designed, or the mean of the weakest coupons where that is less."""
    material, words = material_of(facts, member), tested.replace("-", " ")
    mean = facts.lowest_mean(material.name, tested, f"{symbol},test")
    designed = given(material, key, f"{symbol},design" if mean else symbol, words)
    return named(symbol, least(designed, mean), "MPa", f"{words} as built") if mean else designed


def fibre_in(plies: tuple[Ply, ...], symbol: str, meaning: str) -> Quantity:
    weights = (ply.count * Quantity(ply.g_m2) if ply.count > 1 else ply.g_m2 for ply in plies)
    return named(symbol, total(*weights), "g/m2", meaning, source="the plies")


def skin_fibre(facts: Facts, panel: Panel, *, inner: bool = False) -> Quantity:
    plies = needed(plies_of(facts, panel, inner=inner), panel, "inner_plies" if inner else "plies")
    return fibre_in(plies, "w", "dry fibre of the laminate")


def glass_contents(facts: Facts, material: Material) -> list[Quantity]:
    """The design's, then the extremes that were measured."""
    low = facts.lowest_mean(material.name, "glass-content", "ψ_low")
    high = facts.highest_mean(material.name, "glass-content", "ψ_high")
    return [given(material, "glass_content", "ψ", "glass content by mass"), *filter(None, [low, high])]


def volume_of_laminate(psi: Quantity) -> Quantity:
    """In mm for each kg/m² of glass."""
    return 1 / Quantity(2.6) + (1 - psi) / psi / 1.2


def drawn_fibre(panel: Panel) -> Quantity:
    """In a sandwich, that of both skins."""
    inner = needed(panel.inner_plies, panel, "inner_plies") if panel.core else ()
    return fibre_in((*needed(panel.plies, panel, "plies"), *inner), "w_d", "dry fibre as drawn")


def thickness_at(material: Material, fibre: Quantity, psi: Quantity, symbol: str) -> Quantity:
    if material.fibre != "glass":
        raise OutOfScope(f"The thickness of a laminate of {material.fibre} does not follow from its plies.")
    volume = fibre / 1000 * volume_of_laminate(psi)
    return named(symbol, volume, "mm", "thickness of the laminate", reading=readings.THICKNESS_FROM_PLIES)


def thinnest(facts: Facts, member: Member, fibre: Quantity, symbol: str) -> Quantity:
    material = material_of(facts, member)
    return thickness_at(material, fibre, greatest(*glass_contents(facts, material)), symbol)


def nominal_thickness(facts: Facts, panel: Panel, symbol: str) -> Quantity:
    """For a demand that grows with thickness, which a thin gauging must not ease."""
    material = material_of(facts, panel)
    if panel.thickness_mm or material.kind is not MaterialKind.GRP:
        return given(panel, "thickness_mm", symbol, "thickness")
    return thickness_at(material, drawn_fibre(panel), least(*glass_contents(facts, material)), symbol)


def plating_of(facts: Facts, part: Stiffener | Joint) -> Panel:
    key = "panel" if isinstance(part, Stiffener) else "member"
    found = facts.design.members.get(getattr(part, key) or "")
    return needed(found if isinstance(found, Panel) else None, part, key, hint="the name of the panel next to it")
