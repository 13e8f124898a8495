"""14.2: the rule timber, and the conversion to any other."""

from typing import Annotated

from pydantic import Field

from hullbook.core.rulebooks.prs1996.loads import bounds_a_tank
from hullbook.core.rulebooks.prs1996.metal import conversion
from hullbook.core.rulebooks.prs1996.scope import length
from hullbook.core.rulekit import (
    BookInputs,
    Design,
    Facts,
    OutOfScope,
    Panel,
    Quantity,
    Stiffener,
    greatest,
    material_of,
    named,
)
from hullbook.core.timber import parts
from hullbook.core.timber.parts import Made
from hullbook.core.timber.sizes import as_tested

_Share = Annotated[float, Field(ge=0.4, le=0.6)]


class PanelInputs(BookInputs):
    ks: _Share | None = Field(
        None, description="Plywood: share of the veneers whose grain runs along the hull (17.2.3)"
    )


class StiffenerInputs(BookInputs):
    ke: Annotated[float, Field(ge=0.25, le=0.6)] | None = Field(
        None, description="k_E of 1.4.4, for the plywood or veneers glued to it. If left out, no plating counts"
    )
    one_of_two: bool = Field(False, description="A wooden bilge stringer that has a twin on the same side")


def is_dry(design: Design, member: Panel | Stiffener) -> bool:
    """The tables for wood have no row for a tank."""
    return not bounds_a_tank(member)


def strength_ratio(facts: Facts, part: Made) -> Quantity:
    """Steel takes the conversion of 10.3.2, but no credit from it."""
    length(facts)  # raises for a yacht outside the book
    if isinstance(part, Stiffener) and parts.is_steel(facts.design, part):
        return greatest(conversion.strength_ratio(facts, part), 1)
    if not parts.is_wood(facts.design, part):
        raise OutOfScope("The book sizes this part in wood only, so it needs direct calculation.")
    R_g = as_tested(facts, material_of(facts, part), "flexural_mpa")
    return named("k_R", 82 / R_g, "", "strength of the rule timber over this one's", clause="14.2.4")


def stiffness(facts: Facts, part: Made) -> Quantity:
    E_g = as_tested(facts, material_of(facts, part), "modulus_mpa")
    return named(f"k_E({part.name})", E_g / 9500, "", "stiffness over that of the rule timber", clause="14.2.4")
