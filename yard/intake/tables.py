"""The one table reader: finds the separator, each table's headings and units, and the rows that belong to it."""

from collections import deque
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from itertools import islice
from typing import Any, NamedTuple

from hullbook.core.errors import Refusal, choices
from hullbook.yard.files import File, FilePath, read_file
from hullbook.yard.intake.figures import is_figure
from hullbook.yard.intake.pieces import NAMES, TRAITS
from hullbook.yard.intake.rows import LARGEST_FILE_MB, Row, Sheet, one_line
from hullbook.yard.intake.sheets import is_workbook, workbook_sheets
from hullbook.yard.intake.text import SEPARATORS, SPACES, encoding_of, text_sheets
from hullbook.yard.intake.understood import Notes, TableOptions
from hullbook.yard.intake.vocabulary import UNITS, Column, Vocabulary, same_heading, split_unit, unit_in

_LONGEST_PREAMBLE = 400
_MOST_COLUMNS = 2000
_MOST_TABLES = 5000
_UNITS_WITHIN = 3  # Trapezium puts rows of parameters between the headings and the units
_PROGRESS_EVERY = 5000
_WITHOUT_UNITS = NAMES | TRAITS | {None, "date", "time", "valid", "excluded", "source", "zone"}


@dataclass
class Table:
    """`rows` can be walked once, and ends where the next table starts. `above` is filled for a sheet's first table."""

    sheet: Sheet
    header: Row
    columns: list[Column]
    has_units_row: bool
    above: list[Row]
    rows: Iterator[Row]

    def best(self, role: str) -> list[Column]:
        found = [each for each in self.columns if each.role == role]
        return [each for each in found if each.rank == min(other.rank for other in found)]

    def called(self, name: str) -> Column | None:
        return next((each for each in self.columns if is_called(each, name)), None)

    def damage(self, row: Row, column: Column) -> str | None:
        """What makes the cells of a row untrustworthy, if anything does."""
        if row.unclosed:
            return "a quotation mark is left open. Close it, or check that the file is whole."
        if len(row.cells) > len(self.columns) and self.sheet.separator == ",":
            whole, decimals = row.cell(column.index), row.cell(column.index + 1)
            if whole.lstrip("-").isdecimal() and decimals.isdecimal():
                return SURPLUS
        return None


SURPLUS = "the row has more cells than there are headings. Put quotes around a value with a comma in it."


@dataclass(frozen=True)
class _Header:
    columns: list[Column]
    extra_rows: int
    known: int
    sure: bool


class _Fit(NamedTuple):
    """How well a separator splits a file, the weightiest first: whether the rows line up under the headings at all."""

    lines_up: bool
    known: int
    as_wide: int
    width: int


def is_called(column: Column, name: str) -> bool:
    spellings = (column.heading, split_unit(column.heading)[0], column.role or "")
    return any(same_heading(each, name) for each in spellings if each)


def load(file: FilePath | File) -> File:
    return file if isinstance(file, File) else read_file(file, LARGEST_FILE_MB)


class Reader:
    """One reading of one file. See `Vocabulary` for `roles`, `telling` and `least`."""

    def __init__(
        self,
        file: FilePath | File,
        roles: Mapping[str, Mapping[str, Any]],
        telling: frozenset[str],
        options: TableOptions,
        least: int = 1,
    ) -> None:
        self.file, self.options = load(file), options
        self.notes = Notes(self.file)
        mapped, units = options.get("columns") or {}, options.get("units") or {}
        for role in (*mapped, *units):
            if role not in roles:
                raise Refusal(f'This kind of table has no "{role}". {choices(role, roles)}', field="columns")
        for key, known in (("decimal", ("comma", "point")), ("date_order", ("dmy", "mdy", "ymd"))):
            if options.get(key) not in (None, *known):
                raise Refusal(f'"{options.get(key)}" is no {key.replace("_", " ")}. {choices("", known)}', field=key)
        units = {role: _unit(text, roles[role].get("measures")) for role, text in units.items()}
        self.vocabulary = Vocabulary(roles, telling, mapped, units, least)
        self.sheets: list[str] = []
        self.loose: list[Row] = []
        """The top of the first sheet that has no table."""
        self.loose_sheet, self.loose_is_cut = "", False
        self._headings: dict[str, str | None] = {}

    def tables(self) -> Iterator[Table]:
        loaders = workbook_sheets(self.file) if is_workbook(self.file) else {"": self._text}
        self.sheets = names = list(loaders)
        wanted = self.options.get("sheet")
        for name, load_sheet in loaders.items():
            if wanted is None or same_heading(wanted, name):
                self.notes.sheet = name
                yield from self._tables_on(load_sheet())
        if wanted is not None and not any(same_heading(wanted, name) for name in names):
            cure = choices(wanted, names) if any(names) else "It is no workbook; leave --sheet out."
            raise Refusal(f'{self.file.name} has no sheet "{wanted}". {cure}', field="sheet")
        for role, heading in self.vocabulary.mapped.items():
            if not any(self.vocabulary.column(0, each).rank < 0 and _names(each, heading) for each in self._headings):
                cure = choices(heading, filter(None, self._headings))
                raise Refusal(f'{self.file.name} has no column "{heading}" to read as {role}. {cure}', field="columns")

    def seen(self) -> str:
        """For a refusal: the row most like headings in a file where none was understood."""
        texts = [row.filled for row in self.loose if not any(map(is_figure, row.cells))]
        headings = [one_line(each)[:40] for each in max(texts, key=len, default=[])[:12]]
        return f" Its headings seem to be: {', '.join(headings)}." if headings else ""

    def kept(self, table: Table, rows: Iterator[Row]) -> Iterator[Row]:
        """The rows that `where` keeps."""
        conditions = []
        for name, value in (self.options.get("where") or {}).items():
            if (column := table.called(name)) is None:
                cure = choices(name, [each.heading for each in table.columns if each.heading])
                raise Refusal(f'{self.file.name} has no column "{name}". {cure}', field="where")
            conditions.append((column.index, one_line(value).casefold()))
        for row in rows:
            if not conditions or all(one_line(row.cell(index)).casefold() == value for index, value in conditions):
                yield row
            else:
                self.notes.skip(row.line, "not chosen by --where")

    def _text(self) -> Sheet:
        encoding, guessed = encoding_of(self.file, self.options.get("encoding"))
        if guessed:
            self.notes.assumed.append(
                f"The file is not Unicode and was read as {encoding}. If names look wrong, give --encoding."
            )
        sheets = text_sheets(self.file, encoding)
        fits = {each: self._fit(sheets[each]) for each in SEPARATORS}
        best = max(fits.values())
        if (known := best.known * bool(best.as_wide or best.lines_up)) < 2:  # spaces are the last resort
            fits |= {each: fit for each in SPACES if (fit := self._fit(sheets[each])).known > known and fit.as_wide}
        return sheets[max(fits, key=lambda each: fits[each])]

    def _fit(self, sheet: Sheet) -> _Fit:
        top = list(islice(sheet.rows(), _LONGEST_PREAMBLE))
        if (found := self._first_header(top)) is None:
            texts = (row for row in top if not any(map(is_figure, row.cells)))
            keys = (self.vocabulary.meaning(one_line(row.cells[0])).role for row in top if len(row.filled) > 2)
            return _Fit(
                False,
                sum(role in self.vocabulary.telling for role in keys),
                0,
                max((len(row.filled) for row in texts), default=0),
            )
        start, header = found
        below, width = top[start + 1 : start + 12], len(header.columns)
        as_wide = sum(len(row.cells) == width for row in below)
        has_figures = any(is_figure(row.cell(each.index)) for row in below for each in header.columns if each.role)
        # Split at its decimal commas, a file with semicolons or tabs still has them inside the cells.
        others = {";", "\t"} - {sheet.separator}
        is_foreign = all(any(others.intersection(cell) for cell in row.cells) for row in below)
        lines_up = not is_foreign and (has_figures or (width > 1 and as_wide > 0))
        return _Fit(lines_up, header.known, as_wide, width)

    def _first_header(self, top: Sequence[Row]) -> tuple[int, _Header] | None:
        """The first row that is surely one of headings. Else the widest that might be: a title is narrower."""
        best = None
        for index, row in enumerate(top):
            if header := self._header(row, top[index + 1 : index + 1 + _UNITS_WITHIN]):
                if header.sure:
                    return index, header
                if best is None or len(row.filled) >= len(top[best[0]].filled):
                    best = index, header
        return best

    def _header(self, row: Row, below: Sequence[Row]) -> _Header | None:
        # The first cell may be anything: Bluehill puts a specimen's number there, and Lascar the logger's name.
        if len(row.cells) > _MOST_COLUMNS or (self.vocabulary.least == 1 and any(map(is_figure, row.cells[1:]))):
            return None
        texts = (one_line(cell) for cell in row.filled if not is_figure(cell))
        if not any(self.vocabulary.meaning(text).role in self.vocabulary.telling for text in texts):
            return None
        headings = [one_line(cell) for cell in row.cells]
        columns = [self.vocabulary.column(index, heading) for index, heading in enumerate(headings)]
        telling = [each for each in columns if each.role in self.vocabulary.telling]
        if len({each.role for each in telling}) < self.vocabulary.least:
            return None
        extra_rows = 0
        for count, other in enumerate(below, 1):
            if any(map(is_figure, other.cells[1:] or other.cells)):
                break
            if _is_units_row(other, columns):
                units = (unit_in(text := other.cell(each.index)) or text.strip("()[]-") for each in columns)
                columns = [
                    self.vocabulary.column(each.index, each.heading, unit)
                    for each, unit in zip(columns, units, strict=True)
                ]
                extra_rows = count
                break
        known = sum(each.role is not None for each in columns)
        words = [cell for cell in row.filled if not unit_in(cell) and any(map(str.isalnum, cell))]
        has_unit = any(each.unit for each in columns if each.role)
        sure = (len(words) > 1 and (known > 1 or has_unit or len(words) > 2)) or extra_rows == 1
        return _Header(columns, extra_rows, known, sure)

    def _tables_on(self, sheet: Sheet) -> Iterator[Table]:
        source = sheet.rows()
        top = list(islice(source, _LONGEST_PREAMBLE))
        if (first := self._first_header(top)) is None:
            if not self.loose:
                self.loose, self.loose_sheet, self.loose_is_cut = top, sheet.name, next(source, None) is not None
            self._headings |= {one_line(cell): None for row in top[:20] for cell in row.cells if not is_figure(cell)}
            return
        start, header = first
        ahead = deque(top[start + 1 :])
        starts = [(top[start], header)]

        def body() -> Iterator[Row]:
            progress, due, last = self.options.get("progress"), _PROGRESS_EVERY, deque[Row](maxlen=3)
            while row := (ahead.popleft() if ahead else next(source, None)):
                if progress and row.line >= due:
                    progress("Reading", row.line, sheet.lines)
                    due = row.line + _PROGRESS_EVERY
                if not any(map(is_figure, row.cells[1:] or row.cells)):
                    if not any(each.isalnum() for cell in row.cells for each in cell):  # a rule of dashes
                        continue
                    ahead.extend(islice(source, max(0, _UNITS_WITHIN - len(ahead))))
                    if (found := self._header(row, list(islice(ahead, _UNITS_WITHIN)))) and found.sure:
                        starts.append((row, found))
                        return
                last.append(row)
                yield row
            if sheet.ends_mid_line and _is_cut(last):
                self.notes.warnings.append(
                    f"The file ends within line {last[-1].line}, which is shorter than those before. Was it cut off?"
                )

        for count, (row, header) in enumerate(starts):
            if count == _MOST_TABLES:
                raise Refusal(f"{self.file.name} has over {_MOST_TABLES} tables. Split it.", field="file")
            for _ in range(header.extra_rows):
                ahead.popleft()
            self._headings |= {each.heading: each.role for each in header.columns}
            rows = body()
            yield Table(sheet, row, header.columns, bool(header.extra_rows), [] if count else top[:start], rows)
            deque(rows, maxlen=0)


def _is_cut(last: Sequence[Row]) -> bool:
    widths = [len(row.cells) for row in last]
    return len(last) == 3 and widths[0] == widths[1] > widths[2] and is_figure(last[-1].cells[-1])


def _names(heading: str, name: str) -> bool:
    return is_called(Column(0, heading), name) or is_called(Column(0, heading.rpartition(" : ")[2]), name)


def _is_units_row(row: Row, columns: Sequence[Column]) -> bool:
    stated = [text for each in columns if each.role not in _WITHOUT_UNITS and (text := row.cell(each.index)).strip("-")]
    units = sum(bool(unit_in(text)) or (text[0] in "([" and text[-1] in ")]") for text in stated)
    return units * 2 > len(stated)


def _unit(text: str, measures: str | None) -> str:
    known = UNITS.get(measures or "", {})
    if (unit := unit_in(text)) is None or unit not in known:
        raise Refusal(f'"{text}" is no unit for that column. {choices("", known)}', field="units")
    return unit
