"""What the facts were at an earlier position, and what they would be with records put back that are out of force.

An amendment takes a record's candidates out of the running, and the fold keeps them under the negative of its position.
"""

from collections import defaultdict
from collections.abc import Callable, Iterable, Iterator
from datetime import datetime
from functools import cache, lru_cache
from typing import Literal, NamedTuple

from hullbook.core.log.envelope import Subject
from hullbook.core.log.facts import Candidate, FactStore, Key, Kind
from hullbook.core.log.payloads import TYPES, Amendment, Payload

NOW = 2**62
"""A position after every event."""

Positions = frozenset[int]
NONE: Positions = frozenset()

Manner = Literal["unsigned", "signed", "reworded"]
"""How a record was amended: by the yard, by a surveyor who signed for it, or in its remarks alone."""
Note = Literal["displaces", "by-surveyor", "signed"]

AMENDED = Kind("amended", Amendment, evidence=False)  # the record's position, the amendment's, and its manner
ANY_FORMER = Kind("any-former", Payload, evidence=False)  # spares the subjects that have none a look for each kind
NOTED = Kind("noted", Payload, "yard", evidence=False)  # position and note: what the fold saw and a record does not say
_FORMER = "former\t"


class Former(NamedTuple):
    """A record that is out of force, and the amendment that took it out."""

    position: int
    subject: Subject
    kind: type[Payload]
    happened: datetime
    candidates: dict[Key, Candidate]
    amended_at: int
    amendment: Amendment
    manner: str

    def among(self, read: frozenset[Key]) -> list[Key]:
        return [key for key in self.candidates if key.is_among(read)]


def keepsakes(
    held: Iterable[tuple[Key, Candidate]], amendment: Candidate, subject: Subject, manner: Manner
) -> Iterator[tuple[Key, Candidate]]:
    """What to store of a record's candidates when `amendment` withdraws them."""
    position, marked = 0, set[tuple[str, ...]]()
    for key, candidate in held:
        position, kept = candidate.position, candidate._replace(position=-candidate.position)
        yield key._replace(kind=_FORMER + key.kind, name=f"{position}\t{key.name}"), kept
        if key[:2] not in marked:
            marked.add(key[:2])
            yield ANY_FORMER.key(Subject(*key[:2])), kept._replace(rank=0, tie=0)
    if position:
        yield (
            AMENDED.key(subject, str(position), str(amendment.position), manner),
            amendment._replace(position=-position),
        )


class Hindsight:
    """Reads one state of a store, and remembers what it has read."""

    def __init__(self, store: FactStore) -> None:
        self.store = store
        self.former, self.has_formers, self.notes = cache(self._former), cache(self._has_formers), cache(self._notes)
        self.keys, self.rivals, self.by_name = cache(store.keys), cache(store.rivals), cache(self._by_name)
        self.fact, self.ever, self.ever_among = cache(store.fact), cache(self._ever), lru_cache(1024)(self._ever_among)
        self.formers_of, self.formers_among = cache(self._formers_of), lru_cache(1024)(self._formers_among)
        self.view = lru_cache(256)(self._view)

    def _formers_of(self, key: Key) -> list[Former]:
        """The records out of force that had a candidate for a fact, or for any fact in a list."""
        if not self.has_formers(subject := Subject(*key[:2])):
            return []
        by_name = self.by_name(subject, key.kind)
        positions = {each for some in by_name.values() for each in some} if key.is_list else by_name.get(key.name, ())
        return [found for each in sorted(positions) if (found := self.former(each))]

    def _formers_among(self, keys: frozenset[Key]) -> list[Former]:
        found = {each.position: each for key in keys for each in self.formers_of(key)}
        return [found[position] for position in sorted(found)]

    def _ever(self, subject: Subject, kind: str) -> list[Key]:
        """The keys of a kind that have a candidate, or have had one."""
        return sorted({*self.keys(subject, kind), *(Key(*subject, kind, name) for name in self.by_name(subject, kind))})

    def _ever_among(self, keys: frozenset[Key]) -> list[Key]:
        listed = (each for key in keys if key.is_list for each in self.ever(Subject(*key[:2]), key.kind))
        return [*listed, *(key for key in keys if not key.is_list and (self.fact(key) or self.formers_of(key)))]

    def last_of(self, former: Former) -> Former | None:
        """A record lives on in a correction of its remarks. This is the one that was really taken out, if any was."""
        if former.manner != "reworded":
            return former
        successor = self.former(former.amended_at)
        return successor and self.last_of(successor)

    def _view(self, until: int, back: Positions = NONE, without: Positions = NONE, foremost: int = 0) -> "Supposition":
        return Supposition(self, until, back, without, foremost)

    def _has_formers(self, subject: Subject) -> bool:
        return self.store.fact(ANY_FORMER.key(subject)) is not None

    def _by_name(self, subject: Subject, kind: str) -> dict[str, list[int]]:
        found = defaultdict[str, list[int]](list)
        for key in self.store.keys(subject, _FORMER + kind) if self.has_formers(subject) else ():
            position, _, name = key.name.partition("\t")
            found[name].append(int(position))
        return dict(found)

    def _former(self, position: int) -> Former | None:
        kept = self.store.held(-position)
        candidates = {
            Key(*key[:2], key.kind.removeprefix(_FORMER), key.name.partition("\t")[2]): each._replace(position=position)
            for key, each in kept
            if key.kind.startswith(_FORMER)
        }
        for key, each in kept:
            if key.kind == AMENDED.name:
                own, (_, amended_at, manner) = next(iter(candidates.values())), key.names
                happened, amendment = datetime.fromisoformat(own.happened), AMENDED.read(key, each).record
                subject = Subject(*key[:2])
                return Former(
                    position, subject, TYPES[own.type], happened, candidates, int(amended_at), amendment, manner
                )
        return None

    def _notes(self, position: int) -> set[str]:
        return {key.names[1] for key in self.store.keys_from(position) if key.kind == NOTED.name}


class Supposition:
    """The facts as the log stood at `until`, with the records `back` in force and `without` some others.

    A record that is `foremost` has no rivals: its facts are its own, or absent if it is also left out.
    """

    def __init__(self, hindsight: Hindsight, until: int, back: Positions, without: Positions, foremost: int) -> None:
        self._hindsight, self._until, self._back, self._without = hindsight, until, back, without
        self._foremost = hindsight.former(foremost) if foremost else None
        self._found: dict[Key, Candidate | None] = {}
        self._answers: dict[frozenset[Key], frozenset[tuple[Key, int]]] = {}

    def fact(self, key: Key) -> Candidate | None:
        if key not in self._found:
            self._found[key] = self._fact(key)
        return self._found[key]

    def keys(self, subject: Subject, kind: str) -> list[Key]:
        return [key for key in self._hindsight.ever(subject, kind) if self.fact(key)]

    def answers(self, keys: frozenset[Key]) -> frozenset[tuple[Key, int]]:
        """Two suppositions with the same answers look the same to a check that reads `keys`."""
        if (found := self._answers.get(keys)) is None:
            pairs = [(key, each.position) for key in self._hindsight.ever_among(keys) if (each := self.fact(key))]
            found = self._answers[keys] = frozenset(pairs)
        return found

    def last_change(self, keys: frozenset[Key], counts: Callable[[type[Payload]], bool]) -> int:
        """The position from which these facts have been as they are here, going by the records that it `counts`."""
        found = filter(None, map(self.fact, self._hindsight.ever_among(keys)))
        changes = [(each.position, TYPES[each.type]) for each in found]
        for former in self._hindsight.formers_among(keys):
            changes += [(former.position, former.kind), (former.amended_at, former.kind)]
        return max((each for each, kind in changes if each <= self._until and counts(kind)), default=0)

    def _fact(self, key: Key) -> Candidate | None:
        if (alone := self._foremost) and key in alone.candidates:
            return None if alone.position in self._without else alone.candidates[key]
        formers = self._hindsight.formers_of(key)
        running = [each.candidates[key] for each in formers if self._holds(each.position, each.amended_at)]
        if (standing := self._hindsight.fact(key)) is None:
            pass
        elif self._holds(standing.position):
            running.append(standing)
        elif key.name != str(standing.position) and (formers or self._without or self._may_have_displaced(standing)):
            rivals = self._hindsight.rivals(Subject(*key[:2]), key.kind).get(key.name, ())
            running += [each for each in rivals if self._holds(each.position)]
        return min(running, default=None)

    def _may_have_displaced(self, standing: Candidate) -> bool:
        """The fold notes that of work, which spares the search for rivals on a hull of many welds."""
        kind = TYPES[standing.type]
        return kind.SIGNED or kind.NATURE != "work" or "displaces" in self._hindsight.notes(standing.position)

    def _holds(self, position: int, amended_at: int = NOW + 1) -> bool:
        return (position in self._back or position <= self._until < amended_at) and position not in self._without
