"""What the yard takes and answers about supervision. All of it is plain, frozen data."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, fields
from datetime import date
from typing import Any

from hullbook.core.engine.check import Check
from hullbook.core.numbers import counted
from hullbook.core.supervision.findings import SETTLED
from hullbook.yard.changes import Change
from hullbook.yard.views import Entry, HullSummary


def _plain(value: Any) -> Any:
    if isinstance(value, tuple):
        return [_plain(each) for each in value]
    if isinstance(value, date):
        return value.isoformat()
    return value.to_json() if hasattr(value, "to_json") else value


@dataclass(frozen=True, kw_only=True)
class _View:
    def to_json(self) -> dict[str, Any]:
        return {each.name: _plain(getattr(self, each.name)) for each in fields(self)}


@dataclass(frozen=True, kw_only=True)
class Answers:
    """A surveyor's answers, by item. `reject` and `not_applicable` give the reason for each.

    `accept_rest` accepts every item that is still open. One that stands rejected must be accepted by name.
    """

    accept: Sequence[str] = ()
    reject: Mapping[str, str] = field(default_factory=dict)
    not_applicable: Mapping[str, str] = field(default_factory=dict)
    accept_rest: bool = False


@dataclass(frozen=True, kw_only=True)
class Question(_View):
    """An item of a checklist. `state` is `open`, `accepted`, `rejected` or `not-applicable`."""

    item: str
    clause: str
    text: str
    state: str


@dataclass(frozen=True, kw_only=True)
class Person(_View):
    name: str
    roles: tuple[str, ...]
    public_key: str | None


@dataclass(frozen=True, kw_only=True)
class WorksApproval(_View):
    event: int
    valid_from: date
    valid_until: date
    supervisor: str
    deputy: str
    by: str

    @property
    def summary(self) -> str:
        return f"{self.valid_from} to {self.valid_until}; supervisor {self.supervisor}, deputy {self.deputy}"


@dataclass(frozen=True, kw_only=True)
class PaperStatus(_View):
    """`event` is the filing, or None while the document is missing. `source` is the hull or series it was filed for."""

    paper: str
    clause: str
    title: str
    shared: bool
    event: int | None
    source: str
    files: tuple[str, ...]


@dataclass(frozen=True, kw_only=True)
class Finding(_View):
    """`state` is `open`, `repaired`, `closed` or `conceded`. A `review` needs no repair, only a surveyor's look.

    The first of `records` raised it, or for a review is the event to look at.
    """

    id: str
    hull: str
    text: str
    check: str | None
    review: bool
    state: str
    records: tuple[Entry, ...]

    @property
    def is_settled(self) -> bool:
        return self.state in SETTLED

    @property
    def steps(self) -> list[str]:
        """A line for each record."""
        lines = []
        for each in self.records:
            step = (
                each.payload.get("outcome", "repaired")
                if "finding" in each.payload
                else "opened"
                if self.review
                else "raised"
            )
            said = each.reason or each.note
            lines.append(
                f"{each.happened:%Y-%m-%d} {step} by {each.by} (event {each.position}){f': {said}' if said else ''}"
            )
        return lines


@dataclass(frozen=True, kw_only=True)
class Cure(_View):
    """A record `by` the yard, such as a repair or a late paper, but for which the `failed` checks would fail."""

    hull: str
    by: Entry
    failed: tuple[Check, ...]

    @property
    def text(self) -> str:
        first, more = self.failed[0], len(self.failed) - 1
        failure = (first.comparison or first.reason.partition(" Run: ")[0]).rstrip(".")
        others = f" and {counted(more, 'other check')}" * bool(more)
        return f"Event {self.by.position} cures {first.id} ({failure}){others}: {self.by.summary}"


@dataclass(frozen=True, kw_only=True)
class RevisionState(_View):
    """`state` is `submitted`, `approved` or `rejected`; `by` and `on` are those of the latest step."""

    revision: str
    state: str
    significant: bool
    by: str
    on: date


@dataclass(frozen=True, kw_only=True)
class SamplingState(_View):
    plan: str
    summary: str
    due: tuple[str, ...]
    sampled: tuple[str, ...]


@dataclass(frozen=True, kw_only=True)
class SeriesStatus(_View):
    """`prototypes` holds the events that passed one. `scope` is None until a surveyor sets it."""

    series: str
    scope: str | None
    interruption_days: int | None
    revisions: tuple[RevisionState, ...]
    prototypes: tuple[Entry, ...]
    sampling: tuple[SamplingState, ...]
    hulls: tuple[HullSummary, ...]

    @property
    def terms(self) -> str:
        gap = f"a gap of over {self.interruption_days} days between hull starts calls for new prototype tests"
        return f"{self.scope}; {gap}" if self.scope else "not set"


@dataclass(frozen=True, kw_only=True)
class Task(_View):
    role: str
    hulls: tuple[str, ...]
    text: str


@dataclass(frozen=True, kw_only=True)
class DocumentCheck(_View):
    """`state` is `current`, `changed`, `withdrawn` or `not-issued`. `changed` lists verdicts that now differ.

    `kind` is `certificate` or `report`, and `verdicts` are those that its hulls had, whatever its pages say.
    """

    state: str
    message: str
    issued: Entry | None
    changed: tuple[Change, ...]
    kind: str | None = None
    signed: bool = False
    verdicts: Mapping[str, str] = field(default_factory=dict)

    @property
    def ok(self) -> bool:
        return self.state == "current"
