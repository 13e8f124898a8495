"""One stored line a hull, so that the whole yard can be listed without reading its checks."""

import json
from collections.abc import Mapping
from typing import Any, NamedTuple

from sqlalchemy import Connection, bindparam, select

from hullbook.core.engine.verdict import Verdict
from hullbook.storage.tables import HULLS

_DROP = HULLS.delete().where(HULLS.c.hull == bindparam("hull"))
_GET = select(HULLS).where(HULLS.c.hull == bindparam("hull"))
_ADD = HULLS.insert()


class HullLine(NamedTuple):
    hull: str
    series: str
    revision: str
    counts: Mapping[Verdict, int]
    stage: str | None
    certificate: str | None


def _line(counts: str, **columns: Any) -> HullLine:
    return HullLine(counts={Verdict(verdict): count for verdict, count in json.loads(counts).items()}, **columns)


class StoredHulls:
    def __init__(self, connection: Connection) -> None:
        self._connection = connection

    def all(self) -> list[HullLine]:
        return [_line(**row._mapping) for row in self._connection.execute(select(HULLS))]

    def get(self, hull: str) -> HullLine | None:
        row = self._connection.execute(_GET, {"hull": hull}).first()
        return _line(**row._mapping) if row else None

    def put(self, line: HullLine) -> None:
        self.drop(line.hull)
        self._connection.execute(_ADD, line._asdict() | {"counts": json.dumps(line.counts, sort_keys=True)})

    def drop(self, hull: str) -> None:
        self._connection.execute(_DROP, {"hull": hull})

    def clear(self) -> None:
        self._connection.execute(HULLS.delete())
