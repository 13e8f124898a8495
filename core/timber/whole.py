"""Keeps what a design leaves unsaid, or a book leaves unsized, from reading as compliant."""

from collections.abc import Iterable, Iterator
from dataclasses import replace
from typing import Any

from hullbook.core.engine.rule import Rule
from hullbook.core.rulekit import (
    Design,
    Facts,
    Item,
    Measure,
    Missing,
    Outcome,
    OutOfScope,
    Stage,
    Stiffener,
    joined,
    when,
)
from hullbook.core.timber import parts
from hullbook.core.timber.kit import Test, WoodRules
from hullbook.core.timber.parts import Pick, marked, stating, timbers

_SECTIONS = frozenset({"thickness", "section-area", "section-modulus", "diameter"})


def _jointed(facts: Facts, stiffener: Stiffener) -> Outcome:
    raise Missing(f"Add pieces = 1 to {stiffener.place} in the design, or the number of its pieces and scarf_mm.")


def _bored(facts: Facts, post: Stiffener) -> Outcome:
    raise Missing(f"Add cheek_mm to {post.place} in the design, or bored = false if no stern tube passes through it.")


def _tapered(facts: Facts, stiffener: Stiffener) -> Outcome:
    raise OutOfScope("The book gives no size for this taper, so it needs direct calculation.")


def _silent(each: Pick, *keys: str) -> Pick:
    return lambda design: [part for part in each(design) if all(getattr(part, key) is None for key in keys)]


def loose_ends(clause: str, applies: Test, *, scarfed: Pick, bored: Pick | None = None) -> Iterator[Rule]:
    """`scarfed` picks the members whose joints the book limits, and `bored` those whose cheeks at a stern tube."""
    rules, described = WoodRules(applies), Measure("described")
    title = "The design says whether a timber is in one piece"
    rules.add(clause, title, described, _silent(scarfed, "pieces", "scarf_mm"), slug="jointing")(_jointed)
    if bored:
        posts = _silent(marked(bored, "bored", None, True), "cheek_mm")
        title = "The design says whether a sternpost is bored"
        rules.add(clause, title, described, posts, slug="stern-tube")(_bored)
    rules.sorted_by(clause, "A butt strap names what it joins", timbers("butt-strap"), "member", slug="strapped")
    yield from rules
    for side in ("height", "width"):
        rules, key = WoodRules(applies), f"end_{side}_mm"
        title = f"The book sizes this taper in {side}"
        rules.add(clause, title, Measure(f"taper-in-{side}"), stating(parts.framing(), key))(_tapered)
        yield from (replace(rule, unless=frozenset({f"end-{side}", "end-area", "end-modulus"})) for rule in rules)


def survey_items(clause: str, applies: Test, rules: Iterable[Rule]) -> list[Item]:
    """`rules` are all of the book's rules for wood."""
    sizing: list[Any] = [rule.each for rule in rules if rule.measure.quantity in _SECTIONS]

    def unsized(design: Design) -> list[Any]:
        lesser = [*design.timbers, *design.fastenings]
        sized = {each.name for each in joined(*sizing)(design)} if lesser else ()
        return [each for each in lesser if each.name not in sized]

    drawn = (
        "The design omits no structural timber. Each has its drawn size and number, and is jointed, tapered or bored "
        "only as drawn and without undue loss of strength"
    )
    return [
        Item("wood-as-drawn", clause, Stage.FRAMING, drawn, when(parts.members, applies)),
        Item(
            "wood-unsized",
            clause,
            Stage.FRAMING,
            "Timbers and fastenings for which the book gives no section are stout enough for their place",
            unsized,
        ),
    ]
