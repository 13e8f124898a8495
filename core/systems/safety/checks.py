"""Forms of rule, and measures of parts, that the safety chapters of more than one book need."""

import json
from collections.abc import Callable, Collection
from typing import Annotated, Any

from pydantic import Field

from hullbook.core.rulekit import (
    BookInputs,
    Facts,
    Measure,
    Outcome,
    Quantity,
    Selector,
    at_least,
    each_of,
    given,
    holds,
    least,
    named,
    needed,
)
from hullbook.core.systems.limits import Limit, Limits, measure_of, stated
from hullbook.core.systems.machinery.services import Burner
from hullbook.core.systems.safety.closures import Window
from hullbook.core.systems.safety.living import Room
from hullbook.core.systems.safety.sizes import Clearance
from hullbook.core.systems.safety.subjects import undrained_bulwarks
from hullbook.core.systems.safety.waterline import afloat


class FlameInputs(BookInputs):
    clearance_mm: Clearance | None = Field(None, description="From an open flame to what burns, where it is tightest")
    required_clearance_mm: Annotated[float, Field(gt=0, le=10_000)] | None = Field(
        None, description="What the book's figure asks there"
    )


def _height(facts: Facts, part: Any, key: str) -> Quantity:
    return afloat(facts, part, key, "z", "height above the waterline")


class SafetyRules(Limits):
    def height(self, clause: str, title: str, each: Selector[Any], key: str, *, low: Limit) -> None:
        """`key` is a height above the load waterline, of which a heavy hull loses some."""
        self.bound(clause, title, each, key, low=low, value=_height)

    def one_of(
        self,
        clause: str,
        title: str,
        each: Selector[Any],
        key: str,
        allowed: Callable[[Facts, Any], Collection[object] | None],
    ) -> None:
        """`choice`, where the boat decides what is allowed. With None, anything is."""

        @self.add(clause, title, measure_of(key), each)
        def chosen(facts: Facts, part: Any) -> Outcome | None:
            if (options := allowed(facts, part)) is None:
                return None
            value = needed(getattr(part, key), part, key)
            wanted = " or ".join(map(json.dumps, options))
            return holds(value in options, f"The design gives {key} = {json.dumps(value)}; the book allows {wanted}.")

    def flame_clearance(self, book: str, clause: str, *kinds: str) -> None:
        """The books give it in a figure, which their texts have lost."""
        open_flames = each_of("burners", lambda each: not each.sealed and (not kinds or each.kind in (*kinds, None)))

        @self.add(clause, "Clearance round an open flame", Measure("flame-clearance", "mm"), open_flames)
        def clearance(facts: Facts, burner: Burner) -> Outcome:
            inputs, hint = facts.inputs(book, FlameInputs, burner), f"read it from the figure in {clause}"
            required = given(inputs, "required_clearance_mm", "d_req", "required clearance", hint=hint)
            return at_least(stated(inputs, "clearance_mm", "d"), required)

    def bulwarks_are_drained(self, clause: str) -> None:
        cure = 'A bulwark holds water on deck. Describe that deck in [[wells]], and take "wells" out of `without`.'
        self.unlisted(clause, "wells", undrained_bulwarks, cure)


def sides_of(window: Window) -> tuple[Quantity, Quantity]:
    return stated(window, "width_mm", "b"), stated(window, "height_mm", "h")


def narrowest_exit(room: Room, round_share: float = 1) -> Quantity:
    """The shortest clear side, in mm. `round_share` is how much of a round exit's diameter counts as one."""
    sides: list[Quantity | float] = []
    if room.exit_diameter_mm:
        sides.append(round_share * stated(room, "exit_diameter_mm", "d"))
    if room.exit_mm or not sides:
        sides += needed(room.exit_mm, room, "exit_mm", hint="or exit_diameter_mm")
    return named("a", least(*sides), "mm", "narrowest exit")
