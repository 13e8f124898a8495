"""Two designs compared part by part."""

import json
from collections.abc import Iterator
from dataclasses import asdict, dataclass
from typing import Any

from hullbook.core.design.model import Design
from hullbook.yard.designs import design_in
from hullbook.yard.files import FilePath, read_file


@dataclass(frozen=True, kw_only=True)
class Difference:
    """`change` is `added` or `removed` for a whole part, or `changed` for one `key` of it."""

    part: str
    change: str
    key: str | None = None
    before: Any = None
    after: Any = None

    @property
    def cells(self) -> tuple[str, str, str, str]:
        """Part, key, before and after, as text."""
        return self.part, self.key or self.change, in_words(self.before), in_words(self.after)


@dataclass(frozen=True, kw_only=True)
class DesignDiff:
    old: str
    new: str
    differences: tuple[Difference, ...]

    def to_json(self) -> dict[str, Any]:
        return asdict(self)


def diff_designs(old: FilePath, new: FilePath) -> DesignDiff:
    """Compares two design files member by member."""
    return diff_of(design_in(read_file(old)), design_in(read_file(new)))


def diff_of(old: Design, new: Design) -> DesignDiff:
    before, after = _parts(old), _parts(new)
    found = []
    for part in {**before, **after}:
        if part not in before or part not in after:
            found.append(Difference(part=part, change="added" if part in after else "removed"))
            continue
        was, now = dict(flat(before[part])), dict(flat(after[part]))
        found += [
            Difference(part=part, change="changed", key=key, before=was.get(key), after=now.get(key))
            for key in {**was, **now}
            if was.get(key) != now.get(key)
        ]
    names = [f"{each.series} revision {each.revision}" for each in (old, new)]
    return DesignDiff(old=names[0], new=names[1], differences=tuple(found))


def _parts(design: Design) -> dict[str, dict[str, Any]]:
    tables = (design.craft, design.ballast, *design.materials.values(), *design.parts(), *design.systems())
    books = {"rulebooks": list(design.rulebooks), "without": list(design.without), "rules": design.rules}
    return {"rule books": books, **{table.place: table.model_dump(mode="json") for table in tables}}


def flat(table: dict[str, Any], within: str = "") -> Iterator[tuple[str, Any]]:
    for key, value in table.items():
        if isinstance(value, dict):
            yield from flat(value, f"{within}{key}.")
        else:
            yield f"{within}{key}", value


def in_words(value: Any) -> str:
    if isinstance(value, list):
        return (" + " if any(isinstance(each, dict) for each in value) else ", ").join(map(in_words, value))
    if isinstance(value, dict) and "fabric" in value:
        return f"{value.get('count', 1)} × {value['g_m2']:g} {value['fabric']}"
    if isinstance(value, dict):
        return f"({', '.join(f'{key} {in_words(each)}' for key, each in value.items() if each is not None)})"
    return "" if value is None else value if isinstance(value, str) else json.dumps(value).removesuffix(".0")
