"""Opening a database, and transactions on it."""

import os
from collections.abc import Iterator
from contextlib import contextmanager

from sqlalchemy import Connection

from hullbook.core.errors import Refusal
from hullbook.storage import schema
from hullbook.storage.dialect import Dialect, Pause
from hullbook.storage.errors import Fault, Lost, LostAtCommit
from hullbook.storage.location import Location, database_path, is_server
from hullbook.storage.sqlite import Sqlite

__all__ = ["Database", "Location", "database_path"]


class Database:
    def __init__(self, location: Location, *, create: bool = False) -> None:
        self.on_server = is_server(location)
        self.dialect = _server(location) if self.on_server else _file(location, create)
        self.name, self.path = self.dialect.name, self.dialect.path

    def close(self) -> None:
        self.dialect.close()

    @contextmanager
    def transaction(self, *, write: bool) -> Iterator[Connection]:
        """All or nothing. A reader sees one state of the log throughout."""
        committing = False
        try:
            with self._begun(write) as connection:
                yield connection
                committing = write
                connection.commit()
                self.dialect.confirm(connection)
        except Fault as fault:
            if committing and isinstance(fault.refusal, Lost):
                raise LostAtCommit(str(fault.refusal)) from fault.__cause__
            raise fault.refusal from fault.__cause__

    def _begun(self, write: bool) -> Connection:
        try:
            return self._begin(self.dialect.engine.connect(), write)
        except _Stale:  # a pooled connection from before a restart
            return self._begin(self.dialect.engine.connect(), write)

    def _begin(self, connection: Connection, write: bool) -> Connection:
        try:
            self.dialect.begin(connection, write=write)
        except BaseException as error:
            connection.close()
            if isinstance(error, Fault) and isinstance(error.refusal, Lost):
                raise _Stale(error.refusal) from error.__cause__
            raise
        return connection

    @contextmanager
    def watching(self) -> Iterator[Pause]:
        """Look at the log only inside this block, so that no event falls between the look and the pause."""
        with self.transaction(write=False):  # replaces connections from before a restart
            pass
        try:
            with self.dialect.watching() as pause:
                yield pause
        except Fault as fault:
            raise fault.refusal from fault.__cause__

    def format(self) -> str:
        """Refuses another program's database, and a newer release's."""
        with self.transaction(write=False) as connection:
            return schema.require_known(schema.format_of(connection), self.name)

    def is_empty(self) -> bool:
        with self.transaction(write=False) as connection:
            return schema.is_empty(connection)

    @contextmanager
    def founding(self, to: str = schema.FORMAT) -> Iterator[Connection]:
        """The transaction that creates the schema, so that the first event commits with it."""
        other = "an empty database" if self.on_server else "a new path"
        in_use = Refusal(f"{self.name} is in use already. Give --db {other} to start another yard.", field="db")
        if not self.is_empty():  # asked first as a reader, since a writer would put the file into WAL mode
            raise in_use
        with self.transaction(write=True) as connection:
            if not schema.is_empty(connection):
                raise in_use
            self.dialect.require_fit(connection)
            schema.migrate(connection, to)
            yield connection


class _Stale(Fault):
    """The connection was found broken before it had done anything."""


def _file(location: Location, create: bool) -> Dialect:
    path = database_path(location)
    if not create and not os.path.exists(path):  # noqa: PTH110 - Path.exists raises for a name too long
        raise Refusal(
            f"There is no database at {path}. Name one with --db or HULLBOOK_DB, "
            "start one with `hullbook init`, or try `hullbook demo`.",
            field="db",
        )
    return Sqlite(path, create=create)


def _server(location: Location) -> Dialect:
    try:
        from hullbook.storage.postgres import Postgres
    except ImportError:
        raise Refusal(
            'PostgreSQL needs the driver psycopg. In the folder of Hullbook, run: pip install ".[postgres]"', field="db"
        ) from None
    return Postgres(os.fspath(location))
