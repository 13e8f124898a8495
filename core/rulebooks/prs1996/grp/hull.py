"""Chapter 8: the general strength of a laminated hull."""

import math

from hullbook.core.rulebooks.prs1996.grp.laminate import STIFFNESS, working_value
from hullbook.core.rulebooks.prs1996.grp.skins import skin_thickness, skins_of
from hullbook.core.rulebooks.prs1996.inputs import ID, settings
from hullbook.core.rulebooks.prs1996.members import (
    GRP,
    craft_if,
    given_that,
    has_sails,
    material_of,
    panel_named,
    panels,
    shell,
)
from hullbook.core.rulebooks.prs1996.scope import is_restricted, length, waterline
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
    Unknown,
    Zone,
    apply,
    at_least,
    given,
    greatest,
    named,
    total,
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


def _hull_modulus(facts: Facts, key: str) -> Quantity:
    """In cm³, of the strips under `key`, at the edge furthest from the neutral axis."""
    place = f"{key} of [rules.{ID}]"
    if not (strips := getattr(settings(facts), key)):
        return Unknown(f"Add {key} to [rules.{ID}] in the design (the continuous plating, strip by strip).")
    edges = [edge for each in strips for edge in (each.from_m, each.to_m)]
    if min(edges) == max(edges):
        raise Missing(f"Every strip in {place} lies at one height. Add the rest of the section.")
    areas = []
    for each in strips:
        g = _working_thickness(facts, panel_named(facts, each.panel, place))
        areas.append((each, named(f"A({each.panel})", 10 * each.girth_m * g, "cm2", "working area", source=place)))
    centre = total(*(A * (each.from_m + each.to_m) / 2 for each, A in areas)) / total(*(A for _, A in areas))
    axis = named("z_NA", centre, "m", "height of the neutral axis")
    inertia = total(
        *(A * ((each.to_m - each.from_m) ** 2 / 12 + ((each.from_m + each.to_m) / 2 - axis) ** 2) for each, A in areas)
    )
    fibre = greatest(max(edges) - axis, axis - min(edges))
    return named("W", 100 * named("I", inertia, "cm2·m2", "moment of inertia") / fibre, "cm3", "modulus of the hull")


def _needed_amidships(facts: Facts) -> Quantity:
    B_w = given(facts.design.craft, "waterline_beam_m", "B_w", "breadth at the waterline")
    C_b = given(settings(facts), "block_coefficient", "C_b", "block coefficient")
    required = 55 * waterline(facts) ** 2 * B_w * (C_b + 0.7)
    if is_restricted(facts):
        required = required * named("c_r", 0.85, "", "reduction for a restricted area")
    return named("W_k", required, "cm3", "required modulus amidships")


def _needed_at_mast(facts: Facts) -> Quantity:
    own, hint = settings(facts), "from Part VII"
    J = given(own, "foretriangle_base_m", "J", "base of the foretriangle", hint=hint)
    V_fs = given(own, "forestay_breaking_kn", "V_fs", "breaking force of the forestay", hint=hint, unit="kN")
    angle = given(own, "forestay_angle_deg", "β_fs", "angle of the forestay to the mast")
    cosine = apply("cos", lambda degrees: math.cos(math.radians(degrees)), angle)
    return named("W_m", 45 * J * V_fs * cosine, "cm3", "required modulus at the mast")


@rules.add(
    "8.1.3",
    "General strength of a multihull",
    Measure("multihull"),
    given_that(lambda design: design.craft.hulls > 1, _hulls),
)
def multihull(facts: Facts, craft: Craft) -> Outcome:
    raise OutOfScope("PRS considers the general strength of a multihull case by case.")


@rules.add("8.2.1", "Hull modulus amidships", _MODULUS, _hulls)
def amidships(facts: Facts, craft: Craft) -> Outcome | None:
    if not _is_checked(facts):
        return None
    return at_least(_hull_modulus(facts, "midship_section"), _needed_amidships(facts))


@rules.add("8.2.2", "Hull modulus at the mast", _MODULUS, given_that(has_sails, _hulls), slug="mast-modulus")
def at_the_mast(facts: Facts, craft: Craft) -> Outcome | None:
    if not _is_checked(facts):
        return None
    return at_least(_hull_modulus(facts, "mast_section"), _needed_at_mast(facts))
