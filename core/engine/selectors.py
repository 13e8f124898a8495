"""Picks a rule's subjects from a design. A selector sees the design and no evidence."""

from collections.abc import Callable, Iterable
from typing import Any, TypeVar

from hullbook.core.design.craft import Craft
from hullbook.core.design.model import Design
from hullbook.core.design.table import Part

T = TypeVar("T")
Pick = Callable[[Design], list[T]]
Condition = Callable[[Design], object]


def each_of(key: str, test: Callable[[Any], object] = lambda part: True) -> Pick[Any]:
    """The entries of a top-level table, or the table itself."""

    def select(design: Design) -> list[Any]:
        found = getattr(design, key) or ()
        return [each for each in (found if isinstance(found, tuple) else [found]) if test(each)]

    return select


def where(each: Callable[[Design], Iterable[T]], test: Callable[[T], object]) -> Pick[T]:
    return lambda design: [part for part in each(design) if test(part)]


def when(each: Callable[[Design], Iterable[T]], *conditions: Condition) -> Pick[T]:
    """Only on boats that meet every condition."""
    return lambda design: list(each(design)) if all(met(design) for met in conditions) else []


def craft_if(*conditions: Condition) -> Pick[Craft]:
    return when(lambda design: [design.craft], *conditions)


def joined(*selectors: Callable[[Design], Iterable[Any]]) -> Pick[Any]:
    return lambda design: [part for each in selectors for part in each(design)]


def book_key(owner: Design | Part, book: str, key: str) -> Any:
    """A book's own key as the file has it, or None."""
    return (owner.rules if isinstance(owner, Design) else owner.inputs).get(book, {}).get(key)
