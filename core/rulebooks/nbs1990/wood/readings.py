"""The probable readings that the rules for wood rest on."""

from hullbook.core.rulekit import Reading

LIGHT = Reading(
    "light-timber",
    "C25.4.1",
    "A size whose formula has no f still grows for a light timber, and earns nothing from a heavy one.",
)
WIDE_FRAMES = Reading("wide-frames", "C25.4.2", "The factor for wide frames is for outside planking alone.")
STERNPOST = Reading("wooden-sternpost", "C25.5.1", "A sternpost is sized as the stem.")
FRAMES = Reading(
    "wooden-frames",
    "C25.6.3",
    "A frame takes the bottom's load, unless it stands above the waterline. Then it takes the side's, and half "
    "the modulus of the nearest bottom frame.",
)
DOUBLE = Reading("double-planking", "C25.14.1", "Double planking has no rule of its own, and is sized as carvel.")
PLYWOOD = Reading(
    "plywood-minimum",
    "C25.16.1",
    "The least thicknesses of a plywood bottom and side look exchanged. Both take 2 + 1.4 Loa.",
)
STRINGER = Reading(
    "stringer-thickness", "C25.19.2", "b is the stringer's own rule width, or the width of the planks if that is more."
)
CAMBER = Reading(
    "beam-camber", "C25.20.2", "The camber goes by the beam's own span, where that is less than the boat's breadth."
)
LAID_DECK = Reading(
    "laid-deck",
    "C25.22.1",
    "The formula for an unglued deck gives less than that for a glued one, so the deck must meet both.",
)

ALL = [LIGHT, WIDE_FRAMES, STERNPOST, FRAMES, DOUBLE, PLYWOOD, STRINGER, CAMBER, LAID_DECK]
