"""Hullbook's own checks, which hold under every book, and the checks that a book's items and papers give rise to."""

from collections.abc import Sequence

from hullbook.core.design.craft import Craft
from hullbook.core.engine.book import Book
from hullbook.core.engine.facts import Facts
from hullbook.core.engine.outcome import Outcome
from hullbook.core.engine.quantity import Missing
from hullbook.core.engine.rule import Measure, Rule, the_craft
from hullbook.core.supervision import findings, heats, laminating, revisions, sampling, welding
from hullbook.core.supervision.common import supervising
from hullbook.core.supervision.papers import paper_rules
from hullbook.core.supervision.surveys import attested_rules, survey_rules

HOUSE = Book(
    id="hullbook",
    title="Hullbook's own checks",
    version="5",
    ledger=(),
    rules=[*revisions.RULES, *sampling.RULES, *heats.RULES, *welding.RULES, *laminating.RULES, *findings.RULES],
)


def rules_of(book: Book) -> list[Rule]:
    return [*book.rules, *paper_rules(book), *attested_rules(book)]


def _names_a_book(facts: Facts) -> None:
    raise Missing("The design names no rule book, so nothing about the boat is checked. Add one to rulebooks.")


def house_rules(books: Sequence[Book]) -> list[Rule]:
    no_book = supervising(
        "", "A rule book is named", "design/rule-book", _names_a_book, applies=lambda design: not design.rulebooks
    )
    return [no_book, *HOUSE.rules, *survey_rules(books)]


def absent_book(book: str, reason: str) -> Rule:
    """The one check of a book whose rules are not at hand."""

    def pending(facts: Facts, craft: Craft) -> Outcome:
        raise Missing(reason)

    return Rule("", f"Rules of {book} are available", Measure("rule-book"), the_craft, pending, "rule-book")
