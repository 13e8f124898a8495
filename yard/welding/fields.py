"""Turns what a user typed, or a spreadsheet held, into a welding record."""

from collections.abc import Iterable, Mapping
from typing import Any, TypeVar

from pydantic import ValidationError
from pydantic_core import ErrorDetails

from hullbook.core.clock import day_of
from hullbook.core.errors import Refusal, choices
from hullbook.core.log.payloads import Payload
from hullbook.core.numbers import parse_number, parse_values
from hullbook.core.text import valid_note, valid_reason

P = TypeVar("P", bound=Payload)
Words = str | int | Iterable[str | int]
"""One word or number, several in a list, or several in one text with spaces between them."""

_LOWER = {"joint", "joints", "pattern", "edges", "backing", "connection", "metals", "method", "result"}
_LISTS = {"processes", "metals", "positions", "joints"}
_FIELDS = {"processes": "process", "metals": "metal", "positions": "position", "joints": "joint"}
_BOUNDS = {"greater_than": "more than", "greater_than_equal": "at least", "less_than_equal": "at most"}


def built(kind: type[P], fields: Mapping[str, Any]) -> P:
    """Blank fields are left out. Numbers may be text, with a decimal comma."""
    known = [key for key in kind.model_fields if key != "attachments"]
    if stray := next((key for key in fields if key not in known), None):
        raise Refusal(f'There is no detail "{stray}". {choices(stray, known)}', field=stray)
    given: dict[str, Any] = {}
    for key, value in fields.items():
        try:
            given |= {} if is_blank(value) and key != "reason" else {key: _read(key, value)}
        except Refusal as refusal:
            raise Refusal(f"{key}: {refusal}", field=key) from None
    try:
        return kind.model_validate(given)
    except ValidationError as error:
        raise _refusal(error.errors()[0]) from None


def is_blank(value: object) -> bool:
    return value is None or value is False or (isinstance(value, str) and not value.strip())


def word(text: object) -> str:
    """So that Single V reads as single-v."""
    return "-".join(str(text).lower().split())


def _read(key: str, value: Any) -> Any:
    if key in _LISTS:
        listed = [value] if isinstance(value, str | int) else value
        words = " ".join(map(str, listed)).replace(",", " ").replace(";", " ").split()
        return tuple(dict.fromkeys(_word(key, each) for each in words))
    if key in ("plates_mm", "strengths_mpa"):
        numbers = parse_values([value] if isinstance(value, int | float) else value)
        if key == "plates_mm" and len(numbers) > 2:
            raise Refusal('Give the thickness of the two parts, such as "5 6".')
        return numbers * 2 if key == "plates_mm" and len(numbers) == 1 else numbers
    if key in ("valid_from", "valid_until", "since"):
        return day_of(value, key)
    if key == "reason":
        return valid_reason(value)
    if key in ("note", "issuer", "report", "test_report"):
        return valid_note(value, key.replace("_", " "))
    if key.endswith(("_mm", "_c")) or key == "taper":
        return parse_number(value.strip()) if isinstance(value, str) else value
    return _word(key, str(value).strip()) if key in _LOWER or key in ("process", "position") else value


def _word(key: str, text: str) -> str:
    return word(text) if key in _LOWER else text.upper()


def _refusal(problem: ErrorDetails) -> Refusal:
    kind, context, value = problem["type"], problem.get("ctx", {}), problem["input"]
    if not problem["loc"]:
        sentence = str(context["error"])
        return Refusal(f"{sentence[0].upper()}{sentence[1:]}.")
    key = _FIELDS.get(str(problem["loc"][0]), str(problem["loc"][0]))
    if kind in ("missing", "too_short"):
        text = f"The {key} is missing. Give it."
    elif kind == "literal_error":
        text = f'"{value}" is not a known {key}. {choices(str(value), context["expected"].split(chr(39))[1::2])}'
    elif kind == "string_pattern_mismatch":
        text = (
            f'"{value}" is no ISO 4063 process number. Give one such as 111 (rod), 131 (MIG), 135 (MAG) or 141 (TIG).'
        )
    elif kind in _BOUNDS:
        text = (
            f"{key} = {value} must be {_BOUNDS[kind]} {next(iter(context.values())):g}. Check the value and its unit."
        )
    elif kind == "value_error":
        text = f"The {key} name {context['error']}."
    else:
        text = f'{key} = "{value}": {problem["msg"].lower()}.'
    return Refusal(text, field=key)
