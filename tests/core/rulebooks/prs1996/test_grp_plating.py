"""Chapters 6 and 8: single skins, sandwich and the hull as a beam."""

import pytest
from prs import (
    BOTTOM,
    BULKHEAD,
    DECK,
    FOAM,
    GRP,
    HOUSE,
    PER_GLASS,
    SAIL,
    SIDE,
    STEEL,
    TANK,
    assert_limit,
    boat,
    design,
    plate,
    sandwich,
    skin,
)

from support import coupons, gauged, mat, workings


@pytest.mark.parametrize(
    ("zone", "own", "h", "strength", "rigidity", "minimum"),
    [
        ("tuck", {}, BOTTOM, 6.5, 8.9, 1600 * 3),
        ("bottom", {"ballast_area": True}, BOTTOM, 6.5, 8.9, 1600 * 3),
        ("keel", {}, BOTTOM, 6.0, 7.2, 1350 * 3),
        ("bottom", {}, BOTTOM, 4.6, 5.5, 920 * 3),
        ("stem", {}, BOTTOM, 6.0, 7.2, 1100 * 3),
        ("transom", {"stern": True}, SIDE, 6.0, 7.2, 1100 * 3),
        ("side", {}, SIDE, 4.6, 4.8, 750 * 3),
        ("transom", {}, SIDE, 4.6, 4.8, 750 * 3),
        ("side", {"mast_area": True}, SIDE, 5.0, 6.3, 800 * 3),
        ("fin", {}, BOTTOM, 6.5, 8.9, 1800 * 3),
        ("fin", {"rudder_fin": True}, BOTTOM, 6.0, 7.2, 1350 * 3),
        ("deck", {}, DECK, 5.0, 5.4, 640 * 3),
        ("deckhouse-roof", {"superstructure": True}, DECK, 5.0, 5.4, 640 * 3),
        ("deckhouse-side", {"superstructure": True}, SIDE, 4.6, 4.8, 700 * 3),
        ("deckhouse-roof", {}, HOUSE, 4.8, 5.0, 550 * 3),
        ("deckhouse-side", {}, HOUSE, 4.6, 4.8, 600 * 3),
        ("deck", {"mast_area": True}, DECK, 5.0, 6.3, 700 * 3),
        ("deck", {"hatch_cover": True}, DECK, 4.6, 6.3, 640 * 3),
        ("bulkhead", {}, BULKHEAD, 4.2, 4.8, 550 * 3),
        ("tank", TANK, 3, 5.4, 6.3, 2400),
        ("deck", TANK, 3, 5.0, 6.3, 2400),
    ],
)
def test_the_plating_tables(zone, own, h, strength, rigidity, minimum):
    """The working shows all three columns, whichever governs."""
    working = workings(design(skin(zone, own=own)))["prs-1996/it/glass-weight"]
    columns = [strength * 400 * h**0.5, rigidity * 400 * h ** (1 / 3), minimum]
    shown = [each.value for each in working.steps if each.symbol in ("M_s", "M_r", "M_min")]
    assert shown[-3:] == pytest.approx(columns)
    assert working.check.required == pytest.approx(max(columns))


@pytest.mark.parametrize(
    ("zone", "keys", "limit"),
    [
        ("bottom", {}, 4.6 * 400 * 2),
        ("bottom", {"own": {"heavily_loaded": True}}, 1.1 * 3680),
        ("corner", {}, 1.5 * 3680),
        ("side", {"above_waterline_m": 0.149}, 3680),
        ("side", {"above_waterline_m": 0.15}, 4.6 * 400 * 1.5),
        ("deck", {}, 5.4 * 400 * DECK ** (1 / 3)),
        ("bulkhead", {}, 4.8 * 400 * 2 ** (1 / 3)),
    ],
)
def test_glass_weight(zone, keys, limit):
    assert_limit("glass-weight", limit, lambda glass: boat(skin(zone, glass=glass, **keys)))


def test_stiffness_under_foot_is_advice():
    assert_limit("walking-glass", 6.2 * 400, lambda glass: boat(skin("deck", glass=glass)))
    assert not boat(skin("deck", glass=2400))["it/walking-glass"].blocks


HALVES = {"book": {"moulded_in_halves": True}}


@pytest.mark.parametrize(
    ("slug", "limit", "build"),
    [
        ("strake-glass", 8000, lambda x: boat(skin("keel", glass=x), skin("bottom", "b"), **HALVES)),
        ("width", 70 * 4000 * PER_GLASS, lambda x: boat(skin("keel", width_mm=x), skin("bottom", "b"), **HALVES)),
        ("width", 300, lambda x: boat(skin("keel", width_mm=x), skin("bottom", "b", glass=2000), **HALVES)),
        ("width", 75, lambda x: boat(skin("corner", width_mm=x))),
        ("transom-glass", 4000, lambda x: boat(skin("transom", glass=x), skin("side", "s"))),
        ("core-chamfer", 40, lambda x: boat(sandwich("side", own={"core_taper_mm": x}))),
    ],
)
def test_details_of_the_shell(slug, limit, build):
    assert_limit(slug, limit, build)


def outboard(power, plywood, **keys):
    return boat(skin("transom", own={"plywood_mm": plywood}, **keys), outboard=True, engine_power_kw=power)


@pytest.mark.parametrize(
    ("power", "plywood", "whole"), [(7, 15, 25), (17.9, 15, 25), (18, 20, 30), (30, 25, 35), (40, 30, 40), (90, 30, 40)]
)
def test_table_6_1_10(power, plywood, whole):
    assert_limit("plywood", plywood, lambda x: outboard(power, x))
    assert_limit("total-thickness", whole, lambda x: outboard(power, x - 6, thickness_mm=6))


def test_the_ends_of_table_6_1_10():
    assert (outboard(6.9, 0)["it/total-thickness"].required, "it/plywood" in outboard(6.9, 0)) == (15, False)
    assert outboard(90.1, 50)["it/total-thickness"].verdict == "out-of-scope"


G = 1500 * PER_GLASS  # each skin, about 3 mm
INERTIA = ((20 + 2 * G) ** 3 - 20**3) / 12  # the whole slab less the core
WIDE = {"short_side_mm": 1000, "long_side_mm": 2000}


@pytest.mark.parametrize(
    ("zone", "keys", "required", "verdict"),
    [
        ("side", {}, 19.5 * SIDE, "pass"),
        ("bottom", {}, 19.5 * BOTTOM, "fail"),
        ("bulkhead", {}, 15.6 * BULKHEAD, "pass"),
        ("deckhouse-side", {}, 15.6 * HOUSE, "pass"),
        ("side", {"own": TANK}, 19.5 * 3, "pass"),
    ],
)
def test_modulus_of_the_skins(zone, keys, required, verdict):
    found = boat(sandwich(zone, **WIDE, **keys))["it/panel-modulus"]
    assert (found.required, found.actual) == pytest.approx((required, INERTIA / (10 + G)))
    assert found.verdict == verdict


def test_unequal_skins_are_judged_at_the_thinner_one():
    """Skins of 4 and 2 mm on 20: the axis lies 9.667 mm in, I = 711.33 mm⁴, and the far face is 16.333 mm from it."""
    part = sandwich("side", plies=[mat(4 / PER_GLASS)], inner_plies=[mat(2 / PER_GLASS)])
    assert boat(part)["it/panel-modulus"].actual == pytest.approx(711.333 / 16.3333, rel=1e-5)


@pytest.mark.parametrize(
    ("core", "core_mm", "evidence", "required", "verdict"),
    [
        ({}, 20, [], 40 * (0.61 + 0.35 / (20 / G) ** 0.5), "fail"),
        ({}, 60, [], 40 * 0.7, "pass"),
        ({"core_type": "balsa", "core_shear_mpa": 2}, 20, [], 20 * 0.89, "pass"),
        ({}, 60, [coupons("shear-strength", 0.4, material="foam")], 100 * 0.7, "fail"),
    ],
)
def test_shear_in_the_core(core, core_mm, evidence, required, verdict):
    part = sandwich("bottom", core_mm=core_mm, **WIDE)
    found = boat(part, materials={"foam": FOAM | core}, evidence=evidence)["it/sandwich-thickness"]
    assert (found.required, found.actual) == pytest.approx((required, core_mm + 2 * G))
    assert found.verdict == verdict


def test_a_thin_gauging_counts_against_the_core():
    found = boat(sandwich("side"), evidence=[gauged("it", 16 + 2 * G)])
    assert found["it/panel-modulus"].actual == pytest.approx(((16 + 2 * G) ** 3 - 16**3) / 12 / (8 + G))


@pytest.mark.parametrize(
    ("zone", "keys", "h", "limit", "verdict"),
    [
        ("side", {}, SIDE, 1.5, "pass"),
        ("side", {"camber_mm": 30}, SIDE, 1.5, "pass"),
        ("side", {"camber_mm": 31}, SIDE, 3, "pass"),
        ("bottom", {"camber_mm": 100}, BOTTOM, 1.5, "fail"),
        ("deckhouse-roof", {}, HOUSE, 1.5, "pass"),
        ("deckhouse-roof", {"own": {"walked_on": False}}, HOUSE, 3, "pass"),
    ],
)
def test_deflection(zone, keys, h, limit, verdict):
    found = boat(sandwich(zone, **WIDE, **keys))["it/deflection"]
    assert found.actual == pytest.approx(h * 1000**3 / (384 * 7300 * INERTIA) + h * 1000 / (8 * 30 * 20))
    assert (found.required, found.verdict) == (limit, verdict)


def test_without_tests_each_demand_on_the_skins_rises():
    found, h = boat(sandwich("side", **WIDE), L=8, book={"without_tests": True}), 1.125 * 1.95
    assert found["it/panel-modulus"].required == pytest.approx(1.15 * 19.5 * h)
    assert found["it/glass-weight"].required == pytest.approx(1.15 * 360 * 8**0.5)
    assert found["it/deflection"].actual == pytest.approx(1.15 * h * 1e9 / (384 * 7300 * INERTIA) + h / 4.8)


@pytest.mark.parametrize(
    ("zone", "core", "limit"),
    [
        ("bottom", "pvc", 1080),
        ("side", "pvc", 1080),
        ("deck", "pvc", 960),
        ("bulkhead", "pvc", 900),
        ("tank", "pvc", 900),
        ("side", "balsa", 1200),
    ],
)
def test_the_outer_skin(zone, core, limit):
    materials = {"foam": FOAM | {"core_type": core}}
    assert_limit("glass-weight", limit, lambda glass: boat(sandwich(zone, glass=glass), materials=materials))


@pytest.mark.parametrize(
    ("zone", "own", "verdict"),
    [
        ("bottom", {}, "pass"),
        ("side", {"engine_area": True}, "pass"),
        ("bottom", {"engine_area": True}, "fail"),
        ("bottom", {"rudder_fin": True}, "fail"),
        ("tuck", {}, "fail"),
        ("fin", {}, "fail"),
        *((zone, {}, "out-of-scope") for zone in ("keel", "stem", "corner")),
    ],
)
def test_where_sandwich_is_allowed(zone, own, verdict):
    assert boat(sandwich(zone, own=own))["it/sandwich-area"].verdict == verdict


def box(breadth, side="it"):
    """1.5 m deep. With plating g mm thick, its modulus is 1000 g (1.5 breadth + 1.5²/3) cm³."""
    strips = (("it", breadth, 0, 0), (side, 3, 0, 1.5), ("it", breadth, 1.5, 1.5))
    return [dict(zip(("panel", "girth_m", "from_m", "to_m"), each, strict=True)) for each in strips]


def girder(section, *parts, book=(), **changes):
    rig = {"foretriangle_base_m": 5, "forestay_breaking_kn": 200, "forestay_angle_deg": 60}
    book = {"block_coefficient": 0.5, "midship_section": section, "mast_section": section, **rig, **dict(book)}
    return boat(sandwich("side"), *parts, book=book, **{"L": 12, "waterline_beam_m": 3, **SAIL, **changes})


@pytest.mark.parametrize(
    ("slug", "book", "limit"),
    [
        ("hull-modulus", {}, 55 * 144 * 3 * 1.2),
        ("hull-modulus", {"navigation_area": "V"}, 0.85 * 55 * 144 * 3 * 1.2),
        ("mast-modulus", {"navigation_area": "V"}, 45 * 5 * 200 * 0.5),
    ],
)
def test_the_hull_as_a_beam(slug, book, limit):
    assert_limit(f"craft/{slug}", limit, lambda W: girder(box((W / (2000 * G) - 0.75) / 1.5), book=book))


def test_a_limp_control_panel_lowers_the_hulls_modulus():
    found = girder(box(3), evidence=[coupons("flexural-modulus", 6000)])["craft/hull-modulus"]
    assert found.actual == pytest.approx(2000 * G * 5.25 * 5400 / 7300)


@pytest.mark.parametrize(
    ("part", "L", "is_checked"), [(skin, 20, False), (skin, 20.1, True), (sandwich, 10, False), (sandwich, 10.1, True)]
)
def test_which_hulls_are_checked_as_a_beam(part, L, is_checked):
    found = boat(part("side"), L=L).get("craft/hull-modulus")
    assert (found and found.verdict) == ("pending" if is_checked else None)


@pytest.mark.parametrize(
    ("section", "words"),
    [(box(3, "sdie"), 'no panel "sdie"'), (box(3)[:1], "one height"), (box(3, "s"), "Only laminate")],
)
def test_a_faulty_section_says_what_is_wrong(section, words):
    found = girder(section, plate("deck", "s", material="steel"), materials={"steel": STEEL})["craft/hull-modulus"]
    assert (found.verdict, words in found.reason) == ("pending", True)


def test_multihulls_and_other_fibres_are_left_to_the_society():
    assert boat(skin("side"), hulls=2)["craft/multihull"].verdict == "out-of-scope"
    assert boat(skin("side"), hull=GRP | {"fibre": "carbon"})["it/glass-weight"].verdict == "out-of-scope"
