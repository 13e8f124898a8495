"""Chapters 10 to 12 and 18: metal hulls, and pillars."""

from math import pi

import pytest
from prs import (
    ALLOY,
    BOTTOM,
    BULKHEAD,
    DECK,
    GRP,
    HOUSE,
    PINE,
    SAIL,
    SIDE,
    STEEL,
    TANK,
    assert_limit,
    bar,
    boat,
    design,
    flat,
    hat,
    plate,
)

from hullbook.core.log.heats import HeatAssigned, HeatCertified
from support import gauged, workings

FRAME = 2.6 * SIDE * 0.4 * 1.5**2


def steel(*parts, **changes):
    return boat(*parts, **{"hull": STEEL, **changes})


def heat(yield_mpa, tensile_mpa):
    certificate = HeatCertified(heat="A1", metal="steel", yield_mpa=yield_mpa, tensile_mpa=tensile_mpa)
    return [certificate, HeatAssigned(heat="A1", members=("it",))]


@pytest.mark.parametrize(
    ("zone", "own", "h", "strength", "minimum"),
    [
        ("tuck", {}, BOTTOM, 5.2, 1.20),
        ("keel", {}, BOTTOM, 5.2, 1.10),
        ("stem", {}, BOTTOM, 5.2, 1.10),
        ("bottom", {}, BOTTOM, 5.0, 0.90),
        ("side", {}, SIDE, 5.0, 0.85),
        ("side", {"mast_area": True}, SIDE, 5.0, 0.85),
        ("fin", {}, BOTTOM, 5.2, 1.20),
        ("fin", {"rudder_fin": True}, BOTTOM, 5.2, 1.10),
        ("deck", {}, DECK, 5.0, 0.75),
        ("deckhouse-side", {}, HOUSE, 4.8, 0.70),
        ("bulkhead", {}, BULKHEAD, 4.8, 0.60),
        ("tank", TANK, 3, 5.2, 0.80),
    ],
)
def test_table_11_1_1(zone, own, h, strength, minimum):
    working = workings(design(plate(zone, own=own, thickness_mm=5), hull=STEEL))["prs-1996/it/thickness"]
    columns = [strength * 0.4 * h**0.5, 5.3 * 0.4 * h ** (1 / 3), minimum * 3]
    assert [each.value for each in working.steps if each.symbol in ("g_s", "g_r", "g_min")] == pytest.approx(columns)
    assert working.check.required == pytest.approx(max(columns))


@pytest.mark.parametrize(
    ("zone", "keys", "changes", "limit"),
    [
        ("bottom", {}, {}, 4),
        ("bottom", {"own": {"heavily_loaded": True}}, {}, 4.4),
        ("bottom", {}, {"hull": STEEL | {"zinc_sprayed": True}}, 3.6),
        ("bottom", {}, {"hull": ALLOY}, 4 * (635 / 400) ** 0.5),
        ("deck", {}, {"hull": ALLOY}, 5.3 * 0.4 * (DECK * 3) ** (1 / 3)),
        ("side", {"camber_mm": 16}, {"hull": ALLOY}, 3 * 0.95 * (635 / 400) ** 0.5),  # no rigidity criterion
        ("deck", {"camber_mm": 16}, {"hull": ALLOY}, 5.3 * 0.4 * 0.95 * (DECK * 3) ** (1 / 3)),
        ("deckhouse-side", {"own": {"kp": 0.2}}, {"hull": ALLOY}, 5.3 * 0.4 * (0.5 * 3) ** (1 / 3)),
        ("bottom", {"short_side_mm": 100}, {"hull": ALLOY}, 2.7),
        ("bottom", {"short_side_mm": 100}, {"hull": ALLOY, "book": {"minimum_thickness_factor": 1.3}}, 2.7 * 1.3),
        ("bottom", {}, {"evidence": heat(200, 350)}, 4 * (635 / 550) ** 0.5),
        ("bottom", {}, {"evidence": heat(355, 500)}, 4),
    ],
)
def test_plate_thickness(zone, keys, changes, limit):
    assert_limit("thickness", limit, lambda g: steel(plate(zone, thickness_mm=g, **keys), **changes))


def test_the_minimum_of_a_weaker_metal_is_converted_as_advice():
    """0.9 √9 mm by Table 11.1.1, and the alloy's strengths add up to 400 MPa."""

    def bottom(g, **changes):
        return steel(plate("bottom", thickness_mm=g, short_side_mm=100), **changes)

    assert_limit("converted-minimum", 2.7 * (635 / 400) ** 0.5, lambda g: bottom(g, hull=ALLOY))
    assert bottom(3, hull=ALLOY)["it/converted-minimum"].level == "advice"
    assert "it/converted-minimum" not in bottom(3) | bottom(3, hull=ALLOY, book={"minimum_thickness_factor": 1})


def test_the_lowest_gauging_is_the_plates_thickness():
    assert_limit("thickness", 4, lambda g: steel(plate("bottom", thickness_mm=5), evidence=[gauged("it", 5, g)]))


@pytest.mark.parametrize(
    ("kind", "own", "coefficient"),
    [
        ("bottom-longitudinal", {}, 3.5 * BOTTOM),
        ("floor", {}, 3.5 * BOTTOM),
        ("side-longitudinal", {}, 3.0 * SIDE),
        ("frame", {}, 2.6 * SIDE),
        ("frame", {"mast_area": True}, 1.5 * 2.6 * SIDE),
        ("deck-girder", {}, 2.6 * DECK),
        ("deck-beam", {}, 2.4 * DECK),
        ("deck-beam", {"mast_area": True}, 2 * 2.4 * DECK),
        ("side-web", {"least_span_m": 3}, 4 * 3.5 * SIDE),
        ("bulkhead-vertical", {}, 2.4 * BULKHEAD),
        ("tank", TANK, 3.5 * 3),
    ],
)
def test_table_12_1_1(kind, own, coefficient):
    assert steel(bar(kind, own=own))["it/section-modulus"].required == pytest.approx(coefficient * 0.4 * 1.5**2)


@pytest.mark.parametrize(
    ("changes", "factor"),
    [
        ({}, 1),
        ({"hull": ALLOY}, 635 / 400),
        ({"hull": STEEL | {"yield_mpa": 500, "tensile_mpa": 700}}, 635 / 1100),
        ({"hull": STEEL | {"zinc_sprayed": True}}, 0.9),
        ({"evidence": heat(200, 450)}, 635 / 600),
    ],
)
def test_the_modulus_in_another_metal(changes, factor):
    assert_limit("section-modulus", FRAME * factor, lambda W: steel(bar("frame", section_modulus_cm3=W), **changes))


@pytest.mark.parametrize(
    ("keys", "added"),
    [
        ({"carries_ballast": True, "profile": flat(200, 5)}, 1800 * 0.9 / (17.5 * 5)),
        ({"own": {"rudder_fin": True}}, 9000 * 0.8 / (175 * 2)),
    ],
)
def test_floors_over_a_fin(keys, added):
    book = {"design_ballast_kg": 1800, "rudder_force_n": 9000, "rudder_fin_height_m": 0.8, "rudder_fin_floors": 2}
    found = steel(bar("floor", **keys), book=book, ballast={"lever_m": 0.8, "floors": 5})
    assert found["it/section-modulus"].required == pytest.approx(3.5 * 4 * 0.9 + added)


@pytest.mark.parametrize(
    ("keys", "plating", "evidence", "width", "g", "web"),
    [
        ({}, "hull", [], 250, 4, 6),  # a sixth of the span
        ({"span_m": 3}, "hull", [], 400, 4, 6),  # the spacing
        ({"span_m": 3, "spacing_mm": 500}, "hull", [], 406, 4, 6),
        ({"own": {"at_edge": True}}, "hull", [], 206, 4, 6),
        ({"span_m": 3}, "hull", [gauged("p", 3)], 306, 3, 6),
        ({}, "hull", [gauged("it", 5)], 250, 4, 5),
        ({}, "alloy", [], 250 / 3, 4, 6),
    ],
)
def test_a_flat_bar_on_its_effective_plating(keys, plating, evidence, width, g, web):
    """Moments are about the plating's face."""
    area = web * 60 + width * g
    axis = (web * 60**2 - width * g**2) / 2 / area
    inertia = (web * 60**3 + width * g**3) / 3 - area * axis**2
    parts = bar("frame", panel="p", profile=flat(60, 6), **keys), plate("side", "p", material=plating, thickness_mm=4)
    found = steel(*parts, materials={"alloy": ALLOY}, evidence=evidence)
    assert found["it/section-modulus"].actual == pytest.approx(inertia / (60 - axis) / 1000)


PLATING = plate("bottom", "bottom", thickness_mm=5), plate("side", "side", thickness_mm=4)
FRAMES, BEAMS = bar("frame", "frame"), bar("deck-beam", "beam", profile=flat(50, 5))


def angle(flange):
    return {"shape": "angle", "height_mm": 200, "web_mm": 5, "flange_width_mm": flange, "flange_mm": 5}


@pytest.mark.parametrize(
    ("slug", "limit", "part"),
    [
        ("inner-bottom", 4, lambda x: plate("sole", own={"inner_bottom": True}, thickness_mm=x)),
        ("inner-bottom", 5, lambda x: plate("sole", own={"inner_bottom": True, "engine_area": True}, thickness_mm=x)),
        ("corrosion-thickness", 3, lambda x: plate("tank", thickness_mm=x)),
        ("width", 300, lambda x: plate("keel", width_mm=x)),
        ("width", 180, lambda x: plate("stem", width_mm=x)),
        ("width", 240, lambda x: plate("transom", own={"stern": True, "stern_tube": True}, width_mm=x)),
        ("width", 0.8 * 272, lambda x: bar("sternpost", own={"sternpost": "welded", "quarter_width_mm": x})),
        ("web-thickness", 5, lambda x: bar("floor", profile=flat(200, x))),
        ("height", 382 * 0.4, lambda x: bar("floor", profile=flat(x, 5))),
        ("height", 650, lambda x: bar("floor", own={"double_bottom": True}, profile=flat(x, 5))),
        ("flange-width", 50, lambda x: bar("floor", profile=angle(x))),
        ("height", 75, lambda x: bar("deck-girder", profile=flat(x, 5))),
        ("height", 120, lambda x: bar("deck-girder", span_m=3, profile=flat(x, 5))),
    ],
)
def test_details(slug, limit, part):
    assert_limit(slug, limit, lambda x: steel(part(x), *PLATING, BEAMS))


@pytest.mark.parametrize(
    ("profile", "span", "verdict"),
    [
        (flat(200, 8), 0.6, None),
        (flat(200, 8), 0.601, "fail"),
        ({"shape": "round-bar", "diameter_mm": 10}, 1, "fail"),
        (hat(), 1, "out-of-scope"),
    ],
)
def test_a_floor_longer_than_75_thicknesses_needs_a_flange(profile, span, verdict):
    found = steel(bar("floor", span_m=span, profile=profile)).get("it/flange-width")
    assert (found and found.verdict) == verdict


@pytest.mark.parametrize(
    ("kind", "post", "changes", "thickness", "height"),
    [
        ("keel", None, {}, 11.6, 78),
        ("keel", None, {"hull": ALLOY}, 11.6 * 635 / 400, 78),
        ("keel", None, {"hull": STEEL | {"yield_mpa": 355}}, 11.6, 78),
        ("stem", None, {}, 7.5, 68),
        ("sternpost", "plain", {}, 7.5, 68),
        ("sternpost", "rudder", {}, 11.3, 90.8),
        ("sternpost", "tube", {"engine_power_kw": 40}, 7.5, 68),
        ("sternpost", "tube", {"engine_power_kw": 41}, 21, 89),
        ("sternpost", "rudder-and-tube", {"engine_power_kw": 41}, 21, 90.8),
        ("sternpost", "welded", {}, 8.35, 272),
    ],
)
def test_bars(kind, post, changes, thickness, height):
    def build(*sizes):
        return steel(bar(kind, own={"sternpost": post}, profile=flat(*sizes)), **changes)

    assert_limit("thickness", thickness, lambda x: build(300, x))
    assert_limit("height", height, lambda x: build(x, 30))


@pytest.mark.parametrize(
    ("kind", "half", "L", "limit"),
    [
        ("floor", False, 9, 400),
        ("deck-beam", False, 9, 400),
        ("deck-beam", True, 12, 800),
        ("deck-beam", True, 12.1, 400),
    ],
)
def test_floors_and_beams_stand_on_the_frames(kind, half, L, limit):
    own = {"half_beam": half}
    assert_limit("spacing", limit, lambda s: steel(bar(kind, own=own, spacing_mm=s), FRAMES, L=L), upper=True)


@pytest.mark.parametrize(("depth", "count"), [(3, 1), (3.01, 2), (4, 2), (4.01, 3)])
def test_table_12_4_1(depth, count):
    found = [steel(FRAMES, book={"depth_with_keel_m": depth, "mast_frames": n}, **SAIL) for n in (count, count - 1)]
    assert [each["craft/mast-frames"].verdict for each in found] == ["pass", "fail"]


def pillar(slenderness=100, own=(), **keys):
    """10 cm² with a radius of inertia of 10 mm, so that it may carry as many kN as its stress is MPa."""
    section = {} if "profile" in keys else {"area_cm2": 10, "inertia_cm4": 10}
    return bar("pillar", own={"deck_area_m2": 1, **dict(own)}, span_m=slenderness / 100, **section, **keys)


OAK = PINE | {"modulus_mpa": 12_000}


@pytest.mark.parametrize(
    ("hull", "stresses"),
    [
        (STEEL, (99, 77.0, 19.25)),
        (ALLOY, (48.2, 28.4, 7.125)),
        (OAK, (9.4, 4.75, 1.1875)),
        (PINE, (7.05, 3.55, 0.8875)),
        (GRP | {"modulus_mpa": 4500}, (3.525, 1.775, 0.44375)),
    ],
)
def test_table_18_2_1(hull, stresses):
    found = boat(*(pillar(each, {"hardwood": True}, name=f"p{each}") for each in (50, 100, 200)), hull=hull)
    assert [found[f"p{each}/pillar-load"].actual for each in (50, 100, 200)] == pytest.approx(stresses)
    assert found["p50/pillar-material"].verdict == ("fail" if hull["kind"] == "grp" else "pass")


@pytest.mark.parametrize(("above", "verdict"), [(15.02, "pass"), (15.03, "fail")])
def test_a_pillar_carries_its_deck_the_mast_and_the_pillar_above(above, verdict):
    found = steel(pillar(own={"mast_area": True, "load_above_kn": above}), book={"mast_compression_kn": 30})
    assert found["it/pillar-load"].required == pytest.approx(7 * DECK + 54 + above)
    assert found["it/pillar-load"].verdict == verdict


@pytest.mark.parametrize(
    ("evidence", "bore", "share"), [([], 50, 1), ([gauged("it", 4)], 52, 1), (heat(188, 400), 50, 0.8)]
)
def test_a_tubular_pillar_as_built(evidence, bore, share):
    found = steel(pillar(profile={"shape": "tube", "diameter_mm": 60, "web_mm": 5}), evidence=evidence)
    stress = 121 - 0.44 * 1000 / ((60**2 + bore**2) ** 0.5 / 4)
    assert found["it/pillar-load"].actual == pytest.approx(share * stress * pi / 4 * (60**2 - bore**2) / 1000)


def test_pressure_under_a_steel_pillar():
    assert_limit("bearing-pressure", 100, lambda p: steel(pillar(own={"footing_cm2": 70 * DECK / p})), upper=True)


def test_timber_limper_than_softwood_has_no_row():
    assert boat(pillar(), hull=PINE | {"modulus_mpa": 8999})["it/pillar-load"].verdict == "out-of-scope"
