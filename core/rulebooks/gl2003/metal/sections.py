"""The sizes that a metal stiffener has, and the check of its section modulus."""

from collections.abc import Callable

from hullbook.core.rulebooks.gl2003.metal import readings
from hullbook.core.rulebooks.gl2003.metal.factors import in_service, material_factor
from hullbook.core.rulebooks.gl2003.subjects import plating_of
from hullbook.core.rulekit import (
    SECTION_MODULUS,
    Facts,
    Outcome,
    Profile,
    Quantity,
    Rules,
    Selector,
    Stiffener,
    Unknown,
    at_least,
    built_profile,
    given,
    greatest,
    least,
    named,
    plate_thickness,
    section_of,
    shared,
)

CM3 = SECTION_MODULUS.unit

TableModulus = Callable[[Facts, Stiffener], Quantity]
"""The section modulus that a table asks of a stiffener in ordinary hull steel, for a pleasure craft."""


def size(stiffener: Stiffener, key: str, symbol: str, meaning: str) -> Quantity:
    if stiffener.profile is None:
        return Unknown(f"Add profile to {stiffener.place} in the design (the book gives sizes for this member).")
    return given(stiffener.profile, key, symbol, meaning)


def height(stiffener: Stiffener) -> Quantity:
    is_round = stiffener.profile and stiffener.profile.shape in ("round-bar", "tube")
    return size(stiffener, "diameter_mm" if is_round else "height_mm", "h", f"height of {stiffener.name}")


def drawn_web(stiffener: Stiffener) -> Quantity:
    return size(stiffener, stiffener.profile.web_key if stiffener.profile else "web_mm", "t_w", "thickness of the web")


def web(facts: Facts, stiffener: Stiffener) -> Quantity:
    """As drawn, or as gauged where that is less."""
    drawn, gauged = drawn_web(stiffener), facts.thinnest_reading(stiffener.name, "t_gauged")
    return named("t_w,built", least(drawn, gauged), "mm", "web as built") if gauged else drawn


def as_gauged(facts: Facts, stiffener: Stiffener, profile: Profile) -> tuple[Profile, str]:
    """The profile with its web as built, and a note if that is thinner than drawn."""
    built = built_profile(facts, stiffener, profile)
    return built, "" if built is profile else f"The web is taken as gauged, {getattr(built, built.web_key):g} mm."


@shared
def fitted_modulus(facts: Facts, stiffener: Stiffener) -> Quantity:
    if stiffener.profile is None:
        return given(stiffener, "section_modulus_cm3", "W", "section modulus with plating", hint="or give its profile")
    if stiffener.panel is None:
        return Unknown(f"Add panel to {stiffener.place} in the design (the name of the plating that it stands on).")
    (plate,) = plating_of(facts.design, stiffener)
    if facts.design.materials[plate.material].kind is not facts.design.materials[stiffener.material].kind:
        alone = section_of(as_gauged(facts, stiffener, stiffener.profile)[0]).modulus
        return named("W_built", alone, CM3, "section modulus", note="Plating of another material is not counted.")
    width = 40 * web(facts, stiffener)
    if stiffener.spacing_mm:
        width = least(width, given(stiffener, "spacing_mm", "e", "spacing"))
    width = named("b_e", width, "mm", "effective width of plating", reading=readings.EFFECTIVE_WIDTH)
    profile, note = as_gauged(facts, stiffener, stiffener.profile)
    modulus = section_of(profile, (width, plate_thickness(facts, plate))).modulus
    return named("W_built", modulus, CM3, "section modulus as built", note=note) if note else modulus


@shared
def section_factor(facts: Facts, stiffener: Stiffener) -> Quantity:
    """The plating is part of the section, so the weaker metal of the two governs."""
    own, design = material_factor(facts, stiffener), facts.design
    kind = design.materials[stiffener.material].kind
    plates = [material_factor(facts, each) for each in plating_of(design, stiffener) if design.is_made_of(each, kind)]
    weaker = [each for each in plates if isinstance(each, Unknown) or isinstance(own, Unknown) or each > own]
    return named("k_max", greatest(own, *weaker), "", "material factor of the weaker plating") if weaker else own


def required_modulus(facts: Facts, stiffener: Stiffener, table_value: Quantity) -> Quantity:
    required = in_service(facts, table_value * section_factor(facts, stiffener), 1.44)
    return named("W_req", required, CM3, "required section modulus")


def stiffening(
    rules: Rules, clause: str, title: str, each: Selector[Stiffener]
) -> Callable[[TableModulus], TableModulus]:
    """Registers the check for the decorated table modulus."""

    def register(table_modulus: TableModulus) -> TableModulus:
        @rules.add(clause, f"{title} section modulus", SECTION_MODULUS, each)
        def section_modulus(facts: Facts, stiffener: Stiffener) -> Outcome:
            required = required_modulus(facts, stiffener, table_modulus(facts, stiffener))
            return at_least(fitted_modulus(facts, stiffener), required)

        return table_modulus

    return register
