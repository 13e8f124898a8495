"""1.F.5.2, 1.F.7.4, 1.F.8 and 1.F.9: the section moduli of hull framing, Tables 1.40 to 1.44."""

from collections.abc import Iterator
from typing import NamedTuple

from hullbook.core.rulebooks.gl2003.counterparts import alongside, heaviest
from hullbook.core.rulebooks.gl2003.loads import Area, at_speed, deckhouse_pressure, shell_pressure
from hullbook.core.rulebooks.gl2003.metal import readings
from hullbook.core.rulebooks.gl2003.metal.decks import girder, runs_athwartships
from hullbook.core.rulebooks.gl2003.metal.factors import at_chine, metal_length
from hullbook.core.rulebooks.gl2003.metal.inputs import stiffener_inputs
from hullbook.core.rulebooks.gl2003.metal.plating import bulkhead_factor
from hullbook.core.rulebooks.gl2003.metal.seatings import engine_power
from hullbook.core.rulebooks.gl2003.metal.sections import CM3, stiffening
from hullbook.core.rulebooks.gl2003.metal.subjects import stiffeners
from hullbook.core.rulebooks.gl2003.subjects import has, plating_of
from hullbook.core.rulebooks.gl2003.tables import LeastSpan, ballast_moment, frame_curvature, least_span, spacing, span
from hullbook.core.rulekit import (
    Facts,
    Quantity,
    Rules,
    Stiffener,
    StiffenerKind as Kind,
    given,
    greatest,
    named,
    shared,
)

rules = Rules()


class _Row(NamedTuple):
    """W = c · a · l² · F · P, with a in metres."""

    table: str
    motor: float
    sail: float
    speed_factor: str
    area: Area
    least_span: LeastSpan


_ROWS = {
    Kind.FLOOR: _Row("1.40", 0.43, 0.37, "F_VF", "bottom", "k_4"),
    Kind.BOTTOM_WEB: _Row("1.40", 0.43, 0.37, "F_VBW", "bottom", "k_5"),
    Kind.BOTTOM_LONGITUDINAL: _Row("1.41", 0.49, 0.37, "F_VL", "bottom", "k_5"),
    Kind.FRAME: _Row("1.42", 0.35, 0.32, "F_VSF", "side", "k_4"),
    Kind.SIDE_LONGITUDINAL: _Row("1.43", 0.31, 0.33, "F_VSL", "side", "k_5"),
    Kind.SIDE_WEB: _Row("1.44", 0.31, 0.32, "F_VSW", "side", "k_5"),
}


@stiffening(rules, "1.F.8.5.1", "Metal bottom longitudinal", stiffeners(Kind.BOTTOM_LONGITUDINAL))
@stiffening(rules, "1.F.9.2", "Metal side longitudinal", stiffeners(Kind.SIDE_LONGITUDINAL))
@shared
def by_table(facts: Facts, stiffener: Stiffener) -> Quantity:
    row = _ROWS.get(stiffener.kind, _ROWS[Kind.FLOOR])

    def over(a_span: Quantity) -> Quantity:
        beam = (row.motor if facts.design.craft.is_motor else row.sail) * spacing(stiffener) / 1000 * a_span**2
        return at_speed(facts, beam, row.speed_factor) * shell_pressure(facts, row.area, stiffener)

    strength = over(span(stiffener))
    if stiffener.camber_mm and stiffener.kind in (Kind.FRAME, Kind.SIDE_WEB):
        strength *= frame_curvature(stiffener, "1.F.9.1.2")
    lines = (
        named("W_s", strength, CM3, "section modulus for strength"),
        named("W_min", over(least_span(facts, row.least_span)), CM3, "section modulus over the least span"),
    )
    return at_chine(facts, stiffener, named("W_0", greatest(*lines), CM3, f"section modulus by Table {row.table}"))


@stiffening(rules, "1.F.8.2.2", "Metal floor", stiffeners(Kind.FLOOR))
@stiffening(rules, "1.F.8.3.1", "Bottom transverse", stiffeners(Kind.BOTTOM_WEB))
def floor(facts: Facts, stiffener: Stiffener) -> Quantity:
    if not stiffener.carries_ballast:
        return by_table(facts, stiffener)
    W_k = named("W_k", ballast_moment(facts) / 150, CM3, "section modulus for the keel", clause="1.F.8.2.2")
    return by_table(facts, stiffener) + W_k


def _most_of(facts: Facts, symbol: str, others: list[Stiffener]) -> Quantity:
    return heaviest(symbol, CM3, others, lambda each: by_table(facts, each))


def _near(facts: Facts, stiffener: Stiffener, kind: Kind) -> list[Stiffener]:
    """Those of the same load region, or failing that any."""
    everywhere = list(stiffeners(kind)(facts.design))
    return alongside(facts, stiffener, everywhere) or everywhere


@stiffening(rules, "1.F.8.4.2", "Centreline girder", stiffeners(Kind.CENTRE_GIRDER))
def centre_girder(facts: Facts, stiffener: Stiffener) -> Quantity:
    """It matches the floors; in a hull with none, it is sized as one."""
    floors = list(stiffeners(Kind.FLOOR)(facts.design)) or list(stiffeners(Kind.BOTTOM_WEB)(facts.design))
    return _most_of(facts, "W_floor", floors) if floors else by_table(facts, stiffener)


@stiffening(rules, "1.F.9.1.1", "Metal frame", stiffeners(Kind.FRAME))
def frame(facts: Facts, stiffener: Stiffener) -> Quantity:
    table = by_table(facts, stiffener)
    if stiffener_inputs(facts, stiffener).at_mast:
        return named("W_mast", 1.5 * table, CM3, "frame in way of the mast", clause="1.F.9.1.4")
    return table


def _web_floors(facts: Facts, web: Stiffener) -> Iterator[Quantity]:
    """A web has one section, which must do at its foot, at its head and at the engine."""
    design, inputs = facts.design, stiffener_inputs(facts, web)
    if transverses := _near(facts, web, Kind.BOTTOM_WEB):
        yield 0.5 * _most_of(facts, "W_bottom", transverses)
    if overhead := [each for each in stiffeners(Kind.DECK_GIRDER)(design) if runs_athwartships(facts, each)]:
        yield heaviest("W_deck", CM3, overhead, lambda each: girder(facts, each))
    frames = _near(facts, web, Kind.FRAME)
    if frames and inputs.at_mast:
        yield 1.5 * _most_of(facts, "W_frame", frames)
    if frames and inputs.in_engine_space:
        is_combined = has(design, Kind.SIDE_LONGITUDINAL, Kind.BOTTOM_LONGITUDINAL)
        if not (is_combined and engine_power(facts, web, alone=True) > 400):
            yield named(
                "W_engine", 5 * _most_of(facts, "W_frame", frames), CM3, "web at the engine", clause="1.F.9.4.2"
            )


@stiffening(rules, "1.F.9.3.1", "Metal web frame", stiffeners(Kind.SIDE_WEB))
def web_frame(facts: Facts, stiffener: Stiffener) -> Quantity:
    return greatest(by_table(facts, stiffener), *_web_floors(facts, stiffener))


@stiffening(rules, "1.F.5.2", "Metal bulkhead stiffener", stiffeners(Kind.BULKHEAD_VERTICAL, Kind.BULKHEAD_HORIZONTAL))
def bulkhead_stiffener(facts: Facts, stiffener: Stiffener) -> Quantity:
    """One that names no panel may stand on any bulkhead, unless it says that it is not on the collision bulkhead."""
    is_placed = not stiffener.panel and "collision_bulkhead" in stiffener.model_fields_set
    plates = [] if is_placed else plating_of(facts.design, stiffener)
    C = bulkhead_factor(
        collision=any(each.collision_bulkhead for each in (stiffener, *plates)),
        fixed=stiffener.ends == "fixed",
        note=""
        if "ends" in stiffener.model_fields_set
        else "Taken as bracketed, as the design does not say otherwise.",
    )
    h_2 = given(stiffener, "below_deck_m", "h_2", "depth of mid-span below the bulkhead deck")
    return named("W_0", C * spacing(stiffener) / 1000 * (h_2 + 0.5) * span(stiffener) ** 2, CM3, "section modulus")


@stiffening(rules, "1.F.7.4", "Bulwark stay", stiffeners(Kind.BULWARK_STAY))
def bulwark_stay(facts: Facts, stay: Stiffener) -> Quantity:
    if stay.deckhouse_height_m:
        P = deckhouse_pressure(facts, "side", stay)
    else:
        P = shell_pressure(facts, "side", stay)
        if given(stay, "position_m", "x", "position") < 0.75 * metal_length(facts):
            P = named("P", 0.75 * P, "kN/m2", "load aft of 0.75 L")
    moment = named("M", P * spacing(stay) * span(stay) ** 2 / 2, "N·m", "moment at the foot", reading=readings.STAYS)
    return named("W_0", moment / 150, CM3, "section modulus at the foot")
