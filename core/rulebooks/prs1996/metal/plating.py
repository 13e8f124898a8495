"""Chapter 11, with 10.1.3 and 12.2.1: metal plating."""

from collections.abc import Iterator

from hullbook.core.rulebooks.prs1996.inputs import panel_inputs, settings, stated
from hullbook.core.rulebooks.prs1996.loads import Load, bounds_a_tank, head, is_walked_on, load_of
from hullbook.core.rulebooks.prs1996.members import beside, panels
from hullbook.core.rulebooks.prs1996.metal.conversion import coated, strength_ratio, youngs_modulus
from hullbook.core.rulebooks.prs1996.plates import (
    Area,
    areas_of,
    breadth,
    cube_root,
    flat_plate_factor,
    is_curved,
    shape_factor,
)
from hullbook.core.rulebooks.prs1996.scope import beam, length
from hullbook.core.rulekit import (
    METALS,
    THICKNESS,
    Facts,
    Level,
    Measure,
    Outcome,
    Panel,
    Quantity,
    Reading,
    Rules,
    Zone,
    at_least,
    given,
    greatest,
    named,
    plate_thickness,
    sqrt,
    where,
)

FLAT_PLATES = Reading(
    "prs-flat-metal-plates",
    "11.1.2",
    "The table cites the rigidity criterion for decks and deckhouses, and the clause for any flat plate. It is held "
    "against every plate that is flat or walked on.",
)
CONVERTED_MINIMUM = Reading(
    "prs-converted-minimum",
    "10.3.2",
    "The book assigns no conversion to the minimum thickness. That for strength is shown as advice, and the surveyor "
    "decides.",
)

# Table 11.1.1: the coefficients for strength and for minimum thickness. It has no rows for the mast area.
_TABLE = {
    **dict.fromkeys((Area.BALLAST, Area.FIN), (5.2, 1.20)),
    **dict.fromkeys((Area.KEEL, Area.ENDS, Area.RUDDER_FIN), (5.2, 1.10)),
    Area.BOTTOM: (5.0, 0.90),
    **dict.fromkeys((Area.SIDE, Area.SUPERSTRUCTURE), (5.0, 0.85)),
    **dict.fromkeys((Area.DECK, Area.HATCH), (5.0, 0.75)),
    **dict.fromkeys((Area.ROOF, Area.WALL), (4.8, 0.70)),
    Area.BULKHEAD: (4.8, 0.60),
    **dict.fromkeys((Area.TANK, Area.TANK_TOP), (5.2, 0.80)),
}
_CITING_RIGIDITY = (Area.DECK, Area.HATCH, Area.ROOF, Area.WALL)

rules = Rules()


def _minimum(facts: Facts, area: Area) -> Quantity:
    minimum, own = _TABLE[area][1] * sqrt(length(facts)), settings(facts)
    if own.minimum_thickness_factor:
        minimum = minimum * given(own, "minimum_thickness_factor", "c_min", "the surveyor's factor for this metal")
    note = "The book gives no conversion of this column to another metal: that is for the surveyor."
    return named("g_min", minimum, "mm", f"minimum for the {area}", clause="11.1.1", note=note)


def _criteria(facts: Facts, panel: Panel, area: Area, load: Load) -> Iterator[Quantity]:
    a, k, h = breadth(panel) / 1000, shape_factor(facts, panel), head(facts, panel, load)
    strength = _TABLE[area][0] * a * k * sqrt(h) * sqrt(strength_ratio(facts, panel))
    yield named("g_s", strength, "mm", f"thickness for strength, {area}", clause="11.1.1")
    if is_walked_on(panel) or not is_curved(panel):
        rigidity = 5.3 * a * k * cube_root(greatest(h, 0.5)) * cube_root(210_000 / youngs_modulus(facts, panel))
        reading = None if area in _CITING_RIGIDITY else FLAT_PLATES
        yield named("g_r", rigidity, "mm", f"thickness for rigidity, {area}", clause="11.1.2", reading=reading)
    yield _minimum(facts, area)


@rules.add("11.1.1", "Plate thickness", THICKNESS, where(panels(METALS), areas_of))
def thickness(facts: Facts, panel: Panel) -> Outcome:
    rows = [(area, load) for area, load in areas_of(panel).items() if area in _TABLE]
    tabled = greatest(*(each for row in rows for each in _criteria(facts, panel, *row)))
    required = coated(facts, panel, tabled * flat_plate_factor(facts, panel))
    return at_least(plate_thickness(facts, panel, "g"), named("g_req", required, "mm", "required thickness"))


@rules.add(
    "10.3.2",
    "Minimum thickness, converted to this metal",
    Measure("converted-minimum", "mm"),
    where(panels(METALS), areas_of),
    level=Level.ADVICE,
)
def converted_minimum(facts: Facts, panel: Panel) -> Outcome | None:
    """The figure to judge by, until the surveyor sets a factor."""
    if settings(facts).minimum_thickness_factor or (ratio := strength_ratio(facts, panel)) <= 1:
        return None
    minimum = greatest(*(_minimum(facts, area) for area in areas_of(panel) if area in _TABLE))
    required = coated(facts, panel, minimum * sqrt(ratio) * flat_plate_factor(facts, panel))
    converted = named("g_min,1", required, "mm", "minimum of equal strength", reading=CONVERTED_MINIMUM)
    return at_least(plate_thickness(facts, panel, "g"), converted)


def thickest(plates: list[Panel]) -> Quantity:
    return greatest(*(given(each, "thickness_mm", f"g({each.name})", "thickness as drawn") for each in plates))


_inner_bottoms = where(panels(METALS), lambda panel: stated(panel, "inner_bottom"))


@rules.add("11.1.3", "Inner bottom thickness", THICKNESS, _inner_bottoms, slug="inner-bottom")
def inner_bottom(facts: Facts, panel: Panel) -> Outcome:
    side = thickest(beside(facts.design, panel, panels(METALS, Zone.SIDE), "a metal side panel"))
    required = side + 1 if panel_inputs(facts, panel).engine_area else side
    return at_least(plate_thickness(facts, panel, "g"), named("g_req", required, "mm", "required thickness"))


_wet = where(panels(METALS), lambda panel: load_of(panel) is Load.BOTTOM or bounds_a_tank(panel))


@rules.add("10.1.3", "Plate in a bilge or tank", Measure("corrosion-thickness", "mm"), _wet, level=Level.ADVICE)
def against_corrosion(facts: Facts, panel: Panel) -> Outcome:
    return at_least(plate_thickness(facts, panel, "g"), 3)


_backbone = where(panels(METALS), lambda panel: panel.zone in (Zone.KEEL, Zone.STEM) or stated(panel, "stern"))


@rules.add("12.2.1", "Width of a plate keel, stem or stern", Measure("width", "mm"), _backbone)
def backbone_width(facts: Facts, panel: Panel) -> Outcome:
    per_metre = 100 if panel.zone is Zone.KEEL else 80 if panel_inputs(facts, panel).stern_tube else 60
    required = named("b_req", per_metre * beam(facts), "mm", "required width")
    return at_least(given(panel, "width_mm", "b", "width"), required)
