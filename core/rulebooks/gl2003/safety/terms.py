"""What the safety and stability rules share: their design keys, L, the category and the readings."""

from typing import Annotated

from pydantic import Field

from hullbook.core.rulebooks.gl2003.inputs import ID
from hullbook.core.rulebooks.gl2003.scope import category
from hullbook.core.rulekit import (
    BookInputs,
    Design,
    Facts,
    Quantity,
    Reading,
    book_key,
    given,
    greatest,
    named,
    shared,
    total,
)

_Area = Annotated[float, Field(gt=0, le=10_000)]

SIDE_WINDOWS = Reading(
    "side-windows",
    "5.A.7.7",
    "Acrylic and laminated glass share a row of the table. A side window that is not recessed takes the hull's row.",
)
SKYLIGHT_COVERS = Reading("skylight-covers", "5.A.7.3", "A skylight over 0.2 m² needs a deadlight like any window.")
READINGS = [SIDE_WINDOWS, SKYLIGHT_COVERS]


class PortInputs(BookInputs):
    required_port_area_m2: Annotated[float, Field(gt=0, le=20)] | None = Field(
        None, description="On one side, by the formula of 5.A.9.2"
    )


class CockpitInputs(PortInputs):
    required_drain_cm2: _Area | None = Field(None, description="Both sides together, by the formula of 5.A.8.4")


def stated_category(design: Design) -> object:
    return book_key(design, ID, "category")


def offshore(facts: Facts) -> bool:
    return category(facts) in ("I", "II")


def stated_length(design: Design) -> float | None:
    hull, waterline = design.craft.hull_length_m, design.craft.waterline_length_m
    return round((hull + waterline) / 2, 9) if hull and waterline else None


@shared
def length(facts: Facts) -> Quantity:
    """L. Unlike the scantlings, Section 5 also reaches small, fast and multihull craft."""
    craft = facts.design.craft
    hull, waterline = (
        given(craft, "hull_length_m", "L_H", "hull length"),
        given(craft, "waterline_length_m", "L_WL", "waterline length"),
    )
    return named("L", (hull + waterline) / 2, "m", "scantling length", clause="1.A.1.5.1.3")


def beam(facts: Facts) -> Quantity:
    return given(facts.design.craft, "beam_m", "B", "beam")


def persons(facts: Facts, _: object = None) -> Quantity:
    return given(facts.design.craft, "persons", "n", "persons on board")


@shared
def rule_freeboard(facts: Facts) -> Quantity:
    """Tables H.2 and H.3, in m. In category V a decked craft may take an open one's."""
    is_decked = facts.design.craft.deck == "decked"
    slope = {"V": 0.15, "IV": 0.25 if is_decked else 0.20}.get(category(facts), 0.25)
    return named("F_b", 0.15 + slope * beam(facts), "m", "recommended freeboard", clause="H.B")


def power(facts: Facts) -> Quantity:
    """The greater of the craft's figure and the sum of its engines."""
    design = facts.design
    engines = [
        given(each, "power_kw", f"P_{n}", "power of an engine") for n, each in enumerate(design.propulsion_engines, 1)
    ]
    found = [total(*engines)] if engines else []
    if design.craft.engine_power_kw is not None or not engines:
        found.append(given(design.craft, "engine_power_kw", "P", "propulsion power"))
    return greatest(*found)
