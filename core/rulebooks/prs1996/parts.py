"""A design that leaves out a part which the book sizes stays pending."""

from collections.abc import Callable, Sequence
from typing import NamedTuple

from hullbook.core.rulekit import Craft, Design, Facts, Measure, Missing, Outcome, Rules, craft_if, holds

Test = Callable[[Design], object]


class Part(NamedTuple):
    """`cure` completes the sentence "Add ...". `found` picks whatever would do."""

    cure: str
    found: Test
    is_needed: Test = lambda design: True


def described(clause: str, slug: str, title: str, applies: Test, parts: Sequence[Part]) -> Rules:
    rules = Rules()

    @rules.add(clause, title, Measure("described"), craft_if(applies), slug=slug)
    def all_there(facts: Facts, craft: Craft) -> Outcome:
        design = facts.design
        if absent := [each.cure for each in parts if each.is_needed(design) and not each.found(design)]:
            raise Missing(*(f"Add {cure}." for cure in absent))
        return holds(True, "None of these parts is left out.")

    return rules
