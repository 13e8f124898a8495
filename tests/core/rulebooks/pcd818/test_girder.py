"""6.2 and Annex D."""

import pytest

from support import coupons, gauged, mat

DECK = {"zone": "deck", "material": "alloy", "thickness_mm": 4, "short_side_mm": 350, "long_side_mm": 1000}
LAMINATE = DECK | {"material": "grp", "plies": [mat(450, 4)]}
WOVEN = LAMINATE | {"plies": [{"fabric": "woven-roving", "g_m2": 800}]}
GIRDER = {"deck_lever_mm": 800, "girder_rigidity_n_mm2": 1e15, "dynamic_load_factor": 2.5, "framing": "longitudinal"}
SAIL = {"type": "sailing-yacht", "loaded_mass_kg": 8000}  # a sailing craft above 0.07 × 400 = 28 m²


@pytest.mark.parametrize(
    ("slug", "keys", "verdict"),
    [
        ("length-to-depth", {"hull_length_m": 18}, "pass"),
        ("length-to-depth", {"hull_length_m": 18.01}, "fail"),
        ("length-to-depth", {"hull_length_m": 18.01, **GIRDER}, None),
        ("speed-ratio", {"speed_kn": 18}, "pass"),
        ("speed-ratio", {"speed_kn": 18.01}, "pending"),
        ("speed-ratio", {"speed_kn": 18.01, "framing": "transverse"}, "fail"),
        ("speed-ratio", {"speed_kn": 30, "framing": "longitudinal"}, None),
        ("speed-ratio", {"speed_kn": 30, "framing": "transverse", "sail_area_m2": 28, **SAIL}, "fail"),
        ("speed-ratio", {"speed_kn": 30, "framing": "transverse", "sail_area_m2": 28.1, **SAIL}, None),
        ("hull-girder", {"large_deck_openings": True}, "fail"),
        ("hull-girder", {"large_rig_loads": True, "framing": "transverse"}, "fail"),
        ("hull-girder", {"large_rig_loads": True, "framing": "longitudinal"}, None),
        ("deck-described", GIRDER, "pending"),
    ],
)
def test_when_an_assessment_is_recommended(boat, slug, keys, verdict):
    assert getattr(boat(**keys).get(f"craft/{slug}"), "verdict", None) == verdict


@pytest.mark.parametrize(("keys", "moment"), [({}, 2 * 4000 * 10), (SAIL | {"sail_area_m2": 50}, 2.7 * 8000 * 10)])
def test_the_moment_enters_the_stress_in_newton_millimetres(boat, keys, moment):
    assert boat(DECK, **GIRDER, **keys)["it/deck-stress"].actual == pytest.approx(moment * 1000 * 800 * 70000 / 1e15)


@pytest.mark.parametrize(("slug", "limit"), [("deck-stress", 87.5), ("deck-buckling", 0.8 * 252000 * (4 / 350) ** 2)])
def test_the_limits_of_the_deck(boat, slug, limit):
    """The stress is 4.48 MPa at the shared rigidity."""
    girders = [GIRDER | {"girder_rigidity_n_mm2": 4.48e15 / limit * each} for each in (1.001, 1, 0.999)]
    assert [boat(DECK, **each)[f"it/{slug}"].verdict for each in girders] == ["pass", "pass", "fail"]


def orthotropic(along, across, shear):
    return WOVEN | {
        "orthotropic": {"along_mpa": along, "across_mpa": across, "shear_modulus_mpa": shear, "poisson": 0.3}
    }


@pytest.mark.parametrize(
    ("deck", "evidence", "critical"),
    [
        (DECK | {"thickness_mm": 7}, [], 125 * (1 - 31.25 / 100.8)),
        (DECK, [gauged("it", 3.5)], 25.2),
        (DECK | {"compressed_along": "short-side"}, [], 10.368),
        (LAMINATE, [], 3.7616),  # 3.6 × 8000 × (4/350)²
        (LAMINATE, [coupons("flexural-modulus", 4000, material="grp")], 1.8808),
        (WOVEN | {"isotropic": True}, [], 3.7616),
        (orthotropic(70000, 70000, 70000 / 2.6), [], 33.13),  # the isotropic limit
        # π²/(12 × 350²) × 16 × [D11·m²/a² + 2·D12 + 4·D66 + D22·a²/m²] with a = 2.857 and m = 2
        (orthotropic(20000, 10000, 3000), [], 1.07424e-4 * (10261.8 + 6282.7 + 12000 + 21369.8)),
        (WOVEN | {"core": "foam", "critical_stress_mpa": 50}, [], 50),
    ],
)
def test_the_critical_stress(boat, deck, evidence, critical):
    found = boat(deck, evidence=evidence, **GIRDER)["it/deck-buckling"]
    assert found.required == pytest.approx(0.8 * critical, rel=1e-3)


@pytest.mark.parametrize("deck", [WOVEN, LAMINATE | {"core": "foam"}, DECK | {"material": "ply"}])
def test_a_deck_without_a_formula_asks_for_its_critical_stress(boat, deck):
    found = boat(deck, **GIRDER)["it/deck-buckling"]
    assert (found.verdict, "critical_stress_mpa" in found.reason) == ("pending", True)


def test_other_materials_may_bear_half_their_compressive_strength(boat):
    assert boat(DECK | {"material": "ply"}, **GIRDER)["it/deck-stress"].required == 15
