"""What must hold on every database."""

import sqlite3
from concurrent.futures import ThreadPoolExecutor
from contextlib import closing

import psycopg
import pytest
from sqlalchemy import Engine, event

from hullbook.storage import facts, log as stored_log
from hullbook.storage.database import Database
from hullbook.storage.results import StoredResults
from hullbook.storage.store import Store
from hullbook.storage.tables import METADATA
from hullbook.yard import Refusal, Yard, rebuilding
from support import FLEXURAL, NOTE, check_of


def contents(place):
    return {table: sorted(place.sql(f"SELECT * FROM {table}"), key=repr) for table in METADATA.tables}


def test_records_amendments_and_questions_about_the_past(yard, log, tmp_path, monkeypatch):
    monkeypatch.setattr(stored_log, "_PAGE", 2)
    monkeypatch.setattr(facts, "_MOST_KNOWN_BYTES", 2000)
    (tmp_path / "lab.bin").write_bytes(bytes(range(256)))
    weak = log("130", note=f"{NOTE} %s '; --", attach=["lab.bin"], on="2025-02-01T23:30-05:00")
    assert (FLEXURAL, None, "fail") in [(each.check, each.before, each.after) for each in weak.changed]
    fixed = yard.correct(weak.event, values="170", reason="slip")
    assert check_of(yard.status("H1"), FLEXURAL).verdict == "pass"
    yard.retract(fixed.event, reason="wrong hull")

    assert FLEXURAL not in [each.id for each in yard.status("H1").checks]
    assert check_of(yard.status("H1", known_at=4), FLEXURAL).actual == 130
    assert yard.hulls(known_at="2999-01-01") == yard.hulls()
    assert [each.position for each in yard.history()] == [1, 2, 3, 4, 5, 6]
    assert [(each.id, each.state) for each in yard.findings()] == [("F5", "open")]
    assert yard.entry(4).payload["note"] == f"{NOTE} %s '; --"
    assert yard.save_attachment(4, "out.bin").read_bytes() == bytes(range(256))
    with pytest.raises(Refusal, match="no event"):
        yard.retract(2**40, reason="none such")
    assert yard.verify().ok
    assert yard.verify_results().problems == ()
    assert yard.rebuild().changed == ()


def test_the_record_is_append_only(yard, place):
    before = contents(place)
    own = {
        "sqlite": ["INSERT OR REPLACE INTO events SELECT * FROM events WHERE position = 2"],
        "postgresql": [
            "TRUNCATE events",
            "TRUNCATE attachments",
            "INSERT INTO events SELECT 5, 'gap', type, version, subject_kind, subject, author, happened, recorded, "
            "payload, signature, previous, hash FROM events WHERE position = 3",
        ],
    }
    for statement in [
        "UPDATE events SET payload = '{}' WHERE position = 2",
        "DELETE FROM events WHERE position = 3",
        "UPDATE attachments SET content = 'x'",
        "DELETE FROM attachments",
        *own[place.kind],
    ]:
        with pytest.raises((sqlite3.IntegrityError, psycopg.IntegrityError), match="append-only"):
            place.sql(statement)
    assert contents(place) == before


def test_a_failure_while_storing_results_takes_the_event_with_it_and_leaves_no_gap(place, log, monkeypatch, tmp_path):
    def fail(*arguments):
        raise RuntimeError("power cut")

    before = contents(place)
    (tmp_path / "lab.pdf").write_bytes(b"report")
    with monkeypatch.context() as patch, pytest.raises(RuntimeError):  # noqa: PT012
        patch.setattr(StoredResults, "counts", fail)
        log("130", attach=["lab.pdf"])
    assert contents(place) == before
    assert log("130").event == 4


def test_concurrent_writers_make_one_unbroken_chain(yard, db):
    def write(station):
        with Yard.open(db, user=f"qa-{station}") as own:
            values = [[150 - turn - station / 10] for turn in range(4)]
            return [own.log_coupon("H1", material="hull", property="flexural-strength", values=v).event for v in values]

    with ThreadPoolExecutor(4) as pool:
        assert sorted(event for events in pool.map(write, range(4)) for event in events) == list(range(4, 20))
    assert yard.verify().ok
    assert yard.verify_results().ok


def test_a_reader_sees_one_state_throughout(db, log):
    with closing(Database(db)) as database, database.transaction(write=False) as connection:
        store = Store(connection)
        before = store.log.head(), store.results.verdicts("H1")
        log("130")
        assert (store.log.head(), store.results.verdicts("H1")) == before


def test_nobody_overtakes_a_slow_writer_and_readers_carry_on(yard, db, log, monkeypatch):
    monkeypatch.setenv("HULLBOOK_WAIT", "0.05")
    with closing(Database(db)) as slow, Yard.open(db) as hasty, slow.transaction(write=True):
        with pytest.raises(Refusal, match="Another program is writing"):
            hasty.start_hull("H2", series="Sloop")
        assert hasty.info().position == 3
        assert hasty.backup("copy.db").events == hasty.export("copy.zip").events == 3
    assert log("130").event == 4


def test_in_the_middle_of_a_rebuild_readers_see_whole_results_and_a_writer_waits(yard, db, log, monkeypatch):
    log("130")
    before, seen, summarise = (yard.status("H1"), yard.hulls()), [], rebuilding.summarise

    def meanwhile(*arguments):
        seen.extend([(yard.status("H1"), yard.hulls()), pool.submit(log, "120")])
        return summarise(*arguments)

    with ThreadPoolExecutor(1) as pool, monkeypatch.context() as patch:
        patch.setattr(rebuilding, "summarise", meanwhile)
        assert yard.rebuild().events == 4
    assert (seen[0], seen[1].result().event) == (before, 5)
    assert check_of(yard.status("H1"), FLEXURAL).actual == 120


def test_waiting_ends_with_a_new_event_or_with_the_timeout(yard, log):
    assert yard.wait_for_change(2, 600) == 3
    assert yard.wait_for_change(3, 0.01) == 3
    with ThreadPoolExecutor(1) as pool:
        waiting = pool.submit(yard.wait_for_change, 3, 60)
        log("160")
        assert waiting.result() == 4


def test_a_record_replays_nothing_and_does_the_same_work_on_a_long_history(log):
    statements = []

    def note(connection, statement, *rest):
        statements.append(str(statement))

    def work(value):
        statements.clear()
        event.listen(Engine, "before_execute", note)
        try:
            return log([value]).recomputed, list(statements)
        finally:
            event.remove(Engine, "before_execute", note)

    log("190")
    log("140")
    short = work(139)
    for value in range(20):
        log([160 + value / 10])
    assert work(138) == short
    assert [each for each in short[1] if each.startswith("SELECT") and "events.payload" in each] == []


def test_damage_to_triggers_files_and_events_is_found(yard, place):
    lift = {"sqlite": "DROP TRIGGER {}", "postgresql": "ALTER TABLE events DISABLE TRIGGER {}"}[place.kind]
    place.sql(lift.format("events_guard_update"))
    assert "events_guard_update" in yard.verify().problems[0]
    yard.rebuild()
    assert yard.verify().ok

    place.sql("UPDATE events SET author = 'someone' WHERE position = 3", unguarded=True)
    assert yard.verify().first_bad == 3
    place.sql("UPDATE attachments SET content = 'x'", unguarded=True)
    assert yard.verify().first_bad == 2


def test_a_deep_check_finds_a_false_pass_and_changes_nothing(place, log, cli):
    log("130")
    assert cli("verify --deep --json --db", place.db).json["deep"]["compared"] > 10
    place.sql(f"""UPDATE checks SET result = replace(result, '"fail"', '"pass"') WHERE id = '{FLEXURAL}'""")
    before = contents(place)
    found = cli("verify --deep --json --db", place.db, status=1).json
    assert found["deep"]["problems"] == [f"H1 {FLEXURAL}: stored as pass, but the log gives fail."]
    assert (found["ok"], found["first_bad"], contents(place)) == (False, None, before)


def test_a_request_is_stored_once(yard, db, log, cli):
    def start():
        return yard.start_hull("H2", series="Sloop")

    answers = [yard.once(name, act) for name, act in [("a", lambda: log("130")), ("b", start)] * 2]
    assert [(each.event, each.duplicate) for each in answers] == [(4, False), (5, False), (4, True), (5, True)]
    with pytest.raises(Refusal, match="stored as event 4, which differs"):
        yard.once("a", lambda: log("131"))
    with pytest.raises(Refusal, match="no hull"):
        yard.once("a", lambda: log("130", hull="H9"))

    line = "log coupon H1 --material hull --property flexural-strength --values 130 --json --request-id a"
    assert cli(line, "--db", db).json["event"] == 4
    assert cli(line, "--db", db, "--by", "qa-2").json["event"] == 6
    assert yard.once("two calls", lambda: [log("161"), log("162")][-1]).event == 8
    assert yard.verify().ok
