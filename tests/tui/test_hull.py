import pytest
from piloting import LARGE, in_event_loop, using

from hullbook.tui.forms.settling import Step, of_check, of_task
from hullbook.yard import Task, Verdict, Yard
from hullbook.yard.demo import ensure_demo
from hullbook.yard.watching import Lookout

NOTE = "crack [/port] <b>x</b> #panic() {{7*7}}"


@in_event_loop
async def test_checks_are_filtered_and_their_working_sits_beside_them(yard, log):
    log("130", note=NOTE)
    async with using(yard, LARGE, "H1 · Sloop A") as user:
        user.press("enter")
        await user.sees("130 < 152 MPa", "■■│", f"Note: {NOTE}", "Changed")
        user.press("down")
        await user.sees("clause 1.B.6.3.1", "1.57 · 400 · 1 · √30.832")
        listed = lambda: user.app.screen.listing.items  # noqa: E731
        user.press("v", "v")
        await user.sees("Verdict  fail ", but="? pending  ")
        assert {each.verdict for each in listed()} == {Verdict.FAIL}
        user.press("b", "a", "a", "a", "r")
        await user.sees("Stage  shell ", "Book  gl-2003 ")
        assert {(each.subject, each.rulebook) for each in listed()} == {("shell", "gl-2003")}
        user.press("escape", "enter")
        await user.sees("Stage all", "Checks ·")
        user.press("/", *"bottom-fwd glass", "enter")
        await user.sees("Checks · 1 of")
        assert listed()[0].id == "gl-2003/bottom-fwd/glass-weight"


@in_event_loop
async def test_stepping_along_the_timeline_shows_the_past_and_a_record_can_be_retracted_there(yard, log):
    log("170")
    log("130")
    async with using(yard, first="non-compliant") as user:
        user.press("enter", "h")
        await user.sees("─ Event 6 ─", "mean 130 MPa")
        user.press("down")
        await user.sees("THE PAST: as known after event 5", "H1: ? incomplete")
        user.press("n")
        await user.sees("H1: ✗ non-compliant", but="THE PAST")
        user.press("ctrl+r", *"Wrong hull", "enter")
        await user.sees("Recorded as event")
    assert yard.entry(6).retracted_by


@in_event_loop
async def test_one_key_leads_from_a_pending_check_to_its_form(yard):
    async with using(yard, first="2 hulls") as user:
        user.press("enter")
        await user.sees("Checks ·")
        user.press("/", *"lay-up-records", "enter")
        await user.sees("Enter  Record a lay-up")
        user.press("enter")
        await user.sees("Moulding", "Laid as drawn")
        assert user.app.screen.texts["hull"] == "H1"


def test_the_timeline_agrees_with_each_events_own_replay(yard, log):
    yard.retract(log("130").event, reason="Slip")
    log("170")
    steps = Lookout(yard).timeline("H1")
    assert [each.entry.position for each in steps] == [3, 5, 6, 7]
    for step in steps:
        effect = yard.effect(step.entry.position)
        assert {(each.check, each.before, each.after) for each in step.changes} == {
            (each.check, each.before, each.after) for each in (*effect.changed, *effect.moved)
        }
        assert step.verdict is yard.status("H1", known_at=step.entry.position).verdict


def test_every_pending_requirement_of_the_demo_leads_somewhere(db):
    ensure_demo(db)
    with Yard.open(db, user="qa-1") as yard:
        yard.start_hull("NEW", series="Eider 10", revision="A")
        pending = [
            (check, each.hull)
            for each in yard.hulls()
            for check in yard.status(each.hull).checks
            if check.blocks and check.verdict is Verdict.PENDING
        ]
    assert len(pending) > 100
    assert [(check.id, check.reason) for check, hull in pending if not of_check(check, hull)] == []


@pytest.mark.parametrize(
    ("text", "command", "given"),
    [
        (
            'Test it, then run: hullbook log coupon HULL --material "a b" --property barcol --values "..."',
            "log coupon",
            {"material": "a b", "property": "barcol"},
        ),
        ('Run: hullbook log weld H1 "W 1" --welder NAME --process NUMBER', "log weld", {"weld": "W 1"}),
        ("The shell survey is due: hullbook survey H1 shell", "survey", {"stage": "shell"}),
        ("Record it with `hullbook heat add` or `hullbook import certificate`.", "heat add", {}),
    ],
)
def test_a_task_fills_in_what_its_command_names(text, command, given):
    assert of_task(Task(role="quality", hulls=("H1",), text=text)) == Step(command, {"hull": "H1", **given})
