"""1.F.3.3: the material factor of a part that states its own strengths."""

from hullbook.core.rulekit import Quantity, given, named
from hullbook.core.systems.equipment.base import Metal
from hullbook.core.systems.equipment.built import yield_of


def factor(proof: Quantity, tensile: Quantity, symbol: str = "k") -> Quantity:
    return named(symbol, 635 / (proof + tensile), "", "material factor")


def tensile_of(metal: Metal, symbol: str = "R_m") -> Quantity:
    return given(metal, "tensile_mpa", symbol, "tensile strength")


def factor_of(metal: Metal, of: str = "") -> Quantity:
    """`of` marks the symbols where a formula also holds another part's factor."""
    return factor(yield_of(metal, f"R_eH{of}"), tensile_of(metal, f"R_m{of}"), f"k{of}")
