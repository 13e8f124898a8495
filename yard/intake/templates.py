"""Blank workbooks for the yard's own sheets."""

from collections.abc import Sequence
from pathlib import Path

from hullbook.core.errors import Refusal, choices
from hullbook.yard.files import FilePath
from hullbook.yard.intake.fields import Field
from hullbook.yard.intake.logs import LOGS
from hullbook.yard.intake.members import MEMBERS
from hullbook.yard.workbooks import Table, Value, write_tables

_SHEETS = {**LOGS, **MEMBERS}
_LONGEST_LIST = 255  # of a spreadsheet's drop-down list, in characters

TEMPLATES = (*_SHEETS, "members")


def sheet_of(kind: str, fields: Sequence[Field], rows: Sequence[Sequence[Value]] = ()) -> Table:
    """A design's sheets are headed with the design file's own keys."""
    headings = [each.key if kind in MEMBERS else each.heading for each in fields]
    notes, offers = {}, {}
    for heading, field in zip(headings, fields, strict=True):
        known = ("yes", "no") if field.kind == "flag" else field.choices
        parts = ("Needed" * field.needed, field.note.rstrip("."), f"One of: {', '.join(known)}" * bool(known))
        if any(parts):
            notes[heading] = ". ".join(filter(None, parts))
        if 0 < len(",".join(known)) <= _LONGEST_LIST:
            offers[heading] = known
    return Table(kind.capitalize(), headings, rows, notes, offers)


def write_template(kind: str, file: FilePath) -> Path:
    """Writes a blank xlsx or CSV file. An existing file is never replaced."""
    if kind not in TEMPLATES:
        raise Refusal(f'There is no template for "{kind}". {choices(kind, TEMPLATES)}', field="kind")
    return write_sheets(
        file, [sheet_of(each, _SHEETS[each]) for each in (MEMBERS if kind == "members" else [kind])], False
    )


def write_sheets(file: FilePath, tables: Sequence[Table], replace: bool) -> Path:
    if len(tables) > 1 and Path(file).suffix.lower() == ".csv":
        raise Refusal(f"These are {len(tables)} tables, and CSV holds one. End the name with .xlsx.", field="file")
    return write_tables(file, tables, replace=replace)
