"""1.A.6.2.1 and 1.A.6.2.2: the walls of metal tanks, whether detached or part of the hull."""

from hullbook.core.rulebooks.gl2003.equipment import readings
from hullbook.core.rulebooks.gl2003.equipment.metals import factor_of
from hullbook.core.rulebooks.gl2003.equipment.tanks import installed
from hullbook.core.rulebooks.gl2003.grp.tanks import no_petrol
from hullbook.core.rulebooks.gl2003.metal.factors import material_factor
from hullbook.core.rulebooks.gl2003.metal.sections import fitted_modulus, section_factor
from hullbook.core.rulebooks.gl2003.metal.subjects import is_metal
from hullbook.core.rulebooks.gl2003.scope import length
from hullbook.core.rulekit import (
    SECTION_MODULUS,
    THICKNESS,
    Design,
    Facts,
    MaterialKind,
    Measure,
    Member,
    Outcome,
    OutOfScope,
    Panel,
    Quantity,
    Rules,
    Stiffener,
    Unknown,
    at_least,
    given,
    greatest,
    least,
    named,
    needed,
    plate_thickness,
    sqrt,
    where,
)
from hullbook.core.systems.equipment.tanks import Tank

rules = Rules()

_PLATING, _STIFFENING = "1.A.6.2.1", "1.A.6.2.2"


def _head(facts: Facts, symbol: str, to_filler: Quantity, proud: float) -> Quantity:
    """A filler that stands `proud` of the deck by less than the book's least height counts as reaching it."""
    L = length(facts)
    lowest = named("h_d,min", 0.25 if L <= 10 else 0.5 if L <= 15 else 1.0, "m", "least height of a filler above deck")
    actual = named("h_d", proud, "m", "height of the filler above deck")
    return named(symbol, to_filler + greatest(lowest - actual, 0), "m", "pressure head")


def _plating(short: Quantity, long: Quantity, h_1: Quantity, k: Quantity) -> Quantity:
    F_p = named("F_p", least(0.54 + 0.23 * long / short, 1), "", "aspect ratio factor")
    return 4 * short / 1000 * sqrt(h_1) * F_p * sqrt(k)


def _stiffening(spacing: Quantity, span: Quantity, h_2: Quantity, bracketed: bool, k: Quantity) -> Quantity:
    c_2 = named("c_2", 3.4 if bracketed else 5.0, "", f"factor for ends with{'' if bracketed else 'out'} brackets")
    return spacing / 1000 * h_2 * span**2 * c_2 * k


def _sides(tank: Tank) -> list[Quantity]:
    """Of the largest panel, the shorter first."""
    if tank.stiffener is None:
        sizes = [given(tank, f"{key}_m", f"{key[0]}_t", f"{key} of the tank") for key in ("length", "width", "height")]
        _, short, long = sorted(sizes, key=lambda size: size.value)
        return [named("a", 1000 * short, "mm", "short side"), named("l", 1000 * long, "mm", "long side")]
    if tank.panel_mm is None:
        absent = Unknown(f"Add panel_mm to {tank.place} in the design.")
        return [absent, absent]
    source, words = f"panel_mm of {tank.place}", (("a", "short side"), ("l", "long side"))
    sides = zip(words, sorted(tank.panel_mm), strict=True)
    return [named(symbol, side, "mm", meaning, source=source) for (symbol, meaning), side in sides]


def _filler(tank: Tank) -> Quantity:
    return given(tank, "head_m", "h_f", "height of the filler above the floor")


def _wall(facts: Facts, tank: Tank) -> Quantity:
    short, long = _sides(tank)
    h_1 = _head(facts, "h_1", _filler(tank), tank.filler_above_deck_m)
    return named("s", _plating(short, long, h_1, factor_of(tank)), "mm", "required thickness")


_flat = installed(lambda tank: tank.is_metal and not tank.integral and not tank.curved)
_divided = installed(lambda tank: tank.is_metal and (tank.wash_plates or tank.cross_wash_plates))


@rules.add(_PLATING, "Wall of a detached tank", THICKNESS, _flat)
def wall(facts: Facts, tank: Tank) -> Outcome:
    return at_least(given(tank, "wall_mm", "t", "thickness"), _wall(facts, tank))


@rules.add("1.A.6.2.4", "Metal wash plates", Measure("wash-plate-thickness", "mm"), _divided)
def wash_plate(facts: Facts, tank: Tank) -> Outcome:
    return at_least(given(tank, "wash_plate_mm", "t", "thickness"), _wall(facts, tank))


@rules.add(_STIFFENING, "Stiffener of a detached tank", SECTION_MODULUS, where(_flat, lambda tank: tank.stiffener))
def stiffener(facts: Facts, tank: Tank) -> Outcome:
    bar = needed(tank.stiffener, tank, "stiffener")
    to_filler = given(bar, "head_m", "h_s", "height of the filler above mid-span") if bar.head_m else _filler(tank)
    h_2 = _head(facts, "h_2", to_filler, tank.filler_above_deck_m)
    spacing, span = given(bar, "spacing_mm", "a", "spacing"), given(bar, "span_m", "l_s", "span")
    W = _stiffening(spacing, span, h_2, bar.bracketed, factor_of(tank))
    return at_least(given(bar, "modulus_cm3", "W", "section modulus"), named("W_req", W, "cm3", "required modulus"))


def _hull_walls(design: Design) -> list[Panel]:
    return [each for each in design.panels if design.bounds_tank(each) and is_metal(design, each)]


def _hull_stiffeners(design: Design) -> list[Stiffener]:
    return [each for each in design.stiffeners if design.bounds_tank(each) and is_metal(design, each)]


def _wooden_boundaries(design: Design) -> list[Member]:
    others = (each for each in design.members.values() if not is_metal(design, each))
    return [each for each in others if design.bounds_tank(each) and not design.is_made_of(each, MaterialKind.GRP)]


@rules.add(_PLATING, "A tank's boundary is of metal or GRP", Measure("tank-scope"), _wooden_boundaries)
def wooden_boundary(facts: Facts, member: Member) -> Outcome:
    raise OutOfScope("The book sizes tanks only in metal and GRP. This member needs direct calculation for the tank.")


rules.add("1.A.6.1", "No petrol behind the hull's plating", Measure("tank-contents"), _hull_walls)(no_petrol)


def _hull_head(facts: Facts, member: Member, symbol: str) -> Quantity:
    proud = min((tank.filler_above_deck_m for tank in facts.design.tanks if tank.integral), default=0)
    return _head(facts, symbol, given(member, "tank_head_m", "h_f", "height of the filler"), proud)


def _in_service(facts: Facts, scantling: Quantity, add_on: float) -> Quantity:
    if not facts.design.craft.is_commercial:
        return scantling
    return scantling * named("f_c", add_on, "", "add-on for commercial craft", reading=readings.TANK_ADD_ON)


@rules.add(_PLATING, "Metal tank wall", THICKNESS, _hull_walls, slug="tank-thickness")
def hull_wall(facts: Facts, panel: Panel) -> Outcome:
    short, long = given(panel, "short_side_mm", "a", "short side"), given(panel, "long_side_mm", "l", "long side")
    s = _plating(short, long, _hull_head(facts, panel, "h_1"), material_factor(facts, panel))
    return at_least(plate_thickness(facts, panel), named("s", _in_service(facts, s, 1.2), "mm", "required thickness"))


@rules.add(_STIFFENING, "Metal tank stiffener", SECTION_MODULUS, _hull_stiffeners, slug="tank-section-modulus")
def hull_stiffener(facts: Facts, member: Stiffener) -> Outcome:
    spacing, span = given(member, "spacing_mm", "a", "spacing"), given(member, "span_m", "l", "span")
    W = _stiffening(
        spacing, span, _hull_head(facts, member, "h_2"), member.ends == "fixed", section_factor(facts, member)
    )
    required = named("W_req", _in_service(facts, W, 1.44), "cm3", "required modulus")
    return at_least(fitted_modulus(facts, member), required)
