"""What only one rule book needs to know: `[rules.BOOK]` and a part's `inputs.BOOK`."""

from pydantic import PrivateAttr

from hullbook.core.design.table import Table


class BookInputs(Table):
    """The base of a book's own keys. Give every key a default, so that a missing one is pending, not refused."""

    _place: str = PrivateAttr("")

    @property
    def place(self) -> str:
        return self._place
