"""1.G and Annex F. Figures are cells of Tables F.1 to F.3. The boat has Z = 0.6 × 10 × 3 × 1.7 + 2 = 32.6."""

import pytest
from fitted import Whole, assert_turns, verdict

from support import checks, trial_run

ROPE = {"length_m": 45, "fibre": "polyamide", "diameter_mm": 20}
ANCHOR = {"kind": "high-holding", "mass_kg": 17, "chain_m": 29, "chain_breaking_n": 32000}
GEAR = {
    "anchors": [ANCHOR | {"name": "a"}, ANCHOR | {"name": "b", "mass_kg": 15, "chain_m": 6, "rope": ROPE}],
    "mooring": {"tow_line": ROPE, "cleats_forward": 1, "cleats_aft": 2, "lines": [ROPE | {"count": 4}]},
    "rules": {"gl-2003": {"category": "V", "keel_depth_m": 1.2, "superstructure_m3": 4}},
}
SMALL = {"craft.displacement_kg": 1000, "anchors.0.rope": ROPE}


@pytest.mark.parametrize(
    ("check", "path", "size", "changes"),
    [
        ("a/anchor-mass", "anchors.0.mass_kg", 0.93 * 17, {}),
        ("b/anchor-mass", "anchors.1.mass_kg", 0.93 * 15, {}),
        ("a/anchor-mass", "anchors.0.mass_kg", 0.93 * 0.75 * 17, {"rules.gl-2003.calm_inland_waters": True}),
        ("a/anchor-mass", "anchors.0.mass_kg", 7.5, SMALL),
        ("a/chain-size", "anchors.0.chain_mm", 8, {}),
        ("a/chain-size", "anchors.0.chain_mm", 6, SMALL),
        ("a/chain-length", "anchors.0.chain_m", 29, {}),
        ("a/chain-length", "anchors.0.chain_m", 3, SMALL),
        ("b/chain-length", "anchors.1.chain_m", 6, {}),
        ("b/chain-length", "anchors.1.chain_m", 12.5, {"rules.gl-2003.superstructure_m3": 60}),
        ("b/line-length", "anchors.1.rope.length_m", 43.5, {}),
        ("b/line-strength", "anchors.1.rope.breaking_load_n", 81400, {}),
        ("a/end-fastening", "anchors.0.end_fastening_n", 4800, {}),
        ("mooring/tow-line-length", "mooring.tow_line.length_m", 45, {}),
        ("mooring/tow-line-length", "mooring.tow_line.length_m", 4.75 * 9, {"rules.gl-2003.superstructure_m3": 120}),
        ("mooring/tow-line-strength", "mooring.tow_line.breaking_load_n", 81400, {}),
        ("mooring/towing-point", "mooring.towing_point_n", 1.2 * 81400, {}),
        ("mooring/cleats", "mooring.cleats_forward", Whole(1), {}),
        ("mooring/lines", "mooring.lines.0.count", Whole(4), {}),
        ("mooring/long-lines", "mooring.lines.0.count", Whole(2), {}),
        ("mooring/line-strength", "mooring.lines.0.breaking_load_n", 40200, {}),
    ],
)
def test_least_sizes(fitted, check, path, size, changes):
    assert_turns(fitted(GEAR, changes), check, path, size)


def test_both_anchors_together(fitted):
    assert_turns(fitted(GEAR), "craft/anchors-together", "anchors.0.mass_kg", 17, required=32)
    stock = fitted(GEAR, {"anchors.0.kind": "stock"})
    assert_turns(stock, "craft/anchors-together", "anchors.0.mass_kg", 1.33 * 17, required=32)


@pytest.mark.parametrize(
    ("kind", "Z", "first", "chain", "tow_kn"),
    [
        ("sailing-yacht", 40, 17, 8, 81.4),
        ("sailing-yacht", 40.1, 21, 8, 98),
        ("motorsailer", 155, 46.5, 13, 118),
        ("sailing-yacht", 300, 95, 16, 137),
        ("motor-yacht", 40, 14, 7, 81.4),
        ("workboat", 245, 61, 13, 137),
    ],
)
def test_the_row(fitted, kind, Z, first, chain, tow_kn):
    found = checks(fitted(GEAR, {"craft.type": kind, "rules.gl-2003.superstructure_m3": 2 * (Z - 30.6)}))
    required = [found[key].required for key in ("a/anchor-mass", "a/chain-size", "mooring/tow-line-strength")]
    assert required == pytest.approx([0.93 * first, chain, 1000 * tow_kn])


def weighing(kg, **changes):
    return {"anchors.0.mass_kg": kg, "craft.type": "motor-yacht", **changes}


@pytest.mark.parametrize(
    ("changes", "check", "expected"),
    [
        ({"anchors": GEAR["anchors"][:1]}, "craft/anchors-together", "pending"),
        ({"anchors.0.kind": "other"}, "a/anchor-mass", "out-of-scope"),
        ({"rules.gl-2003.superstructure_m3": 600}, "a/anchor-mass", "out-of-scope"),
        (
            {"craft.hull_length_m": 17, "craft.waterline_length_m": 15.1, "anchors.1.chain_m": 13},
            "b/chain-length",
            "fail",
        ),
        ({"craft.displacement_kg": 999}, "a/chain-size", None),
        ({"anchors.0.end_fastening_n": 9601}, "a/end-fastening", "fail"),
        (
            {"mooring.tow_line.fibre": "polyester", "mooring.tow_line.diameter_mm": 22},
            "mooring/tow-line-strength",
            "pass",
        ),
        ({"mooring.tow_line.diameter_mm": 19.9}, "mooring/tow-line-strength", "fail"),
        ({"mooring.lines.0.length_m": 14.9}, "mooring/long-lines", "fail"),
        (weighing(50), "craft/windlass", None),
        (weighing(51), "craft/windlass", "pending"),
        (weighing(51, without=["windlass"]), "craft/windlass", "fail"),
        (weighing(51, windlass={"drive": "manual"}), "craft/windlass", "pass"),
        (weighing(30, without=["windlass"]), "craft/windlass-advised", "fail"),
        (weighing(30, windlass={"drive": "manual"}), "craft/windlass-advised", "pass"),
    ],
)
def test_verdicts(fitted, changes, check, expected):
    assert verdict(fitted(GEAR, changes), check) == expected


@pytest.mark.parametrize(("kg", "check", "expected"), [(16.9, "anchors-together", "fail"), (51, "windlass", "pending")])
def test_a_weighed_anchor(fitted, kg, check, expected):
    assert verdict(fitted(GEAR), f"craft/{check}", trial_run("anchor-mass", "a", kg)) == expected


METAL, WOOD = {"mast": "metal", "extremities_m": [[5, 1.2], [6, 1]]}, {"mast": "non-metal", "earth": "plate"}


@pytest.mark.parametrize(
    ("slug", "key", "size", "keys"),
    [
        ("masthead", "masthead_m", 7, METAL),
        ("main-conductor", "main_conductor_mm2", 25, METAL),
        ("main-conductor", "main_conductor_mm2", 16, WOOD),
        ("chainplate-conductor", "chainplate_conductor_mm2", 20, METAL),
        ("bonding", "bonding_mm2", 4, METAL),
        ("rod-diameter", "rod_mm", 8, WOOD),
        ("rod-height", "rod_height_mm", 300, WOOD),
        ("cap-thickness", "cap_mm", 2, WOOD),
        ("earth", "plate_m2", 0.2, WOOD),
    ],
)
def test_lightning_protection(fitted, slug, key, size, keys):
    assert_turns(fitted({"lightning": keys}), f"lightning/{slug}", f"lightning.{key}", size)


@pytest.mark.parametrize(
    ("keys", "ohms", "expected"),
    [
        ({"earth": "bare-keel", "joints": "lightning-clamps"}, 0.02, "pass"),
        ({"earth": "shaft", "joints": "soldered"}, 0.021, "fail"),
    ],
)
def test_lightning_protection_never_blocks(fitted, keys, ohms, expected):
    found = checks(fitted({"lightning": keys}), trial_run("lightning-resistance", "lightning", ohms), supervised=True)
    assert {found[f"lightning/{slug}"].verdict for slug in ("earth", "joints", "resistance")} == {expected}
    assert not any(check.blocks for check in found.values() if check.subject == "lightning")
