"""Statements that every record runs, compiled once for each kind of database and given straight to its driver.

SQLAlchemy's own path costs several times as much as SQLite takes to answer them.
"""

from collections.abc import Callable, Sequence
from operator import itemgetter
from typing import Any, NamedTuple, Self

from sqlalchemy import ClauseElement, Connection, Dialect, Table
from sqlalchemy.sql.compiler import SQLCompiler

from hullbook.storage.dialect import fault

Values = tuple[Any, ...]
_IN_ORDER = {"sqlite": "qmark", "postgresql": "format"}


class _Compiled(NamedTuple):
    sql: str
    arrange: Callable[[Values], Values] | None  # from the caller's values to the statement's, where they differ


class Prepared:
    """Values are given in the order of `names`, which are the statement's bound parameters. None is converted."""

    def __init__(self, statement: ClauseElement, *names: str) -> None:
        self._statement, self._names = statement, names
        self._compiled: dict[str, _Compiled] = {}

    @classmethod
    def insert(cls, table: Table) -> Self:
        """Takes a value for every column, in the table's order."""
        return cls(table.insert().inline(), *table.c.keys())

    def rows(self, connection: Connection, *values: Any) -> list[Values]:
        sql, arrange = self._for(connection.dialect)
        try:
            cursor = _cursor(connection)
            cursor.execute(sql, arrange(values) if arrange else values)
            try:
                return cursor.fetchall() if cursor.description else []
            except BaseException:
                cursor.close()  # half read, it would hold its connection to this state of the database
                raise
        except connection.dialect.loaded_dbapi.Error as error:
            raise fault(connection, error) from error

    def first(self, connection: Connection, *values: Any) -> Values | None:
        return rows[0] if (rows := self.rows(connection, *values)) else None

    def each(self, connection: Connection, rows: Sequence[Values]) -> None:
        if len(rows) == 1:
            self.rows(connection, *rows[0])
        elif rows:
            sql, arrange = self._for(connection.dialect)
            try:
                _cursor(connection).executemany(sql, map(arrange, rows) if arrange else rows)
            except connection.dialect.loaded_dbapi.Error as error:
                raise fault(connection, error) from error

    def _for(self, dialect: Dialect) -> _Compiled:
        if dialect.name not in self._compiled:
            self._compiled[dialect.name] = self._compile(dialect)
        return self._compiled[dialect.name]

    def _compile(self, dialect: Dialect) -> _Compiled:
        compiled = self._statement.compile(dialect=type(dialect)(paramstyle=_IN_ORDER[dialect.name]))  # type: ignore[call-arg]
        assert isinstance(compiled, SQLCompiler)
        wanted = tuple(compiled.positiontup or ())
        if wanted == self._names:
            return _Compiled(str(compiled), None)
        fixed = {name: compiled.params[name] for name in wanted if name not in self._names}
        pick, constants = itemgetter(*map([*self._names, *fixed].index, wanted), 0), tuple(fixed.values())
        return _Compiled(str(compiled), lambda values: pick(values + constants)[:-1])


def _cursor(connection: Connection) -> Any:
    if not connection.in_transaction():
        connection.begin()  # or SQLAlchemy would see nothing to commit
    return connection.connection.dbapi_connection.cursor()  # type: ignore[union-attr]
