"""C26 12: gauged thickness against the requirement, by the mean of twenty points, the lowest and the scatter."""

from collections.abc import Callable
from functools import partial

from hullbook.core.rulebooks.nbs1990 import readings
from hullbook.core.rulebooks.nbs1990.grp.laminate import ANY_GRP, GLASS_DENSITY, RESIN_DENSITY, glass_in, skin
from hullbook.core.rulebooks.nbs1990.inputs import settings
from hullbook.core.rulebooks.nbs1990.members import Pick, where
from hullbook.core.rulekit import (
    Facts,
    Measure,
    Missing,
    Outcome,
    Panel,
    Quantity,
    Results,
    Rules,
    Unknown,
    Zone,
    at_least,
    at_most,
    between,
    gauging_set,
    given,
    greatest,
    holds,
    least,
    material_of,
    named,
    plies_of,
)

POINTS = 20
Thickness = Callable[[Facts, Panel], Quantity]

rules = Rules()


def _net(facts: Facts, panel: Panel, reading: Quantity) -> Quantity:
    """Unless the design says what readings include, they are taken to include every coat that the material names."""
    material, over = material_of(facts, panel), settings(facts).gauged_over
    has_topcoat = over == "gelcoat-and-topcoat" or (over is None and material.topcoat)
    if over == "laminate" or not (over or has_topcoat or material.gelcoat_mm):
        return reading
    gelcoat = greatest(given(material, "gelcoat_mm", "t_gel", "gelcoat"), 0.6) if material.gelcoat_mm else 0.6
    note = "" if over else 'If the readings leave these out, set gauged_over = "laminate" in [rules.nbs-1990].'
    coats = gelcoat + 0.4 if has_topcoat else gelcoat
    return reading - named(
        "t_coat", coats, "mm", "coats in a reading", clause="C26.12.2", note=note, reading=readings.COATS
    )


def _mean(facts: Facts, panel: Panel, gauged: Results) -> Quantity:
    return named("t_mean", _net(facts, panel, gauged.mean("t_read")), "mm", "mean thickness of the laminate")


def thinnest_of(facts: Facts, panel: Panel) -> Quantity:
    """A single skin as a stiffener's flange: as laid, or as gauged where that is less."""
    laid, gauged = skin(facts, panel, False), gauging_set(facts, panel.name, "lowest-mean")
    return least(laid, _mean(facts, panel, gauged)) if gauged else laid


def _too_few(gauged: Results) -> Unknown:
    return Unknown(
        f"Event {gauged.event} has {len(gauged.values)} of the {POINTS} points that the book asks for. "
        "Gauge the rest, and correct that record so that it holds them all."
    )


def thick_enough(facts: Facts, panel: Panel, laid: Quantity, required: Quantity) -> Outcome:
    """By the lay-up until the panel is gauged. Too few points settle nothing, and never lift a failure."""
    thinnest, largest = gauging_set(facts, panel.name, "lowest-mean"), gauging_set(facts, panel.name, "largest")
    as_laid = at_least(laid, required)
    if thinnest is None or largest is None:
        return as_laid
    if len(largest.values) < POINTS:
        return as_laid if as_laid.verdict == "fail" else at_least(_too_few(largest), required)
    outcome = at_least(_mean(facts, panel, thinnest), required)
    if outcome.verdict != "fail" or len(thinnest.values) >= POINTS:
        return outcome
    full = at_least(_mean(facts, panel, largest), required)
    return full if full.verdict == "fail" else at_least(_too_few(thinnest), required)


def _lowest_point(nominal: Thickness, facts: Facts, panel: Panel) -> Outcome | None:
    if (gauged := gauging_set(facts, panel.name, "lowest-value")) is None:
        return None
    lowest = named("t_low", _net(facts, panel, gauged.lowest("t_read")), "mm", "lowest thickness of the laminate")
    return at_least(lowest, named("floor", 0.85 * nominal(facts, panel), "mm", "least single value"))


def _variation(nominal: Thickness, facts: Facts, panel: Panel) -> Outcome | None:
    widest, largest = gauging_set(facts, panel.name, "widest"), gauging_set(facts, panel.name, "largest")
    if widest is None or largest is None:
        return None
    if len(largest.values) < POINTS:
        return at_most(_too_few(largest), 0.14)
    V_L = named("V_L", widest.deviation("S") / nominal(facts, panel), "", "coefficient of variation")
    return at_most(V_L, 0.14)


def judge_gauging(into: Rules, each: Pick[Panel], nominal: Thickness) -> None:
    """Adds the checks of single points and of scatter, for panels that must be `nominal` thick."""
    add = partial(into.add, each=each, kind="measured")
    add("C26.12.3", "Lowest gauged thickness", Measure("lowest-thickness", "mm"))(partial(_lowest_point, nominal))
    add("C26.12.4", "Variation in thickness", Measure("thickness-variation"))(partial(_variation, nominal))


_sprayed = where(ANY_GRP.panels(), lambda design, panel: design.materials[panel.material].process == "spray-up")


@rules.add("C26.12.5", "Sprayed laminate is gauged", Measure("gauged"), _sprayed, kind="measured", hulls_only=True)
def sprayed_is_gauged(facts: Facts, panel: Panel) -> Outcome:
    if (gauged := gauging_set(facts, panel.name, "largest")) is None:
        command = f'hullbook log thickness HULL --member "{panel.name}" --values "..."'
        raise Missing(f"A sprayed laminate must be gauged at {POINTS} points. Record them with: {command}")
    if len(gauged.values) < POINTS:
        raise Missing(*_too_few(gauged).missing)
    return holds(True, f"Gauged at {len(gauged.values)} points.")


_bottoms = where(ANY_GRP.panels(Zone.BOTTOM), lambda _, panel: panel.plies and not panel.core)


@rules.add("C26.12.6", "Glass content from thickness", Measure("gauged-glass-content"), _bottoms, kind="measured")
def content_from_thickness(facts: Facts, panel: Panel) -> Outcome | None:
    sets = gauging_set(facts, panel.name, "lowest-mean"), gauging_set(facts, panel.name, "largest")
    full = [each for each in sets if each and len(each.values) >= POINTS]
    if not full or not (plies := plies_of(facts, panel)):
        return None
    outcomes = [_content(glass_in(plies), _mean(facts, panel, each)) for each in full]
    return next((each for each in outcomes if each.verdict == "fail"), outcomes[0])


def _content(G: Quantity, t: Quantity) -> Outcome:
    resin = greatest(RESIN_DENSITY * (1000 * t - G / GLASS_DENSITY), 0)
    return between(named("Ψ_t", G / (G + resin), "", "glass content", reading=readings.PLY_THICKNESS), 0.27, 0.45)
