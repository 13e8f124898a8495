"""One transaction's view of the yard, and the lookups that every use case starts with."""

from collections.abc import Callable, Iterable, Mapping
from dataclasses import dataclass, field
from datetime import UTC, date, datetime, timedelta
from functools import cached_property
from typing import Protocol
from zoneinfo import ZoneInfo

from hullbook.core.clock import When, end_of, happened_at
from hullbook.core.design.model import Design
from hullbook.core.engine.book import Book
from hullbook.core.engine.certified import versions_of
from hullbook.core.engine.check import Check
from hullbook.core.engine.evaluate import Engine, Result, checks_of, design_of
from hullbook.core.engine.facts import Facts
from hullbook.core.engine.records import Records
from hullbook.core.errors import Refusal, choices
from hullbook.core.log.envelope import YARD, Envelope, Event, Head, Subject, canonical
from hullbook.core.log.facts import FIRST_PERSON, PERSON, REVISION, SETTINGS, FactStore, Found, Key
from hullbook.core.log.fold import FOLD_VERSION
from hullbook.core.log.names import spelt
from hullbook.core.log.payloads import Attachment, DesignSubmitted, Payload, YardFounded
from hullbook.core.log.signing import Signer
from hullbook.core.supervision.reviews import UNDER_REVIEW, Objection
from hullbook.core.text import normal
from hullbook.storage.errors import Damaged
from hullbook.storage.store import Progress, Store
from hullbook.yard.changes import Recorded
from hullbook.yard.files import File
from hullbook.yard.retries import Attempt

_SKEW, _EVER = timedelta(days=1), datetime.max.replace(tzinfo=UTC)


class Replayed(Protocol):
    """Facts and results that come straight from the log."""

    @property
    def facts(self) -> FactStore: ...

    def results(self, hull: str) -> Mapping[str, Result]: ...

    def under_review(self, hull: str) -> Iterable[Result]: ...

    def take(self, event: Event) -> None: ...


@dataclass
class Batch:
    """Records whose checks have yet to run, and the answers to those before them."""

    changed: set[Key] = field(default_factory=set)
    subjects: set[Subject] = field(default_factory=set)
    answers: list[Recorded] = field(default_factory=list)
    spoilt: bool = False  # a call failed half way, and its caller went on


@dataclass
class Session:
    """`claimed` is the user's name as given. With `replayed`, no answer comes from the computed tables.

    That gives a replay that holds at least the hull that it is asked for.
    """

    store: Store
    engine: Engine
    claimed: str
    signer: Signer | None = None
    attempt: Attempt = field(default_factory=Attempt)
    batch: Batch | None = None
    replayed: Callable[[str], Replayed] | None = None
    sound_until: Head = field(default_factory=Head)  # how far this transaction has checked the chain

    @property
    def facts(self) -> FactStore:
        return self.replayed("").facts if self.replayed else self.store.facts

    @cached_property
    def user(self) -> str:
        """As enrolled."""
        facts = self.facts
        is_exact = not facts.fact(FIRST_PERSON.key(YARD)) or facts.fact(PERSON.key(YARD, self.claimed))
        return self.claimed if is_exact else self.named("person", self.claimed)

    @cached_property
    def now(self) -> datetime:
        """Read once the transaction has its lock. It keeps up with a station that is ahead by less than a day.

        A clock that is earlier than every record of the log is itself the wrong one.
        """
        clock, latest = datetime.now(UTC), self._latest
        if latest and latest > clock + _SKEW:
            latest = self.store.log.latest_time(clock + _SKEW) or (latest if self.head.position > 1 else None)
        return max(clock, latest or clock)

    @property
    def is_behind(self) -> bool:
        """Whether this clock, or that of some record, is wrong by more than a day."""
        return self._latest is not None and self._latest > self.now

    @cached_property
    def _latest(self) -> datetime | None:
        return self.store.log.latest_time(_EVER)

    @cached_property
    def head(self) -> Head:
        return self.store.log.head()

    @cached_property
    def settings(self) -> YardFounded:
        if found := SETTINGS.find(self.facts, YARD):
            return found.record
        raise Refusal("The database has lost the yard's settings. Run `hullbook verify`, then `hullbook rebuild`.")

    @cached_property
    def zone(self) -> ZoneInfo:
        return ZoneInfo(self.settings.timezone)

    @property
    def progress(self) -> Progress:
        """What the computed tables must say of themselves to be current."""
        books = versions_of(self.engine.books.values())
        return Progress(self.head.position, self.head.hash, canonical({"fold": FOLD_VERSION, "books": books}))

    def named(self, realm: str, name: str, hull: str = "") -> str:
        """A name as the log spells it, such as a `batch`, or a `weld` of a hull."""
        return spelt(self.facts, realm, normal(name), Subject("hull", hull))

    def hull(self, name: str) -> str:
        """As the log spells it. Every use case about a hull starts here."""
        hull = spelt(self.store.facts, "hull", normal(name))
        if self.replayed:
            self.replayed(hull)
        return hull

    def series(self, name: str) -> str:
        return self.named("series", name)

    def design_of(self, hull: str) -> Design:
        if design := design_of(self.facts, hull):
            return design
        known = sorted(line.hull for line in self.store.hulls.all())
        cure = choices(hull, known) if known else "Start one with `hullbook hull start`."
        raise Refusal(f'There is no hull "{hull}". {cure}', field="hull")

    def revisions_of(self, series: str) -> list[Found[DesignSubmitted]]:
        """In the order submitted."""
        if revisions := REVISION.every(self.facts, Subject("series", series)):
            return sorted(revisions, key=lambda each: each.position)
        if not self.replayed and any(line.series == series for line in self.store.hulls.all()):
            raise Damaged
        known = sorted({each.key.subject for each in self.facts.everywhere(REVISION)})
        cure = choices(series, known) if known else "Submit its design with `hullbook design submit`."
        raise Refusal(f'There is no series "{series}". {cure}', field="series")

    def revision(self, series: str, revision: str) -> Found[DesignSubmitted]:
        if found := REVISION.find(self.facts, Subject("series", series), revision):
            return found
        known = [each.key.name for each in self.revisions_of(series)]
        raise Refusal(f'{series} has no revision "{revision}". {choices(revision, known)}', field="revision")

    def books_of(self, design: Design) -> list[Book]:
        return [self.engine.books[book] for book in design.rulebooks if book in self.engine.books]

    def checks_of(self, hull: str) -> tuple[Check, ...]:
        self.design_of(hull)
        return checks_of(self.results_of(hull).values()) if self.replayed else self.store.results.checks(hull)

    def results_of(self, hull: str) -> Mapping[str, Result]:
        return self.replayed(hull).results(hull) if self.replayed else self.store.results.of_hull(hull)

    def objections(self, hulls: Iterable[str]) -> dict[str, list[Objection]]:
        """By hull, those behind the findings that the log gives, settled or not."""
        if self.replayed:
            found = {hull: self.replayed(hull).under_review(hull) for hull in hulls}
        else:
            stored = self.store.results.readers(UNDER_REVIEW.key(Subject("hull", hull)) for hull in hulls)
            found = {hull: results.values() for hull, results in stored.items()}
        return {hull: sorted(Objection.among(key for each in found[hull] for key in each.reads)) for hull in found}

    def facts_of(self, design: Design, hull: str = "") -> Facts:
        """What a rule would see."""
        return Facts(design, Records(self.facts, design.series, hull), {})

    def day(self, when: When | None) -> date:
        """The yard's local day of a piece of work."""
        return happened_at(when, self.zone, self.now).astimezone(self.zone).date()

    def require_after(self, on: When | None, positions: Iterable[int]) -> None:
        """An act cannot be dated before the day of what it rests on. One with no date follows them anyway."""
        for position in positions if on is not None else ():
            earliest = self.envelope(position).open().in_effect().happened.astimezone(self.zone).date()
            if self.day(on) < earliest:
                raise Refusal(
                    f"This rests on event {position}, of {earliest}. Give that date or a later one.", field="on"
                )

    def after_others(self, on: When | None, kind: type[Payload], subject: Subject) -> When | None:
        """Gives a bare date the time of that day's last event of a kind, so that the new one follows it."""
        if on is None or (start := happened_at(on, self.zone, self.now)) == (end := self.end_of_work(on)):
            return on
        times = (datetime.fromisoformat(each.happened) for each in self.store.log.of_types([kind.TYPE], subject))
        return max([start, *(each for each in times if each <= min(end, self.now))])

    def end_of_work(self, when: When) -> datetime:
        """The last instant that work done `when` may have taken until."""
        return end_of(when, self.zone, "on")

    def envelope(self, position: int) -> Envelope:
        if envelope := self.store.log.at(position):
            return envelope
        raise Refusal(
            f"There is no event {position}. The log runs from 1 to {self.head.position}; see `hullbook history`.",
            field="event",
        )

    def attach(self, *files: File) -> tuple[Attachment, ...]:
        return tuple(
            Attachment(name=file.name, sha256=self.store.attachments.add(file.content), size=len(file.content))
            for file in files
        )
