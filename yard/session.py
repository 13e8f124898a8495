"""One transaction's view of the yard, and the lookups that every use case starts with."""

from collections.abc import Iterable
from dataclasses import dataclass, field
from datetime import UTC, date, datetime
from functools import cached_property
from zoneinfo import ZoneInfo

from hullbook.core.clock import When, end_of, happened_at
from hullbook.core.design.model import Design
from hullbook.core.engine.book import Book
from hullbook.core.engine.check import Check
from hullbook.core.engine.evaluate import Engine, design_of
from hullbook.core.engine.facts import Facts
from hullbook.core.engine.records import Records
from hullbook.core.errors import Refusal, choices
from hullbook.core.log.envelope import YARD, Envelope, Head, Subject, canonical
from hullbook.core.log.facts import REVISION, SETTINGS, Found, Key
from hullbook.core.log.fold import FOLD_VERSION
from hullbook.core.log.payloads import Attachment, DesignSubmitted, Payload, YardFounded
from hullbook.core.log.signing import Signer
from hullbook.core.supervision.house import HOUSE
from hullbook.storage.errors import Damaged
from hullbook.storage.store import Progress, Store
from hullbook.yard.changes import Recorded
from hullbook.yard.files import File
from hullbook.yard.retries import Attempt


@dataclass
class Batch:
    """Records whose checks have yet to run, and the answers to those before them."""

    changed: set[Key] = field(default_factory=set)
    subjects: set[Subject] = field(default_factory=set)
    answers: list[Recorded] = field(default_factory=list)
    spoilt: bool = False  # a call failed half way, and its caller went on


@dataclass
class Session:
    store: Store
    engine: Engine
    user: str
    signer: Signer | None = None
    attempt: Attempt = field(default_factory=Attempt)
    batch: Batch | None = None

    @cached_property
    def now(self) -> datetime:
        """Read once the transaction has its lock."""
        return datetime.now(UTC)

    @cached_property
    def head(self) -> Head:
        return self.store.log.head()

    @cached_property
    def settings(self) -> YardFounded:
        if found := SETTINGS.find(self.store.facts, YARD):
            return found.record
        raise Refusal("The database has lost the yard's settings. Run `hullbook verify`, then `hullbook rebuild`.")

    @cached_property
    def zone(self) -> ZoneInfo:
        return ZoneInfo(self.settings.timezone)

    @property
    def progress(self) -> Progress:
        """What the computed tables must say of themselves to be current."""
        books = {book.id: book.version for book in (HOUSE, *self.engine.books.values())}
        return Progress(self.head.position, self.head.hash, canonical({"fold": FOLD_VERSION, "books": books}))

    def design_of(self, hull: str) -> Design:
        if design := design_of(self.store.facts, hull):
            return design
        known = sorted(line.hull for line in self.store.hulls.all())
        cure = choices(hull, known) if known else "Start one with `hullbook hull start`."
        raise Refusal(f'There is no hull "{hull}". {cure}', field="hull")

    def revisions_of(self, series: str) -> list[Found[DesignSubmitted]]:
        """In the order submitted."""
        if revisions := REVISION.every(self.store.facts, Subject("series", series)):
            return sorted(revisions, key=lambda each: each.position)
        if any(line.series == series for line in self.store.hulls.all()):
            raise Damaged
        known = sorted({each.key.subject for each in self.store.facts.everywhere(REVISION)})
        cure = choices(series, known) if known else "Submit its design with `hullbook design submit`."
        raise Refusal(f'There is no series "{series}". {cure}', field="series")

    def revision(self, series: str, revision: str) -> Found[DesignSubmitted]:
        if found := REVISION.find(self.store.facts, Subject("series", series), revision):
            return found
        known = [each.key.name for each in self.revisions_of(series)]
        raise Refusal(f'{series} has no revision "{revision}". {choices(revision, known)}', field="revision")

    def books_of(self, design: Design) -> list[Book]:
        return [self.engine.books[book] for book in design.rulebooks if book in self.engine.books]

    def checks_of(self, hull: str) -> tuple[Check, ...]:
        self.design_of(hull)
        return self.store.results.checks(hull)

    def facts_of(self, design: Design, hull: str = "") -> Facts:
        """What a rule would see."""
        return Facts(design, Records(self.store.facts, design.series, hull), {})

    def day(self, when: When | None) -> date:
        """The yard's local day of a piece of work."""
        return happened_at(when, self.zone, self.now).astimezone(self.zone).date()

    def require_after(self, on: When | None, positions: Iterable[int]) -> None:
        """An act cannot be dated before the day of what it rests on."""
        for position in positions:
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
