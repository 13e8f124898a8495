"""What the chapters on safety share: the types of boat, the rule freeboards and the levers."""

import math
from collections.abc import Callable

from hullbook.core.rulebooks.nbs1990.inputs import ID, settings
from hullbook.core.rulebooks.nbs1990.loads import overall_length
from hullbook.core.rulebooks.nbs1990.stability.mark import loaded_freeboard
from hullbook.core.rulekit import CraftType, Design, Facts, Missing, Quantity, book_key, greatest, named, shared
from hullbook.core.systems.limits import stated
from hullbook.core.systems.mass import displacement
from hullbook.core.systems.safety.closures import Opening
from hullbook.core.systems.safety.curves import Curve, curve
from hullbook.core.systems.safety.stability import LoadingCondition
from hullbook.core.systems.safety.subjects import rooms
from hullbook.core.systems.safety.waterline import wetting_heel


def is_fishing(design: Design) -> bool:
    return design.craft.type is CraftType.FISHING_BOAT


def carries_passengers(design: Design) -> bool:
    """A design that does not say is pending under C1 6.3."""
    return bool(book_key(design, ID, "passengers") or rooms("passenger")(design))


def is_over(metres: float) -> Callable[[Design], bool]:
    """Overall. So is a boat whose length is not given."""
    return lambda design: (design.craft.overall_length_m or design.craft.hull_length_m or math.inf) > metres


def passengers(facts: Facts) -> Quantity:
    return stated(settings(facts), "passengers", "n_p")


def persons(facts: Facts) -> Quantity:
    n = stated(facts.design.craft, "persons", "n", "persons on board")
    if (carried := settings(facts).passengers) and n <= carried:
        raise Missing(f"Raise persons in [craft]: it counts the crew as well as the {carried} passengers.")
    return n


def greatest_load(facts: Facts) -> Quantity:
    return stated(settings(facts), "total_load_kg", "P", "greatest load")


def breadth(facts: Facts) -> Quantity:
    return stated(facts.design.craft, "beam_m", "B")


@shared
def wave_height(facts: Facts) -> Quantity:
    """The height in C3 2.1 (a) and C4 4.2, in mm."""
    F = 3.2 * displacement(facts) / (overall_length(facts.design.craft) * breadth(facts))
    return named("F_Δ", F, "mm", "freeboard for the displacement", clause="C3.2.1")


def open_freeboard(facts: Facts) -> Quantity:
    return named("F", greatest(wave_height(facts), 500), "mm", "rule freeboard of an open boat", clause="C3.2.1")


def bow_height(facts: Facts) -> Quantity:
    return named("F_bow", 17 * overall_length(facts.design.craft) + 700, "mm", "least bow height", clause="C3.1.2")


def least_freeboard(design: Design) -> float:
    """Of a closed boat, in mm: C3 1.1, or C30 2 where a service space drains straight overboard."""
    direct = {"pumps-and-flaps": 350, "ports": 500}
    return max([200, *(direct.get(each.drainage, 0) for each in design.service_spaces)])


def amidships(facts: Facts) -> Quantity:
    """The lesser of what the boat has, and what its approval document lets it be loaded to."""
    return loaded_freeboard(facts, "amidships")


def _is_too_small_to_flood(facts: Facts, opening: Opening) -> bool:
    """C3 3.6."""
    is_small = (opening.diameter_mm or 20) < 20 and (opening.sill_mm or 0) > 380
    return is_small and opening.immersion_deg is not None and wetting_heel(facts, opening) > 30


def levers(facts: Facts, condition: LoadingCondition) -> Curve:
    return curve(facts, condition, _is_too_small_to_flood)
