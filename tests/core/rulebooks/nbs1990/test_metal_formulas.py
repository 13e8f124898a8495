"""C23 and C24, each formula written out in numbers."""

from functools import partial
from math import sqrt

import pytest
from nordic import ALUMINIUM, BOTTOM, DECK, LEAST, SIDE, STEEL, assert_limit, bar, boat, heat, plate

steel, aluminium = partial(boat, hull=STEEL), partial(boat, hull=ALUMINIUM)
METALS = [(steel, (0.049, 0.023, 0.032), (1.73, 1.27, 1.68)), (aluminium, (0.049, 0.028, 0.038), (2.4, 1.5, 2.4))]
metals = pytest.mark.parametrize(("build", "plating", "stiffening"), METALS, ids=["steel", "aluminium"])
both = pytest.mark.parametrize("build", [steel, aluminium], ids=["steel", "aluminium"])
T_BOTTOM = 0.049 * 400 * sqrt(BOTTOM)


@metals
@pytest.mark.parametrize(
    ("zone", "column", "p", "least"),
    [
        ("bottom", 0, BOTTOM, 1.15 * (0.4 + 2 + 0.48)),
        ("side", 1, SIDE, 1.15 * (2 + 0.48)),
        ("transom", 1, SIDE, 1.15 * (2 + 0.48)),
        ("bulkhead", 1, LEAST, 0.75 * 1.15 * (2 + 0.48)),
        ("deckhouse-side", 1, LEAST, 1.15 * (2 + 0.48)),
        ("deck", 2, DECK, 1.05 * (0.8 + 2)),
    ],
)
def test_plating(build, plating, stiffening, zone, column, p, least):
    wide = partial(plate, zone, short_side_mm=900, long_side_mm=1800)
    assert_limit("thickness", plating[column] * 900 * sqrt(p), lambda t: build(wide(thickness_mm=t)))
    assert build(plate(zone, short_side_mm=100))["it/thickness"].required == pytest.approx(least)


@metals
@pytest.mark.parametrize(
    ("kind", "column", "p"), [("floor", 0, BOTTOM), ("frame", 1, SIDE), ("tank", 1, LEAST), ("deck-beam", 2, DECK)]
)
def test_stiffening(build, plating, stiffening, kind, column, p):
    W = stiffening[column] * 400 * p * 1000**2 * 1e-4 / 1000
    assert_limit("section-modulus", W, lambda size: build(bar(kind, section_modulus_cm3=size)))


def test_the_check_value_of_the_readings():
    found = steel(bar("floor", spacing_mm=500, span_m=1.5, own={"kl": 0.5}))
    assert found["it/section-modulus"].required == pytest.approx(9.7, abs=0.05)


@pytest.mark.parametrize(("build", "W"), [(steel, 52), (aluminium, 72)])
def test_keel_profile(build, W):
    assert_limit("section-modulus", W, lambda size: build(bar("keel", section_modulus_cm3=size)))


@both
def test_keel_plate(build):
    bottom = plate("bottom", "bottom")
    assert_limit("thickness", 1.5 * T_BOTTOM, lambda t: build(plate("keel", thickness_mm=t), bottom))
    assert_limit("width", 100, lambda b: build(plate("keel", width_mm=b), bottom))
    assert build(plate("keel"), bottom, bar("keel", "bar"))["it/thickness"].required == pytest.approx(T_BOTTOM)
    assert build(plate("keel"))["it/thickness"].verdict == "pending"


def test_a_transom_with_a_drive_is_as_thick_as_the_bottom():
    found = steel(plate("transom", short_side_mm=200), plate("bottom", "bottom"), outboard=True)
    assert found["it/thickness"].required == pytest.approx(T_BOTTOM)


@pytest.mark.parametrize(
    ("build", "keys", "factor"),
    [
        (steel, {"long_side_mm": 400}, 0.8),
        (steel, {"long_side_mm": 800}, 1),
        (steel, {"long_side_mm": None}, 1),
        (steel, {"camber_mm": 40}, 0.92),
        (steel, {"camber_mm": 200}, 0.85),
        (steel, {"own": {"stiffener_width_mm": 80}}, 1),
        (aluminium, {"own": {"stiffener_width_mm": 80}}, 0.9),
        (aluminium, {"own": {"stiffener_width_mm": 20}}, 1),
        (aluminium, {"own": {"stiffener_width_mm": 300}, "camber_mm": 40}, 0.7 * 0.92),
    ],
)
def test_shape_factors(build, keys, factor):
    assert build(plate("bottom", **keys))["it/thickness"].required == pytest.approx(factor * T_BOTTOM)


def test_welded_yield_scales_the_load_formula_and_only_the_length_term_of_the_minimum():
    soft, f1 = partial(boat, hull=ALUMINIUM | {"yield_mpa": 125}), sqrt(170 / 125)
    assert soft(plate("bottom"))["it/thickness"].required == pytest.approx(f1 * T_BOTTOM)
    assert soft(plate("bottom", short_side_mm=100))["it/thickness"].required == pytest.approx(1.15 * (0.88 + 2 * f1))
    assert soft(bar("floor"))["it/section-modulus"].required == pytest.approx(170 / 125 * 2.4 * 40 * BOTTOM)


def test_an_aluminium_deck_is_never_under_one_and_a_half_millimetres():
    assert (
        aluminium(plate("deck", short_side_mm=100), Loa=3, hull_length_m=5, overall_length_m=3)["it/thickness"].required
        == 1.5
    )


@pytest.mark.parametrize(("certified", "factor"), [(200, sqrt(1.2)), (355, 1)])
def test_a_certificate_only_raises_the_requirement(certified, factor):
    check = steel(plate("bottom"), evidence=heat("steel", yield_mpa=certified))["it/thickness"]
    assert (check.required, check.evidence) == (pytest.approx(factor * T_BOTTOM), (1, 2))


@pytest.mark.parametrize(("height", "web", "t", "W"), [(90, 6, 4.5, 13.5), (100, 6.5, 7, 20.3), (50, 6, 4.5, 4.7)])
def test_a_profile_takes_twenty_thicknesses_of_plating(height, web, t, W):
    """The check values in the readings of C19."""
    frame = bar("frame", profile={"shape": "flat-bar", "height_mm": height, "web_mm": web}, panel="side")
    assert steel(frame, plate("side", "side", thickness_mm=t))["it/section-modulus"].actual == pytest.approx(
        W, abs=0.05
    )


@pytest.mark.parametrize(
    ("chemistry", "slug", "verdict"),
    [
        ({"Cu": 0.2, "Mg": 4.5}, "copper-content", "pass"),
        ({"Cu": 0.21, "Mg": 4.5}, "copper-content", "fail"),
        ({"Cu": 0.21}, "copper-content", "fail"),
        ({"Cu": 0.4, "Mg": 0.8}, "copper-content", "pass"),
        ({"Cu": 0.41, "Mg": 0.8}, "copper-content", "fail"),
        ({"Fe": 0.5}, "iron-content", "pass"),
        ({"Fe": 0.51}, "iron-content", "fail"),
    ],
)
def test_alloy_limits(chemistry, slug, verdict):
    assert aluminium(plate("side"), evidence=heat("aluminium", chemistry=chemistry))[f"it/{slug}"].verdict == verdict


@pytest.mark.parametrize(
    ("parent", "certified", "welded"),
    [
        ({"parent_yield_mpa": 235}, 235, 208),
        ({"parent_yield_mpa": 235}, 215, 215 * 275 / 310),
        ({"parent_yield_mpa": None}, 215, 215 * 275 / 310),
    ],
)
def test_a_weaker_heat_lowers_the_welded_yield_in_proportion(parent, certified, welded):
    """5083 H32 of Table 24.1, by the formula of C24 2.1."""
    alloy = ALUMINIUM | {"yield_mpa": 208} | parent
    build = partial(boat, hull=alloy, evidence=heat("aluminium", yield_mpa=certified, tensile_mpa=310))
    assert build(plate("bottom"))["it/thickness"].required == pytest.approx(sqrt(170 / welded) * T_BOTTOM)
    assert build(bar("floor"))["it/section-modulus"].required == pytest.approx(170 / welded * 2.4 * 40 * BOTTOM)
