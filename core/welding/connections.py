"""What a weld joins, where neither the schedule nor the log says."""

from hullbook.core.design.members import Panel, Stiffener, StiffenerKind
from hullbook.core.systems.welds import Connection

_Kind = StiffenerKind
_OF_STIFFENER: dict[StiffenerKind, Connection] = {
    _Kind.FLOOR: "floor-to-shell",
    _Kind.BOTTOM_WEB: "floor-to-shell",
    _Kind.BOTTOM_LONGITUDINAL: "floor-to-shell",
    _Kind.CENTRE_GIRDER: "floor-to-shell",
    _Kind.KEELSON: "floor-to-shell",
    _Kind.FRAME: "frame-to-shell",
    _Kind.SIDE_WEB: "girder-to-plating",
    _Kind.SIDE_LONGITUDINAL: "girder-to-plating",
    _Kind.DECK_GIRDER: "girder-to-plating",
    _Kind.KEEL: "keel",
    _Kind.STEM: "keel",
    _Kind.STERNPOST: "keel",
    _Kind.ENGINE_GIRDER: "engine-foundation",
    _Kind.PILLAR: "member-end",
}

HIGHLY_STRESSED = ("engine-foundation", "chain-plate", "rudder-stock", "shaft-bracket")
IN_TANKS = ("tank-boundary", "girder-in-tank")
TIGHT = ("plating", "keel", "watertight-bulkhead", "tank-boundary", "deck-boundary")
END_CONNECTIONS = ("bracket", "member-end")
FLOOR_ENDS = ("floor-to-keel", "floor-to-girder")


def usual_connection(member: Panel | Stiffener, joint: str) -> Connection | None:
    """A fillet on a panel could hold a stiffener or close a bulkhead, so it has none."""
    if isinstance(member, Stiffener):
        return _OF_STIFFENER.get(member.kind, "stiffener-to-plating")
    return "plating" if joint in ("butt", "lap") else None
