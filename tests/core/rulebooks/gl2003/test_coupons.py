"""1.B.3: coupons, claims and glass content."""

import pytest

from support import coupons, mat, panel, stiffener

ROVING = {"fabric": "woven-roving", "g_m2": 600, "count": 5}

# The design's key for a claim, the value of 1.B.3.1, and the formula of 1.B.3.2 worked at 40 % glass.
PROPERTIES = {
    "tensile-strength": ("tensile_mpa", 85, 123.48),
    "tensile-modulus": ("modulus_mpa", 6350, 10_050),
    "flexural-strength": ("flexural_mpa", 152, 187.12),
    "compressive-strength": ("compressive_mpa", 117, 132),
    "shear-strength": ("shear_mpa", 62, 70),
    "shear-modulus": ("shear_modulus_mpa", 2750, 2920),
    "interlaminar-shear-strength": ("interlaminar_shear_mpa", 17, 15.5),
}
at_the_limit = pytest.mark.parametrize(("extra", "verdict"), [(-0.01, "fail"), (0, "pass"), (0.01, "pass")])


@at_the_limit
@pytest.mark.parametrize("tested", PROPERTIES)
def test_the_mean_must_reach_the_books_value(boat, tested, extra, verdict):
    _, basic, at_40 = PROPERTIES[tested]
    for content, value in ((0.30, basic), (0.40, at_40)):
        evidence = [coupons(tested, value + extra - 2, value + extra + 2)]
        check = boat(hull={"glass_content": content}, evidence=evidence)[f"hull/{tested}"]
        assert (check.required, check.verdict, check.evidence) == (pytest.approx(value), verdict, (1,))


@at_the_limit
@pytest.mark.parametrize("tested", PROPERTIES)
def test_nine_tenths_of_the_mean_must_reach_a_claim(boat, tested, extra, verdict):
    key, basic, _ = PROPERTIES[tested]
    check = boat(hull={key: 1.8 * basic}, evidence=[coupons(tested, 2 * basic + extra)])[f"hull/{tested}"]
    assert (check.required, check.verdict) == (pytest.approx(2 * basic), verdict)


@pytest.mark.parametrize("tested", PROPERTIES)
@pytest.mark.parametrize("share", [0.8, 1.01])
def test_a_claim_is_pending_until_it_and_the_glass_content_are_tested(boat, tested, share):
    key, basic, _ = PROPERTIES[tested]
    found = boat(hull={key: share * basic})
    for check, named in ((tested, tested), ("glass-content-tested", "glass-content")):
        assert found[f"hull/{check}"].verdict == "pending"
        assert f"--property {named} " in found[f"hull/{check}"].reason


@pytest.mark.parametrize("hull", [{}, {"flexural_mpa": 152, "tensile_mpa": 85}])
def test_the_books_own_values_need_no_test(boat, hull):
    assert not [check for check in boat(panel("p", "deck"), hull=hull).values() if check.subject == "hull"]


@pytest.mark.parametrize(("claim", "needed"), [(117, 130), (140, 152), (153, 170)])
def test_a_claim_below_the_book_never_needs_more_than_the_book(boat, claim, needed):
    found = boat(hull={"flexural_mpa": claim}, evidence=[coupons("flexural-strength", 150)])
    assert found["hull/flexural-strength"].required == pytest.approx(needed)


@pytest.mark.parametrize(("content", "needed"), [(0.299, 17.2675), (0.30, 17), (0.301, 17.2325)])
def test_the_basic_laminates_values_hold_at_exactly_30_percent(boat, content, needed):
    found = boat(hull={"glass_content": content}, evidence=[coupons("interlaminar-shear-strength", 20)])
    assert found["hull/interlaminar-shear-strength"].required == pytest.approx(needed)


def test_the_weakest_set_governs(boat):
    sets = [coupons("flexural-strength", mean) for mean in (170, 140, 180)]
    check = boat(evidence=sets)["hull/flexural-strength"]
    assert (check.actual, check.verdict, check.evidence) == (140, "fail", (2,))


@pytest.mark.parametrize(
    ("tested", "content", "needed"),
    [
        ("flexural-strength", 0.40, 187.12),
        ("flexural-strength", 0.25, 152),
        ("interlaminar-shear-strength", 0.40, 17),
        ("interlaminar-shear-strength", 0.25, 18.125),
    ],
)
def test_measured_glass_content_only_raises_the_value_needed(boat, tested, content, needed):
    found = boat(evidence=[coupons(tested, 100), coupons("glass-content", content)])
    assert found[f"hull/{tested}"].required == pytest.approx(needed)


@pytest.mark.parametrize(("content", "verdict"), [(0.299, "fail"), (0.30, "pass"), (0.301, "pass")])
def test_glass_content_below_the_designs_is_advice(boat, content, verdict):
    check = boat(evidence=[coupons("glass-content", content)])["hull/glass-content"]
    assert (check.verdict, check.level) == (verdict, "advice")


@pytest.mark.parametrize(
    ("plies", "designed", "needs_test"),
    [
        ([mat(450, 6)], 0.289, True),
        ([mat(450, 6)], 0.29, False),
        ([mat(450, 6)], 0.31, False),
        ([mat(450, 6)], 0.311, True),
        # 6000 g/m² of glass in 3000 / 0.30 + 3000 / 0.50 of laminate: 37.5 %
        ([mat(300, 10), ROVING], 0.30, True),
        ([mat(300, 10), ROVING], 0.365, False),
        ([mat(300, 10), ROVING], 0.385, False),
        ([mat(300, 10), ROVING], 0.50, True),
    ],
)
def test_a_glass_content_unlike_that_of_the_plies_must_be_measured(boat, plies, designed, needs_test):
    top_hat = stiffener("m", "frame", section_modulus_cm3=None, profile={"shape": "top-hat", "plies": plies})
    for member in (panel("m", "deck", plies=plies), top_hat):
        for evidence, verdict in (([], "pending"), ([coupons("glass-content", designed)], "pass")):
            check = boat(member, hull={"glass_content": designed}, evidence=evidence).get("hull/glass-content-tested")
            assert (check and check.verdict) == (verdict if needs_test else None)
