"""1.B.7.5, Table 1.14."""

import pytest

from support import checks, mat, panel, sloop, stiffener

WALLS = {
    "strength": ({"tank_head_m": 4}, 5.40 * 400 * 2),
    "square": ({"tank_head_m": 4, "long_side_mm": 400}, 5.40 * 400 * 0.77 * 2),
    "curved": ({"tank_head_m": 4, "camber_mm": 20}, 5.40 * 400 * 0.95 * 2),
    "minimum, curved or not": ({"tank_head_m": 1, "camber_mm": 40}, 8.36 * 400),
    "minimum with F_p": ({"tank_head_m": 1, "long_side_mm": 600}, 8.36 * 400 * 0.885),
    "2700": ({"tank_head_m": 1, "short_side_mm": 200}, 2700),
}


@pytest.mark.parametrize(("keys", "glass"), WALLS.values(), ids=WALLS)
def test_walls(boat, keys, glass):
    for extra, verdict in ((-1, "fail"), (0, "pass"), (1, "pass")):
        found = boat(panel("p", "tank", plies=[mat(glass + extra)], **keys))
        assert found["p/tank-glass-weight"].required == pytest.approx(glass)
        assert found["p/tank-glass-weight"].verdict == found["p/tank-thickness"].verdict == verdict


@pytest.mark.parametrize(("span", "modulus"), [(1.2, 0.05 * 2 * 400 * 1.2**2), (0.3, 0.037 * 400)])
@pytest.mark.parametrize(("extra", "verdict"), [(-0.01, "fail"), (0, "pass"), (0.01, "pass")])
def test_stiffeners_whatever_the_category(boat, span, modulus, extra, verdict):
    member = stiffener("s", "tank", tank_head_m=2, span_m=span, section_modulus_cm3=modulus + extra)
    check = boat(member, category="V")["s/tank-section-modulus"]
    assert (check.required, check.verdict) == (pytest.approx(modulus), verdict)


def test_a_member_that_bounds_a_tank_meets_both_tables(boat):
    found = boat(panel("p", "deck", tank_head_m=1), stiffener("s", "floor", tank_head_m=3))
    assert found["p/glass-weight"].verdict == found["s/section-modulus"].verdict == "pass"
    assert found["p/tank-glass-weight"].verdict == found["s/tank-section-modulus"].verdict == "fail"


def test_a_stiffener_on_a_tank_wall_needs_its_head(boat):
    found = boat(panel("p", "deck", tank_contents="water"), stiffener("s", "deck-beam", panel="p"))
    for check in (found["p/tank-glass-weight"], found["s/tank-section-modulus"]):
        assert check.verdict == "pending"
        assert "tank_head_m" in check.reason


@pytest.mark.parametrize("keys", [{"tank_head_m": 1}, {"tank_contents": "petrol"}])
def test_plywood_that_bounds_a_tank_is_out_of_scope(boat, keys):
    bulkhead = panel("p", "partial-bulkhead", material="plywood", plies=None, thickness_mm=25, **keys)
    assert boat(bulkhead)["p/scope"].verdict == "out-of-scope"


@pytest.mark.parametrize(
    ("contents", "verdict"), [("water", "pass"), ("waste", "pass"), ("diesel", "pass"), ("petrol", "fail")]
)
def test_contents(boat, contents, verdict):
    assert boat(panel("p", "tank", tank_contents=contents))["p/tank-contents"].verdict == verdict


@pytest.mark.parametrize(
    ("category", "fixed", "carried", "verdicts"),
    [
        ("I", [30, 30], [], ["pass", "pass"]),
        ("I", [59], [], ["fail", "fail"]),
        ("II", [30], [30], ["pass", "pass"]),
        ("II", [29], [31], ["pass", "fail"]),
        ("III", [], [], ["fail"]),
    ],
)
def test_drinking_water(category, fixed, carried, verdicts):
    """Four persons for ten days are advised 60 litres."""
    stores = [(litres, False) for litres in fixed] + [(litres, True) for litres in carried]
    tanks = [
        {"name": f"t{n}", "contents": "water", "made_of": "plastic", "volume_litres": litres, "portable": portable}
        for n, (litres, portable) in enumerate(stores)
    ]
    design = sloop(tanks=tanks, rules={"gl-2003": {"category": category, "days_at_sea": 10}})
    found = checks(design | {"craft": design["craft"] | {"persons": 4}})
    assert [found[key].verdict for key in ("craft/drinking-water", "craft/water-storage") if key in found] == verdicts
