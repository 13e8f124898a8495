"""Rows of cells, and the limits on how many a file may hold."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass
from typing import NamedTuple

from hullbook.core.errors import Refusal
from hullbook.core.text import normal

LARGEST_FILE_MB = 150
LARGEST_UNPACKED_MB = 400
MOST_ROWS = 2_000_000
MOST_CELLS = 12_000_000
LONGEST_LINE = 100_000

Progress = Callable[[str, int, int], object]
"""Told what is being done, how much of it is done, and how much there is."""


class Row(NamedTuple):
    """`unclosed` marks a line in which a quotation mark opens a cell and nothing closes it."""

    line: int
    cells: list[str]
    unclosed: bool = False

    def cell(self, index: int) -> str:
        return self.cells[index] if index < len(self.cells) else ""

    @property
    def filled(self) -> list[str]:
        return [cell for cell in self.cells if cell]


@dataclass(frozen=True)
class Sheet:
    """`rows` starts again at the top each time, and leaves out empty ones.

    `separator` is blank for a workbook's sheet, `name` for a text file.
    """

    name: str
    rows: Callable[[], Iterator[Row]]
    lines: int
    separator: str = ""
    ends_mid_line: bool = False


def one_line(cell: str) -> str:
    """A cell as a name or a heading."""
    return normal(" ".join(cell.split()))


def too_many_rows(name: str) -> Refusal:
    return Refusal(f"{name} has over {MOST_ROWS:,} rows. Split it, and import each part.", field="file")
