"""Sequences of ordinary acts that must leave a hull blocked."""

import pytest

from hullbook.yard import Answers, Refusal
from supervised import ALL
from support import FLEXURAL, mat, sloop, write_design

PROTOTYPE = {"series/prototype": "pending"}


def with_bottom(revision, count):
    design = sloop(revision=revision)
    design["panels"][0]["plies"] = [mat(450, count)]
    return design


@pytest.fixture
def sister(built):
    built.start("H2", "2025-06-01")
    built.survey("H2", "2025-06-20")
    assert built.blocking("H2") == {}
    return built


@pytest.mark.parametrize("on", ["2025-03-01", "2025-03-01T00:00", "2025-03-01T18:00"])
def test_a_change_entered_late_counts_against_the_tests_not_the_pass(sister, on):
    sister.qa.change_production("Sloop", reason="New resin", on=on)
    assert sister.blocking("H2") == PROTOTYPE


def test_a_hull_that_failed_its_final_survey_was_not_finished_by_it(built):
    built.start("H2")
    built.survey("H2")
    built.surveyor.survey("H2", "final", Answers(reject={"conformity": "Unfinished"}), on="2025-03-02")
    built.qa.change_production("Sloop", reason="New resin", on="2025-04-01")
    built.surveyor.survey("H2", "final", Answers(accept=["conformity"]), on="2025-06-01")
    assert built.blocking("H2") == PROTOTYPE


def test_a_prototype_falls_with_its_tests(sister):
    rejection = sister.surveyor.survey("H1", "sea-trial", Answers(reject={"trial": "Broached"})).event
    assert sister.blocking("H2") == sister.blocking("H2", known_at=rejection) == PROTOTYPE
    sister.surveyor.retract(rejection, reason="Another boat")
    assert sister.blocking("H2") == {}
    sister.surveyor.retract(sister.check("sea-trial/trial").evidence[0], reason="Never took place")
    assert sister.blocking("H2") == PROTOTYPE


def test_a_basic_prototype_does_not_serve_extended_supervision(sister):
    sister.surveyor.set_supervision("Sloop", scope="extended", interruption_days=180)
    assert sister.blocking("H2").items() >= PROTOTYPE.items()


def test_a_significant_revision_needs_its_own_sea_trial(built):
    built.revise(with_bottom("B", 9), significant=True)
    built.forget_lay_up()
    built.qa.adopt_revision("H1", revision="B")
    built.review()
    built.survey("H1", on=None)
    with pytest.raises(Refusal, match="gl-2003/trial on H1 was tested under revision A"):
        built.surveyor.pass_prototype("H1")
    built.surveyor.survey("H1", "sea-trial", Answers(accept=["trial"]))
    built.surveyor.survey(
        "H1", "final", Answers(accept=[each.item for each in built.surveyor.checklist("H1", "final")])
    )
    assert built.blocking() == PROTOTYPE
    assert built.surveyor.pass_prototype("H1").hulls[0].verdict == "compliant"


def test_retracting_what_lapsed_a_concession_opens_a_finding(built):
    built.revise(with_bottom("B", 7))
    built.forget_lay_up()
    built.qa.adopt_revision("H1", revision="B")
    built.review()
    for check in ("glass-weight", "thickness"):
        built.surveyor.waive("H1", f"bottom-fwd/{check}", reason="Extra stringer")
    retraction = built.qa.retract(built.coupon("0.32", tested="glass-content"), reason="Inconvenient").event
    assert [each.id for each in built.reviews()] == [f"F{retraction}"]


def test_redating_a_result_into_a_new_revision_opens_a_finding(built):
    gauged = built.qa.log_thickness("H1", member="bottom-fwd", values="9.5", on="2025-02-10").event
    built.revise(with_bottom("B", 9))
    built.qa.adopt_revision("H1", revision="B", on="2025-04-01")
    built.qa.correct(gauged, on="2025-04-02", reason="Wrong date")
    assert [each.review for each in built.qa.findings()] == [True]


def test_an_answer_with_a_bare_date_follows_that_days_others(built):
    built.surveyor.survey("H1", "shell", Answers(accept=["extent"]), on="2025-03-05T10:00")
    built.surveyor.survey("H1", "shell", Answers(reject={"extent": "Short"}), on="2025-03-05")
    assert built.blocking() == {"shell/extent": "fail"}


def test_a_hold_point_goes_by_the_answer_that_stood_that_day(team):
    team.start("H1")
    team.surveyor.survey("H1", "shell", ALL, on="2025-02-02")
    team.surveyor.survey("H1", "shell", Answers(reject={"lay-up": "Dry"}), on="2025-02-03")
    team.qa.reach_stage("H1", "framing", on="2025-02-10")
    with pytest.raises(Refusal, match="2025-02-03"):
        team.surveyor.waive("H1", "lay-up", reason="Backdated to before the rejection", on="2025-02-02")
    team.surveyor.survey("H1", "shell", Answers(accept=["lay-up"]), on="2025-03-01")
    assert team.blocking()["shell/hold-point"] == "fail"


def test_a_finding_cannot_be_repaired_before_it_was_raised(built):
    finding = built.qa.raise_finding("H1", text="Crack", on="2025-04-01").event
    with pytest.raises(Refusal, match="2025-04-01"):
        built.qa.repair_finding(finding, note="r", on="2025-03-31")


def test_a_surveyed_revision_cannot_be_swapped_under_its_name(built, tmp_path):
    submitted = built.qa.submit_design(write_design(tmp_path, with_bottom("B", 10))).event
    adopted = built.qa.adopt_revision("H1", revision="B").event
    surveyed = built.surveyor.survey("H1", "shell", ALL).event
    built.qa.retract(adopted, reason="r")
    with pytest.raises(Refusal, match=f"Retract these first: {surveyed}"):
        built.qa.retract(submitted, reason="r")


def test_a_rejection_stays_when_its_item_is_no_longer_asked(built):
    built.surveyor.set_supervision("Sloop", scope="extended", interruption_days=180)
    built.surveyor.survey("H1", "final", Answers(reject={"systems": "Fuel leak"}))
    built.surveyor.set_supervision("Sloop", scope="basic", interruption_days=180)
    assert built.blocking() == {"gl-2003/systems/rejection": "fail"}
    built.surveyor.waive("H1", "rejection", reason="Outside the scope agreed")
    assert built.blocking() == {}


def test_nobody_certifies_their_own_design(built, tmp_path):
    both = built.enrol("both-1", "designer", "surveyor")
    both.submit_design(write_design(tmp_path, sloop(revision="B")))
    built.surveyor.approve_design("Sloop", "B", answers=ALL, significant=False)
    built.qa.adopt_revision("H1", revision="B")
    for act in (lambda: both.certify("H1", "certificate.html"), lambda: both.pass_prototype("H1")):
        with pytest.raises(Refusal, match="nobody approves their own"):
            act()


def test_a_works_approval_must_cover_the_surveys_and_is_not_stretched_by_a_new_supervisor(team):
    team.surveyor.retract(5, reason="To be entered again")
    for first_day in ("2023-03-01", "2023-03-02"):
        team.surveyor.approve_works(supervisor="a", deputy="b", valid_from=first_day)
    assert {str(each.valid_until) for each in team.qa.works_approvals()} == {"2025-02-28"}
    team.start("H1")
    team.qa.reach_stage("H1", "shell", on="2025-02-28")
    team.surveyor.survey("H1", "shell", ALL, on="2025-03-01")
    assert team.blocking()["series/works-approval"] == "fail"


def test_a_concession_on_papers_does_not_cover_a_wider_scope(built):
    built.qa.retract(7, reason="Wrong drawings")
    built.surveyor.waive("H1", "papers", reason="Held on paper")
    built.surveyor.set_supervision("Sloop", scope="extended", interruption_days=180)
    assert built.blocking()["design/papers"] == "pending"


def test_a_concession_after_the_certificate_keeps_it_in_question_until_it_is_issued_again(built):
    built.surveyor.certify("H1", "first.html")
    built.coupon("151")
    built.surveyor.waive("H1", FLEXURAL, reason="Near enough")
    status = built.qa.status("H1")
    assert (status.verdict, status.certificate, built.qa.verify_document("first.html").state) == (
        "compliant",
        "in-question",
        "changed",
    )
    assert built.surveyor.certify("H1", "second.html").hulls[0].certificate == "issued"
