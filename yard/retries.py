"""A write that is tried again, because its answer never came, is stored once."""

import time
from dataclasses import dataclass, field
from itertools import count
from typing import NamedTuple
from uuid import UUID, uuid5

from hullbook.core.clock import When
from hullbook.core.errors import Refusal
from hullbook.core.log.envelope import Envelope, Event, Head, Subject, canonical, seal
from hullbook.core.log.payloads import Measurement, Payload
from hullbook.core.log.signing import Signer
from hullbook.storage.database import Database
from hullbook.storage.dialect import patience
from hullbook.storage.errors import Lost
from hullbook.storage.log import Log
from hullbook.yard.changes import Recorded
from hullbook.yard.safekeeping import Unconfirmed

_NAMESPACE = UUID("6f1c0b52-7a0e-4c57-9d0b-5b1f3e8a2c44")  # stored uuids depend on it
_RECONNECT_S = 0.2


class Try(NamedTuple):
    """An event, with the date that its caller gave."""

    envelope: Envelope
    on: When | None


@dataclass
class Request:
    """A write that its caller has named. Its events take their uuids from the name, and the log holds no uuid twice."""

    user: str
    name: str
    committed: int = 0  # events that this try has stored

    def uuid(self, number: int) -> str:
        return str(uuid5(_NAMESPACE, ascii([self.user, self.name, self.committed + number])))

    def answer(self, log: Log, *, refused: bool) -> Recorded | None:
        """What to tell a caller who repeats the request, if the log holds it.

        An act such as starting a hull is `refused` the second time, before it can be compared. A test result is not,
        so a refused one is no repeat.
        """
        last = None
        for number in count():
            if (found := log.with_uuid(self.uuid(number))) is None:
                break
            last = found
        if last is None or (refused and isinstance(last.open().payload, Measurement)):
            return None
        return duplicate(last)


class Repeated(Exception):
    """Rolls back a request that the log holds already."""


class NameTaken(Refusal):
    """A request's name was given to another record."""


@dataclass
class Attempt:
    """One transaction's writing. `doubts` are earlier events of this caller whose commit was never confirmed."""

    request: Request | None = None
    doubts: tuple[Try, ...] = ()
    appended: list[Try] = field(default_factory=list)
    settled: list[Try] = field(default_factory=list)

    def stored_already(self, log: Log, subject: Subject, payload: Payload, on: When | None) -> Envelope | None:
        if self.request:
            if not self.appended and (first := log.with_uuid(self.request.uuid(0))):
                if _says(first, subject, payload):
                    raise Repeated
                raise NameTaken(
                    f'The request "{self.request.name}" is stored as event {first.position}, which differs from this. '
                    "If this is another record, give it another request id.",
                    field="request_id",
                )
            return None
        for doubt in self.doubts:
            if doubt not in self.settled and doubt.on == on and _says(doubt.envelope, subject, payload):
                self.settled.append(doubt)
                if log.at(doubt.envelope.position) == doubt.envelope:
                    return doubt.envelope
        return None

    def seal(self, event: Event, previous: Head, signer: Signer | None) -> Envelope:
        return seal(event, previous, signer, self.request.uuid(len(self.appended)) if self.request else None)


def _says(envelope: Envelope, subject: Subject, payload: Payload) -> bool:
    stored = envelope.subject_kind, envelope.subject, envelope.type, envelope.payload
    return stored == (*subject, payload.TYPE, canonical(payload.to_json()))


def duplicate(envelope: Envelope) -> Recorded:
    summary = str(envelope.open().payload)
    return Recorded(
        event=envelope.position, summary=summary, recomputed=0, duplicate=True, changed=(), moved=(), hulls=()
    )


def settle(database: Database, last: Envelope, cause: Refusal) -> None:
    """Finds out whether a commit that lost its connection went through, and returns only if it did."""
    deadline = time.monotonic() + patience()
    while True:
        try:
            # With the write lock, since the lost transaction may still be ending.
            with database.transaction(write=True) as connection:
                stored = Log(connection).at(last.position) == last
            break
        except Refusal as refusal:
            if not isinstance(refusal, Lost) or time.monotonic() > deadline:
                raise Unconfirmed(
                    f"{cause} The connection broke while event {last.position} was being committed, "
                    "so it may or may not be stored."
                ) from refusal
            time.sleep(_RECONNECT_S)
    if not stored:
        raise Lost(f"The connection to {database.name} broke, and nothing was recorded. It is back: try again.")
