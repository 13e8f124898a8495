"""Turns a text table or a workbook into rows of cells, knowing nothing of what they mean."""

import csv
import io
import zipfile
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from typing import NamedTuple

from hullbook.core.errors import Refusal
from hullbook.core.text import normal
from hullbook.yard.files import File, unix_lines

_SEPARATORS = ";\t,|"
_CODE_PAGES = ["cp1252", "cp1250"]
_WORKBOOK_MARKS = (b"PK\x03\x04", b"\xd0\xcf\x11\xe0")
_LARGEST_UNPACKED_MB = 100

Cell = str | float


class Row(NamedTuple):
    line: int
    cells: list[Cell]

    def cell(self, index: int) -> Cell:
        return self.cells[index] if index < len(self.cells) else ""

    def text(self, index: int) -> str:
        cell = self.cell(index)
        return cell if isinstance(cell, str) else f"{cell:.15g}"

    @property
    def filled(self) -> list[Cell]:
        return [cell for cell in self.cells if cell != ""]


@dataclass(frozen=True)
class Sheet:
    """`separator` is blank for a workbook's sheet, `name` for a text file."""

    name: str
    rows: list[Row]
    separator: str = ""
    assumed: tuple[str, ...] = ()


def read_sheets(file: File, fit: Callable[[Sheet], tuple[int, ...]]) -> list[Sheet]:
    """A workbook's sheets, or a text file split at whichever separator has the best `fit`."""
    if file.content.startswith(_WORKBOOK_MARKS):
        return _workbook(file)
    text, assumed = _text(file)
    return [max((Sheet("", list(_split(file, text, each)), each, assumed) for each in _SEPARATORS), key=fit)]


def _text(file: File) -> tuple[str, tuple[str, ...]]:
    text, assumed = file.unicode_text(), tuple[str, ...]()
    if text is None:
        from charset_normalizer import from_bytes

        guesses = from_bytes(file.content, cp_isolation=_CODE_PAGES)
        # Short files often fit both code pages equally; the western one is then the likelier.
        encoding = (
            min(guesses, key=lambda guess: (guess.chaos, guess.encoding != "cp1252")).encoding if guesses else "cp1252"
        )
        text = unix_lines(file.content.decode(encoding, errors="replace"))
        assumed = (f"The file is not Unicode and was read as {encoding}. Save it as UTF-8 if labels look wrong.",)
    if "\0" in text:
        raise Refusal(f"{file.name} is neither a text table nor a workbook. Give a CSV or xlsx file.", field="file")
    return text, assumed


def _split(file: File, text: str, separator: str) -> Iterator[Row]:
    reader = csv.reader(io.StringIO(text), delimiter=separator, skipinitialspace=True)
    line = 1
    try:
        for cells in reader:
            yield Row(line, [_cell(cell) for cell in cells])
            line = reader.line_num + 1
    except csv.Error:
        raise Refusal(
            f"{file.name}, line {line}: a cell does not end. Close its quotation mark.", field="file"
        ) from None


def _cell(value: object) -> Cell:
    if isinstance(value, int | float) and not isinstance(value, bool):
        return float(value)
    return normal(str(value).replace("\xa0", " ").replace("\t", " "))


def _workbook(file: File) -> list[Sheet]:
    from python_calamine import CalamineError, CalamineWorkbook

    try:
        if file.content.startswith(b"PK"):
            with zipfile.ZipFile(io.BytesIO(file.content)) as archive:
                if sum(each.file_size for each in archive.infolist()) > _LARGEST_UNPACKED_MB * 2**20:
                    raise Refusal(
                        f"{file.name} unpacks to over {_LARGEST_UNPACKED_MB} MB. Save the results table alone."
                    )
        book = CalamineWorkbook.from_filelike(io.BytesIO(file.content))
        grids = {name: book.get_sheet_by_name(name).to_python(skip_empty_area=False) for name in book.sheet_names}
    except (CalamineError, zipfile.BadZipFile, OSError, ValueError, NotImplementedError) as error:
        raise Refusal(
            f"{file.name} cannot be read as a workbook ({error}). Save it again as xlsx or CSV.", field="file"
        ) from None
    return [
        Sheet(normal(name), [Row(line, [_cell(cell) for cell in cells]) for line, cells in enumerate(grid, 1)])
        for name, grid in grids.items()
    ]
