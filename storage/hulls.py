"""One stored line a hull, so that the whole yard can be listed without reading its checks."""

import json
from collections.abc import Mapping
from typing import Any, NamedTuple

from sqlalchemy import Connection, bindparam, select

from hullbook.core.engine.verdict import Verdict
from hullbook.storage.prepared import Prepared
from hullbook.storage.tables import HULLS

_DROP = Prepared(HULLS.delete().where(HULLS.c.hull == bindparam("hull")), "hull")
_GET = Prepared(select(HULLS).where(HULLS.c.hull == bindparam("hull")), "hull")
_ALL, _ADD = Prepared(select(HULLS)), Prepared.insert(HULLS)


class HullLine(NamedTuple):
    hull: str
    series: str
    revision: str
    counts: Mapping[Verdict, int]
    stage: str | None
    certificate: str | None


def _line(row: tuple[Any, ...]) -> HullLine:
    line = HullLine._make(row)
    return line._replace(counts={Verdict(verdict): count for verdict, count in json.loads(row[3]).items()})


class StoredHulls:
    def __init__(self, connection: Connection) -> None:
        self._connection = connection

    def all(self) -> list[HullLine]:
        return list(map(_line, _ALL.rows(self._connection)))

    def get(self, hull: str) -> HullLine | None:
        row = _GET.first(self._connection, hull)
        return _line(row) if row else None

    def put(self, line: HullLine) -> None:
        self.drop(line.hull)
        _ADD.rows(self._connection, *line[:3], json.dumps(line.counts, sort_keys=True), *line[4:])

    def drop(self, hull: str) -> None:
        _DROP.rows(self._connection, hull)

    def clear(self) -> None:
        self._connection.execute(HULLS.delete())
