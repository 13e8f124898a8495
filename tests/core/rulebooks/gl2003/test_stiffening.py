"""1.B.4.5 and 1.B.4.6: whose K_Z a stiffener takes. It is 1 for the hull laminate and 1 / 2.2 for the rich one."""

import pytest

from support import coupons, panel, stiffener

FRAME = 2.26 * 0.4 * 1.2**2 * 17.66
KEYS = {"deckhouse_height_m": 1, "below_deck_m": 1, "tank_head_m": 1}


@pytest.mark.parametrize("named_panel", ["p", None])
@pytest.mark.parametrize(
    ("own", "plating", "K_Z"), [("rich", "rich", 1 / 2.2), ("rich", "hull", 1), ("hull", "rich", 1)]
)
def test_the_weaker_of_stiffener_and_plating_governs(boat, named_panel, own, plating, K_Z):
    frame = stiffener("s", "frame", material=own, panel=named_panel)
    found = boat(panel("p", "side", material=plating), panel("deck", "deck"), frame)
    assert found["s/section-modulus"].required == pytest.approx(FRAME * K_Z)


def test_naming_the_panel_leaves_out_the_rest_of_the_zone(boat):
    sides = panel("p", "side", material="rich"), panel("other", "side")
    found = boat(*sides, stiffener("s", "frame", material="rich", panel="p"))
    assert found["s/section-modulus"].required == pytest.approx(FRAME / 2.2)


@pytest.mark.parametrize(
    ("zone", "kinds"),
    [
        ("bottom", "floor bottom-longitudinal bottom-web"),
        ("side", "frame side-longitudinal side-web"),
        ("deck", "deck-beam deck-girder"),
        ("deckhouse-roof", "deckhouse-beam"),
        ("deckhouse-side", "deckhouse-side"),
        ("deckhouse-front", "deckhouse-front"),
        ("bulkhead", "bulkhead-vertical bulkhead-horizontal"),
        ("tank", "tank"),
    ],
)
def test_weak_plating_reaches_stiffeners_of_another_laminate(boat, zone, kinds):
    members = panel("p", zone, **KEYS), *(stiffener(kind, kind, material="rich", **KEYS) for kind in kinds.split())
    before, after = boat(*members), boat(*members, evidence=[coupons("tensile-strength", 80)])
    for check in (check for check in before if check.endswith("section-modulus")):
        assert after[check].required == pytest.approx(before[check].required * 85 / 72)


def test_a_stiffener_on_plating_of_another_material_is_out_of_scope(boat):
    found = boat(panel("p", "side", material="steel", plies=None), stiffener("s", "frame", panel="p"))
    assert found["s/section-modulus"].verdict == "out-of-scope"
