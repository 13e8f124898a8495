"""Picks the parts of a design that a rule is about."""

from typing import Any, TypeVar

from hullbook.core.rulebooks.pcd818.inputs import ID
from hullbook.core.rulekit import Design, Joint, JointKind, MaterialKind, Member, Panel, Selector, Stiffener, Zone

P = TypeVar("P", Panel, Stiffener, Joint)
M = TypeVar("M", bound=Member)

WOODS = (MaterialKind.WOOD, MaterialKind.PLYWOOD)


def panels(design: Design) -> tuple[Panel, ...]:
    return design.panels


def stiffeners(design: Design) -> tuple[Stiffener, ...]:
    return design.stiffeners


def joints(kind: JointKind) -> Selector[Joint]:
    return lambda design: [joint for joint in design.joints if joint.kind is kind]


def in_zone(*zones: Zone) -> Selector[Panel]:
    return lambda design: [panel for panel in design.panels if panel.zone in zones]


def made_of(each: Selector[M], *kinds: MaterialKind) -> Selector[M]:
    return lambda design: [member for member in each(design) if design.materials[member.material].kind in kinds]


def _is_stated(value: Any) -> bool:
    return value is not None and value is not False and value != []


def having(each: Selector[P], *keys: str) -> Selector[P]:
    """Those whose inputs for this book state any of the keys."""
    return lambda design: [
        part for part in each(design) if any(_is_stated(part.inputs.get(ID, {}).get(key)) for key in keys)
    ]


def is_simplified(design: Design) -> bool:
    """Whether Annex A takes the place of clauses 6 to 11."""
    return bool(design.rules.get(ID, {}).get("method", "full") != "full")


def in_full(each: Selector[P]) -> Selector[P]:
    """For a requirement of clauses 6 to 11. Their good practice is shown under either method."""
    return lambda design: () if is_simplified(design) else each(design)
