"""7.2 with B.2 to B.4: the feet of top hats, the tabbing of bulkheads, and glue lines."""

from functools import partial

from hullbook.core.rulebooks.pcd818 import shear
from hullbook.core.rulebooks.pcd818.as_built import reduced
from hullbook.core.rulebooks.pcd818.inputs import StiffenerInputs, joint_inputs, panel_inputs, stiffener_inputs
from hullbook.core.rulebooks.pcd818.sections import web_fibre
from hullbook.core.rulebooks.pcd818.subjects import having, in_zone, joints, made_of, stiffeners
from hullbook.core.rulebooks.pcd818.terms import (
    PART_5,
    fibre_in,
    glass_contents,
    hull_length,
    plating_of,
    strictly,
    thickness_at,
)
from hullbook.core.rulekit import (
    GLASS_WEIGHT,
    Design,
    Fabric,
    Facts,
    Joint,
    JointKind,
    Level,
    MaterialKind,
    Measure,
    Outcome,
    OutOfScope,
    Profile,
    Quantity,
    Rules,
    Selector,
    Stiffener,
    Zone,
    at_least,
    at_most,
    given,
    greatest,
    least,
    material_of,
    named,
    needed,
)

rules = Rules()
advise = partial(rules.add, level=Level.ADVICE)

_FLANGE_WIDTH = Measure("flange-width", "mm")
_BOND_STRESS = Measure("bond-stress", "MPa")

# Table 2, at glass contents of 0.35 and 0.50, by whether the web is double bias and whether the glue is epoxy.
_TABLE_2 = {(False, False): (12, 14), (True, False): (20, 23), (False, True): (7, 8), (True, True): (11, 13)}
_PROVEN_BELOW_M = {"plain": 12, "glued": 14}

_plywood_bulkheads = made_of(in_zone(Zone.BULKHEAD, Zone.PARTIAL_BULKHEAD), MaterialKind.PLYWOOD)


def _top_hats(design: Design) -> list[Stiffener]:
    return [each for each in made_of(stiffeners, MaterialKind.GRP)(design) if each.profile]


def _on_plywood(kind: JointKind, wanted: bool = True) -> Selector[Joint]:
    def select(design: Design) -> list[Joint]:
        names = {panel.name for panel in _plywood_bulkheads(design)}
        return [joint for joint in joints(kind)(design) if (joint.member in names) == wanted]

    return select


def _profile(stiffener: Stiffener) -> Profile:
    return needed(stiffener.profile, stiffener, "profile")


def _flange(part: Profile | Joint) -> Quantity:
    return given(part, "flange_width_mm", "b_w", "width of each bonding flange")


def _resin(facts: Facts, stiffener: Stiffener) -> str | None:
    """Until the design says how the foot is made, only the weakest bond may be assumed."""
    tabbing, resin = stiffener_inputs(facts, stiffener).tabbing, material_of(facts, stiffener).resin
    return None if tabbing == "glued" or (tabbing is None and resin == "epoxy") else resin


def _delamination(facts: Facts, stiffener: Stiffener) -> Quantity | None:
    """B.3 puts tested values before Table B.1. A foot is no stronger than the laminate on either side of its bond."""
    plate = facts.design.members.get(stiffener.panel or "")
    names = dict.fromkeys([stiffener.material, *([plate.material] if plate else [])])
    means = [each for name in names if (each := facts.lowest_mean(name, "interlaminar-shear-strength", f"τ_i({name})"))]
    if not means:
        return None
    share = least(*means) / shear.bond_strength(stiffener_inputs(facts, stiffener), _resin(facts, stiffener))
    return named("r_b", share, "", "tested share of the bond's strength", clause="B.3") if share < 1 else None


def _fabric(inputs: StiffenerInputs, profile: Profile) -> str:
    is_plain = all(ply.fabric in (Fabric.MAT, Fabric.WOVEN_ROVING) for ply in needed(profile.plies, profile, "plies"))
    return needed(inputs.web_fabric or ("mat-roving" if is_plain else None), inputs, "web_fabric")


def _web_design_stress(inputs: StiffenerInputs, profile: Profile, psi: Quantity) -> Quantity:
    if inputs.design_shear_mpa or not 0.35 <= psi <= 0.6:
        hint = f"{PART_5}, as Table B.2 covers glass contents of 0.35 to 0.60 only"
        return given(inputs, "design_shear_mpa", "τ_dw", "design shear stress of the web", hint=hint)
    tabled = shear.interpolated(psi, shear.CONTENTS, shear.WEB_STRESS[_fabric(inputs, profile)])
    return named("τ_dw", tabled, "MPa", "design shear stress of the web, Table B.2", clause="B.4")


def _glue_factor(facts: Facts, stiffener: Stiffener, psi: Quantity) -> Quantity:
    """From Table 2 where it has the case, else by Equation 4."""
    inputs, profile, resin = stiffener_inputs(facts, stiffener), _profile(stiffener), _resin(facts, stiffener)
    web = _web_design_stress(inputs, profile, psi)
    is_tabled = not (inputs.design_shear_mpa or inputs.bond_strength_mpa or inputs.adhesive == "epoxy-paste")
    if is_tabled and 0.35 <= psi <= 0.5:
        row = _TABLE_2[_fabric(inputs, profile) == "double-bias", shear.adhesive_of(inputs, resin) == "epoxy"]
        factor = named("k_j", shear.interpolated(psi, (0.35, 0.5), row), "", "glue width coefficient, Table 2")
    else:
        factor = named("k_j", web / shear.bond_design_stress(inputs, resin), "", "glue width coefficient")
    if inputs.web_shear_mpa:
        actual = given(inputs, "web_shear_mpa", "τ_aw", "actual shear stress in the web")
        if actual <= 0.8 * web:
            return named("k_j'", factor * actual / web, "", "coefficient for a lightly stressed web")
    return factor


@advise("7.2.3.5", "Bonding width of a top hat", _FLANGE_WIDTH, _top_hats)
def top_hat_width(facts: Facts, stiffener: Stiffener) -> Outcome:
    material, profile = material_of(facts, stiffener), _profile(stiffener)
    widths = [
        _glue_factor(facts, stiffener, psi) * thickness_at(material, web_fibre(profile), psi, "t_web")
        for psi in glass_contents(facts, material)
    ]
    if share := _delamination(facts, stiffener):
        widths = [each / share for each in widths]
    return at_least(_flange(profile), named("b_wmin", greatest(*widths, 50), "mm", "least bonding width"))


@advise("7.2.3.2", "Room for stepped tabbing", Measure("tabbing-width", "mm"), having(_top_hats, "tabbing"))
def stepped_tabbing(facts: Facts, stiffener: Stiffener) -> Outcome | None:
    if stiffener_inputs(facts, stiffener).tabbing != "textbook":
        return None
    if material_of(facts, stiffener).fibre != "glass":
        raise OutOfScope("The book's steps are for glass. Give the foot's shear flow, so that Annex B can check it.")
    profile = _profile(stiffener)
    first = named("w_1", needed(profile.plies, profile, "plies")[0].g_m2, "g/m2", "dry fibre of the first ply")
    return at_least(_flange(profile), named("b_req", 25 + 15 * (web_fibre(profile) - first) / 600, "mm", "all steps"))


@advise("7.2.3", "Top-hat foot proven at this length", Measure("hull-length", "m"), having(_top_hats, "tabbing"))
def proven_foot(facts: Facts, stiffener: Stiffener) -> Outcome | None:
    tabbing = str(stiffener_inputs(facts, stiffener).tabbing)
    if tabbing not in _PROVEN_BELOW_M:
        return None
    limit = named("L_max", _PROVEN_BELOW_M[tabbing], "m", f"length below which a {tabbing} foot is proven")
    return strictly(at_most, hull_length(facts), limit)


@advise("B.2", "Shear in a top hat's bond", _BOND_STRESS, having(_top_hats, *shear.SHEAR_KEYS))
def top_hat_bond(facts: Facts, stiffener: Stiffener) -> Outcome:
    inputs = stiffener_inputs(facts, stiffener)
    stress = shear.bond_stress(inputs, 2 * _flange(_profile(stiffener)))
    limit = shear.bond_design_stress(inputs, _resin(facts, stiffener))
    return at_most(stress, reduced(limit, _delamination(facts, stiffener)))


def _sides(joint: Joint) -> Quantity:
    return given(joint, "sides", "n", "bonded sides")


@advise("7.2.2", "Tabbed on both sides", Measure("sides"), joints(JointKind.BONDING_ANGLE))
def both_sides(facts: Facts, angle: Joint) -> Outcome:
    return at_least(_sides(angle), 2)


def _bulkhead(facts: Facts, angle: Joint) -> Quantity:
    panel = plating_of(facts, angle)
    inputs = panel_inputs(facts, panel)
    if inputs.skins_mm:
        return given(inputs, "skins_mm", "t_BHD", "thickness of both skins")
    return given(panel, "thickness_mm", "t_BHD", "thickness of the bulkhead")


@advise("7.2.5", "Tabbing width on plywood", _FLANGE_WIDTH, _on_plywood(JointKind.BONDING_ANGLE))
def plywood_width(facts: Facts, angle: Joint) -> Outcome:
    return at_least(_flange(angle), named("b_req", least(3 * _bulkhead(facts, angle), 75), "mm", "least width"))


@advise("7.2.5", "Tabbing fibre on plywood", GLASS_WEIGHT, _on_plywood(JointKind.BONDING_ANGLE))
def plywood_fibre(facts: Facts, angle: Joint) -> Outcome:
    required = 60 * _bulkhead(facts, angle)
    if _sides(angle) < 2:
        required = required * named("k", 1.3, "", "for one side only", note="The book suggests 1.3 to 1.5.")
    laid = fibre_in(needed(angle.plies, angle, "plies"), "w", "dry fibre of each angle")
    return at_least(laid, named("w_req", required, "g/m2", "least dry fibre"))


def _joint_stress(facts: Facts, joint: Joint) -> Quantity:
    return shear.bond_stress(joint_inputs(facts, joint), _sides(joint) * _flange(joint))


@advise("7.2.5", "Glue line of a plywood bulkhead", _BOND_STRESS, _on_plywood(JointKind.GLUED))
def glued_bulkhead(facts: Facts, joint: Joint) -> Outcome:
    limit = named("τ_d", 0.25 * shear.bond_strength(joint_inputs(facts, joint)), "MPa", "design shear stress")
    return at_most(_joint_stress(facts, joint), limit)


def _other_bonds(design: Design) -> list[Joint]:
    return [*_on_plywood(JointKind.GLUED, wanted=False)(design), *joints(JointKind.BONDING_ANGLE)(design)]


@advise("B.2", "Shear in a bond", _BOND_STRESS, having(_other_bonds, *shear.SHEAR_KEYS))
def bonded_joint(facts: Facts, joint: Joint) -> Outcome:
    return at_most(_joint_stress(facts, joint), shear.bond_design_stress(joint_inputs(facts, joint)))
