"""The note to 1.B.7.5.1: drinking water for the voyage."""

from hullbook.core.rulebooks.gl2003.inputs import ID, settings
from hullbook.core.rulebooks.gl2003.scope import category
from hullbook.core.rulekit import (
    Craft,
    Facts,
    Level,
    Measure,
    Outcome,
    Quantity,
    Rules,
    at_least,
    book_key,
    craft_if,
    given,
    named,
    total,
)
from hullbook.core.systems.equipment.tanks import Tank

rules = Rules()
_voyaging = craft_if(lambda design: book_key(design, ID, "days_at_sea"))


def _stores(facts: Facts) -> list[Tank]:
    return [each for each in facts.design.tanks if each.contents == "water"]


def _held(tanks: list[Tank]) -> Quantity:
    volumes = [given(each, "volume_litres", f"V({each.name})", "volume", unit="l") for each in tanks]
    return named("V", total(*volumes) if volumes else 0, "l", "drinking water")


def _needed(facts: Facts, craft: Craft) -> Quantity:
    days = given(settings(facts), "days_at_sea", "t", "days at sea")
    return named("V_req", 1.5 * given(craft, "persons", "n", "persons on board") * days, "l", "water for the voyage")


@rules.add("1.B.7.5.1", "Drinking water for the voyage", Measure("drinking-water", "l"), _voyaging, level=Level.ADVICE)
def enough(facts: Facts, craft: Craft) -> Outcome:
    return at_least(_held(_stores(facts)), _needed(facts, craft))


@rules.add("1.B.7.5.1", "Drinking water is kept in tanks", Measure("water-storage"), _voyaging, level=Level.ADVICE)
def in_tanks(facts: Facts, craft: Craft) -> Outcome | None:
    """Category I has two tanks, and category II half of its water in one."""
    fixed = [each for each in _stores(facts) if not each.portable]
    if category(facts) == "I":
        return at_least(named("n_t", len(fixed), "", "fixed water tanks"), 2)
    if category(facts) == "II":
        return at_least(named("k", _held(fixed) / _needed(facts, craft), "", "share in fixed tanks"), 0.5)
    return None
