"""Section 1 D and E, planked and cold-moulded hulls; and the timber of Annex C."""

from hullbook.core.rulebooks.gl2003.wood import (
    backbone,
    beams,
    expected,
    fastenings,
    floors,
    materials,
    moulded,
    planking,
    readings,
)
from hullbook.core.rulebooks.gl2003.wood.basis import PanelInputs, Settings, StiffenerInputs, is_planked
from hullbook.core.rulekit import Chapter, Coverage, Item, MaterialKind, Panel, Section, Stage, Stiffener, when
from hullbook.core.timber import parts, whole
from hullbook.core.timber.parts import is_wooden

_TOPICS = (expected, materials, planking, moulded, backbone, floors, beams, fastenings)
_COMPUTED, _MEASURED = Coverage.COMPUTED, Coverage.MEASURED

_hull, _planked = when(parts.members, is_wooden), when(parts.members, is_planked)
_glued = when(parts.glued, is_wooden)
_other_plywood = when(parts.marked(parts.woods, "kind", MaterialKind.PLYWOOD), lambda design: not is_wooden(design))

_ITEMS = (
    (
        "wood-loads", "1.E.7", Stage.DESIGN,
        "The wood is reinforced at rig, rudder, keel and engine; a stool spreads the mast's load over several floors",
        _hull,
    ),
    (
        "wood-works", "1.E.5", Stage.SHELL,
        "The shop is enclosed, heated and ventilated, and approved for any gluing that it does",
        _hull,
    ),
    (
        "timber", "C.C.1.2", Stage.SHELL,
        "Timber is dry and sound, with no sap, rot or shakes; any knots are tight, within 10 mm and 500 mm apart",
        when(parts.woods, is_wooden),
    ),
    (
        "inner-plywood", "C.C.2.2", Stage.FINAL,
        "Structural plywood is marine or weatherproof grade, and sealed where it may get wet",
        _other_plywood,
    ),
    (
        "gluing", "1.E.4.1.3", Stage.FRAMING,
        "Faces were clean and free of preservative; glue was stored, mixed, spread and clamped as its maker says",
        _glued,
    ),
    (
        "wood-framing", "1.D.12.3", Stage.FRAMING,
        "Joints fit, are preserved and lie clear of the mast and of each other; stopwaters and limber holes are in; "
        "fastenings resist sea water and are staggered",
        _planked,
    ),
    (
        "wood-deck", "1.D.7.2.8", Stage.DECKING,
        "Openings are framed and have lodging knees; strong beams meet frames and knees; coamings and cabin are tight; "
        "air can move behind linings",
        when(_planked, parts.is_decked),
    ),
)  # fmt: skip

_LEDGER = [
    Section(
        "1.D.1", "Wooden hull basis and timber", _COMPUTED, "Density is taken at the moisture that it was tested at."
    ),
    Section("1.D.2", "Wooden hull planking", _COMPUTED, "The strength of a metal butt strap."),
    Section("1.D.3", "Wooden bulkheads", _COMPUTED, "The relief for a bulkhead thicker than the shell is not taken."),
    Section("1.D.4", "Floors in wooden hulls", _COMPUTED, "Angles and holes of a plate floor; floors at the engine."),
    Section(
        "1.D.5", "Frames in wooden hulls", _COMPUTED, "Holes in a web frame. Numbers of frames are taken as stated."
    ),
    Section("1.D.6", "Shelves and bilge stringers", _COMPUTED, "How a shelf in two parts is divided."),
    Section(
        "1.D.7",
        "Wooden decks and beams",
        _COMPUTED,
        "Plate knees, a knee's taper, plates at the shrouds, and the deck's braces.",
    ),
    Section("1.D.8", "Wooden keel", _COMPUTED, "The floors under a mast stool; a centreboard case in a keel yacht."),
    Section("1.D.9", "Wooden stem and stern", _COMPUTED, "A sternpost or horn timber that the design leaves out."),
    Section("1.D.10", "Wooden cabins", _COMPUTED, "The proportions of a carline."),
    Section("1.D.11", "Fastenings in wooden hulls", _COMPUTED, "Washers and lodging knees, unless they are described."),
    Section("1.D.12", "Wooden boatbuilding practice", _COMPUTED),
    Section("1.E.1", "Make-up of a cold-moulded laminate", _COMPUTED),
    Section("1.E.2", "Timber for cold moulding", _COMPUTED),
    Section("1.E.3", "Glues for wood", _MEASURED, "How the glue was stored."),
    Section("1.E.4", "Gluing conditions", _MEASURED),
    Section("1.E.5", "Works for cold moulding", Coverage.ATTESTED),
    Section("1.E.6", "Veneers, bends and joints", _COMPUTED, "Finger joints, and the area of a glued joint."),
    Section("1.E.7", "Reinforcement at concentrated loads", Coverage.ATTESTED),
    Section("1.E.8", "Cold-moulded scantlings", _COMPUTED, "A keel's section where a case or a shaft passes through."),
    Section("C.C.1", "Structural timber", _COMPUTED, "Timber in a hull that is not wooden."),
    Section("C.C.2", "Plywood", _COMPUTED, "The grade is taken as stated."),
]

_RULES = [rule for topic in _TOPICS for rule in topic.rules]

CHAPTER = Chapter(
    rules=[
        *_RULES,
        *whole.loose_ends("1.D.12.2", is_wooden, scarfed=expected.scarfed, bored=expected.bored),
        *materials.gluing,
    ],
    items=[*(Item(*each) for each in _ITEMS), *whole.survey_items("1.D.12.2", is_wooden, _RULES)],
    ledger=_LEDGER,
    readings=readings.ALL,
    trials=[materials.RINGS, materials.GLUE_LINE_GAP],
    settings=Settings,
    inputs={Panel: PanelInputs, Stiffener: StiffenerInputs},
)
