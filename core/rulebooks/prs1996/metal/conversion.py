"""10.1.2 and 10.3: from the book's mild steel to the metal of a member as built."""

from hullbook.core.rulekit import (
    Facts,
    MaterialKind,
    Member,
    Quantity,
    given,
    least,
    material_of,
    named,
    shared,
    tensile_strength,
    yield_strength,
)


@shared
def strength_ratio(facts: Facts, member: Member) -> Quantity:
    """The book's R_m + R_e over the member's, which for aluminium are those of the welded state."""
    R_m, R_e = tensile_strength(facts, member, "R_m"), yield_strength(facts, member, "R_e")
    return named("k_R", 635 / (least(R_m, 600) + R_e), "", "strength of rule steel over this metal's", clause="10.3.2")


@shared
def youngs_modulus(facts: Facts, member: Member) -> Quantity:
    material = material_of(facts, member)
    if material.kind is MaterialKind.STEEL and material.modulus_mpa is None:
        designed = named("E", 210_000, "MPa", "Young's modulus of steel", clause="10.3.1")
    else:
        designed = given(material, "modulus_mpa", "E", "Young's modulus")
    return least(designed, *filter(None, [facts.lowest_mean(material.name, "tensile-modulus", "E_test")]))


def coated(facts: Facts, member: Member, required: Quantity) -> Quantity:
    """A plate's thickness or a stiffener's modulus, less the allowance for a zinc-sprayed hull."""
    if not material_of(facts, member).zinc_sprayed:
        return required
    return required * named("c_z", 0.9, "", "reduction for zinc spraying", clause="10.1.2")
