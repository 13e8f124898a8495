from pathlib import Path

from piloting import LARGE, in_event_loop, using

from hullbook.tui.forms.settling import Step
from hullbook.yard import Yard, new_key
from support import sloop, text_of, write_design


@in_event_loop
async def test_a_due_survey_is_answered_and_signed_with_a_passphrase(team, db, monkeypatch):
    team.admin.enrol("surveyor-2", roles=["surveyor"], public_key=new_key("surveyor-2", "open sesame").public_key)
    team.start("H1")
    team.qa.reach_stage("H1", "shell")
    with Yard.open(db, user="qa-1") as yard:
        async with using(yard) as user:
            user.press("u", *"surveyor-2", "enter")
            await user.sees("Due for surveyor-2")
            user.press("2")
            await user.sees("To do for surveyor-2")
            user.press("/", *"shell survey", "enter", "enter")
            await user.sees("H1 · shell survey", "? open")
            user.press("n", *"Dry [/port]", "enter")
            await user.sees("✗ rejected (draft)")
            user.press("a", "q", "s", "enter")
            await user.sees("to sign as surveyor-2")
            user.press(*"wrong", "enter")
            await user.sees("does not open", but="wrong")
            user.press(*"open sesame", "enter")
            await user.sees("Recorded as event")
            user.press("enter")
            await user.sees("0 open, 0 to sign", "(key open)")
            monkeypatch.setattr("hullbook.tui.station.KEY_OPEN_S", 0)
            await user.sees("surveyor-2", but="(key open)")
    first, *rest = (each.state for each in team.qa.checklist("H1", "shell"))
    assert (first, set(rest), team.qa.history()[-1].signed) == ("rejected", {"accepted"}, True)


@in_event_loop
async def test_a_finding_is_raised_and_conceded_and_a_certificate_issued(built):
    async with using(built.surveyor, first="✓ compliant") as user:
        user.press("3", "f", *"[/port] crack", "enter")
        await user.sees("Recorded as event")
        user.press("enter")
        await user.sees("✗ open", "[/port] crack")
        user.press("5")
        await user.sees("0 issued")
        user.press("enter", *"issue", "enter")
        await user.sees("✗ H1 cannot be certified")
        user.press("escape", "3")
        await user.sees("✗ open")
        user.press("x", *"Cosmetic", "enter")
        await user.sees("Recorded as event")
        user.press("enter", "5")
        await user.sees("0 issued")
        user.press("enter", "down", "enter")
        await user.sees("Recorded as event", "Wrote")
        user.press("enter")
        await user.sees("1 issued")
        user.press("end")
        await user.sees("Save the file again")
    assert built.qa.verify_document("H1-certificate.pdf").ok


@in_event_loop
async def test_a_revision_is_compared_weighed_reported_and_approved(team, tmp_path):
    team.start("H1")
    thinner = sloop(revision="B")
    thinner["panels"][0]["short_side_mm"] = 600
    team.qa.submit_design(write_design(tmp_path, thinner))
    Path("old.html").write_text("keep")
    async with using(team.surveyor, LARGE) as user:
        user.press("4")
        await user.sees("? submitted", "short_side_mm", "400", "600")
        user.press("p")
        await user.sees("If every hull adopted revision B", "✗ fail  bottom-fwd")
        user.press("r", "shift+tab", *"old.html", "ctrl+s")
        await user.sees("would be replaced")
        assert Path("old.html").read_text() == "keep"
        user.press("ctrl+y")
        await user.sees("Wrote ")
        user.press("enter", "enter")
        await user.sees("Sloop · revision B")
        user.press("a", "s", "tab", *"minor", "enter")
        await user.sees("The design fails")
        user.press("ctrl+y")
        await user.sees("Recorded as event")
    assert "revisionB" in text_of(Path("old.html"))
    assert team.qa.series_status("Sloop").revisions[-1].state == "approved"


@in_event_loop
async def test_a_control_chart_and_the_log(yard, log):
    for value in (170, 168, 171, 169, 170, 171, 169, 168, 170, 171, 155):
        log(str(value))
    async with using(yard, LARGE) as user:
        user.press("7")
        screen = await user.sees("! advice", "control limit", "Flexural strength of hull, in MPa", "┄┄┄┄")
        assert (screen.count("●"), screen.count("✗")) == (1 + 10, 1)  # one is the sign of life
        user.press("8")
        await user.sees("Event 15", "Show what it changed")
        user.press("enter")
        await user.sees("155 ≥ 152 MPa")


@in_event_loop
async def test_whoever_could_not_sign_a_checklist_is_told_as_it_opens(team):
    team.start("H1")
    async with using(team.qa) as user:
        await user.app.take(Step("survey", {"hull": "H1", "stage": "shell"}))
        await user.sees("H1 · shell survey", "? open")
        while not user.app._notifications:
            await user.pilot.pause()
        (warning,) = user.app._notifications
        assert "needs the role surveyor" in warning.message
