"""The sections that no chapter lists; a chapter's own line takes the place of one here."""

from collections.abc import Iterator

from hullbook.core.rulekit import Chapter, Coverage, Section

# Under a topic in brackets, one section a line. A star marks one that holds nothing to check.
_WITHOUT_RULES = """
[Bulkhead layout, rudders, brackets, keel bolts and metal tanks]
1.A.2  Bulkhead layout
1.A.3  Rudder and steering design
1.A.4  Shaft bracket strength
1.A.5  Ballast and keel bolts
1.A.6  Water and fuel tank construction
1.A.7  Suitability of other equipment

[Wooden hulls]
1.D.1  Wooden hull basis and timber
1.D.2  Wooden hull planking
1.D.3  Wooden bulkheads
1.D.4  Floors in wooden hulls
1.D.5  Frames in wooden hulls
1.D.6  Shelf and bilge plank sizes
1.D.7  Wooden decks and beams
1.D.8  Wooden keel size
1.D.9  Wooden stem and stern members
1.D.10 Wooden cabin tops and houses
1.D.11 Fastenings in wooden hulls
1.D.12 Wooden boatbuilding shop and practice

[Cold-moulded hulls]
1.E.1  Cold-moulded laminate make-up
1.E.2  Timber quality for cold moulding
1.E.3  Permitted wood glues
1.E.4  Gluing practice for wood
1.E.5  Yard fitness for cold moulding
1.E.6  Veneer lay-up, bends and joints
1.E.7  Reinforcement at concentrated loads
1.E.8  Sizing cold-moulded members

[Anchors and lines]
1.G.1  Anchors and their cables
1.G.2  Towing and mooring equipment

[Mast and rig]
2.A.1  How the rig is assessed
2.B.1  Modelling the rig
2.B.2  Sailing loads on the rig
2.C.1  Shroud strength
2.C.2  Fore-and-aft stay strength
2.C.3  Mast stiffness and buckling
2.D.1  Rig detailing
2.D.2  Chainplate sizing
2.D.3  Fixing chainplates to FRP

[Timber as a material]
C.C.1  Structural timber requirements
C.C.2  Marine plywood requirements

[Lightning protection]
F.A.1  Lightning design basis for FRP craft
F.A.2  Lightning protection terms *
F.A.3  Area shielded from lightning
F.A.4  Lightning rods, conductors and earthing
F.A.5  Bonding metal parts against flashover
F.A.6  Lightning conductor connections
F.A.7  Expert advice on lightning systems
"""


def _without_rules() -> Iterator[Section]:
    for block in _WITHOUT_RULES.strip().split("\n\n"):
        topic, *lines = block.splitlines()
        for line in lines:
            clause, title = line.split(maxsplit=1)
            if title.endswith(" *"):
                yield Section(clause, title.removesuffix(" *"), Coverage.INFORMATIVE)
            else:
                yield Section(clause, title, Coverage.NOT_COVERED, f"{topic.strip('[]')}: no rules in this release.")


CHAPTER = Chapter(ledger=list(_without_rules()))
