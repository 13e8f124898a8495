"""C22 6 to 12 and 16: the thickness of a single-skin laminate."""

from hullbook.core.rulebooks.nbs1990 import readings
from hullbook.core.rulebooks.nbs1990.factors import (
    aspect_factor,
    curvature_factor,
    service_thickness,
    short_side,
    width_factor,
)
from hullbook.core.rulebooks.nbs1990.grp.gauging import judge_gauging, thick_enough
from hullbook.core.rulebooks.nbs1990.grp.laminate import CALCULATED, skin, thickness_factor
from hullbook.core.rulebooks.nbs1990.inputs import panel_inputs
from hullbook.core.rulebooks.nbs1990.loads import height, length, pressure, sea_load_height, speed
from hullbook.core.rulebooks.nbs1990.members import ZONES, Pick, Region, has, nearest, region_of, where
from hullbook.core.rulekit import (
    THICKNESS,
    Facts,
    Measure,
    Outcome,
    Panel,
    Quantity,
    Rules,
    StiffenerKind,
    Zone,
    at_least,
    given,
    greatest,
    least,
    named,
    shared,
    sqrt,
)

rules = Rules()

KEELS = (Zone.KEEL, Zone.TUCK, Zone.FIN)
STRAKES = (*KEELS, Zone.STEM, Zone.CORNER)
"""Sized by the boat's length and speed alone."""

ROWS = (
    ("C22.6.1", "Keel", KEELS),
    ("C22.7.1", "Stem", (Zone.STEM,)),
    ("C22.8.2", "Bottom", (Zone.BOTTOM,)),
    ("C22.9.1", "Side or bulkhead", (Zone.SIDE, *ZONES[Region.BULKHEAD])),
    ("C22.10.1", "Bilge", (Zone.CORNER,)),
    ("C22.11.1", "Deck", ZONES[Region.DECK]),
    ("C22.12", "Deckhouse", (*ZONES[Region.WALL], *ZONES[Region.ROOF])),
    ("C22.16.1", "Transom", (Zone.TRANSOM,)),
)
SIZED = tuple(zone for _, _, zones in ROWS for zone in zones)
_COEFFICIENTS = {Region.BOTTOM: 0.081, Region.DECK: 0.063, Region.ROOF: 0.063}


def single_skins(*zones: Zone) -> Pick[Panel]:
    return where(CALCULATED.panels(*zones), lambda _, panel: not panel.core)


def least_thickness(facts: Facts, panel: Panel, region: Region) -> Quantity:
    """By the formula without the stiffener spacing, before any fishing or ice factor."""
    f1_Loa = thickness_factor(facts, panel) * length(facts)
    if panel.zone in KEELS:
        t = 1.15 * (2.9 + 0.9 * f1_Loa + 0.1 * speed(facts))
    elif panel.zone is Zone.STEM:
        t = 1.15 * (2.9 + 0.9 * f1_Loa)
    elif panel.zone is Zone.CORNER:
        t = 1.15 * (2.4 + 0.7 * f1_Loa + 0.06 * speed(facts))
    elif region is Region.BOTTOM:
        t = 1.15 * (1.4 + 0.5 * f1_Loa + 0.08 * speed(facts))
    elif region in (Region.DECK, Region.ROOF):
        t = 1.05 * (1.6 + 0.4 * f1_Loa)
    else:
        t = 1.15 * (1.7 + 0.5 * f1_Loa)
        if region is Region.WALL and height(facts, panel) >= sea_load_height(facts):  # 9.1 and 12.1
            t = 0.75 * named("t_s", t, "mm", "least thickness of a side", note="This wall is above the sea load.")
    return named("t_min", t, "mm", "least thickness")


@shared
def basic_thickness(facts: Facts, panel: Panel) -> Quantity:
    """Before any fishing or ice factor."""
    region = region_of(panel)
    minimum = least_thickness(facts, panel, region)
    if panel.zone in STRAKES:
        return minimum
    shape = aspect_factor(panel) * curvature_factor(panel, 1, 0.8) * width_factor(facts, panel)
    f = named("f", greatest(thickness_factor(facts, panel) * shape, 0.7), "", "correction", clause="C22.4.1")
    loaded = _COEFFICIENTS.get(region, 0.062) * f * short_side(panel) * sqrt(pressure(facts, panel, region))
    return greatest(named("t_p", loaded, "mm", "thickness for the load"), minimum)


@shared
def required_thickness(facts: Facts, panel: Panel) -> Quantity:
    t, inputs = basic_thickness(facts, panel), panel_inputs(facts, panel)
    is_type_1 = panel.zone is Zone.KEEL and has(facts.design, StiffenerKind.KEEL)
    if panel.zone in KEELS and (inputs.keel_thickness_mm or not is_type_1):
        hint = "read it from the figure in C22 6.1, for a skeg or a keel of type 2 or 3"
        t = greatest(t, given(inputs, "keel_thickness_mm", "t_fig", "thickness by the figure", hint=hint))
    required = service_thickness(facts, panel, t)
    if panel.zone is Zone.CORNER and (bottoms := nearest(panel, single_skins(Zone.BOTTOM)(facts.design))):
        thickest = max((skin(facts, each, False) for each in bottoms), key=lambda each: each.value)
        return greatest(required, named("t_b", thickest, "mm", "thickness of the bottom beside it"))
    return required


def thickness(facts: Facts, panel: Panel) -> Outcome:
    return thick_enough(facts, panel, skin(facts, panel, False), required_thickness(facts, panel))


for _clause, _title, _zones in ROWS:
    rules.add(_clause, f"{_title} thickness", THICKNESS, single_skins(*_zones))(thickness)
judge_gauging(rules, single_skins(*SIZED), required_thickness)


@rules.add("C22.7.2", "Width of the stem laminate", Measure("width", "mm"), CALCULATED.panels(Zone.STEM))
def stem_width(facts: Facts, panel: Panel) -> Outcome:
    each_side = least(80 * given(facts.design.craft, "beam_m", "B", "beam"), 200)
    required = named("b_req", 2 * each_side, "mm", "width of both sides", reading=readings.STEM_WIDTH)
    return at_least(given(panel, "width_mm", "b", "width"), required)


@rules.add("C22.10.1", "Width of the bilge laminate", Measure("width", "mm"), CALCULATED.panels(Zone.CORNER))
def bilge_width(facts: Facts, panel: Panel) -> Outcome:
    return at_least(
        given(panel, "width_mm", "b", "width"), named("b_req", 2 * Quantity(100), "mm", "width of both sides")
    )
