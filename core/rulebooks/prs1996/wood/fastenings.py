"""The bolts, screws, rivets and nails of chapters 15 and 16."""

from collections.abc import Callable
from typing import Any, NamedTuple

from hullbook.core.rulebooks.prs1996.scope import depth, length
from hullbook.core.rulebooks.prs1996.wood import readings
from hullbook.core.rulekit import Facts, OutOfScope, Panel, Quantity, Stiffener, StiffenerKind as Kind, greatest, sqrt
from hullbook.core.systems.limits import band, stated, tabled
from hullbook.core.systems.woodwork import Fastening, TimberPart
from hullbook.core.timber import parts
from hullbook.core.timber.kit import WoodRules
from hullbook.core.timber.parts import Pick, fastenings, marked, narrowed, on, timbers
from hullbook.core.timber.sizes import nearest, plank, planks_under

rules = WoodRules()
_SKIN = ("plank-to-frame", "plank-to-backbone", "butt-strap", "deck-to-beam")
_is_plywood = on(parts.is_plywood)
_in_plywood = narrowed(fastenings(*_SKIN), _is_plywood)


def _in_planks(*joins: str) -> Pick:
    """With those that name no panel yet, so that they are asked for one."""
    is_other = on(lambda design, member: not isinstance(member, Panel) or not parts.is_planked(design, member), object)
    return narrowed(fastenings(*joins), lambda design, each: each.member is None or not is_other(design, each))


def _is_bent(facts: Facts) -> bool:
    return parts.frame_builds(facts.design) == {"bent"}


def _plank_diameter(facts: Facts, fastening: Fastening) -> Quantity | None:
    g, is_deck = plank(facts, fastening), fastening.joins == "deck-to-beam"
    if fastening.type == "nail":
        return None
    if fastening.type == "rivet":
        d = greatest(0.14 * g, 2.5) if _is_bent(facts) and not is_deck else greatest(0.8 + 0.17 * g, 3.5)
    else:
        d = greatest((1.3 if fastening.type == "bolt" else 0.8) + 0.17 * g, 5)
    return 0.9 * d if is_deck else d


# Table 15.2.8: for planks under 25 mm, up to 36 mm and thicker, the number at widths to 100, 150, 180, 210 mm and more.
_IN_A_FRAME = ((2, 2, 3), (1, 2, 2, 3), (1, 2, 2, 2, 3))


def _in_a_frame(facts: Facts, fastening: Fastening) -> Quantity:
    g, b = plank(facts, fastening), stated(planks_under(facts, fastening), "plank_width_mm", "b")
    counts = _IN_A_FRAME[0 if g < 25 else 1 if g <= 36 else 2]
    column = (b > 100) + (b >= 150) + (b >= 180) + (b > 210)
    if column >= len(counts) and not (len(counts) == 3 and b <= 180):
        raise OutOfScope("Table 15.2.8 has no number for so wide a plank of this thickness.")
    return tabled("n", counts[min(column, len(counts) - 1)], "", "by Table 15.2.8", b, readings.BANDS)


def _in_a_strap(facts: Facts, fastening: Fastening) -> Quantity:
    if (b := stated(planks_under(facts, fastening), "plank_width_mm", "b")) > 250:
        raise OutOfScope("The book gives no number for planks over 250 mm wide.")
    return tabled("n", 3 if b <= 100 else 4 if b < 200 else 5, "", "on each side of the butt", b, readings.BANDS)


class _Sheet(NamedTuple):
    """A row of Tables 15.4.4 and 15.4.5. `keel` also holds at a chine."""

    thickness: float
    strap: float
    strap_rows: int
    keel: float
    keel_rows: int
    other: float
    other_rows: int
    copper: float
    screw: float


_SHEETS = (
    _Sheet(6, 150, 2, 25, 1, 25, 1, 3, 4),
    _Sheet(8, 175, 2, 28, 1, 28, 1, 3.5, 4.5),
    _Sheet(10, 200, 2, 32, 1, 32, 1, 4, 5),
    _Sheet(12, 240, 2, 40, 2, 35, 1, 4, 5),
    _Sheet(15, 280, 3, 48, 2, 42, 2, 5, 6),
    _Sheet(18, 320, 3, 55, 2, 48, 2, 5, 6),
    _Sheet(20, 350, 3, 60, 2, 52, 2, 6, 6),
)


def _sheet(column: Callable[[Any], str], unit: str = "mm") -> Callable[[Facts, Any], Quantity]:
    def limit(facts: Facts, part: Fastening | TimberPart) -> Quantity:
        if (g := plank(facts, part)) > 20:
            raise OutOfScope("Tables 15.4.4 and 15.4.5 end at plywood of 20 mm.")
        return tabled(
            "x", getattr(band(_SHEETS, g, closed=True), column(part)), unit, "for this plywood", g, readings.BANDS
        )

    return limit


def _place(fastening: Fastening) -> str:
    return {"butt-strap": "strap", "plank-to-backbone": "keel"}.get(fastening.joins, "other")


def _throat_bolt(facts: Facts, fastening: Fastening) -> Quantity:
    H = depth(facts)
    return greatest(4.5 * H - 2, 6) if _is_bent(facts) else greatest(6.7 * H - 4, 8)


def _arm_bolt(facts: Facts, fastening: Fastening) -> Quantity:
    H = depth(facts)
    return greatest(3.3 * H - 1 if _is_bent(facts) else 4.5 * H - 2, 6)


def _arm_bolts(facts: Facts, fastening: Fastening) -> Quantity:
    floor = parts.held(facts.design, fastening)
    floors = (
        [floor]
        if isinstance(floor, Stiffener)
        else nearest(facts, None, parts.framing(Kind.FLOOR)(facts.design), "a floor")
    )
    lap = greatest(*(stated(each, "frame_lap_mm", f"l({each.name})") for each in floors))
    return tabled("n", 3 if lap <= 250 else 4, "", "for a joint of this length", lap)


def _by_root(times: float) -> Callable[[Facts, Fastening], Quantity]:
    return lambda facts, _: times * sqrt(length(facts))


_nails = marked(_in_planks("deck-to-beam"), "type", "nail")
_on_timber = narrowed(_in_plywood, lambda _, each: each.joins != "butt-strap")
_ROWS: tuple[tuple[Any, ...], ...] = (
    ("15.2.6", "Fastenings in a butt strap", _in_planks("butt-strap"), "count", _in_a_strap),
    ("15.2.8", "Fastenings in each plank and frame", _in_planks("plank-to-frame"), "count", _in_a_frame),
    ("15.2.8", "Diameter of a plank's fastenings", _in_planks(*_SKIN), "diameter_mm", _plank_diameter),
    (
        "15.2.9",
        "Spacing along the backbone",
        _in_planks("plank-to-backbone"),
        "spacing_mm",
        None,
        lambda _, each: 12 * stated(each, "diameter_mm", "d"),
    ),
    ("15.2.10", "Length of a deck nail", _nails, "length_mm", lambda facts, nail: 2.5 * plank(facts, nail) - 1.5),
    (
        "15.4.4",
        "Butt strap on plywood",
        narrowed(timbers("butt-strap"), _is_plywood),
        "length_mm",
        _sheet(lambda _: "strap"),
    ),
    ("15.4.5", "Landing of plywood", _on_timber, "landing_mm", _sheet(_place)),
    ("15.4.5", "Rows of fastenings in plywood", _in_plywood, "count", _sheet(lambda each: f"{_place(each)}_rows", "")),
    (
        "15.4.5",
        "Diameter of fastenings in plywood",
        _in_plywood,
        "diameter_mm",
        _sheet(lambda each: "copper" if each.type in ("rivet", "nail") else "screw"),
    ),
    ("15.4.6", "Spacing of fastenings in plywood", _in_plywood, "spacing_mm", None, 75),
    ("16.2.3", "Bolts in a keel scarf", fastenings("keel-scarf"), "diameter_mm", _by_root(3)),
    (
        "16.5.2",
        "Bolts in the backbone",
        fastenings("backbone"),
        "diameter_mm",
        lambda facts, _: greatest(length(facts), 10),
    ),
    ("16.7.10", "Bolts in floor and keel", fastenings("floor-to-keel"), "count", 2),
    (
        "16.7.10",
        "Bolt diameter in floor and keel",
        fastenings("floor-to-keel"),
        "diameter_mm",
        _throat_bolt,
        lambda facts, _: 12 if _is_bent(facts) else None,
    ),
    ("16.7.11", "Bolts in floor and frame", fastenings("floor-to-frame"), "count", _arm_bolts),
    ("16.7.11", "Bolt diameter in floor and frame", fastenings("floor-to-frame"), "diameter_mm", _arm_bolt),
    (
        "16.9.5",
        "Bolts at the ends of a stringer",
        fastenings("stringer-ends", "breasthook"),
        "diameter_mm",
        _by_root(3),
    ),
    ("16.10.2", "Bolts in shelf and frame", fastenings("stringer-to-frame"), "diameter_mm", _by_root(2)),
)
for _row in _ROWS:
    rules.size(*_row)
_BOLTED = ("keel-scarf", "backbone", "floor-to-keel", "floor-to-frame", "stringer-ends", "stringer-to-frame")
rules.choice("15.2.6", "Butt straps are bolted or riveted", _in_planks("butt-strap"), "type", "bolt", "rivet")
rules.choice("15.2.8", "Side planks are not nailed", _in_planks("plank-to-frame"), "type", "bolt", "rivet", "screw")
rules.choice("15.2.9", "Plank ends are bolted or screwed", _in_planks("plank-to-backbone"), "type", "bolt", "screw")
rules.choice("16.5.2", "Backbone, floors and stringers are bolted", fastenings(*_BOLTED), "type", "bolt")
