"""Facts held in memory, for questions about the past and about designs not yet submitted."""

from collections import defaultdict

from hullbook.core.log.envelope import Subject
from hullbook.core.log.facts import Candidate, Key


class MemoryFacts:
    def __init__(self) -> None:
        self._candidates: dict[Key, dict[int, Candidate]] = defaultdict(dict)
        self._standing: dict[Key, Candidate] = {}
        self._by_position: dict[int, list[Key]] = defaultdict(list)

    def fact(self, key: Key) -> Candidate | None:
        return self._standing.get(key)

    def keys(self, subject: Subject, kind: str) -> list[Key]:
        return sorted(key for key in self._standing if key[:3] == (*subject, kind))

    def add(self, key: Key, candidate: Candidate) -> None:
        self._candidates[key][candidate.position] = candidate
        self._by_position[candidate.position].append(key)
        self._standing[key] = min(candidate, self._standing.get(key, candidate))

    def keys_from(self, position: int) -> list[Key]:
        return self._by_position.get(position, [])

    def withdraw(self, position: int) -> None:
        for key in self._by_position.pop(position, []):
            remaining = self._candidates[key]
            del remaining[position]
            if remaining:
                self._standing[key] = min(remaining.values())
            else:
                del self._standing[key]
