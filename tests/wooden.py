"""Wooden boats whose sizes stand exactly at their limits.

Each size under test is marked, and written as the book's table cell or as its formula in numbers. None comes from
the code under test.
"""

from dataclasses import dataclass, replace
from math import sqrt

import pytest

from hullbook.core.rulekit import Panel, Stiffener
from hullbook.core.systems.limits import measure_of
from support import checks

STEEL = {"kind": "steel", "yield_mpa": 235, "tensile_mpa": 400}
_FIRST = ("thickness_mm", "height_mm", "diameter_mm")
_WHOLE = ("count", "pieces", "frames", "pairs", "beams", "between", "group")


@dataclass(frozen=True)
class Mark:
    """`sign` is 1 for a least size and -1 for a greatest. Sizes that follow from each other move in different turns."""

    value: object
    sign: int = 1
    slug: str = ""
    required: float | None = None
    turn: int | None = None
    wrong: object = None


def lo(value, slug="", required=None, turn=None):
    return Mark(value, 1, slug, required, turn)


def hi(value, slug="", required=None, turn=None):
    return Mark(value, -1, slug, required, turn)


def only(value, wrong, slug=""):
    return Mark(value, 0, slug, wrong=wrong, turn=3)


def box(height, width):
    return {"shape": "rectangle", "height_mm": height, "width_mm": width}


def modulus(cm3, width=40, slug="section-modulus"):
    return box(lo(sqrt(6000 * cm3 / width), slug, cm3), width)


def area(cm2, width=40):
    return box(lo(100 * cm2 / width, "section-area", cm2), width)


def plate(name, zone, material="wood", **keys):
    return {"name": name, "zone": zone, "material": material, "short_side_mm": 200, "thickness_mm": 20, **keys}


def bar(name, kind, build="solid", profile=None, material="wood", **keys):
    sizes = {"spacing_mm": 200, "span_m": 1, "profile": profile or box(100, 50)}
    return {"name": name, "kind": kind, "material": material, "build": build, **sizes, **keys}


def timber(name, kind=None, material="wood", **keys):
    return {"table": "timbers", "name": name, "kind": kind or name, "material": material, **keys}


def fixing(name, joins=None, type="bolt", **keys):
    return {"table": "fastenings", "name": name, "joins": joins or name, "type": type, **keys}


def veneers(*layers):
    return [{"thickness_mm": thickness, "angle_deg": angle} for thickness, angle in layers]


def design(book, craft, materials, parts, *, member=(), **tables):
    """`member` holds keys for every panel and stiffener. Keys that no member has go to its inputs for the book."""
    found = {"panels": [], "stiffeners": [], "timbers": [], "fastenings": []}
    for part in parts:
        if "table" in part:
            found[part["table"]].append({key: value for key, value in part.items() if key != "table"})
            continue
        keys, known = dict(member) | part, (Panel if "zone" in part else Stiffener).model_fields
        own = {key: value for key, value in keys.items() if key not in known}
        common = {key: value for key, value in keys.items() if key in known}
        found["panels" if "zone" in part else "stiffeners"].append(common | {"inputs": {book: own}})
    materials = {"steel": STEEL, **materials}
    return (
        {"series": "Case", "revision": "A", "rulebooks": [book], "craft": craft, "materials": materials}
        | found
        | tables
    )


def settled(item, move=lambda mark, key: mark.value, marks=None, subject="craft", key=""):
    """The design with a value for each mark. `marks` gathers them by the id of their check."""
    if isinstance(item, Mark):
        mark = replace(item, turn=(0 if key in _FIRST else 1) if item.turn is None else item.turn)
        if marks is not None:
            marks[f"{subject}/{mark.slug or measure_of(key).quantity}"] = mark
        return move(mark, key)
    if isinstance(item, list):
        return [settled(each, move, marks, subject, key) for each in item]
    if not isinstance(item, dict):
        return item
    return {
        inner: settled(value, move, marks, inner if key == "materials" else item.get("name", subject), inner)
        for inner, value in item.items()
    }


def _moved(turn, way):
    def move(mark, key):
        if mark.turn != turn or (not mark.sign and way > 0):
            return mark.value
        if not mark.sign:
            return mark.wrong
        step = way * mark.sign
        return mark.value + step if key.endswith(_WHOLE) else mark.value * (1 + step / 1000)

    return move


def assert_at_limits(boat, *evidence):
    """Each marked size passes at its limit and a hair within it, and fails a hair beyond."""
    marks = {}
    found = checks(settled(boat, marks=marks), *evidence)
    expected = {key: pytest.approx(mark.required or mark.value) for key, mark in marks.items() if mark.sign}
    assert {key: found[key].required for key in expected} == expected
    assert {key: found[key].verdict for key in marks} == dict.fromkeys(marks, "pass")
    for turn in {mark.turn for mark in marks.values()}:
        moved = [key for key, mark in marks.items() if mark.turn == turn]
        for way, verdict in ((-1, "fail"), (1, "pass"))[: 1 if turn == 3 else 2]:
            found = checks(settled(boat, _moved(turn, way)), *evidence)
            assert {key: found[key].verdict for key in moved} == dict.fromkeys(moved, verdict)


def outcome(boat, *evidence, supervised=False):
    return checks(settled(boat), *evidence, supervised=supervised)
