"""1.B.7.1 to 1.B.7.3: floors, frames, longitudinals and web frames, Tables 1.11 to 1.13."""

from dataclasses import dataclass

from hullbook.core.rulebooks.gl2003.counterparts import alongside, heaviest
from hullbook.core.rulebooks.gl2003.grp.laminate import FLEXURAL, claimed, leanest, shortfall
from hullbook.core.rulebooks.gl2003.grp.stiffening import (
    CM3,
    fitted_modulus,
    required_modulus,
    stiffening,
    with_plating,
)
from hullbook.core.rulebooks.gl2003.loads import Area, at_speed, shell_pressure
from hullbook.core.rulebooks.gl2003.scope import length
from hullbook.core.rulebooks.gl2003.subjects import grp_stiffeners
from hullbook.core.rulebooks.gl2003.tables import LeastSpan, ballast_moment, frame_curvature, least_span, spacing, span
from hullbook.core.rulekit import (
    SECTION_MODULUS,
    Facts,
    Level,
    Material,
    Outcome,
    Quantity,
    Rules,
    Stiffener,
    StiffenerKind as Kind,
    at_least,
    greatest,
    least,
    named,
    shared,
    where,
)

rules = Rules()


@dataclass(frozen=True)
class Row:
    """W = c · e · l² · F · P, with e in metres. `matches` is the member that this one may not be weaker than."""

    title: str
    table: str
    symbol: str
    motor: float
    sail: float
    speed_factor: str
    area: Area
    least_span: LeastSpan
    matches: Kind | None = None


_ROWS = {
    Kind.FLOOR: Row("Floor", "1.11", "W_B", 3.21, 2.72, "F_VF", "bottom", "k_4", matches=Kind.FRAME),
    Kind.FRAME: Row("Frame", "1.11", "W_S", 2.18, 2.26, "F_VSF", "side", "k_4"),
    Kind.BOTTOM_LONGITUDINAL: Row("Bottom longitudinal", "1.12", "W_BL", 2.14, 1.82, "F_VL", "bottom", "k_5"),
    Kind.SIDE_LONGITUDINAL: Row("Side longitudinal", "1.12", "W_SL", 2.07, 2.16, "F_VSL", "side", "k_5"),
    Kind.BOTTOM_WEB: Row("Bottom web", "1.13", "W_RM", 3.21, 2.72, "F_VBW", "bottom", "k_6", matches=Kind.SIDE_WEB),
    Kind.SIDE_WEB: Row("Side web", "1.13", "W_RS", 2.18, 2.26, "F_VSW", "side", "k_6"),
}
_CURVED = (Kind.FRAME, Kind.BOTTOM_WEB, Kind.SIDE_WEB)  # 1.B.7.2.7, 1.B.7.3.1


def _lines(facts: Facts, stiffener: Stiffener, kind: Kind) -> list[Quantity]:
    """Each value that the row for `kind` sets as a floor to the modulus."""
    row, is_motor = _ROWS[kind], facts.design.craft.is_motor

    def over(a_span: Quantity) -> Quantity:
        beam = (row.motor if is_motor else row.sail) * spacing(stiffener) / 1000 * a_span**2
        return at_speed(facts, beam, row.speed_factor) * shell_pressure(facts, row.area, stiffener)

    strength = over(span(stiffener))
    if stiffener.camber_mm and kind in _CURVED:
        strength *= frame_curvature(stiffener, "1.B.7.2.7")
    lines = [
        named(row.symbol, strength, CM3, "section modulus for strength"),
        named(f"{row.symbol},min", over(least_span(facts, row.least_span)), CM3, "minimum section modulus"),
    ]
    if row.matches is None:
        # The book compares cm³ with the metres of L, and prints no such floor for a motor craft's side web.
        return lines if is_motor and kind is Kind.SIDE_WEB else [*lines, length(facts)]
    if others := alongside(facts, stiffener, grp_stiffeners(row.matches)(facts.design)):
        return [*lines, heaviest("W_side", CM3, others, lambda other: table_modulus(facts, other))]
    stand_in = greatest(*_lines(facts, stiffener, row.matches))
    return [*lines, named("W_side", stand_in, CM3, f"modulus of a {_ROWS[row.matches].title.lower()} of this size")]


@shared
def table_modulus(facts: Facts, stiffener: Stiffener) -> Quantity:
    meaning = f"section modulus by Table {_ROWS[stiffener.kind].table}"
    assumed = _ROWS[stiffener.kind].matches and "carries_ballast" not in stiffener.model_fields_set
    note = "Taken to carry no ballast, as the design does not say otherwise." if assumed else ""
    return named("W_0", greatest(*_lines(facts, stiffener, stiffener.kind)), CM3, meaning, note=note)


for _kind, _row in _ROWS.items():
    _without_ballast = where(grp_stiffeners(_kind), lambda stiffener: not stiffener.carries_ballast)
    stiffening(rules, "1.B.7.2.1" if _row.table == "1.11" else "1.B.7.3.1", _row.title, _without_ballast)(table_modulus)


def _flexural_strength(facts: Facts, material: Material) -> Quantity:
    """1.B.7.1.9 gives no credit for a strength above the formula's."""
    own = filter(None, [claimed(facts, material, FLEXURAL), shortfall(facts, material, FLEXURAL)])
    return least(FLEXURAL.formula(leanest(facts, material)), *own)


@shared
def _ballast_floor_modulus(facts: Facts, floor: Stiffener) -> Quantity:
    W_B = required_modulus(facts, floor, table_modulus, "W_B,req")
    weakest = least(*(_flexural_strength(facts, each) for each in with_plating(facts, floor)))
    stress = named("σ_bzul", weakest / 4, "MPa", "permissible stress")
    W_K = named("W_K", ballast_moment(facts) / stress, CM3, "section modulus for the keel", clause="1.B.7.1.9")
    return named("W_req", W_B + W_K, CM3, "required section modulus", clause="1.B.7.1.9")


_ballast_floors = where(grp_stiffeners(), lambda stiffener: stiffener.carries_ballast)
_end_floors = where(_ballast_floors, lambda stiffener: stiffener.at_keel_end)


@rules.add("1.B.7.1.9", "Ballast floor section modulus", SECTION_MODULUS, _ballast_floors)
def ballast_floor(facts: Facts, floor: Stiffener) -> Outcome:
    required = _ballast_floor_modulus(facts, floor)
    return at_least(fitted_modulus(facts, floor), required)


@rules.add(
    "1.B.7.1", "Floor at the end of a short keel", SECTION_MODULUS, _end_floors, slug="keel-end", level=Level.ADVICE
)
def keel_end_floor(facts: Facts, floor: Stiffener) -> Outcome:
    advised = named("W_end", 1.5 * _ballast_floor_modulus(facts, floor), CM3, "advised section modulus")
    return at_least(fitted_modulus(facts, floor), advised)
