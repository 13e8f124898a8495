"""What the book says of a whole design, how evidence counts, and whether the ledger tells the truth."""

import pytest

from hullbook.core.rulebooks.pcd818.general import CHAPTER
from hullbook.core.rulekit import Coverage
from hullbook.yard import check_design
from support import coupons, gauged, mat, sloop, write_design

BOTTOM = {"name": "b", "zone": "bottom", "material": "grp", "thickness_mm": 10}
SMALL = {"hull_length_m": 6, "waterline_length_m": 2}
DINGHY = SMALL | {"method": "annex-a", "type": "sailing-dinghy", "sail_area_m2": 20, "design_category": "C"}
HAT = {"shape": "top-hat", "height_mm": 100, "crown_width_mm": 80, "flange_width_mm": 60, "plies": [mat(600, 5)]}


def test_a_design_under_this_book_alone_is_incomplete_and_says_why(tmp_path):
    status = check_design(write_design(tmp_path, sloop(rulebooks=["pcd-818"])))
    (blocking,) = [each for each in status.checks if each.blocks]
    assert (status.verdict, blocking.id) == ("incomplete", "pcd-818/craft/scantlings")
    assert "Scantlings are not checked" in blocking.reason
    assert [each.id for each in status.checks if each.verdict == "out-of-scope"] == []


def test_beside_a_book_that_sizes_the_hull_poor_practice_does_not_block(tmp_path):
    joint = {"name": "sheer", "kind": "hull-deck-bolted", "bolt_diameter_mm": 6, "bolt_spacing_mm": 300}
    status = check_design(write_design(tmp_path, sloop(rulebooks=["gl-2003", "pcd-818"], joints=[joint])))
    found = {each.quantity: each for each in status.checks if each.rulebook == "pcd-818"}
    assert [each.id for each in found.values() if each.blocks] == []
    assert [found[each].verdict for each in ("bolt-diameter", "bolt-spacing")] == ["fail", "fail"]
    assert "Scantlings are not checked" in found["scantlings"].reason


@pytest.mark.parametrize(
    ("length", "verdict"), [(2.49, "out-of-scope"), (2.5, "pass"), (24, "pass"), (24.01, "out-of-scope")]
)
def test_the_lengths_that_the_book_reaches(boat, length, verdict):
    assert boat(**SMALL | {"hull_length_m": length})["craft/hull-length"].verdict == verdict


@pytest.mark.parametrize(
    ("parts", "keys", "verdict"),
    [
        ([], DINGHY | {"hull_length_m": 9}, "pass"),
        ([], DINGHY | {"hull_length_m": 9.01}, "fail"),
        ([], DINGHY | {"design_category": "B"}, "fail"),
        ([], DINGHY | {"sail_area_m2": 17}, "fail"),  # 0.07 × 4000^(2/3) = 17.6
        ([], DINGHY | {"sail_area_m2": None}, "pending"),
        ([BOTTOM], SMALL | {"method": "annex-b"}, "pass"),
        ([BOTTOM], SMALL | {"method": "annex-b", "hull_length_m": 6.01}, "fail"),
        ([BOTTOM | {"core": "foam"}], SMALL | {"method": "annex-b"}, "fail"),
        ([], SMALL | {"method": "annex-b"}, "pending"),
    ],
)
def test_who_may_use_annex_a(boat, parts, keys, verdict):
    assert boat(*parts, **keys)["craft/method"].verdict == verdict


@pytest.mark.parametrize(
    ("material", "keys", "chapters"),
    [("grp", {}, {"6", "7", "10", "11"}), ("alloy", {}, {"6", "8", "10", "11"}), ("grp", DINGHY, {"A"})],
)
def test_a_surveyor_is_asked_only_what_fits_the_boat(design, material, keys, chapters):
    parsed = design(BOTTOM | {"material": material}, **keys)
    assert {item.clause.split(".")[0] for item in CHAPTER.items if item.parts(parsed)} == chapters


@pytest.mark.parametrize(
    ("keel", "plating", "modulus"),
    [
        # 100 × 100 on 400 × 10: the axis lies 34.29 mm up, and I = 1701 cm⁴.
        ({"material": "oak"}, "oak", 1701.0 / 6.5714),
        # Plywood of half the modulus counts as 200 × 10: the axis lies 40.83 mm up, and I = 1339.2 cm⁴.
        ({"material": "oak"}, "ply", 1339.2 / 5.9167),
        ({"material": "alloy", "effective_width_mm": 400, "keel_strength": "yield"}, "alloy", 1701.0 / 6.5714),
        # Crown 80 × 4.904 and webs 9.808 × 95.10 on 480 × 10: the axis lies 9.570 mm up, and I = 614.4 cm⁴.
        ({"material": "grp", "profile": HAT}, "grp", 614.4 / 9.043),
    ],
)
def test_a_keels_modulus_follows_from_its_profile(boat, keel, plating, modulus):
    part = {"kind": "keel", "panel": "b", "profile": {"shape": "rectangle", "height_mm": 100, "width_mm": 100}} | keel
    assert boat(part, BOTTOM | {"material": plating})["it/section-modulus"].actual == pytest.approx(modulus, rel=1e-3)


@pytest.mark.parametrize(("mean", "required"), [(91, 60), (364, 30)])
def test_coupons_raise_a_keel_and_never_lower_it(boat, mean, required):
    found = boat({"kind": "keel", "material": "grp"}, evidence=[coupons("flexural-strength", mean, material="grp")])
    assert found["it/section-modulus"].required == pytest.approx(required)


def test_a_thin_gauging_does_not_ease_the_centreline_joint(boat):
    joint = {"kind": "overlap", "member": "b", "centreline": True}
    assert boat(joint, BOTTOM, evidence=[gauged("b", 8)])["it/overlap"].required == 760


def test_a_web_leaner_than_the_tables_asks_for_its_design_stress(boat):
    found = boat({"kind": "frame", "material": "grp", "profile": HAT}, grp={"glass_content": 0.3})["it/flange-width"]
    assert (found.verdict, "design_shear_mpa" in found.reason) == ("pending", True)


def test_the_ledger_matches_the_rules_and_items():
    steps = ["B.3", "B.4", "B.5", "D.2"]  # these give terms of other sections' rules
    computed, attested = [*(rule.clause for rule in CHAPTER.rules), *steps], [item.clause for item in CHAPTER.items]
    for clause in (*computed, *attested):
        assert sum(section.holds(clause) for section in CHAPTER.ledger) == 1, clause
    for section in CHAPTER.ledger:
        weaker = Coverage.ATTESTED if any(map(section.holds, attested)) else Coverage.INFORMATIVE
        assert section.coverage is (Coverage.COMPUTED if any(map(section.holds, computed)) else weaker), section.clause
