"""Annex B: the materials and the production of laminates, with the spray-up test of 1.B.2.3."""

from hullbook.core.laminating.kit import laminated_parts
from hullbook.core.rulebooks.gl2003.laminating import materials, shop, spray_up
from hullbook.core.rulekit import Chapter, Coverage, Item, Paper, Section, Stage

_MEASURED, _ATTESTED = Coverage.MEASURED, Coverage.ATTESTED
_IF_STATED = "A number that the batch does not state is left to the survey."
_IF_RECORDED = "A number that the lay-up does not record is left to the survey."
_TERMS = ("FRP", "thermosetting resin", "reinforcement", "prepreg", "laminate", "sandwich laminate")

_ITEMS = (
    (
        "shop-materials",
        "B.C.5",
        Stage.SHELL,
        "Each material's packing bears its approval. Resin, additives, glass, core and adhesive suit each other and "
        "keep to the limits of Annex B, part B",
    ),
    (
        "shop-premises",
        "B.D.1",
        Stage.SHELL,
        "Shop and stores are apart, clean, aired and shaded, with calibrated recorders. Hardeners are kept by "
        "themselves, and materials reach the shop's temperature unopened",
    ),
    (
        "shop-resin",
        "B.E.1",
        Stage.SHELL,
        "Resin was mixed as its maker says and used within its pot life, and a sample of each mix was kept. Plies "
        "were rolled out, lapped and tapered 25 mm for each 600 g/m², and every pause is on record. Faces with a "
        "skin-forming agent were ground after any pause",
    ),
    (
        "shop-moulds",
        "B.E.2",
        Stage.SHELL,
        "Moulds were stiff, cured, dry and warm, with a release agent free of silicone",
    ),
    ("shop-bonding", "B.E.6", Stage.DECKING, "Bonded joints follow a proved procedure, on cured, roughened, dry faces"),
    ("shop-sealing", "B.E.7", Stage.FINAL, "Bare laminate, cut edges and glue lines are sealed against water"),
    (
        "shop-inspection",
        "B.F.4",
        Stage.FINAL,
        "Trained staff worked to signed check lists, samples were tested, the mouldings are sound and cured, and GL "
        "was told of any structural repair",
    ),
)

CHAPTER = Chapter(
    rules=[*shop.rules, *materials.rules, *spray_up.tests, *spray_up.rules],
    readings=[shop.CURING, shop.POST_CURE, spray_up.WET],
    items=[
        *(Item(name, clause, stage, text, laminated_parts) for name, clause, stage, text in _ITEMS),
        Item(
            "shop-spraying",
            "B.E.4.1",
            Stage.SHELL,
            "A surveyor saw the procedure test, the gun was calibrated each day, the glass lies evenly, and the first "
            "mat was laid by hand with under 30 % glass",
            spray_up.sprayed,
        ),
    ],
    papers=[Paper("material-approvals", "B.C.4", "Approvals of the laminating materials", laminated_parts)],
    ledger=[
        *(Section(f"B.A.{n}", f"Meaning of {term}", Coverage.INFORMATIVE) for n, term in enumerate(_TERMS, 1)),
        Section("B.B.1", "Resin, gelcoat and additives", _MEASURED, _IF_RECORDED),
        Section("B.B.2", "Fibre reinforcement", _MEASURED, _IF_STATED),
        Section("B.B.3", "Sandwich cores", _MEASURED, _IF_STATED),
        Section("B.B.4", "Prepregs", _MEASURED, _IF_STATED),
        Section("B.B.5", "Adhesives", _MEASURED, _IF_STATED),
        Section("B.C.1", "Approval of materials", _MEASURED, "Whether the approval that a batch cites is genuine."),
        Section("B.C.2", "Who applies for an approval", Coverage.INFORMATIVE),
        Section("B.C.3", "How GL grants an approval", Coverage.INFORMATIVE),
        Section("B.C.4", "Approvals are sent in first", _MEASURED),
        Section("B.C.5", "Marking of the packing", _ATTESTED),
        Section("B.D.1", "The premises", _ATTESTED),
        Section("B.D.2", "The shop's climate", _MEASURED, "Where the recorders hang, and how many there are."),
        Section("B.D.3", "Storage", _MEASURED, "Light and damp in the store are attested."),
        Section("B.E.1", "Handling resin", _ATTESTED),
        Section("B.E.2", "Moulds", _ATTESTED),
        Section("B.E.3", "Laying up", _MEASURED, f"{_IF_RECORDED} Stiffeners and joints have no lay-up record."),
        Section("B.E.4", "Spray-up", _MEASURED, "Water absorption must be on record, but the book sets it no limit."),
        Section(
            "B.E.5", "Cure and post-cure", _MEASURED, "A hot cure to the maker's schedule; the resin's heat limit."
        ),
        Section("B.E.6", "Adhesive joints", _ATTESTED),
        Section("B.E.7", "Sealing bare laminate", _ATTESTED),
        Section("B.F.1", "Who oversees production", Coverage.INFORMATIVE),
        Section("B.F.2", "Incoming inspection", _MEASURED),
        Section("B.F.3", "Records of production", _MEASURED, "Check lists, training and resin samples are attested."),
        Section("B.F.4", "Inspecting the mouldings", _ATTESTED),
    ],
)
