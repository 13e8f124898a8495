"""The documents that a book wants submitted."""

from collections.abc import Iterator
from functools import partial

from hullbook.core.engine.book import Book, Paper
from hullbook.core.engine.facts import Facts
from hullbook.core.engine.outcome import Outcome, holds
from hullbook.core.engine.quantity import Missing
from hullbook.core.engine.rule import Rule
from hullbook.core.log import facts as kinds
from hullbook.core.log.acts import PapersFiled
from hullbook.core.log.facts import Found
from hullbook.core.log.roles import Role
from hullbook.core.numbers import counted
from hullbook.core.supervision.common import is_extended, quoted, supervising, unchanged_since


def filings(book: Book, facts: Facts) -> Iterator[tuple[Paper, Found[PapersFiled] | None]]:
    """Each paper that is wanted, with its latest filing that still describes the hull's revision."""
    records = facts.records
    for paper in book.papers:
        if not paper.parts(facts.design) or (paper.extended and not is_extended(facts)):
            continue
        name = f"{book.id}/{paper.name}"
        if paper.shared:
            filed = [each for each in records.every(kinds.SERIES_PAPERS) if name in each.record.papers]
        else:
            filed = list(filter(None, [records.find(kinds.HULL_PAPER, name)]))
        yield (
            paper,
            next((each for each in reversed(filed) if unchanged_since(facts, each.record.revision, paper.parts)), None),
        )


def _all_filed(book: Book, facts: Facts) -> Outcome:
    listed = list(filings(book, facts))
    facts.records.cite(*(found for _, found in listed if found))
    facts.records.cite(*filter(None, [facts.records.find(kinds.TERMS)]))  # a concession must not outlast the scope
    if missing := [paper.name for paper, found in listed if found is None]:
        raise Missing(f"Not filed: {', '.join(missing)}. See: hullbook papers list --hull {quoted(facts.records.hull)}")
    return holds(True, f"{counted(len(listed), 'document')} on file.")


def paper_rules(book: Book) -> Iterator[Rule]:
    if book.papers:
        yield supervising(
            book.papers[0].clause,
            "Documents are submitted",
            "design/papers",
            partial(_all_filed, book),
            role=Role.DESIGNER,
            waivable=True,
        )
