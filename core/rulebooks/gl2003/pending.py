"""The sections that no chapter lists; a chapter's own line takes the place of one here."""

from collections.abc import Iterator

from hullbook.core.rulekit import Chapter, Coverage, Section

# Under a topic in brackets, one section a line. A star marks one that holds nothing to check.
_WITHOUT_RULES = """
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

[Timber as a material]
C.C.1  Structural timber requirements
C.C.2  Marine plywood requirements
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
