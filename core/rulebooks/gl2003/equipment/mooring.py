"""1.G.1.4.1 and 1.G.2: towing and mooring."""

from functools import partial

from hullbook.core.rulebooks.gl2003.equipment import readings
from hullbook.core.rulebooks.gl2003.equipment.numeral import (
    displacement,
    looked_up,
    polyamide_strength,
    rope_strength,
    tackle,
    tow_line_strength,
)
from hullbook.core.rulebooks.gl2003.scope import length, waterline_length
from hullbook.core.rulekit import (
    Facts,
    Level,
    Measure,
    Missing,
    Outcome,
    OutOfScope,
    Quantity,
    Rules,
    at_least,
    given,
    least,
    named,
)
from hullbook.core.systems.equipment.built import cleats_at_each_end, force, the_mooring
from hullbook.core.systems.equipment.deck import Mooring

rules = Rules()

# From this Z, so many waterline lengths
_TOW_LENGTHS = ((280, 4.25), (180, 4.5), (90, 4.75), (0, 5.0))
# 1.G.2.2.3: up to this displacement in t, a polyamide line of this diameter
_LINES = ((0.2, 10), (0.6, 12), (2, 14), (6, 16), (12.5, 18), (25, 20), (50, 22), (75, 24), (100, 26))


def tow_line_length(facts: Facts) -> Quantity:
    found = tackle(facts)
    times = looked_up(found.table, next(each for start, each in _TOW_LENGTHS if found.key >= start), found.key)
    return named(
        "l_tow", times * waterline_length(facts), "m", "length of the towing line", reading=readings.TOW_LENGTH
    )


@rules.add("1.G.1.4.1", "Towing line length", Measure("tow-line-length", "m"), the_mooring)
def tow_length(facts: Facts, mooring: Mooring) -> Outcome:
    return at_least(given(mooring.tow_line, "length_m", "l", "length of the line"), tow_line_length(facts))


@rules.add("1.G.1.4.1", "Towing line strength", Measure("tow-line-strength", "N"), the_mooring)
def tow_strength(facts: Facts, mooring: Mooring) -> Outcome:
    return at_least(rope_strength(mooring.tow_line), tow_line_strength(facts))


@rules.add("1.G.2.1.3", "Strength of the towing point", Measure("towing-point", "N"), the_mooring)
def towing_point(facts: Facts, mooring: Mooring) -> Outcome:
    required = named("F_req", 1.2 * rope_strength(mooring.tow_line, "F_tow"), "N", "required strength")
    return at_least(force(mooring, "towing_point_n", "F", "design strength"), required)


rules.add("1.G.2.2.1", "Cleats at each end", Measure("cleats"), the_mooring)(cleats_at_each_end)


def lines_of_length(times: float, count: int, facts: Facts, mooring: Mooring) -> Outcome:
    """The two long lines count among the four."""
    needs = named("l_min", times * length(facts), "m", "least length")
    found = sum(each.count for each in mooring.lines if given(each, "length_m", "l", "length") >= needs)
    return at_least(named("n", looked_up("lines", found, needs), "", "mooring lines of that length"), count)


for _title, _slug, _times, _count in (
    ("Mooring lines of 1.5 L", "long-lines", 1.5, 2),
    ("Mooring lines of L or more", "lines", 1, 4),
):
    rules.add("1.G.2.2.3", _title, Measure(_slug), the_mooring, level=Level.ADVICE)(
        partial(lines_of_length, _times, _count)
    )


@rules.add("1.G.2.2.3", "Weakest mooring line", Measure("line-strength", "N"), the_mooring, level=Level.ADVICE)
def line_strength(facts: Facts, mooring: Mooring) -> Outcome:
    if not mooring.lines:
        raise Missing(f"Add lines to {mooring.place} in the design.")
    if (D := displacement(facts)) > 100:
        raise OutOfScope("The table of mooring lines ends at 100 t.")
    d_2 = looked_up("table", next(size for up_to, size in _LINES if up_to >= D), D)
    weakest = least(*(rope_strength(line, f"F_{number}") for number, line in enumerate(mooring.lines, 1)))
    return at_least(weakest, polyamide_strength(named("d_2", d_2, "mm", "diameter of a polyamide line")))
