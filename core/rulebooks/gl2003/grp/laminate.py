"""1.B.3: a laminate's properties as designed and as built.

Evidence only ever counts against a hull: where glass content was measured, each formula takes the design's value
or the measured one, whichever is worse for it.
"""

from collections.abc import Callable
from dataclasses import dataclass

from hullbook.core.rulebooks.gl2003 import readings
from hullbook.core.rulebooks.gl2003.subjects import are_basic
from hullbook.core.rulekit import (
    Fabric,
    Facts,
    Material,
    OutOfScope,
    Panel,
    Ply,
    Quantity,
    given,
    greatest,
    least,
    named,
    plies_of,
    shared,
    total,
)


@dataclass(frozen=True, eq=False)
class Property:
    """`basic` is the value at 30 % glass (1.B.3.1), `formula` that at any other (1.B.3.2), `key` the design's claim."""

    name: str
    symbol: str
    key: str
    basic: float
    formula: Callable[[Quantity], Quantity]

    @property
    def words(self) -> str:
        return self.name.replace("-", " ")


TENSILE = Property("tensile-strength", "σ_zB", "tensile_mpa", 85, lambda psi: 1278 * psi**2 - 510 * psi + 123)
MODULUS = Property("tensile-modulus", "E_Z", "modulus_mpa", 6350, lambda psi: (37 * psi - 4.75) * 1000)
FLEXURAL = Property("flexural-strength", "σ_bB", "flexural_mpa", 152, lambda psi: 502 * psi**2 + 106.8)
COMPRESSIVE = Property("compressive-strength", "σ_dB", "compressive_mpa", 117, lambda psi: 150 * psi + 72)
SHEAR = Property("shear-strength", "τ_B", "shear_mpa", 62, lambda psi: 80 * psi + 38)
SHEAR_MODULUS = Property("shear-modulus", "G", "shear_modulus_mpa", 2750, lambda psi: (1.7 * psi + 2.24) * 1000)
PROPERTIES = (
    TENSILE,
    MODULUS,
    FLEXURAL,
    COMPRESSIVE,
    SHEAR,
    SHEAR_MODULUS,
    Property("interlaminar-shear-strength", "τ_iB", "interlaminar_shear_mpa", 17, lambda psi: 22.5 - 17.5 * psi),
)

_FABRIC_CONTENT = {Fabric.MAT: 0.30, Fabric.WOVEN_ROVING: 0.50}  # 1.B.3.3


def _is_basic(psi: Quantity) -> bool:
    return 0.30 <= psi <= 0.30


@shared
def designed_content(facts: Facts, material: Material) -> Quantity:
    return given(
        material, "glass_content", "Ψ", "glass content by weight, as designed", hint="a fraction, such as 0.30"
    )


@shared
def richest(facts: Facts, material: Material) -> Quantity:
    """The highest glass content: the design's own unless a measured one is above it."""
    designed, measured = designed_content(facts, material), facts.highest_mean(material.name, "glass-content", "Ψ_high")
    return measured if measured and measured > designed else designed


@shared
def leanest(facts: Facts, material: Material) -> Quantity:
    designed, measured = designed_content(facts, material), facts.lowest_mean(material.name, "glass-content", "Ψ_low")
    return measured if measured and measured < designed else designed


def contents(facts: Facts, material: Material) -> list[Quantity]:
    """The design's glass content, then any measured one that differs from it."""
    return list(dict.fromkeys([designed_content(facts, material), richest(facts, material), leanest(facts, material)]))


def lay_up_content(plies: tuple[Ply, ...]) -> Quantity | None:
    """The glass content to expect of these plies, unless the book gives none for one of the fabrics."""
    if any(ply.fabric not in _FABRIC_CONTENT for ply in plies):
        return None
    laminate = total(*(Quantity(ply.count * ply.g_m2) / _FABRIC_CONTENT[ply.fabric] for ply in plies))
    psi = glass_in(plies, "G", "glass weight of the lay-up") / laminate
    return named("Ψ_plies", psi, "", "glass content of the lay-up", clause="1.B.3.3", reading=readings.LAY_UP_CONTENT)


def for_tension(psi: Quantity) -> Quantity:
    """The fit for tensile strength climbs again below 20 % glass, which no laminate does."""
    if psi >= 0.2:
        return psi
    return named("Ψ'", greatest(psi, 0.2), "", "glass content for tensile strength", reading=readings.LEAN_LAMINATE)


def tabulated(prop: Property, psi: Quantity) -> Quantity:
    symbol, meaning = f"{prop.symbol}({psi.value:.3g})", f"{prop.words} that the book expects at this glass content"
    if _is_basic(psi):
        return named(symbol, prop.basic, "MPa", meaning, clause="1.B.3.1")
    return named(symbol, prop.formula(psi), "MPa", meaning, clause="1.B.3.2")


@shared
def claimed(facts: Facts, material: Material, prop: Property) -> Quantity | None:
    """The design's own value for a property, unless it gives none or just the book's."""
    claim = given(material, prop.key, prop.symbol, f"{prop.words} that the design claims")
    if material.fibre != "glass":  # the book has no values to fall back on
        return claim
    if getattr(material, prop.key) is None:
        return None
    book = tabulated(prop, designed_content(facts, material))
    return None if book <= claim <= book else claim


def lowest_mean(facts: Facts, material: Material, prop: Property) -> Quantity | None:
    return facts.lowest_mean(material.name, prop.name, f"{prop.symbol},mean")


@shared
def needed_mean(facts: Facts, material: Material, prop: Property) -> Quantity:
    """What coupons must average: the book's value, or a claim of which they may justify 90 % (1.B.3.6)."""
    means = [tabulated(prop, psi) for psi in contents(facts, material)]
    if claim := claimed(facts, material, prop):
        is_glass = material.fibre == "glass"
        means = [least(book, claim / 0.9) if is_glass and claim <= book else claim / 0.9 for book in means]
    meaning = "mean that the coupons must reach"
    return named(f"{prop.symbol},req", greatest(*means), "MPa", meaning, clause="1.B.3.6" if claim else "")


@shared
def shortfall(facts: Facts, material: Material, prop: Property) -> Quantity | None:
    """The value to build on if the coupons fall short."""
    mean = lowest_mean(facts, material, prop)
    if mean is None or mean >= needed_mean(facts, material, prop):
        return None
    note = f"The coupons fall short of {needed_mean(facts, material, prop).value:.5g} MPa."
    return named(f"{prop.symbol},test", 0.9 * mean, "MPa", f"{prop.words} as built", clause="1.B.3.6", note=note)


def lowest_value(facts: Facts, material: Material, prop: Property) -> Quantity:
    """The least that a property may be on this hull, by design and by evidence."""
    claim, short = claimed(facts, material, prop), shortfall(facts, material, prop)
    psis = [for_tension(psi) if prop is TENSILE else psi for psi in contents(facts, material)]
    designed = [claim] if claim else [tabulated(prop, psi) for psi in psis]
    return least(*designed, *([short] if short else []))


@shared
def specific_thickness(facts: Facts, material: Material, as_built: bool) -> Quantity:
    """Millimetres of laminate for each g/m² of glass. More glass by weight makes it thinner."""
    psi = richest(facts, material) if as_built else designed_content(facts, material)
    symbol, meaning = f"t_1({psi.value:.3g})", "thickness for each g/m² of glass"
    if _is_basic(psi):
        return named(
            symbol, named("t_300", 0.70, "mm", "thickness of 300 g/m² of mat") / 300, "mm", meaning, clause="1.B.3.1"
        )
    fibre, resin = named("ρ_F", 2.6, "g/cm3", "density of E-glass"), named("ρ_H", 1.2, "g/cm3", "density of polyester")
    return named(symbol, 0.001 * (1 / fibre + (1 - psi) / psi / resin), "mm", meaning, clause="1.B.3.3")


def glass_in(plies: tuple[Ply, ...], symbol: str, meaning: str, source: str = "the plies in the design") -> Quantity:
    weights = [ply.count * Quantity(ply.g_m2) if ply.count > 1 else ply.g_m2 for ply in plies]
    return named(symbol, total(*weights), "g/m2", meaning, source=source)


def require_basic_lay_up(facts: Facts, panel: Panel) -> None:
    """1.B.1.1. A design of other fabrics goes to Part C, so only a lay-up that departs from it is turned away here."""
    if not are_basic(plies_of(facts, panel)):
        raise OutOfScope("The plies laid are not mat, or mat with woven roving. Revise the design to show them.")
