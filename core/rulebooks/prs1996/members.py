"""Finding members in a design: by material, by sort, and by their neighbours."""

from collections.abc import Callable, Collection, Iterable
from typing import TypeVar

from hullbook.core.rulekit import (
    CraftType,
    Design,
    Facts,
    MaterialKind,
    Member,
    Missing,
    Panel,
    Quantity,
    Stiffener,
    StiffenerKind as Kind,
    Unknown,
    Zone,
    needed,
)
from hullbook.core.timber.parts import is_steel_framing

M = TypeVar("M", bound=Member)
T = TypeVar("T")
Pick = Callable[[Design], list[T]]
Kinds = Collection[MaterialKind]

ANY = tuple(MaterialKind)
GRP = (MaterialKind.GRP,)
BOTTOM_LONGITUDINALS = (Kind.BOTTOM_LONGITUDINAL, Kind.CENTRE_GIRDER, Kind.KEELSON, Kind.ENGINE_GIRDER)
_BALLASTED = (CraftType.KEEL_BOAT, CraftType.SAILING_YACHT)


def _made_of(design: Design, materials: Kinds, members: Iterable[M]) -> list[M]:
    return [each for each in members if design.materials[each.material].kind in materials]


def members(materials: Kinds) -> Pick[Panel | Stiffener]:
    return lambda design: [*panels(materials)(design), *stiffeners(materials)(design)]


def panels(materials: Kinds, *zones: Zone) -> Pick[Panel]:
    """In any zone unless some are named."""
    return lambda design: _made_of(design, materials, (each for each in design.panels if each.zone in (zones or Zone)))


def stiffeners(materials: Kinds, *kinds: Kind) -> Pick[Stiffener]:
    """Steel framing under planking is left to the rules for wood, unless any material will do."""

    def pick(design: Design) -> list[Stiffener]:
        found = _made_of(design, materials, (each for each in design.stiffeners if each.kind in (kinds or Kind)))
        return found if materials is ANY else [each for each in found if not is_steel_framing(design, each)]

    return pick


def shell(materials: Kinds) -> Pick[Panel]:
    """The bottom and sides, whose material is the hull's."""
    return panels(materials, Zone.BOTTOM, Zone.SIDE)


def has_sails(design: Design) -> bool:
    return not design.craft.is_motor


def has_ballast(design: Design) -> bool:
    is_carried = any(each.carries_ballast for each in design.stiffeners)
    is_keel_boat = design.craft.type in _BALLASTED and design.craft.hulls == 1
    return is_keel_boat or design.ballast.mass_kg is not None or is_carried


def beside(design: Design, member: Member, pick: Pick[M], what: str) -> list[M]:
    """The nearest along the hull of what `pick` finds, with any that cannot be placed. Pending if it finds none."""
    if not (found := pick(design)):
        raise Missing(f"Add {what} to the design: {member.place} is sized from it.")

    def gap(other: Member) -> float | None:
        here, there = member.position_m, other.position_m
        return None if here is None or there is None else abs(here - there)

    closest = min((each for each in map(gap, found) if each is not None), default=None)
    return [each for each in found if gap(each) in (None, closest)]


def plating_of(facts: Facts, stiffener: Stiffener) -> Panel:
    plate = facts.design.members.get(stiffener.panel or "")
    return needed(plate if isinstance(plate, Panel) else None, stiffener, "panel", hint="the plating that it stands on")


def panel_named(facts: Facts, name: str, place: str) -> Panel:
    if not isinstance(panel := facts.design.members.get(name), Panel):
        raise Missing(f'The design has no panel "{name}". Correct the name in {place}.')
    return panel


def or_unknown(formula: Callable[[Facts, M], Quantity], facts: Facts, member: M) -> Quantity:
    """Lets one side of a check show while the other still lacks something."""
    try:
        return formula(facts, member)
    except Missing as lacking:
        return Unknown(*lacking.args)
