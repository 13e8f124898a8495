"""1.C.1 to 1.C.8: which members are analysed, the book's limits, and what evidence does to the results."""

from datetime import UTC, datetime

import pytest

from hullbook.core.log.laminating import LaidUp
from support import coupons, gauged, mat

MULTIAXIAL = {"fabric": "multiaxial", "g_m2": 800, "count": 2}
SANDWICH = {"core": "foam", "core_mm": 20, "plies": [MULTIAXIAL], "inner_plies": [MULTIAXIAL], "thickness_mm": 24}
SOLID = {"plies": [mat(300), MULTIAXIAL], "thickness_mm": 5}
BY_HAND = {"process": "hand-lay-up"}


def layers(*strains):
    return [{"strain_percent": each, "ultimate_strain_percent": ultimate} for each, ultimate in strains]


def laid_up(plies, inner=False):
    times = {"start": datetime(2024, 5, 1, 8, tzinfo=UTC), "end": datetime(2024, 5, 1, 12, tzinfo=UTC)}
    skins = [{"panel": "m", "inner": inner, "plies": plies}]
    return LaidUp.model_validate({"moulding": "hull", "room": "shop", "skins": skins, **times}, strict=False)


RESULTS = {"layers": layers((0.2, 1.6)), "deflection_mm": 2, "core_shear_mpa": 0.3, "web_shear_mpa": 10}


@pytest.mark.parametrize(
    ("sort", "keys", "hull", "part_b", "part_c"),
    [
        ("panel:deck", {}, BY_HAND, True, False),
        ("panel:deck", {"analysis": RESULTS}, BY_HAND, True, True),
        ("panel:deck", SOLID, BY_HAND, False, True),
        ("panel:deck", SANDWICH | {"plies": [mat(450, 9)], "inner_plies": [mat(450, 9)]}, BY_HAND, False, True),
        ("panel:deck", {}, BY_HAND | {"fibre": "carbon"}, False, True),
        ("panel:deck", {}, {"process": "prepreg"}, False, True),
        ("frame", {}, {}, False, True),
        ("panel:bulwark", {}, {}, False, False),
        ("pillar", {"analysis": RESULTS}, {}, False, False),
    ],
)
def test_which_part_checks_a_member(composite, part, sort, keys, hull, part_b, part_c):
    found = composite(part(sort, **keys), hull=hull)
    assert bool({"m/glass-weight", "m/section-modulus"} & set(found)) == part_b
    assert ("m/strain-safety" in found) == part_c
    assert ("m/scope" in found) == (not part_b and not part_c)


def test_in_a_sandwich_hull_a_solid_keel_may_be_analysed_and_framing_must_be(composite, part):
    shell = part("panel:bottom", "bottom", **SANDWICH), part("floor", "floor")
    tabled, analysed = (
        composite(*shell, part("panel:keel", **keys), hull=BY_HAND) for keys in ({}, {"analysis": RESULTS})
    )
    assert tabled["m/glass-weight"].verdict == "fail"
    assert ("m/glass-weight" in analysed, analysed["m/strain-safety"].verdict) == (False, "pass")
    assert ("floor/section-modulus" in tabled, tabled["floor/strain-safety"].verdict) == (False, "pending")


def test_a_sandwich_needs_no_framing(composite, part):
    found = composite(part("panel:bottom", **SANDWICH), part("panel:side", "side", **SOLID))
    assert ("craft/bottom-framing" in found, "craft/side-framing" in found) == (False, True)


@pytest.mark.parametrize(
    ("sort", "keys", "check", "results", "safety"),
    [
        ("panel:deck", {}, "strain-safety", lambda safety: {"layers": layers((0.5, 3), (1.2 / safety, 1.2))}, 4),
        ("frame", {}, "strain-safety", lambda safety: {"layers": layers((1.2 / safety, 1.2), (0.1, 1))}, 4),
        ("panel:deck", SANDWICH, "core-shear-safety", lambda safety: {"core_shear_mpa": 1.2 / safety}, 2),
        ("frame", {}, "web-shear-safety", lambda safety: {"web_shear_mpa": 80 / safety}, 4),
    ],
)
def test_factors_of_safety(composite, part, limit, sort, keys, check, results, safety):
    limit(lambda each: composite(part(sort, analysis=results(each), **keys))[f"m/{check}"], safety)
    assert composite(part(sort, **keys))[f"m/{check}"].verdict == "pending"
    assert composite(part(sort, analysis=results(9), **keys), L=25)[f"m/{check}"].verdict == "out-of-scope"


@pytest.mark.parametrize(
    ("sort", "keys", "most"),
    [
        ("panel:side", {}, 0.015 * 400),
        ("panel:side", SANDWICH, 0.01 * 400),
        ("frame", {}, 0.005 * 1200),
        ("engine-girder", {}, 0.003 * 1200),
    ],
)
def test_deflection(composite, part, limit, sort, keys, most):
    limit(lambda w: composite(part(sort, analysis={"deflection_mm": w}, **keys))["m/deflection"], most, most=True)


def test_a_ballast_floor_is_analysed_for_the_keel(composite, part, limit):
    def check(moment):
        return composite(part("floor", carries_ballast=True, analysis={"keel_moment_kn_m": moment}))["m/keel-moment"]

    limit(check, 2000 * 9.81 * 0.8 / 5 / 1000)


THINNED = (1 / 2.6 + 0.4 / 0.6 / 1.2) / (1 / 2.6 + 1 / 1.2)  # 1.B.3.3, from 50 to 60 % glass
# As designed the safety against strain is 8, that against shear 4 in the core and 8 in a web, and w is 2 mm.
AS_BUILT = {
    "weak coupons": (SOLID, coupons("tensile-strength", 250), "m/strain-safety", 8 * 225 / 300),
    "coupons that bear out the design": (SOLID, coupons("tensile-strength", 334), "m/strain-safety", 8),
    "weak in compression, 150 · 0.5 + 72": (
        SOLID,
        coupons("compressive-strength", 100),
        "m/strain-safety",
        8 * 90 / 147,
    ),
    "soft coupons": (SOLID, coupons("tensile-modulus", 10_000), "m/deflection", 2 * 18_000 / 9000),
    "gauged thin, strain": (SOLID, gauged("m", 4), "m/strain-safety", 8 * 0.8**2),
    "gauged thin, deflection": (SOLID, gauged("m", 4), "m/deflection", 2 / 0.8**3),
    "gauged thick": (SOLID, gauged("m", 6), "m/deflection", 2),
    "more glass": (SOLID, coupons("glass-content", 0.6), "m/strain-safety", 8 * THINNED**2),
    "thin sandwich": (SANDWICH, gauged("m", 23), "m/core-shear-safety", 4 * 0.75),
    "sandwich thinner than its core": (SANDWICH, gauged("m", 15), "m/core-shear-safety", 4 * 0.01),
    "weak core": (SANDWICH, coupons("shear-strength", 1, material="foam"), "m/core-shear-safety", 0.9 / 0.3),
    "strong core": (SANDWICH, coupons("shear-strength", 2, material="foam"), "m/core-shear-safety", 4),
    "weak webs": (SOLID, coupons("shear-strength", 50), "s/web-shear-safety", 45 / 10),
    "soft core": (SANDWICH, coupons("shear-modulus", 20, material="foam"), "m/deflection", 2 * 30 / 18),
    "stiff core": (SANDWICH, coupons("shear-modulus", 40, material="foam"), "m/deflection", 2),
    "soft in bending": (SOLID, coupons("flexural-modulus", 10_000), "m/deflection", 2 * 18_000 / 9000),
    "as soft as analysed": (
        SOLID | {"analysis": RESULTS | {"flexural_modulus_mpa": 10_000}},
        coupons("flexural-modulus", 10_000),
        "m/deflection",
        2,
    ),
    "plies left out under a stiffener": (SOLID, laid_up([MULTIAXIAL]), "s/strain-safety", 8 * (1600 / 1900) ** 2),
    "thin plating under a stiffener": (SOLID, gauged("m", 4), "s/strain-safety", 8 * 0.8**2),
}


@pytest.mark.parametrize(("keys", "evidence", "check", "actual"), AS_BUILT.values(), ids=AS_BUILT)
def test_evidence_can_only_worsen_the_results(composite, part, keys, evidence, check, actual):
    parts = part("panel:side", **{"analysis": RESULTS} | keys), part("frame", "s", panel="m", analysis=RESULTS)
    found = composite(*parts, foam={"core_shear_modulus_mpa": 30}, evidence=[evidence])
    assert found[check].actual == pytest.approx(actual)


def test_a_girder_that_names_no_panel_stands_on_the_bottom(composite, part):
    parts = part("panel:bottom", **SOLID), part("engine-girder", "s", analysis=RESULTS)
    assert composite(*parts, evidence=[gauged("m", 4)])["s/strain-safety"].actual == pytest.approx(8 * 0.8**2)


@pytest.mark.parametrize(
    ("keys", "laid", "verdict"),
    [
        (SOLID, [mat(300), MULTIAXIAL], "pass"),
        (SOLID, [mat(450), MULTIAXIAL | {"count": 1}, mat(300), MULTIAXIAL | {"count": 1}], "pass"),
        (SOLID, [mat(300), MULTIAXIAL | {"count": 1}], "fail"),
        (SOLID, [mat(300), MULTIAXIAL | {"g_m2": 799}], "fail"),
        (SOLID, [mat(300), mat(800, 4)], "fail"),
        (SOLID, [MULTIAXIAL, mat(300)], "fail"),
        (SANDWICH, [MULTIAXIAL], "pass"),
        (SANDWICH, [mat(900, 2)], "fail"),
        (SANDWICH | {"inner_plies": None}, [MULTIAXIAL], "pending"),
        (SANDWICH | {"thickness_mm": 4}, [MULTIAXIAL], "pending"),
        (SOLID | {"thickness_mm": None}, [mat(300), MULTIAXIAL], "pending"),
    ],
)
def test_the_plies_laid_must_be_those_analysed(composite, part, keys, laid, verdict):
    record = laid_up(laid, inner="core" in keys)
    assert composite(part("panel:side", **keys), evidence=[record])["m/analysed-lay-up"].verdict == verdict


def test_foam_is_at_least_60_kg_per_cubic_metre(composite, part, limit):
    limit(lambda each: composite(part("panel:deck", **SANDWICH), foam={"density_kg_m3": each})["foam/core-density"], 60)


@pytest.mark.parametrize(
    ("kind", "verdict"), [("balsa", "pass"), ("honeycomb", "pass"), ("other", "out-of-scope"), (None, "pending")]
)
def test_other_cores(composite, part, kind, verdict):
    found = composite(part("panel:deck", **SANDWICH), foam={"core_type": kind, "density_kg_m3": 48})
    assert found["foam/core-density"].verdict == verdict


@pytest.mark.parametrize(("zone", "keys"), [("keel", {}), ("tuck", {}), ("bottom", {"penetrated": True})])
@pytest.mark.parametrize(("make", "verdict"), [(SOLID, "pass"), (SANDWICH, "fail")])
def test_where_there_may_be_no_core(composite, part, zone, keys, make, verdict):
    found = composite(part(f"panel:{zone}", **keys, **make), part("panel:side", "side", **SANDWICH))
    assert (found["m/single-skin"].verdict, "side/single-skin" in found) == (verdict, False)


@pytest.mark.parametrize(
    ("key", "verdict"),
    [("resin", "pass"), ("tensile_mpa", "pending"), ("modulus_mpa", "pending"), ("glass_content", "pending")],
)
def test_the_properties_must_be_stated(composite, part, key, verdict):
    assert composite(part("panel:deck"), hull={key: None})["hull/properties-stated"].verdict == verdict


def test_carbon_is_held_to_its_own_values_and_never_to_those_of_glass(composite, part):
    evidence = [coupons("tensile-strength", 160), coupons("flexural-strength", 900)]
    found = composite(part("panel:deck"), hull={"fibre": "carbon", "tensile_mpa": 180}, evidence=evidence)
    assert (found["hull/tensile-strength"].required, found["hull/tensile-strength"].verdict) == (200, "fail")
    assert "Add flexural_mpa" in found["hull/flexural-strength"].reason
    assert "hull/compressive-strength" not in found


def test_no_petrol_in_a_composite_tank(composite, part):
    assert composite(part("panel:tank", tank_contents="petrol"))["m/tank-contents"].verdict == "fail"
