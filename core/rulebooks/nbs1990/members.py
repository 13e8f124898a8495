"""Which chapter sizes a member, and in which region of the boat it lies."""

from collections.abc import Callable, Iterable, Sequence
from enum import StrEnum
from typing import TypeVar

from hullbook.core.rulebooks.nbs1990.inputs import ID
from hullbook.core.rulekit import (
    Craft,
    Design,
    Material,
    MaterialKind,
    Member,
    Panel,
    Stiffener,
    StiffenerKind as Kind,
    Zone,
)
from hullbook.core.systems.machinery.plant import has_outboard

M = TypeVar("M", bound=Member)
Pick = Callable[[Design], list[M]]


class Region(StrEnum):
    BOTTOM = "bottom"
    SIDE = "side"
    BULKHEAD = "bulkhead"
    DECK = "deck"
    WALL = "deckhouse wall"
    ROOF = "deckhouse roof"
    BULWARK = "bulwark"


ZONES = {
    Region.BOTTOM: (Zone.BOTTOM, Zone.CORNER, Zone.KEEL, Zone.STEM, Zone.TUCK, Zone.FIN),
    Region.SIDE: (Zone.SIDE, Zone.TRANSOM),
    Region.BULKHEAD: (Zone.BULKHEAD, Zone.PARTIAL_BULKHEAD, Zone.TANK),
    Region.DECK: (Zone.DECK, Zone.COCKPIT, Zone.SOLE),
    Region.WALL: (Zone.DECKHOUSE_SIDE, Zone.DECKHOUSE_FRONT),
    Region.ROOF: (Zone.DECKHOUSE_ROOF,),
    Region.BULWARK: (Zone.BULWARK,),
}
BOTTOM_FRAMES = (Kind.FLOOR, Kind.BOTTOM_WEB)
SIDE_FRAMES = (Kind.FRAME, Kind.SIDE_WEB)
BOTTOM_GIRDERS = (Kind.BOTTOM_LONGITUDINAL, Kind.CENTRE_GIRDER, Kind.KEELSON, Kind.ENGINE_GIRDER)
KINDS = {
    Region.BOTTOM: (*BOTTOM_FRAMES, *BOTTOM_GIRDERS),
    Region.SIDE: (*SIDE_FRAMES, Kind.SIDE_LONGITUDINAL),
    Region.BULKHEAD: (Kind.BULKHEAD_VERTICAL, Kind.BULKHEAD_HORIZONTAL, Kind.TANK),
    Region.DECK: (Kind.DECK_BEAM, Kind.DECK_GIRDER),
    Region.WALL: (Kind.DECKHOUSE_SIDE, Kind.DECKHOUSE_FRONT),
    Region.ROOF: (Kind.DECKHOUSE_BEAM,),
    Region.BULWARK: (Kind.BULWARK_STAY,),
}


def method_of(design: Design) -> str | None:
    method: str | None = design.rules.get(ID, {}).get("method")
    return method


def zone_of(panel: Panel) -> Zone:
    """The bottom's thickness runs up to the load waterline (C18 5.1, C22 8.1, C23 4.1), so it covers a side below."""
    return Zone.BOTTOM if panel.zone is Zone.SIDE and (panel.above_waterline_m or 0) < 0 else panel.zone


def region_of(member: Panel | Stiffener) -> Region:
    """What no table lists, such as a keel or a stem, counts as bottom."""
    if isinstance(member, Panel):
        return next((region for region, zones in ZONES.items() if zone_of(member) in zones), Region.BOTTOM)
    return next((region for region, kinds in KINDS.items() if member.kind in kinds), Region.BOTTOM)


def has(design: Design, *sorts: Zone | Kind) -> bool:
    """A zone and a kind may share a word, so they are compared by identity."""
    present = [*(each.zone for each in design.panels), *(each.kind for each in design.stiffeners)]
    return any(each is sort for each in present for sort in sorts)


def has_shell_of(design: Design, *kinds: MaterialKind) -> bool:
    shell = (panel for panel in design.panels if panel.zone in (Zone.BOTTOM, Zone.SIDE))
    return any(design.materials[panel.material].kind in kinds for panel in shell)


def drives_on_transom(design: Design) -> bool:
    return has_outboard(design) or has_stern_drive(design)


def has_stern_drive(design: Design) -> bool:
    is_listed = any(each.drive == "stern-drive" for each in design.engines)
    return is_listed or bool(design.rules.get(ID, {}).get("stern_drive"))


def nearest(member: Member, others: Sequence[M]) -> list[M]:
    """Those of `others` closest along the hull, with any whose distance is not known."""
    here = member.position_m
    gaps = {
        each.name: abs(each.position_m - here) for each in others if here is not None and each.position_m is not None
    }
    closest = min(gaps.values(), default=0)
    return [each for each in others if gaps.get(each.name, 0) <= closest]


def where(pick: Pick[M], test: Callable[[Design, M], object]) -> Pick[M]:
    return lambda design: [each for each in pick(design) if test(design, each)]


class Built:
    """Selectors for the members of one material, under one method or, with None, under any."""

    def __init__(self, kind: MaterialKind, method: str | None) -> None:
        self.kind, self.method = kind, method

    def _own(self, design: Design, members: Iterable[M]) -> list[M]:
        if self.method not in (None, method_of(design)):
            return []
        return [each for each in members if design.materials[each.material].kind is self.kind]

    def members(self, design: Design) -> list[Panel | Stiffener]:
        return [*self._own(design, design.panels), *self._own(design, design.stiffeners)]

    def materials(self, design: Design) -> list[Material]:
        return [design.materials[name] for name in dict.fromkeys(each.material for each in self.members(design))]

    def panels(self, *zones: Zone) -> Pick[Panel]:
        return lambda design: [each for each in self._own(design, design.panels) if zone_of(each) in (zones or Zone)]

    def stiffeners(self, *kinds: Kind) -> Pick[Stiffener]:
        return lambda design: [each for each in self._own(design, design.stiffeners) if each.kind in (kinds or Kind)]

    def craft(self, design: Design) -> list[Craft]:
        return [design.craft] if self.members(design) else []
