"""Reads a table of scantlings, without extrapolating."""

from collections.abc import Callable
from functools import cached_property

from hullbook.core.rulebooks.gl2003.wood import readings
from hullbook.core.rulekit import OutOfScope, Quantity
from hullbook.core.systems.limits import tabled

Row = dict[str, float]
"""A blank cell is left out."""


class Table:
    """The first column is the key."""

    def __init__(self, title: str, columns: str, cells: str) -> None:
        self.title, self._columns, self._cells = title, columns.split(), cells
        self._key = self._columns[0]

    @cached_property
    def rows(self) -> list[Row]:
        lines = filter(None, map(str.split, self._cells.split("|")))
        return [
            {key: float(cell) for key, cell in zip(self._columns, line, strict=True) if cell != "-"} for line in lines
        ]

    def band(self, by: Quantity) -> Row:
        """The first row whose key reaches `by`."""
        if (row := next((each for each in self.rows if by <= each[self._key]), None)) is None:
            end = f"{self._key} = {self.rows[-1][self._key]:g}"
            raise OutOfScope(f"The rows of {self.title} end at {end}, so {by.value:.4g} needs direct calculation.")
        return row

    def around(self, by: Quantity) -> list[Row]:
        """The rows at `by`, or else those on both sides of it."""
        below = [each[self._key] for each in self.rows if by >= each[self._key]]
        return [each for each in self.rows if each[self._key] in (self.band(by)[self._key], *below[-1:])]

    def figure(self, by: Quantity, value: float, symbol: str, unit: str) -> Quantity:
        return tabled(symbol, value, unit, f"by {self.title}", by, readings.ROWS)

    def in_band(self, by: Quantity, column: str, unit: str = "mm") -> Quantity:
        return self.figure(by, self.band(by).get(column, 0), f"{column}_0", unit)

    def most(self, by: Quantity, column: str | Callable[[Row], float], unit: str = "mm", symbol: str = "") -> Quantity:
        """The greater of the neighbouring rows' values."""
        values = (each.get(column, 0) if isinstance(column, str) else column(each) for each in self.around(by))
        return self.figure(by, max(values), symbol or f"{column}_0", unit)
