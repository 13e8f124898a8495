"""Chapter 8: the general strength of a laminated hull."""

from hullbook.core.rulebooks.prs1996.girder import hull_modulus, needed_amidships, needed_at_mast
from hullbook.core.rulebooks.prs1996.grp.laminate import STIFFNESS, working_value
from hullbook.core.rulebooks.prs1996.grp.skins import skin_thickness, skins_of
from hullbook.core.rulebooks.prs1996.members import GRP, has_sails, panels, shell
from hullbook.core.rulebooks.prs1996.scope import length
from hullbook.core.rulekit import (
    Craft,
    Facts,
    Measure,
    Missing,
    Outcome,
    OutOfScope,
    Panel,
    Quantity,
    Rules,
    Zone,
    at_least,
    craft_if,
    material_of,
    named,
    total,
    when,
)

rules = Rules()
_hulls = craft_if(shell(GRP))
_MODULUS = Measure("hull-modulus", "cm3")


def _is_checked(facts: Facts) -> bool:
    """8.1.1. One sandwich panel in the bottom, sides or deck makes it a sandwich yacht."""
    is_sandwich = any(each.core for each in panels(GRP, Zone.BOTTOM, Zone.SIDE, Zone.DECK)(facts.design))
    return facts.design.craft.hulls == 1 and length(facts) > (10 if is_sandwich else 20)


def _working_thickness(facts: Facts, panel: Panel) -> Quantity:
    if material_of(facts, panel).kind not in GRP:
        raise Missing(f'Only laminate counts in the section of a GRP hull. Take out the strip of "{panel.name}".')
    k = named(f"k({panel.name})", working_value(facts, panel, STIFFNESS) / 7300, "", "stiffness", clause="8.2.3")
    return k * total(*(skin_thickness(facts, panel, inner) for inner in skins_of(panel)))


@rules.add(
    "8.1.3",
    "General strength of a multihull",
    Measure("multihull"),
    when(_hulls, lambda design: design.craft.hulls > 1),
)
def multihull(facts: Facts, craft: Craft) -> Outcome:
    raise OutOfScope("PRS considers the general strength of a multihull case by case.")


@rules.add("8.2.1", "Hull modulus amidships", _MODULUS, _hulls)
def amidships(facts: Facts, craft: Craft) -> Outcome | None:
    if not _is_checked(facts):
        return None
    return at_least(hull_modulus(facts, "midship_section", _working_thickness), needed_amidships(facts, 55))


@rules.add("8.2.2", "Hull modulus at the mast", _MODULUS, when(_hulls, has_sails), slug="mast-modulus")
def at_the_mast(facts: Facts, craft: Craft) -> Outcome | None:
    if not _is_checked(facts):
        return None
    return at_least(hull_modulus(facts, "mast_section", _working_thickness), needed_at_mast(facts, 45))
