"""Chapters 1 and 2. Loads and factors are read from the working of a steel member."""

import pytest
from prs import DECK, HOUSE, SAIL, STEEL, TANK, assert_limit, bar, boat, design, plate

from support import workings


def step(symbol, part, **changes):
    slug = "thickness" if "zone" in part else "section-modulus"
    working = workings(design(part, hull=STEEL, **changes))[f"prs-1996/it/{slug}"]
    return next(each.value for each in working.steps if each.symbol == symbol)


def steel(zone, own=(), **keys):
    return plate(zone, own=own, thickness_mm=5, **keys)


def dynamic(v):
    return 0.007 * v**2 + 0.008 * v * 3 + 0.216 * 9


LIGHT = {"ksd": 0.5, "ksb": 0.25, "kd": 1.5}  # static loads of 1 and 0.5 m


@pytest.mark.parametrize(
    ("part", "craft", "load"),
    [
        (steel("bottom"), {}, 4),
        (steel("bottom"), {"overall_length_m": 13}, 2 * (1.05 + 0.55 + 0.5)),
        (steel("side"), {}, 2.25),
        (steel("transom"), {}, 2.25),
        (steel("bottom", LIGHT), {"speed_kn": 8.1}, 1),  # k_v = 0 at 2.7·√L_w
        (steel("bottom", LIGHT), {"speed_kn": 8.7}, 0.5 * 1.5 * dynamic(8.7)),
        (steel("bottom", LIGHT), {"speed_kn": 9.3}, 1.5 * dynamic(9.3)),  # k_v = 1 at 3.1·√L_w
        (steel("bottom", LIGHT), {"speed_kn": 30}, 1.5 * dynamic(30)),
        (steel("side", LIGHT), {"speed_kn": 30}, 0.6 * 1.5 * dynamic(30)),
        (steel("bottom", {"kd": 0.2}), {"speed_kn": 30}, 4),
        (steel("bottom", LIGHT), SAIL | {"speed_kn": 12}, 1),
        (steel("bottom", LIGHT), {"type": "motorsailer", "speed_kn": 12}, 1),
        (steel("bottom", LIGHT), SAIL | {"racing": True}, 1.5 * dynamic(9.3)),
        (steel("bottom", LIGHT), SAIL | {"racing": True, "speed_kn": 14}, 1.5 * dynamic(14)),
        (steel("bottom", LIGHT), SAIL | {"hulls": 2}, 1.5 * dynamic(10.5)),
        (steel("deck"), {}, DECK),
        (steel("cockpit"), {}, 1.1 * DECK),
        (steel("deckhouse-roof"), {}, HOUSE),
        (steel("deckhouse-roof", {"superstructure": True}), {}, DECK),
        (steel("deckhouse-roof", {"kp": 0.4}), {}, 0.5),
        (steel("deckhouse-roof", {"kp": 0.4, "walked_on": False}), {}, 0.456),
        (steel("deckhouse-side"), {}, HOUSE),
        (steel("deckhouse-side", {"superstructure": True}), {}, 2.25),
        (steel("deckhouse-front", position_m=4.6), {}, 1.2 * DECK),
        (steel("deckhouse-front", position_m=4.5), {}, HOUSE),
        (steel("bulkhead"), {}, 2),
        (steel("bulkhead", collision_bulkhead=True), {}, 3),
    ],
)
def test_loads(part, craft, load):
    assert step("h", part, **craft) == pytest.approx(load)


@pytest.mark.parametrize(
    ("part", "load"),
    [
        (steel("tank", TANK | {"liquid_g_cm3": 0.85}), 2.55),
        (steel("tank", TANK | {"liquid_g_cm3": None}, tank_contents="water"), 3),
    ],
)
def test_tank_loads(part, load):
    assert step("h_t", part) == pytest.approx(load)


@pytest.mark.parametrize(
    ("part", "symbol", "full", "percents"),
    [
        (steel("bottom", LIGHT), "h_1", 1, (15, 20)),
        (steel("bottom", LIGHT), "h_2", 1.5 * dynamic(30), (20, 30)),
        (steel("side", LIGHT), "h_1", 0.5, (10, 15)),
        (steel("side", LIGHT), "h_2", 0.9 * dynamic(30), (15, 30)),
        (bar("floor", own=LIGHT), "h_1", 1, (15, 25)),
        (bar("frame", own=LIGHT), "h_2", 0.9 * dynamic(30), (25, 40)),
        (steel("deck"), "h", DECK, (15, 20)),
        (steel("deck", {"ksp": 0.55}), "h", 0.5, (0, 0)),  # 2.7.2
        (steel("bulkhead"), "h", 2, (6, 12)),
        (steel("tank", TANK), "h_t", 3, (6, 12)),
    ],
)
def test_table_2_7_1(part, symbol, full, percents):
    found = [step(symbol, part, speed_kn=30, book={"navigation_area": area}) for area in ("III-weather-limited", "V")]
    assert found == pytest.approx([full * (1 - each / 100) for each in percents])


@pytest.mark.parametrize(
    ("keys", "factor"),
    [
        ({"long_side_mm": 400}, 0.79),
        ({"long_side_mm": 600}, 0.95),
        ({"long_side_mm": 800}, 1),
        ({"long_side_mm": 2000}, 1),  # where the parabola is negative
        ({"long_side_mm": None}, 1),
        ({"camber_mm": 12}, 1),
        ({"camber_mm": 24}, 0.85),
        ({"camber_mm": 40}, 0.65),
        ({"camber_mm": 80, "long_side_mm": 400}, 0.65 * 0.79),
    ],
)
def test_the_shape_factor_of_1_3(keys, factor):
    assert step("k", steel("bottom", **keys)) == pytest.approx(factor)


@pytest.mark.parametrize(
    ("zone", "key", "craft"),
    [
        ("bottom", "ksd", {}),
        ("bottom", "kd", {"speed_kn": 8.11}),
        ("side", "ksb", {}),
        ("deck", "ksp", {}),
        ("deckhouse-side", "kp", {}),
        ("tank", "vent_m", {}),
    ],
)
def test_a_number_from_a_missing_figure_has_no_default(zone, key, craft):
    found = boat(steel(zone, {key: None}), hull=STEEL, **craft)["it/thickness"]
    assert (found.verdict, f"Add {key} to inputs.prs-1996" in found.reason) == ("pending", True)


@pytest.mark.parametrize(
    ("speed", "deadrise", "verdicts"),
    [
        (8.4, 5, [None, "pass"]),
        (8.41, 11.9, ["out-of-scope", "out-of-scope"]),
        (8.41, 12, ["pass", "pass"]),
        (8.41, None, ["pending", "pass"]),
    ],
)
def test_a_fast_flat_bottom_is_left_to_the_society(speed, deadrise, verdicts):
    found = boat(steel("bottom", {"kd": 1}), hull=STEEL, speed_kn=speed, deadrise_deg=deadrise)
    assert [found[each].verdict if each in found else None for each in ("craft/deadrise", "it/thickness")] == verdicts


@pytest.mark.parametrize("zone", ["deck", "cockpit"])
@pytest.mark.parametrize(("cargo", "verdict"), [(0, "pass"), (2, "out-of-scope")])
def test_the_deck_load_allows_for_no_cargo(zone, cargo, verdict):
    assert boat(steel(zone), hull=STEEL, extra_deck_load_kn_m2=cargo)["it/thickness"].verdict == verdict


def test_a_chine_is_a_stiffener_up_to_150_degrees():
    assert_limit("chine-angle", 150, lambda a: boat(steel("side", {"chine_angle_deg": a}), hull=STEEL), upper=True)
