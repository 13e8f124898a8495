"""Rules that keep a gap in a book, or in a design, from reading as a pass."""

from collections.abc import Callable

from hullbook.core.design.craft import Craft
from hullbook.core.design.members import Member
from hullbook.core.design.model import Design
from hullbook.core.engine.facts import Facts
from hullbook.core.engine.outcome import Outcome, OutOfScope
from hullbook.core.engine.quantity import Missing
from hullbook.core.engine.rule import GLASS_WEIGHT, SECTION_AREA, SECTION_MODULUS, THICKNESS, Measure, Rule, WantedTable
from hullbook.core.supervision.common import is_extended

_SIZES = (THICKNESS, GLASS_WEIGHT, SECTION_MODULUS, SECTION_AREA, Measure("scope"))


def unsized_members(clause: str, *sizes: str) -> Rule:
    """Marks as out of scope each member of which no other rule of the book requires a size.

    `sizes` are the quantities that count as one, beside thickness, glass weight, section modulus and section area.
    """

    def unsized(facts: Facts, member: Member) -> Outcome:
        kind = facts.design.materials[member.material].kind
        raise OutOfScope(f"The book gives no size for this kind of member in {kind}, so it needs direct calculation.")

    unless = frozenset({*sizes, *(each.quantity for each in _SIZES)})
    title = "The book sizes this member"
    return Rule(
        clause, title, Measure("scope"), lambda design: design.members.values(), unsized, "scope", unless=unless
    )


def system_described(
    clause: str,
    key: str,
    *,
    applies: Callable[[Design], object] = lambda design: True,
    extended: bool = False,
    or_none: bool = False,
) -> Rule:
    """Keeps a hull pending while its design lacks the table `key`, or if `extended`, only under that scope.

    `or_none` is for parts that a boat may do without. The design then names the key in `without`.
    """

    def lacking(design: Design) -> list[Craft]:
        is_settled = getattr(design, key) or (or_none and key in design.without)
        return [design.craft] if applies(design) and not is_settled else []

    def describe(facts: Facts, craft: Craft) -> None:
        if not extended or is_extended(facts):
            table = f"[[{key}]]" if getattr(facts.design, key) == () else f"[{key}]"
            why = ", as the supervision is extended" if extended else ""
            none = f' If the boat has none, add "{key}" to the list `without` at its top.' if or_none else ""
            raise Missing(f"Add {table} to the design{why}.{none}")

    title = f"The design describes its {key.replace('_', ' ')}"
    slug, wants = f"{key.replace('_', '-')}-described", WantedTable(key, extended, or_none)
    return Rule(clause, title, Measure("described"), lacking, describe, slug, supervision=True, wants=wants)
