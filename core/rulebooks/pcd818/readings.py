"""The probable readings of the book, and what Hullbook supplies where it is silent."""

from hullbook.core.rulekit import Reading

TAPER = Reading(
    "pcd-taper", "6.3.2", "The slopes of 30 % for a sniped end and 1 in 3 for a metal section (8.1) are upper limits."
)
CHINE_BAND = Reading("pcd-chine-band", "7.1.2.3", "The band of 40·B_H lies each side of the chine, not the centreline.")
THICKNESS_FROM_PLIES = Reading(
    "pcd-laminate-thickness",
    "7.2.1",
    "The book has no formula for a laminate's thickness. It is the volume of glass at 2.6 and resin at 1.2 g/cm³.",
)
BOLTS = Reading("pcd-hull-deck-bolts", "7.3.1", "Bolt diameter and overlap are minima, and the spacing is a maximum.")
TRANSOM = Reading(
    "pcd-transom", "7.3.3", "The powers 0.55 and 0.5 stand as printed, and a core halfway between sizes is rounded up."
)
RIVET_EDGE = Reading(
    "pcd-rivet-edge", "8.8.3", "Edge distance follows plate thickness, as printed, though it usually follows diameter."
)
RIVET_BEARING = Reading("pcd-rivet-bearing", "B.6.2", "Rivet, flange and plate each bear at their own design stress.")

AS_BUILT = Reading(
    "pcd-as-built",
    "5",
    "The designer's stresses, loads and rigidities are of the structure as drawn. Each falls in proportion where tests "
    "show a weaker, softer or thinner one, and a buckling stress with the square of the thickness.",
)

READINGS = (TAPER, CHINE_BAND, THICKNESS_FROM_PLIES, BOLTS, TRANSOM, RIVET_EDGE, RIVET_BEARING, AS_BUILT)
