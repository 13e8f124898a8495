"""A yard on a PostgreSQL server, through psycopg 3."""

import os
import re
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from pathlib import Path
from typing import Any
from urllib.parse import quote

import psycopg
from psycopg.conninfo import conninfo_to_dict
from sqlalchemy import Connection, QueuePool, create_engine

from hullbook.core.errors import Refusal
from hullbook.storage.dialect import Pause, explaining, patience
from hullbook.storage.errors import Lost, ReadOnly, Unexplained
from hullbook.storage.location import POSTGRES_SCHEME, URL_FORM
from hullbook.storage.triggers import CHANNEL

WRITE_LOCK = int.from_bytes(b"hullbook")
"""An advisory lock, so it exists before any table does and never blocks a reader."""

# A writer reads committed data: a snapshot would date from before it was given the lock.
_BEGIN_WRITING = (
    "BEGIN ISOLATION LEVEL READ COMMITTED; SET LOCAL idle_in_transaction_session_timeout = '10min'; "
    f"SELECT pg_advisory_xact_lock({WRITE_LOCK})"
)
_BEGIN_READING = "BEGIN ISOLATION LEVEL REPEATABLE READ READ ONLY"
# Both ends notice a pulled cable within half a minute, which frees the write lock. The URL may say otherwise.
_DEFAULTS: dict[str, Any] = {
    "fallback_application_name": "hullbook",
    "connect_timeout": 10,
    "keepalives_idle": 10,
    "keepalives_interval": 5,
    "keepalives_count": 3,
    "tcp_user_timeout": 25_000,
}
_SETTINGS = (
    "SET tcp_keepalives_idle = 10; SET tcp_keepalives_interval = 5; SET tcp_keepalives_count = 3; "
    # Probes stop while a reply awaits its acknowledgement, so they alone would not notice a station that went then.
    "SET tcp_user_timeout = 25000; "
    "SET extra_float_digits = 3; SET lock_timeout = {wait_ms}; "
    "SELECT set_config('synchronous_commit', 'on', false) WHERE current_setting('synchronous_commit') = 'off'"
)
_LONGEST_PAUSE_S = 5  # then the log is asked anyway, which also tries the connection

_START_IT = "Check that the server is running and can be reached, then try again."
_BY_STATE: dict[str, tuple[type[Refusal], str]] = {
    "42501": (ReadOnly, "This database user may not do that. Use another, or ask the owner about `hullbook grant`."),
    "25006": (ReadOnly, "It is read-only for this user. Connect to the primary server as a station."),
    "55P03": (Refusal, "Another program is writing to it. Try again, or allow more seconds in HULLBOOK_WAIT."),
    "53100": (Refusal, "The server's disk is full. Free some space and try again."),
    "53": (Refusal, "The server is short of resources. Try again, and tell its administrator."),
    "3F000": (Refusal, "Give this user a schema to create tables in, or make it the database's owner."),
    "22": (Unexplained, "Check the values given."),
    "57014": (Refusal, "The server cancelled the work. Check its statement_timeout, and try again."),
    "57P": (Lost, _START_IT),  # the server is stopping or starting
}
# A refused connection carries no SQLSTATE, only words.
_BY_WORDS = {
    r'database ".*" does not exist': "Check the URL, or create the database with `createdb`.",
    r"password|authentication|role \".*\"|pg_hba|permission denied for database": (
        "Check the user and password in the URL, or in PGPASSWORD or ~/.pgpass, and that the server admits them."
    ),
}


class Postgres:
    path = Path(os.devnull)

    def __init__(self, url: str) -> None:
        self._given, self._patience = _parse(url), patience()
        self.name = _name(self._given)
        self.stem = "postgresql-" + re.sub(r"[^\w-]", "-", self._given.get("dbname", "hullbook"))
        engine = create_engine(
            "postgresql+psycopg://",
            creator=self._connect,
            poolclass=QueuePool,
            max_overflow=-1,
            use_native_hstore=False,
        )
        self.engine = explaining(engine, self._explain)

    def _connect(self) -> psycopg.Connection[Any]:
        # With autocommit the driver starts no transactions; `begin` does, and locks in the same round trip.
        options: dict[str, Any] = _DEFAULTS | self._given | {"client_encoding": "utf8"}
        connection = psycopg.connect(autocommit=True, **options)
        try:
            connection.execute(_SETTINGS.format(wait_ms=max(1, round(self._patience * 1000))).encode())
        except psycopg.Error:
            connection.close()
            raise
        return connection

    def begin(self, connection: Connection, *, write: bool) -> None:
        connection.exec_driver_sql(_BEGIN_WRITING if write else _BEGIN_READING)

    def confirm(self, connection: Connection) -> None:
        """The server's answer to the commit has said so."""

    def close(self) -> None:
        self.engine.dispose()

    def require_fit(self, connection: Connection) -> None:
        if (encoding := connection.exec_driver_sql("SHOW server_encoding").scalar()) != "UTF8":
            raise Refusal(
                f"{self.name} has the encoding {encoding}, which cannot hold every name. "
                "Create a database with `createdb --encoding UTF8 --template template0`.",
                field="db",
            )

    @contextmanager
    def watching(self) -> Iterator[Pause]:
        with self.engine.connect() as connection:
            connection.exec_driver_sql(f"LISTEN {CHANNEL}")
            driver = connection.connection.driver_connection
            assert driver is not None

            def pause(seconds: float) -> None:
                try:
                    list(driver.notifies(timeout=min(seconds, _LONGEST_PAUSE_S), stop_after=1))
                except psycopg.Error as error:
                    connection.invalidate()
                    raise self._explain(error, True) from error

            try:
                yield pause
            finally:
                with suppress(psycopg.Error):
                    driver.execute(f"UNLISTEN {CHANNEL}")
                if driver.closed:
                    connection.invalidate()

    def _explain(self, error: BaseException, broke: bool) -> Refusal:
        state = getattr(error, "sqlstate", None) or ""
        said = re.sub(r"^connection (failed|is bad): |connection to server .*? failed: |FATAL: +", "", str(error))
        said = said.partition("\n")[0].rstrip(". ")
        kind, cure = next((each for code, each in _BY_STATE.items() if state.startswith(code)), (Unexplained, ""))
        if broke:
            kind, cure = Lost, cure or _START_IT
        elif not state and isinstance(error, psycopg.OperationalError):
            kind, cure = Lost, next((cure for words, cure in _BY_WORDS.items() if re.search(words, said)), _START_IT)
        return kind(f"The database {self.name} cannot be used: {said}. {cure or 'Run `hullbook verify`.'}")


def _parse(url: str) -> dict[str, Any]:
    rest = POSTGRES_SCHEME.sub("", url, count=1).strip()
    # A bare @ or / in a password would make the rest of it part of the host's name, which errors print.
    if re.fullmatch(r"//([^@/]*@)?[^@\0]*", rest):
        with suppress(psycopg.Error, UnicodeError):  # libpq's complaints quote the URL
            given = conninfo_to_dict(f"postgresql:{rest}")
            if re.fullmatch("[0-9,]*", str(given.get("port", ""))):
                return given
    raise Refusal(
        f"The database URL cannot be read. Write it as {URL_FORM}, and in the password write @ as %40, "
        "/ as %2F, % as %25 and a space as %20.",
        field="db",
    )


def _name(given: dict[str, Any]) -> str:
    user, host, port, database = (given.get(key, "") for key in ("user", "host", "port", "dbname"))
    host = "" if not host else f"[{host}]" if ":" in host else quote(host, safe=",")
    return f"postgresql://{user and quote(user, safe='') + '@'}{host}{port and ':' + port}/{quote(database, safe='')}"
