"""Heights above the load waterline, less what a heavy hull sinks."""

from hullbook.core.design.table import Table
from hullbook.core.rulekit import Facts, Quantity, Trial, Unknown, given, greatest, lowest_reading, named, shared
from hullbook.core.systems.mass import overweight
from hullbook.core.systems.safety.subjects import freeboard, freeboard_of

FREEBOARD = Trial("freeboard", "Freeboard amidships, fully loaded", "mm", (100, 3000), freeboard)


def measured_sinkage(facts: Facts) -> Quantity | None:
    """None unless the freeboard was measured."""
    table = freeboard_of(facts.design)
    if isinstance(measured := lowest_reading(facts, FREEBOARD, table, "F_m"), Unknown):
        return None
    return given(table, "amidships_mm", "F_d", "freeboard as designed") - measured


def immersion(facts: Facts) -> Quantity:
    hint = "the hull floats deeper than designed"
    return given(freeboard_of(facts.design), "immersion_kg_cm", "w", "mass per cm", hint=hint, unit="kg/cm")


@shared
def sinkage(facts: Facts) -> Quantity | None:
    """From the hull's weight and from its measured freeboard, whichever says more. Trim is taken as designed."""
    found = [] if (measured := measured_sinkage(facts)) is None else [measured]
    if (extra := overweight(facts)) is not None:
        found.append(10 * extra / immersion(facts))
    return named("s", greatest(*found, 0), "mm", "sinkage as built") if found else None


def afloat(facts: Facts, table: Table, key: str, symbol: str, meaning: str) -> Quantity:
    """`key` is a height above the load waterline, in mm."""
    if (sunk := sinkage(facts)) is None:
        return given(table, key, symbol, meaning)
    return named(symbol, given(table, key, f"{symbol}_d", f"{meaning}, as designed") - sunk, "mm", meaning)


def sunk_angle(facts: Facts, angle: Quantity) -> Quantity:
    """The heel at which the deck edge is wet falls at most as fast as the freeboard does."""
    if (sunk := sinkage(facts)) is None:
        return angle
    F = given(freeboard_of(facts.design), "least_mm", "F_d", "least freeboard as designed")
    return named("φ_built", angle * (F - sunk) / F, "°", "that heel as built")


def freeboard_at(facts: Facts, place: str) -> Quantity:
    return afloat(facts, freeboard_of(facts.design), f"{place}_mm", f"F_{place}", f"freeboard, {place}")
