"""What the topics of Sections 3 and 4 share."""

from hullbook.core.rulekit import (
    Craft,
    CraftType,
    Design,
    Facts,
    Outcome,
    Quantity,
    Reading,
    at_least,
    each_of,
    given,
    joined,
    named,
    shared,
)
from hullbook.core.systems.limits import stated, worst
from hullbook.core.systems.machinery.electrics import Electrics
from hullbook.core.systems.machinery.propulsion import Engine

ABOUT = Reading("about-a-figure", "3.G.3.4", "A figure that the book gives as approximate is met within 10 %.")


@shared
def length(facts: Facts) -> Quantity:
    """L of Section 1, also for a craft whose scantlings need direct calculation."""
    craft = facts.design.craft
    L_H = given(craft, "hull_length_m", "L_H", "hull length")
    L_WL = given(craft, "waterline_length_m", "L_WL", "waterline length")
    return named("L", (L_H + L_WL) / 2, "m", "scantling length", clause="1.A.1.5.1.3")


def motors_often(craft: Craft) -> bool:
    """The book's motor yachts and auxiliary yachts."""
    return craft.is_motor or craft.type is CraftType.MOTORSAILER


def installed(design: Design) -> list[Engine]:
    """Footnote 3: an outboard counts as installed, unless it is a sailing yacht's auxiliary."""
    return [each for each in design.engines if each.is_inboard or motors_often(design.craft)]


def shafted(design: Design) -> list[Engine]:
    """3.C.1 and 3.C.2.1: the output shaft of a drive leg is a propeller shaft too."""
    return [each for each in installed(design) if each.drive not in (None, "jet", "generator")]


def stands_tilting(facts: Facts, part: Engine | Electrics) -> Outcome:
    """3.A.3.2.1 and 4.A.3.2 give the same angles."""
    angles = {"heel_deg": 15, "roll_deg": 30, "pitch_deg": 20}
    return worst(*(at_least(stated(part, key, "φ"), angle) for key, angle in angles.items()))


_TABLES = ("engine_spaces", "shafts", "fuel_system", "bilge_pumps", "plumbing", "burners", "fire_fighting", "steering")
machinery = joined(installed, *map(each_of, (*_TABLES, "windlass")))
