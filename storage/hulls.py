"""One stored line a hull, so that the whole yard can be listed without reading its checks."""

import json
from collections.abc import Mapping
from typing import NamedTuple

from sqlalchemy import Connection, bindparam, select

from hullbook.core.engine.verdict import Verdict
from hullbook.storage.tables import HULLS

_DROP = HULLS.delete().where(HULLS.c.hull == bindparam("hull"))
_ADD = HULLS.insert()


class HullLine(NamedTuple):
    hull: str
    series: str
    revision: str
    counts: Mapping[Verdict, int]


class StoredHulls:
    def __init__(self, connection: Connection) -> None:
        self._connection = connection

    def all(self) -> list[HullLine]:
        return [
            HullLine(row.hull, row.series, row.revision, {Verdict(v): n for v, n in json.loads(row.counts).items()})
            for row in self._connection.execute(select(HULLS))
        ]

    def put(self, line: HullLine) -> None:
        self.drop(line.hull)
        self._connection.execute(_ADD, line._asdict() | {"counts": json.dumps(line.counts, sort_keys=True)})

    def drop(self, hull: str) -> None:
        self._connection.execute(_DROP, {"hull": hull})

    def clear(self) -> None:
        self._connection.execute(HULLS.delete())
