"""Heights above the load waterline, and heels that wet an opening, less what a heavy hull sinks."""

from hullbook.core.design.table import Table
from hullbook.core.rulekit import Facts, Quantity, Trial, Unknown, given, greatest, least, lowest_reading, named, shared
from hullbook.core.systems.mass import design_lightweight, overweight, weighings
from hullbook.core.systems.safety.closures import Opening
from hullbook.core.systems.safety.subjects import freeboard, freeboard_of

_NEVER = 180  # the heel that a design gives for what stays dry
FREEBOARD = Trial("freeboard", "Freeboard amidships, fully loaded", "mm", (100, 3000), freeboard)


def measured_sinkage(facts: Facts) -> Quantity | None:
    """None unless the freeboard was measured."""
    table = freeboard_of(facts.design)
    if isinstance(measured := lowest_reading(facts, FREEBOARD, table, "F_m"), Unknown):
        return None
    return given(table, "amidships_mm", "F_d", "freeboard as designed") - measured


def immersion(facts: Facts) -> Quantity:
    hint = "the hull does not float as designed"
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


def submerged(facts: Facts, table: Table, key: str, symbol: str, meaning: str) -> Quantity:
    """`key` is a depth below the light waterline, in mm, of which a light hull loses some."""
    if not (weighed := weighings(facts)) or weighed[0] >= design_lightweight(facts):
        return given(table, key, symbol, meaning)
    lift = named("s_up", 10 * (design_lightweight(facts) - weighed[0]) / immersion(facts), "mm", "rise as built")
    return named(symbol, given(table, key, f"{symbol}_d", f"{meaning}, as designed") - lift, "mm", meaning)


def sunk_angle(
    facts: Facts, angle: Quantity, *heights: float | None, symbol: str = "φ_built", load: Quantity | None = None
) -> Quantity:
    """The heel that wets a point, which with upright sides falls at most as fast as the point's height does.

    That height is the least freeboard, or the lowest of `heights`, in mm. `load` sinks the boat so many mm further.
    """
    if isinstance(angle, Unknown) or angle >= _NEVER:
        return angle
    if not (depths := [each for each in (sinkage(facts), load) if each is not None]):
        return angle
    sunk = sum(depths[1:], depths[0])
    if not isinstance(sunk, Unknown) and sunk <= 0:
        return angle
    F = given(freeboard_of(facts.design), "least_mm", "F_low,d", "least freeboard as designed")
    z = least(F, *(each for each in heights if each is not None))
    return named(symbol, angle * greatest(z - sunk, 0) / greatest(z, sunk), "°", "that heel as built")


def wetting_heel(facts: Facts, opening: Opening, symbol: str = "φ", load: Quantity | None = None) -> Quantity:
    angle = given(opening, "immersion_deg", symbol, "heel at which it goes under", hint="180 if it never does")
    return sunk_angle(facts, angle, opening.above_waterline_mm, symbol=f"{symbol},built", load=load)


def freeboard_at(facts: Facts, place: str) -> Quantity:
    return afloat(facts, freeboard_of(facts.design), f"{place}_mm", f"F_{place}", f"freeboard, {place}")
