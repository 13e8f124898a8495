"""Annexes G and H: cabins, facilities, seats and freeboard."""

from hullbook.core.rulebooks.gl2003.safety.terms import offshore, persons, rule_freeboard
from hullbook.core.rulebooks.gl2003.scope import category
from hullbook.core.rulekit import (
    Craft,
    Facts,
    Level,
    Measure,
    Outcome,
    at_least,
    given,
    holds,
    needed,
    the_craft,
    total,
    when,
    where,
)
from hullbook.core.systems.safety.checks import SafetyRules
from hullbook.core.systems.safety.living import Accommodation, Room
from hullbook.core.systems.safety.stability import Freeboard
from hullbook.core.systems.safety.subjects import accommodation, declared, freeboard, rooms
from hullbook.core.systems.safety.waterline import freeboard_at

rules = SafetyRules()

ADVICE = Level.ADVICE
cabins = rooms("cabin")
_with_rooms = when(the_craft, declared("rooms"))
_with_cabins = when(the_craft, cabins)
_with_berths = where(cabins, lambda cabin: cabin.berths)


def _needs_cabin(facts: Facts) -> bool:
    return category(facts) in ("I", "II", "III")


@rules.add("G.A", "The boat has a cabin", Measure("cabins"), _with_rooms)
def cabin(facts: Facts, craft: Craft) -> Outcome | None:
    return at_least(len(list(cabins(facts.design))), 1) if _needs_cabin(facts) else None


def _for_each_person(key: str) -> None:
    @rules.add("G.B", f"Cabin {key} for all on board", Measure(f"cabin-{key}"), _with_cabins, level=ADVICE)
    def places(facts: Facts, craft: Craft) -> Outcome | None:
        found = [given(each, key, f"n_{number}", key) for number, each in enumerate(cabins(facts.design), 1)]
        return at_least(total(*found), persons(facts)) if _needs_cabin(facts) else None


def _berth_size(side: int, name: str, limit: float) -> None:
    @rules.add("G.B", f"Berth {name}", Measure(f"berth-{name}", "mm"), _with_berths, level=ADVICE)
    def size(facts: Facts, cabin: Room) -> Outcome | None:
        return at_least(needed(cabin.berth_mm, cabin, "berth_mm")[side], limit) if _needs_cabin(facts) else None


def _headroom(facts: Facts, cabin: Room) -> float | None:
    return {"I": 1.7, "II": 1.5, "III": 1.5}.get(category(facts))


_for_each_person("berths")
_for_each_person("seats")
_berth_size(0, "length", 1900)
_berth_size(1, "width", 500)
rules.bound("G.B", "Headroom in the cabin", cabins, "headroom_m", low=_headroom, level=ADVICE)


@rules.add("G.C", "Toilet", Measure("toilets"), accommodation)
def toilet(facts: Facts, table: Accommodation) -> Outcome | None:
    if not _needs_cabin(facts):
        return None
    if table.toilet_bucket and not offshore(facts):
        return holds(True, "In category III a fixed container will do.")
    return at_least(given(table, "toilets", "n", "fixed toilets"), 1)


def _galleys(facts: Facts, _: object) -> list[str] | None:
    return ["with-sink"] if offshore(facts) else ["with-sink", "with-tub"] if _needs_cabin(facts) else None


rules.one_of("G.C", "Galley", accommodation, "galley", _galleys)
rules.bound("H.A", "Seats for all on board", accommodation, "seats", low=persons, level=ADVICE)
rules.bound("H.A", "Width of a seat", accommodation, "seat_width_mm", low=500, level=ADVICE)
rules.bound("H.A", "Depth of a seat with its legroom", accommodation, "seat_depth_mm", low=750, level=ADVICE)


@rules.add("H.B", "Least freeboard", Measure("freeboard", "mm"), freeboard, level=ADVICE)
def least_freeboard(facts: Facts, table: Freeboard) -> Outcome:
    return at_least(freeboard_at(facts, "least"), 1000 * rule_freeboard(facts))
