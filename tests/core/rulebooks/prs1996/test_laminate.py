"""Chapter 5: the control panel, and what it does to the scantlings."""

from datetime import UTC, datetime

import pytest
from prs import GRP, PER_GLASS, assert_limit, bar, boat, design, skin, woven

from hullbook.core.log.laminating import LaidUp
from hullbook.core.rulekit import Fabric, Ply
from support import checks, coupons, gauged, mat

TESTED = ("tensile-strength", "flexural-strength", "tensile-modulus", "flexural-modulus")
MIXED = [mat(2000), woven(2000)]  # 34.48 to 43.01 % by 5.1.2
Z_MAX = 100 * 4000 / (6000 + 3300)
R_TABLE, E_TABLE = 0.19 * Z_MAX**2 - 10 * Z_MAX + 270, 12 * Z_MAX**2 - 750 * Z_MAX + 18400
RICH = GRP | {"glass_content": 0.40}

# As printed: z, glass for each mm, R_m, R_g, E_m, E_g. The 796 at 49 % is a misprint for 797.5.
TABLE_5_3_1 = """
28 396 82 147 6600 6100 | 29 413 86 151 6800 6300 | 30 430 90 155 7000 6500 | 31 447 94 159 7200 6700 |
32 464 98 163 7400 6900 | 33 482 102 167 7600 7100 | 34 500 106 171 7800 7300 | 35 518 110 175 8000 7500"""
TABLE_5_3_2 = """
35 518 93 153 8200 6850 | 36 536 96 156 8600 6952 | 37 555 100 160 9000 7078 | 38 573 104 164 9400 7228 |
39 592 109 169 9800 7402 | 40 612 114 174 10200 7600 | 41 631 119 179 10600 7822 | 42 651 125 185 11000 8068 |
43 671 131 191 11400 8338 | 44 691 138 198 11800 8632 | 45 712 145 205 12200 8950 | 46 733 152 212 12600 9292 |
47 754 160 220 13000 9658 | 48 776 168 228 13400 10048 | 49 797.5 176 236 13800 10462 | 50 820 185 245 14200 10900"""


@pytest.mark.parametrize(
    ("plies", "row"),
    [
        (plies, row.strip())
        for plies, table in (([mat(4000)], TABLE_5_3_1), (MIXED, TABLE_5_3_2))
        for row in table.split("|")
    ],
)
def test_the_printed_tables(plies, row):
    z, *printed = map(float, row.split())
    results = [coupons(each, 100) for each in TESTED]
    found = boat(skin("bottom", plies=plies, thickness_mm=9), hull=GRP | {"glass_content": z / 100}, evidence=results)
    per_mm = found["it/glass-weight"].required / found["it/thickness"].required
    assert [per_mm, *(found[f"hull/{each}"].required for each in TESTED)] == pytest.approx(printed, abs=0.5)


@pytest.mark.parametrize(("tested", "limit"), [*zip(TESTED, (106, 171, 7800, 7300), strict=True), ("barcol", 35)])
def test_the_mean_reaches_the_minimum(tested, limit):
    assert_limit(f"hull/{tested}", limit, lambda x: boat(skin("side"), evidence=[coupons(tested, x - 2, x + 2)]))


@pytest.mark.parametrize(("measured", "required"), [(0.28, 155), (0.33, 167)])
def test_the_minimum_goes_by_the_worse_of_designed_and_measured_glass(measured, required):
    results = [coupons("glass-content", measured), coupons("flexural-strength", 160)]
    found = boat(skin("side"), hull=GRP | {"glass_content": 0.3}, evidence=results)["hull/flexural-strength"]
    assert (found.required, found.evidence) == (pytest.approx(required), (1, 2))


def test_one_set_of_coupons_passes_the_nordic_book_and_fails_this_one():
    """NBS C26 asks 130 MPa of any laminate, and Table 5.3.1 asks 155 of mat at 30 %."""
    results, hull = coupons("flexural-strength", 138, 139, 140, 141, 142), GRP | {"glass_content": 0.3}
    found = [
        checks(design(skin("side"), hull=hull, books=[book], type="workboat"), results)["hull/flexural-strength"]
        for book in ("nbs-1990", "prs-1996")
    ]
    assert [(each.required, each.verdict) for each in found] == [(130, "pass"), (155, "fail")]


@pytest.mark.parametrize(
    ("plies", "low", "high"),
    [
        ([mat(4000)], 0.28, 0.35),
        (MIXED, 4 / (7.2 + 4.4), 4 / (6 + 3.3)),
        ([mat(3000), {"fabric": "unidirectional", "g_m2": 1000}], 4 / (10.8 + 2), 4 / (9 + 1.5)),
        ([mat(2000), {"fabric": "multiaxial", "g_m2": 2000}], 4 / (7.2 + 4.4), 4 / (6 + 3.3)),
    ],
)
def test_limits_of_glass_content(plies, low, high):
    for z, verdict in ((low - 0.001, "fail"), (low, "pass"), (high, "pass"), (high + 0.001, "fail")):
        found = boat(skin("side", plies=plies), hull=GRP | {"glass_content": z}, evidence=[coupons("glass-content", z)])
        assert [found[each].verdict for each in ("it/design-glass-content", "hull/glass-content")] == [verdict] * 2


@pytest.mark.parametrize("stray", [0.27, 0.36])
def test_a_good_set_hides_no_stray_one(stray):
    results = [coupons("glass-content", stray), coupons("glass-content", 0.32)]
    assert boat(skin("side"), evidence=results)["hull/glass-content"].verdict == "fail"


def test_a_panels_glass_content_cannot_be_judged_without_plies():
    found = boat(skin("side", plies=None), evidence=[coupons("glass-content", 0.3)])
    assert [found[each].verdict for each in ("hull/glass-content", "it/glass-weight")] == ["pending"] * 2


def bottom(z, R_g, E_g):
    """5.4.3 on the bottom row of Table 6.1.1, with a = 400 and h = 4."""
    richer = z / (41.5 - 0.22 * z)
    return max(3680 * richer * (171 / R_g) ** 0.5, 5.5 * 400 * 4 ** (1 / 3) * richer * (7300 / E_g) ** (1 / 3))


CLAIM = {"hull": RICH | {"flexural_mpa": 225}, "book": {"flexural_modulus_mpa": {"hull": 9000}}}


@pytest.mark.parametrize(
    ("plies", "changes", "results", "glass", "R_g", "E_g"),
    [
        (None, {}, {}, 3680, 171, 7300),
        (None, {"hull": GRP | {"glass_content": 0.28}}, {}, 3680, 171, 7300),  # 5.4.2
        (None, {}, {"flexural-strength": 171, "flexural-modulus": 7300}, 3680, 171, 7300),
        (None, {}, {"flexural-strength": 300, "flexural-modulus": 12_000}, 3680, 171, 7300),
        (None, {}, {"flexural-strength": 150}, bottom(34, 135, 7300), 135, 7300),
        (None, {}, {"flexural-modulus": 5000}, bottom(34, 171, 4500), 171, 4500),
        (None, {}, {"glass-content": 0.35}, bottom(35, 175, 7500), 152.75, 6850),
        (None, {"hull": GRP | {"flexural_mpa": 300}}, {}, 3680, 171, 7300),
        (None, {"hull": GRP | {"flexural_mpa": 120}}, {}, bottom(34, 120, 7300), 120, 7300),
        (MIXED, {"hull": RICH}, {}, bottom(40, R_TABLE, E_TABLE), 174, 7600),
        (MIXED, {"hull": RICH}, {"glass-content": 0.42}, bottom(42, R_TABLE, E_TABLE), 174, 7600),
        (MIXED, {"hull": RICH}, {"flexural-strength": 180}, bottom(40, 162, E_TABLE), 162, 7600),
        (MIXED, CLAIM, {}, bottom(40, 225, 9000), 225, 9000),
        (MIXED, CLAIM, {"flexural-strength": 200}, bottom(40, 180, 9000), 180, 9000),
    ],
)
def test_conversion_from_the_rule_laminate(plies, changes, results, glass, R_g, E_g):
    """The frame has no plies, so it gets the values of Table 5.3.2 for its own glass content."""
    evidence = [coupons(*each) for each in results.items()]
    found = boat(skin("bottom", plies=plies or [mat(4000)]), bar("frame", "f"), evidence=evidence, **changes)
    assert [found[each].required for each in ("it/glass-weight", "f/section-modulus", "f/moment-of-inertia")] == (
        pytest.approx([glass, 10.3 * 0.9 * 1.5**2 * 171 / R_g, 22.8 * 0.9 * 1.5**3 * 7300 / E_g])
    )


@pytest.mark.parametrize(("tested", "claim"), [("flexural-strength", 225), ("flexural-modulus", 9000)])
def test_a_claim_needs_ninety_per_cent_of_the_tests(tested, claim):
    part, check = skin("side", plies=MIXED), f"hull/design-{tested}"
    assert boat(part, **CLAIM)[check].verdict == "pending"
    assert_limit(check, claim, lambda x: boat(part, evidence=[coupons(tested, x / 0.9)], **CLAIM))


def test_past_the_end_of_the_table_the_values_must_be_claimed():
    part = skin("bottom", plies=[woven(5000)])  # z_max = 60.6 %
    found = boat(part, hull=RICH)["it/glass-weight"]
    assert (found.verdict, "flexural_mpa" in found.reason) == ("pending", True)
    assert boat(part, **CLAIM)["it/glass-weight"].required == pytest.approx(bottom(40, 225, 9000))


def test_gauging_is_held_against_the_required_glass_and_no_gelcoat_is_deducted():
    hull = GRP | {"gelcoat_mm": 0.5}
    assert_limit(
        "thickness", 3680 * PER_GLASS, lambda g: boat(skin("bottom"), hull=hull, evidence=[gauged("it", g, 9)])
    )


@pytest.mark.parametrize(("laid", "actual", "verdict"), [(3600, 3600, "fail"), (5000, 4000, "pass")])
def test_a_lighter_lay_up_counts_and_a_heavier_one_does_not(laid, actual, verdict):
    start, end = (datetime(2025, 1, 1, hour, tzinfo=UTC) for hour in (8, 12))
    lay_up = LaidUp(
        moulding="shell",
        room="hall",
        start=start,
        end=end,
        skins=({"panel": "it", "plies": (Ply(fabric=Fabric.MAT, g_m2=laid),)},),
    )
    found = boat(skin("bottom"), evidence=[lay_up])["it/glass-weight"]
    assert (found.actual, found.verdict) == (actual, verdict)


UNTESTED = {"L": 8, "book": {"without_tests": True}}


@pytest.mark.parametrize(("L", "verdict"), [(8.99, "pass"), (9, "fail")])
def test_only_a_short_yacht_goes_without_tests(L, verdict):
    assert boat(skin("side"), **UNTESTED | {"L": L})["craft/without-tests"].verdict == verdict


def test_the_price_of_building_without_tests():
    """At L = 8 the loads are 3.9 m on the bottom and 1.125 × 1.95 m on the side."""
    found = checks(design(skin("bottom"), bar("frame", "f"), **UNTESTED), supervised=True)
    assert found["it/glass-weight"].required == pytest.approx(1.15 * 4.6 * 400 * 3.9**0.5)
    assert found["f/section-modulus"].required == pytest.approx(1.1 * 10.3 * 1.125 * 1.95 * 0.4 * 2.25)
    assert ("shell/panel-tests" in found, found["it/gauged-glass-content"].verdict) == (False, "pending")


@pytest.mark.parametrize(("z", "verdict"), [(27.9, "fail"), (28, "pass"), (35, "pass"), (35.1, "fail")])
def test_without_tests_the_glass_content_follows_from_the_thickness(z, verdict):
    reading = gauged("it", 4 * (83 / z - 0.44))
    found = checks(design(skin("bottom"), **UNTESTED), reading, supervised=True)["it/gauged-glass-content"]
    assert (found.actual, found.verdict) == (pytest.approx(z / 100), verdict)
