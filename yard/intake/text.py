"""Turns a text file into rows of cells, knowing nothing of what they mean."""

import codecs
import csv
import io
import re
from collections import deque
from collections.abc import Iterator
from functools import partial
from itertools import islice

from hullbook.core.errors import Refusal
from hullbook.yard.files import File
from hullbook.yard.intake.rows import LONGEST_LINE, MOST_ROWS, Row, Sheet, too_many_rows
from hullbook.yard.intake.vocabulary import familiarity

SEPARATORS = (";", "\t", ",", "|")
SPACES = ("  ", " ")

_CODE_PAGES = ("cp1252", "cp1250", "mac_roman", "cp850")
_SAMPLE = 2**16
_MOST_LINES_IN_A_CELL = 20


def encoding_of(file: File, given: str | None) -> tuple[str, bool]:
    """The encoding, and whether it is a guess."""
    if given:
        try:
            b"a".decode(given, errors="replace")
        except (LookupError, UnicodeError):
            raise Refusal(f'"{given}" is not an encoding. Try utf-8, cp1252 or cp1250.', field="encoding") from None
    if marked := file.marked_encoding() or given:
        return marked, False
    decoder = codecs.getincrementaldecoder("utf-8")()
    try:
        for start in range(0, len(file.content), _SAMPLE):
            decoder.decode(file.content[start : start + _SAMPLE])
    except UnicodeDecodeError:
        lenient = file.content[:_SAMPLE].decode(errors="replace")
        if len(re.findall(r"[^\0-\x7f\ufffd]", lenient)) > 2 * lenient.count("\ufffd"):  # UTF-8 with a stray byte
            return "utf-8", False
        return _code_page(file.content[:_SAMPLE]), True
    return "utf-8", False


def _code_page(sample: bytes) -> str:
    """The one that makes the most known words, and of those the likeliest text."""
    odd = b"\n".join([line[:2000] for line in sample.splitlines() if not line.isascii()][:100])
    known = {page: familiarity(odd.decode(page, "replace")) for page in _CODE_PAGES}
    best = [page for page in _CODE_PAGES if known[page] == max(known.values())]
    if best[:2] != ["cp1252", "cp1250"] or odd.decode("cp1252", "replace") == odd.decode("cp1250", "replace"):
        return best[0]
    from charset_normalizer import from_bytes

    # Short files often fit both code pages equally; the western one is then the likelier.
    guesses = from_bytes(sample, cp_isolation=best[:2])
    return min(guesses, key=lambda guess: (guess.chaos, guess.encoding != "cp1252")).encoding if guesses else "cp1252"


def text_sheets(file: File, encoding: str) -> dict[str, Sheet]:
    """The file as each separator would split it."""
    lines = max(file.content.count(b"\n"), file.content.count(b"\r"))
    start = file.content[:4096].decode(encoding, errors="replace").rstrip("\0")
    if len(re.findall("[\0-\x08]", start)) > 1 + len(start) // 100:
        raise Refusal(
            f"{file.name} is neither a text table nor a workbook. Export it as CSV, text, xlsx, xls or ods.",
            field="file",
        )
    if lines > MOST_ROWS:
        raise too_many_rows(file.name)
    if re.match(r"\W*<(?:\?xml|!doctype|html|table)\b", start, re.IGNORECASE):
        raise Refusal(
            f"{file.name} is a web page or XML, whatever its name says. Open it in a spreadsheet and save it as xlsx.",
            field="file",
        )
    is_open = not file.content[-8:].rstrip(b"\0\x1a").endswith((b"\n", b"\r"))
    return {
        each: Sheet("", partial(_rows, file, encoding, each), lines, each, is_open) for each in (*SEPARATORS, *SPACES)
    }


def _lines(file: File, encoding: str) -> Iterator[tuple[int, str]]:
    stream = io.TextIOWrapper(io.BytesIO(file.content), encoding, errors="replace")
    try:
        for number, line in enumerate(iter(partial(stream.readline, LONGEST_LINE + 2), ""), 1):
            if len(line) > LONGEST_LINE:
                raise Refusal(
                    f"{file.name}, line {number}: over {LONGEST_LINE:,} characters is no row. Check the file.",
                    field="file",
                )
            yield number, line.strip("\n\ufeff\x1a\0")
    except UnicodeError:
        raise Refusal(f"{file.name} is not {encoding}. Name another --encoding.", field="encoding") from None


def _rows(file: File, encoding: str, separator: str) -> Iterator[Row]:
    lines, ahead = _lines(file, encoding), deque[tuple[int, str]]()
    while found := (ahead.popleft() if ahead else next(lines, None)):
        number, line = found
        unclosed = False
        if separator == "  ":
            cells = re.split(r"\s{2,}", line.strip())
        elif '"' not in line:
            cells = line.split(None if separator == " " else separator)
        elif (quoted := _quoted(line, separator)) is not None:
            cells = quoted
        else:
            ahead.extend(islice(lines, _MOST_LINES_IN_A_CELL - len(ahead)))
            joined = _continued(line, ahead, separator)
            cells, unclosed = joined or line.replace('"', "").split(separator), not joined
        if any(cells := [cell.strip() for cell in cells]):
            yield Row(number, cells, unclosed)


def _quoted(text: str, separator: str) -> list[str] | None:
    """None if the text ends inside a quoted cell."""
    reader = csv.reader([text, ""], delimiter=separator, skipinitialspace=True)
    try:
        cells = next(reader)
    except csv.Error:
        return None
    return cells if reader.line_num == 1 else None


def _continued(line: str, ahead: deque[tuple[int, str]], separator: str) -> list[str] | None:
    """The row, if its open cell ends on a line soon after. Lines that look like rows are never swallowed."""
    text = line
    for count, (_, following) in enumerate(ahead, 1):
        inside, quote, rest = following.replace('""', "").partition('"')
        looks_like_a_row = inside.count(separator) >= max(1, line.count(separator)) and re.search(
            rf"{re.escape(separator)}\s?-?[0-9]", inside
        )
        if looks_like_a_row or (quote and rest.strip() and not rest.startswith(separator)):
            return None
        text = f"{text}\n{following}"
        if quote and (cells := _quoted(text, separator)) is not None:
            for _ in range(count):
                ahead.popleft()
            return cells
    return None
