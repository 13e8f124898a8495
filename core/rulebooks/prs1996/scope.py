"""1.1 and 1.2: the yachts that the book reaches, and their main dimensions."""

from hullbook.core.rulebooks.prs1996.inputs import settings
from hullbook.core.rulebooks.prs1996.members import has_ballast
from hullbook.core.rulekit import Facts, OutOfScope, Quantity, Reading, Unknown, given, greatest, named, shared, sqrt

AS_YACHT = Reading(
    "prs-as-motor-yacht", "1.1.1", "The book is written for yachts. A commercial boat is checked as a motor yacht."
)


@shared
def waterline(facts: Facts) -> Quantity:
    return given(facts.design.craft, "waterline_length_m", "L_w", "waterline length")


@shared
def beam(facts: Facts) -> Quantity:
    return given(facts.design.craft, "beam_m", "B", "breadth")


@shared
def depth(facts: Facts) -> Quantity:
    """H reaches down to the foot of any ballast keel, which the design's depth of hull does not."""
    if has_ballast(facts.design) or settings(facts).depth_with_keel_m:
        return given(settings(facts), "depth_with_keel_m", "H", "depth", hint="from the deck edge to the keel's foot")
    return given(facts.design.craft, "depth_m", "H", "depth")


@shared
def length(facts: Facts) -> Quantity:
    """Raises for a yacht that is too long for the book, so every scantling reads it."""
    craft = facts.design.craft
    if craft.overall_length_m:
        overall = given(craft, "overall_length_m", "L_c", "overall length")
    else:
        overall = given(craft, "hull_length_m", "L_c", "overall length, taken as the hull length")
    reading = AS_YACHT if craft.is_commercial else None
    L = named("L", (overall + waterline(facts)) / 2, "m", "classification length", clause="1.2.2", reading=reading)
    if not isinstance(L, Unknown) and L > 24:
        raise OutOfScope("The book ends at a classification length of 24 m.")
    return L


@shared
def speed(facts: Facts) -> Quantity | None:
    """2.2.1. None for a cruiser under sail, which the book keeps below the speed where dynamic load begins."""
    craft, root = facts.design.craft, sqrt(waterline(facts))
    ratio = 3.5 if craft.hulls > 1 else 3.1 if craft.racing and not craft.is_motor else None
    if ratio is None:
        return given(craft, "speed_kn", "v", "design speed") if craft.is_motor else None
    is_known = craft.is_motor or craft.speed_kn is not None
    designed = [given(craft, "speed_kn", "v_design", "design speed")] if is_known else []
    return named("v", greatest(ratio * root, *designed), "kn", "speed for the loads", clause="2.2.1")


def is_restricted(facts: Facts) -> bool:
    return settings(facts).navigation_area != "unrestricted"
