"""A specimen's results in MPa: as stated, else the peak of its stress, else its force over its section."""

import math
import re
from collections.abc import Mapping, Sequence
from statistics import fmean
from typing import NamedTuple

from hullbook.core.errors import Refusal
from hullbook.core.numbers import measured
from hullbook.core.properties import GLASS_CONTENT
from hullbook.yard.intake.figures import decimal_mark, figure, is_figure, is_missing, split_figure
from hullbook.yard.intake.gathering import Gathered
from hullbook.yard.intake.pieces import CURVES, SIZES, Entry, Piece
from hullbook.yard.intake.tables import Reader
from hullbook.yard.intake.vocabulary import DATA, UNITS, Column, spelt, unit_in

_GPA_BELOW = 1000  # No hull material has a modulus under 1000 MPa, nor over 1000 GPa.
_USUAL = {"stress": "MPa", "force": "N", "length": "mm", "area": "mm2"}
_SAME_WITHIN = 0.01
_UNIT_IN_TITLE = re.compile(r"(?:\b(?:in|en|i|w)|\b(?:units?|einheit|unités?)\s*:?)\s+([^\s,;]+)", re.IGNORECASE)


class Result(NamedTuple):
    """`missing` names the options without which there is no value."""

    value: float | None = None
    basis: str = ""
    column: Column | None = None
    missing: tuple[str, ...] = ()


class Results:
    """`sizes` are the user's, by role, and go before the file's."""

    def __init__(
        self,
        reader: Reader,
        gathered: Gathered,
        sizes: Mapping[str, float],
        test: str | None,
        points: int | None,
    ) -> None:
        self._notes, self._sizes, self._test, self._points = reader.notes, sizes, test, points
        cells: dict[Column, list[str]] = {}
        for entry in (entry for piece in gathered.pieces for entry in piece.entries):
            if entry.column.unit or "measures" in DATA["coupons"].get(entry.column.role or "", ()):
                cells.setdefault(entry.column, []).append(entry.cell)
        given = reader.options.get("decimal")
        overall = decimal_mark(cell for each in cells.values() for cell in each) or gathered.mark
        self._marks = {column: given or decimal_mark(each) or overall for column, each in cells.items()}
        self._cells = cells
        self._assumed: dict[Column, float] = {}
        self._titled = {unit_in(each) or "" for title in gathered.titles for each in _UNIT_IN_TITLE.findall(title)}

    def stated(self, piece: Piece, role: str, *, strict: bool) -> Result:
        """A bad cell is a bad row if `strict`, and otherwise only noted."""
        self._notes.sheet = piece.sheet
        found = piece.best(role, self._test if role in ("strength", "break-stress", "modulus", "stress") else None)
        if role == "yield-strength":  # a metal with no marked yield point has a proof stress instead
            given = [each for each in piece.entries if each.column.role == role and not is_missing(each.cell)]
            found = sorted(given, key=lambda each: each.column.rank)[:1] or found
        if not found:
            return Result()
        value = self._number(piece, found[0], strict)
        if role in SIZES and len({each.column.heading for each in found if each.line == found[0].line}) > 1:
            taken = [
                size for each in found if each.line == found[0].line and (size := self._number(piece, each, strict))
            ]
            self._notes.assumed.append(f"The {role} is measured more than once, and the mean was taken.")
            value = fmean(taken) if taken else None
        for other in found[1:] if strict and value and role not in SIZES else ():
            if (
                value
                and (second := self._number(piece, other, False))
                and not math.isclose(value, second, rel_tol=_SAME_WITHIN)
            ):
                raise several([each.column for each in found], self._notes.file.name)
        return Result(value, f"stated: {found[0].column.heading}", found[0].column)

    def strength(self, piece: Piece, *, strict: bool) -> Result:
        stated = self.stated(piece, "strength", strict=strict)
        if stated.value or (stated.column and not is_missing(piece.best("strength", self._test)[0].cell)):
            return stated
        if (peak := self.stated(piece, "stress", strict=strict)).value and peak.column:
            return peak._replace(basis=f"peak of {peak.column.heading}")
        # A "maximum force" above a whole curve may be the machine's limit, so there the curve goes first.
        whole = piece.best("force") and not piece.cut_at_peak and piece.table > piece.first_line("peak-force")
        from_force = self._from_force(piece, ("force",) if whole else ("peak-force", "force"), strict)
        if from_force.value:
            return from_force
        if (broken := self.stated(piece, "break-stress", strict=strict)).value and broken.column:
            self._notes.assumed.append(f'There is no maximum, so "{broken.column.heading}" was taken as the strength.')
            return broken
        at_break = self._from_force(piece, ("break-force",), strict)
        return next((each for each in (at_break, stated, from_force, broken, peak) if each.column), stated)

    def greatest_force(self, piece: Piece) -> float | None:
        """For showing only, so nothing is assumed or refused."""
        for entry in (*piece.best("peak-force"), *piece.best("force")):
            if (factor := UNITS["force"].get(entry.column.unit)) and is_figure(entry.cell):
                try:
                    return round(abs(figure(entry.cell, self._marks.get(entry.column))) * factor, 9)
                except Refusal:
                    continue
        return None

    def _from_force(self, piece: Piece, roles: Sequence[str], strict: bool) -> Result:
        forces = (self.stated(piece, role, strict=strict) for role in roles)
        force = next((each for each in forces if each.value), None)
        if force is None or force.value is None or force.column is None:
            return Result(column=next((each.column for role in roles for each in piece.best(role)), None))
        per_newton, formula, missing = self._section(piece, strict)
        if per_newton is None:
            return Result(column=force.column, missing=missing)
        return Result(round(force.value * per_newton, 9), f"{force.column.heading}: {formula}", force.column)

    def _size(self, piece: Piece, role: str, strict: bool) -> float | None:
        return self._sizes.get(role) or self.stated(piece, role, strict=strict).value

    def _section(self, piece: Piece, strict: bool) -> tuple[float | None, str, tuple[str, ...]]:
        """MPa a newton, the formula, and the options that are needed first."""
        bending, given = self._test == "flexural", self._sizes.keys()
        share = 0.75 if self._test == "interlaminar-shear" else 1  # the short beam of ISO 14130
        prefix = "0.75 × " if share < 1 else ""
        own_shape = given & {"width", "thickness", "diameter"} and "area" not in given
        if not bending and not own_shape and (area := self._size(piece, "area", strict)):
            return share / area, f"{prefix}F / area", ()
        width = None if "diameter" in given else self._size(piece, "width", strict)
        thickness = None if "diameter" in given else self._size(piece, "thickness", strict)
        diameter = None if width or thickness else self._size(piece, "diameter", strict)
        missing = [] if diameter else [name for name, size in (("width", width), ("thickness", thickness)) if not size]
        arm = span = inner = 0.0
        if bending:
            span = self._size(piece, "span", strict) or 0
            inner = ((self._points != 3 or "load-span" in given) and self._size(piece, "load-span", strict)) or 0
            missing += ["span"] * (not span) + ["load-span"] * (self._points == 4 and not inner)
            if span and (arm := span - inner) <= 0:
                raise Refusal("The load span must be shorter than the span. Check --span-mm and --load-span-mm.")
        if missing:
            return None, "", tuple(f"--{name}-mm" for name in missing)
        length = "(L − L')" if inner else "L"
        if bending and not inner and self._points is None:
            self._notes.assumed.append("The bend was taken as three-point. For four-point, give --load-span-mm.")
        if diameter:
            if bending:
                return 8 * arm / (math.pi * diameter**3), f"8 F {length} / (π d³)", ()
            return 4 / (math.pi * diameter**2), "F / (π d² / 4)", ()
        assert width
        assert thickness
        if bending:
            return 1.5 * arm / (width * thickness**2), f"3 F {length} / (2 b h²)", ()
        return share / (width * thickness), f"{prefix}F / (b h)", ()

    def _number(self, piece: Piece, entry: Entry, strict: bool) -> float | None:
        column = entry.column
        if is_missing(entry.cell):
            return None
        text, unit = split_figure(entry.cell)
        try:
            factor = self._factor(column, unit or column.unit or _unit_beside(piece, entry))
        except Refusal:
            if strict:
                raise
            return None
        try:
            number = figure(text, self._marks.get(column))
            if number == 0 and column.role in SIZES | CURVES:
                return None
            signed = self._test == "compressive" or "force" in (column.role or "")
            number = measured(abs(number) if signed else number, entry.cell[:40])
            if column.role == GLASS_CONTENT.name:
                (number,) = GLASS_CONTENT.read([number])
        except Refusal as refusal:
            if strict:
                self._notes.bad(entry.line, column.heading, refusal)
            elif len(self._notes.assumed) < 30:
                self._notes.assumed.append(f"Line {entry.line}, {column.heading}: {refusal} It is not to be recorded.")
            return None
        self._notes.use(column)
        return round(number * factor, 9) or None

    def _factor(self, column: Column, unit: str) -> float:
        measures = DATA["coupons"][column.role].get("measures", "share")
        if unit in UNITS[measures] or (measures == "share" and not unit):
            return UNITS[measures].get(unit, 1)
        if unit:
            raise Refusal(
                f'{self._notes.file.name}: "{column.heading}" is in {unit}, which does not suit it. Convert the '
                f"column, or give its true unit with --unit {column.role}=UNIT.",
                field="file",
            )
        if column not in self._assumed:
            read_as = _USUAL[measures]
            if column.role == "modulus" and self._largest(column) < _GPA_BELOW and not self._titled & {"msi"}:
                read_as = "GPa"
            elif len(titled := self._titled & UNITS[measures].keys()) == 1:
                read_as = spelt(titled.pop())
            self._assumed[column] = UNITS[measures][read_as.lower()]
            self._notes.assumed.append(
                f'"{column.heading}" states no unit and was read as {read_as}. If not, give --unit {column.role}=UNIT.'
            )
        return self._assumed[column]

    def _largest(self, column: Column) -> float:
        numbers = []
        for cell in self._cells.get(column, ()):
            try:
                numbers.append(figure(cell, self._marks[column]))
            except Refusal:
                continue
        return max(numbers, default=_GPA_BELOW)


def _unit_beside(piece: Piece, entry: Entry) -> str:
    """From a column of units next to the entry's own, the one after it first."""
    beside = {
        each.column.index - entry.column.index: each.cell for each in piece.best("unit") if each.line == entry.line
    }
    units = UNITS[DATA["coupons"][entry.column.role].get("measures", "share")]
    return next((unit for step in (1, -1) if (unit := unit_in(beside.get(step, "")) or "") in units), "")


def several(columns: Sequence[Column], file: str) -> Refusal:
    headings = ", ".join(dict.fromkeys(f'"{each.heading}"' for each in columns))
    return Refusal(
        f"{file} has several columns that could be read: {headings}. Choose with --property or --column.",
        field="column",
    )
