"""What holds for a hull of any material: the parts that it must have, its loads, and fishing and ice service."""

from collections.abc import Callable
from functools import partial
from typing import NamedTuple

from hullbook.core.rulebooks.nbs1990 import readings
from hullbook.core.rulebooks.nbs1990.inputs import ID, JointInputs, PanelInputs, Settings, StiffenerInputs
from hullbook.core.rulebooks.nbs1990.loads import height, length, simplified_length, top_speed
from hullbook.core.rulebooks.nbs1990.members import (
    KINDS,
    Region,
    drives_on_transom,
    has,
    has_shell_of,
    method_of,
)
from hullbook.core.rulekit import (
    METALS,
    SECTION_MODULUS,
    THICKNESS,
    Chapter,
    Coverage,
    Craft,
    CraftType,
    Design,
    Facts,
    Item,
    Joint,
    MaterialKind,
    Measure,
    Member,
    Missing,
    Outcome,
    Panel,
    Quantity,
    Rules,
    Section,
    Stage,
    Stiffener,
    StiffenerKind as Kind,
    Unknown,
    Zone,
    at_least,
    at_most,
    built_profile,
    given,
    named,
    section_of,
    the_craft,
    unsized_members,
)

rules = Rules()


def _undecided(sort: type[Member], design: Design) -> list[Member]:
    """Wood has one method only."""
    members = [] if method_of(design) else [each for each in design.members.values() if isinstance(each, sort)]
    return [each for each in members if design.materials[each.material].kind in (MaterialKind.GRP, *METALS)]


def method_chosen(facts: Facts, member: Member) -> Outcome:
    length(facts)  # raises for a boat outside the book
    raise Missing(f'Add method = "simplified" (C18 to C20) or "calculated" (C21 to C25) to [rules.{ID}] in the design.')


rules.add("C1.4.2", "Thickness", THICKNESS, partial(_undecided, Panel))(method_chosen)
rules.add("C1.4.2", "Section modulus", SECTION_MODULUS, partial(_undecided, Stiffener))(method_chosen)


class _Part(NamedTuple):
    """Any one of `sorts` will do."""

    name: str
    sorts: tuple[Zone | Kind, ...]
    is_needed: Callable[[Design], bool] = lambda design: True
    clause: str = "C1.4.2"


def _decked(design: Design) -> bool:
    return design.craft.deck != "open"


def _is_stiffened(zone: Zone, design: Design) -> bool:
    """A sandwich may span from bulkhead to bulkhead."""
    panels = [each for each in design.panels if each.zone is zone]
    return not (panels and all(each.core for each in panels)) and (zone is not Zone.DECK or _decked(design))


def _laminated(design: Design) -> bool:
    return has_shell_of(design, MaterialKind.GRP)


def _tabled(design: Design) -> bool:
    return method_of(design) == "simplified" and has_shell_of(design, MaterialKind.GRP, *METALS)


def _tabled_metal(design: Design) -> bool:
    return _tabled(design) and has_shell_of(design, *METALS)


def _driven(metal: MaterialKind, design: Design) -> bool:
    return method_of(design) == "calculated" and has_shell_of(design, metal) and drives_on_transom(design)


_PARTS = (
    _Part("bottom", (Zone.BOTTOM,)),
    _Part("side", (Zone.SIDE,)),
    _Part("deck", (Zone.DECK,), _decked),
    _Part(
        "bottom framing", (Kind.FLOOR, Kind.BOTTOM_WEB, Kind.BOTTOM_LONGITUDINAL), partial(_is_stiffened, Zone.BOTTOM)
    ),
    _Part("side framing", KINDS[Region.SIDE], partial(_is_stiffened, Zone.SIDE)),
    _Part("deck framing", KINDS[Region.DECK], partial(_is_stiffened, Zone.DECK)),
    _Part("keel", (Kind.KEEL, Zone.KEEL), lambda design: not _laminated(design)),
    _Part("keel laminate", (Zone.KEEL,), _laminated),
    _Part("stem laminate", (Zone.STEM,), _laminated),
    _Part("bilge laminate", (Zone.CORNER,), lambda design: _tabled(design) and _laminated(design), "C18.5.1"),
    _Part("steel transom", (Zone.TRANSOM,), partial(_driven, MaterialKind.STEEL), "C23.8.2"),
    _Part("aluminium transom", (Zone.TRANSOM,), partial(_driven, MaterialKind.ALUMINIUM), "C24.8.2"),
    _Part(
        "floor",
        (Kind.FLOOR,),
        lambda design: _tabled(design) and has(design, Kind.BOTTOM_LONGITUDINAL, Kind.BOTTOM_WEB),
    ),
    _Part("centre keel", (Kind.CENTRE_GIRDER,), lambda design: _tabled_metal(design) and not has(design, Kind.KEEL)),
    _Part(
        "keelson", (Kind.KEELSON, Kind.CENTRE_GIRDER), lambda design: _tabled_metal(design) and has(design, Kind.KEEL)
    ),
    _Part("stem profile", (Kind.STEM,), lambda design: design.craft.in_ice, "C33.2.1"),
    _Part("keel profile", (Kind.KEEL,), lambda design: design.craft.in_ice, "C33.2.2"),
)


def part_described(part: _Part, facts: Facts, craft: Craft) -> None:
    """There is a check only while the part is left out; once described, the part has checks of its own."""
    if part.is_needed(facts.design) and not has(facts.design, *part.sorts):
        cures = (
            f'a panel with zone = "{sort}"' if isinstance(sort, Zone) else f'a stiffener with kind = "{sort}"'
            for sort in part.sorts
        )
        raise Missing(f"The design describes no {part.name}. Add {' or '.join(cures)}.")


for _part in _PARTS:
    _title, _slug = f"{_part.name.capitalize()} is described", _part.name.replace(" ", "-")
    rules.add(_part.clause, _title, Measure("described"), the_craft, slug=_slug)(partial(part_described, _part))


def _unplaced_sides(design: Design) -> list[Panel]:
    """The metal tables alone do not say how high the bottom reaches."""
    kinds = (MaterialKind.GRP, *METALS) if method_of(design) == "calculated" else (MaterialKind.GRP,)
    sides = (each for each in design.panels if each.zone is Zone.SIDE and each.above_waterline_m is None)
    return [each for each in sides if design.materials[each.material].kind in kinds]


@rules.add("C1.4.2", "Side is placed against the waterline", Measure("waterline"), _unplaced_sides)
def side_is_placed(facts: Facts, panel: Panel) -> None:
    """A draught may include a keel, so depth less draught raises the doubt but cannot settle it."""
    if not isinstance(h := height(facts, panel), Unknown) and h < 0:
        raise Missing(
            f"Add above_waterline_m to {panel.place} in the design. By below_deck_m its foot is {-h.value:.3g} m under "
            "the waterline, where the book wants the bottom's thickness."
        )


def slow_enough(facts: Facts, craft: Craft) -> Outcome:
    simplified_length(facts)  # raises for a boat that must be calculated
    return at_most(top_speed(facts), 15)


def section_area(facts: Facts, stiffener: Stiffener) -> Quantity:
    if stiffener.profile:
        return section_of(built_profile(facts, stiffener, stiffener.profile)).area
    return given(stiffener, "area_cm2", "A", "sectional area", hint="or give its profile")


def _ice_stems(design: Design) -> list[Stiffener]:
    return [each for each in design.stiffeners if each.kind is Kind.STEM and design.craft.in_ice]


@rules.add("C33.2.1", "Stem profile for ice", Measure("stem-area", "cm2"), _ice_stems)
def ice_stem(facts: Facts, stem: Stiffener) -> Outcome:
    return at_least(section_area(facts, stem), named("A_req", 80 * length(facts) / 100, "cm2", "required area"))


def _structure_if(test: Callable[[Design], bool]) -> Callable[[Design], list[object]]:
    return lambda design: [design.craft, design.rules.get(ID), *design.members.values()] if test(design) else []


_calculated = _structure_if(lambda design: method_of(design) == "calculated")
_fishing = _structure_if(lambda design: design.craft.type is CraftType.FISHING_BOAT)
_in_ice = _structure_if(lambda design: design.craft.in_ice)

CHAPTER = Chapter(
    rules=[*rules, unsized_members("C1.4.2", "height", "stem-area", "panel-modulus")],
    readings=readings.ALL,
    settings=Settings,
    inputs={Panel: PanelInputs, Stiffener: StiffenerInputs, Joint: JointInputs},
    items=[
        Item(
            "sea-loads",
            "C21.1",
            Stage.DESIGN,
            "Sea pressure and load factors agree with the book's figures",
            _calculated,
        ),
        Item(
            "fishing-regions",
            "C30.14",
            Stage.DESIGN,
            "A forecastle deck is entered as deck, so that it takes the higher fishing factor",
            lambda design: _fishing(design) if _calculated(design) and has(design, Zone.DECKHOUSE_ROOF) else [],
        ),
        Item(
            "fishing-gear-seats",
            "C30.15",
            Stage.FINAL,
            "Structure under trawl gear carries its load, and GRP or wood is guarded against wear",
            _fishing,
        ),
        Item("ice-area", "C33.1", Stage.DESIGN, "Members marked clear of the ice lie outside the ice area", _in_ice),
        Item("ice-stem", "C33.2.1", Stage.FINAL, "The stem profile runs from the bow to 1 m along the keel", _in_ice),
    ],
    ledger=[
        Section("C21.1", "Loads on the hull", Coverage.COMPUTED, "Values read from the figures are taken as stated."),
        Section("C30.14", "Scantling factors for fishing", Coverage.COMPUTED),
        Section("C30.15", "Strengthening for fishing gear", Coverage.ATTESTED),
        Section("C33.1", "The ice area", Coverage.COMPUTED, "Its lower edge, which depends on the light waterline."),
        Section("C33.2", "Ice strengthening", Coverage.COMPUTED),
    ],
)
