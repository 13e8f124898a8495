"""Chapter 9 and 7.4.3: laminated joints. Each is sized from what it joins, as drawn."""

from hullbook.core.rulebooks.prs1996.grp.hats import least_web_glass, web_glass
from hullbook.core.rulebooks.prs1996.grp.laminate import contents, glass_in, per_glass
from hullbook.core.rulebooks.prs1996.grp.skins import all_drawn_glass, drawn_glass, drawn_thickness, skins_of
from hullbook.core.rulebooks.prs1996.inputs import joint_inputs, stated
from hullbook.core.rulebooks.prs1996.members import GRP, Pick, beside, panel_named, panels, shell
from hullbook.core.rulekit import (
    GLASS_WEIGHT,
    THICKNESS,
    Design,
    Facts,
    Joint,
    JointKind,
    Measure,
    Outcome,
    OutOfScope,
    Panel,
    Quantity,
    Reading,
    Rules,
    Stiffener,
    Zone,
    at_least,
    given,
    greatest,
    least,
    material_of,
    named,
    needed,
    where,
)

EACH_ANGLE = Reading(
    "prs-bulkhead-angles", "9.4.1", "Half the side's thickness is asked of each angle, not of their sum."
)

rules = Rules()


def joints(*kinds: JointKind) -> Pick[Joint]:
    """Of a laminated hull, or on a laminated member of another."""

    def pick(design: Design) -> list[Joint]:
        laminated = {name for name, each in design.members.items() if design.materials[each.material].kind in GRP}
        return [
            each for each in design.joints if each.kind in kinds and (each.member in laminated or shell(GRP)(design))
        ]

    return pick


def _is_at_sheer(joint: Joint) -> bool:
    return joint.kind is JointKind.HULL_DECK_BOLTED or stated(joint, "joins") == "hull-to-deck"


_angles = where(joints(JointKind.BONDING_ANGLE), lambda joint: not _is_at_sheer(joint))
deck_joints = where(joints(*JointKind), _is_at_sheer)
_butts = where(joints(JointKind.OVERLAP), lambda joint: not _is_at_sheer(joint))


def _glass(joint: Joint) -> Quantity:
    return glass_in(joint.plies, "M", "glass in the joint") if joint.plies else given(joint, "plies", "M", "glass")


def _member(facts: Facts, joint: Joint) -> Panel | Stiffener:
    return facts.design.members[needed(joint.member, joint, "member")]


def _is_bulkhead(member: Panel | Stiffener) -> bool:
    return isinstance(member, Panel) and member.zone in (Zone.BULKHEAD, Zone.PARTIAL_BULKHEAD, Zone.TANK)


def _sides(joint: Joint) -> Quantity:
    return given(joint, "sides", "n", "sides that are bonded")


def _laminate_named(facts: Facts, name: str, place: str) -> Panel:
    if material_of(facts, panel := panel_named(facts, name, place)).kind not in GRP:
        raise OutOfScope("The book sizes no joint to plating that is not a laminate.")
    return panel


def _landing(facts: Facts, joint: Joint) -> list[Panel]:
    """The laminate that the member is joined to: the panel named, or else the nearest side."""
    own = joint_inputs(facts, joint)
    if own.to is None:
        return beside(facts.design, _member(facts, joint), panels(GRP, Zone.SIDE), "a GRP side panel")
    return [_laminate_named(facts, own.to, own.place)]


@rules.add("9.2.3", "Plies in a butt joint", Measure("plies"), _butts)
def butt(facts: Facts, joint: Joint) -> Outcome:
    own = joint_inputs(facts, joint)
    needed(own.joins, own, "joins", hint="plating or hull-to-deck")
    names = dict.fromkeys(filter(None, [needed(joint.member, joint, "member"), own.to]))
    parts = [_laminate_named(facts, name, joint.place) for name in names]
    thinner = min(parts, key=lambda each: drawn_thickness(facts, each).value)
    layers = sum(each.count for each in (*(thinner.plies or ()), *(thinner.inner_plies or ())))
    laid = sum(each.count for each in needed(joint.plies, joint, "plies"))
    return at_least(named("n", laid, "", "plies in the joint"), named("n_req", layers, "", f"plies in {thinner.name}"))


@rules.add("9.3.3", "Glass in the hull-to-deck joint", GLASS_WEIGHT, deck_joints)
def deck_joint(facts: Facts, joint: Joint) -> Outcome:
    if not (sides := panels(GRP, Zone.SIDE)(facts.design)):
        raise OutOfScope("The book sizes this joint from a GRP side panel, and the design has none.")
    named_side = [each for each in sides if each.name in (joint.member, joint_inputs(facts, joint).to)]
    side = greatest(*map(all_drawn_glass, named_side or sides))
    return at_least(_glass(joint), named("M_req", 0.4 * side, "g/m2", "required glass"))


@rules.add("9.4.1", "Thickness of a bulkhead's angles", THICKNESS, _angles)
def bulkhead_angle(facts: Facts, joint: Joint) -> Outcome | None:
    if not _is_bulkhead(_member(facts, joint)):
        return None
    side = max(_landing(facts, joint), key=lambda each: drawn_thickness(facts, each).value)
    z = greatest(*contents(facts, material_of(facts, side)))
    required = named("g_req", 0.5 * drawn_thickness(facts, side), "mm", "required thickness", reading=EACH_ANGLE)
    return at_least(named("g", _glass(joint) * per_glass(z), "mm", "thickness of one angle"), required)


def _share(panel: Panel) -> Quantity:
    """9.5.1: half of a single skin, or all of a sandwich's thinner one."""
    return least(*(drawn_glass(panel, inner) for inner in skins_of(panel))) if panel.core else 0.5 * drawn_glass(panel)


@rules.add("9.5.1", "Glass that holds an inner part", GLASS_WEIGHT, _angles, slug="part-glass")
def inner_part(facts: Facts, joint: Joint) -> Outcome | None:
    if not isinstance(part := _member(facts, joint), Panel) or _is_bulkhead(part):
        return None
    share = greatest(*map(_share, _landing(facts, joint)))
    if material_of(facts, part).kind in GRP:
        share = least(share, _share(part))
    return at_least(_glass(joint), named("M_req", share * 2 / _sides(joint), "g/m2", "required glass in one angle"))


@rules.add("9.5.2", "Least glass in bonding angles", GLASS_WEIGHT, _angles, slug="least-glass")
def least_glass(facts: Facts, joint: Joint) -> Outcome:
    is_light = joint_inputs(facts, joint).lightly_loaded
    both = named(
        "M_min", 1200 if is_light else 1800, "g/m2", f"for a {'lightly loaded' if is_light else 'structural'} part"
    )
    return at_least(_glass(joint), named("M_req", both / _sides(joint), "g/m2", "required glass in one angle"))


@rules.add("9.6.1", "Glass that holds a stiffener", GLASS_WEIGHT, _angles, slug="stiffener-glass")
def stiffener_angle(facts: Facts, joint: Joint) -> Outcome | None:
    """A stiffener that needs a joint of its own was made apart from the hull, so 7.4.3 holds too."""
    if not isinstance(held := _member(facts, joint), Stiffener):
        return None
    own = [web_glass(facts, held)] if material_of(facts, held).kind in GRP else []
    return at_least(_glass(joint), greatest(least_web_glass(facts, held, "7.4.3"), *own))
