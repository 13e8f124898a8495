"""C22 2 and C26 12: coupons and gauging. The tabled bottom must be 6 + 0.7 · 10 = 13 mm thick."""

from math import sqrt

import pytest
from nordic import BOTTOM, GRP, PER_GLASS, assert_limit, bar, boat, design, plate

from support import checks, coupons, gauged, mat, workings

MINIMA = {"tensile-strength": 80, "flexural-strength": 130, "tensile-modulus": 7000, "flexural-modulus": 6000}


def with_coupons(*evidence, **hull):
    return boat(
        plate("bottom", short_side_mm=800, long_side_mm=1600), bar("floor", "floor"), hull=GRP | hull, evidence=evidence
    )


def with_readings(*sets, hull=GRP, book=(), method="simplified", **keys):
    evidence = [gauged("it", *each) for each in sets]
    return boat(plate("bottom", **{"thickness_mm": 14} | keys), method=method, hull=hull, book=book, evidence=evidence)


@pytest.mark.parametrize(("name", "least"), MINIMA.items())
@pytest.mark.parametrize(
    ("shares", "mean", "single"),
    [((0.8, 1.2), "pass", "pass"), ((0.799, 1.3), "pass", "fail"), ((0.9, 1.09), "fail", "pass")],
)
def test_the_mean_and_every_value_count(name, least, shares, mean, single):
    found = with_coupons(coupons(name, *(least * each for each in shares)))
    assert (found[f"hull/{name}"].verdict, found[f"hull/lowest-{name}"].verdict) == (mean, single)


def test_a_low_value_cannot_hide_in_a_set_with_a_better_mean():
    found = with_coupons(coupons("flexural-strength", 131, 132), coupons("flexural-strength", 100, 200))
    assert (found["hull/lowest-flexural-strength"].actual, found["hull/lowest-flexural-strength"].evidence) == (
        100,
        (2,),
    )


@pytest.mark.parametrize(
    ("values", "gl", "nbs"), [((138, 140, 142, 139, 141), "fail", "pass"), ((100, 170, 172, 168, 175), "pass", "fail")]
)
def test_one_set_passes_one_book_and_fails_another(values, gl, nbs):
    """GL wants a mean of 152 MPa. This book wants 130, and no value under 104."""
    both = design(plate("bottom"), waterline_length_m=9) | {"rulebooks": ["gl-2003", "nbs-1990"]}
    found = {key: each.check.verdict for key, each in workings(both, coupons("flexural-strength", *values)).items()}
    nordic = {found[f"nbs-1990/hull/{slug}flexural-strength"] for slug in ("", "lowest-")}
    assert (found["gl-2003/hull/flexural-strength"], "fail" if "fail" in nordic else "pass") == (gl, nbs)


@pytest.mark.parametrize(
    ("claim", "mean", "used", "verdict"),
    [
        (None, 200, 130, "pass"),
        (None, 110, 110, "fail"),
        (180, 200, 180, "pass"),
        (180, 150, 150, "fail"),
        (120, 200, 120, "fail"),
    ],
)
def test_a_shortfall_raises_the_thickness(claim, mean, used, verdict):
    found = with_coupons(coupons("flexural-strength", mean), flexural_mpa=claim)
    assert found["it/thickness"].required == pytest.approx(0.081 * sqrt(130 / used) * 800 * sqrt(BOTTOM))
    assert found["hull/flexural-strength"].verdict == verdict


def test_a_claim_waits_for_tests_and_sets_the_floor():
    assert with_coupons(tensile_mpa=120)["hull/tensile-strength"].verdict == "pending"
    assert "hull/tensile-strength" not in with_coupons()
    found = with_coupons(coupons("tensile-strength", 100), tensile_mpa=120)
    assert found["hull/lowest-tensile-strength"].required == 96
    assert found["floor/section-modulus"].required == pytest.approx(0.69 * 0.8 * 400 * BOTTOM)


@pytest.mark.parametrize(
    ("sets", "limits", "spread"),
    [
        ([(0.27, 0.35)], "pass", "pass"),
        ([(0.269, 0.33)], "fail", "pass"),
        ([(0.42, 0.45)], "pass", "pass"),
        ([(0.42, 0.451)], "fail", "pass"),
        ([(0.30, 0.30, 0.30, 0.36)], "pass", "fail"),
        ([(0.30, 0.31), (0.38, 0.39)], "pass", "fail"),
        # The culprit is in neither the richest, the leanest, the widest nor the largest set.
        ([(0.43, 0.43, 0.43), (0.39, 0.455), (0.376, 0.445)], "fail", "pass"),
        ([(0.35,) * 6, (0.33, 0.33, 0.33, 0.33, 0.385), (0.31, 0.37)], "pass", "fail"),
    ],
)
def test_glass_content(sets, limits, spread):
    found = with_coupons(*(coupons("glass-content", *each) for each in sets))
    assert (found["hull/glass-content"].verdict, found["hull/glass-content-spread"].verdict) == (limits, spread)


def test_a_design_outside_the_glass_limits_fails_untested():
    assert with_coupons(glass_content=0.5)["hull/glass-content"].verdict == "fail"


@pytest.mark.parametrize("stated", [None, 6000 * PER_GLASS])
def test_more_glass_makes_a_thinner_laminate(stated):
    bottom = plate("bottom", thickness_mm=stated, plies=[mat(600, 10)])
    assert boat(bottom)["it/thickness"].actual == pytest.approx(6000 * PER_GLASS)
    found = boat(bottom, evidence=[coupons("glass-content", 0.4)])
    assert found["it/thickness"].actual == pytest.approx(6 * (1 / 2.6 + 1.5 / 1.2))


@pytest.mark.parametrize(
    ("sets", "keys", "verdict"),
    [
        ([[14] * 19], {}, "pending"),
        ([[14] * 19], {"thickness_mm": 12}, "fail"),
        ([[14] * 10, [14] * 10], {}, "pending"),
        ([[12, 14] * 10], {}, "pass"),
        ([[12, 13.99] * 10], {}, "fail"),
        ([[14] * 21, [12.9] * 20], {}, "fail"),
        ([[14] * 20, [13.5]], {}, "pass"),
        ([[14] * 20, [12.5]], {}, "pending"),
        ([[12.9] * 20, [12.5]], {}, "fail"),
    ],
)
def test_thickness_is_the_mean_of_twenty_points(sets, keys, verdict):
    assert with_readings(*sets, **keys)["it/thickness"].verdict == verdict


@pytest.mark.parametrize(("method", "t"), [("simplified", 13), ("calculated", 0.081 * 400 * sqrt(BOTTOM))])
def test_the_floor_and_the_variation_go_by_the_required_thickness(method, t):
    """Twenty points, half of them x above the mean and half x below, have S = x · √(20/19)."""
    assert_limit("lowest-thickness", 0.85 * t, lambda low: with_readings([low, 20], method=method))

    def scattered(V_L):
        stray = V_L * t / sqrt(20 / 19)
        return with_readings([18 - stray, 18 + stray] * 10, method=method)

    assert_limit("thickness-variation", 0.14, scattered, upper=True)
    assert with_readings([14] * 19, method=method)["it/thickness-variation"].verdict == "pending"


@pytest.mark.parametrize(
    ("coats", "over", "deducted"),
    [
        ({}, None, 0),
        ({"gelcoat_mm": 0.5}, None, 0.6),
        ({"gelcoat_mm": 0.8}, None, 0.8),
        ({"gelcoat_mm": 0.5, "topcoat": True}, None, 1),
        ({"gelcoat_mm": 0.5, "topcoat": True}, "laminate", 0),
        ({"topcoat": True}, "gelcoat", 0.6),
        ({}, "gelcoat-and-topcoat", 1),
    ],
)
def test_coats_are_deducted(coats, over, deducted):
    found = with_readings([14] * 20, hull=GRP | coats, book={"gauged_over": over})
    assert [found[f"it/{slug}thickness"].actual for slug in ("", "lowest-")] == pytest.approx([14 - deducted] * 2)


@pytest.mark.parametrize(("points", "verdict"), [(0, "pending"), (19, "pending"), (20, "pass")])
def test_a_sprayed_laminate_must_be_gauged(points, verdict):
    sprayed = design(plate("side"), hull=GRP | {"process": "spray-up"})
    evidence = [gauged("it", *[12] * points)] if points else []
    assert checks(sprayed, *evidence, supervised=True)["it/gauged"].verdict == verdict


@pytest.mark.parametrize(("content", "verdict"), [(0.26, "fail"), (0.27, "pass"), (0.46, "fail")])
def test_the_bottoms_glass_content_follows_from_its_thickness(content, verdict):
    t = 6 * (1 / 2.6 + (1 - content) / content / 1.2)
    check = with_readings([t] * 20, plies=[mat(600, 10)])["it/gauged-glass-content"]
    assert (check.actual, check.verdict) == (pytest.approx(content), verdict)


def test_a_thinner_second_gauging_counts_for_the_glass_content():
    thick, thin = (6 * (1 / 2.6 + (1 - content) / content / 1.2) for content in (0.3, 0.46))
    check = with_readings([thick] * 21, [thin] * 20, plies=[mat(600, 10)])["it/gauged-glass-content"]
    assert (check.actual, check.verdict) == (pytest.approx(0.46), "fail")
