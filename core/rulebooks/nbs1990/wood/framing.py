"""C25 5 to 12 and 19 to 21: the backbone, frames, stringers, beams and knees."""

from collections.abc import Callable

from hullbook.core.rulebooks.nbs1990.factors import service_modulus
from hullbook.core.rulebooks.nbs1990.inputs import ID
from hullbook.core.rulebooks.nbs1990.loads import bending_load, length
from hullbook.core.rulebooks.nbs1990.members import KINDS, Region, region_of
from hullbook.core.rulebooks.nbs1990.wood import readings
from hullbook.core.rulebooks.nbs1990.wood.basis import StiffenerInputs, breadth, f1, for_light
from hullbook.core.rulebooks.nbs1990.wood.planking import carvel
from hullbook.core.rulekit import (
    Craft,
    Design,
    Facts,
    Measure,
    Outcome,
    Quantity,
    Stiffener,
    StiffenerKind as Kind,
    craft_if,
    greatest,
    holds,
    joined,
    least,
    named,
    needed,
    when,
)
from hullbook.core.systems.limits import stated
from hullbook.core.systems.woodwork import TimberPart
from hullbook.core.timber import parts
from hullbook.core.timber.kit import WoodRules
from hullbook.core.timber.parts import Made, marked, narrowed, stating, timbers
from hullbook.core.timber.sizes import build_of, frames_by, height, nearest, pitch, thickest_skin, width

rules = WoodRules()
_backbone, _frames = parts.stiffeners(*parts.BACKBONE), parts.stiffeners(Kind.FRAME)
_floors = when(parts.stiffeners(Kind.FLOOR), _frames)


def _keel_modulus(facts: Facts, keel: Stiffener) -> Quantity:
    doubt = readings.STERNPOST if keel.kind is Kind.STERNPOST else None
    c = named("c", 6400 if build_of(facts, keel) == "laminated" else 8000, "", "coefficient", reading=doubt)
    W, own = c * f1(facts, keel, 640) * length(facts) ** 2, facts.inputs(ID, StiffenerInputs, keel)
    if own.rise_deg is not None:
        W *= named("k", greatest(1.5 - 0.025 * stated(own, "rise_deg", "β"), 0.5), "", "factor for the rise")
    return service_modulus(facts, keel, W)


def _by_length(times: float, plus: float = 0, density: float = 0) -> Callable[[Facts, Made], Quantity]:
    def limit(facts: Facts, part: Made) -> Quantity:
        size = times * length(facts) + plus
        return size * for_light(facts, part, density) if density else size

    return limit


def _by_breadth(times: float, plus: float) -> Callable[[Facts, Made], Quantity]:
    return lambda facts, _: plus + times * breadth(facts)


def _lands_on_an_inner_keel(design: Design) -> bool:
    return any(each.planking == "clinker" or parts.is_plywood(design, each) for each in parts.hull_skin(design))


def _deadwood(facts: Facts, deadwood: TimberPart) -> Quantity:
    keels = nearest(facts, None, parts.stiffeners(Kind.KEEL, Kind.STEM)(facts.design), "a wooden keel")
    return greatest(*(width(facts, each) for each in keels))


_keels, _keelsons = parts.stiffeners(Kind.KEEL), parts.stiffeners(Kind.KEELSON)
rules.size("C25.5.1", "Keel or stem", _backbone, "section_modulus_cm3", _keel_modulus)
rules.size("C25.5.1", "Proportions of a keel or stem", parts.stiffeners(Kind.KEEL, Kind.STEM), "height_ratio", 2, 3)
rules.size(
    "C25.5.2", "Keel scarf", stating(_keels, "scarf_mm"), "scarf_mm", lambda facts, keel: 5 * height(facts, keel)
)
rules.size("C25.5.3", "Keelson breadth", _keelsons, "width_mm", _by_length(12, 0, 640))
rules.size("C25.5.3", "Keelson height", _keelsons, "height_mm", _by_length(10, -40, 640))
rules.size(
    "C25.5.7",
    "Landing on the inner keel",
    when(_keels, _lands_on_an_inner_keel),
    "rabbet_mm",
    lambda facts, _: 1.5 * thickest_skin(facts),
)
rules.size("C25.5.7", "Apron", timbers("apron"), "thickness_mm", _by_length(4, 20, 640))
rules.size(
    "C25.5.8", "Sternpost beside the stern tube", stating(_backbone, "cheek_mm"), "cheek_mm", _by_length(3, 0, 640)
)
rules.size("C25.5.9", "Deadwood thickness", timbers("deadwood"), "thickness_mm", _deadwood)
rules.size("C25.5.9", "Arm of a deadwood", timbers("deadwood"), "length_mm", _by_length(40, 150))

_WEBS = (Kind.BOTTOM_WEB, Kind.SIDE_WEB)
_FORE_AND_AFT = (*parts.LONGITUDINALS, Kind.CENTRE_GIRDER, Kind.DECK_GIRDER, Kind.BULKHEAD_HORIZONTAL)
_BEAMS = (Kind.DECK_BEAM, Kind.DECKHOUSE_BEAM)
_UPRIGHT = (Kind.FRAME, Kind.FLOOR, Kind.BULKHEAD_VERTICAL, Kind.TANK, Kind.BULWARK_STAY, *KINDS[Region.WALL])


def is_in_the_bottom(design: Design, frame: Stiffener) -> bool:
    return frame.above_waterline_m is None or frame.above_waterline_m <= 0


def _formula(facts: Facts, stiffener: Stiffener) -> tuple[float, float]:
    """The coefficient, and the standard weight of the timber."""
    if stiffener.kind in (*_FORE_AND_AFT, Kind.ENGINE_GIRDER):
        return 4.6, 720 if stiffener.kind is Kind.ENGINE_GIRDER else 560
    build = build_of(facts, stiffener)
    if stiffener.kind in _BEAMS:
        return 0.9 if build == "laminated" else 1.2, 560
    if build == "laminated":
        return 3.7, 560
    return 3.7 if build == "bent" or stiffener.kind in _WEBS else 4.8, 720


def _basic(facts: Facts, stiffener: Stiffener) -> Quantity:
    (c, density), region = _formula(facts, stiffener), region_of(stiffener)
    is_frame, floors = stiffener.kind is Kind.FRAME, []
    if is_frame and is_in_the_bottom(facts.design, stiffener):
        needed(stiffener.bilge_radius_mm, stiffener, "bilge_radius_mm", hint="0 at a hard chine")
        region = Region.BOTTOM
    elif is_frame:
        below = narrowed(_frames, is_in_the_bottom)(facts.design) or parts.stiffeners(Kind.FLOOR)(facts.design)
        floors = [0.5 * _basic(facts, each) for each in nearest(facts, stiffener, below, "a frame in the bottom")]
    W = greatest(c * f1(facts, stiffener, density) * bending_load(facts, stiffener, region) / 1000, *floors)
    return named(f"W({stiffener.name})", W, "mm3", "modulus by C25", reading=readings.FRAMES if is_frame else None)


def _modulus(facts: Facts, stiffener: Stiffener) -> Quantity:
    return service_modulus(facts, stiffener, _basic(facts, stiffener))


def _top_of_frame(facts: Facts, frame: Stiffener) -> Quantity:
    is_halved = is_in_the_bottom(facts.design, frame) and build_of(facts, frame) != "bent"
    return _modulus(facts, frame) * (0.5 if is_halved else 1)


_upright = parts.stiffeners(*_UPRIGHT)
_sawn, _laminated = marked(_frames, "build", "solid", "grown"), marked(_frames, "build", "laminated")
jointed = joined(_keels, _sawn)
for _clause, _title, _each in (
    ("C25.6.2", "Grown or sawn frame", marked(_upright, "build", None, "solid", "grown")),
    ("C25.7.1", "Laminated frame", marked(_upright, "build", "laminated")),
    ("C25.8.1", "Wooden longitudinal", parts.stiffeners(*_FORE_AND_AFT)),
    ("C25.9.1", "Wooden web frame", parts.stiffeners(*_WEBS)),
    ("C25.10.1", "Bent frame", marked(_upright, "build", "bent")),
    ("C25.11.1", "Engine seat", parts.stiffeners(Kind.ENGINE_GIRDER)),
    ("C25.20.1", "Wooden deck beam", parts.stiffeners(*_BEAMS)),
):
    rules.size(_clause, _title, _each, "section_modulus_cm3", _modulus)
rules.size("C25.6.2", "Proportions of a grown frame", _sawn, "height_ratio", high=1.5)
rules.size(
    "C25.6.3", "Frame at its top", stating(_frames, "end_height_mm", "end_width_mm"), "end_modulus_cm3", _top_of_frame
)
rules.size(
    "C25.6.5",
    "Shift of a frame's butts",
    stating(_sawn, "butt_shift_mm", "scarf_mm"),
    "butt_shift_mm",
    _by_breadth(100, 100),
)
rules.size("C25.7.3", "Proportions of a laminated frame", _laminated, "height_ratio", high=1)
rules.size(
    "C25.10.2", "Layer of a bent frame", stating(marked(_frames, "build", "bent"), "lamella_mm"), "lamella_mm", 15
)
rules.size("C25.10.4", "Bent frames between built ones", craft_if(parts.alternates), "bent_between", high=3)
rules.size("C25.11.4", "Engine seat reaches past the engine", parts.stiffeners(Kind.ENGINE_GIRDER), "arm_mm", 500)


@rules.add("C25.10.4", "Carvel planking has built frames", Measure("built-frames"), craft_if(carvel, _frames))
def built_frames(facts: Facts, craft: Craft) -> Outcome:
    builds = sorted({build_of(facts, each) for each in parts.ordinary(facts.design)})
    return holds(builds != ["bent"], f"The frames are {' and '.join(builds)}.")


def _bottom_frames(facts: Facts, floor: Stiffener) -> list[Stiffener]:
    frames = parts.ordinary(facts.design)
    return nearest(facts, floor, [each for each in frames if is_in_the_bottom(facts.design, each)] or frames, "a frame")


def _floor_pitch(facts: Facts, floor: Stiffener) -> Quantity:
    """Bent frames between built ones may have blocks in place of floors (10.3)."""
    frames = _bottom_frames(facts, floor)
    return least(*map(pitch, [each for each in frames if each.build != "bent"] or frames))


def _of_frames(
    size: Callable[[Facts, Stiffener], Quantity], times: float = 1
) -> Callable[[Facts, Stiffener], Quantity]:
    return lambda facts, floor: times * greatest(*(size(facts, each) for each in _bottom_frames(facts, floor)))


rules.size("C25.12.1", "A wooden floor on every frame", _floors, "spacing_mm", high=_floor_pitch)
rules.size("C25.12.2", "Wooden floor height", _floors, "height_mm", _of_frames(height, 1.5))
rules.size("C25.12.2", "Wooden floor breadth", _floors, "width_mm", _of_frames(width))
rules.size("C25.12.3", "Arm of a wooden floor", parts.stiffeners(Kind.FLOOR), "arm_mm", _by_breadth(100, 100))

_sides = parts.stiffeners(Kind.SIDE_LONGITUDINAL)
_stringers = narrowed(
    parts.stiffeners(Kind.SHELF, Kind.BILGE_STRINGER),
    lambda design, each: each.kind is Kind.BILGE_STRINGER or not _sides(design),
)


def _uppermost(facts: Facts, shelf: Stiffener) -> Quantity:
    loads = (4.6 * bending_load(facts, each, Region.SIDE) / 1000 for each in _sides(facts.design))
    return service_modulus(facts, shelf, 1.3 * f1(facts, shelf, 560) * greatest(*loads))


def _stringer_thickness(facts: Facts, stringer: Stiffener) -> Quantity:
    planks = (stated(each, "plank_width_mm", f"b({each.name})") for each in parts.planked_skin(facts.design))
    return 0.3 * greatest(10 + 11 * length(facts), *planks) * for_light(facts, stringer, 560)


def _camber(facts: Facts, beam: Stiffener) -> Quantity:
    return 22 * least(stated(beam, "span_m", "l"), breadth(facts))


def _knee_thickness(facts: Facts, knee: TimberPart) -> Quantity:
    beams = frames_by(facts, None, Kind.DECK_BEAM)
    return 0.75 * greatest(*(height(facts, each) for each in beams)) * for_light(facts, knee, 640)


rules.size(
    "C25.8.2", "Uppermost longitudinal", when(parts.stiffeners(Kind.SHELF), _sides), "section_modulus_cm3", _uppermost
)
rules.size("C25.19.2", "Stringer width", _stringers, "breadth_mm", _by_length(11, 10, 560))
rules.size("C25.19.2", "Stringer thickness", _stringers, "thickness_mm", _stringer_thickness, reading=readings.STRINGER)
rules.size(
    "C25.20.2", "Camber of a beam", parts.stiffeners(Kind.DECK_BEAM), "camber_mm", _camber, reading=readings.CAMBER
)
rules.size("C25.20.5", "Beam knee thickness", timbers("hanging-knee"), "thickness_mm", _knee_thickness)
rules.size("C25.20.5", "Arm of a beam knee", timbers("hanging-knee"), "length_mm", _by_breadth(40, 200))
rules.size("C25.21.2", "Arm of a breasthook", timbers("breasthook"), "length_mm", _by_breadth(20, 300))
