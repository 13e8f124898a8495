"""Carries panels and stiffeners between a design file and a workbook. None of this needs a database."""

import json
import re
from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from hullbook.core.design.parse import parse_design, read_toml
from hullbook.core.errors import NeedsConfirmation, Refusal
from hullbook.core.library import installed_books
from hullbook.yard.designs import design_in
from hullbook.yard.files import FilePath, read_file, write_file
from hullbook.yard.intake.fields import Field
from hullbook.yard.intake.members import MEMBERS, MemberFile, cell_for
from hullbook.yard.intake.templates import sheet_of, write_sheets

_TABLE_START = re.compile(r"(?m)^(?=(?:[ \t]*#.*\n)*[ \t]*\[\[?[ \t]*[\w\"'][^\n=]*\][ \t]*(?:#.*)?$)")


@dataclass(frozen=True, kw_only=True)
class MembersMerged:
    """The names of the members that a sheet added, changed or removed. `file` is None if nothing was written."""

    added: tuple[str, ...]
    changed: tuple[str, ...]
    removed: tuple[str, ...]
    file: Path | None

    def to_json(self) -> dict[str, Any]:
        names = {f"members_{key}": list(getattr(self, key)) for key in ("added", "changed", "removed")}
        return {**names, "output": self.file and str(self.file)}


def export_members(design: FilePath, file: FilePath, *, only: str | None = None) -> Path:
    """Writes a design's panels and stiffeners as a workbook, or `only` one of the two, which may be CSV."""
    if only not in (None, *MEMBERS):
        raise Refusal(f'"{only}" is neither panels nor stiffeners.', field="only")
    source = read_file(design)
    design_in(source)
    data, tables = read_toml(source.unicode_text() or "", source.name), []
    for kind in [only] if only else MEMBERS:
        members = [dict(_flat(each)) for each in data.get(kind, ())]
        inputs = sorted({key for each in members for key in each if key.startswith("inputs.")})
        fields = [*MEMBERS[kind], *map(Field, inputs)]
        rows = [[cell_for(e.key, each[e.key]) if e.key in each else None for e in fields] for each in members]
        tables.append(sheet_of(kind, fields, rows))
    return write_sheets(file, tables, True)


def import_members(
    source: MemberFile, design: FilePath, output: FilePath | None, *, revision: str | None = None, confirm: bool = False
) -> MembersMerged:
    """Writes the design again with the sheets' members, or with no `output` only checks it.

    A sheet is the whole list of its kind. A member keeps the keys that the sheet has no column for, and the rest of
    the file keeps its text.
    """
    original = read_file(design)
    text = original.unicode_text() or ""
    try:
        old = read_toml(text, original.name)
        before = {kind: {each["name"]: each for each in old.get(kind, ())} for kind in source._lines}
    except (Refusal, KeyError, TypeError):
        before, old = {}, {}
    if not old:
        design_in(original)  # says what is wrong with it
    new: dict[str, Any] = dict(old) | ({"revision": revision} if revision else {})
    for kind, lines in source._lines.items():
        new[kind] = [
            _merged(before[kind].get(each.values["name"], {}), each.values, source._keys[kind]) for each in lines
        ]
    text = _rewritten(text, old, new, tuple(source._lines))
    try:
        parse_design(text, original.name, installed_books())
    except Refusal as refusal:
        raise Refusal("\n".join(_placed(source, each) for each in str(refusal).splitlines()), field="file") from None

    was = {name: each for members in before.values() for name, each in members.items()}
    now = {each["name"]: each for kind in source._lines for each in new[kind]}
    removed = tuple(name for name in was if name not in now)
    doubts = [*source.warnings, *([f"The sheet leaves out {', '.join(removed)}, which would go."] if removed else [])]
    if output is not None and doubts and not confirm:
        raise NeedsConfirmation("\n".join(doubts), field="file")
    return MembersMerged(
        added=tuple(name for name in now if name not in was),
        changed=tuple(name for name in now if name in was and now[name] != was[name]),
        removed=removed,
        file=None if output is None else write_file(output, text.encode(), replace=False),
    )


def _flat(table: Mapping[str, Any], within: str = "") -> Iterator[tuple[str, Any]]:
    for key, value in table.items():
        if isinstance(value, dict) and within.count(".") < 2:
            yield from _flat(value, f"{within}{key}.")
        else:
            yield within + key, value


def _merged(old: Mapping[str, Any], values: Mapping[str, Any], columns: frozenset[str]) -> dict[str, Any]:
    was = dict(_flat(old))
    kept = {key: value for key, value in was.items() if key in values or key not in columns}
    changes = {key: value for key, value in values.items() if key not in was or not _alike(key, was[key], value)}
    member: dict[str, Any] = {}
    for key, value in (kept | changes).items():
        *path, last = key.split(".")
        table = member
        for step in path:
            table = table.setdefault(step, {})
        table[last] = list(value) if isinstance(value, tuple) else value
    return member


def _alike(key: str, old: Any, new: Any) -> bool:
    try:
        return cell_for(key, old) == cell_for(key, new)
    except (KeyError, TypeError, AttributeError):  # the design's own value is malformed
        return False


def _rewritten(text: str, old: Mapping[str, Any], new: Mapping[str, Any], kinds: tuple[str, ...]) -> str:
    """Members that did not change keep their text, and so their comments."""
    blocks: list[tuple[str, str]] = []
    for part in _TABLE_START.split(text):
        header = re.search(r"(?m)^[ \t]*(\[\[?)[ \t]*(\w+)[ \t]*(\.?)", part)
        follows_comment = blocks[1:] and not re.search(r"(?m)^[ \t]*\[", blocks[-1][1])
        if follows_comment or (blocks and header and header[3] and header[2] == blocks[-1][0]):
            blocks[-1] = header[2] if header else "", blocks[-1][1] + part
        else:
            blocks.append((header[2] if header else "", part))
    parts = []
    for kind in kinds:
        texts = [part for owner, part in blocks if owner == kind]
        own = {json.dumps(each, default=str): part for each, part in zip(old.get(kind, ()), texts, strict=False)}
        parts.append(
            (kind, "".join(_spaced(own.get(json.dumps(each, default=str)) or _block(kind, each)) for each in new[kind]))
        )
    pending = dict(parts)
    result = "".join(pending.pop(owner, "") if owner in kinds else part for owner, part in blocks)
    result = (_spaced(result) + "".join(pending.values())).rstrip() + "\n"
    if new.get("revision") != old.get("revision"):
        line = f"revision = {_value(new['revision'])}"
        result = re.sub(r"""(?m)^revision\s*=\s*("[^"\n]*"|'[^'\n]*')""", lambda _: line, result, count=1)
    try:
        if read_toml(result, "") == new:
            return result
    except Refusal:
        pass
    # The file is laid out in a way that cannot be edited as text, such as with inline lists of members.
    plain = "".join(f"{_key(key)} = {_value(value)}\n" for key, value in new.items() if key not in kinds)
    return plain + "".join(f"\n{_block(kind, each)}" for kind in kinds for each in new[kind])


def _spaced(text: str) -> str:
    return f"{text.rstrip()}\n\n"


def _block(kind: str, member: Mapping[str, Any]) -> str:
    return f"[[{kind}]]\n" + "".join(f"{_key(key)} = {_value(value)}\n" for key, value in member.items())


def _key(key: str) -> str:
    return key if re.fullmatch(r"[A-Za-z0-9_-]+", key) else _value(key)


def _value(value: Any) -> str:
    if isinstance(value, dict):
        return f"{{ {', '.join(f'{_key(key)} = {_value(each)}' for key, each in value.items())} }}"
    if isinstance(value, list):
        return f"[{', '.join(map(_value, value))}]"
    text = json.dumps(value, ensure_ascii=False, default=str)
    return text.removesuffix(".0") if isinstance(value, float) else text


def _placed(source: MemberFile, problem: str) -> str:
    """Points a problem of the design at the row that caused it."""
    named = re.search(r': (panel|stiffener)s? "([^"]*)"', problem)
    for sheet, line, values in source._lines.get(f"{named[1]}s", ()) if named else ():
        if named and values["name"] == named[2]:
            return f"{source.name}, {f'sheet {sheet}, ' if sheet else ''}line {line}{problem[named.start() :]}"
    return problem
