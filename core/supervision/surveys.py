"""Attested items, and the hold points between stages."""

from collections.abc import Iterator, Sequence
from datetime import date
from functools import partial

from hullbook.core.engine.book import Book, Item
from hullbook.core.engine.facts import Facts
from hullbook.core.engine.outcome import Outcome, holds
from hullbook.core.engine.quantity import Missing
from hullbook.core.engine.rule import Rule
from hullbook.core.log import facts as kinds
from hullbook.core.log.acts import Answers
from hullbook.core.log.facts import Found
from hullbook.core.log.stages import HOLD_POINTS, Stage
from hullbook.core.supervision.common import is_extended, quoted, submission, supervising, unchanged_since


def is_asked(facts: Facts, item: Item) -> bool:
    return bool(item.parts(facts.design)) and (not item.extended or is_extended(facts))


def answer_to(facts: Facts, book: str, item: Item) -> Found[Answers] | None:
    """The latest survey, or decision on the revision, that answers an item."""
    name = f"{book}/{item.name}"
    if item.stage is Stage.DESIGN:
        return facts.records.find(kinds.DESIGN_ANSWER, str(submission(facts, facts.design.revision).position), name)
    return facts.records.find(kinds.ANSWER, name)


def still_stands(facts: Facts, book: str, item: Item, found: Found[Answers]) -> bool:
    """A new revision voids an acceptance of the parts that it changes, but never a rejection."""
    is_rejection = found.record.to(f"{book}/{item.name}").answer == "rejected"
    return is_rejection or unchanged_since(facts, found.record.revision, item.parts)


def _answered(book: str, item: Item, facts: Facts) -> Outcome | None:
    if not is_asked(facts, item):
        return None
    design, records, found = facts.design, facts.records, answer_to(facts, book, item)
    if found is None or not still_stands(facts, book, item, found):
        cause = f"Surveyed under revision {found.record.revision}, which differs here" if found else "Not surveyed yet"
        approve = f"design approve {quoted(design.series)} {quoted(design.revision)}"
        command = approve if item.stage is Stage.DESIGN else f"survey {quoted(records.hull)} {item.stage}"
        raise Missing(f"{cause}. A surveyor runs: hullbook {command}")
    answer = found.record.to(f"{book}/{item.name}")
    said = f"{answer.answer.replace('-', ' ').capitalize()} {records.by_whom(found)}"
    return holds(answer.answer != "rejected", f"{said}: {answer.reason}" if answer.reason else f"{said}.")


def attested_rules(book: Book) -> Iterator[Rule]:
    for item in book.items:
        answered = partial(_answered, book.id, item)
        yield supervising(
            item.clause,
            item.text,
            f"{item.stage}/{item.name}",
            answered,
            kind="attested",
            waivable=True,
            applies=item.parts,
        )


def _released_on(facts: Facts, book: str, item: Item) -> date | None:
    """The first day that an item stood accepted, or was conceded."""
    records = facts.records
    releases = (
        records.find(kinds.FIRST_RELEASE, f"{book}/{item.name}"),
        records.find(kinds.CONCESSION, f"{book}/{item.stage}/{item.name}"),
    )
    return min((records.day(each.happened) for each in releases if each), default=None)


def _held(books: Sequence[Book], stage: Stage, facts: Facts) -> Outcome | None:
    records = facts.records
    later = [found for each in stage.later if (found := records.find(kinds.REACHED, each))]
    items = [(book.id, item) for book in books for item in book.items if item.stage is stage and is_asked(facts, item)]
    if not later or not items:
        return None
    first = min(later, key=lambda each: each.order)
    records.cite(first)
    went_on = records.day(first.happened)
    late = [item.name for book, item in items if (_released_on(facts, book, item) or date.max) > went_on]
    if late:
        return holds(
            False,
            f"The hull reached the {first.record.stage} stage on {went_on} without the release of: {', '.join(late)}.",
        )
    return holds(True, f"Released before the hull reached the {first.record.stage} stage on {went_on}.")


def hold_point_rules(books: Sequence[Book]) -> Iterator[Rule]:
    for stage in HOLD_POINTS:
        yield supervising(
            "",
            f"Work waited for the {stage} survey",
            f"{stage}/hold-point",
            partial(_held, books, stage),
            waivable=True,
        )
