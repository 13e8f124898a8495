"""Reading, comparing and printing numbers."""

import math
import re
from collections.abc import Iterable

from hullbook.core.errors import Refusal

_NOISE = 1e-9
_LARGEST = 1e12
_NUMBER = re.compile(r"[+-]?([0-9]+([.,][0-9]+)?|\.[0-9]+)([eE][+-]?[0-9]+)?")
_THOUSANDS_OR_DECIMAL = re.compile(r"[+-]?[1-9][0-9]{0,2},[0-9]{3}")


def same(a: float, b: float) -> bool:
    """Equal but for float noise, so that 3.3 is the same as 1.1 × 3."""
    return math.isclose(a, b, rel_tol=_NOISE)


def reaches(value: float, limit: float) -> bool:
    """`value` ≥ `limit`, allowing for float noise. Never true of NaN."""
    return value >= limit or same(value, limit)


def parse_number(text: str) -> float:
    """One number with a decimal point or comma. A spelling that could mean two numbers is refused."""
    if _THOUSANDS_OR_DECIMAL.fullmatch(text):
        raise Refusal(
            f'"{text}" could be {text.replace(",", ".")} or {text.replace(",", "")}. Write the one you mean.',
            field="values",
        )
    if not _NUMBER.fullmatch(text):
        cure = "Write digits with one decimal point or comma at most, and put a space or semicolon between values."
        raise Refusal(f'"{text}" is not a number. {cure}', field="values")
    return float(text.replace(",", "."))


def measured(value: float, spelling: str | None = None) -> float:
    """`value`, if it could be a measurement at all."""
    if isinstance(value, bool) or not isinstance(value, int | float) or not 1 / _LARGEST < value < _LARGEST:
        shown = spelling or value
        raise Refusal(f'"{shown}" cannot be a measurement. Give a finite number above zero.', field="values")
    return float(value)


def parse_values(values: str | Iterable[float]) -> tuple[float, ...]:
    """Measurements from numbers, or from text with spaces or semicolons between them."""
    if not isinstance(values, str):
        numbers = tuple(measured(value) for value in values)
    elif re.search(r"(^|;)\s*;", values):
        raise Refusal("A value is blank between two semicolons. Fill it in or take one semicolon out.", field="values")
    else:
        numbers = tuple(measured(parse_number(word), word) for word in values.replace(";", " ").split())
    if not numbers:
        raise Refusal('No values were given. Give at least one, such as "171,2 168 175.4".', field="values")
    return numbers


def show(value: float, digits: int = 4) -> str:
    """`value` to so many significant digits, without an exponent or trailing zeros. Whole digits are all kept."""
    if value == 0 or not math.isfinite(value):
        return f"{value:g}"
    decimals = max(0, digits - 1 - math.floor(math.log10(abs(value))))
    text = f"{value:.{decimals}f}"
    return text.rstrip("0").rstrip(".") if decimals else text


def show_apart(a: float, b: float) -> tuple[str, str]:
    """Two numbers with enough digits to show that they differ, if they do."""
    digits = 4
    while not same(a, b) and show(a, digits) == show(b, digits):
        digits += 1
    return show(a, digits), show(b, digits)


def with_unit(number: str, unit: str) -> str:
    """A number and its unit as people write it: units are stored in ASCII, such as `g/m2`."""
    return f"{number} {unit.replace('m2', 'm²').replace('m3', 'm³')}".rstrip()


def counted(count: int, noun: str) -> str:
    return f"{count} {noun}{'' if count == 1 else 's'}"
