"""Annex B: the shear flow in a joint, and what a bond may carry."""

from bisect import bisect_left
from collections.abc import Sequence

from hullbook.core.rulebooks.pcd818.inputs import ShearInputs
from hullbook.core.rulebooks.pcd818.terms import PART_5
from hullbook.core.rulekit import Quantity, given, named, needed

SHEAR_KEYS = ("shear_flow_n_mm", "shear_force_n")

_PRELIMINARY = "The book allows this estimate for preliminary work only."
_ULTIMATE = {"polyester": 15, "vinylester": 15, "epoxy": 27, "epoxy-paste": 40}  # Table B.1

# Table B.2: the design shear stress of a web at each glass content.
CONTENTS = (0.35, 0.40, 0.45, 0.50, 0.55, 0.60)
WEB_STRESS = {
    "mat-roving": (33, 35, 37, 39, 41, 43),
    "double-bias": (59, 63, 67, 70, 74, 77),
    "quadraxial": (36, 39, 41, 43, 45, 47),
}


def interpolated(x: Quantity, xs: Sequence[float], ys: Sequence[float]) -> Quantity:
    upper = min(max(bisect_left(xs, x.value), 1), len(xs) - 1)
    share = (x - xs[upper - 1]) / round(xs[upper] - xs[upper - 1], 9)
    return ys[upper - 1] + (ys[upper] - ys[upper - 1]) * share


def shear_flow(inputs: ShearInputs) -> Quantity:
    """As stated, or by B.2 from the section, or else by B.5 with its margin of 10 %."""
    if inputs.shear_flow_n_mm or not inputs.shear_force_n:
        return given(inputs, "shear_flow_n_mm", "q", "shear flow", hint=f"or shear_force_n, {PART_5}", unit="N/mm")
    force = given(inputs, "shear_force_n", "F", "shear force", unit="N")
    if inputs.first_moment_n_mm or inputs.rigidity_n_mm2:
        moment = given(inputs, "first_moment_n_mm", "ΣEAz", "first moment beyond the joint", unit="N·mm")
        rigidity = given(inputs, "rigidity_n_mm2", "EI_NA", "flexural rigidity", unit="N·mm2")
        return named("q", force * moment / rigidity, "N/mm", "shear flow", clause="B.2")
    hint = "or first_moment_n_mm and rigidity_n_mm2"
    lever = given(inputs, "flange_lever_mm", "h_eq", "height between the flanges' centres", hint=hint)
    rough = named("q_rough", force / lever, "N/mm", "rough shear flow", clause="B.5", note=_PRELIMINARY)
    return named("q", 1.1 * rough, "N/mm", "shear flow, on the safe side", clause="B.5")


def adhesive_of(inputs: ShearInputs, resin: str | None) -> str:
    """`resin` is that of a part laminated in place, which is its own adhesive."""
    return needed(inputs.adhesive or resin, inputs, "adhesive", hint="or a tested bond_strength_mpa")


def bond_strength(inputs: ShearInputs, resin: str | None = None) -> Quantity:
    if inputs.bond_strength_mpa:
        return given(inputs, "bond_strength_mpa", "τ_ub", "tested shear strength of the bond")
    adhesive = adhesive_of(inputs, resin)
    return named("τ_ub", _ULTIMATE[adhesive], "MPa", f"shear strength of a bond in {adhesive}, Table B.1", clause="B.3")


def bond_design_stress(inputs: ShearInputs, resin: str | None = None) -> Quantity:
    return named("τ_db", 0.2 * bond_strength(inputs, resin), "MPa", "design shear stress of the bond", clause="B.3")


def bond_stress(inputs: ShearInputs, width: Quantity) -> Quantity:
    return named("τ_ave", shear_flow(inputs) / width, "MPa", "mean shear stress in the bond", clause="B.2")
