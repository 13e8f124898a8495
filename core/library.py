"""The installed rule books: the built-in ones, and those that other packages add."""

from functools import cache
from importlib.metadata import entry_points

from pydantic import ConfigDict

from hullbook.core.design.inputs import BookInputs
from hullbook.core.design.members import Joint, Panel, Stiffener
from hullbook.core.engine.book import Book, Coverage, Section
from hullbook.core.engine.house import HOUSE, absent_book
from hullbook.core.errors import Refusal, choices
from hullbook.core.rulebooks import gl2003

ENTRY_POINTS = "hullbook.rulebooks"

# A design may name these, so that it describes the boat once. Each stays pending, and its keys are kept unread.
_WITHOUT_RULES = {
    "nbs-1990": "Nordic Boat Standard, commercial boats under 15 m, 1990",
    "prs-1996": "Polski Rejestr Statków, sea-going yachts, Part II, 1996",
    "pcd-818": "Draft PCD 818:2026, based on ISO 12215-6:2008",
}


class _Unread(BookInputs):
    model_config = ConfigDict(extra="allow")


def _without_rules(book: str, title: str) -> Book:
    reason = f"This release has no rules for {book}. Check the boat against that book by other means."
    return Book(
        id=book,
        title=title,
        version="0",
        rules=[absent_book(book, reason)],
        ledger=[Section("all", "The whole book", Coverage.NOT_COVERED, "This release has no rules for it.")],
        settings=_Unread,
        inputs=dict.fromkeys((Panel, Stiffener, Joint), _Unread),
    )


@cache
def installed_books() -> dict[str, Book]:
    books = {gl2003.BOOK.id: gl2003.BOOK} | {
        book: _without_rules(book, title) for book, title in _WITHOUT_RULES.items()
    }
    for entry in entry_points(group=ENTRY_POINTS):
        try:
            book = entry.load()
        except Exception as error:  # another package's code may raise anything
            raise Refusal(
                f"The rule book plug-in {entry.value} does not load: {error}. Mend or uninstall it."
            ) from error
        if not isinstance(book, Book) or book.id in (*books, HOUSE.id):
            raise Refusal(f"The plug-in {entry.value} must be a Book with an id of its own. Mend or uninstall it.")
        books[book.id] = book
    return books


def find_book(book: str) -> Book:
    books = installed_books()
    if book not in books:
        raise Refusal(f'There is no rule book "{book}". {choices(book, books)}')
    return books[book]
