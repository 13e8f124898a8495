"""Each limit at, just under and just over."""

from math import pi

import pytest

from support import mat

BOTTOM = {"name": "b", "zone": "bottom", "material": "grp", "thickness_mm": 10, "plies": [mat(500, 10)]}
BULKHEAD = {"name": "b", "zone": "bulkhead", "material": "ply", "thickness_mm": 18}
PLANKING = {"name": "b", "zone": "bottom", "material": "oak", "thickness_mm": 15}
FRAME = {"kind": "frame", "material": "alloy", "span_m": 1, "spacing_mm": 600, "web_depth_mm": 100}
MULLION = FRAME | {"mullion": True, "pressure_kn_m2": 10, "web_area_mm2": 200, "design_stress_mpa": 100}
HOLE = {"depth_mm": 30, "length_mm": 30, "corner_radius_mm": 40, "from_support_mm": 400}
LOG = {"kind": "bottom-longitudinal", "material": "oak", "chine_log": True, "panel": "b"}
BOLTED, ANGLE = {"kind": "hull-deck-bolted"}, {"kind": "bonding-angle", "member": "b", "sides": 2}
GLUED = {"kind": "glued", "sides": 2, "flange_width_mm": 50, "adhesive": "polyester"}
CENTRELINE = {"kind": "overlap", "member": "b", "centreline": True}
RIVETED = {"kind": "riveted", "plates_mm": [3, 4], "rivet_diameter_mm": 4, "rivet_rows": 2, "watertight": True}
LOADED = RIVETED | {"rivet_pitch_mm": 40, "rivet_shear_mpa": 76, "rivet_stress_mpa": 131}
TRANSOM = {"zone": "transom", "material": "grp", "core": "core", "plies": [mat(450)], "inner_plies": [mat(450)]}
TRANSOM |= {"plywood_core": True}
OUTBOARD = {"outboard": True, "hull_length_m": 6, "waterline_length_m": 5, "engine_power_kw": 50}
SIDE = {"zone": "side", "material": "grp"}
PER_GRAM = (1 / 2.6 + 1.25) / 1000


def key(part, name, *others, **craft):
    return lambda value: ([part | {name: value}, *others], craft)


def fibre(part, *others, name="plies", per=1, **craft):
    return lambda value: ([part | {name: [mat(value / per)]}, *others], craft)


def hole(name, **more):
    return lambda value: ([FRAME | {"cut_outs": [HOLE, HOLE | more | {name: value}]}], {})


def opening(width):
    sound = {"width_mm": 400, "corner_radius_mm": 200}
    return lambda radius: ([SIDE | {"openings": [sound, {"width_mm": width, "corner_radius_mm": radius}]}], {})


def hat(glass, **keys):
    def build(flange):
        profile = {"shape": "top-hat", "plies": [mat(glass / 4, 4)], "flange_width_mm": flange}
        return [{"kind": "frame", "material": "grp", "profile": profile, **keys}], {}

    return build


def keel(material, **keys):
    return key({"kind": "keel", "material": material, **keys}, "section_modulus_cm3")


def log_of(height):
    return [LOG | {"profile": {"shape": "rectangle", "height_mm": height, "width_mm": 100}}, PLANKING], {}


LEAST = [
    ("cut-out-radius", 30, hole("corner_radius_mm")),
    ("cut-out-radius", 36, hole("corner_radius_mm", depth_mm=300)),
    ("cut-out-position", 200, hole("from_support_mm")),
    ("opening-radius", 50, opening(300)),
    ("opening-radius", 120, opening(1000)),
    ("opening-radius", 300, opening(3000)),
    ("joint-area", 400, key(FRAME | {"required_web_area_mm2": 400}, "floating_joint_mm2")),
    ("span", 1.02, key(FRAME | {"grid": "egg-box-short", "grid_length_mm": 1700}, "span_m")),
    ("web-area", 480, key(FRAME | {"crossing": "bonded", "required_web_area_mm2": 400}, "web_area_mm2")),
    ("mullion-modulus", 6000 * 1 / 8 / 100, key(MULLION, "section_modulus_cm3")),
    ("strut-load", 2 * 30000 / 6, key(MULLION | {"roof_load_n": 30000, "mullions": 6}, "strut_failure_n")),
    ("glass-weight", 3300, fibre(SIDE | {"zone": "keel"})),
    ("glass-weight", 3000, fibre(SIDE | {"zone": "stem"})),
    ("glass-weight", 2550, fibre(SIDE | {"zone": "corner", "chine_angle_deg": 130})),
    ("width", 480, key(SIDE | {"zone": "keel"}, "width_mm")),
    ("width", 240, key(SIDE | {"zone": "stem"}, "width_mm")),
    ("width", 240, key(SIDE | {"zone": "corner", "chine_angle_deg": 100}, "width_mm")),
    ("section-modulus", 0.182 * 3000 * 10 / 182, keel("grp")),
    ("section-modulus", 0.182 * 4000 * 10 / 91, keel("oak")),
    ("section-modulus", 29.12, keel("alloy", keel_strength="yield")),  # 0.091 × 4000 × 10 / 125
    ("section-modulus", 14, keel("alloy", keel_strength="tensile")),
    ("thickness", 4.5, key(SIDE | {"material": "alloy", "chafed": True, "required_thickness_mm": 4}, "thickness_mm")),
    ("section-area", 0.7 * 10**1.6, key(LOG, "area_cm2", PLANKING)),
    ("section-area", 48, key(LOG, "area_cm2", PLANKING | {"thickness_mm": 20})),
    ("depth-ratio", 50, log_of),
    ("faying-width", 37.5, key(LOG, "faying_mm", PLANKING)),
    ("flange-width", 50, hat(1000)),
    ("flange-width", (12 + 2 / 3) * 4000 * PER_GRAM, hat(4000)),
    ("flange-width", 45 / 3 * 4000 * PER_GRAM, hat(4000, design_shear_mpa=45)),
    ("flange-width", 12 * 4000 * PER_GRAM, hat(4000, design_shear_mpa=45, web_shear_mpa=36)),
    ("flange-width", 15 * 4000 * PER_GRAM, hat(4000, design_shear_mpa=45, web_shear_mpa=36.1)),
    ("flange-width", 35 / 8 * 8000 * PER_GRAM, hat(8000, adhesive="epoxy-paste")),
    ("flange-width", 35 / 2 * 4000 * PER_GRAM, hat(4000, bond_strength_mpa=10)),
    ("tabbing-width", 25 + 3 * 15, hat(2400, tabbing="textbook")),
    ("bond-stress", 50, hat(2400, shear_flow_n_mm=300)),
    ("flange-width", 54, key(ANGLE, "flange_width_mm", BULKHEAD)),
    ("flange-width", 75, key(ANGLE, "flange_width_mm", BULKHEAD | {"thickness_mm": 30})),
    ("flange-width", 36, key(ANGLE, "flange_width_mm", BULKHEAD | {"thickness_mm": 40, "skins_mm": 12})),
    ("glass-weight", 1080, fibre(ANGLE, BULKHEAD)),
    ("glass-weight", 1404, fibre(ANGLE | {"sides": 1}, BULKHEAD)),
    ("bolt-diameter", 7, key(BOLTED, "bolt_diameter_mm")),
    ("overlap", 40, key(BOLTED, "overlap_mm")),
    ("overlap", 30, key(BOLTED, "overlap_mm", **OUTBOARD)),
    ("overlap", 760, key(CENTRELINE, "overlap_mm", BOTTOM)),  # the printed 76 t
    ("overlap", 76 * 5000 * PER_GRAM, key(CENTRELINE, "overlap_mm", BOTTOM | {"thickness_mm": None})),
    ("scarf", 150, key(CENTRELINE, "scarf_mm", BOTTOM)),
    ("glass-weight", 5000, fibre(CENTRELINE, BOTTOM)),
    ("glass-weight", 5900, fibre(CENTRELINE, BOTTOM | {"core": "foam", "inner_plies": [mat(900)]})),
    ("core-thickness", 45, key(TRANSOM, "core_mm", **OUTBOARD)),  # 42.5 rounds up
    ("core-thickness", 40, key(TRANSOM, "core_mm", **OUTBOARD | {"engine_power_kw": 49})),
    ("inner-skin", 6**0.55, fibre(TRANSOM, name="inner_plies", per=PER_GRAM, **OUTBOARD)),
    ("outer-skin", 6**0.55 + 0.085 * 50**0.5, fibre(TRANSOM, per=PER_GRAM, **OUTBOARD)),
    ("transition", 60, key(SIDE | {"thickness_step_mm": 3}, "transition_mm")),
    ("transition", 120, key(SIDE | {"thickness_step_mm": 3, "highly_stressed": True}, "transition_mm")),
    ("core-taper", 60, key(SIDE | {"core": "foam", "core_mm": 20}, "core_taper_mm")),
    ("rivet-diameter", 4, key(RIVETED, "rivet_diameter_mm")),
    ("edge-distance", 6, key(RIVETED, "edge_distance_mm")),
    ("rivet-pitch", 10, key(RIVETED, "rivet_pitch_mm")),
    ("row-spacing", 10, key(RIVETED, "row_spacing_mm")),
]
GREATEST = [
    ("snipe-slope", 0.3, key(FRAME, "snipe_slope")),
    ("taper-slope", 1 / 3, key(FRAME, "taper_slope")),
    ("cut-out-depth", 50, hole("depth_mm")),
    ("cut-out-length", 75, hole("length_mm")),
    ("design-area", 0.54, key(FRAME | {"grid": "egg-box-long", "crossing_spacing_mm": 600}, "design_area_m2")),
    ("mullion-shear", 40, key(MULLION | {"design_shear_mpa": 60}, "pressure_kn_m2")),  # 24 000 N / 2 / 200 mm²
    ("depth-ratio", 60, log_of),
    ("bond-stress", 300, key(GLUED, "shear_flow_n_mm")),
    ("bond-stress", 375, key(GLUED | {"member": "b"}, "shear_flow_n_mm", BULKHEAD)),
    ("bolt-spacing", 232.5, key(BOLTED, "bolt_spacing_mm")),
    ("watertight-pitch", 12, key(RIVETED, "rivet_pitch_mm")),
    ("watertight-pitch", 12, key(RIVETED | {"rivet_pitch_mm": 10}, "row_spacing_mm")),
    ("rivet-force", 76 * pi * 4 / 20, key(LOADED | {"plate_stresses_mpa": [113, 113]}, "shear_flow_n_mm")),
    ("rivet-force", 1.8 * 30 * 4 * 4 / 20, key(LOADED | {"plate_stresses_mpa": [113, 30]}, "shear_flow_n_mm")),
]


@pytest.mark.parametrize(
    ("slug", "limit", "build", "step"), [*((*each, 0.001) for each in LEAST), *((*each, -0.001) for each in GREATEST)]
)
def test_a_limit_passes_and_a_little_beyond_it_fails(boat, slug, limit, build, step):
    cases = [build(limit * factor) for factor in (1 + step, 1, 1 - step)]
    assert [boat(*parts, **craft)[f"it/{slug}"].verdict for parts, craft in cases] == ["pass", "pass", "fail"]


@pytest.mark.parametrize(
    ("slug", "part", "name", "passing", "failing"),
    [
        ("crossing-shear", FRAME | {"crossing": "hollow", "design_shear_mpa": 40}, "web_shear_mpa", 7.99, (8, 8.01)),
        ("insert-strength", SIDE, "insert_compressive_mpa", 5.01, (5, 4.99)),
        ("sides", ANGLE | {"member": None}, "sides", 2, (1,)),
        ("rivet-rows", RIVETED, "rivet_rows", 2, (1,)),
    ],
)
def test_counts_and_limits_that_must_be_cleared(boat, slug, part, name, passing, failing):
    verdicts = [boat(part | {name: value})[f"it/{slug}"].verdict for value in (passing, *failing)]
    assert verdicts == ["pass"] + ["fail"] * len(failing)


@pytest.mark.parametrize(("tabbing", "limit"), [("plain", 12), ("glued", 14)])
def test_a_simple_foot_is_proven_below_a_length(boat, tabbing, limit):
    parts, _ = hat(1000, tabbing=tabbing)(50)
    found = [boat(*parts, hull_length_m=limit + more)["it/hull-length"].verdict for more in (-0.01, 0, 0.01)]
    assert found == ["pass", "fail", "fail"]


@pytest.mark.parametrize(
    ("slug", "part", "craft"),
    [
        ("glass-weight", SIDE | {"zone": "corner", "chine_angle_deg": 130.1}, {}),
        ("width", SIDE | {"zone": "keel", "protective": False}, {}),
        ("width", SIDE | {"zone": "keel"}, {"type": "sailing-yacht", "ballast": {"mass_kg": 900}}),
        ("section-modulus", {"kind": "keel", "material": "grp"}, {"type": "keel-boat", "ballast": {"mass_kg": 900}}),
        ("opening-radius", SIDE | {"openings": [{"width_mm": 500, "corner_radius_mm": 0, "reinforced": True}]}, {}),
        ("cut-out-depth", FRAME | {"cut_outs": [HOLE | {"engineered": True}]}, {}),
        ("web-area", FRAME | {"crossing": "continuous"}, {}),
        ("core-thickness", TRANSOM, {}),
        ("rivet-rows", RIVETED | {"watertight": False}, {}),
        ("row-spacing", RIVETED | {"rivet_rows": 1}, {}),
        ("watertight", BOLTED | {"watertight": False}, {"deck": "open"}),
        ("strut-load", MULLION, {"method": "annex-b"}),
    ],
)
def test_what_a_clause_exempts_has_no_check(boat, slug, part, craft):
    assert f"it/{slug}" not in boat(part, **craft)


@pytest.mark.parametrize(
    ("part", "power"), [(TRANSOM, 100), (TRANSOM | {"core": "foam"}, 50), (TRANSOM | {"plywood_core": False}, 50)]
)
def test_a_transom_beyond_the_formula_has_no_size(boat, part, power):
    found = boat(part | {"core_mm": 99}, **OUTBOARD | {"engine_power_kw": power})["it/core-thickness"]
    assert (found.verdict, found.required, found.blocks) == ("out-of-scope", None, False)


@pytest.mark.parametrize(
    ("tight", "category", "verdict"),
    [(True, None, "pass"), (False, "D", "pass"), (False, "C", "fail"), (False, None, "pending")],
)
def test_only_category_d_may_have_a_leaking_deck_joint(boat, tight, category, verdict):
    assert boat(BOLTED | {"watertight": tight}, design_category=category)["it/watertight"].verdict == verdict


def test_a_web_is_the_profile_less_its_flange(boat):
    tee = {"shape": "tee", "height_mm": 100, "web_mm": 5, "flange_width_mm": 50, "flange_mm": 10}
    assert boat(FRAME | {"web_depth_mm": None, "profile": tee, "cut_outs": [HOLE]})["it/cut-out-depth"].required == 45


def test_a_core_of_no_named_kind_is_not_taken_for_plywood(boat):
    found = boat(TRANSOM | {"core_mm": 99, "plywood_core": None}, **OUTBOARD)["it/core-thickness"]
    assert (found.verdict, "Add plywood_core" in found.reason) == ("pending", True)


@pytest.mark.parametrize(("tabbing", "verdict"), [(None, "pending"), ("glued", "pending"), ("plain", "pass")])
def test_an_epoxy_top_hat_is_its_own_glue_only_if_laminated_in_place(boat, tabbing, verdict):
    parts, _ = hat(4000, tabbing=tabbing)(50)  # Table 2: 7.33 × 6.54 mm in epoxy, but 83 mm in polyester
    assert boat(*parts, grp={"resin": "epoxy"})["it/flange-width"].verdict == verdict


def test_the_steps_of_textbook_tabbing_are_for_glass(boat):
    parts, _ = hat(2400, tabbing="textbook")(70)
    assert boat(*parts, grp={"fibre": "carbon"})["it/tabbing-width"].verdict == "out-of-scope"


@pytest.mark.parametrize(("displacement", "verdict"), [(4000, "pass"), (4001, "pending")])
def test_the_loaded_mass_is_no_less_than_the_displacement(boat, displacement, verdict):
    parts, _ = keel("oak")(80)
    assert boat(*parts, displacement_kg=displacement)["it/section-modulus"].verdict == verdict
