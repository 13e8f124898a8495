"""A rule book: its rules, its own design keys and an honest account of what it covers."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from enum import StrEnum

from hullbook.core.design.inputs import BookInputs
from hullbook.core.engine.quantity import Reading
from hullbook.core.engine.rule import Rule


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


@dataclass(frozen=True, eq=False, kw_only=True)
class Book:
    """One edition. Raise `version` with any change that could alter a result: databases then recompute.

    `settings` is the model of `[rules.BOOK]`; `inputs` gives that of `inputs.BOOK` for Panel, Stiffener or Joint.
    """

    id: str
    title: str
    version: str
    rules: Sequence[Rule]
    ledger: Sequence[Section]
    readings: Sequence[Reading] = ()
    settings: type[BookInputs] = BookInputs
    inputs: Mapping[type, type[BookInputs]] = field(default_factory=dict)
