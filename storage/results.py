"""Stored check results, and the index from a fact to the checks that looked for it."""

import json
from collections import Counter, defaultdict
from collections.abc import Iterable, Mapping
from functools import lru_cache
from typing import Any

from pydantic_core import from_json, to_json
from sqlalchemy import Connection, Executable, bindparam, func, select

from hullbook.core.engine.check import Check
from hullbook.core.engine.evaluate import Result
from hullbook.core.engine.verdict import Level, Verdict
from hullbook.core.log.facts import Key
from hullbook.storage.tables import CHECKS, DEPENDENCIES

_RESULTS = select(CHECKS.c.hull, CHECKS.c.id, CHECKS.c.ordinal, CHECKS.c.result, CHECKS.c.reads, CHECKS.c.origin)
_OF_HULL = _RESULTS.where(CHECKS.c.hull == bindparam("hull"))
_READERS = _RESULTS.join(
    DEPENDENCIES, (DEPENDENCIES.c.hull == CHECKS.c.hull) & (DEPENDENCIES.c.check_id == CHECKS.c.id)
).where(DEPENDENCIES.c.fact.in_(bindparam("facts", expanding=True)))
_FACTS_AT_ONCE = 500
_COUNTS = (
    select(CHECKS.c.verdict, func.count())
    .where(CHECKS.c.hull == bindparam("hull"), CHECKS.c.level == Level.REQUIREMENT.value)
    .group_by(CHECKS.c.verdict)
)
_THIS_CHECK = (CHECKS.c.hull == bindparam("of_hull")) & (CHECKS.c.id == bindparam("of_id"))
_INSERT, _UPDATE, _DELETE = CHECKS.insert(), CHECKS.update().where(_THIS_CHECK), CHECKS.delete().where(_THIS_CHECK)
_DEPEND = DEPENDENCIES.insert()
_FORGET = DEPENDENCIES.delete().where(*(column == bindparam(column.name) for column in DEPENDENCIES.c))


class StoredResults:
    def __init__(self, connection: Connection) -> None:
        self._connection = connection

    def of_hull(self, hull: str) -> dict[str, Result]:
        return {row.id: _result(*row[1:]) for row in sorted(self._connection.execute(_OF_HULL, {"hull": hull}))}

    def readers(self, keys: Iterable[Key]) -> dict[str, dict[str, Result]]:
        """By hull, the results that looked for any of these facts."""
        found: dict[str, dict[str, Result]] = defaultdict(dict)
        facts = sorted(map(_key_text, keys))
        for start in range(0, len(facts), _FACTS_AT_ONCE):
            rows = self._connection.execute(_READERS, {"facts": facts[start : start + _FACTS_AT_ONCE]})
            for hull, check, *rest in sorted(rows):
                if check not in found[hull]:
                    found[hull][check] = _result(check, *rest)
        return found

    def replace(self, hull: str, before: Mapping[str, Result], after: Mapping[str, Result]) -> None:
        """Puts `after` in the place of `before`, writing only what differs."""
        gone = [{"of_hull": hull, "of_id": check} for check in before if check not in after]
        new = [
            {"hull": hull, "id": check, **_columns(result)} for check, result in after.items() if check not in before
        ]
        altered = [
            {"of_hull": hull, "of_id": check, **_columns(result)}
            for check, result in after.items()
            if before.get(check, result) != result
        ]
        self._each(_DELETE, gone)
        self._each(_INSERT, new)
        self._each(_UPDATE, altered)
        self._each(_FORGET, _dependencies(hull, before, but_not=after))
        self._each(_DEPEND, _dependencies(hull, after, but_not=before))

    def counts(self, hull: str) -> Counter[Verdict]:
        """How many of a hull's requirements have each verdict."""
        return Counter(
            {Verdict(verdict): count for verdict, count in self._connection.execute(_COUNTS, {"hull": hull})}
        )

    def verdicts(self, hull: str) -> dict[str, Verdict]:
        """Readable whichever release stored the results."""
        query = select(CHECKS.c.id, CHECKS.c.verdict).where(CHECKS.c.hull == hull, CHECKS.c.verdict.in_(list(Verdict)))
        return {check: Verdict(verdict) for check, verdict in self._connection.execute(query)}

    def drop(self, hull: str) -> None:
        """Leaves the hull's rows in the dependency index to `clear_index`."""
        self._connection.execute(CHECKS.delete().filter_by(hull=hull))

    def hulls(self) -> list[str]:
        return list(self._connection.scalars(select(CHECKS.c.hull).distinct()))

    def clear_index(self) -> None:
        self._connection.execute(DEPENDENCIES.delete())

    def _each(self, statement: Executable, rows: list[dict[str, Any]]) -> None:
        if rows:
            self._connection.execute(statement, rows)


# Many checks read the same few facts, so these spellings are cached.
@lru_cache(maxsize=4096)
def _key_text(key: Key) -> str:
    return json.dumps(key, ensure_ascii=False, separators=(",", ":"))


@lru_cache(maxsize=1024)
def _reads_text(reads: frozenset[Key]) -> str:
    return f"[{','.join(map(_key_text, sorted(reads)))}]"


@lru_cache(maxsize=1024)
def _reads(text: str) -> frozenset[Key]:
    return frozenset(map(Key._make, json.loads(text)))


def _result(check: str, ordinal: int, result: str | None, reads: str, origin: str | None) -> Result:
    stored = Check.from_json(from_json(result)) if result else None
    return Result(check, ordinal, stored, _reads(reads), Key._make(json.loads(origin)) if origin else None)


def _columns(result: Result) -> dict[str, Any]:
    check = result.check
    return {
        "ordinal": result.order,
        "level": check and check.level.value,
        "verdict": check and check.verdict.value,
        "result": check and to_json(check.to_json()).decode(),
        "reads": _reads_text(result.reads),
        "origin": result.origin and _key_text(result.origin),
    }


def _dependencies(hull: str, results: Mapping[str, Result], but_not: Mapping[str, Result]) -> list[dict[str, Any]]:
    return [
        {"fact": _key_text(key), "hull": hull, "check_id": check}
        for check, result in results.items()
        for key in (result.reads - but_not[check].reads if check in but_not else result.reads)
    ]
