"""The books' tables of steels and aluminium alloys, as grades that a design can name."""

import re
from collections.abc import Collection, Iterator
from dataclasses import asdict, dataclass, replace
from functools import cache
from typing import Any

from hullbook.core.errors import choices


@dataclass(frozen=True, kw_only=True)
class Grade:
    """For aluminium, `yield_mpa` and `tensile_mpa` are those of the welded state. `source` is the book's table."""

    name: str
    kind: str
    source: str
    yield_mpa: float
    tensile_mpa: float
    parent_yield_mpa: float | None = None
    parent_tensile_mpa: float | None = None
    elongation_percent: float | None = None
    stainless: bool = False

    def to_json(self) -> dict[str, Any]:
        return asdict(self)


# Material number: yield, and the lower end of the range of tensile strength.
_STAINLESS = {
    "1.4306": (215, 450),
    "1.4404": (235, 450),
    "1.4435": (235, 450),
    "1.4438": (235, 500),
    "1.4439": (315, 600),
    "1.4541": (245, 500),
    "1.4462": (480, 680),
    "1.4571": (220, 520),
}
# Welded yield and tensile strength, then the same as delivered, and elongation. A sheet whose condition is not
# named, or is tabled for several thicknesses, has the weakest values.
_GL_ALLOYS = {
    "AlMg3": (80, 190, 80, 190, 9),
    "AlMg3 quarter-hard": (80, 190, 165, 220, 9),
    "AlMg4.5Mn": (125, 275, 125, 270, 10),
    "AlMg4.5Mn hot-rolled": (125, 275, 125, 275, 12),
    "AlMg4.5Mn quarter-hard": (125, 275, 205, 310, 10),
    "AlMg3 F18 profile": (80, 190, 80, 180, 14),
    "AlMg4.5Mn F27 profile": (125, 275, 140, 270, 12),
    "AlMgSi0.5 F22 profile": (70, 110, 160, 215, 12),
    "AlMgSi1 F28 profile": (125, 185, 200, 275, 12),
    "AlMgSi1 F31 profile": (125, 185, 260, 310, 8),
}
# An alloy a line. For each condition: yield, tensile strength, elongation and welded tensile strength.
_NBS_ALLOYS = """
AlMg2.5: W17 60 170 20 170, F23 180 230 5 170, F27 240 270 3 170
5052: O 65 170 17 170, H34 180 235 4 170, H38 220 270 4 170
AlMg2.7Mn: F22 100 215 17 215, G25 180 245 10 215, G27 200 270 9 215
5454: O 85 215 12 215, H32 180 250 5 215, H34 200 270 4 215
AlMg3: W19 80 190 20 190, F24 190 240 5 190, F29 250 290 3 190
5154: O 75 205 13 205, H32 180 250 6 205, H36 220 290 5 205
AlMg4Mn: W24 100 240 18 240, F30 240 300 5 240, F33 270 325 4 240
5086: O 95 240 16 240, H34 235 300 5 240, H36 260 325 4 240
AlMg4.5Mn: W28 125 275 17 275, G31 205 310 10 275, G35 270 345 6 275
5083: O 125 275 16 275, H32 235 310 8 275, H34 270 345 6 275
AlMgSi0.7: F27 225 270 8 160
6005: T1 105 170 14 130, T5 240 260 8 155
AlMgSi0.5: F13 65 130 15 100, F22 160 215 12 110
6063: T4 70 130 12 100, T6 170 205 7 115
AlMgSi1: F21 110 205 14 160, F28 200 275 12 170
6351: T4 130 220 14 175, T6 255 290 8 180
"""
_NBS = "nbs-1990"
_SAME_ALLOY = {"AlMgSi0.7": "6005"}  # the table has no soft row under this name
_STRENGTHS = ("yield_mpa", "tensile_mpa", "parent_yield_mpa", "parent_tensile_mpa", "elongation_percent")


def _tabled() -> Iterator[Grade]:
    for quality in "ABDE":
        yield Grade(name=f"GL-{quality}", kind="steel", source="gl-2003 Table C.1", yield_mpa=235, tensile_mpa=400)
    for name, (proof, tensile) in _STAINLESS.items():
        yield Grade(
            name=name, kind="steel", source="gl-2003 Table C.2", yield_mpa=proof, tensile_mpa=tensile, stainless=True
        )
    for name, row in _GL_ALLOYS.items():
        yield _alloy(name, "gl-2003 Tables 1.38, C.4 and C.5", *row)
    for line in _NBS_ALLOYS.strip().splitlines():
        alloy, conditions = line.split(": ")
        for condition, *figures in map(str.split, conditions.split(", ")):
            parent_yield, parent_tensile, elongation, welded = map(float, figures)
            welded_yield = round(parent_yield * welded / parent_tensile, 3)  # C24 2.7
            yield _alloy(
                f"{alloy} {condition}",
                f"{_NBS} Table 24.1",
                welded_yield,
                welded,
                parent_yield,
                parent_tensile,
                elongation,
            )


def _alloy(name: str, source: str, *figures: float) -> Grade:
    strengths: dict[str, Any] = dict(zip(_STRENGTHS, figures, strict=True))
    return Grade(name=name, kind="aluminium", source=source, **strengths)


@cache
def grades() -> tuple[Grade, ...]:
    """The grades that `grade` in a design's material may name."""
    return tuple(_tabled())


def _spelling(name: str) -> str:
    return re.sub(r"[\s_–-]", "", name).replace(",", ".").casefold()


def _for_books(grade: Grade, books: Collection[object]) -> Grade:
    """Only the Nordic standard credits a weld with some of the temper. Other books get the softest condition."""
    if not grade.source.startswith(_NBS) or all(book == _NBS for book in books):
        return grade
    alloy = grade.name.split()[0]
    family = [
        each
        for each in grades()
        if each.source == grade.source and each.name.split()[0] in (alloy, _SAME_ALLOY.get(alloy))
    ]
    return replace(
        grade, yield_mpa=min(each.yield_mpa for each in family), tensile_mpa=min(each.tensile_mpa for each in family)
    )


def fill_from_grade(material: dict[str, Any], books: Collection[object]) -> Iterator[str]:
    """Writes a named grade's values into a material's table, so that a stored design never depends on this library.

    Yields what is wrong. The table may state less than the grade has, and never more.
    """
    if not isinstance(name := material.get("grade"), str):
        return
    found = next((each for each in grades() if _spelling(each.name) == _spelling(name)), None)
    if found is None:
        nearest = choices(name, [each.name for each in grades()])
        yield f'grade = "{name}" is not in the library. {nearest} See `hullbook grades`, or give the strengths instead.'
        return
    grade = _for_books(found, books)
    if material.setdefault("kind", grade.kind) != grade.kind:
        yield f'the grade {grade.name} is {grade.kind}; set kind = "{grade.kind}"'
    elif grade.stainless:
        material.setdefault("stainless", True)
    for key in _STRENGTHS:
        if (tabled := getattr(grade, key)) is not None:
            stated = material.setdefault(key, float(tabled))
            if isinstance(stated, int | float) and stated > tabled:
                yield f"{key} = {stated:g} is more than the {tabled:g} of {grade.name}; take out the key or the grade"
