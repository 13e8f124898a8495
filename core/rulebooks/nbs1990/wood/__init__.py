"""C25 and C29: the scantlings and the building of wooden boats."""

from hullbook.core.rulebooks.nbs1990.wood import building, fastenings, framing, planking, readings
from hullbook.core.rulebooks.nbs1990.wood.basis import StiffenerInputs
from hullbook.core.rulekit import Chapter, Coverage, Item, Section, Stage, Stiffener, StiffenerKind as Kind, when
from hullbook.core.timber import parts, whole
from hullbook.core.timber.parts import is_wooden

_C, _M, _A, _I = Coverage.COMPUTED, Coverage.MEASURED, Coverage.ATTESTED, Coverage.INFORMATIVE
_hull = when(parts.members, is_wooden)

_ITEMS = (
    ("wood-store", "C29.2.1", Stage.SHELL, "Timber is kept dry, shaded, aired and flat; the shop is ventilated", _hull),
    (
        "timber", "C29.4.2", Stage.SHELL,
        "Timber and plywood are first class and free of defects; planks and bent or glued frames are quarter sawn",
        when(parts.woods, is_wooden),
    ),
    (
        "gluing", "C29.7.1", Stage.FRAMING,
        "The yard is approved and equipped for laminating; faces were clean and close; the glue is boil proof; "
        "veneers lie at about 45° to the keel",
        parts.glued,
    ),
    (
        "wood-joints", "C29.9.1", Stage.FRAMING,
        "Closed spaces are aired and preserved; fastenings resist corrosion; transom, seats and ballast are well "
        "bolted; stringers run their full length; both ends have a hook",
        _hull,
    ),
    (
        "wood-deck", "C25.26.1", Stage.DECKING,
        "Cleats, winches and houses are bolted to supported beams; butts lie clear of loads; fastenings are plugged",
        when(_hull, parts.is_decked),
    ),
    (
        "thwarts", "C25.27.2", Stage.DECKING,
        "There are enough thwarts, on frames and with bolted knees",
        when(_hull, lambda design: design.craft.deck != "decked"),
    ),
    (
        "ice-lining", "C33.2.3", Stage.FINAL,
        "The whole ice area has a sound metal lining, with no aluminium or copper against iron",
        when(_hull, lambda design: design.craft.in_ice),
    ),
)  # fmt: skip

_Line = tuple[str, Coverage] | tuple[str, Coverage, str]
_C25: tuple[_Line, ...] = (
    ("Symbols for wood", _I),
    ("Framing system and speed", _C),
    ("Standard weights, for the corrections", _I),
    ("Corrections for weight and wide frames", _M, "Weight is not corrected for moisture."),
    ("Wooden keel and stem", _C, "Ballast bolts; an apron, deadwood or sternpost that the design leaves out."),
    ("Grown frames", _C, "The set of frames at the ends."),
    ("Laminated frames", _C),
    ("Wooden longitudinals", _C),
    ("Wooden web frames", _C),
    ("Bent frames", _C, "The relief of 10.5 is not taken: each frame meets its own formula."),
    ("Wooden engine seats", _C, "Their bolts."),
    ("Wooden floors", _C),
    ("Clinker planking", _C),
    ("Carvel planking", _C, "Fastenings in the butt ends."),
    ("Strip planking", _C),
    ("Plywood planking", _C),
    ("Laminated planking", _C, "The angle of the veneers to the keel."),
    ("Wooden transom", _C),
    ("Shelves and bilge stringers", _C),
    ("Wooden deck beams", _C),
    ("Breasthooks", _C),
    ("Laid decks", _C, "The depth of countersinking."),
    ("Plywood decks", _C),
    ("Wooden deckhouses", _C),
    ("Wooden bulkheads", _C),
    ("Cleats on a wooden deck", _A),
    ("Thwarts", _A),
)
_C29: tuple[_Line, ...] = (
    ("Boats that the chapter covers", _I),
    ("Storing timber", _A),
    ("The wood shop", _M, "Its temperature outside the spells of gluing."),
    ("Timber and its moisture", _M),
    ("Plywood", _C, "The grade is taken as stated."),
    ("Glued joints", _C),
    (
        "Laminating wood",
        _C,
        "The pressure on veneers. The design states the strength of a glue line, as the book does not.",
    ),
    ("Bolts and nails", _C),
    ("Airing and preserving wood", _A),
)

_RULES = [*building.rules, *planking.rules, *framing.rules, *fastenings.rules]
_LOOSE_ENDS = whole.loose_ends(
    "C25.5.2", lambda design: True, scarfed=framing.jointed, bored=parts.stiffeners(Kind.STERNPOST)
)

CHAPTER = Chapter(
    rules=[*_RULES, *_LOOSE_ENDS, *building.gluing],
    items=[*(Item(*each) for each in _ITEMS), *whole.survey_items("C29.4.1", is_wooden, _RULES)],
    ledger=[
        Section(f"{chapter}.{number}", line[0], line[1], "".join(line[2:]))
        for chapter, lines in (("C25", _C25), ("C29", _C29))
        for number, line in enumerate(lines, 1)
    ],
    readings=readings.ALL,
    inputs={Stiffener: StiffenerInputs},
)
