"""The parts of a design that Part F sizes."""

from hullbook.core.rulebooks.gl2003.subjects import shell_is
from hullbook.core.rulekit import METALS, Design, Material, Member, Panel, Selector, Stiffener, StiffenerKind, Zone
from hullbook.core.timber.parts import is_steel_framing


def is_metal(design: Design, member: Member) -> bool:
    under_planking = isinstance(member, Stiffener) and is_steel_framing(design, member)
    return design.materials[member.material].kind in METALS and not under_planking


def is_metal_hull(design: Design) -> bool:
    return shell_is(design, *METALS)


def members(design: Design) -> list[Panel | Stiffener]:
    return [each for each in design.members.values() if is_metal(design, each)]


def metals(design: Design) -> list[Material]:
    """Those that some member is made of."""
    used = {each.material for each in members(design)}
    return [each for each in design.materials.values() if each.name in used]


def panels(*zones: Zone) -> Selector[Panel]:
    """The metal panels of these zones, or of all zones."""
    return lambda design: [each for each in design.panels if each.zone in (zones or Zone) and is_metal(design, each)]


def stiffeners(*kinds: StiffenerKind) -> Selector[Stiffener]:
    return lambda design: [
        each for each in design.stiffeners if each.kind in (kinds or StiffenerKind) and is_metal(design, each)
    ]
