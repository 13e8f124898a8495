"""1.F.1 to 1.F.3: the reach of Part F, the material factor, the workboat factors and rounding."""

import math

from hullbook.core.rulebooks.gl2003.metal import readings
from hullbook.core.rulebooks.gl2003.metal.inputs import member_inputs
from hullbook.core.rulebooks.gl2003.scope import length
from hullbook.core.rulekit import (
    CraftType,
    Facts,
    Member,
    OutOfScope,
    Quantity,
    Reading,
    apply,
    given,
    named,
    shared,
    tensile_strength,
    yield_strength,
)


@shared
def metal_length(facts: Facts) -> Quantity:
    """L, for a craft that Part F reaches."""
    L = length(facts)
    if facts.design.craft.is_commercial and L > 15:
        raise OutOfScope(f"L = {L.value:g} m is over the 15 m of a metal workboat (1.F.1.1), so calculate directly.")
    return L


@shared
def material_factor(facts: Facts, member: Member) -> Quantity:
    """From the weakest of the design, the member's heats and the hull's coupons; for aluminium, as welded."""
    strengths = yield_strength(facts, member, "R_eH") + tensile_strength(facts, member, "R_m")
    return named("k", 635 / strengths, "", f"material factor of {member.name}", clause="1.F.3.3")


def in_service(facts: Facts, scantling: Quantity, factor: float, reading: Reading | None = None) -> Quantity:
    """Every size passes through here, so none is given for a craft outside Part F."""
    metal_length(facts)
    craft = facts.design.craft
    if not craft.is_commercial:
        return scantling
    add_on = named("f_c", factor, "", "add-on for a workboat", clause="1.F.2.4", reading=reading)
    if craft.type is CraftType.FISHING_BOAT:
        add_on.readings |= {readings.FISHING}
    return scantling * add_on


def _to_half(size: float) -> float:
    return max(math.ceil(round(2 * (size - 0.2), 9)) / 2, 0.5)


def rounded(symbol: str, size: Quantity, meaning: str) -> Quantity:
    exact = named(f"{symbol}'", size, "mm", f"{meaning}, before rounding")
    return named(symbol, apply("round", _to_half, exact), "mm", meaning, clause="1.F.2.7", reading=readings.ROUNDING)


def required_thickness(facts: Facts, thickness: Quantity, reading: Reading | None = None) -> Quantity:
    return rounded("t_req", in_service(facts, thickness, 1.2, reading), "required thickness")


def at_chine(facts: Facts, member: Member, scantling: Quantity) -> Quantity:
    """1.F.6.7 and 1.F.9.1.3."""
    inputs = member_inputs(facts, member)
    if not inputs.chine_as_support and inputs.k_w is None:
        return scantling
    return scantling * given(inputs, "k_w", "k_w", "factor for a chine as support", hint="read it from Fig. 1.31")
