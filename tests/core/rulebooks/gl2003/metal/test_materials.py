"""1.F.1 to 1.F.3, 1.F.13, 1.F.14 and Annex C. The limits are the book's."""

import pytest

from hullbook.core.log.heats import HeatAssigned, HeatCertified
from support import checks, trial_run

STAINLESS = {"inox": {"grade": "1.4404"}}


@pytest.mark.parametrize("type_", ["workboat", "fishing-boat"])
@pytest.mark.parametrize(("length", "verdict"), [(14.99, "pass"), (15, "pass"), (15.01, "out-of-scope")])
def test_a_workboat_is_sized_up_to_15_m(boat, steel, type_, length, verdict):
    found = boat(steel("panel:deck"), steel("frame", "s"), craft="work", type=type_, L=length)
    assert {found[key].verdict for key in ("craft/metal-scope", "m/thickness", "s/section-modulus")} == {verdict}
    assert ("metal-fishing-boat" in found["m/thickness"].readings) == (type_ == "fishing-boat" and verdict == "pass")


@pytest.mark.parametrize(
    ("grade", "k"),
    [
        ("GL-A", 1),
        ("AlMg3", 2.35),
        ("AlMg4.5Mn", 1.59),
        ("AlMg3 F18 profile", 2.35),
        ("AlMg4.5Mn F27 profile", 1.59),
        ("AlMgSi0.5 F22 profile", 3.53),
        ("AlMgSi1 F28 profile", 2.05),
    ],
)
def test_the_material_factors_of_table_1_38(boat, steel, grade, k):
    found = boat(steel("frame", material="metal"), materials={"metal": {"grade": grade}})
    assert found["m/section-modulus"].required / (0.32 * 0.4 * 1.2**2 * 17.66) == pytest.approx(k, abs=0.005)


@pytest.mark.parametrize(
    ("proof", "tensile", "verdict"), [(125, 275, "pass"), (126, 275, "out-of-scope"), (125, 276, "out-of-scope")]
)
def test_no_alloy_is_stronger_when_welded_than_the_table(boat, steel, proof, tensile, verdict):
    alloy = {"alloy": {"kind": "aluminium", "yield_mpa": proof, "tensile_mpa": tensile}}
    assert boat(steel("panel:side", material="alloy"), materials=alloy)["alloy/welded-strength"].verdict == verdict


@pytest.mark.parametrize(
    ("kind", "keys", "load", "limits"),
    [
        ("bottom-longitudinal", {}, "sea", (150, 100, 180)),
        ("floor", {}, "sea", (150, 100, 230)),
        ("side-web", {}, "sea", (150, 100, 180)),
        ("frame", {}, "sea", (180, 110, 200)),
        ("deck-beam", {"material": "aluminium"}, "sea", (150 / 1.5875, 100 / 1.5875, 180 / 1.5875)),
        ("deck-girder", {}, "isolated", (150, 80)),
        ("deck-girder", {}, "windlass", (200, 120)),
    ],
)
def test_stresses_from_a_direct_calculation(boat, steel, limit, kind, keys, load, limits):
    """With σ_b = τ, the equivalent stress is twice either."""
    for (which, share), allowed in zip({"bending": 1, "shear": 1, "equivalent": 0.5}.items(), limits, strict=False):

        def check(stress, which=which, share=share):
            calculated = {"load": load, "bending_mpa": share * stress, "shear_mpa": share * stress}
            return boat(steel(kind, calculated=calculated, **keys))[f"m/{which}-stress"]

        limit(check, allowed, most=True)


@pytest.mark.parametrize(
    ("chemistry", "verdict"),
    [({"Cr": 18.4, "Mo": 2.01}, "pass"), ({"Cr": 18.4, "Mo": 2}, "fail"), ({"Cr": 19}, "fail"), ({}, None)],
)
def test_pitting_resistance_must_exceed_25(boat, steel, chemistry, verdict):
    heat = HeatCertified(heat="A1", metal="steel", yield_mpa=240, tensile_mpa=500, chemistry=chemistry)
    evidence = [heat, HeatAssigned(heat="A1", members=("m",))]
    check = boat(steel("panel:side", material="inox"), materials=STAINLESS, evidence=evidence).get(
        "m/pitting-resistance"
    )
    assert (check and check.verdict) == verdict


@pytest.mark.parametrize(
    ("grade", "thickness", "verdict"), [("GL-A", 30, None), ("GL-A", 31, "fail"), ("gl d", 31, "pass")]
)
def test_thick_steel_is_advised_a_tough_grade(boat, steel, grade, thickness, verdict):
    found = boat(steel("panel:keel", material="metal", thickness_mm=thickness), materials={"metal": {"grade": grade}})
    check = found.get("m/steel-grade")
    assert (check and check.verdict) == verdict


def test_conductors_to_the_anodes(boat, limit):
    limit(lambda area: boat(settings={"anode_conductor_mm2": area})["craft/anode-conductor"], 4)


@pytest.mark.parametrize(
    ("material", "drawn", "allowance"), [("steel", 10, 0.5), ("steel", 20, 0.8), ("steel", 30, 1), ("inox", 10, 0)]
)
@pytest.mark.parametrize(("more", "verdict"), [(-0.01, "pass"), (0, "pass"), (0.01, "fail")])
def test_wastage(design, steel, material, drawn, allowance, more, verdict):
    hull = design(steel("panel:side", material=material, thickness_mm=drawn), materials=STAINLESS)
    check = checks(hull, trial_run("service-thickness", "m", drawn, drawn - allowance - more), supervised=True)[
        "m/wastage"
    ]
    assert (check.required, check.verdict) == (pytest.approx(allowance), verdict)


def test_no_wastage_is_due_of_a_new_hull(design, steel):
    assert "m/wastage" not in checks(design(steel("panel:side")), supervised=True)
