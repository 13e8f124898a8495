"""16.1, 16.7, 16.8 and 16.11 to 16.13: floors, frames, beams and their knees, in wood or steel."""

from functools import partial

from hullbook.core.rulebooks.prs1996 import framing
from hullbook.core.rulebooks.prs1996.framing import Row, row_of
from hullbook.core.rulebooks.prs1996.inputs import ID
from hullbook.core.rulebooks.prs1996.loads import Load, head, load_of
from hullbook.core.rulebooks.prs1996.scope import beam, depth, length
from hullbook.core.rulebooks.prs1996.wood import readings
from hullbook.core.rulebooks.prs1996.wood.basis import StiffenerInputs, is_dry, strength_ratio
from hullbook.core.rulekit import (
    SECTION_MODULUS,
    Craft,
    Facts,
    Measure,
    Outcome,
    OutOfScope,
    Panel,
    Quantity,
    Stiffener,
    StiffenerKind as Kind,
    at_least,
    at_most,
    book_key,
    craft_if,
    given,
    greatest,
    holds,
    joined,
    least,
    material_of,
    named,
    round_up,
    section_of,
    sqrt,
    total,
    when,
)
from hullbook.core.systems.limits import stated
from hullbook.core.systems.woodwork import TimberPart
from hullbook.core.timber import parts
from hullbook.core.timber.kit import WoodRules
from hullbook.core.timber.parts import is_wooden, marked, narrowed, stating, timbers
from hullbook.core.timber.sizes import build_of, frames_by, pitch, size_of, width

rules = WoodRules()

# Table 16.1.1, for glued, cut-out, bent and steel members.
_BY_BUILD = {
    Row.FLOOR: {"laminated": 28.5, "cut": 40.5, "steel": 3.5},
    Row.FRAME: {"laminated": 28.5, "cut": 40.5, "bent": 20.3, "steel": 2.25},
    Row.BEAM: {"laminated": 12.0, "cut": 14.0, "steel": 1.7},
}
_ANY_BUILD = {
    **dict.fromkeys((Row.BOTTOM_LONGITUDINAL, Row.SIDE_LONGITUDINAL, Row.DECK_LONGITUDINAL), 28.5),
    Row.WEB: 35.0,
    Row.BULKHEAD: 15.0,
}
_DIVISORS = {"laminated": 2.15, "cut": 1.33, "steel": 17.5}  # 16.7.7; those of 16.7.8 are ten times as much
_KINDS = [kind for kind, row in framing.ROWS.items() if row is not Row.TANK]
_floors, _frames = parts.framing(Kind.FLOOR), parts.framing(Kind.FRAME)
_beams = parts.framing(Kind.DECK_BEAM, Kind.DECKHOUSE_BEAM)


def _build(facts: Facts, stiffener: Stiffener) -> str:
    build = build_of(facts, stiffener)
    return {"solid": "cut", "grown": "cut", "plate": "steel"}.get(build, build)


def _coefficient(facts: Facts, stiffener: Stiffener, is_point_loaded: bool) -> Quantity:
    row = row_of(stiffener)
    if row is Row.WEB and parts.is_steel(facts.design, stiffener):
        raise OutOfScope("Table 16.1.1 has no steel web frame, so it needs direct calculation.")
    if row in _ANY_BUILD and not is_point_loaded:
        return named("c", _ANY_BUILD[row], "", f"coefficient for a {row}")
    build = _build(facts, stiffener)
    if (c := _BY_BUILD.get(row, _BY_BUILD[Row.FLOOR]).get(build)) is None:
        raise OutOfScope(f"Table 16.1.1 has no {build} {row}, so it needs direct calculation.")
    if is_point_loaded and build == "cut":
        return named("c", 46, "", "coefficient for a cut-out floor", clause="16.7.7", reading=readings.FLOORS)
    return named("c", max(c, _ANY_BUILD.get(row, 0)), "", f"coefficient for a {row}")


def _span(facts: Facts, stiffener: Stiffener) -> Quantity:
    span = framing.floor_span(facts, stiffener)
    if row_of(stiffener) is not Row.BEAM:
        return span
    is_full = (
        stiffener.kind is Kind.DECK_BEAM and stiffener.lies == "amidships" and not book_key(stiffener, ID, "half_beam")
    )
    shortest = (0.7 if is_full else 0.5) * beam(facts)
    return named("l_b", greatest(span, shortest), "m", "design span", clause="16.11.3", reading=readings.SPAN)


def _strengthening(facts: Facts, stiffener: Stiffener) -> list[Quantity]:
    at_mast = stiffener.reinforced == "at-mast" or book_key(stiffener, ID, "mast_area")
    if row_of(stiffener) is Row.FRAME and at_mast:
        return [named("c_m", 1.6 if stiffener.build == "bent" else 1.5, "", "increase at the mast", clause="16.8.2")]
    if row_of(stiffener) is Row.BEAM and (at_mast or stiffener.reinforced):
        return [named("c_m", 1.5 if stiffener.on_bulkhead else 2, "", "increase for a strong beam", clause="16.11.2")]
    return []


def _required(facts: Facts, stiffener: Stiffener) -> Quantity:
    is_floor = stiffener.kind in (Kind.FLOOR, Kind.BOTTOM_WEB)
    is_point_loaded = stiffener.carries_ballast or (is_floor and bool(book_key(stiffener, ID, "rudder_fin")))
    c, h = _coefficient(facts, stiffener, is_point_loaded), head(facts, stiffener, load_of(stiffener) or Load.BOTTOM)
    W = c * h * framing.spacing(stiffener) * _span(facts, stiffener) ** 2
    if is_point_loaded:
        divisor = _DIVISORS[_build(facts, stiffener)]
        W = total(W, *framing.point_loads(facts, stiffener, divisor, 10 * divisor))
    W = named(f"W_0({stiffener.name})", W, "cm3", "modulus in the rule timber", clause="16.1.1")
    for factor in (*_strengthening(facts, stiffener), framing.end_factor(stiffener), strength_ratio(facts, stiffener)):
        W *= factor
    return W


def _with_frames(facts: Facts, stiffener: Stiffener) -> Quantity:
    """16.7.6: a floor is no weaker than its frames. Moduli in steel and in wood are not held to each other."""
    design, W = facts.design, _required(facts, stiffener)
    frames = frames_by(facts, stiffener) if stiffener.kind is Kind.FLOOR and _frames(design) else []
    alike = (each for each in frames if parts.is_wood(design, each) == parts.is_wood(design, stiffener))
    return greatest(W, *(_required(facts, each) for each in alike))


def _fitted(facts: Facts, stiffener: Stiffener) -> Quantity:
    """1.4.5: planks never count with a stiffener, nor does plywood with a web frame."""
    design, own, key = facts.design, facts.inputs(ID, StiffenerInputs, stiffener), "section_modulus_cm3"
    plate = design.members.get(stiffener.panel or "")
    is_sheet = isinstance(plate, Panel) and parts.is_wood(design, plate) and not parts.is_planked(design, plate)
    if (
        not (isinstance(plate, Panel) and is_sheet)
        or row_of(stiffener) is Row.WEB
        or not parts.is_wood(design, stiffener)
    ):
        return size_of(facts, stiffener, key)
    if stiffener.profile is None or own.ke is None:
        return stated(stiffener, key, "W") if stiffener.section_modulus_cm3 else size_of(facts, stiffener, key)
    g = size_of(facts, plate, "thickness_mm")
    k_E = given(own, "ke", "k_E", "stiffness of the plating over the stiffener's")
    k_E = least(k_E, 0.25) if parts.is_moulded(design, plate) else k_E
    return section_of(
        stiffener.profile, (k_E * framing.effective_width(facts, stiffener, width(facts, stiffener), 20 * g), g)
    ).modulus


@rules.add("16.1.1", "Section modulus in a wooden hull", SECTION_MODULUS, narrowed(parts.framing(*_KINDS), is_dry))
def section_modulus(facts: Facts, stiffener: Stiffener) -> Outcome:
    required = named("W_req", _with_frames(facts, stiffener), "cm3", "required modulus")
    return at_least(_fitted(facts, stiffener), required)


def _floor_pitch(facts: Facts, floor: Stiffener) -> Quantity | None:
    design = facts.design
    if not _frames(design):
        stringers = parts.stiffeners(Kind.BOTTOM_LONGITUDINAL)(design)
        return 2 * least(*map(pitch, stringers)) if stringers else None
    frames = (
        1 if floor.lies == "amidships" else 3 if parts.frame_builds(design) == {"bent"} and length(facts) < 10 else 2
    )
    return frames * least(*map(pitch, frames_by(facts, floor)))


def _frame_lap(facts: Facts, floor: Stiffener) -> Quantity:
    return 150 * head(facts, floor, Load.BOTTOM) + (100 if floor.carries_ballast else 0)


_wooden_floors = parts.stiffeners(Kind.FLOOR)
_ballast_floors = marked(_wooden_floors, "carries_ballast", True)
rules.size("16.7.1", "Spacing of floors", _floors, "spacing_mm", high=_floor_pitch)
rules.size(
    "16.7.5", "Joint of floor and frame", when(_wooden_floors, parts.stiffeners(Kind.FRAME)), "frame_lap_mm", _frame_lap
)
rules.size(
    "16.7.12",
    "Floor with ballast bolts",
    _ballast_floors,
    "width_mm",
    lambda _, floor: 3.5 * stated(floor, "keel_bolt_mm", "d"),
)


def _deepest(facts: Facts, craft: Craft) -> Quantity:
    limits = (3.6, 3.0) if parts.alternates(facts.design) else (3.0, 2.7)
    return named("H_max", limits[craft.is_motor], "m", "greatest depth for these frames")


@rules.add(
    "16.8.1",
    "Depth suits bent frames",
    Measure("depth", "m"),
    craft_if(lambda design: "bent" in parts.frame_builds(design)),
)
def bent_frames(facts: Facts, craft: Craft) -> Outcome:
    return at_most(depth(facts), _deepest(facts, craft))


@rules.add(
    "16.8.1",
    "Cut-out frames are for plywood",
    Measure("frame-kind"),
    when(marked(_frames, "build", "solid", "grown"), is_wooden),
)
def cut_out_frames(facts: Facts, frame: Stiffener) -> Outcome:
    if not all(parts.is_plywood(facts.design, each) for each in parts.hull_skin(facts.design)):
        raise OutOfScope("PRS considers cut-out frames case by case, unless the shell is plywood.")
    return holds(True, "The shell is plywood.")


_rigged = craft_if(is_wooden, parts.has_sails)
rules.size("16.8.1", "Bent frames between stouter ones", craft_if(parts.alternates), "bent_between", high=3)
rules.size(
    "16.8.2", "Strengthened wooden frames at the mast", when(_rigged, _frames), "mast_frames", 3, slug="strong-frames"
)
rules.size(
    "16.11.1",
    "Beam at its ends",
    stating(narrowed(_beams, parts.is_wood, is_dry), "end_height_mm", "end_width_mm"),
    "end_modulus_cm3",
    lambda facts, each: 0.5 * _required(facts, each),
)
rules.size("16.11.2", "Strengthened beams at the mast", when(_rigged, parts.is_decked), "mast_beams", 2)
rules.size(
    "16.11.5",
    "Pairs of hanging knees",
    craft_if(is_wooden, parts.needs_knees),
    "knee_pairs",
    lambda facts, _: round_up(1.5 * beam(facts)),
)


def _steel_knee(times: float, less: float, facts: Facts, knee: TimberPart) -> Quantity:
    if (size := times * beam(facts) - less) <= 0:
        raise OutOfScope("The formula gives no knee for so narrow a yacht.")
    return size


def _steel_thickness(facts: Facts, part: Stiffener | TimberPart) -> Quantity:
    if not parts.is_steel(facts.design, part):
        raise OutOfScope("The book sizes this part in steel only, so it needs direct calculation.")
    g = (0.81 if material_of(facts, part).zinc_sprayed else 0.9) * sqrt(length(facts))
    is_at_engine = part.kind == Kind.FLOOR and book_key(part, ID, "engine_area")
    return named("g_e", g + 1, "mm", "thickness at the engine", clause="16.7.9") if is_at_engine else g


_knees = timbers("hanging-knee")
_steel_knees = narrowed(_knees, parts.is_steel)
_forged = marked(_steel_knees, "section_modulus_cm3", None)
_strips = timbers("diagonal-brace", "stringer-plate", "tie-plate")
rules.size("16.11.5", "Forged knee", _forged, "section_area_cm2", partial(_steel_knee, 4.4, 7))
rules.size(
    "16.11.5",
    "Rolled or welded knee",
    stating(_steel_knees, "section_modulus_cm3"),
    "section_modulus_cm3",
    partial(_steel_knee, 1.6, 2.2),
)
rules.size("16.11.5", "Arm of a knee", _knees, "length_mm", lambda facts, _: 90 * beam(facts) + 120)
rules.size(
    "16.12.2", "Steel stringer plate", timbers("stringer-plate"), "width_mm", lambda facts, _: 20 * length(facts)
)
rules.size(
    "16.12.2", "Steel plate along an opening", timbers("tie-plate"), "width_mm", lambda facts, _: 60 + 4 * length(facts)
)
rules.size(
    "16.12.3",
    "Thickness of steel framing",
    narrowed(parts.framing(), parts.is_steel),
    "width_mm",
    _steel_thickness,
    slug="web-thickness",
)
rules.size(
    "16.12.3", "Thickness of a steel knee or strip", joined(_steel_knees, _strips), "thickness_mm", _steel_thickness
)
rules.size(
    "16.12.4",
    "Diagonal tie plate",
    timbers("diagonal-brace"),
    "width_mm",
    lambda facts, _: greatest(7 * (length(facts) - 5), 40),
)
_webs = narrowed(parts.stiffeners(*_KINDS), lambda _, stiffener: row_of(stiffener) is Row.WEB)
rules.size(
    "16.13.1",
    "Spacing of web frames",
    _webs,
    "spacing_mm",
    high=lambda facts, _: 1500 if length(facts) <= 9 else 2000,
    slug="web-spacing",  # a floor that is a web frame has the spacing of 16.7.1 too
)
rules.size(
    "16.13.1",
    "Advised spacing of web frames",
    _webs,
    "spacing_mm",
    high=lambda facts, _: 50 * length(facts) + 200,
    advice=True,
    slug="advised-spacing",
)
