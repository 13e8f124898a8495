"""Folds one event into the facts."""

from collections.abc import Iterable
from dataclasses import replace
from datetime import datetime

from hullbook.core.log import acts, facts, payloads
from hullbook.core.log.authority import objection
from hullbook.core.log.candidates import candidates
from hullbook.core.log.climate import ClimateLogged
from hullbook.core.log.envelope import Event, Subject, canonical
from hullbook.core.log.facts import Candidate, FactStore, Key
from hullbook.core.log.ranks import ANY, Rank

FOLD_VERSION = 5
"""Raise this with any change to what events fold into or to how results are stored. Databases then rebuild."""

_FOR_ALL_DATES = (payloads.YardFounded, payloads.DesignSubmitted, acts.PersonChanged)


def fold(event: Event, store: FactStore, as_of: datetime | None = None) -> set[Key]:
    """Applies `event` and returns the keys whose fact changed. An event without authority is only noted as void.

    With `as_of`, later work is left out. Amendments apply whatever their own date: they say what really happened.
    """
    folding = _Folding(store)
    if found := objection(event, store):
        folding.add(event, [(facts.VOID.key(event.subject, str(event.position), found), ANY)])
        return folding.changed()
    if isinstance(event.payload, payloads.Amendment):
        folding.withdraw(event.payload.event)
    record = event.in_effect()
    for payload in record.payload.pieces():
        piece = record if payload is record.payload else replace(record, payload=payload, text="")
        if as_of is not None and isinstance(payload, ClimateLogged):  # a logger's run is dated by its last reading
            if (earlier := payload.until(as_of)) is None:
                break
            piece = replace(record, payload=earlier, happened=as_of, text="")
        if as_of is None or piece.happened <= as_of or isinstance(payload, _FOR_ALL_DATES):
            folding.add(piece, candidates(piece))
    if isinstance(event.payload, payloads.Amendment | acts.RetestAccepted):
        folding.settle_retests(event.subject)
    return folding.changed()


class _Folding:
    def __init__(self, store: FactStore) -> None:
        self._store = store
        self._changed: set[Key] = set()

    def changed(self) -> set[Key]:
        return self._changed and self._changed | {key.all_of_kind() for key in self._changed if key.is_listed}

    def add(self, event: Event, ranked: Iterable[tuple[Key, Rank]]) -> None:
        payload = event.payload
        text = event.text or canonical(payload.to_json())
        record = event.position, payload.TYPE, payload.VERSION, text, event.author, event.happened.isoformat()
        add, make = self._store.add, tuple.__new__  # a named tuple's own constructor is slow
        self._changed.update([key for key, rank in ranked if add(key, make(Candidate, rank + record))])

    def withdraw(self, position: int) -> None:
        for key in self._store.keys_from(position):
            if (standing := self._store.fact(key)) and standing.position == position:
                self._changed.add(key)
        self._store.withdraw(position)

    def settle_retests(self, hull: Subject) -> None:
        """A result is set aside for just as long as both its retest and the acceptance of that are in force."""
        store = self._store
        names = {key.name for kind in (facts.RETEST, facts.SET_ASIDE) for key in store.keys(hull, kind.name)}
        for name in sorted(names):
            replaced, acceptance = store.at(int(name)), facts.RETEST.find(store, hull, name)
            aside = bool(acceptance and store.at(acceptance.record.retest))
            if replaced is None or aside == bool(facts.SET_ASIDE.find(store, hull, name)):
                continue
            found = facts.SET_ASIDE.read(facts.SET_ASIDE.key(hull, name), replaced)
            event = Event(found.position, hull, found.author, found.happened, found.happened, found.record)
            ranked = list(candidates(event))
            if aside:
                ranked = [(found.key, ANY), *(each for each in ranked if each[0].kind == facts.SPECIMENS.name)]
            self.withdraw(event.position)
            self.add(event, ranked)
