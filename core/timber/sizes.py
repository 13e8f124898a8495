"""A wooden part's sizes and its timber's properties, as built."""

from typing import Any, get_args

from hullbook.core.rulekit import (
    Facts,
    Material,
    Missing,
    OutOfScope,
    Panel,
    Profile,
    Quantity,
    Species,
    Stiffener,
    StiffenerKind as Kind,
    Unknown,
    built_profile,
    given,
    greatest,
    least,
    material_of,
    named,
    needed,
    plate_thickness,
    section_of,
    shared,
)
from hullbook.core.systems.limits import stated
from hullbook.core.systems.woodwork import Fastening, Framing, TimberPart
from hullbook.core.timber.parts import DECKS, SHELL, held, hull_skin, is_wood, ordinary, stiffeners

# For each key of a material: its symbol and unit, and the coupons that can lower it.
_PROPERTIES = {
    "density_kg_m3": ("ρ", "kg/m3", "density"),
    "flexural_mpa": ("σ_b", "MPa", "flexural-strength"),
    "tensile_mpa": ("σ_t", "MPa", "tensile-strength"),
    "compressive_mpa": ("σ_c", "MPa", "compressive-strength"),
    "modulus_mpa": ("E", "MPa", "flexural-modulus", "tensile-modulus"),
}
_HARDWOODS = frozenset(get_args(Species)) - {"european-spruce", "fir", "pine", "oregon-pine", "larch", "spruce"}


def is_hardwood(material: Material) -> bool:
    if material.species in (None, "other"):
        return needed(material.hardwood, material, "hardwood", hint="true or false, or name its species")
    return material.species in _HARDWOODS


@shared
def as_tested(facts: Facts, material: Material, key: str, tabled: float | None = None) -> Quantity:
    """The design's value, or else a book's `tabled` one; or the weakest set of coupons where that is less."""
    symbol, unit, *tests = _PROPERTIES[key]
    meaning = f"{tests[0].replace('-', ' ')} of {material.name}"
    means = [mean for test in tests if (mean := facts.lowest_mean(material.name, test, f"{symbol},test"))]
    own = f"{symbol},design" if means else symbol
    if getattr(material, key) is None and tabled:
        designed = named(own, tabled, unit, meaning, source=f"the book's table, for {material.species}")
    else:
        designed = given(material, key, own, meaning)
    return named(symbol, least(designed, *means), unit, f"{meaning} as built") if means else designed


def build_of(facts: Facts, stiffener: Stiffener) -> str:
    if not is_wood(facts.design, stiffener):
        return stiffener.build or "steel"
    return needed(stiffener.build, stiffener, "build", hint='"solid", "grown", "bent" or "laminated"')


def planking_of(facts: Facts, panel: Panel) -> str:
    if material_of(facts, panel).kind == "plywood":
        return "plywood"
    return needed(panel.planking, panel, "planking", hint='"carvel", "clinker", "double", "strip" or "cold-moulded"')


def profile_of(facts: Facts, stiffener: Stiffener) -> Profile:
    profile = needed(stiffener.profile, stiffener, "profile", hint='a "rectangle" for timber')
    if is_wood(facts.design, stiffener) and profile.shape != "rectangle":
        raise OutOfScope("The rules for timber are for a rectangle. Another section needs direct calculation.")
    return built_profile(facts, stiffener, profile)


def height(facts: Facts, stiffener: Stiffener) -> Quantity:
    return given(profile_of(facts, stiffener), "height_mm", f"h({stiffener.name})", "height")


def width(facts: Facts, stiffener: Stiffener) -> Quantity:
    """Of a steel section, its web."""
    profile = profile_of(facts, stiffener)
    return given(profile, profile.web_key, f"b({stiffener.name})", "width")


def _at_end(facts: Facts, stiffener: Stiffener) -> tuple[Quantity, Quantity]:
    h = stated(stiffener, "end_height_mm", "h_e") if stiffener.end_height_mm else height(facts, stiffener)
    return h, stated(stiffener, "end_width_mm", "b_e") if stiffener.end_width_mm else width(facts, stiffener)


def _of_section(facts: Facts, stiffener: Stiffener, key: str) -> Quantity | None:
    match key:
        case "height_mm":
            return height(facts, stiffener)
        case "width_mm":
            return width(facts, stiffener)
        case "breadth_mm" | "thickness_mm":
            pick = greatest if key == "breadth_mm" else least
            return named("x", pick(height(facts, stiffener), width(facts, stiffener)), "mm", key.removesuffix("_mm"))
        case "section_area_cm2":
            return section_of(profile_of(facts, stiffener)).area
        case "section_modulus_cm3":
            return section_of(profile_of(facts, stiffener)).modulus
        case "height_ratio":
            return named("h/b", height(facts, stiffener) / width(facts, stiffener), "", "height over width")
        case "end_area_cm2":
            h, b = _at_end(facts, stiffener)
            return named("A_e", h * b / 100, "cm2", "area at the end")
        case "end_modulus_cm3":
            h, b = _at_end(facts, stiffener)
            return named("W_e", b * h**2 / 6000, "cm3", "section modulus at the end")
    return None


def size_of(facts: Facts, part: Any, key: str) -> Quantity:
    """What a rule holds against its limit: a key of the design, or a figure that follows from the keys.

    A stiffener's section counts without any plating. Its breadth is its greater side, and its thickness the lesser.
    """
    try:
        if isinstance(part, Stiffener) and (found := _of_section(facts, part, key)):
            return found
    except Missing as lacking:
        return Unknown(*lacking.args)
    if isinstance(part, Panel) and key == "thickness_mm":
        return plate_thickness(facts, part)
    if isinstance(part, TimberPart) and key == "section_area_cm2":
        return named("A", stated(part, "width_mm", "b") * stated(part, "thickness_mm", "t") / 100, "cm2", "area")
    if key in ("veneer_mm", "veneer_count"):
        layers = [each.thickness_mm for each in needed(part.veneers, part, "veneers")]
        value, unit, meaning = (
            (max(layers), "mm", "thickest veneer") if key == "veneer_mm" else (len(layers), "", "veneers")
        )
        return named("x", value, unit, meaning, source=f"veneers of {part.place}")
    return stated(facts.design.framing or Framing.model_validate({}) if key in Framing.model_fields else part, key, "x")


def drawn(panel: Panel) -> Quantity:
    """The thickness that other parts are proportioned to."""
    return given(panel, "thickness_mm", f"t({panel.name})", "thickness as drawn")


def planks_under(facts: Facts, part: Fastening | TimberPart) -> Panel:
    panel = held(facts.design, part)
    return needed(panel if isinstance(panel, Panel) else None, part, "member", hint="the name of a panel")


def plank(facts: Facts, part: Fastening | TimberPart) -> Quantity:
    return drawn(planks_under(facts, part))


def thickest_skin(facts: Facts) -> Quantity:
    return greatest(*map(drawn, nearest(facts, None, hull_skin(facts.design), "a wooden bottom panel")))


def widest_post(facts: Facts, keel: Stiffener) -> Quantity:
    """What a keel may taper to. It has one figure for both of its ends."""
    posts = nearest(facts, None, stiffeners(Kind.STEM, Kind.STERNPOST)(facts.design), "a wooden stem")
    return greatest(*(width(facts, each) for each in posts))


def nearest(facts: Facts, member: Panel | Stiffener | None, found: list[Any], what: str) -> list[Any]:
    """Those closest to `member` along the hull, with any that cannot be placed. Pending if there are none."""
    if not found:
        raise Missing(f"Add {what} to the design: this size follows from it.")
    if member is None or (here := member.position_m) is None:
        return found
    gaps = {each.name: abs(each.position_m - here) for each in found if each.position_m is not None}
    return [each for each in found if gaps.get(each.name, 0) <= min(gaps.values(), default=0)]


def frames_by(facts: Facts, member: Panel | Stiffener | None, kind: Kind = Kind.FRAME) -> list[Stiffener]:
    """The nearest ordinary frames or beams."""
    return nearest(facts, member, ordinary(facts.design, kind), f'a stiffener of kind "{kind}"')


def pitch(stiffener: Stiffener) -> Quantity:
    return given(stiffener, "spacing_mm", f"s({stiffener.name})", "spacing")


def plank_span(facts: Facts, panel: Panel) -> Quantity:
    """Planks span from frame to frame, whatever stringers cross them, so the panel's short side is not enough."""
    short = given(panel, "short_side_mm", "s_p", "short side")
    kind = Kind.FRAME if panel.zone in SHELL else Kind.DECK_BEAM if panel.zone in DECKS else None
    if panel.zone == "deckhouse-roof" and ordinary(facts.design, Kind.DECKHOUSE_BEAM):
        kind = Kind.DECKHOUSE_BEAM
    if kind is None or panel.zone in ("transom", "cockpit"):
        return short
    return named("s", greatest(short, *map(pitch, frames_by(facts, panel, kind))), "mm", "span of the planks")
