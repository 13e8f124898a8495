"""Chapters 10 to 12: steel and aluminium hulls. Welding has a module of its own."""

from hullbook.core.rulebooks.prs1996.inputs import stated
from hullbook.core.rulebooks.prs1996.members import (
    ANY,
    Pick,
    has_ballast,
    has_sails,
    members,
    panels,
    shell,
    stiffeners,
)
from hullbook.core.rulebooks.prs1996.metal import bars, plating, stiffening
from hullbook.core.rulebooks.prs1996.parts import Part, described
from hullbook.core.rulebooks.prs1996.plates import Area, areas_of
from hullbook.core.rulekit import (
    METALS,
    Chapter,
    Coverage,
    Design,
    Item,
    Section,
    Stage,
    Stiffener,
    StiffenerKind as Kind,
    Zone,
    when,
    where,
)


def _plate_or_bar(zone: Zone, kind: Kind) -> Pick[object]:
    return lambda design: [*panels(ANY, zone)(design), *stiffeners(ANY, kind)(design)]


def _at_the_mast(kind: Kind) -> Pick[Stiffener]:
    return where(stiffeners(ANY, kind), lambda each: stated(each, "mast_area"))


def _stringers_alone(stringer: Kind, transverse: Kind) -> Pick[Stiffener]:
    return when(stiffeners(METALS, stringer), lambda design: not stiffeners(ANY, transverse)(design))


_framed_under_sail = when(stiffening.frames, has_sails)
_PARTS = (
    Part('a keel, as a panel or a stiffener of the sort "keel"', _plate_or_bar(Zone.KEEL, Kind.KEEL)),
    Part('a stem, as a panel or a stiffener of the sort "stem"', _plate_or_bar(Zone.STEM, Kind.STEM)),
    Part(
        'the plating at the ballast, as a panel with zone = "tuck" or with ballast_area in its inputs.prs-1996',
        where(panels(ANY), lambda panel: Area.BALLAST in areas_of(panel)),
        has_ballast,
    ),
    Part('a stiffener with kind = "floor", as each frame has one', stiffeners(ANY, Kind.FLOOR), stiffening.frames),
    Part("a frame with mast_area in its inputs.prs-1996", _at_the_mast(Kind.FRAME), _framed_under_sail),
    Part(
        "a deck beam with mast_area in its inputs.prs-1996",
        _at_the_mast(Kind.DECK_BEAM),
        when(stiffeners(METALS, Kind.DECK_BEAM), _framed_under_sail),
    ),
    Part(
        'a stiffener with kind = "bottom-web", to carry the longitudinals',
        stiffeners(ANY, Kind.BOTTOM_WEB),
        _stringers_alone(Kind.BOTTOM_LONGITUDINAL, Kind.FLOOR),
    ),
    Part(
        'a stiffener with kind = "side-web", to carry the longitudinals',
        stiffeners(ANY, Kind.SIDE_WEB),
        _stringers_alone(Kind.SIDE_LONGITUDINAL, Kind.FRAME),
    ),
)


def _unlike_rule_steel(design: Design) -> list[object]:
    used = [design.materials[name] for name in sorted({panel.material for panel in panels(METALS)(design)})]
    weaker = [each for each in used if each.kind != "steel" or (each.tensile_mpa or 0) + (each.yield_mpa or 0) < 635]
    return [*weaker, stated(design, "minimum_thickness_factor")] if weaker else []


def _may_be_powerful(design: Design) -> bool:
    listed = sum(each.power_kw or 0 for each in design.propulsion_engines)
    return design.craft.engine_power_kw is None or max(design.craft.engine_power_kw, listed) > 200


_ITEMS = (
    (
        "minimum-thickness",
        "10.3",
        Stage.DESIGN,
        "The minimum thicknesses, which are tabled for mild steel, are enough for this metal with any stated factor",
        _unlike_rule_steel,
    ),
    (
        "metal-openings",
        "11.1.4",
        Stage.FRAMING,
        "Deck openings have round corners and coamings, and any inner bottom is stiffened like the outer",
        panels(METALS),
    ),
    (
        "metal-mast-floor",
        "12.3.6",
        Stage.FRAMING,
        "A girder ties the floor under the mast or its pillar to the floors next to it",
        when(stiffening.floors, has_sails),
    ),
    (
        "metal-engine-girders",
        "12.4.2",
        Stage.FRAMING,
        "Under an engine of over 200 kW, the girders end on web floors or bulkheads",
        when(shell(METALS), _may_be_powerful),
    ),
    (
        "metal-deck-supports",
        "12.5.3",
        Stage.FRAMING,
        "Beams are strengthened or propped under heavy gear and along large openings",
        panels(METALS, Zone.DECK),
    ),
    (
        "metal-web-frames",
        "12.6",
        Stage.FRAMING,
        "Each web frame is one ring of floor, frames and beam",
        stiffeners(METALS, Kind.BOTTOM_WEB, Kind.SIDE_WEB),
    ),
    (
        "zinc-spraying",
        "10.1.2",
        Stage.FINAL,
        "The steel that is sized as zinc sprayed has been sprayed",
        lambda design: [each for each in members(METALS)(design) if design.materials[each.material].zinc_sprayed],
    ),
)

CHAPTER = Chapter(
    rules=[
        *described("12.2", "metal-parts", "The parts of a metal hull are described", shell(METALS), _PARTS),
        *plating.rules,
        *stiffening.rules,
        *bars.rules,
    ],
    readings=[plating.FLAT_PLATES, plating.CONVERTED_MINIMUM, stiffening.GIRDER_HEIGHT, bars.WEAKER_BARS],
    items=[Item(*each) for each in _ITEMS],
    ledger=[
        Section("10.1", "Metals in general", Coverage.COMPUTED),
        Section("10.3", "Converting from the book's steel", Coverage.COMPUTED),
        Section("11.1", "Thickness of metal plating", Coverage.COMPUTED),
        Section("12.1", "Modulus of metal stiffeners", Coverage.COMPUTED),
        Section("12.2", "Metal keel, stem and stern", Coverage.COMPUTED, "The rudder's heel, which Part III sizes."),
        Section(
            "12.3", "Metal floors", Coverage.COMPUTED, "A watertight floor, unless it is also entered as a tank panel."
        ),
        Section("12.4", "Metal frames", Coverage.COMPUTED),
        Section("12.5", "Metal beams and deck girders", Coverage.COMPUTED),
        Section("12.6", "Metal web frames", Coverage.COMPUTED),
    ],
)
