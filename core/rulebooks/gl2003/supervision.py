"""Annex A: series supervision, with what a surveyor attests and the documents of Form F 146."""

from collections.abc import Sequence

from hullbook.core.rulebooks.gl2003.subjects import bounds_tank, grp_panels, laminates
from hullbook.core.rulekit import (
    Design,
    Item,
    MaterialKind,
    Paper,
    Stage,
    Zone,
    prototype_tests,
    works_approval,
)

rules = [works_approval("A.B.5"), prototype_tests("A.C.2")]

_SHELL = (Zone.BOTTOM, Zone.SIDE, Zone.TRANSOM, Zone.CORNER, Zone.KEEL, Zone.TUCK, Zone.FIN, Zone.FIN_COVER)
_DECK = (Zone.DECK, Zone.COCKPIT, Zone.DECKHOUSE_ROOF, Zone.DECKHOUSE_SIDE, Zone.DECKHOUSE_FRONT)


def _if_grp(design: Design, parts: Sequence[object]) -> list[object]:
    """Part B's items are asked of any hull with a laminate, whether or not the design describes these parts."""
    return [*laminates(design), *parts] if laminates(design) else []


def _shell(design: Design) -> list[object]:
    return _if_grp(design, list(grp_panels(*_SHELL)(design)))


def _framing(design: Design) -> list[object]:
    bulkheads = [panel for panel in design.panels if panel.zone in (Zone.BULKHEAD, Zone.PARTIAL_BULKHEAD)]
    return _if_grp(design, [*design.stiffeners, *bulkheads, *design.joints])


def _deck(design: Design) -> list[object]:
    return [] if design.craft.deck == "open" else _if_grp(design, list(grp_panels(*_DECK)(design)))


def _tanks(design: Design) -> list[object]:
    return [panel for panel in design.panels if bounds_tank(panel)]


def _craft(design: Design) -> list[object]:
    return [design.craft]


def _materials(design: Design) -> list[object]:
    return [design.materials]


def _rig(design: Design) -> list[object]:
    return [] if design.craft.is_motor else [design.craft]


def _metals(design: Design) -> list[object]:
    return [each for each in design.materials.values() if each.kind in (MaterialKind.STEEL, MaterialKind.ALUMINIUM)]


ITEMS = [
    Item(
        "drawings", "1.A.1.7", Stage.DESIGN, "The design file matches the drawings and leaves out no governing member"
    ),
    Item("materials", "A.C.1.2", Stage.DESIGN, "The materials specified are approved ones, with E-glass in laminates"),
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
        "trial",
        "A.C.3.3",
        Stage.SEA_TRIAL,
        "The boat performed as designed on trial, at no more than its design speed",
        _craft,
    ),
    Item(
        "access",
        "1.A.1.4",
        Stage.FINAL,
        "Sea cocks and skin fittings can be reached, and the interior is ventilated",
        _craft,
    ),
    Item(
        "specimens",
        "1.B.3.5",
        Stage.FINAL,
        "Any coupons were made like the hull and tested by an official institute",
        laminates,
    ),
    Item(
        "outfit",
        "A.A.2.1",
        Stage.FINAL,
        "Rudder, keel fastening, rig attachments and closures were examined by other means",
    ),
    Item(
        "systems",
        "A.A.3",
        Stage.FINAL,
        "Rig, stability, steering, engines and electrics were examined by other means",
        extended=True,
    ),
    Item(
        "conformity", "A.C.3.1", Stage.FINAL, "The boat and its workmanship match the approved design and the prototype"
    ),
]

_F146 = "A.E.1"
PAPERS = [
    Paper("sections", _F146, "Midship and other sections, with bulkheads"),
    Paper("shell", _F146, "Profile and shell"),
    Paper("deck", _F146, "Deck and superstructures"),
    Paper("tanks", _F146, "Integral tanks", _tanks),
    Paper("seatings", _F146, "Engine seatings", _craft),
    Paper("rudder", _F146, "Rudder, stock, trunk and bearings", _craft),
    Paper("brackets", _F146, "Propeller brackets", _craft),
    Paper("laminate", _F146, "Lay-up, with its materials and process", lambda design: _if_grp(design, design.parts())),
    Paper("materials", _F146, "Specification of materials", _materials),
    Paper("welds", _F146, "Weld details", _metals),
    Paper("closures", _F146, "Closures (form F 434)", _craft),
    Paper("anchoring", _F146, "Anchoring gear", _craft),
    Paper("sail-plan", _F146, "Sail plan and standing rigging", _rig),
    Paper("cooker", _F146, "Open-flame cooker and its surroundings", _craft, extended=True),
    Paper("arrangement", _F146, "General arrangement", _craft),
    Paper("lines", _F146, "Lines plan", _craft),
    Paper("spars", _F146, "Mast, boom and their fittings", _rig, extended=True),
    Paper("stability", _F146, "Stability calculation or tests", _craft, extended=True),
    Paper("propulsion", _F146, "Engine, shaft, stern tube, thruster and exhaust", _craft, extended=True),
    Paper("piping", _F146, "Plumbing, fuel system and tanks", _craft, extended=True),
    Paper("steering", _F146, "Steering gear, and the windlass for an anchor over 50 kg", _craft, extended=True),
    Paper("electrics", _F146, "Electrical data (form F 145) and circuit diagram", _craft, extended=True),
]
