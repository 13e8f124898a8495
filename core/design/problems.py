"""Turns Pydantic's findings into sentences about a design file."""

import json
from collections.abc import Iterator, Sequence
from enum import Enum
from typing import Any, Literal, get_args, get_origin

from pydantic import BaseModel, ValidationError
from pydantic_core import ErrorDetails

from hullbook.core.errors import choices, nearest

_EXPECTED = {
    "float_type": "a number without quotes, with a decimal point",
    "finite_number": "a finite number",
    "int_type": "a whole number without quotes",
    "bool_type": "true or false, without quotes",
    "string_type": "text in quotes",
    "tuple_type": "a list",
    "model_type": "a table",
    "dict_type": "a table",
    "too_short": "a list with at least one entry",
}
_BOUNDS = {
    "greater_than": "more than",
    "greater_than_equal": "at least",
    "less_than": "less than",
    "less_than_equal": "at most",
}


def describe(error: ValidationError, model: type[BaseModel], data: Any, within: str = "") -> Iterator[str]:
    """One line a problem: the place, what is wrong and the cure."""
    problems = error.errors()
    # A misspelt key also shows as the right one missing, and a bad entry as its list being too short.
    explained = {
        (*each["loc"][:-1], nearest(str(each["loc"][-1]), _keys(model, each["loc"][:-1])))
        for each in problems
        if each["type"] == "extra_forbidden"
    } | {each["loc"][:depth] for each in problems for depth in range(len(each["loc"]))}
    for problem in problems:
        if problem["type"] in ("missing", "too_short") and problem["loc"] in explained:
            continue
        path = problem["loc"] if problem["type"] == "value_error" else problem["loc"][:-1]
        place = ", ".join(filter(None, [within, _place(path, data)]))
        for line in _sentence(problem, model).splitlines():
            yield f"{place}: {line}" if place else line


def _sentence(problem: ErrorDetails, model: type[BaseModel]) -> str:
    kind, path, context = problem["type"], problem["loc"], problem.get("ctx", {})
    if kind == "value_error":
        return str(context["error"])
    key = f"entry {path[-1] + 1}" if isinstance(path[-1], int) else path[-1]
    given = json.dumps(problem["input"], ensure_ascii=False, default=str)[:60]
    if kind == "extra_forbidden":
        return f'unknown key "{key}". {choices(key, _keys(model, path[:-1]))}'
    if kind == "missing":
        return f'the key "{key}" is missing; add it'
    if kind in ("enum", "literal_error"):
        return f"{key} = {given} is not known. {choices(str(problem['input']), _options(model, path))}"
    if kind in _BOUNDS:
        (bound,) = context.values()
        return f"{key} = {given} must be {_BOUNDS[kind]} {bound:g}; check the value and its unit"
    return f"{key} = {given} must be {_EXPECTED[kind]}" if kind in _EXPECTED else f"{key}: {problem['msg']}"


def _place(path: Sequence[int | str], data: Any) -> str:
    """`panels "bottom-fwd", plies entry 2` rather than `panels.0.plies.1`."""
    place = ""
    for step in path:
        if isinstance(step, int):
            data = data[step] if isinstance(data, list) else None
            name = data.get("name") if isinstance(data, dict) else None
            place += f' "{name}", ' if isinstance(name, str) else f" entry {step + 1}, "
        else:
            data = data.get(step) if isinstance(data, dict) else None
            place += step if not place or place.endswith(" ") else f".{step}"
    return place.removesuffix(", ")


def _annotation(model: type[BaseModel], path: Sequence[int | str]) -> Any:
    """The type found by following `path`; list indices and material names do not change it."""
    annotation: Any = model
    for step in path:
        if get_origin(annotation) is dict:
            annotation = get_args(annotation)[1]
        elif isinstance(step, str):
            annotation = _table(annotation).model_fields[step].annotation
    return annotation


def _leaves(annotation: Any) -> Iterator[Any]:
    yield annotation
    for argument in get_args(annotation):
        yield from _leaves(argument)


def _table(annotation: Any) -> type[BaseModel]:
    return next(leaf for leaf in _leaves(annotation) if isinstance(leaf, type) and issubclass(leaf, BaseModel))


def _keys(model: type[BaseModel], path: Sequence[int | str]) -> list[str]:
    return list(_table(_annotation(model, path)).model_fields)


def _options(model: type[BaseModel], path: Sequence[int | str]) -> Iterator[str]:
    for leaf in _leaves(_annotation(model, path)):
        if get_origin(leaf) is Literal:
            yield from map(str, get_args(leaf))
        elif isinstance(leaf, type) and issubclass(leaf, Enum):
            yield from (str(member.value) for member in leaf)
