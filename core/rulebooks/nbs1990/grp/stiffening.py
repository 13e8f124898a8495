"""C22 6.1, 11.2, 13 and 14: the section moduli of keel, frames, longitudinals and beams."""

from hullbook.core.rulebooks.nbs1990 import readings
from hullbook.core.rulebooks.nbs1990.factors import keel_modulus, service_modulus
from hullbook.core.rulebooks.nbs1990.grp.laminate import CALCULATED, modulus_factor
from hullbook.core.rulebooks.nbs1990.grp.profiles import actual_modulus
from hullbook.core.rulebooks.nbs1990.loads import bending_load, length, top_speed
from hullbook.core.rulebooks.nbs1990.members import (
    BOTTOM_FRAMES,
    BOTTOM_GIRDERS,
    KINDS,
    SIDE_FRAMES,
    Region,
    has,
    has_shell_of,
    nearest,
    region_of,
)
from hullbook.core.rulekit import (
    SECTION_MODULUS,
    Craft,
    Facts,
    Level,
    MaterialKind,
    Measure,
    Outcome,
    Quantity,
    Rules,
    Stiffener,
    StiffenerKind as Kind,
    Unknown,
    at_least,
    greatest,
    holds,
    named,
    sqrt,
)

rules = Rules()

COEFFICIENTS = {
    Region.BOTTOM: 1.15,
    **dict.fromkeys((Region.SIDE, Region.BULKHEAD, Region.WALL), 0.725),
    **dict.fromkeys((Region.DECK, Region.ROOF), 0.76),
}
"""For all but transverse frames. A sandwich takes them too."""

_ROWS = (
    ("C22.11.2", "Deck beam", (*KINDS[Region.DECK], *KINDS[Region.ROOF])),
    ("C22.13.3", "Bottom longitudinal", BOTTOM_GIRDERS),
    ("C22.13.4", "Side or wall stiffener", (Kind.SIDE_LONGITUDINAL, *KINDS[Region.BULKHEAD], *KINDS[Region.WALL])),
    ("C22.14.3", "Bottom frame", BOTTOM_FRAMES),
)


def _by_formula(facts: Facts, stiffener: Stiffener, like: Stiffener) -> Quantity:
    """In mm³, for the laminate of `stiffener` with the size and load of `like`."""
    c = 0.69 if like.kind in (*BOTTOM_FRAMES, *SIDE_FRAMES) else COEFFICIENTS[region_of(like)]
    return c * modulus_factor(facts, stiffener) * bending_load(facts, like, region_of(like)) / 1000


def modulus(facts: Facts, stiffener: Stiffener) -> Outcome:
    required = service_modulus(facts, stiffener, _by_formula(facts, stiffener, stiffener))
    return at_least(actual_modulus(facts, stiffener), required)


for _clause, _title, _kinds in _ROWS:
    rules.add(_clause, f"{_title} section modulus", SECTION_MODULUS, CALCULATED.stiffeners(*_kinds))(modulus)


@rules.add("C22.14.4", "Side frame section modulus", SECTION_MODULUS, CALCULATED.stiffeners(*SIDE_FRAMES))
def side_frame(facts: Facts, frame: Stiffener) -> Outcome:
    bottom = [each for each in facts.design.stiffeners if each.kind in BOTTOM_FRAMES]
    alike = [each for each in bottom if (each.kind is Kind.BOTTOM_WEB) == (frame.kind is Kind.SIDE_WEB)]
    below = [
        named(f"W({each.name})", _by_formula(facts, frame, each), "mm3", "modulus required in the bottom")
        for each in nearest(frame, alike or bottom)
    ] or [Unknown('A side frame follows the bottom frame. Add a stiffener with kind = "floor" or "bottom-web".')]
    own = named("W_s", _by_formula(facts, frame, frame), "mm3", "modulus for its own span", reading=readings.SIDE_FRAME)
    return at_least(actual_modulus(facts, frame), service_modulus(facts, frame, greatest(0.4 * greatest(*below), own)))


@rules.add("C22.6.1", "Keel section modulus", SECTION_MODULUS, CALCULATED.stiffeners(Kind.KEEL))
def keel(facts: Facts, stiffener: Stiffener) -> Outcome:
    """The formula has no material factor, so a strong laminate earns nothing. A weak one still counts."""
    required = keel_modulus(facts, stiffener, 3.45 * greatest(modulus_factor(facts, stiffener), 1))
    return at_least(actual_modulus(facts, stiffener), required)


@rules.add("C22.13.2", "A fast boat is framed lengthwise", Measure("framing"), CALCULATED.craft, level=Level.ADVICE)
def framed_lengthwise(facts: Facts, craft: Craft) -> Outcome | None:
    limit = named("V_lim", 6 * sqrt(length(facts)), "kn", "highest speed for transverse framing")
    if not has_shell_of(facts.design, MaterialKind.GRP) or top_speed(facts) <= limit:
        return None
    has_them = has(facts.design, Kind.BOTTOM_LONGITUDINAL)
    reason = f"The speed is above 6 √Loa, and the bottom has {'' if has_them else 'no '}longitudinals."
    return holds(has_them, reason, top_speed(facts), limit)
