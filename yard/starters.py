"""Starting a design file: the structure, and the tables that its books and its scope of supervision call for."""

import json
import re
from collections.abc import Iterator, Sequence
from importlib.resources import files
from pathlib import Path
from typing import Any

from hullbook.core.design.craft import CraftType
from hullbook.core.design.schema import json_schema
from hullbook.core.engine.rule import WantedTable
from hullbook.core.errors import Refusal, choices
from hullbook.core.library import find_book, installed_books
from hullbook.yard.designs import design_in, tables_wanted
from hullbook.yard.files import File, FilePath, read_file, write_file

_PLACEHOLDERS = {"string": '""', "array": "[]"}
_WIDTH = 44


def new_design(
    file: FilePath,
    *,
    scope: str = "basic",
    craft_type: str = "motor-yacht",
    books: Sequence[str] = ("gl-2003",),
    like: FilePath | None = None,
) -> Path:
    """Writes a commented starter file, or a copy of the design `like`, with the tables that it still needs.

    An existing file is never replaced.
    """
    source = _starter(craft_type, books) if like is None else read_file(like)
    design = design_in(source)
    wanted, keys = tables_wanted(design, scope), json_schema(installed_books().values())["properties"]
    lines = [line for each in wanted for line in _table(each, keys[each.key], design.rulebooks)]
    heading = [
        "",
        f"# Under {scope} supervision a hull is pending until these tables are filled in. Take the # off the keys that",
        "# apply. One table may call for another, as an engine does for its shaft: `hullbook design check` says which.",
    ]
    text = "\n".join([(source.unicode_text() or "").rstrip("\n"), *(heading + lines if lines else []), ""])
    return write_file(file, text.encode(), replace=False)


def _starter(craft_type: str, books: Sequence[str]) -> File:
    if craft_type not in list(CraftType):
        raise Refusal(f'"{craft_type}" is no type of craft. {choices(craft_type, CraftType)}', field="craft_type")
    ids = list(dict.fromkeys(find_book(each).id for each in books))
    text = (files("hullbook.templates") / "starter.toml").read_text(encoding="utf-8")
    text = text.replace('type = "motor-yacht"', f'type = "{craft_type}"').replace('["gl-2003"]', json.dumps(ids))
    return File("starter.toml", (text if "gl-2003" in ids else re.sub(r"\[rules.gl-2003]\n.*\n\n", "", text)).encode())


def _table(wanted: WantedTable, schema: dict[str, Any], books: Sequence[str]) -> Iterator[str]:
    none = f' If the boat has none, put without = ["{wanted.key}"] under rulebooks.' * wanted.or_none
    yield from ("", f"## {schema['description'].rstrip('.')}.{none}")
    yield f"# [[{wanted.key}]]" if "items" in schema else f"# [{wanted.key}]"
    yield from _keys("", schema.get("items", schema), books)


def _keys(within: str, table: dict[str, Any], books: Sequence[str]) -> Iterator[str]:
    """No value is suggested but a key's default."""
    for name, key in sorted(table["properties"].items(), key=lambda each: each[0] == "inputs"):
        if within == "inputs." and name not in books:
            continue
        if "properties" in key:
            yield from _keys(f"{within}{name}.", key, books)
            continue
        default = json.dumps(key["default"]) if "default" in key else _PLACEHOLDERS.get(key.get("type", ""), "")
        said = [key.get("description", "").partition("\n")[0], " | ".join(map(str, key.get("enum", ())))]
        yield f"{f'# {within}{name} = {default}':<{_WIDTH}} # {': '.join(filter(None, said))}".rstrip(" #")
