"""Section 2. Each figure is the book's formula written out, for a righting moment of 21 kN·m."""

from math import pi, radians, sin, sqrt

import pytest
from fitted import STEEL, assert_turns, verdict

from support import checks, coupons, trial_run

MAIN = {"area_m2": 20, "head_m": 15, "tack_m": 3, "clew_m": 3}  # its force acts 57/7 m up
GENOA = {"area_m2": 30, "head_m": 14, "tack_m": 2, "clew_m": 2}  # 50/7 m; as a spinnaker 6.8 m
F_MAIN, F_GENOA = (21000 * area / (20 * 57 / 7 + 30 * 50 / 7) for area in (20, 30))
F_HS = F_GENOA / (8 * 0.01)

UPWIND = {"main": MAIN, "headsail": GENOA, "mast_step_n": 40000}
CASES = [
    *({"condition": each, **UPWIND} for each in ("full-main", "first-reef", "second-reef")),
    {"condition": "third-reef", "main": MAIN, "mast_step_n": 30000},
    {"condition": "spinnaker", "headsail": GENOA, "mast_step_n": 45000},
]
STAYS = [
    {"name": "cap", "kind": "shroud", "breaking_load_n": 40000, "loads_n": [9000, 10000, 8000, 5000, 7000]},
    {"name": "fore", "kind": "headstay", "breaking_load_n": 30000, "sag_percent": 1, "angle_deg": 18, "height_m": 11},
    {"name": "back", "kind": "backstay", "breaking_load_n": 20000, "angle_deg": 25, "height_m": 12},
]
RIG = {"stays": STAYS, "rig": {"righting_moment_kn_m": 21, "cases": CASES}}


@pytest.mark.parametrize(
    ("check", "path", "size"),
    [
        ("rig-full-main/main-head-load", "rig.cases.0.main_head_n", 3 / 7 * F_MAIN),
        ("rig-full-main/gooseneck-load", "rig.cases.0.gooseneck_n", 2 / 7 * F_MAIN),
        ("rig-full-main/headsail-head-load", "rig.cases.0.headsail_head_n", 3 / 7 * F_GENOA),
        ("rig-third-reef/main-head-load", "rig.cases.3.main_head_n", 3 * 21000 / 57),
        ("rig-spinnaker/headsail-head-load", "rig.cases.4.headsail_head_n", 0.4 * 21000 / 6.8),
        ("cap/breaking-load", "stays.0.breaking_load_n", 33000),
        ("fore/breaking-load", "stays.1.breaking_load_n", 2 * F_HS),
        ("back/breaking-load", "stays.2.breaking_load_n", 2 * F_HS * 11 * sin(radians(18)) / 12 / sin(radians(25))),
        ("rig/buckling-load", "rig.buckling_load_n", 2.6 * (45000 + 0.85 * 40000)),
    ],
)
def test_least_loads(fitted, check, path, size):
    assert_turns(fitted(RIG), check, path, size)


def test_headstay_sag(fitted):
    assert_turns(fitted(RIG), "fore/sag", "stays.1.sag_percent", 1.5, most=True)


def test_a_stiffer_hull_loads_its_rig_more(fitted):
    found = checks(fitted(RIG), trial_run("righting-moment", "rig", 23.1))
    assert found["fore/breaking-load"].required == pytest.approx(1.1 * 2 * F_HS)


LOADED = {"name": "loaded", "kind": "loaded", "displacement_kg": 5000, "vcg_m": 1.2, "flooding_deg": 180}
LOADED |= {"heel_deg": [0, 10, 20, 28, 38], "gz_m": [0, 0.2, 0.38, 0.48, 0.58]}  # 0.5 m at 30°
LIGHT = LOADED | {"name": "light", "kind": "light", "displacement_kg": 4000, "vcg_m": 1}
LEVERS = {"loading_conditions": [LIGHT, LOADED], "craft.lightweight_kg": 4000}
LEVERS |= {"stability": {"lightweight_vcg_m": 1, "lightweight_gm_m": 1.1}}


@pytest.mark.parametrize(
    ("changes", "readings", "moment"),
    [
        ({}, [], 9.81 * 5 * 0.5),
        ({"rig.righting_moment_kn_m": 30}, [], 30),
        ({"loading_conditions.1.flooding_deg": 25}, [], 9.81 * 5 * 0.5),
        ({"loading_conditions.1.heel_deg": None, "loading_conditions.1.gz_m": None}, [], 21),
        ({}, [("righting-moment", "rig", 22)], 9.81 * 5 * 0.5),
        ({}, [("righting-moment", "rig", 26)], 26),
        # 4 of the 5 t sink by 0.1 m, so the centre does by 0.08 m and the lever grows by half of that.
        ({}, [("inclining-vcg", "stability", 0.9)], 9.81 * 5 * 0.54),
        ({}, [("inclining-gm", "stability", 1.2)], 9.81 * 5 * 0.54),
        ({}, [("inclining-vcg", "stability", 1.1)], 9.81 * 5 * 0.5),
        # 0.5 t more, 0.2 m under the centre.
        ({}, [("lightweight", "craft", 4500)], 9.81 * 5.5 * (0.5 + 0.5 * 0.2 / 5.5 / 2)),
        ({}, [("lightweight", "craft", 3500)], 9.81 * 5 * 0.5),
    ],
)
def test_the_greatest_righting_moment_sizes_the_rig(fitted, changes, readings, moment):
    found = checks(fitted(RIG, LEVERS | changes), *(trial_run(*each) for each in readings))
    assert found["fore/breaking-load"].required == pytest.approx(moment / 21 * 2 * F_HS)


@pytest.mark.parametrize("keys", [{"displacement_kg": None}, {"heel_deg": [0, 10, 20], "gz_m": [0, 0.2, 0.38]}])
def test_levers_that_give_no_moment_at_30_degrees(fitted, keys):
    assert verdict(fitted(RIG, {"loading_conditions": [LOADED | keys]}), "fore/breaking-load") == "pending"


@pytest.mark.parametrize(
    ("changes", "check", "expected"),
    [
        ({}, "rig/complete", None),
        ({"rig.cases": CASES[:4]}, "rig/complete", "pending"),
        ({"stays": STAYS[1:]}, "rig/complete", "pending"),
        ({"stays": STAYS[:2]}, "rig/complete", "out-of-scope"),
        ({"stays.0.kind": "other", "stays.0.breaking_load_n": 32000}, "cap/breaking-load", "fail"),
        ({"stays.0.kind": "other", "stays.0.loads_n": None}, "cap/breaking-load", "pending"),
        ({"rig": None, "stays.0.breaking_load_n": 32000}, "cap/breaking-load", "fail"),
        ({"rig": None}, "fore/breaking-load", "pending"),
        ({"rig": None}, "back/breaking-load", None),
        ({}, "cap/chainplate", "pending"),
        ({"stays.0.aloft": True}, "cap/chainplate", None),
    ],
)
def test_verdicts(fitted, changes, check, expected):
    assert verdict(fitted(RIG, changes), check) == expected


PLATE = {"name": "c", **STEEL, "stays": ["cap"], "fixing": "bolted-to-grp", "material": "hull", "thickness_mm": 8}
PLATE |= {"bolts": 4, "bolt_mm": 10, "bolt_yield_mpa": 210, "hole_mm": 10, "edges_mm": [30, 30]}
PLATE |= {"inputs": {"gl-2003": {"least_edges_mm": [20, 15]}}}


@pytest.mark.parametrize(
    ("slug", "key", "size", "required", "stays"),
    [
        ("plate-stress", "section_mm2", 40000 / 235, 235, ["cap"]),
        ("plate-stress", "section_mm2", 55000 / 235, 235, ["fore", "cap"]),
        ("plate-stress", "section_mm2", 75000 / 235, 235, ["back", "fore", "cap"]),
        ("pin-bearing", "pin_mm", 40000 / 8 / 317.5, 317.5, ["cap"]),
        ("edge-a", "edges_mm.0", 20, 20, ["cap"]),
        ("edge-c", "edges_mm.1", 15, 15, ["cap"]),
        ("bolt-stress", "bolt_yield_mpa", sqrt(3) * 400 / pi, sqrt(3) * 400 / pi, ["cap"]),
        ("bolt-bearing", "thickness_mm", 1000 / 317.5, 317.5, ["cap"]),
        ("laminate-bearing", "laminate_mm", 1600 / 117, 117, ["cap"]),
        ("laminate-shear", "shear_area_mm2", 64000 / 62, 62, ["cap"]),
        ("bond-shear", "bond_area_mm2", 64000 / 17, 17, ["cap"]),
        ("hole-gap", "bolt_pitch_mm", 40, 30, ["cap"]),
    ],
)
def test_chainplates(fitted, slug, key, size, required, stays):
    design = fitted({"stays": STAYS, "chainplates": [PLATE | {"stays": stays}]})
    assert_turns(design, f"c/{slug}", f"chainplates.0.{key}", size, required=required)


def test_weak_coupons_weaken_the_seat(fitted):
    found = checks(fitted({"stays": STAYS, "chainplates": [PLATE]}), coupons("compressive-strength", 100))
    assert found["c/laminate-bearing"].required == pytest.approx(90)


@pytest.mark.parametrize(
    ("fixing", "load", "slug", "expected"),
    [
        ("composite", None, "scope", "out-of-scope"),
        ("composite", 64000, "test-load", "pass"),
        ("composite", 63900, "test-load", "fail"),
        ("welded", 40000, "test-load", "pass"),
        ("welded", 39900, "test-load", "fail"),
    ],
)
def test_a_load_test_stands_in_for_calculation(fitted, fixing, load, slug, expected):
    plate = {"name": "c", "stays": ["cap"], "fixing": fixing, "load_tested": bool(load)}
    evidence = [trial_run("chainplate-load", "c", load)] if load else []
    assert verdict(fitted({"stays": STAYS, "chainplates": [plate]}), f"c/{slug}", *evidence) == expected
