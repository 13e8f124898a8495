"""1.A.3.3.1 and 1.A.3.3.2: the rudder stock and its coupling."""

from hullbook.core.rulebooks.gl2003.equipment.rudder_loads import bending_diameter, torsion_diameter
from hullbook.core.rulekit import (
    Facts,
    Measure,
    Outcome,
    Quantity,
    Rules,
    at_least,
    between,
    given,
    greatest,
    least,
    named,
    sqrt,
    where,
)
from hullbook.core.systems.equipment.built import (
    flange_of,
    flanged_rudders,
    has_stock,
    outer_diameter,
    stock_diameter,
    stocked_rudders,
    stockless_rudders,
)
from hullbook.core.systems.equipment.rudders import Rudder

rules = Rules()

_STOCK, _FLANGE = "1.A.3.3.1", "1.A.3.3.2.1"


rules.add(_STOCK, "The rudder has a stock", Measure("scope"), stockless_rudders)(has_stock)


@rules.add(_STOCK, "Stock at the main bearing", Measure("stock-diameter", "mm"), stocked_rudders)
def at_main_bearing(facts: Facts, rudder: Rudder) -> Outcome:
    return at_least(stock_diameter(facts, rudder), bending_diameter(facts, rudder))


@rules.add(_STOCK, "Stock halfway up", Measure("stock-middle", "mm"), stocked_rudders)
def halfway(facts: Facts, rudder: Rudder) -> Outcome:
    mean = (bending_diameter(facts, rudder) + torsion_diameter(facts, rudder)) / 2
    D_m = named("D_m", mean * 1.15 if rudder.kind == "spade" else mean, "mm", "diameter halfway up")
    return at_least(stock_diameter(facts, rudder, "middle_mm"), D_m)


@rules.add(_STOCK, "Stock at the tiller", Measure("stock-head", "mm"), stocked_rudders)
def at_tiller(facts: Facts, rudder: Rudder) -> Outcome:
    return at_least(stock_diameter(facts, rudder, "head_mm"), torsion_diameter(facts, rudder))


_tubular = where(stocked_rudders, lambda rudder: rudder.stock.bore_mm)


@rules.add(_STOCK, "Wall of a tubular stock", Measure("stock-wall", "mm"), _tubular)
def wall(facts: Facts, rudder: Rudder) -> Outcome:
    """With one bore throughout, the wall is relatively thinnest where the stock is."""
    sizes = (outer_diameter(facts, rudder, f"{key}_mm", f"D({key})") for key in ("diameter", "middle", "head"))
    D_a = named("D_a", least(*sizes), "mm", "least outside diameter")
    t = named("t", (D_a - given(rudder.stock, "bore_mm", "D_i", "bore")) / 2, "mm", "wall thickness")
    return at_least(t, named("t_min", 0.1 * D_a, "mm", "least wall thickness"))


_collared = where(flanged_rudders, lambda rudder: not flange_of(rudder).forged)


def _bolts(rudder: Rudder) -> Quantity:
    return given(flange_of(rudder), "bolts", "n", "number of bolts")


def _bolt(rudder: Rudder) -> Quantity:
    return given(flange_of(rudder), "bolt_mm", "d_b", "diameter of the bolts")


def _thickness(rudder: Rudder) -> Quantity:
    return given(flange_of(rudder), "thickness_mm", "t_f", "thickness of the flange")


def _coupling_size(facts: Facts, rudder: Rudder, key: str) -> Quantity:
    R_eH = given(flange_of(rudder), key, "R_eH,c", "yield strength")
    return 0.65 * bending_diameter(facts, rudder) * sqrt(235 / (R_eH * _bolts(rudder)))


@rules.add(_FLANGE, "Number of coupling bolts", Measure("coupling-bolts"), flanged_rudders)
def bolt_count(facts: Facts, rudder: Rudder) -> Outcome:
    return at_least(_bolts(rudder), 6)


@rules.add(_FLANGE, "Coupling bolts ahead of the stock", Measure("coupling-bolts-forward"), flanged_rudders)
def bolts_forward(facts: Facts, rudder: Rudder) -> Outcome:
    return at_least(given(flange_of(rudder), "bolts_forward", "n_f", "bolts ahead of the axis"), 2)


@rules.add(_FLANGE, "Coupling bolt diameter", Measure("coupling-bolt-diameter", "mm"), flanged_rudders)
def bolt_diameter(facts: Facts, rudder: Rudder) -> Outcome:
    d = _coupling_size(facts, rudder, "bolt_yield_mpa")
    if not flange_of(rudder).keyed:
        d *= named("f_key", 1.1, "", "factor for a coupling without a key")
    return at_least(_bolt(rudder), named("d", d, "mm", "required diameter"))


@rules.add(_FLANGE, "Coupling bolt strength", Measure("coupling-bolt-yield", "MPa"), flanged_rudders)
def bolt_strength(facts: Facts, rudder: Rudder) -> Outcome:
    return between(given(flange_of(rudder), "bolt_yield_mpa", "R_eH", "yield strength of the bolts"), 235, 650)


@rules.add(_FLANGE, "Coupling bolts from the edge", Measure("coupling-edge", "mm"), flanged_rudders)
def bolt_edge(facts: Facts, rudder: Rudder) -> Outcome:
    e = given(flange_of(rudder), "edge_distance_mm", "e", "from a bolt's axis to the edge")
    return at_least(e, named("e_min", 1.2 * _bolt(rudder), "mm", "least edge distance"))


@rules.add(_FLANGE, "Coupling flange", Measure("coupling-flange", "mm"), flanged_rudders)
def flange_thickness(facts: Facts, rudder: Rudder) -> Outcome:
    return at_least(_thickness(rudder), named("t", _coupling_size(facts, rudder, "yield_mpa"), "mm", "least thickness"))


@rules.add(_FLANGE, "Collar diameter", Measure("collar-diameter", "mm"), _collared)
def collar_diameter(facts: Facts, rudder: Rudder) -> Outcome:
    D_v = bending_diameter(facts, rudder)
    required = named("D_c,min", greatest(1.1 * D_v, D_v + 10), "mm", "least diameter of the collar")
    return at_least(given(flange_of(rudder), "collar_mm", "D_c", "diameter of the collar"), required)


@rules.add(_FLANGE, "Collar thickness", Measure("collar-thickness", "mm"), _collared)
def collar_thickness(facts: Facts, rudder: Rudder) -> Outcome:
    return at_least(
        given(flange_of(rudder), "collar_thickness_mm", "t_c", "thickness of the collar"), _thickness(rudder)
    )


_coned = where(stocked_rudders, lambda rudder: rudder.cone_taper)


@rules.add("1.A.3.3.2.2", "Taper of a conical coupling, 1 in", Measure("cone-taper"), _coned)
def cone(facts: Facts, rudder: Rudder) -> Outcome:
    return between(given(rudder, "cone_taper", "1/k_k", "taper"), 8, 12)
