"""C25 3 and 4: the weight of the timber, and the panels that the chapter sizes."""

from typing import Annotated

from pydantic import Field

from hullbook.core.rulebooks.nbs1990.grp.simplified import plywood_bulkheads
from hullbook.core.rulebooks.nbs1990.loads import length
from hullbook.core.rulebooks.nbs1990.wood import readings
from hullbook.core.rulekit import (
    BookInputs,
    Facts,
    OutOfScope,
    Quantity,
    Zone,
    given,
    greatest,
    material_of,
    named,
)
from hullbook.core.timber import parts
from hullbook.core.timber.parts import Made, Pick, narrowed
from hullbook.core.timber.sizes import as_tested


class StiffenerInputs(BookInputs):
    rise_deg: Annotated[float, Field(ge=0, le=90)] | None = Field(
        None, description="β of C25 5.1: the deadrise at a wooden keel, or the planking's angle to the stem"
    )


def panels(*zones: Zone) -> Pick:
    """C18 5.4 has its own rule for a plywood bulkhead in a simplified GRP hull."""
    return narrowed(parts.panels(*zones), lambda design, panel: panel not in plywood_bulkheads(design))


def breadth(facts: Facts) -> Quantity:
    length(facts)  # raises for a boat outside the book
    return given(facts.design.craft, "beam_m", "B", "beam")


def f1(facts: Facts, part: Made, standard: float) -> Quantity:
    if not parts.is_wood(facts.design, part):
        raise OutOfScope("The book sizes this part in wood only, so it needs direct calculation.")
    v_r = named("v_r", standard, "kg/m3", "standard weight", clause="C25.3.1")
    ratio = v_r / as_tested(facts, material_of(facts, part), "density_kg_m3")
    return named("f1", greatest(ratio, 0.9), "", "factor for the timber's weight", clause="C25.4.1")


def for_light(facts: Facts, part: Made, standard: float) -> Quantity:
    return named("f_l", greatest(f1(facts, part, standard), 1), "", "factor for a light timber", reading=readings.LIGHT)
