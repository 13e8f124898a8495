"""One transaction's view of the yard, and the lookups that every use case starts with."""

from dataclasses import dataclass
from datetime import UTC, datetime
from functools import cached_property
from zoneinfo import ZoneInfo

from hullbook.core.design.model import Design
from hullbook.core.engine.evaluate import Engine, design_of
from hullbook.core.engine.house import HOUSE
from hullbook.core.errors import Refusal, choices
from hullbook.core.log.envelope import YARD, Envelope, Head, canonical
from hullbook.core.log.facts import SETTINGS
from hullbook.core.log.fold import FOLD_VERSION
from hullbook.core.log.payloads import Attachment, YardFounded
from hullbook.storage.store import Progress, Store
from hullbook.yard.files import File


@dataclass
class Session:
    store: Store
    engine: Engine
    user: str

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
