"""The sizes that Part F gives beside plating and moduli: bars, webs, seatings, pillars and spacings."""

from math import pi

import pytest

from support import checks

WORK, ALUMINIUM = {"craft": "work"}, {"material": "aluminium"}
ENGINE = {"engine_kw": 800, "engine_rpm": 1001}


def bar(height=100, web=10):
    return {"shape": "flat-bar", "height_mm": height, "web_mm": web}


def flanged(width, shape="angle", web=5):
    return {"shape": shape, "height_mm": 200, "web_mm": web, "flange_width_mm": width, "flange_mm": 10}


def high(size):
    return {"profile": bar(height=size)}


def thick(size):
    return {"profile": bar(web=size)}


# The kind, its keys, the craft, the check, the keys for a size, and the limit after rounding.
LEAST = {
    "keel, 65 + 16": ("keel", {}, {}, "height", high, 81),
    "keel, 6.5 + 5": ("keel", {}, {}, "thickness", thick, 11.5),
    "aluminium keel, 81 · 1.26": ("keel", ALUMINIUM, {}, "height", high, 102),
    "workboat keel, 11.5 · 1.2": ("keel", {}, WORK, "thickness", thick, 14),
    "stem, 50 + 20": ("stem", {}, {}, "height", high, 70),
    "stem, 3.5 + 5.5": ("stem", {}, {}, "thickness", thick, 9),
    "sternpost, 50 + 20": ("sternpost", {}, {}, "height", high, 70),
    "least sternpost": ("sternpost", {}, {}, "thickness", thick, 13),
    "sternpost, 3.5 + 11": ("sternpost", {}, {"L": 20}, "thickness", thick, 14.5),
    "floor web, 1.1 · √10 + 1": ("floor", {}, {}, "web-thickness", thick, 4.5),
    "floor web, 1.1 · √15.9 + 1": ("floor", ALUMINIUM, {}, "web-thickness", thick, 5.5),
    "least floor web": ("floor", {}, {"L": 6}, "web-thickness", thick, 4),
    "flange, 10 · 5": ("floor", {}, {}, "top-chord", lambda size: {"profile": flanged(size)}, 50),
    "girder, 2500 / 25": ("deck-girder", {"span_m": 2.5}, {}, "web-height", high, 100),
    "seating, √(800/200) + 2": ("engine-girder", ENGINE, {}, "thickness", thick, 4),
    "aluminium seating, 4 · 1.26": ("engine-girder", ENGINE | ALUMINIUM, {}, "thickness", thick, 5),
    "the craft's power": ("engine-girder", {"engine_rpm": 2000}, {"engine_power_kw": 200}, "thickness", thick, 3),
    **{
        f"top plate, {power} kW": (
            "engine-girder",
            ENGINE | {"engine_kw": power},
            {},
            "top-plate-area",
            lambda size: {"profile": flanged(10 * size, "tee")},
            area,
        )
        for power, area in ((200, 5 + 14), (750, 18.75 + 14), (1000, 5 + 29))
    },
    "bracket, 1.5 · 100": (
        "bulkhead-vertical",
        high(100),
        {},
        "bracket-leg",
        lambda size: {"bracket_leg_mm": size},
        150,
    ),
}


@pytest.mark.parametrize(("kind", "keys", "craft", "check", "sized", "required"), LEAST.values(), ids=LEAST)
def test_least_sizes(boat, steel, limit, kind, keys, craft, check, sized, required):
    limit(lambda size: boat(steel(kind, **keys, **sized(size)), **craft)[f"m/{check}"], required)


@pytest.mark.parametrize(
    ("kind", "key", "check", "most"),
    [
        ("floor", "hole_height_mm", "hole-height", 50),
        ("floor", "hole_length_mm", "hole-length", 100),
        ("stem", "stem_web_spacing_mm", "spacing", 900),
        ("floor", "spacing_mm", "spacing", 400),
        ("bulwark-stay", "spacing_mm", "spacing", 800),
    ],
)
def test_greatest_sizes(boat, steel, limit, kind, key, check, most):
    frame = steel("frame", "frame")
    limit(lambda size: boat(steel(kind, profile=bar(), **{key: size}), frame)[f"m/{check}"], most, most=True)


def test_a_floor_without_a_flange_may_be_100_thicknesses_long(boat, steel, limit):
    limit(lambda size: boat(steel("floor", profile=bar(), span_m=size / 1000))["m/top-chord"], 1000, most=True)


def test_a_notched_girder_is_half_as_high_again_as_the_beams(boat, steel, limit):
    beam = steel("deck-beam", "beam", profile=bar(60))
    limit(lambda size: boat(steel("deck-girder", notched=True, **high(size)), beam)["m/web-height"], 90)


@pytest.mark.parametrize(
    ("kind", "keys", "check", "verdict"),
    [
        ("floor", {"profile": flanged(20, "tee")}, "top-chord", "pass"),
        ("floor", {}, "top-chord", "pending"),
        ("deck-girder", {"notched": True, "profile": bar()}, "web-height", "pending"),
        ("keel", {"profile": flanged(50, "tee")}, "thickness", "out-of-scope"),
        ("engine-girder", ENGINE | {"profile": bar()}, "top-plate-area", "fail"),
        ("engine-girder", ENGINE | {"profile": bar(), "engine_rpm": 1000}, "thickness", "out-of-scope"),
        ("engine-girder", {"engine_kw": 100, "profile": bar()}, "thickness", "pending"),
        ("engine-girder", {"engine_rpm": 2000, "profile": bar()}, "thickness", "pending"),
        *((kind, {"ends": "free"}, "ends", "fail") for kind in ("frame", "bottom-longitudinal", "deck-beam")),
        ("pillar", {"area_cm2": 9, "inertia_cm4": 9}, "section-area", "pending"),
        ("pillar", {"area_cm2": 9, "inertia_cm4": 9, "deck_area_m2": 1} | ALUMINIUM, "section-area", "pending"),
        ("keelson", {}, "scope", "out-of-scope"),
    ],
)
def test_verdicts_without_a_figure(boat, steel, kind, keys, check, verdict):
    assert boat(steel(kind, **keys))[f"m/{check}"].verdict == verdict


# The radius of gyration is 2 cm, so λ is 50 for each metre.
PILLARS = {
    "λ = 100": ({"span_m": 2}, 10 * 43.36 / (117 - 56)),
    "λ = 150": ({"span_m": 3}, 10 * 43.36 / (6.1e5 / 150**2)),
    "λ = 100 in a cabin": ({"span_m": 2, "in_accommodation": True}, 10 * 43.36 / (140 - 67)),
    "λ = 150 in a cabin": ({"span_m": 3, "in_accommodation": True}, 10 * 43.36 / (7.3e5 / 150**2)),
    "point load": ({"span_m": 1, "point_load_kilonewtons": 10}, 10 * 53.36 / 103),
    "mast": ({"span_m": 1, "at_mast": True, "rm30_kn_m": 30, "mast_to_chainplate_m": 1.5}, 10 * 103.36 / 103),
    "aluminium": ({"span_m": 1, "pillar_stress_mpa": 40} | ALUMINIUM, 10 * 43.36 / 40),
    "aluminium, no better than steel": ({"span_m": 1, "pillar_stress_mpa": 140} | ALUMINIUM, 433.6 / 103 * 1.5875),
}


@pytest.mark.parametrize(("keys", "area"), PILLARS.values(), ids=PILLARS)
def test_pillars_under_four_square_metres_of_deck(boat, steel, limit, keys, area):
    limit(
        lambda A: boat(steel("pillar", area_cm2=A, inertia_cm4=4 * A, deck_area_m2=4, **keys))["m/section-area"], area
    )


@pytest.mark.parametrize(
    ("kind", "profile", "area", "gyration_squared"),
    [
        ("pillar", {"shape": "tube", "diameter_mm": 60, "web_mm": 5}, pi / 4 * (36 - 25), (36 + 25) / 16),
        ("bulkhead-vertical", bar(), 10, 100 / 12),
    ],
)
@pytest.mark.parametrize(("deck", "verdict"), [(4, "pass"), (12, "fail")])
def test_a_pillar_from_its_profile(boat, steel, kind, profile, area, gyration_squared, deck, verdict):
    check = boat(steel(kind, profile=profile, deck_area_m2=deck))["m/section-area"]
    required = 10 * 10.84 * deck / (117 - 0.0056 * 120**2 / gyration_squared)
    assert (check.actual, check.required, check.verdict) == (pytest.approx(area), pytest.approx(required), verdict)


MAST = {"at_mast": True}


@pytest.mark.parametrize(
    ("missing", "present", "craft", "cure"),
    [
        ("keel", "frame", {}, ("keel", {})),
        ("bulwark-stay", "panel:bulwark", {}, ("bulwark-stay", {})),
        ("bottom-transverse", "bottom-longitudinal", {}, ("bottom-web", {})),
        ("web-frame", "side-longitudinal", {}, ("side-web", {})),
        ("centreline-girder", "frame", {}, ("centre-girder", {})),
        ("centreline-girder", "frame", {"craft": "motor", "L": 15.01}, ("centre-girder", {})),
        ("engine-girder", "frame", {"engine_power_kw": 50}, ("engine-girder", {})),
        ("engine-space-web", "engine-girder", {}, ("side-web", {"in_engine_space": True})),
        ("mast-frame", "frame", {}, ("panel:bulkhead", MAST)),
        ("mast-beam", "deck-beam", {}, ("deck-beam", MAST)),
    ],
)
def test_a_member_that_the_book_calls_for_is_pending(boat, steel, missing, present, craft, cure):
    parts = steel("panel:bottom", "bottom"), steel(present)
    assert boat(*parts, **craft)[f"craft/{missing}"].verdict == "pending"
    assert f"craft/{missing}" not in boat(*parts, steel(cure[0], "cure", **cure[1]), **craft)


def test_a_small_outboard_boat_needs_no_girders_and_nothing_of_a_laminate(boat, steel):
    found = boat(steel("panel:bottom"), craft="motor", L=15, engine_power_kw=50, outboard=True)
    assert not {"craft/centreline-girder", "craft/engine-girder", "craft/keel-laminate", "craft/mast-beam"} & set(found)


def test_a_mast_pillar_is_sized_for_no_less_than_the_rig(design, steel):
    """By hand: 3 · 30 / 1.5 = 60 kN, on a pillar that may take 103 MPa."""
    pillar = steel("pillar", area_cm2=4, inertia_cm4=16, span_m=1, at_mast=True, rm30_kn_m=10, mast_to_chainplate_m=1.5)
    found = checks(design(pillar) | {"rig": {"righting_moment_kn_m": 30}})
    assert found["m/section-area"].required == pytest.approx(600 / 103)
