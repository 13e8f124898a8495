"""A panel's thickness, as designed and as gauged. The deck needs 1.57 · 400 · √10.84 · 0.70 / 300 = 4.8245 mm."""

import pytest

from support import coupons, gauged, mat, panel

# 1.B.3.3 at 36 % glass, in mm for each g/m²
RICH = 0.001 * (1 / 2.6 + 0.64 / 0.36 / 1.2)


@pytest.mark.parametrize(
    ("designed", "measured", "stated", "thickness"),
    [
        (0.30, None, None, 6.3),
        (0.36, None, None, 2700 * RICH),
        (0.30, 0.36, None, 2700 * RICH),
        (0.30, 0.25, None, 6.3),
        (0.30, None, 7, 7),
        (0.30, 0.36, 7, 7 * 2700 * RICH / 6.3),
        (0.30, 0.25, 7, 7),
    ],
)
def test_thickness_of_2700_grams_of_glass(boat, designed, measured, stated, thickness):
    evidence = [coupons("glass-content", measured)] if measured else []
    found = boat(panel("p", "deck", thickness_mm=stated), hull={"glass_content": designed}, evidence=evidence)
    assert found["p/thickness"].actual == pytest.approx(thickness)


def test_glass_weight_adds_up_the_plies(boat):
    plies = [mat(300), mat(450, 2), {"fabric": "woven-roving", "g_m2": 580, "count": 3}]
    assert boat(panel("p", "deck", plies=plies))["p/glass-weight"].actual == 2940


@pytest.mark.parametrize(
    ("sets", "actual", "verdict"),
    [([(4.83, 9)], 4.83, "pass"), ([(9, 4.82, 9)], 4.82, "fail"), ([(4.82,), (7,)], 4.82, "fail"), ([(8,)], 8, "pass")],
)
def test_the_lowest_gauged_reading_replaces_the_nominal_thickness(boat, sets, actual, verdict):
    check = boat(panel("p", "deck"), evidence=[gauged("p", *readings) for readings in sets])["p/thickness"]
    assert (check.actual, check.verdict, check.evidence) == (actual, verdict, (1,))


def test_gauging_does_not_make_up_for_missing_glass(boat):
    found = boat(panel("p", "deck", plies=[mat(450, 4)]), evidence=[gauged("p", 9)])
    assert (found["p/thickness"].verdict, found["p/glass-weight"].verdict) == ("pass", "fail")


def test_glass_content_reaches_the_needed_strength_and_through_it_the_thickness(boat):
    """160 MPa is short of the 171.9 needed at 36 %, so K_t = √(152 / 144) and the deck needs 4.957 mm."""
    evidence = [gauged("p", 4.9), coupons("flexural-strength", 160), coupons("glass-content", 0.36)]
    before, after = (boat(panel("p", "deck"), evidence=evidence[:count])["p/thickness"] for count in (2, 3))
    assert (before.required, before.verdict) == (pytest.approx(4.8245, abs=1e-4), "pass")
    assert (after.required, after.verdict, after.evidence) == (pytest.approx(4.9567, abs=1e-4), "fail", (1, 2, 3))


@pytest.mark.parametrize(
    ("zone", "check", "thinnest"), [("bulkhead", "thickness", 2.5), ("tank", "tank-thickness", 5.0)]
)
def test_a_strong_laminate_still_has_a_least_thickness(boat, zone, check, thinnest):
    """K_t = 0.5 would give 1.4 and 3.15 mm."""
    member = panel("p", zone, short_side_mm=200, below_deck_m=0.3, tank_head_m=1)
    assert boat(member, hull={"flexural_mpa": 608})[f"p/{check}"].required == thinnest
