"""1.A.1: the craft that the formulas reach."""

from hullbook.core.rulebooks.gl2003.inputs import ID, settings
from hullbook.core.rulekit import (
    Craft,
    Facts,
    Measure,
    Outcome,
    OutOfScope,
    Quantity,
    Rules,
    at_least,
    book_key,
    craft_if,
    given,
    holds,
    named,
    needed,
    shared,
    sqrt,
    the_craft,
)
from hullbook.core.systems import mass

rules = Rules()

_CATEGORIES = {"open": ("V",), "partly-decked": ("IV", "V"), "decked": ("I", "II", "III", "IV", "V")}


@shared
def waterline_length(facts: Facts) -> Quantity:
    return given(facts.design.craft, "waterline_length_m", "L_WL", "waterline length")


@shared
def speed(facts: Facts) -> Quantity:
    return given(facts.design.craft, "speed_kn", "v", "top speed")


@shared
def speed_ratio(facts: Facts) -> Quantity:
    return named("q", speed(facts) / sqrt(waterline_length(facts)), "", "speed to length ratio")


@shared
def length(facts: Facts) -> Quantity:
    """The scantling length L. Every scantling starts here, so none is computed for a craft outside the book."""
    craft = facts.design.craft
    hull_length = given(craft, "hull_length_m", "L_H", "hull length")
    note = "" if "hulls" in craft.model_fields_set else "Taken as a monohull, as the design does not say otherwise."
    L = named(
        "L", (hull_length + waterline_length(facts)) / 2, "m", "scantling length", clause="1.A.1.5.1.3", note=note
    )
    if reason := _beyond_the_formulas(facts, L):
        raise OutOfScope(f"{reason}, so the scantlings need direct calculation.")
    return L


def _beyond_the_formulas(facts: Facts, L: Quantity) -> str | None:
    craft, v, q = facts.design.craft, speed(facts), speed_ratio(facts)
    if L < 6 or L > 24:
        return f"L = {L.value:g} m is outside 6 to 24 m (1.A.1.1)"
    if craft.hulls > 1 or craft.unusual_form:
        return "The craft is not a monohull of usual form (1.A.1.10.1, 1.B.2.1)"
    if v > 35:
        return f"{v.value:g} kn is over 35 kn (1.A.1.10.1)"
    if q >= 10.8:
        return f"v/√L_WL = {q.value:.4g} is 10.8 or more (1.A.1.10.1)"
    if q > 3.6 and displacement(facts) > _heaviest_fast_craft(L):
        return f"The craft is both fast (v/√L_WL over 3.6) and over {_heaviest_fast_craft(L).value:.4g} t (1.A.1.10.1)"
    return None


def displacement(facts: Facts) -> Quantity:
    return named("D", mass.displacement(facts, "m") / 1000, "t", "displacement")


def _heaviest_fast_craft(L: Quantity) -> Quantity:
    return named("D_max", 0.094 * (L**2 - 15.8), "t", "greatest displacement above q = 3.6", clause="1.A.1.10.1")


@shared
def standard_spacing(facts: Facts) -> Quantity:
    return named("s_0", 350 + 5 * length(facts), "mm", "standard frame spacing", clause="1.B.5.8")


def category(facts: Facts) -> str:
    return needed(settings(facts).category, settings(facts), "category", hint='the operating category, "I" to "V"')


@rules.add("1.A.1.10.1", "Length, speed and form suit the formulas", Measure("scope"), the_craft)
def within_scope(facts: Facts, craft: Craft) -> Outcome:
    L, q = length(facts), speed_ratio(facts)
    weight = (displacement(facts), _heaviest_fast_craft(L)) if q > 3.6 else ()
    return holds(True, "Nothing about the craft calls for direct calculation.", L, q, *weight)


@rules.add("1.A.1.5.4", "Operating category suits the deck", Measure("category"), the_craft)
def category_suits_deck(facts: Facts, craft: Craft) -> Outcome:
    allowed = _CATEGORIES[craft.deck]
    deck = craft.deck if "deck" in craft.model_fields_set else "taken as decked"
    reason = f"Category {category(facts)}; the craft is {deck}, which allows {', '.join(allowed)}."
    return holds(category(facts) in allowed, reason)


_with_foredeck = craft_if(
    lambda design: design.craft.deck == "partly-decked" and book_key(design, ID, "foredeck_length_m") is not None
)


@rules.add("1.A.1.5.4.2", "Foredeck of a partly decked craft", Measure("foredeck-length", "m"), _with_foredeck)
def foredeck(facts: Facts, craft: Craft) -> Outcome:
    required = named("l_req", 0.33 * length(facts), "m", "least length")
    return at_least(given(settings(facts), "foredeck_length_m", "l", "length of the foredeck"), required)
