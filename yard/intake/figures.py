"""Reads the numbers of a column, whose decimal mark the column itself may settle."""

import re
from collections.abc import Iterable
from typing import Literal

from hullbook.core.errors import Refusal
from hullbook.core.numbers import measured, parse_number
from hullbook.yard.intake.tables import Cell

Mark = Literal["comma", "point"]

_SIGNS: dict[Mark, tuple[str, str]] = {"comma": (",", "."), "point": (".", ",")}


def _grouped(separators: str) -> str:
    return rf"[1-9][0-9]{{0,2}}(?:[{separators}][0-9]{{3}})+"


def decimal_mark(cells: Iterable[Cell]) -> Mark | None:
    """The mark that the cells prove, if they prove one and only one. `1,234` and `1.234` prove nothing."""
    texts = [cell.removesuffix("%").strip() for cell in cells if isinstance(cell, str)]
    proven = [
        mark
        for mark, (sign, _) in _SIGNS.items()
        if any(
            re.fullmatch(rf"[0-9., ']+[{sign}][0-9]+", text) and not re.fullmatch(_grouped(sign), text)
            for text in texts
        )
    ]
    return proven[0] if len(proven) == 1 else None


def figure(cell: Cell, mark: Mark | None) -> float:
    if not isinstance(cell, str):
        return measured(cell)
    text = cell
    if mark:
        sign, thousands = _SIGNS[mark]
        if re.fullmatch(rf"{_grouped(thousands + chr(39) + ' ')}(?:[{sign}][0-9]+)?", text):
            text = re.sub(f"[{thousands}' ]", "", text)
        text = text.replace(sign, ".")
    elif re.fullmatch(_grouped(","), text):
        raise Refusal(
            f'"{cell}" could have a decimal comma or a thousands comma. Say which with --decimal comma or point.'
        )
    try:
        number = parse_number(text)
    except Refusal:
        raise Refusal(f'"{cell}" is not a number. Put it right, or leave the row out with --where.') from None
    return measured(number, cell)
