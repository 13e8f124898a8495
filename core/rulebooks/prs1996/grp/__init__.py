"""Chapters 3 and 5 to 9: hulls of glass-reinforced plastic."""

from hullbook.core.rulebooks.prs1996.framing import Row, row_of
from hullbook.core.rulebooks.prs1996.grp import coupons, hats, hull, joints, laminate, plating, sandwich, stiffening
from hullbook.core.rulebooks.prs1996.grp.tabled_hats import TABLE
from hullbook.core.rulebooks.prs1996.inputs import stated
from hullbook.core.rulebooks.prs1996.members import (
    ANY,
    BOTTOM_LONGITUDINALS,
    GRP,
    Pick,
    has_ballast,
    has_sails,
    members,
    panels,
    shell,
    stiffeners,
)
from hullbook.core.rulebooks.prs1996.parts import Part, described
from hullbook.core.rulebooks.prs1996.plates import Area, areas_of
from hullbook.core.rulekit import (
    Chapter,
    Coverage,
    Design,
    Item,
    JointKind,
    Panel,
    Section,
    Stage,
    StiffenerKind,
    Zone,
    when,
    where,
)
from hullbook.core.systems.machinery.plant import has_outboard


def _in(area: Area) -> Pick[Panel]:
    return where(panels(ANY), lambda panel: area in areas_of(panel))


_decks = panels(GRP, Zone.DECK, Zone.COCKPIT, Zone.DECKHOUSE_ROOF)
_longitudinals = stiffeners(ANY, *BOTTOM_LONGITUDINALS, StiffenerKind.KEEL)
_OWN = "in its inputs.prs-1996"
_PARTS = (
    Part('a panel with zone = "keel"', _in(Area.KEEL)),
    Part('a panel with zone = "stem"', panels(ANY, Zone.STEM)),
    Part('a panel with zone = "transom"', panels(ANY, Zone.TRANSOM), has_outboard),
    Part(f'a panel with zone = "tuck", or with ballast_area {_OWN}', _in(Area.BALLAST), has_ballast),
    Part(f"a side panel with mast_area {_OWN}", _in(Area.MAST_SHELL), has_sails),
    Part(f"a deck panel with mast_area {_OWN}", _in(Area.MAST_DECK), when(_decks, has_sails)),
    Part('a stiffener with kind = "floor"', stiffeners(ANY, StiffenerKind.FLOOR, StiffenerKind.BOTTOM_WEB)),
    Part('a stiffener with kind = "bottom-longitudinal" or "centre-girder"', _longitudinals),
    Part(
        f"a bottom longitudinal with ballast_end_m {_OWN}",
        where(_longitudinals, lambda each: stated(each, "ballast_end_m")),
        has_ballast,
    ),
    Part(
        f'a "hull-deck-bolted" joint, or one with joins = "hull-to-deck" {_OWN}',
        joints.deck_joints,
        panels(GRP, Zone.DECK),
    ),
)


def _sections(design: Design) -> list[object]:
    return [each for key in ("midship_section", "mast_section") if (each := stated(design, key))]


def _inside(design: Design) -> list[object]:
    return [*shell(GRP)(design), *joints.joints(*JointKind)(design)]


_ITEMS = (
    (
        "laminate-materials",
        "3.1",
        Stage.DESIGN,
        "Materials meet Part VI, inserts will bond, and no copper alloy touches polyester",
        coupons.laminates,
    ),
    (
        "without-tests",
        "5.5.1",
        Stage.SHELL,
        "PRS forgoes the panel tests, having found the laminate properly made",
        when(members(GRP), coupons.is_untested),
    ),
    (
        "shell-areas",
        "6.1",
        Stage.SHELL,
        "The bottom's lay-up reaches 150 mm above the waterline; fins, mast area, wear and openings are strengthened "
        "as the book shows, out to the next stiffener",
        shell(GRP),
    ),
    (
        "deck-details",
        "6.2.3",
        Stage.FINAL,
        "Fittings sit on plywood and extra glass; openings have round corners and coamings, and lose no strength",
        _decks,
    ),
    (
        "laminated-framing",
        "7.4",
        Stage.FRAMING,
        "Stiffeners given by modulus alone meet 7.4.1; any said to be secured cannot buckle; none in the bottom has "
        "encased wood but a rot-proof mast step; all are stronger at fittings, masts and openings",
        stiffening.sized,
    ),
    (
        "bottom-framing",
        "7.2",
        Stage.FRAMING,
        "Longitudinals run as far as they can, one on the centreline if there is no ballast fin; the fore part and "
        "the engine have floors",
        panels(GRP, Zone.BOTTOM),
    ),
    (
        "laminated-web-frames",
        "7.3",
        Stage.FRAMING,
        "Floor, frames and beam of each web frame are continuous",
        where(stiffening.sized, lambda each: row_of(each) is Row.WEB),
    ),
    ("hull-sections", "8.2", Stage.DESIGN, "The strips of each hull section are continuous fore and aft", _sections),
    (
        "laminated-joints",
        "9.2",
        Stage.FRAMING,
        "Butts, deck, bulkheads, furniture and stiffeners are joined as the book shows or as strongly, with steps "
        "tapered and no hard spots",
        _inside,
    ),
    (
        "core-edges",
        "9.7",
        Stage.SHELL,
        "Cores give way to solid laminate or agreed plywood at fittings and loads, over a chamfer of 1 in 2",
        sandwich.sandwiches,
    ),
)
_UNLISTED = "Joints that the design does not list are left to the surveyor."

CHAPTER = Chapter(
    rules=[
        *described("6.1.1", "grp-parts", "The parts of a GRP hull are described", shell(GRP), _PARTS),
        *(rule for topic in (coupons, plating, sandwich, stiffening, hats, hull, joints) for rule in topic.rules),
    ],
    readings=[
        *(coupons.HARDNESS, laminate.FABRICS, coupons.MEAN, laminate.CONVERSION, laminate.TESTED),
        *(plating.WIDTHS, plating.BANDS, plating.WALKED, sandwich.CORE, sandwich.LIMITS, sandwich.SKINS),
        *(hats.CROWN, hats.ONE_WEB, TABLE, joints.EACH_ANGLE),
    ],
    items=[Item(*each) for each in _ITEMS],
    ledger=[
        Section("3.1", "Materials of a laminated hull", Coverage.ATTESTED, "Part VI, which is another book."),
        Section("5.1", "Glass content", Coverage.MEASURED),
        Section("5.2", "Thickness of a laminate", Coverage.MEASURED, "Panels that nobody has gauged."),
        Section("5.3", "Minimum properties", Coverage.MEASURED),
        Section("5.4", "Converting from the rule laminate", Coverage.COMPUTED),
        Section("5.5", "Building without tests", Coverage.MEASURED, "Glass content by thickness in a sandwich."),
        Section("6.1", "Laminated bottom and sides", Coverage.COMPUTED, "ICOMIA 13-83, which is only recommended."),
        Section("6.2", "Laminated deck and deckhouse", Coverage.COMPUTED),
        Section("6.3", "Laminated bulkheads and tanks", Coverage.COMPUTED),
        Section("6.4", "Sandwich", Coverage.COMPUTED),
        Section("7.1", "Modulus and inertia of laminated stiffeners", Coverage.COMPUTED),
        Section("7.2", "Laminated bottom framing", Coverage.COMPUTED),
        Section("7.3", "Laminated web frames", Coverage.COMPUTED),
        Section(
            "7.4", "Proportions of laminated stiffeners", Coverage.COMPUTED, "One given by modulus alone is attested."
        ),
        Section("8.1", "When a GRP hull is checked as a beam", Coverage.COMPUTED),
        Section("8.2", "Modulus of a GRP hull", Coverage.COMPUTED),
        Section("9.1", "The joints shown are examples", Coverage.INFORMATIVE),
        Section("9.2", "Butts in a laminate", Coverage.COMPUTED, _UNLISTED),
        Section("9.3", "Hull to deck", Coverage.COMPUTED),
        Section("9.4", "Bulkheads to the shell", Coverage.COMPUTED, _UNLISTED),
        Section("9.5", "Furniture to the shell", Coverage.COMPUTED, _UNLISTED),
        Section("9.6", "Stiffeners to the shell", Coverage.COMPUTED, _UNLISTED),
        Section("9.7", "Edges of a core", Coverage.COMPUTED, "Chamfers that the design does not state are attested."),
    ],
)
