"""A plain table within a pane."""

from collections.abc import Iterable, Sequence

from rich.table import Table
from rich.text import Text

_WIDEST = 32


def grid(rows: Iterable[Sequence[Text | str]], headings: Sequence[str] = (), *, cut: bool = False) -> Table:
    """The last column takes the room that is left, and wraps unless it is to be `cut`. Strings stay text."""
    listed = [[Text.assemble(cell) for cell in row] for row in rows]
    table = Table.grid(padding=(0, 2), expand=True)
    for _ in range(len(listed[0]) - 1 if listed else 0):
        table.add_column(max_width=_WIDEST, no_wrap=cut, overflow="ellipsis" if cut else "fold")
    table.add_column(ratio=1, no_wrap=cut, overflow="ellipsis" if cut else "fold")
    for row in [[Text(each, "dim") for each in headings], *listed] if headings and listed else listed:
        table.add_row(*row)
    return table
