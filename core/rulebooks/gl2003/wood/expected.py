"""The parts that a wooden hull must describe, beyond those of any hull."""

from hullbook.core.rulebooks.gl2003.wood.basis import is_planked, n2, panel_by_d, part_d
from hullbook.core.rulekit import Design, StiffenerKind as Kind, Zone, joined
from hullbook.core.timber import parts
from hullbook.core.timber.kit import (
    AT_OPENINGS,
    Wanted,
    WoodRules,
    a_fastening,
    a_stiffener,
    a_timber,
    at_the_mast,
    fastening_in,
    for_each,
)
from hullbook.core.timber.parts import is_wooden, marked, narrowed, timbers

rules = WoodRules(is_wooden)


def _over(numeral: float, wanted: Wanted) -> Wanted:
    return wanted._replace(when=lambda facts: n2(facts) > numeral)


def _has_sheet_deck(design: Design) -> bool:
    return parts.is_decked(design) and not parts.laid_decks(design)


_shell = narrowed(parts.panels(*parts.SHELL), parts.is_planked)
_strapped = marked(_shell, "butts", "strapped")
_BACKBONE = (a_stiffener(Kind.KEEL), a_stiffener(Kind.STEM), a_stiffener(Kind.SHELF))
_PLANKED = (
    a_stiffener(Kind.FRAME),
    a_stiffener(Kind.FLOOR),
    _over(35, a_stiffener(Kind.BILGE_STRINGER)),
    a_stiffener(Kind.DECK_BEAM).if_(parts.is_decked),
    at_the_mast(Kind.FRAME).if_(parts.has_sails),
    at_the_mast(Kind.DECK_BEAM).if_(parts.has_sails, parts.is_decked),
    at_the_mast(Kind.FLOOR).if_(parts.has_sails),
    AT_OPENINGS,
    a_timber("mast-clamp").if_(parts.has_sails, parts.laid_decks),
    a_timber("covering-board").if_(parts.laid_decks),
    _over(25, a_timber("covering-board")).if_(_has_sheet_deck),
    a_timber("hanging-knee").if_(parts.needs_knees),
    a_timber("carline").if_(parts.has_cabin),
    _over(35, a_timber("diagonal-brace")).if_(parts.has_sails),
    for_each(a_timber("butt-strap"), timbers("butt-strap"), _strapped, "strapped panel"),
)
_FASTENINGS = (
    *map(a_fastening, ("backbone", "floor-to-keel", "stringer-to-frame")),
    a_fastening("floor-to-frame").if_(parts.stiffeners(Kind.FRAME)),
    a_fastening("beam-to-shelf").if_(parts.stiffeners(Kind.DECK_BEAM)),
    fastening_in("deck-to-beam", parts.laid_decks, "laid deck"),
    fastening_in("plank-to-backbone", marked(parts.planked_skin, "zone", Zone.BOTTOM), "bottom panel"),
    *(a_fastening(kind).if_(timbers(kind)) for kind in ("hanging-knee", "covering-board", "diagonal-brace")),
    fastening_in("plank-to-frame", parts.planked_skin, "bottom and side panel"),
    fastening_in("butt-strap", _strapped, "strapped panel"),
)

rules.asks_for("1.D.1.2.1", "backbone and shelves", is_wooden, _BACKBONE)
rules.asks_for("1.D.1.2.1", "timbers of a planked hull", is_planked, _PLANKED)
rules.asks_for("1.D.11.1.1", "fastenings of a planked hull", is_planked, _FASTENINGS)

_sheets = narrowed(
    parts.panels(*parts.SHELL, Zone.DECK), parts.is_plywood, lambda design, each: not panel_by_d(design, each)
)
rules.sorted_by("1.E.6.4", "The design says how sheets are lengthened", _sheets, "butts")

scarfed = joined(
    parts.stiffeners(*parts.BACKBONE, Kind.SHELF, Kind.BILGE_STRINGER),
    marked(part_d(Kind.FRAME), "build", "solid", "grown"),
)
bored = narrowed(part_d(Kind.STERNPOST), parts.is_wood)
