"""1.A.2, 1.A.4 and 1.A.5. Each figure is a cell of Table 1.7, or a formula written out."""

from math import sqrt

import pytest
from fitted import STEEL, Whole, assert_turns, changed, verdict

from supervised import Team
from support import checks, panel, sloop, trial_run

D_P = 100 * (30 / 1200 * 1.2) ** (1 / 3)  # 31.07 mm, so an arm of up to 342 mm takes no factor
BRACKET = {"name": "b", **STEEL, "arms": 1, "power_kw": 30, "rpm": 1200, "arm_length_mm": 300, "fixing": "bolted"}
DOUBLE, LONG, BOLT = {"arms": 2}, {"arm_length_mm": 22 * D_P}, {"bolt_mm": 16}
WEAK = {"yield_mpa": 117.5, "tensile_mpa": 200}  # k = 2
ENGINES = [{"name": f"e{n}", "drive": "shaft", "power_kw": 30} for n in (1, 2)]
SHAFTS = [{"name": f"s{n}", "engine": f"e{n}", "rpm": 1200} for n in (1, 2)]


@pytest.mark.parametrize(
    ("slug", "key", "size", "keys"),
    [
        ("arm-thickness", "arm_thickness_mm", 0.4 * D_P * sqrt(2), DOUBLE | WEAK),
        ("arm-area", "arm_area_mm2", 0.8 * D_P**2, DOUBLE | LONG),
        ("boss-length", "boss_length_mm", 2.7 * D_P, DOUBLE),
        ("boss-wall", "boss_wall_mm", 0.25 * D_P, DOUBLE),
        ("root-modulus", "root_modulus_cm3", 6.0, {}),
        ("root-modulus", "root_modulus_cm3", 24.0, WEAK | LONG),
        ("boss-modulus", "boss_modulus_cm3", 4.2, {}),
        ("row-spacing", "row_spacing_mm", 115, {}),
        ("row-spacing", "row_spacing_mm", 125, {"power_kw": 31}),
        ("bolt-diameter", "bolt_mm", 16, LONG),
        ("bolt-yield", "bolt_yield_mpa", 235, {}),
        ("bolts", "bolts", Whole(6), {}),
        ("edge-distance", "edge_distance_mm", 19.2, BOLT),
        ("flange", "flange_mm", 16, BOLT),
    ],
)
def test_brackets(fitted, slug, key, size, keys):
    assert_turns(fitted({"shaft_brackets": [BRACKET | keys]}), f"b/{slug}", f"shaft_brackets.0.{key}", size)


@pytest.mark.parametrize(("strength", "stress"), [(235, 94), (335, 117.25)])
def test_stress_with_a_blade_lost(fitted, strength, stress):
    design = fitted({"shaft_brackets": [BRACKET | {"yield_mpa": strength}]})
    assert_turns(design, "b/blade-loss-stress", "shaft_brackets.0.inputs.gl-2003.blade_loss_mpa", stress, most=True)


TWINS = {"engines": ENGINES, "shafts": SHAFTS, "shaft_brackets.0.power_kw": None, "shaft_brackets.0.rpm": None}


@pytest.mark.parametrize(
    ("changes", "modulus"),
    [
        ({"rules.gl-2003.category": "IV"}, 4.0 * 300 / 11 / 20000 ** (1 / 3)),
        (TWINS | {"shaft_brackets.0.shaft": "s2"}, 5.0),
        (TWINS, None),
        ({"craft.type": "motor-yacht"}, None),
        ({"craft.type": "motor-yacht", "shaft_brackets.0.inputs.gl-2003.shaft_mm": 40}, 12.8),
    ],
)
def test_the_shaft_that_sizes_a_bracket(fitted, changes, modulus):
    found = checks(fitted({"shaft_brackets": [BRACKET]}, changes))["b/root-modulus"]
    assert found.required == (modulus and pytest.approx(modulus))


@pytest.mark.parametrize(
    ("keys", "slug", "expected"),
    [
        ({"power_kw": 501, "bolt_mm": 30}, "bolt-diameter", "out-of-scope"),
        ({"fixing": None}, "flange", "pending"),
        ({"fixing": "welded"}, "flange", None),
        ({"yield_mpa": 300, "inputs": {"gl-2003": {"blade_loss_mpa": 10}}}, "blade-loss-stress", "out-of-scope"),
    ],
)
def test_bracket_verdicts(fitted, keys, slug, expected):
    assert verdict(fitted({"shaft_brackets": [BRACKET | keys]}), f"b/{slug}") == expected


KEEL = {"kind": "bolt-pairs", "lever_mm": 600, "pairs_mm": [[80, 150], [120, 225], [80, 150]], "bolt_yield_mpa": 235}
D_K = sqrt(2 * 19620 * 600 * 150 / (235 * (100**2 + 150**2 + 100**2)))  # 18.8 mm


@pytest.mark.parametrize(
    ("slug", "key", "size", "keys"),
    [
        ("bolt-diameter", "bolt_root_mm", D_K, {}),
        ("bolt-diameter", "bolt_root_mm", 12, {"bolt_yield_mpa": 900}),
        ("washer-diameter", "washer_mm", 4 * D_K, {}),
        ("washer-thickness", "washer_thickness_mm", D_K / 4, {}),
    ],
)
def test_keel_bolts(fitted, slug, key, size, keys):
    assert_turns(fitted({"keel_fastening": KEEL | keys}), f"keel-fastening/{slug}", f"keel_fastening.{key}", size)


def test_bolts_in_one_row_are_not_sized(fitted):
    assert verdict(fitted({"keel_fastening": {"kind": "bolt-row"}}), "keel-fastening/scope") == "out-of-scope"


@pytest.mark.parametrize(
    ("trial", "value", "factor"),
    [("keel-mass", 2420, 1.1), ("keel-mass", 1500, 1), ("keel-bolt-yield", 235 / 1.21, 1.1)],
)
def test_the_keel_as_built(fitted, trial, value, factor):
    found = checks(fitted({"keel_fastening": KEEL}), trial_run(trial, "keel-fastening", value))
    assert found["keel-fastening/bolt-diameter"].required == pytest.approx(factor * D_K)


def test_a_heavy_keel_loads_its_floors():
    heavier = changed(sloop(), {"ballast.mass_kg": 2400})
    weighed = checks(sloop(), trial_run("keel-mass", "keel-fastening", 2400))["floor/section-modulus"].required
    assert (
        weighed == checks(heavier)["floor/section-modulus"].required > checks(sloop())["floor/section-modulus"].required
    )


def of_length(L, kind="motor-yacht"):
    return {"craft.type": kind, "craft.hull_length_m": L + 1, "craft.waterline_length_m": L - 1}


LARGE, COLLISION = of_length(17.1), {"panels": [panel("c", "bulkhead", collision_bulkhead=True)]}


@pytest.mark.parametrize(
    ("changes", "level"),
    [
        (of_length(17), "advice"),
        (LARGE, "requirement"),
        (of_length(20, "motorsailer"), "advice"),
        (of_length(20.1, "motorsailer"), "requirement"),
    ],
)
@pytest.mark.parametrize("is_so", [True, False])
def test_a_large_craft_must_be_divided(fitted, changes, level, is_so):
    found = checks(fitted({"bulkheads": {"engine_room_enclosed": is_so}}, changes | (COLLISION if is_so else {})))
    for slug in ("collision-bulkhead", "engine-room"):
        assert (found[f"bulkheads/{slug}"].level, found[f"bulkheads/{slug}"].verdict == "pass") == (level, is_so)


@pytest.mark.parametrize(
    ("keys", "changes", "slug", "expected"),
    [
        ({"collision_to_deck": True}, COLLISION, "collision-to-deck", "pass"),
        ({"collision_to_deck": False}, COLLISION, "collision-to-deck", "fail"),
        ({"collision_to_deck": True}, {}, "collision-bulkhead", "pending"),
        ({"collision_opening": "manhole"}, COLLISION, "collision-opening", "pass"),
        ({"collision_opening": "manhole"}, COLLISION | LARGE, "collision-opening", "fail"),
        ({"collision_opening": "door"}, COLLISION, "collision-opening", "fail"),
        ({"stern_tube_enclosed": True}, {}, "stern-tube", "pass"),
        ({"stern_tube_enclosed": False}, {}, "stern-tube", "fail"),
        ({"door_clips": 4}, {}, "door-clips", "pass"),
        ({"door_clips": 3}, {}, "door-clips", "fail"),
    ],
)
def test_bulkheads(fitted, keys, changes, slug, expected):
    assert verdict(fitted({"bulkheads": keys}, changes), f"bulkheads/{slug}") == expected


@pytest.mark.parametrize(
    ("changes", "asked"),
    [
        ({}, {"rudders", "keel-fastening", "chainplates"}),
        ({"rig.unstayed": True}, {"rudders", "keel-fastening"}),
        ({"craft.type": "motor-boat", "craft.outboard": True, "ballast": None}, set()),
        (LARGE | {"ballast": None, "panels": [panel("t", "tank")]}, {"rudders", "bulkheads", "tanks"}),
        (of_length(10) | COLLISION | {"ballast": None}, {"rudders", "bulkheads"}),
    ],
)
def test_basic_supervision_asks_only_for_what_it_covers(fitted, changes, asked):
    mine = {"rudders", "keel-fastening", "chainplates", "bulkheads", "tanks", "anchors", "mooring", "rig"}
    found = checks(fitted({}, changes), supervised=True)
    assert {key for key in mine if f"craft/{key}-described" in found} == asked


def test_extended_supervision_asks_for_the_rest(team):
    team.start("H1")
    team.surveyor.set_supervision("Sloop", scope="extended", interruption_days=180, on="2025-01-03")
    expected = {f"craft/{key}-described": "pending" for key in ("tanks", "anchors", "mooring")}
    assert team.blocking().items() >= (expected | {"rudder/tiller": "pending", "rig/scope": "out-of-scope"}).items()


@pytest.mark.parametrize(
    ("key", "changes"),
    [("rig", {"rig": None}), ("shaft-brackets", {"engines": ENGINES, "shafts": SHAFTS})],
)
def test_extended_supervision_asks_for_what_the_boat_has(db, tmp_path, key, changes):
    with Team(db, tmp_path, sloop(**changes)) as team:
        team.start("H1")
        assert f"craft/{key}-described" not in team.blocking()
        team.surveyor.set_supervision("Sloop", scope="extended", interruption_days=180, on="2025-01-03")
        assert team.blocking()[f"craft/{key}-described"] == "pending"
