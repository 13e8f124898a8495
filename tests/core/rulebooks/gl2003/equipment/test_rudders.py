"""1.A.3. Each figure is the book's formula written out for the shared sailing yacht."""

from math import pi, sqrt

import pytest
from fitted import STEEL, Whole, assert_turns, verdict

from support import checks, coupons, mat, panel, trial_run

BEARING = {"liner": "polyamide", "diameter_mm": 70, "length_mm": 90}
ARM = {**STEEL, "length_mm": 250, "modulus_cm3": 20, "area_mm2": 900}
FLANGE = {"bolts": 6, "bolt_mm": 20, "bolt_yield_mpa": 470, "yield_mpa": 235, "thickness_mm": 18, "keyed": True}
LEVERS = {"xc_m": 0.15, "f_m": 0.05, "axis_ahead": False, "r_min_m": 0.05, "stock_lever_m": 0.5, "a_m": 0.5, "t_m": 0.6}
RUDDER = {
    "name": "r",
    "kind": "spade",
    "area_m2": 0.5,
    "height_m": 1,
    "stock": {**STEEL, "diameter_mm": 70, "middle_mm": 70, "head_mm": 60},
    "blade": {**STEEL, "made_of": "steel", "web_spacing_mm": 500},
    "lower_bearing": BEARING,
    "upper_bearing": BEARING,
    "tube": {**STEEL, "top": "hose"},
    "inputs": {"gl-2003": LEVERS},
}
OWN = "inputs.gl-2003."

C_R = 1.36 * 1.2 * 93 * 9**2 * 0.5  # Λ = 2, and v_0 = 3 √9
Q_R = C_R * 0.1
D_T = 3.8 * Q_R ** (1 / 3)
D_V = D_T * (1 + 4 / 3 * 5**2) ** (1 / 6)

FLANGED, TILLER = {"flange": FLANGE}, {"tiller": ARM | {"worked_by": "cable"}}
SPLIT = {"tiller": ARM | {"split": True, "bolts_each_side": 2, "bolt_offset_mm": 40}}
SPARE = {"emergency_tiller": ARM}
HEEL = {"kind": "heel", OWN + "t1_m": 0.2, OWN + "t2_m": 0.3}
SEMI = {"kind": "semi-spade", OWN + "a2_m2": 0.2}
SOLE = {"kind": "sole-piece", "sole_piece": {**STEEL, "length_m": 0.8, "lateral_modulus_cm3": 50, "area_mm2": 900}}
GRP = {"material": "hull", "blade": {"made_of": "grp", "web_spacing_mm": 400, "plies": [mat(4000)]}}
MOTOR = {"/craft.type": "motor-yacht", "/craft.speed_kn": 20}
WOODEN = {"blade": {"made_of": "oak"}, "/panels": [panel("b", "bottom", material="wood", plies=None, thickness_mm=24)]}
LAID_TUBE = {"tube": {"plies": [mat(450)]}, "/panels": [panel("b", "bottom", position_m=1)]}


@pytest.fixture(scope="module")
def rudder(fitted):
    """A path leads from the rudder, or with a slash from the top of the design."""
    return lambda changes=(): fitted(
        {"rudders": [RUDDER]},
        {key[1:] if key[0] == "/" else f"rudders.0.{key}": value for key, value in dict(changes).items()},
    )


LEAST = [
    ("stock-diameter", "stock.diameter_mm", D_V, {}),
    ("stock-middle", "stock.middle_mm", (D_V + D_T) / 2 * 1.15, {}),
    ("stock-middle", "stock.middle_mm", D_T * ((1 + 25 / 12) ** (1 / 6) + 1) / 2, HEEL),
    ("stock-head", "stock.head_mm", D_T, {}),
    ("coupling-bolts", "flange.bolts", Whole(6), FLANGED),
    ("coupling-bolts-forward", "flange.bolts_forward", Whole(2), FLANGED),
    ("coupling-bolt-diameter", "flange.bolt_mm", 0.65 * D_V * sqrt(235 / 470 / 6), FLANGED),
    ("coupling-bolt-diameter", "flange.bolt_mm", 1.1 * 0.65 * D_V / sqrt(12), FLANGED | {"flange.keyed": False}),
    ("coupling-bolt-yield", "flange.bolt_yield_mpa", 235, FLANGED),
    ("coupling-edge", "flange.edge_distance_mm", 24, FLANGED),
    ("coupling-flange", "flange.thickness_mm", 0.65 * D_V / sqrt(6), FLANGED),
    ("collar-diameter", "flange.collar_mm", D_V + 10, FLANGED),
    ("collar-thickness", "flange.collar_thickness_mm", 18, FLANGED),
    ("cone-taper", "cone_taper", 8, {}),
    ("blade-thickness", "blade.thickness_mm", 4, {}),  # 1.62 × 0.5 × √25.17 = 4.06, rounded by 1.F.2.7
    ("blade-thickness", "blade.thickness_mm", 24, WOODEN),
    ("blade-thickness", "blade.thickness_mm", 1.57 * 400 * sqrt(25.17) * 0.7 / 300, GRP),
    ("blade-glass-weight", "blade.plies.0.g_m2", 1.57 * 400 * sqrt(25.17), GRP | {"/rules.gl-2003.category": "V"}),
    ("sole-piece-lateral", "sole_piece.lateral_modulus_cm3", C_R / 2 * 0.8 / 80, SOLE),
    ("sole-piece-lateral", "sole_piece.lateral_modulus_cm3", C_R / 2 * 0.5 / 80, SOLE | {"sole_piece.length_m": 0.3}),
    ("sole-piece-vertical", "sole_piece.vertical_modulus_cm3", C_R / 400, SOLE),
    ("sole-piece-vertical", "sole_piece.vertical_modulus_cm3", C_R / 600, SOLE | {"sole_piece.propped": True}),
    ("sole-piece-area", "sole_piece.area_mm2", C_R / 2 / 48, SOLE),
    ("lower-bearing-height", "lower_bearing.length_mm", 84, {}),
    ("upper-bearing-height", "upper_bearing.length_mm", 84, {}),
    ("tube-wall", "tube.wall_mm", 2.7, {}),
    ("tube-glass-weight", "tube.plies.0.g_m2", 1.57 * 400 * sqrt(25.17), LAID_TUBE),
    ("tube-top", "tube.above_waterline_mm", 200, {}),
    ("hub-diameter", "tiller.hub_mm", 1.9 * D_T, TILLER),
    ("hub-bolts", "tiller.bolts_each_side", Whole(2), SPLIT),
    ("steering-cable", "tiller.cable_breaking_n", 4 * Q_R / 0.25, TILLER),
    ("emergency-stock", "emergency_tiller.stock_mm", 0.9 * D_T, SPARE),
    ("square-width", "emergency_tiller.square_mm", 0.87 * D_T, SPARE),
    ("square-height", "emergency_tiller.square_height_mm", 0.8 * D_T, SPARE),
]


@pytest.mark.parametrize(("slug", "path", "size", "changes"), LEAST)
def test_least_sizes(rudder, slug, path, size, changes):
    assert_turns(rudder(changes), f"r/{slug}", f"rudders.0.{path}", size)


@pytest.mark.parametrize(
    ("slug", "path", "size", "required", "changes"),
    [
        ("stock-head", "stock.head_mm", 40, D_T, {"stock.bore_mm": (40**4 - 40 * D_T**3) ** 0.25}),
        ("stock-wall", "stock.head_mm", 60, 6, {"stock.bore_mm": 48}),
        ("lower-bearing-pressure", "lower_bearing.length_mm", 2.2 * C_R / 70 / 5, 5, {}),
        (
            "upper-bearing-pressure",
            "upper_bearing.length_mm",
            1.2 * C_R / 70 / 2.5,
            2.5,
            {"upper_bearing.liner": "ptfe"},
        ),
        (
            "lower-bearing-pressure",
            "lower_bearing.length_mm",
            0.6 * C_R / 490,
            7,
            HEEL | {"lower_bearing.liner": "bronze"},
        ),
        ("upper-bearing-pressure", "upper_bearing.length_mm", 0.4 * C_R / 350, 5, HEEL),
        ("sole-piece-stress", "sole_piece.area_mm2", C_R / 2 / sqrt((115**2 - (C_R / 125) ** 2) / 3), 115, SOLE),
        ("hub-bolt-area", "tiller.bolt_root_mm", sqrt(0.22 * D_T**3 / 40 / pi), 0.22 * D_T**3 / 4000, SPLIT),
        ("tiller-stress", "tiller.modulus_cm3", Q_R / sqrt(82.25**2 - 3 * (Q_R / 225) ** 2), 82.25, TILLER),
        (
            "emergency-tiller-stress",
            "emergency_tiller.modulus_cm3",
            0.75 * Q_R / sqrt(82.25**2 - 3 * (Q_R / 300) ** 2),
            82.25,
            SPARE,
        ),
    ],
)
def test_sizes_that_meet_a_limit_on_something_else(rudder, slug, path, size, required, changes):
    assert_turns(rudder(changes), f"r/{slug}", f"rudders.0.{path}", size, required=required)


@pytest.mark.parametrize(
    ("changes", "torque"),
    [
        ({"/craft.speed_kn": 12}, Q_R * 144 / 81),
        ({"/craft.type": "keel-boat"}, Q_R / 1.2),
        ({OWN + "flat_afterbody": False}, Q_R / 1.2),
        ({"/craft.type": "motorsailer"}, Q_R * 1.1 / 1.2 * 0.8**2),
        ({"/craft.type": "workboat"}, Q_R * 132 / 93 * 0.8**2),
        (MOTOR | {"/craft.speed_kn": 30}, Q_R * 144 * sqrt(10) / 81),
        ({"/craft.hull_length_m": 25, "/craft.waterline_length_m": 16}, Q_R * 100 / 93 * 16 / 9),
        ({OWN + "skeg_m2": 0.3}, Q_R * 1.12 / 1.36),
        ({"height_m": 0.75}, Q_R * 1.06 / 1.36),
        ({"height_m": 0.3}, Q_R * 0.66 / 1.36),
        ({"height_m": 2}, Q_R * 1.53 / 1.36),
        ({OWN + "axis_ahead": True}, 2 * Q_R),
        ({OWN + "r_min_m": 0.12}, 1.2 * Q_R),
        ({"stock.yield_mpa": 470, "stock.tensile_mpa": 800}, Q_R / 2),
    ],
)
def test_the_torque(rudder, changes, torque):
    assert checks(rudder(changes))["r/stock-head"].required == pytest.approx(3.8 * torque ** (1 / 3))


@pytest.mark.parametrize(
    ("changes", "factor"),
    [
        (SEMI, (1 + 4 / 3 * 0.4**2 * 25) ** (1 / 6)),
        (HEEL | {OWN + "no_bending": True}, 1),
        ({OWN + "no_bending": True}, D_V / D_T),
    ],
)
def test_the_bending_factor(rudder, changes, factor):
    assert checks(rudder(changes))["r/stock-diameter"].required == pytest.approx(D_T * factor)


@pytest.mark.parametrize(
    ("changes", "slug", "expected"),
    [
        ({"kind": "transom-hung"}, "scope", "out-of-scope"),
        ({"stock.composite": True}, "stock-diameter", "out-of-scope"),
        ({OWN + "f_m": 0.15}, "stock-diameter", "out-of-scope"),
        ({OWN + "axis_ahead": None}, "stock-diameter", "pending"),
        (SEMI | {OWN + "a2_m2": 0.6}, "stock-diameter", "pending"),
        (HEEL | {OWN + "t1_m": 0.1}, "lower-bearing-pressure", "pending"),
        ({"lower_bearing.liner": "other"}, "lower-bearing-pressure", "out-of-scope"),
        (FLANGED | {"flange.bolt_yield_mpa": 651}, "coupling-bolt-yield", "fail"),
        ({"cone_taper": 12.1}, "cone-taper", "fail"),
        ({"blade": {"made_of": "oak", "thickness_mm": 40}}, "blade-thickness", "out-of-scope"),
        (GRP | {"/materials.hull.process": "infusion"}, "blade-glass-weight", "out-of-scope"),
        (GRP | {"material": "steel"}, "blade-glass-weight", "pending"),
        ({"tube.top": "deck"}, "tube-top", "pass"),
        ({"tube.top": "stuffing-box", "tube.above_waterline_mm": 1}, "tube-top", "pass"),
        ({"tube.top": "stuffing-box", "tube.above_waterline_mm": 0}, "tube-top", "fail"),
        ({"tiller": ARM}, "steering-cable", "pending"),
        (TILLER, "square-width", "pending"),
        ({"/steering.kind": "hydraulic"}, "square-width", "pending"),
        ({"tiller": ARM | {"worked_by": "hand"}}, "square-width", None),
    ],
)
def test_verdicts(rudder, changes, slug, expected):
    assert verdict(rudder(changes), f"r/{slug}") == expected


@pytest.mark.parametrize(
    ("evidence", "slug", "expected"),
    [
        (trial_run("stock-diameter", "r", 70, 58), "stock-diameter", "fail"),
        (trial_run("stock-yield", "r", 100), "stock-diameter", "fail"),
        (trial_run("stock-tensile", "r", 300), "stock-diameter", "fail"),
        (trial_run("stock-yield", "r", 300), "stock-diameter", "pass"),
        (coupons("flexural-strength", 80), "blade-glass-weight", "fail"),
    ],
)
def test_evidence_counts_where_it_is_worse(rudder, evidence, slug, expected):
    design = rudder(GRP | {"stock.diameter_mm": 59})
    assert (verdict(design, f"r/{slug}"), verdict(design, f"r/{slug}", evidence)) == ("pass", expected)
