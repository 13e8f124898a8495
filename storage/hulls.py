"""One stored line a hull, so that the whole yard can be listed without reading its checks."""

import json
from collections.abc import Mapping
from typing import Any, NamedTuple

from pydantic import NonNegativeInt
from sqlalchemy import Connection, bindparam, select

from hullbook.core.engine.verdict import Verdict
from hullbook.core.log.facts import BUILT_TO, STARTED
from hullbook.core.log.stages import HULL_STAGES
from hullbook.storage.damage import damaged, reader
from hullbook.storage.prepared import Prepared
from hullbook.storage.tables import FACTS, HULLS

_DROP = Prepared(HULLS.delete().where(HULLS.c.hull == bindparam("hull")), "hull")
_GET = Prepared(select(HULLS).where(HULLS.c.hull == bindparam("hull")), "hull")
_ALL, _ADD = Prepared(select(HULLS)), Prepared.insert(HULLS)
_WITH = Prepared(
    select(FACTS.c.subject).where(
        FACTS.c.kind == bindparam("kind"), FACTS.c.subject_kind == "hull", FACTS.c.name == ""
    ),
    "kind",
)


class HullLine(NamedTuple):
    hull: str
    series: str
    revision: str
    counts: Mapping[Verdict, int]
    stage: str | None
    certificate: str | None


_counts = reader(dict[Verdict, NonNegativeInt])
_STAGES, _CERTIFICATES = {None, *(stage.value for stage in HULL_STAGES)}, {None, "issued", "in-question"}


def _line(row: tuple[Any, ...]) -> HullLine:
    line = HullLine._make(row)
    if {*map(type, row[:3])} != {str} or line.stage not in _STAGES or line.certificate not in _CERTIFICATES:
        raise damaged()
    return line._replace(counts=_counts(row[3]))


class StoredHulls:
    def __init__(self, connection: Connection) -> None:
        self._connection = connection

    def all(self) -> list[HullLine]:
        lines = list(map(_line, _ALL.rows(self._connection)))
        started, built = ({hull for (hull,) in _WITH.rows(self._connection, kind.name)} for kind in (STARTED, BUILT_TO))
        if not started <= {line.hull for line in lines} <= built:
            raise damaged()
        return lines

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
