"""`place` is an empty database of each kind in turn. With it, the shared `yard` and `log` fixtures run on both."""

import os
import sys
from types import SimpleNamespace

import pytest

from hullbook.yard import Yard
from support import ROOT, sloop, sql, write_design

sys.path.insert(0, str(ROOT / "benchmarks"))
from local_postgres import HOW_TO_GET_ONE, LocalPostgres, programs

BACK_TO_0001 = (
    "DROP INDEX events_by_type",
    "DROP TABLE records",
    "DELETE FROM facts",
    *(f"ALTER TABLE facts ADD COLUMN {name} text" for name in ("type", "version", "value", "author", "happened")),
    "UPDATE alembic_version SET version_num = '0001'",
)


@pytest.fixture(autouse=True)
def _no_other_server(tmp_path, monkeypatch):
    monkeypatch.setenv("PGHOST", str(tmp_path))
    for name in ("PGHOSTADDR", "PGPORT", "PGSERVICE", "HULLBOOK_WAIT"):
        monkeypatch.delenv(name, raising=False)


@pytest.fixture(scope="session")
def server():
    if programs() is None:
        (pytest.fail if os.environ.get("HULLBOOK_NO_SKIPS") else pytest.skip)(HOW_TO_GET_ONE)
    with LocalPostgres() as server:
        server.sql("ALTER SYSTEM SET fsync = off", "SELECT pg_reload_conf()")  # it matters only if the machine dies
        for user in ("wall", "bench-1"):
            server.add_user(user)
        yield server


def _file(path):
    return SimpleNamespace(
        kind="sqlite", db=str(path), sql=lambda *statements, **options: sql(path, *statements, **options)
    )


def _on_server(server):
    name = server.new_database()

    def run(*statements, unguarded=False):
        lift = ["SET session_replication_role = replica"] if unguarded else []
        return server.sql(*lift, *statements, database=name)

    return SimpleNamespace(kind="postgresql", db=server.url(name), name=name, sql=run)


@pytest.fixture
def new_place(request, tmp_path):
    made = []

    def new(kind):
        if kind == "sqlite":
            made.append(_file(tmp_path / f"yard{len(made)}.db"))
        else:
            made.append(_on_server(request.getfixturevalue("server")))
        made[-1].back_to_0001 = BACK_TO_0001
        return made[-1]

    return new


@pytest.fixture(params=["sqlite", "postgresql"])
def place(request, new_place):
    return new_place(request.param)


@pytest.fixture
def db(place):
    return place.db


@pytest.fixture
def yard(db, tmp_path):
    """Events 1 to 3: the yard, the sloop's design and the hull H1."""
    with Yard.create(db, name="Test Yard", timezone="Europe/Oslo", user="qa-1") as yard:
        yard.submit_design(write_design(tmp_path, sloop()), on="2025-01-01")
        yard.start_hull("H1", series="Sloop", revision="A", on="2025-01-10")
        yield yard
