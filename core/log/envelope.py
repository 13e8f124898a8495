"""The envelope around a payload, and the hash that chains one event to the last."""

import hashlib
import json
from collections.abc import Callable
from dataclasses import dataclass, replace
from datetime import UTC, datetime
from typing import Any, NamedTuple
from uuid import uuid4

from pydantic_core import PydanticSerializationError, to_json

from hullbook.core.clock import YEARS
from hullbook.core.errors import Refusal
from hullbook.core.log import acts  # noqa: F401 - so that its event types are known wherever the log is read
from hullbook.core.log.payloads import EventCorrected, NotUnderstood, Payload, Unreadable, read_payload
from hullbook.core.log.signing import Signer

GENESIS = "0" * 64
_EPOCH = datetime.fromtimestamp(0, UTC)


class Subject(NamedTuple):
    """What an event or a fact is about: the yard, a series or a hull."""

    kind: str
    name: str


YARD = Subject("yard", "")


class Head(NamedTuple):
    """The last event of a log."""

    position: int = 0
    hash: str = GENESIS
    recorded: str = ""


@dataclass(frozen=True, slots=True)
class Event:
    position: int
    subject: Subject
    author: str
    happened: datetime
    recorded: datetime
    payload: Payload
    signature: str | None = None
    message: Callable[[], bytes] = bytes  # what the signature covers
    text: str = ""  # the payload in its current stored form, where that is at hand

    def in_effect(self) -> "Event":
        """The record that this event puts in force: for a correction, its replacement at the corrected time."""
        if isinstance(self.payload, EventCorrected):
            return replace(self, happened=self.payload.happened, payload=self.payload.replacement(), text="")
        return self


class Envelope(NamedTuple):
    """An event exactly as stored. The hash covers every field before it."""

    position: int
    uuid: str
    type: str
    version: int
    subject_kind: str
    subject: str
    author: str
    happened: str
    recorded: str
    payload: str
    signature: str | None
    previous: str
    hash: str

    def true_hash(self) -> str:
        return _digest(self[:-1])

    def _is_intact(self) -> bool:
        """SQLite takes any value in any column. No hash is right for one of the wrong type."""
        return tuple(map(type, fields := self[:-1])) in _SOUND and self.hash == _digest(fields)

    def message(self) -> bytes:
        """What is signed. It holds the position and the hash before, so a signature fits nowhere else."""
        return _as_bytes(self._replace(signature=None)[:-1])

    def open(self) -> Event:
        if not self._is_intact():
            raise Refusal(f"Event {self.position} has been altered since it was recorded. Run `hullbook verify`.")
        return self.open_intact()

    def open_intact(self) -> Event:
        """For a caller that has just checked the hash. An event that makes no sense has an `Unreadable` payload."""
        subject, happened, recorded = (
            Subject(self.subject_kind, self.subject),
            time_in(self.happened),
            time_in(self.recorded),
        )
        try:
            payload = read_payload(self.type, self.version, self.payload)
            if isinstance(payload, EventCorrected):
                payload.replacement()
            if not (happened and recorded):
                raise Refusal("Its times are not dates with an offset.")
        except Refusal as refusal:
            payload = Unreadable(problem=str(refusal), may_be_newer=isinstance(refusal, NotUnderstood))
            return Event(self.position, subject, self.author, happened or _EPOCH, recorded or _EPOCH, payload)
        text = self.payload if self.version == payload.VERSION else ""
        return Event(
            self.position, subject, self.author, happened, recorded, payload, self.signature, self.message, text
        )

    def break_after(self, head: Head) -> str | None:
        """Why this event cannot follow `head`, if it cannot."""
        if self.position != head.position + 1:
            return f"Event {head.position + 1} is missing."
        if not self._is_intact():
            return f"Event {self.position} has been altered since it was recorded."
        if self.previous != head.hash:
            return f"Event {self.position} does not follow from the event before it; one of them was replaced."
        return None

    def head(self) -> Head:
        return Head(self.position, self.hash, self.recorded)


def time_in(text: Any) -> datetime | None:
    """None for a column that holds no time with an offset."""
    try:
        moment = datetime.fromisoformat(text)
    except (ValueError, TypeError):
        return None
    return moment if moment.tzinfo and moment.year in YEARS else None


def _digest(fields: tuple[object, ...]) -> str:
    return hashlib.sha256(_as_bytes(fields)).hexdigest()


def _as_bytes(fields: tuple[object, ...]) -> bytes:
    try:
        return to_json(fields)  # for sound columns the same bytes as below, several times sooner
    except PydanticSerializationError:
        pass
    # `default` keeps a column that was overwritten with bytes hashable, and so detectable.
    text = json.dumps(fields, ensure_ascii=False, separators=(",", ":"), default=repr)
    return text.encode(errors="backslashreplace")


_SOUND = {(int, str, str, int, *[str] * 6, signature, str) for signature in (str, type(None))}

canonical: Callable[[Any], str] = json.JSONEncoder(
    ensure_ascii=False, allow_nan=False, separators=(",", ":"), sort_keys=True, check_circular=False
).encode


def utc_text(moment: datetime) -> str:
    """Fixed-width UTC, which sorts as text in time order."""
    return moment.astimezone(UTC).isoformat(timespec="microseconds")


def seal(event: Event, previous: Head, signer: Signer | None = None, uuid: str | None = None) -> Envelope:
    payload = event.payload
    signed = (
        event.position,
        uuid or str(uuid4()),
        payload.TYPE,
        payload.VERSION,
        *event.subject,
        event.author,
        event.happened.isoformat(),
        utc_text(event.recorded),
        event.text or canonical(payload.to_json()),
    )
    signature = signer and signer.sign(_as_bytes((*signed, None, previous.hash))).hex()
    hashed = (*signed, signature, previous.hash)
    return Envelope._make((*hashed, _digest(hashed)))
