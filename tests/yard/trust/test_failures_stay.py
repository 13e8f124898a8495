"""Each way in which quality staff alone once got a failed hull to a certificate."""

from datetime import datetime, timedelta

import pytest
from welded import TERM, boat, fillet

from hullbook.core.engine import rehearsal
from hullbook.core.log.payloads import EventRetracted
from hullbook.yard import Refusal
from supervised import ALL, Team
from support import FLEXURAL, mat, sloop

SCOPE = {"process": 131, "metal": "aluminium", **TERM}
QUALIFIED = "W/welder-qualification"
RESIN = "R1-250226"


def with_bottom(revision, count):
    design = sloop(revision=revision)
    design["panels"][0]["plies"] = [mat(375, count)]
    return design


def stopped(team, hull="H1"):
    """The open findings, which must be all that keeps the hull from its certificate."""
    ids = [each.id for each in team.reviews(hull)]
    assert set(team.blocking(hull)) == {f"{each}/finding" for each in ids}
    with pytest.raises(Refusal, match="finding"):
        team.surveyor.certify(hull, "certificate.html")
    return ids


def cold_night(yard, room="Shop"):
    return yard.log_climate(room, [(datetime.fromisoformat("2025-02-26T03:30"), 10, 50)]).event


@pytest.fixture
def welders(db, tmp_path):
    with Team(db, tmp_path, boat(rulebooks=["gl-2003"])) as team:
        team.start("H1")
        team.qa.log_welder("welder-1", certificate="Q-17", **SCOPE)
        team.qa.log_weld("H1", "W", welder="welder-1", process=131, on="2025-03-03", **fillet())
        yield team


def reject_and_repair(qa):
    rejection = qa.log_inspection("H1", "W", method="visual", result="rejected", on="2025-03-04").event
    repair = qa.log_repair("H1", "W", welder="welder-1", process=131, reason="Pores", on="2025-03-05").event
    return rejection, repair


@pytest.mark.parametrize("order", [1, -1])
def test_a_rejected_weld_outlives_the_retraction_of_its_rejection_and_repair(welders, order):
    rejection, repair = reject_and_repair(welders.qa)
    retractions = {each: welders.qa.retract(each, reason="Slip").event for each in (rejection, repair)[::order]}
    welders.qa.log_inspection("H1", "W", method="visual", result="accepted", on="2025-03-06")
    (finding,) = (each for each in welders.reviews() if each.id == f"F{retractions[rejection]}")
    assert f"Event {rejection}, which failed" in finding.text
    assert f"{finding.id}/finding" in welders.blocking()


def test_a_repair_in_the_open_needs_no_finding_and_is_listed_for_the_surveyor(welders, cli):
    rejection, repair = reject_and_repair(welders.qa)
    welders.qa.log_inspection("H1", "W", method="visual", result="accepted", on="2025-03-06")
    (cure,) = welders.qa.cures("H1")
    assert (welders.reviews(), cure.by.position) == ([], repair)
    assert all(rejection in each.evidence for each in cure.failed)
    assert [each["by"]["position"] for each in cli("finding list H1 --json").json["cured"]] == [repair]


@pytest.mark.parametrize("order", [1, -1])
def test_a_light_lay_up_outlives_a_lighter_revision_and_both_retractions(team, order):
    team.start("H1")
    team.revise(with_bottom("B", 9))
    day = {"room": "Shop", "start": "2025-02-26T00:00", "end": "2025-02-26T08:00"}
    laid = team.qa.log_lay_up("H1", "shell", **day, material="hull", plies={"bottom-fwd": "9 x mat 375"}).event
    adopted = team.qa.adopt_revision("H1", revision="B", on="2025-02-02").event
    retractions = {each: team.qa.retract(each, reason="Slip").event for each in (laid, adopted)[::order]}
    team.survey("H1")
    with pytest.raises(Refusal, match=f"F{retractions[laid]}/finding"):
        team.surveyor.pass_prototype("H1")


@pytest.mark.parametrize("name", ["Q-17", "q-17", "Q‑17", " Q - 17", "Q-1\u200b7", "Q-18"])
@pytest.mark.parametrize("named", [None, "Q-17"])
def test_no_paper_logged_again_lifts_a_surveyors_withdrawal(welders, name, named):
    welders.surveyor.withdraw_qualification("welder-1", reason="Failed the check test", certificate=named)
    assert welders.blocking()[QUALIFIED] == "fail"
    try:
        welders.qa.log_welder("Welder-1", certificate=name, **SCOPE)
    except Refusal:
        assert name != "Q-18"
    assert QUALIFIED in welders.blocking() or welders.reviews()


def test_only_a_surveyor_takes_back_a_surveyors_withdrawal(welders):
    withdrawal = welders.surveyor.withdraw_qualification("welder-1", reason="Failed the check test").event
    with pytest.raises(Refusal, match="only a surveyor can undo it"):
        welders.qa.retract(withdrawal, reason="Slip")
    assert welders.qa.entry(welders.surveyor.retract(withdrawal, reason="Another welder").event).signed
    assert (QUALIFIED in welders.blocking(), welders.reviews()) == (False, [])


def test_only_a_surveyor_releases_what_a_surveyor_quarantined(built):
    built.surveyor.quarantine_batch(RESIN.lower(), reason="Recalled")
    with pytest.raises(Refusal, match="only a surveyor can undo it"):
        built.qa.release_batch(RESIN, reason="Another lot")
    built.surveyor.release_batch(RESIN, reason="Another lot")
    assert built.blocking() == {}


def test_a_surveyors_name_without_their_key_undoes_nothing(built, cli):
    quarantine = built.surveyor.quarantine_batch(RESIN, reason="Recalled").event
    assert "no key" in cli(f"retract {quarantine} --reason r --by surveyor-1", status=1).err
    assert f"shell/{RESIN}/batch" in built.blocking()


@pytest.mark.parametrize("recall", [False, True])
def test_a_retraction_written_straight_into_the_log_opens_the_same_finding(built, recall):
    failure = built.surveyor.quarantine_batch(RESIN, reason="Recalled").event if recall else built.coupon("120")
    subject = ("yard", "") if recall else ("hull", "H1")
    retraction = built.forge("qa-1", subject, EventRetracted(event=failure, reason="Slip"))
    assert stopped(built) == [f"F{retraction}@H1" if recall else f"F{retraction}"]


@pytest.mark.parametrize("planted", ["before", "after"])
def test_an_empty_hull_bridges_no_interruption(built, planted):
    for hull, on in sorted({"H2": "2025-12-01", "Ghost": "2025-07-01"}.items(), reverse=planted == "after"):
        built.start(hull, on)
    built.survey("H2", "2025-12-20")
    assert built.blocking("H2") == {"series/prototype": "pending"}


@pytest.mark.parametrize("planted", ["before", "after"])
def test_an_empty_hull_takes_no_sisters_turn_to_be_sampled(built, planted):
    built.surveyor.plan_sampling("Sloop", "panel", every=2, on="2025-03-10")
    built.start("H2", "2025-04-01")
    built.survey("H2", "2025-04-20")
    for hull, on in sorted({"H3": "2025-05-01", "Ghost": "2025-04-15"}.items(), reverse=planted == "after"):
        built.start(hull, on)
    built.survey("H3", "2025-05-20")
    assert built.blocking("H3")["series/sampling"] == "pending"


def test_a_revision_adopted_again_with_an_earlier_date_does_not_take_over_old_results(team):
    team.start("H1")
    team.qa.log_thickness("H1", member="bottom-fwd", values="10.5", on="2025-02-10")
    team.revise(with_bottom("B", 11), on="2025-01-20")
    team.qa.adopt_revision("H1", revision="B", on="2025-02-20")
    team.survey("H1")
    assert "bottom-fwd/gauging-belongs" in team.blocking()
    team.qa.adopt_revision("H1", revision="A", on="2025-02-03")
    team.qa.adopt_revision("H1", revision="B", on="2025-02-05")
    assert "bottom-fwd/gauging-belongs" in team.blocking() or team.reviews()


@pytest.mark.parametrize("room", ["shop", "SHOP ", "Sh\u00adop", "Ѕhop", "Sհօp", "Shᴏp", "Ꮪhop", "Shop\ufffc"])
def test_a_cold_night_counts_however_its_room_is_spelt(built, room):
    cold_night(built.qa, room)
    assert built.blocking()["shell/shop-min-temperature"] == "fail"
    assert built.qa.rooms() == ["Shop"]


def test_a_lay_up_retracted_before_its_cold_night_is_known_is_still_held_to_it(built):
    built.forget_lay_up()
    built.laminate("H1", by="2025-02-20")
    assert built.blocking() == {}
    night = cold_night(built.qa)
    findings = stopped(built)
    built.qa.retract(night, reason="Wrong room")
    assert set(stopped(built)) >= set(findings)


def test_a_failure_that_a_worse_one_hides_is_a_finding_too(built):
    poor, worse = built.coupon("140"), built.coupon("120")
    retraction = built.qa.retract(poor, reason="Slip").event
    retest = built.coupon("170")
    built.surveyor.accept_retest(retest, replaces=worse, reason="Cut from the wrong panel")
    assert stopped(built) == [f"F{retraction}"]


def test_a_surveyors_signature_settles_the_finding_and_its_retraction_brings_it_back(built):
    built.qa.retract(built.coupon("120"), reason="Slip")
    (finding,) = stopped(built)
    closed = built.surveyor.close_finding(finding, reason="The sheet is another hull's").event
    assert built.blocking() == {}
    built.surveyor.retract(closed, reason="It is not")
    assert stopped(built) == [finding]


def test_a_hull_with_a_finding_cannot_be_started_afresh(team):
    started = team.start("H1").event
    team.qa.retract(team.coupon("120"), reason="Slip")
    with pytest.raises(Refusal, match="a surveyor must settle first"):
        team.qa.retract(started, reason="Slip")


def test_a_closure_does_not_cover_what_comes_to_light_after_it(team):
    team.start("H1")
    day = {"room": "Shop", "start": "2025-02-26T00:00", "end": "2025-02-26T08:00", "material": "hull"}
    laid = team.qa.log_lay_up("H1", "shell", **day, figures={"gelcoat-mm": 0.2}).event
    team.qa.retract(laid, reason="The gelcoat was 0.5")
    team.review()
    team.laminate("H1", by="2025-02-20")
    team.qa.log_climate("Shop", [("2025-02-26T02:30", 20, 50)])
    assert team.reviews() == []
    cold_night(team.qa)
    (finding,) = team.reviews()
    assert ("shop-min-temperature" in finding.text, f"{finding.id}/finding" in team.blocking()) == (True, True)
    team.review()
    team.qa.log_climate("Shop", [("2025-02-26T04:30", 20, 50)])
    assert (team.reviews(), team.qa.verify_results().ok) == ([], True)


def test_a_repair_that_is_entered_first_hides_no_rejection(welders):
    repair = welders.qa.log_repair("H1", "W", welder="welder-1", process=131, reason="Pores", on="2025-03-05").event
    rejection = welders.qa.log_inspection("H1", "W", method="radiographic", result="rejected", on="2025-03-04").event
    assert [each.by.position for each in welders.qa.cures("H1")] == [repair]
    retraction = welders.qa.retract(rejection, reason="Slip").event
    assert [each.id for each in welders.reviews()] == [f"F{retraction}"]


def test_a_batch_that_was_released_before_its_use_was_entered_is_listed(team):
    team.start("H1")
    team.qa.add_batch(
        RESIN, kind="resin", resin_type="orthophthalic", approval="A-1", expires="2099-01-01", on="2025-02-26"
    )
    team.qa.quarantine_batch(RESIN, reason="Smells", on="2025-02-26")
    release = team.qa.release_batch(RESIN, reason="Good after all", on="2025-06-01").event
    team.laminate("H1")
    assert [each.by.position for each in team.qa.cures("H1")] == [release]


def test_the_yards_own_recall_does_not_take_the_place_of_a_surveyors(welders):
    qa = welders.qa
    qa.add_batch("R9", kind="resin")
    qa.add_heat("A1", metal="aluminium", yield_mpa=130, tensile_mpa=280)
    for recall, name in (("quarantine_batch", "R9"), ("withdraw_heat", "A1"), ("withdraw_qualification", "welder-1")):
        own, surveyors = (getattr(each, recall)(name, reason="r").event for each in (qa, welders.surveyor))
        qa.retract(own, reason="Slip")
        with pytest.raises(Refusal, match="only a surveyor can undo it"):
            qa.retract(surveyors, reason="Slip")


def test_the_names_of_a_retracted_record_stay_taken(team):
    started = team.start("H1").event
    day = {"room": "Shop", "start": "2025-02-26T00:00", "end": "2025-02-26T08:00", "material": "hull"}
    for event in (team.qa.log_lay_up("H1", "shell", **day).event, started):
        team.qa.retract(event, reason="Slip")
    cold_night(team.qa, "shop")
    assert team.start("h\u200b1").hulls[0].hull == "H1"
    assert len(team.reviews()) == 1


def test_a_hull_that_had_only_its_start_can_be_spelt_afresh(team):
    team.qa.retract(team.start("h1").event, reason="Slip")
    assert team.start("H1").hulls[0].hull == "H1"


def test_a_repaired_weld_is_entered_again_at_no_cost_and_its_cure_stays_listed(welders):
    made = welders.qa.info().position
    _, repair = reject_and_repair(welders.qa)
    welders.qa.retract(made, reason="Slip")
    welders.qa.log_weld("H1", "W", welder="welder-1", process=131, on="2025-03-03", **fillet(throat_mm=4))
    assert (welders.reviews(), repair in [each.by.position for each in welders.qa.cures("H1")]) == ([], True)


def test_an_adoption_that_is_moved_by_a_day_before_all_the_work_costs_nothing(team):
    team.start("H1")
    team.revise(with_bottom("B", 11), on="2025-01-20")
    adopted = team.qa.adopt_revision("H1", revision="B", on="2025-02-05").event
    team.qa.log_thickness("H1", member="bottom-fwd", values="11.5", on="2025-02-28")
    team.qa.retract(adopted, reason="Slip")
    team.qa.adopt_revision("H1", revision="B", on="2025-02-06")
    assert team.qa.findings() == []


def test_sisters_entered_out_of_order_cost_nothing_once_each_has_its_sample(built):
    built.surveyor.plan_sampling("Sloop", "panel", every=2, on="2025-03-10")
    for hull, on in (("H3", "2025-05-01"), ("H4", "2025-06-01"), ("H2", "2025-04-01")):
        built.start(hull, on)
    assert len(built.reviews("H4")) == 1
    built.qa.log_control_panel("H4")
    assert built.qa.findings() == []


def test_each_retracted_logger_file_adds_only_one_run_of_each_check_that_reads_it(built, monkeypatch):
    runs = []
    monkeypatch.setattr(rehearsal, "run", lambda *job, run=rehearsal.run: runs.append(1) or run(*job))

    def redo(minute):
        runs.clear()
        built.qa.retract(built.qa.log_climate("Shop", [(f"2025-02-26T03:{minute}", 21, 50)]).event, reason="Slip")
        return len(runs)

    counts = [redo(minute) for minute in range(10, 22)]
    assert counts[-1] - counts[-2] == counts[3] - counts[2] <= counts[0]


def test_a_later_reading_does_not_take_back_the_finding_of_a_retracted_one(built):
    built.forget_lay_up()
    day = {"room": "Shed", "start": "2025-02-26T00:00", "end": "2025-02-26T08:00", "material": "hull"}
    built.qa.log_lay_up("H1", "shell", **day)
    cold = built.qa.log_climate("Shed", [("2025-02-25T23:50", 5, 50)]).event
    retraction = built.qa.retract(cold, reason="Slip").event
    built.qa.log_climate("Shed", [("2025-02-26T00:00", 20, 50)])
    assert [each.id for each in built.reviews()] == [f"F{retraction}@H1"]


def oven(qa):
    return qa.log_cure("H1", "shell", start="2025-02-26T08:00", end="2025-02-27T08:00", temperature_c=20).event


def cold_evening(qa):
    return qa.log_climate("Shop", [("2025-02-26T12:30", 10, 50)]).event


def test_a_record_that_was_planted_and_retracted_excuses_no_later_lift(built):
    built.qa.retract(oven(built.qa), reason="Slip")
    cold_evening(built.qa)
    lift = oven(built.qa)
    assert [each.id for each in built.reviews()] == [f"F{lift}"]


def test_a_record_that_failed_keeps_its_finding_when_it_is_entered_again(built):
    retraction = built.qa.retract(cold_evening(built.qa), reason="Slip").event
    oven(built.qa)
    cold_evening(built.qa)
    assert [each.id for each in built.reviews()] == [f"F{retraction}@H1"]


def test_a_closure_covers_the_same_rule_on_later_work(welders):
    welders.qa.retract(welders.qa.withdraw_qualification("welder-1", reason="r").event, reason="Another welder")
    assert len(welders.reviews()) == 1
    welders.review()
    welders.qa.log_weld("H1", "W2", welder="welder-1", process=131, on="2025-03-04", **fillet())
    assert welders.reviews() == []


def test_a_sound_paper_that_was_entered_again_is_not_blamed_for_a_later_withdrawal(welders):
    welders.qa.retract(welders.qa.info().position - 1, reason="The issuer was left out")
    welders.qa.log_welder("welder-1", certificate="Q-17", issuer="Test house", **SCOPE)
    welders.surveyor.withdraw_qualification("welder-1", reason="Failed the check test")
    assert (welders.blocking()[QUALIFIED], welders.reviews()) == ("fail", [])


def _wrong_value(team):
    team.qa.correct(team.coupon("171"), values="177", reason="Slip")


def _wrong_hull(team):
    team.qa.retract(team.qa.log_thickness("H1", member="deck", values="7").event, reason="Slip")


def _wrong_day(team):
    team.forget_lay_up()
    team.laminate("H1", by="2025-02-27")


def _wrong_room(team):
    start = datetime.fromisoformat("2025-02-26T00:30")
    readings = [(start + timedelta(hours=each), 21, 55) for each in range(9)]
    team.qa.retract(team.qa.log_climate("Shop", readings).event, reason="Slip")


def _wrong_expiry(team):
    team.qa.retract(next(each.position for each in team.qa.history() if each.type == "batch-received"), reason="Slip")
    keys = {"kind": "resin", "approval": "A-1", "resin_type": "orthophthalic", "on": "2025-02-26"}
    team.qa.add_batch(RESIN, expires="2098-01-01", **keys)


@pytest.mark.parametrize("slip", [_wrong_value, _wrong_hull, _wrong_day, _wrong_room, _wrong_expiry])
def test_a_slip_in_a_passing_record_costs_the_surveyor_nothing(built, slip):
    slip(built)
    assert (built.blocking(), built.qa.findings()) == ({}, [])


def test_a_new_note_on_a_failed_result_is_no_finding(built):
    built.qa.correct(built.coupon("120"), note="Dry corner", reason="Left out")
    assert (built.reviews(), built.check(FLEXURAL).verdict) == ([], "fail")


def test_an_unanswered_item_is_not_offered_for_a_concession(team):
    team.start("H1")
    for check in (each for each in team.qa.status("H1").checks if each.blocks and not each.waivable):
        with pytest.raises(Refusal, match="cannot be waived"):
            team.surveyor.waive("H1", check.id, reason="r")
    assert not team.check("shell/extent").waivable
    team.surveyor.survey("H1", "shell", ALL)
    offered = [each.id for each in team.qa.status("H1").checks if each.blocks and each.waivable]
    assert offered
    for check in offered:
        team.surveyor.waive("H1", check, reason="r")
