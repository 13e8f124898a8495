"""Hullbook's own checks, which keep a hull from reading as compliant when something has dropped out of sight."""

from hullbook.core.design.craft import Craft
from hullbook.core.engine.book import Book
from hullbook.core.engine.facts import Facts
from hullbook.core.engine.outcome import Outcome
from hullbook.core.engine.quantity import Missing
from hullbook.core.engine.rule import Measure, Rule, the_craft
from hullbook.core.log.facts import LOWEST_COUPONS, THINNEST_GAUGING, Key


def _stray(facts: Facts, what: str, name: str) -> Missing:
    return Missing(
        f'Results are on record for the {what} "{name}", which revision {facts.design.revision} does not have. '
        f"Correct them to the {what} that they belong to, or retract them."
    )


def _stray_coupons(facts: Facts, key: Key) -> Outcome | None:
    material, tested = key.names
    if facts.lowest_mean(material, tested, "mean") and material not in facts.design.materials:
        raise _stray(facts, "material", material)
    return None


def _stray_gauging(facts: Facts, key: Key) -> Outcome | None:
    if facts.thinnest_reading(key.name, "t") and all(panel.name != key.name for panel in facts.design.panels):
        raise _stray(facts, "panel", key.name)
    return None


HOUSE = Book(
    id="hullbook",
    title="Hullbook's own checks",
    version="1",
    ledger=(),
    rules=[
        Rule("", "Coupons belong to a material", Measure("evidence"), LOWEST_COUPONS, _stray_coupons, "stray-coupons"),
        Rule("", "Gauging belongs to a panel", Measure("evidence"), THINNEST_GAUGING, _stray_gauging, "stray-gauging"),
    ],
)


def absent_book(book: str, reason: str) -> Rule:
    """The one check of a book whose rules are not at hand."""

    def pending(facts: Facts, craft: Craft) -> Outcome:
        raise Missing(reason)

    return Rule("", f"Rules of {book} are available", Measure("rule-book"), the_craft, pending, "rule-book")
