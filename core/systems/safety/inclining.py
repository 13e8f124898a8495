"""What the hull's own weighing and inclining test do to the design's loading conditions."""

from hullbook.core.rulekit import (
    Facts,
    Missing,
    Outcome,
    Quantity,
    Trial,
    Unknown,
    at_most,
    given,
    greatest,
    highest_reading,
    holds,
    least,
    lowest_reading,
    named,
    shared,
)
from hullbook.core.systems.mass import LIGHTWEIGHT, design_lightweight, weighings
from hullbook.core.systems.safety.stability import LoadingCondition, Stability
from hullbook.core.systems.safety.subjects import stability, stability_of
from hullbook.core.systems.safety.waterline import FREEBOARD, immersion, measured_sinkage

INCLINED_GM = Trial("inclining-gm", "GM at lightweight, from the inclining test", "m", (0.05, 10), stability)
INCLINED_VCG = Trial("inclining-vcg", "Lightweight VCG, from the inclining test", "m", (-1, 6), stability)
TRIALS = [LIGHTWEIGHT, INCLINED_GM, INCLINED_VCG, FREEBOARD]


def _inclined(facts: Facts) -> tuple[Quantity, Quantity]:
    table = stability_of(facts.design)
    return lowest_reading(facts, INCLINED_GM, table, "GM_m"), highest_reading(facts, INCLINED_VCG, table, "KG_m")


def _designed(facts: Facts) -> tuple[Quantity, Quantity]:
    table = stability_of(facts.design)
    return (
        given(table, "lightweight_gm_m", "GM_0", "GM at lightweight, as designed"),
        given(table, "lightweight_vcg_m", "KG_0", "VCG at lightweight, as designed"),
    )


@shared
def _lightweight_rise(facts: Facts) -> Quantity | None:
    """The worse of what a measured GM and a measured centre say. The metacentre is taken as designed."""
    (GM, KG), (GM_0, KG_0) = _inclined(facts), _designed(facts)
    found = [change for measured, change in ((GM, GM_0 - GM), (KG, KG - KG_0)) if not isinstance(measured, Unknown)]
    return named("δ_0", greatest(*found), "m", "rise of the lightweight's centre") if found else None


def lightweight_gm(facts: Facts) -> Quantity:
    GM_0, risen = _designed(facts)[0], _lightweight_rise(facts)
    return GM_0 if risen is None else named("GM", GM_0 - greatest(risen, 0), "m", "GM at lightweight")


def _mass(condition: LoadingCondition) -> Quantity:
    return given(condition, "displacement_kg", "Δ_c", "displacement in this condition")


@shared
def rise(facts: Facts, condition: LoadingCondition) -> Quantity:
    """Of the condition's centre of gravity, with the same load on the lightweight as built. Never below 0."""
    risen, weighed, meaning = _lightweight_rise(facts), weighings(facts), "rise of the centre of gravity"
    if risen is None and not weighed:
        return named("δ", 0, "m", meaning, note="As designed: no weighing or inclining test is on record.")
    G_d, KG_0, KG = design_lightweight(facts), _designed(facts)[1], given(condition, "vcg_m", "KG", "VCG as designed")

    def shift(G: Quantity) -> Quantity:
        moment = (G - G_d) * (KG_0 - KG)
        return (moment if risen is None else moment + G * risen) / (_mass(condition) + G - G_d)

    return named("δ", greatest(*map(shift, weighed or [G_d]), 0), "m", meaning)


def metacentric_height(facts: Facts, condition: LoadingCondition) -> Quantity:
    return named("GM", given(condition, "gm_m", "GM_d", "GM as designed") - rise(facts, condition), "m", "GM")


def righting_mass(facts: Facts, condition: LoadingCondition) -> Quantity:
    """In tonnes. A light hull rights itself less, and a heavy one earns no credit."""
    mass = _mass(condition)
    if weighed := weighings(facts):
        mass += least(weighed[0] - design_lightweight(facts), 0)
    return named("Δ_t", mass / 1000, "t", "displacement that rights the boat")


def was_inclined(facts: Facts, table: Stability, *other_cures: str) -> Outcome:
    """The test counts once its lightweight is on record too, and the design can be corrected for it."""
    results = _inclined(facts)
    if (risen := _lightweight_rise(facts)) is None:
        cures = "Or record the centre of gravity, as inclining-vcg.", *other_cures
        raise Missing(*(text for each in results[:1] if isinstance(each, Unknown) for text in each.missing), *cures)
    weight = lowest_reading(facts, LIGHTWEIGHT, facts.design.craft, "G")
    reason = f"At {weight.value:g} kg, the centre of gravity lies {risen.value:+.3f} m from the design's."
    return holds(True, reason, weight, risen)


def within_weight_margin(facts: Facts, table: Stability) -> Outcome | None:
    """The curves are corrected for the centre of gravity alone, so they hold only near the design's displacement."""
    found, G_d = [], design_lightweight(facts)
    if weighed := weighings(facts):
        found += [weighed[1] - G_d, G_d - weighed[0]]
    if (sunk := measured_sinkage(facts)) is not None and sunk > 0:
        found.append(named("m_s", sunk * immersion(facts) / 10, "kg", "mass that the measured freeboard implies"))
    if not found:
        return None
    hint = "the range of lightweight for which the stability calculation holds"
    margin = given(table, "weight_margin_kg", "m_margin", "weight margin", hint=hint)
    return at_most(named("m_dev", greatest(*found), "kg", "departure from the design"), margin)


def condition_masses(facts: Facts, kind: str) -> list[Quantity]:
    """The displacements of the conditions of one kind. Without any, the check is pending."""
    if not (found := [_mass(each) for each in facts.design.loading_conditions if each.kind == kind]):
        raise Missing(f'Add an entry with kind = "{kind}" to [[loading_conditions]] in the design.')
    return found
