"""1.B.7.1.9 to 1.B.7.3, Tables 1.11 to 1.13."""

from math import sqrt

import pytest

from support import coupons, panel, stiffener

F_VF, F_VL, F_VSF = (0.78 * sqrt(20 / 3) - 0.48) * 1.235, 1.23, (2 / 3 + 0.52) * 1.09
AFT, SHORT, TINY = {"position_m": 2}, {"span_m": 0.3}, {"span_m": 0.3, "spacing_mm": 100}
FLOOR = 2.72 * 0.4 * 1.2**2 * 31.49


@pytest.mark.parametrize(
    ("kind", "spacing", "motor", "sail"),
    [
        ("floor", 400, 73.7, 34.3),
        ("frame", 400, 23.2, 16.0),
        ("bottom-longitudinal", 400, 31.9, 22.9),
        ("side-longitudinal", 400, 23.7, 15.3),
        ("bottom-web", 1000, 119.6, 85.7),
        ("side-web", 1000, 58.0, 39.9),
    ],
)
def test_model_computed_check_values(boat, kind, spacing, motor, sail):
    member = stiffener("s", kind, spacing_mm=spacing, span_m=1.0)
    required = [boat(member, craft=craft)["s/section-modulus"].required for craft in ("motor", "sail")]
    assert required == pytest.approx([motor, sail], abs=0.05)


# What governs: craft, kind, the stiffener's keys, the modulus.
CASES = {
    "floor aft": ("sail", "floor", AFT, 2.72 * 0.4 * 1.2**2 * 25.17),
    "frame aft": ("motor", "frame", AFT, 2.18 * 0.4 * 1.2**2 * F_VSF * 16.41),
    "sail floor at k4": ("sail", "floor", SHORT, 2.72 * 0.4 * 0.95**2 * 31.49),
    "sail frame at k4": ("sail", "frame", SHORT, 2.26 * 0.4 * 0.95**2 * 17.66),
    "motor floor at the least k4": ("motor", "floor", SHORT, 3.21 * 0.4 * 0.6**2 * F_VF * 30.29),
    "motor bottom longitudinal at k5": ("motor", "bottom-longitudinal", SHORT, 2.14 * 0.4 * 0.8**2 * F_VL * 30.29),
    "sail bottom longitudinal at k5": ("sail", "bottom-longitudinal", SHORT, 1.82 * 0.4 * 0.8**2 * 31.49),
    "side longitudinal at k5": ("sail", "side-longitudinal", SHORT | {"spacing_mm": 500}, 2.16 * 0.5 * 0.8**2 * 17.66),
    "bottom web at k6": ("sail", "bottom-web", SHORT, 2.72 * 0.4 * 0.95**2 * 31.49),
    "side web at k6": ("sail", "side-web", SHORT, 2.26 * 0.4 * 0.95**2 * 17.66),
    "frame at L": ("motor", "frame", TINY, 10),
    "floor at L, through a frame": ("sail", "floor", TINY, 10),
    "bottom longitudinal at L": ("sail", "bottom-longitudinal", TINY, 10),
    "side longitudinal at L": ("motor", "side-longitudinal", TINY, 10),
    "sail side web at L": ("sail", "side-web", TINY, 10),
    "motor side web has no floor at L": ("motor", "side-web", TINY, 2.18 * 0.1 * 0.6**2 * F_VSF * 20.56),
    "curved frame at its minimum": ("sail", "frame", {"span_m": 1.0, "camber_mm": 100}, 2.26 * 0.4 * 0.95**2 * 17.66),
    "workboat floor": ("work", "floor", {}, 1.44 * 3.21 * 0.4 * 1.2**2 * F_VF * 30.29),
}


@pytest.mark.parametrize(("craft", "kind", "keys", "modulus"), CASES.values(), ids=CASES)
def test_modulus_at_under_and_over_the_limit(boat, craft, kind, keys, modulus):
    for extra, verdict in ((-0.01, "fail"), (0, "pass"), (0.01, "pass")):
        member = stiffener("s", kind, section_modulus_cm3=modulus + extra, **keys)
        check = boat(member, craft=craft)["s/section-modulus"]
        assert (check.required, check.verdict) == (pytest.approx(modulus), verdict)


def test_the_least_span_of_a_motor_craft_grows_with_its_length(boat):
    """k4 = 1.0 m at 20 m; too slow for a speed factor."""
    check = boat(stiffener("s", "floor", position_m=12, **SHORT), craft="motor", L=20, speed_kn=4)["s/section-modulus"]
    assert check.required == pytest.approx(3.21 * 0.4 * 57.29)


@pytest.mark.parametrize(("kind", "side"), [("floor", "frame"), ("bottom-web", "side-web")])
@pytest.mark.parametrize(("position", "modulus"), [(6.5, 2.26 * 0.4 * 3**2 * 17.66), (2, FLOOR)])
def test_a_bottom_member_matches_the_side_member_of_its_region(boat, kind, side, position, modulus):
    found = boat(stiffener("s", kind), stiffener("side", side, span_m=3, position_m=position))
    assert found["s/section-modulus"].required == pytest.approx(modulus)


@pytest.mark.parametrize(
    ("kind", "camber", "f_kw"),
    [
        ("frame", 40, 1),
        ("frame", 60, 1),
        ("frame", 62, 0.995),
        ("frame", 198, 0.655),
        ("frame", 200, 0.65),
        ("frame", 400, 0.65),
        ("bottom-web", 100, 0.9),
        ("side-web", 100, 0.9),
        ("floor", 200, 1),
        ("bottom-longitudinal", 200, 1),
        ("side-longitudinal", 200, 1),
    ],
)
def test_curvature_over_a_span_of_two_metres(boat, kind, camber, f_kw):
    found = boat(stiffener("straight", kind, span_m=2), stiffener("curved", kind, span_m=2, camber_mm=camber))
    assert found["curved/section-modulus"].required == pytest.approx(f_kw * found["straight/section-modulus"].required)


# The keel puts 2000 · 9.81 · 0.8 / 5 = 3139.2 N·m on each floor, which may take a quarter of its flexural strength.
BALLAST_CASES = {
    "as designed": ({}, FLOOR, 151.98),
    "the category leaves the keel's share": ({"category": "V"}, 0.85 * FLOOR, 151.98),
    "K_Z leaves the keel's share": ({"evidence": [coupons("tensile-strength", 80)]}, FLOOR * 85 / 72, 151.98),
    "weak coupons": ({"evidence": [coupons("flexural-strength", 130)]}, FLOOR, 117),
    "less glass": ({"evidence": [coupons("glass-content", 0.25)]}, FLOOR / 0.8875, 138.175),
    "more glass earns nothing": ({"evidence": [coupons("glass-content", 0.40)]}, FLOOR, 151.98),
    "a high claim earns nothing": ({"hull": {"flexural_mpa": 250}}, FLOOR, 151.98),
    "a low claim counts": ({"hull": {"flexural_mpa": 120}}, FLOOR, 120),
}


@pytest.mark.parametrize(("changes", "W_B", "strength"), BALLAST_CASES.values(), ids=BALLAST_CASES)
def test_ballast_floor(boat, changes, W_B, strength):
    modulus = W_B + 3139.2 / (strength / 4)
    for extra, verdict in ((-0.01, "fail"), (0, "pass"), (0.01, "pass")):
        floor = stiffener("s", "floor", carries_ballast=True, section_modulus_cm3=modulus + extra)
        check = boat(floor, **changes)["s/section-modulus"]
        assert (check.clause, check.required, check.verdict) == ("1.B.7.1.9", pytest.approx(modulus), verdict)


def test_a_ballast_floor_is_no_stronger_than_the_hull_under_it(boat):
    found = boat(panel("p", "bottom"), stiffener("s", "floor", material="rich", carries_ballast=True))
    assert found["s/section-modulus"].required == pytest.approx(FLOOR + 3139.2 / (151.98 / 4))


@pytest.mark.parametrize(("modulus", "verdict"), [(197.9, "fail"), (198, "pass")])
def test_half_as_much_again_is_advised_at_the_end_of_the_keel(boat, modulus, verdict):
    """1.5 · (49.34 + 82.62) = 197.94 cm³."""
    floor = stiffener("s", "floor", carries_ballast=True, at_keel_end=True, section_modulus_cm3=modulus)
    check = boat(floor)["s/keel-end"]
    assert (check.verdict, check.level) == (verdict, "advice")
