"""Registers a book's rules for wood: a size against a limit, and the parts that a hull must describe."""

from collections.abc import Callable, Sequence
from dataclasses import replace
from typing import Any, NamedTuple

from hullbook.core.rulekit import (
    Craft,
    Design,
    Facts,
    Level,
    Material,
    Measure,
    Missing,
    Outcome,
    Quantity,
    Reading,
    Selector,
    StiffenerKind,
    craft_if,
    named,
)
from hullbook.core.supervision.common import quoted
from hullbook.core.systems.limits import Limit, Limits, measure_of
from hullbook.core.timber.parts import Pick, fastenings, framing, has_cabin, held, marked, timbers
from hullbook.core.timber.sizes import size_of

Test = Callable[[Design], object]


class Wanted(NamedTuple):
    """`cure` completes "Add ...". `found` picks whatever would do."""

    cure: str
    found: Test
    when: Callable[[Facts], object] = lambda facts: True

    def if_(self, *tests: Test) -> "Wanted":
        return self._replace(when=lambda facts: all(test(facts.design) for test in tests) and self.when(facts))


def a_stiffener(kind: StiffenerKind) -> Wanted:
    return Wanted(f'a stiffener of kind "{kind}"', lambda design: any(each.kind is kind for each in design.stiffeners))


def at_the_mast(kind: StiffenerKind) -> Wanted:
    return Wanted(f'a "{kind}" with reinforced = "at-mast"', marked(framing(kind), "reinforced", "at-mast"))


AT_OPENINGS = Wanted(
    'a "deck-beam" with reinforced = "at-opening", for the ends of the cabin',
    marked(framing(StiffenerKind.DECK_BEAM), "reinforced", "at-opening"),
).if_(has_cabin, framing(StiffenerKind.DECK_BEAM))


def a_timber(kind: str) -> Wanted:
    return Wanted(f'[[timbers]] of kind "{kind}"', timbers(kind))


def a_fastening(joins: str) -> Wanted:
    return Wanted(f'[[fastenings]] with joins = "{joins}"', fastenings(joins))


def for_each(wanted: Wanted, parts: Pick, each: Pick, what: str) -> Wanted:
    """Every member that `each` picks is named by one of `parts`."""

    def all_named(design: Design) -> bool:
        names = [held(design, part) for part in parts(design)]
        return all(member in names for member in each(design))

    return Wanted(f"{wanted.cure} for each {what}, named in member", all_named)


def fastening_in(joins: str, each: Pick, what: str) -> Wanted:
    return for_each(a_fastening(joins), fastenings(joins), each, what)


class WoodRules(Limits):
    """The rules hold for the designs that `applies` accepts."""

    def __init__(self, applies: Test = lambda design: True) -> None:
        super().__init__()
        self._applies = applies

    def __iter__(self) -> Any:
        def limited(each: Any) -> Selector[Any]:
            return lambda design: each(design) if self._applies(design) else ()

        return (replace(rule, each=limited(rule.each)) for rule in self._rules)

    def size(
        self,
        clause: str,
        title: str,
        each: Pick,
        key: str,
        low: Limit | None = None,
        high: Limit | None = None,
        *,
        advice: bool = False,
        reading: Reading | None = None,
        slug: str = "",
    ) -> None:
        """Holds what `size_of` gives for `key` between the limits."""
        unit = measure_of(key).unit

        def shown(limit: Limit | None, symbol: str, meaning: str) -> Limit | None:
            def find(facts: Facts, part: Any) -> Quantity | None:
                found = limit(facts, part) if callable(limit) else limit
                return None if found is None else named(symbol, found, unit, meaning, reading=reading)

            return None if limit is None else find

        low, high = shown(low, "x_min", "least allowed"), shown(high, "x_max", "most allowed")
        level = Level.ADVICE if advice else Level.REQUIREMENT
        self.bound(clause, title, each, key, low=low, high=high, level=level, slug=slug, value=size_of)

    def asks_for(self, clause: str, what: str, applies: Test, wanted: Sequence[Wanted]) -> None:
        """There is a check only while a part is left out; once described, the part has checks of its own."""
        title, slug = f"The {what} are described", what.replace(" ", "-")

        @self.add(clause, title, Measure("described"), craft_if(applies), slug=slug)
        def all_there(facts: Facts, craft: Craft) -> Outcome | None:
            if absent := [each.cure for each in wanted if not each.found(facts.design) and each.when(facts)]:
                raise Missing(*(f"Add {cure}." for cure in absent))
            return None

    def asks_for_coupons(self, clause: str, title: str, each: Pick, tested: str) -> None:
        """For a value that the scantlings take from the design until each hull's own coupons are in."""

        @self.add(clause, title, Measure(f"{tested}-tested"), each, kind="measured", hulls_only=True)
        def is_tested(facts: Facts, material: Material) -> Outcome | None:
            if facts.lowest_mean(material.name, tested, "x") is None:
                raise untested(facts, material, tested)
            return None


def untested(facts: Facts, material: Material, tested: str) -> Missing:
    hull, name = quoted(facts.records.hull or "HULL"), quoted(material.name)
    return Missing(
        f"Not tested yet. Run: hullbook log coupon {hull} --material {name} --property {tested} --values ..."
    )
