"""The bolts, screws, nails and rivets of C25 and C29."""

from typing import Any

from hullbook.core.rulebooks.nbs1990.loads import length
from hullbook.core.rulekit import Facts, Measure, Outcome, Quantity, greatest, holds
from hullbook.core.systems.limits import stated, tabled
from hullbook.core.systems.woodwork import Fastening
from hullbook.core.timber import parts
from hullbook.core.timber.kit import WoodRules
from hullbook.core.timber.parts import Pick, fastenings, marked, narrowed, on
from hullbook.core.timber.sizes import plank, planking_of, planks_under

rules = WoodRules()
_keel_bolts, _in_planks = (
    fastenings("floor-to-keel"),
    fastenings("plank-to-frame", "plank-to-backbone", "deck-to-beam", "covering-board"),
)


def _keel_bolt(facts: Facts, fastening: Fastening) -> Quantity:
    return greatest(length(facts), 6) if fastening.type == "screw" else 1.0 * length(facts)


@rules.add("C25.5.4", "Frames are bolted to the keel", Measure("type"), _keel_bolts)
def through_bolts(facts: Facts, fastening: Fastening) -> Outcome:
    allowed = ("bolt", "screw") if length(facts) < 6 else ("bolt",)
    reason = f"It is a {fastening.type}; the book asks for a {' or '.join(allowed)}."
    return holds(fastening.type in allowed, reason, length(facts))


def _in_a_plank(facts: Facts, fastening: Fastening) -> Quantity | None:
    panel = planks_under(facts, fastening)
    if planking_of(facts, panel) not in ("carvel", "double"):
        return None
    b = stated(panel, "plank_width_mm", "b")
    return tabled(
        "n",
        2 if b <= 150 or (fastening.type == "rivet" and "bent" in parts.frame_builds(facts.design)) else 3,
        "",
        "for this plank",
        b,
    )


def _in_a_deck_plank(facts: Facts, fastening: Fastening) -> Quantity | float | None:
    if fastening.joins == "covering-board":
        return 2  # C25 22.5 makes it at least 160 mm wide
    if not parts.is_planked(facts.design, panel := planks_under(facts, fastening)):
        return None
    b = stated(panel, "plank_width_mm", "b")
    return tabled("n", 1 if b < 80 else 2, "", "for this plank", b)


def _length(facts: Facts, fastening: Fastening) -> Quantity:
    return 2 * plank(facts, fastening) + (25 if fastening.type == "nail" else 0)


_ROWS: tuple[tuple[str, str, Pick, str, Any], ...] = (
    ("C25.5.2", "Bolts in a keel scarf", fastenings("keel-scarf"), "count", 6),
    ("C25.5.4", "Keel bolt diameter", _keel_bolts, "diameter_mm", _keel_bolt),
    ("C25.5.5", "Screws in the keel", marked(_keel_bolts, "type", "screw"), "count", 2),
    ("C25.5.9", "Deadwood bolt diameter", fastenings("backbone"), "diameter_mm", _keel_bolt),
    ("C25.5.9", "Bolts in a deadwood's arm", fastenings("backbone"), "count", 2),
    ("C25.6.4", "Bolt diameter in a double frame", fastenings("frame-halves"), "diameter_mm", 10),
    ("C25.6.4", "Bolts in a double frame", fastenings("frame-halves"), "count", 3),
    ("C25.14.3", "Fastenings in each plank and frame", fastenings("plank-to-frame"), "count", _in_a_plank),
    ("C25.19.4", "Stringer bolt diameter", fastenings("stringer-to-frame"), "diameter_mm", _keel_bolt),
    ("C25.20.6", "Bolts in a knee's arm", fastenings("hanging-knee"), "count", 2),
    ("C25.21.3", "Breasthook bolt diameter", fastenings("breasthook"), "diameter_mm", 10),
    ("C25.21.3", "Bolts in a breasthook", fastenings("breasthook"), "count", 5),
    (
        "C25.22.3",
        "Fastenings in each deck plank and beam",
        fastenings("deck-to-beam", "covering-board"),
        "count",
        _in_a_deck_plank,
    ),
    (
        "C29.8.2",
        "Washer diameter",
        marked(fastenings(), "type", "bolt"),
        "washer_mm",
        lambda _, bolt: 2 * stated(bolt, "diameter_mm", "d"),
    ),
    ("C29.8.3", "Length of a screw or nail", marked(_in_planks, "type", "screw", "nail"), "length_mm", _length),
)
for _row in _ROWS:
    rules.size(*_row)
rules.choice(
    "C25.19.4",
    "Backbone, stringers and knees are bolted",
    fastenings("backbone", "keel-scarf", "stringer-to-frame", "hanging-knee", "breasthook"),
    "type",
    "bolt",
)
rules.size("C25.13.5", "Spacing of rivets in a lap", fastenings("plank-laps"), "spacing_mm", high=110)
rules.size("C25.24.4", "Spacing of tie rods", fastenings("tie-rod"), "spacing_mm", high=800)
rules.size(
    "C29.6.3",
    "Spacing of fastenings in plywood",
    narrowed(_in_planks, on(parts.is_plywood)),
    "spacing_mm",
    high=lambda facts, each: 10 * plank(facts, each),
)
