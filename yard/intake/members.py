"""A design's panels and stiffeners as sheets, with a column for each key of the design file."""

import json
import re
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace
from typing import Any, Unpack

from pydantic import BaseModel

from hullbook.core.design.materials import Fabric, Ply
from hullbook.core.design.members import Panel, Stiffener
from hullbook.core.design.nesting import require_shallow
from hullbook.core.errors import Refusal, choices
from hullbook.core.numbers import counted
from hullbook.core.text import printable
from hullbook.yard.files import File, FilePath
from hullbook.yard.intake.fields import Cells, Field, Line, field_of, leaves
from hullbook.yard.intake.figures import figure, is_figure
from hullbook.yard.intake.logs import as_text
from hullbook.yard.intake.tables import Reader
from hullbook.yard.intake.understood import TableOptions, Understood
from hullbook.yard.intake.vocabulary import words
from hullbook.yard.workbooks import Value, unguarded

_PLY = re.compile(r"(?:([0-9]{1,6}) ?[x×*] ?)?(?:([0-9.,]+) ?(?:g/m[2²])? (\D+)|(\D+?) ?([0-9.,]+) ?(?:g/m[2²])?)")
_LAY_UP = "First ply first, such as 2 x 300 mat + 6 x 450 mat"
_FIRST = ("name", "zone", "kind", "material")


def _fields(model: type[BaseModel], within: str = "") -> Iterator[Field]:
    for key, info in model.model_fields.items():
        tables = [each for each in leaves(info.annotation) if isinstance(each, type) and issubclass(each, BaseModel)]
        if Ply in tables:
            yield Field(within + key, "text", _LAY_UP)
        elif tables:
            yield from _fields(tables[0], f"{key}.")
        elif key != "inputs":
            yield replace(field_of(model, key), key=within + key, needed=key in _FIRST and not within)


MEMBERS: Mapping[str, tuple[Field, ...]] = {
    kind: tuple(sorted(_fields(model), key=lambda each: (*_FIRST, each.key).index(each.key)))
    for kind, model in (("panels", Panel), ("stiffeners", Stiffener))
}


@dataclass(frozen=True, kw_only=True)
class MemberFile(Understood):
    """By kind of member: its rows, whose values have dotted keys, and the keys that have a column."""

    kind: str = "members"
    _lines: Mapping[str, Sequence[Line]] = field(repr=False)
    _keys: Mapping[str, frozenset[str]] = field(repr=False)

    @property
    def summary(self) -> str:
        return ", ".join(counted(len(lines), kind[:-1]) for kind, lines in self._lines.items())

    def preview(self) -> tuple[tuple[str, ...], list[tuple[str, ...]]]:
        rows: list[tuple[str, ...]] = [
            (str(line), values["name"], values.get("zone") or values["kind"], values["material"])
            for lines in self._lines.values()
            for _, line, values in lines
        ]
        return ("Line", "Name", "Zone or kind", "Material"), rows

    def to_json(self) -> dict[str, Any]:
        return {**super().to_json(), **{kind: [each.values for each in lines] for kind, lines in self._lines.items()}}


def member_roles() -> dict[str, dict[str, Any]]:
    return {each.key: each.role(alone=True) for fields in MEMBERS.values() for each in fields}


def read_members(file: FilePath | File, **options: Unpack[TableOptions]) -> MemberFile:
    """A table with a zone is one of panels, and one with a kind is one of stiffeners."""
    reader = Reader(file, member_roles(), frozenset(_FIRST), options, least=3)
    lines, keys = dict[str, list[Line]](), dict[str, frozenset[str]]()
    for table in reader.tables():
        kind = "panels" if table.best("zone") else "stiffeners"
        if missing := [each.key for each in MEMBERS[kind] if each.needed and not table.best(each.key)]:
            raise Refusal(
                f'{reader.file.name} has {kind} without "{missing[0]}". Add the column, or name it with --map.'
            )
        cells = Cells(reader, table, {each.key: each for each in MEMBERS[kind]})
        inputs = [each for each in table.columns if re.fullmatch(r"inputs\.[^.]+\.[^.]+", each.heading, re.IGNORECASE)]
        cells.note_unread([each for each in cells.unread() if each not in inputs])
        for row, line in cells.lines():
            line.values.update({e.heading.lower(): _input(text) for e in inputs if (text := row.cell(e.index))})
            require_shallow(line.values, f"{reader.file.name}, line {row.line}")
            for key in (key for key in line.values if key.endswith("plies") and not key.startswith("inputs.")):
                try:
                    line.values[key] = [_ply(each.strip()) for each in re.split(r"[+;\n]", line.values[key])]
                except Refusal as refusal:
                    reader.notes.bad(row.line, key, refusal)
            lines.setdefault(kind, []).append(line)
        keys[kind] = keys.get(kind, frozenset()) | cells.columns.keys() | {each.heading.lower() for each in inputs}
    reader.notes.refuse_bad_rows()
    if not lines:
        raise Refusal(
            f"{reader.file.name} has no rows of panels or stiffeners.{reader.seen()} Start from `hullbook template "
            "members`, or from `hullbook design tables`.",
            field="file",
        )
    return MemberFile(**reader.notes.fields(sum(map(len, lines.values()))), _lines=lines, _keys=keys)


def _ply(text: str) -> dict[str, Any]:
    if not (found := _PLY.fullmatch(text[:100])):
        raise Refusal(f'"{text[:40]}" is not a ply. {_LAY_UP}.')
    name = words(found[3] or found[4]).replace(" ", "-")
    if name not in (fabrics := [each.value for each in Fabric]):
        raise Refusal(f'"{name}" is not a fabric. {choices(name, fabrics)}')
    return {"fabric": name, "g_m2": figure(found[2] or found[5], None), "count": int(found[1] or 1)}


def _input(cell: str) -> Any:
    """A book's own input, whose type only the book knows. Text that looks like a number stands in quotes."""
    text = unguarded(cell)
    if text.casefold() in ("yes", "true", "no", "false"):
        return text.casefold() in ("yes", "true")
    try:
        return figure(text, None) if is_figure(text) else json.loads(text) if text[0] in '["{' else str(text)
    except (Refusal, ValueError, RecursionError):
        return str(text)


def cell_for(key: str, value: Any) -> Value:
    """The opposite of reading one."""
    if key.startswith("inputs."):
        if (text := json.dumps(value, ensure_ascii=False)) != printable(text) or "\\" in text:
            return json.dumps(value)  # spelt out, in a way that is read back
        is_plain = isinstance(value, int | float) or (isinstance(value, str) and value and _input(value) == value)
        return value if is_plain else text
    if key.endswith("plies"):
        return " + ".join(f"{each.get('count', 1)} x {as_text(each['g_m2'])} {each['fabric']}" for each in value)
    return as_text(value) if isinstance(value, list) else value
