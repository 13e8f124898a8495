"""The installed rule books: the built-in ones, and those that other packages add."""

from functools import cache
from importlib.metadata import entry_points

from hullbook.core.engine.book import Book
from hullbook.core.errors import Refusal, choices
from hullbook.core.rulebooks import gl2003, nbs1990, pcd818, prs1996
from hullbook.core.supervision.house import HOUSE

ENTRY_POINTS = "hullbook.rulebooks"


@cache
def installed_books() -> dict[str, Book]:
    books = {book.id: book for book in (gl2003.BOOK, nbs1990.BOOK, prs1996.BOOK, pcd818.BOOK)}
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
