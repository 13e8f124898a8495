"""Picks the wooden parts of a design, and says how a hull is built."""

from collections.abc import Callable, Iterable
from typing import Any

from hullbook.core.rulekit import (
    WOODS,
    Design,
    Material,
    MaterialKind,
    Panel,
    Stiffener,
    StiffenerKind as Kind,
    Zone,
)
from hullbook.core.systems.woodwork import Fastening, TimberPart

Pick = Callable[[Design], list[Any]]
Made = Panel | Stiffener | TimberPart

SHELL = (Zone.BOTTOM, Zone.SIDE, Zone.TRANSOM, Zone.CORNER, Zone.TUCK)
DECKS = (Zone.DECK, Zone.COCKPIT)
WALLS = (Zone.DECKHOUSE_SIDE, Zone.DECKHOUSE_FRONT)
BULKHEADS = (Zone.BULKHEAD, Zone.PARTIAL_BULKHEAD)
BACKBONE = (Kind.KEEL, Kind.STEM, Kind.STERNPOST)
LONGITUDINALS = (Kind.BOTTOM_LONGITUDINAL, Kind.SIDE_LONGITUDINAL)
SHIFTS = ("butt_shift_mm", "butt_shift_1_mm", "butt_shift_2_mm")
_STEEL_FRAMING = (Kind.FLOOR, Kind.FRAME, Kind.DECK_BEAM, Kind.DECKHOUSE_BEAM)


def is_wood(design: Design, part: Made) -> bool:
    return design.materials[part.material].kind in WOODS


def is_plywood(design: Design, part: Made) -> bool:
    return design.materials[part.material].kind is MaterialKind.PLYWOOD


def is_steel(design: Design, part: Made) -> bool:
    return design.materials[part.material].kind is MaterialKind.STEEL


def is_moulded(design: Design, panel: Panel) -> bool:
    return panel.planking == "cold-moulded"


def is_planked(design: Design, panel: Panel) -> bool:
    """Also while the design does not say how."""
    return design.is_made_of(panel, MaterialKind.WOOD) and not is_moulded(design, panel)


def is_scarfed(design: Design, panel: Panel) -> bool:
    return panel.butts in ("scarfed", "scarfed-in-place")


def has_butts(design: Design, panel: Panel) -> bool:
    return panel.butts not in (None, "none")


def is_laminated(design: Design, stiffener: Stiffener) -> bool:
    return stiffener.build == "laminated"


def narrowed(each: Pick, *tests: Callable[[Design, Any], object]) -> Pick:
    return lambda design: [part for part in each(design) if all(test(design, part) for test in tests)]


def stating(each: Pick, *keys: str) -> Pick:
    """Those that give any of these keys."""
    return narrowed(each, lambda _, part: any(getattr(part, key) is not None for key in keys))


def marked(each: Pick, key: str, *values: object) -> Pick:
    return narrowed(each, lambda _, part: getattr(part, key) in values)


def panels(*zones: Zone) -> Pick:
    """Of timber or plywood; in any zone unless some are named."""
    return lambda design: [each for each in design.panels if each.zone in (zones or Zone) and is_wood(design, each)]


def stiffeners(*kinds: Kind) -> Pick:
    return lambda design: [each for each in design.stiffeners if each.kind in (kinds or Kind) and is_wood(design, each)]


def timbers(*kinds: str) -> Pick:
    return lambda design: [each for each in design.timbers if each.kind in kinds]


def fastenings(*joins: str) -> Pick:
    return lambda design: [each for each in design.fastenings if not joins or each.joins in joins]


def members(design: Design) -> list[Panel | Stiffener]:
    return [each for each in design.members.values() if is_wood(design, each)]


def materials_of(design: Design, parts: Iterable[Made]) -> list[Material]:
    return [design.materials[name] for name in dict.fromkeys(each.material for each in parts if is_wood(design, each))]


def woods_in(each: Pick) -> Pick:
    return lambda design: materials_of(design, each(design))


def woods(design: Design) -> list[Material]:
    """Those that some part is made of."""
    return materials_of(design, (*design.members.values(), *design.timbers))


def glued(design: Design) -> list[Panel | Stiffener]:
    """The members that the yard builds up, or lengthens, with glue."""
    return [each for each in members(design) if _is_glued(design, each)]


def _is_glued(design: Design, member: Panel | Stiffener) -> bool:
    """A scarf in solid timber may be bolted alone, but only in a planked hull."""
    if isinstance(member, Stiffener):
        return member.build == "laminated" or bool(member.scarf_mm and not planked_skin(design))
    is_padded = is_plywood(design, member) and member.butts == "strapped"
    return member.planking in ("strip", "cold-moulded") or is_scarfed(design, member) or is_padded


hull_skin = panels(Zone.BOTTOM, Zone.SIDE)
planked_skin = narrowed(hull_skin, is_planked)
laid_decks = narrowed(panels(Zone.DECK), is_planked)


def is_wooden(design: Design) -> bool:
    return bool(hull_skin(design))


def is_steel_framing(design: Design, stiffener: Stiffener) -> bool:
    """A steel floor, frame or beam under planking, which the rules for wood size in place of those for metal."""
    return stiffener.kind in _STEEL_FRAMING and is_steel(design, stiffener) and bool(planked_skin(design))


def framing(*kinds: Kind) -> Pick:
    """Wooden stiffeners, and steel ones under planking."""
    return lambda design: [
        each
        for each in design.stiffeners
        if each.kind in (kinds or Kind) and (is_wood(design, each) or is_steel_framing(design, each))
    ]


def ordinary(design: Design, kind: Kind = Kind.FRAME) -> list[Stiffener]:
    """The frames or beams that are not reinforced, or all of them if the design has no such."""
    found = framing(kind)(design)
    return [each for each in found if not each.reinforced] or found


def frame_builds(design: Design) -> set[str | None]:
    return {"steel" if is_steel(design, each) else each.build for each in ordinary(design)}


def alternates(design: Design) -> bool:
    """Bent frames stand between stouter ones."""
    return "bent" in frame_builds(design) and len(frame_builds(design)) > 1


def held(design: Design, part: Fastening | TimberPart) -> Panel | Stiffener | None:
    return design.members.get(part.member or "")


def on(test: Callable[[Design, Any], object], sort: type = Panel) -> Callable[[Design, Any], object]:
    """Turns a test of a member into one of the straps and fastenings that name it."""
    return lambda design, part: isinstance(member := held(design, part), sort) and test(design, member)


def has_sails(design: Design) -> bool:
    return not design.craft.is_motor


def is_decked(design: Design) -> bool:
    return design.craft.deck != "open"


def has_cabin(design: Design) -> bool:
    return any(each.zone in (*WALLS, Zone.DECKHOUSE_ROOF) for each in design.panels)


def needs_knees(design: Design) -> bool:
    return is_decked(design) and not (design.framing and design.framing.bulkheads_for_knees)
