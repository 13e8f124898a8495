"""1.B.6.1.3 and 1.B.7.1.4 to 1.B.7.1.7, Table 1.10."""

import pytest

from support import gauged, mat, panel, stiffener

at_the_limit = pytest.mark.parametrize(("extra", "verdict"), [(-1, "fail"), (0, "pass"), (1, "pass")])
GRP = panel("m", "bulkhead")


def plywood(thickness):
    return panel("m", "partial-bulkhead", material="plywood", plies=None, thickness_mm=thickness)


def top_hat(plies, **keys):
    return stiffener("m", "floor", section_modulus_cm3=None, profile={"shape": "top-hat", "plies": plies, **keys})


def angle(sides=2, flange=100, plies=None, **inputs):
    keys = {"sides": sides, "flange_width_mm": flange, "plies": plies or [mat(450, 3)], "inputs": {"gl-2003": inputs}}
    return {"name": "j", "kind": "bonding-angle", "member": "m", **keys}


@at_the_limit
@pytest.mark.parametrize(("glass", "width"), [(1199, 50), (1200, 50), (1201, 75), (3000, 125)])
def test_overlap(boat, glass, width, extra, verdict):
    check = boat({"name": "j", "kind": "overlap", "plies": [mat(glass)], "overlap_mm": width + extra})["j/overlap"]
    assert (check.required, check.verdict) == (width, verdict)


@at_the_limit
@pytest.mark.parametrize(("further", "width"), [(600, 50), (1200, 50), (1201, 25 + 36), (3000, 25 + 60)])
def test_top_hat_flange(boat, further, width, extra, verdict):
    check = boat(top_hat([mat(300), mat(further)], flange_width_mm=width + extra))["m/flange-width"]
    assert (check.required, check.verdict) == (width, verdict)


@at_the_limit
@pytest.mark.parametrize(
    ("plies", "width"), [([mat(900)], 50), ([mat(600, 3)], 100), ([mat(600), mat(1201)], 125), ([mat(300, 3)], 75)]
)
def test_flange_of_an_angle_on_grp(boat, plies, width, extra, verdict):
    check = boat(GRP, angle(plies=plies, flange=width + extra))["j/flange-width"]
    assert (check.required, check.verdict) == (width, verdict)


@at_the_limit
@pytest.mark.parametrize(
    ("member", "glass"), [(GRP, 1350), (GRP | {"plies": [mat(1700)]}, 900), (top_hat([mat(600, 5)]), 1500)]
)
def test_glass_of_an_angle_on_grp(boat, member, glass, extra, verdict):
    check = boat(member, angle(plies=[mat(glass + extra)]))["j/glass-weight"]
    assert (check.required, check.verdict) == (glass, verdict)


@pytest.mark.parametrize(
    ("member", "location", "one_side"),
    [
        (GRP, "aft", "fail"),
        (plywood(10), "main-bulkhead", "fail"),
        (plywood(10), "forebody", "pass"),
        (plywood(10), "aft", "pass"),
    ],
)
def test_sides(boat, member, location, one_side):
    verdicts = [boat(member, angle(sides, location=location))["j/sides"].verdict for sides in (1, 2)]
    assert verdicts == [one_side, "pass"]


# From the book: by length and plywood, each column's flange width and glass weight.
COLUMNS = [("main-bulkhead", 2), ("forebody", 1), ("forebody", 2), ("aft", 1), ("aft", 2)]
TABLE_1_10 = {
    (9, 10): [(50, 1150), (75, 2250), (50, 1150), (60, 1800), (50, 900)],
    (10, 10): [(50, 1150), (75, 2250), (50, 1150), (60, 1800), (50, 900)],
    (11, 12): [(60, 1350), (90, 2700), (60, 1350), (75, 2250), (50, 1150)],
    (12, 15): [(70, 1700), (105, 3150), (70, 1700), (90, 2700), (60, 1350)],
    (15, 18): [(90, 2050), (135, 3800), (90, 2050), (155, 3250), (75, 1650)],
    (17, 20): [(100, 2350), (150, 4350), (100, 2350), (130, 3750), (90, 1900)],
}


@pytest.mark.parametrize(("L", "thickness"), TABLE_1_10)
def test_every_cell_of_table_1_10(boat, L, thickness):
    for (location, sides), (flange, glass) in zip(COLUMNS, TABLE_1_10[L, thickness], strict=True):
        for short, verdict in ((0, "pass"), (1, "fail")):
            found = boat(plywood(thickness), angle(sides, flange - short, [mat(glass - short)], location=location), L=L)
            assert (found["j/flange-width"].required, found["j/glass-weight"].required) == (flange, glass)
            assert found["j/flange-width"].verdict == found["j/glass-weight"].verdict == verdict


@pytest.mark.parametrize(
    ("L", "thickness", "glass"),
    [
        *[(10.01, 9, 1350), (11.01, 9, 1700), (12.01, 9, 2050), (15.01, 9, 2350), (17.01, 9, None)],
        *[(8, 10.1, 1350), (8, 12.1, 1700), (8, 15.1, 2050), (8, 18.1, 2350), (8, 20.1, None)],
    ],
)
def test_a_longer_craft_or_thicker_plywood_takes_the_next_row(boat, L, thickness, glass):
    assert boat(plywood(thickness), angle(location="main-bulkhead"), L=L)["j/glass-weight"].required == glass


@pytest.mark.parametrize(("agreed", "required"), [((120, 2800), (120, 2800)), ((10, 10), (100, 2350))])
def test_beyond_the_table_agreed_values_count_but_never_below_its_last_row(boat, agreed, required):
    joint = angle(location="main-bulkhead", required_flange_mm=agreed[0], required_glass_g_m2=agreed[1])
    found = boat(plywood(20), joint, L=18)
    assert (found["j/flange-width"].required, found["j/glass-weight"].required) == required


@pytest.mark.parametrize(
    ("thickness", "evidence", "verdict"), [(11.9, [], "fail"), (12, [], "pass"), (12, [gauged("m", 11.5)], "fail")]
)
def test_plywood_thinner_than_the_row_is_advice(boat, thickness, evidence, verdict):
    check = boat(plywood(thickness), angle(location="aft"), L=11, evidence=evidence)["j/plywood"]
    assert (check.verdict, check.level) == (verdict, "advice")


def test_an_angle_on_metal_is_out_of_scope(boat):
    found = boat(GRP | {"material": "steel", "plies": None}, angle())
    assert {check.verdict for check in found.values() if check.subject == "j"} == {"out-of-scope"}
