"""3.E.8: bilge pumps, Table 3.1."""

from typing import NamedTuple

from hullbook.core.rulebooks.gl2003.machinery.terms import length
from hullbook.core.rulebooks.gl2003.scope import category
from hullbook.core.rulekit import (
    Craft,
    Facts,
    Measure,
    Outcome,
    OutOfScope,
    Quantity,
    Reading,
    at_least,
    craft_if,
    each_of,
    greatest,
    named,
    needed,
)
from hullbook.core.systems.limits import Limits, band, stated, tabled
from hullbook.core.systems.machinery.plant import flow_of, has_engine, manual_pumps, power_pumps, stroke_of
from hullbook.core.systems.machinery.services import BilgePump

TABLE = Reading(
    "table-3.1",
    "3.E.8.1.2",
    "The garbled columns are manual flow, power flow, main bore and branch bore. Under 15 m all pipes have one bore.",
)


class _Row(NamedTuple):
    under_m: float
    manual: float
    power: float
    main: float
    branch: float


_ROWS = (
    _Row(8, 3, 5, 32, 32),
    _Row(10, 5, 6, 32, 32),
    _Row(15, 5, 7.5, 40, 40),
    _Row(20, 6, 9, 50, 40),
    _Row(24, 6, 10.5, 50, 40),
)

rules = Limits()
pumps = each_of("bilge_pumps")
pumped = craft_if(lambda design: design.bilge_pumps or "bilge_pumps" in design.without)


def _required(facts: Facts, column: str, unit: str) -> Quantity:
    if (L := length(facts)) > 24:
        raise OutOfScope("Table 3.1 ends at 24 m.")
    cell = getattr(band(_ROWS, L, closed=False), column)
    return tabled(f"{'d' if unit == 'mm' else 'Q'}_min", cell, unit, f"{column} column of Table 3.1", L, TABLE)


def _by_hand(facts: Facts, rank: int) -> Quantity:
    """The flow of the largest manual pump, or of the next."""
    flows = [
        named("Q", stroke_of(facts, pump) * 45 * 60 / 1000, "m3/h", f"{pump.name} at 45 strokes a minute")
        for pump in manual_pumps(facts.design)
    ]
    if len(flows) > rank:
        return sorted(flows, key=lambda each: -each.value)[rank]
    return _lacking(facts, "manual")


def _lacking(facts: Facts, kind: str) -> Quantity:
    for pump in facts.design.bilge_pumps:
        needed(pump.drive, pump, "drive")
    return named("Q", 0, "m3/h", f"no such {kind} pump is listed")


rules.sorted_by("3.E.8.1.2", "The kind of pump is stated", pumps, "drive")


@rules.add("3.E.8.1.2", "Manual bilge pump", Measure("manual-pump-flow", "m3/h"), pumped)
def manual_pump(facts: Facts, craft: Craft) -> Outcome | None:
    if length(facts) < 6 and category(facts) in ("IV", "V"):
        return None
    return at_least(_by_hand(facts, 0), _required(facts, "manual", "m3/h"))


@rules.add("3.E.8.1.3", "Second bilge pump, in categories I to III", Measure("second-pump-flow", "m3/h"), pumped)
def second_pump(facts: Facts, craft: Craft) -> Outcome | None:
    if category(facts) in ("IV", "V"):
        return None
    flows = [flow_of(facts, pump) for pump in power_pumps(facts.design)]
    Q = named("Q", greatest(*flows) * 60 / 1000, "m3/h", "largest power pump") if flows else _lacking(facts, "power")
    Q_min = _required(facts, "power", "m3/h")
    if has_engine(facts.design) or Q_min <= Q:
        return at_least(Q, Q_min)
    by_hand = at_least(_by_hand(facts, 1), _required(facts, "manual", "m3/h"))
    return by_hand.because("With no engine on board, a second manual pump will do.")


rules.bound(
    "3.E.8.1.2", "Bore of the bilge main", pumps, "pipe_bore_mm", low=lambda facts, _: _required(facts, "main", "mm")
)


@rules.add("3.E.8.1.2", "Bore of bilge branches", Measure("branch-bore", "mm"), pumps)
def branch_bore(facts: Facts, pump: BilgePump) -> Outcome | None:
    if pump.branch_bore_mm is None:
        return None
    return at_least(stated(pump, "branch_bore_mm", "d"), _required(facts, "branch", "mm"))
