from datetime import date, timedelta

import pytest

from hullbook.yard import Answers, Refusal
from supervised import ALL, Team
from support import mat, sloop

PROTOTYPE = {"series/prototype": "pending"}


def test_series_hulls_are_pending_until_the_prototype_has_passed(team):
    team.start("H1")
    team.start("H2")
    team.survey("H2")
    with pytest.raises(Refusal, match=r"(?s)H1 cannot pass as the prototype.*gl-2003/final/conformity"):
        team.surveyor.pass_prototype("H1")
    team.survey("H1")
    assert team.blocking("H2") == PROTOTYPE
    with pytest.raises(Refusal, match="of 2025-03-01"):
        team.surveyor.pass_prototype("H1", on="2025-02-28")
    recorded = team.surveyor.pass_prototype("H1")
    assert [(each.hull, each.verdict) for each in recorded.hulls] == [("H1", "compliant"), ("H2", "compliant")]
    assert team.qa.effect(recorded.event).changed == recorded.changed


def test_a_significant_revision_needs_a_new_prototype_and_a_minor_one_does_not(built):
    for revision, significant in (("B", False), ("C", True), ("D", False)):
        built.revise(sloop(revision=revision), significant=significant, on="2025-03-05")
        built.start(revision, "2025-04-01", revision)
        built.survey(revision, "2025-05-01")
    assert [built.blocking(hull) for hull in ("H1", "B", "C", "D")] == [{}, {}, PROTOTYPE, PROTOTYPE]
    built.surveyor.pass_prototype("C")
    assert built.blocking("D") == {}


def test_a_production_change_touches_the_hulls_still_in_build(built):
    built.start("H2")
    built.qa.change_production("Sloop", reason="A new resin", on="2025-04-01")
    built.survey("H2", "2025-05-01")
    assert [built.blocking("H1"), built.blocking("H2")] == [{}, PROTOTYPE]
    with pytest.raises(Refusal, match="Production changed on 2025-04-01"):
        built.surveyor.pass_prototype("H1")
    built.surveyor.pass_prototype("H2")
    assert built.blocking("H2") == {}


@pytest.mark.parametrize(("days", "blocking"), [(180, {}), (181, PROTOTYPE)])
def test_a_long_interruption_calls_for_the_tests_again(built, days, blocking):
    built.start("H2", date(2025, 2, 1) + timedelta(days=days))
    built.survey("H2", "2025-09-01")
    assert [built.blocking("H1"), built.blocking("H2"), built.blocking("H2", as_of="2025-12-01")] == [
        {},
        blocking,
        blocking,
    ]
    built.start("H3", "2025-05-01")  # entered late, it closes the gap once a surveyor has seen that it is there
    assert built.blocking("H2") == blocking
    built.surveyor.survey("H3", "shell", ALL, on="2025-05-20")
    assert built.blocking("H2") == {}


def test_a_works_approval_runs_two_years_then_four(team):
    def approve(**term):
        team.surveyor.approve_works(supervisor="a", deputy="b", **term)
        return str(max(team.qa.works_approvals(), key=lambda each: each.event).valid_until)

    assert str(team.qa.works_approvals()[0].valid_until) == "2026-12-31"
    assert approve(valid_from="2027-01-01") == "2030-12-31"
    assert approve(valid_from="2031-01-02") == "2033-01-01"  # after a gap of one day
    assert approve(valid_from="2020-02-29") == "2022-02-28"
    with pytest.raises(Refusal, match="from 2010-01-01 to 2011-12-31"):
        approve(valid_from="2010-01-01", valid_until="2012-01-01")


@pytest.mark.parametrize(("start", "verdict"), [("2024-12-31T22:59Z", "fail"), ("2024-12-31T23:00Z", "pass")])
def test_a_works_approval_counts_on_the_yards_local_day(team, start, verdict):
    team.start("H1", start)
    assert team.check("works-approval").verdict == verdict
    team.surveyor.approve_works(supervisor="a", deputy="b", valid_from="2023-01-01")  # entered late
    assert team.check("works-approval").verdict == "pass"


def test_sampling_plans_show_which_hull_is_due(built):
    for number in (2, 3, 4):
        built.start(f"H{number}", f"2025-04-0{number}")
    built.surveyor.plan_sampling("Sloop", "panel", every=1)
    built.surveyor.plan_sampling("Sloop", "bend", property="flexural-strength", every=2)
    built.surveyor.pick_hull("H4", plan="bend")

    def due():
        return {each.plan: each.due for each in built.qa.series_status("Sloop").sampling}

    assert due() == {"panel": ("H2", "H3", "H4"), "bend": ("H3", "H4")}  # H1 was finished before the plans
    built.qa.log_control_panel("H3")
    assert built.blocking("H3")["series/sampling"] == "pending"
    built.coupon("170", "H3")
    assert due() == {"panel": ("H2", "H4"), "bend": ("H4",)}
    assert "series/sampling" not in built.blocking("H3")
    with pytest.raises(Refusal, match='Did you mean "bend"'):
        built.surveyor.pick_hull("H2", plan="bent")


def test_extended_supervision_asks_for_more(built):
    built.surveyor.set_supervision("Sloop", scope="extended", interruption_days=180)
    blocking = built.blocking()
    assert {"design/papers", "final/systems", *PROTOTYPE} <= blocking.keys()
    assert blocking.pop("rig/scope") == "out-of-scope"  # the sloop's mast is unstayed
    assert set(blocking.values()) == {"pending"}
    assert "gl-2003/stability" in [each.paper for each in built.qa.papers(hull="H1") if each.event is None]


def test_a_revision_needs_new_papers_only_for_what_it_changes(built, tmp_path):
    design = sloop(revision="B")
    design["panels"][0]["plies"] = [mat(450, 9)]
    built.revise(design)
    first, second = (built.qa.papers(series="Sloop", revision=each) for each in "AB")
    refiled = [new.paper for old, new in zip(first, second, strict=True) if old.event != new.event]
    assert refiled == ["gl-2003/sections", "gl-2003/shell", "gl-2003/deck", "gl-2003/laminate"]
    assert first[0].files == ("drawings.pdf",)


@pytest.fixture
def nordic(db, tmp_path):
    data = {
        "approved_as": "Open work boat",
        "total_load_kg": 1500,
        "deck_load_kg": 600,
        "passengers": 0,
        "freeboard_mm": 520,
    }
    design = sloop(rulebooks=["nbs-1990"], rules={"nbs-1990": {"method": "simplified", **data}})
    design["craft"] |= {"type": "workboat", "beam_m": 3.4, "depth_m": 1.6}
    with Team(db, tmp_path, design) as team:
        yield team


def test_later_nordic_boats_inherit_b_to_f(nordic):
    nordic.qa.retract(7, reason="Filed for the first boat instead")
    for hull in ("H1", "H2"):
        nordic.start(hull)
    nordic.qa.file_papers(["drawings.pdf"], covers=["all"], hull="H1")
    assert "design/papers" not in nordic.blocking("H1")
    assert {each.title[:3]: each.source for each in nordic.qa.papers(hull="H2")} == {
        f"({letter})": "H1" if letter in "bcdef" else "" for letter in "abcdefghi"
    }
    assert nordic.qa.status("H2").checks == nordic.qa.status("H2", known_at=nordic.qa.info().position).checks


def test_the_nordic_document_carries_the_data_of_c1_6_3(nordic):
    nordic.start("H1")
    nordic.qa.file_papers(["drawings.pdf"], covers=["all"], hull="H1")
    assert nordic.surveyor.checklist("H1", "framing") == []  # the simplified method needs only the final survey
    nordic.survey("H1")
    assert nordic.blocking()["deck/thickness"] == "fail"  # the sloop was drawn for another book
    for check in nordic.blocking():
        nordic.surveyor.waive("H1", f"nbs-1990/{check}", reason="Checked by direct calculation, on paper")
    nordic.surveyor.certify("H1", "approval.html")
    text = (nordic.folder / "approval.html").read_text(encoding="utf-8")
    for expected in (
        "Nordic approval document",
        "Open work boat",
        "GRP",
        "C18",
        "10.4 m",
        "3.4 m",
        "1.6 m",
        "1500 kg",
        "600 kg",
        "520 mm",
        "on paper",
    ):
        assert expected in text


def test_prs_wants_a_panel_from_every_hull_and_tests_from_the_first_and_those_picked(db, tmp_path):
    with Team(db, tmp_path, sloop(rulebooks=["prs-1996"], rules={})) as team:
        for number in (1, 2, 3):
            team.start(f"H{number}", f"2025-02-0{number}")
        team.surveyor.plan_sampling("Sloop", "tests")
        team.surveyor.pick_hull("H3", plan="tests")
        assert [
            [each in team.blocking(f"H{n}") for n in (1, 2, 3)] for each in ("shell/control-panel", "shell/panel-tests")
        ] == [[True] * 3, [True, False, True]]

        team.qa.log_control_panel("H1", on="2025-02-02")
        results = {
            "glass-content": 30,
            "barcol": 40,
            "tensile-strength": 90,
            "flexural-strength": 160,
            "tensile-modulus": 7000,
            "flexural-modulus": 6000,
        }
        for tested, value in results.items():
            assert "shell/panel-tests" in team.blocking()
            team.coupon([value], tested=tested)
        team.surveyor.survey("H1", "shell", ALL)
        team.surveyor.survey("H1", "final", Answers(not_applicable={"repairs": "None were made"}, accept_rest=True))
        assert [each for each in team.blocking() if each.startswith("shell/")] == ["shell/lay-up-records"]
        team.qa.reach_stage("H2", "framing", on="2025-03-01")
        team.qa.log_control_panel("H2", on="2025-03-02")
        assert team.blocking("H2")["shell/control-panel"] == "fail"
        with pytest.raises(Refusal, match="Only gl-2003 and nbs-1990 have one"):
            team.surveyor.draft_certificate("H1", "certificate.html")
