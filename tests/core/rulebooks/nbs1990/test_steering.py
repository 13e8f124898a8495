"""C7. Each figure is the book's formula written out. The heeled stock is the model-computed check value, 41.0 mm."""

from math import sqrt

import pytest
from fitted import Whole, assert_turns, changed, verdict
from nordic import design

from support import checks, trial_run

P = 110 * 0.4 * 10**2
D_V = 2.2 * (1.15 * (0.5 * P * 400 + 0.5 * P * sqrt(400**2 + 2 * 80**2)) / 240) ** (1 / 3)  # a spade: 44.9 mm
D_HEEL = 2.2 * (1.15 * (0.25 * P * 400 + 0.5 * P * sqrt(400**2 + 2 * 80**2)) / 240) ** (1 / 3)
T_E = 3 + 0.125 * D_V

RUDDER = {
    "name": "r",
    "kind": "spade",
    "area_m2": 0.4,
    "chord_mm": 500,
    "balance_mm": 120,
    "stock": {"yield_mpa": 240, "diameter_mm": 50, "middle_mm": 50, "head_mm": 50},
    "blade": {"made_of": "steel", "single_plate": False, "thickness_mm": 12, "web_mm": 10},
    "tube": {"top": "stuffing-box"},
    "tiller": {"length_mm": 200},
    "inputs": {"nbs-1990": {"sb_mm": 400, "sv_mm": 80}},
}
OWN, BOOK = "inputs.nbs-1990.", "/rules.nbs-1990."
HEEL, FLANGE = {"kind": "heel", OWN + "stiff_heel": True}, {"flange": {"bolts": 6, "bolt_mm": 14}}
PLATE, GRP, OAK = {"blade.single_plate": True}, {"blade.made_of": "grp"}, {"blade.made_of": "oak"}
WHEEL = {"/steering.kind": "hydraulic"}
OUTBOARD = {"/rudders": [], "/craft.outboard": True, "/craft.engine_power_kw": 50, BOOK + "drive_power_kw": 10}
TILLER = OUTBOARD | {"/steering.kind": "tiller", "/craft.engine_power_kw": 10}
LEG, JET = {"name": "e", "drive": "stern-drive", "power_kw": 120}, {"name": "j", "drive": "jet"}
RATED = {"/rudders": [], BOOK + "drive_power_kw": 120, BOOK + "steering_rating_n": 5000}
LAID = GRP | {"material": "hull", "blade.plies": [{"fabric": "mat", "g_m2": 450}]}
SHAFTS = [{"name": "port"}, {"name": "starboard"}]


def boat(changes):
    """A path leads from the rudder, or with a slash from the top of the design."""
    paths = {key[1:] if key[0] == "/" else f"rudders.0.{key}": value for key, value in changes.items()}
    return changed(design(speed_kn=10) | {"rudders": [RUDDER]}, paths)


@pytest.mark.parametrize(
    ("slug", "path", "size", "changes"),
    [
        ("stock-diameter", "stock.diameter_mm", D_V, {}),
        ("stock-diameter", "stock.head_mm", D_HEEL, HEEL),
        ("stock-diameter", "stock.middle_mm", D_V, {"kind": "heel"}),
        ("stock-diameter", "stock.diameter_mm", D_V, PLATE | {OWN + "sv_mm": None}),
        ("stock-diameter", "lower_bearing.diameter_mm", D_V, {}),
        ("stock-diameter", "upper_bearing.diameter_mm", D_HEEL, HEEL | {"lower_bearing.diameter_mm": 30}),
        ("lower-bearing-length", "lower_bearing.length_mm", D_V, {}),
        ("upper-bearing-length", "upper_bearing.length_mm", D_V, {}),
        ("pintle-diameter", "lower_bearing.diameter_mm", 5 + 0.6 * D_HEEL, HEEL),
        ("stock-foot", "stock.foot_mm", 5 + 0.6 * D_HEEL, HEEL),
        ("bearing-distance", "bearing_distance_mm", 400, {}),
        ("coupling-bolts", "flange.bolts", Whole(4), FLANGE),
        ("coupling-bolt-diameter", "flange.bolt_mm", 0.65 * D_V / sqrt(6), FLANGE),
        ("coupling-flange", "flange.thickness_mm", 0.65 * D_V / sqrt(6), FLANGE),
        ("coupling-radius", "flange.pitch_radius_mm", 50, FLANGE),
        ("tube-top", "tube.above_waterline_mm", 350, {}),
        ("blade-thickness", "blade.thickness_mm", T_E, PLATE),
        ("blade-thickness", "blade.thickness_mm", 0.46 * T_E, {}),
        ("blade-thickness", "blade.thickness_mm", 0.33 * T_E, {"blade.made_of": "stainless-steel"}),
        ("blade-thickness", "blade.thickness_mm", 0.46 * T_E, GRP),
        ("blade-thickness", "blade.thickness_mm", 7.3 * T_E, OAK),
        ("webs", "blade.webs", Whole(2), {}),
        ("web-thickness", "blade.web_mm", 0.46 * T_E, PLATE),
        ("web-thickness", "blade.web_mm", T_E, GRP),
        ("web-width", "blade.web_width_mm", 100, GRP),
        ("web-length", "blade.web_length_mm", 285, GRP),
        ("fork-thickness", "blade.web_mm", T_E, OAK),
        ("fork-bolt-diameter", "blade.fork_bolt_mm", 0.65 * D_V / 2, OAK),
    ],
)
def test_least_sizes(slug, path, size, changes):
    assert_turns(boat(changes), f"r/{slug}", f"rudders.0.{path}", size)


def test_the_check_value():
    assert checks(boat(HEEL))["r/stock-diameter"].required == pytest.approx(41.0, abs=0.05)


@pytest.mark.parametrize(
    ("check", "path", "size", "changes", "options"),
    [
        ("r/stock-diameter", "rudders.0.stock.bore_mm", (50**4 - 50 * D_V**3) ** 0.25, {}, {"required": D_V}),
        ("r/web-spacing", "rudders.0.blade.web_spacing_mm", 600, {}, {}),
        ("r/web-spacing", "rudders.0.blade.web_spacing_mm", 200, GRP, {}),
        ("steering/clamp-spacing", "rules.nbs-1990.steering_clamp_spacing_mm", 300, WHEEL, {}),
        ("steering/tiller-power", "craft.engine_power_kw", 15, TILLER, {}),
        ("steering/tiller-power", "rules.nbs-1990.drive_power_kw", 15, TILLER, {}),
    ],
)
def test_greatest_sizes(check, path, size, changes, options):
    assert_turns(boat(changes), check, path, size, most=True, **options)


def test_the_flange_outside_its_holes():
    d_b = 0.65 * D_V / sqrt(6)
    assert_turns(boat(FLANGE), "r/coupling-edge", "rudders.0.flange.edge_distance_mm", d_b + 7, required=d_b)


@pytest.mark.parametrize(
    ("changes", "force"),
    [
        ({}, P * 80 / 200),
        ({"/rudders": [RUDDER, RUDDER | {"name": "twin"}]}, 2 * P * 80 / 200),
        (OUTBOARD, 500),
        (OUTBOARD | {BOOK + "drive_power_kw": 75}, 750),
        ({"/rudders": [], "/engines": [LEG], BOOK + "drive_power_kw": 100}, 1200),
    ],
)
def test_the_steering_force(changes, force):
    assert_turns(boat(WHEEL | changes), "steering/steering-force", "rules.nbs-1990.steering_rating_n", force)


@pytest.mark.parametrize(
    ("changes", "check", "expected"),
    [
        ({"kind": "transom-hung"}, "r/scope", "out-of-scope"),
        ({OWN + "sv_mm": None}, "r/stock-diameter", "pending"),
        ({"stock.head_mm": None}, "r/stock-diameter", "pending"),
        ({"tube.top": "greased-box"}, "r/tube-top", "pass"),
        ({"blade.made_of": "other-wood"}, "r/blade-thickness", "fail"),
        (GRP | PLATE, "r/blade-thickness", "fail"),
        (OAK | {"blade.fork_bolts": [3, 2]}, "r/fork-bolts", "pass"),
        (OAK | {"blade.fork_bolts": [2, 3]}, "r/fork-bolts", "fail"),
        (OAK | {"blade.fork_bolts": [4, 1]}, "r/fork-bolts", "fail"),
        ({"/steering.emergency": True}, "steering/particulars", "pending"),
        (WHEEL | OUTBOARD, "steering/tiller-power", "pass"),
        (WHEEL, "steering/emergency-steering", "pending"),
        (WHEEL | {"/steering.emergency": True}, "steering/emergency-steering", "pass"),
        (WHEEL | {"/steering.emergency": False}, "steering/emergency-steering", "fail"),
        (WHEEL | {BOOK + "steering_backup": "second-system"}, "steering/emergency-steering", "pass"),
        (WHEEL | {BOOK + "steering_backup": "twin-propellers"}, "steering/emergency-steering", "fail"),
        (
            WHEEL | {BOOK + "steering_backup": "twin-propellers", "/shafts": SHAFTS},
            "steering/emergency-steering",
            "pass",
        ),
        (WHEEL | {"/rudders": []}, "steering/steering-force", "pending"),
        (WHEEL | {"/rudders": [], "/engines": [JET]}, "steering/steering-force", "out-of-scope"),
        (WHEEL | RATED | {"/engines": [JET, LEG]}, "steering/steering-force", "out-of-scope"),
        (WHEEL | RATED | {"/engines": [JET | {"drive": "shaft"}, LEG]}, "steering/steering-force", "pending"),
        (WHEEL | RATED | {"/engines": [LEG]}, "steering/steering-force", "pass"),
        (WHEEL | RATED | {"/engines": [LEG], BOOK + "drive_power_kw": None}, "steering/steering-force", "pending"),
        (TILLER | {BOOK + "drive_power_kw": None}, "steering/tiller-power", "pending"),
        ({"blade.single_plate": None}, "r/blade-thickness", "pending"),
        (LAID, "r/blade-thickness", "fail"),  # one mat is about 1 mm, whatever the drawing says; 4.0 is needed
        (LAID | {"blade.plies.0.count": 8, "blade.thickness_mm": None}, "r/blade-thickness", "pass"),
        (LAID | {"blade.plies.0.count": 8, "blade.thickness_mm": 3}, "r/blade-thickness", "fail"),
    ],
)
def test_verdicts(changes, check, expected):
    assert verdict(boat(changes), check) == expected


@pytest.mark.parametrize(("trial", "value"), [("stock-diameter", 44), ("stock-yield", 170)])
def test_the_stock_as_built(trial, value):
    assert verdict(boat({}), "r/stock-diameter", trial_run(trial, "r", value)) == "fail"


def test_a_stouter_stock_needs_a_wider_coupling():
    found = checks(boat(FLANGE | {"flange.pitch_radius_mm": 50}), trial_run("stock-diameter", "r", 55))
    assert (found["r/coupling-radius"].required, found["r/coupling-radius"].verdict) == (55, "fail")
