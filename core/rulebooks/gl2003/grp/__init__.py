"""Section 1 B: single-skin hulls of glass mat and woven roving."""

from hullbook.core.rulebooks.gl2003.grp import (
    arrangement,
    bonding,
    bulkheads,
    coupons,
    decks,
    framing,
    shell,
    stresses,
    tanks,
    top_hat,
    water,
)
from hullbook.core.rulebooks.gl2003.grp.items import ITEMS
from hullbook.core.rulekit import Chapter, Coverage, Section

_TOPICS = (arrangement, coupons, shell, framing, decks, bulkheads, tanks, top_hat, bonding, stresses, water)

_LEDGER = [
    Section("1.B.1", "Hulls the GRP rules cover", Coverage.ATTESTED),
    Section(
        "1.B.2",
        "GRP design basis and factors",
        Coverage.COMPUTED,
        "Stresses, unless the design states them.",
    ),
    Section(
        "1.B.3", "GRP laminate properties", Coverage.MEASURED, "A laminate with the book's own values passes untested."
    ),
    Section(
        "1.B.4",
        "GRP sizing assumptions and corrections",
        Coverage.COMPUTED,
        "Panel sizes, spacings and spans are taken as stated, and a gauged thickness as laminate without gelcoat.",
    ),
    Section(
        "1.B.5",
        "GRP stiffener section properties",
        Coverage.COMPUTED,
        "A section modulus stated in the design is taken as given, whatever glass content or thickness is measured.",
    ),
    Section(
        "1.B.6",
        "GRP bottom and side laminate",
        Coverage.COMPUTED,
        "Sizes of corners, overlaps, transom, tuck, fin and bilge keels, unless the design describes them.",
    ),
    Section(
        "1.B.7",
        "GRP hull framing and internals",
        Coverage.COMPUTED,
        "Drinking water, and sizes of webs, bulkheads, tanks and floor angles, unless the design describes them.",
    ),
    Section(
        "1.B.8",
        "GRP decks and superstructures",
        Coverage.COMPUTED,
        "Sizes of laminated pillars and of frames round openings, which the book does not give; of cockpit, cabin "
        "and deckhouse, unless the design describes them.",
    ),
]

CHAPTER = Chapter(rules=[rule for topic in _TOPICS for rule in topic.rules], items=ITEMS, ledger=_LEDGER)
