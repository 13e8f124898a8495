from datetime import UTC, datetime, timedelta

import pytest

from hullbook.yard import Answers, Refusal
from supervised import ALL
from support import BOTTOM, FLEXURAL, mat, sloop

REJECTED = Answers(reject={"lay-up": "Dry glass"})


def test_a_survey_answers_a_stages_items_together(team):
    team.start("H1")
    team.surveyor.survey(
        "H1",
        "final",
        Answers(reject={"access": "Sea cock boxed in"}, not_applicable={"specimens": "None taken"}, accept=["outfit"]),
    )
    states = {
        each.item.partition("/")[2]: each.state
        for each in team.surveyor.checklist("H1", "final")
        if each.state != "open"
    }
    assert states == {"access": "rejected", "specimens": "not-applicable", "outfit": "accepted"}
    assert team.blocking().items() >= {"final/access": "fail", "final/conformity": "pending"}.items()
    assert team.blocking().keys().isdisjoint({"final/specimens", "final/outfit"})

    team.surveyor.survey("H1", "final", ALL)
    assert team.check("final/access").verdict == "fail"  # accepting the rest does not lift a rejection
    team.surveyor.survey("H1", "final", Answers(accept=["access"]), on="2025-03-01")
    assert team.check("final/access").verdict == "fail"  # nor does an earlier answer, entered late
    team.surveyor.survey("H1", "final", Answers(accept=["access"]))
    assert team.check("final/access").verdict == "pass"


@pytest.mark.parametrize(
    ("stage", "answers", "on", "words"),
    [
        ("shel", ALL, None, 'Did you mean "shell"'),
        ("design", ALL, None, "not a build stage"),
        ("shell", Answers(), None, "answers no item"),
        ("shell", Answers(accept=["conformity"]), None, "no item"),
        ("shell", Answers(not_applicable={"extent": " "}), None, "reason is blank"),
        ("shell", Answers(accept=["extent"], reject={"gl-2003/extent": "Short"}), None, "answered twice"),
        ("shell", ALL, "2025-01-31", "started on 2025-02-01"),
    ],
)
def test_bad_surveys_are_refused(team, stage, answers, on, words):
    team.start("H1")
    with pytest.raises(Refusal, match=words):
        team.surveyor.survey("H1", stage, answers, on=on)


@pytest.mark.parametrize(("released", "verdict"), [("2025-03-01T16:00", "pass"), ("2025-03-02", "fail")])
def test_work_waits_at_a_hold_point(team, released, verdict):
    team.start("H1")
    team.qa.reach_stage("H1", "shell", on="2025-02-20")
    assert "shell/hold-point" not in team.blocking()
    reached = team.qa.reach_stage("H1", "framing", on="2025-03-01T08:00")
    assert (team.blocking()["shell/hold-point"], reached.hulls[0].stage) == ("fail", "framing")
    team.surveyor.survey("H1", "shell", ALL, on=released)
    assert team.check("shell/hold-point").verdict == verdict
    with pytest.raises(Refusal, match="needs the role surveyor"):
        team.qa.retract(reached.event, reason="Never happened")


def test_a_finding_is_open_until_repaired_and_reinspected(built):
    built.surveyor.survey("H1", "shell", REJECTED)
    finding = f"F{built.surveyor.raise_finding('H1', check='lay-up').event}"
    assert built.blocking() == {"shell/lay-up": "fail", f"{finding}/finding": "fail"}
    with pytest.raises(Refusal, match="no repair to re-inspect"):
        built.surveyor.close_finding(finding, reason="r")

    built.qa.repair_finding(finding, note="Patched")
    built.surveyor.reopen_finding(finding, reason="Still dry")
    assert built.blocking()[f"{finding}/finding"] == "fail"
    built.qa.repair_finding(finding, note="Ground out and relaid")
    assert built.blocking()[f"{finding}/finding"] == "pending"
    with pytest.raises(Refusal, match="lay-up still blocks"):
        built.surveyor.close_finding(finding, reason="r")

    built.surveyor.survey("H1", "shell", Answers(accept=["lay-up"]))
    built.surveyor.close_finding(finding, reason="Sound")
    (listed,) = built.qa.findings()
    assert (built.blocking(), listed.state, len(listed.steps)) == ({}, "closed", 5)
    for again, words in ((finding, "was closed by event"), ("F3", "no finding"), ("x", "no finding")):
        with pytest.raises(Refusal, match=words):
            built.qa.repair_finding(again, note="Again")


@pytest.mark.parametrize("by_waiving", [True, False])
def test_conceding_a_finding_and_waiving_its_check_go_together(built, by_waiving):
    built.surveyor.survey("H1", "shell", REJECTED)
    finding = built.qa.raise_finding("H1", check="lay-up").event
    if by_waiving:
        built.surveyor.waive("H1", "lay-up", reason="Cosmetic")
    else:
        built.surveyor.concede_finding(finding, reason="Cosmetic")
    assert (built.blocking(), built.qa.findings("H1")[0].state, built.check("lay-up").verdict) == (
        {},
        "conceded",
        "waived",
    )

    built.surveyor.survey("H1", "shell", Answers(reject={"lay-up": "A second, larger patch"}))
    assert built.blocking() == {"shell/lay-up": "fail"}
    built.surveyor.waive("H1", "lay-up", reason="That too")
    assert built.blocking() == {}


def test_a_concession_lapses_if_the_values_get_worse(built):
    built.coupon("130")
    for check in (FLEXURAL, BOTTOM, "bottom-fwd/thickness"):
        built.surveyor.waive("H1", check, reason="Proved by calculation")
    built.coupon("135")
    assert built.qa.status("H1").verdict == "compliant"
    assert built.check(BOTTOM).comparison == "3750 < 3977 g/m²"

    built.qa.log_thickness("H1", member="bottom-fwd", values="8.7")  # less than the 8.75 conceded
    assert built.blocking() == {"bottom-fwd/thickness": "fail"}
    built.coupon("129.9")  # a lower actual value for one check, a higher requirement for the next
    assert built.blocking().keys() == {"hull/flexural-strength", "bottom-fwd/glass-weight", "bottom-fwd/thickness"}
    assert "has lapsed" in built.check(BOTTOM).reason


@pytest.mark.parametrize(
    ("check", "words"),
    [("keel/width", "nothing to waive"), ("prototype", "cannot be waived"), ("final/access", "cannot be waived")],
)
def test_what_cannot_be_waived(team, check, words):
    team.start("H1")
    with pytest.raises(Refusal, match=words):
        team.surveyor.waive("H1", check, reason="r")


def test_a_retest_counts_only_once_a_surveyor_accepts_it(built):
    failed, retest = built.coupon("130", on="2025-04-01"), built.coupon("170", on="2025-04-02")
    assert built.check(FLEXURAL).verdict == "fail"
    accepted = built.surveyor.accept_retest(
        retest, replaces=failed, reason="The first panel was dry", on="2025-04-03"
    ).event
    assert (built.blocking(), built.qa.entry(failed).retest) == ({}, retest)
    assert built.check(BOTTOM).evidence == (built.qa.mouldings("H1")[0].event, retest)
    assert "hull/flexural-strength" in built.blocking(as_of="2025-04-02")
    assert built.qa.rebuild().changed == ()

    built.surveyor.retract(accepted, reason="Second thoughts")
    assert built.check(FLEXURAL).actual == 130
    built.surveyor.accept_retest(retest, replaces=failed, reason="After all")
    built.qa.correct(retest, values="171", reason="slip")
    assert built.check(FLEXURAL).actual == 130  # the surveyor has not seen the corrected retest


def test_only_a_later_test_of_the_same_thing_is_a_retest(built):
    first, second, other = (
        built.coupon("130", on="2025-04-01"),
        built.coupon("170"),
        built.coupon("90", tested="tensile-strength"),
    )
    for retest, replaces, words in (
        (other, first, "not tests of the same thing"),
        (first, second, "not done after"),
        (first, first, "not done after"),
        (second, 2, "no test result"),
    ):
        with pytest.raises(Refusal, match=words):
            built.surveyor.accept_retest(retest, replaces=replaces, reason="r")


@pytest.mark.parametrize(
    "amend",
    [
        lambda qa, event: qa.retract(event, reason="Wrong hull"),
        lambda qa, event: qa.correct(event, values="170", reason="Wrong hull"),
    ],
)
def test_retracting_or_correcting_a_failed_coupon_opens_a_finding(built, amend):
    failed = built.coupon("130")
    recorded = amend(built.qa, failed)
    (finding,) = built.qa.findings()
    assert built.blocking() == {f"{finding.id}/finding": "pending"}
    assert f"Event {failed}, which failed {FLEXURAL}" in finding.text
    assert {built.qa.status("H1", known_at=each).verdict for each in range(failed, recorded.event + 1)} == {
        "non-compliant",
        "incomplete",
    }
    with pytest.raises(Refusal, match="needs the role surveyor"):
        built.qa.close_finding(finding.id, reason="Inconvenient")
    built.surveyor.close_finding(finding.id, reason="The label shows the other hull")
    assert built.blocking() == {}


def test_which_amendments_open_a_finding(built):
    def opens(act):
        before = len(built.qa.findings())
        act()
        return len(built.qa.findings()) > before

    passing, worst, hidden = built.coupon("170"), built.coupon("120"), built.coupon("130")
    assert not opens(lambda: built.qa.retract(passing, reason="r"))
    assert opens(lambda: built.qa.retract(hidden, reason="r"))
    assert not opens(lambda: built.qa.correct(worst, note="Panel 3", reason="r"))

    rich = built.coupon("36", tested="glass-content")
    design = sloop(revision="B")
    design["panels"][0]["plies"] = [mat(450, 20)]
    built.revise(design)
    built.qa.adopt_revision("H1", revision="B")
    assert opens(lambda: built.qa.retract(rich, reason="It failed only under revision A"))


def test_todo_lists_what_waits_for_each_role(built):
    today = datetime.now(UTC).date()
    built.surveyor.retract(5, reason="To be entered again")
    built.surveyor.approve_works(supervisor="a", deputy="b", valid_from="2025-01-01", valid_until="2025-12-31")
    for hull in ("H2", "H3"):
        built.start(hull)
        built.laminate(hull)
    built.surveyor.plan_sampling("Sloop", "panel")
    built.surveyor.pick_hull("H3", plan="panel")
    built.qa.reach_stage("H2", "shell", on="2025-03-01")
    finding = built.surveyor.raise_finding("H3", text="Crack").event

    def todo(yard, **options):
        return [(each.hulls, each.text.partition(":")[0].partition(".")[0]) for each in yard.todo(**options)]

    assert todo(built.qa) == [(("H3",), f"Repair finding F{finding}"), (("H3",), '"panel" calls for a control panel')]
    assert todo(built.surveyor) == [
        (("H2",), "The shell survey is due"),
        (("H1",), "Ready for its certificate"),
        ((), "The works approval ran out on 2025-12-31"),
    ]
    assert built.admin.todo()[0].text.endswith("hullbook works approve --supervisor NAME --deputy NAME")
    assert len(todo(built.qa, everyone=True)) == 6
    for days, warned in ((30, True), (120, False)):
        built.surveyor.approve_works(
            supervisor="a", deputy="b", valid_from=today - timedelta(days=2), valid_until=today + timedelta(days=days)
        )
        assert bool(built.admin.todo()) is warned
