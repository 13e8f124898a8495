"""What takes a surveyor's judgement in Part B."""

from collections.abc import Sequence

from hullbook.core.rulebooks.gl2003.subjects import bounds_tank, laminated, laminates
from hullbook.core.rulekit import Design, Item, Stage, Zone

_SHELL = (Zone.BOTTOM, Zone.SIDE, Zone.TRANSOM, Zone.CORNER, Zone.KEEL, Zone.TUCK, Zone.FIN, Zone.FIN_COVER)
_DECK = (Zone.DECK, Zone.COCKPIT, Zone.DECKHOUSE_ROOF, Zone.DECKHOUSE_SIDE, Zone.DECKHOUSE_FRONT)


def _if_grp(design: Design, parts: Sequence[object]) -> list[object]:
    """Part B's items are asked of any hull with a laminate, whether or not the design describes these parts."""
    return [*laminates(design), *parts] if laminates(design) else []


def _panels(design: Design, zones: tuple[Zone, ...]) -> list[object]:
    return [each for each in laminated(design) if getattr(each, "zone", None) in zones]


def _shell(design: Design) -> list[object]:
    return _if_grp(design, _panels(design, _SHELL))


def _framing(design: Design) -> list[object]:
    bulkheads = [panel for panel in design.panels if panel.zone in (Zone.BULKHEAD, Zone.PARTIAL_BULKHEAD)]
    return _if_grp(design, [*design.stiffeners, *bulkheads, *design.joints])


def _deck(design: Design) -> list[object]:
    return [] if design.craft.deck == "open" else _if_grp(design, _panels(design, _DECK))


def _tanks(design: Design) -> list[object]:
    return [panel for panel in design.panels if bounds_tank(panel)] if laminates(design) else []


ITEMS = [
    Item(
        "arrangement",
        "1.B.7.1.1",
        Stage.DESIGN,
        "Framing, mast support, pillars, liners and any swinging keel carry their loads",
        _framing,
    ),
    Item(
        "reinforcement",
        "1.B.6.1.4",
        Stage.DESIGN,
        "Brackets, rudder tube, drives, rig, fittings and fishing gear have local reinforcement",
        _shell,
    ),
    Item(
        "lay-up",
        "1.B.1.1",
        Stage.SHELL,
        "Plies are laid in the order and number drawn, under 0.4 to 0.6 mm of gelcoat",
        _shell,
    ),
    Item(
        "extent", "1.B.6.2.3", Stage.SHELL, "Bottom, keel, corner and local laminates reach as far as required", _shell
    ),
    Item(
        "stiffeners",
        "1.B.7.1.5",
        Stage.FRAMING,
        "Stiffeners and bulkheads are fitted and bonded as drawn, with limber holes",
        _framing,
    ),
    Item(
        "seatings", "1.B.7.4", Stage.FRAMING, "Engine seatings suit the engine and are tied into the framing", _framing
    ),
    Item(
        "tanks",
        "1.B.7.5.5",
        Stage.FRAMING,
        "Tank linings suit their contents, and fuel has a flash point of 55 °C or more",
        _tanks,
    ),
    Item(
        "deck-joint",
        "1.B.8.3",
        Stage.DECKING,
        "The deck joint is watertight and as drawn, also at chainplates and strakes",
        _deck,
    ),
    Item(
        "deck-details",
        "1.B.8.1.3",
        Stage.DECKING,
        "Openings are framed, fittings backed, walkways non-slip and the cockpit drained",
        _deck,
    ),
    Item(
        "specimens",
        "1.B.3.5",
        Stage.FINAL,
        "Any coupons were made like the hull and tested by an official institute",
        laminates,
    ),
]
