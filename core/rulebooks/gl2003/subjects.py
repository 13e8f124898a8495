"""Which parts of a design each rule applies to."""

from typing import TypeVar

from hullbook.core.rulebooks.gl2003.inputs import ID
from hullbook.core.rulekit import (
    Craft,
    Design,
    Fabric,
    Material,
    MaterialKind,
    Member,
    Panel,
    Ply,
    Selector,
    Stiffener,
    StiffenerKind,
    Zone,
    book_key,
)

M = TypeVar("M", bound=Member)
T = TypeVar("T", Craft, Panel, Stiffener)


_STANDS_ON = {
    **dict.fromkeys((StiffenerKind.FLOOR, StiffenerKind.BOTTOM_LONGITUDINAL, StiffenerKind.BOTTOM_WEB), Zone.BOTTOM),
    **dict.fromkeys((StiffenerKind.FRAME, StiffenerKind.SIDE_LONGITUDINAL, StiffenerKind.SIDE_WEB), Zone.SIDE),
    **dict.fromkeys((StiffenerKind.DECK_BEAM, StiffenerKind.DECK_GIRDER), Zone.DECK),
    **dict.fromkeys((StiffenerKind.BULKHEAD_VERTICAL, StiffenerKind.BULKHEAD_HORIZONTAL), Zone.BULKHEAD),
    StiffenerKind.DECKHOUSE_BEAM: Zone.DECKHOUSE_ROOF,
    StiffenerKind.DECKHOUSE_SIDE: Zone.DECKHOUSE_SIDE,
    StiffenerKind.DECKHOUSE_FRONT: Zone.DECKHOUSE_FRONT,
    StiffenerKind.TANK: Zone.TANK,
}


def plating_of(design: Design, stiffener: Stiffener) -> list[Panel]:
    """The panel that a stiffener names, or else all that it may stand on."""
    if stiffener.panel:
        return [each for each in design.panels if each.name == stiffener.panel]
    return [each for each in design.panels if each.zone is _STANDS_ON.get(stiffener.kind)]


def has(design: Design, *sorts: Zone | StiffenerKind) -> bool:
    found = (*(each.zone for each in design.panels), *(each.kind for each in design.stiffeners))
    return any(each is sort for each in found for sort in sorts)


def shell_is(design: Design, *kinds: MaterialKind) -> bool:
    """Whether any of the bottom and sides is of these. Until they are described, the first kind declared counts."""
    shell = {design.materials[each.material].kind for each in design.panels if each.zone in (Zone.BOTTOM, Zone.SIDE)}
    declared = sorted((each.kind for each in design.materials.values()), key=list(MaterialKind).index)
    return not set(kinds).isdisjoint(shell or declared[:1])


def states(member: Member, key: str) -> bool:
    """Whether the member's inputs for this book have that key, with anything but false."""
    return bool(book_key(member, ID, key))


def laminates(design: Design) -> list[Material]:
    return [material for material in design.materials.values() if material.kind is MaterialKind.GRP]


def laminated(design: Design) -> list[Panel | Stiffener]:
    return [member for member in design.members.values() if design.is_made_of(member, MaterialKind.GRP)]


def laminated_panels(*zones: Zone) -> Selector[Panel]:
    """Of these zones, or of all zones, whichever part of the book sizes them."""
    return lambda design: [
        each for each in design.panels if each.zone in (zones or Zone) and design.is_made_of(each, MaterialKind.GRP)
    ]


def grp_panels(*zones: Zone) -> Selector[Panel]:
    """Part B's panels."""
    return lambda design: [each for each in laminated_panels(*zones)(design) if is_basic_grp(design, each)]


def grp_stiffeners(*kinds: StiffenerKind) -> Selector[Stiffener]:
    return lambda design: [
        each for each in design.stiffeners if each.kind in (kinds or StiffenerKind) and is_basic_grp(design, each)
    ]


def is_basic_grp(design: Design, member: Panel | Stiffener) -> bool:
    """Whether Part B sizes it. In a shell that needs Part C, a basic laminate may be analysed with the rest."""
    if not design.is_made_of(member, MaterialKind.GRP) or is_advanced(design, member):
        return False
    shell = laminated_panels(Zone.BOTTOM, Zone.SIDE)
    return not (states(member, "analysis") and any(is_advanced(design, each) for each in shell(design)))


def is_advanced(design: Design, member: Panel | Stiffener) -> bool:
    """1.B.1.1 and 1.C.1: a laminate that the tables of Part B are not for."""
    material = design.materials[member.material]
    if material.process in ("infusion", "prepreg") or material.fibre != "glass":
        return True
    if isinstance(member, Panel):
        return bool(member.core) or not are_basic(member.plies)
    plates = plating_of(design, member)
    if plates and not any(is_solid_glass(design, each) or not is_advanced(design, each) for each in plates):
        return True
    return not are_basic(profile_plies(member))


def is_solid_glass(design: Design, panel: Panel) -> bool:
    material = design.materials[panel.material]
    return material.kind is MaterialKind.GRP and material.fibre == "glass" and not panel.core


def profile_plies(stiffener: Stiffener) -> tuple[Ply, ...]:
    profile = stiffener.profile
    return (*(profile.plies or ()), *(profile.crown_plies or ())) if profile else ()


def are_basic(plies: tuple[Ply, ...] | None) -> bool:
    """1.B.1.1: mat, alone or with woven roving."""
    return not plies or {ply.fabric for ply in plies} in ({Fabric.MAT}, {Fabric.MAT, Fabric.WOVEN_ROVING})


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
    return is_partial and design.is_made_of(member, MaterialKind.PLYWOOD) and shell_is(design, MaterialKind.GRP)
