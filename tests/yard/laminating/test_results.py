"""Where a result came from, and what keeps it from counting."""

import pytest

from hullbook.core.log.trials import TrialRun
from hullbook.yard import Refusal
from supervised import Team
from support import FLEXURAL, check_of, panel, sloop

SOUND = "170 171 172 173 174"
MARCH = {"certificate": "C-1", "valid_from": "2025-03-01", "valid_until": "2025-03-31"}


def verdict(yard):
    return check_of(yard.status("H1"), FLEXURAL).verdict


@pytest.mark.parametrize(
    ("what", "method"), [("instrument", "calibrate_instrument"), ("laboratory", "approve_laboratory")]
)
def test_a_result_counts_only_on_a_day_within_the_period(yard, log, what, method):
    event = log(SOUND, on="2025-03-31T23:30", **{what: "X"}).event
    assert verdict(yard) == "pending"
    period = getattr(yard, method)("X", **MARCH)
    assert (verdict(yard), {each.hull for each in period.changed}) == ("pass", {"H1"})
    for on, expected in (
        ("2025-04-01T00:30", "pending"),
        ("2025-03-01T00:30", "pass"),
        ("2025-02-28T23:30", "pending"),
    ):
        yard.retract(event, reason="Another day")
        event = log(SOUND, on=on, **{what: "X"}).event
        assert verdict(yard) == expected
    assert [(each.kind, each.name) for each in yard.calibrations()] == [(what, "X")]
    assert yard.rebuild().changed == ()


def test_a_doubt_lifts_no_failure_and_holds_a_result_that_does_not_govern(yard, log):
    log(SOUND)
    better = log("190", instrument="X").event
    assert check_of(yard.status("H1"), f"hullbook/hull/{better}/result-stands").verdict == "pending"
    log("120", instrument="X")
    assert verdict(yard) == "fail"


def test_a_gauge_out_of_calibration_leaves_the_thickness_pending(yard):
    recorded = yard.log_thickness("H1", member="bottom-fwd", values="9.5", instrument="UT-1")
    assert ("gl-2003/bottom-fwd/thickness", "pending") in {(each.check, each.after) for each in recorded.changed}


def test_correcting_the_instrument_away_opens_a_finding(yard, log):
    yard.correct(log(SOUND, instrument="X").event, instrument="", reason="None was used")
    assert (verdict(yard), [each.review for each in yard.findings()]) == ("pass", [True])


def test_setting_specimens_aside_may_leave_too_few(yard, log):
    event = log(f"{SOUND} 40", labels=list("ABCDEF"), direction="warp", standard="ISO 14125", report="R-7").event
    assert verdict(yard) == "fail"  # the mean is 150 MPa, and 152 is needed
    event = yard.set_specimen_aside(event, "F", reason="Slipped in the grips").event
    assert (verdict(yard), [each.review for each in yard.findings()]) == ("pass", [True])
    kept = yard.entry(event).payload["payload"]
    assert (kept["labels"], kept["direction"], kept["standard"], kept["report"]) == (
        list("ABCDE"),
        "warp",
        "ISO 14125",
        "R-7",
    )
    with pytest.raises(Refusal, match='no specimen "F"'):
        yard.set_specimen_aside(event, "F", reason="Again")
    yard.set_specimen_aside(event, 1, reason="Chipped")
    assert verdict(yard) == "pending"


@pytest.fixture
def steel(db, tmp_path):
    """H1 has plates of 6 mm, which may lose 0.5 mm in service. Only a hull has that check, never a bare design."""
    plates = [panel(name, name, plies=None, thickness_mm=6) for name in ("bottom", "side")]
    materials = {"hull": {"kind": "steel", "yield_mpa": 235, "tensile_mpa": 400}}
    with Team(db, tmp_path, sloop(materials=materials, panels=plates, stiffeners=[], ballast=None)) as team:
        team.start("H1")
        yield team


def worn(team, part, left):
    return team.qa.log_test("H1", "service-thickness", part=part, values=[left]).event


def test_a_retest_of_a_trial_is_of_the_same_trial_and_part(steel):
    failed = worn(steel, "bottom", 5)
    another_trial = steel.qa.entry(failed).payload | {"trial": "another", "values": (6,), "attachments": ()}
    others = [
        worn(steel, "side", 6),
        steel.qa.log_thickness("H1", member="bottom", values="6").event,
        steel.forge("qa-1", ("hull", "H1"), TrialRun(**another_trial)),
    ]
    for other in others:
        with pytest.raises(Refusal, match="not tests of the same thing"):
            steel.surveyor.accept_retest(other, replaces=failed, reason="Gauged again")
    steel.surveyor.accept_retest(worn(steel, "bottom", 5.8), replaces=failed, reason="Gauged again")
    assert steel.check("bottom/wastage").verdict == "pass"


def test_a_hidden_failure_of_a_rule_for_hulls_only_opens_a_finding(steel):
    sound, hidden, _ = (worn(steel, "bottom", left) for left in (5.9, 5.2, 5))
    steel.qa.retract(sound, reason="Another hull")
    assert steel.qa.findings() == []
    steel.qa.correct(hidden, values="5.9", reason="Misread")
    assert [each.review for each in steel.qa.findings()] == [True]
