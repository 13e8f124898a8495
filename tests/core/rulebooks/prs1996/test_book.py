"""What the book says of a whole design, and what must hold for any design."""

import copy
import random

import pytest
from prs import ALLOY, GRP, PINE, SAIL, STEEL, TANK, bar, boat, design, flat, hat, plate, sandwich, skin, woven

from hullbook.core.rulekit import JointKind, StiffenerKind, Zone
from hullbook.yard import check_design
from support import ROOT, checks, coupons, gauged, mat, write_design

STOUT = {"section_modulus_cm3": 100, "inertia_cm4": 200}
ANGLE = {"shape": "angle", "height_mm": 200, "web_mm": 6, "flange_width_mm": 60, "flange_mm": 6}
WHOLE_GRP = [
    *(skin(zone, zone, glass=6000) for zone in ("bottom", "side", "deck", "keel", "stem")),
    *(bar(kind, kind, **STOUT) for kind in ("floor", "frame", "deck-beam", "bottom-longitudinal")),
    {"name": "sheer", "kind": "hull-deck-bolted", "plies": [mat(2400)]},
]
WHOLE_STEEL = [
    *(plate(zone, zone, thickness_mm=6, width_mm=400) for zone in ("bottom", "side", "deck", "keel", "stem")),
    *(bar(kind, kind, **STOUT) for kind in ("frame", "deck-beam")),
    bar("floor", "floor", panel="bottom", profile=ANGLE),
]
KEYS = {"waterline_beam_m": 2.5, "book": {"bottom_longitudinals": 1}}


@pytest.mark.parametrize(("hull", "parts"), [(GRP, WHOLE_GRP), (STEEL, WHOLE_STEEL)])
def test_a_whole_design_complies_and_needs_each_of_its_parts(tmp_path, hull, parts):
    assert check_design(write_design(tmp_path, design(*parts, hull=hull, **KEYS))).verdict == "compliant"
    for part in parts[1:]:  # not the bottom, on which a floor stands
        found = boat(*(each for each in parts if each is not part), hull=hull, **KEYS)
        assert any(each.verdict == "pending" for each in found.values() if each.quantity == "described"), part["name"]


@pytest.mark.parametrize(("hull", "parts", "slug"), [(GRP, WHOLE_GRP, "grp"), (STEEL, WHOLE_STEEL, "metal")])
def test_under_sail_the_ballast_and_mast_must_be_described(hull, parts, slug):
    found = boat(*parts, hull=hull, **SAIL)
    assert "carries_ballast" in found["craft/parts"].reason
    assert all(each in found[f"craft/{slug}-parts"].reason for each in ("ballast_area", "mast_area"))


@pytest.mark.parametrize(
    ("craft", "verdict"),
    [
        ({"L": 24}, "pass"),
        ({"L": 23, "overall_length_m": 25.02}, "out-of-scope"),
        ({"in_ice": True}, "out-of-scope"),
        ({"unusual_form": True}, "out-of-scope"),
        ({"waterline_length_m": None}, "pending"),
    ],
)
def test_the_craft_that_the_book_reaches(craft, verdict):
    assert boat(**craft)["craft/scope"].verdict == verdict


def test_a_workboat_is_checked_as_a_motor_yacht_and_the_results_say_so():
    found = boat(skin("bottom"), type="workboat")["it/glass-weight"]
    assert (found.verdict, found.readings) == ("pass", ("prs-as-motor-yacht",))


def unsized(hull):
    parts = [*(plate(zone, f"p-{zone}") for zone in Zone), *(bar(kind, f"s-{kind}") for kind in StiffenerKind)]
    found = boat(*parts, hull=hull)
    assert all(any(each.blocks for each in found.values() if each.subject == part["name"]) for part in parts)
    return {each.subject for each in found.values() if each.verdict == "out-of-scope"}


def test_a_member_that_no_rule_sizes_is_out_of_scope():
    never = {"p-fin-cover", "p-bulwark", "p-sole", "s-bulwark-stay"}
    wooden = {"s-shelf", "s-bilge-stringer"}
    assert unsized(STEEL) == never | wooden
    assert unsized(GRP) == never | wooden | {"s-stem", "s-sternpost"}
    no_row = {"p-keel", "p-stem", "p-fin", "p-bulkhead", "p-partial-bulkhead", "p-tank", "s-tank"}
    assert unsized(PINE) == never | no_row


@pytest.mark.parametrize("example", sorted(ROOT.glob("examples/*.toml")), ids=lambda path: path.name)
def test_an_example_without_the_books_coefficients_does_not_comply(example):
    found = [each for each in check_design(example, against=["prs-1996"]).checks if each.rulebook == "prs-1996"]
    assert any("Add ksd" in each.reason for each in found if each.blocks)


MARKS = ("mast_area", "engine_area", "rudder_fin", "superstructure")
PANEL_MARKS = (*MARKS, "ballast_area", "stern", "hatch_cover", "inner_bottom", "heavily_loaded")
BAR_MARKS = (*MARKS, "at_edge", "web_frame", "half_beam", "double_bottom", "tabled_modulus")
SHAPES = (ANGLE, ANGLE | {"shape": "bulb"}, flat(80, 8), {"shape": "tube", "diameter_mm": 60, "web_mm": 4})


def invented(seed):
    """A valid design with any mix of materials and marks, some keys left out, and evidence of any quality."""
    draw = random.Random(seed)

    def marks(names, **more):
        return {
            "kd": 1,
            **dict.fromkeys(draw.sample(names, draw.randrange(3)), True),
            **draw.choice([{}, TANK]),
            **more,
        }

    def material():
        return draw.choice(["hull", "hull", "hull", "steel", "alloy", "pine"])

    def a_panel(name):
        zone, made_of = draw.choice(["bottom", "side", "deck", *Zone]), material()
        keys = {"short_side_mm": draw.uniform(100, 900), "camber_mm": draw.uniform(0, 90), "material": made_of}
        if made_of != "hull":
            return plate(zone, name, marks(PANEL_MARKS), thickness_mm=draw.uniform(2, 9), **keys)
        plies = [mat(draw.uniform(600, 5000)), *draw.choice([[], [woven(draw.uniform(300, 3000))]])]
        return draw.choice([skin, skin, sandwich])(zone, name, marks(PANEL_MARKS), plies=plies, **keys)

    def a_bar(name):
        made_of, own = material(), marks(BAR_MARKS, least_span_m=1, deck_area_m2=2, sternpost="rudder")
        profile = hat(draw.uniform(900, 4000), draw.uniform(20, 200)) if made_of == "hull" else draw.choice(SHAPES)
        size = draw.choice([STOUT, {"profile": profile, "panel": f"p{draw.randrange(6)}"}])
        return bar(draw.choice(list(StiffenerKind)), name, own, material=made_of, span_m=draw.uniform(0.3, 3), **size)

    members = [*(a_panel(f"p{n}") for n in range(6)), *(a_bar(f"s{n}") for n in range(6))]
    for member in draw.sample(members, 3):
        member.pop(draw.choice(sorted(member.keys() - {"name", "material", "zone", "kind", "core"})))
    joint = {"name": "j", "kind": draw.choice(list(JointKind)), "member": draw.choice(members)["name"], "sides": 2}
    drawn = design(
        *members,
        joint | {"plies": [mat(900)]},
        hull=GRP | {"glass_content": draw.uniform(0.25, 0.45)},
        materials={"steel": STEEL, "alloy": ALLOY, "pine": PINE},
        L=draw.uniform(4, 25),
        type=draw.choice(["motor-yacht", "sailing-yacht", "workboat"]),
        speed_kn=draw.uniform(0, 30),
        book={"without_tests": draw.random() < 0.2},
    )
    results = [
        coupons("glass-content", draw.uniform(0.2, 0.7)),
        coupons("flexural-strength", draw.uniform(60, 300)),
        coupons("flexural-modulus", draw.uniform(3000, 12_000)),
        gauged("p0", draw.uniform(1, 30)),
    ]
    return drawn, draw.sample(results, draw.randrange(5))


def heavier(drawn):
    """Every panel and stiffener with half as much again of what it is made of."""
    more = copy.deepcopy(drawn)
    for member in (*more["panels"], *more["stiffeners"]):
        for key in {"thickness_mm", "section_modulus_cm3", "inertia_cm4"} & member.keys():
            member[key] *= 1.5
        for table, key in ((member, "plies"), (member, "inner_plies"), (member.get("profile", {}), "plies")):
            for ply in table.get(key, ()):
                ply["g_m2"] *= 1.5
    return more


OWN_SIZES = ("glass-weight", "thickness", "section-modulus", "moment-of-inertia", "panel-modulus", "deflection")


@pytest.mark.parametrize("seed", range(40))
def test_any_design_is_judged_more_material_never_fails_it_and_evidence_never_eases_it(seed):
    drawn, evidence = invented(seed)
    thicker = [gauged("p0", 1.5 * each.values[0]) if hasattr(each, "member") else each for each in evidence]
    bare, built, stouter = checks(drawn), checks(drawn, *evidence), checks(heavier(drawn), *thicker)
    assert [key for key, each in built.items() if "breaks down" in each.reason] == []
    for key, each in built.items():
        if each.quantity in OWN_SIZES and each.subject != "j":  # a joint is sized from what it joins
            assert each.verdict != "pass" or stouter[key].verdict != "fail", key
            assert each.verdict != "pass" or key not in bare or bare[key].verdict == "pass", key
