"""Details that are attested until the design gives their figures. Each limit is the clause's, worked apart."""

import pytest
from nordic import ALUMINIUM, PER_GLASS, STEEL, assert_limit, bar, boat, plate

from support import mat

FOAM = {"foam": {"kind": "core", "core_shear_mpa": 1.0}}
WASHER = {"washer_diameter_mm": 30, "washer_mm": 2}


def sandwich(own, inner_mm=4):
    skins = {"plies": [mat(6 / PER_GLASS)], "inner_plies": [mat(inner_mm / PER_GLASS)]}
    return boat(plate("side", own=own, thickness_mm=None, core="foam", core_mm=20, **skins), materials=FOAM)


def bolted(d, **own):
    joint = {"name": "it", "kind": "hull-deck-bolted", "bolt_diameter_mm": d, "inputs": {"nbs-1990": own}}
    return boat(plate("side", "side"), joint)


def sole(width, clear, deck="open"):
    return boat(plate("sole", own={"from_bilge_mm": clear}, width_mm=width), deck=deck)


def stepped(length, **own):
    return boat(plate("side", own={"thickness_step_mm": 3, "transition_mm": length, **own}))


def bed(hull, engine, overrun):
    return boat(bar("engine-girder", own={"engine_length_mm": engine, "overrun_mm": overrun}), hull=hull)


@pytest.mark.parametrize(
    ("slug", "limit", "build"),
    [
        ("scarf", 20 * 12, lambda x: boat(plate("keel", own={"scarf_mm": x}))),
        ("scarf", 20 * 12, lambda x: boat(plate("stem", own={"scarf_mm": x}))),
        ("stiffening-sole", 0.25 * 3200, lambda x: sole(x, 600)),
        ("stiffening-sole", 0.15 * 3200, lambda x: sole(900, x)),
        ("transition", 20 * 3, stepped),
        ("transition", 40 * 3, lambda x: stepped(x, heavily_loaded=True)),
        ("core-taper", 2 * 20, lambda x: sandwich({"core_taper_mm": x})),
        ("tabbed-skin", 3, lambda x: sandwich({"tabbing_mm": 3}, x)),
        ("washer-diameter", 2 * 8, lambda x: bolted(8, **WASHER | {"washer_diameter_mm": x})),
        ("washer-thickness", 0.8, lambda x: bolted(8, **WASHER | {"washer_mm": x})),
        ("washer-thickness", 0.5, lambda x: bolted(4, **WASHER | {"washer_mm": x})),
        ("screw-hold", 5, lambda x: boat(plate("side", own={"holds_screws": True}, thickness_mm=x))),
        ("screw-hold", 5, lambda x: sandwich({"holds_screws": True}, x)),
        ("overrun", 900, lambda x: bed(STEEL, 900, x)),
        ("overrun", 500, lambda x: bed(ALUMINIUM, 400, x)),
    ],
)
def test_limits(slug, limit, build):
    assert_limit(slug, limit, build)


def test_a_detail_is_checked_once_any_of_it_is_stated():
    assert "it/washer-thickness" not in bolted(8)
    assert bolted(8, washer_diameter_mm=16)["it/washer-thickness"].verdict == "pending"
    assert boat(plate("keel", own={"scarf_mm": 0}))["it/scarf"].verdict == "fail"


def test_no_sole_stiffens_a_decked_boat():
    assert sole(900, 600, "decked")["it/stiffening-sole"].verdict == "out-of-scope"
