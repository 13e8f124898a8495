"""1.A.6. Each figure is the book's formula written out. At L = 10 m a filler counts as 0.25 m above deck."""

from math import sqrt

import pytest
from fitted import STEEL, Whole, assert_turns, verdict

from support import checks, gauged, panel, trial_run

SIZES = {"length_m": 1, "width_m": 0.5, "height_m": 0.4, "head_m": 0.75, "vent_head_m": 1.2}
TANK = {"name": "t", "contents": "water", "made_of": "steel", **STEEL, **SIZES}
STIFFENED = {"panel_mm": [400, 300], "stiffener": {"spacing_mm": 300, "span_m": 0.4}}
BRACKETED = {"panel_mm": [400, 300], "stiffener": {"spacing_mm": 300, "span_m": 0.4, "head_m": 0.55, "bracketed": True}}
COVER = {"cover": {"thickness_mm": 5}}
INTEGRAL = {"tank_head_m": 2, "tank_contents": "diesel"}


@pytest.mark.parametrize(
    ("slug", "path", "size", "keys"),
    [
        ("thickness", "wall_mm", 4 * 0.5, {}),
        ("thickness", "wall_mm", 4 * 0.5 * sqrt(0.75), {"filler_above_deck_m": 0.3}),
        ("thickness", "wall_mm", 4 * 0.3 * (0.54 + 0.23 * 4 / 3), STIFFENED),
        ("thickness", "wall_mm", 2 * sqrt(635 / 400), {"made_of": "aluminium", "yield_mpa": 125, "tensile_mpa": 275}),
        ("section-modulus", "stiffener.modulus_cm3", 0.3 * 0.16 * 5, STIFFENED),
        ("section-modulus", "stiffener.modulus_cm3", 0.3 * 0.8 * 0.16 * 3.4, BRACKETED),
        ("wash-plate-thickness", "wash_plate_mm", 2, {"wash_plates": 1}),
        ("wash-plate-glass-weight", "wash_plate_glass_g_m2", 2400, {"made_of": "grp", "wash_plates": 1}),
        ("wash-plates", "cross_wash_plates", Whole(1), {"length_m": 2.1}),
        ("cross-wash-plates", "cross_wash_plates", Whole(1), {"length_m": 3.1}),
        ("bolt-diameter", "cover.bolt_mm", 10, COVER),
        ("bolt-diameter", "cover.bolt_mm", 8, {"cover": {"thickness_mm": 3}}),
    ],
)
def test_least_sizes(fitted, slug, path, size, keys):
    assert_turns(fitted({"tanks": [TANK | keys]}), f"t/{slug}", f"tanks.0.{path}", size)


@pytest.mark.parametrize(
    ("slug", "path", "size", "required", "changes"),
    [
        ("bolt-spacing", "cover.bolt_spacing_mm", 45, 45, {}),
        ("free-surface", "width_m", 2, 1, {"tanks.0.wash_plates": 1}),
        ("free-surface", "width_m", 0.9, 0.9, {"craft.beam_m": 1.8}),
    ],
)
def test_greatest_sizes(fitted, slug, path, size, required, changes):
    design = fitted({"tanks": [TANK | COVER]}, changes)
    assert_turns(design, f"t/{slug}", f"tanks.0.{path}", size, most=True, required=required)


@pytest.mark.parametrize(("L", "head"), [(10.1, 1.25), (15, 1.25), (15.1, 1.75)])
def test_the_least_filler_height_grows_with_the_boat(fitted, L, head):
    design = fitted({"tanks": [TANK]}, {"craft.hull_length_m": L + 1, "craft.waterline_length_m": L - 1})
    assert checks(design)["t/thickness"].required == pytest.approx(2 * sqrt(head))


@pytest.mark.parametrize(("kind", "plates", "sections"), [("sailing-yacht", 1, 1), ("workboat", 1.2, 1.44)])
def test_metal_members_that_bound_a_tank(fitted, steel, kind, plates, sections):
    parts = {"panels": [steel("panel:tank", "p", **INTEGRAL)], "stiffeners": [steel("tank", "s", tank_head_m=1.75)]}
    design = fitted(parts, {"craft.type": kind})
    assert_turns(design, "p/tank-thickness", "panels.0.thickness_mm", plates * 4 * 0.4 * 1.5)
    assert_turns(design, "s/tank-section-modulus", "stiffeners.0.section_modulus_cm3", sections * 0.4 * 2 * 1.44 * 3.4)
    assert verdict(design, "p/tank-thickness", gauged("p", 2.3)) == "fail"


@pytest.mark.parametrize(
    ("keys", "slug", "expected"),
    [
        ({}, "tank-contents", "pass"),
        ({"tank_contents": "petrol"}, "tank-contents", "fail"),
        ({"tank_head_m": None}, "tank-thickness", "pending"),
        ({"material": "wood"}, "tank-scope", "out-of-scope"),
    ],
)
def test_a_bottom_that_bounds_a_tank(fitted, steel, keys, slug, expected):
    assert verdict(fitted({"panels": [steel("panel:bottom", **INTEGRAL | keys)]}), f"m/{slug}") == expected


@pytest.mark.parametrize(
    ("keys", "walled", "check", "expected"),
    [
        ({"contents": "petrol"}, False, "t/detached", "pass"),
        ({"contents": "petrol", "integral": True}, False, "t/detached", "fail"),
        ({"length_m": 2}, False, "t/wash-plates", None),
        ({"integral": True}, False, "craft/integral-tanks", "pending"),
        ({}, True, "craft/integral-tanks", "pending"),
        ({"integral": True, "contents": "diesel"}, True, "craft/integral-tanks", None),
        ({"integral": True, "contents": "diesel", "head_m": 2}, True, "t/wall-head", None),
        ({"integral": True, "contents": "diesel", "head_m": 2.01}, True, "t/wall-head", "pending"),
    ],
)
def test_verdicts(fitted, keys, walled, check, expected):
    walls = [panel("p", "tank", **INTEGRAL)] * walled
    assert verdict(fitted({"tanks": [TANK | keys], "panels": walls}), check) == expected


@pytest.mark.parametrize(
    ("keys", "readings", "slug", "expected"),
    [
        ({}, {}, "tightness", "pending"),
        ({}, {"tank-pressure": 11.772}, "tightness", "pass"),
        ({}, {"tank-pressure": 11.7}, "tightness", "fail"),
        ({}, {"tank-air-pressure": 12}, "tightness", "pass"),
        ({}, {"tank-air-pressure": 0, "tank-pressure": 20}, "tightness", "fail"),
        ({}, {"tank-air-pressure": 15}, "air-test", "pass"),
        ({}, {"tank-air-pressure": 15.1}, "air-test", "fail"),
        ({"curved": True}, {"tank-pressure": 19.62}, "proof-test", "pass"),
        ({"curved": True}, {"tank-pressure": 19.6}, "proof-test", "fail"),
        ({"curved": True, "head_m": 2}, {"tank-pressure": 29.4}, "proof-test", "fail"),
    ],
)
def test_pressure_tests(fitted, keys, readings, slug, expected):
    evidence = [trial_run(trial, "t", value) for trial, value in readings.items()]
    assert verdict(fitted({"tanks": [TANK | keys]}), f"t/{slug}", *evidence, supervised=True) == expected
