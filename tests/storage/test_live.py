"""A live SQLite file is never a user's file, and a writer that has lost its log acknowledges nothing."""

import json
import os
import sqlite3
import subprocess
import sys
from contextlib import suppress
from pathlib import Path
from threading import Event, Thread

import pytest
from piloting import in_event_loop, using

from hullbook.storage import door
from hullbook.storage.sqlite import Sqlite
from hullbook.tui import themes
from hullbook.yard import Refusal, Yard, check_design, read_import
from support import sql

pytestmark = pytest.mark.skipif(sys.platform != "linux", reason="the locks are read from /proc")

VISITOR = """
import os, sqlite3, sys
connection = sqlite3.connect(sys.argv[1], isolation_level=None)
connection.execute(sys.argv[2]).fetchall()
os._exit(0) if sys.argv[3:] else connection.close()
"""
# What SQLite does as the last to leave, stopped between its copying of the log and its deleting of it.
LEAVER = """
import fcntl, os, sqlite3, sys, time
connection = sqlite3.connect(sys.argv[1])
connection.execute("PRAGMA wal_checkpoint").fetchall()
fcntl.lockf(os.open(sys.argv[1], os.O_RDWR), fcntl.LOCK_EX | fcntl.LOCK_NB, 510, 0x40000002)
print(flush=True)
sys.stdin.readline()
time.sleep(0.05)
os.unlink(sys.argv[1] + "-shm"), os.unlink(sys.argv[1] + "-wal"), os._exit(0)
"""


@pytest.fixture
def place(new_place):
    return new_place("sqlite")


@pytest.fixture
def db(place):
    return Path(place.db)


def visit(db, statement="SELECT count(*) FROM events", *, crash=False):
    """Another process comes and goes. If it finds no lock, it deletes the log."""
    subprocess.run([sys.executable, "-IS", "-c", VISITOR, db, statement, *["crash"] * crash], check=True)


def drop_locks(db):
    db.read_bytes()


def descriptor_of(file):
    return next(each for each in Path("/proc/self/fd").iterdir() if each.exists() and each.samefile(file))


def locked():
    """The inodes on which this process holds a lock."""
    infos = (each for each in list(Path("/proc/self/fdinfo").iterdir()) if each.exists())
    return {line.split()[6] for each in infos for line in each.read_text().splitlines() if line.startswith("lock:")}


def names_for(db):
    for ending in ("", "-wal", "-shm"):
        file = Path(f"{db}{ending}")
        Path(f"soft{ending}.html").symlink_to(file)
        Path(f"hard{ending}.html").hardlink_to(file)
        yield from (file, f"../{db.parent.name}/{file.name}", f"soft{ending}.html", f"hard{ending}.html")
        yield descriptor_of(file)
    yield from (f"{db}-journal", f"{db.name.upper()}-JOURNAL")


def test_no_name_of_a_live_database_is_read_or_written(yard, db):
    with Yard.create("other.db", name="Other", timezone="UTC") as other:
        acts = [
            read_import,
            check_design,
            other.verify_document,
            other.export,
            other.backup,
            lambda name: yard.attach("H1", [name]),
            lambda name: yard.unlock("for the tests", key_file=name),
            lambda name: yard.save_attachment(2, name),
            lambda name: yard.write_report("survey", "H1", name),
            lambda name: yard.write_weld_register("H1", name),
        ]
        names = list(names_for(db))
        before = locked(), {each: each.lstat().st_ino for each in Path().iterdir()}
        assert before[0]
        for name in names:
            for act in acts:
                with pytest.raises(Refusal, match=r"the database|exists already|format|no key"):
                    act(name)
            themes.keep(Path(name), themes.chosen(Path(name)))
            assert (locked(), {each: each.lstat().st_ino for each in Path().iterdir()}) == before, name


def test_a_side_file_is_not_opened_or_founded_as_a_database(yard, db):
    before = locked()
    for ending in ("-wal", "-shm", "-journal"):
        for act in (lambda name: Yard.create(name, name="Y", timezone="UTC"), lambda name: Yard.restore("new", name)):
            with pytest.raises(Refusal, match="belongs to the database"):
                act(f"{db}{ending}")
    assert locked() == before


def test_a_live_source_is_restored_whole_under_any_name(yard, db, log):
    log("130")
    Path("hard").hardlink_to(db)
    for number, name in enumerate((db, "hard", descriptor_of(db))):
        with Yard.restore(f"copy{number}.db", name) as copy:
            assert copy.info().head == yard.info().head
        assert not Path("hard-wal").exists()
    visit(db)
    assert Path(f"{db}-wal").exists()


def test_a_closed_database_may_be_read_but_is_never_replaced(yard):
    yard.backup("old.html")
    Yard.open("old.html").close()
    assert yard.attach("H1", ["old.html"]).event == 4
    with pytest.raises(Refusal, match="never replaced"):
        yard.write_report("survey", "H1", "old.html")
    with pytest.raises(Refusal, match="belongs to the database"):
        yard.export("old.html-wal")


def test_a_file_that_becomes_live_while_it_is_read_keeps_its_locks(yard, db):
    yard.close()
    with door.reading(db):
        yard.info()
        before = locked()
    assert locked() == before


@in_event_loop
async def test_the_file_picker_passes_over_the_database(yard, db):
    before = locked()
    async with using(yard, size=(200, 50)) as user:
        user.press("i")
        await user.sees(db.name)
        user.press("/", *f"{db.name}-shm")
        await user.sees("belongs to the database")
    assert locked() == before


def test_two_processes_never_acknowledge_one_position(yard, db, log):
    with Yard.open(db) as second:
        drop_locks(db)
        visit(db)
        assert not Path(f"{db}-wal").exists()
        first = log("130").event
        line = "log coupon H1 --material hull --property barcol --values 45 --json --db"
        run = subprocess.run([Path(sys.executable).with_name("hullbook"), *line.split(), db], capture_output=True)
        assert (first, json.loads(run.stdout)["event"], second.start_hull("H2", series="Sloop").event) == (4, 5, 6)
    yard.close()
    assert sql(db, "SELECT count(*) FROM events") == [(6,)]


def test_lost_locks_are_taken_again_by_the_next_call(yard, db):
    before = locked()
    for ending in ("", "-shm"):
        drop_locks(Path(f"{db}{ending}"))
    yard.info()
    assert locked() == before


@pytest.mark.parametrize("crash", [False, True])
def test_a_log_deleted_during_a_transaction_is_refused_and_undoes_nobody(yard, db, log, crash):
    def act():
        log("130")
        drop_locks(db)
        visit(db)
        visit(db, "CREATE TABLE later AS SELECT 1", crash=crash)

    with pytest.raises(Refusal, match="nothing was recorded"):
        yard.batch(act)
    assert log("131").event == 4
    yard.close()
    assert (sql(db, "SELECT * FROM later"), sql(db, "PRAGMA integrity_check")) == ([(1,)], [("ok",)])


def test_a_log_deleted_just_after_the_commit_is_refused_too(yard, db, log):
    leaver = []

    def act():
        log("130")
        drop_locks(db)
        pipes = {"stdin": subprocess.PIPE, "stdout": subprocess.PIPE}
        leaver.append(subprocess.Popen([sys.executable, "-IS", "-c", LEAVER, db], **pipes))
        leaver[0].stdout.readline()
        leaver[0].stdin.close()

    acknowledged = 3
    with suppress(Refusal):
        acknowledged = yard.batch(act).event
    with leaver[0]:
        assert leaver[0].wait() == 0
    visit(db, "CREATE TABLE seen AS SELECT count(*) FROM events")
    yard.close()
    assert sql(db, "SELECT * FROM seen") == [(acknowledged,)]


def test_closing_a_stale_yard_spares_the_log_of_a_program_that_crashed(yard, db):
    drop_locks(db)
    visit(db)
    visit(db, "CREATE TABLE later AS SELECT 1", crash=True)
    yard.close()
    assert sql(db, "SELECT * FROM later") == [(1,)]


def test_recovery_waits_for_a_thread_that_still_reads_the_old_log(yard, db, log, monkeypatch):
    began, go_on = Event(), Event()

    def read():
        with suppress(Refusal), yard._reading():
            began.set()
            go_on.wait()

    (reader := Thread(target=read)).start()
    try:
        began.wait()
        drop_locks(db)
        visit(db)
        monkeypatch.setenv("HULLBOOK_WAIT", "0.02")
        with pytest.raises(Refusal, match="Try again"):
            Yard.open(db)
    finally:
        go_on.set()
        reader.join()
    assert log("130").event == 4


def test_the_records_of_a_log_deleted_by_hand_are_saved(yard, db, log):
    log("130")
    Path(f"{db}-wal").unlink()
    assert log("131").event == 5
    visit(db, "CREATE TABLE seen AS SELECT count(*) FROM events")
    assert sql(db, "SELECT * FROM seen") == [(5,)]


def test_a_checkpoint_runs_only_under_the_write_lock_and_keeps_the_log_short(yard, db, monkeypatch):
    checkpoint, seen = Sqlite._checkpoint, []

    def watched(dialect):
        other = sqlite3.connect(db, timeout=0)
        with pytest.raises(sqlite3.OperationalError, match="locked"):
            other.execute("BEGIN IMMEDIATE")
        other.close()
        seen.append(checkpoint(dialect))
        return seen[-1]

    monkeypatch.setattr(Sqlite, "_checkpoint", watched)
    Path("scan.bin").write_bytes(os.urandom(5 * 2**20))
    yard.attach("H1", ["scan.bin"])
    assert db.stat().st_size < 2**20  # SQLite has made no checkpoint of its own
    for hull in ("H2", "H3"):
        yard.start_hull(hull, series="Sloop")
    assert (seen, Path(f"{db}-wal").stat().st_size) == ([True], 4 * 2**20)


@pytest.mark.parametrize("rename", [os.link, os.rename])
def test_another_process_cannot_use_a_live_database_under_another_name(yard, log, db, rename):
    acknowledged, other = log("130").event, db.with_name("other.db")
    rename(db, other)
    program = "import sys; from hullbook.yard import Yard; Yard.open(sys.argv[1], user='qa-2')"
    impatient = os.environ | {"HULLBOOK_WAIT": "0.1"}
    refused = subprocess.run([sys.executable, "-c", program, other], capture_output=True, text=True, env=impatient)
    assert "has it open under another name" in refused.stderr
    yard.close()
    with Yard.open(other) as later:
        assert (later.info().position, later.verify().ok) == (acknowledged, True)
