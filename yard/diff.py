"""Two designs compared part by part."""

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
        was, now = dict(_flat(before[part])), dict(_flat(after[part]))
        found += [
            Difference(part=part, change="changed", key=key, before=was.get(key), after=now.get(key))
            for key in {**was, **now}
            if was.get(key) != now.get(key)
        ]
    names = [f"{each.series} revision {each.revision}" for each in (old, new)]
    return DesignDiff(old=names[0], new=names[1], differences=tuple(found))


def _parts(design: Design) -> dict[str, dict[str, Any]]:
    tables = (design.craft, design.ballast, *design.materials.values(), *design.parts(), *design.systems())
    books = {"rulebooks": list(design.rulebooks), "rules": design.rules}
    return {"rule books": books, **{table.place: table.model_dump(mode="json") for table in tables}}


def _flat(table: dict[str, Any], within: str = "") -> Iterator[tuple[str, Any]]:
    for key, value in table.items():
        if isinstance(value, dict):
            yield from _flat(value, f"{within}{key}.")
        else:
            yield f"{within}{key}", value
