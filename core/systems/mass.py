"""The boat's mass as built. A rule that reads it here runs again when the hull is weighed."""

from hullbook.core.design.table import Table
from hullbook.core.rulekit import (
    Craft,
    Design,
    Facts,
    Quantity,
    Trial,
    Unknown,
    given,
    greatest,
    highest_reading,
    lowest_reading,
    named,
    shared,
)


def _with_lightweight(design: Design) -> list[Craft]:
    return [design.craft] if design.craft.lightweight_kg or design.stability or design.loading_conditions else []


LIGHTWEIGHT = Trial("lightweight", "Lightweight, by scales or draught marks", "kg", (100, 150_000), _with_lightweight)


def design_lightweight(facts: Facts) -> Quantity:
    return given(facts.design.craft, "lightweight_kg", "G_d", "lightweight as designed")


@shared
def weighings(facts: Facts) -> tuple[Quantity, ...]:
    """The lowest and the highest, or none before the hull is weighed."""
    craft = facts.design.craft
    lowest = lowest_reading(facts, LIGHTWEIGHT, craft, "G_low")
    return () if isinstance(lowest, Unknown) else (lowest, highest_reading(facts, LIGHTWEIGHT, craft, "G_high"))


@shared
def overweight(facts: Facts) -> Quantity | None:
    """None unless the hull was weighed, and may be heavier than designed."""
    weighed, designed = weighings(facts), design_lightweight(facts)
    if not weighed or (not isinstance(designed, Unknown) and weighed[1] <= designed):
        return None
    return named("m_over", weighed[1] - designed, "kg", "mass above the design's")


@shared
def lightweight(facts: Facts) -> Quantity:
    """The greater of the design's and the hull's, in kg."""
    if not (weighed := weighings(facts)):
        return given(facts.design.craft, "lightweight_kg", "G", "lightweight")
    return named("G", greatest(design_lightweight(facts), weighed[1]), "kg", "lightweight, designed or built")


def with_overweight(facts: Facts, table: Table, key: str, symbol: str, meaning: str, hint: str = "") -> Quantity:
    """`key` is a mass in kg that includes the lightweight. A light hull earns no credit."""
    if (extra := overweight(facts)) is None:
        return given(table, key, symbol, meaning, hint=hint)
    designed = given(table, key, f"{symbol}_d", f"{meaning} as designed", hint=hint)
    return named(symbol, designed + extra, "kg", f"{meaning} as built")


@shared
def displacement(facts: Facts, symbol: str = "Δ") -> Quantity:
    """The design's load on the heavier of the two lightweights, in kg."""
    return with_overweight(facts, facts.design.craft, "displacement_kg", symbol, "displacement")
