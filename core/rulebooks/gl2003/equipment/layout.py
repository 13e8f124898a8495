"""1.A.2: the bulkheads that a large craft must have, and a smaller one should."""

from collections.abc import Callable
from functools import partial

from hullbook.core.rulebooks.gl2003.equipment import readings
from hullbook.core.rulekit import (
    Design,
    Facts,
    Level,
    Measure,
    Missing,
    Outcome,
    Rules,
    Selector,
    at_least,
    given,
    holds,
    named,
    needed,
)
from hullbook.core.systems.equipment.hull import Bulkheads

rules = Rules()


def is_large(design: Design) -> bool:
    craft = design.craft
    hull, waterline = craft.hull_length_m or 0, craft.waterline_length_m or 0
    return round((hull + waterline) / 2, 9) > (17 if craft.is_motor else 20)


def has_collision_bulkhead(design: Design) -> bool:
    return any(panel.collision_bulkhead for panel in design.panels)


def _layout(condition: Callable[[Design, Bulkheads], object]) -> Selector[Bulkheads]:
    return lambda design: [each for each in [design.bulkheads] if each and condition(design, each)]


def collision_fitted(facts: Facts, layout: Bulkheads) -> Outcome:
    if has_collision_bulkhead(facts.design):
        return holds(True, "The design has a collision bulkhead.")
    if layout.collision_to_deck is not None or layout.collision_opening:
        raise Missing("Mark the collision bulkhead's panel with collision_bulkhead = true.")
    return holds(False, "No panel has collision_bulkhead = true.")


def _is_so(key: str, what: str, facts: Facts, layout: Bulkheads) -> Outcome:
    is_so = needed(getattr(layout, key), layout, key)
    return holds(is_so, what.format("" if is_so else " not"))


_engine_room = partial(_is_so, "engine_room_enclosed", "The engine room is{} within tight, fire-retardant bulkheads.")
_large = _layout(lambda design, _: is_large(design))
_small = _layout(lambda design, _: not is_large(design))
_small_engined = _layout(lambda design, layout: not is_large(design) and layout.engine_room_enclosed is not None)
_with_collision = _layout(lambda design, _: has_collision_bulkhead(design))

_COLLISION, _ENGINE_ROOM = Measure("collision-bulkhead"), Measure("engine-room")
rules.add("1.A.2.1.1", "A large craft has a collision bulkhead", _COLLISION, _large)(collision_fitted)
rules.add("1.A.2.1.1", "A collision bulkhead is fitted", _COLLISION, _small, level=Level.ADVICE)(collision_fitted)
rules.add("1.A.2.1.1", "The collision bulkhead reaches the deck", Measure("collision-to-deck"), _with_collision)(
    partial(_is_so, "collision_to_deck", "It is{} carried up to the weather deck.")
)
rules.add("1.A.2.1.2.1", "A large craft's engine room is enclosed", _ENGINE_ROOM, _large)(_engine_room)
rules.add("1.A.2.1.2.1", "The engine room is enclosed", _ENGINE_ROOM, _small_engined, level=Level.ADVICE)(_engine_room)
rules.add(
    "1.A.2.1.2.3",
    "The stern tube is enclosed",
    Measure("stern-tube"),
    _layout(lambda _, layout: layout.stern_tube_enclosed is not None),
    level=Level.ADVICE,
)(partial(_is_so, "stern_tube_enclosed", "It is{} in a watertight compartment."))


@rules.add("1.A.2.2.2", "Openings in the collision bulkhead", Measure("collision-opening"), _with_collision)
def collision_opening(facts: Facts, layout: Bulkheads) -> Outcome:
    opening = needed(layout.collision_opening, layout, "collision_opening")
    manholes = named(
        "n_max", int(not is_large(facts.design)), "", "1 if manholes may be cut", reading=readings.SMALL_BOAT
    )
    allowed = ("none", "manhole") if manholes.value else ("none",)
    reason = f"Its largest opening: {opening}. Allowed: {', '.join(allowed)}."
    return holds(opening in allowed, reason, *([manholes] if opening == "manhole" else []))


@rules.add("1.A.2.2.3", "Clips on a watertight door", Measure("door-clips"), _layout(lambda _, it: it.door_clips))
def door_clips(facts: Facts, layout: Bulkheads) -> Outcome:
    return at_least(given(layout, "door_clips", "n", "number of clips"), 4)
