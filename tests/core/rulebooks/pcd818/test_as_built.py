"""What evidence does to the figures that a designer states. The book's formulas are written out in numbers."""

from datetime import UTC, datetime

import pytest

from hullbook.core.log.heats import HeatAssigned, HeatCertified
from hullbook.core.log.laminating import LaidUp
from support import coupons, gauged, mat

GIRDER = {"deck_lever_mm": 800, "girder_rigidity_n_mm2": 1e15, "dynamic_load_factor": 2.5, "framing": "longitudinal"}
DECK = {"zone": "deck", "material": "alloy", "thickness_mm": 4, "short_side_mm": 350, "long_side_mm": 1000}
LAMINATE = DECK | {"material": "grp", "plies": [mat(450, 4)]}
ALIKE = {"along_mpa": 8000, "across_mpa": 8000, "shear_modulus_mpa": 8000 / 2.6, "poisson": 0.3}
SANDWICH = LAMINATE | {"core": "foam", "core_mm": 20, "thickness_mm": 24, "critical_stress_mpa": 50}
BAR = {"shape": "flat-bar", "height_mm": 60, "web_mm": 5}
MULLION = {"kind": "frame", "material": "alloy", "span_m": 1, "spacing_mm": 600, "profile": BAR, "mullion": True}
MULLION |= {"pressure_kn_m2": 10, "web_area_mm2": 300, "design_stress_mpa": 100, "design_shear_mpa": 60}
MULLION |= {"strut_failure_n": 10_000}
POST = MULLION | {"material": "grp", "profile": None, "section_modulus_cm3": 10}
FOOT = {"shape": "top-hat", "plies": [mat(1000, 4)], "flange_width_mm": 50}
HAT = {"kind": "frame", "material": "grp", "profile": FOOT, "shear_flow_n_mm": 100}
TRANSOM = {"zone": "transom", "material": "grp", "core": "core", "core_mm": 45, "plywood_core": True}
TRANSOM |= {"plies": [mat(2000)], "inner_plies": [mat(2000)]}

PER_KILO, AT_HALF = 1 / 2.6 + 1.25, 1 / 2.6 + 1 / 1.2  # mm of laminate at 40 % and 50 % glass
ELASTIC = 3.6 * 8000 * (4 / 350) ** 2
PLATE = 33.13 * 8 / 70  # Equation D.6 for a laminate alike in both directions
WEAK_HEAT = [
    HeatCertified(heat="H1", metal="aluminium", yield_mpa=100, tensile_mpa=260),
    HeatAssigned(heat="H1", members=("it",)),
]


def grp(test, mean):
    return [coupons(test, mean, material="grp")]


def laid(*plies):
    times = {"start": datetime(2024, 5, 1, 8, tzinfo=UTC), "end": datetime(2024, 5, 1, 12, tzinfo=UTC)}
    skins = [{"panel": "it", "plies": plies}]
    return [LaidUp.model_validate({"moulding": "deck", "room": "shop", "skins": skins, **times}, strict=False)]


REQUIRED = {
    "a ply left out": (LAMINATE, laid(mat(450, 3)), "deck-buckling", 0.8 * ELASTIC * 0.75**2),
    "a ply more": (LAMINATE, laid(mat(450, 5)), "deck-buckling", 0.8 * ELASTIC),
    "more glass": (LAMINATE, grp("glass-content", 0.5), "deck-buckling", 0.8 * ELASTIC * (AT_HALF / PER_KILO) ** 2),
    "orthotropic, soft in tension": (
        LAMINATE | {"orthotropic": ALIKE},
        grp("tensile-modulus", 4000),
        "deck-buckling",
        0.4 * PLATE,
    ),
    "orthotropic, soft in bending and shear": (
        LAMINATE | {"orthotropic": ALIKE},
        grp("flexural-modulus", 4000) + grp("shear-modulus", 4000 / 2.6),
        "deck-buckling",
        0.4 * PLATE,
    ),
    "analysed metal still yields": (DECK | {"critical_stress_mpa": 125}, [], "deck-buckling", 0.8 * 125 * 0.75),
    "analysed, gauged thin": (DECK | {"critical_stress_mpa": 40}, [gauged("it", 3)], "deck-buckling", 32 * 0.75**2),
    "thin skins": (SANDWICH, [gauged("it", 23)], "deck-buckling", 40 * 0.75**2),
    "soft skins": (SANDWICH, grp("tensile-modulus", 6000), "deck-buckling", 30),
    "weak heat in bending": (MULLION, WEAK_HEAT, "mullion-modulus", 750 / 80),
    "weak heat in shear": (MULLION, WEAK_HEAT, "mullion-shear", 48),
    "weak laminate": (POST, grp("flexural-strength", 91), "mullion-modulus", 750 / 50),
    "strong laminate": (POST, grp("flexural-strength", 364), "mullion-modulus", 750 / 100),
    "delaminating foot": (HAT, grp("interlaminar-shear-strength", 10), "bond-stress", 0.2 * 10),
    "sound foot": (HAT, grp("interlaminar-shear-strength", 20), "bond-stress", 3),
    "its width": (HAT, grp("interlaminar-shear-strength", 10), "flange-width", (12 + 2 / 3) * 4 * PER_KILO * 1.5),
}
ACTUAL = {
    "thin deck": (DECK, [gauged("it", 3.2)], "deck-stress", 4.48 / 0.8),
    "thick deck": (DECK, [gauged("it", 5)], "deck-stress", 4.48),
    "thin web in bending": (MULLION, [gauged("it", 4)], "mullion-modulus", 4 * 60**2 / 6000),
    "thick web": (MULLION, [gauged("it", 6)], "mullion-modulus", 5 * 60**2 / 6000),
    "thin web in shear": (MULLION, [gauged("it", 4)], "mullion-shear", 3000 / 240),
    "thin strut": (MULLION | {"roof_load_n": 1, "mullions": 1}, [gauged("it", 4)], "strut-load", 5120),
    "weak strut": (MULLION | {"roof_load_n": 1, "mullions": 1}, WEAK_HEAT, "strut-load", 8000),
    "more glass in a post": (POST, grp("glass-content", 0.5), "mullion-modulus", 10 * AT_HALF / PER_KILO),
    "thin transom": (TRANSOM, [gauged("it", 46)], "core-thickness", 46 - 4 * PER_KILO),
}


@pytest.mark.parametrize(
    ("side", "part", "evidence", "slug", "value"),
    [*(("required", *each) for each in REQUIRED.values()), *(("actual", *each) for each in ACTUAL.values())],
    ids=[*REQUIRED, *ACTUAL],
)
def test_evidence_counts_only_against_a_hull(boat, side, part, evidence, slug, value):
    found = boat(part, evidence=evidence, outboard=True, engine_power_kw=50, **GIRDER)[f"it/{slug}"]
    assert getattr(found, side) == pytest.approx(value, rel=1e-3)


def test_coupons_of_a_property_that_the_design_omits_ask_for_it(boat):
    found = boat(POST, evidence=grp("tensile-strength", 90))["it/mullion-modulus"]
    assert (found.verdict, "Add tensile_mpa" in found.reason) == ("pending", True)
