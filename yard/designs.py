"""Design files: reading and checking one. None of this needs a database."""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import Any, TypeVar

from hullbook.core.design.model import Design
from hullbook.core.design.parse import parse_design
from hullbook.core.design.schema import json_schema
from hullbook.core.engine.check import Check, Working
from hullbook.core.engine.evaluate import Engine
from hullbook.core.engine.rule import WantedTable
from hullbook.core.errors import Refusal, choices
from hullbook.core.library import find_book, installed_books
from hullbook.core.log.memory import MemoryFacts
from hullbook.core.text import normal
from hullbook.yard.files import File, FilePath, read_file, write_file
from hullbook.yard.views import Checked, count_requirements

T = TypeVar("T")


@dataclass(frozen=True, kw_only=True)
class DesignCheck(Checked):
    """A design's checks with no evidence. Under the scope asked for, a hull needs the `lacking` tables too."""

    workings: tuple[Working, ...]
    lacking: tuple[str, ...]

    def to_json(self) -> dict[str, Any]:
        return {**super().to_json(), "lacking": list(self.lacking)}

    def explain(self, check: str) -> Working:
        """The working of one check, by its id or a part of it that only one check has."""
        return pick({each.check.id: each for each in self.workings}, check)


def design_in(file: File, against: Sequence[str] = ()) -> Design:
    text = file.unicode_text()
    if text is None:
        raise Refusal(f"{file.name} is not Unicode text. Save it as UTF-8.", field="file")
    return parse_design(text, file.name, installed_books(), against)


def checked_fields(design: Design, checks: Iterable[Check]) -> dict[str, Any]:
    """The fields of a `Checked` view."""
    checks = tuple(checks)
    return {
        "series": design.series,
        "revision": design.revision,
        "rulebooks": design.rulebooks,
        "materials": tuple(dict.fromkeys([*(each.material for each in design.members.values()), *design.materials])),
        "panels": tuple(panel.name for panel in design.panels),
        "counts": count_requirements(checks),
        "checks": checks,
    }


def check_design(file: FilePath, *, against: Sequence[str] = (), scope: str = "basic") -> DesignCheck:
    """Checks a design file against the books that it names, or else against those given."""
    design = design_in(read_file(file), [find_book(book).id for book in dict.fromkeys(against)])
    lacking = tuple(each.key for each in tables_wanted(design, scope))
    workings = tuple(Engine(installed_books()).unsupervised(design, MemoryFacts()).workings())
    return DesignCheck(**checked_fields(design, (each.check for each in workings)), workings=workings, lacking=lacking)


def tables_wanted(design: Design, scope: str, only: str | None = None) -> list[WantedTable]:
    """Those for want of which a hull would be pending. The boat may do without one only if every book allows it."""
    if scope not in ("basic", "extended"):
        raise Refusal('Give the scope as "basic" or "extended".', field="scope")
    books = (book for book in installed_books().values() if book.id in design.rulebooks and only in (None, book.id))
    rules = (rule for book in books for rule in book.rules)
    wanted = [
        rule.wants
        for rule in rules
        if rule.wants and (scope == "extended" or not rule.wants.extended) and callable(rule.each) and rule.each(design)
    ]
    return list(
        {
            each.key: min((one for one in wanted if one.key == each.key), key=lambda one: one.or_none)
            for each in wanted
        }.values()
    )


def design_schema() -> dict[str, Any]:
    """The JSON Schema of design files, for editors."""
    return json_schema(installed_books().values())


def pick(by_id: Mapping[str, T], check: str, what: str = "check") -> T:
    """By id, or by whole parts of one: `bottom-fwd/thickness` finds `gl-2003/bottom-fwd/thickness`."""
    check = normal(check)
    matches = [check] if check in by_id else [each for each in by_id if f"/{check}/" in f"/{each}/"]
    if len(matches) == 1:
        return by_id[matches[0]]
    if matches:
        raise Refusal(f'"{check}" could be any of {len(matches)} {what}s. {choices("", matches)}', field=what)
    raise Refusal(f'There is no {what} "{check}". {choices(check, by_id)}', field=what)


def write_scantlings(design: FilePath, file: FilePath, *, templates: FilePath | None = None) -> Path:
    """Writes the calculation report of a design file, as .html or .pdf."""
    from hullbook.yard.documents import render, scantlings

    layout = render.layout_for(file)
    return write_file(file, render.render(scantlings.file_view(read_file(design)), layout, templates), replace=True)
