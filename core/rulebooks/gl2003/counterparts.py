"""Tables that hold one member to another: a bottom to the side, a keel to the bottom, a floor to the frames."""

from collections.abc import Callable, Iterable
from typing import TypeVar

from hullbook.core.rulebooks.gl2003 import readings
from hullbook.core.rulebooks.gl2003.loads import region
from hullbook.core.rulekit import Facts, Member, Quantity, named

M = TypeVar("M", bound=Member)


def heaviest(symbol: str, unit: str, members: Iterable[M], scantling: Callable[[M], Quantity]) -> Quantity:
    """The greatest table value among `members`, as one line of working that names the member."""
    values = {member.name: scantling(member) for member in members}
    value, name = max((each.value, name) for name, each in values.items())
    meaning = "table value of the member that this one must match"
    line = named(symbol, value, unit, meaning, source=f'the working of "{name}"', reading=readings.COUNTERPART)
    line.readings = line.readings.union(*(each.readings for each in values.values()))
    return line


def alongside(facts: Facts, member: Member, others: Iterable[M]) -> list[M]:
    return [other for other in others if region(facts, other) == region(facts, member)]
