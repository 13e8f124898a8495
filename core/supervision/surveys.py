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
from hullbook.core.log.facts import Found, Key
from hullbook.core.log.roles import Role
from hullbook.core.log.stages import HOLD_POINTS, Stage
from hullbook.core.supervision.common import for_each, is_extended, quoted, submission, supervising, unchanged_since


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


def _was_released(facts: Facts, book: str, item: Item, day: date) -> bool:
    """Whether an item stood accepted, or conceded, at the end of a day."""
    records, name = facts.records, f"{book}/{item.name}"
    answering = [
        each
        for each in records.every(kinds.SURVEY)
        if records.day(each.happened) <= day and name in {one.item for one in each.record.answers}
    ]
    if not answering:
        return False
    records.cite(last := answering[-1])
    if last.record.to(name).answer != "rejected":
        return True
    conceded = records.find(kinds.CONCESSION, f"{book}/{item.stage}/{item.name}")
    return conceded is not None and last.position in conceded.record.evidence and records.day(conceded.happened) <= day


def _held(books: Sequence[Book], stage: Stage, facts: Facts) -> Outcome | None:
    records = facts.records
    later = [found for each in stage.later if (found := records.find(kinds.REACHED, each))]
    items = [(book.id, item) for book in books for item in book.items if item.stage is stage and is_asked(facts, item)]
    if not later or not items:
        return None
    first = min(later, key=lambda each: each.order)
    records.cite(first)
    went_on = records.day(first.happened)
    late = [item.name for book, item in items if not _was_released(facts, book, item, went_on)]
    if late:
        return holds(
            False,
            f"The hull reached the {first.record.stage} stage on {went_on} without the release of: {', '.join(late)}.",
        )
    return holds(True, f"Released before the hull reached the {first.record.stage} stage on {went_on}.")


def _rejection_dropped(books: Sequence[Book], facts: Facts, key: Key) -> Outcome | None:
    """A change of scope or revision may stop an item from being asked. That does not lift its rejection."""
    found = facts.records.find(kinds.ANSWER, key.name)
    if found is None or (answer := found.record.to(key.name)).answer != "rejected":
        return None
    if any(f"{book.id}/{item.name}" == key.name and is_asked(facts, item) for book in books for item in book.items):
        return None
    return holds(False, f"No longer asked, but rejected {facts.records.by_whom(found)}: {answer.reason}")


def survey_rules(books: Sequence[Book]) -> Iterator[Rule]:
    yield for_each(
        kinds.ANSWER,
        "No rejection is left behind",
        "rejection",
        partial(_rejection_dropped, books),
        role=Role.SURVEYOR,
        waivable=True,
    )
    for stage in HOLD_POINTS:
        yield supervising(
            "",
            f"Work waited for the {stage} survey",
            f"{stage}/hold-point",
            partial(_held, books, stage),
            waivable=True,
        )
