"""The parts that a wooden hull must describe, beyond those of any hull."""

from hullbook.core.rulebooks.gl2003.wood.basis import is_planked, is_wooden, n2
from hullbook.core.rulekit import Design, StiffenerKind as Kind, Zone
from hullbook.core.timber import parts
from hullbook.core.timber.kit import Wanted, WoodRules, a_fastening, a_stiffener, a_timber, at_the_mast, for_each
from hullbook.core.timber.parts import fastenings, marked, narrowed, timbers

rules = WoodRules(is_wooden)


def _over(numeral: float, wanted: Wanted) -> Wanted:
    return wanted._replace(when=lambda facts: n2(facts) > numeral)


def _has_cabin(design: Design) -> bool:
    return any(each.zone in (*parts.WALLS, Zone.DECKHOUSE_ROOF) for each in design.panels)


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
    a_timber("mast-clamp").if_(parts.has_sails, parts.laid_decks),
    a_timber("covering-board").if_(parts.laid_decks),
    _over(25, a_timber("covering-board")).if_(_has_sheet_deck),
    a_timber("hanging-knee").if_(parts.needs_knees),
    a_timber("carline").if_(_has_cabin),
    _over(35, a_timber("diagonal-brace")).if_(parts.has_sails),
    for_each(a_timber("butt-strap"), timbers("butt-strap"), _strapped, "strapped panel"),
)
_FASTENINGS = (
    *map(a_fastening, ("backbone", "plank-to-backbone", "floor-to-keel", "stringer-to-frame")),
    a_fastening("floor-to-frame").if_(parts.stiffeners(Kind.FRAME)),
    a_fastening("beam-to-shelf").if_(parts.stiffeners(Kind.DECK_BEAM)),
    a_fastening("deck-to-beam").if_(parts.laid_decks),
    *(a_fastening(kind).if_(timbers(kind)) for kind in ("hanging-knee", "covering-board", "diagonal-brace")),
    for_each(a_fastening("plank-to-frame"), fastenings("plank-to-frame"), parts.planked_skin, "bottom and side panel"),
    for_each(a_fastening("butt-strap"), fastenings("butt-strap"), _strapped, "strapped panel"),
)

rules.asks_for("1.D.1.2.1", "backbone and shelves", is_wooden, _BACKBONE)
rules.asks_for("1.D.1.2.1", "timbers of a planked hull", is_planked, _PLANKED)
rules.asks_for("1.D.11.1.1", "fastenings of a planked hull", is_planked, _FASTENINGS)
