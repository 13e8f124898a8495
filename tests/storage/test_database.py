import shutil
import sqlite3
from concurrent.futures import ThreadPoolExecutor
from importlib.resources import files

import pytest
from alembic.autogenerate import compare_metadata
from alembic.migration import MigrationContext
from alembic.script import ScriptDirectory
from sqlalchemy import Engine, event
from sqlalchemy.dialects import postgresql
from sqlalchemy.schema import CreateTable

from hullbook.storage import dialect, schema
from hullbook.storage.database import Database
from hullbook.storage.results import StoredResults
from hullbook.storage.tables import METADATA
from hullbook.yard import Refusal, Yard
from support import ROOT, dump, sql


def test_the_migrations_make_the_tables_described_with_their_triggers(yard, db):
    database = Database(db)
    with database.transaction(write=False) as connection:
        assert compare_metadata(MigrationContext.configure(connection), METADATA) == []
        assert dialect.missing_triggers(connection) == []
        assert connection.exec_driver_sql("PRAGMA journal_mode").scalar() == "wal"
        assert connection.exec_driver_sql("PRAGMA synchronous").scalar() == 2  # FULL
    database.close()
    assert ScriptDirectory(str(files("hullbook.migrations"))).get_heads() == [schema.FORMAT]


def test_every_format_has_a_frozen_database():
    revisions = ScriptDirectory(str(files("hullbook.migrations"))).walk_revisions()
    assert {f"format-{each.revision}.db" for each in revisions} == {
        each.name for each in ROOT.glob("tests/fixtures/*.db")
    }


@pytest.mark.parametrize("frozen", sorted(ROOT.glob("tests/fixtures/*.db")), ids=lambda path: path.name)
def test_a_frozen_database_opens_whole(frozen, db):
    shutil.copy(frozen, db)
    stored = sql(db, "SELECT hash FROM events ORDER BY position")
    with Yard.open(db, user="qa-1") as yard:
        yard.rebuild()
        assert yard.verify(head=stored[-1][0]).ok
        assert [(each.hash,) for each in yard.history()] == stored
        assert yard.status("PET-02").verdict == "non-compliant"
        assert yard.log_coupon("PET-01", material="hull", property="barcol", values="45").event == len(stored) + 1


@pytest.mark.parametrize(
    "statement",
    [
        "UPDATE events SET payload = '{}' WHERE position = 2",
        "DELETE FROM events WHERE position = 4",
        "INSERT OR REPLACE INTO events SELECT * FROM events WHERE position = 2",
        "UPDATE attachments SET content = x'00'",
        "DELETE FROM attachments",
    ],
)
def test_the_record_is_append_only(yard, db, statement):
    with pytest.raises(sqlite3.IntegrityError, match="append-only"):
        sql(db, statement)


def test_a_failure_while_storing_results_takes_the_event_with_it(db, log, monkeypatch, tmp_path):
    def fail(*arguments):
        raise RuntimeError("power cut")

    before = dump(db, *METADATA.tables)
    (tmp_path / "lab.pdf").write_bytes(b"report")
    monkeypatch.setattr(StoredResults, "counts", fail)
    with pytest.raises(RuntimeError):
        log("130", attach=["lab.pdf"])
    assert dump(db, *METADATA.tables) == before


def test_concurrent_writers_make_one_unbroken_chain(yard, db):
    def write(station):
        with Yard.open(db, user=f"qa-{station}") as own:
            values = [[150 - turn - station / 10] for turn in range(15)]
            return [own.log_coupon("H1", material="hull", property="flexural-strength", values=v).event for v in values]

    with ThreadPoolExecutor(4) as pool:
        assert sorted(event for events in pool.map(write, range(4)) for event in events) == list(range(5, 65))
    assert yard.verify().ok
    assert yard.rebuild().changed == ()


@pytest.fixture
def statements():
    seen = []

    def note(connection, statement, *rest):
        seen.append(statement)

    event.listen(Engine, "before_execute", note)
    yield seen
    event.remove(Engine, "before_execute", note)


def test_a_record_replays_nothing_and_does_the_same_work_on_a_long_history(log, statements):
    def work(value):
        statements.clear()
        return log([value]).recomputed, [str(each) for each in statements]

    log("190")
    log("140")
    short = work(139)
    for value in range(100):
        log([160 + value / 10])
    assert work(138) == short
    assert [each for each in short[1] if each.startswith("SELECT") and "events.payload" in each] == []


def test_all_sql_outside_the_dialect_compiles_for_postgresql(yard, log, statements):
    yard.retract(yard.correct(log("130").event, values="131", reason="slip").event, reason="wrong hull")
    yard.hulls(known_at="2999-01-01")
    yard.history("H1")
    yard.rebuild()
    assert statements
    for each in [*statements, *map(CreateTable, METADATA.tables.values())]:
        assert str(each.compile(dialect=postgresql.dialect()))
    raw = [path.name for path in ROOT.glob("storage/*.py") if "exec_driver_sql" in path.read_text(encoding="utf-8")]
    assert raw == ["dialect.py"]


def test_a_newer_format_is_refused_untouched(yard, db):
    yard.close()
    sql(db, "UPDATE alembic_version SET version_num = '9999'")
    before = db.read_bytes()
    with pytest.raises(Refusal, match="Upgrade Hullbook"):
        Yard.open(db)
    assert db.read_bytes() == before


@pytest.mark.parametrize("act", [Yard.open, lambda db: Yard.create(db, name="Y", timezone="UTC")])
@pytest.mark.parametrize("fill", [lambda db: db.write_text("words " * 100), lambda db: sql(db, "CREATE TABLE t (x)")])
def test_another_programs_file_is_refused_untouched(db, act, fill):
    fill(db)
    before = db.read_bytes()
    with pytest.raises(Refusal, match=db.name):
        act(db)
    assert db.read_bytes() == before


def test_a_missing_database_is_not_created_by_opening_or_by_a_refused_init(db):
    with pytest.raises(Refusal, match="hullbook init"):
        Yard.open(db)
    with pytest.raises(Refusal, match="time zone"):
        Yard.create(db, name="Y", timezone="Mars")
    assert not db.exists()


def test_a_url_is_refused_without_repeating_it():
    with pytest.raises(Refusal, match="SQLite file") as raised:
        Yard.open("postgresql://qa:secret@localhost/yard")
    assert "secret" not in str(raised.value)


def test_any_file_name_will_do(tmp_path):
    path = tmp_path / "Båt #1 ?mode=ro 100%.db"
    Yard.create(path, name="Y", timezone="UTC").close()
    assert [each.name for each in tmp_path.iterdir()] == [path.name]
