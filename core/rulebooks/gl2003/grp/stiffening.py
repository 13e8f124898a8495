"""1.B.4.5: from a table's section modulus to the check of a stiffener."""

from collections.abc import Callable

from hullbook.core.rulebooks.gl2003.grp.factors import in_service, modulus_factor
from hullbook.core.rulebooks.gl2003.grp.top_hat import plate_of, profile_modulus
from hullbook.core.rulebooks.gl2003.scope import length
from hullbook.core.rulebooks.gl2003.subjects import is_solid_glass, plating_of
from hullbook.core.rulekit import (
    SECTION_MODULUS,
    Facts,
    Material,
    Outcome,
    Quantity,
    Rules,
    Selector,
    Stiffener,
    at_least,
    given,
    greatest,
    named,
)

CM3 = SECTION_MODULUS.unit

TableModulus = Callable[[Facts, Stiffener], Quantity]
"""The section modulus that a table asks of a stiffener in the basic laminate."""


def stiffening(
    rules: Rules, clause: str, title: str, each: Selector[Stiffener], *, prefix: str = ""
) -> Callable[[TableModulus], TableModulus]:
    """Registers the check for the decorated table modulus."""

    def register(table_modulus: TableModulus) -> TableModulus:
        @rules.add(clause, f"{title} section modulus", SECTION_MODULUS, each, slug=f"{prefix}section-modulus")
        def section_modulus(facts: Facts, stiffener: Stiffener) -> Outcome:
            required = required_modulus(facts, stiffener, table_modulus, "W_req")
            return at_least(fitted_modulus(facts, stiffener), required)

        return table_modulus

    return register


def with_plating(facts: Facts, stiffener: Stiffener) -> list[Material]:
    """The stiffener's laminate, then any other that its plating is, or may be, made of."""
    plate = plate_of(facts, stiffener)
    design = facts.design
    plates = [plate] if plate else [each for each in plating_of(design, stiffener) if is_solid_glass(design, each)]
    names = dict.fromkeys([stiffener.material, *(each.material for each in plates)])
    return [facts.design.materials[name] for name in names]


def required_modulus(facts: Facts, stiffener: Stiffener, table_modulus: TableModulus, symbol: str) -> Quantity:
    """K_Z is the plating's (1.B.4.5) for a stiffener of the same material (1.B.4.6). Otherwise the greatest counts."""
    length(facts)  # raises for a craft outside the book, even where the table has no L
    materials = with_plating(facts, stiffener)
    K_Z = greatest(*(modulus_factor(facts, each) for each in materials))
    if len(materials) > 1:
        meaning = f"factor of the weakest among {', '.join(each.name for each in materials)}"
        note = "" if stiffener.panel else "The stiffener names no panel, so all the plating of its zone counts."
        K_Z = named("K_Z,max", K_Z, "", meaning, clause="1.B.4.6", note=note)
    required = in_service(facts, table_modulus(facts, stiffener), 1.44) * K_Z
    return named(symbol, required, CM3, "required section modulus", clause="1.B.4.5")


def fitted_modulus(facts: Facts, stiffener: Stiffener) -> Quantity:
    if stiffener.profile:
        return profile_modulus(facts, stiffener)
    return given(stiffener, "section_modulus_cm3", "W", "section modulus with plating", hint="or give its profile")
