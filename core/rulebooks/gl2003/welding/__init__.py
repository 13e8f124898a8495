"""Annex D, welding; and the material records of Annex C, A.6."""

from hullbook.core.rulebooks.gl2003.welding import sizes, work
from hullbook.core.rulekit import Chapter, Coverage, Item, Section, Stage, mill_certificates
from hullbook.core.welding.kit import welded_parts

_ITEMS = (
    ("weld-data", "D.A.4", Stage.DESIGN, "The drawings give the metals, the form and size of seams, and their tests."),
    ("weldable-metals", "D.C.1", Stage.DESIGN, "The metals can be welded, suit their duty, and are approved."),
    (
        "weld-layout",
        "D.C.2",
        Stage.DESIGN,
        "Seams can be reached and keep their distance, sections change gently, unlike metals are protected, and the "
        "schedule marks each weld that is wet or highly stressed.",
    ),
    ("member-joints", "D.C.4", Stage.DESIGN, "Joints of floors, frames, beams and the rudder stock follow the book."),
    (
        "welding-control",
        "D.A.5",
        Stage.SHELL,
        "A supervisor checks the yard's welding and its suppliers', and GL accepts the welders' certificates.",
    ),
    ("fit-up", "D.D.1", Stage.SHELL, "Edges, gaps and alignment are as drawn."),
    ("tacks", "D.D.2", Stage.SHELL, "Tacks are sound, and temporary attachments came off without damage."),
    ("welding-shelter", "D.D.3", Stage.SHELL, "Welders were kept from wind, wet and frost, and preheated as needed."),
    (
        "welding-order",
        "D.D.4",
        Stage.FRAMING,
        "Butts were welded before stiffeners, in an order that limits shrinkage.",
    ),
    (
        "weld-quality",
        "D.D.5",
        Stage.FRAMING,
        "Welds are clean, even and fully fused; major repairs had the surveyor's consent.",
    ),
    ("weld-testing", "D.D.6.3", Stage.DECKING, "Non-destructive tests were of the agreed kind, extent and places."),
)

CHAPTER = Chapter(
    rules=[mill_certificates("C.A.6"), *sizes.rules, *work.rules],
    readings=[*sizes.READINGS, work.PROCEDURE_TESTS],
    items=[Item(*each, welded_parts) for each in _ITEMS],
    ledger=[
        Section("C.A.6", "Material identification records", Coverage.MEASURED, "The marks on the metal itself."),
        Section("D.A.1", "Link to full welding rules", Coverage.NOT_COVERED, "Those rules are another book."),
        Section("D.A.2", "Work the welding rules cover", Coverage.INFORMATIVE),
        Section("D.A.3", "Welding standards and precedence", Coverage.INFORMATIVE),
        Section("D.A.4", "Weld details on drawings", Coverage.ATTESTED),
        Section("D.A.5", "Yard's welding quality control", Coverage.ATTESTED),
        Section("D.B.1", "Yard approval for welding", Coverage.MEASURED, "Approval of suppliers."),
        Section("D.B.2", "Welder and supervisor qualification", Coverage.MEASURED, "The supervisor's training."),
        Section("D.B.3", "Proving welding procedures", Coverage.MEASURED, "What a procedure test's report says."),
        Section("D.C.1", "Weldable materials", Coverage.ATTESTED),
        Section("D.C.2", "Laying out welded joints", Coverage.COMPUTED, "Distances and radii that no weld states."),
        Section(
            "D.C.3",
            "Weld shapes and sizes",
            Coverage.COMPUTED,
            "Groove forms to DIN, the fillets that make up for an unwelded root, and any extra throat that aluminium "
            "or stainless steel may need.",
        ),
        Section("D.C.4", "Joints between particular members", Coverage.ATTESTED),
        Section("D.D.1", "Edge preparation and fit-up", Coverage.ATTESTED),
        Section("D.D.2", "Tack welds and temporary attachments", Coverage.ATTESTED),
        Section("D.D.3", "Shelter and preheat for welding", Coverage.MEASURED, "Welds logged with no temperature."),
        Section("D.D.4", "Position and order of welding", Coverage.MEASURED, "Ordinary welds logged with no position."),
        Section("D.D.5", "Weld quality and repairs", Coverage.MEASURED),
        Section("D.D.6", "Weld inspection", Coverage.MEASURED),
    ],
)
