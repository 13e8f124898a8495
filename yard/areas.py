"""Two ways to sort a hull's checks: by the stage that settles them, and by the part of the book that they come from."""

from collections import Counter, defaultdict
from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from functools import lru_cache

from hullbook.core.engine.book import Book
from hullbook.core.engine.check import Check
from hullbook.core.engine.verdict import Verdict
from hullbook.core.log.stages import HULL_STAGES, Stage

RECORDS = "records"
STAGES = (Stage.DESIGN.value, RECORDS, *(each.value for each in HULL_STAGES))
"""`records` holds the tests, welds, certificates and findings, which belong to no one survey."""


@dataclass(frozen=True, kw_only=True)
class Area:
    """A stage, or a chapter of a book such as `gl-2003 1.B`. `counts` are of a hull's requirements in it.

    `topics` are the titles of the book's sections that those requirements come from.
    """

    name: str
    topics: tuple[str, ...]
    counts: Mapping[Verdict, int]

    @property
    def verdict(self) -> Verdict:
        """The worst."""
        return next(each for each in Verdict if self.counts.get(each))


def stage_of(check: Check) -> str:
    if check.kind == "computed" or check.subject == Stage.DESIGN:
        return Stage.DESIGN.value
    is_surveyed = check.kind == "attested" or check.quantity == "hold-point"
    return check.subject if is_surveyed and check.subject in STAGES else RECORDS


def by_stage(checks: Iterable[Check]) -> list[Area]:
    found = {each.name: each for each in _areas((stage_of(check), "", check.verdict) for check in checks)}
    return [found[stage] for stage in STAGES if stage in found]


def by_chapter(checks: Iterable[Check], books: Mapping[str, Book]) -> list[Area]:
    return _areas((*_chapter(books.get(each.rulebook), each.rulebook, each.clause), each.verdict) for each in checks)


def _areas(placed: Iterable[tuple[str, str, Verdict]]) -> list[Area]:
    counts, topics = defaultdict[str, Counter[Verdict]](Counter), defaultdict[str, dict[str, None]](dict)
    for (name, topic, verdict), count in Counter(placed).items():
        counts[name][verdict] += count
        topics[name][topic] = None
    return [Area(name=name, topics=tuple(filter(None, topics[name])), counts=counts[name]) for name in counts]


@lru_cache(maxsize=4096)
def _chapter(book: Book | None, book_id: str, clause: str) -> tuple[str, str]:
    """A chapter is one step above the ledger's section, which holds however a book numbers its clauses."""
    holding = (each for each in book.ledger if each.holds(clause)) if book and clause else ()
    if (section := max(holding, key=lambda each: len(each.clause), default=None)) is None:
        return book_id, ""
    return f"{book_id} {section.clause.rpartition('.')[0] or section.clause}", section.title
