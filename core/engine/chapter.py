"""A long book is written in chapters, each with its own rules, design keys and part of the ledger."""

import re
from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace
from importlib import import_module
from itertools import groupby
from pkgutil import iter_modules
from threading import RLock
from typing import Any

from hullbook.core.design.inputs import BookInputs
from hullbook.core.engine.book import Book, Coverage, Item, Paper, Section, Trial
from hullbook.core.engine.quantity import Reading
from hullbook.core.engine.rule import Rule


@dataclass(frozen=True, eq=False, kw_only=True)
class Chapter:
    """The fields are those of `Book`. Two chapters may list one section: it then has the firmer coverage."""

    rules: Sequence[Rule] = ()
    ledger: Sequence[Section] = ()
    readings: Sequence[Reading] = ()
    items: Sequence[Item] = ()
    papers: Sequence[Paper] = ()
    trials: Sequence[Trial] = ()
    settings: type[BookInputs] = BookInputs
    inputs: Mapping[type, type[BookInputs]] = field(default_factory=dict)


def chapters_in(package: str, path: Iterable[str]) -> Iterator[Chapter]:
    """The `CHAPTER` of each module and subpackage that has one, in the order of their first sections."""
    modules = (import_module(f"{package}.{each.name}") for each in iter_modules(path))
    found: list[Chapter] = [module.CHAPTER for module in modules if hasattr(module, "CHAPTER")]
    yield from sorted(found, key=lambda chapter: min(map(_book_order, chapter.ledger), default=[]))


def bound(chapters: Iterable[Chapter], *, id: str, title: str, version: str) -> Book:
    """The chapters are read when the book is first opened, so a command pays only for the books that it needs."""
    return _Bound(chapters, id=id, title=title, version=version)


class _Bound(Book):
    _opening = RLock()

    def __init__(self, chapters: Iterable[Chapter], **cover: str) -> None:
        vars(self).update(cover, _unread=chapters)

    def __getattribute__(self, name: str) -> Any:
        own = super().__getattribute__("__dict__")
        if name in Chapter.__dataclass_fields__ and name not in own:
            with self._opening:
                if name not in own:
                    own.update(_contents(own.pop("_unread")))
        return super().__getattribute__(name)


def _contents(unread: Iterable[Chapter]) -> dict[str, Any]:
    chapters = list(unread)
    sections = sorted((section for each in chapters for section in each.ledger), key=_book_order)
    parts = dict.fromkeys(part for each in chapters for part in each.inputs)
    return {
        "rules": [rule for each in chapters for rule in each.rules],
        "ledger": [_firmest(list(same)) for _, same in groupby(sections, lambda section: section.clause)],
        "readings": list(dict.fromkeys(reading for each in chapters for reading in each.readings)),
        "items": [item for each in chapters for item in each.items],
        "papers": [paper for each in chapters for paper in each.papers],
        "trials": list(dict.fromkeys(trial for each in chapters for trial in each.trials)),
        "settings": _joined(each.settings for each in chapters),
        "inputs": {part: _joined(each.inputs.get(part, BookInputs) for each in chapters) for part in parts},
    }


def _book_order(section: Section) -> list[str]:
    return [part.zfill(3) if part.isdigit() else part for part in re.findall(r"\d+|[A-Za-z]+", section.clause)]


def _firmest(same: list[Section]) -> Section:
    checked = [each for each in same if each.coverage is not Coverage.NOT_COVERED] or same
    firmest = min(checked, key=lambda each: list(Coverage).index(each.coverage))
    return replace(firmest, unchecked=" ".join(dict.fromkeys(each.unchecked for each in checked if each.unchecked)))


def _joined(models: Iterable[type[BookInputs]]) -> type[BookInputs]:
    """One model with the keys of all. A key that two chapters need is declared once, in a base of both."""
    distinct = list(dict.fromkeys(models))
    bases = tuple(
        each for each in distinct if not any(other is not each and issubclass(other, each) for other in distinct)
    )
    return bases[0] if len(bases) == 1 else type("Inputs", bases, {"__module__": __name__})
