"""1.C.6. The reference area is 0.45 · 9 · 2.5 = 10.125 m², and k_L is 1 unless a case says otherwise."""

import pytest


def swing(area):
    return ((100 * area / 10.125) ** 0.75 - 1.7) / ((100 * area / 10.125) ** 0.75 + 1.7)


def impact(tonnes, knots, beta=20, f_oc=1):
    return 100 * tonnes / 22.5 * (1 + 0.00013 * (0.36 * f_oc + 0.084) * (50 - beta) * knots**2 * 6.25 / tonnes)


K_AR = 0.673 - 0.52 * swing(0.36)  # 0.565; a motor craft's 0.382 is raised to 0.4
BOTTOM, SIDE, DECK = 11.76 * (1.5 + 2.07), 7.14 * (1 + 2.07), 0.99 + 5.35
HEAVY = {"craft": "motor", "displacement_kg": 6000}
FAST = {"craft": "motor", "displacement_kg": 3000, "speed_kn": 30}
MOTOR_SIDE = 0.4 * (16 + 0.24 * impact(6, 20))
TANK = {"below_deck_m": 1, "tank_head_m": 1.1}

PRESSURES = {
    "sail bottom": ("panel:bottom", {}, {}, BOTTOM * K_AR),
    "category II": ("panel:bottom", {}, {"category": "II"}, 0.95 * BOTTOM * K_AR),
    "category V": ("panel:bottom", {}, {"category": "V"}, 0.7 * BOTTOM * K_AR),
    "long panel": ("panel:bottom", {"long_side_mm": 3000}, {}, BOTTOM * (0.673 - 0.52 * swing(2.5 * 0.16))),
    "small panel, k_ar over 1": (
        "panel:keel",
        {"short_side_mm": 100, "long_side_mm": 100},
        {},
        BOTTOM * (0.673 - 0.52 * swing(0.01)),
    ),
    "k_L at 0.4, 9 kn for 7": ("panel:bottom", {"position_m": 3.6}, {}, BOTTOM * K_AR * 0.13 * (3.92 + 2.118 + 0.64)),
    "least k_L": ("panel:bottom", {"position_m": 1}, {}, BOTTOM * K_AR * 0.13 * (1.05 + 4.14)),
    "overhang": ("panel:bottom", {"position_m": 4.6}, {"settings": {"aft_overhang_m": 1}}, BOTTOM * K_AR * 0.86814),
    "least draught": ("panel:bottom", {}, {"settings": {"canoe_draught_m": 0.1}}, 11.76 * (3 * 0.298 + 2.07) * K_AR),
    "least bottom pressure": ("panel:bottom", {}, {"depth_m": 3}, 30),
    "heavy sailing craft": ("panel:bottom", {}, {"displacement_kg": 10_000}, impact(10, 9) * K_AR),
    "impact": ("panel:bottom", {}, HEAVY, 0.4 * impact(6, 20)),
    "impact, category III": ("panel:bottom", {}, HEAVY | {"category": "III"}, 0.4 * impact(6, 20, f_oc=0.85)),
    "small motor panel": ("panel:bottom", {"long_side_mm": 400}, HEAVY, (0.455 - 0.35 * swing(0.16)) * impact(6, 20)),
    "flat bottom": ("panel:bottom", {}, HEAVY | {"deadrise_deg": 5}, 0.4 * impact(6, 20, beta=10)),
    "deep vee": ("panel:bottom", {}, FAST | {"deadrise_deg": 40}, 0.4 * impact(3, 30, beta=30)),
    "4 g at most": ("panel:bottom", {}, FAST | {"deadrise_deg": 10}, 0.4 * 300 / 22.5 * 5),
    "floor": ("floor", {}, {}, BOTTOM * (0.673 - 0.52 * swing(0.48))),
    "close floors": ("floor", {"spacing_mm": 200}, {}, BOTTOM * (0.673 - 0.52 * swing(0.33 * 1.44))),
    "sail side": ("panel:side", {}, {}, SIDE * K_AR),
    "least sail side": ("frame", {}, {"depth_m": 3}, 15),
    "wet side": ("panel:side", {"above_waterline_m": 0.1}, {}, BOTTOM * K_AR),
    "wet frame": ("frame", {"above_waterline_m": 0.1}, {}, BOTTOM * (0.673 - 0.52 * swing(0.48))),
    "transom": ("panel:transom", {}, {}, BOTTOM * K_AR),
    "motor side": ("panel:side", {}, HEAVY, MOTOR_SIDE),
    "higher up": ("panel:side", {"above_waterline_m": 0.55}, HEAVY, MOTOR_SIDE * (0.95 - 0.4) / 0.95),
    "at its centre": (
        "panel:side",
        {"above_waterline_m": 0.15, "centre_above_waterline_m": 0.55},
        HEAVY,
        MOTOR_SIDE * (0.95 - 0.4) / 0.95,
    ),
    "least motor side": ("panel:side", {"above_waterline_m": 1.1}, HEAVY, 1.62 + 2.37),
    "deck": ("panel:deck", {}, {}, DECK),
    "deckhouse, category IV": ("deckhouse-front", {}, {"category": "IV"}, 0.7 * DECK),
    "working deck": ("deck-beam", {}, {"craft": "work", "extra_deck_load_kn_m2": 3}, 1.44 * (DECK + 3)),
    "its roof": ("panel:deckhouse-roof", {}, {"craft": "work", "extra_deck_load_kn_m2": 3}, 1.44 * DECK),
    "workboat, with the add-on of 1.B.2.2": ("panel:bottom", {}, HEAVY | {"craft": "work"}, 1.44 * 0.4 * impact(6, 20)),
    "bulkhead at its foot": ("panel:bulkhead", {"below_deck_m": 1.5}, {"category": "V"}, 15),
    "bulkhead at its centre": ("panel:bulkhead", {"below_deck_m": 1.5, "centre_below_deck_m": 1}, {}, 10),
    **{
        f"least filler at {L} m": ("panel:tank", TANK, {"L": L}, 10 * (1 + filler))
        for L, filler in ((9.99, 0.25), (10, 0.5), (15, 0.5), (15.01, 1))
    },
    "high filler": ("tank", TANK | {"tank_head_m": 3}, {}, 30),
    "side of a tank": ("panel:side", TANK, {}, 15),
}


@pytest.mark.parametrize(("sort", "keys", "craft", "pressure"), PRESSURES.values(), ids=PRESSURES)
def test_the_analysis_must_apply_the_design_pressure(composite, part, limit, sort, keys, craft, pressure):
    limit(
        lambda P: composite(part(sort, analysis={"pressure_kn_m2": P}, **keys), **craft)["m/design-pressure"], pressure
    )


@pytest.mark.parametrize("key", ["waterline_beam_m", "depth_m", "deadrise_deg", "displacement_kg", "canoe_draught_m"])
def test_a_missing_dimension_is_pending(composite, part, key):
    without = {"settings": {key: None}} if key == "canoe_draught_m" else {key: None}
    check = composite(part("panel:bottom", analysis={"pressure_kn_m2": 900}), **without)["m/design-pressure"]
    assert (check.verdict, f"Add {key} to" in check.reason) == ("pending", True)


def test_the_pressure_shows_before_there_is_an_analysis(composite, part):
    check = composite(part("panel:deck"))["m/design-pressure"]
    assert (check.verdict, check.required) == ("pending", pytest.approx(DECK))


def test_a_side_with_no_height_is_out_of_scope(composite, part):
    found = composite(part("panel:side", above_waterline_m=0.2), depth_m=0.6, **HEAVY)
    assert found["m/design-pressure"].verdict == "out-of-scope"


@pytest.mark.parametrize(("knots", "readings"), [(30.4, {"k-ar-limits"}), (30.5, {"k-ar-limits", "k-l-limits"})])
def test_the_limits_of_k_l_cross_at_a_speed_ratio_of_10_15(composite, part, knots, readings):
    assert set(composite(part("panel:bottom"), **FAST | {"speed_kn": knots})["m/design-pressure"].readings) == readings


@pytest.mark.parametrize(("keys", "head"), [({}, BOTTOM), ({"above_waterline_m": 0.5}, SIDE)])
def test_a_stiffener_is_as_wet_as_its_panel_unless_it_gives_its_height(composite, part, keys, head):
    found = composite(part("panel:transom", "transom"), part("frame", panel="transom", **keys))
    assert found["m/design-pressure"].required == pytest.approx(max(head * (0.673 - 0.52 * swing(0.48)), 8))


@pytest.mark.parametrize(("positions", "verdict"), [([4.5], "pending"), ([4.6], None), ([4.5, 8], None)])
def test_some_member_must_lie_where_k_l_is_1(composite, part, positions, verdict):
    """0.13 · (9.8 · x / 9 + 2.758) reaches 1 at x = 4.53 m, which is forward of 0.4 L."""
    found = composite(*(part("panel:bottom", f"at-{x}", position_m=x) for x in positions))
    assert getattr(found.get("craft/full-pressure"), "verdict", None) == verdict
