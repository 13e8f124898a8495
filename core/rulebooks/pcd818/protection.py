"""7.1.2, 8.3, 8.4 and 9.3: keels, stems and chines that can take grounding, docking and wear."""

from functools import partial

from hullbook.core.rulebooks.pcd818 import readings
from hullbook.core.rulebooks.pcd818.as_built import built_thickness
from hullbook.core.rulebooks.pcd818.inputs import panel_inputs, settings, stiffener_inputs
from hullbook.core.rulebooks.pcd818.sections import Plating, modulus_of
from hullbook.core.rulebooks.pcd818.subjects import WOODS, having, in_zone, made_of, panels, stiffeners
from hullbook.core.rulebooks.pcd818.terms import (
    PART_5,
    hull_length,
    loaded_mass,
    nominal_thickness,
    plating_of,
    skin_fibre,
    weakest,
)
from hullbook.core.rulekit import (
    GLASS_WEIGHT,
    METALS,
    SECTION_AREA,
    SECTION_MODULUS,
    THICKNESS,
    Design,
    Facts,
    Level,
    MaterialKind,
    Measure,
    Outcome,
    OutOfScope,
    Panel,
    Quantity,
    Rules,
    Stiffener,
    StiffenerKind,
    Zone,
    at_least,
    between,
    given,
    greatest,
    least,
    material_of,
    named,
    needed,
    plate_thickness,
    section_of,
    tensile_strength,
    yield_strength,
)
from hullbook.core.systems.mass import with_overweight

rules = Rules()
advise = partial(rules.add, level=Level.ADVICE)

# The multiple of w_min, and the band to each side in mm for each metre of beam.
_ZONES = {Zone.KEEL: (2.2, 80), Zone.STEM: (2.0, 40), Zone.CORNER: (1.7, 40)}
_laminated_zones = made_of(in_zone(*_ZONES), MaterialKind.GRP)
_chine_logs = having(made_of(stiffeners, *WOODS), "chine_log")


def _keels(design: Design) -> list[Stiffener]:
    return [each for each in design.stiffeners if each.kind is StiffenerKind.KEEL]


def _has_ballast_keel(facts: Facts) -> bool:
    """7.1.2.1 gives way to ISO 12215-9 for one."""
    return not facts.design.craft.is_motor and facts.design.ballast.mass_kg is not None


def _is_protected(facts: Facts, panel: Panel) -> bool:
    inputs = panel_inputs(facts, panel)
    if panel.zone is Zone.KEEL:
        return inputs.protective and not _has_ballast_keel(facts)
    return panel.zone is Zone.STEM or given(inputs, "chine_angle_deg", "α", "included angle") <= 130


@advise("7.1.2.4", "Fibre in a protected zone", GLASS_WEIGHT, _laminated_zones)
def zone_fibre(facts: Facts, panel: Panel) -> Outcome | None:
    if not _is_protected(facts, panel):
        return None
    hint = f"{PART_5}, Equation 47"
    minimum = given(settings(facts), "bottom_fibre_kg_m2", "w_min", "least bottom fibre", hint=hint, unit="kg/m2")
    required = named("w_req", _ZONES[panel.zone][0] * minimum * 1000, "g/m2", "least dry fibre")
    return at_least(skin_fibre(facts, panel), required)


@advise("7.1.2", "Width of a protected zone", Measure("width", "mm"), _laminated_zones)
def zone_width(facts: Facts, panel: Panel) -> Outcome | None:
    if not _is_protected(facts, panel):
        return None
    band = _ZONES[panel.zone][1] * given(facts.design.craft, "beam_m", "B_H", "beam of the hull")
    reading = readings.CHINE_BAND if panel.zone is Zone.CORNER else None
    required = named("b_req", 2 * band, "mm", "width over both sides", reading=reading)
    return at_least(given(panel, "width_mm", "b", "width of the zone"), required)


def _plating(facts: Facts, keel: Stiffener, thicknesses: int) -> Plating | None:
    """So many thicknesses to each side, and the strip under the keel. Softer plating counts for less."""
    if (profile := keel.profile) is None:
        return None
    bottom = plating_of(facts, keel)
    if bottom.core:
        raise OutOfScope("The book gives no effective width for a sandwich. Give section_modulus_cm3 instead.")
    t = built_thickness(facts, bottom)
    width = 2 * thicknesses * t + (profile.width_mm or profile.crown_width_mm or 0)
    if bottom.material != keel.material:
        own = given(material_of(facts, keel), "modulus_mpa", "E", "modulus of the keel")
        width = width * least(weakest(facts, bottom, "modulus_mpa", "tensile-modulus", "E_b") / own, 1)
    return named("b_e", width, "mm", "effective plating"), t


def _keel_modulus(facts: Facts, factor: float, f1: Quantity, mass: Quantity) -> Quantity:
    formula = factor * named("f_1", f1, "", "material factor") * mass * hull_length(facts)
    return named("SM_KEEL", formula, "cm3", "least section modulus")


def _flexural(facts: Facts, keel: Stiffener) -> Quantity:
    return weakest(facts, keel, "flexural_mpa", "flexural-strength", "σ_fu")


@advise("7.1.2.1", "Section modulus of an FRP keel", SECTION_MODULUS, made_of(_keels, MaterialKind.GRP))
def laminated_keel(facts: Facts, keel: Stiffener) -> Outcome | None:
    if _has_ballast_keel(facts):
        return None
    mass = with_overweight(facts, settings(facts), "trailer_mass_kg", "m_T", "mass on the trailer", "by ISO 8666")
    required = _keel_modulus(facts, 1.4e-3, 130 / _flexural(facts, keel), mass)
    return at_least(modulus_of(facts, keel, _plating(facts, keel, 20)), required)


@advise("8.3", "Allowance for wear", THICKNESS, having(made_of(panels, *METALS), "chafed"))
def wear(facts: Facts, panel: Panel) -> Outcome:
    bare = given(panel_inputs(facts, panel), "required_thickness_mm", "t_min", "required thickness", hint=PART_5)
    return at_least(plate_thickness(facts, panel), named("t_req", bare + 0.5, "mm", "thickness with the allowance"))


@advise("8.4.2", "Section modulus of a metal keel", SECTION_MODULUS, made_of(_keels, *METALS))
def metal_keel(facts: Facts, keel: Stiffener) -> Outcome:
    inputs = stiffener_inputs(facts, keel)
    hint = 'the book does not say which strength; "yield" is the safe side, "tensile" the other'
    is_yield = needed(inputs.keel_strength, inputs, "keel_strength", hint=hint) == "yield"
    strength = (yield_strength if is_yield else tensile_strength)(facts, keel, "σ")
    plating = None
    if keel.profile:
        width = given(inputs, "effective_width_mm", "b_e", "effective plating", hint=PART_5)
        plating = width, built_thickness(facts, plating_of(facts, keel))
    return at_least(modulus_of(facts, keel, plating), _keel_modulus(facts, 7e-4, 130 / strength, loaded_mass(facts)))


@advise("9.3.2", "Section modulus of a wooden keel", SECTION_MODULUS, made_of(_keels, *WOODS))
def wooden_keel(facts: Facts, keel: Stiffener) -> Outcome:
    required = _keel_modulus(facts, 2.8e-3, 65 / _flexural(facts, keel), loaded_mass(facts))
    return at_least(modulus_of(facts, keel, _plating(facts, keel, 15)), required)


def _bottom(facts: Facts, log: Stiffener) -> Quantity:
    return nominal_thickness(facts, plating_of(facts, log), "t_b")


@advise("9.3.3", "Section of a chine log", SECTION_AREA, _chine_logs)
def chine_log_area(facts: Facts, log: Stiffener) -> Outcome:
    required = greatest(0.7 * hull_length(facts) ** 1.6, 0.12 * _bottom(facts, log) ** 2)
    area = section_of(log.profile).area if log.profile else given(log, "area_cm2", "A", "area", hint="or a profile")
    return at_least(area, named("A_req", required, "cm2", "least area"))


@advise("9.3.3", "Proportions of a chine log", Measure("depth-ratio"), _chine_logs)
def chine_log_shape(facts: Facts, log: Stiffener) -> Outcome:
    profile = needed(log.profile, log, "profile", hint='a "rectangle"')
    if profile.shape != "rectangle":
        raise OutOfScope("The book gives proportions for a rectangular chine log only.")
    ratio = given(profile, "height_mm", "h", "depth") / given(profile, "width_mm", "b", "width")
    return between(named("r", ratio, "", "depth over width"), 0.5, 0.6)


@advise("9.3.3", "Faying surface of a chine log", Measure("faying-width", "mm"), _chine_logs)
def chine_log_landing(facts: Facts, log: Stiffener) -> Outcome:
    landing = given(stiffener_inputs(facts, log), "faying_mm", "b_f", "faying width")
    return at_least(landing, named("b_req", 2.5 * _bottom(facts, log), "mm", "least faying width"))
