"""C2 3: a boat may be loaded down to its permitted freeboard, so the book's heights are taken from there."""

from typing import Any

from hullbook.core.rulebooks.nbs1990.inputs import settings
from hullbook.core.rulekit import Facts, Quantity, Reading, Selector, greatest, named, shared
from hullbook.core.systems.limits import Limit, stated
from hullbook.core.systems.safety.checks import SafetyRules
from hullbook.core.systems.safety.closures import Opening
from hullbook.core.systems.safety.subjects import freeboard_of
from hullbook.core.systems.safety.waterline import afloat, freeboard_at, wetting_heel

LOAD_WATERLINE = Reading(
    "load-waterline", "C2.3.3", "The load waterline lies at the permitted freeboard, if the boat floats above that."
)


@shared
def _room_to_load(facts: Facts) -> Quantity | None:
    """None if there is none, or if C2 3.3 is still waiting for either freeboard."""
    permitted, designed = settings(facts).freeboard_mm, freeboard_of(facts.design).amidships_mm
    if permitted is None or designed is None or permitted >= designed:
        return None
    room = freeboard_at(facts, "amidships") - stated(settings(facts), "freeboard_mm", "F_p", "permitted freeboard")
    return named("s_p", greatest(room, 0), "mm", "sinkage to the permitted freeboard", reading=LOAD_WATERLINE)


def above_mark(facts: Facts, table: Any, key: str, symbol: str, meaning: str) -> Quantity:
    """`afloat`, at the deepest that the boat may be loaded."""
    height = afloat(facts, table, key, symbol, meaning)
    if (room := _room_to_load(facts)) is None:
        return height
    return named(f"{symbol},p", height - room, "mm", f"{meaning}, at the permitted freeboard")


def loaded_wetting_heel(facts: Facts, opening: Opening, symbol: str = "φ") -> Quantity:
    return wetting_heel(facts, opening, symbol, _room_to_load(facts))


def loaded_freeboard(facts: Facts, place: str) -> Quantity:
    return above_mark(facts, freeboard_of(facts.design), f"{place}_mm", f"F_{place}", f"freeboard, {place}")


def _height(facts: Facts, part: Any, key: str) -> Quantity:
    return above_mark(facts, part, key, "z", "height above the waterline")


class MarkedRules(SafetyRules):
    def height(self, clause: str, title: str, each: Selector[Any], key: str, *, low: Limit) -> None:
        self.bound(clause, title, each, key, low=low, value=_height)
