"""A throwaway server, run from the system's PostgreSQL. It listens on a socket of its own, not on TCP."""

import os
import shutil
import subprocess
from itertools import count
from pathlib import Path
from tempfile import mkdtemp
from typing import Any, Self
from urllib.parse import quote

import psycopg

OWNER, PASSWORD = "owner", "hunter2-p@ss/%"
HOW_TO_GET_ONE = (
    "PostgreSQL's initdb was not found. Install a server, as with `apt-get install postgresql` or "
    "`brew install postgresql`, or name its folder of programs in HULLBOOK_POSTGRES."
)


def programs() -> Path | None:
    """Debian keeps them off the path. The socket rules out Windows."""
    debians = sorted(Path("/usr/lib/postgresql").glob("*/bin"), reverse=True)
    folders = os.environ.get("HULLBOOK_POSTGRES") or os.pathsep.join([*os.get_exec_path(), *map(str, debians)])
    found = shutil.which("initdb", path=folders) if os.name == "posix" else None
    return Path(found).resolve().parent if found else None


class LocalPostgres:
    """Every user but `postgres` needs `PASSWORD`. `OWNER` is no superuser."""

    def __init__(self) -> None:
        if (folder := programs()) is None:
            raise SystemExit(HOW_TO_GET_ONE)
        self._programs, self._numbers = folder, count(1)
        self._socket = Path(mkdtemp(prefix="hullbook-pg-", dir="/tmp"))  # a socket's path must be short
        self._data = self._socket / "data"
        self._account = "nobody" if os.geteuid() == 0 else None  # the server refuses to run as root
        if self._account:
            shutil.chown(self._socket, self._account)
        self._run("initdb", "--username=postgres", "--encoding=UTF8", "--no-locale", "--no-sync")
        (self._data / "pg_hba.conf").write_text("local all postgres trust\nlocal all all scram-sha-256\n")
        with (self._data / "postgresql.conf").open("a") as settings:
            settings.write(f"listen_addresses = ''\nport = 5432\nunix_socket_directories = '{self._socket}'\n")
        self.start()
        self.add_user(OWNER)

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *error: object) -> None:
        if (self._data / "postmaster.pid").exists():
            self.stop(crash=True)
        shutil.rmtree(self._socket)

    def url(self, database: str, user: str = OWNER, password: str = PASSWORD) -> str:
        user, password, socket = (quote(each, safe="") for each in (user, password, str(self._socket)))
        return f"postgresql://{user}:{password}@{socket}/{database}"

    def for_eventsourcing(self, database: str) -> dict[str, str]:
        given = {"DBNAME": database, "HOST": str(self._socket), "PORT": "5432", "USER": OWNER, "PASSWORD": PASSWORD}
        return {"PERSISTENCE_MODULE": "eventsourcing.postgres"} | {
            f"POSTGRES_{key}": each for key, each in given.items()
        }

    def sql(self, *statements: str, database: str = "postgres") -> list[tuple[Any, ...]]:
        """As the superuser. Returns the last statement's rows."""
        with psycopg.connect(self.url(database, "postgres"), autocommit=True) as connection:
            last = [connection.execute(each.encode()) for each in statements][-1]
            return last.fetchall() if last.description else []

    def add_user(self, name: str) -> None:
        self.sql(f"CREATE ROLE \"{name}\" LOGIN PASSWORD '{PASSWORD}'")

    def new_database(self, options: str = "") -> str:
        """Returns its name."""
        name = f"yard{next(self._numbers)}"
        self.sql(f"CREATE DATABASE {name} OWNER {OWNER} {options}")
        return name

    def stop(self, *, crash: bool = False) -> None:
        self._run("pg_ctl", "stop", "--wait", f"--mode={'immediate' if crash else 'fast'}")

    def start(self) -> None:
        self._run("pg_ctl", "start", "--wait", f"--log={self._socket / 'log'}")

    def _run(self, program: str, *words: str) -> None:
        command = [str(self._programs / program), *words, f"--pgdata={self._data}"]
        done = subprocess.run(command, user=self._account, cwd=self._socket, capture_output=True, text=True)
        if done.returncode:
            raise RuntimeError(f"{program} failed: {done.stderr}")
