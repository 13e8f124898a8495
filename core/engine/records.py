"""Traced reads of the facts about one hull, its series and the yard."""

from datetime import date, datetime
from functools import cached_property
from typing import Any
from zoneinfo import ZoneInfo

from hullbook.core.log.envelope import YARD, Subject
from hullbook.core.log.facts import SETTINGS, FactSource, Found, Key, Kind, P
from hullbook.core.log.payloads import Measurement

Reads = dict[Key, int | None]
"""The facts looked for, each with the position of the evidence found."""


class Records:
    def __init__(self, store: FactSource, series: str, hull: str) -> None:
        self.hull = hull
        self.reads: Reads = {}
        self.to_vouch_for: dict[Key, Found[Measurement]] = {}  # the results found that may be in doubt
        self._store = store
        self._subjects = {"yard": YARD, "series": Subject("series", series), "hull": Subject("hull", hull)}
        self._found: dict[Key, Any] = {}

    def find(self, kind: Kind[P], *names: str, hull: str | None = None) -> Found[P] | None:
        """`hull` names a sister hull. A replay of one hull must take in the events behind any such fact."""
        subject = self._subjects[kind.about] if hull is None else Subject("hull", hull)
        key = kind.key(subject, *names)
        if key not in self._found:
            self._found[key] = new = kind.find(self._store, subject, *names)
            if new and isinstance(new.record, Measurement) and new.record.may_be_in_doubt():
                self.to_vouch_for[key] = self._found[key]
        found: Found[P] | None = self._found[key]
        self.reads[key] = found.position if found and kind.evidence else self.reads.get(key)
        return found

    def every(self, kind: Kind[P]) -> list[Found[P]]:
        """In the order that they happened. None counts as evidence until it is cited."""
        assert kind.listed
        subject = self._subjects[kind.about]
        key = kind.key(subject).all_of_kind()
        if key not in self._found:
            self._found[key] = kind.every(self._store, subject)
        self.reads[key] = None
        return list(self._found[key])

    def behind(self, key: Key) -> list[Found[Any]]:
        """What was found, or listed, under a key that has been read."""
        found = self._found.get(key)
        return found if isinstance(found, list) else [found] if found else []

    def cite(self, *facts: Found[Any]) -> None:
        self.reads.update({found.key: found.position for found in facts})

    def day(self, moment: datetime) -> date:
        """The yard's local day."""
        return moment.astimezone(self._zone).date()

    def local(self, second: float) -> datetime:
        """The yard's local time of a second counted from 1970."""
        return datetime.fromtimestamp(second, self._zone)

    def by_whom(self, found: Found[Any]) -> str:
        return f"by {found.author} on {self.day(found.happened)}"

    @cached_property
    def _zone(self) -> ZoneInfo:
        settings = SETTINGS.find(self._store, YARD)  # not traced: it never changes
        return ZoneInfo(settings.record.timezone if settings else "UTC")
