"""1.A.4: propeller brackets."""

from collections.abc import Callable
from functools import partial

from hullbook.core.rulebooks.gl2003.equipment import readings
from hullbook.core.rulebooks.gl2003.equipment.inputs import bracket_inputs
from hullbook.core.rulebooks.gl2003.equipment.metals import factor_of
from hullbook.core.rulebooks.gl2003.inputs import ID
from hullbook.core.rulebooks.gl2003.scope import category
from hullbook.core.rulekit import (
    Facts,
    Measure,
    Outcome,
    OutOfScope,
    Quantity,
    Rules,
    Selector,
    at_least,
    at_most,
    book_key,
    each_of,
    given,
    greatest,
    named,
    needed,
    shared,
    sqrt,
)
from hullbook.core.systems.equipment.built import carried_shaft, yield_of
from hullbook.core.systems.equipment.hull import ShaftBracket
from hullbook.core.systems.limits import band, tabled
from hullbook.core.systems.machinery.plant import driving, power_of

rules = Rules()

# Table 1.7: up to this W_1, the spacing of the rows and the size of the six bolts
_BOLTS = (
    (2, 85, 12),
    (4, 100, 12),
    (6, 115, 12),
    (8, 125, 12),
    (10, 135, 12),
    (25, 140, 16),
    (45, 150, 16),
    (60, 150, 20),
    (80, 155, 22),
    (100, 160, 24),
)
_Need = Callable[[Facts, ShaftBracket], Quantity]


def _with_arms(arms: int) -> Selector[ShaftBracket]:
    return each_of("shaft_brackets", lambda bracket: bracket.arms == arms)


@shared
def _shaft(facts: Facts, bracket: ShaftBracket) -> Quantity:
    """By 3.C.6.1, and not the shaft that is fitted."""
    design, is_sheltered = facts.design, category(facts) in ("IV", "V")
    if design.craft.is_motor and category(facts) in ("I", "II"):
        hint = "a motor craft in category I or II takes its shaft from GL's rules for seagoing ships"
        return given(bracket_inputs(facts, bracket), "shaft_mm", "d_p", "rule diameter of a steel shaft", hint=hint)
    if design.shafts:
        shaft = carried_shaft(design, bracket)
        P, n = power_of(driving(facts, shaft)), given(shaft, "rpm", "n_2", "propeller speed")
    else:
        P = given(bracket, "power_kw", "P", "power on the shaft", hint="or describe its [[shafts]]")
        n = given(bracket, "rpm", "n_2", "propeller speed")
    C = named("C", 0.8 if is_sheltered else 1.0 if len(design.shafts) > 1 else 1.2, "", "service factor")
    d_p = 100 * (P / n * C) ** (1 / 3)
    return named("d_p", d_p, "mm", "rule diameter of a steel shaft", reading=readings.BRACKET_SHAFT)


def _length_factor(facts: Facts, bracket: ShaftBracket) -> Quantity:
    ratio = given(bracket, "arm_length_mm", "L'", "length of the arm") / (11 * _shaft(facts, bracket))
    return named("f_L", greatest(ratio, 1), "", "factor for a long arm")


def _metal(bracket: ShaftBracket) -> Quantity:
    return named("k_b", factor_of(bracket), "", "factor for a double bracket", reading=readings.BRACKET_METAL)


def _modulus(coefficient: float, facts: Facts, bracket: ShaftBracket) -> Quantity:
    return coefficient * _shaft(facts, bracket) ** 3 * factor_of(bracket) * _length_factor(facts, bracket)


def _thickness(share: float, facts: Facts, bracket: ShaftBracket) -> Quantity:
    return share * _shaft(facts, bracket) * sqrt(_metal(bracket))


def _arm_area(facts: Facts, bracket: ShaftBracket) -> Quantity:
    return 0.40 * _shaft(facts, bracket) ** 2 * _metal(bracket) * _length_factor(facts, bracket)


def _boss_length(facts: Facts, bracket: ShaftBracket) -> Quantity:
    return 2.70 * _shaft(facts, bracket)


def _table_1_7(column: int, facts: Facts, bracket: ShaftBracket) -> Quantity:
    W_1 = named("W_1", _modulus(0.0002, facts, bracket), "cm3", "modulus needed at the hull")
    if W_1 > 100:
        raise OutOfScope("Table 1.7 ends at 100 cm³. The bolts of a stronger bracket need direct calculation.")
    row = band(_BOLTS, W_1, closed=True)
    return tabled("x_0", row[column], "mm", f"Table 1.7 at {row[0]} cm³", W_1, readings.BRACKET_ROW)


def _bolt(share: float, facts: Facts, bracket: ShaftBracket) -> Quantity:
    return share * given(bracket, "bolt_mm", "d_b", "size of the bolts")


# One whose fixing is not stated counts too, and is asked for it.
_bolted = each_of("shaft_brackets", lambda bracket: bracket.fixing in ("bolted", None))
_tabled = each_of("shaft_brackets", lambda bracket: bracket.arms == 1 and bracket.fixing == "bolted")

_DOUBLE, _SINGLE, _FIXING = "1.A.4.1", "1.A.4.2", "1.A.4.3.1"
_SIZES: tuple[tuple[str, str, Selector[ShaftBracket], str, _Need], ...] = (
    (_DOUBLE, "Thickness of each arm", _with_arms(2), "arm_thickness_mm", partial(_thickness, 0.40)),
    (_DOUBLE, "Section of each arm", _with_arms(2), "arm_area_mm2", _arm_area),
    (_DOUBLE, "Length of the boss", _with_arms(2), "boss_length_mm", _boss_length),
    (_DOUBLE, "Wall of the boss", _with_arms(2), "boss_wall_mm", partial(_thickness, 0.25)),
    (_SINGLE, "Arm at the hull", _with_arms(1), "root_modulus_cm3", partial(_modulus, 0.0002)),
    (_SINGLE, "Arm at the boss", _with_arms(1), "boss_modulus_cm3", partial(_modulus, 0.00014)),
    (_FIXING, "Spacing of the bolt rows", _tabled, "row_spacing_mm", partial(_table_1_7, 1)),
    (_FIXING, "Size of the bolts", _tabled, "bolt_mm", partial(_table_1_7, 2)),
    (_FIXING, "Bolts are as strong as hull steel", _tabled, "bolt_yield_mpa", lambda facts, bracket: Quantity(235)),
    (_FIXING, "Bolts from the edge", _bolted, "edge_distance_mm", partial(_bolt, 1.2)),
    (_FIXING, "Thickness of the flange", _bolted, "flange_mm", partial(_bolt, 1)),
)


def bracket_size(key: str, unit: str, need: _Need, facts: Facts, bracket: ShaftBracket) -> Outcome:
    if key in ("edge_distance_mm", "flange_mm"):
        needed(bracket.fixing, bracket, "fixing", hint='"bolted", "welded" or "cast-in"')
    return at_least(given(bracket, key, "x", "as designed"), named("x_req", need(facts, bracket), unit, "required"))


for _clause, _title, _each, _key, _need in _SIZES:
    _name, _, _ending = _key.rpartition("_")
    _measure = Measure("bolt-diameter" if _name == "bolt" else _name.replace("_", "-"), _ending.replace("mpa", "MPa"))
    rules.add(_clause, _title, _measure, _each)(partial(bracket_size, _key, _measure.unit, _need))


@rules.add(_FIXING, "Number of bolts", Measure("bolts"), _tabled)
def bolt_count(facts: Facts, bracket: ShaftBracket) -> Outcome:
    return at_least(given(bracket, "bolts", "n", "number of bolts"), 6)


_analysed = each_of("shaft_brackets", lambda bracket: book_key(bracket, ID, "blade_loss_mpa"))


@rules.add(_SINGLE, "Stress with a propeller blade lost", Measure("blade-loss-stress", "MPa"), _analysed)
def blade_loss(facts: Facts, bracket: ShaftBracket) -> Outcome:
    R_eH = yield_of(bracket)
    if (share := {235.0: 0.4, 335.0: 0.35}.get(R_eH.value)) is None:
        raise OutOfScope("The book has a limit only for yield strengths of 235 and 335 MPa. A surveyor sets any other.")
    stress = given(bracket_inputs(facts, bracket), "blade_loss_mpa", "σ_d", "bending stress")
    return at_most(stress, named("σ_max", share * R_eH, "MPa", "permissible stress"))
