"""1.3: a plate's shape, and the rows of the plating tables that it must meet."""

from enum import StrEnum

from hullbook.core.rulebooks.prs1996.inputs import panel_inputs, stated
from hullbook.core.rulebooks.prs1996.loads import DECKS, Load, bounds_a_tank, load_of
from hullbook.core.rulekit import Facts, Panel, Quantity, Zone, apply, clamp, given, named, shared


class Area(StrEnum):
    """The rows of Tables 6.1.1 to 6.3.1. Those for metal are coarser."""

    BALLAST = "ballast area"
    KEEL = "keel"
    BOTTOM = "bottom"
    ENDS = "stem or stern"
    SIDE = "side"
    MAST_SHELL = "shell at the mast"
    FIN = "ballast fin"
    RUDDER_FIN = "rudder fin"
    DECK = "deck"
    SUPERSTRUCTURE = "superstructure wall"
    ROOF = "deckhouse roof"
    WALL = "deckhouse wall"
    MAST_DECK = "deck at the mast"
    HATCH = "hatch cover"
    BULKHEAD = "bulkhead"
    TANK = "tank wall"
    TANK_TOP = "deck over a tank"


_BY_ZONE = {Zone.KEEL: Area.KEEL, Zone.STEM: Area.ENDS, Zone.TUCK: Area.BALLAST, Zone.FIN: Area.FIN}
_BY_LOAD = {
    Load.BOTTOM: Area.BOTTOM,
    Load.SIDE: Area.SIDE,
    Load.DECK: Area.DECK,
    Load.COCKPIT: Area.DECK,
    Load.ROOF: Area.ROOF,
    Load.WALL: Area.WALL,
    Load.FRONT: Area.WALL,
    Load.BULKHEAD: Area.BULKHEAD,
    Load.TANK: Area.TANK,
}


def _own_area(panel: Panel, load: Load) -> Area:
    area = _BY_ZONE.get(panel.zone, _BY_LOAD[load])
    if area is Area.FIN and stated(panel, "rudder_fin"):
        return Area.RUDDER_FIN
    if load in DECKS and stated(panel, "hatch_cover"):
        return Area.HATCH
    if stated(panel, "superstructure"):
        return {Area.ROOF: Area.DECK, Area.WALL: Area.SUPERSTRUCTURE}.get(area, area)
    return area


def areas_of(panel: Panel) -> dict[Area, Load]:
    """Each row that a panel must meet, its own first, with the load to use. Empty if the book has none for it."""
    load = load_of(panel)
    areas = {_own_area(panel, load): load} if load else {}
    if load and stated(panel, "mast_area"):
        areas[Area.MAST_SHELL if load in (Load.BOTTOM, Load.SIDE) else Area.MAST_DECK] = load
    if load and stated(panel, "stern"):
        areas[Area.ENDS] = load
    if stated(panel, "ballast_area"):
        areas[Area.BALLAST] = Load.BOTTOM
    if bounds_a_tank(panel):
        areas[Area.TANK_TOP if load in DECKS else Area.TANK] = Load.TANK
    return areas


def breadth(panel: Panel) -> Quantity:
    """In mm. The table for metal wants it in metres."""
    return given(panel, "short_side_mm", "a", "breadth of the plate")


def is_curved(panel: Panel) -> bool:
    """More than the small curvature of 1.3.1, so that Table 1.3.4 gives it credit."""
    return bool(panel.camber_mm and panel.short_side_mm and Quantity(panel.camber_mm / panel.short_side_mm) > 0.03)


def _aspect_factor(panel: Panel) -> Quantity:
    if panel.long_side_mm is None:
        return named("k_k", 1, "", "aspect factor, with no length given", clause="1.3.3")
    ratio = given(panel, "long_side_mm", "b", "length of the plate") / breadth(panel)
    if panel.short_side_mm and ratio >= 2:
        return named("k_k", 1, "", "aspect factor of a plate at least twice as long as broad", clause="1.3.3")
    return named("k_k", 0.87 * ratio - 0.22 * ratio**2 + 0.14, "", "aspect factor", clause="1.3.3")


def _curvature_factor(panel: Panel) -> Quantity:
    if not panel.camber_mm:
        return named("k_p'", 1, "", "curvature factor of a plate taken as flat", clause="1.3.4")
    rise = given(panel, "camber_mm", "f", "camber") / breadth(panel)
    return named("k_p'", clamp(1.15 - 5 * rise, 0.65, 1), "", "curvature factor", clause="1.3.4")


@shared
def shape_factor(facts: Facts, panel: Panel) -> Quantity:
    return named("k", _aspect_factor(panel) * _curvature_factor(panel), "", "shape factor")


def flat_plate_factor(facts: Facts, panel: Panel) -> Quantity:
    if panel_inputs(facts, panel).heavily_loaded:
        return named("c_f", 1.1, "", "increase for a flat, heavily loaded plate", clause="1.3.5")
    return named("c_f", 1, "", "no increase: not marked as a flat, heavily loaded plate", clause="1.3.5")


def cube_root(number: Quantity) -> Quantity:
    return apply("∛", lambda value: value ** (1 / 3), number)
