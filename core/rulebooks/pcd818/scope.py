"""Clause 5: the craft that the book is for, the scantlings that it presupposes, and who may use Annex A."""

from hullbook.core.rulebooks.pcd818.inputs import settings
from hullbook.core.rulebooks.pcd818.subjects import in_zone, is_simplified
from hullbook.core.rulebooks.pcd818.terms import hull_length, is_sailing_craft
from hullbook.core.rulekit import (
    Craft,
    Design,
    Facts,
    Level,
    MaterialKind,
    Measure,
    Missing,
    Outcome,
    Rules,
    Zone,
    at_most,
    holds,
    needed,
    the_craft,
)

rules = Rules()

_SIZING_BOOKS = ("gl-2003", "nbs-1990", "prs-1996")
_SCANTLINGS = Measure("scantlings")
_TITLE = "Scantlings by ISO 12215-5"
_NOT_CHECKED = "Scantlings are not checked under this book: it gives details, and leaves sizes to ISO 12215-5."


def _sizing_books(design: Design) -> list[str]:
    return [book for book in design.rulebooks if book in _SIZING_BOOKS]


@rules.add("5", "Hull length within the book", Measure("hull-length", "m"), the_craft)
def within_scope(facts: Facts, craft: Craft) -> Outcome:
    return at_most(hull_length(facts), 24)


@rules.add("5", _TITLE, _SCANTLINGS, lambda design: [] if _sizing_books(design) else [design.craft])
def nothing_is_sized(facts: Facts, craft: Craft) -> Outcome:
    raise Missing(
        _NOT_CHECKED,
        f"Add one of {', '.join(_SIZING_BOOKS)} to rulebooks, or have a surveyor who has seen the ISO 12215-5 "
        "calculations waive this check.",
    )


@rules.add("5", _TITLE, _SCANTLINGS, lambda design: [design.craft] if _sizing_books(design) else [], level=Level.ADVICE)
def sized_by_other_books(facts: Facts, craft: Craft) -> Outcome:
    books = ", ".join(_sizing_books(facts.design))
    raise Missing(_NOT_CHECKED, f"Sizes are held against {books}, which shows no conformity with ISO 12215-5.")


@rules.add(
    "5", "Annex A may be used", Measure("method"), lambda design: [design.craft] if is_simplified(design) else []
)
def simplified_method(facts: Facts, craft: Craft) -> Outcome:
    design, table, length = facts.design, settings(facts), hull_length(facts)
    if table.method == "annex-a":
        eligible = (
            length <= 9
            and is_sailing_craft(facts)
            and needed(table.design_category, table, "design_category") in ("C", "D")
        )
        return holds(eligible, "This method is for sailing craft of up to 9 m in category C or D.", length)
    bottom = list(in_zone(Zone.BOTTOM)(design))
    if length <= 6 and not bottom:
        raise Missing("Add a bottom panel to the design.")
    single_skin = all(design.is_made_of(panel, MaterialKind.GRP) and not panel.core for panel in bottom)
    return holds(length <= 6 and single_skin, "This method is for single-skin FRP bottoms of up to 6 m.", length)
