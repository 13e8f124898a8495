"""What a wooden design leaves unsaid, or a book leaves unsized, never reads as compliant."""

import pytest
from wooden import bar, box, design, fixing, plate, timber, veneers

from hullbook.core.design.parse import parse_design
from hullbook.core.errors import Refusal
from hullbook.core.library import installed_books
from hullbook.core.rulekit import StiffenerKind
from support import checks, coupons, toml

GL, NBS, PRS = BOOKS = ("gl-2003", "nbs-1990", "prs-1996")
OAK = {"kind": "wood", "species": "oak", "density_kg_m3": 670, "flexural_mpa": 95}
MATERIALS = {"wood": OAK, "ply": {"kind": "plywood"}, "alloy": {"kind": "aluminium"}}
CRAFT = {"hull_length_m": 11, "waterline_length_m": 9, "speed_kn": 7, "beam_m": 3, "depth_m": 1.1}
SKIN, SHEET = plate("skin", "bottom", planking="carvel"), plate("sheet", "bottom", "ply")
BENT, BUILT = bar("bent", "frame", "bent"), bar("built", "frame", "laminated")
DECK, CABIN = plate("deck", "deck", planking="carvel"), plate("cabin", "deckhouse-side", "ply")
BEAMS, STEEL_HULL = bar("beams", "deck-beam"), plate("shell", "bottom", "steel")


def boat(book, *parts, wood=()):
    craft = CRAFT | {"type": "workboat" if book == NBS else "sailing-yacht"}
    settings = {GL: {"category": "I", "keel_depth_m": 0.6}} if book == GL else {}
    return design(book, craft, MATERIALS | {"wood": OAK | dict(wood)}, parts, rules=settings)


@pytest.mark.parametrize(
    ("books", "part", "check", "answer"),
    [
        (BOOKS, bar("x", "keel"), "jointing", {"pieces": 1}),
        (BOOKS, bar("x", "keel"), "jointing", {"scarf_mm": 900}),
        ((GL,), bar("x", "shelf"), "jointing", {"pieces": 1}),
        ((GL, NBS), bar("x", "frame", "grown"), "jointing", {"pieces": 1}),
        ((GL, NBS), bar("x", "sternpost"), "stern-tube", {"bored": False}),
        ((GL, NBS), bar("x", "sternpost", bored=True), "stern-tube", {"cheek_mm": 40}),
        (BOOKS, timber("x", "butt-strap"), "strapped", {"member": "skin"}),
        ((GL,), plate("x", "transom", "ply"), "particulars", {"butts": "none"}),
        ((NBS,), plate("x", "deck", "ply"), "particulars", {"butts": "none"}),
    ],
)
def test_silence_is_pending_until_answered(books, part, check, answer):
    for book in books:
        assert checks(boat(book, SKIN, part))[f"x/{check}"].verdict == "pending"
        assert f"x/{check}" not in checks(boat(book, SKIN, part | answer))


@pytest.mark.parametrize("book", BOOKS)
@pytest.mark.parametrize("side", ["height", "width"])
def test_no_taper_passes_unseen(book, side):
    """GL asks no bilge stringer of so small a yacht."""
    kinds = [kind for kind in StiffenerKind if (book, kind) != (GL, "bilge-stringer")]
    tapered = [bar(kind.value, kind, **{f"end_{side}_mm": 1}) for kind in kinds]
    found = checks(boat(book, SKIN, *tapered))
    judged = {each.subject for key, each in found.items() if each.blocks and ("end" in key or "taper" in key)}
    assert judged >= {each["name"] for each in tapered}
    assert found[f"floor/taper-in-{side}"].verdict == "out-of-scope"


@pytest.mark.parametrize("book", BOOKS)
def test_no_steel_member_of_a_wooden_hull_is_silently_compliant(book):
    members = [bar(kind.value, kind, None, box(5, 0.1), "steel") for kind in StiffenerKind]
    found = checks(boat(book, SKIN, *members)).values()
    assert {each.subject for each in found if each.blocks} >= {each["name"] for each in members}


@pytest.mark.parametrize(
    ("book", "parts", "words", "answer"),
    [
        (GL, [], 'a "floor" with reinforced = "at-mast"', bar("x", "floor", reinforced="at-mast")),
        *((book, [BEAMS, CABIN], "at-opening", bar("x", "deck-beam", reinforced="at-opening")) for book in (GL, PRS)),
        *(
            (book, [DECK, CABIN, fixing("y", "deck-to-beam", member="cabin")], "deck-to-beam", answer)
            for book in BOOKS
            for answer in [fixing("x", "deck-to-beam", member="deck")]
        ),
        *(
            (book, [CABIN, fixing("y", "plank-to-backbone", member="cabin")], "plank-to-backbone", answer)
            for book in (GL, PRS)
            for answer in [fixing("x", "plank-to-backbone", member="skin")]
        ),
        (NBS, [DECK, CABIN], 'joins = "tie-rod"', fixing("tie-rod")),
        (NBS, [timber("y", "covering-board")], 'joins = "covering-board"', fixing("covering-board")),
        (
            NBS,
            [BENT, BUILT, fixing("y", "plank-to-frame", "rivet", member="skin")],
            "other than rivets",
            fixing("x", "plank-to-frame", "screw", member="skin"),
        ),
        (
            PRS,
            [BENT, BUILT, bar("y", "frame", "bent", reinforced="at-mast")],
            "alternate",
            bar("x", "frame", "laminated", reinforced="at-mast"),
        ),
        (PRS, [bar("y", "deck-beam", None, material="steel"), CABIN], 'kind "tie-plate"', timber("tie-plate")),
    ],
)
def test_a_part_that_the_book_requires_is_asked_for(book, parts, words, answer):
    def is_asked(*more):
        return any(words in each.reason for each in checks(boat(book, SKIN, *parts, *more)).values())

    assert (is_asked(), is_asked(answer)) == (True, False)


def test_strip_planks_need_diagonals_as_any_smooth_planking():
    assert "diagonal-brace" in checks(boat(PRS, SKIN | {"planking": "strip"}))["craft/timbers-of-a-wooden-hull"].reason


@pytest.mark.parametrize(
    "part",
    [
        timber("x", "diagonal-brace", width_mm=200, thickness_mm=50),
        timber("x", "butt-strap", "alloy", member="skin", thickness_mm=5),
        timber("x", "butt-strap", "steel", member="sheet", thickness_mm=5),
    ],
)
def test_prs_does_not_pass_a_part_in_another_material(part):
    assert checks(boat(PRS, SKIN, SHEET, part))["x/thickness"].verdict == "out-of-scope"


@pytest.mark.parametrize(
    ("book", "skin", "unsized"),
    [
        (GL, SKIN, {"breasthook", "tie-rod"}),
        (GL, SHEET, {"breasthook", "hanging-knee", "backbone", "tie-rod"}),
        (NBS, SKIN, {"breasthook", "tie-rod"}),
        (PRS, SKIN, {"breasthook", "hanging-knee", "tie-rod"}),
    ],
)
def test_the_surveyor_attests_what_the_book_does_not_size(book, skin, unsized):
    lesser = timber("breasthook"), timber("hanging-knee"), fixing("backbone"), fixing("tie-rod")
    parsed = parse_design(toml(boat(book, skin, *lesser)), "test.toml", installed_books())
    item = next(each for each in installed_books()[book].items if each.name == "wood-unsized")
    assert {each.name for each in item.parts(parsed)} == unsized


@pytest.mark.parametrize(
    ("book", "parts"),
    [
        (GL, [SHEET, bar("x", "keel", scarf_mm=900)]),
        (GL, [SHEET | {"butts": "strapped"}]),
        (NBS, [STEEL_HULL, bar("x", "deck-beam", "laminated")]),
    ],
)
def test_glued_work_needs_its_record(book, parts):
    assert checks(boat(book, *parts), supervised=True)["shell/gluing-records"].verdict == "pending"


@pytest.mark.parametrize("book", BOOKS)
@pytest.mark.parametrize(
    ("wood", "weakest", "verdict"),
    [({}, 1, "pending"), ({"glue_line_mpa": 8}, 7.9, "fail"), ({"glue_line_mpa": 8}, 8, "pass")],
)
def test_a_glue_line_test_is_never_ignored(book, wood, weakest, verdict):
    tested = coupons("glue-line-shear", 12, weakest, material="wood")
    found = checks(boat(book, SKIN | {"planking": "strip"}, wood=wood), tested, supervised=True)
    assert found["wood/glue-line-shear"].verdict == verdict


def test_nbs_tests_the_glue_between_veneers():
    skin = SKIN | {"planking": "cold-moulded", "veneers": veneers((10, 0), (10, 90))}
    assert checks(boat(NBS, skin), supervised=True)["wood/glue-line-shear"].verdict == "pending"


@pytest.mark.parametrize(("values", "verdict"), [((8, 14), "pass"), ((7.9, 12), "fail"), ((10, 14.1), "fail")])
def test_gl_holds_tested_moisture_to_1_e_4_1_1(values, verdict):
    found = checks(boat(GL, SKIN, BUILT), coupons("moisture-content", *values, material="wood"), supervised=True)
    assert found["wood/moisture-content"].verdict == verdict


def test_a_cheek_needs_a_bore():
    with pytest.raises(Refusal, match="cheek_mm is for"):
        checks(boat(GL, bar("x", "sternpost", bored=False, cheek_mm=40)))
