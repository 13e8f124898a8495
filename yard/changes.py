"""What a record changed, or would change."""

from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from pathlib import Path
from typing import Any

from hullbook.core.engine.check import Check
from hullbook.core.engine.verdict import Verdict
from hullbook.core.numbers import same
from hullbook.yard.views import HullSummary


@dataclass(frozen=True, kw_only=True)
class Change:
    """`before` is None for a new check. `after` and `result` are None for one that no longer applies."""

    hull: str
    check: str
    before: Verdict | None
    result: Check | None
    required_before: float | None = None

    @property
    def after(self) -> Verdict | None:
        return self.result.verdict if self.result else None

    def to_json(self) -> dict[str, Any]:
        now = self.result.to_json() if self.result else {}
        numbers = {key: now.get(key) for key in ("level", "required", "actual", "unit")}
        verdicts = {"hull": self.hull, "check": self.check, "before": self.before, "after": self.after}
        return {**verdicts, "required_before": self.required_before, **numbers}


@dataclass(frozen=True, kw_only=True)
class Impact:
    """`changed` holds the checks whose verdict changed, `moved` those where only the numbers did.

    `hulls` is the resulting state of each hull concerned.
    """

    changed: tuple[Change, ...]
    moved: tuple[Change, ...]
    hulls: tuple[HullSummary, ...]

    def to_json(self) -> dict[str, Any]:
        return {key: [each.to_json() for each in getattr(self, key)] for key in ("changed", "moved", "hulls")}


@dataclass(frozen=True, kw_only=True)
class Recorded(Impact):
    """`event` is the new position. With `duplicate`, nothing was written and `event` holds these results already."""

    event: int
    summary: str
    recomputed: int
    duplicate: bool = False

    def to_json(self) -> dict[str, Any]:
        return {
            **{key: getattr(self, key) for key in ("event", "summary", "recomputed", "duplicate")},
            **super().to_json(),
        }


@dataclass(frozen=True, kw_only=True)
class DocumentIssued(Recorded):
    """`file` is where the document is. It has another name than was asked if that one was seized at the last moment."""

    file: Path

    def to_json(self) -> dict[str, Any]:
        return super().to_json() | {"file": str(self.file)}


def together(records: Sequence[Recorded]) -> Recorded:
    """Several events of one transaction as one answer, which bears the position of the last."""
    net: dict[tuple[str, str], Change] = {}
    for change in (change for each in records for change in (*each.changed, *each.moved)):
        first = net.get((change.hull, change.check), change)
        net[change.hull, change.check] = replace(first, result=change.result)
    hulls = {hull.hull: hull for each in records for hull in each.hulls}
    impact = impact_of((change for change in net.values() if change.before or change.result), hulls.values())
    summary = ". ".join(dict.fromkeys(each.summary.rstrip(".") for each in records))
    return Recorded(
        event=records[-1].event, summary=summary, recomputed=sum(each.recomputed for each in records), **vars(impact)
    )


@dataclass(frozen=True, kw_only=True)
class Rebuilt:
    events: int
    recomputed: int
    changed: tuple[Change, ...]

    def to_json(self) -> dict[str, Any]:
        return {
            "events": self.events,
            "recomputed": self.recomputed,
            "changed": [each.to_json() for each in self.changed],
        }


def differences(hull: str, before: Iterable[Check], after: Iterable[Check]) -> Iterator[Change]:
    old: Mapping[str, Check] = {check.id: check for check in before}
    new: Mapping[str, Check] = {check.id: check for check in after}
    for check in {**new, **old}:
        was, now = old.get(check), new.get(check)
        if not (was and now and was.verdict is now.verdict and _same_numbers(was, now)):
            yield Change(
                hull=hull,
                check=check,
                before=was.verdict if was else None,
                result=now,
                required_before=was.required if was else None,
            )


def verdict_changes(hull: str, before: Mapping[str, Verdict], after: Iterable[Check]) -> list[Change]:
    """Where only the earlier verdicts are known, not their numbers."""
    now = {check.id: check for check in after}
    every = (
        Change(hull=hull, check=check, before=before.get(check), result=now.get(check))
        for check in [*now, *sorted(before.keys() - now)]
    )
    return [change for change in every if change.before is not change.after]


def impact_of(changes: Iterable[Change], hulls: Iterable[HullSummary]) -> Impact:
    changes = list(changes)
    return Impact(
        changed=tuple(change for change in changes if change.before is not change.after),
        moved=tuple(change for change in changes if change.before is change.after),
        hulls=tuple(hulls),
    )


def _same_numbers(was: Check, now: Check) -> bool:
    pairs = (was.required, now.required), (was.actual, now.actual)
    return all(a == b or (a is not None and b is not None and same(a, b)) for a, b in pairs)
