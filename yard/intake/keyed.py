"""Rows that begin with their own heading: the keys above a curve, and tables with a column for each specimen."""

import re
from collections.abc import Sequence
from dataclasses import replace

from hullbook.yard.intake.figures import is_figure, split_figure
from hullbook.yard.intake.pieces import NAMES, PEAKS, RESULTS, SIZES, TRAITS, Entry, Piece
from hullbook.yard.intake.rows import Row, one_line
from hullbook.yard.intake.tables import Reader
from hullbook.yard.intake.vocabulary import Column, is_a, mentions, unit_in

_NUMBERS = RESULTS | PEAKS | SIZES


def key_and_value(reader: Reader, row: Row, separator: str) -> Entry | None:
    """From `Width,12.8,mm`, `Width,(mm),12.8`, `Width: 12.8 mm` or a key padded with spaces."""
    key, *rest = row.filled
    if not rest or not reader.vocabulary.column(0, one_line(key)).role:
        text = (separator or " ").join(row.filled).rstrip(",;")
        key, *rest = re.split(r"\s*[:=]\s*|\s{2,}|\s(?=[0-9][0-9.,]*\s*\D{0,8}$)", text[:300], maxsplit=1)
    value = next((each for each in rest if each and not unit_in(each)), "")
    unit = next(filter(None, (*map(unit_in, rest), split_figure(value)[1])), "")
    column = reader.vocabulary.column(0, one_line(key).rstrip(":"), unit)
    if column.role in NAMES | TRAITS:
        # A bare "Name" or "Test" above a table is a person's or a method's.
        is_vague = column.rank > 1.5 or (column.role == "number" and len(column.heading) < 8)
        return Entry(column, value, row.line) if value and not is_vague else None
    if column.role in _NUMBERS and is_figure(value) and re.search("[1-9]", value):
        return Entry(column, value, row.line)
    return None


def without_a_table(reader: Reader) -> list[Piece]:
    """The specimens of a file that has keys but no row of headings."""
    rows, name = reader.loose, reader.loose_sheet
    keyed = [(row, entry) for row in rows if (entry := key_and_value(reader, row, ""))]
    across = [row for row, entry in keyed if entry.column.role in RESULTS | PEAKS and len(_places(row)) > 1]
    if not across:
        piece = Piece(name, 0, keyed[0][0].line if keyed else 0, [entry for _, entry in keyed])
        return [piece] if piece.has(RESULTS | PEAKS) else []
    if reader.loose_is_cut:
        reader.notes.bad(rows[-1].line, "", "a table with a column for each specimen cannot go on so long. Split it.")
    places = sorted({place for row in across for place in _places(row)})
    titles = _titles(reader, [row for row in rows if row.line < across[0].line], places)
    pieces = []
    for place in places:
        title = one_line(titles.cell(place))
        if (len(title) > 1 and is_a("summary", title)) or mentions("statistic", title):
            reader.notes.assumed.append(f'The column "{title}" is a summary, not a specimen, and was left out.')
            continue
        role = "number" if is_figure(title) else "label"
        entries = [Entry(Column(place, "Specimen", role=role, rank=-0.5), title, titles.line)]
        for row, entry in keyed:
            is_shared = len(row.filled) <= 2 + any(map(unit_in, row.cells)) and entry.column.role not in RESULTS | PEAKS
            if entry.column.role not in NAMES:
                own = Entry(replace(entry.column, index=place), row.cell(place), row.line)
                entries.append(entry if is_shared else own)
        pieces.append(Piece(name, titles.line, across[0].line, entries))
    return pieces


def _places(row: Row) -> list[int]:
    return [index for index, cell in enumerate(row.cells) if is_figure(cell)]


def _titles(reader: Reader, above: Sequence[Row], places: Sequence[int]) -> Row:
    """The row that names the specimens: one that says so, else the nearest that is as wide and has no other role."""
    roles = {row.line: reader.vocabulary.meaning(one_line(row.filled[0])).role for row in above}
    wide = [row for row in reversed(above) if all(map(row.cell, places[:2]))]
    named = [row for role in ("label", "number", None) for row in wide if roles[row.line] == role]
    return named[0] if named else Row(0, [])
