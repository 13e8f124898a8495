"""Every numbered section but Annex C. The draft misprints 8.3 to 8.8 as 1.1 to 1.6."""

from hullbook.core.rulekit import Coverage, Section

_C, _A, _I = Coverage.COMPUTED, Coverage.ATTESTED, Coverage.INFORMATIVE
_PART_9 = "ISO 12215-9 is not at hand, so nothing is computed."
_TERMS = (
    *("loaded mass", "sailing craft", "grid", "secondary stiffener", "primary stiffener"),
    *("stringer", "frame", "beam", "web frame", "floor"),
)

LEDGER = (
    Section("1", "Scope", _I),
    Section("2", "Normative references", _I),
    *(Section(f"3.{number}", f"Meaning of {term}", _I) for number, term in enumerate(_TERMS, 1)),
    Section("4", "Symbols", _I),
    Section(
        "5",
        "Application",
        _C,
        "Scantlings are not checked: plating and stiffeners are sized by ISO 12215-5, which is not at hand, nor are "
        "Parts 7, 8 and 9. Values taken from them are the designer's.",
    ),
    Section("6.1", "Stiffening", _A),
    Section("6.2", "Hull girder strength", _C, "The designer says whether deck openings and rig loads are large."),
    Section(
        "6.3",
        "Load transfer",
        _C,
        "Snipes, cut-outs, openings and grids that the design does not describe. Cut-outs near point loads. The "
        "strength of floating frames. The draft lacks the clause on knife edges and the test for an egg-box.",
    ),
    Section("6.4", "Window mullions", _C, "Stiffeners not marked as mullions. A strut's failure load is an input."),
    Section("6.5", "Mast support", _A, _PART_9),
    Section("7.1", "Local reinforcement", _C, "Keels, stems and chines that the design does not list. Ballast keels."),
    Section(
        "7.2",
        "Bonding",
        _C,
        "Stiffeners without a profile, bulkheads without a listed joint, and the layout of staggered plies. The "
        "thickness of tabbing on a laminate, for which the book gives no minimum.",
    ),
    Section(
        "7.3",
        "Major joints",
        _C,
        "Joints and transoms that the design does not list. The book has no sizes for glued or laminated hull-deck "
        "joints, sterndrives, or outboards from 100 kW.",
    ),
    Section("7.4", "Laminate transitions", _C, "Transitions that the design does not describe."),
    Section("7.5", "Sandwich", _C, "Core tapers that the design does not describe."),
    Section("7.6", "Attachment of fittings", _C, "Inserts that the design does not describe."),
    Section("7.7", "Engine seatings and girders", _A),
    Section("7.8", "Drainage of FRP hulls", _A),
    Section("8.1", "Metal details", _C, "Tapers that the design does not describe."),
    Section("8.2", "End connections", _A),
    Section("8.3", "Plating exposed to wear", _C, "Panels not marked as chafed."),
    Section("8.4", "Protective metal keel", _C, "Whether a keel is fitted. Buckling and puncture of its plates."),
    Section("8.5", "Drainage of metal hulls", _A),
    Section("8.6", "Machinery spaces", _A),
    Section("8.7", "Welding standards, by way of Annex C", _I),
    Section("8.8", "Riveting", _C, "Joints of more than two plates, and loads out of the joint's plane."),
    Section("9.1", "Sealing of wood", _A),
    Section("9.2", "Plywood orientation", _A),
    Section("9.3", "Wooden keel and chine", _C, "Whether a keel is fitted. Chines without a log."),
    Section("9.4", "Alternatives in wood", _I),
    Section("10", "Other loads", _A),
    Section("11.1", "Other components in general", _I),
    Section("11.2", "Rudder", _A, "ISO 12215-8 is not at hand, so nothing is computed."),
    Section("11.3", "Keel attachment", _A, _PART_9),
    Section("11.4", "Rigging loads", _A, _PART_9),
    Section("11.5", "Remaining components", _A),
    Section("A.1", "Small boats of category C and D", _I),
    Section("A.2", "Strength and stiffening of small boats", _A, "The thicknesses of ISO 12215-5 are not computed."),
    Section("B.1", "Glued and riveted joints in general", _I),
    Section("B.2", "Shear flow", _C, "Joints for which the design gives no shear force or flow."),
    Section("B.3", "Design stress of a bond", _C),
    Section("B.4", "Glue width coefficient", _C),
    Section("B.5", "Rough shear flow", _C),
    Section("B.6", "Riveted joints", _C, "Joints with no shear force or flow. Design stresses are taken as stated."),
    Section("D.1", "Longitudinal strength in general", _I),
    Section("D.2", "Bending moment", _C),
    Section("D.3", "Deck stress", _C, "The girder's rigidity is an input. The book sets no limit for the bottom."),
    Section("D.4", "Deck buckling", _C, "The critical stress of a sandwich or wooden deck is an input."),
)
