"""A result that rests on a probable reading says so, and one that does not stays silent."""

import pytest

from hullbook.core.rulebooks.gl2003 import readings
from support import coupons, mat, panel, stiffener

DEPTHS = {"below_deck_m": 1, "deckhouse_height_m": 1}
PLYWOOD = panel("m", "partial-bulkhead", material="plywood", plies=None, thickness_mm=12)
ANGLE = {"name": "j", "kind": "bonding-angle", "member": "m", "sides": 2, "plies": [mat(450, 3)]}


def inputs(**keys):
    return {"inputs": {"gl-2003": keys}}


# The reading, a check that rests on it, the parts and the changes to the boat.
CASES = [
    ("category-on-loads", "m/glass-weight", [panel("m", "deck")], {"category": "II"}),
    ("position-from-aft", "m/section-modulus", [stiffener("m", "frame")], {}),
    ("speed-cap", "m/glass-weight", [panel("m", "side")], {"craft": "motor", "speed_kn": 25}),
    ("roof-not-walked-on", "m/glass-weight", [panel("m", "deckhouse-roof", **inputs(walked_on=False))], {}),
    ("panel-breadth", "m/thickness", [panel("m", "deck")], {}),
    ("speed-factor-outside-root", "m/glass-weight", [panel("m", "side")], {"craft": "motor"}),
    ("fore-pressure", "m/glass-weight", [panel("m", "keel")], {"craft": "motor"}),
    ("heaviest-counterpart", "m/glass-weight", [panel("m", "bottom"), panel("side", "side")], {}),
    ("curvature", "m/glass-weight", [panel("m", "deck", camber_mm=20)], {}),
    ("curvature", "m/section-modulus", [stiffener("m", "frame", camber_mm=60)], {}),
    ("lean-laminate", "m/section-modulus", [stiffener("m", "frame")], {"hull": {"glass_content": 0.18}}),
    ("started-600", "j/flange-width", [panel("m", "bulkhead"), ANGLE], {}),
    ("table-1.10", "j/glass-weight", [PLYWOOD, ANGLE | inputs(location="aft")], {}),
    ("plywood-strength", "m/thickness", [PLYWOOD | inputs(span_m=1)], {}),
    ("bulkhead-head", "m/section-modulus", [stiffener("m", "bulkhead-vertical", **DEPTHS)], {}),
    ("bulkhead-spacing", "m/section-modulus", [stiffener("m", "bulkhead-horizontal", **DEPTHS)], {}),
    ("k8", "m/section-modulus", [stiffener("m", "deck-beam", inside_deckhouse=True)], {}),
    ("roof-beams", "m/section-modulus", [stiffener("m", "deckhouse-beam", **DEPTHS)], {}),
    (
        "lay-up-content",
        "hull/glass-content-tested",
        [panel("m", "deck")],
        {"hull": {"glass_content": 0.4}, "evidence": [coupons("glass-content", 0.4)]},
    ),
]


@pytest.mark.parametrize(("reading", "check", "parts", "changes"), CASES, ids=[case[0] for case in CASES])
def test_the_result_names_its_reading(boat, reading, check, parts, changes):
    assert reading in boat(*parts, **changes)[check].readings


def test_every_reading_of_parts_a_and_b_has_a_case():
    assert sorted(reading.id for reading in readings.READINGS) == sorted({case[0] for case in CASES})


def test_a_member_sized_from_another_takes_over_its_readings(boat):
    members = panel("m", "corner"), panel("side", "side", camber_mm=20)
    found = boat(*members, craft="motor", speed_kn=25, category="III")
    assert {"speed-cap", "category-on-loads", "curvature"} <= set(found["m/glass-weight"].readings)


def test_a_result_from_undamaged_text_names_none(boat):
    assert boat(stiffener("m", "deck-beam"))["m/section-modulus"].readings == ()
