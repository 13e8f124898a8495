"""What Hullbook is held against: the `eventsourcing` package, and `sqlite3` alone as the limit.

Both get Hullbook's payloads and its durability: a write-ahead log that is synced at every commit.
"""

import json
import sqlite3
from collections.abc import Sequence
from pathlib import Path
from typing import Any

from eventsourcing.application import Application
from eventsourcing.domain import Aggregate, event

Payloads = Sequence[dict[str, Any]]
_PAGE = 500


class Hull(Aggregate):
    @event("Recorded")
    def record(self, payload: dict[str, Any]) -> None:
        """It keeps no state and checks nothing."""


class EventStore:
    def __init__(self, where: Path | dict[str, str]) -> None:
        """A SQLite file, or the settings for a server."""
        in_file = {"PERSISTENCE_MODULE": "eventsourcing.sqlite", "SQLITE_DBNAME": str(where)}
        self._application: Application[Any] = Application(env=in_file if isinstance(where, Path) else where)
        self._hull = Hull()
        self._application.save(self._hull)

    def append(self, payloads: Payloads) -> None:
        for payload in payloads:
            self._hull.record(payload)
        self._application.save(self._hull)

    def replay(self) -> int:
        """Every event, decoded and applied to its aggregate."""
        recorder, mapper = self._application.recorder, self._application.mapper
        position, hull = 0, None
        while page := recorder.select_notifications(position + 1, _PAGE):
            for each in page:
                hull = mapper.to_domain_event(each).mutate(hull)  # type: ignore[attr-defined]
            position = page[-1].id
        return position

    def close(self) -> None:
        self._application.close()


class BareSqlite:
    def __init__(self, path: Path) -> None:
        self._connection = sqlite3.connect(path)
        self._connection.executescript(
            "PRAGMA journal_mode = WAL; PRAGMA synchronous = FULL; CREATE TABLE events (payload TEXT)"
        )

    def append(self, payloads: Payloads) -> None:
        with self._connection:
            self._connection.executemany("INSERT INTO events VALUES (?)", [[json.dumps(each)] for each in payloads])

    def replay(self) -> int:
        return sum(1 for (text,) in self._connection.execute("SELECT payload FROM events") if json.loads(text))

    def close(self) -> None:
        self._connection.close()
