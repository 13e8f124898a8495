"""PRS chapters 14 to 17 in the rule timber, on a yacht with L = L_w = 9 m, B = 3 m and H = 2.5 m.

The loads in metres, worked by hand from chapter 2, are 4 on the bottom, 2.25 on the side, 1.14 on deck and 2 on a
bulkhead. A stiffener spans 1 m at a spacing of 0.2 m.
"""

from math import sqrt

import pytest
from wooden import (
    area,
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

WOOD = {"kind": "wood", "flexural_mpa": 82, "modulus_mpa": 9500}
SKIN, RIBS = plate("skin", "bottom", planking="carvel", plank_width_mm=160), bar("ribs", "frame", "laminated")
SHEET, MOTOR = plate("sheet", "bottom", "ply"), {"type": "motor-yacht"}
LONG = {"hull_length_m": 16, "waterline_length_m": 16}
SETTINGS = {"depth_with_keel_m": 2.5, "design_ballast_kg": 2000, "rudder_force_n": 4000}


def yacht(*parts, craft=(), materials=(), book=(), **tables):
    sizes = {"hull_length_m": 9, "waterline_length_m": 9, "beam_m": 3, "depth_m": 1.5, "draught_m": 2.5, "speed_kn": 7}
    return design(
        "prs-1996",
        {"type": "sailing-yacht", "waterline_beam_m": 2.5, **sizes, **dict(craft)},
        {"wood": WOOD, "ply": WOOD | {"kind": "plywood"}, **dict(materials)},
        parts,
        member={"position_m": 3, "below_deck_m": 1.05, "ksd": 2, "ksb": 1.125, "ksp": 1.2, "kp": 0.8},
        rules={"prs-1996": SETTINGS | {"rudder_fin_height_m": 1, "rudder_fin_floors": 2} | dict(book)},
        **tables,
    )


def planks(name, zone="side", planking="carvel", **keys):
    return plate(name, zone, planking=planking, **keys)


def sheet(name, zone, **keys):
    return plate(name, zone, "ply", **{"short_side_mm": 400, **keys})


def square(side):
    return box(lo(side), lo(side))


BOATS = {
    "ends, joints and roofs": yacht(
        SKIN | {"butts": "scarfed", "butt_shift_1_mm": 300, "butt_shift_2_mm": only(300, 0, "butts-in-line")},
        RIBS,
        bar("stem", "stem", profile=box(130, 125)),
        bar("keel", "keel", end_width_mm=lo(125)),
        bar("ring", "frame", "laminated", web_frame=True, position_m=8, spacing_mm=hi(1500, "web-spacing")),
        bar("roof-beams", "deckhouse-beam", spacing_mm=400),
        planks("roof", "deckhouse-roof", thickness_mm=lo(3 + 7.92 + 16)),
        fixing("butt-strap", type=only("rivet", "screw"), member="skin"),
        fixing("plank-to-backbone", type=only("screw", "rivet"), member="skin"),
    ),
    "plating": yacht(
        RIBS,
        bar("beams", "deck-beam"),
        planks("carvel", thickness_mm=lo(5 + 7.92 + 8), butts=only("none", "on-frames")),
        planks("clinker", planking="clinker", thickness_mm=lo(0.9 * 20.92)),
        planks("butted", plank_width_mm=hi(110), butts="scarfed", butt_shift_mm=lo(1200), scarf_mm=lo(160)),
        planks("double", planking="double", outer_layer_mm=lo(10.46)),
        timber("wooden", "butt-strap", member="butted", thickness_mm=lo(20)),
        timber("steel-strap", "butt-strap", "steel", member="butted", thickness_mm=lo(3)),
        planks("laid", "deck", thickness_mm=lo(3 + 7.92 + 8)),
        planks("wall", "deckhouse-side", thickness_mm=lo(20.7)),
        sheet("bottom", "bottom", thickness_mm=lo(20.7 * 0.4 * 2)),
        sheet("narrow", "side", short_side_mm=200, thickness_mm=lo(9.3)),
        sheet("deck", "deck", thickness_mm=lo(27 * 0.4 * sqrt(1.14))),
        sheet("rigid", "deck", thickness_mm=lo(22.8 * 0.4 * 1.14 ** (1 / 3), "rigidity")),
        sheet("overlaid", "deck", thickness_mm=lo(20.7 * 0.4 * sqrt(1.14)), overlay_mm=lo(12)),
        sheet("bulkhead", "bulkhead", thickness_mm=lo(14.6 * 0.4 * sqrt(2))),
        sheet("collision", "bulkhead", collision_bulkhead=True, thickness_mm=lo(20.7 * 0.4 * sqrt(3))),
        sheet("jointed", "side", butts="scarfed-in-place", scarf_mm=lo(200)),
        planks(
            "moulded",
            planking="cold-moulded",
            short_side_mm=400,
            thickness_mm=lo(29.3 * 0.4 * 1.5),
            plank_width_mm=hi(125),
        ),
        planks("thin", planking="cold-moulded", thickness_mm=None, veneers=veneers((hi(3.5, "veneer"), 0))),
        planks(
            "four",
            planking="cold-moulded",
            thickness_mm=None,
            veneers=only(veneers(*[(3, 0)] * 4), veneers(*[(3, 0)] * 3), "veneer-count"),
        ),
    ),
    "backbone": yacht(
        SKIN,
        bar("keel", "keel", profile=box(lo(114), lo(240))),
        bar("glued", "keel", "laminated", area(0.75 * 114 * 2.4, 240)),
        bar("stem", "stem", profile=square(123), end_height_mm=lo(98.4), end_width_mm=lo(98.4)),
        bar("glued-stem", "stem", "laminated", area(0.85 * 123**2 / 100, 120)),
        bar("post", "sternpost", profile=square(103.2)),
        bar("glued-post", "sternpost", "laminated", area(0.85 * 103.2**2 / 100, 100)),
        bar("bilge", "bilge-stringer", profile=area(36), end_height_mm=lo(63, "end-area", 25.2)),
        bar("twin", "bilge-stringer", profile=area(21.6), one_of_two=True),
        bar("steel-bilge", "bilge-stringer", None, modulus(1.4, 5), "steel"),
        bar("shelf", "shelf", profile=area(45), end_height_mm=lo(84.375, "end-area", 33.75)),
        timber("mast-clamp", width_mm=100, thickness_mm=lo(33.75, "section-area"), length_mm=lo(3000)),
    ),
    "long motor yacht in plywood": yacht(
        SHEET,
        sheet("deck", "deck"),
        bar("keel", "keel", "laminated", area(0.8 * 432, 200), scarf_mm=900, pieces=only(2, 3)),
        bar("narrow", "keel", "laminated", box(400, lo(154 * sqrt(0.8)))),
        bar("stem", "stem", "laminated", square(173 * sqrt(0.8))),
        bar("bilge", "bilge-stringer", profile=area(72)),
        bar("shelf", "shelf", profile=area(75)),
        bar("web", "side-web", spacing_mm=hi(2000, "web-spacing")),
        bar("close", "side-web", spacing_mm=hi(1000, "advised-spacing")),
        bar("stringer", "bottom-longitudinal"),
        bar("floor", "floor", spacing_mm=hi(400)),
        craft=MOTOR | LONG,
    ),
    "framing": yacht(
        SKIN,
        bar("glued", "frame", "laminated", modulus(28.5 * 2.25 * 0.2)),
        bar("bent", "frame", "bent", modulus(20.3 * 2.25 * 0.2)),
        bar("at-mast", "frame", "bent", modulus(1.6 * 20.3 * 2.25 * 0.2), reinforced="at-mast"),
        bar("steel-frame", "frame", None, modulus(2.25 * 2.25 * 0.2, 4), "steel"),
        bar("steel-floor", "floor", "plate", box(100, lo(3.7, "web-thickness")), "steel", engine_area=True),
        bar("floor", "floor", profile=modulus(40.5 * 4 * 0.2), frame_lap_mm=lo(600)),
        bar("short", "floor", profile=modulus(28.5 * 2.25 * 0.2), span_m=0.3),
        bar("spaced", "floor", spacing_mm=hi(400), lies="towards-ends"),
        bar(
            "ballast",
            "floor",
            profile=modulus(46 * 0.8 + 2000 / 1.33 / 10, 70),
            carries_ballast=True,
            frame_lap_mm=lo(700),
        ),
        bar("bolted", "floor", profile=box(100, lo(70)), carries_ballast=True, keel_bolt_mm=20),
        bar("skeg", "floor", "laminated", modulus(28.5 * 0.8 + 2000 / 21.5), rudder_fin=True),
        bar(
            "beam",
            "deck-beam",
            profile=modulus(14 * 1.14 * 0.2 * 2.1**2),
            end_width_mm=lo(20, "end-modulus", 7 * 1.14 * 0.2 * 2.1**2),
        ),
        bar(
            "strong",
            "deck-beam",
            "laminated",
            modulus(2 * 12 * 1.14 * 0.2 * 1.5**2),
            reinforced="at-opening",
            half_beam=True,
        ),
        bar("web", "side-web", profile=modulus(35 * 2.25 * 0.2), least_span_m=1),
        bar("post", "bulkhead-vertical", profile=modulus(1.5 * 15 * 2 * 0.2), ends="free"),
        timber(
            "forged", "hanging-knee", "steel", width_mm=lo(31, "section-area", 6.2), thickness_mm=20, length_mm=lo(390)
        ),
        timber("angle", "hanging-knee", "steel", section_modulus_cm3=lo(2.6), thickness_mm=lo(2.7)),
        timber("stringer-plate", material="steel", width_mm=lo(180)),
        timber("tie-plate", material="steel", width_mm=lo(96)),
        timber("diagonal-brace", material="steel", width_mm=lo(40)),
        book={"depth_with_keel_m": hi(3.6, "depth")},
        ballast={"lever_m": 0.5, "floors": 10},
        framing={
            "bent_between": hi(3),
            "mast_frames": lo(3, "strong-frames"),
            "mast_beams": lo(2),
            "knee_pairs": lo(5),
        },
    ),
    "fastenings": yacht(
        SKIN | {"thickness_mm": 30},
        sheet("sheet", "side", thickness_mm=12),
        RIBS,
        bar("floor", "floor", frame_lap_mm=251),
        fixing("butt-strap", member="skin", count=lo(4), diameter_mm=lo(6.4)),
        fixing("plank-to-frame", type=only("rivet", "nail"), member="skin", count=lo(2), diameter_mm=lo(5.9)),
        fixing("plank-to-backbone", type="screw", member="skin", diameter_mm=lo(5.9), spacing_mm=hi(70.8)),
        fixing("deck-to-beam", type="screw", member="skin", diameter_mm=lo(0.9 * 5.9)),
        fixing("nails", "deck-to-beam", "nail", member="skin", length_mm=lo(73.5)),
        timber("pad", "butt-strap", "ply", member="sheet", length_mm=lo(240)),
        fixing(
            "garboard",
            "plank-to-backbone",
            "screw",
            member="sheet",
            landing_mm=lo(40),
            count=lo(2),
            diameter_mm=lo(5),
            spacing_mm=hi(75),
        ),
        fixing("copper", "plank-to-frame", "nail", member="sheet", landing_mm=lo(35), diameter_mm=lo(4)),
        fixing("keel-scarf", diameter_mm=lo(9)),
        fixing("backbone", type=only("bolt", "screw"), diameter_mm=lo(10)),
        fixing("floor-to-keel", count=lo(2), diameter_mm=lo(12.75)),
        fixing("floor-to-frame", count=lo(4), diameter_mm=lo(9.25)),
        fixing("stringer-ends", diameter_mm=lo(9)),
        fixing("stringer-to-frame", diameter_mm=lo(6)),
    ),
    "bent frames only": yacht(
        SKIN | {"thickness_mm": lo(3 + 5.4 + 12)},
        RIBS | {"build": "bent"},
        bar("floor", "floor", spacing_mm=hi(600), lies="towards-ends"),
        fixing("plank-to-frame", type="rivet", member="skin", diameter_mm=lo(0.14 * 20.4, turn=2)),
        fixing("floor-to-keel", diameter_mm=hi(12)),
        fixing("floor-to-frame", diameter_mm=lo(7.25)),
    ),
}


@pytest.mark.parametrize("name", BOATS)
def test_limits(name):
    assert_at_limits(BOATS[name])


@pytest.mark.parametrize(("strength", "factor"), [(41, 2), (120, 1)])
def test_tested_strength_raises_a_scantling_and_never_lowers_it(strength, factor):
    tested = coupons("flexural-strength", strength, material="wood")
    found = outcome(yacht(SKIN, RIBS, book={"minimum_thickness_factor": 1.1}), tested)
    assert found["ribs/section-modulus"].required == pytest.approx(factor * 28.5 * 2.25 * 0.2)
    assert found["skin/thickness"].required == pytest.approx(sqrt(factor) * 20.92)


def test_plywood_counts_with_its_stiffener():
    """The strip is 0.5 × 1000/6 mm wide, on a rectangle of 100 × 50 mm."""
    strip, web = 500 / 6 * 20, 5000
    axis = (web * 50 - strip * 10) / (web + strip)
    inertia = web * (100**2 / 12 + (50 - axis) ** 2) + strip * (20**2 / 12 + (10 + axis) ** 2)
    found = outcome(yacht(SHEET, RIBS | {"panel": "sheet", "ke": 0.5}))
    assert found["ribs/section-modulus"].actual == pytest.approx(inertia / (100 - axis) / 1000)


@pytest.mark.parametrize(("thickness", "verdict"), [(100, "pass"), (20, "fail")])
def test_the_hull_as_a_beam(thickness, verdict):
    """Two flanges 4 m wide and 1.5 m apart have W = area × depth, and half of the plywood's veneers work."""
    strips = [{"panel": "sheet", "girth_m": 4, "from_m": level, "to_m": level} for level in (0, 1.5)]
    rig = {"foretriangle_base_m": 6, "forestay_breaking_kn": 400, "forestay_angle_deg": 60}
    book = {"midship_section": strips, "mast_section": strips, "block_coefficient": 0.3, **rig}
    found = outcome(yacht(SHEET | {"thickness_mm": thickness, "ks": 0.5}, craft=LONG, book=book))
    for check, required in (("hull", 125 * 256 * 2.5), ("mast", 102 * 6 * 400 / 2)):
        one = found[f"craft/wooden-{check}-modulus"]
        assert (one.required, one.actual) == pytest.approx((required, 400 * thickness / 20 * 150))
        assert one.verdict == verdict


@pytest.mark.parametrize(
    ("boat", "check", "verdict", "words"),
    [
        (yacht(SKIN, RIBS | {"build": "bent"}), "craft/timbers-of-a-wooden-hull", "pending", "bilge-stringer"),
        (yacht(SKIN, craft=LONG), "craft/timbers-of-a-wooden-hull", "pending", "diagonal-brace"),
        (yacht(SKIN), "craft/fastenings-of-a-wooden-hull", "pending", "floor-to-keel"),
        (yacht(SKIN, RIBS, materials={"wood": WOOD | {"flexural_mpa": 81}}), "skin/thickness", "pending", "surveyor"),
        (yacht(SKIN, RIBS | {"build": "grown"}), "ribs/frame-kind", "out-of-scope", "case by case"),
        (yacht(SHEET, RIBS | {"build": "grown"}), "ribs/frame-kind", "pass", "plywood"),
        (yacht(SKIN, craft={"hulls": 2}), "craft/wooden-multihull", "out-of-scope", "case by case"),
        (yacht(planks("solid", "bulkhead")), "solid/scope", "out-of-scope", "no size"),
    ],
)
def test_what_holds_a_hull_back(boat, check, verdict, words):
    found = outcome(boat)[check]
    assert (found.verdict, words in found.reason) == (verdict, True)
