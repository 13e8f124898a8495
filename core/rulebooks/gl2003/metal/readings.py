"""Probable readings of Part F. They are model-labelled, not compared with a printed page."""

from hullbook.core.rulekit import Reading

FISHING = Reading(
    "metal-fishing-boat",
    "1.F.1.1",
    "The book names metal workboats, and fishing craft only in GRP. A metal fishing boat is sized as a workboat.",
)
ROUNDING = Reading(
    "metal-rounding",
    "1.F.2.7",
    "After all factors, a size up to 0.2 mm over a whole millimetre drops to it, one up to 0.7 over goes to the "
    "half, and any other to the next whole.",
)
BARS = Reading(
    "workboat-bars",
    "1.F.2.4",
    "The workboat factor on plate thickness also holds for webs, top plates and the thickness of bars.",
)
SPACING = Reading("metal-spacing", "1.F.6.1", "The frame or stiffener spacing of a plate is its panel's short side.")
SHELL_ZONES = Reading(
    "metal-shell-zones",
    "1.F.6.2",
    "Chines, tucks, a plate stem, a motor craft's fin and the strake beside a bar keel are bottom plating. So is a "
    "transom, unless the design puts it 150 mm or more above the waterline.",
)
EFFECTIVE_WIDTH = Reading(
    "effective-plating",
    "1.F.5.2",
    "The 40 web thicknesses of the note to Table F.4 are the width of the plating, here no more than the spacing.",
)
STAYS = Reading(
    "bulwark-stays",
    "1.F.7.4",
    "A stay is a cantilever as long as its span. Table 1.37 has no row for it, so it takes the lowest stress, 150/k.",
)
TOP_CHORD = Reading(
    "top-chord",
    "1.F.8.2.5",
    "The width of ten web thicknesses is for a flange bent to one side: an angle or a channel.",
)
SEATINGS = Reading(
    "light-metal-seatings",
    "1.F.8.6.1",
    "The seating formulas are for ordinary steel. A weaker metal takes the factor k, and a stronger one no credit.",
)
WEAK_PILLAR = Reading(
    "weak-pillar", "1.F.10.6.1", "Table 1.49 is for ordinary steel. A weaker steel needs k times the area."
)
ROOF_BEAMS = Reading(
    "metal-roof-beams",
    "1.F.11.4",
    "Roof beams follow the table for wall stiffeners, as printed. The table for deck beams asks about twice that, "
    "and is shown as advice.",
)
WASTAGE = Reading(
    "wastage",
    "1.F.14.1",
    "Above 10 mm the allowance is 0.03 t + 0.2, not 0.3 t + 0.2. Loss is counted from the thickness as drawn.",
)

ALL = [each for each in list(globals().values()) if isinstance(each, Reading)]
