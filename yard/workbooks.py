"""Writes tables as xlsx or CSV. Whatever a user typed stays text, and is never a formula or a link."""

import csv
import io
import math
import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from datetime import date, datetime
from pathlib import Path
from typing import Any

from hullbook.core.errors import Refusal
from hullbook.yard.files import FilePath, write_file

Value = str | int | float | bool | date | datetime | None

# A spreadsheet takes such a CSV cell for a formula. Text that looks guarded already is guarded again, so that
# `unguarded` gives every text back as it was.
_FORMULA = re.compile(r"'*\s*[=+\-@]|'*[\t\r]")
_MOST_ROWS = 1_048_575
_LONGEST_CELL = 32_767
_CHOICE_ROWS = 5000


@dataclass(frozen=True)
class Table:
    """One sheet. By heading, `notes` explain a column and `choices` fill its drop-down list; CSV has neither."""

    name: str
    headings: Sequence[str]
    rows: Sequence[Sequence[Value]] = ()
    notes: Mapping[str, str] = field(default_factory=dict)
    choices: Mapping[str, Sequence[str]] = field(default_factory=dict)


def write_tables(path: FilePath, tables: Sequence[Table], *, replace: bool = True) -> Path:
    """Writes a workbook with a sheet a table, or the first table as CSV. The file appears whole or not at all."""
    suffix = Path(path).suffix.lower()
    if suffix not in (".xlsx", ".csv"):
        raise Refusal(f"{path} is no name for a table. End it with .xlsx or .csv.", field="file")
    return write_file(path, xlsx_bytes(tables) if suffix == ".xlsx" else csv_bytes(tables[0]), replace=replace)


def csv_bytes(table: Table) -> bytes:
    """With a byte-order mark, without which Excel misreads UTF-8."""
    text = io.StringIO()
    csv.writer(text).writerows([_csv_cell(value) for value in row] for row in (table.headings, *table.rows))
    return text.getvalue().encode("utf-8-sig")


def unguarded(text: str) -> str:
    """A CSV cell without the apostrophe that kept it from being a formula."""
    return text[1:] if text.startswith("'") and _FORMULA.match(text) else text


def _csv_cell(value: Value) -> str:
    if isinstance(value, str):
        return f"'{value}" if _FORMULA.match(value) else value
    if isinstance(value, bool):
        return "yes" if value else "no"
    if isinstance(value, date):
        return value.isoformat()
    return "" if value is None else repr(value).removesuffix(".0")


def xlsx_bytes(tables: Sequence[Table]) -> bytes:
    import xlsxwriter

    content = io.BytesIO()
    with xlsxwriter.Workbook(content, {"in_memory": True}) as book:
        formats = {
            str: book.add_format({"bold": True, "bottom": 1, "bg_color": "#E8EEF2"}),
            date: book.add_format({"num_format": "yyyy-mm-dd", "align": "left"}),
            datetime: book.add_format({"num_format": "yyyy-mm-dd hh:mm", "align": "left"}),
        }
        for table in tables:
            _fill(book.add_worksheet(re.sub(r"[\[\]:*?/\\']", " ", table.name)[:31]), table, formats)
    return content.getvalue()


def _fill(sheet: Any, table: Table, formats: Mapping[type, Any]) -> None:
    if len(table.rows) > _MOST_ROWS:
        raise Refusal(f"{table.name} has more rows than a sheet holds. Write it as .csv.", field="file")
    for column, heading in enumerate(table.headings):
        sheet.write_string(0, column, heading, formats[str])
        widths = (len(_csv_cell(row[column])) for row in table.rows[:200] if column < len(row))
        sheet.set_column(column, column, min(50, max(10, len(heading), *widths) + 3))
        if heading in table.notes:
            sheet.write_comment(0, column, table.notes[heading], {"x_scale": 2})
        if heading in table.choices:
            offer = {"validate": "list", "source": list(table.choices[heading]), "error_type": "information"}
            sheet.data_validation(1, column, max(_CHOICE_ROWS, len(table.rows)), column, offer)
    for line, row in enumerate(table.rows, 1):
        for column, value in enumerate(row):
            _put(sheet, line, column, value, formats)
    sheet.freeze_panes(1, 0)
    sheet.autofilter(0, 0, len(table.rows), len(table.headings) - 1)


def _put(sheet: Any, line: int, column: int, value: Value, formats: Mapping[type, Any]) -> None:
    if value is None or value == "":
        return
    if isinstance(value, datetime):
        if value.tzinfo is None:
            sheet.write_datetime(line, column, value, formats[datetime])
        else:  # a cell has no place for an offset
            sheet.write_string(line, column, value.isoformat())
    elif isinstance(value, date):
        sheet.write_datetime(line, column, value, formats[date])
    elif isinstance(value, str):
        # xlsxwriter copies text of this shape into the file as rich-text markup.
        safe = f"{value} " if value.startswith("<r>") and value.endswith("</r>") else value
        sheet.write_string(line, column, safe[:_LONGEST_CELL])
    elif isinstance(value, bool) or not math.isfinite(value):
        sheet.write_string(line, column, _csv_cell(value))
    else:
        sheet.write_number(line, column, value)
