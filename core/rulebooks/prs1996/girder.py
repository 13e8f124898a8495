"""The hull as a beam: what chapters 8 and 17 share."""

import math
from collections.abc import Callable

from hullbook.core.rulebooks.prs1996.inputs import ID, settings
from hullbook.core.rulebooks.prs1996.members import (
    panel_named,
)
from hullbook.core.rulebooks.prs1996.scope import is_restricted, waterline
from hullbook.core.rulekit import (
    Facts,
    Missing,
    Panel,
    Quantity,
    Unknown,
    apply,
    given,
    greatest,
    named,
    total,
)


def hull_modulus(facts: Facts, key: str, working_thickness: Callable[[Facts, Panel], Quantity]) -> Quantity:
    """In cm³, of the strips under `key`, at the edge furthest from the neutral axis."""
    place = f"{key} of [rules.{ID}]"
    if not (strips := getattr(settings(facts), key)):
        return Unknown(f"Add {key} to [rules.{ID}] in the design (the continuous plating, strip by strip).")
    edges = [edge for each in strips for edge in (each.from_m, each.to_m)]
    if min(edges) == max(edges):
        raise Missing(f"Every strip in {place} lies at one height. Add the rest of the section.")
    areas = []
    for each in strips:
        g = working_thickness(facts, panel_named(facts, each.panel, place))
        areas.append((each, named(f"A({each.panel})", 10 * each.girth_m * g, "cm2", "working area", source=place)))
    centre = total(*(A * (each.from_m + each.to_m) / 2 for each, A in areas)) / total(*(A for _, A in areas))
    axis = named("z_NA", centre, "m", "height of the neutral axis")
    inertia = total(
        *(A * ((each.to_m - each.from_m) ** 2 / 12 + ((each.from_m + each.to_m) / 2 - axis) ** 2) for each, A in areas)
    )
    fibre = greatest(max(edges) - axis, axis - min(edges))
    return named("W", 100 * named("I", inertia, "cm2·m2", "moment of inertia") / fibre, "cm3", "modulus of the hull")


def needed_amidships(facts: Facts, coefficient: float) -> Quantity:
    B_w = given(facts.design.craft, "waterline_beam_m", "B_w", "breadth at the waterline")
    C_b = given(settings(facts), "block_coefficient", "C_b", "block coefficient")
    required = coefficient * waterline(facts) ** 2 * B_w * (C_b + 0.7)
    if is_restricted(facts):
        required = required * named("c_r", 0.85, "", "reduction for a restricted area")
    return named("W_k", required, "cm3", "required modulus amidships")


def needed_at_mast(facts: Facts, coefficient: float) -> Quantity:
    own, hint = settings(facts), "from Part VII"
    J = given(own, "foretriangle_base_m", "J", "base of the foretriangle", hint=hint)
    V_fs = given(own, "forestay_breaking_kn", "V_fs", "breaking force of the forestay", hint=hint, unit="kN")
    angle = given(own, "forestay_angle_deg", "β_fs", "angle of the forestay to the mast")
    cosine = apply("cos", lambda degrees: math.cos(math.radians(degrees)), angle)
    return named("W_m", coefficient * J * V_fs * cosine, "cm3", "required modulus at the mast")
