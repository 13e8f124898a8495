"""A specimen as a file has it: the cells that speak of it, each under its heading."""

from dataclasses import dataclass, field
from typing import NamedTuple

from hullbook.yard.intake.rows import one_line
from hullbook.yard.intake.vocabulary import Column

RESULTS = frozenset({"strength", "break-stress", "modulus", "yield-strength", "glass-content", "barcol"})
PEAKS = frozenset({"peak-force", "break-force"})
CURVES = frozenset({"stress", "force"})
SIZES = frozenset({"width", "thickness", "diameter", "area", "span", "load-span"})
NAMES = frozenset({"label", "number"})
TRAITS = frozenset({"material", "hull", "direction", "condition", "standard", "laboratory"})

MOST_SPECIMENS = 20_000


class Entry(NamedTuple):
    column: Column
    cell: str
    line: int


@dataclass
class Piece:
    """One specimen, as the file has it. `table` is the line of its table's headings; `points` counts its curve's."""

    sheet: str
    table: int
    line: int
    entries: list[Entry] = field(default_factory=list)
    points: int = 0
    cut_at_peak: bool = False

    def best(self, role: str, test: str | None = None) -> list[Entry]:
        """The best entries with a role, leaving out those headed as another test."""
        found = [
            each for each in self.entries if each.column.role == role and (not test or each.column.test in (None, test))
        ]
        return [each for each in found if each.column.rank == min(other.column.rank for other in found)]

    def first_line(self, role: str) -> int:
        return min((each.line for each in self.best(role)), default=0)

    def name(self, role: str) -> str | None:
        named = sorted((each for each in self.entries if each.column.role == role), key=lambda each: each.column.rank)
        return next((one_line(each.cell) for each in named if each.cell), None)

    @property
    def label(self) -> str | None:
        return self.name("label") or self.name("number")

    def has(self, roles: frozenset[str]) -> set[tuple[str | None, str | None]]:
        return {(each.column.role, each.column.test) for each in self.entries if each.column.role in roles}
