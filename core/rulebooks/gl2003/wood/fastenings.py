"""1.D.11 and 1.D.2.7: the bolts and screws of a planked hull, Tables 1.33 to 1.36."""

from collections.abc import Callable
from functools import partial

from hullbook.core.rulebooks.gl2003.wood import readings, tables
from hullbook.core.rulebooks.gl2003.wood.basis import is_planked, n1, n2
from hullbook.core.rulebooks.gl2003.wood.lookup import Table
from hullbook.core.rulekit import (
    Facts,
    Measure,
    Outcome,
    OutOfScope,
    Quantity,
    Stiffener,
    holds,
    joined,
)
from hullbook.core.systems.limits import stated, tabled
from hullbook.core.systems.woodwork import Fastening
from hullbook.core.timber import parts
from hullbook.core.timber.kit import WoodRules
from hullbook.core.timber.parts import fastenings, marked, narrowed, on, stating
from hullbook.core.timber.sizes import plank, planks_under

rules = WoodRules(is_planked)
_on_a_frame = on(lambda design, each: True, Stiffener)
_frame_straps = narrowed(fastenings("butt-strap"), _on_a_frame)
_plank_straps = narrowed(fastenings("butt-strap"), lambda design, each: not _on_a_frame(design, each))
_in_shell = joined(fastenings("plank-to-frame", "plank-to-backbone", "diagonal-brace"), _plank_straps)
_in_deck = fastenings("deck-to-beam", "covering-board")
_throats, _arms = fastenings("floor-to-keel"), fastenings("floor-to-frame")


def _by_plank(column: str, facts: Facts, fastening: Fastening) -> Quantity:
    return tables.PLANK_SCREWS.in_band(plank(facts, fastening), column)


def _by(table: Table, numeral: Callable[[Facts], Quantity], column: str, unit: str = "mm") -> Callable[..., Quantity]:
    return lambda facts, _: table.in_band(numeral(facts), column, unit)


def _at_the_ends(facts: Facts, fastening: Fastening) -> str:
    """The prefix of the columns. `towards-ends` begins at 0.75 L_WL, short of the table's 0.8, so it earns nothing."""
    floor = parts.held(facts.design, fastening)
    return "end_" if isinstance(floor, Stiffener) and floor.lies == "in-overhang" else ""


def _throat_count(facts: Facts, fastening: Fastening) -> Quantity:
    return tables.FLOOR_BOLTS.in_band(n1(facts), f"{_at_the_ends(facts, fastening)}few", "")


def _throat_diameter(facts: Facts, fastening: Fastening) -> Quantity:
    end = _at_the_ends(facts, fastening)
    is_many = stated(fastening, "count", "n") >= tables.FLOOR_BOLTS.band(n1(facts))[f"{end}many"]
    return tables.FLOOR_BOLTS.in_band(n1(facts), f"{end}{'many' if is_many else 'few'}_mm")


def _strap_bolts(facts: Facts, fastening: Fastening) -> Quantity:
    b = stated(planks_under(facts, fastening), "plank_width_mm", "b")
    if b > 250:
        raise OutOfScope("The table in 1.D.2.7 ends at planks 250 mm wide.")
    return tabled("n", 3 if b <= 100 else 4 if b <= 200 else 5, "", "bolts in each plank end", b, readings.ROWS)


def _diameters(times: float) -> Callable[[Facts, Fastening], Quantity]:
    return lambda _, fastening: times * stated(fastening, "diameter_mm", "d")


_DIAMETERS = (
    ("1.D.11.1.1", "Backbone bolts", fastenings("backbone", "keel-scarf"), _by(tables.BACKBONE_BOLTS, n2, "backbone")),
    ("1.D.11.1.1", "Lodging knee bolts", fastenings("lodging-knee"), _by(tables.BACKBONE_BOLTS, n2, "knee")),
    ("1.D.11.2.1", "Bolts in a floor's arms", _arms, _by(tables.FLOOR_BOLTS, n1, "arm")),
    ("1.D.11.3.1", "Screws in the shell", _in_shell, partial(_by_plank, "shell")),
    (
        "1.D.11.4.2",
        "Screws in knees and shelves",
        fastenings("hanging-knee", "stringer-to-frame", "beam-to-shelf"),
        _by(tables.KNEE_SCREWS, n1, "diameter"),
    ),
    ("1.D.11.5.4", "Screws in the deck", _in_deck, partial(_by_plank, "deck")),
)
_COUNTS = (
    ("1.D.2.7", "Bolts in a butt strap", _plank_straps, _strap_bolts),
    ("1.D.11.2.1", "Bolts in a floor's arms", _arms, _by(tables.FLOOR_BOLTS, n1, "arm_count", "")),
    ("1.D.11.2.1", "Bolts in a floor's throat", _throats, _throat_count),
    ("1.D.11.3.1", "Screws in each plank and frame", fastenings("plank-to-frame"), 2),
    ("1.D.11.3.4", "Bolts in a frame strap", _frame_straps, lambda facts, _: 3 if n1(facts) <= 2 else 4),
    ("1.D.11.4.2", "Screws in a knee", fastenings("hanging-knee"), _by(tables.KNEE_SCREWS, n1, "count", "")),
)
for _key, _word, _rows in (("diameter_mm", "diameter", _DIAMETERS), ("count", "number", _COUNTS)):
    for _clause, _what, _each, _limit in _rows:
        rules.size(_clause, f"{_what}: {_word}", _each, _key, _limit)
rules.size(
    "1.D.11.2.1",
    "Bolts in a floor's throat: diameter",
    _throats,
    "diameter_mm",
    _throat_diameter,
    reading=readings.BOLTS,
)
for _clause, _where, _joins, _seam in (
    ("1.D.11.3", "shell", "plank-to-frame", "plank-to-backbone"),
    ("1.D.11.5", "deck", "deck-to-beam", "covering-board"),
):
    _screws, _is_shell = marked(fastenings(_joins, _seam), "type", "screw"), _where == "shell"
    _title = f"Screws in the {_where}"
    rules.size(
        f"{_clause}.{2 if _is_shell else 5}",
        f"{_title}: length",
        _screws,
        "length_mm",
        lambda facts, each: 2 * plank(facts, each),
    )
    rules.size(
        f"{_clause}.{5 if _is_shell else 1}", f"{_title}: spacing", fastenings(_seam), "spacing_mm", high=_diameters(12)
    )
for _key, _word, _times in (("washer_mm", "diameter", 3), ("washer_thickness_mm", "thickness", 0.25)):
    rules.size("1.D.11.1.3", f"Washer {_word}", stating(fastenings(), _key), _key, _diameters(_times), advice=True)
rules.choice(
    "1.D.11.2.1",
    "Backbone and floors are bolted",
    joined(fastenings("backbone", "keel-scarf", "floor-to-keel", "floor-to-frame"), _frame_straps),
    "type",
    "bolt",
)
rules.choice(
    "1.D.11.3.1",
    "Planks, shelves and knees are not nailed",
    joined(_in_shell, fastenings("covering-board", "hanging-knee", "lodging-knee", "stringer-to-frame")),
    "type",
    "screw",
    "bolt",
    "rivet",
)


@rules.add("1.D.11.4.1", "Beams of a large hull are bolted", Measure("type"), fastenings("beam-to-shelf"))
def beams_bolted(facts: Facts, fastening: Fastening) -> Outcome:
    allowed = ("bolt",) if n2(facts) > 60 else ("screw", "bolt")
    return holds(
        fastening.type in allowed, f"It is a {fastening.type}; the book asks for a {' or '.join(allowed)}.", n2(facts)
    )
