"""C12, C13 5, C13 6 and C17 1: toilets, air, water, hot pipes and the ways out."""

from hullbook.core.rulebooks.nbs1990.stability.terms import (
    is_over,
)
from hullbook.core.rulekit import (
    Design,
    Facts,
    Measure,
    Quantity,
    Trial,
    at_least,
    craft_if,
    each_of,
    greatest,
    joined,
    named,
    when,
    where,
)
from hullbook.core.systems.limits import stated
from hullbook.core.systems.safety.checks import SafetyRules, narrowest_exit
from hullbook.core.systems.safety.living import Room
from hullbook.core.systems.safety.subjects import accommodation, has_engine_space, is_decked, rooms

rules = SafetyRules()


def needs_toilet(design: Design) -> bool:
    return is_decked(design) and is_over(8)(design)


def _duct_area(facts: Facts, room: Room) -> Quantity:
    places = greatest(stated(room, "seats", "n_s"), stated(room, "berths", "n_b"))
    return named("a_req", 7.5 * places, "cm2", "required area of the ducts")


_aired = where(rooms("cabin", "wheelhouse", "passenger"), lambda room: not (room.fan or room.open_air))
water_tanks = each_of("tanks", lambda tank: tank.contents == "water" and not tank.portable)
rules.bound("C12.1.1", "Toilet on a closed boat over 8 m", when(accommodation, needs_toilet), "toilets", low=1)
rules.bound("C12.2.4", "Ducts for natural ventilation", _aired, "vent_area_cm2", low=_duct_area)
rules.unlisted(
    "C12.3.2",
    "water tanks",
    when(
        joined(
            each_of("plumbing", lambda plumbing: plumbing.water_filling in ("open", "fixed")),
            each_of("panels", lambda panel: panel.tank_contents == "water"),
        ),
        lambda design: not water_tanks(design),
    ),
    "Add the fresh water tank to [[tanks]].",
)
rules.bound("C12.3.2", "Hatch of a fresh water tank", water_tanks, "hatch_diameter_mm", low=150, slug="water-hatch")

EXHAUST = Trial(
    "exhaust-in-reach", "Hottest part of the exhaust that is easy to touch", "°C", (10, 400), craft_if(has_engine_space)
)
rules.trial("C13.5.1", "Exhaust pipes within reach", EXHAUST, 80, upper=True)
rules.bound("C13.6.1", "Exits from a room", rooms(), "exits", low=lambda facts, room: 1 if room.small else 2)
rules.add("C13.6.3", "Clear size of the exits", Measure("exit-size", "mm"), rooms())(
    lambda facts, room: at_least(narrowest_exit(room), 450)
)
rules.bound("C17.1.2", "Headroom in the wheelhouse", rooms("wheelhouse"), "headroom_m", low=1.98)
