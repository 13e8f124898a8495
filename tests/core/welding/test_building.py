"""NBS C27 and C28 apart from the welds. Limits are the book's own, or worked out in the comment."""

import pytest
from welded import boat, inspected, made

from hullbook.core.log.heats import HeatAssigned, HeatCertified
from support import checks, gauged, workings


def nbs(**changes):
    return boat(rulebooks=["nbs-1990"], **changes)


def heat(*members, **chemistry):
    certified = HeatCertified(heat="H", metal="aluminium", yield_mpa=220, tensile_mpa=310, chemistry=chemistry)
    return certified, HeatAssigned(heat="H", members=members)


@pytest.mark.parametrize(("over", "verdict"), [(-0.01, "pass"), (0, "pass"), (0.01, "fail")])
def test_chemistry(over, verdict):
    plate = checks(nbs(), *heat("bottom", Cu=0.2 + over, Fe=0.5 + over, Mg=2.0 - over))
    bar = checks(nbs(), *heat("frame", Cu=0.4 + over, Fe=0.5 + over))
    assert {plate[f"bottom/certified-{each}"].verdict for each in ("cu", "fe", "mg")} == {verdict}
    assert {bar[f"frame/certified-{each}"].verdict for each in ("cu", "fe")} == {verdict}


@pytest.mark.parametrize(("values", "verdict"), [((5.9, 6.1), "pass"), ((5.9, 6.08), "fail")])
def test_steel_plate_is_on_average_as_thick_as_its_name(values, verdict):
    assert checks(nbs(), gauged("steel-bottom", *values))["steel-bottom/mean-plate-thickness"].verdict == verdict


@pytest.mark.parametrize(
    ("thickness", "alloy", "radius", "verdict"),
    [
        (6, "AlMg4.5Mn-32", 21, "pass"),  # 3.5 × 6
        (6, "AlMg4.5Mn-32", 20.9, "fail"),
        (5, "AlMg2.5-08", 29.9, "fail"),  # the 6 mm column: 6 × 5
        (8, "AlMg4.5Mn-32", 99, "pending"),
        (10, "AlMg2.5-02", 99, "out-of-scope"),
    ],
)
def test_bends(thickness, alloy, radius, verdict):
    design = nbs()
    design["panels"][0] |= {
        "thickness_mm": thickness,
        "inputs": {"nbs-1990": {"bend_radius_mm": radius, "bend_alloy": alloy}},
    }
    assert checks(design)["bottom/bend-radius"].verdict == verdict


@pytest.mark.parametrize(
    ("member", "diameter", "pitch", "verdict"), [("deck", 9, 30, "pass"), ("bottom", 8.9, 30.1, "fail")]
)
def test_rivets(member, diameter, pitch, verdict):
    sizes = {"plates_mm": [2, 3], "rivet_diameter_mm": diameter, "rivet_pitch_mm": pitch}  # 3 × 3 and 15 × 2
    found = checks(nbs(joints=[{"name": "J", "kind": "riveted", "member": member, **sizes}]))
    assert {found[f"J/rivet-{each}"].verdict for each in ("place", "diameter", "pitch")} == {verdict}


@pytest.mark.parametrize(("result", "verdict"), [("accepted", "pass"), ("rejected", "pending")])
def test_some_weld_is_penetrant_tested(result, verdict):
    assert checks(nbs(), made(), inspected("penetrant", result), supervised=True)["craft/penetrant"].verdict == verdict


def test_a_penetrant_test_of_steel_does_not_stand_for_the_aluminium():
    found = checks(nbs(), made(member="steel-frame"), inspected("penetrant"), supervised=True)
    assert found["craft/penetrant"].verdict == "pending"


@pytest.mark.parametrize(("member", "verdict"), [("frame", "fail"), ("beam", "pass")])
def test_no_stiffener_is_riveted_to_the_hull(member, verdict):
    assert checks(nbs(joints=[{"name": "J", "kind": "riveted", "member": member}]))["J/rivet-place"].verdict == verdict


def test_three_books_want_the_metal_traced():
    def verdicts(*records):
        found = [each.check for each in workings(boat(), *records, supervised=True).values()]
        return {(each.clause, each.subject): each.verdict for each in found if each.quantity == "mill-certificates"}

    cited = {("C27.2.1", "steel"), ("C28.4.1", "alloy")}
    cited |= {(clause, metal) for clause in ("C.A.6", "10.1.1") for metal in ("steel", "alloy")}
    assert verdicts() == dict.fromkeys(cited, "pending")
    assert verdicts(*heat(*(each["name"] for each in boat()["panels"] + boat()["stiffeners"]))) == dict.fromkeys(
        cited, "pass"
    )
