"""The form that records a file, with what was understood of it."""

import json
from collections.abc import Iterator
from functools import lru_cache
from pathlib import Path
from typing import Any

from rich.console import RenderableType
from rich.text import Text

from hullbook.core.properties import PROPERTIES
from hullbook.tui.forms.spec import HULL, NOTE, REASON, Field, Form, Texts, optional, pairs, path
from hullbook.tui.widgets.grid import grid
from hullbook.yard import IMPORT_KINDS, Recorded, Understood, Yard, read_import
from hullbook.yard.files import File, read_file
from hullbook.yard.watching import Lookout

_ROWS = 12
_READING = {
    "kind": optional("kind", "It holds", "what its headings tell", options=IMPORT_KINDS),
    "property": optional("property", "Property", "as the file says", options=list(PROPERTIES)),
    "where": optional("where", "Only rows with", "COLUMN=VALUE", read=pairs),
    "decimal": optional("decimal", "Decimal mark", options=("comma", "point")),
    "date_order": optional("date_order", "Dates", options=("dmy", "mdy", "ymd")),
    "mapping": optional("mapping", "Mapping", "one that was saved", options="mapping"),
}
_TARGETS = {
    "hull": HULL,
    "material": Field("material", "Material", options="material", of=("hull",), remember=True, first=True),
    "room": Field("room", "Room", options="room", remember=True),
}


@lru_cache(maxsize=2)  # a form asks again at each key
def _read(file: File, options: str) -> Understood:
    return read_import(file, **json.loads(options))


def understand(yard: Yard, file: Path, mapping: str = "", **options: Any) -> Understood:
    return _read(read_file(file), json.dumps(yard.mapping(mapping).under(options) if mapping else options))


def understood(source: Understood, rows: int = _ROWS) -> Iterator[RenderableType]:
    yield Text(source.summary, "bold")
    yield from (Text(f"! {each}", "yellow") for each in source.warnings)
    headings, listed = source.preview()
    if rows:
        yield grid(
            [(each.heading or "(no heading)", each.role, each.unit) for each in source.columns],
            ("Column", "Read as", "Unit"),
        )
        yield Text()
        yield grid(listed[:rows], headings, cut=True)
        yield from [Text(f"and {len(listed) - rows} more", "dim")] if listed[rows:] else []
    yield from (Text(each, "dim") for each in (*source.assumed, *source.skipped))


def _import(yard: Yard, file: Path, *, confirm: bool, **given: Any) -> Recorded:
    source = understand(yard, file, **{key: given.pop(key) for key in _READING if key in given})
    return yard.import_file(source, confirm=confirm, **given)


def _about(lookout: Lookout, given: Texts) -> Iterator[RenderableType]:
    options = {key: each.value(given[key]) for key, each in _READING.items() if given.get(key, "").strip()}
    yield from understood(understand(lookout.yard, path(given["file"].strip()), **options), 0)


def import_form(source: Understood | None) -> Form:
    """Without a `source`, the file could not be read unaided, and anything may be needed."""
    targets = [
        each if source else each.but(needed=False, first=False)
        for key, each in _TARGETS.items()
        if not source or key in source.needs
    ]
    fields = [
        Field("file", "File", options="file", read=path),
        *targets,
        *(each for key, each in _READING.items() if key != "property" or not source or source.kind == "coupons"),
        optional("on_conflict", "On a conflict", "stop", options=("keep", "add", "correct")),
        REASON.but(needed=False, hint="for a correction", aside=False),
        NOTE,
    ]
    return Form("import", "Import", _import, fields, about=_about, button="Import")
