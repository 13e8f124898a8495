import asyncio
import functools

import pytest

from hullbook.tui.app import HullbookApp
from hullbook.tui.coupon_form import CouponForm
from hullbook.tui.outcome import OutcomeScreen
from hullbook.yard import Yard
from support import NOTE, sloop, sql, write_design


def in_event_loop(test):
    @functools.wraps(test)
    def run(*arguments, **fixtures):
        asyncio.run(test(*arguments, **fixtures))

    return run


def on_screen(app):
    return "\n".join(strip.text for strip in app.screen._compositor.render_strips())


async def shows(pilot, *texts):
    """Waits until all of `texts` are on the screen, and returns the screen."""
    for _ in range(300):
        await pilot.pause(0.02)
        if all(text in (screen := on_screen(pilot.app)) for text in texts):
            return screen
    raise AssertionError(f"{texts} did not appear in:\n{screen}")


@in_event_loop
async def test_the_worst_hull_and_check_come_first_with_the_working(yard, log):
    log("130", hull="H2", note=NOTE)
    async with HullbookApp(yard).run_test(size=(200, 70)) as pilot:
        await shows(pilot, "Checks of H2", "✗ non-compliant", "130 < 152 MPa", f"Note: {NOTE}")
        await pilot.press("enter", "down")
        await shows(pilot, "clause 1.B.6.3.1", "1.57 · 400 · 1 · √30.832", "3977.1 g/m²", "Event 5")
        await pilot.press("b")
        assert "keel/width" not in await shows(pilot, "What blocks H2")
        await pilot.press("b", "escape", "down")
        await shows(pilot, "Checks of H1", "3750 ≥ 3487 g/m²")


@in_event_loop
async def test_a_small_screen_can_show_the_whole_working(yard, log):
    log("130")
    async with HullbookApp(yard).run_test(size=(80, 24)) as pilot:
        await shows(pilot, "Checks of H1", "3750 < 3977 g/m²", "only what is checked")
        await pilot.press("w")
        assert "Checks of" not in await shows(pilot, "σ_bB,mean = 130 MPa")
        await pilot.press("escape")
        await shows(pilot, "Checks of H1")


@in_event_loop
async def test_logging_coupons_shows_what_changed(yard):
    async with HullbookApp(yard).run_test(size=(120, 30)) as pilot:
        await shows(pilot, "Checks of H1")
        await pilot.press("c", *"128 130,0 132")
        await shows(pilot, "3 specimens, mean 130 MPa")
        await pilot.press("tab", *"[/port]", "enter", "enter")
        await shows(pilot, "3750 < 3977 g/m²")
        await pilot.press(*["enter"] * isinstance(pilot.app.screen, OutcomeScreen))
        await shows(pilot, "Checks of H1", "event 5", "✗ non-compliant")
    assert [(each.values, each.note, each.by) for each in yard.history()[4:]] == [((128, 130, 132), "[/port]", "qa-1")]


@in_event_loop
async def test_a_refused_save_keeps_what_was_typed_and_an_odd_value_needs_its_own_button(yard):
    async with HullbookApp(yard).run_test(size=(80, 24)) as pilot:
        await shows(pilot, "Checks of H1")
        await pilot.press("c", *"1,234", "enter")
        await shows(pilot, "could be 1.234 or 1234")
        await pilot.press(*["backspace"] * 4, *".5", "enter")
        await shows(pilot, "1.5", "far from the usual", "Record it as it is")
        await pilot.press("enter")
        await pilot.app.workers.wait_for_complete()
        assert (type(pilot.app.screen), yard.info().position) == (CouponForm, 4)
        await pilot.click("#confirm")
        await shows(pilot, "Recorded as event 5", "1.5 < 152 MPa")


@in_event_loop
async def test_escape_records_nothing(yard):
    async with HullbookApp(yard).run_test() as pilot:
        await shows(pilot, "Checks of H1")
        await pilot.press("c", *"130", "escape")
        assert "Log coupons on" not in await shows(pilot, "Checks of H1")
    assert yard.info().position == 4


@in_event_loop
async def test_it_follows_other_stations_and_says_when_it_cannot(yard, log, db):
    async with HullbookApp(yard).run_test(size=(120, 30)) as pilot:
        await shows(pilot, "Checks of H1")
        log("130")
        await shows(pilot, "event 5", "130 < 152 MPa")
        sql(db, "DELETE FROM events WHERE position = 5", unguarded=True)
        await shows(pilot, "may be out of date")


@pytest.mark.parametrize("hull", ["[/port] <b>", "[bold]x"])
@in_event_loop
async def test_an_empty_yard_says_what_to_do_and_names_stay_text(db, tmp_path, hull):
    with Yard.create(db, name=hull, timezone="UTC") as yard:
        async with HullbookApp(yard).run_test(size=(160, 40)) as pilot:
            await shows(pilot, "hullbook design new", hull)
            await pilot.press("c", "enter", "b", "b")
            yard.submit_design(write_design(tmp_path, sloop(rulebooks=[])))
            yard.start_hull(hull, series="Sloop", revision="A")
            assert "✓" not in await shows(pilot, f"Checks of {hull}", "? incomplete")
            await pilot.press("c")
            await shows(pilot, f"Log coupons on {hull}")


@in_event_loop
async def test_the_to_do_list_and_a_certificate_in_question(built):
    built.surveyor.certify("H1", "certificate.html")
    async with HullbookApp(built.qa).run_test(size=(120, 30)) as pilot:
        await shows(pilot, "certified", "✓ compliant")
        built.surveyor.raise_finding("H1", text="[/port] crack")
        await shows(pilot, "certificate in question")
        await pilot.press("t")
        assert "Surveyor" not in await shows(pilot, "To do for qa-1", "Repair finding F", "[/port] crack")
        await pilot.press("e")
        await shows(pilot, "To do for everyone", "The certificate is in question")
