"""1.B.4.5: from a table's section modulus to the check of a stiffener."""

from collections.abc import Callable

from hullbook.core.rulebooks.gl2003.factors import in_service, modulus_factor
from hullbook.core.rulebooks.gl2003.laminate import material_of
from hullbook.core.rulebooks.gl2003.scope import length, require_basic_laminate
from hullbook.core.rulebooks.gl2003.top_hat import plate_of, profile_modulus
from hullbook.core.rulekit import (
    SECTION_MODULUS,
    Facts,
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


def required_modulus(facts: Facts, stiffener: Stiffener, table_modulus: TableModulus, symbol: str) -> Quantity:
    """K_Z is the plating's (1.B.4.5) for a stiffener of the same material (1.B.4.6). Of two, the greater is taken."""
    length(facts)  # raises for a craft outside the book, even where the table has no L
    own, profile, plate = material_of(facts, stiffener), stiffener.profile, plate_of(facts, stiffener)
    require_basic_laminate(own, (*(profile.plies or ()), *(profile.crown_plies or ())) if profile else None)
    K_Z = modulus_factor(facts, own)
    if plate and plate.material != own.name:
        K_Z = greatest(K_Z, modulus_factor(facts, material_of(facts, plate)))
    required = in_service(facts, table_modulus(facts, stiffener), 1.44) * K_Z
    return named(symbol, required, CM3, "required section modulus", clause="1.B.4.5")


def fitted_modulus(facts: Facts, stiffener: Stiffener) -> Quantity:
    if stiffener.profile:
        return profile_modulus(facts, stiffener)
    return given(stiffener, "section_modulus_cm3", "W", "section modulus with plating", hint="or give its profile")


def spacing(stiffener: Stiffener) -> Quantity:
    return given(stiffener, "spacing_mm", "e", "spacing")


def span(stiffener: Stiffener) -> Quantity:
    return given(stiffener, "span_m", "l", "unsupported span")
