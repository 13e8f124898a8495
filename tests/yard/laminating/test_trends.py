"""Control charts. Expected values are worked by hand: σ is the mean moving range over 1.128."""

import pytest

from hullbook.core.laminating.control import control_of
from hullbook.yard import Refusal
from support import sloop, write_design

STEADY = [10, 12] * 10  # by itself: mean 11, σ 1.77
DRIFT = [176, 174, 177, 175, 173, 172, 170, 169]


@pytest.mark.parametrize(
    ("tail", "signal"),
    [
        ([20], "1 point beyond the control limits"),
        ([16, 11, 16], "2 of 3 points beyond 2σ on one side"),
        ([8, 8, 11, 8, 8], "4 of 5 points beyond 1σ on one side"),
        ([10.5] * 8, "8 points in a row on one side"),
        ([10, 10.4, 10.8, 11.2, 11.6, 12], "6 points in a row rising"),
        ([11.6, 11.2, 10.8, 10.4, 10], "6 points in a row falling"),
    ],
)
def test_each_run_rule_signals_at_its_last_point_and_not_before(tail, signal):
    *earlier, last = control_of(STEADY + tail).signals
    assert (last, any(earlier)) == ((signal,), False)


def test_points_that_do_not_vary_have_no_signal_and_no_capability():
    control = control_of([0.1 + 0.2, 0.3] * 4)
    assert (any(control.signals), control.capability(0.2, None)) == (False, None)


def test_a_drift_shows_as_advice_before_a_hull_fails(yard, log):
    def trend(**options):
        return yard.trend("Sloop", material="hull", property="flexural-strength", **options)

    for index, mean in enumerate(DRIFT):
        if index == 7:
            assert (trend().too_few, trend().centre, trend().advice) == (True, None, ())
            assert "7 points, and 8 are needed" in trend().remark
        last = log([mean - 1, mean + 1], hull=("H1", "H2")[index // 4], on=f"2025-03-0{index + 1}").event
    found, sigma = trend(), 13 / 7 / 1.128
    assert [each.value for each in found.points] == DRIFT
    assert (found.centre, found.lower_control, found.lower_limit, found.upper_limit, found.capability) == pytest.approx(
        (173.25, 173.25 - 3 * sigma, 152, None, (173.25 - 152) / (3 * sigma))
    )
    assert found.advice == ("6 points in a row falling, up to H2.",)
    assert (yard.trend_advice(last), yard.trend_advice(last - 1)) == (found, None)
    assert any(each.text.endswith(found.command) for each in yard.todo())
    assert [each for each in yard.status("H2").checks if each.verdict == "fail"] == []
    assert len(trend(hulls=1).points) == 4

    yard.retract(yard.correct(last, values="171", reason="Misread").event - 2, reason="Another boat")
    assert [each.value for each in trend().points] == [*DRIFT[:6], 171]


def test_directions_are_charted_apart(yard, log):
    for direction in ("warp", "weft"):
        log("170", direction=direction)
    assert [each.direction for each in yard.trends()] == ["warp", "weft"]
    with pytest.raises(Refusal, match="Say which --direction"):
        yard.trend("Sloop", material="hull", property="flexural-strength")


def test_the_limit_of_a_thickness_is_the_requirement(yard):
    yard.log_thickness("H1", member="bottom-fwd", values="9.5 9.1")
    found, check = yard.trend("Sloop", member="bottom-fwd"), yard.explain("H2", "bottom-fwd/thickness").working.check
    assert ([each.value for each in found.points], found.lower_limit) == ([9.1], check.required)


def test_glass_content_is_limited_where_the_first_requirement_gives_out(yard, log):
    log("30", tested="glass-content")
    limit = yard.trend("Sloop", material="hull", property="glass-content").upper_limit
    for step, expected in ((-0.001, "incomplete"), (0.001, "non-compliant")):
        assert log([limit + step], tested="glass-content").hulls[0].verdict == expected


def test_the_strictest_book_sets_the_limit(yard, tmp_path):
    """At 30 % glass, GL asks 152 MPa in bending and NBS 130."""
    for series, books, limit in (("One", ["nbs-1990"], 130), ("Two", ["nbs-1990", "gl-2003"], 152)):
        rules = {"nbs-1990": {"method": "calculated"}}
        yard.submit_design(write_design(tmp_path, sloop(series=series, rulebooks=books, rules=rules)))
        yard.start_hull(series, series=series)
        yard.log_coupon(series, material="hull", property="flexural-strength", values="170")
        assert yard.trends(series)[0].lower_limit == limit


def test_a_chart_keeps_its_latest_points_and_the_advice_is_of_that_chart(yard, log):
    means = [170 + index % 2 for index in range(205)] + [190]
    log([100], hull="H1")
    last = yard.batch(lambda: [log([mean], hull="H2") for mean in means]).event
    found = yard.trend("Sloop", material="hull", property="flexural-strength")
    assert [each.value for each in found.points] == means[-200:]
    assert yard.trend_advice(last) == found
