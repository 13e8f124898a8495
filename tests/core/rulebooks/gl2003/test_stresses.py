"""1.B.2.2.1"""

import pytest

from support import coupons, panel

CASE = {"load": "extreme", "stress_mpa": 5, "cycles": 10, "r3": 0.8, "r4": 0.7, "r7": 0.85, "r8": 0.75}
CHOSEN = 0.8 * 0.7 * 0.85 * 0.75


@pytest.fixture
def stress(boat):
    def check(case, **changes):
        return boat(panel("p", "side", inputs={"gl-2003": {"stress": CASE | case}}), **changes)["p/stress"]

    return check


@pytest.mark.parametrize(
    ("case", "changes", "allowed"),
    [
        ({}, {}, 85 * 0.9 / 1.1),
        ({"load": "sea", "r1": 0.7}, {}, 85 * 0.7 * 0.9 / 2.0),
        ({"load": "static", "r2": 0.4}, {}, 85 * 0.4 * 0.9 / 1.1),
        ({"cycles": 99}, {}, 85 * 0.9 / 1.1),
        ({"cycles": 100}, {}, 85 * 0.9 * 0.8 / 1.1),
        ({"cycles": 999}, {}, 85 * 0.9 * 0.8 / 1.1),
        ({"cycles": 1000}, {}, 85 * 0.9 * 0.4 / 1.1),
        ({"cycles": 999_999}, {}, 85 * 0.9 * 0.4 / 1.1),
        ({}, {"hull": {"process": "prepreg"}}, 85 / 1.1),
        ({}, {"hull": {"tensile_mpa": 120}}, 120 * 0.9 / 1.1),
        ({}, {"evidence": [coupons("tensile-strength", 80)]}, 72 * 0.9 / 1.1),
        ({}, {"evidence": [coupons("glass-content", 0.20)]}, 72.12 * 0.9 / 1.1),
        ({}, {"evidence": [coupons("glass-content", 0.15)]}, 72.12 * 0.9 / 1.1),
    ],
)
def test_permissible_stress(stress, case, changes, allowed):
    for extra, verdict in ((-0.01, "pass"), (0, "pass"), (0.01, "fail")):
        check = stress(case | {"stress_mpa": allowed * CHOSEN + extra}, **changes)
        assert (check.required, check.verdict, check.level) == (pytest.approx(allowed * CHOSEN), verdict, "advice")


@pytest.mark.parametrize(("key", "bound"), {"r1": 0.75, "r2": 0.5, "r3": 0.9, "r4": 0.8, "r7": 0.9, "r8": 0.8}.items())
def test_a_chosen_factor_stays_under_its_bound(stress, key, bound):
    assert [stress({key: value}).verdict for value in (bound - 0.001, bound)] == ["pass", "fail"]


@pytest.mark.parametrize(
    ("case", "key"),
    [({"load": "sea"}, "r1"), ({"load": "static"}, "r2"), ({"r4": None}, "r4"), ({"cycles": None}, "cycles")],
)
def test_a_missing_factor_is_pending(stress, case, key):
    assert stress(case).verdict == "pending"
    assert f"Add {key}," in stress(case).reason


@pytest.mark.parametrize(("case", "hull"), [({"cycles": 1_000_000}, {}), ({}, {"process": "infusion"})])
def test_beyond_the_books_factors(stress, case, hull):
    assert stress(case, hull=hull).verdict == "out-of-scope"
