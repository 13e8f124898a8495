"""1.4.3, 1.4.4 and 7.4: the section that a laminated stiffener has."""

from hullbook.core.rulebooks.prs1996 import framing
from hullbook.core.rulebooks.prs1996.grp.laminate import (
    RULE_CONTENT,
    STIFFNESS,
    glass_in,
    per_glass,
    working_per_glass,
    working_value,
)
from hullbook.core.rulebooks.prs1996.grp.skins import skin_thickness
from hullbook.core.rulebooks.prs1996.grp.tabled_hats import TABLE, tabled_modulus
from hullbook.core.rulebooks.prs1996.inputs import stated, stiffener_inputs
from hullbook.core.rulebooks.prs1996.members import GRP, plating_of, stiffeners
from hullbook.core.rulekit import (
    Facts,
    Measure,
    Missing,
    Outcome,
    OutOfScope,
    Panel,
    Quantity,
    Reading,
    Rules,
    Stiffener,
    apply,
    at_least,
    given,
    greatest,
    least,
    material_of,
    named,
    needed,
    shared,
    total,
    where,
)

CROWN = Reading("prs-crown", "7.4.1", 'The book\'s "stringer" of a stiffener is its crown.')
ONE_WEB = Reading("prs-single-web", "7.4.1", "The one web of a tee or an angle needs twice the glass of a top hat's.")

rules = Rules()
_OUTLINE = ("shape", "web_g_m2", "crown_g_m2", "crown_width_mm")


def _is_outlined(stiffener: Stiffener) -> bool:
    """A `profile` can only be a top hat, so a tee or an angle is given by the book's own keys."""
    return any(stated(stiffener, key) for key in _OUTLINE)


def _outline(facts: Facts, stiffener: Stiffener, key: str, symbol: str, meaning: str, unit: str) -> Quantity:
    own = stiffener_inputs(facts, stiffener)
    if stiffener.profile:
        raise Missing(f"The profile describes this stiffener already. Take {', '.join(_OUTLINE)} out of {own.place}.")
    return given(own, key, symbol, meaning, unit=unit)


def web_glass(facts: Facts, stiffener: Stiffener) -> Quantity:
    if _is_outlined(stiffener):
        return _outline(facts, stiffener, "web_g_m2", "M_w", "glass in a web", "g/m2")
    profile = needed(stiffener.profile, stiffener, "profile")
    return glass_in(needed(profile.plies, profile, "plies"), "M_w", "glass in a web")


def _crown(facts: Facts, stiffener: Stiffener) -> tuple[Quantity, Quantity]:
    """Its glass and its width."""
    if _is_outlined(stiffener):
        glass = _outline(facts, stiffener, "crown_g_m2", "M_c", "glass in the crown", "g/m2")
        return glass, _outline(facts, stiffener, "crown_width_mm", "m", "width of the crown", "mm")
    profile, glass = needed(stiffener.profile, stiffener, "profile"), web_glass(facts, stiffener)
    if profile.crown_plies:
        glass = named("M_c", glass + glass_in(profile.crown_plies, "M_x", "extra plies"), "g/m2", "glass in the crown")
    return glass, given(profile, "crown_width_mm", "m", "width of the crown")


def _plating(facts: Facts, stiffener: Stiffener) -> tuple[Panel, Quantity]:
    """With the thickness that works with the stiffener. On a sandwich that is the inner skin alone."""
    plate = plating_of(facts, stiffener)
    if material_of(facts, plate).kind not in GRP:
        raise OutOfScope("A top hat has no effective plating of another material. Give its modulus and inertia.")
    return plate, skin_thickness(facts, plate, bool(plate.core))


@shared
def _section(facts: Facts, stiffener: Stiffener) -> tuple[Quantity, Quantity]:
    """Inertia and modulus. The webs are taken as upright, and the bonding flanges are left out."""
    (plate, g), (crown, m) = _plating(facts, stiffener), _crown(facts, stiffener)
    d, g_1 = framing.height(facts, stiffener), working_per_glass(facts, stiffener)
    g_c = named("g_c", least(crown * g_1, d), "mm", "thickness of the crown")
    webs = named("2g_w", least(2 * web_glass(facts, stiffener) * g_1, m), "mm", "both webs together")
    width = framing.effective_width(facts, stiffener, m, 10 * g)
    if plate.material != stiffener.material:
        ratio = working_value(facts, plate, STIFFNESS) / working_value(facts, stiffener, STIFFNESS)
        width = width * named("k_E", least(ratio, 1), "", "modulus of the plating over the hat's", clause="1.4.4")
    blocks = ((width, g, g / -2), (webs, d - g_c, (d - g_c) / 2), (m, g_c, d - g_c / 2))
    axis = total(*(b * h * y for b, h, y in blocks)) / total(*(b * h for b, h, _ in blocks))
    y_0 = named("z_NA", axis, "mm", "neutral axis, from the face of the plating")
    about_axis = total(*(b * h * (h**2 / 12 + (y - y_0) ** 2) for b, h, y in blocks))
    inertia = named("I", about_axis / 10_000, "cm4", "moment of inertia")
    return inertia, named("W", 10 * inertia / greatest(d - y_0, y_0 + g), "cm3", "section modulus")


def _from_table(facts: Facts, stiffener: Stiffener) -> Quantity:
    """A laminate richer than the rule's is thinner, so it enters the table with less glass."""
    own = stiffener_inputs(facts, stiffener)
    if own.at_edge or own.buckling_secured:
        raise OutOfScope("Table 7.4.7 is for full webs with plating on both sides. Take out tabled_modulus.")
    rule, (crown, m) = per_glass(Quantity(RULE_CONTENT)), _crown(facts, stiffener)
    plating = named("M_p", _plating(facts, stiffener)[1] / rule, "g/m2", "plating, as rule laminate")
    flange = crown * working_per_glass(facts, stiffener) / rule * m / 1000
    arguments = framing.height(facts, stiffener), plating, named("M_z·m", flange, "kg/m2·mm", "crown, as rule laminate")
    return named(
        "W", apply("table", tabled_modulus, *arguments), "cm3", "section modulus", clause="7.4.7", reading=TABLE
    )


def actual_modulus(facts: Facts, stiffener: Stiffener) -> Quantity:
    own = stiffener_inputs(facts, stiffener)
    if stiffener.profile:
        return _from_table(facts, stiffener) if own.tabled_modulus else _section(facts, stiffener)[1]
    if own.zig_mm and not stiffener.section_modulus_cm3:
        g, c = _plating(facts, stiffener)[1], given(own, "zig_mm", "c_z", "height of the step")
        return named("W_z", 1.2 * (g / 10) * (c / 10) ** 2, "cm3", "section modulus of the step", clause="1.4.3")
    return framing.stated_modulus(stiffener)


def actual_inertia(facts: Facts, stiffener: Stiffener) -> Quantity:
    if stiffener.profile:
        return _section(facts, stiffener)[0]
    return given(stiffener, "inertia_cm4", "I", "moment of inertia", hint="or give its profile")


def least_web_glass(facts: Facts, stiffener: Stiffener, clause: str) -> Quantity:
    return named("M_req", 10 * framing.height(facts, stiffener) + 450, "g/m2", "glass for this height", clause=clause)


_described = where(stiffeners(GRP), lambda each: each.profile or _is_outlined(each))
_unsecured = where(_described, lambda each: not stated(each, "buckling_secured"))  # 7.4.2


@rules.add("7.4.1", "Glass in a stiffener's web", Measure("web-glass", "g/m2"), _unsecured)
def web(facts: Facts, stiffener: Stiffener) -> Outcome:
    glass, required = web_glass(facts, stiffener), least_web_glass(facts, stiffener, "7.4.1")
    own = stiffener_inputs(facts, stiffener)
    if _is_outlined(stiffener) and needed(own.shape, own, "shape") != "top-hat":
        required = named("M_req,1", 2 * required, "g/m2", "glass for a single web", reading=ONE_WEB)
    return at_least(glass, required)


@rules.add("7.4.1", "Glass in a stiffener's crown", Measure("crown-glass", "g/m2"), _unsecured)
def crown(facts: Facts, stiffener: Stiffener) -> Outcome:
    glass, m = _crown(facts, stiffener)
    return at_least(glass, named("M_req", 15 * m + 450, "g/m2", "glass for this width", reading=CROWN))
