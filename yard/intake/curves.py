"""Finds the peak of each raw curve in a table, without keeping the curve."""

import re
from collections import deque
from collections.abc import Sequence
from dataclasses import dataclass, field, replace
from itertools import chain, islice, pairwise

from hullbook.core.errors import Refusal
from hullbook.core.numbers import show
from hullbook.yard.intake.figures import Exact, decimal_mark, figure, is_figure, is_missing
from hullbook.yard.intake.pieces import CURVES, MOST_SPECIMENS, RESULTS, SIZES, TRAITS, Entry, Piece
from hullbook.yard.intake.rows import Row
from hullbook.yard.intake.tables import Reader, Table
from hullbook.yard.intake.vocabulary import Column, is_a, split_unit, words

_SAMPLE_ROWS = 200
_FEW_POINTS = 20
_LONGEST_TITLE = 40
_REBOUND = 0.2
_NUMBERED = r"(?:[0-9]| [a-h])$"
_TITLE = Column(0, "Label", role="label")


@dataclass
class _Curve:
    """By column, the value furthest from zero and its line. `opposed` is an earlier peak of the other sign."""

    piece: Piece
    peaks: dict[Column, tuple[float, int]] = field(default_factory=dict)
    last_line: int = 0
    opposed: dict[Column, float] = field(default_factory=dict)


class Curves:
    """One specimen, several side by side, or several one below another with a column of labels.

    Rows of text after the last point go to `aside`: they may be the next specimen's preamble.
    """

    def __init__(self, reader: Reader, table: Table, above: Sequence[Row], aside: deque[Row]) -> None:
        self._notes, self._table, self._above, self._aside = reader.notes, table, above, aside
        sample = list(islice(table.rows, _SAMPLE_ROWS))
        self._rows = chain(sample, table.rows)
        cells = (row.cell(each.index) for row in sample for each in table.columns if each.role not in (None, "label"))
        self.mark = reader.options.get("decimal") or decimal_mark(cells)
        # A column of numbers counts either the points or the specimens, and only the specimens' repeat.
        counts = [
            each for each in table.best("number") if len({row.cell(each.index) for row in sample}) * 2 <= len(sample)
        ]
        self._label = next(iter(table.best("label") or counts), None)
        self._elapsed = next(iter(table.best("elapsed")), None)
        self.first_time: float | None = None
        self.last_time: float | None = None

    def runs_on_from(self, time: float | None) -> bool:
        return time is not None and self.first_time is not None and self.first_time >= time > 0

    def pieces(self) -> list[Piece]:
        groups = self._groups()
        channels = [_channels(group) for group in groups]
        axes = [each.index for each in self._table.columns if each.role in ("elapsed", "travel", *CURVES)]
        curves: dict[tuple[int, str], _Curve] = {}
        first = last = None
        run, before = "", None
        for row in self._rows:
            if not self._is_point(row, axes):
                self._aside.append(row)
                continue
            while self._aside:
                self._stray(self._aside.popleft(), channels[0][0] if channels[0] else None)
            label = row.cell(self._label.index) if self._label and len(groups) == 1 else ""
            if label and (0, label) not in curves and is_a("summary", label):
                self._notes.skip(row.line, "a summary, not a specimen")
                continue
            first, last = first or row, row
            if not self._label and len(groups) == 1:
                time = self._time(row)
                if time is not None and before is not None and time < before / 2 and before > 0:
                    run = f"from line {row.line}"
                    self._notes.warnings.append(
                        "The time starts again within a table. Each run was read as a specimen."
                    )
                label, before = run, time
            for index, columns in enumerate(channels):
                if (index, label) not in curves and len(curves) <= MOST_SPECIMENS:
                    curves[index, label] = self._start(row, groups[index], len(groups))
                if curve := curves.get((index, label)):
                    self._add(curve, row, columns)
        self.first_time, self.last_time = self._time(first), self._time(last)
        return [self._finish(curve) for curve in curves.values() if curve.peaks]

    def _is_point(self, row: Row, axes: Sequence[int]) -> bool:
        # "Width,12.8,mm" has a number under the force too, but not where the row starts.
        if row.cells[0] and (0 in axes or " : " in row.cells[0]) and not is_figure(row.cells[0]):
            return False
        return any(is_figure(row.cell(index)) for index in axes)

    def _stray(self, row: Row, column: Column | None) -> None:
        if column and len(row.filled) > 1 and not is_missing(row.cell(column.index)):
            self._notes.bad(row.line, "", "this is no point of the curve. Put it right, or take the row out.")
        else:
            self._notes.skip(row.line, "no point of the curve")

    def _groups(self) -> list[list[Column]]:
        """Each specimen has the same columns, so they repeat as its force or stress does."""
        columns = self._table.columns
        lead = next(each for each in columns if each.role in CURVES)
        starts = [each.index - lead.index for each in columns if replace(each, index=lead.index) == lead]
        alike = [
            each
            for each in columns
            if each.role == lead.role and re.search(_NUMBERED, words(split_unit(each.heading)[0]))
        ]
        if len(starts) == 1 and len({words(split_unit(each.heading)[0]) for each in alike}) > 1:
            self._notes.warnings.append(
                f'"{alike[0].heading}" and "{alike[1].heading}" were read as different specimens. If they are '
                f"channels of one, name the right one with --map {lead.role}=HEADING."
            )
            return [[each] for each in alike]
        return [columns[start:end] for start, end in pairwise([*starts, len(columns)])]

    def _start(self, row: Row, group: Sequence[Column], groups: int) -> _Curve:
        table = self._table
        entries = [
            Entry(each, row.cell(each.index), row.line)
            for each in group
            if each.role in ("label", *TRAITS, *SIZES, *RESULTS) or each == self._label
        ]
        title = self._above[-1] if self._above else Row(0, [])
        names = {cell for each in group if words(cell := title.cell(each.index))}
        alone = len(self._above) == 1 and table.has_units_row and len(title.cells) == len(table.columns)
        if len(names) == 1 and len(name := names.pop()) <= _LONGEST_TITLE and (groups > 1 or alone):
            entries.append(Entry(replace(_TITLE, rank=20), name, title.line))
        if len(group) == 1 < groups and not entries:
            entries.append(Entry(replace(_TITLE, role="number"), split_unit(group[0].heading)[0], table.header.line))
        if groups == 1 and not group[0].role and is_figure(group[0].heading):  # Bluehill's number of the specimen
            entries.append(Entry(replace(_TITLE, role="number"), group[0].heading, table.header.line))
        return _Curve(Piece(table.sheet.name, table.header.line, row.line, entries))

    def _add(self, curve: _Curve, row: Row, columns: Sequence[Column]) -> None:
        for column in columns:
            if not (cell := row.cell(column.index)):
                continue
            try:
                if problem := self._table.damage(row, column):
                    raise Refusal(problem)
                value = figure(cell, self.mark)
            except Refusal as refusal:
                if not is_missing(cell) and cell.casefold() != "nan":
                    self._notes.bad(row.line, column.heading, refusal)
                continue
            peak = curve.peaks.get(column)
            if peak is None or abs(value) > abs(peak[0]):
                if peak and peak[0] * value < 0:
                    curve.opposed[column] = peak[0]
                curve.peaks[column] = value, row.line
            curve.piece.points += curve.last_line != row.line
            curve.last_line = row.line

    def _finish(self, curve: _Curve) -> Piece:
        piece = curve.piece
        piece.entries += [Entry(column, Exact(abs(peak)), line) for column, (peak, line) in curve.peaks.items()]
        for column, earlier in curve.opposed.items():
            peak, line = curve.peaks[column]
            if abs(earlier) > abs(peak) * _REBOUND:
                self._notes.warnings.append(
                    f'"{column.heading}" reaches {show(earlier)} and then {show(peak)} on line {line}, which was taken '
                    "as the peak. If that is the recoil after the break, take those rows out."
                )
        piece.cut_at_peak = piece.points > 1 and all(line == curve.last_line for _, line in curve.peaks.values())
        roles = {each.role for each in self._table.columns}
        if 1 < piece.points < _FEW_POINTS and "elapsed" not in roles and ("number" in roles or "travel" not in roles):
            heading = next(iter(curve.peaks)).heading
            self._notes.warnings.append(
                f"The {piece.points} rows from line {piece.line} were read as one specimen's curve. If each is a "
                f'specimen, add --column "{heading}".'
            )
        return piece

    def _time(self, row: Row | None) -> float | None:
        try:
            return figure(row.cell(self._elapsed.index), self.mark) if row and self._elapsed else None
        except Refusal:
            return None


def _channels(group: Sequence[Column]) -> list[Column]:
    """The best column of stress and the best of force."""
    by_role = ([each for each in group if each.role == role] for role in sorted(CURVES))
    return [min(found, key=lambda each: each.rank) for found in by_role if found]
