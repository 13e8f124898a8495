"""1.F.10.2 to 1.F.10.5 and 1.F.11: deck framing and deckhouse stiffeners, Tables 1.46, 1.47 and 1.50."""

from hullbook.core.rulebooks.gl2003.loads import deckhouse_pressure, is_cabin
from hullbook.core.rulebooks.gl2003.metal import readings
from hullbook.core.rulebooks.gl2003.metal.factors import metal_length, rounded
from hullbook.core.rulebooks.gl2003.metal.inputs import stiffener_inputs
from hullbook.core.rulebooks.gl2003.metal.sections import CM3, fitted_modulus, height, required_modulus, stiffening
from hullbook.core.rulebooks.gl2003.metal.subjects import stiffeners
from hullbook.core.rulebooks.gl2003.subjects import has
from hullbook.core.rulebooks.gl2003.tables import main_deck_load, spacing, span
from hullbook.core.rulekit import (
    SECTION_MODULUS,
    Facts,
    Level,
    Measure,
    Missing,
    Outcome,
    Quantity,
    Rules,
    Stiffener,
    StiffenerKind as Kind,
    at_least,
    given,
    greatest,
    named,
    shared,
)

rules = Rules()


def runs_athwartships(facts: Facts, stiffener: Stiffener) -> bool:
    """Unless the design says, beams run like the side framing and girders across it."""
    if runs := stiffener_inputs(facts, stiffener).runs:
        return runs == "athwartships"
    return has(facts.design, Kind.SIDE_LONGITUDINAL) == (stiffener.kind is Kind.DECK_GIRDER)


def _beam(facts: Facts, beam: Stiffener, P: Quantity) -> Quantity:
    n, way = (0.277, "transverse") if runs_athwartships(facts, beam) else (0.346, "longitudinal")
    note = "" if stiffener_inputs(facts, beam).runs else "Taken to run like the side framing."
    l_min = named("l_min", greatest(given(facts.design.craft, "beam_m", "B", "beam") / 6, 1), "m", "least span")
    factor = named("n", n, "", f"factor for a {way} beam", note=note)
    modulus = factor * P * spacing(beam) / 1000 * greatest(span(beam), l_min) ** 2
    return named("W_0", modulus, CM3, "section modulus by Table 1.46")


@stiffening(rules, "1.F.10.2.1", "Metal deck beam", stiffeners(Kind.DECK_BEAM))
def deck_beam(facts: Facts, beam: Stiffener) -> Quantity:
    table = _beam(facts, beam, main_deck_load(facts, beam))
    if stiffener_inputs(facts, beam).at_mast:
        return named("W_mast", 2 * table, CM3, "beam in way of the mast", clause="1.F.10.3")
    return table


@stiffening(rules, "1.F.10.4.1", "Metal deck girder", stiffeners(Kind.DECK_GIRDER))
@shared
def girder(facts: Facts, stiffener: Stiffener) -> Quantity:
    """Also a deck transverse (1.F.10.5)."""
    c = named("c", 1 if stiffener.ends == "fixed" else 1.33, "", f"factor for {stiffener.ends} ends")
    modulus = 0.227 * spacing(stiffener) / 1000 * span(stiffener) ** 2 * main_deck_load(facts, stiffener) * c
    return named("W_0", modulus, CM3, "section modulus by Table 1.47")


@rules.add("1.F.10.4.1", "Deck girder height", Measure("web-height", "mm"), stiffeners(Kind.DECK_GIRDER))
def girder_height(facts: Facts, stiffener: Stiffener) -> Outcome:
    metal_length(facts)  # raises for a craft outside Part F
    limits = [1000 * span(stiffener) / 25]
    if stiffener_inputs(facts, stiffener).notched:
        if not (beams := list(stiffeners(Kind.DECK_BEAM)(facts.design))):
            raise Missing('Beams pass through this girder. Add a metal stiffener with kind = "deck-beam".')
        limits += [1.5 * height(each) for each in beams]
    return at_least(height(stiffener), rounded("h_req", greatest(*limits), "required height"))


def _table_1_50(facts: Facts, stiffener: Stiffener, P: Quantity) -> Quantity:
    L, load = metal_length(facts), spacing(stiffener) * span(stiffener) ** 2 * P / 10_000
    if is_cabin(stiffener):
        strength, minimum = 1.92 * load, (0.142 * L**2 + 14.4 * L + 315) / 1000
    else:
        strength, minimum = 1.346 * load, (0.1 * L**2 + 10.1 * L + 220) / 1000
    lines = named("W_s", strength, CM3, "section modulus for strength"), named("W_min", minimum, CM3, "minimum")
    reading = readings.ROOF_BEAMS if stiffener.kind is Kind.DECKHOUSE_BEAM else None
    return named("W_0", greatest(*lines), CM3, "section modulus by Table 1.50", reading=reading)


@stiffening(rules, "1.F.11.3", "Metal wall stiffener", stiffeners(Kind.DECKHOUSE_SIDE, Kind.DECKHOUSE_FRONT))
def wall_stiffener(facts: Facts, stiffener: Stiffener) -> Quantity:
    P = deckhouse_pressure(facts, "front" if stiffener.kind is Kind.DECKHOUSE_FRONT else "side", stiffener)
    return _table_1_50(facts, stiffener, P)


_roof_beams = stiffeners(Kind.DECKHOUSE_BEAM)


@stiffening(rules, "1.F.11.4", "Metal roof beam", _roof_beams)
def roof_beam(facts: Facts, beam: Stiffener) -> Quantity:
    """Under a mast it is a deck beam, and doubled as one."""
    P = deckhouse_pressure(facts, "roof", beam)
    table = _table_1_50(facts, beam, P)
    if stiffener_inputs(facts, beam).at_mast:
        return named("W_mast", 2 * greatest(table, _beam(facts, beam, P)), CM3, "beam at the mast", clause="1.F.10.3")
    return table


@rules.add(
    "1.F.11.4", "Roof beam as a deck beam", SECTION_MODULUS, _roof_beams, slug="as-deck-beam", level=Level.ADVICE
)
def roof_beam_as_deck_beam(facts: Facts, beam: Stiffener) -> Outcome:
    advised = required_modulus(facts, beam, _beam(facts, beam, deckhouse_pressure(facts, "roof", beam)))
    return at_least(fitted_modulus(facts, beam), advised)
