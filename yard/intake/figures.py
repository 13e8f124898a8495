"""Reads numbers, whose decimal mark the numbers around them may settle."""

import math
import re
from collections.abc import Iterable
from typing import Literal

from hullbook.core.errors import Refusal
from hullbook.yard.intake.vocabulary import is_a, unit_in

Mark = Literal["comma", "point"]

_SIGNS: dict[Mark, tuple[str, str]] = {"comma": (",", "."), "point": (".", ",")}
_PLAIN = re.compile(r"[+-]?(?:[0-9]+\.?[0-9]*|\.[0-9]+)(?:[eE][+-]?[0-9]+)?").fullmatch
_WITH_UNIT = re.compile(r"([+\-−]?[.,]?[0-9](?:[0-9.,'’\s]{0,30}[0-9])?\.?(?:[eE][+-]?[0-9]+)?)\s*(.*)").fullmatch
_NUMBER_OR_TIME = re.compile(r"[+\-−]?[.,]?[0-9][0-9.,:/'’\s+\-eETZ]*(?:[AaPp][Mm])?").fullmatch


class Exact(str):
    """A number from a workbook's cell, whose point can be nothing but a decimal point."""

    __slots__ = ()


def _grouped(separators: str) -> str:
    return rf"[+-]?[1-9][0-9]{{0,2}}(?:[{separators}][0-9]{{3}})+"


def split_figure(cell: str) -> tuple[str, str]:
    """The number and the unit of `14,85 mm`. A cell without a known unit comes back whole."""
    if not cell[-1:].isdecimal() or "m" in cell:
        found = _WITH_UNIT(cell)
        if found and (unit := unit_in(found[2])):
            return found[1], unit
    return cell, ""


def is_figure(cell: str) -> bool:
    """A number, with or without its unit, or a date or time in digits."""
    return bool(_NUMBER_OR_TIME(cell) or split_figure(cell)[1])


def is_missing(cell: str) -> bool:
    """Blank, dashes, `n/a` and the like."""
    return not cell or is_a("missing", cell)


def decimal_mark(cells: Iterable[str]) -> Mark | None:
    """The mark that the cells prove, if they prove one and only one. `1,234` and `1.234` prove nothing."""
    texts = {split_figure(cell)[0] for cell in cells if not isinstance(cell, Exact)}
    proven = [
        mark
        for mark, (sign, other) in _SIGNS.items()
        if any(
            re.fullmatch(rf"[+-]?[0-9{other}\s']*[{sign}][0-9]+(?:[eE][+-]?[0-9]+)?", text)
            and not re.fullmatch(_grouped(sign), text)
            for text in texts
        )
    ]
    return proven[0] if len(proven) == 1 else None


def figure(cell: str, mark: Mark | None) -> float:
    """A finite number. Without a `mark`, a point is a decimal point and `1,234` is refused."""
    if mark != "comma" or isinstance(cell, Exact):
        text = cell if _PLAIN(cell) else _respelt(cell, mark)
    elif "." in cell or not _PLAIN(text := cell.replace(",", ".")):
        text = _respelt(cell, mark)
    if not math.isfinite(number := float(text)):
        raise Refusal(f'"{cell[:40]}" is too large to be a measurement.')
    return number


def _respelt(cell: str, mark: Mark | None) -> str:
    text = cell.replace("−", "-")
    if mark is None and "," in text:
        mark = decimal_mark([text])
        if mark is None and re.fullmatch(_grouped(","), text):
            raise Refusal(
                f'"{cell}" could have a decimal comma or a thousands comma. Say which with --decimal comma or point.'
            )
    sign, thousands = _SIGNS[mark or "point"]
    between = rf"{thousands}'’\s"
    if re.fullmatch(rf"{_grouped(between)}(?:[{sign}][0-9]+)?", text):
        text = re.sub(f"[{between}]", "", text)
    if not _PLAIN(text := text.replace(",", ".")):
        raise Refusal(f'"{cell[:40]}" is not a number. Put it right, or leave the row out.')
    return text
