"""A design that leaves out something that the book requires is never compliant."""

import pytest

from support import checks, panel, sloop, stiffener


def blocking(design):
    return {key: check.verdict for key, check in checks(design).items() if check.blocks}


def changed(name, keys):
    """The sloop with one member changed, or left out if `keys` is None."""
    design = sloop()
    for table in ("panels", "stiffeners"):
        design[table] = [
            each | keys if each["name"] == name else each for each in design[table] if keys or each["name"] != name
        ]
    return design


def test_a_whole_boat_has_nothing_outstanding():
    assert blocking(sloop()) == {}


@pytest.mark.parametrize(
    ("member", "part"),
    [
        ("bottom-fwd", "bottom"),
        ("side", "side"),
        ("keel", "keel-laminate"),
        ("deck", "deck"),
        ("floor", "bottom-framing"),
        ("floor", "ballast-floor"),
        ("frame", "side-framing"),
        ("beam", "deck-framing"),
    ],
)
def test_a_part_left_out_is_pending(member, part):
    assert blocking(changed(member, None))[f"craft/{part}"] == "pending"


@pytest.mark.parametrize("member", ["bottom-fwd", "side", "floor", "frame"])
@pytest.mark.parametrize(("position", "outstanding"), [(3.91, {"craft/forebody": "pending"}), (3.92, {})])
def test_members_aft_do_not_stand_for_the_forebody(member, position, outstanding):
    """0.4 L = 3.92 m."""
    assert blocking(changed(member, {"position_m": position})) == outstanding


def test_longitudinals_and_girders_count_as_framing(boat):
    found = boat(*(stiffener(kind, kind) for kind in ("bottom-longitudinal", "side-longitudinal", "deck-girder")))
    assert not {"craft/bottom-framing", "craft/side-framing", "craft/deck-framing"} & set(found)


@pytest.mark.parametrize(("deck", "needed"), [("decked", True), ("partly-decked", True), ("open", False)])
def test_only_an_open_boat_needs_no_deck(boat, deck, needed):
    found = boat(deck=deck)
    assert ("craft/deck" in found) == ("craft/deck-framing" in found) == needed


@pytest.mark.parametrize(
    ("craft_type", "mass", "needed"),
    [
        ("sailing-yacht", None, True),
        ("keel-boat", None, True),
        ("motorsailer", 900, True),
        ("motorsailer", None, False),
        ("motor-yacht", None, False),
    ],
)
def test_a_ballast_keel_needs_a_floor(boat, craft_type, mass, needed):
    assert ("craft/ballast-floor" in boat(type=craft_type, ballast={"mass_kg": mass})) == needed


@pytest.mark.parametrize("zone", ["bulkhead", "partial-bulkhead"])
def test_each_bulkhead_needs_its_own_bonding_angle(boat, zone):
    found = boat(panel("held", zone), panel("loose", zone), {"name": "j", "kind": "bonding-angle", "member": "held"})
    assert "held/bonding" not in found
    assert found["loose/bonding"].verdict == "pending"


@pytest.mark.parametrize("kind", ["deck-beam", "deck-girder"])
def test_deck_framing_with_free_ends_is_out_of_scope(kind):
    assert blocking(changed("beam", {"kind": kind, "ends": "free"})) == {"beam/ends": "out-of-scope"}


@pytest.mark.parametrize(
    ("speed", "kind", "advice"),
    [(10.79, "floor", None), (10.8, "floor", "fail"), (10.8, "bottom-longitudinal", "pass")],
)
def test_longitudinals_are_advised_from_a_speed_ratio_of_3_6(boat, speed, kind, advice):
    check = boat(stiffener("s", kind), craft="motor", speed_kn=speed).get("craft/framing")
    assert (check and check.verdict) == advice
    assert not (check and check.blocks)
