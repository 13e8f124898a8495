"""5.B: insulation, cookers and the ways out."""

from hullbook.core.rulebooks.gl2003.inputs import ID
from hullbook.core.rulebooks.gl2003.safety.terms import length, power
from hullbook.core.rulekit import Facts, Level, Measure, Outcome, at_least, each_of, when
from hullbook.core.systems.safety.checks import SafetyRules, narrowest_exit
from hullbook.core.systems.safety.living import Room
from hullbook.core.systems.safety.subjects import fire_protection, rooms

rules = SafetyRules()


def _insulation(facts: Facts, _: object) -> list[str]:
    if facts.design.craft.is_motor and power(facts) > 400:
        return ["incombustible"]
    return ["none", "hard-to-ignite", "incombustible"]


def _if_powerful(facts: Facts, _: object) -> list[bool] | None:
    return [True] if power(facts) > 400 else None


_motor_craft = when(fire_protection, lambda design: design.craft.is_motor)
rules.one_of("5.B.2.2", "Insulation of the engine space", fire_protection, "insulation", _insulation)
rules.one_of("5.B.2.3", "Fire divisions above 400 kW", _motor_craft, "b15_partitions", _if_powerful)
rules.one_of("5.B.3.1", "Vents shut from outside above 400 kW", fire_protection, "vents_close_outside", _if_powerful)


rules.flame_clearance(ID, "5.B.4.1", "cooker")
_liquid = each_of(
    "burners", lambda each: each.kind in ("cooker", None) and each.fuel in ("liquid", None) and not each.sealed
)
rules.bound("5.B.4.2", "Tray under a cooker on liquid fuel", _liquid, "tray_height_mm", low=1, slug="drip-tray")

living_rooms = rooms("cabin", "wheelhouse", "passenger")


def _is_bound(facts: Facts, room: Room) -> bool:
    """Two exits are demanded where they can be made."""
    return length(facts) >= 7.5 and not room.small


rules.bound(
    "5.B.5.1", "Escape routes", living_rooms, "exits", low=lambda facts, room: 2 if _is_bound(facts, room) else None
)
rules.bound(
    "5.B.5.2",
    "Emergency exit of a small craft or room",
    living_rooms,
    "exits",
    low=lambda facts, room: None if _is_bound(facts, room) else 2,
    slug="emergency-exit",
    level=Level.ADVICE,
)


@rules.add("5.B.5.3", "Clear size of the exits", Measure("exit-size", "mm"), living_rooms)
def exit_size(facts: Facts, room: Room) -> Outcome:
    """A round exit must hold the square."""
    return at_least(narrowest_exit(room, round_share=0.5**0.5), 400)
