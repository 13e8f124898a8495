"""1.B.4 and 1.B.2.2: factors for the laminate, the panel's shape and commercial service."""

from collections.abc import Callable

from hullbook.core.rulebooks.gl2003 import readings
from hullbook.core.rulebooks.gl2003.grp.laminate import (
    FLEXURAL,
    TENSILE,
    Property,
    claimed,
    designed_content,
    for_tension,
    leanest,
    richest,
    shortfall,
)
from hullbook.core.rulebooks.gl2003.tables import plate_curvature
from hullbook.core.rulekit import Facts, Material, Panel, Quantity, given, greatest, least, named, shared, sqrt

Formula = Callable[[Quantity, Quantity | None], tuple[Quantity, str]]
"""From the glass content and a tested strength, if there is one, to a factor and its clause."""


def _k_w(psi: Quantity, strength: Quantity | None) -> tuple[Quantity, str]:
    if strength:
        return 5.27 * psi / (1.88 - psi) * sqrt(152 / strength), "1.B.4.4.1.1"
    return 2.8 * psi + 0.16, "1.B.4.4.1.2"


def _k_t(psi: Quantity, strength: Quantity | None) -> tuple[Quantity, str]:
    if strength:
        return sqrt(152 / strength), "1.B.4.4.2.1"
    return sqrt(1 / (3.3 * psi**2 + 0.703)), "1.B.4.4.2.2"


def _k_z(psi: Quantity, strength: Quantity | None) -> tuple[Quantity, str]:
    if strength:
        return 85 / strength, "1.B.4.5.1"
    psi = for_tension(psi)
    return 1 / (15 * psi**2 - 6 * psi + 1.45), "1.B.4.5.2"


def _governing(
    facts: Facts, material: Material, symbol: str, meaning: str, formula: Formula, prop: Property, worst: Quantity
) -> Quantity:
    """The factor as designed, or as built where the `worst` glass content or weak coupons make that greater."""
    psi, claim = designed_content(facts, material), claimed(facts, material, prop)
    cases = {"design": (psi, claim, "as designed")}
    if worst is not psi:
        cases["glass"] = (worst, claim, "at the measured glass content")
    if short := shortfall(facts, material, prop):
        cases["test"] = (worst, short, "from the coupons")
    factors = []
    for case, (content, strength, words) in cases.items():
        value, clause = formula(content, strength)
        factors.append(
            named(f"{symbol},{case}" if len(cases) > 1 else symbol, value, "", f"{meaning} {words}", clause=clause)
        )
    return named(symbol, greatest(*factors), "", f"governing {meaning}") if len(factors) > 1 else factors[0]


@shared
def weight_factor(facts: Facts, material: Material) -> Quantity:
    return _governing(facts, material, "K_w", "glass weight factor", _k_w, FLEXURAL, richest(facts, material))


@shared
def thickness_factor(facts: Facts, material: Material) -> Quantity:
    return _governing(facts, material, "K_t", "thickness factor", _k_t, FLEXURAL, leanest(facts, material))


@shared
def modulus_factor(facts: Facts, material: Material) -> Quantity:
    return _governing(facts, material, "K_Z", "section modulus factor", _k_z, TENSILE, leanest(facts, material))


def in_service(facts: Facts, scantling: Quantity, factor: float) -> Quantity:
    """The add-on for workboats and fishing boats."""
    if not facts.design.craft.is_commercial:
        return scantling
    return scantling * named("f_c", factor, "", "add-on for commercial craft", clause="1.B.2.2")


def breadth(panel: Panel) -> Quantity:
    return given(panel, "short_side_mm", "b", "short side of the panel", reading=readings.BREADTH)


def aspect_factor(panel: Panel) -> Quantity:
    ratio = named("R", given(panel, "long_side_mm", "l", "long side of the panel") / breadth(panel), "", "aspect ratio")
    return named("F_p", least(0.54 + 0.23 * ratio, 1), "", "aspect ratio factor", clause="1.B.4.4.2.3")


def curvature_factor(panel: Panel) -> Quantity:
    return plate_curvature(panel, breadth(panel), "1.B.4.4.2.4")
