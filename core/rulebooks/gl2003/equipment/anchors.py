"""1.G.1: anchors, their cables, and the windlass."""

from functools import partial

from hullbook.core.rulebooks.gl2003.equipment import readings
from hullbook.core.rulebooks.gl2003.equipment.inputs import settings
from hullbook.core.rulebooks.gl2003.equipment.mooring import tow_line_length
from hullbook.core.rulebooks.gl2003.equipment.numeral import displacement, rope_strength, tackle, tow_line_strength
from hullbook.core.rulebooks.gl2003.scope import category, waterline_length
from hullbook.core.rulekit import (
    Craft,
    Design,
    Facts,
    Level,
    Measure,
    Missing,
    Outcome,
    OutOfScope,
    Quantity,
    Rules,
    at_least,
    between,
    craft_if,
    given,
    greatest,
    holds,
    named,
)
from hullbook.core.systems.equipment.built import anchor_mass, force
from hullbook.core.systems.equipment.deck import Anchor, Rope

rules = Rules()

_CABLES = "1.G.1.4.2"


def _bowers(design: Design) -> tuple[Anchor, ...]:
    return design.anchors[:2]


_anchored = craft_if(lambda design: design.anchors)


def _is_asked(facts: Facts, anchor: Anchor) -> bool:
    """A second anchor that the table does not call for is the owner's affair."""
    return anchor is facts.design.anchors[0] or bool(tackle(facts).row.second)


def _holding_mass(facts: Facts, anchor: Anchor) -> Quantity:
    if anchor.kind == "other":
        raise OutOfScope(f"The {anchor.place} is neither high-holding nor a stock anchor, so GL must approve its type.")
    mass = anchor_mass(facts, anchor)
    if anchor.kind == "stock":
        return named(f"m_h({anchor.name})", mass / 1.33, "kg", "mass of a high-holding anchor that holds as well")
    return mass


def _tabled_mass(facts: Facts, is_first: bool) -> Quantity:
    found = tackle(facts)
    if not is_first:
        return found.need("m_2", found.row.second, "kg", "second anchor")
    mass = found.need("m_1", found.row.first, "kg", "first anchor")
    if settings(facts).calm_inland_waters and category(facts) == "V":
        return named("m_1,V", 0.75 * mass, "kg", "first anchor on calm inland waters")
    return mass


@rules.add("1.G.1.3.1", "Anchor mass", Measure("anchor-mass", "kg"), _bowers)
def mass(facts: Facts, anchor: Anchor) -> Outcome | None:
    if not _is_asked(facts, anchor):
        return None
    required = _tabled_mass(facts, anchor is facts.design.anchors[0])
    if tackle(facts).row.second:
        required = named("m_min", 0.93 * required, "kg", "least mass of one anchor of two", clause="1.G.1.3.2")
    return at_least(_holding_mass(facts, anchor), required)


@rules.add("1.G.1.3.2", "Both anchors together", Measure("anchor-mass", "kg"), _anchored, slug="anchors-together")
def together(facts: Facts, craft: Craft) -> Outcome | None:
    if not tackle(facts).row.second:
        return None
    if len(facts.design.anchors) < 2:
        raise Missing(f"{tackle(facts).table} asks for a second anchor of {tackle(facts).row.second:g} kg. Add it.")
    first, second = (_holding_mass(facts, each) for each in _bowers(facts.design))
    required = named("m_req", _tabled_mass(facts, True) + _tabled_mass(facts, False), "kg", "least mass of both")
    return at_least(named("m", first + second, "kg", "mass of both"), required)


def _chain(anchor: Anchor) -> Quantity:
    return given(anchor, "chain_m", "l_c", "length of the chain", hint="0 without any")


def _cable(facts: Facts) -> Quantity:
    return tackle(facts).need("l_cable", tackle(facts).row.cable, "m", "length of a chain cable")


def _needs_chain(facts: Facts, anchor: Anchor) -> bool:
    return _is_asked(facts, anchor) and displacement(facts) >= 1


def _line(facts: Facts, anchor: Anchor) -> Rope | None:
    """The rope that the anchor depends on: none, if its chain alone is long enough."""
    if not anchor.rope or not _is_asked(facts, anchor):
        return None
    return anchor.rope if tackle(facts).is_small or _chain(anchor) < _cable(facts) else None


@rules.add(_CABLES, "Chain size", Measure("chain-size", "mm"), _bowers)
def chain_size(facts: Facts, anchor: Anchor) -> Outcome | None:
    if not _needs_chain(facts, anchor):
        return None
    found = tackle(facts)
    required = Quantity(6) if found.is_small else found.need("d_req", found.row.chain, "mm", "thickness of the chain")
    return at_least(given(anchor, "chain_mm", "d", "nominal thickness"), required)


@rules.add(_CABLES, "Chain length", Measure("chain-length", "m"), _bowers)
def chain_length(facts: Facts, anchor: Anchor) -> Outcome | None:
    if not _needs_chain(facts, anchor):
        return None
    found, chain = tackle(facts), _chain(anchor)
    if found.is_small:
        return at_least(chain, 3)
    if not _line(facts, anchor):
        return at_least(chain, _cable(facts))
    if waterline_length(facts) > 15:
        return at_least(chain, named("l_req", _cable(facts), "m", "required length", reading=readings.LONG_CRAFT))
    if found.row.chain > 15:
        raise OutOfScope("The book gives no length for a shot of chain over 15 mm. Use chain throughout, or ask GL.")
    return at_least(chain, found.need("l_shot", 6 if found.row.chain <= 8 else 12.5, "m", "chain next to the anchor"))


@rules.add(_CABLES, "Anchor line length", Measure("line-length", "m"), _bowers)
def line_length(facts: Facts, anchor: Anchor) -> Outcome | None:
    """A small craft may anchor on its towing line, so a line of its own is held to that."""
    if not (rope := _line(facts, anchor)):
        return None
    required = tow_line_length(facts) if tackle(facts).is_small else 1.5 * _cable(facts)
    return at_least(given(rope, "length_m", "l", "length of the line"), named("l_req", required, "m", "least length"))


@rules.add(_CABLES, "Anchor line strength", Measure("line-strength", "N"), _bowers)
def line_strength(facts: Facts, anchor: Anchor) -> Outcome | None:
    return at_least(rope_strength(rope), tow_line_strength(facts)) if (rope := _line(facts, anchor)) else None


def _on_chain(design: Design) -> list[Anchor]:
    return [anchor for anchor in _bowers(design) if not anchor.rope]


@rules.add("1.G.1.4.2.4", "Fastening of the chain's end", Measure("end-fastening", "N"), _on_chain)
def end_fastening(facts: Facts, anchor: Anchor) -> Outcome | None:
    if not _is_asked(facts, anchor) or tackle(facts).is_small:
        return None
    breaking = force(anchor, "chain_breaking_n", "F_c", "breaking load of the chain")
    low, high = named("F_min", 0.15 * breaking, "N", "least"), named("F_max", 0.30 * breaking, "N", "greatest")
    return between(force(anchor, "end_fastening_n", "F", "strength of the fastening"), low, high)


def windlass_fitted(is_required: bool, facts: Facts, craft: Craft) -> Outcome | None:
    """A sailing craft's sheet winches do for the anchors that are only advised one."""
    heaviest = greatest(*(anchor_mass(facts, each, load=True) for each in facts.design.anchors))
    if not (heaviest > 50 if is_required else craft.is_motor and 30 <= heaviest <= 50):
        return None
    is_fitted = facts.design.windlass is not None
    if not is_fitted and "windlass" not in facts.design.without:
        raise Missing(
            f'An anchor weighs {heaviest.value:g} kg. Add [windlass], or add "windlass" to the list `without`.'
        )
    reason = f"An anchor weighs {heaviest.value:g} kg, and the design has {'a' if is_fitted else 'no'} [windlass]."
    return holds(is_fitted, reason, heaviest)


rules.add("1.G.1.5.2", "An anchor over 50 kg has a windlass", Measure("windlass"), _anchored)(
    partial(windlass_fitted, True)
)
rules.add(
    "1.G.1.5.1", "An anchor from 30 kg has a windlass", Measure("windlass-advised"), _anchored, level=Level.ADVICE
)(partial(windlass_fitted, False))
