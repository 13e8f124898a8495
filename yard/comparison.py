"""The books of one design side by side."""

from collections import defaultdict
from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from typing import Any

from hullbook.core.engine.check import Check
from hullbook.core.engine.verdict import Level, Verdict


@dataclass(frozen=True, kw_only=True)
class Comparison:
    """One quantity of one subject: each book's tightest check of it, and the book that leaves the least margin.

    `governing` counts requirements with a figure. It is not `settled` while some book gives none.
    """

    subject: str
    quantity: str
    checks: Mapping[str, Check]
    governing: str | None
    settled: bool

    def to_json(self) -> dict[str, Any]:
        return {**vars(self), "checks": {book: check.to_json() for book, check in self.checks.items()}}


def _tightness(check: Check) -> tuple[bool, bool, bool, float]:
    margin = check.margin
    return check.level is not Level.REQUIREMENT, check.verdict is not Verdict.FAIL, margin is not None, margin or 0


def side_by_side(checks: Iterable[Check]) -> list[Comparison]:
    """A row for each subject and quantity that has a unit, in the design's order."""
    rows = defaultdict[tuple[str, str, str], dict[str, list[Check]]](lambda: defaultdict(list))
    for check in checks:
        if check.unit and check.rulebook != "hullbook":
            rows[check.subject, check.quantity, check.unit][check.rulebook].append(check)
    found = []
    for (subject, quantity, _), books in rows.items():
        tightest = {book: min(each, key=_tightness) for book, each in books.items()}
        margins = {book: each.margin for book, each in tightest.items() if each.level is Level.REQUIREMENT}
        known = {book: margin for book, margin in margins.items() if margin is not None}
        governing = min(known, key=known.__getitem__, default=None)
        found.append(
            Comparison(
                subject=subject, quantity=quantity, checks=tightest, governing=governing, settled=known == margins
            )
        )
    subjects = list(dict.fromkeys(each.subject for each in found))
    return sorted(found, key=lambda each: subjects.index(each.subject))
