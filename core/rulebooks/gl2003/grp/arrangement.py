"""The parts that Part B expects of a GRP hull, and its advice on arranging them."""

from hullbook.core.rulebooks.gl2003.scope import speed_ratio
from hullbook.core.rulebooks.gl2003.structure import Expected, a_panel, expect
from hullbook.core.rulebooks.gl2003.subjects import grp_stiffeners, has, shell_is
from hullbook.core.rulekit import (
    Craft,
    Design,
    Facts,
    JointKind,
    Level,
    MaterialKind,
    Measure,
    Missing,
    Outcome,
    OutOfScope,
    Panel,
    Rules,
    Stiffener,
    StiffenerKind as Kind,
    Zone,
    holds,
    where,
)

rules = Rules()


def _grp_hull(design: Design) -> list[Craft]:
    return [design.craft] if shell_is(design, MaterialKind.GRP) else []


expect(rules, Expected("1.B.6", "keel laminate", *a_panel(Zone.KEEL), _grp_hull))

_loose_deck_framing = where(grp_stiffeners(Kind.DECK_BEAM, Kind.DECK_GIRDER), lambda each: each.ends == "free")


@rules.add("1.B.8.2.3", "Deck framing is held at its ends", Measure("ends"), _loose_deck_framing)
def deck_framing_anchored(facts: Facts, stiffener: Stiffener) -> Outcome:
    raise OutOfScope("The deck tables are for anchored ends. A member with free ends needs direct calculation.")


def _bulkheads(design: Design) -> list[Panel]:
    """In a hull of another material, only those that are laminates."""
    found = [panel for panel in design.panels if panel.zone in (Zone.BULKHEAD, Zone.PARTIAL_BULKHEAD)]
    return [panel for panel in found if _grp_hull(design) or design.is_made_of(panel, MaterialKind.GRP)]


@rules.add("1.B.7.6.1", "Bonding angle is described", Measure("described"), _bulkheads, slug="bonding")
def bulkhead_bonded(facts: Facts, bulkhead: Panel) -> Outcome | None:
    if any(joint.kind is JointKind.BONDING_ANGLE and joint.member == bulkhead.name for joint in facts.design.joints):
        return None
    raise Missing(
        f'Nothing holds this bulkhead. Add a joint with kind = "bonding-angle" and member = "{bulkhead.name}".'
    )


@rules.add("1.B.7.1.2", "A fast craft is framed lengthwise", Measure("framing"), _grp_hull, level=Level.ADVICE)
def longitudinal_framing(facts: Facts, craft: Craft) -> Outcome | None:
    if speed_ratio(facts) < 3.6:
        return None
    has_them = has(facts.design, Kind.BOTTOM_LONGITUDINAL)
    reason = f"v/√L_WL is 3.6 or more, and the bottom has {'' if has_them else 'no '}longitudinals."
    return holds(has_them, reason, speed_ratio(facts))


def _sprayed_without_a_test(design: Design) -> list[Stiffener]:
    tested = {each.material for each in design.panels}
    return [
        each
        for each in design.stiffeners
        if design.materials[each.material].process == "spray-up" and each.material not in tested
    ]


@rules.add("1.B.2.3", "Sprayed stiffener has a procedure test", Measure("spray-scope"), _sprayed_without_a_test)
def sprayed_stiffener(facts: Facts, stiffener: Stiffener) -> Outcome:
    raise OutOfScope("The procedure test is checked only for a panel's laminate, and no panel is of this one.")
