"""An input that is left out makes its checks pending, and each of them names the key."""

import pytest

from support import mat, panel, stiffener

PROFILE = {"shape": "top-hat", "height_mm": 60, "crown_width_mm": 50, "flange_width_mm": 60, "plies": [mat(450, 4)]}
TOP_HAT = stiffener("m", "frame", section_modulus_cm3=None, panel="grp", profile=PROFILE)
PLYWOOD = panel("m", "partial-bulkhead", material="plywood", plies=None, thickness_mm=12)
ANGLE = {"name": "m", "kind": "bonding-angle", "member": "grp", "sides": 2, "flange_width_mm": 90, "plies": [mat(900)]}
ON_PLYWOOD = ANGLE | {"member": "ply", "inputs": {"gl-2003": {"location": "aft"}}}
OTHERS = panel("grp", "side"), PLYWOOD | {"name": "ply"}


def assert_pending(check, key):
    assert check.verdict == "pending"
    assert f"Add {key} to" in check.reason


@pytest.mark.parametrize(
    ("part", "check", "keys"),
    [
        (panel("m", "bottom"), "glass-weight", "position_m short_side_mm long_side_mm plies"),
        (panel("m", "side"), "thickness", "position_m short_side_mm long_side_mm plies"),
        (panel("m", "keel"), "width", "width_mm"),
        (panel("m", "deckhouse-roof"), "glass-weight", "deckhouse_height_m"),
        (panel("m", "bulkhead"), "glass-weight", "below_deck_m"),
        (panel("m", "tank"), "tank-glass-weight", "tank_head_m"),
        (panel("m", "tank"), "tank-contents", "tank_contents"),
        (PLYWOOD, "thickness", "thickness_mm position_m"),
        (stiffener("m", "floor"), "section-modulus", "position_m spacing_mm span_m section_modulus_cm3"),
        (stiffener("m", "deckhouse-side"), "section-modulus", "deckhouse_height_m"),
        (stiffener("m", "bulkhead-vertical"), "section-modulus", "below_deck_m"),
        (stiffener("m", "bulkhead-horizontal"), "section-modulus", "below_deck_m"),
        (stiffener("m", "tank"), "tank-section-modulus", "tank_head_m"),
        (TOP_HAT, "section-modulus", "panel"),
        (ANGLE, "flange-width", "member plies flange_width_mm"),
        (ANGLE, "sides", "sides"),
        (ON_PLYWOOD, "glass-weight", "sides plies"),
        ({"name": "m", "kind": "overlap", "plies": [mat(600)], "overlap_mm": 50}, "overlap", "plies overlap_mm"),
    ],
)
def test_keys_of_a_part(boat, part, check, keys):
    for key in keys.split():
        assert_pending(boat(part | {key: None}, *OTHERS)[f"m/{check}"], key)


@pytest.mark.parametrize(
    ("key", "check"),
    [
        ("height_mm", "section-modulus"),
        ("height_mm", "web-thickness"),
        ("crown_width_mm", "section-modulus"),
        ("plies", "section-modulus"),
        ("flange_width_mm", "flange-width"),
    ],
)
def test_keys_of_a_profile(boat, key, check):
    assert_pending(boat(TOP_HAT | {"profile": PROFILE | {key: None}}, *OTHERS)[f"m/{check}"], key)


@pytest.mark.parametrize(
    ("key", "part", "changes", "check"),
    [
        ("hull_length_m", panel("m", "deck"), {"hull_length_m": None}, "glass-weight"),
        ("waterline_length_m", panel("m", "deck"), {"waterline_length_m": None}, "glass-weight"),
        ("speed_kn", panel("m", "deck"), {"speed_kn": None}, "glass-weight"),
        ("displacement_kg", panel("m", "deck"), {"craft": "motor", "displacement_kg": None}, "glass-weight"),
        ("extra_deck_load_kn_m2", panel("m", "deck"), {"type": "workboat"}, "glass-weight"),
        ("category", panel("m", "deck"), {"category": None}, "glass-weight"),
        ("glass_content", panel("m", "deck"), {"hull": {"glass_content": None}}, "glass-weight"),
        ("mass_kg", stiffener("m", "floor", carries_ballast=True), {"ballast": {}}, "section-modulus"),
        ("lever_m", stiffener("m", "floor", carries_ballast=True), {"ballast": {}}, "section-modulus"),
        ("floors", stiffener("m", "floor", carries_ballast=True), {"ballast": {}}, "section-modulus"),
        ("span_m", PLYWOOD, {}, "thickness"),
        ("compressive_mpa", PLYWOOD, {"materials": {"plywood": {"kind": "plywood"}}}, "thickness"),
        ("location", ANGLE | {"member": "ply"}, {}, "flange-width"),
        ("required_flange_mm", ON_PLYWOOD, {"L": 18}, "flange-width"),
        ("required_glass_g_m2", ON_PLYWOOD, {"L": 18}, "glass-weight"),
    ],
)
def test_keys_of_the_craft_the_materials_and_the_book(boat, key, part, changes, check):
    assert_pending(boat(part, *OTHERS, **changes)[f"m/{check}"], key)


def test_a_bottom_waits_for_the_side_that_it_must_match(boat):
    check = boat(panel("m", "bottom"), panel("side", "side", short_side_mm=None))["m/glass-weight"]
    assert_pending(check, "short_side_mm")
    assert '"side"' in check.reason
