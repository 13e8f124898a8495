"""6.2 and Annex D: when to assess the hull girder, and the deck under a sagging moment."""

from functools import partial
from math import floor, pi

from hullbook.core.rulebooks.pcd818.as_built import built_thickness, reduced, stiffness_share, thickness_share
from hullbook.core.rulebooks.pcd818.inputs import ID, Orthotropic, panel_inputs, settings
from hullbook.core.rulebooks.pcd818.subjects import in_zone
from hullbook.core.rulebooks.pcd818.terms import PART_5, hull_length, is_sailing_craft, loaded_mass, stated, weakest
from hullbook.core.rulekit import (
    METALS,
    Craft,
    Design,
    Fabric,
    Facts,
    Level,
    MaterialKind,
    Measure,
    Missing,
    Outcome,
    OutOfScope,
    Panel,
    Quantity,
    Rules,
    Zone,
    at_most,
    given,
    greatest,
    holds,
    least,
    material_of,
    named,
    needed,
    plies_of,
    shared,
    sqrt,
    yield_strength,
)

rules = Rules()
advise = partial(rules.add, level=Level.ADVICE)

_ASSESS = f"Assess the hull girder: add girder_rigidity_n_mm2 and deck_lever_mm to [rules.{ID}] for Annex D."


def _is_assessed(design: Design) -> bool:
    return any(design.rules.get(ID, {}).get(key) for key in ("girder_rigidity_n_mm2", "deck_lever_mm"))


def _unassessed(design: Design) -> list[Craft]:
    return [] if _is_assessed(design) else [design.craft]


def _decks(design: Design) -> list[Panel]:
    return list(in_zone(Zone.DECK)(design)) if _is_assessed(design) else []


def _is_transverse(facts: Facts) -> bool:
    return needed(settings(facts).framing, settings(facts), "framing") == "transverse"


@advise("6.2", "Deep enough to omit the hull girder", Measure("length-to-depth"), _unassessed)
def slenderness(facts: Facts, craft: Craft) -> Outcome:
    ratio = named("r", hull_length(facts) / given(craft, "depth_m", "D_max", "depth"), "", "length over depth")
    outcome = at_most(ratio, 12)
    return outcome.because(_ASSESS) if outcome.verdict == "fail" else outcome


@advise("6.2", "Slow enough to omit the hull girder", Measure("speed-ratio"), _unassessed)
def speed(facts: Facts, craft: Craft) -> Outcome | None:
    """A boat of a sailing type is taken as one, unless its figures show it to be a motor craft."""
    table = settings(facts)
    can_tell = craft.is_motor or (craft.sail_area_m2 is not None and table.loaded_mass_kg)
    if table.framing == "longitudinal" or not can_tell or is_sailing_craft(facts):
        return None
    waterline = given(craft, "waterline_length_m", "L_WL", "waterline length")
    ratio = named("r", given(craft, "speed_kn", "V_max", "top speed") / sqrt(waterline), "", "speed-length ratio")
    outcome = at_most(ratio, 6)
    return outcome.because(_ASSESS) if outcome.verdict == "fail" and _is_transverse(facts) else outcome


@advise("6.2", "Openings and rig allow omitting the hull girder", Measure("hull-girder"), _unassessed)
def openings_and_rig(facts: Facts, craft: Craft) -> Outcome | None:
    if settings(facts).large_deck_openings:
        return holds(False, f"The deck has large openings. {_ASSESS}")
    if settings(facts).large_rig_loads and _is_transverse(facts):
        return holds(False, f"The rig loads a transversely framed hull heavily. {_ASSESS}")
    return None


@advise(
    "D.3",
    "The design describes its deck",
    Measure("described"),
    lambda design: [design.craft] if _is_assessed(design) and not _decks(design) else [],
    slug="deck-described",
)
def deck_described(facts: Facts, craft: Craft) -> Outcome:
    raise Missing("Annex D assesses the deck. Add a deck panel to the design, or calculate the girder directly.")


@shared
def _moment(facts: Facts) -> Quantity:
    factor = Quantity(2.7)
    if not is_sailing_craft(facts):
        factor = 0.5 + 0.6 * given(settings(facts), "dynamic_load_factor", "n_CG", "dynamic load factor", hint=PART_5)
        if is_sailing_craft(facts, as_designed=True):  # only its weight as built makes it a motor craft
            factor = greatest(factor, 2.7)
    moment = named("k_GLOB", factor, "", "factor of the global moment") * loaded_mass(facts) * hull_length(facts)
    return named("M_VHULL", moment, "N·m", "greatest bending moment", clause="D.2")


def _stress(facts: Facts, deck: Panel) -> Quantity:
    """A deck that tests stiffer than designed draws more stress, and a thinner one has less section to bear it."""
    table, material = settings(facts), material_of(facts, deck)
    tested = facts.highest_mean(material.name, "tensile-modulus", "E_DK,test")
    modulus = greatest(given(material, "modulus_mpa", "E_DK", "modulus of the deck"), *filter(None, [tested]))
    lever = given(table, "deck_lever_mm", "z_DK", "deck above the neutral axis")
    rigidity = given(table, "girder_rigidity_n_mm2", "EI_NA", "rigidity of the hull girder", unit="N·mm2")
    stress = 1000 * _moment(facts) * lever * modulus / reduced(rigidity, thickness_share(facts, deck))
    return named("σ_DK", stress, "MPa", "compressive stress in the deck", clause="D.3")


@advise("D.3", "Deck stress from hull bending", Measure("deck-stress", "MPa"), _decks)
def deck_stress(facts: Facts, deck: Panel) -> Outcome:
    if material_of(facts, deck).kind in METALS:
        limit = 0.7 * yield_strength(facts, deck, "σ_YW")
    else:
        limit = 0.5 * weakest(facts, deck, "compressive_mpa", "compressive-strength", "σ_UC")
    return at_most(_stress(facts, deck), named("σ_max", limit, "MPa", "greatest stress"))


def _sides(facts: Facts, deck: Panel) -> tuple[Quantity, Quantity, bool]:
    """The short and the long side, and whether the long one runs fore and aft."""
    inputs = panel_inputs(facts, deck)
    by_framing = {"longitudinal": "long-side", "transverse": "short-side"}.get(str(settings(facts).framing))
    along = needed(
        inputs.compressed_along or by_framing, inputs, "compressed_along", hint=f"or framing to [rules.{ID}]"
    )
    short, long = given(deck, "short_side_mm", "b", "short side"), given(deck, "long_side_mm", "l", "long side")
    return short, long, along == "long-side"


def _isotropic(facts: Facts, deck: Panel) -> Quantity:
    short, long, lengthwise = _sides(facts, deck)
    factor = named("k_e", 3.6 if lengthwise else 0.9 * (1 + (short / long) ** 2) ** 2, "", "buckling coefficient")
    modulus = weakest(facts, deck, "modulus_mpa", "tensile-modulus", "E")
    modulus = _at_most_tested(facts, deck, modulus, "flexural-modulus", "E_f,test")
    elastic = factor * modulus * (built_thickness(facts, deck) / short) ** 2
    return named("σ_e", elastic, "MPa", "elastic buckling stress", clause="D.4.2")


def _at_most_tested(facts: Facts, deck: Panel, modulus: Quantity, tested: str, symbol: str) -> Quantity:
    """The softest coupons count, whichever way they were cut."""
    return least(modulus, *filter(None, [facts.lowest_mean(deck.material, tested, symbol)]))


def _orthotropic(facts: Facts, deck: Panel, moduli: Orthotropic) -> Quantity:
    short, long, lengthwise = _sides(facts, deck)
    loaded, unloaded = (short, long) if lengthwise else (long, short)
    e_x, e_y = (
        stated("E_x", moduli.along_mpa, "MPa", "modulus along"),
        stated("E_y", moduli.across_mpa, "MPa", "across"),
    )
    g, nu = (
        stated("G_xy", moduli.shear_modulus_mpa, "MPa", "shear modulus"),
        stated("ν_xy", moduli.poisson, "", "ratio"),
    )
    coupling = named("λ", 1 - nu**2 * e_y / e_x, "", "1 less the product of both Poisson's ratios")
    if coupling <= 0:
        raise OutOfScope("No laminate has these moduli with this Poisson's ratio. Check orthotropic.")
    e_x, e_y = (_at_most_tested(facts, deck, each, "flexural-modulus", "E_f,test") for each in (e_x, e_y))
    g = _at_most_tested(facts, deck, g, "shear-modulus", "G_test")
    aspect = named("a", unloaded / loaded, "", "unloaded edge over loaded edge")
    fewer = max(floor((aspect * (e_y / e_x) ** 0.25).value), 1)
    twist = 2 * (e_y * nu + 2 * g * coupling) / e_y
    modes = [
        named(
            f"k({m})", e_x / e_y * (m / aspect) ** 2 + twist + (aspect / m) ** 2, "", f"factor for m = {m} half waves"
        )
        for m in (fewer, fewer + 1)
    ]
    stress = pi**2 * e_y / (12 * coupling) * (built_thickness(facts, deck) / loaded) ** 2 * least(*modes)
    stress = reduced(stress, stiffness_share(facts, deck, ("tensile-modulus",)))
    return named("σ_crx", stress, "MPa", "critical stress", clause="D.4.3")


def _analysed(facts: Facts, deck: Panel, hint: str = "") -> Quantity:
    stress = given(panel_inputs(facts, deck), "critical_stress_mpa", "σ_a", "buckling stress by analysis", hint=hint)
    r_t = thickness_share(facts, deck)
    return reduced(stress, r_t and r_t**2, stiffness_share(facts, deck))


def _critical(facts: Facts, deck: Panel) -> Quantity:
    inputs, kind = panel_inputs(facts, deck), material_of(facts, deck).kind
    hint = "the book has no formula for a sandwich or for wood"
    if kind in METALS:
        elastic = _analysed(facts, deck) if inputs.critical_stress_mpa else _isotropic(facts, deck)
        proof = yield_strength(facts, deck, "σ_YW")
        if elastic <= 0.5 * proof:
            return elastic
        return named("σ_crx", proof * (1 - 0.25 * proof / elastic), "MPa", "critical stress", clause="D.4.2")
    if inputs.critical_stress_mpa is None and kind is MaterialKind.GRP and not deck.core:
        if inputs.orthotropic:
            return _orthotropic(facts, deck, inputs.orthotropic)
        plies = plies_of(facts, deck)
        if inputs.isotropic or (plies and all(ply.fabric is Fabric.MAT for ply in plies)):
            return _isotropic(facts, deck)
        hint = "or orthotropic for a 0/90 laminate, or isotropic = true"
    return _analysed(facts, deck, hint)


@advise("D.4", "Deck buckling from hull bending", Measure("deck-buckling", "MPa"), _decks)
def deck_buckling(facts: Facts, deck: Panel) -> Outcome:
    return at_most(_stress(facts, deck), named("σ_max", 0.8 * _critical(facts, deck), "MPa", "greatest stress"))
