"""1.A.1.1, 1.A.1.5.4, 1.A.1.10.1 and 1.B.1.1. The limits are the book's."""

from datetime import UTC, datetime

import pytest

from hullbook.core.log.laminating import LaidUp
from support import checks, mat, panel, sloop, stiffener

IN, OUT = "pass", "out-of-scope"
ROVING = {"fabric": "woven-roving", "g_m2": 600, "count": 5}


@pytest.mark.parametrize(
    ("craft", "verdict"),
    [
        ({"L": 5.99}, OUT),
        ({"L": 6}, IN),
        ({"L": 6.01}, IN),
        ({"L": 23.99}, IN),
        ({"L": 24}, IN),
        ({"L": 24.01}, OUT),
        # 35 kn, on a waterline long enough to keep v/√L_WL under 10.8
        ({"L": 17, "speed_kn": 34.99}, IN),
        ({"L": 17, "speed_kn": 35}, IN),
        ({"L": 17, "speed_kn": 35.01}, OUT),
        # v/√L_WL = 10.8 at 32.4 kn, which is itself outside
        ({"speed_kn": 32.39}, IN),
        ({"speed_kn": 32.4}, OUT),
        ({"speed_kn": 32.41}, OUT),
        # 0.094 · (10² − 15.8) = 7.9148 t, which counts only above v/√L_WL = 3.6, or 10.8 kn
        ({"speed_kn": 20, "displacement_kg": 7914}, IN),
        ({"speed_kn": 20, "displacement_kg": 7914.8}, IN),
        ({"speed_kn": 20, "displacement_kg": 7915}, OUT),
        ({"speed_kn": 10.79, "displacement_kg": 20_000}, IN),
        ({"speed_kn": 10.8, "displacement_kg": 20_000}, IN),
        ({"speed_kn": 10.81, "displacement_kg": 20_000}, OUT),
        ({"speed_kn": 10.8, "displacement_kg": None}, IN),
        ({"speed_kn": 10.81, "displacement_kg": None}, "pending"),
        ({"hulls": 2}, OUT),
        ({"unusual_form": True}, OUT),
    ],
    ids=str,
)
def test_reach_of_the_formulas(boat, craft, verdict):
    found = boat(panel("p", "deck", plies=[mat(450, 12)]), **craft)
    assert found["craft/scope"].verdict == found["p/glass-weight"].verdict == verdict


@pytest.mark.parametrize("category", ["I", "II", "III", "IV", "V"])
@pytest.mark.parametrize(("deck", "allowed"), [("decked", "I II III IV V"), ("partly-decked", "IV V"), ("open", "V")])
def test_category_suits_the_deck(boat, deck, allowed, category):
    verdict = boat(deck=deck, category=category)["craft/category"].verdict
    assert verdict == ("pass" if category in allowed.split() else "fail")


@pytest.mark.parametrize(
    ("process", "plies", "in_scope"),
    [
        ("hand-lay-up", [mat(450, 6)], True),
        ("hand-lay-up", [mat(450, 6), ROVING], True),
        ("hand-lay-up", [ROVING], False),
        ("hand-lay-up", [mat(450, 6), ROVING | {"fabric": "multiaxial"}], False),
        ("hand-lay-up", [mat(450, 6), ROVING | {"fabric": "unidirectional"}], False),
        ("spray-up", [mat(450, 6)], True),
        ("infusion", [mat(450, 6)], False),
        ("prepreg", [mat(450, 6)], False),
    ],
)
def test_part_b_sizes_mat_and_roving_laid_by_hand_or_sprayed(boat, process, plies, in_scope):
    profile = {"shape": "top-hat", "height_mm": 90, "crown_width_mm": 60, "plies": plies}
    beam = stiffener("s", "deck-beam", section_modulus_cm3=None, panel="p", profile=profile)
    found = boat(panel("p", "deck", plies=plies), beam, hull={"process": process})
    for check in ("p/glass-weight", "p/thickness", "s/section-modulus", "s/web-thickness"):
        assert (check in found and found[check].verdict == IN) == in_scope
    assert in_scope or all(any(each.blocks for each in found.values() if each.subject == name) for name in "ps")


@pytest.mark.parametrize("material", ["plywood", "wood"])
def test_wood_in_a_laminated_hull_is_out_of_scope(boat, material):
    wooden = panel("p", "deck", material=material, plies=None), stiffener("s", "frame", material=material)
    found = boat(panel("shell", "bottom"), *wooden)
    assert found["p/scope"].verdict == found["s/scope"].verdict == OUT


@pytest.mark.parametrize(
    ("laid", "actual", "verdict"), [([mat(450, 6)], 2700, IN), ([mat(450, 4)], 1800, "fail"), ([ROVING], None, OUT)]
)
def test_the_plies_really_laid_count(boat, laid, actual, verdict):
    """The deck needs 1.57 · 400 · √10.84 = 2068 g/m²."""
    times = {"start": datetime(2024, 5, 1, 8, tzinfo=UTC), "end": datetime(2024, 5, 1, 12, tzinfo=UTC)}
    record = {"moulding": "deck", "room": "shop", "skins": [{"panel": "p", "plies": laid}], **times}
    check = boat(panel("p", "deck"), evidence=[LaidUp.model_validate(record, strict=False)])["p/glass-weight"]
    assert (check.actual, check.verdict) == (actual, verdict)


def test_a_sprayed_member_never_passes_without_the_procedure_test(design):
    frame, sprayed = stiffener("s", "frame"), {"process": "spray-up"}
    found = checks(design(panel("p", "deck"), frame, hull=sprayed), supervised=True)
    assert (found["hull/spray-test"].verdict, "s/spray-scope" in found) == ("pending", False)
    assert checks(design(frame, hull=sprayed))["s/spray-scope"].verdict == OUT


@pytest.mark.parametrize(("metres", "verdict"), [(3.29, "fail"), (3.3, "pass"), (3.31, "pass")])
def test_a_foredeck_covers_a_third_of_the_length(metres, verdict):
    craft = {
        "type": "motor-yacht",
        "hull_length_m": 11,
        "waterline_length_m": 9,
        "speed_kn": 8,
        "deck": "partly-decked",
    }
    design = sloop(craft=craft, rules={"gl-2003": {"category": "IV", "foredeck_length_m": metres}})
    assert checks(design)["craft/foredeck-length"].verdict == verdict
