"""C18 and C22, each formula written out in numbers."""

from functools import partial
from math import sqrt

import pytest
from nordic import BOTTOM, DECK, GRP, LEAST, PER_GLASS, SIDE, assert_limit, bar, boat, plate

from support import coupons, gauged, mat

tabled = partial(boat, method="simplified")
T_BOTTOM = 0.081 * 400 * sqrt(BOTTOM)
FOAM = {"kind": "core", "core_shear_mpa": 1.0}


@pytest.mark.parametrize(
    ("zone", "t"),
    [
        ("keel", 20),
        ("stem", 20),
        ("bottom", 13),
        ("side", 9),
        ("tank", 9),
        ("deck", 14),
        ("deckhouse-side", 14),
        ("corner", 14),
    ],
)
def test_tabled_thickness(zone, t):
    assert_limit("thickness", t, lambda size: tabled(plate(zone, thickness_mm=size)))


@pytest.mark.parametrize(
    ("kind", "zone", "spacing", "c", "printed"),
    [
        ("bottom-longitudinal", "bottom", 454, 0.06, 27.2),
        ("frame", "side", 560, 0.038, 21.3),
        ("deck-beam", "deck", 560, 0.0261, 14.6),
    ],
)
def test_tabled_stiffeners(kind, zone, spacing, c, printed):
    """`printed` is the check value in the readings."""
    assert c * spacing == pytest.approx(printed, abs=0.05)
    assert_limit("section-modulus", c * spacing, lambda W: tabled(bar(kind, spacing_mm=spacing, section_modulus_cm3=W)))
    assert_limit("spacing", spacing, lambda s: tabled(bar(kind, spacing_mm=s)), upper=True)
    assert_limit("spacing", spacing, lambda s: tabled(plate(zone, short_side_mm=s)), upper=True)


def test_tabled_floors_widths_and_bulkheads():
    assert_limit("spacing", 1000, lambda s: tabled(bar("floor", spacing_mm=s)), upper=True)
    assert_limit(
        "height", 350 / 3, lambda h: tabled(bar("floor", spacing_mm=1000, own={"floor_height_mm": h}), beam_m=3.5)
    )
    assert_limit("height", 100, lambda h: tabled(bar("floor", profile={"shape": "top-hat", "height_mm": h})))
    assert_limit("width", 512, lambda b: tabled(plate("keel", width_mm=b)))
    assert_limit("width", 200, lambda b: tabled(plate("corner", width_mm=b)))
    wood = partial(tabled, plate("side", "side"), materials={"ply": {"kind": "plywood"}})
    assert_limit("thickness", 18, lambda t: wood(plate("bulkhead", material="ply", thickness_mm=t)))


def test_what_the_table_does_not_reach():
    assert tabled(plate("side"), speed_kn=15)["craft/grp-speed"].verdict == "pass"
    assert tabled(plate("side"), speed_kn=16)["craft/grp-speed"].verdict == "out-of-scope"
    assert tabled(plate("side", core="foam"), materials={"foam": FOAM})["it/thickness"].verdict == "out-of-scope"
    assert tabled(plate("side"), hull=GRP | {"fibre": "carbon"})["it/thickness"].verdict == "out-of-scope"
    assert boat(plate("side"), hulls=2)["craft/conventional"].verdict == "out-of-scope"


@pytest.mark.parametrize(
    ("zone", "keys", "loaded", "least"),
    [
        ("bottom", {}, 0.081 * sqrt(BOTTOM), 1.15 * (1.4 + 5 + 0.96)),
        ("side", {}, 0.062 * sqrt(SIDE), 1.15 * 6.7),
        ("transom", {}, 0.062 * sqrt(SIDE), 1.15 * 6.7),
        ("bulkhead", {}, 0.062 * sqrt(LEAST), 1.15 * 6.7),
        ("deck", {}, 0.063 * sqrt(DECK), 1.05 * 5.6),
        ("deckhouse-roof", {}, 0.063 * sqrt(DECK), 1.05 * 5.6),
        ("deckhouse-side", {"above_waterline_m": 1.11}, 0.062 * sqrt(LEAST), 1.15 * 6.7),
        ("deckhouse-side", {"above_waterline_m": 1.12}, 0.062 * sqrt(LEAST), 0.75 * 1.15 * 6.7),
    ],
)
def test_single_skins(zone, keys, loaded, least):
    wide = partial(plate, zone, short_side_mm=900, long_side_mm=1800, **keys)
    assert_limit("thickness", loaded * 900, lambda t: boat(wide(thickness_mm=t)))
    assert boat(plate(zone, short_side_mm=100, **keys))["it/thickness"].required == pytest.approx(least)


def test_keel_stem_and_bilge():
    t_k = 1.15 * (2.9 + 9 + 1.2)
    assert_limit("thickness", t_k, lambda t: boat(plate("keel", thickness_mm=t), bar("keel", "profile")))
    assert "keel_thickness_mm" in boat(plate("keel"))["it/thickness"].reason
    for figure, expected in ((10, t_k), (21, 21)):
        assert boat(plate("fin", own={"keel_thickness_mm": figure}))["it/thickness"].required == pytest.approx(expected)
    assert_limit("section-modulus", 172.5, lambda W: boat(bar("keel", section_modulus_cm3=W)))
    assert_limit("thickness", 1.15 * 11.9, lambda t: boat(plate("stem", thickness_mm=t)))
    assert_limit("width", 400, lambda b: boat(plate("stem", width_mm=b)))
    assert boat(plate("stem"), beam_m=2)["it/width"].required == 320
    assert_limit("thickness", 1.15 * (2.4 + 7 + 0.72), lambda t: boat(plate("corner", thickness_mm=t)))
    assert_limit("width", 200, lambda b: boat(plate("corner", width_mm=b)))
    assert boat(plate("corner"), plate("bottom", "bottom", thickness_mm=15))["it/thickness"].required == 15


@pytest.mark.parametrize(
    ("keys", "hull", "f"),
    [
        ({"long_side_mm": 1200}, {}, 0.9),
        ({"camber_mm": 80}, {}, 0.9),
        ({"camber_mm": 400}, {}, 0.8),
        ({"own": {"stiffener_width_mm": 200}}, {}, 0.85),
        ({}, {"flexural_mpa": 180}, sqrt(130 / 180)),
        ({"long_side_mm": 800, "camber_mm": 400}, {}, 0.7),
    ],
)
def test_corrections(keys, hull, f):
    found = boat(plate("bottom", **{"short_side_mm": 800, "long_side_mm": 1600} | keys), hull=GRP | hull)
    assert found["it/thickness"].required == pytest.approx(f * 2 * T_BOTTOM)


@pytest.mark.parametrize(
    ("kind", "c", "p"),
    [
        ("deck-beam", 0.76, DECK),
        ("bottom-longitudinal", 1.15, BOTTOM),
        ("side-longitudinal", 0.725, SIDE),
        ("floor", 0.69, BOTTOM),
    ],
)
def test_stiffeners(kind, c, p):
    assert_limit("section-modulus", c * 400 * p, lambda W: boat(bar(kind, section_modulus_cm3=W)))


def test_a_side_frame_follows_the_nearest_bottom_frame():
    floors = bar("floor", "near", span_m=2), bar("floor", "far", span_m=3, position_m=1)
    W = 0.4 * 0.69 * 400 * BOTTOM * 4
    assert_limit("section-modulus", W, lambda size: boat(bar("frame", section_modulus_cm3=size), *floors))
    assert boat(bar("frame", span_m=2), *floors)["it/section-modulus"].required == pytest.approx(0.69 * 400 * SIDE * 4)
    assert boat(bar("frame"))["it/section-modulus"].verdict == "pending"


def test_a_top_hat_takes_twenty_thicknesses_and_its_own_width():
    """Plating 250 by 10, two webs and a crown 50 wide, 80 high; moments are about the outer face."""
    t = 1800 * PER_GLASS
    layers = [(250, 0, 10), (2 * t, 10, 90 - t), (50, 90 - t, 90)]
    area, first, second = (sum(b * (top**n - foot**n) / n for b, foot, top in layers) for n in (1, 2, 3))
    W = (second - first**2 / area) / (90 - first / area) / 1000
    hat = {"shape": "top-hat", "height_mm": 80, "crown_width_mm": 50, "plies": [mat(450, 4)]}
    found = boat(bar("floor", profile=hat, panel="shell"), plate("bottom", "shell", thickness_mm=10))
    assert found["it/section-modulus"].actual == pytest.approx(W)


def test_a_fast_boat_should_have_longitudinals():
    bottom = plate("bottom")
    assert "craft/framing" not in boat(bottom, speed_kn=18.9)
    assert boat(bottom, speed_kn=19)["craft/framing"].verdict == "fail"
    assert boat(bottom, bar("bottom-longitudinal", "girder"), speed_kn=19)["craft/framing"].verdict == "pass"


def cored(zone, outer=4, inner=4, core=20, shear=1.0, keys=(), **changes):
    """Skins are given in mm."""
    skins = {"plies": [mat(outer / PER_GLASS)], "inner_plies": [mat(inner / PER_GLASS)], "thickness_mm": None}
    panel = plate(zone, core="foam", core_mm=core, **{"short_side_mm": 800, "long_side_mm": 1600} | skins | dict(keys))
    return boat(panel, materials={"foam": FOAM | {"core_shear_mpa": shear}}, **changes)


@pytest.mark.parametrize(
    ("zone", "keys", "W", "verdict"),
    [
        ("bottom", {}, 1.15 * BOTTOM * 640, "pass"),
        ("bottom", {"own": {"f6": 0.8}}, 0.8 * 1.15 * BOTTOM * 640, "pass"),
        ("bottom", {"own": {"f6": 0.8}, "long_side_mm": 2400}, 1.15 * BOTTOM * 640, "pass"),
        ("bottom", {"short_side_mm": 1000}, 1.15 * BOTTOM * 1000, "fail"),
        ("side", {}, 0.725 * SIDE * 640, "pass"),
        ("deck", {}, 0.76 * DECK * 640, "pass"),
    ],
)
def test_sandwich_modulus(zone, keys, W, verdict):
    check = cored(zone, keys=keys)["it/panel-modulus"]
    assert (check.actual, check.required) == pytest.approx(((28**3 - 20**3) / (6 * 28), W))
    assert check.verdict == verdict


def test_a_sandwich_in_ice_matches_the_thickened_single_skin():
    thickening = 1.3 + 1.5 / (2 * T_BOTTOM)
    assert cored("bottom", in_ice=True)["it/panel-modulus"].required == pytest.approx(
        1.15 * BOTTOM * 640 * thickening**2
    )


@pytest.mark.parametrize(
    ("zone", "changes", "tau"),
    [
        ("side", {}, 0.25 * SIDE * 800 / 24),
        ("side", {"keys": {"own": {"f7": 0.8}}}, 0.2 * SIDE * 800 / 24),
        ("deck", {"type": "fishing-boat"}, 1.05 * 0.25 * DECK * 800 / 24),
        ("bottom", {}, 0.7),
        ("bottom", {"speed_kn": 25}, 1.15),
    ],
)
def test_core_shear(zone, changes, tau):
    assert_limit("core-shear-strength", tau, lambda strength: cored(zone, shear=strength, **changes))


def test_core_and_skins():
    assert_limit("core-thickness", 8, lambda t: cored("side", core=t))
    assert_limit("thickness", 0.4 * 1.15 * 7.36, lambda t: cored("bottom", outer=t))
    assert_limit("thickness", 0.6 * 1.05 * 5.6, lambda t: cored("deck", outer=t))
    assert_limit("skin-ratio", 0.75, lambda ratio: cored("side", inner=4 * ratio))
    weak = [coupons("shear-strength", 0.5, material="foam")]
    assert cored("side", evidence=weak)["it/core-shear-strength"].actual == 0.5


def test_a_sandwich_is_gauged_through_its_whole_thickness():
    assert_limit("gauged-thickness", 28, lambda t: cored("side", evidence=[gauged("it", *[t] * 20)]))
    assert_limit("lowest-thickness", 23.8, lambda t: cored("side", evidence=[gauged("it", t)]))
    for stray, verdict in ((1, "pass"), (4, "fail")):
        found = cored("side", evidence=[gauged("it", *[30 - stray, 30 + stray] * 10)])
        assert found["it/thickness-variation"].verdict == verdict


@pytest.mark.parametrize(("kW", "drive", "t"), [(18, False, 30), (30, False, 35), (60, False, 40), (150, True, 45)])
def test_a_transom_for_a_drive(kW, drive, t):
    craft = {"outboard": not drive, "book": {"stern_drive": drive}, "engine_power_kw": kW}
    assert_limit("total-thickness", t, lambda total: cored("transom", core=total - 8, **craft))


def test_the_skins_and_limits_of_such_a_transom():
    outboard = partial(cored, "transom", outboard=True)
    assert_limit("thickness", 0.6 * 1.15 * 7.36, lambda t: outboard(outer=t))
    assert_limit("inner-skin", 0.6 * 1.15 * 6.7, lambda t: outboard(inner=t))
    assert {outboard(engine_power_kw=kW)["it/total-thickness"].verdict for kW in (17, 151)} == {"out-of-scope"}
    assert boat(plate("side"), outboard=True)["craft/transom"].verdict == "pending"


@pytest.mark.parametrize(
    ("kind", "key", "e"), [("hull-deck-bolted", "bolt_diameter_mm", 24), ("riveted", "rivet_diameter_mm", 20)]
)
def test_edge_distance(kind, key, e):
    joint = {"name": "it", "kind": kind, key: 8}
    assert_limit("edge-distance", e, lambda size: boat(plate("side", "side"), joint | {"edge_distance_mm": size}))


def test_a_side_web_follows_the_bottom_web_and_not_a_nearer_floor():
    found = boat(bar("side-web"), bar("floor", "floor"), bar("bottom-web", "web", span_m=3, position_m=5.2))
    assert found["it/section-modulus"].required == pytest.approx(0.4 * 0.69 * 400 * BOTTOM * 9)


def test_a_sandwich_bulkhead_is_sized():
    found = cored("bulkhead")
    assert found["it/panel-modulus"].required == pytest.approx(0.725 * LEAST * 640)
    assert "it/scope" not in found
