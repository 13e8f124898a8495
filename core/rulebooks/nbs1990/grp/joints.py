"""C22 6, 7, 15, 17 and 21: where laminates meet, change thickness or hold a fastener."""

from hullbook.core.rulebooks.nbs1990.grp.gauging import thinnest_of
from hullbook.core.rulebooks.nbs1990.grp.laminate import CALCULATED, core_thickness, skin
from hullbook.core.rulebooks.nbs1990.inputs import ID, joint_inputs, panel_inputs, stating
from hullbook.core.rulebooks.nbs1990.members import has_shell_of
from hullbook.core.rulekit import (
    Design,
    Facts,
    Joint,
    JointKind,
    MaterialKind,
    Measure,
    Outcome,
    OutOfScope,
    Panel,
    Quantity,
    Rules,
    Zone,
    at_least,
    book_key,
    given,
    greatest,
    least,
    named,
    where,
)
from hullbook.core.systems.limits import worst

rules = Rules()
_sandwiches = where(CALCULATED.panels(), lambda panel: panel.core)


def scarf(facts: Facts, panel: Panel) -> Outcome:
    t = given(panel, "thickness_mm", "t_d", "thickness as drawn") if panel.thickness_mm else skin(facts, panel, False)
    required = named("l_req", 20 * t, "mm", "least taper")
    return at_least(given(panel_inputs(facts, panel), "scarf_mm", "l", "taper of each half"), required)


for _clause, _zone in (("C22.6.3", Zone.KEEL), ("C22.7.2", Zone.STEM)):
    _halved = stating(CALCULATED.panels(_zone), "scarf_mm")
    rules.add(_clause, f"Taper of half hulls at the {_zone}", Measure("scarf", "mm"), _halved)(scarf)


_stiffening_soles = stating(CALCULATED.panels(Zone.SOLE), "from_bilge_mm")


@rules.add("C22.15.3", "A sole that stiffens the bottom", Measure("stiffening-sole", "mm"), _stiffening_soles)
def stiffening_sole(facts: Facts, sole: Panel) -> Outcome:
    craft = facts.design.craft
    if craft.deck == "decked":
        raise OutOfScope("Only in an open boat may a sole stiffen the bottom.")
    B = 1000 * given(craft, "beam_m", "B", "breadth")
    clear = given(panel_inputs(facts, sole), "from_bilge_mm", "a", "distance to the bilge")
    return worst(
        at_least(given(sole, "width_mm", "b", "width"), named("b_req", 0.25 * B, "mm", "least width")),
        at_least(clear, named("a_req", 0.15 * B, "mm", "least distance")),
    )


_stepped = stating(CALCULATED.panels(), "thickness_step_mm", "transition_mm")


@rules.add("C22.17.4", "Taper between two thicknesses", Measure("transition", "mm"), _stepped)
def transition(facts: Facts, panel: Panel) -> Outcome:
    own = panel_inputs(facts, panel)
    step = given(own, "thickness_step_mm", "Δt", "difference in thickness")
    required = named("l_req", (40 if own.heavily_loaded else 20) * step, "mm", "least taper")
    return at_least(given(own, "transition_mm", "l", "length of the taper"), required)


@rules.add("C22.17.4", "Taper of a core", Measure("core-taper", "mm"), stating(_sandwiches, "core_taper_mm"))
def core_taper(facts: Facts, panel: Panel) -> Outcome:
    required = named("l_req", 2 * core_thickness(panel), "mm", "least taper")
    return at_least(given(panel_inputs(facts, panel), "core_taper_mm", "l", "length of the taper"), required)


@rules.add("C22.17.4", "Skin under a bonded frame", Measure("tabbed-skin", "mm"), stating(_sandwiches, "tabbing_mm"))
def tabbed_skin(facts: Facts, panel: Panel) -> Outcome:
    tabbing = given(panel_inputs(facts, panel), "tabbing_mm", "t_b", "thickness of the bonding laminate")
    return at_least(skin(facts, panel, True), tabbing)


def fastened(design: Design) -> list[Joint]:
    """Bolted and riveted joints that hold a laminate or lie in a GRP hull."""
    laminates = {each.name for each in CALCULATED.members(design)}
    in_hull = bool(laminates) and has_shell_of(design, MaterialKind.GRP)
    return [
        joint
        for joint in design.joints
        if joint.kind in (JointKind.HULL_DECK_BOLTED, JointKind.RIVETED) and (in_hull or joint.member in laminates)
    ]


def _hole(joint: Joint) -> Quantity:
    key = "rivet_diameter_mm" if joint.kind is JointKind.RIVETED else "bolt_diameter_mm"
    return given(joint, key, "d", "diameter of the hole")


@rules.add("C22.21.3", "Fastener to the laminate's edge", Measure("edge-distance", "mm"), fastened)
def edge_distance(facts: Facts, joint: Joint) -> Outcome:
    times = 2.5 if joint.kind is JointKind.RIVETED else 3
    required = named("e_req", times * _hole(joint), "mm", "least edge distance")
    return at_least(given(joint, "edge_distance_mm", "e", "edge distance"), required)


_washered = stating(fastened, "washer_diameter_mm", "washer_mm")


@rules.add("C22.21.4", "Diameter of a washer", Measure("washer-diameter", "mm"), _washered)
def washer_diameter(facts: Facts, joint: Joint) -> Outcome:
    required = named("D_req", 2 * _hole(joint), "mm", "least diameter")
    return at_least(given(joint_inputs(facts, joint), "washer_diameter_mm", "D", "diameter of the washer"), required)


@rules.add("C22.21.4", "Thickness of a washer", Measure("washer-thickness", "mm"), _washered)
def washer_thickness(facts: Facts, joint: Joint) -> Outcome:
    required = named("t_req", greatest(0.1 * _hole(joint), 0.5), "mm", "least thickness")
    return at_least(given(joint_inputs(facts, joint), "washer_mm", "t", "thickness of the washer"), required)


_screwed = where(CALCULATED.panels(), lambda panel: book_key(panel, ID, "holds_screws"))


@rules.add("C22.21.6", "Laminate that holds a screw", Measure("screw-hold", "mm"), _screwed)
def screw_hold(facts: Facts, panel: Panel) -> Outcome:
    """In a sandwich, either skin may be the one."""
    held = least(skin(facts, panel, False), skin(facts, panel, True)) if panel.core else thinnest_of(facts, panel)
    return at_least(held, 5)
