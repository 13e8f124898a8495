"""The probable readings that the rules for wood rest on."""

from hullbook.core.rulekit import Reading

MINIMUM = Reading(
    "prs-wood-minimum",
    "14.2.4",
    "No conversion is assigned to the minimum column. For a weaker timber the surveyor's factor holds, and no "
    "less than the one for strength.",
)
SIDES = Reading(
    "prs-wood-sides",
    "14.2.4",
    "The factor on a section's area goes to each of its sides as its root, and both sides must comply.",
)
PLANKS = Reading(
    "prs-wood-planks",
    "15.1.1",
    "A shell of glued strips counts as smooth planking, and a planked roof as a planked deck.",
)
BANDS = Reading("prs-wood-bands", "15.2.8", "Between the rows or bands of a table the more demanding one holds.")
FLOORS = Reading(
    "prs-cut-floors",
    "16.7.7",
    "A cut-out floor has 40.5 in the table and 46 under a ballast or skeg. Each is used where it is printed.",
)
SPAN = Reading(
    "prs-beam-span",
    "16.11.3",
    "A full beam amidships spans at least 0.7 B. Half beams, deckhouse beams and those at the ends span at least "
    "0.5 B.",
)

ALL = [MINIMUM, SIDES, PLANKS, BANDS, FLOORS, SPAN]
