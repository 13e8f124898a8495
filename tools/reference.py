"""Writes the manual's generated pages: the keys of a design, and the books' readings."""

import json
from collections.abc import Iterator
from pathlib import Path
from typing import Any

from hullbook.yard import design_schema, rule_books

DOCS = Path(__file__).parent.parent / "docs"
_MADE = "`make reference` writes this page from the code."
_BOUNDS = {"exclusiveMinimum": "over", "minimum": "from", "exclusiveMaximum": "under", "maximum": "to"}
_TYPES = {"string": "text", "integer": "whole number", "boolean": "true or false", "object": "table"}

Schema = dict[str, Any]


def _values(key: Schema) -> str:
    if options := key.get("enum") or ([key["const"]] if "const" in key else None):
        return ", ".join(f"`{each}`" for each in options)
    if "anyOf" in key:
        return " or ".join(map(_values, key["anyOf"]))
    if key.get("type") == "array":
        return f"list: {_values(key.get('items') or key['prefixItems'][0])}"
    bounds = [f"{word} {key[bound]:.10g}" for bound, word in _BOUNDS.items() if bound in key]
    return " ".join([_TYPES.get(key["type"]) or key["type"], *bounds])


def _row(name: str, key: Schema, required: bool) -> str:
    default = "required" if required else "" if key.get("default") in (None, []) else f"`{json.dumps(key['default'])}`"
    meaning = key.get("description", "").partition("\n")[0]
    return f"| `{name}` | {_values(key)} | {default} | {meaning} |"


def _below(key: Schema) -> Schema:
    found = key.get("items") or key.get("additionalProperties") or key
    return found if isinstance(found, dict) else key


def _table(heading: str, path: str, table: Schema, seen: set[str]) -> Iterator[str]:
    """A table that several keys share, such as a ply, is listed where it first appears."""
    keys = {name: key for name, key in table["properties"].items() if name not in ("inputs", "rules")}
    if not keys or (shape := json.dumps(keys)) in seen:
        return
    seen.add(shape)
    yield from (f"## {heading}", "", "| Key | Values | Default | Meaning |", "| --- | --- | --- | --- |")
    yield from (_row(name, key, name in table.get("required", ())) for name, key in keys.items())
    yield ""
    for name, key in keys.items():
        if "properties" in (inner := _below(key)):
            within = f"{path}{name}{'.NAME' if key.get('additionalProperties') else ''}"
            yield from _table(f"`[[{within}]]`" if "items" in key else f"`[{within}]`", f"{within}.", inner, seen)


def _book_keys(schema: Schema, book: str) -> Iterator[str]:
    seen: set[str] = set()
    yield from _table(f"`[rules.{book}]`", f"rules.{book}.", schema["properties"]["rules"]["properties"][book], seen)
    for name, key in schema["properties"].items():
        if inputs := _below(key).get("properties", {}).get("inputs", {}).get("properties", {}).get(book):
            yield from _table(f"`inputs.{book}` of `[[{name}]]`", f"{name}.inputs.{book}.", inputs, seen)


def pages() -> dict[Path, str]:
    schema = design_schema()
    lines = {"design.md": ["# Design keys", "", f"{_MADE} [Design files](../design-files.md) explains the format.", ""]}
    lines["design.md"] += _table("Top level", "", schema, set())
    for book in rule_books():
        lines[f"{book.id}.md"] = [
            *(f"# {book.id}: keys and readings", "", f"{book.title}. {_MADE}", ""),
            *_book_keys(schema, book.id),
            *("## Probable readings", "", "They are model-labelled. Every result that rests on one names it.", ""),
            *("| Name | Clause | Reading |", "| --- | --- | --- |"),
            *(f"| `{each.id}` | {each.clause} | {each.text} |" for each in book.readings),
        ]
    return {DOCS / "reference" / name: "\n".join(page).rstrip() + "\n" for name, page in lines.items()}


if __name__ == "__main__":
    for page, text in pages().items():
        page.parent.mkdir(exist_ok=True)
        page.write_text(text, encoding="utf-8")
