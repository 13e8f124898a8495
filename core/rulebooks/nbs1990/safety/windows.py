"""C4 4: panes, where they may be and how they are held."""

from pydantic import Field

from hullbook.core.rulebooks.nbs1990.inputs import ID
from hullbook.core.rulebooks.nbs1990.stability.mark import MarkedRules, above_mark
from hullbook.core.rulebooks.nbs1990.stability.terms import open_freeboard, wave_height
from hullbook.core.rulekit import BookInputs, Facts, OutOfScope, Quantity, Reading, apply, named, needed
from hullbook.core.systems.safety.checks import sides_of
from hullbook.core.systems.safety.closures import Window
from hullbook.core.systems.safety.subjects import (
    is_decked,
    windows,
)

rules = MarkedRules()

COLUMNS = Reading(
    "window-columns",
    "C4.4.2",
    "Sizes are rounded up to the next in the table. A window's height is that of its lower edge, and one in the hull "
    "takes column 1 however high it is.",
)

# A line for each breadth. Each group is for a height, and holds columns 3, 2 and 1.
_HEIGHTS = (200, 300, 400, 500, 600, 700)
_TABLE = """
 200    4  5  5    4  5  5    4  5  5    4  5  5    4  5  5    4  5  5
 300    4  5  5    4  5  5    4  5  6    4  5  6    4  5  6    4  5  6
 400    4  5  5    4  5  6    4  5  6    4  6  6    4  6  8    5  6 10
 500    4  5  5    4  5  6    4  6  6    4  6  8    5  6 10    5  8 10
 600    4  5  5    4  5  6    4  6  8    5  6 10    5  8 10    5  8 10
 700    4  5  6    4  6  8    5  6  8    5  8 10    5  8 10    5  8 10
 800    4  5  -    4  6  -    5  6  -    5  8  -    5  8  -    6 10  -
 900    4  5  -    4  6  -    5  6  -    5  8  -    6 10  -    6 10  -
1000    4  5  -    5  6  -    5  8  -    5  8  -    6 10  -    6 10  -
1100    4  5  -    5  6  -    5  8  -    6 10  -    6 10  -    6 12  -
1200    4  5  -    5  6  -    5  8  -    6 10  -    6 10  -    6 12  -
1300    4  5  -    5  6  -    6  8  -    6 10  -    6 12  -    6 12  -
1400    4  5  -    5  6  -    6  8  -    6 10  -    6 12  -    6 12  -
"""
_PANES = {int(breadth): cells for breadth, *cells in map(str.split, _TABLE.strip().splitlines())}


class Settings(BookInputs):
    planing: bool = Field(False, description="No displacement boat, so its low windows need no deadlights")


def _lower_edge(facts: Facts, window: Window) -> Quantity:
    return above_mark(facts, window, "above_waterline_mm", "z", "height of the lower edge")


def _is_low(facts: Facts, window: Window) -> bool:
    return _lower_edge(facts, window) <= (wave_height if is_decked(facts.design) else open_freeboard)(facts)


def _column(facts: Facts, window: Window) -> int:
    is_low, is_closed = _is_low(facts, window), is_decked(facts.design)
    if is_low and (window.position == "skylight" or _lower_edge(facts, window) < 500):
        raise OutOfScope("The table has no column for a pane this near the water. It must be judged by itself.")
    if is_low or window.position == "hull" or (is_closed and window.position == "skylight"):
        return 1
    return 2 if is_closed and (window.tier == 1 or window.position == "front") else 3


def _thickness(facts: Facts, window: Window) -> Quantity:
    (b, h), column = sides_of(window), _column(facts, window)
    row = next((cells for most, cells in _PANES.items() if b <= most), None)
    group = next((index for index, most in enumerate(_HEIGHTS) if h <= most), None)
    if row is None or group is None or (cell := row[3 * group + 3 - column]) == "-":
        raise OutOfScope(f"The pane is larger than column {column} goes. Show that it is as strong and stiff (4.8).")
    t = named("t_0", apply("table", lambda *_: int(cell), b, h), "mm", f"thickness in column {column}", reading=COLUMNS)
    if column < 3 and needed(window.mounting, window, "mounting") == "rubber":
        return named("t_req", 1.2 * t, "mm", "thickness in a rubber section", clause="C4.4.7")
    return t


def _deadlights(facts: Facts, window: Window) -> list[str] | None:
    return ["hinged"] if not facts.settings(ID, Settings).planing and _is_low(facts, window) else None


def _frames(facts: Facts, window: Window) -> list[str] | None:
    framed = ["metal-frame", "frame"]
    counts = window.position == "hull" or (window.mounting in framed and window.buoyant_space is None)
    return framed if counts or needed(window.buoyant_space, window, "buoyant_space") else None


_in_hull = windows("hull")
rules.bound("C4.4.1", "Thickness of the pane", windows(), "thickness_mm", low=_thickness, slug="pane-thickness")
rules.one_of("C4.4.2", "Deadlight of a low window", windows(), "deadlight", _deadlights)
rules.height("C4.4.3", "Height of a hull window", _in_hull, "above_waterline_mm", low=500)
rules.bound("C4.4.3", "Recess of a hull window", _in_hull, "recess_mm", low=10)
rules.bound("C4.4.3", "Projection of its frame", _in_hull, "frame_projection_mm", high=5)
rules.one_of("C4.4.6", "Frame of a window in a buoyant space", windows(), "mounting", _frames)
