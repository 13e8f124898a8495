"""NBS C25 and C29 on a workboat of 10 by 3.2 m, whose timber weighs 560 kg/m³.

The loads in N/mm², worked by hand from C21, are 0.081 on the bottom, 0.075 on the side and 0.036 on deck.
"""

from math import sqrt

import pytest
from wooden import (
    assert_at_limits,
    bar,
    box,
    design,
    fixing,
    hi,
    lo,
    modulus,
    only,
    outcome,
    plate,
    timber,
    veneers,
)

from support import coupons

BOTTOM, SIDE, DECK = sqrt(0.081), sqrt(0.075), sqrt(0.036)
HEAVY, KEEL = 720 / 560, 640 / 560
WOOD = {"kind": "wood", "species": "larch", "density_kg_m3": 560}
PLY = {"kind": "plywood", "density_kg_m3": 560, "marine": True}
SKIN = plate("skin", "bottom", planking="carvel", plank_width_mm=160)
RIBS = bar("ribs", "frame", "grown", box(60, 50), above_waterline_m=-0.3, bilge_radius_mm=0)


def boat(*parts, craft=(), materials=(), **tables):
    sizes = {"hull_length_m": 10, "beam_m": 3.2, "displacement_kg": 8000, "speed_kn": 12, "deadrise_deg": 20}
    return design(
        "nbs-1990",
        {"type": "workboat", "extra_deck_load_kn_m2": 0, **sizes, **dict(craft)},
        {"wood": WOOD, "ply": PLY, **dict(materials)},
        parts,
        member={"position_m": 5, "above_waterline_m": 0.28, "kl": 0.81, "kt": 1},
        rules={"nbs-1990": {"method": "calculated", "sea_pressure_mpa": 0.1}},
        **tables,
    )


def planks(name, zone, planking, **keys):
    return plate(name, zone, planking=planking, **keys)


def frame(name, build, profile, **keys):
    return RIBS | {"name": name, "build": build, "profile": profile, **keys}


BOATS = {
    "butts": boat(
        SKIN,
        RIBS,
        bar("beams", "deck-beam"),
        planks("clinker", "side", "clinker", butts=only("strapped", "on-frames")),
        planks("laid", "deck", "carvel", butts=only("on-frames", "strapped")),
        plate("sheet", "deck", "ply", butts=only("strapped", "on-frames")),
        fixing("covering-board", type="screw", member="laid", count=lo(2)),
    ),
    # The planks take the frames as drawn, 50 mm wide. The strake has f1 = 430/344, and its planks 0.9.
    "claims that other parts gainsay": boat(
        RIBS,
        planks(
            "wide",
            "bottom",
            "carvel",
            short_side_mm=400,
            stiffener_width_mm=80,
            thickness_mm=lo(0.52 * (1.1 - 50 / 400) * 400 * BOTTOM),
        ),
        planks("side", "side", "clinker"),
        timber("sheer-strake", material="light", member="side", thickness_mm=lo(1.5 * 24 * 430 / 344 / 0.9)),
        bar("roof-beams", "deckhouse-beam", spacing_mm=800),
        planks("roof", "deckhouse-roof", "strip", thickness_mm=lo(0.27 * 0.9 * 800 * DECK)),
        materials={"light": WOOD | {"density_kg_m3": 344}},
    ),
    "floors follow the bottom frames": boat(
        SKIN,
        frame("close", "grown", box(60, 50), position_m=3),
        frame("open", "grown", box(60, 50), position_m=3, spacing_mm=400),
        frame("topside", "grown", box(40, 40), above_waterline_m=0.28),
        bar("floor", "floor", profile=box(lo(90), lo(50)), spacing_mm=hi(200), bilge_radius_mm=0),
    ),
    "planking": boat(
        RIBS | {"profile": box(60, 80)},
        bar("beams", "deck-beam"),
        planks("carvel", "bottom", "carvel", thickness_mm=lo(0.52 * 200 * BOTTOM)),
        planks(
            "wide",
            "bottom",
            "carvel",
            short_side_mm=400,
            stiffener_width_mm=80,
            thickness_mm=lo(0.52 * 0.9 * 400 * BOTTOM),
        ),
        planks("clinker", "side", "clinker", thickness_mm=lo(24), plank_width_mm=hi(200), lap_mm=lo(36)),
        planks("strip", "side", "strip", short_side_mm=400, thickness_mm=lo(0.39 * 400 * SIDE)),
        planks("strips", "side", "strip", plank_width_mm=hi(26)),
        plate("sheet", "bottom", "ply", thickness_mm=lo(16)),
        planks(
            "moulded", "side", "cold-moulded", short_side_mm=400, thickness_mm=lo(80 * SIDE), plank_width_mm=hi(130)
        ),
        planks("layers", "side", "cold-moulded", thickness_mm=None, veneers=veneers((hi(3.5, "veneer"), 0))),
        plate("transom", "transom", "ply", thickness_mm=lo(0.52 * 0.9 * 400 * BOTTOM)),
        planks(
            "laid",
            "deck",
            "carvel",
            thickness_mm=lo(26),
            plank_width_mm=hi(130),
            butts="on-frames",
            butt_shift_mm=lo(400),
            butt_shift_1_mm=lo(200),
        ),
        planks("wide-laid", "sole", "carvel", short_side_mm=800, thickness_mm=lo(0.00042 * 0.9 * 800**2 * DECK)),
        planks("glued", "deck", "strip", thickness_mm=lo(23), plank_width_mm=hi(80)),
        plate("plywood", "deck", "ply", thickness_mm=lo(18)),
        plate("house", "deckhouse-side", "ply", thickness_mm=lo(16)),
        plate("bulkhead", "bulkhead", "ply", thickness_mm=lo(16)),
        planks(
            "butted",
            "side",
            "carvel",
            butts="strapped",
            butt_shift_mm=lo(900),
            butt_shift_1_mm=lo(600),
            butt_shift_2_mm=lo(300),
        ),
        timber("butt-strap", member="butted", thickness_mm=lo(20), length_mm=lo(130), overlap_mm=lo(50)),
        timber("sheer-strake", member="clinker", thickness_mm=lo(36)),
        timber("covering-board", thickness_mm=lo(26), width_mm=lo(160)),
        plate("scarfed", "side", "ply", butts="scarfed", scarf_mm=lo(160)),
        timber("pad", "butt-strap", "ply", member="scarfed", length_mm=lo(360)),
        materials={"ply": PLY | {"marine": only(True, False)}},
    ),
    # A member has s·l²/1000 = 200 000 mm³ for each N/mm², which is 200 cm³.
    "framing": boat(
        SKIN,
        frame(
            "grown",
            "grown",
            modulus(4.8 * HEAVY * 200 * 0.081, 80),
            butt_shift_mm=lo(420),
            end_height_mm=lo(sqrt(6000 * 2.4 * HEAVY * 16.2 / 80), "end-modulus", 2.4 * HEAVY * 16.2),
        ),
        frame(
            "glued",
            "laminated",
            modulus(3.7 * 200 * 0.081, 80),
            lamella_mm=hi(30),
            butt_shift_mm=lo(750, turn=2),
            butt_shift_1_mm=lo(600, turn=2),
            butt_shift_2_mm=lo(360, turn=2),
        ),
        frame("bent", "bent", modulus(3.7 * HEAVY * 200 * 0.081), lamella_mm=lo(15)),
        frame("topside", "laminated", modulus(0.5 * 4.8 * HEAVY * 200 * 0.081), above_waterline_m=0.28, span_m=0.5),
        frame("deep", "grown", box(hi(75, "height-ratio", 1.5), 50)),
        frame("square", "laminated", box(hi(50, "height-ratio", 1), 50)),
        bar("stringer", "bottom-longitudinal", profile=modulus(4.6 * 200 * 0.081)),
        bar("side", "side-longitudinal"),
        bar("shelf", "shelf", profile=modulus(1.3 * 4.6 * 200 * 0.075)),
        bar("web", "side-web", profile=modulus(3.7 * HEAVY * 200 * 0.075)),
        bar("seat", "engine-girder", profile=modulus(4.6 * HEAVY * 200 * 0.081), arm_mm=lo(500)),
        bar("beam", "deck-beam", profile=modulus(1.2 * 200 * 0.036), camber_mm=lo(22)),
        bar("roof", "deckhouse-beam", "laminated", modulus(0.9 * 200 * 0.036)),
        framing={"bent_between": hi(3)},
    ),
    "backbone": boat(
        planks("skin", "bottom", "clinker", plank_width_mm=160),
        RIBS,
        bar("keel", "keel", profile=modulus(800 * KEEL, 100), rabbet_mm=lo(30)),
        bar("stem", "stem", "laminated", modulus(640 * KEEL * 0.75, 90), rise_deg=30),
        bar("scarfed", "keel", profile=box(lo(200, "height-ratio", 2), 100), scarf_mm=lo(1000)),
        bar("post", "sternpost", cheek_mm=lo(30 * KEEL)),
        bar("keelson", "keelson", profile=box(lo(60 * KEEL), lo(120 * KEEL))),
        timber("apron", thickness_mm=lo(60 * KEEL)),
        timber("deadwood", thickness_mm=lo(100), length_mm=lo(550)),
        bar("floor", "floor", profile=box(lo(90), lo(50)), spacing_mm=hi(200), arm_mm=lo(420), bilge_radius_mm=0),
        bar("shelf", "shelf", profile=box(lo(120, "breadth"), lo(48, "thickness"))),
        bar("beam", "deck-beam"),
        timber("hanging-knee", thickness_mm=lo(75 * KEEL), length_mm=lo(328)),
        timber("breasthook", length_mm=lo(364)),
    ),
    "fastenings": boat(
        SKIN,
        RIBS,
        planks("deck", "deck", "carvel", plank_width_mm=80),
        plate("sheet", "side", "ply"),
        fixing("keel-scarf", type=only("bolt", "nail"), count=lo(6)),
        fixing("floor-to-keel", type=only("bolt", "screw"), diameter_mm=lo(10), washer_mm=lo(20)),
        fixing("screws", "floor-to-keel", "screw", count=lo(2)),
        fixing("backbone", diameter_mm=lo(10), count=lo(2)),
        fixing("frame-halves", diameter_mm=lo(10), count=lo(3)),
        fixing("plank-to-frame", type="nail", member="skin", count=lo(3), length_mm=lo(65)),
        fixing("deck-to-beam", type="screw", member="deck", count=lo(2), length_mm=lo(40)),
        fixing("in-plywood", "plank-to-frame", "screw", member="sheet", spacing_mm=hi(200)),
        fixing("stringer-to-frame", diameter_mm=lo(10)),
        fixing("hanging-knee", count=lo(2)),
        fixing("breasthook", diameter_mm=lo(10), count=lo(5)),
        fixing("plank-laps", type="rivet", spacing_mm=hi(110)),
        fixing("tie-rod", spacing_mm=hi(800)),
    ),
}


@pytest.mark.parametrize("name", BOATS)
def test_limits(name):
    assert_at_limits(BOATS[name])


@pytest.mark.parametrize("marks", [{}, {"reinforced": "at-opening"}])
@pytest.mark.parametrize(("build", "verdict"), [("grown", "pass"), ("bent", "fail")])
def test_carvel_planks_need_more_than_bent_frames(build, verdict, marks):
    found = outcome(boat(SKIN | {"butts": "on-frames"}, RIBS | {"build": build} | marks))
    assert (found["craft/built-frames"].verdict, found["skin/butts"].verdict) == (verdict, verdict)


@pytest.mark.parametrize(
    ("craft", "evidence", "required"),
    [
        ({}, [coupons("density", 448, material="wood")], 1.25),
        ({}, [coupons("density", 800, material="wood")], 1),
        ({"type": "fishing-boat"}, [], 1.05),
        ({"in_ice": True}, [], 1.3 + 1.5 / (104 * BOTTOM)),
    ],
)
def test_what_thickens_the_planking(craft, evidence, required):
    found = outcome(boat(SKIN, RIBS, craft=craft), *evidence)
    assert found["skin/thickness"].required == pytest.approx(required * 104 * BOTTOM)


@pytest.mark.parametrize(
    ("craft", "check", "words"),
    [
        ({}, "craft/timbers-of-a-wooden-hull", "keelson"),
        ({"speed_kn": 16}, "craft/timbers-of-a-wooden-hull", "bottom-longitudinal"),
        ({"in_ice": True}, "craft/timbers-of-a-wooden-hull", "guard against ice"),
        ({}, "craft/fastenings-of-a-wooden-hull", "floor-to-keel"),
        ({}, "skin/particulars", "Add butts"),
        ({}, "wood/density-tested", "--property density"),
        ({}, "wood/moisture-content", "--property moisture-content"),
    ],
)
def test_what_a_hull_is_asked_for(craft, check, words):
    found = outcome(boat(SKIN, craft=craft), supervised=True)[check]
    assert (found.verdict, words in found.reason) == ("pending", True)


@pytest.mark.parametrize(("build", "limit"), [("grown", 20), ("laminated", 15)])
@pytest.mark.parametrize(("over", "verdict"), [(0, "pass"), (0.1, "fail")])
def test_the_wettest_specimen_counts(build, limit, over, verdict):
    tested = coupons("moisture-content", 9, 9, limit + over, material="wood")
    check = outcome(boat(SKIN, RIBS | {"build": build}), tested, supervised=True)["wood/moisture-content"]
    assert (check.required, check.verdict) == (limit, verdict)
