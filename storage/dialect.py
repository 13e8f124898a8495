"""What differs between SQLite and PostgreSQL. SQL outside `sqlite`, `postgres`, `triggers` and `roles` runs on both."""

import os
from collections.abc import Callable
from contextlib import AbstractContextManager
from pathlib import Path
from typing import Any, Protocol

from sqlalchemy import Connection, Engine, event
from sqlalchemy.engine import ExceptionContext
from sqlalchemy.exc import DBAPIError

from hullbook.core.errors import Refusal
from hullbook.storage.errors import Fault

Pause = Callable[[float], object]
"""Waits for up to so many seconds, and returns early if the log may have grown."""

_WAIT_S, _LONGEST_WAIT_S = 30, 86_400


class Dialect(Protocol):
    name: str
    """Fit to print: it holds no password."""
    stem: str
    """For naming files after the database."""
    path: Path
    """The null device for a server."""
    engine: Engine

    def begin(self, connection: Connection, *, write: bool) -> None:
        """A writer takes the one write lock at once and holds it to the end, so position order is commit order."""

    def confirm(self, connection: Connection) -> None:
        """Raises `Lost`, as a `Fault`, unless the connection has been using the database that everybody else sees."""

    def close(self) -> None: ...

    def require_fit(self, connection: Connection) -> None:
        """Refuses a database that could not hold a yard."""

    def watching(self) -> AbstractContextManager[Pause]: ...


def patience() -> float:
    """How many seconds to wait for another writer, or for a server that was lost while committing."""
    given = os.environ.get("HULLBOOK_WAIT") or str(_WAIT_S)
    try:
        if 0 < float(given) <= _LONGEST_WAIT_S:
            return float(given)
    except ValueError:
        pass
    raise Refusal(f'HULLBOOK_WAIT is "{given}". Give seconds, above 0 and up to {_LONGEST_WAIT_S}.')


def explaining(engine: Engine, explain: Callable[[BaseException, bool], Refusal]) -> Engine:
    """Has the engine raise its driver's errors as `Fault`. `explain` is also told whether the connection broke."""

    @event.listens_for(engine, "handle_error")
    def _(context: ExceptionContext) -> None:
        if isinstance(context.sqlalchemy_exception, DBAPIError):
            raise Fault(explain(context.original_exception, context.is_disconnect))

    engine.update_execution_options(explain=explain)
    return engine


def fault(connection: Connection, error: Any) -> Fault:
    """The same for an error that came from the driver past SQLAlchemy."""
    explain = connection.get_execution_options()["explain"]
    if broke := connection.dialect.is_disconnect(error, connection.connection.dbapi_connection, None):
        connection.invalidate()
        connection.engine.dispose()
    return Fault(explain(error, broke))
