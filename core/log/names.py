"""The names that records give to things, so that a thing keeps the one spelling that the log has for it."""

from collections.abc import Iterator, Mapping
from functools import cache
from typing import Any, TypeVar

from hullbook.core.likeness import as_seen
from hullbook.core.log.envelope import YARD, Event, Subject
from hullbook.core.log.facts import FactStore, Key, Kind
from hullbook.core.log.payloads import Payload
from hullbook.core.log.ranks import ANY, Rank

P = TypeVar("P", bound=Payload)

# What a field of this name names, in any kind of record.
_REALMS = {
    **{each: each for each in ("room", "batch", "heat", "welder", "procedure", "instrument", "laboratory")},
    **{each: each for each in ("weld", "moulding", "plan", "certificate")},
    "store": "room",
    "batches": "batch",
    "certificates": "certificate",
    "crew": "laminator",
    "sprayer": "laminator",
}
_WITHIN_A_HULL = ("weld", "moulding")
_BY_THEIR_PAPERS = ("welder", "procedure", "instrument", "laboratory")  # a hull's many records only mention them

SPELLING = Kind("spelling", Payload, "yard", evidence=False)  # within a realm and a name as it is seen; the spelling
_FORMERLY = Kind(f"{SPELLING.name}-formerly", Payload, "yard", evidence=False)  # the same, of records out of force


@cache
def name_fields(kind: type[Payload]) -> Mapping[str, str]:
    """The realm of each field that holds a name, or several."""
    return {field: realm for field, realm in _REALMS.items() if field in kind.model_fields} | dict(kind.NAMES)


def _scope(realm: str, subject: Subject) -> Subject:
    return subject if realm in _WITHIN_A_HULL else YARD


@cache
def fields_on_file(kind: type[Payload], of_the_yard: bool) -> Mapping[str, str]:
    """The fields whose names a record puts on file."""
    return {field: realm for field, realm in name_fields(kind).items() if of_the_yard or realm not in _BY_THEIR_PAPERS}


def names_given(kind: type[Payload], fields: Mapping[str, Any], subject: Subject) -> Iterator[tuple[Subject, str, str]]:
    """The scope, realm and spelling of each name that a record puts on file."""
    if kind.OPENS:
        yield YARD, subject.kind, subject.name
    for field, realm in fields_on_file(kind, subject == YARD).items():
        if value := fields.get(field):
            for each in [value] if isinstance(value, str) else value:
                yield _scope(realm, subject), realm, each


def candidates(event: Event) -> Iterator[tuple[Key, Rank]]:
    for scope, realm, name in sorted(set(names_given(type(event.payload), vars(event.payload), event.subject))):
        yield SPELLING.within(realm, name).key(scope, name), ANY


def keepsakes(event: Event) -> Iterator[Key]:
    """A record out of force may be put back, so its names stay taken. A hull with only a start gives up its own."""
    given = set(names_given(type(event.payload), vars(event.payload), event.subject))
    if event.subject.kind == "hull":
        given.add((YARD, *event.subject))
    for scope, realm, name in () if event.payload.OPENS else sorted(given):
        yield _FORMERLY.within(realm, name).key(scope, name)


def is_on_file(store: FactStore, realm: str, name: str, subject: Subject = YARD) -> bool:
    """In this very spelling."""
    return store.fact(SPELLING.within(realm, name).key(_scope(realm, subject), name)) is not None


def spelt(store: FactStore, realm: str, name: str, subject: Subject = YARD) -> str:
    """As the log spells it. Of look-alikes that are on file, each goes by its exact spelling, and else the first."""
    if is_on_file(store, realm, name, subject):
        return name
    for kind in (SPELLING, _FORMERLY):
        keys = store.keys(_scope(realm, subject), kind.within(realm, name).name)
        if on_file := [(abs(found.position), key.name) for key in keys if (found := store.fact(key))]:
            return name if any(each == name for _, each in on_file) else min(on_file)[1]
    return name


def respelt(store: FactStore, subject: Subject, payload: P) -> P:
    changes: dict[str, object] = {}
    for field, realm in name_fields(type(payload)).items():
        if not (old := getattr(payload, field)):
            continue
        if isinstance(old, str):
            new: object = spelt(store, realm, old, subject)
        else:
            names = [spelt(store, realm, each, subject) for each in old]
            # Two spellings of a name that is not on file yet are one too.
            first = {as_seen(each): each for each in reversed(names)}
            kept = (each if is_on_file(store, realm, each, subject) else first[as_seen(each)] for each in names)
            new = tuple(dict.fromkeys(kept))
        if new != old:
            changes[field] = new
    return payload.model_copy(update=changes) if changes else payload
