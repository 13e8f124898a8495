"""Which parts of a design each rule applies to."""

from collections.abc import Callable
from typing import TypeVar

from hullbook.core.rulekit import (
    Craft,
    Design,
    Material,
    MaterialKind,
    Member,
    Panel,
    Selector,
    Stiffener,
    StiffenerKind,
    Zone,
)

M = TypeVar("M", bound=Member)
T = TypeVar("T", Craft, Panel, Stiffener)


def grp_panels(*zones: Zone) -> Selector[Panel]:
    """The GRP panels of these zones, or of all zones."""
    return lambda design: [
        panel for panel in design.panels if panel.zone in (zones or Zone) and design.is_made_of(panel, MaterialKind.GRP)
    ]


def grp_stiffeners(*kinds: StiffenerKind) -> Selector[Stiffener]:
    return lambda design: [
        each
        for each in design.stiffeners
        if each.kind in (kinds or StiffenerKind) and design.is_made_of(each, MaterialKind.GRP)
    ]


def laminates(design: Design) -> list[Material]:
    return [material for material in design.materials.values() if material.kind is MaterialKind.GRP]


def where(members: Selector[M], condition: Callable[[M], object]) -> Selector[M]:
    return lambda design: filter(condition, members(design))


def of_motor_craft(subjects: Selector[T]) -> Selector[T]:
    return lambda design: subjects(design) if design.craft.is_motor else ()


def of_sailing_craft(subjects: Selector[T]) -> Selector[T]:
    """Motorsailers included."""
    return lambda design: () if design.craft.is_motor else subjects(design)


def bounds_tank(panel: Panel) -> bool:
    return panel.zone is Zone.TANK or bool(panel.tank_head_m or panel.tank_contents)


def is_plywood_partial_bulkhead(design: Design, member: Panel | Stiffener) -> bool:
    """The one member that Part B sizes although it is not GRP. It has no formula for plywood that bounds a tank."""
    is_partial = isinstance(member, Panel) and member.zone is Zone.PARTIAL_BULKHEAD and not bounds_tank(member)
    return is_partial and design.is_made_of(member, MaterialKind.PLYWOOD)
