"""C5 1, C5 2, C13 2, C13 7 and C17: freeing ports, skin fittings, rails, the ladder and signals."""

from hullbook.core.rulebooks.nbs1990.loads import overall_length
from hullbook.core.rulebooks.nbs1990.stability.mark import above_mark
from hullbook.core.rulekit import (
    Craft,
    Facts,
    Measure,
    Outcome,
    Quantity,
    at_least,
    at_most,
    craft_if,
    each_of,
    greatest,
    named,
    needed,
    when,
    where,
)
from hullbook.core.systems.limits import stated, worst
from hullbook.core.systems.safety.checks import SafetyRules
from hullbook.core.systems.safety.closures import SkinFitting
from hullbook.core.systems.safety.deck import DeckOutfit, Rail, Well
from hullbook.core.systems.safety.subjects import (
    declared,
    is_decked,
    is_open,
    rails,
    wells,
)
from hullbook.core.systems.safety.waterline import submerged

rules = SafetyRules()


def port_area(well: Well) -> Quantity:
    held = stated(well, "area_m2", "A_d", "deck area") * stated(well, "height_mm", "h") / 1000
    V = named("V", held - stated(well, "obstructions_m3", "V_o"), "m3", "volume of the well", clause="C5.1.3")
    return named("A", 0.02 * V, "m2", "port area on each side", clause="C5.1.2")


def _gaps(part: Well | Rail, key: str) -> Outcome:
    lowest, *others = needed(getattr(part, key), part, key)
    return worst(at_most(lowest, 230), *(at_most(each, 330) for each in others))


_wells = when(wells, is_decked)
rules.bulwarks_are_drained("C5.1.2")
rules.bound("C5.1.2", "Area of the freeing ports", _wells, "port_area_m2", low=lambda facts, well: port_area(well))
rules.add("C5.1.5", "Gaps in a freeing port", Measure("port-gap", "mm"), _wells)(
    lambda facts, well: _gaps(well, "port_gaps_mm")
)

fittings = each_of("skin_fittings")


def _outlet(facts: Facts, fitting: SkinFitting) -> Quantity:
    return above_mark(facts, fitting, "above_waterline_mm", "z", "height of the opening")


def _line_top(facts: Facts, fitting: SkinFitting) -> Quantity:
    if fitting.line_top_mm is None:
        return _outlet(facts, fitting)
    return greatest(_outlet(facts, fitting), above_mark(facts, fitting, "line_top_mm", "z_top", "top of the line"))


def _valve(facts: Facts, fitting: SkinFitting) -> list[bool] | None:
    if fitting.valve or _outlet(facts, fitting) < 100:
        return [True]
    return [True] if is_open(facts.design) and needed(fitting.below_sole, fitting, "below_sole") else None


def _non_return(facts: Facts, fitting: SkinFitting) -> list[bool] | None:
    if _line_top(facts, fitting) >= 350:
        return None
    is_submerged = fitting.always_submerged and stated(fitting, "above_waterline_mm", "z_d") < 0
    return [True] if not is_submerged or needed(fitting.open_inboard, fitting, "open_inboard") else None


rules.one_of("C5.2.1", "A low skin fitting can be shut", fittings, "valve", _valve)
rules.one_of("C5.2.3", "A low line has a non-return valve", fittings, "non_return", _non_return)


@rules.add("C5.2.5", "Clamps on a low hose", Measure("hose-clamps"), where(fittings, lambda each: each.hose))
def hose_clamps(facts: Facts, fitting: SkinFitting) -> Outcome | None:
    if _outlet(facts, fitting) >= 350:
        return None
    shell, inboard = needed(fitting.hose_clamps, fitting, "hose_clamps")
    return at_least(shell if _line_top(facts, fitting) > 350 else min(shell, inboard), 2)


guards = rails("wire", "tube", "bulwark")


@rules.add("C13.2.1", "The deck has a rail or bulwark", Measure("guardrails"), craft_if(is_decked, declared("rails")))
def guardrails(facts: Facts, craft: Craft) -> Outcome:
    return at_least(len(guards(facts.design)), 1)


rules.bound("C13.2.2", "Height of a rail or bulwark", guards, "height_mm", low=750)
rules.add("C13.2.2", "Gaps between rails", Measure("rail-gap", "mm"), rails("wire", "tube"))(
    lambda facts, rail: _gaps(rail, "gaps_mm")
)

outfit = each_of("deck_outfit")
rules.bound(
    "C13.7.1",
    "Depth of the ladder's lowest step",
    outfit,
    "ladder_depth_mm",
    low=300,
    value=lambda facts, table, key: submerged(facts, table, key, "z", "depth of the step"),
)


def _is_large(facts: Facts) -> bool:
    return overall_length(facts.design.craft) >= 12


@rules.add("C17.3.1", "Whistle and bell from 12 m", Measure("signals"), outfit)
def signals(facts: Facts, table: DeckOutfit) -> Outcome | None:
    return at_least(len(set(needed(table.signals, table, "signals"))), 2) if _is_large(facts) else None


rules.one_of(
    "C17.4.2",
    "Separate masthead and stern lights from 12 m",
    outfit,
    "all_round_light",
    lambda facts, _: [False] if _is_large(facts) else None,
)
