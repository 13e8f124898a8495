"""Facts held in memory, for questions about the past and about designs not yet submitted."""

from collections import defaultdict

from hullbook.core.log.envelope import Subject
from hullbook.core.log.facts import Candidate, FactStore, Found, Key, Kind, P


class MemoryFacts:
    """With a `base`, these are additions to it, and it stays as it is."""

    def __init__(self, base: FactStore | None = None) -> None:
        self._base = base
        self._of_kind: dict[tuple[str, ...], set[Key]] = defaultdict(set)
        self._candidates: dict[Key, dict[int, Candidate]] = defaultdict(dict)
        self._standing: dict[Key, Candidate] = {}
        self._by_position: dict[int, list[Key]] = defaultdict(list)

    def fact(self, key: Key) -> Candidate | None:
        own, below = self._standing.get(key), self._base.fact(key) if self._base else None
        return min(own, below) if own and below else own or below

    def keys(self, subject: Subject, kind: str) -> list[Key]:
        return sorted({*self._of_kind[(*subject, kind)], *(self._base.keys(subject, kind) if self._base else ())})

    def everywhere(self, kind: Kind[P]) -> list[Found[P]]:
        own = (
            kind.read(key, each)
            for key, held in self._candidates.items()
            if key.kind == kind.name
            for each in held.values()
        )
        return sorted(
            [*own, *(self._base.everywhere(kind) if self._base else ())], key=lambda each: (each.position, each.key)
        )

    def rivals(self, subject: Subject, kind: str) -> dict[str, list[Candidate]]:
        found = {name: list(each) for name, each in (self._base.rivals(subject, kind) if self._base else {}).items()}
        for key in self._of_kind[(*subject, kind)]:
            found.setdefault(key.name, []).extend(self._candidates[key].values())
        return found

    def held(self, position: int) -> list[tuple[Key, Candidate]]:
        own = [(key, self._candidates[key][position]) for key in self._by_position.get(position, ())]
        return own or (self._base.held(position) if self._base else [])

    def at(self, position: int) -> Candidate | None:
        if keys := self._by_position.get(position):
            return self._candidates[keys[0]][position]
        return self._base.at(position) if self._base else None

    def add(self, key: Key, candidate: Candidate) -> bool:
        self._candidates[key][candidate.position] = candidate
        self._by_position[candidate.position].append(key)
        self._of_kind[key[:3]].add(key)
        self._standing[key] = min(candidate, self._standing.get(key, candidate))
        return self.fact(key) is candidate

    def keys_from(self, position: int) -> list[Key]:
        return [key for key, _ in self.held(position)]

    def withdraw(self, position: int) -> None:
        for key in self._by_position.pop(position, []):
            remaining = self._candidates[key]
            del remaining[position]
            if remaining:
                self._standing[key] = min(remaining.values())
            else:
                del self._standing[key]
                self._of_kind[key[:3]].remove(key)
