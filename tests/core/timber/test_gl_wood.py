"""GL Section 1 D and E. The timber weighs 560 kg/m³, so heavy members take 1.25 times the table, and light ones K.

The small yacht has L = 10 m, B = 3 m, N1 = 2.2 and N2 = 22. The large one has L = 20 m, B = 4.8 m, N1 = 3.2, N2 = 64.
"""

from math import pi, sqrt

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

from support import coupons, gauged

K = 450 / 560
WOOD = {"kind": "wood", "species": "sipo", "density_kg_m3": 560}
PLY = {"kind": "plywood", "species": "khaya", "marine": True, "density_kg_m3": 560, "flexural_mpa": 50}
SMALL = {"type": "sailing-yacht", "hull_length_m": 11, "waterline_length_m": 9, "beam_m": 3, "depth_m": 1.1}
LARGE = {"hull_length_m": 22, "waterline_length_m": 18, "beam_m": 4.8, "depth_m": 1.5}
TUBE = (9910 * 32 / pi / (15 / 16)) ** (1 / 3)  # has 9.91 cm³ with a bore of half its diameter
MOTOR = {"type": "motor-yacht", "speed_kn": 20}
SKIN, RIBS = plate("skin", "bottom", planking="carvel"), bar("ribs", "frame", "bent", box(40, 40), spacing_mm=220)


def yacht(*parts, craft=(), materials=(), **tables):
    return design(
        "gl-2003",
        SMALL | {"speed_kn": 7, "displacement_kg": 5000} | dict(craft),
        {"wood": WOOD, "ply": PLY, **dict(materials)},
        parts,
        member={"position_m": 6},
        rules={"gl-2003": {"category": "I", "keel_depth_m": 0.6}},
        ballast={"mass_kg": 2000, "lever_m": 0.8, "floors": 5},
        **tables,
    )


def planks(name, zone="side", planking="carvel", **keys):
    return plate(name, zone, planking=planking, **keys)


def floor(name, build, profile, material="wood", **keys):
    return bar(name, "floor", build, profile, material, **keys)


def flat(height, web):
    return {"shape": "flat-bar", "height_mm": height, "web_mm": web}


def glued(name, kind, profile, **keys):
    return bar(name, kind, "laminated", profile, **{"spacing_mm": 400, "span_m": 1.2, **keys})


BOATS = {
    "ends, joints and lesser parts": yacht(
        SKIN,
        RIBS,
        bar("stem", "stem", profile=box(140, 90)),
        bar("keel", "keel", end_height_mm=lo(112.5), end_width_mm=lo(90)),
        timber("sheer-strake", material="light", member="skin", thickness_mm=lo(21 * 560 / 480)),
        timber("covering-board", material=only("wood", "light", "hardwood")),
        fixing("butt-strap", type=only("screw", "nail"), member="skin"),
        fixing("frame-strap", "butt-strap", only("bolt", "screw"), member="ribs"),
        fixing("hanging-knee", type=only("rivet", "nail")),
        plate("firm", "bulkhead", "sipo", short_side_mm=500, below_deck_m=3, thickness_mm=lo(0.5 * 6 * 2.9)),
        plate("soft", "bulkhead", "soft", short_side_mm=500, below_deck_m=1, thickness_mm=lo(0.5 * 4 * 2.9)),
        materials={
            "light": {"kind": "wood", "species": "larch", "density_kg_m3": 480, "durability_group": hi(3)},
            "sipo": PLY | {"species": "sipo", "density_kg_m3": 590},
            "soft": PLY | {"species": "sipo", "density_kg_m3": 589},
        },
    ),
    "a tapered keel under plywood": yacht(
        plate("bottom", "bottom", "ply"),
        glued("stem", "stem", box(120, 120)),
        glued("keel", "keel", box(110, 220), end_height_mm=lo(110), end_width_mm=lo(120)),
    ),
    "planking": yacht(
        RIBS,
        planks("carvel", thickness_mm=lo(21), butts=only("none", "on-frames")),
        planks("wide", short_side_mm=330, thickness_mm=lo(31.5)),
        planks("clinker", planking="clinker", short_side_mm=1.65 * 220, thickness_mm=lo(21)),
        planks("double", planking="double", thickness_mm=lo(21)),
        planks(
            "strapped",
            plank_width_mm=hi(110),
            butts="strapped",
            butt_shift_mm=lo(1200),
            butt_shift_1_mm=lo(900),
            butt_shift_2_mm=lo(600),
        ),
        planks("scarfed", butts="scarfed", butt_shift_mm=lo(660), scarf_mm=lo(160, "glued-scarf")),
        timber("butt-strap", member="strapped", thickness_mm=lo(20), overlap_mm=lo(10)),
        bar("beams", "deck-beam", spacing_mm=hi(275)),
        planks("laid", "deck", thickness_mm=lo(20 * K)),
        planks("narrow", "deck", plank_width_mm=hi(46)),
        plate("sheet", "deck", "ply", thickness_mm=lo(13 * K)),
        plate("jointed", "deck", "ply", butts=only("scarfed", "strapped"), scarf_mm=lo(200, "deck-scarf")),
        timber("covering-board", thickness_mm=lo(21), width_mm=lo(63)),
        timber("carline", thickness_mm=lo(20, "section-area", 18), width_mm=90),
        planks("wall", "deckhouse-side", thickness_mm=lo(23)),
        plate("roof", "deckhouse-roof", "ply", thickness_mm=lo(9 * K)),
        plate("bulkhead", "bulkhead", "ply", short_side_mm=500, below_deck_m=1, thickness_mm=lo(0.5 * 4 * 2.9)),
        planks(
            "collision",
            "bulkhead",
            material="teak",
            collision_bulkhead=True,
            short_side_mm=500,
            below_deck_m=3,
            thickness_mm=lo(12),
        ),
        bar("post", "bulkhead-vertical", profile=modulus(16 * 2.9 * 0.2 * 1.5), below_deck_m=1),
        materials={
            "teak": {"kind": "wood", "species": only("teak", "ash", "durability-group")},
            "ply": PLY | {"marine": only(True, False), "species": only("okoume", "birch")},
        },
    ),
    "frames and floors": yacht(
        SKIN,
        RIBS | {"profile": modulus(2.29 * 2.2 * 1.25), "end_width_mm": lo(40)},
        bar(
            "grown", "frame", "grown", modulus(7.0 * 2.2 * 1.25), spacing_mm=220, end_height_mm=lo(43), scarf_mm=lo(140)
        ),
        bar("overhang", "frame", "grown", modulus(7.0 * 2.2 * 1.25 * 0.8), spacing_mm=220, lies="in-overhang"),
        bar(
            "strong",
            "frame",
            "laminated",
            modulus(2.19 * 2.2 * 1.25 * 1.3),
            reinforced="at-mast",
            lamella_mm=lo(5),
            bend_radius_mm=lo(550, turn=2),
        ),
        bar("jointed", "frame", "grown", spacing_mm=220),
        timber("butt-strap", member="jointed", length_mm=lo(350), width_mm=100, thickness_mm=lo(50, "section-area")),
        fixing("strap-bolts", "butt-strap", member="jointed", count=lo(4)),
        floor("plank", "solid", box(lo(237.5), lo(40))),
        floor("spaced", "solid", None, spacing_mm=hi(220)),
        floor("aft", "solid", None, spacing_mm=hi(660), position_m=1, lies="in-overhang"),
        floor("bolted", "solid", box(240, lo(80)), carries_ballast=True, keel_bolt_mm=20),
        floor(
            "crook",
            "grown",
            box(lo(102.5), lo(50)),
            carries_ballast=True,
            keel_bolt_mm=20,
            arm_mm=lo(260),
            end_height_mm=lo(100, "floor-end"),
        ),
        floor("stool", only("solid", "grown", "floor-kind"), None, reinforced="at-mast"),
        floor("plate", "plate", flat(lo(190), lo(4, "width")), "steel"),
        floor(
            "strap",
            None,
            flat(lo(33, "breadth"), lo(10, "thickness")),
            "steel",
            end_height_mm=28,
            end_width_mm=lo(7, "end-area", 1.96),
        ),
        framing={"mast_frames": lo(3), "knee_pairs": lo(5)},
    ),
    "beams and backbone": yacht(
        SKIN,
        RIBS,
        bar("shelf", "shelf", profile=area(46 * K), end_height_mm=lo(34.5 * K * 100 / 40, "end-area", 34.5 * K)),
        bar("scarfed", "shelf", scarf_mm=lo(600)),
        timber("mast-clamp", width_mm=100, thickness_mm=lo(34.5 * K, "section-area"), length_mm=lo(2700)),
        bar("beam", "deck-beam", profile=modulus(6.52 * 2 * 2.84 / 2.57 * K), span_m=2.4),
        bar("half", "deck-beam", profile=modulus(2.84 * 2 * 2.84 / 2.20 * K)),
        bar("tapered", "deck-beam", span_m=3, end_height_mm=lo(0.75 * sqrt(6000 * 22.5 * K / 50))),
        bar("strong", "deck-beam", "laminated", modulus(10.25 * 2.2 * 2.5), span_m=3, reinforced="at-mast"),
        bar("cabin", "deckhouse-beam", profile=modulus(22.5 * 0.8 * K), span_m=3),
        timber("crook", "hanging-knee", thickness_mm=lo(26), length_mm=lo(130)),
        timber("forged", "hanging-knee", "steel", width_mm=lo(26), thickness_mm=lo(11), length_mm=lo(340)),
        timber("angle", "hanging-knee", "steel", section_modulus_cm3=lo(1.6), length_mm=lo(340)),
        bar("keel", "keel", profile=box(lo(112.5), lo(278.75)), rabbet_mm=lo(45)),
        bar("glued", "keel", "laminated", box(lo(0.95 * 112.5), 300)),
        bar("stem", "stem", profile=box(lo(135), lo(40)), rabbet_mm=lo(30), scarf_mm=lo(810), stopwater_mm=lo(10)),
        bar("post", "sternpost", sternpost_width_mm=100, cheek_mm=lo(40)),
        timber("horn-timber", thickness_mm=lo(100), width_mm=lo(182.25, "section-area")),
    ),
    "fastenings": yacht(
        SKIN | {"plank_width_mm": 110},
        RIBS,
        fixing(
            "backbone", type=only("bolt", "screw"), diameter_mm=lo(13), washer_mm=lo(39), washer_thickness_mm=lo(3.25)
        ),
        fixing("lodging-knee", diameter_mm=lo(8)),
        fixing("floor-to-frame", diameter_mm=lo(6), count=lo(4)),
        fixing("floor-to-keel", diameter_mm=lo(9), count=lo(2)),
        fixing(
            "plank-to-frame",
            type=only("screw", "nail"),
            member="skin",
            diameter_mm=lo(5),
            count=lo(2),
            length_mm=lo(40),
        ),
        fixing("plank-to-backbone", type="screw", member="skin", diameter_mm=5, spacing_mm=hi(60)),
        fixing("butt-strap", member="skin", count=lo(4)),
        fixing("covering-board", type="screw", member="skin", diameter_mm=lo(4.5), length_mm=lo(40), spacing_mm=hi(54)),
        fixing("hanging-knee", diameter_mm=lo(7), count=lo(3)),
        fixing("beam-to-shelf", type=only("screw", "nail")),
    ),
    "large, on steel": yacht(
        planks("double", "bottom", "double", thickness_mm=lo(35.1)),
        bar("ribs", "frame", None, modulus(0.884 * 3.8, 8), "steel", spacing_mm=380),
        bar("web", "side-web", None, flat(lo(200, "web-plate-height"), lo(4, "web-plate-width")), "steel"),
        floor(
            "angle",
            None,
            {"shape": "tube", "diameter_mm": lo(TUBE, "section-modulus", 9.91), "web_mm": TUBE / 4},
            "steel",
            spacing_mm=290,
        ),
        bar("bilge", "bilge-stringer", profile=area(90 * K)),
        bar("keel", "keel", scarf_mm=lo(600), pieces=2),
        bar("long", "keel", scarf_mm=900, pieces=only(2, 3)),
        timber("diagonal-brace", material="steel", width_mm=lo(90), thickness_mm=lo(5)),
        plate("wall", "deckhouse-side", "ply", plywood_wall_mm=22, thickness_mm=lo(22)),
        fixing("three", "floor-to-keel", count=3, diameter_mm=lo(11)),
        fixing("two", "floor-to-keel", count=2, diameter_mm=lo(12)),
        fixing("beam-to-shelf", type=only("bolt", "screw")),
        craft=LARGE,
        framing={"reinforced_frames": lo(7), "web_frames": lo(1), "knee_pairs": lo(8)},
    ),
    "centreboarder": yacht(
        SKIN,
        bar("keel", "keel", profile=area(1.1 * 112.5 * 278.75 / 100, 300)),
        craft={"type": "cruising-centreboarder"},
    ),
    # The pressures and Table 1.11's moduli are those of the model-computed check values; k_10 = 152/100.
    "cold-moulded": yacht(
        plate("bottom", "bottom", "ply", short_side_mm=400, thickness_mm=lo(0.0452 * 400 * sqrt(31.49 / 50))),
        plate("deck", "deck", "ply", short_side_mm=400, thickness_mm=lo(0.0452 * 400 * sqrt(10.84 / 50))),
        planks(
            "three",
            planking="cold-moulded",
            thickness_mm=9,
            bend_radius_mm=lo(330),
            veneers=only(veneers((3, 45), (3, -45), (3, 0)), veneers((4.5, 0), (4.5, 90)), "veneer-count"),
        ),
        planks(
            "even",
            planking="cold-moulded",
            thickness_mm=9,
            veneers=only(veneers((3, 45), (3, -45), (3, 0)), veneers((3.1, 0), (3, 90), (2.9, 0)), "veneer"),
        ),
        planks(
            "turned",
            planking="cold-moulded",
            thickness_mm=9,
            veneers=only(veneers((3, 45), (3, 90), (3, -45)), veneers((3, 70), (3, -70), (3, 0)), "veneer-angle"),
        ),
        glued("keel", "keel", box(lo(110), lo(220))),
        glued(
            "stem",
            "stem",
            box(lo(120), lo(120)),
            end_height_mm=lo(100),
            end_width_mm=lo(100),
            scarf_mm=lo(960, "glued-scarf"),
        ),
        glued("shelf", "shelf", area(50), lamella_mm=hi(25)),
        glued("frame", "frame", modulus(2.26 * 0.4 * 1.44 * 17.66 * 1.52)),
        glued(
            "floor",
            "floor",
            modulus(2.72 * 0.4 * 1.44 * 31.49 * 1.52 + 9.81 * 2000 * 0.8 / 5 / 25),
            carries_ballast=True,
        ),
    ),
    "cold-moulded motor yacht": yacht(
        plate(
            "bottom",
            "bottom",
            "ply",
            short_side_mm=400,
            thickness_mm=lo(0.0452 * 400 * sqrt(30.29 / 50) * (0.34 * sqrt(20 / 3) + 0.355)),
        ),
        plate("thick", "side", "ply", thickness_mm=30),
        glued("keel", "keel", box(lo(90), lo(19_000 / 90, "section-area", 190)), outside_mm=lo(60)),
        glued("square", "keel", box(hi(150, "height-ratio", 1), 150)),
        glued("post", "sternpost", box(lo(95), 100)),
        craft=MOTOR,
        materials={"wood": WOOD | {"density_kg_m3": lo(560, "density", turn=2)}},
    ),
}


@pytest.mark.parametrize("name", BOATS)
def test_limits(name):
    assert_at_limits(BOATS[name])


def test_the_beam_of_the_books_own_example():
    beam = bar("beam", "deck-beam", spacing_mm=370, span_m=2.4)
    found = outcome(yacht(SKIN, beam, craft={"beam_m": 4}, materials={"wood": WOOD | {"density_kg_m3": 450}}))
    assert round(found["beam/section-modulus"].required) == 31


@pytest.mark.parametrize(("joint", "verdict"), [({"pieces": 1}, "pass"), ({"pieces": 2, "scarf_mm": 400}, "fail")])
def test_a_bent_frame_is_in_one_piece(joint, verdict):
    assert outcome(yacht(SKIN, RIBS | joint))["ribs/pieces"].verdict == verdict


def test_the_low_cell_of_table_1_26_is_flagged():
    frame = glued("frame", "frame", None, spacing_mm=100)
    check = outcome(yacht(SKIN, frame, craft=LARGE | {"depth_m": 3.9}))["frame/section-modulus"]
    assert (check.required, "laminated-frame" in check.readings) == (pytest.approx(28.2 * 1.25), True)


def test_between_two_rows_the_more_demanding_holds():
    """N2 = 12.2. The deck is 18 mm at 150 mm in the row below, and at 160 mm in the row above."""
    craft = {"hull_length_m": 6.1, "waterline_length_m": 6.1, "beam_m": 2.4}
    found = outcome(yacht(SKIN, RIBS, bar("beam", "deck-beam"), planks("deck", "deck"), craft=craft))
    assert found["deck/thickness"].required == pytest.approx(18 * 220 / 150 * K)
    assert found["skin/thickness"].required == pytest.approx(15 * 220 / 160)


@pytest.mark.parametrize(("density", "required"), [(480, 24.5), (700, 21)])
def test_tested_density_raises_a_scantling_and_never_lowers_it(density, required):
    found = outcome(yacht(SKIN, RIBS), coupons("density", density, material="wood"), gauged("skin", 19.5))
    assert (found["skin/thickness"].required, found["skin/thickness"].actual) == (pytest.approx(required), 19.5)


@pytest.mark.parametrize(
    ("short", "long", "b", "verdict"), [(200, 900, 200, "pass"), (600, 900, 600, "fail"), (200, 600, 600, "fail")]
)
def test_stress_in_each_veneer(short, long, b, verdict):
    """Three 4 mm veneers of sipo, crossed: the faces have E = 11 000 along the stiffer way, and the core 0.8 × 1300."""
    face = 0 if b == short else 90
    layers = veneers((4, face), (4, 90 - face), (4, face))
    skin = planks(
        "skin",
        "bottom",
        "cold-moulded",
        proof="layers",
        thickness_mm=12,
        veneers=layers,
        short_side_mm=short,
        long_side_mm=long,
    )
    stiffness = 11_000 * (12**3 - 4**3) / 12 + 1040 * 4**3 / 12
    stress = 31.49 * b**2 * 6 * 11_000 / stiffness * 8.33e-5
    check = outcome(yacht(skin))["skin/thickness"]
    assert (check.required, check.verdict) == (pytest.approx(12 * sqrt(stress / (58 / 4))), verdict)


@pytest.mark.parametrize(
    ("boat", "check", "verdict", "words"),
    [
        (yacht(SKIN), "craft/backbone-and-shelves", "pending", 'kind "keel"'),
        (yacht(SKIN), "craft/timbers-of-a-planked-hull", "pending", 'reinforced = "at-mast"'),
        (yacht(SKIN), "craft/fastenings-of-a-planked-hull", "pending", "plank-to-frame"),
        (yacht(plate("skin", "side"), RIBS), "skin/thickness", "pending", "Add planking"),
        (
            yacht(SKIN, RIBS | {"profile": None, "section_modulus_cm3": 99}),
            "ribs/section-modulus",
            "pending",
            "profile",
        ),
        (yacht(SKIN, RIBS, craft=LARGE | {"depth_m": 5.5}), "skin/thickness", "out-of-scope", "Table 1.22"),
        (yacht(SKIN, RIBS, craft={"type": "workboat"}), "skin/thickness", "out-of-scope", "for yachts"),
        (yacht(SKIN, plate("tank", "bulkhead", "ply", tank_head_m=1)), "tank/scope", "out-of-scope", "no size"),
        (yacht(plate("skin", "side", "ply"), RIBS), "ribs/section-modulus", "out-of-scope", "laminated"),
    ],
)
def test_what_holds_a_hull_back(boat, check, verdict, words):
    found = outcome(boat)[check]
    assert (found.verdict, words in found.reason) == (verdict, True)


@pytest.mark.parametrize("tested", ["density", "flexural-strength", "tensile-strength", "compressive-strength"])
def test_a_value_above_table_c_7_waits_for_coupons(tested):
    claims = WOOD | {"density_kg_m3": 600, "flexural_mpa": 110, "tensile_mpa": 110, "compressive_mpa": 60}
    skin = planks("skin", "bottom", "cold-moulded", proof="layers")
    boat, check = yacht(skin, glued("frame", "frame", None), materials={"wood": claims}), f"wood/{tested}-tested"
    assert outcome(boat, supervised=True)[check].verdict == "pending"
    assert check not in outcome(boat, coupons(tested, 500, material="wood"), supervised=True)
