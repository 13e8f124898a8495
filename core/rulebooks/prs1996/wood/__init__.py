"""Chapters 14 to 17: wooden hulls, and wooden decks and bulkheads in any hull."""

from hullbook.core.rulebooks.prs1996.wood import backbone, fastenings, hull, plating, readings, stiffening
from hullbook.core.rulebooks.prs1996.wood.basis import PanelInputs, StiffenerInputs
from hullbook.core.rulekit import Chapter, Coverage, Item, Panel, Section, Stage, Stiffener, StiffenerKind as Kind, when
from hullbook.core.timber import parts, whole
from hullbook.core.timber.parts import is_wooden

_hull = when(parts.members, is_wooden)

_ITEMS = (
    (
        "wood-conditions", "14.2.1", Stage.SHELL,
        "Store and shop were accepted before the work began, and timber and glue before their use",
        _hull,
    ),
    (
        "wood-in-other-hull", "14.1.3", Stage.DESIGN,
        "The joints of wooden decks and bulkheads carry their shear",
        when(parts.panels(), lambda design: not is_wooden(design)),
    ),
    (
        "wood-skin", "15.4.1", Stage.SHELL,
        "Planks and sheets are as long as may be, and jointed clear of mast and engine; layers are bedded or glued; "
        "wood is kept from bare steel",
        _hull,
    ),
    (
        "wood-framing", "16.2.6", Stage.FRAMING,
        "The keel is stouter under heavy loads and has its stopwaters; deadwood, knees, stringers, beams and the "
        "joints of frames are as strong as the book asks",
        _hull,
    ),
)  # fmt: skip

_LEDGER = {
    14: (
        ("Wooden hulls in general", "Part VI, on timber and glue, is not in the book."),
        ("Building in wood, and the rule timber", ""),
    ),
    15: (
        ("Thickness of wooden plating", ""),
        ("Planks", "The greatest thickness of a steel butt strap, and the sizes in the figures."),
        ("Two layers of planks", "The fastenings between the layers, whose figure is missing."),
        ("Plywood skins", ""),
        ("Cold-moulded skins", "The recommended species."),
    ),
    16: (
        ("Modulus of wooden stiffeners", ""),
        ("Keel under planking", ""),
        ("Stem under planking", ""),
        ("Stern under planking", "A sternpost that the design leaves out."),
        ("Joints in the backbone", "The section of a knee."),
        ("Backbone under plywood or veneers", ""),
        ("Wooden floors", "The flange of a plate floor."),
        ("Wooden frames", "Numbers of frames are taken as stated."),
        ("Stringers at the bilge", "The angle at a chine."),
        ("Stringers at the deck", "The taper of a shroud girder."),
        ("Wooden beams", "The shorter arms allowed at the ends are not taken."),
        ("Steel framing in a wooden hull", "Beam brackets; which of deck and sides the diagonals run on."),
        ("Wooden web frames", ""),
    ),
    17: (("When a wooden hull is checked as a beam", ""), ("Modulus of a wooden hull", "Stringers are not counted.")),
}

_RULES = [rule for topic in (hull, plating, backbone, stiffening, fastenings) for rule in topic.rules]

CHAPTER = Chapter(
    rules=[*_RULES, *whole.loose_ends("14.1.2", lambda design: True, scarfed=parts.stiffeners(Kind.KEEL))],
    items=[*(Item(*each) for each in _ITEMS), *whole.survey_items("14.1.2", is_wooden, _RULES)],
    ledger=[
        Section(f"{chapter}.{number}", title, Coverage.COMPUTED, unchecked)
        for chapter, lines in _LEDGER.items()
        for number, (title, unchecked) in enumerate(lines, 1)
    ],
    readings=readings.ALL,
    inputs={Panel: PanelInputs, Stiffener: StiffenerInputs},
)
