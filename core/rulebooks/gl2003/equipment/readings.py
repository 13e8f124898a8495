"""The probable readings that the equipment rules rest on."""

from hullbook.core.rulekit import Reading

ALL: list[Reading] = []


def _reading(name: str, clause: str, text: str) -> Reading:
    ALL.append(Reading(name, clause, text))
    return ALL[-1]


SMALL_BOAT = _reading(
    "small-boat-manhole", "1.A.2.2.2", "A boat that needs no collision bulkhead is small enough for a manhole in one."
)
LEAST_SPEED = _reading(
    "rudder-least-speed", "1.A.3.2.1", "Motor boats and commercial craft take the least speed given for motor yachts."
)
ASPECT_ENDS = _reading("rudder-aspect-ends", "1.A.3.2.1", "Beyond either end of Table 1.4, κ1 keeps its end value.")
RUDDER_FIGURES = _reading(
    "rudder-figures", "1.A.3.3.1", "Figs. 1.3 to 1.5 show rudders with a heel bearing, and Fig. 1.7 the semi-spade."
)
BLADE = _reading(
    "blade-as-bottom",
    "1.A.3.3.3",
    "A blade's skin is a bottom panel aft, flat and as wide as its webs are apart, with no reduction for category. "
    "A wooden blade is held to the design's thickest wooden bottom, with any such reduction undone.",
)
TUBE_LAMINATE = _reading(
    "tube-as-bottom", "1.A.3.3.7", "A laminated tube has the glass that the book asks of the bottom aft."
)
HUB_BOLTS = _reading("hub-bolts", "1.A.3.4", "The root area is that of the bolts on both sides together.")
EMERGENCY_STRESS = _reading(
    "emergency-tiller-stress", "1.A.3.6", "An emergency tiller has the same permissible stress as the main one."
)
BRACKET_SHAFT = _reading(
    "bracket-shaft", "1.A.4.1", "The shaft that sizes a bracket is one of unprotected steel, with the factor 100."
)
BRACKET_METAL = _reading(
    "bracket-metal", "1.A.4.1", "In another metal, the thicknesses of a double bracket go with √k and its area with k."
)
BRACKET_ROW = _reading("bracket-bolt-row", "1.A.4.3.1", "A modulus between two rows of Table 1.7 takes the higher.")
KEEL_BOLT_FLOOR = _reading("keel-bolt-floor", "1.A.5.1.2", "The least root diameter, 12 mm, holds for every metal.")
TANK_ADD_ON = _reading(
    "metal-tank-add-on", "1.A.6.2", "A workboat's add-on factors apply to tank walls that are part of its hull."
)
COVER_BOLTS = _reading("cover-bolts", "1.A.6.2.5", "Of 8 to 9 cover thicknesses, 9 is the limit on bolt spacing.")
ANCHOR_ROW = _reading(
    "anchor-row", "1.G.1.2.1", "A craft between two rows of Table F.1 or F.2 takes the higher. One of 1.5 t goes by Z."
)
SMALL_SAIL = _reading(
    "small-craft-rows", "1.G.1.2.2", "Table F.1 is damaged below 1.5 t, so sailing craft take those rows of Table F.2."
)
LONG_CRAFT = _reading("chain-over-15-m", "1.G.1.4.2.2", "Above a waterline of 15 m, the whole cable is chain.")
TOW_LENGTH = _reading(
    "tow-line-length",
    "1.G.1.4.1",
    "The bands of towing line length are lost. Each shorter length starts at the Z beside which it is printed.",
)
BACKSTAY = _reading(
    "backstay-balance", "2.C.2.2", "A backstay opposes the headstay when their moments about the mast's foot balance."
)
OTHER_STAY = _reading(
    "other-stay", "2.C.1.1", "A stay that the book does not name takes the safety factor of a shroud."
)
BOND_STRENGTH = _reading("bond-strength", "2.D.3.3", "A secondary bond is as strong as the laminate between its plies.")
THIRD_STAY = _reading("third-stay", "2.D.2.5", "A third or further stay on one chainplate adds its whole load.")
CHAINPLATE_BOLTS = _reading(
    "chainplate-bolts", "2.D.2.2", "The bolts share the load equally, and yield in shear at 1/√3 of the yield stress."
)
