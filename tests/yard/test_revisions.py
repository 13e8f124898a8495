import pytest

from hullbook.yard import NeedsConfirmation, Refusal, check_design, diff_designs
from supervised import ALL
from support import mat, sloop, stiffener, write_design


def heavier(revision="B"):
    design = sloop(revision=revision)
    design["panels"][0]["plies"] = [mat(450, 9)]
    return design


def test_a_hull_waits_for_approval_and_earlier_work_is_flagged(team, tmp_path):
    team.qa.submit_design(write_design(tmp_path, heavier()), on="2025-02-01")
    team.start("H1", "2025-02-02T23:30", "B")
    team.start("H2", "2025-02-03", "B")
    assert team.blocking()["design/approval"] == "pending"
    with pytest.raises(Refusal, match="--significant or --minor"):
        team.surveyor.approve_design("Sloop", "B")

    team.surveyor.approve_design("Sloop", "B", answers=ALL, significant=False, on="2025-02-03T14:00")
    assert "design/approval" not in team.blocking()
    flags = [team.check("approved-in-time", hull) for hull in ("H1", "H2")]
    assert [(each.verdict, each.blocks) for each in flags] == [("fail", False), ("pass", False)]
    assert team.blocking(as_of="2025-02-03T13:00")["design/approval"] == "pending"


def test_a_rejected_revision_fails_its_hulls(built):
    changed = built.surveyor.reject_design("Sloop", "A", reason="The keel floors are too few").changed
    assert [(each.hull, each.after) for each in changed] == [("H1", "fail")]
    assert "keel floors" in changed[0].result.reason


def test_approving_a_failing_design_needs_confirming(team, tmp_path):
    design = sloop(revision="B")
    design["panels"][0]["plies"] = [mat(450, 3)]
    team.qa.submit_design(write_design(tmp_path, design))
    with pytest.raises(NeedsConfirmation, match="bottom-fwd/glass-weight"):
        team.surveyor.approve_design("Sloop", "B", significant=False)


def test_an_approved_design_cannot_be_swapped_under_its_name(team):
    with pytest.raises(Refusal, match="Retract these first"):
        team.qa.retract(6, reason="To submit other content as A")


@pytest.mark.parametrize("approved", [True, False])
def test_impact_equals_what_adoption_then_does(built, tmp_path, approved):
    built.start("H2")
    built.coupon("130", on="2025-02-10")
    built.qa.log_thickness("H2", member="bottom-fwd", values="9", on="2025-02-10")
    built.surveyor.waive("H1", "bottom-fwd/thickness", reason="Extra stringer")
    file = write_design(tmp_path, heavier())
    if approved:
        built.revise(heavier())
    position, impact = built.qa.info().position, built.qa.design_impact(file)
    assert built.qa.info().position == position

    if not approved:
        built.qa.submit_design(file)
    adopted = [built.qa.adopt_revision(hull, revision="B") for hull in ("H1", "H2")]
    assert impact.changed == (*adopted[0].changed, *adopted[1].changed)
    assert impact.hulls == (*adopted[0].hulls, *adopted[1].hulls)
    assert {(each.hull, each.check.partition("/")[2], each.after) for each in impact.changed} >= {
        ("H1", "shell/plies-as-drawn", "fail"),
        ("H1", "shell/lay-up", "pending"),
        ("H2", "bottom-fwd/gauging-belongs", "pending"),
    }


def test_the_impact_of_an_edited_file_does_not_borrow_the_old_approval(built, tmp_path):
    changed = built.qa.design_impact(write_design(tmp_path, heavier("A"))).changed
    assert ("hullbook/design/approval", "pending") in {(each.check, each.after) for each in changed}


def test_a_revision_voids_only_what_was_accepted_of_the_parts_it_changes(built):
    built.qa.log_thickness("H1", member="deck", values="6.5", on="2025-02-10")
    old = built.qa.log_thickness("H1", member="bottom-fwd", values="9.5", on="2025-02-10").event
    built.coupon("170", on="2025-02-10")
    built.revise(heavier(), on="2025-04-01")
    built.forget_lay_up()
    built.qa.adopt_revision("H1", revision="B", on="2025-04-02")
    built.review()
    built.laminate("H1")
    reopened = {"shell/lay-up", "shell/extent", "final/outfit", "final/conformity"}
    assert built.blocking() == dict.fromkeys({*reopened, "bottom-fwd/gauging-belongs"}, "pending")

    new = built.qa.log_thickness("H1", member="bottom-fwd", values="9.9", on="2025-04-03").event
    built.surveyor.accept_retest(new, replaces=old, reason="Gauged after the extra ply")
    built.survey("H1", "2025-04-04")
    assert built.blocking() == {}


def test_a_survey_entered_late_is_of_the_revision_of_its_day(team):
    team.start("H1")
    team.revise(heavier(), on="2025-04-01")
    team.qa.adopt_revision("H1", revision="B", on="2025-04-02")
    team.surveyor.survey("H1", "shell", ALL, on="2025-03-01")
    assert "under revision A" in team.check("shell/lay-up").reason


def test_a_revision_takes_effect_from_a_hull_onward(team):
    for number, month in ((1, "02"), (3, "05"), (2, "03")):
        team.start(f"H{number}", f"2025-{month}-01")
    team.revise(heavier())
    with pytest.raises(Refusal, match="Choose one with --revision"):
        team.qa.start_hull("H4", series="Sloop")

    recorded = team.qa.adopt_revision("H2", revision="B", onward=True, on="2025-04-01")
    assert [each.hull for each in recorded.hulls] == ["H2", "H3"]
    team.qa.start_hull("H4", series="Sloop")
    assert [each.revision for each in team.qa.hulls()] == ["A", "B", "B", "B"]
    with pytest.raises(NeedsConfirmation, match="takes effect from hull H2"):
        team.start("H5")


def test_a_diff_goes_member_by_member(team, tmp_path):
    design = heavier()
    design["craft"]["speed_kn"] = 8
    design["stiffeners"][2] = stiffener("girder", "deck-girder")
    team.revise(design)
    diff = team.qa.design_diff("Sloop", "A", "B")
    assert [(each.part, each.change, each.key) for each in diff.differences] == [
        ("[craft]", "changed", "speed_kn"),
        ('panel "bottom-fwd"', "changed", "plies"),
        ('stiffener "beam"', "removed", None),
        ('stiffener "girder"', "added", None),
    ]
    assert (diff.differences[0].before, diff.differences[0].after) == (7, 8)
    assert diff_designs("design-A.toml", "design-B.toml") == diff


def test_a_design_can_be_tried_under_another_book(tmp_path):
    checked = check_design(write_design(tmp_path, sloop()), against=["nbs-1990"])
    assert {each.rulebook for each in checked.checks} == {"nbs-1990"}
    assert checked.explain("craft/scope").check.verdict == "out-of-scope"  # a yacht is no commercial boat
    with pytest.raises(Refusal, match='Did you mean "prs-1996"'):
        check_design("design-A.toml", against=["prs-1969"])
