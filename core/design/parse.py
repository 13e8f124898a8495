"""From the text of a design file to a valid design, or to a refusal that lists every problem."""

import json
import tomllib
from collections.abc import Iterator, Mapping, Sequence
from typing import Any

from pydantic import ValidationError

from hullbook.core.design.grades import fill_from_grade
from hullbook.core.design.inputs import BookInputs
from hullbook.core.design.model import Design
from hullbook.core.design.nesting import require_shallow_toml
from hullbook.core.design.problems import describe
from hullbook.core.engine.book import Book
from hullbook.core.errors import Refusal, choices
from hullbook.core.text import printable


def parse_design(text: str, source: str, books: Mapping[str, Book], against: Sequence[str] = ()) -> Design:
    """`source` names the file in messages. Any books in `against` take the place of the design's own."""
    from hullbook.core.design.whole import WholeDesign

    data = read_toml(text, source)
    if against:
        data["rulebooks"] = list(against)
    if problems := list(_complete_materials(data)):
        raise _refusal(source, problems)
    try:
        # Through JSON, where strict mode takes text for an enum and a list for a tuple, but no text for a number.
        design = WholeDesign.model_validate_json(json.dumps(data, default=str))
    except ValidationError as error:
        problems = list(describe(error, WholeDesign, data))
    else:
        problems = list(_book_problems(design, books))
    if problems:
        raise _refusal(source, problems)
    return design


def read_toml(text: str, source: str) -> dict[str, Any]:
    require_shallow_toml(text, source)
    try:
        data = tomllib.loads(text)
        repr(data)  # fails for a hexadecimal number too long to print, as the parser does for a decimal one
    except ValueError as error:
        raise Refusal(
            f"{source} is not valid TOML: {error}. Numbers take a decimal point, text takes quotes."
        ) from None
    return data


def _refusal(source: str, problems: list[str]) -> Refusal:
    return Refusal(printable("\n".join(f"{source}: {problem}" for problem in problems)))


def _complete_materials(data: dict[str, Any]) -> Iterator[str]:
    materials, books = data.get("materials"), data.get("rulebooks")
    for name, table in materials.items() if isinstance(materials, dict) else ():
        if isinstance(table, dict):
            table["name"] = name
            yield from (
                f"materials.{name}: {each}" for each in fill_from_grade(table, books if isinstance(books, list) else ())
            )


def _book_problems(design: Design, books: Mapping[str, Book]) -> Iterator[str]:
    for book in design.rulebooks:
        if book not in books:
            yield f'rulebooks: unknown rule book "{book}". {choices(book, books)}'
    for book, table in design.rules.items():
        yield from _input_problems(f"rules.{book}", book, table, books, None)
    for part in design.named_parts():
        for book, table in part.inputs.items():
            yield from _input_problems(f"{part.place}, inputs.{book}", book, table, books, type(part))


def _input_problems(
    place: str, book: str, table: dict[str, Any], books: Mapping[str, Book], owner: type | None
) -> Iterator[str]:
    if book not in books:
        yield f'{place}: unknown rule book "{book}". {choices(book, books)}'
        return
    model = books[book].settings if owner is None else books[book].inputs.get(owner, BookInputs)
    try:
        model.model_validate_json(json.dumps(table))
    except ValidationError as error:
        yield from describe(error, model, table, place)
