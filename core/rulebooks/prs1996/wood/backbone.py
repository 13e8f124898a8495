"""16.2 to 16.6 and 16.9 to 16.10: keel, stem and stern, stringers and shelves."""

from collections.abc import Callable
from functools import partial
from typing import Any

from hullbook.core.rulebooks.prs1996.inputs import ID
from hullbook.core.rulebooks.prs1996.members import has_ballast
from hullbook.core.rulebooks.prs1996.scope import beam, length
from hullbook.core.rulebooks.prs1996.wood import readings
from hullbook.core.rulebooks.prs1996.wood.basis import strength_ratio
from hullbook.core.rulekit import (
    Design,
    Facts,
    OutOfScope,
    Quantity,
    Stiffener,
    StiffenerKind as Kind,
    Zone,
    book_key,
    greatest,
    named,
    sqrt,
    when,
)
from hullbook.core.timber import parts
from hullbook.core.timber.kit import WoodRules
from hullbook.core.timber.parts import Made, Pick, is_wooden, narrowed, stating, timbers
from hullbook.core.timber.sizes import build_of, widest_post

rules = WoodRules()
_keels = parts.stiffeners(Kind.KEEL)


def _is_plain_motor(design: Design) -> bool:
    return design.craft.is_motor and not has_ballast(design)


def _area_factor(facts: Facts, member: Stiffener) -> Quantity:
    if build_of(facts, member) != "laminated":
        return strength_ratio(facts, member)
    share, clause = {Kind.KEEL: (0.75, "16.2.7"), Kind.STEM: (0.85, "16.3.2")}.get(member.kind, (0.85, "16.4.2"))
    if not parts.planked_skin(facts.design):
        share, clause = (0.8, "16.6.1") if is_wooden(facts.design) else (1, "")
    return strength_ratio(facts, member) * named("c_g", share, "", "allowance for a glued member", clause=clause)


def _sides(facts: Facts, member: Stiffener) -> tuple[Quantity, Quantity]:
    """Width and height in the rule timber. A motor yacht's keel has an area in place of a height."""
    L, is_motor = length(facts), facts.design.craft.is_motor
    if member.kind is Kind.KEEL and _is_plain_motor(facts.design):
        if L <= 4:
            raise OutOfScope("The formula gives no keel for a length of up to 4 m.")
        return 42 + 7 * L, 3600 * (L - 4) / (42 + 7 * L)
    if member.kind is Kind.KEEL:
        return 60 + 20 * L, 24 + 10 * L
    side = (
        (21 + 9.5 * L if is_motor else 42 + 9.0 * L)
        if member.kind is Kind.STEM
        else (48 + 5.7 * L if is_motor else 42 + 6.8 * L)
    )
    return side, side


def _side(which: int, share: float, facts: Facts, member: Stiffener) -> Quantity:
    root = named("√k", sqrt(_area_factor(facts, member)), "", "factor on each side", reading=readings.SIDES)
    return _sides(facts, member)[which] * share * root


def _area(facts: Facts, member: Stiffener) -> Quantity:
    b, h = _sides(facts, member)
    return b * h / 100 * _area_factor(facts, member)


def _is_glued_under_sheets(design: Design, member: Stiffener) -> bool:
    return member.build == "laminated" and is_wooden(design) and not parts.planked_skin(design)


def _others(each: Pick) -> Pick:
    return narrowed(each, lambda design, member: not _is_glued_under_sheets(design, member))


_stems = parts.stiffeners(Kind.STEM)
for _clause, _name, _each in (
    ("16.2.1", "Keel", _others(_keels)),
    ("16.3.1", "Stem", _others(_stems)),
    ("16.4.1", "Stern", _others(parts.stiffeners(Kind.STERNPOST))),
    ("16.6.1", "Glued backbone", narrowed(parts.stiffeners(*parts.BACKBONE), _is_glued_under_sheets)),
):
    _high = narrowed(_each, lambda design, each: each.kind is not Kind.KEEL or not _is_plain_motor(design))
    rules.size(_clause, f"{_name} section", _each, "section_area_cm2", _area)
    rules.size(_clause, f"{_name} width", _each, "width_mm", partial(_side, 0, 1))
    rules.size(_clause, f"{_name} height", _high, "height_mm", partial(_side, 1, 1))
for _key in ("end_height_mm", "end_width_mm"):
    rules.size("16.3.1", f"Stem head {_key.split('_')[1]}", stating(_stems, _key), _key, partial(_side, 0, 0.8))
rules.size("16.2.2", "Keel width at its ends", stating(_keels, "end_width_mm"), "end_width_mm", widest_post)
rules.size(
    "16.2.3",
    "Pieces of the keel",
    stating(_keels, "scarf_mm"),
    "pieces",
    high=lambda facts, _: 2 if length(facts) > 10 else 1,
)


def _bilge_area(facts: Facts, stringer: Stiffener) -> Quantity:
    L = length(facts)
    F = 4 * L if L <= 12 else 6 * L - 24 if facts.design.craft.is_motor else 7 * L - 36
    if book_key(stringer, ID, "one_of_two"):
        F *= named("c_2", 0.6, "", "share of one of two stringers", clause="16.9.3")
    return F * strength_ratio(facts, stringer)


def _shelf_area(facts: Facts, shelf: Made) -> Quantity:
    L, design = length(facts), facts.design
    F = greatest(5 * L, 10 * L - (60 if design.craft.is_motor else 50))
    if (
        is_wooden(design)
        and not parts.planked_skin(design)
        and parts.panels(Zone.DECK)(design)
        and not parts.laid_decks(design)
    ):
        F *= named("c_s", 0.75, "", "allowance under plywood or veneers")
    return F * strength_ratio(facts, shelf)


def _steel_bilge(facts: Facts, stringer: Stiffener) -> Quantity:
    if (W := 0.6 * length(facts) - 4) <= 0:
        raise OutOfScope("The formula gives no steel stringer for a length of up to 6.67 m.")
    return W * strength_ratio(facts, stringer)


def _steel_bilges(design: Design) -> list[Stiffener]:
    return [each for each in design.stiffeners if each.kind is Kind.BILGE_STRINGER and parts.is_steel(design, each)]


def _share(share: float, area: Callable[[Facts, Any], Quantity]) -> Callable[[Facts, Any], Quantity]:
    return lambda facts, part: share * area(facts, part)


for _clause, _name, _kind, _formula, _end in (
    ("16.9.2", "Bilge stringer", Kind.BILGE_STRINGER, _bilge_area, 0.7),
    ("16.10.1", "Shelf", Kind.SHELF, _shelf_area, 0.75),
):
    _tapered = stating(parts.stiffeners(_kind), "end_height_mm", "end_width_mm")
    rules.size(_clause, _name, parts.stiffeners(_kind), "section_area_cm2", _formula)
    rules.size(_clause, f"{_name} at its ends", _tapered, "end_area_cm2", _share(_end, _formula))
rules.size("16.9.4", "Steel bilge stringer", when(_steel_bilges, is_wooden), "section_modulus_cm3", _steel_bilge)
rules.size(
    "16.10.4", "Section of the shroud girder", timbers("mast-clamp"), "section_area_cm2", _share(0.75, _shelf_area)
)
rules.size(
    "16.10.4", "Length of the shroud girder", timbers("mast-clamp"), "length_mm", lambda facts, _: 1000 * beam(facts)
)
