"""Stored check results, and the index from a fact to the checks that looked for it."""

from collections import Counter, defaultdict
from collections.abc import Iterable, Mapping
from functools import lru_cache
from typing import Any

from pydantic_core import to_json
from sqlalchemy import Connection, bindparam, func, select

from hullbook.core.engine.check import Check
from hullbook.core.engine.evaluate import Result, checks_of
from hullbook.core.engine.verdict import Level, Verdict
from hullbook.core.log.facts import Key
from hullbook.storage.damage import damaged, reader
from hullbook.storage.hulls import StoredHulls
from hullbook.storage.prepared import Prepared
from hullbook.storage.tables import CHECKS, DEPENDENCIES

_RESULTS = select(CHECKS.c.hull, CHECKS.c.id, CHECKS.c.ordinal, CHECKS.c.result, CHECKS.c.reads, CHECKS.c.origin)
_OF_HULL = Prepared(_RESULTS.where(CHECKS.c.hull == bindparam("hull")), "hull")
_REQUIREMENTS = select(CHECKS.c.ordinal, CHECKS.c.id, CHECKS.c.result).where(
    CHECKS.c.hull == bindparam("hull"), CHECKS.c.level == Level.REQUIREMENT.value
)
_ALL_REQUIREMENTS = Prepared(_REQUIREMENTS, "hull")
_UNMET = CHECKS.c.verdict != Verdict.PASS.value, CHECKS.c.verdict != Verdict.WAIVED.value
_BLOCKING = Prepared(_REQUIREMENTS.where(*_UNMET), "hull")
_UNMET_ADVICE = Prepared(
    select(CHECKS.c.ordinal, CHECKS.c.id, CHECKS.c.result).where(
        CHECKS.c.hull == bindparam("hull"), CHECKS.c.level == Level.ADVICE.value, *_UNMET
    ),
    "hull",
)
_FACTS = [f"fact{number}" for number in range(8)]  # asked for at once
_READERS = Prepared(
    _RESULTS.select_from(
        DEPENDENCIES.outerjoin(
            CHECKS, (DEPENDENCIES.c.hull == CHECKS.c.hull) & (DEPENDENCIES.c.check_id == CHECKS.c.id)
        )
    ).where(DEPENDENCIES.c.fact.in_([bindparam(name) for name in _FACTS])),
    *_FACTS,
)
_COUNTS = Prepared(
    select(CHECKS.c.level, CHECKS.c.verdict, func.count())
    .where(CHECKS.c.hull == bindparam("hull"))
    .group_by(CHECKS.c.level, CHECKS.c.verdict),
    "hull",
)
_GRADES = {(None, None), *((level.value, verdict.value) for level in Level for verdict in Verdict)}
_INDEXED = select(func.count()).where(
    DEPENDENCIES.c.hull == bindparam("hull"), DEPENDENCIES.c.fact.in_(bindparam("facts", expanding=True))
)
_MOST_VALUES = 10_000  # in one statement
_THIS_CHECK = (CHECKS.c.hull == bindparam("of_hull")) & (CHECKS.c.id == bindparam("of_id"))
_ALTERABLE = CHECKS.c.keys()[2:]
_INSERT, _DELETE = Prepared.insert(CHECKS), Prepared(CHECKS.delete().where(_THIS_CHECK), "of_hull", "of_id")
_UPDATE = Prepared(
    CHECKS.update().where(_THIS_CHECK).values({name: bindparam(name) for name in _ALTERABLE}),
    *_ALTERABLE,
    "of_hull",
    "of_id",
)
_DEPEND = Prepared.insert(DEPENDENCIES)
_FORGET = Prepared(
    DEPENDENCIES.delete().where(*(column == bindparam(column.name) for column in DEPENDENCIES.c)),
    *DEPENDENCIES.c.keys(),
)
_check = reader(Check)
_key, _keys = reader(tuple[str, str, str, str]), reader(list[tuple[str, str, str, str]])


class StoredResults:
    def __init__(self, connection: Connection) -> None:
        self._connection = connection
        self._hulls = StoredHulls(connection)
        self._shifts: dict[str, Counter[Verdict]] = defaultdict(Counter)  # since the hull's line was written

    def of_hull(self, hull: str) -> dict[str, Result]:
        return {row[1]: _result(*row[1:]) for row in sorted(_OF_HULL.rows(self._connection, hull))}

    def checks(self, hull: str) -> tuple[Check, ...]:
        """Held against the hull's line and the index, so that a lost row cannot take a failure with it."""
        results = self.of_hull(hull).values()
        if _counted(checks := checks_of(results)) != self._expected(hull):
            raise damaged()
        facts = list(map(_key_text, frozenset[Key]().union(*{each.reads for each in results})))
        indexed = sum(
            self._connection.scalar(_INDEXED, {"hull": hull, "facts": facts[start : start + _MOST_VALUES]}) or 0
            for start in range(0, len(facts), _MOST_VALUES)
        )
        if indexed != sum(len(each.reads) for each in results):
            raise damaged()
        return checks

    def requirements(self, hull: str, *, blocking: bool = False) -> list[Check]:
        """In the design's order. For overviews, which ask this of many hulls in turn."""
        rows = (_BLOCKING if blocking else _ALL_REQUIREMENTS).rows(self._connection, hull)
        expected = self._expected(hull)
        if len(rows) != expected.total() - blocking * (expected[Verdict.PASS] + expected[Verdict.WAIVED]):
            raise damaged()
        if not all(type(ordinal) is int for ordinal, _, _ in rows):
            raise damaged()
        return [_shared_check(row[2]) for row in sorted(rows)]

    def beyond_certificate(self, hull: str) -> list[Check]:
        """What only newer rules ask of a certified hull, and is not met."""
        unmet = (_shared_check(row[2]) for row in sorted(_UNMET_ADVICE.rows(self._connection, hull)))
        return [each for each in unmet if each.beyond_certificate]

    def readers(self, keys: Iterable[Key]) -> dict[str, dict[str, Result]]:
        """By hull, the results that looked for any of these facts."""
        found: dict[str, dict[str, Result]] = defaultdict(dict)
        facts, at_once = sorted(map(_key_text, keys)), len(_FACTS)
        for start in range(0, len(facts), at_once):
            some = (facts[start : start + at_once] + [""] * at_once)[:at_once]
            for hull, check, *rest in sorted(_READERS.rows(self._connection, *some)):
                if check not in found[hull]:
                    found[hull][check] = _result(check, *rest)
        return found

    def replace(self, hull: str, before: Mapping[str, Result], after: Mapping[str, Result]) -> None:
        """Puts `after` in the place of `before`, writing only what differs."""
        new = [(hull, check, *_columns(result)) for check, result in after.items() if check not in before]
        altered = [(*_columns(each), hull, check) for check, each in after.items() if before.get(check, each) != each]
        _DELETE.each(self._connection, [(hull, check) for check in before if check not in after])
        _INSERT.each(self._connection, new)
        _UPDATE.each(self._connection, altered)
        _FORGET.each(self._connection, _dependencies(hull, before, but_not=after))
        _DEPEND.each(self._connection, _dependencies(hull, after, but_not=before))
        for results, step in ((before, -1), (after, 1)):
            for each in results.values():
                if each.check and each.check.level is Level.REQUIREMENT:
                    self._shifts[hull][each.check.verdict] += step

    def counts(self, hull: str) -> Counter[Verdict]:
        """How many of a hull's requirements have each verdict."""
        rows = _COUNTS.rows(self._connection, hull)
        if not _GRADES.issuperset(row[:2] for row in rows):
            raise damaged()
        return Counter({Verdict(verdict): count for level, verdict, count in rows if level == Level.REQUIREMENT.value})

    def recount(self, hull: str) -> Counter[Verdict]:
        """`counts` for the hull's new line, which must not cover up a row that was lost since the old one."""
        counts, line, shift = self.counts(hull), self._hulls.get(hull), self._shifts.pop(hull, Counter())
        if line and counts != Counter(line.counts) + shift:
            raise damaged()
        return counts

    def _expected(self, hull: str) -> Counter[Verdict]:
        line = self._hulls.get(hull)
        return Counter(line.counts if line else {})

    def verdicts(self, hull: str) -> dict[str, Verdict]:
        """Readable whichever release stored the results."""
        query = select(CHECKS.c.id, CHECKS.c.verdict).where(CHECKS.c.hull == hull, CHECKS.c.verdict.in_(list(Verdict)))
        return {check: Verdict(verdict) for check, verdict in self._connection.execute(query)}

    def drop(self, hull: str) -> None:
        """Leaves the hull's rows in the dependency index to `clear_index`."""
        self._connection.execute(CHECKS.delete().filter_by(hull=hull))
        self._shifts.pop(hull, None)

    def hulls(self) -> list[str]:
        return list(self._connection.scalars(select(CHECKS.c.hull).distinct()))

    def clear_index(self) -> None:
        self._connection.execute(DEPENDENCIES.delete())


def _counted(checks: Iterable[Check]) -> Counter[Verdict]:
    return Counter(check.verdict for check in checks if check.level is Level.REQUIREMENT)


# Many checks read the same few facts, so these spellings are cached.
@lru_cache(maxsize=4096)
def _key_text(key: Key) -> str:
    return to_json(key).decode()


@lru_cache(maxsize=1024)
def _reads_text(reads: frozenset[Key]) -> str:
    return f"[{','.join(map(_key_text, sorted(reads)))}]"


@lru_cache(maxsize=1024)
def _reads(text: str) -> frozenset[Key]:
    return frozenset(map(Key._make, _keys(text)))


@lru_cache(maxsize=8192)  # sister hulls store most of their results alike
def _shared_check(stored: str) -> Check:
    return _check(stored)


def _result(check: str, ordinal: int, result: str | None, reads: str, origin: str | None) -> Result:
    stored = None if result is None else _check(result)
    if type(check) is not str or type(ordinal) is not int or (stored and stored.id != check):
        raise damaged()
    return Result(check, ordinal, stored, _reads(reads), None if origin is None else Key._make(_key(origin)))


def _columns(result: Result) -> tuple[Any, ...]:
    """Those after the hull and the id."""
    check = result.check
    stored = (check.level.value, check.verdict.value, to_json(vars(check)).decode()) if check else (None, None, None)
    return result.order, *stored, _reads_text(result.reads), result.origin and _key_text(result.origin)


def _dependencies(hull: str, results: Mapping[str, Result], but_not: Mapping[str, Result]) -> list[tuple[str, ...]]:
    return [
        (_key_text(key), hull, check)
        for check, result in results.items()
        for key in (result.reads - but_not[check].reads if check in but_not else result.reads)
    ]
