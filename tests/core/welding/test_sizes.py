"""The sizes of welds under each book, as drawn and as made. Limits are the books' own, or worked out in the comment."""

import pytest
from welded import boat, fillet, made

from support import workings

GL, NBS, PRS, PCD = "gl-2003", "nbs-1990", "prs-1996", "pcd-818"
STEEL = {"member": "steel-frame"}
BUTT = {"member": "bottom", "joint": "butt", "throat_mm": None}
STEEL_BUTT = BUTT | {"member": "steel-bottom"}
TEE = {"joint": "bevelled-tee", "throat_mm": None}
LAP = {"member": "bottom", "joint": "lap"}
SLOT = {"joint": "slot", "length_mm": 60, "pitch_mm": 120}
CHAIN = {"pattern": "chain", "length_mm": 60, "pitch_mm": 120}


def t(attached, base=None):
    return {"plates_mm": [attached, base or attached]}


# The book, the slug, the weld, the key varied, its limit, whether that is a least (1) or a greatest (-1) value, and
# the check's required value if that is another number.
LIMITS = [
    (GL, "throat", t(5), "throat_mm", 2.5, 1),
    (GL, "throat", t(5.1), "throat_mm", 3.0, 1),
    (GL, "throat", t(10), "throat_mm", 3.0, 1),
    (GL, "throat", t(15), "throat_mm", 3.5, 1),
    (GL, "throat", t(16), "throat_mm", 4.0, 1),
    (GL, "throat", t(5, 22), "throat_mm", 3.0, 1),  # √(27 / 3)
    (GL, "throat", t(8) | {"high_stress": True}, "throat_mm", 4.0, 1),  # 0.5 × 8
    (GL, "throat", t(8) | {"member": "bed"}, "throat_mm", 4.0, 1),
    (GL, "throat", CHAIN | {"pitch_mm": 180}, "throat_mm", 2.97, 1),  # 0.15 × 6 × 3 × 1.1
    (GL, "throat", CHAIN, "throat_mm", 2.0, 1),  # 1.98 is below √(12 / 3)
    (GL, "tabled-throat", CHAIN, "throat_mm", 3.0, 1),
    (GL, "greatest-throat", t(5, 6), "throat_mm", 3.5, -1),
    (GL, "weld-length", CHAIN, "length_mm", 60, 1),
    (GL, "unwelded-length", CHAIN, "pitch_mm", 210, -1, 150),
    (GL, "scallop-length", CHAIN, "scallop_length_mm", 120, -1),
    (GL, "root-defect", {"joint": "bevelled-tee", "throat_mm": None} | t(10), "root_defect_mm", 2, -1),
    (GL, "root-defect", {"joint": "bevelled-tee", "throat_mm": None} | t(20), "root_defect_mm", 3, -1),
    (GL, "lap-width", LAP | t(6, 4), "overlap_mm", 21, 1),
    (GL, "slot-width", SLOT, "slot_width_mm", 15, 1),
    (GL, "slot-width", SLOT | t(8), "slot_width_mm", 16, 1),
    (GL, "butt-distance", BUTT, "butt_distance_mm", 74, 1),
    (GL, "butt-distance", {}, "butt_distance_mm", 48, 1),
    (GL, "fillet-distance", {}, "fillet_distance_mm", 48, 1),
    (GL, "insert-width", BUTT, "insert_width_mm", 150, 1),
    (GL, "insert-width", BUTT | t(16), "insert_width_mm", 160, 1),
    (GL, "hole-radius", {}, "hole_radius_mm", 25, 1),
    *(
        (GL, "welded-bend-radius", t(plate), "bend_radius_mm", r, 1)
        for plate, r in ((4, 4), (8, 12), (12, 24), (24, 72))
    ),
    (NBS, "steel-throat", STEEL, "throat_mm", 3.5, 1),
    (NBS, "steel-unwelded-length", STEEL | CHAIN, "pitch_mm", 120, -1, 60),
    (NBS, "steel-unwelded-length", STEEL | SLOT, "pitch_mm", 120, -1, 60),
    (NBS, "aluminium-unwelded-length", SLOT, "pitch_mm", 120, -1, 60),
    (NBS, "aluminium-unwelded-length", CHAIN, "pitch_mm", 120, -1, 60),
    *(
        (PRS, "throat", t(g), "throat_mm", a, 1)
        for g, a in ((3.9, 2), (4, 2.5), (6.4, 2.5), (6.5, 3), (8, 3), (8.1, 3.5))
    ),
    (PRS, "throat", t(10, 5), "throat_mm", 2.5, 1),
    (PRS, "butt-distance", BUTT, "butt_distance_mm", 100, 1),
    (PRS, "butt-distance", {}, "butt_distance_mm", 50, 1),
    (PRS, "fillet-distance", BUTT, "fillet_distance_mm", 50, 1),
    (PRS, "end-weld-length", CHAIN, "end_length_mm", 90, 1),  # 1.5 × 60
    (PRS, "taper", BUTT | t(4, 5.1), "taper", 3, 1),
    (PRS, "taper", BUTT | t(16, 19.1), "taper", 3, 1),
    *((PRS, "weld-length", CHAIN | t(g), "length_mm", n, 1) for g, n in ((3, 25), (4.7, 30), (7, 40), (9, 55))),
    *((PRS, "weld-pitch", CHAIN | t(g), "pitch_mm", n, -1) for g, n in ((4.7, 100), (5, 120), (9, 160), (10, 220))),
    (PRS, "lap-width", LAP, "overlap_mm", 24, 1),
    (PRS, "slot-length", SLOT, "length_mm", 30, 1),
    (PRS, "slot-pitch", SLOT, "pitch_mm", 120, -1),
    (PRS, "slot-width", SLOT | t(4), "slot_width_mm", 12, 1),
    (PRS, "slot-base-width", SLOT | t(4), "base_width_mm", 16, 1),
    (PRS, "slot-base-width", SLOT, "base_width_mm", 20, 1),
    # The first two are the check values of the readings: 3.69 and 4.5 mm.
    (PCD, "throat", CHAIN | {"pitch_mm": 240}, "throat_mm", 3.688, 1),
    (PCD, "throat", t(10) | {"connection": "chain-plate"}, "throat_mm", 4.5, 1),
    (PCD, "throat", STEEL | CHAIN | {"pitch_mm": 240}, "throat_mm", 3.352, 1),  # 0.7 × 6 × 0.14 × 4 + 1
    *((PCD, "throat", t(n), "throat_mm", a, 1) for n, a in ((4, 2), (5, 2.5), (10, 3), (15, 3.5), (16, 4), (25, 5))),
    (PCD, "throat", {"gap_mm": 2}, "throat_mm", 3.7, 1),  # 3 + 0.7 × (2 - 1)
    (PCD, "weld-length", CHAIN, "length_mm", 60, 1),
    (PCD, "weld-length", CHAIN | t(10), "length_mm", 75, 1),
    (PCD, "unwelded-length", CHAIN, "pitch_mm", 210, -1, 150),
    (PCD, "welded-share", CHAIN, "length_mm", 60, 1, 50),
    (PCD, "welded-share", CHAIN | {"member": "beam"}, "length_mm", 48, 1, 40),
    (PCD, "welded-share", CHAIN | {"member": "bed"}, "length_mm", 60, 1, 50),
    (PCD, "welded-share", CHAIN | {"member": "beam", "connection": "girder-in-tank"}, "length_mm", 60, 1, 50),
    (PCD, "throat", t(10) | {"member": "bed", "connection": "face-bar"}, "throat_mm", 3.8, 1),  # 0.7 × 10 × 0.40 + 1
    (PCD, "end-weld-length", CHAIN, "end_length_mm", 75, 1),
    (PCD, "lap-width", LAP | {"connection": "bracket"}, "overlap_mm", 25, 1),
    (PCD, "taper", BUTT | t(4, 7.1), "taper", 3, 1),
    (PCD, "butt-distance", BUTT, "butt_distance_mm", 74, 1),
    (PCD, "fillet-distance", BUTT, "fillet_distance_mm", 48, 1),
    (PCD, "hole-radius", t(15), "hole_radius_mm", 30, 1),
]
# The book, the slug, the weld, and the verdict; None where there must be no check.
VERDICTS = [
    (GL, "throat", {"throat_mm": 2.6}, "fail"),
    (PRS, "throat", {"throat_mm": 2.6}, "pass"),
    (GL, "throat", {"throat_mm": None}, "pending"),
    (GL, "throat", {"pattern": "single-continuous"}, "out-of-scope"),
    (GL, "throat", BUTT, None),
    (GL, "greatest-throat", t(3) | {"throat_mm": 2.5}, "out-of-scope"),
    (GL, "sealed-weld", {"wet": True}, "pass"),
    (GL, "sealed-weld", CHAIN | {"wet": True}, "fail"),
    (GL, "stressed-weld", {"member": "bed"}, "pass"),
    (GL, "stressed-weld", CHAIN | {"member": "bed"}, "fail"),
    (GL, "slot-base-thickness", SLOT, "pass"),
    (GL, "slot-base-thickness", SLOT | t(6, 5.9), "fail"),
    (GL, "doubler-thickness", t(12, 6) | {"connection": "doubler"}, "pass"),
    (GL, "doubler-thickness", t(12.1, 6) | {"connection": "doubler"}, "fail"),
    (GL, "welded-bend-radius", t(25) | {"bend_radius_mm": 500}, "out-of-scope"),
    (NBS, "steel-throat", {}, None),
    (NBS, "steel-edge-preparation", STEEL_BUTT | t(4), None),
    (NBS, "steel-edge-preparation", STEEL_BUTT | {"edges": "square", "sides": 1}, "fail"),
    (NBS, "steel-edge-preparation", STEEL_BUTT | {"edges": "square"}, "pending"),
    (NBS, "steel-edge-preparation", STEEL_BUTT | {"sides": 2}, "pass"),
    (NBS, "steel-edge-preparation", STEEL_BUTT | {"edges": "single-v"}, "pass"),
    (NBS, "steel-double-continuous-weld", {"member": "steel-bed"}, "pass"),
    (NBS, "steel-double-continuous-weld", {"member": "steel-bed", "pattern": "single-continuous"}, "fail"),
    (NBS, "steel-double-continuous-weld", TEE | {"member": "steel-bed", "sides": 1}, "fail"),
    (NBS, "steel-double-continuous-weld", TEE | {"member": "steel-bed"}, "pending"),
    (NBS, "steel-double-continuous-weld", STEEL | CHAIN | {"connection": "floor-to-girder"}, "fail"),
    (NBS, "steel-continuous-weld", STEEL | {"connection": "tank-boundary", "pattern": "single-continuous"}, "pass"),
    (NBS, "steel-continuous-weld", STEEL | CHAIN | {"connection": "tank-boundary"}, "fail"),
    (NBS, "steel-continuous-weld", CHAIN | {"member": "steel-bottom"}, "pending"),
    (NBS, "steel-one-sided-weld", STEEL | {"pattern": "single-intermittent"}, "fail"),
    (
        NBS,
        "steel-one-sided-weld",
        STEEL | {"pattern": "single-intermittent", "connection": "unloaded-stiffener"},
        "pass",
    ),
    (NBS, "aluminium-continuous-weld", {"connection": "watertight-bulkhead"}, "pass"),
    (NBS, "aluminium-continuous-weld", CHAIN | {"connection": "watertight-bulkhead"}, "fail"),
    (NBS, "aluminium-end-weld", CHAIN | {"end_length_mm": 75}, "pass"),
    (NBS, "aluminium-end-weld", CHAIN | {"end_length_mm": 0}, "fail"),
    (PRS, "continuous-weld", {"connection": "floor-to-keel"}, "pass"),
    (PRS, "continuous-weld", CHAIN | {"connection": "floor-to-keel"}, "fail"),
    (PRS, "continuous-weld", CHAIN | {"connection": "floor-to-girder"}, "fail"),
    (PRS, "continuous-weld", CHAIN, None),
    (PRS, "end-weld-length", CHAIN | {"member": "bottom", "connection": "frame-to-shell"}, "pending"),
    (PRS, "continuous-weld", LAP | {"pattern": "single-continuous"}, "fail"),
    (PRS, "edge-preparation", BUTT | t(5), None),
    (PRS, "edge-preparation", BUTT | t(5.1) | {"edges": "square"}, "fail"),
    (PRS, "edge-preparation", BUTT | {"edges": "single-v"}, "pass"),
    (PRS, "welded-sides", BUTT | t(3) | {"sides": 1}, None),
    (PRS, "welded-sides", BUTT | t(3.1) | {"sides": 1}, "fail"),
    (PRS, "welded-sides", BUTT | {"sides": 2}, "pass"),
    (PRS, "taper", BUTT | t(4, 5), None),
    (PRS, "weld-length", CHAIN | t(2.5), "out-of-scope"),
    (PRS, "slot-use", SLOT, "pass"),
    (PRS, "slot-use", SLOT | {"high_stress": True}, "fail"),
    (PCD, "throat", {"member": "bottom"}, "pending"),
    (PCD, "throat", {"member": "bottom", "throat_mm": 2.9}, "fail"),
    (PCD, "throat", {"connection": "girder-face-bar"}, "pending"),
    (PCD, "continuous-weld", {"connection": "bracket"}, "pass"),
    (PCD, "continuous-weld", CHAIN | {"connection": "bracket"}, "fail"),
    (PCD, "continuous-weld", CHAIN | {"wet": True}, "fail"),
    (PCD, "continuous-weld", CHAIN | {"member": "bed", "connection": "face-bar"}, "fail"),
    (PCD, "continuous-weld", {"connection": "doubler", "pattern": "single-continuous"}, "pass"),
    (PCD, "continuous-weld", CHAIN | {"connection": "doubler"}, "fail"),
    (PCD, "welded-sides", BUTT | {"sides": 1, "backing": "temporary"}, "fail"),
    (PCD, "full-penetration", {"connection": "shaft-bracket"}, "fail"),
    (PCD, "full-penetration", BUTT | {"connection": "shaft-bracket", "joint": "bevelled-tee"}, "pass"),
    (PCD, "doubler-thickness", t(9, 6) | {"connection": "doubler"}, "pass"),
    (PCD, "doubler-thickness", t(9.1, 6) | {"connection": "doubler"}, "fail"),
    (PCD, "taper", BUTT | t(4, 7), None),
    (PCD, "welded-sides", BUTT | t(2) | {"sides": 1}, "pass"),
    (PCD, "welded-sides", BUTT | t(2.1) | {"sides": 1}, "fail"),
    (PCD, "welded-sides", BUTT | {"sides": 1, "backing": "permanent"}, "pass"),
    *(
        (PCD, "edge-preparation", butt | t(most + over) | {"edges": edges}, "fail" if over else "pass")
        for butt, edges, most in (
            (BUTT, "square", 6),
            (BUTT, "single-v", 25),
            (STEEL_BUTT, "square", 6.5),
            (STEEL_BUTT, "single-v", 19),
        )
        for over in (0, 0.1)
    ),
]


def _both_ways(book, cases):
    """Each weld's check as drawn, and as made. They share a boat, which is quicker than a boat each."""
    welds = [fillet(name=f"W{index}", **keys) for index, (_, keys) in enumerate(cases)]
    records = [made(each["name"], **{key: each[key] for key in each if key != "name"}) for each in welds]
    found = workings(boat(*welds, rulebooks=[book]), *records)
    for index, (slug, _) in enumerate(cases):
        metal = next((each for each in ("steel-", "aluminium-") if slug.startswith(each)), "")
        for way in (slug, f"{metal}drawn-{slug.removeprefix(metal)}"):
            working = found.get(f"{book}/W{index}/{way}")
            yield index, working and working.check


@pytest.mark.parametrize("book", [GL, NBS, PRS, PCD])
def test_each_limit_passes_and_just_beyond_it_fails(book):
    cases, expected = [], []
    for _, slug, keys, key, limit, sense, *required in (each for each in LIMITS if each[0] == book):
        for step, verdict in ((0.01, "pass"), (0, "pass"), (-0.01, "fail")):
            cases.append((slug, keys | {key: limit + sense * step}))
            expected.append((verdict, pytest.approx(required[0] if required else limit)))
    for index, check in _both_ways(book, cases):
        assert (check.verdict, check.required) == expected[index], cases[index]


@pytest.mark.parametrize("book", [GL, NBS, PRS, PCD])
def test_verdicts(book):
    own = [each for each in VERDICTS if each[0] == book]
    for index, check in _both_ways(book, [each[1:3] for each in own]):
        assert (check and check.verdict) == own[index][3], own[index]
        assert not check or book != PCD or check.level == "advice"


def test_a_blank_weld_factor_is_an_input():
    weld = fillet(name="W", connection="girder-face-bar", inputs={PCD: {"weld_factor": 0.6}})
    check = workings(boat(weld, rulebooks=[PCD]))[f"{PCD}/W/drawn-throat"].check
    assert check.required == pytest.approx(3.52)  # 0.7 × 6 × 0.6 + 1


def test_a_log_entry_cannot_make_a_weld_less_stressed_than_its_schedule():
    found = workings(boat(fillet(name="W", high_stress=True), rulebooks=[PCD]), made(**CHAIN))
    assert found[f"{PCD}/W/continuous-weld"].check.verdict == "fail"


def test_a_side_web_on_a_tank_takes_the_factor_of_a_tank():
    web = {"name": "web", "kind": "side-web", "material": "alloy", "tank_head_m": 1}
    weld = fillet(name="W", member="web", **CHAIN | {"pitch_mm": 240})
    check = workings(boat(weld, rulebooks=[PCD], stiffeners=[web]))[f"{PCD}/W/drawn-throat"].check
    assert check.required == pytest.approx(0.7 * 6 * 0.18 * 4 + 1)


@pytest.mark.parametrize(
    ("frame", "deck", "slug", "verdict"),
    [
        ({}, {}, "sealed-weld", None),
        ({"tank_head_m": 1}, {}, "sealed-weld", "fail"),
        ({"panel": "deck"}, {"tank_contents": "water"}, "sealed-weld", "fail"),
        ({"kind": "floor", "material": "steel"}, {}, "sealed-weld", "fail"),
        ({"kind": "floor"}, {}, "throat", "pass"),  # 0.15 × 6 × 2 × 1.1 and √(12 / 3)
        ({"kind": "floor", "carries_ballast": True}, {}, "throat", "fail"),  # 0.5 × 6
    ],
)
def test_the_member_shows_that_a_weld_is_wet_or_highly_stressed(frame, deck, slug, verdict):
    design = boat(fillet(name="W", throat_mm=2.9, **CHAIN), rulebooks=[GL])
    design["stiffeners"][0] |= frame
    design["panels"][1] |= deck
    found = workings(design).get(f"{GL}/W/drawn-{slug}")
    assert (found and found.check.verdict) == verdict
