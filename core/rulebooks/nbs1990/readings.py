"""The probable readings that the scantlings rest on."""

from hullbook.core.rulekit import Reading

ALL: list[Reading] = []


def _reading(id: str, clause: str, text: str) -> Reading:
    ALL.append(Reading(id, clause, text))
    return ALL[-1]


ABSENT_MC2 = _reading(
    "absent-mc2", "C18.2.2", "Chapter MC2 is not in the book. A simplified boat's laminate is held to C22 2 instead."
)
SWAPPED_SYMBOLS = _reading(
    "swapped-symbols",
    "C18.5.1",
    "The side and deck rows carry each other's symbols. Each row's formula is used as it stands, although the deck's "
    "then exceeds the bottom's.",
)
WALL_STIFFENERS = _reading(
    "wall-stiffeners", "C18.5.2", "Stiffeners of bulkheads, deckhouse walls and bulwarks take the row for the side."
)
FLOOR_HEIGHT = _reading("floor-height", "C18.5.3", "The floor spacing goes into the height in metres, not millimetres.")
ADDED_MEMBERS = _reading(
    "added-members",
    "C19.4.1",
    "In C19 and C20 a web frame among frames, or an engine girder on floors, is an addition to the table's framing. "
    "It is held to the modulus of a frame, and the surveyor judges it against its own load.",
)
TABLE_ENDS = _reading(
    "table-ends",
    "C19.4.1",
    "In C19 and C20 the left column holds up to 8 m and values run straight to 15 m. Above 8 m the keelson is the "
    "larger channel.",
)
STEEL_BAR_KEEL = _reading(
    "steel-bar-keel", "C19.4.1", "The steel bar keel is 15 cm² at both lengths, as printed, while other keels grow."
)
BAR_OR_MODULUS = _reading(
    "bar-or-modulus",
    "C19.4.1",
    "The moduli in C19 and C20 do not follow from the bars beside them, so either will do. A 50 by 6 mm bar stands "
    "for 6 cm³, as in the bulkhead row.",
)
LEAST_SPEED = _reading("least-speed", "C21.1.2", "A boat slower than 10 kn is dimensioned as if it made 10 kn.")
FULL_PRESSURE = _reading("full-pressure", "C21.1.3", "Neither load factor is taken to exceed 1 anywhere on the hull.")
CARGO_LOAD = _reading(
    "cargo-load", "C21.1.5", "The cargo term is used as printed, although it is about eight times the static load."
)
LEAST_LOAD = _reading("least-load", "C21.1.6", "The least load is in N/mm², and holds for every member.")
TANK_LOAD = _reading(
    "tank-load", "C21.1.6", "A tank wall counts as a structural bulkhead, under its head of water if that is more."
)
GLASS_SPREAD = _reading(
    "glass-spread",
    "C22.2.5",
    "Glass content may vary by four percentage points: from the mean of a set, and from the middle of all results.",
)
WEAK_LAMINATE = _reading(
    "weak-laminate",
    "C22.4.2",
    "The book has factors only for a laminate above its minima. One below them fails, and the same formulas raise "
    "its scantlings.",
)
SANDWICH = _reading(
    "sandwich",
    "C22.5.3",
    "A sandwich takes the stiffener formulas for a strip 1 mm wide over its short side. The floors on core strength "
    "hold in the bottom alone.",
)
STEM_WIDTH = _reading("stem-width", "C22.7.2", "The 200 mm that a stem laminate need not exceed is to each side.")
SIDE_FRAME = _reading(
    "side-frame",
    "C22.14.4",
    "A side frame needs 40 % of what the nearest bottom frame needs, and also the frame formula on its own span and "
    "load.",
)
FRAME_LENGTH = _reading(
    "frame-length", "C22.14.3", "In the frame length of C22 to C25, f is the camber and R the bilge radius, in mm."
)
TRANSOM_BANDS = _reading("transom-bands", "C22.16.2", "Power is read in kW. At 30 and 60 kW the thicker value holds.")
KEEL_PLATE = _reading(
    "keel-plate", "C23.3.3", "The keel plate is 10 Loa wide in C23 and C24 but 30 Loa in C19 and C20, as printed."
)
STEEL_BOTTOM = _reading(
    "steel-bottom",
    "C23.4.2",
    "The steel bottom coefficient is used as printed. It equals aluminium's and is probably too heavy.",
)
PLY_THICKNESS = _reading(
    "ply-thickness",
    "C26.12.6",
    "The book gives no densities to link glass weight and thickness. Glass is taken as 2.6 and resin as 1.2 g/cm³, "
    "with no voids.",
)
COATS = _reading("coats", "C26.12.2", "Gelcoat adds 0.6 mm to a reading; gelcoat and topcoat add 1.0 mm together.")
FISHING = _reading(
    "fishing",
    "C30.14.1",
    "The fishing factors come on top of C22 to C25, and not of the simplified tables. Keel and stem count as bottom.",
)
SANDWICH_IN_ICE = _reading(
    "sandwich-in-ice",
    "C33.2.4",
    "In ice a sandwich matches the thickened single skin, so its modulus grows with the square of that thickening.",
)
