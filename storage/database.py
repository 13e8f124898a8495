"""Opening a database, and transactions on it."""

import os
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

from sqlalchemy import Connection
from sqlalchemy.exc import DBAPIError

from hullbook.core.errors import Refusal
from hullbook.storage import dialect, schema

Location = str | os.PathLike[str]


def database_path(location: Location) -> Path:
    if "://" in os.fspath(location):  # The URL is not repeated: it may hold a password.
        raise Refusal("This release keeps its data in a SQLite file. Give --db a file path, not a URL.", field="db")
    if not os.fspath(location).strip():
        raise Refusal("The database path is blank. Give --db a file path.", field="db")
    return Path(location).expanduser()


class Database:
    def __init__(self, location: Location, *, create: bool = False) -> None:
        self.path = database_path(location)
        if not create and not os.path.exists(self.path):  # noqa: PTH110 - Path.exists raises for a name too long
            raise Refusal(
                f"There is no database at {self.path}. Name one with --db or HULLBOOK_DB, "
                "start one with `hullbook init`, or try `hullbook demo`.",
                field="db",
            )
        self._engine = dialect.engine_for(self.path, create=create)

    def close(self) -> None:
        self._engine.dispose()

    @contextmanager
    def transaction(self, *, write: bool) -> Iterator[Connection]:
        """All or nothing. A reader sees one state of the log throughout."""
        try:
            with self._engine.connect() as connection:
                dialect.begin(connection, write=write)
                yield connection
                connection.commit()
        except DBAPIError as error:
            raise Refusal(
                f"The database {self.path} cannot be used: {error.orig}. {dialect.cure_for(error.orig)}"
            ) from error

    def require_current_format(self) -> None:
        with self.transaction(write=False) as connection:
            found = schema.format_of(connection)
        if found is None:
            raise Refusal(f"{self.path} is not a Hullbook database. Check --db, or start one with `hullbook init`.")
        if found != schema.FORMAT:
            raise Refusal(f"{self.path} has format {found}, and this release reads {schema.FORMAT}. Upgrade Hullbook.")

    @contextmanager
    def founding(self) -> Iterator[Connection]:
        """The transaction that creates the schema, so that the first event commits with it."""
        with self.transaction(write=True) as connection:
            if not schema.is_empty(connection):
                raise Refusal(f"{self.path} is in use already. Give --db a new path to start another yard.", field="db")
            schema.migrate(connection)
            yield connection
