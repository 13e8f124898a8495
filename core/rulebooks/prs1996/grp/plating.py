"""6.1 to 6.3: single-skin plating. The book gives it as a mass of glass."""

from collections.abc import Iterator
from functools import partial

from hullbook.core.rulebooks.prs1996.grp.laminate import STIFFNESS, STRENGTH, contents, mass_factor, per_glass, untested
from hullbook.core.rulebooks.prs1996.grp.skins import (
    all_drawn_glass,
    drawn_thickness,
    known_thickness,
    laid_glass,
)
from hullbook.core.rulebooks.prs1996.inputs import panel_inputs, stated
from hullbook.core.rulebooks.prs1996.loads import Load, head, is_walked_on
from hullbook.core.rulebooks.prs1996.members import GRP, beside, or_unknown, panels
from hullbook.core.rulebooks.prs1996.plates import Area, areas_of, breadth, cube_root, flat_plate_factor, shape_factor
from hullbook.core.rulebooks.prs1996.scope import beam, length
from hullbook.core.rulekit import (
    GLASS_WEIGHT,
    THICKNESS,
    Facts,
    Level,
    Measure,
    Outcome,
    OutOfScope,
    Panel,
    Quantity,
    Reading,
    Rules,
    Zone,
    at_least,
    given,
    greatest,
    least,
    material_of,
    named,
    shared,
    sqrt,
    when,
    where,
)
from hullbook.core.systems.machinery.plant import has_outboard, propulsion_power

WIDTHS = Reading(
    "prs-strake-widths", "6.1.3", "B is in metres and the widths in millimetres. Of a keel's two, the greater holds."
)
WALKED = Reading("prs-walked-deck", "6.2.2", "The formula has no load term, as printed.")
BANDS = Reading("prs-transom-bands", "6.1.11", "A power on the border of two bands takes the heavier transom.")

# Tables 6.1.1, 6.1.2, 6.2.1 and 6.3.1: the coefficients for strength, rigidity and minimum mass.
_TABLE = {
    Area.BALLAST: (6.5, 8.9, 1600),
    Area.KEEL: (6.0, 7.2, 1350),
    Area.BOTTOM: (4.6, 5.5, 920),
    Area.ENDS: (6.0, 7.2, 1100),
    Area.SIDE: (4.6, 4.8, 750),
    Area.MAST_SHELL: (5.0, 6.3, 800),
    Area.FIN: (6.5, 8.9, 1800),
    Area.RUDDER_FIN: (6.0, 7.2, 1350),
    Area.DECK: (5.0, 5.4, 640),
    Area.SUPERSTRUCTURE: (4.6, 4.8, 700),
    Area.ROOF: (4.8, 5.0, 550),
    Area.WALL: (4.6, 4.8, 600),
    Area.MAST_DECK: (5.0, 6.3, 700),
    Area.HATCH: (4.6, 6.3, 640),
    Area.BULKHEAD: (4.2, 4.8, 550),
    Area.TANK: (5.4, 6.3, 2400),
    Area.TANK_TOP: (5.0, 6.3, 2400),
}
_CLAUSES = {Load.BOTTOM: "6.1.1", Load.SIDE: "6.1.1", Load.BULKHEAD: "6.3.1", Load.TANK: "6.3.1"}
# Table 6.1.10: from this power in kW, the plywood and the whole transom in mm.
_OUTBOARDS = ((40, 30, 40), (30, 25, 35), (18, 20, 30), (7, 15, 25), (0, 0, 15))

rules = Rules()
single_skins = where(panels(GRP), lambda panel: not panel.core and areas_of(panel))


def rows_of(panel: Panel) -> dict[Area, Load]:
    """6.1.7: the bottom's lay-up runs on to 150 mm above the waterline."""
    is_low = panel.zone is Zone.SIDE and panel.above_waterline_m is not None and panel.above_waterline_m < 0.15
    return areas_of(panel) | ({Area.BOTTOM: Load.BOTTOM} if is_low else {})


def _criteria(facts: Facts, panel: Panel, area: Area, load: Load, z: Quantity) -> Iterator[Quantity]:
    strength, rigidity, minimum = _TABLE[area]
    a, k, h = breadth(panel), shape_factor(facts, panel), head(facts, panel, load)
    for_strength = strength * a * k * sqrt(h) * mass_factor(facts, panel, STRENGTH, z)
    for_rigidity = rigidity * a * k * cube_root(h) * mass_factor(facts, panel, STIFFNESS, z)
    yield named("M_s", for_strength, "g/m2", f"glass for strength, {area}")
    yield named("M_r", for_rigidity, "g/m2", f"glass for rigidity, {area}")
    yield named("M_min", minimum if load is Load.TANK else minimum * sqrt(length(facts)), "g/m2", f"minimum, {area}")


@shared
def _needs(facts: Facts, panel: Panel) -> list[tuple[Quantity, Quantity]]:
    """Each glass content that the panel may have, with the glass that it then needs."""
    found = []
    for z in contents(facts, material_of(facts, panel)):
        mass = greatest(*(each for row in rows_of(panel).items() for each in _criteria(facts, panel, *row, z)))
        if panel.zone is Zone.CORNER:
            mass = mass * named("c_c", 1.5, "", "increase at a chine or corner", clause="6.1.6")
        mass = untested(facts, mass * flat_plate_factor(facts, panel), 1.15)
        found.append((z, named("M_req", mass, "g/m2", f"required glass at a content of {z.value:.4g} %")))
    return found


def glass_weight(facts: Facts, panel: Panel) -> Outcome:
    required = or_unknown(lambda facts, panel: greatest(*(mass for _, mass in _needs(facts, panel))), facts, panel)
    return at_least(laid_glass(facts, panel), required)


def _sized_by(clause: str, panel: Panel) -> bool:
    load = next(iter(areas_of(panel).values()))
    return clause == _CLAUSES.get(load, "6.2.1")


for _clause, _where in (("6.1.1", "shell"), ("6.2.1", "deck or deckhouse"), ("6.3.1", "bulkhead or tank")):
    _own = where(single_skins, partial(_sized_by, _clause))
    rules.add(_clause, f"Glass in the {_where}", GLASS_WEIGHT, _own)(glass_weight)


@rules.add("5.2.1", "Laminate thickness", THICKNESS, single_skins, kind="measured")
def thickness(facts: Facts, panel: Panel) -> Outcome | None:
    if (known := known_thickness(facts, panel)) is None:
        return None
    required = greatest(*(mass * per_glass(z) for z, mass in _needs(facts, panel)))
    return at_least(known, named("g_req", required, "mm", "thickness of the required glass"))


@rules.add(
    "6.2.2",
    "Stiffness under foot",
    Measure("walking-glass", "g/m2"),
    where(single_skins, is_walked_on),
    level=Level.ADVICE,
)
def under_foot(facts: Facts, panel: Panel) -> Outcome:
    z = contents(facts, material_of(facts, panel))
    factor = greatest(*(mass_factor(facts, panel, STIFFNESS, each) for each in z))
    advised = 6.2 * breadth(panel) * shape_factor(facts, panel) * factor
    return at_least(laid_glass(facts, panel), named("M_adv", advised, "g/m2", "advised glass", reading=WALKED))


def _plain(facts: Facts, panel: Panel, zone: Zone) -> list[Panel]:
    """The nearest panels of a zone, passing over strengthened areas if the design has any others."""
    every = panels(GRP, zone)
    plain = where(every, lambda each: len(areas_of(each)) == 1)
    return beside(facts.design, panel, plain if plain(facts.design) else every, f"a GRP {zone} panel")


_joined_keels = when(panels(GRP, Zone.KEEL), lambda design: stated(design, "moulded_in_halves"))
_WIDTH = Measure("width", "mm")


@rules.add("6.1.3", "Glass in the keel of a hull in halves", Measure("strake-glass", "g/m2"), _joined_keels)
def keel_glass(facts: Facts, keel: Panel) -> Outcome:
    bottom = greatest(*map(all_drawn_glass, _plain(facts, keel, Zone.BOTTOM)))
    return at_least(laid_glass(facts, keel), named("M_req", 2 * bottom, "g/m2", "required glass"))


@rules.add("6.1.3", "Width of the keel of a hull in halves", _WIDTH, _joined_keels)
def keel_width(facts: Facts, keel: Panel) -> Outcome:
    by_thickness = (70 * drawn_thickness(facts, each) for each in _plain(facts, keel, Zone.BOTTOM))
    required = named("b_req", greatest(100 * beam(facts), *by_thickness), "mm", "required width", reading=WIDTHS)
    return at_least(given(keel, "width_mm", "b", "width"), required)


@rules.add("6.1.6", "Width of the band at a chine or corner", _WIDTH, panels(GRP, Zone.CORNER))
def corner_width(facts: Facts, corner: Panel) -> Outcome:
    required = named("b_req", 25 * beam(facts), "mm", "required width", reading=WIDTHS)
    return at_least(given(corner, "width_mm", "b", "width"), required)


_transoms = panels(GRP, Zone.TRANSOM)
_outboard_transoms = when(_transoms, has_outboard)


@rules.add("6.1.10", "Transom is as heavy as the sides", Measure("transom-glass", "g/m2"), _transoms)
def transom_glass(facts: Facts, transom: Panel) -> Outcome:
    return at_least(laid_glass(facts, transom), greatest(*map(all_drawn_glass, _plain(facts, transom, Zone.SIDE))))


def _for_outboard(facts: Facts, column: int, meaning: str) -> Quantity:
    power = propulsion_power(facts.design, "power of the outboards")
    if power > 90:
        raise OutOfScope("PRS considers the transom for an outboard of over 90 kW case by case.")
    row = next(each for each in _OUTBOARDS if power >= each[0])
    reading = BANDS if power.value == row[0] else None
    return named("g_req", row[column], "mm", f"{meaning} for {power.value:g} kW", clause="6.1.11", reading=reading)


def _plywood(facts: Facts, transom: Panel) -> Quantity:
    return given(panel_inputs(facts, transom), "plywood_mm", "g_ply", "plywood in the transom", hint="0 for none")


@rules.add("6.1.11", "Plywood in an outboard's transom", Measure("plywood", "mm"), _outboard_transoms)
def transom_plywood(facts: Facts, transom: Panel) -> Outcome | None:
    required = _for_outboard(facts, 1, "plywood")
    return at_least(_plywood(facts, transom), required) if required > 0 else None


@rules.add("6.1.11", "Thickness of an outboard's transom", Measure("total-thickness", "mm"), _outboard_transoms)
def transom_thickness(facts: Facts, transom: Panel) -> Outcome:
    g = laid_glass(facts, transom) * per_glass(greatest(*contents(facts, material_of(facts, transom))))
    if transom.core:
        g = g + given(transom, "core_mm", "g_r", "thickness of the core")
    if known := known_thickness(facts, transom):
        g = least(g, known)
    if not transom.core and panel_inputs(facts, transom).plywood_mm:
        g = g + _plywood(facts, transom)
    return at_least(named("g", g, "mm", "whole thickness"), _for_outboard(facts, 2, "thickness"))
