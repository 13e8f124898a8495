"""What the yard answers to questions. Every view is plain, frozen data with a `to_json`."""

from collections import Counter
from collections.abc import Iterable, Mapping
from dataclasses import asdict, dataclass
from datetime import datetime
from typing import Any, TypeVar

from hullbook.core.engine.check import Check, Working
from hullbook.core.engine.verdict import HullVerdict, Level, Verdict, hull_verdict
from hullbook.core.log.payloads import Attachment


def count_requirements(checks: Iterable[Check]) -> Counter[Verdict]:
    return Counter(check.verdict for check in checks if check.level is Level.REQUIREMENT)


def worst_first(checks: Iterable[Check]) -> list[Check]:
    """Requirements that block, then advice that is not met, then the rest in the design's order."""
    return sorted(checks, key=lambda check: (not check.blocks, check.verdict.rank))


@dataclass(frozen=True, kw_only=True)
class YardInfo:
    """`position` and `head` are those of the last event. `invented` marks the demo."""

    name: str
    timezone: str
    invented: bool
    position: int
    head: str

    def to_json(self) -> dict[str, Any]:
        return asdict(self)


@dataclass(frozen=True, kw_only=True)
class Tally:
    """`counts` says how many requirements have each verdict. Advice is not counted."""

    series: str
    revision: str
    counts: Mapping[Verdict, int]

    @property
    def verdict(self) -> HullVerdict:
        return hull_verdict(verdict for verdict, count in self.counts.items() if count)

    @property
    def tally(self) -> str:
        """Such as `2 fail, 31 pass`."""
        return ", ".join(f"{self.counts[each]} {each}" for each in Verdict if self.counts.get(each)) or "no checks"

    def to_json(self) -> dict[str, Any]:
        counts = {verdict.value: self.counts.get(verdict, 0) for verdict in Verdict}
        return {"series": self.series, "revision": self.revision, "verdict": self.verdict, "counts": counts}


@dataclass(frozen=True, kw_only=True)
class HullSummary(Tally):
    """`stage` is the furthest one reached. `certificate` is None, `issued` or `in-question`."""

    hull: str
    stage: str | None
    certificate: str | None

    def to_json(self) -> dict[str, Any]:
        return {"hull": self.hull, **super().to_json(), "stage": self.stage, "certificate": self.certificate}


H = TypeVar("H", bound=HullSummary)


def most_urgent_first(hulls: Iterable[H]) -> list[H]:
    """Certificates in question, then by verdict."""
    return sorted(hulls, key=lambda hull: (hull.certificate != "in-question", hull.verdict.rank))


@dataclass(frozen=True, kw_only=True)
class Checked(Tally):
    """`materials` and `panels` name what the design has that can be tested or gauged."""

    rulebooks: tuple[str, ...]
    materials: tuple[str, ...]
    panels: tuple[str, ...]
    checks: tuple[Check, ...]

    def to_json(self) -> dict[str, Any]:
        names = {"rulebooks": list(self.rulebooks), "materials": list(self.materials), "panels": list(self.panels)}
        return {**super().to_json(), **names, "checks": [check.to_json() for check in self.checks]}


@dataclass(frozen=True, kw_only=True)
class HullStatus(HullSummary, Checked):
    """A hull's checks as the log stood at `position`."""

    position: int

    def to_json(self) -> dict[str, Any]:
        return {**super().to_json(), "position": self.position}


@dataclass(frozen=True, kw_only=True)
class Entry:
    """An event. `corrected_by` and `retracted_by` give the position of the event that took it out of force.

    For a correction, `happened` is the time of the work as corrected. `retest` is the accepted retest that takes
    a result's place. `void` says why an event that was written without authority has no effect.
    Unless it is `signed`, `by` is only a claim. For a surveyor's act, `amended_since` lists the later amendments of
    what it rested on.
    """

    position: int
    type: str
    subject_kind: str
    subject: str
    by: str
    happened: datetime
    recorded: datetime
    summary: str
    note: str
    reason: str
    values: tuple[float, ...]
    attachments: tuple[Attachment, ...]
    corrected_by: int | None
    retracted_by: int | None
    retest: int | None
    signed: bool
    void: str
    payload: Mapping[str, Any]
    hash: str
    amended_since: tuple[int, ...] = ()

    @property
    def credit(self) -> str:
        """The author, and whether that is more than a claim."""
        return f"{self.by} ({'signed' if self.signed else 'as claimed'})"

    @property
    def remarks(self) -> list[str]:
        """A survey's answers that give a reason, and what has changed under a signature."""
        answers, since = self.payload.get("answers", ()), ", ".join(map(str, self.amended_since))
        return [
            *(f"{each['item']} {each['answer']}: {each['reason']}" for each in answers if each.get("reason")),
            *[f"Records that this rested on were amended after it was signed, by event {since}."] * bool(since),
        ]

    @property
    def standing(self) -> str:
        """Blank while the event is in force."""
        if self.void:
            return f"void. {self.void}"
        if self.retest:
            return f"replaced by the accepted retest, event {self.retest}"
        if self.corrected_by:
            return f"corrected by event {self.corrected_by}"
        return f"retracted by event {self.retracted_by}" if self.retracted_by else ""

    def to_json(self) -> dict[str, Any]:
        times = {"happened": self.happened.isoformat(), "recorded": self.recorded.isoformat()}
        return {
            **vars(self),
            **times,
            "values": list(self.values),
            "amended_since": list(self.amended_since),
            "attachments": [each.model_dump() for each in self.attachments],
        }


@dataclass(frozen=True, kw_only=True)
class Explanation:
    """A check's working, with the `records` behind it: the design, the hull's start or adoption, and its evidence."""

    hull: str
    working: Working
    records: tuple[Entry, ...]

    def to_json(self) -> dict[str, Any]:
        return {"hull": self.hull, **self.working.to_json(), "records": [record.to_json() for record in self.records]}


@dataclass(frozen=True, kw_only=True)
class Verification:
    """`first_bad` is the first position that cannot be trusted; None if the damage is to no one event.

    `forged` lists events that were written without authority. They have no effect, so they leave the log `readable`.
    `look_alikes` point out stored names that a reader would take for one. They are no damage.
    """

    events: int
    head: str
    first_bad: int | None
    problems: tuple[str, ...]
    forged: tuple[int, ...]
    readable: bool
    look_alikes: tuple[str, ...] = ()

    @property
    def ok(self) -> bool:
        return not self.problems

    def to_json(self) -> dict[str, Any]:
        damage = (
            {}
            if self.ok
            else {"first_bad": self.first_bad, "problems": list(self.problems), "forged": list(self.forged)}
        )
        notes = {"look_alikes": list(self.look_alikes)} if self.look_alikes else {}
        return {"ok": self.ok, "events": self.events, "head": self.head, **damage, **notes}
