"""Turns an xlsx, xls or ods workbook into rows of cells, once it is known to fit in memory."""

import io
import re
import zipfile
import zlib
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from datetime import date, datetime, time, timedelta
from functools import partial
from typing import Any

from hullbook.core.errors import Refusal
from hullbook.core.text import normal
from hullbook.yard.files import File
from hullbook.yard.intake.figures import Exact
from hullbook.yard.intake.rows import LARGEST_UNPACKED_MB, MOST_CELLS, MOST_ROWS, Row, Sheet, too_many_rows

_MARKS = (b"PK\x03\x04", b"\xd0\xcf\x11\xe0")
_CHUNK = 2**20
_XLSX_CELL = re.compile(rb"""[<:]c\s[^<>]*?\br=["']([A-Za-z]{1,7})([0-9]{1,10})["'][^<>]*(?<!/)>""")
_ODS_TAG = re.compile(rb"<table:(table|table-row|table-cell|covered-table-cell)(\s[^<>]*)?/?>")
_ODS_REPEAT = re.compile(rb"""number-(?:rows|columns)-repeated=["']([0-9]{1,12})""")


def is_workbook(file: File) -> bool:
    return file.content.startswith(_MARKS)


def workbook_sheets(file: File) -> dict[str, Callable[[], Sheet]]:
    """A loader for each sheet, by name, so that one is in memory at a time."""
    from python_calamine import CalamineWorkbook, SheetTypeEnum

    with _damage_refused(file):
        if file.content.startswith(b"PK"):
            _require_room(file)
        book = CalamineWorkbook.from_filelike(io.BytesIO(file.content))
        names = [each.name for each in book.sheets_metadata if each.typ == SheetTypeEnum.WorkSheet]

    def load(name: str) -> Sheet:
        with _damage_refused(file):
            grid = book.get_sheet_by_name(name)
        return Sheet(normal(name), partial(_rows, file, grid), grid.end[0] + 1 if grid.end else 0)

    return {normal(name): partial(load, name) for name in names}


@contextmanager
def _damage_refused(file: File) -> Iterator[None]:
    from python_calamine import CalamineError

    expected = (
        CalamineError,
        zipfile.BadZipFile,
        zlib.error,
        OSError,
        ValueError,
        RuntimeError,
        EOFError,
        OverflowError,
    )
    try:
        yield
    except BaseException as error:
        # The reader is compiled Rust, whose panics are no Exception and have no class to import.
        if not isinstance(error, expected) and type(error).__name__ != "PanicException":
            raise
        raise Refusal(
            f"{file.name} cannot be read as a workbook ({error}). Save it again as xlsx or CSV.", field="file"
        ) from None


def _require_room(file: File) -> None:
    """A sheet is loaded as one block of cells, so a small file with a cell in the far corner could fill the memory."""
    with zipfile.ZipFile(io.BytesIO(file.content)) as archive:
        if sum(each.file_size for each in archive.infolist()) > LARGEST_UNPACKED_MB * 2**20:
            raise Refusal(f"{file.name} unpacks to over {LARGEST_UNPACKED_MB} MB. Save the table alone, or as CSV.")
        for member in archive.infolist():
            if (
                member.filename.endswith(".bin")
                and "worksheets" in member.filename
                and "printer" not in member.filename
            ):
                raise Refusal(f"{file.name} is a binary workbook. Save it as xlsx or CSV.", field="file")
            extents = _ods_extents if member.filename == "content.xml" else _xlsx_extents
            for rows, cells in extents(_chunks(archive, member)):
                if rows > MOST_ROWS:
                    raise too_many_rows(file.name)
                if cells > MOST_CELLS:
                    raise Refusal(
                        f"{file.name} spans over {MOST_CELLS:,} cells. Delete stray cells, or save it as CSV.",
                        field="file",
                    )


def _chunks(archive: zipfile.ZipFile, member: zipfile.ZipInfo) -> Iterator[bytes]:
    """Cut between tags."""
    rest = b""
    with archive.open(member) as stream:
        while chunk := stream.read(_CHUNK):
            whole, end, rest = (rest[-_CHUNK:] + chunk).rpartition(b">")
            yield whole + end


def _xlsx_extents(chunks: Iterator[bytes]) -> Iterator[tuple[int, int]]:
    rows = columns = unplaced = 0
    for chunk in chunks:
        unplaced += chunk.count(b"<c>")
        if places := _XLSX_CELL.findall(chunk):
            letters = max({each.upper() for each, _ in places}, key=lambda each: (len(each), each))
            columns = max(columns, sum((letter - 64) * 26**power for power, letter in enumerate(reversed(letters))))
            rows = max(rows, *(int(row) for _, row in places))
        yield rows, rows * columns + unplaced


def _ods_extents(chunks: Iterator[bytes]) -> Iterator[tuple[int, int]]:
    """Empty rows and cells repeat to the sheet's edge, and count only where something follows them."""
    row = column = rows = columns = earlier = 0
    for chunk in chunks:
        for tag, attributes in _ODS_TAG.findall(chunk):
            repeat = int(found[1]) if (found := _ODS_REPEAT.search(attributes)) else 1
            if tag == b"table":  # all sheets of this format are loaded together
                earlier, row, rows, columns = earlier + rows * columns, 0, 0, 0
            elif tag == b"table-row":
                row, column = row + repeat, 0
            else:
                column += repeat
                if b"value" in attributes or b"formula" in attributes:
                    rows, columns = row, max(columns, column)
        yield rows, earlier + rows * columns


def _rows(file: File, grid: Any) -> Iterator[Row]:
    with _damage_refused(file):
        for line, values in enumerate(grid.iter_rows() if grid.end else (), 1):
            if any(cells := [_cell(value) for value in values]):
                yield Row(line, cells)


def _cell(value: object) -> str:
    if isinstance(value, str):
        return value.strip()
    if isinstance(value, bool):
        return "yes" if value else "no"
    if isinstance(value, int | float):
        return Exact(f"{value:.15g}")
    if isinstance(value, timedelta):
        minutes, seconds = divmod(round(value.total_seconds()), 60)
        return f"{minutes // 60}:{minutes % 60:02}:{seconds:02}"
    return value.isoformat() if isinstance(value, date | datetime | time) else str(value)
