"""Folds one event into the facts."""

from collections.abc import Iterable, Iterator
from dataclasses import replace
from datetime import datetime

from hullbook.core.log import acts, facts, names, payloads
from hullbook.core.log.authority import is_surveyor, objection, surveyors_recall
from hullbook.core.log.candidates import candidates
from hullbook.core.log.climate import ClimateLogged
from hullbook.core.log.envelope import YARD, Event, Subject, canonical
from hullbook.core.log.facts import Candidate, FactStore, Key
from hullbook.core.log.hindsight import NOTED, Manner, Note, keepsakes
from hullbook.core.log.ranks import ANY, Rank

FOLD_VERSION = 7
"""Raise this with any change to what events fold into or to how results are stored. Databases then rebuild."""

_FOR_ALL_DATES = (payloads.YardFounded, payloads.DesignSubmitted, acts.PersonChanged, acts.SigningSet)


def fold(event: Event, store: FactStore, as_of: datetime | None = None) -> set[Key]:
    """Applies `event` and returns the keys whose fact changed. An event without authority is only noted as void.

    With `as_of`, later work is left out. Amendments apply whatever their own date: they say what really happened.
    """
    folding, own = _Folding(store), str(event.position)
    if found := objection(event, store):
        newer = isinstance(event.payload, payloads.Unreadable) and event.payload.may_be_newer
        folding.add(event, [(facts.VOID.key(YARD, own, found), ANY), *[(facts.NEWER.key(YARD, own), ANY)] * newer])
        return folding.changed()
    if isinstance(event.payload, payloads.Amendment):
        folding.take_out(event, event.payload.event, keep=as_of is None or event.happened <= as_of)
    record = event.in_effect()
    for number, payload in enumerate(record.payload.pieces()):
        piece = record if payload is record.payload else replace(record, payload=payload, text="")
        if as_of is not None and isinstance(payload, ClimateLogged):  # a logger's run is dated by its last reading
            if (earlier := payload.until(as_of)) is None:
                break
            piece = replace(record, payload=earlier, happened=as_of, text="")
        if as_of is None or piece.happened <= as_of or isinstance(payload, _FOR_ALL_DATES):
            ranked = list(candidates(piece))
            notes = [] if number else [(NOTED.key(YARD, own, each), ANY) for each in _notes(piece, ranked, store)]
            folding.add(piece, ranked, () if number else [*names.candidates(piece), *notes])
    if isinstance(event.payload, payloads.Amendment | acts.RetestAccepted):
        folding.settle_retests(event.subject)
    return folding.changed()


def _notes(event: Event, ranked: list[tuple[Key, Rank]], store: FactStore) -> Iterator[Note]:
    payload = event.payload
    if payload.SIGNED or payload.NATURE != "work":
        return
    if any((standing := store.fact(key)) and rank < standing[:2] for key, rank in ranked):
        yield "displaces"
    if payload.RECALL and is_surveyor(event.author, store):
        yield "by-surveyor"
    if event.signature and is_surveyor(event.author, store) and surveyors_recall(event, store):
        yield "signed"


def _record_of(event: Event) -> tuple[int, str, int, str, str, str]:
    payload = event.payload
    text = event.text or canonical(payload.to_json())
    return event.position, payload.TYPE, payload.VERSION, text, event.author, event.happened.isoformat()


class _Folding:
    def __init__(self, store: FactStore) -> None:
        self._store = store
        self._changed: set[Key] = set()

    def changed(self) -> set[Key]:
        return self._changed and self._changed | {key.all_of_kind() for key in self._changed if key.is_listed}

    def add(self, event: Event, ranked: Iterable[tuple[Key, Rank]], unread: Iterable[tuple[Key, Rank]] = ()) -> None:
        """No check waits for a change in the `unread` ones."""
        record, add, make = _record_of(event), self._store.add, tuple.__new__  # a named tuple's own constructor is slow
        self._changed.update([key for key, rank in ranked if add(key, make(Candidate, rank + record))])
        for key, rank in unread:
            add(key, make(Candidate, rank + record))

    def take_out(self, amendment: Event, position: int, *, keep: bool) -> None:
        """With `keep`, the record's candidates stay at hand for hindsight."""
        held = self._store.held(position)
        if held and keep:
            record = self._event_at(position, amendment.subject, held[0][1])
            manner = self._manner(amendment, record)
            if any(key.kind == facts.SET_ASIDE.name for key, _ in held):
                held = [(key, Candidate._make(rank + held[0][1][2:])) for key, rank in candidates(record)]
                self._changed.update(key for key, _ in held)
            read = [each for each in held if not each[0].kind.startswith((names.SPELLING.name, NOTED.name))]
            for key, kept in keepsakes(read, Candidate._make(ANY + _record_of(amendment)), amendment.subject, manner):
                self._store.add(key, kept)
            for key in names.keepsakes(record):
                self._store.add(key, Candidate._make((*ANY, -position, *held[0][1][3:])))
        self._withdraw(position)

    def _manner(self, amendment: Event, record: Event) -> Manner:
        old, new = record.payload, amendment.in_effect()
        if (old.SIGNED or old.BINDING) or (
            old.RECALL and amendment.signature and is_surveyor(amendment.author, self._store)
        ):
            return "signed"
        before, after = (each.model_dump(exclude=set(old.REMARKS)) for each in (old, new.payload))
        return (
            "reworded" if (old.TYPE, before, record.happened) == (new.payload.TYPE, after, new.happened) else "unsigned"
        )

    def _withdraw(self, position: int) -> None:
        """Even a candidate that does not stand may have stood once, so all of them count as changes."""
        self._changed.update(self._store.keys_from(position))
        self._store.withdraw(position)

    def _event_at(self, position: int, subject: Subject, candidate: Candidate) -> Event:
        found = facts.VOID.read(facts.VOID.key(subject), candidate)  # a kind that takes any record
        return Event(position, subject, found.author, found.happened, found.happened, found.record)

    def settle_retests(self, hull: Subject) -> None:
        """A result is set aside for just as long as both its retest and the acceptance of that are in force."""
        store = self._store
        results = {key.name for kind in (facts.RETEST, facts.SET_ASIDE) for key in store.keys(hull, kind.name)}
        for name in sorted(results):
            replaced, acceptance = store.at(int(name)), facts.RETEST.find(store, hull, name)
            aside = bool(acceptance and store.at(acceptance.record.retest))
            if replaced is None or aside == bool(facts.SET_ASIDE.find(store, hull, name)):
                continue
            event = self._event_at(int(name), hull, replaced)
            ranked = list(candidates(event))
            self._changed.update(key for key, _ in ranked)
            if aside:
                known = (each for each in ranked if each[0].kind == facts.SPECIMENS.name)
                ranked = [(facts.SET_ASIDE.key(hull, name), ANY), *known]
            self._withdraw(event.position)
            self.add(event, ranked)
