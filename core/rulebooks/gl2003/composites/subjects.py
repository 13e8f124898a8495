"""The parts of a design that Part C checks, and the load that each takes."""

from typing import Literal

from hullbook.core.rulebooks.gl2003.subjects import is_basic_grp, laminated, states
from hullbook.core.rulekit import Design, Material, Panel, Stiffener, StiffenerKind as Kind, Zone

Load = Literal["bottom", "side", "deck", "bulkhead", "tank"]

_BEARERS: dict[Load, tuple[Zone | Kind, ...]] = {
    "bottom": (
        *(Zone.BOTTOM, Zone.CORNER, Zone.KEEL, Zone.TUCK, Zone.FIN, Zone.FIN_COVER, Zone.STEM),
        *(Kind.FLOOR, Kind.BOTTOM_LONGITUDINAL, Kind.BOTTOM_WEB, Kind.CENTRE_GIRDER, Kind.KEELSON, Kind.ENGINE_GIRDER),
    ),
    "side": (Zone.SIDE, Zone.TRANSOM, Kind.FRAME, Kind.SIDE_LONGITUDINAL, Kind.SIDE_WEB),
    "deck": (
        *(Zone.DECK, Zone.COCKPIT, Zone.DECKHOUSE_ROOF, Zone.DECKHOUSE_SIDE, Zone.DECKHOUSE_FRONT),
        *(Kind.DECK_BEAM, Kind.DECK_GIRDER, Kind.DECKHOUSE_BEAM, Kind.DECKHOUSE_SIDE, Kind.DECKHOUSE_FRONT),
    ),
    "bulkhead": (Zone.BULKHEAD, Kind.BULKHEAD_VERTICAL, Kind.BULKHEAD_HORIZONTAL),
    "tank": (Zone.TANK, Kind.TANK),
}


def sort_of(member: Panel | Stiffener) -> Zone | Kind:
    return member.zone if isinstance(member, Panel) else member.kind


def own_load(member: Panel | Stiffener) -> Load | None:
    """None for what the book gives no pressure, such as a pillar or a bulwark."""
    sort = sort_of(member)
    return next((load for load, sorts in _BEARERS.items() if any(sort is each for each in sorts)), None)


def analysed(design: Design) -> list[Panel | Stiffener]:
    """The laminates that Part B does not size, and any other with an analysis."""
    return [
        each
        for each in laminated(design)
        if own_load(each) and (states(each, "analysis") or not is_basic_grp(design, each))
    ]


def panels(design: Design) -> list[Panel]:
    return [each for each in analysed(design) if isinstance(each, Panel)]


def stiffeners(design: Design) -> list[Stiffener]:
    return [each for each in analysed(design) if isinstance(each, Stiffener)]


def sandwiches(design: Design) -> list[Panel]:
    return [each for each in design.panels if each.core]


def composites(design: Design) -> list[Material]:
    return [design.materials[name] for name in dict.fromkeys(each.material for each in analysed(design))]


def cores(design: Design) -> list[Material]:
    return [design.materials[name] for name in dict.fromkeys(each.core for each in design.panels if each.core)]
