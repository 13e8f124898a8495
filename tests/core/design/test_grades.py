"""Expected values are those printed in the books' tables, or in the readings."""

import pytest

from hullbook.core.design.parse import parse_design
from hullbook.core.errors import Refusal
from hullbook.core.library import installed_books
from support import sloop, toml


def plate(books=("gl-2003",), against=(), **keys):
    design = sloop(rulebooks=list(books), materials={"plate": keys}, panels=[], stiffeners=[])
    return parse_design(toml(design), "test.toml", installed_books(), against).materials["plate"]


@pytest.mark.parametrize(
    ("grade", "books", "kind", "strengths"),
    [
        ("GL-A", ["gl-2003"], "steel", (235, 400, None)),
        ("1.4462", ["gl-2003"], "steel", (480, 680, None)),
        ("al mg 4,5 mn", ["gl-2003"], "aluminium", (125, 275, 125)),
        ("AlMgSi0.5 F22 profile", ["gl-2003"], "aluminium", (70, 110, 160)),
        ("5083-H32", ["nbs-1990"], "aluminium", (208.5, 275, 235)),
        ("5083-H32", ["nbs-1990", "gl-2003"], "aluminium", (125, 275, 235)),
    ],
)
def test_a_grade_gives_the_strengths(grade, books, kind, strengths):
    found = plate(books, grade=grade)
    assert found.kind == kind
    assert (found.yield_mpa, found.tensile_mpa, found.parent_yield_mpa) == pytest.approx(strengths, abs=0.05)


def test_trying_another_book_drops_the_credit_for_temper():
    assert plate(["nbs-1990"], against=["gl-2003"], grade="5083 H32").yield_mpa == 125


def test_a_design_may_state_less_than_its_grade():
    assert plate(grade="GL-A", yield_mpa=220).yield_mpa == 220


@pytest.mark.parametrize(
    ("keys", "message"),
    [
        ({"grade": "5083 H33"}, "materials.plate: .* not in the library.*5083 H3"),
        ({"grade": "GL-A", "yield_mpa": 355}, "yield_mpa = 355 is more than the 235 of GL-A"),
        ({"grade": "GL-A", "kind": "aluminium"}, "GL-A is steel"),
    ],
)
def test_a_grade_that_does_not_fit_is_refused(keys, message):
    with pytest.raises(Refusal, match=message):
        plate(**keys)
