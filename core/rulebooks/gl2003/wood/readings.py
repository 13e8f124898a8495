"""The probable readings that the rules for wood rest on."""

from hullbook.core.rulekit import Reading

ALL: list[Reading] = []


def _reading(id: str, clause: str, text: str) -> Reading:
    ALL.append(Reading(id, clause, text))
    return ALL[-1]


ROWS = _reading(
    "wood-rows", "1.D.1.2.1", "Between two rows of a table the more demanding one holds. A band includes its upper end."
)
DENSITY = _reading(
    "wood-density",
    "1.D.1.2.1",
    "Cabin walls are not in the list of densities and take the shell's. A roof takes the deck's.",
)
STRIPS = _reading("strip-planking", "1.D.2.1", "A shell of glued strips is sized as carvel planking.")
BULKHEADS = _reading(
    "wood-bulkheads", "1.D.3.1", "k stands under the root with the head, and C is the same for plating and stiffeners."
)
STEEL = _reading(
    "steel-in-wood", "1.D.4.3", "The steel columns are for a yield strength of 235 MPa. A weaker steel raises them."
)
LOW_FRAME = _reading(
    "laminated-frame", "1.D.5.1", "Table 1.26 gives 28.20 at 5.6 m, where its trend gives 29.2. It is used as printed."
)
DECK = _reading(
    "wood-deck", "1.D.7.1.1", "A deck grows with the spacing of the frames, or with that of its beams over 1.25."
)
KNEES = _reading(
    "wood-knees",
    "1.D.7.2.9",
    "Table 1.29 counts knees on each side. The last two columns of Table 1.30 are a wooden knee's thickness and arm.",
)
BRACES = _reading("wood-braces", "1.D.7.3.3", "The brace of 50 by 4.5 mm is used as printed, though likely too small.")
STERNPOST = _reading("wood-sternpost", "1.D.9.1", "Table 1.31 has no column for a sternpost, which is sized as a stem.")
BOLTS = _reading(
    "floor-bolts", "1.D.11.2.1", "Two figures in a cell of Table 1.34 are a choice: few stout bolts, or more."
)
SIDES = _reading("moulded-sides", "1.E.8.1", "The factor on a section's area goes to each of its sides as its root.")
SHELVES = _reading("moulded-shelves", "1.E.8.3", "The recommended shelf is required, as the book gives no other size.")
PLATING = _reading(
    "moulded-plating",
    "1.E.8.4.1",
    "Plywood is sized as a cold-moulded laminate, and a motor craft's shell takes the speed factors. A bulkhead "
    "carries its head of sea water, and meets 1.D.3.1 too.",
)
FRAMING = _reading(
    "moulded-framing",
    "1.E.8.5",
    "k_10 uses the bending strength and replaces K_Z, also in Tables 1.17 and 1.20, which the clause does not list.",
)
