"""What the book demands in words, for a surveyor to judge. Good practice is no item, as it never blocks."""

from collections.abc import Callable, Iterable, Sequence

from hullbook.core.rulebooks.pcd818.subjects import WOODS, having, is_simplified, joints, made_of, stiffeners
from hullbook.core.rulekit import METALS, Design, Item, JointKind, MaterialKind, Member, Stage, each_of, joined
from hullbook.core.systems.machinery.plant import lists_inboard_drive

_Pick = Callable[[Design], Iterable[object]]


def _structure(design: Design) -> list[object]:
    return [design.craft, *design.parts()]


def _members(design: Design) -> list[Member]:
    return list(design.members.values())


def _where(parts: _Pick, applies: Callable[[Design], object]) -> _Pick:
    return lambda design: parts(design) if applies(design) else ()


_frp, _metal = made_of(_members, MaterialKind.GRP), made_of(_members, *METALS)


def _with(*keys: str, fallback: Callable[[Design], object] = lambda design: True) -> _Pick:
    """The structure and these tables, so that a change in either reopens the item. `fallback` decides without any."""

    def parts(design: Design) -> list[object]:
        tables = joined(*map(each_of, keys))(design)
        return [*_structure(design), *tables] if tables or fallback(design) else []

    return parts


def _is_sailed(design: Design) -> bool:
    return not design.craft.is_motor


def _has_engine(design: Design) -> bool:
    return design.craft.is_motor or design.craft.engine_power_kw != 0 or bool(design.engines)


def _has_inboard(design: Design) -> bool:
    return lists_inboard_drive(design) or (_has_engine(design) and not design.craft.outboard)


def _has_ballast(design: Design) -> bool:
    is_keeled = _is_sailed(design) and design.craft.type not in ("sailing-dinghy", "cruising-centreboarder")
    return is_keeled or bool(design.ballast.mass_kg)


def _item(name: str, clause: str, stage: Stage, parts: _Pick, text: str) -> Item:
    def asked(design: Design) -> Sequence[object]:
        return list(parts(design)) if is_simplified(design) == clause.startswith("A") else []

    return Item(name, clause, stage, text, asked)


_DESIGN, _FRAMING, _DECKING, _FINAL = Stage.DESIGN, Stage.FRAMING, Stage.DECKING, Stage.FINAL

# fmt: off
ITEMS = (
    _item("stiffening", "6.1", _DESIGN, _structure,
          "Whatever counts as a stiffener is of hull material, firmly attached and able to carry its load"),
    _item("load-paths", "6.3", _DESIGN, _structure,
          "Point loads land on stiff members; no knife-edge crossings; floating frames and odd grids are calculated"),
    _item("glazing", "6.4", _DESIGN, having(stiffeners, "mullion"),
          "Only bonded windows count with the mullions, and then with the safety factors of ISO 12216"),
    _item("mast-support", "6.5", _DESIGN, _where(_structure, _is_sailed), "The mast's support follows ISO 12215-9"),
    _item("vulnerable-areas", "7.1", _DESIGN, _frp,
          "Stem, keel and chines are protected against grounding, docking, trailering and flotsam"),
    _item("bonds", "7.2", _FRAMING, _frp,
          "Stiffeners and bulkheads are soundly bonded, by a proven method; tabbing is not counted as shell"),
    _item("hull-deck-joint", "7.3.1", _DECKING, _where(_frp, lambda design: design.craft.deck != "open"),
          "The hull-deck joint is sound, and tight where it must be; fasteners resist corrosion; holes are sealed"),
    _item("halves-and-transom", "7.3", _FRAMING, _frp,
          "Any half hulls are joined by staggered plies; a transom that carries a drive passes its loads to the hull"),
    _item("transitions", "7.4", _FRAMING, _frp, "Laminates change gradually, and are staggered past knuckles"),
    _item("skin-peeling", "7.5", _DESIGN, lambda design: [panel for panel in design.panels if panel.core],
          "Water pressure cannot peel the outer skin of the sandwich"),
    _item("fittings", "7.6", _FINAL, _frp, "Laminate is reinforced under fittings, and core is sealed at inserts"),
    _item("frp-engine-beds", "7.7", _FRAMING, _where(_frp, _has_inboard),
          "Engine and thrust bearers take weight, thrust, torque, vibration and creep, and end without hard spots"),
    _item("frp-drainage", "7.8", _FRAMING, _frp,
          "The whole bilge drains to the pump, through sealed limber holes clear of the frames' flanges"),
    _item("continuity", "8.1", _FRAMING, _metal, "The metal structure has no abrupt change of section or sharp corner"),
    _item("end-connections", "8.2", _FRAMING, _metal, "Members' ends pass moment and shear into their supports"),
    _item("metal-drainage", "8.5", _FRAMING, _metal, "No stiffener traps water on its way to the pump"),
    _item("metal-engine-beds", "8.6", _FRAMING, _where(_metal, _has_inboard),
          "Engine seatings take weight, thrust, torque and vibration"),
    _item("rivet-metal", "8.8", _DESIGN, joints(JointKind.RIVETED),
          "Rivets neither turn brittle when set nor corrode with the plates"),
    _item("wood-sealing", "9.1", _FRAMING, made_of(_members, *WOODS),
          "Laminated wood and plywood are sealed, edges and formers included"),
    _item("face-grain", "9.2", _DESIGN, made_of(_members, MaterialKind.PLYWOOD),
          "Plywood of up to five veneers is sized for the way that its face grain runs"),
    _item("other-loads", "10", _DESIGN, _with("anchors", "mooring"),
          "The hull is reinforced for docking, lifting, grounding, towing, anchoring, mooring and road transport"),
    _item("rudder-support", "11.2", _DESIGN, _with("rudders"),
          "Any rudder follows ISO 12215-8, and shell, deck or transom take the loads of its bearings"),
    _item("keel-attachment", "11.3", _DESIGN, _with("keel_fastening", fallback=_has_ballast),
          "The keel is attached as in ISO 12215-9"),
    _item("rig-attachment", "11.4", _DESIGN, _with("stays", "chainplates", fallback=_is_sailed),
          "Rigging loads enter the hull as ISO 12215-9 requires"),
    _item("other-components", "11.5", _DESIGN, _with("shaft_brackets", "lifting_gear", "windows"),
          "Skegs, struts, davits, windows, vents and radar masts are in keeping with the structure next to them"),
    _item("small-boat-plating", "A.2.1", _DESIGN, _structure,
          "Plating meets the simplified method of ISO 12215-5, between stiffeners that do not flex with it"),
    _item("small-boat-rigidity", "A.2", _DECKING, _structure,
          "Stiffeners, thwarts and deck are attached without point loads, and the hull as a whole is rigid"),
)
# fmt: on
