"""The rule books, as users see them."""

from dataclasses import asdict, dataclass
from typing import Any

from hullbook.core.engine.book import Book, Coverage, Section
from hullbook.core.engine.quantity import Reading
from hullbook.core.library import find_book, installed_books


@dataclass(frozen=True, kw_only=True)
class RuleBook:
    """A book's coverage ledger, and the probable readings that its rules rest on."""

    id: str
    title: str
    version: str
    sections: tuple[Section, ...]
    readings: tuple[Reading, ...]

    @property
    def covered(self) -> int:
        """How many sections have checks."""
        return sum(each.coverage not in (Coverage.NOT_COVERED, Coverage.INFORMATIVE) for each in self.sections)

    @property
    def not_covered(self) -> int:
        return sum(each.coverage is Coverage.NOT_COVERED for each in self.sections)

    def to_json(self) -> dict[str, Any]:
        return asdict(self)


def _view(book: Book) -> RuleBook:
    return RuleBook(
        id=book.id, title=book.title, version=book.version, sections=tuple(book.ledger), readings=tuple(book.readings)
    )


def rule_books() -> list[RuleBook]:
    """Every book that a design may name."""
    return [_view(book) for book in installed_books().values()]


def rule_book(book: str) -> RuleBook:
    """One book by its id, such as `gl-2003`."""
    return _view(find_book(book))


def coverage_caveat(books: tuple[str, ...]) -> str:
    """The sentence that goes with every verdict on a hull or a design."""
    parts = [_extent(rule_book(book)) for book in installed_books() if book in books]
    return f"The verdict covers only what is described and checked: {'; '.join(parts)}." if parts else ""


def _extent(book: RuleBook) -> str:
    in_part = sum(bool(each.unchecked) for each in book.sections if each.coverage is not Coverage.NOT_COVERED)
    extent = f"{book.covered} of {book.covered + book.not_covered} sections of {book.id}"
    return extent + f", {in_part} in part" * bool(in_part) if book.covered else f"none of {book.id}"
