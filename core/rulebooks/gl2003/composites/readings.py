"""Probable readings of Part C. They are model-labelled, not compared with a printed page."""

from hullbook.core.rulekit import Reading

LENGTHWISE = Reading("k-l-limits", "1.C.6.1.3", "Where the least k_L comes out above the greatest, k_L is 1.")
AREA = Reading(
    "k-ar-limits", "1.C.6.1.4", "k_ar is at least 0.4 for motor craft too, and has no upper limit for small areas."
)
WORKING_DECK = Reading(
    "composite-working-deck", "1.C.6.5", "The load of gear and cargo is added to the deck pressure, as in Table 1.3."
)
KEEL_LOAD = Reading(
    "composite-keel-load",
    "1.C.8.3",
    "Part C names no load from a ballast keel. A ballast floor is analysed for the moment of 1.B.7.1.9 as well.",
)
AS_BUILT = Reading(
    "analysis-as-built",
    "1.C.7.4",
    "The analysis is of the laminate as designed. In one that is thinner, shear stress rises in proportion, strain "
    "with the square and deflection with the cube. Coupons that fall short count at 90 % of their mean, and scale "
    "the results by their share of the design's value.",
)

COMMERCIAL = Reading(
    "composite-add-on",
    "1.A.1.10.3",
    "Workboats and fishing boats need an add-on, and Part C has none. Its loads are raised by 1.44, which gives the "
    "strength of Part B's 1.2 on thickness and 1.44 on section modulus.",
)

ALL = [LENGTHWISE, AREA, WORKING_DECK, KEEL_LOAD, AS_BUILT, COMMERCIAL]
