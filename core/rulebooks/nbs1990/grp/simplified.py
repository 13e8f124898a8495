"""C18 5: the scantlings of a slow boat in single-skin GRP, from its length alone."""

from hullbook.core.rulebooks.nbs1990 import readings
from hullbook.core.rulebooks.nbs1990.grp.gauging import judge_gauging, thick_enough
from hullbook.core.rulebooks.nbs1990.grp.laminate import TABLED, skin
from hullbook.core.rulebooks.nbs1990.grp.profiles import actual_modulus
from hullbook.core.rulebooks.nbs1990.inputs import stiffener_inputs
from hullbook.core.rulebooks.nbs1990.loads import simplified_length
from hullbook.core.rulebooks.nbs1990.members import KINDS, ZONES, Built, Region, has_shell_of, region_of, where, zone_of
from hullbook.core.rulebooks.nbs1990.structure import slow_enough
from hullbook.core.rulekit import (
    SECTION_MODULUS,
    THICKNESS,
    Facts,
    MaterialKind,
    Measure,
    Outcome,
    OutOfScope,
    Panel,
    Quantity,
    Rules,
    Stiffener,
    StiffenerKind as Kind,
    Zone,
    at_least,
    at_most,
    given,
    greatest,
    named,
    plate_thickness,
)

rules = Rules()

# A constant, and a coefficient of Loa.
_THICKNESS = {
    **dict.fromkeys((Zone.KEEL, Zone.STEM, Zone.TUCK, Zone.FIN), (7.0, 1.3)),
    Zone.BOTTOM: (6.0, 0.7),
    Zone.CORNER: (6.0, 0.8),
    **dict.fromkeys((*ZONES[Region.SIDE], *ZONES[Region.BULKHEAD], Zone.BULWARK), (3.0, 0.6)),
    **dict.fromkeys((*ZONES[Region.DECK], *ZONES[Region.WALL], *ZONES[Region.ROOF]), (6.0, 0.8)),
}
_SPACING = {Region.BOTTOM: (400, 5.4), Region.DECK: (300, 26), Region.ROOF: (300, 26)}
_SIDE_SPACING = (400, 16)

_plates = TABLED.panels(*_THICKNESS)
_stiffeners = TABLED.stiffeners(*(kind for kinds in KINDS.values() for kind in kinds))

rules.add("C18.1.1", "Slow enough for the table", Measure("speed", "kn"), TABLED.craft, slug="grp-speed")(slow_enough)


def required_thickness(facts: Facts, panel: Panel) -> Quantity:
    if panel.core:
        raise OutOfScope('The simplified table is for single skins. Set method = "calculated" in [rules.nbs-1990].')
    constant, slope = _THICKNESS[zone_of(panel)]
    reading = None if region_of(panel) is Region.BOTTOM else readings.SWAPPED_SYMBOLS
    return named("t_req", constant + slope * simplified_length(facts), "mm", "required thickness", reading=reading)


@rules.add("C18.5.1", "Laminate thickness", THICKNESS, _plates)
def thickness(facts: Facts, panel: Panel) -> Outcome:
    required = required_thickness(facts, panel)
    return thick_enough(facts, panel, skin(facts, panel, False), required)


judge_gauging(rules, _plates, required_thickness)


@rules.add(
    "C18.5.1", "Width of the heavier laminate", Measure("width", "mm"), TABLED.panels(Zone.KEEL, Zone.STEM, Zone.CORNER)
)
def width(facts: Facts, panel: Panel) -> Outcome:
    simplified_length(facts)  # raises for a boat that must be calculated
    each_side = Quantity(100) if panel.zone is Zone.CORNER else 80 * given(facts.design.craft, "beam_m", "B", "beam")
    return at_least(given(panel, "width_mm", "b", "width"), named("b_req", 2 * each_side, "mm", "width of both sides"))


def _widest(facts: Facts, member: Panel | Stiffener) -> Quantity:
    constant, slope = _SPACING.get(region_of(member), _SIDE_SPACING)
    return named("s_max", slope * simplified_length(facts) + constant, "mm", "greatest frame spacing")


_framed = TABLED.panels(Zone.BOTTOM, *ZONES[Region.SIDE], *ZONES[Region.DECK], *ZONES[Region.WALL], *ZONES[Region.ROOF])


@rules.add("C18.5.2", "Unsupported width of laminate", Measure("spacing", "mm"), _framed)
def panel_width(facts: Facts, panel: Panel) -> Outcome:
    return at_most(given(panel, "short_side_mm", "s", "short side"), _widest(facts, panel))


@rules.add("C18.5.2", "Stiffener spacing", Measure("spacing", "mm"), _stiffeners)
def spacing(facts: Facts, stiffener: Stiffener) -> Outcome:
    """Floors may stand further apart (5.3) than the frames that bound the bottom panels."""
    widest = _widest(facts, stiffener)
    if stiffener.kind is Kind.FLOOR:
        widest = named("s_max", 1000, "mm", "greatest floor spacing", clause="C18.5.3")
    return at_most(given(stiffener, "spacing_mm", "S", "spacing"), widest)


@rules.add("C18.5.2", "Section modulus", SECTION_MODULUS, _stiffeners)
def modulus(facts: Facts, stiffener: Stiffener) -> Outcome:
    Loa, region = simplified_length(facts), region_of(stiffener)
    if region in (Region.DECK, Region.ROOF):
        c = 0.87 * (0.01 + 0.002 * Loa)
    else:
        c = (0.006 if region is Region.BOTTOM else 0.0038) * Loa
    S, L = given(stiffener, "spacing_mm", "S", "spacing"), 1000 * given(stiffener, "span_m", "L", "span")
    reading = readings.WALL_STIFFENERS if region in (Region.BULKHEAD, Region.WALL, Region.BULWARK) else None
    required = named("W_req", c * S * L**2 / 1_000_000, "cm3", "required section modulus", reading=reading)
    return at_least(actual_modulus(facts, stiffener), required)


@rules.add("C18.5.3", "Floor height", Measure("height", "mm"), TABLED.stiffeners(Kind.FLOOR))
def floor_height(facts: Facts, floor: Stiffener) -> Outcome:
    simplified_length(facts)  # raises for a boat that must be calculated
    B, S = given(facts.design.craft, "beam_m", "B", "beam"), given(floor, "spacing_mm", "S", "spacing") / 1000
    required = named("h_b", greatest(B / 3 * 100 * S, 100), "mm", "required height", reading=readings.FLOOR_HEIGHT)
    inputs = stiffener_inputs(facts, floor)
    if floor.profile and inputs.floor_height_mm is None:
        return at_least(given(floor.profile, "height_mm", "h", "height of the profile"), required)
    return at_least(given(inputs, "floor_height_mm", "h", "height above the keel"), required)


plywood_bulkheads = where(
    Built(MaterialKind.PLYWOOD, "simplified").panels(*ZONES[Region.BULKHEAD]),
    lambda design, _: has_shell_of(design, MaterialKind.GRP),
)


@rules.add("C18.5.4", "Plywood bulkhead thickness", THICKNESS, plywood_bulkheads)
def plywood_bulkhead(facts: Facts, panel: Panel) -> Outcome:
    required = named("t_req", 2 * simplified_length(facts) - 2, "mm", "required thickness")
    return at_least(plate_thickness(facts, panel), required)
