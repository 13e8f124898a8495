"""The proportions, ends and spacing that Part F asks of framing, and the members that a metal hull must have."""

from collections.abc import Callable
from functools import partial

from hullbook.core.rulebooks.gl2003.metal import readings
from hullbook.core.rulebooks.gl2003.metal.decks import runs_athwartships
from hullbook.core.rulebooks.gl2003.metal.factors import material_factor, metal_length, required_thickness
from hullbook.core.rulebooks.gl2003.metal.inputs import stiffener_inputs
from hullbook.core.rulebooks.gl2003.metal.sections import height, size, web
from hullbook.core.rulebooks.gl2003.metal.subjects import is_metal_hull, stiffeners
from hullbook.core.rulebooks.gl2003.structure import Expected, a_stiffener, expect
from hullbook.core.rulebooks.gl2003.subjects import has, states
from hullbook.core.rulebooks.gl2003.tables import spacing, span
from hullbook.core.rulekit import (
    Design,
    Facts,
    Measure,
    Outcome,
    Panel,
    Rules,
    Stiffener,
    StiffenerKind as Kind,
    Zone,
    at_least,
    at_most,
    given,
    greatest,
    holds,
    named,
    needed,
    sqrt,
    where,
)
from hullbook.core.systems.machinery.plant import lists_inboard_drive

rules = Rules()


@rules.add(
    "1.F.8.2.4", "Floor web thickness", Measure("web-thickness", "mm"), stiffeners(Kind.FLOOR, Kind.CENTRE_GIRDER)
)
def floor_web(facts: Facts, floor: Stiffener) -> Outcome:
    thickness = greatest(1.1 * sqrt(metal_length(facts) * material_factor(facts, floor)) + 1, 4)
    return at_least(web(facts, floor), required_thickness(facts, thickness, readings.BARS))


@rules.add(
    "1.F.8.2.5",
    "Top chord of a long floor",
    Measure("top-chord", "mm"),
    stiffeners(Kind.FLOOR, Kind.BOTTOM_WEB, Kind.CENTRE_GIRDER),
)
def top_chord(facts: Facts, floor: Stiffener) -> Outcome:
    metal_length(facts)  # raises for a craft outside Part F
    shape, t = (
        needed(floor.profile, floor, "profile", hint="the book gives sizes for this member").shape,
        web(facts, floor),
    )
    if shape in ("tee", "bulb"):
        return holds(True, f"The {shape} has a top chord.")
    longest = named("l_max", 100 * t, "mm", "greatest length without a top chord")
    if shape not in ("angle", "channel") or 1000 * span(floor) <= longest:
        return at_most(1000 * span(floor), longest)
    required = named("b_req", 10 * t, "mm", "width of the flange", reading=readings.TOP_CHORD)
    return at_least(size(floor, "flange_width_mm", "b_f", "width of the flange"), required)


def _hole(key: str, share: float, facts: Facts, floor: Stiffener) -> Outcome:
    """The greatest size as a share of the floor's height."""
    return at_most(given(stiffener_inputs(facts, floor), key, "d", "size of the hole"), share * height(floor))


_holed = where(stiffeners(Kind.FLOOR), lambda each: states(each, "hole_height_mm") or states(each, "hole_length_mm"))
for _way, _share in (("height", 0.5), ("length", 1)):
    rules.add("1.F.8.2.8", f"Lightening hole {_way}", Measure(f"hole-{_way}", "mm"), _holed)(
        partial(_hole, f"hole_{_way}_mm", _share)
    )

_bracketed = where(
    stiffeners(Kind.BULKHEAD_VERTICAL, Kind.BULKHEAD_HORIZONTAL), lambda each: states(each, "bracket_leg_mm")
)


@rules.add("1.F.5.2.1", "Bracket of a bulkhead stiffener", Measure("bracket-leg", "mm"), _bracketed)
def bracket_leg(facts: Facts, stiffener: Stiffener) -> Outcome:
    leg = given(stiffener_inputs(facts, stiffener), "bracket_leg_mm", "l_b", "leg of the bracket")
    return at_least(leg, 1.5 * height(stiffener))


@rules.add("1.F.8.2.7", "Frame is held at its ends", Measure("ends"), stiffeners(Kind.FRAME))
@rules.add(
    "1.F.8.5.2", "Bottom longitudinal is held at its ends", Measure("ends"), stiffeners(Kind.BOTTOM_LONGITUDINAL)
)
@rules.add("1.F.10.2.2", "Deck beam is bracketed to the frames", Measure("ends"), stiffeners(Kind.DECK_BEAM))
def ends_held(facts: Facts, stiffener: Stiffener) -> Outcome | None:
    """There is a check only for a member with free ends, which the tables do not provide for."""
    if stiffener.ends == "fixed" or (stiffener.kind is Kind.DECK_BEAM and not runs_athwartships(facts, stiffener)):
        return None
    return holds(False, "The ends are free, and the book wants them bracketed or continuous.")


def _frames_apart(count: int, facts: Facts, stiffener: Stiffener) -> Outcome | None:
    if not (frames := list(stiffeners(Kind.FRAME)(facts.design))):
        return None
    if stiffener.kind is Kind.FLOOR and has(facts.design, Kind.BOTTOM_LONGITUDINAL):
        return None
    widest = greatest(*(given(each, "spacing_mm", f"a({each.name})", "frame spacing") for each in frames))
    return at_most(spacing(stiffener), named("e_max", count * widest, "mm", "greatest spacing"))


_SPACING = Measure("spacing", "mm")
rules.add("1.F.8.2.1", "A floor at every frame", _SPACING, stiffeners(Kind.FLOOR))(partial(_frames_apart, 1))
rules.add("1.F.7.3", "A stay at every second frame", _SPACING, stiffeners(Kind.BULWARK_STAY))(partial(_frames_apart, 2))


def _at_mast(*sorts: Zone | Kind) -> Callable[[Panel | Stiffener], bool]:
    return lambda each: (each.zone if isinstance(each, Panel) else each.kind) in sorts and states(each, "at_mast")


def _metal_hull(condition: Callable[[Design], object]) -> Callable[[Design], object]:
    return lambda design: is_metal_hull(design) and condition(design)


def _sails(design: Design) -> bool:
    return not design.craft.is_motor


def _needs_centre_girder(design: Design) -> bool:
    """Over 15 m, and under a mast (1.F.8.4.3)."""
    return _sails(design) or (design.craft.hull_length_m or 0) + (design.craft.waterline_length_m or 0) > 2 * 15


def _is_keel(member: Panel | Stiffener) -> bool:
    return member.zone in (Zone.KEEL, Zone.FIN) if isinstance(member, Panel) else member.kind is Kind.KEEL


def _is_engine_web(member: Panel | Stiffener) -> bool:
    return isinstance(member, Stiffener) and member.kind is Kind.SIDE_WEB and states(member, "in_engine_space")


def _has_inboard(design: Design) -> bool:
    """A motor craft that says nothing of its engines still has one."""
    craft = design.craft
    is_powered = bool(craft.engine_power_kw) or (craft.is_motor and not design.engines)
    return lists_inboard_drive(design) or (is_powered and not craft.outboard)


def _with(sort: Zone | Kind) -> Callable[[Design], object]:
    return _metal_hull(lambda design: has(design, sort))


_MARKED = "with inputs.gl-2003 = {{ {} = true }}"
expect(
    rules,
    Expected("1.F.12.1", "keel", 'a stiffener of kind "keel" or a panel with zone = "keel"', _is_keel, is_metal_hull),
    Expected("1.F.7.3", "bulwark stay", *a_stiffener(Kind.BULWARK_STAY), _with(Zone.BULWARK)),
    Expected(
        "1.F.8.3.1", "bottom transverse", *a_stiffener(Kind.BOTTOM_WEB, Kind.FLOOR), _with(Kind.BOTTOM_LONGITUDINAL)
    ),
    Expected("1.F.8.4.1", "centreline girder", *a_stiffener(Kind.CENTRE_GIRDER), _metal_hull(_needs_centre_girder)),
    Expected("1.F.8.6.2", "engine girder", *a_stiffener(Kind.ENGINE_GIRDER), _metal_hull(_has_inboard)),
    Expected("1.F.9.3.1", "web frame", *a_stiffener(Kind.SIDE_WEB), _with(Kind.SIDE_LONGITUDINAL)),
    Expected(
        "1.F.9.4.1",
        "engine space web",
        f'a "side-web" {_MARKED.format("in_engine_space")}',
        _is_engine_web,
        _with(Kind.ENGINE_GIRDER),
    ),
    Expected(
        "1.F.9.1.4",
        "mast frame",
        f"a frame, side web or bulkhead {_MARKED.format('at_mast')}",
        _at_mast(Kind.FRAME, Kind.SIDE_WEB, Zone.BULKHEAD, Zone.PARTIAL_BULKHEAD),
        _metal_hull(_sails),
    ),
    Expected(
        "1.F.10.3",
        "mast beam",
        f"a deck beam or roof beam {_MARKED.format('at_mast')}",
        _at_mast(Kind.DECK_BEAM, Kind.DECKHOUSE_BEAM),
        _metal_hull(lambda design: _sails(design) and design.craft.deck != "open"),
    ),
)
