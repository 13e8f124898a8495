"""A rule: a function of facts, with its clause and the subjects that it applies to."""

from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass
from typing import Any, Literal, NamedTuple, Protocol, TypeVar

from hullbook.core.design.craft import Craft
from hullbook.core.design.model import Design
from hullbook.core.engine.facts import Facts
from hullbook.core.engine.outcome import Outcome
from hullbook.core.engine.verdict import Level
from hullbook.core.log.facts import Kind
from hullbook.core.log.roles import Role


class HasName(Protocol):
    @property
    def name(self) -> str: ...


S = TypeVar("S", bound=HasName)
Selector = Callable[[Design], Iterable[S]]
RuleFunction = Callable[[Facts, S], Outcome | None]
"""Returns None when there is nothing to check, as for coupons that nobody has to test."""


class Measure(NamedTuple):
    """What a check holds against a limit."""

    quantity: str
    unit: str = ""


GLASS_WEIGHT = Measure("glass-weight", "g/m2")
THICKNESS = Measure("thickness", "mm")
SECTION_MODULUS = Measure("section-modulus", "cm3")
SECTION_AREA = Measure("section-area", "cm2")


class WantedTable(NamedTuple):
    """An optional table of the design, which a rule asks for under any scope of supervision, or only if `extended`."""

    key: str
    extended: bool
    or_none: bool


@dataclass(frozen=True, eq=False)
class Rule:
    """`each` picks subjects from the design, or is a kind of fact: then each such fact has a check, given its key.

    A rule about `supervision` applies to hulls alone, not to a bare design. `role` says who can settle it.
    One with `unless` passes over a subject for which its book requires any of those quantities.
    One that `doubts` is pending because of what the records say, so the yard cannot lift that unseen either.
    """

    clause: str
    title: str
    measure: Measure
    each: Selector[Any] | Kind[Any]
    function: RuleFunction[Any]
    slug: str
    kind: str = "computed"
    level: Level = Level.REQUIREMENT
    role: Role = Role.DESIGNER
    supervision: bool = False
    waivable: bool = True
    unless: frozenset[str] = frozenset()
    wants: WantedTable | None = None
    doubts: bool = False


class Rules:
    """The rules of one topic, in the order written."""

    def __init__(self) -> None:
        self._rules: list[Rule] = []

    def __iter__(self) -> Iterator[Rule]:
        return iter(self._rules)

    def add(
        self,
        clause: str,
        title: str,
        measure: Measure,
        each: Selector[S],
        *,
        slug: str = "",
        kind: Literal["computed", "measured"] = "computed",
        level: Level = Level.REQUIREMENT,
        hulls_only: bool = False,
    ) -> Callable[[RuleFunction[S]], RuleFunction[S]]:
        """Registers the decorated function. Check ids are BOOK/SUBJECT/SLUG, with the quantity as default slug.

        A rule for `hulls_only` is left out of the check of a bare design.
        """

        def register(function: RuleFunction[S]) -> RuleFunction[S]:
            role = Role.QUALITY if kind == "measured" else Role.DESIGNER
            self._rules.append(
                Rule(clause, title, measure, each, function, slug or measure.quantity, kind, level, role, hulls_only)
            )
            return function

        return register


def the_craft(design: Design) -> list[Craft]:
    return [design.craft]
