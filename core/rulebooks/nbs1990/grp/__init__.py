"""GRP scantlings and tests: C18 by table, C22 by calculation, and the gauging of C26 12."""

from hullbook.core.rulebooks.nbs1990.grp import (
    coupons,
    details,
    gauging,
    joints,
    plating,
    sandwich,
    simplified,
    stiffening,
)
from hullbook.core.rulebooks.nbs1990.grp.laminate import CALCULATED, TABLED
from hullbook.core.rulebooks.nbs1990.members import where
from hullbook.core.rulekit import Chapter, Coverage, Design, Item, Section, Stage, StiffenerKind as Kind, Zone
from hullbook.core.systems.machinery.plant import lists_inboard_drive


def _ballast(design: Design) -> list[object]:
    return [design.ballast] if design.ballast.mass_kg and CALCULATED.members(design) else []


def _inboard(design: Design) -> list[object]:
    craft = design.craft
    is_inboard = lists_inboard_drive(design) or (not craft.outboard and craft.engine_power_kw != 0)
    return [craft] if CALCULATED.members(design) and is_inboard else []


_hull = CALCULATED.members
_credited = where(CALCULATED.panels(), lambda _, panel: panel.camber_mm or panel.inputs)

_TABLED_ITEMS = (
    ("access", "C18.1.1", "The structure can be reached for survey, and the laminate for gauging", TABLED.members),
    (
        "materials",
        "C18.2",
        "Papers or a tested sample show that resin, glass and laminate meet MC2 and MC3",
        TABLED.materials,
    ),
    ("shop", "C18.3", "The shop held an even 18 °C or more, free of draught, sun and grinding", TABLED.members),
    ("finish", "C18.4", "The laminate is sound, cured and not discoloured, and coated wherever wet", TABLED.members),
    ("extents", "C18.5.1", "The bottom laminate reaches the load waterline", TABLED.panels(Zone.BOTTOM, Zone.SIDE)),
    ("plywood", "C18.5.4", "Plywood bulkheads are of a waterproof grade", simplified.plywood_bulkheads),
)
_CALCULATED_ITEMS = (
    (
        "materials",
        "C22.2.1",
        Stage.DESIGN,
        "Glass and resin meet MC2 and MC3; coupons follow ISO 3268, 178 and R 1172, cut in two directions",
        CALCULATED.materials,
    ),
    (
        "panel-shapes",
        "C22.4",
        Stage.DESIGN,
        "Any camber, stiffener width or value from a figure is as drawn",
        _credited,
    ),
    (
        "extents",
        "C22.8.1",
        Stage.SHELL,
        "The bottom laminate reaches bilge and load waterline, and a tight bilge has its own. The keel laminate "
        "extends as the figure shows and tapers 1 in 40; hull halves are joined at keel or stem thickness, 1 in 20",
        _hull,
    ),
    (
        "longitudinals",
        "C22.13.5",
        Stage.FRAMING,
        "Longitudinals rest on webs or bulkheads, and the webs are bonded firmly into the sides",
        CALCULATED.stiffeners(Kind.BOTTOM_LONGITUDINAL, Kind.SIDE_LONGITUDINAL),
    ),
    (
        "frames",
        "C22.14.2",
        Stage.FRAMING,
        "Frames cross the keel or join floors, keep the bottom's section round the bilge, taper evenly above it and "
        "are held at the top",
        CALCULATED.stiffeners(Kind.FRAME, Kind.SIDE_WEB),
    ),
    (
        "other-stiffening",
        "C22.15",
        Stage.FRAMING,
        "Any furniture, sole or foam that stiffens the hull is fit for it and bonded throughout; such a sole is at "
        "least 0.25 B wide and 0.15 B from the bilge",
        _hull,
    ),
    (
        "transom",
        "C22.16.4",
        Stage.FRAMING,
        "The transom's core is waterproof plywood or as good, and its inner skin tapers out into sides and bottom",
        details.driven_transoms,
    ),
    (
        "details",
        "C22.17",
        Stage.FRAMING,
        "Edges are rounded or reinforced, nothing peels the laminate, stiffeners end gently, thickness tapers 1 in 20 "
        "(1 in 40 under heavy load), and cores are tapered and made solid under local loads",
        _hull,
    ),
    ("engine-bed", "C22.18", Stage.FRAMING, "The engine bed is heavier than the framing and tied across", _inboard),
    ("ballast", "C22.19", Stage.FRAMING, "The hull is stiffened for its ballast, which is sealed in place", _ballast),
    ("cleats", "C22.20", Stage.FINAL, "Hull and deck are reinforced to spread the load of each cleat", _hull),
    (
        "fasteners",
        "C22.21",
        Stage.FINAL,
        "Fasteners resist corrosion, fit drilled holes and are sealed; washers are 2 d wide and 0.1 d thick (0.5 mm "
        "at least); screws are lightly loaded and hold in 5 mm or more",
        _hull,
    ),
)

_COMPUTED, _ATTESTED = Coverage.COMPUTED, Coverage.ATTESTED
LEDGER = [
    Section("C18.1", "When the table may be used", _COMPUTED),
    Section("C18.2", "Materials", _ATTESTED, "Chapters MC2 and MC3 are not in the book; coupons are held to C22 2."),
    Section("C18.3", "The moulding shop", _ATTESTED),
    Section("C18.4", "Workmanship", _ATTESTED),
    Section("C18.5", "Table of scantlings", _COMPUTED, "Bulkheads of solid timber, for which it gives no formula."),
    Section("C18.6", "Control at the final survey of C1", Coverage.INFORMATIVE),
    Section("C22.1", "Boats covered", _COMPUTED),
    Section("C22.2", "The laminate and its tests", Coverage.MEASURED, "Chapters MC2 and MC3 are not in the book."),
    Section("C22.3", "Symbols", Coverage.INFORMATIVE),
    Section("C22.4", "Correction factors", _COMPUTED),
    Section("C22.5", "Sandwich panels", _COMPUTED, "A thinner skin proved by impact tests needs a waiver."),
    Section("C22.6", "Keel", _COMPUTED, "What the figure asks of types 2 and 3 is taken as stated."),
    Section("C22.7", "Stem", _COMPUTED, "The section names bulwarks but gives them no size."),
    Section("C22.8", "Bottom", _COMPUTED),
    Section("C22.9", "Side and bulkheads", _COMPUTED),
    Section("C22.10", "Bilge", _COMPUTED),
    Section("C22.11", "Deck and sole", _COMPUTED, "No relief is given to small unloaded decks."),
    Section("C22.12", "Deckhouses", _COMPUTED),
    Section("C22.13", "Longitudinal stiffening", _COMPUTED, "The bond area of 13.7, whose formula is unreadable."),
    Section("C22.14", "Transverse stiffening", _COMPUTED),
    Section("C22.15", "Other stiffening", _COMPUTED, "It earns no credit. A sole with no figures is attested."),
    Section("C22.16", "Transom", _COMPUTED),
    Section("C22.17", "Details", _COMPUTED, "Tapers and bonds that the design does not state are attested."),
    Section("C22.18", "Engine bed", _ATTESTED),
    Section("C22.19", "Ballast keel", _ATTESTED),
    Section("C22.20", "Cleats", _ATTESTED),
    Section("C22.21", "Fastened joints", _COMPUTED, "Washers and screws that the design omits are attested."),
    Section(
        "C26.12",
        "The finished laminate",
        Coverage.MEASURED,
        "Where on a panel the points were taken, and the glass content of a bottom with no plies or no gauging.",
    ),
]

CHAPTER = Chapter(
    rules=[
        rule
        for topic in (coupons, simplified, plating, sandwich, stiffening, details, joints, gauging)
        for rule in topic.rules
    ],
    items=[
        *(Item(f"grp-table-{name}", clause, Stage.FINAL, text, parts) for name, clause, text, parts in _TABLED_ITEMS),
        *(Item(f"grp-{name}", clause, stage, text, parts) for name, clause, stage, text, parts in _CALCULATED_ITEMS),
        Item(
            "grp-properties",
            "C26.12.5",
            Stage.FINAL,
            "Papers or coupons show that this glass and resin reach the assumed properties at this glass content",
            CALCULATED.materials,
        ),
    ],
    ledger=LEDGER,
)
