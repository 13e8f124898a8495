"""1.B.8: decks, cockpits, cabins and deckhouses, Tables 1.16 to 1.20."""

from hullbook.core.rulebooks.gl2003 import readings
from hullbook.core.rulebooks.gl2003.grp.factors import aspect_factor, breadth, curvature_factor
from hullbook.core.rulebooks.gl2003.grp.plating import G_M2, plating
from hullbook.core.rulebooks.gl2003.grp.stiffening import CM3, stiffening
from hullbook.core.rulebooks.gl2003.loads import deck_pressure, deckhouse_pressure, is_cabin
from hullbook.core.rulebooks.gl2003.scope import standard_spacing
from hullbook.core.rulebooks.gl2003.subjects import grp_panels, grp_stiffeners
from hullbook.core.rulebooks.gl2003.tables import main_deck_load, spacing, span
from hullbook.core.rulekit import (
    Facts,
    Panel,
    Quantity,
    Rules,
    Stiffener,
    StiffenerKind as Kind,
    Zone,
    greatest,
    named,
    shared,
    sqrt,
)

rules = Rules()


def _laminate(facts: Facts, panel: Panel, P: Quantity, table: str) -> Quantity:
    strength = 1.57 * breadth(panel) * aspect_factor(panel) * sqrt(P) * curvature_factor(panel)
    G_WD = named("G_WD", strength, G_M2, "glass weight for strength")
    minimum = named("G_WD,min", 1.1 * standard_spacing(facts) * sqrt(P), G_M2, "minimum glass weight")
    return named("G_0", greatest(G_WD, minimum, 1200), G_M2, f"glass weight by Table {table}")


@plating(rules, "1.B.8.1.1", "Deck", grp_panels(Zone.DECK))
@plating(rules, "1.B.8.4.1", "Cockpit", grp_panels(Zone.COCKPIT))
def deck(facts: Facts, panel: Panel) -> Quantity:
    return _laminate(facts, panel, deck_pressure(facts), "1.16")


@plating(rules, "1.B.8.5.1", "Deckhouse roof", grp_panels(Zone.DECKHOUSE_ROOF))
def roof(facts: Facts, panel: Panel) -> Quantity:
    return _laminate(facts, panel, deckhouse_pressure(facts, "roof", panel), "1.19")


@plating(rules, "1.B.8.5.1", "Deckhouse wall", grp_panels(Zone.DECKHOUSE_SIDE, Zone.DECKHOUSE_FRONT))
def wall(facts: Facts, panel: Panel) -> Quantity:
    P = deckhouse_pressure(facts, "front" if panel.zone is Zone.DECKHOUSE_FRONT else "side", panel)
    return _laminate(facts, panel, P, "1.19")


def _modulus(symbol: str, table: str, strength: Quantity, minimum: Quantity, *floor: float) -> Quantity:
    lines = (
        named(symbol, strength, CM3, "section modulus for strength"),
        named(f"{symbol},min", minimum, CM3, "minimum"),
    )
    return named("W_0", greatest(*lines, *floor), CM3, f"section modulus by Table {table}")


def _beam(facts: Facts, beam: Stiffener, P: Quantity) -> Quantity:
    strength = 20.38 * P * spacing(beam) * span(beam) ** 2 / 10_000
    return _modulus("W_D", "1.17", strength, 11.54 * P * standard_spacing(facts) / 10_000, 3.0)


@stiffening(rules, "1.B.8.2.1", "Deck beam", grp_stiffeners(Kind.DECK_BEAM))
@shared
def deck_beam(facts: Facts, beam: Stiffener) -> Quantity:
    return _beam(facts, beam, main_deck_load(facts, beam))


@stiffening(rules, "1.B.8.2.1", "Roof beam", grp_stiffeners(Kind.DECKHOUSE_BEAM))
@shared
def roof_beam(facts: Facts, beam: Stiffener) -> Quantity:
    P = named("P", deckhouse_pressure(facts, "roof", beam), "kN/m2", "load on the beam", reading=readings.ROOF_BEAMS)
    return _beam(facts, beam, P)


@stiffening(rules, "1.B.8.2.1", "Deck girder", grp_stiffeners(Kind.DECK_GIRDER))
@shared
def deck_girder(facts: Facts, girder: Stiffener) -> Quantity:
    P, e = main_deck_load(facts, girder), spacing(girder) / 1000
    return _modulus("W_DU", "1.18", 2.04 * e * span(girder) ** 2 * P, 1.65 * e * P)


@stiffening(rules, "1.B.8.5.1", "Wall stiffener", grp_stiffeners(Kind.DECKHOUSE_SIDE, Kind.DECKHOUSE_FRONT))
@shared
def wall_stiffener(facts: Facts, stiffener: Stiffener) -> Quantity:
    P = deckhouse_pressure(facts, "front" if stiffener.kind is Kind.DECKHOUSE_FRONT else "side", stiffener)
    load, minimum = spacing(stiffener) * span(stiffener) ** 2 * P / 10_000, P * standard_spacing(facts) / 10_000
    if is_cabin(stiffener):
        return _modulus("W_SK", "1.20", 10.38 * load, 5.77 * minimum, 3.0)
    return _modulus("W_SDH", "1.20", 6.92 * load, minimum, 3.0)
