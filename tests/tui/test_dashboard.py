import pytest
from piloting import LARGE, in_event_loop, using

from hullbook.tui.letters import large
from hullbook.tui.screens.board import rows_of
from hullbook.tui.wall import Wall
from hullbook.yard import HullSummary, Refusal, Verdict, Yard, past
from support import sloop, sql, write_design


@in_event_loop
async def test_the_worst_hull_comes_first_by_stage_or_by_area(yard, log):
    log("130", hull="H2")
    async with using(yard, LARGE, "H2 · Sloop A") as user:
        screen = await user.sees("130 < 152 MPa", "Sea-trial", "Due for qa-1", "Failed: ")
        assert screen.index(" H2  ") < screen.index(" H1  ")
        user.press("a", "down")
        await user.sees("Rule areas", "gl 1.B", "H1 · Sloop A")


@in_event_loop
async def test_it_follows_other_stations_without_a_replay_and_says_when_it_cannot(yard, log, db, monkeypatch):
    monkeypatch.setattr(past.Replay, "__init__", lambda *_: pytest.fail("The log was replayed."))
    async with using(yard, first="? incomplete 2") as user:
        log("130")
        await user.sees("event 5", "✗ non-compliant 1", "now ✗ non-compliant")
        sql(db, "DELETE FROM events WHERE position = 5", unguarded=True)
        await user.sees("may be out of date", "✗ stale")


@in_event_loop
async def test_a_scanned_name_or_the_mouse_opens_a_hull(yard):
    async with using(yard, first="2 hulls") as user:
        user.press(*"H2", "enter")
        await user.sees("H2: ? incomplete", "Checks ·")
        user.press("escape")
        await user.sees("8 Log  \n╭─ 2 hulls", "  H1  ")
        await user.pilot.click("#board", offset=(4, 3), times=2)
        await user.sees("H1: ? incomplete", "Checks ·")
        await user.pilot.click("#tabs", offset=(12, 0))
        await user.sees("To do for qa-1")


@in_event_loop
async def test_a_newcomer_is_led_from_an_empty_yard_to_a_hull_whose_name_stays_text(db, tmp_path):
    name = "[/port] <b>"
    with Yard.create(db, name=name, timezone="UTC") as yard:
        async with using(yard, first="hullbook design new") as user:
            for key, empty in {
                "2": "Nothing is waiting",
                "3": "No finding",
                "4": "No design",
                "6": "No batch",
                "7": "No test",
            }.items():
                user.press(key)
                await user.sees(empty)
            user.press("1", "l", "d", *write_design(tmp_path, sloop(rulebooks=[])).name, "enter")
            await user.sees("Recorded as event 2")
            user.press("enter", "l", "h", *name, "enter", "enter")
            await user.sees("Recorded as event 3")
            user.press("enter")
            await user.sees(f"{name}  ? incomplete", but="Recorded")


@in_event_loop
async def test_help_palette_and_theme(yard, tmp_path):
    async with using(yard, theme_file=tmp_path / "theme") as user:
        user.press("?")
        await user.sees("Help: Hulls", "Open the hull")
        user.press("escape", "ctrl+t", "ctrl+p")
        await user.sees("Search for commands")
        user.press(*"open hull h2")
        await user.sees("Open hull H2", but="Choose any form")
        user.press("enter")
        await user.sees("H2: ? incomplete")
        assert not user.app.current_theme.dark
    async with using(yard, theme_file=tmp_path / "theme") as user:
        assert not user.app.current_theme.dark


@in_event_loop
async def test_without_colour_verdicts_keep_their_sign_and_word(yard, log, monkeypatch):
    monkeypatch.setenv("NO_COLOR", "1")
    log("130")
    async with using(yard, first="✗ non-compliant") as user:
        assert user.app.no_color
        await user.sees("▌ H1", "? incomplete")


def test_a_long_series_does_not_push_another_ones_failure_out_of_view():
    def hull(series, number, verdict):
        return HullSummary(
            hull=f"{series}{number}", series=series, revision="A", counts={verdict: 1}, stage=None, certificate=None
        )

    hulls = [
        hull(series, number, Verdict.FAIL if number == 99 else Verdict.PASS) for series in "AB" for number in range(100)
    ]
    rows = rows_of(hulls, 20, (), None)
    assert [row.hull.hull for row in rows[:20] if row.hull and row.hull.counts.get(Verdict.FAIL)] == ["A99", "B99"]
    assert sum(len(row.hulls) for row in rows if row.kind != "series") == 200


@in_event_loop
async def test_the_wall_goes_round_records_nothing_and_outlives_its_database(yard, log, tmp_path, monkeypatch):
    yard.submit_design(write_design(tmp_path, sloop(series="Żuraw")))
    yard.start_hull("Łódź-1", series="Żuraw", revision="A")
    log("130")

    def lost(**_):
        raise Refusal("The server is gone.")

    async with using(yard, first="NON-COMPLIANT", kind=Wall) as user:
        user.press("c", "l")
        user.app.seconds = 0.1
        await user.sees("Żuraw", "Łódź-1", "Series 2 of 2")
        with monkeypatch.context() as patch:
            patch.setattr(yard._database, "transaction", lost)
            await user.sees("✗ STALE: last read", "The server is gone.", "INCOMPLETE")
        await user.sees("Series 1 of 2", but="STALE")
    assert yard.info().position == 7


def test_the_wall_uses_the_largest_letters_that_fit():
    assert [len(large("PET-02", width, 9).plain.splitlines()) for width in (60, 21, 10)] == [5, 3, 1]
    assert large("l7", 7, 3).plain.replace("\u00a0", " ").splitlines() == ["█   ▀▀█", "█     █", "▀▀▀   ▀"]
    assert large("Łódź", 60, 9).plain == "Łódź"
