"""C10, C15, C16 and C33 2.6. Each figure is the book's formula written out; those of its diagrams are invented."""

import pytest
from fitted import Whole, assert_turns, changed, verdict
from nordic import design, plate

from hullbook.core.design.parse import parse_design
from hullbook.core.library import installed_books
from hullbook.core.rulebooks.nbs1990.equipment import CHAPTER
from support import checks, toml, trial_run

ROOT = (100 / 15) ** (1 / 3)  # 100 kW at 900 rpm
SHAFT = {"name": "s", "metal": "aisi-316", "diameter_mm": 50, "rpm": 900, "bearing_spans_mm": [900, 1400]}
DRIVE = {"engines": [{"name": "e", "drive": "shaft", "power_kw": 100}], "shafts": [SHAFT]}
STRUT = DRIVE | {"shaft_brackets": [{"name": "b", "arms": 1, "arm_length_mm": 400, "tensile_mpa": 500}]}
OWN = "shafts.0.inputs.nbs-1990."

MARKED = [{"load_kg": 500, "reach_m": 2}, {"load_kg": 400, "reach_m": 3}, {"load_kg": 250, "reach_m": 4}]
CRANE = {"name": "c", "design_load_kg": 600, "approved_load_kg": 550, "marked": MARKED, "permitted_moment_kn_m": 12}
LIFT = {"lifting_gear": [CRANE], "panels": [plate("deck")]}

DIAGRAMS = {"anchor_kg": 30, "anchor_chain_m": 8, "anchor_chain_mm": 10, "anchor_rope_m": 50, "anchor_rope_n": 40000}
DIAGRAMS |= {"mooring_rope_m": 15, "mooring_rope_n": 30000}
LINE = {"length_m": 15, "breaking_load_n": 30000}
MAIN = {"name": "a", "kind": "stock", "mass_kg": 20, "chain_m": 8}
TACKLE = {
    "anchors": [MAIN, MAIN | {"name": "kedge", "mass_kg": 10}, MAIN | {"name": "third", "mass_kg": 5}],
    "mooring": {"cleats_forward": 2, "lines": [LINE | {"count": 3}]},
}
ROPED = TACKLE | {"anchors.0.rope": LINE}


def boat(changes):
    return changed(design(book=DIAGRAMS), changes)


@pytest.mark.parametrize(
    ("metal", "k"),
    [
        ("carbon-steel", 30),
        ("protected-steel", 30),
        ("aisi-316", 23),
        ("aisi-431", 22),
        ("aisi-429", 21),
        ("monel-k500", 18),
    ],
)
def test_shaft_metals(metal, k):
    assert checks(boat(DRIVE | {"shafts.0.metal": metal}))["s/shaft-diameter"].required == pytest.approx(k * ROOT)


@pytest.mark.parametrize(
    ("check", "path", "size", "changes"),
    [
        ("s/shaft-diameter", "shafts.0.diameter_mm", 23 * ROOT, DRIVE),
        ("s/shaft-diameter", "shafts.0.diameter_mm", 1.15 * 23 * ROOT, DRIVE | {"craft.in_ice": True}),
        ("s/tube-bearing-length", "shafts.0.stern_bearing_length_mm", 150, DRIVE),
        ("s/tube-bearing-length", OWN + "tube_bearing_length_mm", 150, STRUT),
        ("s/tube-bearing-wall", OWN + "tube_wall_mm", 8.75, DRIVE),
        ("s/bearing-span", OWN + "greatest_span_mm", 1400, DRIVE),
        ("b/boss-wall", "shaft_brackets.0.boss_wall_mm", 8.75, STRUT),
        ("b/boss-length", "shaft_brackets.0.boss_length_mm", 100, STRUT),
        ("b/boss-length", "shafts.0.stern_bearing_length_mm", 100, STRUT | {"shaft_brackets.0.boss_length_mm": 150}),
        ("b/root-modulus", "shaft_brackets.0.root_modulus_cm3", 400 * 2500 / 112 / 500, STRUT),
        ("b/boss-modulus", "shaft_brackets.0.boss_modulus_cm3", 0.6 * 400 * 2500 / 112 / 500, STRUT),
        ("c/metal-safety-factor", "lifting_gear.0.metal_safety_factor", 5, LIFT),
        ("c/grp-safety-factor", "lifting_gear.0.grp_safety_factor", 7, LIFT),
        ("c/marked-moment", "lifting_gear.0.permitted_moment_kn_m", 1.2 * 9.81, LIFT),
        ("c/marked-load", "lifting_gear.0.design_load_kg", 500, LIFT),
        ("mooring/cleats", "mooring.cleats_aft", Whole(1), TACKLE),
        ("mooring/cleat-strength", "mooring.cleat_strength_n", 50 * 8000 / 10, TACKLE),
        ("mooring/lines", "mooring.lines.0.count", Whole(3), TACKLE),
        ("craft/heavier-anchor", "anchors.0.mass_kg", 20, TACKLE),
        ("a/chain-length", "anchors.0.chain_m", 8, TACKLE),
        ("a/chain-size", "anchors.0.chain_mm", 10, TACKLE),
        ("a/line-length", "anchors.0.rope.length_m", 50, ROPED),
        ("a/line-length", "anchors.0.chain_m", 58, TACKLE),
        ("a/line-strength", "anchors.0.rope.breaking_load_n", 40000, ROPED),
        ("a/line-strength", "anchors.0.chain_breaking_n", 40000, TACKLE),
    ],
)
def test_least_sizes(check, path, size, changes):
    assert_turns(boat(changes), check, path, size)


@pytest.mark.parametrize(("kind", "mass"), [("stock", 20), ("high-holding", 15)])
def test_two_anchors_share_the_mass(kind, mass):
    assert_turns(
        boat(TACKLE | {"anchors.0.kind": kind}), "craft/anchors-together", "anchors.0.mass_kg", mass, required=30
    )


@pytest.mark.parametrize(
    ("slug", "key", "size"), [("load-limit", "limit_kg", 550), ("moment-limit", "greatest_moment_kn_m", 12)]
)
def test_overload_devices(slug, key, size):
    assert_turns(boat(LIFT), f"c/{slug}", f"lifting_gear.0.{key}", size, most=True)


@pytest.mark.parametrize(
    ("changes", "check", "expected"),
    [
        (DRIVE | {"shafts.0.metal": "bronze"}, "s/shaft-diameter", "out-of-scope"),
        (DRIVE, "s/bearing-span", "pending"),
        (STRUT, "s/tube-bearing-length", "pending"),
        (STRUT | {OWN + "tube_bearing_length_mm": 0}, "s/tube-bearing-wall", None),
        (STRUT | {"shafts": [SHAFT, SHAFT | {"name": "twin"}]}, "b/boss-wall", "pending"),
        (LIFT, "c/marked-loads", "pass"),
        (LIFT | {"lifting_gear.0.marked.1.load_kg": 500}, "c/marked-loads", "fail"),
        (LIFT | {"lifting_gear.0.marked": None}, "c/marked-loads", "pending"),
        (LIFT, "c/grp-safety-factor", "pending"),
        (LIFT | {"panels": []}, "c/grp-safety-factor", None),
        (TACKLE | {"mooring.lines.0.length_m": 14.9}, "mooring/lines", "fail"),
        (TACKLE | {"mooring.lines.0.breaking_load_n": 29900}, "mooring/lines", "fail"),
        (TACKLE | {"rules.nbs-1990.anchor_kg": None}, "craft/anchors-together", "pending"),
    ],
)
def test_verdicts(changes, check, expected):
    assert verdict(boat(changes), check) == expected


@pytest.mark.parametrize(
    ("trial", "part", "value", "check"),
    [
        ("shaft-diameter", "s", 43, "s/shaft-diameter"),
        ("anchor-mass", "kedge", 9.9, "craft/anchors-together"),
        ("lightweight", "craft", 5100, "mooring/cleat-strength"),
    ],
)
def test_evidence_counts_where_it_is_worse(trial, part, value, check):
    sound = boat(DRIVE | TACKLE | {"mooring.cleat_strength_n": 40000})
    assert (verdict(sound, check), verdict(sound, check, trial_run(trial, part, value))) == ("pass", "fail")


@pytest.mark.parametrize(
    ("without", "also"), [([], {"shaft-brackets", "lifting-gear"}), (["shaft_brackets", "lifting_gear"], set())]
)
def test_every_hull_describes_its_equipment(without, also):
    always = {"steering", "rudders", "anchors", "mooring"}
    found = checks(boat(DRIVE | {"without": without}), supervised=True)
    assert {
        key for key in (*always, "shaft-brackets", "lifting-gear") if f"craft/{key}-described" in found
    } == always | also


@pytest.mark.parametrize("change", [{"craft.displacement_kg": 12000}, {"engines.0.power_kw": 150}])
def test_the_diagrams_are_read_again_for_another_boat(change):
    (item,) = (each for each in CHAPTER.items if each.name == "equipment-figures")
    texts = (toml(boat(DRIVE | TACKLE | each)) for each in ({}, {}, change))
    before, same, after = (item.parts(parse_design(text, "test.toml", installed_books())) for text in texts)
    assert before == same != after


@pytest.mark.parametrize(("tackle", "rests"), [(TACKLE, True), (ROPED, False)])
def test_a_chain_in_place_of_the_rope_names_its_reading(tackle, rests):
    found = checks(boat(tackle | {"anchors.0.chain_breaking_n": 40000}))["a/line-strength"]
    assert ("chain-for-rope" in str(found.readings)) == rests
