"""Chapters 7 and 9: laminated stiffeners and joints."""

from itertools import pairwise, product

import pytest
from prs import (
    BOTTOM,
    BULKHEAD,
    DECK,
    HOUSE,
    PER_GLASS,
    PINE,
    SAIL,
    SIDE,
    STEEL,
    TANK,
    assert_limit,
    bar,
    boat,
    hat,
    plate,
    sandwich,
    skin,
)

from hullbook.core.rulebooks.prs1996.grp.tabled_hats import tabled_modulus
from support import gauged, mat

SLUGS = ("section-modulus", "moment-of-inertia")


def required(part, **changes):
    found = boat(part, **changes)
    return [found[f"it/{each}"].required for each in SLUGS]


@pytest.mark.parametrize(
    ("kind", "own", "h", "modulus", "inertia"),
    [
        ("bottom-longitudinal", {}, BOTTOM, 13.6, 26.0),
        ("bottom-longitudinal", {"web_frame": True}, BOTTOM, 13.6, 26.0),
        ("floor", {}, BOTTOM, 13.6, 22.8),
        ("side-longitudinal", {}, SIDE, 11.7, 26.0),
        ("frame", {}, SIDE, 10.3, 22.8),
        ("deck-girder", {}, DECK, 10.3, 26.0),
        ("deck-beam", {}, DECK, 9.7, 22.8),
        ("deckhouse-side", {}, HOUSE, 10.3, 22.8),
        ("side-web", {"least_span_m": 1}, SIDE, 13.6, 22.8),
        ("deck-beam", {"web_frame": True, "least_span_m": 1}, DECK, 13.6, 22.8),
        ("bulkhead-vertical", {}, BULKHEAD, 9.7, 22.8),
        ("tank", TANK, 3, 13.6, 26.0),
        ("frame", TANK, 3, 13.6, 26.0),
    ],
)
def test_table_7_1_1(kind, own, h, modulus, inertia):
    assert required(bar(kind, own=own)) == pytest.approx([modulus * h * 0.4 * 1.5**2, inertia * h * 0.4 * 1.5**3])


@pytest.mark.parametrize(
    ("slug", "key", "limit"),
    [(SLUGS[0], "section_modulus_cm3", 1.5 * 10.3 * 0.9 * 2.25), (SLUGS[1], "inertia_cm4", 22.8 * 0.9 * 3.375)],
)
def test_free_ends_raise_the_modulus_alone(slug, key, limit):
    assert_limit(slug, limit, lambda x: boat(bar("frame", ends="free", **{key: x})))


@pytest.mark.parametrize(
    ("part", "span"),
    [
        (bar("floor", span_m=1, position_m=4.5), 1),
        (bar("floor", span_m=1, position_m=4.6), 1.2),
        (bar("floor", span_m=1, position_m=None), 1.2),
        (bar("floor", span_m=1, own={"engine_area": True}), 1.2),
        (bar("bottom-web", span_m=1, own={"least_span_m": 1.4}), 1.4),
    ],
)
def test_least_spans(part, span):
    assert required(part)[0] == pytest.approx(13.6 * 1.6 * span**2)


FINS = {"design_ballast_kg": 1800, "rudder_force_n": 9000, "rudder_fin_height_m": 0.8, "rudder_fin_floors": 2}


@pytest.mark.parametrize(
    ("part", "lever", "added"),
    [
        (bar("floor", carries_ballast=True, own={"height_mm": 200}), 0.8, 1800 * 0.9 / (4.5 * 5)),
        (bar("floor", carries_ballast=True, own={"height_mm": 200}), 0.3, 1800 * 0.6 / (4.5 * 5)),  # 0.4 T
        (bar("floor", own={"rudder_fin": True}), 0.8, 9000 * 0.8 / (45 * 2)),
    ],
)
def test_floors_over_a_fin(part, lever, added):
    W = 13.6 * 1.6 * 2.25 + added
    assert required(part, book=FINS, ballast={"lever_m": lever, "floors": 5}) == pytest.approx([W, 2 * W * 1.5])


def test_longitudinals_at_the_ends_of_the_ballast():
    part = bar("bottom-longitudinal", own={"ballast_end_m": 0.9})
    assert required(part, book=FINS | {"ballast_longitudinals": 2}) == pytest.approx([162, 2 * 162 * 0.9])


@pytest.mark.parametrize(
    ("craft", "count"),
    [
        ({"waterline_beam_m": 2.5}, 1),
        ({"waterline_beam_m": 2.51}, 3),
        (SAIL, 2),
        (SAIL | {"hulls": 2, "waterline_beam_m": 1}, 1),
    ],
)
def test_the_number_of_bottom_longitudinals(craft, count):
    found = [boat(skin("bottom"), book={"bottom_longitudinals": n}, **craft) for n in (count, count - 1)]
    assert [each["craft/bottom-longitudinals"].verdict for each in found] == ["pass", "fail"]


def hat_on(width, g):
    """A solid 80 × 100 less its 72 × 96 hollow, on the plating; moments are about the plating's face."""
    area = 80 * 100 - 72 * 96 + width * g
    axis = (80 * 100**2 - 72 * 96**2 - width * g**2) / 2 / area
    inertia = (80 * 100**3 - 72 * 96**3 + width * g**3) / 3 - area * axis**2
    return [inertia / (100 - axis) / 1000, inertia / 10_000]


@pytest.mark.parametrize(
    ("plating", "keys", "evidence", "width", "g"),
    [
        (skin, {}, [], 80 + 160, 8),
        (skin, {"own": {"at_edge": True}}, [], 80 + 80, 8),
        (skin, {"span_m": 1.2}, [], 200, 8),
        (skin, {"spacing_mm": 180}, [], 180, 8),
        (skin, {}, [gauged("p", 6)], 80 + 120, 6),
        (sandwich, {}, [], 80 + 160, 8),
    ],
)
def test_a_top_hat_on_its_effective_plating(plating, keys, evidence, width, g):
    part = bar("frame", panel="p", profile=hat(4 / PER_GLASS), **keys)
    found = boat(part, plating("side", "p", glass=8 / PER_GLASS), evidence=evidence)
    assert [found[f"it/{each}"].actual for each in SLUGS] == pytest.approx(hat_on(width, g))


def test_a_moulded_step_is_a_stiffener():
    found = boat(bar("side-longitudinal", panel="p", own={"zig_mm": 30}), skin("side", "p", glass=8 / PER_GLASS))
    assert found["it/section-modulus"].actual == pytest.approx(1.2 * 0.8 * 3**2)


@pytest.mark.parametrize(
    ("slug", "limit", "profile"),
    [
        ("web-glass", 1450, hat),
        ("crown-glass", 1650, hat),
        ("crown-glass", 1650, lambda x: hat(1000, crown_plies=[mat(x - 1000)])),
    ],
)
def test_proportions_of_a_top_hat(slug, limit, profile):
    assert_limit(slug, limit, lambda x: boat(bar("frame", profile=profile(x))))
    assert f"it/{slug}" not in boat(bar("frame", profile=hat(), own={"buckling_secured": True}))


TEE = {"shape": "tee", "height_mm": 100, "web_g_m2": 3000, "crown_g_m2": 3000, "crown_width_mm": 60}


@pytest.mark.parametrize(
    ("shape", "slug", "key", "limit"),
    [
        ("tee", "web-glass", "web_g_m2", 2 * (10 * 100 + 450)),
        ("angle", "web-glass", "web_g_m2", 2 * (10 * 100 + 450)),
        ("top-hat", "web-glass", "web_g_m2", 10 * 100 + 450),
        ("tee", "crown-glass", "crown_g_m2", 15 * 60 + 450),
    ],
)
def test_proportions_of_a_stiffener_without_a_profile(shape, slug, key, limit):
    assert_limit(slug, limit, lambda x: boat(bar("frame", own=TEE | {"shape": shape, key: x})))


@pytest.mark.parametrize("keys", [{"own": TEE | {"shape": None}}, {"own": {"shape": "tee"}, "profile": hat()}])
def test_a_stiffener_of_no_shape_or_of_two_is_pending(keys):
    assert boat(bar("frame", **keys))["it/web-glass"].verdict == "pending"


def tabled(height, plating, crown, **own):
    part = bar("frame", panel="p", profile=hat(crown * 10, height, 100), own={"tabled_modulus": True, **own})
    return boat(part, skin("side", "p", glass=plating))["it/section-modulus"]


@pytest.mark.parametrize(
    ("cell", "modulus"),
    [
        ((20, 2000, 80), 5.3),
        ((20, 8000, 240), 26),
        ((40, 2000, 560), 58),
        ((100, 8000, 960), 283),
        ((360, 8000, 960), 1389),
        ((90, 4000, 200), (50 + 65 + 65 + 84) / 4),
        ((400, 9000, 1000), 1389),
    ],
)
def test_table_7_4_7(cell, modulus):
    assert tabled(*cell).actual == pytest.approx(modulus)


def test_table_7_4_7_rises_with_all_three_inputs():
    axes = [(60, 80, 100, *range(120, 361, 30)), (2000, 4000, 6000, 8000), (80, 160, 240, 320, 400, 560, 720, 800, 960)]
    for index, axis in enumerate(axes):
        for rest in product(*axes[:index], *axes[index + 1 :]):
            cells = [(*rest[:index], each, *rest[index:]) for each in axis]
            moduli = [tabled_modulus(*each) for each in cells if each[1] > 2000 or each[2] <= 560]
            assert all(low <= high for low, high in pairwise(moduli)), cells


@pytest.mark.parametrize(
    ("cell", "own"),
    [
        ((19, 4000, 160), {}),
        ((100, 2000, 720), {}),
        ((100, 4000, 160), {"at_edge": True}),
        ((100, 4000, 160), {"buckling_secured": True}),
    ],
)
def test_sections_that_table_7_4_7_does_not_hold(cell, own):
    assert tabled(*cell, **own).verdict == "out-of-scope"


HELD = (
    skin("side", "side"),
    skin("bulkhead", "bulkhead", glass=2000),
    skin("sole", "sole", glass=3000),
    sandwich("sole", "berth", inner_plies=[mat(1100)]),
    plate("sole", "shelf", material="pine", thickness_mm=12),
    bar("frame", "frame", profile=hat(2000)),
    bar("frame", "deep", profile=hat(2000, 200)),
)


def joined(glass, member, kind="bonding-angle", sides=2, count=1, **own):
    joint = {"name": "it", "kind": kind, "member": member, "sides": sides, "plies": [mat(glass, count)]}
    return boat(joint | {"inputs": {"prs-1996": own}}, *HELD, materials={"pine": PINE})


@pytest.mark.parametrize(
    ("slug", "member", "keys", "limit"),
    [
        ("glass-weight", None, {"kind": "hull-deck-bolted"}, 1600),
        ("glass-weight", "side", {"kind": "overlap", "joins": "hull-to-deck"}, 1600),
        ("part-glass", "sole", {}, 1500),
        ("part-glass", "sole", {"sides": 1}, 3000),
        ("part-glass", "sole", {"to": "bulkhead"}, 1000),
        ("part-glass", "berth", {}, 1100),
        ("part-glass", "shelf", {}, 2000),
        ("least-glass", "sole", {}, 900),
        ("least-glass", "sole", {"sides": 1}, 1800),
        ("least-glass", "sole", {"lightly_loaded": True}, 600),
        ("stiffener-glass", "frame", {}, 2000),
        ("stiffener-glass", "deep", {}, 2450),
    ],
)
def test_glass_in_a_joint(slug, member, keys, limit):
    assert_limit(slug, limit, lambda glass: joined(glass, member, **keys))


@pytest.mark.parametrize("sides", [1, 2])
def test_a_bulkheads_angle_is_half_as_thick_as_the_side(sides):
    assert_limit("thickness", 2000 * PER_GLASS, lambda g: joined(g / PER_GLASS, "bulkhead", sides=sides))


@pytest.mark.parametrize(
    ("member", "count", "verdict"), [("berth", 2, "pass"), ("berth", 1, "fail"), ("shelf", 9, "out-of-scope")]
)
def test_a_butt_has_as_many_plies_as_the_thinner_part(member, count, verdict):
    assert joined(450, member, "overlap", count=count, joins="plating", to="side")["it/plies"].verdict == verdict


def test_a_top_hat_takes_no_credit_for_plating_of_another_material():
    parts = bar("frame", panel="p", profile=hat()), plate("side", "p", material="steel", thickness_mm=4)
    assert boat(*parts, materials={"steel": STEEL})["it/section-modulus"].verdict == "out-of-scope"
