"""A rule book: its rules, its own design keys and an honest account of what it covers."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field
from enum import StrEnum
from typing import Any

from hullbook.core.design.inputs import BookInputs
from hullbook.core.design.model import Design
from hullbook.core.engine.quantity import Reading
from hullbook.core.engine.rule import Rule, Selector, the_craft
from hullbook.core.log.stages import Stage


class Coverage(StrEnum):
    COMPUTED = "computed"
    MEASURED = "measured"
    ATTESTED = "attested"
    INFORMATIVE = "informative"
    NOT_COVERED = "not-covered"


@dataclass(frozen=True)
class Section:
    """One line of a coverage ledger. `unchecked` says what in the section is not checked, or why none of it is."""

    clause: str
    title: str
    coverage: Coverage
    unchecked: str = ""

    def holds(self, clause: str) -> bool:
        return f"{clause}.".startswith(f"{self.clause}.")


Parts = Callable[[Design], Sequence[object]]
"""The parts of a design that something is about. With none it does not apply; if they change it is needed again."""


def whole_boat(design: Design) -> list[object]:
    return [design.craft, design.ballast, design.materials, *design.parts(), *design.systems()]


@dataclass(frozen=True)
class Item:
    """A group of clauses that takes a surveyor's judgement, answered in the survey of one stage."""

    name: str
    clause: str
    stage: Stage
    text: str
    parts: Parts = whole_boat
    extended: bool = False  # asked only under extended supervision


@dataclass(frozen=True)
class Paper:
    """A document that the book wants submitted. One that is `shared` serves every hull of the series."""

    name: str
    clause: str
    title: str
    parts: Parts = whole_boat
    extended: bool = False
    shared: bool = True


@dataclass(frozen=True)
class Trial:
    """Something measured on a hull with `hullbook log test`, for each part that `each` picks.

    Books that use one name share its records. `usual` catches a slip of unit, and is no rule value.
    """

    name: str
    title: str
    unit: str
    usual: tuple[float, float]
    each: Selector[Any] = the_craft


@dataclass(frozen=True, eq=False, kw_only=True)
class Book:
    """One edition. Raise `version` with any change that could alter a result: databases then recompute.

    `settings` is the model of `[rules.BOOK]`; `inputs` gives that of `inputs.BOOK` for each class of part.
    """

    id: str
    title: str
    version: str
    rules: Sequence[Rule]
    ledger: Sequence[Section]
    readings: Sequence[Reading] = ()
    items: Sequence[Item] = ()
    papers: Sequence[Paper] = ()
    trials: Sequence[Trial] = ()
    settings: type[BookInputs] = BookInputs
    inputs: Mapping[type, type[BookInputs]] = field(default_factory=dict)
