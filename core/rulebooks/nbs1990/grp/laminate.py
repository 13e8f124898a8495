"""C22 2 and 4: a laminate's strength and thickness, as designed and as built."""

from typing import NamedTuple

from hullbook.core.rulebooks.nbs1990 import readings
from hullbook.core.rulebooks.nbs1990.loads import length
from hullbook.core.rulebooks.nbs1990.members import Built, method_of
from hullbook.core.rulekit import (
    Facts,
    Material,
    MaterialKind,
    Member,
    OutOfScope,
    Panel,
    Ply,
    Quantity,
    Unknown,
    given,
    greatest,
    least,
    material_of,
    named,
    plies_of,
    shared,
    sqrt,
    total,
)

ANY_GRP = Built(MaterialKind.GRP, None)
TABLED = Built(MaterialKind.GRP, "simplified")
CALCULATED = Built(MaterialKind.GRP, "calculated")

GLASS_DENSITY, RESIN_DENSITY = 2.6, 1.2


class Property(NamedTuple):
    """`key` is the design's claim. One that `earns_credit` goes into f1 or f_w."""

    name: str
    symbol: str
    minimum: float
    key: str | None = None
    earns_credit: bool = False

    @property
    def words(self) -> str:
        return self.name.replace("-", " ")


TENSILE = Property("tensile-strength", "R_m", 80, "tensile_mpa", earns_credit=True)
FLEXURAL = Property("flexural-strength", "R_mb", 130, "flexural_mpa", earns_credit=True)
PROPERTIES = (
    TENSILE,
    FLEXURAL,
    Property("tensile-modulus", "E", 7000, "modulus_mpa"),
    Property("flexural-modulus", "E_b", 6000),
)


def require_glass(facts: Facts, material: Material) -> None:
    length(facts)  # raises for a boat outside the book
    if material.fibre != "glass" or material.resin == "epoxy":
        raise OutOfScope(f"The book is for glass in polyester. {material.name} needs direct calculation.")


def claimed(material: Material, prop: Property) -> Quantity | None:
    if prop.key is None or getattr(material, prop.key) is None:
        return None
    return given(material, prop.key, f"{prop.symbol},design", f"{prop.words} that the design claims")


def book_minimum(facts: Facts, prop: Property) -> Quantity:
    reading = readings.ABSENT_MC2 if method_of(facts.design) == "simplified" else None
    return named(f"{prop.symbol},min", prop.minimum, "MPa", f"least {prop.words}", clause="C22.2.2", reading=reading)


def relied_on(facts: Facts, material: Material, prop: Property) -> Quantity:
    """What coupons must bear out: the book's minimum, or a higher claim that the scantlings take credit for."""
    claim, minimum = claimed(material, prop), book_minimum(facts, prop)
    if claim and prop.earns_credit and method_of(facts.design) != "simplified":
        return named(f"{prop.symbol},req", greatest(minimum, claim), "MPa", "value used in the calculation")
    return minimum


def _strength(facts: Facts, member: Member, prop: Property) -> Quantity:
    material = material_of(facts, member)
    require_glass(facts, material)
    designed = claimed(material, prop) or book_minimum(facts, prop)
    tested = facts.lowest_mean(material.name, prop.name, f"{prop.symbol},test")
    value = least(designed, tested) if tested else designed
    reading = readings.WEAK_LAMINATE if value < prop.minimum else None
    return named(prop.symbol, value, "MPa", f"{prop.words} as built", reading=reading)


@shared
def thickness_factor(facts: Facts, member: Member) -> Quantity:
    return named("f1", sqrt(130 / _strength(facts, member, FLEXURAL)), "", "material factor", clause="C22.4.2")


@shared
def modulus_factor(facts: Facts, member: Member) -> Quantity:
    return named("f_w", 80 / _strength(facts, member, TENSILE), "", "material factor", clause="C22.4.6")


def glass_in(plies: tuple[Ply, ...]) -> Quantity:
    weights = [ply.count * Quantity(ply.g_m2) if ply.count > 1 else ply.g_m2 for ply in plies]
    return named("G", total(*weights) if weights else 0, "g/m2", "glass weight of the plies")


def _per_glass(content: Quantity) -> Quantity:
    """Millimetres for each g/m² of glass."""
    return (1 / Quantity(GLASS_DENSITY) + (1 - content) / content / RESIN_DENSITY) / 1000


def _designed_content(material: Material) -> Quantity:
    return given(material, "glass_content", "Ψ", "glass content as designed", hint="a fraction, such as 0.33")


def _richest(facts: Facts, material: Material) -> Quantity:
    """More glass by weight makes a thinner laminate."""
    measured = facts.highest_mean(material.name, "glass-content", "Ψ_high")
    return greatest(_designed_content(material), measured) if measured else _designed_content(material)


def thickness_of(facts: Facts, material: Material, plies: tuple[Ply, ...], symbol: str, meaning: str) -> Quantity:
    t = glass_in(plies) * _per_glass(_richest(facts, material))
    return named(symbol, t, "mm", meaning, reading=readings.PLY_THICKNESS)


@shared
def skin(facts: Facts, panel: Panel, inner: bool) -> Quantity:
    """The thickness of a single skin or of one face of a sandwich, from the plies laid."""
    material, plies = material_of(facts, panel), plies_of(facts, panel, inner=inner)
    require_glass(facts, material)
    if panel.thickness_mm is None or panel.core:
        if plies is None:
            return Unknown(f"Add {'inner_plies' if inner else 'plies'} to {panel.place} in the design.")
        symbol, meaning = ("t_i", "inner skin") if inner else ("t_o", "outer skin") if panel.core else ("t", "lay-up")
        return thickness_of(facts, material, plies, symbol, f"thickness of the {meaning}")
    stated = t = given(panel, "thickness_mm", "t_d", "thickness as designed")
    if panel.plies and plies is not None and glass_in(plies) < glass_in(panel.plies):
        t = t * glass_in(plies) / glass_in(panel.plies)
    if material.glass_content and _richest(facts, material) > material.glass_content:
        t = t * _per_glass(_richest(facts, material)) / _per_glass(_designed_content(material))
    return t if t is stated else named("t", t, "mm", "thickness as built", reading=readings.PLY_THICKNESS)


def core_thickness(panel: Panel) -> Quantity:
    return given(panel, "core_mm", "t_c", "thickness of the core")


def whole_thickness(facts: Facts, panel: Panel) -> Quantity:
    if not panel.core:
        return skin(facts, panel, False)
    t = skin(facts, panel, False) + core_thickness(panel) + skin(facts, panel, True)
    return named("t_tot", t, "mm", "thickness of the whole sandwich")
