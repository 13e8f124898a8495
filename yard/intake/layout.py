"""Finds the results table on a sheet: its headings, their units and the rows that are specimens."""

from collections.abc import Iterator
from dataclasses import dataclass, field, replace

from hullbook.yard.intake.tables import Row, Sheet
from hullbook.yard.intake.vocabulary import Column, column, is_summary, unit_in, words

_LONGEST_PREAMBLE = 200


@dataclass
class ResultsTable:
    """`skipped` gives a line and the reason for each row that is no specimen."""

    sheet: Sheet
    columns: list[Column]
    rows: list[Row] = field(default_factory=list)
    skipped: list[tuple[int, str]] = field(default_factory=list)
    unread_from: int | None = None


def fit(sheet: Sheet, wanted: str | None) -> tuple[int, ...]:
    """How well a sheet reads as a results table, for choosing among separators."""
    _, columns = _header(sheet, wanted) or (0, [])
    return (
        bool(columns),
        sum(each.role is not None for each in columns),
        sum(bool(each.unit) for each in columns),
        len(columns),
    )


def find_table(sheet: Sheet, wanted: str | None) -> ResultsTable | None:
    """`wanted` is a heading that the user named, which then counts as a results column."""
    if (found := _header(sheet, wanted)) is None:
        return None
    start, columns = found
    header, body = sheet.rows[start], [row for row in sheet.rows[start + 1 :] if row.filled]
    if body and _is_units_row(body[0], columns):
        units = body.pop(0)
        columns = [
            replace(each, unit=unit_in(units.text(each.index)) or units.text(each.index) or each.unit)
            for each in columns
        ]

    table = ResultsTable(sheet, columns)
    for index, row in enumerate(body):
        if row.cells == header.cells or _is_units_row(row, columns):
            table.skipped.append((row.line, "the headings again"))
        elif _starts_another_table(row, body[index + 1 : index + 2], columns):
            table.skipped.append((row.line, "another table starts here, and the rest is not read"))
            if _header(replace(sheet, rows=body[index:]), wanted):
                table.unread_from = row.line
            break
        elif any(is_summary(cell) for cell in _leading_text(row, columns)):
            table.skipped.append((row.line, "a summary, not a specimen"))
        else:
            table.rows.append(row)
    return table


def is_called(each: Column, name: str) -> bool:
    return each.heading.casefold() == name.strip().casefold() or (
        bool(words(name)) and words(each.heading) == words(name)
    )


def _header(sheet: Sheet, wanted: str | None) -> tuple[int, list[Column]] | None:
    """The row that names a result and has the most headings. A title such as "Tensile strength" has fewer."""
    best: tuple[int, list[Column]] | None = None
    for index, row in enumerate(sheet.rows[:_LONGEST_PREAMBLE]):
        if any(map(_is_number, row.cells)):
            if best:
                break
            continue
        columns = [column(each, row.text(each)) for each in range(len(row.cells))]
        names_a_result = any(is_called(each, wanted) if wanted else each.is_result for each in columns)
        if names_a_result and (best is None or len(row.filled) >= len(sheet.rows[best[0]].filled)):
            best = index, columns
    return best


def _is_number(cell: str | float) -> bool:
    return not isinstance(cell, str) or cell.lstrip("+-").replace(",", "").replace(".", "").isdigit()


def _is_units_row(row: Row, columns: list[Column]) -> bool:
    stated = [row.text(each.index) for each in columns if each.is_result and row.text(each.index) not in ("", "-")]
    bracketed_or_known = all(unit_in(text) or (text[0] in "([" and text[-1] in ")]") for text in stated)
    return bool(stated) and bracketed_or_known and not any(map(_is_number, row.cells))


def _starts_another_table(row: Row, following: list[Row], columns: list[Column]) -> bool:
    """A lone title, and below it a row of headings."""
    if len(columns) == 1 or len(row.filled) != 1 or _is_number(row.filled[0]) or not following:
        return False
    below = following[0]
    has_result = any(_is_number(below.cell(each.index)) for each in columns if each.is_result)
    return not has_result and sum(not _is_number(cell) for cell in below.filled) >= max(2, len(below.filled) - 1)


def _leading_text(row: Row, columns: list[Column]) -> Iterator[str]:
    """Where a summary row says what it is: its first cell with anything in it, or its label."""
    yield str(row.filled[0])
    yield from (row.text(each.index) for each in columns if each.role == "label")
