"""1.B.6, Tables 1.8 and 1.9."""

from math import sqrt

import pytest

from support import mat, panel

F_VB, F_VS = 0.34 * sqrt(20 / 3) + 0.355, 1.07 * 0.994
AFT = {"position_m": 2}
NARROW, WIDE = {"short_side_mm": 200}, {"short_side_mm": 900, "long_side_mm": 2000}
BOTTOM, WIDE_BOTTOM = panel("bottom", "bottom"), panel("bottom", "bottom", **WIDE)
SIDE, WIDE_SIDE = panel("side", "side"), panel("side", "side", **WIDE)


@pytest.mark.parametrize(
    ("craft", "zone", "keys", "glass", "thickness"),
    [
        ("motor", "bottom", {}, 4261, 9.9),
        ("motor", "bottom", NARROW, 2422, None),
        ("motor", "side", {}, 3029, 7.1),
        ("motor", "side", NARROW, 1995, None),
        ("motor", "keel", {}, 5173, None),
        ("sail", "bottom", {}, 3524, 8.2),
        ("sail", "bottom", NARROW, 2469, None),
        ("sail", "side", {}, 2639, 6.2),
        ("sail", "side", NARROW, 1849, None),
        ("sail", "keel", {}, 6783, None),
        ("sail", "fin", {}, 4904, None),
    ],
)
def test_model_computed_check_values(boat, craft, zone, keys, glass, thickness):
    found = boat(panel("p", zone, **keys), BOTTOM, craft=craft)
    assert found["p/glass-weight"].required == pytest.approx(glass, abs=0.5)
    assert thickness is None or found["p/thickness"].required == pytest.approx(thickness, abs=0.05)


# What governs: craft, zone, the panel's keys, the other panels, the glass weight.
CASES = {
    "sail bottom aft": ("sail", "bottom", AFT, [], 1.57 * 400 * sqrt(25.17)),
    "motor bottom aft, as forward": ("motor", "bottom", AFT, [], 1.57 * 400 * F_VB * sqrt(30.29)),
    "sail side aft": ("sail", "side", AFT, [], 1.57 * 400 * sqrt(14.15)),
    "motor side aft": ("motor", "side", AFT, [], 1.57 * 400 * F_VS * sqrt(16.41)),
    "bottom as the side": ("sail", "bottom", {}, [SIDE | {"name": "s"}, WIDE_SIDE], 1.57 * 900 * sqrt(17.66)),
    "sail bottom aft ignores a side forward": ("sail", "bottom", AFT, [WIDE_SIDE], 1.57 * 400 * sqrt(25.17)),
    "motor bottom aft as a side forward": ("motor", "bottom", AFT, [WIDE_SIDE], 1.57 * 900 * F_VS * sqrt(20.56)),
    "sail transom by its own size": ("sail", "transom", AFT | WIDE, [SIDE | AFT], 1.57 * 900 * sqrt(14.15)),
    "sail transom as the side": ("sail", "transom", AFT, [WIDE_SIDE | AFT], 1.57 * 900 * sqrt(14.15)),
    "motor transom": ("motor", "transom", AFT, [], 1.57 * 400 * F_VS * sqrt(16.41)),
    "corner, twice the side": ("sail", "corner", {}, [SIDE], 2 * 1.57 * 400 * sqrt(17.66)),
    "keel, whatever the spacing": ("sail", "keel", NARROW, [BOTTOM | NARROW], 1.70 * 400 * sqrt(99.5)),
    "keel, 1.5 times the bottom": ("sail", "keel", {}, [WIDE_BOTTOM], 1.5 * 1.57 * 900 * sqrt(31.49)),
    "tuck": ("sail", "tuck", {}, [BOTTOM], 1.70 * 400 * sqrt(99.5)),
    "tuck as the bottom": ("sail", "tuck", {}, [WIDE_BOTTOM], 1.57 * 900 * sqrt(31.49)),
    "fin as the bottom": ("sail", "fin", {}, [WIDE_BOTTOM], 1.57 * 900 * sqrt(31.49)),
    "motor keel aft, as forward": ("motor", "keel", AFT, [], 2.35 * 400 * sqrt(30.29)),
    "motor tuck, as keel": ("motor", "tuck", {}, [], 2.35 * 400 * sqrt(30.29)),
    "motor fin, as keel": ("motor", "fin", {}, [], 2.35 * 400 * sqrt(30.29)),
    "fin cover, half the bottom": ("motor", "fin-cover", {}, [BOTTOM], 0.5 * 1.57 * 400 * F_VB * sqrt(30.29)),
    "workboat bottom": ("work", "bottom", {}, [], 1.2 * 1.57 * 400 * F_VB * sqrt(30.29)),
    "workboat corner, add-on once": ("work", "corner", {}, [SIDE], 1.2 * 2 * 1.57 * 400 * F_VS * sqrt(20.56)),
}


@pytest.mark.parametrize(("craft", "zone", "keys", "others", "glass"), CASES.values(), ids=CASES)
def test_glass_weight_and_thickness_at_under_and_over_the_limit(boat, craft, zone, keys, others, glass):
    for laid, verdict in ((glass - 1, "fail"), (glass, "pass"), (glass + 1, "pass")):
        found = boat(panel("p", zone, plies=[mat(laid)], **keys), *others, craft=craft)
        assert found["p/glass-weight"].required == pytest.approx(glass)
        assert found["p/thickness"].required == pytest.approx(glass * 0.70 / 300)
        assert found["p/glass-weight"].verdict == found["p/thickness"].verdict == verdict


@pytest.mark.parametrize("zone", ["side", "transom"])
def test_no_side_is_lighter_than_1200(boat, zone):
    """At 6 m, aft, in category V: 1.10 · 380 · √(0.85 · 7.55) = 1059 g/m²."""
    assert boat(panel("p", zone, **NARROW, **AFT), L=6, category="V")["p/glass-weight"].required == pytest.approx(1200)


@pytest.mark.parametrize(("zone", "lacking"), [("keel", "bottom"), ("fin", "bottom"), ("corner", "side")])
def test_a_laminate_sized_from_another_waits_for_it(boat, zone, lacking):
    check = boat(panel("p", zone))["p/glass-weight"]
    assert check.verdict == "pending"
    assert f'zone = "{lacking}"' in check.reason


@pytest.mark.parametrize(("craft", "clause", "width"), [("motor", "1.B.6.2.5", 550), ("sail", "1.B.6.3.4", 480)])
@pytest.mark.parametrize(("extra", "verdict"), [(-1, "fail"), (0, "pass"), (1, "pass")])
def test_keel_width(boat, craft, clause, width, extra, verdict):
    check = boat(panel("p", "keel", width_mm=width + extra), craft=craft)["p/width"]
    assert (check.clause, check.required, check.verdict) == (clause, width, verdict)


@pytest.mark.parametrize(
    ("gelcoat", "verdict"), [(0.399, "fail"), (0.4, "pass"), (0.5, "pass"), (0.6, "pass"), (0.601, "fail")]
)
def test_gelcoat(boat, gelcoat, verdict):
    assert boat(hull={"gelcoat_mm": gelcoat})["hull/gelcoat-thickness"].verdict == verdict


def test_gelcoat_is_checked_only_where_the_design_states_it(boat):
    assert "hull/gelcoat-thickness" not in boat()
