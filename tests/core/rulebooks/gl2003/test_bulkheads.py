"""1.B.7.6, Table 1.15."""

from math import sqrt

import pytest

from support import coupons, gauged, mat, panel, stiffener

FREE, SHORT = {"ends": "free"}, {"span_m": 0.2}
F_VF = (0.78 * sqrt(20 / 3) - 0.48) * 1.235

PANELS = {
    "strength": ({"below_deck_m": 1.44}, 5.4 * 400 * 1.2),
    "square": ({"below_deck_m": 1.44, "long_side_mm": 400}, 5.4 * 400 * 0.77 * 1.2),
    "curved": ({"below_deck_m": 1.44, "camber_mm": 20}, 5.4 * 400 * 0.95 * 1.2),
    "minimum": ({"below_deck_m": 1.44, "short_side_mm": 200}, 3.8 * 400 * 1.2),
    "1200": ({"below_deck_m": 0.25}, 1200),
}


@pytest.mark.parametrize(("keys", "glass"), PANELS.values(), ids=PANELS)
def test_laminate(boat, keys, glass):
    for extra, verdict in ((-1, "fail"), (0, "pass"), (1, "pass")):
        found = boat(panel("p", "bulkhead", plies=[mat(glass + extra)], **keys))
        assert found["p/glass-weight"].required == pytest.approx(glass)
        assert found["p/glass-weight"].verdict == found["p/thickness"].verdict == verdict


# All 0.9 m below the deck. With brackets F_fV = 0.80 − 0.9 / (3.75 · (1.8 + l)): 0.72 over 1.2 m, 0.68 over 0.2 m.
STIFFENERS = {
    "vertical, free": ("vertical", FREE, 0.017 * 400 * 1.2**2 * 1.5),
    "vertical, bracketed": ("vertical", {}, 0.017 * 400 * 1.2**2 * 0.72 * 1.5),
    "vertical minimum, free": ("vertical", FREE | SHORT, 6.0 * 0.4),
    "vertical minimum, bracketed": ("vertical", SHORT, 6.0 * 0.4 * 0.68),
    "horizontal, free": ("horizontal", FREE, 0.03 * 400 * 1.2**2 * 0.9),
    "horizontal, bracketed": ("horizontal", {}, 0.03 * 400 * 1.2**2 * 0.667 * 0.9),
    "horizontal minimum, free": ("horizontal", FREE | SHORT, 10.3 * 0.4),
    "horizontal minimum, bracketed": ("horizontal", SHORT, 10.3 * 0.4 * 0.667),
}


@pytest.mark.parametrize(("run", "keys", "modulus"), STIFFENERS.values(), ids=STIFFENERS)
def test_stiffeners_whatever_the_category(boat, run, keys, modulus):
    for extra, verdict in ((-0.01, "fail"), (0, "pass"), (0.01, "pass")):
        member = stiffener("s", f"bulkhead-{run}", below_deck_m=0.9, section_modulus_cm3=modulus + extra, **keys)
        check = boat(member, category="V")["s/section-modulus"]
        assert (check.required, check.verdict) == (pytest.approx(modulus), verdict)


def plywood(**keys):
    return panel("p", "partial-bulkhead", material="plywood", plies=None, inputs={"gl-2003": {"span_m": 2}}, **keys)


def crushed(strength):
    return [coupons("compressive-strength", strength, material="plywood")]


@pytest.mark.parametrize(
    ("changes", "position", "thickness"),
    [
        # 44 MPa / 5.5 = 8 MPa
        ({}, 6.5, 31.49 * 1.45 * 2 / 8),
        ({}, 2, 25.17 * 1.45 * 2 / 8),
        ({"craft": "motor"}, 6.5, 30.29 * F_VF * 1.45 * 2 / 8),
        ({"evidence": crushed(33)}, 6.5, 31.49 * 1.45 * 2 / 6),
        ({"evidence": crushed(66)}, 6.5, 31.49 * 1.45 * 2 / 8),
    ],
)
def test_plywood_partial_bulkhead(boat, changes, position, thickness):
    for extra, verdict in ((-0.01, "fail"), (0, "pass"), (0.01, "pass")):
        check = boat(plywood(position_m=position, thickness_mm=thickness + extra), **changes)["p/thickness"]
        assert (check.required, check.verdict) == (pytest.approx(thickness), verdict)


def test_gauged_plywood(boat):
    check = boat(plywood(thickness_mm=12), evidence=[gauged("p", 12, 11.4)])["p/thickness"]
    assert (check.actual, check.verdict) == (11.4, "fail")


def test_a_grp_partial_bulkhead_must_be_described_as_a_web(boat):
    check = boat(panel("p", "partial-bulkhead"))["p/section-modulus"]
    assert check.verdict == "pending"
    assert "side-web" in check.reason
