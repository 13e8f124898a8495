"""C22 2: coupons by this book's acceptance rule. The mean counts, and so does every single value."""

from functools import partial

from hullbook.core.rulebooks.nbs1990 import readings
from hullbook.core.rulebooks.nbs1990.grp.laminate import ANY_GRP, PROPERTIES, Property, book_minimum, claimed, relied_on
from hullbook.core.rulekit import (
    Facts,
    Material,
    Measure,
    Outcome,
    Results,
    Rules,
    Unknown,
    at_least,
    at_most,
    between,
    coupon_set,
    given,
    greatest,
    least,
    named,
)

rules = Rules()


def mean_reaches(prop: Property, facts: Facts, material: Material) -> Outcome | None:
    claim, required = claimed(material, prop), relied_on(facts, material, prop)
    mean = facts.lowest_mean(material.name, prop.name, f"{prop.symbol},mean")
    if claim and claim < prop.minimum:
        outcome = at_least(least(claim, mean) if mean else claim, book_minimum(facts, prop))
        return outcome.because("The design claims less than the book allows.")
    if mean is None and required <= prop.minimum:
        return None
    command = f'hullbook log coupon HULL --material "{material.name}" --property {prop.name} --values "..."'
    untested = Unknown(f"The scantlings take credit for a higher {prop.words}. Test it, then run: {command}")
    return at_least(mean or untested, required)


def each_reaches(prop: Property, facts: Facts, material: Material) -> Outcome | None:
    if (weakest := coupon_set(facts, material.name, prop.name, "lowest-value")) is None:
        return None
    floor = named("floor", 0.8 * relied_on(facts, material, prop), "MPa", "least single value", clause="C22.2.4")
    return at_least(weakest.lowest(f"{prop.symbol},low"), floor)


for _prop in PROPERTIES:
    _add = partial(rules.add, each=ANY_GRP.materials, kind="measured")
    _add("C22.2.2", f"Mean {_prop.words}", Measure(_prop.name, "MPa"))(partial(mean_reaches, _prop))
    _add("C22.2.4", f"Lowest {_prop.words}", Measure(f"lowest-{_prop.name}", "MPa"))(partial(each_reaches, _prop))


def _glass_sets(facts: Facts, material: Material) -> list[Results]:
    """The sets that can hold an extreme."""
    found = partial(coupon_set, facts, material.name, "glass-content")
    sets = (found("lowest-value"), found("highest-value"), found("most-astray"))
    return list(dict.fromkeys(each for each in sets if each))


@rules.add("C22.2.5", "Glass content", Measure("glass-content"), ANY_GRP.materials, kind="measured")
def glass_content(facts: Facts, material: Material) -> Outcome | None:
    """The design's value must lie within the limits, and so must every specimen."""
    sets = _glass_sets(facts, material)
    designed = given(material, "glass_content", "Ψ", "glass content as designed")
    if material.glass_content and not 0.27 <= designed <= 0.45:
        return between(designed, 0.27, 0.45)
    if not sets:
        return None
    highest = max(sets, key=lambda each: max(each.values)).highest("Ψ_max")
    return at_most(highest, 0.45) if highest > 0.45 else at_least(sets[0].lowest("Ψ_min"), 0.27)


@rules.add("C22.2.5", "Spread of glass content", Measure("glass-content-spread"), ANY_GRP.materials, kind="measured")
def glass_spread(facts: Facts, material: Material) -> Outcome | None:
    if not (sets := _glass_sets(facts, material)):
        return None
    figures = [
        (each.lowest(f"Ψ_min{n}"), each.mean(f"Ψ_mean{n}"), each.highest(f"Ψ_max{n}")) for n, each in enumerate(sets, 1)
    ]
    strays = [greatest(high - mean, mean - low) for low, mean, high in figures]
    if len(sets) > 1:
        strays.append((greatest(*(high for _, _, high in figures)) - figures[0][0]) / 2)
    return at_most(named("ΔΨ", greatest(*strays), "", "variation either way", reading=readings.GLASS_SPREAD), 0.04)
