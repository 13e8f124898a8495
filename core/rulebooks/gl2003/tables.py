"""What the tables of Parts B and F have in common."""

from typing import Literal

from hullbook.core.rulebooks.gl2003 import readings
from hullbook.core.rulebooks.gl2003.loads import deck_pressure
from hullbook.core.rulebooks.gl2003.scope import length
from hullbook.core.rulekit import Facts, Panel, Quantity, Stiffener, clamp, given, greatest, named
from hullbook.core.systems.equipment.built import ballast_mass

LeastSpan = Literal["k_4", "k_5", "k_6"]


def spacing(stiffener: Stiffener) -> Quantity:
    return given(stiffener, "spacing_mm", "e", "spacing")


def span(stiffener: Stiffener) -> Quantity:
    return given(stiffener, "span_m", "l", "unsupported span")


def least_span(facts: Facts, symbol: LeastSpan) -> Quantity:
    L = length(facts)
    if symbol == "k_5":
        formula = greatest(0.01 * L + 0.7, 0.75)
    else:
        formula = greatest(0.045 * L + 0.10 if facts.design.craft.is_motor else 0.065 * L + 0.30, 0.60)
    return named(symbol, formula, "m", "least span")


def plate_curvature(panel: Panel, chord: Quantity, clause: str) -> Quantity:
    if not panel.camber_mm:
        note = "" if panel.camber_mm == 0 else "Taken as flat, as the design gives no camber_mm."
        return named("f_k", 1, "", "curvature factor", clause=clause, note=note)
    factor = clamp(1.1 - 3 * given(panel, "camber_mm", "h_c", "rise over the short side") / chord, 0.8, 1)
    return named("f_k", factor, "", "curvature factor", clause=clause, reading=readings.CURVATURE)


def frame_curvature(stiffener: Stiffener, clause: str) -> Quantity:
    rise = given(stiffener, "camber_mm", "h_c", "rise over the span")
    factor = clamp(1.15 - 5 * rise / (1000 * span(stiffener)), 0.65, 1)
    return named("f_kw", factor, "", "curvature factor", clause=clause, reading=readings.CURVATURE)


def ballast_moment(facts: Facts) -> Quantity:
    """On each floor that carries the keel, in N·m."""
    ballast = facts.design.ballast
    weight = named("w'_K", 9.81 * ballast_mass(facts, "m_K"), "N", "weight of the ballast keel")
    lever = given(ballast, "lever_m", "h'_K", "lever from the keel's centre of gravity to the floors")
    return weight * lever / given(ballast, "floors", "n", "floors that carry the keel")


def main_deck_load(facts: Facts, stiffener: Stiffener) -> Quantity:
    if not stiffener.inside_deckhouse:
        return deck_pressure(facts)
    L = length(facts)
    k_8 = named(
        "k_8", 0.90 - 0.01 * L if L >= 10 else 1, "", "factor inside a deckhouse", reading=readings.INSIDE_DECKHOUSE
    )
    return k_8 * deck_pressure(facts)
