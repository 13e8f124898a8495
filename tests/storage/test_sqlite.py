import os
import shutil
import sqlite3
from contextlib import closing, contextmanager
from pathlib import Path, PureWindowsPath
from tempfile import TemporaryDirectory

import pytest

from hullbook.storage import wal
from hullbook.storage.database import Database
from hullbook.yard import Refusal, Yard
from support import ROOT, sql


@pytest.fixture
def place(new_place):
    return new_place("sqlite")


@pytest.fixture
def db(place):
    return Path(place.db)


def connecting(patch, change):
    """Has every later connection to a file opened by `change(connect, uri)`."""
    connect = sqlite3.connect

    def changed(name, **options):
        return change(lambda uri: connect(uri, **options), name) if options.get("uri") else connect(name, **options)

    patch.setattr(sqlite3, "connect", changed)


def test_commits_are_synced(yard, db):
    with closing(Database(db)) as database, database.transaction(write=False) as connection:
        assert connection.exec_driver_sql("PRAGMA journal_mode").scalar() == "wal"
        assert connection.exec_driver_sql("PRAGMA synchronous").scalar() == 2  # FULL
        for setting in ("fullfsync", "checkpoint_fullfsync"):
            assert connection.exec_driver_sql(f"PRAGMA {setting}").scalar() == 1


@contextmanager
def read_only(folder):
    """Root ignores permissions, so it becomes nobody meanwhile."""
    user = os.geteuid()
    folder.chmod(0o555)
    os.seteuid(user or 65534)
    try:
        yield
    finally:
        os.seteuid(user)
        folder.chmod(0o755)


@pytest.fixture
def shelf():
    with TemporaryDirectory() as folder, TemporaryDirectory() as other:
        Path(other).chmod(0o777)
        yield Path(folder) / "monday.db", Path(other) / "restored.db"


@pytest.mark.parametrize(("mode", "rights"), [("DELETE", 0o444), ("DELETE", 0o666), ("WAL", 0o444), ("WAL", 0o666)])
def test_a_backup_is_read_verified_and_restored_in_a_read_only_folder(yard, shelf, mode, rights):
    """Earlier releases left their backups in WAL mode."""
    (backup, restored), expected = shelf, yard.status("H1")
    yard.backup(backup)
    assert sql(backup, "PRAGMA journal_mode") == [("delete",)]
    sql(backup, f"PRAGMA journal_mode = {mode}")
    sql(backup, "UPDATE progress SET versions = 'older'")
    backup.chmod(rights)
    before = backup.read_bytes()
    with read_only(backup.parent):
        with Yard.open(backup) as copy:
            assert (copy.status("H1"), copy.verify().ok, copy.verify_results().ok) == (expected, True, True)
            with pytest.raises(Refusal, match="read-only"):
                copy.start_hull("H2", series="Sloop")
        with Yard.restore(restored, backup) as copy:
            assert copy.status("H1") == expected
    assert (backup.read_bytes(), list(backup.parent.iterdir())) == (before, [backup])


def test_a_file_read_without_locks_is_given_up_once_somebody_writes_to_it(yard, shelf):
    backup = yard.backup(shelf[0]).file
    sql(backup, "PRAGMA journal_mode = WAL")
    with read_only(backup.parent):
        copy = Yard.open(backup)
    with copy:
        with pytest.raises(Refusal, match="Try again"), copy._reading():
            sql(backup, "CREATE TABLE later AS SELECT 1")
        assert copy.start_hull("H2", series="Sloop").event == 4


def test_a_backup_returns_to_wal_mode_with_its_first_record(yard):
    backup = yard.backup("monday.db").file
    with pytest.raises(Refusal, match="in use already"):
        Yard.restore(backup, backup)
    with Yard.open(backup) as reader, Yard.open(backup) as writer:
        assert (reader.verify().ok, sql(backup, "PRAGMA journal_mode")) == (True, [("delete",)])
        writer.start_hull("H2", series="Sloop")
        assert (reader.info().position, sql(backup, "PRAGMA journal_mode")) == (4, [("wal",)])


def test_the_host_of_a_unc_path_is_not_given_to_sqlite_as_an_authority(yard, db):
    assert wal.uri(PureWindowsPath(r"\\nas\yard\a #1.db"), "mode=ro") == "file:////nas/yard/a%20%231.db?mode=ro"
    assert wal.uri(PureWindowsPath(r"C:\yard\a.db"), "mode=ro") == "file:///C:/yard/a.db?mode=ro"
    yard.close()
    with Yard.open(f"/{db}") as doubled:
        assert doubled.info().position == 3


def test_a_full_disk_loses_nothing(yard, db, monkeypatch, tmp_path):
    def full(connect, uri):
        connection = connect(uri)
        connection.execute("PRAGMA max_page_count = 1")  # no more than it has
        return connection

    (tmp_path / "photo.jpg").write_bytes(bytes(200_000))
    connecting(monkeypatch, full)
    with Yard.open(db) as cramped:
        with pytest.raises(Refusal, match="The disk is full"):
            cramped.attach("H1", ["photo.jpg"])
        assert (cramped.verify().ok, cramped.info().position) == (True, 3)
    assert yard.attach("H1", ["photo.jpg"]).event == 4


def test_a_read_only_file_can_be_read_even_with_stale_results(yard, db, log, monkeypatch):
    log("130")
    expected = yard.status("H1")
    sql(db, "UPDATE progress SET versions = 'older'", "UPDATE checks SET verdict = 'pass', result = NULL")
    connecting(monkeypatch, lambda connect, uri: connect(uri.replace("mode=rw", "mode=ro")))  # root ignores chmod
    with Yard.open(db) as reader:
        assert reader.status("H1") == expected
        with pytest.raises(Refusal, match="read-only"):
            reader.start_hull("H2", series="Sloop")
    assert sql(db, "SELECT versions FROM progress") == [("older",)]


def test_a_read_only_file_of_an_older_format_can_be_restored_but_not_upgraded(db, monkeypatch):
    shutil.copy(ROOT / "tests/fixtures/format-0001.db", db)
    connecting(monkeypatch, lambda connect, uri: connect(uri.replace(f"{db.name}?mode=rw", f"{db.name}?mode=ro")))
    with pytest.raises(Refusal, match=r"older format.*read-only"):
        Yard.open(db)
    assert not list(db.parent.glob("*.bak"))
    with Yard.restore("current.db", db) as yard:
        assert yard.status("PET-02").verdict == "non-compliant"


def test_nothing_is_recorded_into_a_file_that_has_been_removed(yard, db, log):
    yard.backup("copy.db")
    for each in db.parent.glob(f"{db.name}*"):
        each.unlink()
    for act in (lambda: log("130"), lambda: yard.wait_for_change(3, 0)):
        with pytest.raises(Refusal, match="Check the path"):
            act()
    assert not db.exists()
    shutil.copy("copy.db", db)
    assert (yard.wait_for_change(3, 0), log("130").event) == (3, 4)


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


def test_any_file_name_will_do(tmp_path):
    path = tmp_path / "Båt #1 ?mode=ro 100%.db"
    Yard.create(path, name="Y", timezone="UTC").close()
    assert [each.name for each in tmp_path.iterdir()] == [path.name]


def test_a_file_has_no_database_roles(yard, cli, db):
    assert "no database users" in cli("grant wall dashboard --db", db, status=1).err


@pytest.mark.parametrize("seconds", ["soon", "0", "nan"])
def test_the_wait_must_be_a_time(db, monkeypatch, seconds):
    monkeypatch.setenv("HULLBOOK_WAIT", seconds)
    with pytest.raises(Refusal, match="HULLBOOK_WAIT"):
        Yard.create(db, name="Y", timezone="UTC")
