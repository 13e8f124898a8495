"""12.1 and 12.3 to 12.6: metal floors, frames, beams and girders."""

from hullbook.core.rulebooks.prs1996 import framing
from hullbook.core.rulebooks.prs1996.framing import ROWS, Row, clear_span, height, row_of
from hullbook.core.rulebooks.prs1996.inputs import settings, stated, stiffener_inputs
from hullbook.core.rulebooks.prs1996.members import beside, has_sails, or_unknown, panels, stiffeners
from hullbook.core.rulebooks.prs1996.metal.conversion import coated, strength_ratio
from hullbook.core.rulebooks.prs1996.metal.plating import thickest
from hullbook.core.rulebooks.prs1996.metal.profiles import actual_modulus, built_web, drawn_web
from hullbook.core.rulebooks.prs1996.scope import depth, length
from hullbook.core.rulekit import (
    METALS,
    SECTION_MODULUS,
    Craft,
    Facts,
    Measure,
    Outcome,
    Reading,
    Rules,
    Stiffener,
    StiffenerKind as Kind,
    Zone,
    at_least,
    at_most,
    craft_if,
    given,
    greatest,
    least,
    named,
    needed,
    total,
    when,
    where,
)

GIRDER_HEIGHT = Reading("prs-girder-height", "12.5.4", 'Of the two heights joined by "or", the greater is required.')

# Table 12.1.1
_MODULUS = {
    **dict.fromkeys((Row.BOTTOM_LONGITUDINAL, Row.FLOOR, Row.WEB, Row.TANK), 3.5),
    Row.SIDE_LONGITUDINAL: 3.0,
    **dict.fromkeys((Row.FRAME, Row.DECK_LONGITUDINAL), 2.6),
    **dict.fromkeys((Row.BEAM, Row.BULKHEAD), 2.4),
}
_AT_THE_MAST = {Row.FRAME: (1.5, "12.4.1"), Row.BEAM: (2, "12.5.2")}

rules = Rules()
floors, frames = stiffeners(METALS, Kind.FLOOR), stiffeners(METALS, Kind.FRAME)
_beams = where(stiffeners(METALS, Kind.DECK_BEAM), lambda each: row_of(each) is Row.BEAM)


@rules.add("12.1.1", "Section modulus", SECTION_MODULUS, stiffeners(METALS, *ROWS))
def section_modulus(facts: Facts, stiffener: Stiffener) -> Outcome:
    tabled = framing.beam_formula(facts, stiffener, _MODULUS, framing.design_span(facts, stiffener))
    added = framing.point_loads(facts, stiffener, 17.5, 175)  # 12.3.4, 12.3.5
    required = named("W_0", total(tabled, *added), "cm3", "modulus in rule steel", clause="12.1.1")
    if stated(stiffener, "mast_area") and row_of(stiffener) in _AT_THE_MAST:
        factor, clause = _AT_THE_MAST[row_of(stiffener)]
        required = required * named("c_m", factor, "", "increase at the mast", clause=clause)
    required = coated(facts, stiffener, required * framing.end_factor(stiffener) * strength_ratio(facts, stiffener))
    return at_least(or_unknown(actual_modulus, facts, stiffener), named("W_req", required, "cm3", "required modulus"))


@rules.add("12.3.1", "Floor thickness", Measure("web-thickness", "mm"), floors)
def floor_thickness(facts: Facts, floor: Stiffener) -> Outcome:
    bottom = beside(facts.design, floor, panels(METALS, Zone.BOTTOM), "a metal bottom panel")
    return at_least(built_web(facts, floor), thickest([each for each in bottom if each.name == floor.panel] or bottom))


@rules.add("12.3.2", "Floor height", Measure("height", "mm"), floors)
def floor_height(facts: Facts, floor: Stiffener) -> Outcome:
    required = named("d_req", (18 * length(facts) + 220) * framing.spacing(floor), "mm", "required height")
    if stiffener_inputs(facts, floor).double_bottom:
        required = greatest(required, named("d_db", 650, "mm", "height in a double bottom", clause="12.3.7"))
    return at_least(height(facts, floor), required)


@rules.add("12.3.3", "Flange of a long floor", Measure("flange-width", "mm"), floors)
def floor_flange(facts: Facts, floor: Stiffener) -> Outcome | None:
    profile = needed(floor.profile, floor, "profile")
    if 1000 * clear_span(floor) <= 75 * built_web(facts, floor) or stiffener_inputs(facts, floor).double_bottom:
        return None
    if profile.shape in ("flat-bar", "rectangle", "round-bar", "tube"):
        flange = named("b_f", 0, "mm", f"a {profile.shape} has no flange")
    else:
        flange = given(profile, "flange_width_mm", "b_f", "width of the flange")
    return at_least(flange, named("b_req", 10 * drawn_web(floor), "mm", "required width"))


def _on_each_frame(facts: Facts, stiffener: Stiffener) -> Outcome:
    near = beside(facts.design, stiffener, frames, "a frame")
    pitch = least(*(given(each, "spacing_mm", f"s({each.name})", "frame spacing") for each in near))
    if stiffener.kind is Kind.DECK_BEAM and stiffener_inputs(facts, stiffener).half_beam and length(facts) <= 12:
        pitch = named("s_max", 2 * pitch, "mm", "every other frame, for a half beam")
    return at_most(given(stiffener, "spacing_mm", "s", "spacing"), pitch)


_SPACING = Measure("spacing", "mm")
rules.add("12.3.1", "A floor on every frame", _SPACING, when(floors, frames))(_on_each_frame)
rules.add("12.5.1", "A beam on every frame", _SPACING, when(_beams, frames))(_on_each_frame)


@rules.add("12.4.1", "Strengthened frames at the mast", Measure("mast-frames"), when(craft_if(frames), has_sails))
def mast_frames(facts: Facts, craft: Craft) -> Outcome:
    H = depth(facts)
    required = named("n_req", 1 if H <= 3 else 2 if H <= 4 else 3, "", f"frames for H = {H.value:g} m")
    return at_least(given(settings(facts), "mast_frames", "n", "strengthened frames"), required)


@rules.add(
    "12.5.4",
    "Height of a deck girder",
    Measure("height", "mm"),
    when(stiffeners(METALS, Kind.DECK_GIRDER), _beams),
)
def girder_height(facts: Facts, girder: Stiffener) -> Outcome:
    carried = (1.5 * height(facts, each, f"d({each.name})") for each in beside(facts.design, girder, _beams, "a beam"))
    required = greatest(40 * clear_span(girder), *carried)
    return at_least(height(facts, girder), named("d_req", required, "mm", "required height", reading=GIRDER_HEIGHT))
