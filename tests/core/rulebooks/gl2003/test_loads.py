"""1.A.1.2.2 and 1.A.1.9, read from the working of a member that carries each load."""

from math import sqrt

import pytest

from support import panel, stiffener, workings

CARRIES = {
    "F_VB": panel("m", "bottom"),
    "F_VS": panel("m", "side"),
    "F_VF": stiffener("m", "floor"),
    "F_VL": stiffener("m", "bottom-longitudinal"),
    "F_VBW": stiffener("m", "bottom-web"),
    "F_VSF": stiffener("m", "frame"),
    "F_VSW": stiffener("m", "side-web"),
    "F_VSL": stiffener("m", "side-longitudinal"),
}


@pytest.fixture
def step(design):
    def value(symbol, member, **changes):
        found = workings(design(member, **changes)).values()
        (only,) = {s.value for each in found if each.check.subject == "m" for s in each.steps if s.symbol == symbol}
        return only

    return value


@pytest.mark.parametrize(
    ("craft", "kind", "symbol", "L", "fore", "aft"),
    [
        # Forward at 10 m: model-computed check values. The others: Table 1.1 worked apart from the code.
        ("motor", "floor", "P_dBM", 10, 30.29, 24.23),
        ("motor", "frame", "P_dSM", 10, 20.56, 16.41),
        ("sail", "floor", "P_dBS", 10, 31.49, 25.17),
        ("sail", "frame", "P_dSS", 10, 17.66, 14.15),
        ("motor", "floor", "P_dBM", 20, 57.29, 45.83),
        ("motor", "frame", "P_dSM", 20, 39.36, 31.41),
        ("sail", "floor", "P_dBS", 20, 64.39, 51.47),
        ("sail", "frame", "P_dSS", 20, 38.26, 30.65),
    ],
)
def test_shell_pressure_steps_up_at_four_tenths_of_the_length(step, craft, kind, symbol, L, fore, aft):
    members = [stiffener("m", kind, position_m=0.4 * L + offset) for offset in (-0.01, 0, 0.01)]
    assert [step(symbol, member, craft=craft, L=L) for member in members] == pytest.approx([aft, fore, fore])


@pytest.mark.parametrize(
    ("symbol", "craft_types"),
    [
        ("P_dBS", "sailing-dinghy cruising-centreboarder keel-boat sailing-yacht motorsailer"),
        ("P_dBM", "motor-boat motor-yacht workboat fishing-boat"),
    ],
)
def test_each_type_of_craft_takes_its_own_column(step, symbol, craft_types):
    for craft_type in craft_types.split():
        assert step(symbol, stiffener("m", "floor"), type=craft_type) == pytest.approx(
            31.49 if symbol == "P_dBS" else 30.29
        )


@pytest.mark.parametrize(
    ("symbol", "at_20_kn"),
    {
        "F_VB": 1.233,
        "F_VS": 1.064,
        "F_VF": 1.894,
        "F_VL": 1.230,
        "F_VBW": 1.230,
        "F_VSF": 1.293,
        "F_VSW": 1.293,
        "F_VSL": 1.389,
    }.items(),
)
def test_speed_factors_match_the_check_values_and_never_fall_below_one(step, symbol, at_20_kn):
    """Model-computed check values."""
    assert step(symbol, CARRIES[symbol], craft="motor") == pytest.approx(at_20_kn, abs=0.0005)
    assert step(symbol, CARRIES[symbol], craft="motor", speed_kn=4) == 1


def test_sailing_craft_take_no_speed_factor(boat):
    slow, fast = (boat(panel("p", "bottom"), speed_kn=v)["p/glass-weight"].required for v in (5, 20))
    assert slow == fast


@pytest.mark.parametrize(("speed", "counted", "advice"), [(23.9, 23.9, "pass"), (24, 24, "pass"), (24.1, 24, "fail")])
def test_speed_is_capped_in_the_factors_with_a_warning(boat, step, speed, counted, advice):
    """At L = 16 m, v_max = 12 · 2 kn."""
    craft = {"craft": "motor", "L": 16, "speed_kn": speed}
    assert step("F_VL", CARRIES["F_VL"], **craft) == pytest.approx(0.075 * counted / sqrt(15) + 0.73)
    found = boat(CARRIES["F_VL"], **craft)
    assert (found["craft/speed"].verdict, found["craft/speed"].level) == (advice, "advice")
    assert ("speed-cap" in found["m/section-modulus"].readings) == (advice == "fail")


@pytest.mark.parametrize(
    ("zone", "height", "walked_on", "pressure"),
    [
        ("deck", None, True, 10.84),
        ("cockpit", None, True, 10.84),
        ("deck", None, False, 10.84),
        ("deckhouse-roof", 0.49, True, 9.77),
        ("deckhouse-roof", 0.5, True, 9.77),
        ("deckhouse-roof", 0.51, True, 9.77 * (1 - 0.0255)),
        ("deckhouse-roof", 2, True, 9.77 * 0.9),
        ("deckhouse-roof", 2, False, 4.0),
        ("deckhouse-side", 0.5, True, 10.84),
        ("deckhouse-side", 2, False, 10.84 * 0.9),
        ("deckhouse-front", 0.5, True, 10.84),
        ("deckhouse-front", 2, True, 1.25 * 10.84 * 0.9),
    ],
)
def test_table_1_3(step, zone, height, walked_on, pressure):
    member = panel("m", zone, deckhouse_height_m=height, inputs={"gl-2003": {"walked_on": walked_on}})
    assert step("P_dD", member) == pytest.approx(pressure)


@pytest.mark.parametrize("craft", ["sail", "work"])
def test_an_additional_deck_load_is_added_whole(step, craft):
    pressure = step("P_dD", panel("m", "deck"), craft=craft, category="III", extra_deck_load_kn_m2=5)
    assert pressure == pytest.approx(0.9 * 10.84 + 5)


@pytest.mark.parametrize(("category", "r"), [("I", 1), ("II", 0.95), ("III", 0.90), ("IV", 0.85), ("V", 0.85)])
def test_a_restricted_category_comes_off_the_pressure_once(boat, category, r):
    members = (
        panel("bottom", "bottom"),
        panel("deck", "deck"),
        panel("roof", "deckhouse-roof", deckhouse_height_m=0.4),
        stiffener("floor", "floor"),
        panel("keel", "keel"),
        panel("bulkhead", "bulkhead", below_deck_m=2),
        panel("tank", "tank", tank_head_m=4),
    )
    expected = {
        "bottom/glass-weight": 1.57 * 400 * sqrt(r * 31.49),
        "deck/glass-weight": 1.57 * 400 * sqrt(r * 10.84),
        "roof/glass-weight": 1.57 * 400 * sqrt(r * 9.77),
        "floor/section-modulus": 2.72 * 0.4 * 1.2**2 * r * 31.49,
        "keel/glass-weight": 1.70 * 400 * sqrt(99.5),
        "bulkhead/glass-weight": 5.4 * 400 * sqrt(2),
        "tank/tank-glass-weight": 5.4 * 400 * 2,
    }
    found = boat(*members, category=category)
    assert {check: found[check].required for check in expected} == pytest.approx(expected)
