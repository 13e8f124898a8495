"""The probable readings that the equipment rules rest on."""

from hullbook.core.rulekit import Reading

STEERING_FORCE = Reading(
    "steering-force",
    "C7.2.3",
    "The book gives the steering force and leaves the gear to MC12 and MC14, which it does not contain. Remote gear "
    "must be rated for that force, of all rudders and drives together.",
)
RULE_SIZES = Reading(
    "rule-stock",
    "C7.3.5",
    "Where a formula holds d_v, d_b or t_e, it means the least size and not the one fitted. The pitch radius of a "
    "coupling, which is given in words, follows the fitted stock.",
)
FORK_BOLTS = Reading("fork-bolts", "C7.4.7", "Without a coupling, fork bolts are sized as one of four bolts would be.")
BRACKET_UNIT = Reading("bracket-modulus-unit", "C10.2.2", "The section modulus comes out in cm³.")
CHAIN_CABLE = Reading(
    "chain-for-rope",
    "C16.2.4",
    "Chain may replace the anchor rope, if as long as both and as strong as the rope.",
)
ALL = [STEERING_FORCE, RULE_SIZES, FORK_BOLTS, BRACKET_UNIT, CHAIN_CABLE]
