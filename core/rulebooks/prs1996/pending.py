"""The sections that have no rules."""

from hullbook.core.rulekit import Chapter, Coverage, Section

_WOOD = {
    14: ("Wooden hulls in general", "Building in wood, and the rule timber"),
    15: ("Thickness of wooden plating", "Planks", "Two layers of planks", "Plywood skins", "Cold-moulded skins"),
    16: (
        "Modulus of wooden stiffeners",
        "Keel under planking",
        "Stem under planking",
        "Stern under planking",
        "Joints in the backbone",
        "Backbone under plywood or veneers",
        "Wooden floors",
        "Wooden frames",
        "Stringers at the bilge",
        "Stringers at the deck",
        "Wooden beams",
        "Steel framing in a wooden hull",
        "Wooden web frames",
    ),
    17: ("When a wooden hull is checked as a beam", "Modulus of a wooden hull"),
}

CHAPTER = Chapter(
    ledger=[
        Section(f"{chapter}.{number}", title, Coverage.NOT_COVERED, "No rules for wood in this release.")
        for chapter, titles in _WOOD.items()
        for number, title in enumerate(titles, 1)
    ]
)
