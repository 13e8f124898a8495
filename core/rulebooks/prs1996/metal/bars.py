"""12.2.2 to 12.2.6: bar keels, stems and sternposts."""

from typing import NamedTuple

from hullbook.core.rulebooks.prs1996.framing import height
from hullbook.core.rulebooks.prs1996.inputs import stated, stiffener_inputs
from hullbook.core.rulebooks.prs1996.members import or_unknown, stiffeners
from hullbook.core.rulebooks.prs1996.metal.conversion import strength_ratio
from hullbook.core.rulebooks.prs1996.metal.profiles import built_web
from hullbook.core.rulebooks.prs1996.scope import length
from hullbook.core.rulekit import (
    METALS,
    THICKNESS,
    Facts,
    Measure,
    Outcome,
    OutOfScope,
    Quantity,
    Reading,
    Rules,
    Stiffener,
    StiffenerKind as Kind,
    at_least,
    given,
    greatest,
    named,
    needed,
    where,
)
from hullbook.core.systems.machinery.plant import propulsion_power

WEAKER_BARS = Reading(
    "prs-bar-conversion",
    "12.2",
    "No conversion is given for bars. In a weaker metal the thickness grows until the section modulus meets 10.3.2.",
)


class _Bar(NamedTuple):
    """Each size is so many millimetres for each metre of L, and a constant."""

    name: str
    clause: str
    thickness: tuple[float, float]
    height: tuple[float, float]


_KEEL = _Bar("keel", "12.2.2", (0.4, 8), (2, 60))
_POST = _Bar("stem or stern", "12.2.3", (0.5, 3), (2, 50))
_WITH_RUDDER = _Bar("stern with a rudder", "12.2.4", (0.7, 5), (1.2, 80))
_WITH_TUBE = _Bar("stern with a shaft tube", "12.2.5", (1, 12), (1, 80))
_WELDED = _Bar("welded stern", "12.2.6", (0.15, 7), (18, 110))

rules = Rules()
_bars = stiffeners(METALS, Kind.KEEL, Kind.STEM, Kind.STERNPOST)


def _formulas(facts: Facts, bar: Stiffener) -> list[_Bar]:
    if bar.profile and bar.profile.shape not in ("flat-bar", "rectangle"):
        raise OutOfScope(f"The book sizes a rectangular bar here, so a {bar.profile.shape} needs direct calculation.")
    if bar.kind is not Kind.STERNPOST:
        return [_KEEL if bar.kind is Kind.KEEL else _POST]
    own = stiffener_inputs(facts, bar)
    sort = needed(own.sternpost, own, "sternpost", hint="plain, rudder, tube, rudder-and-tube or welded")
    if sort == "welded":
        return [_WELDED]
    found = [_WITH_RUDDER if "rudder" in sort else _POST]
    if "tube" in sort and propulsion_power(facts.design, "engine power") > 40:
        found.append(_WITH_TUBE)
    return found


def _size(facts: Facts, bar: Stiffener, size: str, symbol: str) -> Quantity:
    sizes = []
    for each in _formulas(facts, bar):
        slope, constant = getattr(each, size)
        sizes.append(
            named(symbol, slope * length(facts) + constant, "mm", f"{size} of a {each.name}", clause=each.clause)
        )
    return greatest(*sizes)


@rules.add("12.2", "Thickness of a bar keel, stem or stern", THICKNESS, _bars)
def bar_thickness(facts: Facts, bar: Stiffener) -> Outcome:
    required, ratio = _size(facts, bar, "thickness", "g_0"), strength_ratio(facts, bar)
    if ratio > 1:
        required = named("g_req", required * ratio, "mm", "required thickness", reading=WEAKER_BARS)
    return at_least(or_unknown(built_web, facts, bar), required)


@rules.add("12.2", "Height of a bar keel, stem or stern", Measure("height", "mm"), _bars)
def bar_height(facts: Facts, bar: Stiffener) -> Outcome:
    return at_least(height(facts, bar), _size(facts, bar, "height", "d_req"))


_welded = where(stiffeners(METALS, Kind.STERNPOST), lambda bar: stated(bar, "sternpost") == "welded")


@rules.add("12.2.6", "Width of a welded stern away from the boss", Measure("width", "mm"), _welded)
def quarter_width(facts: Facts, bar: Stiffener) -> Outcome:
    width = given(stiffener_inputs(facts, bar), "quarter_width_mm", "b", "width a quarter span from the boss")
    return at_least(width, named("b_req", 0.8 * _size(facts, bar, "height", "b_0"), "mm", "required width"))
