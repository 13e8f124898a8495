"""Section 1 F, steel and aluminium hulls; and the metals of Annex C."""

from hullbook.core.rulebooks.gl2003.metal import (
    decks,
    details,
    framing,
    keel,
    materials,
    pillars,
    plating,
    readings,
    seatings,
    stresses,
)
from hullbook.core.rulebooks.gl2003.metal.inputs import PanelInputs, Settings, StiffenerInputs
from hullbook.core.rulebooks.gl2003.metal.subjects import is_metal_hull, members, metals, stiffeners
from hullbook.core.rulekit import Chapter, Coverage, Design, Item, Panel, Section, Stage, Stiffener, StiffenerKind
from hullbook.core.systems.machinery.plant import lists_inboard_drive

_TOPICS = (materials, plating, framing, decks, details, seatings, pillars, keel, stresses)
_COMPUTED, _ATTESTED, _INFORMATIVE = Coverage.COMPUTED, Coverage.ATTESTED, Coverage.INFORMATIVE


def _hull(design: Design) -> list[Panel | Stiffener]:
    return members(design) if is_metal_hull(design) else []


def _deck(design: Design) -> list[Panel | Stiffener]:
    return [] if design.craft.deck == "open" else _hull(design)


def _seatings(design: Design) -> list[object]:
    girders = stiffeners(StiffenerKind.ENGINE_GIRDER)(design)
    may_be_inboard = lists_inboard_drive(design) or not design.craft.outboard
    return [design.craft, *girders] if girders or (_hull(design) and may_be_inboard) else []


_ITEMS = [
    Item(
        "metals", "C.A.1", Stage.DESIGN, "The metals are those of the book's tables, or approved as their equal", metals
    ),
    Item("metal-pairs", "C.B.1.3", Stage.DESIGN, "Unlike metals and crevices are guarded against corrosion", metals),
    Item(
        "metal-loads",
        "1.F.10.7",
        Stage.DESIGN,
        "Structure under masts, winches, windlass and pillars is reinforced, and calculated where the book asks",
        _hull,
    ),
    Item(
        "metal-seatings",
        "1.F.8.6",
        Stage.DESIGN,
        "Any seatings are described, reach the bulkheads and have their webs; aluminium ones are as stiff as steel",
        _seatings,
    ),
    Item("metal-marks", "C.A.7", Stage.SHELL, "The marks on the metal match its papers", metals),
    Item("metal-tests", "C.D.1", Stage.SHELL, "The metal was tested at the maker's before delivery", metals),
    Item("metal-certificates", "C.D.3", Stage.SHELL, "The mill certificates are of type 3.1 B to EN 10204", metals),
    Item(
        "metal-shell",
        "1.F.6.5",
        Stage.SHELL,
        "Bottom plating reaches high enough, openings are rounded; plating at sternpost, brackets and sea chests "
        "is thicker",
        _hull,
    ),
    Item(
        "metal-framing",
        "1.F.8.1.2",
        Stage.FRAMING,
        "Floors run through, with limber holes; brackets, girders and stem webs are sized and joined as in the book",
        _hull,
    ),
    Item(
        "metal-deck",
        "1.F.10.4.4",
        Stage.DECKING,
        "Beams, girders, pillars and bulwarks are bracketed and supported, and girders run on past deckhouses",
        _deck,
    ),
    Item(
        "anodes",
        "1.F.13.1",
        Stage.FINAL,
        "The hull is coated, and it and the propeller have zinc anodes that are well connected",
        _hull,
    ),
]

_LEDGER = [
    Section("1.F.1", "Hulls the metal rules cover", _COMPUTED),
    Section(
        "1.F.2",
        "Metal hull design basis",
        _COMPUTED,
        "Stresses, unless the design states them.",
    ),
    Section(
        "1.F.3",
        "Metal strength and material factor",
        _COMPUTED,
        "A stated section modulus is taken as given, whatever is gauged.",
    ),
    Section("1.F.4", "Materials for welded hulls: see Annexes C and D", _INFORMATIVE),
    Section(
        "1.F.5",
        "Metal bulkheads",
        _COMPUTED,
        "Sizes of brackets, unless the design states them. The relief for plate thicker than the shell is not taken.",
    ),
    Section("1.F.6", "Metal bottom and side plating", _COMPUTED, "Rubbing strakes; carlings over the propellers."),
    Section("1.F.7", "Metal bulwarks", _COMPUTED, "Shear in a stay, unless the design states it."),
    Section("1.F.8", "Metal bottom framing", _COMPUTED, "A floor's section away from the centreline; vibration."),
    Section("1.F.9", "Metal side framing", _COMPUTED, "How many frames are reinforced at the mast and the engine."),
    Section("1.F.10", "Metal decks, beams and pillars", _COMPUTED, "Sizes of brackets; the loads in a stated stress."),
    Section("1.F.11", "Metal deckhouse walls and roofs", _COMPUTED),
    Section("1.F.12", "Metal keel, stem and sternpost", _COMPUTED, "A stem or sternpost that the design leaves out."),
    Section("1.F.13", "Cathodic protection of underwater metal", _COMPUTED, "The number and mass of anodes."),
    Section(
        "1.F.14", "Corrosion allowances", Coverage.MEASURED, "When a hull in service is due for gauging; its chain."
    ),
    Section("C.A.1", "Material compliance and approval", _ATTESTED),
    Section("C.A.2", "Materials to equivalent standards", _INFORMATIVE),
    Section("C.A.3", "GL's right to further tests", _INFORMATIVE),
    Section("C.A.4", "GL's right to reject defective material", _INFORMATIVE),
    Section("C.A.5", "Maker's responsibility for materials", _INFORMATIVE),
    Section("C.A.7", "Marking of materials", _ATTESTED, "Materials other than metals."),
    Section("C.B.1", "Choosing and combining metals", _COMPUTED),
    Section("C.D.1", "Where and when materials are tested", _ATTESTED, "Materials other than metals."),
    Section("C.D.2", "GL's right to follow-up tests", _INFORMATIVE),
    Section("C.D.3", "Required tests by material", _ATTESTED, "Materials other than metals."),
]

CHAPTER = Chapter(
    rules=[rule for topic in _TOPICS for rule in topic.rules],
    items=_ITEMS,
    ledger=_LEDGER,
    readings=readings.ALL,
    trials=[materials.IN_SERVICE],
    settings=Settings,
    inputs={Panel: PanelInputs, Stiffener: StiffenerInputs},
)
