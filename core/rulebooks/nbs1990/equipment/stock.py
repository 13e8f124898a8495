"""C7 2.1 and C7 3: the force on a rudder, and its stock, bearings, coupling and housing."""

from hullbook.core.rulebooks.nbs1990.equipment import readings
from hullbook.core.rulebooks.nbs1990.equipment.inputs import rudder_inputs
from hullbook.core.rulebooks.nbs1990.loads import top_speed
from hullbook.core.rulebooks.nbs1990.stability.mark import above_mark
from hullbook.core.rulekit import (
    Facts,
    Measure,
    Outcome,
    Quantity,
    Selector,
    apply,
    at_least,
    given,
    greatest,
    holds,
    named,
    needed,
    shared,
    sqrt,
    where,
)
from hullbook.core.systems.equipment.built import (
    STOCK_DIAMETER,
    flange_of,
    flanged_rudders,
    has_stock,
    solid_diameter,
    stock_diameter,
    stock_yield,
    stocked_rudders,
    stockless_rudders,
)
from hullbook.core.systems.equipment.rudders import Rudder
from hullbook.core.systems.limits import Limit, Limits, as_built, stated, worst

rules = Limits()

_HEELED = ("heel", "sole-piece")


@shared
def rudder_force(facts: Facts, rudder: Rudder) -> Quantity:
    P = 110 * given(rudder, "area_m2", "A", "area of the rudder") * top_speed(facts) ** 2
    return named("P", P, "N", "rudder force", clause="C7.2.1")


@shared
def torsion_lever(facts: Facts, rudder: Rudder) -> Quantity:
    inputs = rudder_inputs(facts, rudder)
    drawn = given(inputs, "sv_mm", "S_v", "from the centre of pressure to the axis")
    if not rudder.blade.single_plate:
        return drawn
    centre = 0.4 * given(rudder, "chord_mm", "c", "chord")
    lever = apply("abs", abs, centre - given(rudder, "balance_mm", "c_b", "blade ahead of the axis"))
    lever = named("S_v,plate", lever, "mm", "from the centre of pressure to the axis", clause="C7.2.1")
    return lever if inputs.sv_mm is None else greatest(lever, drawn)


def _bending_lever(facts: Facts, rudder: Rudder) -> Quantity:
    return given(rudder_inputs(facts, rudder), "sb_mm", "S_b", "from the centre of pressure to the bearing above")


def _moment(facts: Facts, rudder: Rudder) -> Quantity:
    is_held = rudder.kind in _HEELED and rudder_inputs(facts, rudder).stiff_heel
    P, S_b, S_v = rudder_force(facts, rudder), _bending_lever(facts, rudder), torsion_lever(facts, rudder)
    M = 1.15 * ((0.25 if is_held else 0.5) * P * S_b + 0.5 * P * sqrt(S_b**2 + 2 * S_v**2))
    note = "" if is_held or rudder.kind == "spade" else "Taken as a spade, for want of a heel with stiff_heel = true."
    return named("M", M, "N·mm", "combined moment", clause="C7.3.1" if is_held else "C7.3.2", note=note)


@shared
def _least_diameter(facts: Facts, rudder: Rudder) -> Quantity:
    d_v = 2.2 * (_moment(facts, rudder) / stock_yield(facts, rudder, "σ_0.2")) ** (1 / 3)
    return named("d_v,req", d_v, "mm", "least diameter of a solid stock", clause="C7.3.3")


def rule_diameter(facts: Facts, rudder: Rudder) -> Quantity:
    """For the sizes that follow from the stock's."""
    return named("d_v", _least_diameter(facts, rudder), "mm", "diameter of the stock", reading=readings.RULE_SIZES)


def pintle_diameter(facts: Facts, rudder: Rudder) -> Quantity:
    return named("d", 5 + 0.6 * rule_diameter(facts, rudder), "mm", "least diameter of the pintle", clause="C7.3.5")


def bolt_diameter(facts: Facts, rudder: Rudder) -> Quantity:
    if rudder.flange:
        n = given(rudder.flange, "bolts", "n", "number of bolts")
    else:
        n = named("n", 4, "", "fewest bolts in a coupling", reading=readings.FORK_BOLTS)
    return named("d_b", 0.65 * rule_diameter(facts, rudder) / sqrt(n), "mm", "least bolt diameter", clause="C7.3.6")


def detail_bound(
    topic: Limits, clause: str, title: str, each: Selector[Rudder], path: str, slug: str, **limit: Limit
) -> None:
    """`path` is a table within the rudder and a key of that, as in "blade.web_mm"."""
    table, key = path.split(".")

    def value(facts: Facts, rudder: Rudder, key: str) -> Quantity:
        return stated(getattr(rudder, table), key, "x")

    topic.bound(clause, title, each, key, slug=slug, value=value, low=limit.get("low"), high=limit.get("high"))


rules.add("C7.3.3", "The rudder has a stock", Measure("scope"), stockless_rudders)(has_stock)


@rules.add("C7.3.3", "Rudder stock", Measure("stock-diameter", "mm"), stocked_rudders)
def stock(facts: Facts, rudder: Rudder) -> Outcome:
    """The book allows no taper above the blade, so a journal counts too. A pintle has its own rule."""
    sizes = [stock_diameter(facts, rudder, key) for key in ("diameter_mm", "middle_mm", "head_mm")]
    for bearing in (rudder.upper_bearing, *([rudder.lower_bearing] if rudder.kind == "spade" else [])):
        if bearing.diameter_mm:
            sizes.append(solid_diameter(rudder, given(bearing, "diameter_mm", "D_j", "diameter of the journal")))
    return worst(*(at_least(size, _least_diameter(facts, rudder)) for size in sizes))


def _outer(facts: Facts, rudder: Rudder) -> Quantity:
    drawn = given(rudder.stock, "diameter_mm", "d_1", "diameter of the stock")
    return as_built(facts, drawn, STOCK_DIAMETER, rudder, "d_1", load=True)


on_pintles = where(stocked_rudders, lambda rudder: rudder.kind != "spade")
_spades = where(stocked_rudders, lambda rudder: rudder.kind == "spade")

_SIZES: tuple[tuple[str, str, Selector[Rudder], str, str, Limit], ...] = (
    (
        "C7.3.5",
        "Lower bearing length",
        stocked_rudders,
        "lower_bearing.length_mm",
        "lower-bearing-length",
        rule_diameter,
    ),
    (
        "C7.3.5",
        "Upper bearing length",
        stocked_rudders,
        "upper_bearing.length_mm",
        "upper-bearing-length",
        rule_diameter,
    ),
    ("C7.3.5", "Pintle", on_pintles, "lower_bearing.diameter_mm", "pintle-diameter", pintle_diameter),
    ("C7.3.6", "Number of coupling bolts", flanged_rudders, "flange.bolts", "coupling-bolts", 4),
    ("C7.3.6", "Coupling bolts", flanged_rudders, "flange.bolt_mm", "coupling-bolt-diameter", bolt_diameter),
    ("C7.3.6", "Pitch radius of the bolts", flanged_rudders, "flange.pitch_radius_mm", "coupling-radius", _outer),
    ("C7.3.6", "Coupling flange", flanged_rudders, "flange.thickness_mm", "coupling-flange", bolt_diameter),
)
for _clause, _title, _each, _path, _slug, _low in _SIZES:
    detail_bound(rules, _clause, _title, _each, _path, _slug, low=_low)

rules.bound("C7.3.5", "Distance between a spade's bearings", _spades, "bearing_distance_mm", low=_bending_lever)


@rules.add("C7.3.6", "Flange outside the bolt holes", Measure("coupling-edge", "mm"), flanged_rudders)
def flange_edge(facts: Facts, rudder: Rudder) -> Outcome:
    flange = flange_of(rudder)
    width = stated(flange, "edge_distance_mm", "e") - stated(flange, "bolt_mm", "d", "diameter of the bolts") / 2
    return at_least(named("w", width, "mm", "width outside a hole"), bolt_diameter(facts, rudder))


@rules.add("C7.3.7", "Top of the stock's housing", Measure("tube-top", "mm"), stocked_rudders)
def housing(facts: Facts, rudder: Rudder) -> Outcome:
    if needed(rudder.tube.top, rudder.tube, "top") == "greased-box":
        return holds(True, "A grease-filled packing box may stand lower.")
    return at_least(above_mark(facts, rudder.tube, "above_waterline_mm", "z", "height above the load waterline"), 350)
