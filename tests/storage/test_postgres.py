import asyncio
import sys
import traceback
from concurrent.futures import ThreadPoolExecutor
from contextlib import closing
from urllib.parse import quote

import psycopg
import pytest

from hullbook.storage.database import Database
from hullbook.tui import background
from hullbook.tui.app import HullbookApp
from hullbook.tui.station import Station
from hullbook.yard import Refusal, Yard, rebuilding
from hullbook.yard.safekeeping import Unconfirmed
from hullbook.yard.session import Session
from support import FLEXURAL, check_of


@pytest.fixture
def place(new_place):
    return new_place("postgresql")


def coupon(yard, values):
    return yard.log_coupon("H1", material="hull", property="flexural-strength", values=values)


def test_a_commit_notifies_and_a_refusal_does_not(db, log):
    with psycopg.connect(db, autocommit=True) as listener:
        listener.execute("LISTEN hullbook")
        with pytest.raises(Refusal):
            log("130", hull="H9")
        log("130")
        listener.execute("SELECT 1")
        assert len(list(listener.notifies(timeout=0.05))) == 1


def test_a_pause_listens_for_that(db, log, monkeypatch):
    heard, notifies = [], psycopg.Connection.notifies
    monkeypatch.setattr(psycopg.Connection, "notifies", lambda *a, **k: map(heard.append, notifies(*a, **k)))
    with closing(Database(db)) as database, database.watching() as pause:
        log("130")
        pause(60)
    assert [each.channel for each in heard] == ["hullbook"]


def test_commits_are_synced_whatever_the_server_prefers(place):
    place.sql(f"ALTER DATABASE {place.name} SET synchronous_commit = off")
    with closing(Database(place.db)) as database, database.transaction(write=True) as connection:
        assert connection.exec_driver_sql("SHOW synchronous_commit").scalar() == "on"


def test_the_server_is_told_to_give_up_a_station_that_acknowledges_nothing(place):
    with closing(Database(place.db)) as database, database.transaction(write=False) as connection:
        # Its value always reads as zero on a local socket.
        query = "SELECT source FROM pg_settings WHERE name = 'tcp_user_timeout'"
        assert connection.exec_driver_sql(query).scalar() == "session"


def test_a_station_appends_and_rebuilds_but_cannot_alter_the_log(yard, place, server, cli):
    url = server.url(place.name, "bench-1")
    assert "hullbook grant" in cli("status --db", url, status=1).err
    assert cli("grant bench-1 station --json --db", place.db).json == {"roles": {"bench-1": "station"}}
    with Yard.open(url, user="qa-1") as station:
        station.retract(coupon(station, "130").event, reason="wrong hull")
        assert station.rebuild().changed == ()
        with pytest.raises(Refusal, match="owns the yard's tables"):
            station.grant("wall", "station")
    with psycopg.connect(url, autocommit=True) as connection:
        for statement in (
            "UPDATE events SET author = 'x'",
            "DELETE FROM attachments",
            "TRUNCATE events",
            "ALTER TABLE events DISABLE TRIGGER events_guard_update",
            "DROP FUNCTION hullbook_refuse CASCADE",
            "UPDATE alembic_version SET version_num = '0001'",
        ):
            with pytest.raises(psycopg.errors.InsufficientPrivilege):
                connection.execute(statement)

    place.sql(*place.back_to_0001)
    assert "owns the tables" in cli("upgrade --db", url, status=1).err
    Yard.upgrade(place.db)
    assert yard.grant("wall", "dashboard") == {"bench-1": "station", "wall": "dashboard"}
    assert yard.grant("bench-1", "none") == {"wall": "dashboard"}
    place.sql("GRANT INSERT ON events TO PUBLIC")
    for user, role, said in [
        ("owner", "station", "owns"),
        ("x'; 100%", "station", "createuser"),
        ("wall", "dashbord", "Did you mean"),
        ("wall", "dashboard", "wider rights"),
    ]:
        with pytest.raises(Refusal, match=said):
            yard.grant(user, role)


def test_a_dashboard_reads_true_verdicts_even_when_its_books_differ(yard, place, server, log, monkeypatch):
    yard.grant("wall", "dashboard")
    with Yard.open(server.url(place.name, "wall"), user="wall") as wall:
        with pytest.raises(Refusal, match="may not do that"):
            coupon(wall, "130")
        assert wall.status("H1") == yard.status("H1")
        assert wall.verify_results().ok
        assert wall.backup("copy.db").events == 3

        progress = Session.progress.fget
        other_books = property(lambda s: progress(s)._replace(versions="other") if s.user == "wall" else progress(s))
        monkeypatch.setattr(Session, "progress", other_books)
        assert wall.hulls() == yard.hulls()
        monkeypatch.delattr(rebuilding, "rebuild")  # from here on it follows the log
        log("130")
        place.sql("UPDATE checks SET verdict = 'pass', result = NULL")
        assert wall.wait_for_change(3, 60) == 4
        assert check_of(wall.status("H1"), FLEXURAL).verdict == "fail"
        assert [each.verdict for each in wall.hulls()] == ["non-compliant"]


def cutting(patch, *, stored, then=lambda: None):
    """The next commit of a new event loses its connection, after reaching the server or before."""
    commit = psycopg.Connection.commit

    def cut(connection):
        if connection.execute("SELECT pg_current_xact_id_if_assigned()").fetchone()[0] is None:
            return commit(connection)
        patch.setattr(psycopg.Connection, "commit", commit)
        if stored:
            commit(connection)
        connection.close()
        then()
        raise psycopg.OperationalError("server closed the connection unexpectedly")

    patch.setattr(psycopg.Connection, "commit", cut)


def test_a_connection_lost_while_committing_is_looked_into(yard, log, monkeypatch):
    cutting(monkeypatch, stored=True)
    answer = log("130")
    assert (answer.event, bool(answer.changed)) == (4, True)
    cutting(monkeypatch, stored=False)
    with pytest.raises(Refusal, match="nothing was recorded"):
        log("120")
    assert log("120").event == yard.info().position == 5


def test_an_unconfirmed_write_is_stored_once_when_retried(yard, place, server, cli, monkeypatch):
    def admit(allowed):
        server.sql(f"ALTER DATABASE {place.name} ALLOW_CONNECTIONS {allowed}")

    monkeypatch.setenv("HULLBOOK_WAIT", "0.01")
    with Yard.open(place.db, user="qa-1") as station:
        for stored, position in ((True, 4), (False, 5)):
            cutting(monkeypatch, stored=stored, then=lambda: admit(False))
            with pytest.raises(Unconfirmed, match="may or may not"):
                coupon(station, "130")
            admit(True)
            again = coupon(station, "130")
            assert (again.event, again.duplicate) == (position, stored)

    cutting(monkeypatch, stored=True, then=lambda: admit(False))
    line = "log coupon H1 --material hull --property flexural-strength --values 130 --json"
    option = cli(line, "--db", place.db, status=1).err.split()[-2:]
    admit(True)
    assert cli(line, "--db", place.db, *option).json["event"] == yard.info().position == 6


def test_a_stopped_server_is_a_clear_refusal_and_work_goes_on_when_it_is_back(yard, db, server, log, cli):
    with Yard.open(db) as idle, ThreadPoolExecutor(1) as pool:
        waiting = pool.submit(yard.wait_for_change, 3, 60)
        server.stop()
        try:
            for act in (waiting.result, lambda: log("130")):
                with pytest.raises(Refusal, match="server is running"):
                    act()
            assert "hunter2" not in cli("status --db", db, status=1).err
        finally:
            server.start()
        assert log("130").event == 4
        assert idle.wait_for_change(3, 60) == yard.wait_for_change(3, 60) == 4


def test_a_full_disk_on_the_server_loses_nothing(yard, place, log):
    place.sql(
        "CREATE FUNCTION no_room() RETURNS trigger LANGUAGE plpgsql AS 'BEGIN RAISE disk_full; END'",
        "CREATE TRIGGER no_room BEFORE UPDATE ON progress EXECUTE FUNCTION no_room()",
    )
    with pytest.raises(Refusal, match="disk is full"):
        log("130")
    place.sql("DROP TRIGGER no_room ON progress")
    assert log("130").event == 4


def test_no_answer_or_error_shows_the_password(place, server, cli, tmp_path):
    own = quote(str(tmp_path), safe="")  # a socket folder with no server
    answers = [
        cli("init --yard Y --timezone UTC --json --db", place.db),
        cli("init --yard Y --timezone UTC --json --db", place.db, status=1),
        cli("demo --json --db", place.db, status=1),
        cli("backup --db", place.db.replace("postgresql:", "postgresql+psycopg:")),
        cli("restore --json", place.db, status=1),
        cli("status --json --db", place.db, place.db, status=1),
    ]
    assert "hunter2" not in "".join(each.out + each.err for each in answers)
    for url, said in [
        (server.url(place.name, password="hunter2"), "Check the user and password"),
        (server.url("absent"), "createdb"),
        (f"postgresql://qa@{own}/yard?password=hunter2", "server is running"),
        *((f"postgresql://qa:{bad}@/yard?host={own}", "%40") for bad in ("a@hunter2", "a/hunter2", "hunter2%")),
        (f"postgresql://{own}/yard?pasword=hunter2", "cannot be read"),
        (f"postgresql:/qa:hunter2@{own}/yard", "cannot be read"),
        (f"mysql://qa:hunter2@{own}/yard", "SQLite file"),
        (f"host={own} password=hunter2", "SQLite file"),
    ]:
        with pytest.raises(Refusal, match=said) as raised:
            Yard.open(url)
        assert "hunter2" not in "".join(traceback.format_exception(raised.value))


def test_the_demo_fills_an_empty_database_once(place, cli, tmp_path):
    first, again = (cli("demo --json --db", place.db) for _ in range(2))
    assert first.json == again.json
    assert "hunter2" not in first.out
    assert {each["verdict"] for each in first.json["hulls"]} == {"compliant", "non-compliant", "incomplete"}
    assert (tmp_path / f"postgresql-{place.name}.keys/surveyor-1.key").exists()


def test_a_missing_driver_is_named(monkeypatch):
    monkeypatch.delitem(sys.modules, "hullbook.storage.postgres", raising=False)
    monkeypatch.setitem(sys.modules, "psycopg", None)
    with pytest.raises(Refusal, match=r"pip install .*\[postgres\]"):
        Yard.open("postgresql:///yard")


def test_an_encoding_that_cannot_hold_every_name_is_refused(server):
    name = server.new_database("ENCODING LATIN1 LOCALE 'C' TEMPLATE template0")
    with pytest.raises(Refusal, match="UTF8"):
        Yard.create(server.url(name), name="Y", timezone="UTC")


def test_a_notification_wakes_the_dashboard(yard, db, log, monkeypatch):
    """Its wait is made so long that nothing else could."""
    monkeypatch.setattr("hullbook.tui.station.WAIT_S", 60)
    monkeypatch.setattr("hullbook.storage.postgres._LONGEST_PAUSE_S", 60)

    async def reaches(pilot, event):
        for _ in range(300):
            await pilot.pause(0.02)
            if f"event {event} " in str(pilot.app.screen.query_one("#state").render()):
                return True
        return False

    async def watch(wall):
        try:
            async with HullbookApp(Station(wall)).run_test() as pilot:
                assert await reaches(pilot, yard.info().position)
                assert await reaches(pilot, log("130").event)
        finally:
            log("131")  # ends the last wait
            background.finish(30)

    with Yard.open(db, user="wall") as wall:
        asyncio.run(watch(wall))
