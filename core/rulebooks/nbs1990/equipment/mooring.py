"""C16: cleats, anchors and ropes. The book's diagrams are not at hand, so the design states what they ask."""

from hullbook.core.rulebooks.nbs1990.equipment import readings
from hullbook.core.rulebooks.nbs1990.equipment.inputs import settings
from hullbook.core.rulebooks.nbs1990.loads import overall_length
from hullbook.core.rulekit import (
    Craft,
    Design,
    Facts,
    Measure,
    Outcome,
    Quantity,
    apply,
    at_least,
    craft_if,
    given,
    named,
    needed,
    total,
)
from hullbook.core.systems import mass
from hullbook.core.systems.equipment.built import anchor_mass, cleats_at_each_end, force, the_mooring
from hullbook.core.systems.equipment.deck import Anchor, Mooring
from hullbook.core.systems.limits import Limits

rules = Limits()

_anchored = craft_if(lambda design: design.anchors)


def _main(design: Design) -> tuple[Anchor, ...]:
    return design.anchors[:1]


def _diagram(facts: Facts, key: str, symbol: str, meaning: str) -> Quantity:
    unit = "N" if key.endswith("_n") else ""
    return given(settings(facts), key, symbol, meaning, hint="read it from the diagrams of C16 2", unit=unit)


def _cleat_load(facts: Facts, mooring: Mooring) -> Quantity:
    return named("P", 50 * mass.displacement(facts) / overall_length(facts.design.craft), "N", "load on a cleat")


rules.add("C16.1.2", "Cleats at each end", Measure("cleats"), the_mooring)(cleats_at_each_end)
rules.bound("C16.1.4", "Strength of the cleats", the_mooring, "cleat_strength_n", low=_cleat_load)


def _holding(facts: Facts) -> list[Quantity]:
    """The two best anchors, as masses of a traditional type."""
    masses = [
        named(f"m_t({each.name})", anchor_mass(facts, each) / 0.75, "kg", "mass of a traditional anchor as good")
        if each.kind == "high-holding"
        else anchor_mass(facts, each)
        for each in facts.design.anchors
    ]
    return sorted(masses, key=lambda each: -each.value)[:2]


def _anchor_need(facts: Facts) -> Quantity:
    return _diagram(facts, "anchor_kg", "m_req", "required mass")


@rules.add("C16.2.1", "Mass of the anchors", Measure("anchor-mass", "kg"), _anchored, slug="anchors-together")
def together(facts: Facts, craft: Craft) -> Outcome:
    return at_least(named("m", total(*_holding(facts)), "kg", "mass of up to two anchors"), _anchor_need(facts))


@rules.add("C16.2.2", "Mass of the heavier anchor", Measure("anchor-mass", "kg"), _anchored, slug="heavier-anchor")
def heavier(facts: Facts, craft: Craft) -> Outcome:
    return at_least(_holding(facts)[0], named("m_1", 2 * _anchor_need(facts) / 3, "kg", "least mass of one anchor"))


def _chain_length(facts: Facts, anchor: Anchor) -> Quantity:
    return _diagram(facts, "anchor_chain_m", "l_c,req", "required length of chain")


def _chain_size(facts: Facts, anchor: Anchor) -> Quantity:
    return _diagram(facts, "anchor_chain_mm", "d_req", "required size of chain")


rules.bound("C16.2.3", "Chain length", _main, "chain_m", low=_chain_length, slug="chain-length")
rules.bound("C16.2.3", "Chain size", _main, "chain_mm", low=_chain_size, slug="chain-size")


@rules.add("C16.2.4", "Anchor rope length", Measure("line-length", "m"), _main)
def rope_length(facts: Facts, anchor: Anchor) -> Outcome:
    required = _diagram(facts, "anchor_rope_m", "l_req", "required length of rope")
    if anchor.rope:
        return at_least(given(anchor.rope, "length_m", "l", "length of the rope"), required)
    both = named("l_all", required + _chain_length(facts, anchor), "m", "length of both", reading=readings.CHAIN_CABLE)
    return at_least(given(anchor, "chain_m", "l_c", "length of the chain"), both)


@rules.add("C16.2.4", "Anchor rope strength", Measure("line-strength", "N"), _main)
def rope_strength(facts: Facts, anchor: Anchor) -> Outcome:
    required = _diagram(facts, "anchor_rope_n", "F_req", "least breaking load")
    if anchor.rope:
        return at_least(force(anchor.rope, "breaking_load_n", "F", "breaking load"), required)
    chain = given(anchor, "chain_breaking_n", "F", "breaking load", unit="N", reading=readings.CHAIN_CABLE)
    return at_least(chain, required)


@rules.add("C16.2.4", "Mooring ropes of the required length and strength", Measure("lines"), the_mooring)
def mooring_ropes(facts: Facts, mooring: Mooring) -> Outcome:
    length = _diagram(facts, "mooring_rope_m", "l_req", "required length")
    strength = _diagram(facts, "mooring_rope_n", "F_req", "least breaking load")
    found = sum(
        line.count
        for line in needed(mooring.lines or None, mooring, "lines")
        if given(line, "length_m", "l", "length") >= length and force(line, "breaking_load_n", "F", "load") >= strength
    )
    return at_least(named("n", apply("lines", lambda *_: found, length, strength), "", "ropes that meet both"), 3)
