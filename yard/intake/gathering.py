"""Gathers all that a file says of each specimen: in results tables, above a curve and in the curve itself."""

import re
from collections import deque
from collections.abc import Sequence
from dataclasses import dataclass, field, replace
from itertools import islice, pairwise

from hullbook.core.errors import Refusal
from hullbook.yard.intake.curves import Curves
from hullbook.yard.intake.figures import Mark, is_figure
from hullbook.yard.intake.keyed import key_and_value, without_a_table
from hullbook.yard.intake.pieces import CURVES, MOST_SPECIMENS, NAMES, PEAKS, RESULTS, SIZES, TRAITS, Entry, Piece
from hullbook.yard.intake.rows import Row
from hullbook.yard.intake.tables import SURPLUS, Reader, Table
from hullbook.yard.intake.vocabulary import Column, is_a, mentions, words

_MOST_ASIDE = 400


@dataclass
class Gathered:
    """`context` is the text in and around the tables' heads, and `titles` its prose. `mark` is that of the curves."""

    pieces: list[Piece] = field(default_factory=list)
    context: list[str] = field(default_factory=list)
    titles: list[str] = field(default_factory=list)
    mark: Mark | None = None
    tables: int = 0


def gather(reader: Reader) -> Gathered:
    found, stated, curves = Gathered(), list[Piece](), list[Piece]()
    aside, sheet, ended = deque[Row](maxlen=_MOST_ASIDE), None, None
    for table in reader.tables():
        above = [*(aside if table.sheet.name == sheet else ()), *table.above]
        sheet, found.tables = table.sheet.name, found.tables + 1
        aside.clear()
        found.context += [" ".join(row.filled)[:300] for row in (*above, table.header)]
        found.titles += [" ".join(row.filled)[:300] for row in above if not any(map(is_figure, row.cells))]
        preamble = [entry for row in above if (entry := key_and_value(reader, row, table.sheet.separator))]
        if _is_curve(table):
            curve = Curves(reader, table, above, aside)
            new = curve.pieces()
            found.mark = found.mark or curve.mark
            # MTS writes a long test in blocks, each under the headings again, while the time runs on.
            if len(new) == 1 and curves and not preamble and not new[0].label and curve.runs_on_from(ended):
                _extend(curves[-1], new.pop())
            curves += new
            ended = curve.last_time
        else:
            new = _results(reader, table, aside)
            stated += [piece for piece in new if not _merged(piece, stated)] if _adds_columns(new, stated) else new
        for piece in new:
            shared = (each for each in preamble if len(new) == 1 or each.column.role in SIZES | TRAITS)
            piece.entries += [each._replace(column=replace(each.column, rank=each.column.rank + 9)) for each in shared]
        if not new and not curves:
            aside.extendleft(reversed(above))
        if len(stated) + len(curves) > MOST_SPECIMENS:
            raise _too_many(reader)
    if len(curves) == 1:  # results may follow the curve
        curves[0].entries += filter(None, (key_and_value(reader, row, "") for row in aside))
    found.pieces = _matched(stated, curves)
    if not found.pieces and (keyed := without_a_table(reader)):
        found.context += [" ".join(row.filled)[:300] for row in reader.loose]
        found.pieces = keyed
    return found


def _too_many(reader: Reader) -> Refusal:
    return Refusal(f"{reader.file.name} has over {MOST_SPECIMENS:,} specimens. Split it.", field="file")


def _is_curve(table: Table) -> bool:
    roles = {each.role for each in table.columns}
    if not roles & CURVES or roles & {"strength", "break-stress", *PEAKS}:
        return False
    return bool(roles & {"elapsed", "travel"}) or not roles & (NAMES | SIZES | RESULTS)


def _results(reader: Reader, table: Table, aside: deque[Row]) -> list[Piece]:
    once = {"force": "peak-force", "stress": "strength"}  # with one row a specimen, a force is its greatest
    columns = [replace(each, role=once[each.role], rank=5) if each.role in once else each for each in table.columns]
    if not (first := columns[0]).role and (not first.heading or first.heading == "#"):
        columns[0] = replace(first, role="number", rank=-0.5)
    measured = [each for each in columns if each.role in RESULTS | PEAKS | SIZES]
    names = [each.index for each in columns if each.role in NAMES]
    rows = list(islice(table.rows, MOST_SPECIMENS + 1))
    if len(rows) > MOST_SPECIMENS:
        raise _too_many(reader)
    while len(rows) > 1 and _is_footnote(rows[-1], rows[-2], columns, measured):
        aside.appendleft(row := rows.pop())
        reader.notes.skip(row.line, "text below the table")
    pieces, blocks = list[Piece](), _blocks(columns)
    for row in rows:
        if len(blocks) == 1 and _is_summary(table, row, names, pieces):
            reader.notes.skip(row.line, "a summary, not a specimen")
        elif row.cells == table.header.cells:
            reader.notes.skip(row.line, "the headings again")
        elif problem := (SURPLUS if any(row.cells[len(columns) :]) else _damage(table, row, measured)):
            reader.notes.bad(row.line, "", problem)
        else:
            for block in blocks:
                entries = [Entry(each, row.cell(each.index), row.line) for each in block]
                label = entries[0].cell
                if len(blocks) == 1 or (any(each.cell for each in entries) and not _is_statistic(label)):
                    pieces.append(Piece(table.sheet.name, table.header.line, row.line, entries))
    return pieces


def _blocks(columns: Sequence[Column]) -> list[Sequence[Column]]:
    """Tables that stand side by side each begin with the same heading for their specimens."""
    lead = next((each for each in columns if each.heading), columns[0])
    starts = [each.index for each in columns if lead.role in NAMES and lead.heading and each.heading == lead.heading]
    blocks = [columns[start:end] for start, end in pairwise([*starts, len(columns)])]
    return blocks if sum(any(each.role in RESULTS | PEAKS for each in block) for block in blocks) > 1 else [columns]


def _is_statistic(label: str) -> bool:
    return mentions("statistic", label) or (len(words(label)) > 2 and is_a("summary", label))


def _is_summary(table: Table, row: Row, names: Sequence[int], before: Sequence[Piece]) -> bool:
    """A short word such as "S" or "CV" may as well name a specimen or a side, so it needs more to go on."""
    labels = list(filter(None, map(row.cell, names)))
    if any(mentions("statistic", each) and not each[-1].isdecimal() for each in labels or row.filled[:1]):
        return True
    word = next((each for each in (row.filled[0], *labels) if is_a("summary", each)), None)
    if word is None or re.fullmatch(r"[Nn][ _-]?[0-9]+", word):
        return False
    if len(letters := words(word)) > 2:
        return True
    if any(each != word for each in labels):
        return False
    if len(letters) == 2 or not word.isascii() or is_a("summary", table.header.cells[0]):
        return True
    # testXpert calls its mean x and its deviation s.
    return bool(before) and not any(len(label := each.label or "") == 1 and label.isalpha() for each in before[:30])


def _damage(table: Table, row: Row, measured: Sequence[Column]) -> str | None:
    return next(filter(None, (table.damage(row, each) for each in measured)), None)


def _is_footnote(row: Row, before: Row, columns: Sequence[Column], measured: Sequence[Column]) -> bool:
    """A last row with no result is a specimen that gave none, unless it stands apart or reads as a sentence."""
    if " : " in row.cells[0]:
        return True
    if len(columns) == 1:
        return " " in row.cells[0] and not is_figure(row.cells[0])
    if any(is_figure(row.cell(each.index)) for each in measured):
        return False
    is_short = len(row.cells) < len(columns) and len(row.filled) == 1
    is_sentence = len(row.filled) <= 2 and bool(re.search(r":|\s\S+\s", row.filled[0]))
    return is_short or is_sentence or (row.line > before.line + 1 and len(row.filled) == 1)


def _adds_columns(new: Sequence[Piece], earlier: Sequence[Piece]) -> bool:
    """Whether a table tells more about the same specimens, rather than the same about others."""
    return bool(new and earlier) and not new[0].has(RESULTS | PEAKS | SIZES) & earlier[-1].has(RESULTS | PEAKS | SIZES)


def _merged(piece: Piece, into: Sequence[Piece]) -> bool:
    names = {piece.name("label"), piece.name("number")} - {None}
    for other in into[:1000]:
        if names & {other.name("label"), other.name("number")}:
            _absorb(other, piece)
            return True
    return False


def _absorb(piece: Piece, other: Piece) -> None:
    """The first to name a specimen keeps the say."""
    named = piece.label is not None
    piece.entries += [each for each in other.entries if not (named and each.column.role in NAMES)]
    piece.points, piece.cut_at_peak = other.points, other.cut_at_peak


def _matched(stated: list[Piece], curves: list[Piece]) -> list[Piece]:
    """A curve belongs to the row with its name, or else to the row in its place."""
    if len(stated) == len(curves) and not {each.label for each in stated} & {each.label for each in curves}:
        for piece, curve in zip(stated, curves, strict=True):
            _absorb(piece, curve)
        return stated
    unmatched = [curve for curve in curves if not _merged(curve, stated)]
    if any(each.has(RESULTS | PEAKS) for each in stated):
        return [each for each in stated if each.has(RESULTS | PEAKS | CURVES)]
    return [*(each for each in stated if each.points), *unmatched]


def _extend(piece: Piece, block: Piece) -> None:
    peaks = {each.column.role: each for each in block.entries}
    for index, entry in enumerate(piece.entries):
        later = peaks.get(entry.column.role) if entry.column.role in CURVES else None
        if later and later.column.unit == entry.column.unit and float(later.cell) > float(entry.cell):
            piece.entries[index] = later
    piece.points, piece.cut_at_peak = piece.points + block.points, False
