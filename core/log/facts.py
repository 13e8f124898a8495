"""Facts: what the log amounts to.

An event puts forward *candidates* for facts, each with a rank, and the fact is the candidate of lowest rank: the
weakest coupons, the latest adoption. So facts cannot depend on the order of entry, a new record costs the same
however long the history, and withdrawing a record lets the next candidate stand.
"""

from collections.abc import Iterable
from dataclasses import dataclass
from functools import lru_cache
from typing import Generic, NamedTuple, Protocol, TypeVar

from hullbook.core.log.envelope import Subject
from hullbook.core.log.payloads import (
    BuiltTo,
    CouponTested,
    DesignSubmitted,
    HullStarted,
    Payload,
    ThicknessGauged,
    YardFounded,
    read_payload,
)

P = TypeVar("P", bound=Payload, covariant=True)

_SEPARATOR = "\t"  # no name holds a tab


class Key(NamedTuple):
    subject_kind: str
    subject: str
    kind: str
    name: str

    @property
    def names(self) -> tuple[str, ...]:
        return tuple(self.name.split(_SEPARATOR))


class Candidate(NamedTuple):
    """`tie` settles equal ranks. `position`, `type` and `value` are those of the record behind it."""

    rank: float
    tie: int
    position: int
    type: str
    version: int
    value: str


class FactStore(Protocol):
    def fact(self, key: Key) -> Candidate | None:
        """The standing candidate."""

    def keys(self, subject: Subject, kind: str) -> list[Key]:
        """Every key of one kind that has a candidate, sorted."""

    def add(self, key: Key, candidate: Candidate) -> None: ...

    def keys_from(self, position: int) -> Iterable[Key]:
        """The keys for which an event has candidates."""

    def withdraw(self, position: int) -> None: ...


@dataclass(frozen=True)
class Found(Generic[P]):
    position: int
    record: P


@dataclass(frozen=True)
class Kind(Generic[P]):
    """A kind of fact. Those that are `evidence` are listed by the checks that read them."""

    name: str
    record: type[P]
    evidence: bool = False

    def key(self, subject: Subject, *names: str) -> Key:
        return Key(subject.kind, subject.name, self.name, _SEPARATOR.join(names))

    def find(self, store: FactStore, subject: Subject, *names: str) -> Found[P] | None:
        candidate = store.fact(self.key(subject, *names))
        return Found(candidate.position, self.read(candidate)) if candidate else None

    def read(self, candidate: Candidate) -> P:
        record = _record(candidate.type, candidate.version, candidate.value)
        assert isinstance(record, self.record)
        return record


_record = lru_cache(maxsize=256)(read_payload)

SETTINGS = Kind("settings", YardFounded)
REVISION = Kind("revision", DesignSubmitted)  # of a series, by revision
STARTED = Kind("started", HullStarted)
BUILT_TO = Kind("built-to", BuiltTo)
LOWEST_COUPONS = Kind("lowest-coupons", CouponTested, evidence=True)  # by material and property
HIGHEST_COUPONS = Kind("highest-coupons", CouponTested, evidence=True)
THINNEST_GAUGING = Kind("thinnest-gauging", ThicknessGauged, evidence=True)  # by member
SPECIMENS = Kind("specimens", CouponTested)  # by a digest of labelled results, to know them when they come again
