"""7.3 to 7.6: the hull-deck and centreline joints, outboard transoms, transitions and inserts."""

from functools import partial
from math import floor

from hullbook.core.rulebooks.pcd818 import readings
from hullbook.core.rulebooks.pcd818.inputs import joint_inputs, panel_inputs, settings
from hullbook.core.rulebooks.pcd818.subjects import having, in_full, in_zone, joints, made_of, panels
from hullbook.core.rulebooks.pcd818.terms import (
    drawn_fibre,
    fibre_in,
    hull_length,
    nominal_thickness,
    plating_of,
    skin_fibre,
    strictly,
    thinnest,
)
from hullbook.core.rulekit import (
    GLASS_WEIGHT,
    Design,
    Facts,
    Joint,
    JointKind,
    Level,
    MaterialKind,
    Measure,
    Outcome,
    OutOfScope,
    Panel,
    Quantity,
    Rules,
    Zone,
    apply,
    at_least,
    at_most,
    given,
    greatest,
    holds,
    least,
    named,
    needed,
    sqrt,
)
from hullbook.core.systems.machinery.plant import has_outboard, propulsion_power

rules = Rules()
advise = partial(rules.add, level=Level.ADVICE)

_OVERLAP = Measure("overlap", "mm")
_bolted = joints(JointKind.HULL_DECK_BOLTED)
_centreline = having(joints(JointKind.OVERLAP), "centreline")
_laminates = made_of(panels, MaterialKind.GRP)


@advise("7.3.1", "Hull-deck bolt diameter", Measure("bolt-diameter", "mm"), _bolted)
def bolt_diameter(facts: Facts, joint: Joint) -> Outcome:
    required = named("d_req", 2.8 + 0.42 * hull_length(facts), "mm", "least diameter", reading=readings.BOLTS)
    return at_least(given(joint, "bolt_diameter_mm", "d", "bolt diameter"), required)


@advise("7.3.1", "Hull-deck bolt spacing", Measure("bolt-spacing", "mm"), _bolted)
def bolt_spacing(facts: Facts, joint: Joint) -> Outcome:
    limit = named("s_max", 190 + 4.25 * hull_length(facts), "mm", "greatest spacing", reading=readings.BOLTS)
    return at_most(given(joint, "bolt_spacing_mm", "s", "bolt spacing"), limit)


@advise("7.3.1", "Hull-deck overlap", _OVERLAP, _bolted)
def bolted_overlap(facts: Facts, joint: Joint) -> Outcome:
    required = named("b_req", greatest(4 * hull_length(facts), 30), "mm", "least overlap", reading=readings.BOLTS)
    return at_least(given(joint, "overlap_mm", "b", "overlap"), required)


@rules.add("7.3.1", "Hull-deck joint watertight", Measure("watertight"), in_full(_bolted))
def watertight(facts: Facts, joint: Joint) -> Outcome | None:
    """Where the design is silent, the survey settles it."""
    if joint.watertight is None or facts.design.craft.deck == "open":
        return None
    if joint.watertight:
        return holds(True, "The joint is designed to be watertight.")
    category = needed(settings(facts).design_category, settings(facts), "design_category")
    return holds(category == "D", f"The joint is not watertight, which only category D allows. This is {category}.")


def _hull(facts: Facts, joint: Joint) -> Quantity:
    return nominal_thickness(facts, plating_of(facts, joint), "t")


@advise("7.3.2", "Width of the centreline joint", _OVERLAP, _centreline)
def centreline_width(facts: Facts, joint: Joint) -> Outcome:
    required = named("b_req", 76 * _hull(facts, joint), "mm", "least width")
    return at_least(given(joint, "overlap_mm", "b", "whole width of the joining plies"), required)


@advise("7.3.2", "Taper at the centreline joint", Measure("scarf", "mm"), _centreline)
def centreline_taper(facts: Facts, joint: Joint) -> Outcome:
    required = named("l_req", 15 * _hull(facts, joint), "mm", "least taper")
    return at_least(given(joint_inputs(facts, joint), "scarf_mm", "l", "taper on each half"), required)


@advise("7.3.2", "Laminate of the centreline joint", GLASS_WEIGHT, _centreline)
def centreline_fibre(facts: Facts, joint: Joint) -> Outcome:
    """A similar laminate of the hull's thickness has the hull's weight of fibre."""
    required = drawn_fibre(plating_of(facts, joint))
    return at_least(fibre_in(needed(joint.plies, joint, "plies"), "w_j", "dry fibre of the joint"), required)


def _outboard_transoms(design: Design) -> list[Panel]:
    return list(made_of(in_zone(Zone.TRANSOM), MaterialKind.GRP)(design)) if has_outboard(design) else []


def _power(facts: Facts) -> Quantity:
    power = propulsion_power(facts.design, "engine power on the transom")
    if power >= 100:
        raise OutOfScope("The book sizes transoms for outboards of less than 100 kW only.")
    return power


def _has_plywood_core(facts: Facts, panel: Panel) -> bool:
    inputs = panel_inputs(facts, panel)
    if facts.design.materials[panel.core or ""].core_type not in (None, "other"):
        return False
    return needed(inputs.plywood_core, inputs, "plywood_core", hint="true or false; the book sizes no other core")


@advise("7.3.3", "Plywood core of an outboard transom", Measure("core-thickness", "mm"), _outboard_transoms)
def transom_core(facts: Facts, panel: Panel) -> Outcome:
    exact = 35 + 0.15 * _power(facts)
    if panel.core and not _has_plywood_core(facts, panel):
        raise OutOfScope("The book sizes a transom core of plywood only.")
    rounded = apply("nearest_5", lambda mm: 5 * floor(round(mm / 5, 9) + 0.5), exact)
    required = named("t_req", rounded, "mm", "least thickness of plywood", reading=readings.TRANSOM)
    core = given(panel, "core_mm", "t_c", "thickness of the core")
    if gauged := facts.thinnest_reading(panel.name, "t_gauged"):
        skins = thinnest(facts, panel, skin_fibre(facts, panel) + skin_fibre(facts, panel, inner=True), "t_skins")
        core = named("t_c,built", least(core, gauged - skins), "mm", "core that the gauging leaves room for")
    return at_least(core, required)


def _transom_skin(inner: bool, facts: Facts, panel: Panel) -> Outcome:
    power, basic = _power(facts), hull_length(facts) ** 0.55
    formula = basic if inner else basic + 0.085 * sqrt(power)
    required = named("t_req", formula, "mm", "least thickness of the skin", reading=readings.TRANSOM)
    return at_least(thinnest(facts, panel, skin_fibre(facts, panel, inner=inner), "t"), required)


for _skin in ("inner", "outer"):
    advise("7.3.3", f"Outboard transom, {_skin} skin", Measure(f"{_skin}-skin", "mm"), _outboard_transoms)(
        partial(_transom_skin, _skin == "inner")
    )


@advise(
    "7.4",
    "Length of a transition",
    Measure("transition", "mm"),
    having(_laminates, "thickness_step_mm", "transition_mm"),
)
def transition(facts: Facts, panel: Panel) -> Outcome:
    inputs = panel_inputs(facts, panel)
    step = given(inputs, "thickness_step_mm", "Δt", "difference in thickness")
    required = named("l_req", (40 if inputs.highly_stressed else 20) * step, "mm", "least length")
    return at_least(given(inputs, "transition_mm", "l", "length of the transition"), required)


@advise("7.5", "Taper of a core", Measure("core-taper", "mm"), having(_laminates, "core_taper_mm"))
def core_taper(facts: Facts, panel: Panel) -> Outcome:
    required = named("l_req", 3 * given(panel, "core_mm", "t_c", "thickness of the core"), "mm", "least length")
    return at_least(given(panel_inputs(facts, panel), "core_taper_mm", "l", "length of the taper"), required)


@advise(
    "7.6", "Inserts under fittings", Measure("insert-strength", "MPa"), having(_laminates, "insert_compressive_mpa")
)
def insert(facts: Facts, panel: Panel) -> Outcome:
    strength = given(panel_inputs(facts, panel), "insert_compressive_mpa", "σ_c", "strength through the thickness")
    return strictly(at_least, strength, named("σ_min", 5, "MPa", "strength to exceed"))
