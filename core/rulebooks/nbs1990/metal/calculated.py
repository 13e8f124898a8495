"""C23 and C24: steel and aluminium scantlings from the loads of C21. The chapters differ only in their figures."""

from functools import partial
from typing import NamedTuple

from hullbook.core.rulebooks.nbs1990 import readings
from hullbook.core.rulebooks.nbs1990.factors import (
    aspect_factor,
    curvature_factor,
    keel_modulus,
    service_modulus,
    service_thickness,
    short_side,
    width_factor,
)
from hullbook.core.rulebooks.nbs1990.inputs import stating, stiffener_inputs
from hullbook.core.rulebooks.nbs1990.loads import bending_load, length, pressure, speed
from hullbook.core.rulebooks.nbs1990.members import (
    KINDS,
    ZONES,
    Built,
    Region,
    drives_on_transom,
    has,
    region_of,
    where,
)
from hullbook.core.rulebooks.nbs1990.metal.materials import working_yield
from hullbook.core.rulebooks.nbs1990.metal.profiles import actual_modulus
from hullbook.core.rulekit import (
    SECTION_MODULUS,
    THICKNESS,
    Facts,
    MaterialKind,
    Measure,
    Missing,
    Outcome,
    Panel,
    Quantity,
    Rules,
    Stiffener,
    StiffenerKind as Kind,
    Zone,
    at_least,
    given,
    greatest,
    named,
    plate_thickness,
    sqrt,
)


class _Metal(NamedTuple):
    """`plating` and `stiffening` hold the coefficients for bottom, side and deck."""

    chapter: str
    kind: MaterialKind
    basic_yield: float
    keel: float
    plating: tuple[float, float, float]
    stiffening: tuple[float, float, float]


_STEEL = _Metal("C23", MaterialKind.STEEL, 240, 1.04, (0.049, 0.023, 0.032), (1.73, 1.27, 1.68))
_ALUMINIUM = _Metal("C24", MaterialKind.ALUMINIUM, 170, 1.44, (0.049, 0.028, 0.038), (2.4, 1.5, 2.4))
_COLUMN = {Region.BOTTOM: 0, Region.SIDE: 1, Region.BULKHEAD: 1, Region.WALL: 1, Region.DECK: 2, Region.ROOF: 2}


def _least_thickness(metal: _Metal, facts: Facts, region: Region, f1: Quantity) -> Quantity:
    by_length = 0.2 * f1 * length(facts)
    if region in (Region.DECK, Region.ROOF):
        deck = 1.05 * (0.8 + by_length)
        return greatest(deck, 1.5) if metal is _ALUMINIUM else deck
    if region is Region.BOTTOM:
        return 1.15 * (0.4 + by_length + 0.04 * speed(facts))
    side = 1.15 * (by_length + 0.04 * speed(facts))
    return 0.75 * side if region is Region.BULKHEAD else side


def _thickness(metal: _Metal, facts: Facts, panel: Panel, region: Region, like: Panel) -> Quantity:
    """For the metal of `panel`, with the size and load of `like`."""
    clause = f"{metal.chapter}.2"
    f1 = named("f1", sqrt(metal.basic_yield / working_yield(facts, panel)), "", "material factor", clause=clause)
    f = f1 * aspect_factor(like) * curvature_factor(like, 0.8, 0.85)
    f = named("f", f * width_factor(facts, like) if metal is _ALUMINIUM else f, "", "correction", clause=clause)
    doubt = readings.STEEL_BOTTOM if metal is _STEEL and region is Region.BOTTOM else None
    loaded = metal.plating[_COLUMN[region]] * f * short_side(like) * sqrt(pressure(facts, like, region))
    return greatest(
        named("t_p", loaded, "mm", f"thickness for the load on {like.name}", reading=doubt),
        named("t_min", _least_thickness(metal, facts, region, f1), "mm", f"least thickness of the {region}"),
    )


def plating(metal: _Metal, facts: Facts, panel: Panel) -> Outcome:
    t = _thickness(metal, facts, panel, region_of(panel), panel)
    if panel.zone is Zone.TRANSOM and drives_on_transom(facts.design):
        t = greatest(t, _thickness(metal, facts, panel, Region.BOTTOM, panel), *_as_bottoms(metal, facts, panel))
    return at_least(plate_thickness(facts, panel), service_thickness(facts, panel, t))


def _as_bottoms(metal: _Metal, facts: Facts, panel: Panel) -> list[Quantity]:
    bottoms = [each for each in facts.design.panels if each.zone is Zone.BOTTOM]
    if not bottoms:
        raise Missing('This plate follows the bottom plating. Add a panel with zone = "bottom".')
    return [_thickness(metal, facts, panel, Region.BOTTOM, each) for each in bottoms]


def centreline_plate(metal: _Metal, facts: Facts, panel: Panel) -> Outcome:
    """Without a profile on the keel or stem, the plate there takes the wear."""
    t = named("t_b", greatest(*_as_bottoms(metal, facts, panel)), "mm", "thickness required of the bottom")
    has_profile = has(facts.design, Kind.KEEL) or (panel.zone is Zone.STEM and has(facts.design, Kind.STEM))
    return at_least(plate_thickness(facts, panel), service_thickness(facts, panel, t if has_profile else 1.5 * t))


def keel_plate_width(facts: Facts, panel: Panel) -> Outcome:
    required = named("b_req", 10 * length(facts), "mm", "required width", reading=readings.KEEL_PLATE)
    return at_least(given(panel, "width_mm", "b", "width"), required)


def keel_profile(metal: _Metal, facts: Facts, keel: Stiffener) -> Outcome:
    """The formula has no material factor, so a strong metal earns nothing. A weak one still counts (2.5, 2.7)."""
    f_w = greatest(_modulus_factor(metal, facts, keel), 1)
    return at_least(actual_modulus(facts, keel), keel_modulus(facts, keel, metal.keel * f_w))


def _modulus_factor(metal: _Metal, facts: Facts, stiffener: Stiffener) -> Quantity:
    f_w = metal.basic_yield / working_yield(facts, stiffener)
    return named("f_w", f_w, "", "material factor", clause=f"{metal.chapter}.2")


def stiffening(metal: _Metal, facts: Facts, stiffener: Stiffener) -> Outcome:
    region, f_w = region_of(stiffener), _modulus_factor(metal, facts, stiffener)
    W = metal.stiffening[_COLUMN[region]] * f_w * bending_load(facts, stiffener, region) / 10_000
    return at_least(actual_modulus(facts, stiffener), service_modulus(facts, stiffener, W))


def engine_bed(facts: Facts, girder: Stiffener) -> Outcome:
    own = stiffener_inputs(facts, girder)
    engine = given(own, "engine_length_mm", "l_e", "length of the engine")
    required = named("l_req", greatest(engine, 500), "mm", "least overrun")
    return at_least(given(own, "overrun_mm", "l", "length past the engine"), required)


_PLATING = (
    ("4.2", "Bottom", (Zone.BOTTOM, Zone.CORNER, Zone.TUCK)),
    ("5.1", "Side or bulkhead", (Zone.SIDE, *ZONES[Region.BULKHEAD])),
    ("6.1", "Deck", ZONES[Region.DECK]),
    ("8", "Transom", (Zone.TRANSOM,)),
    ("9", "Deckhouse", (*ZONES[Region.WALL], *ZONES[Region.ROOF])),
)
_STIFFENING = (
    ("7.2", "Bottom stiffener", KINDS[Region.BOTTOM]),
    ("7.3", "Side or wall stiffener", (*KINDS[Region.SIDE], *KINDS[Region.BULKHEAD], *KINDS[Region.WALL])),
    ("7.5", "Deck beam", (*KINDS[Region.DECK], *KINDS[Region.ROOF])),
)

rules = Rules()


def _register(metal: _Metal) -> None:
    built, chapter = Built(metal.kind, "calculated"), metal.chapter
    centreline, keels = built.panels(Zone.KEEL, Zone.STEM), built.stiffeners(Kind.KEEL)
    wear_plates = where(built.panels(Zone.KEEL), lambda design, _: not has(design, Kind.KEEL))
    rules.add(f"{chapter}.3.2", "Keel section modulus", SECTION_MODULUS, keels)(partial(keel_profile, metal))
    rules.add(f"{chapter}.3.3", "Keel or stem plate thickness", THICKNESS, centreline)(partial(centreline_plate, metal))
    rules.add(f"{chapter}.3.3", "Keel plate width", Measure("width", "mm"), wear_plates)(keel_plate_width)
    beds = stating(built.stiffeners(Kind.ENGINE_GIRDER), "engine_length_mm", "overrun_mm")
    rules.add(f"{chapter}.8.4", "Engine bed runs on past the engine", Measure("overrun", "mm"), beds)(engine_bed)
    for clause, title, zones in _PLATING:
        rules.add(f"{chapter}.{clause}", f"{title} thickness", THICKNESS, built.panels(*zones))(partial(plating, metal))
    for clause, title, kinds in _STIFFENING:
        add = rules.add(f"{chapter}.{clause}", f"{title} section modulus", SECTION_MODULUS, built.stiffeners(*kinds))
        add(partial(stiffening, metal))


_register(_STEEL)
_register(_ALUMINIUM)
