"""Equipment as built, for every book. These tests are optional: a reading counts where it is worse than the design."""

from typing import Any

from hullbook.core.rulekit import (
    Design,
    Facts,
    Material,
    MaterialKind,
    Missing,
    Outcome,
    OutOfScope,
    Quantity,
    Trial,
    at_least,
    each_of,
    given,
    greatest,
    named,
    needed,
    where,
)
from hullbook.core.systems.equipment.base import Metal
from hullbook.core.systems.equipment.deck import Anchor, Mooring
from hullbook.core.systems.equipment.hull import ShaftBracket
from hullbook.core.systems.equipment.rudders import Flange, Rudder
from hullbook.core.systems.limits import as_built, worst
from hullbook.core.systems.machinery.propulsion import Shaft

stocked_rudders = each_of("rudders", lambda rudder: rudder.kind != "transom-hung")
stockless_rudders = each_of("rudders", lambda rudder: rudder.kind == "transom-hung")
flanged_rudders = where(stocked_rudders, lambda rudder: rudder.flange)
the_mooring = each_of("mooring")


def needs_rudder(design: Design) -> bool:
    """Outboards, stern drives and jets steer by themselves."""
    drives = {engine.drive for engine in design.engines if engine.propels}
    self_steering = drives <= {"outboard", "stern-drive", "jet"} if drives else design.craft.outboard
    return not (design.craft.is_motor and self_steering)


def is_steered_remotely(design: Design) -> bool:
    by_gear = design.steering is not None and design.steering.kind not in ("tiller", None)
    return by_gear or any(each.tiller and each.tiller.worked_by not in ("hand", None) for each in design.rudders)


STOCK_DIAMETER = Trial("stock-diameter", "Stock diameter at the main bearing", "mm", (10, 300), stocked_rudders)
STOCK_YIELD = Trial("stock-yield", "Certified yield strength of the stock", "MPa", (60, 1400), stocked_rudders)
ANCHOR_MASS = Trial("anchor-mass", "Weighed mass of the anchor", "kg", (1, 300), each_of("anchors"))
KEEL_MASS = Trial("keel-mass", "Weighed mass of the ballast", "kg", (50, 50_000), each_of("keel_fastening"))


def force(table: Any, key: str, symbol: str, meaning: str, hint: str = "") -> Quantity:
    return given(table, key, symbol, meaning, unit="N", hint=hint)


def yield_of(metal: Metal, symbol: str = "R_eH") -> Quantity:
    return given(metal, "yield_mpa", symbol, "yield strength")


def stock_yield(facts: Facts, rudder: Rudder, symbol: str) -> Quantity:
    if rudder.stock.composite:
        raise OutOfScope("The formulas are for a metal stock. A composite one needs direct calculation.")
    return as_built(facts, yield_of(rudder.stock, symbol), STOCK_YIELD, rudder, symbol)


def has_stock(facts: Facts, rudder: Rudder) -> Outcome:
    raise OutOfScope("The formulas are for a rudder on a stock. A transom-hung one needs direct calculation.")


def outer_diameter(facts: Facts, rudder: Rudder, key: str = "diameter_mm", symbol: str = "D_a") -> Quantity:
    drawn = given(rudder.stock, key, symbol, "outside diameter of the stock")
    return as_built(facts, drawn, STOCK_DIAMETER, rudder, symbol) if key == "diameter_mm" else drawn


def stock_diameter(facts: Facts, rudder: Rudder, key: str = "diameter_mm") -> Quantity:
    """Of a tubular stock, that of the solid one with the same section modulus."""
    return solid_diameter(rudder, outer_diameter(facts, rudder, key))


def solid_diameter(rudder: Rudder, outer: Quantity) -> Quantity:
    if not rudder.stock.bore_mm:
        return outer
    bore = given(rudder.stock, "bore_mm", "D_i", "bore of the stock")
    return named("D_s", (greatest(outer**4 - bore**4, 0) / outer) ** (1 / 3), "mm", "diameter of an equal solid stock")


def blade_laminate(design: Design, rudder: Rudder) -> Material:
    material = design.materials[needed(rudder.material, rudder, "material", hint="the blade's laminate")]
    if material.kind is not MaterialKind.GRP:
        raise Missing(f"The blade is of GRP, but the material of {rudder.place} is {material.kind}. Name a laminate.")
    return material


def flange_of(rudder: Rudder) -> Flange:
    return needed(rudder.flange, rudder, "flange")


def carried_shaft(design: Design, bracket: ShaftBracket) -> Shaft:
    found = [each for each in design.shafts if bracket.shaft in (None, each.name)]
    return needed(found[0] if len(found) == 1 else None, bracket, "shaft", hint="the name of one of its [[shafts]]")


def ballast_mass(facts: Facts, symbol: str) -> Quantity:
    drawn, keel = given(facts.design.ballast, "mass_kg", symbol, "ballast mass"), facts.design.keel_fastening
    return as_built(facts, drawn, KEEL_MASS, keel, symbol, load=True) if keel else drawn


def anchor_mass(facts: Facts, anchor: Anchor, *, load: bool = False) -> Quantity:
    symbol = f"m({anchor.name})"
    drawn = given(anchor, "mass_kg", symbol, "mass of the anchor")
    return as_built(facts, drawn, ANCHOR_MASS, anchor, symbol, load=load)


def cleats_at_each_end(facts: Facts, mooring: Mooring) -> Outcome:
    return worst(*(at_least(given(mooring, f"cleats_{end}", "n", f"cleats {end}"), 1) for end in ("forward", "aft")))
