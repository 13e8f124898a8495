"""C3 3 and C3 4: the stability of closed and of open boats."""

from hullbook.core.rulebooks.nbs1990.stability.freeboard import full_load
from hullbook.core.rulebooks.nbs1990.stability.terms import (
    carries_passengers,
    greatest_load,
    levers,
)
from hullbook.core.rulekit import (
    Facts,
    Measure,
    Missing,
    Outcome,
    Trial,
    Unknown,
    at_least,
    at_most,
    given,
    greatest,
    holds,
    joined,
    least,
    lowest_reading,
    named,
    when,
    where,
)
from hullbook.core.systems.mass import design_lightweight, lightweight
from hullbook.core.systems.safety.checks import SafetyRules
from hullbook.core.systems.safety.inclining import (
    condition_masses,
    lightweight_gm,
    was_inclined,
)
from hullbook.core.systems.safety.stability import LoadingCondition, Stability
from hullbook.core.systems.safety.subjects import (
    conditions,
    crewed_conditions,
    is_decked,
    is_open,
    stability,
    stability_of,
)

rules = SafetyRules()

_closed, _open = when(stability, is_decked), when(stability, is_open)
_light = conditions("light")

_SISTERS = (
    "From the third boat of a series, the surveyor may waive this (C3 3.2), if it weighs what an inclined sister did "
    "and the design has that sister's lightweight and centre of gravity."
)


@rules.add("C3.3.1", "Inclining test", Measure("inclining"), stability, kind="measured", hulls_only=True)
def inclined(facts: Facts, table: Stability) -> Outcome:
    return was_inclined(facts, table, _SISTERS) if is_decked(facts.design) else was_inclined(facts, table)


@rules.add(
    "C3.3.3",
    "The light condition is light",
    Measure("light-condition", "kg"),
    when(stability, lambda design: is_decked(design) or _light(design)),
)
def light_condition(facts: Facts, table: Stability) -> Outcome:
    return at_most(least(*condition_masses(facts, "light")), design_lightweight(facts) + 0.1 * greatest_load(facts))


@rules.add(
    "C3.3.3",
    "The loaded condition is full",
    Measure("loaded-condition", "kg"),
    when(stability, lambda design: is_decked(design) or crewed_conditions(design)),
)
def loaded_condition(facts: Facts, table: Stability) -> Outcome:
    outcome = at_least(greatest(*condition_masses(facts, "loaded")), full_load(facts))
    if is_decked(facts.design) and outcome.verdict == "pass":
        condition_masses(facts, "arrival")
    return outcome


def _rests_on_levers(facts: Facts) -> bool:
    """4.3: an open boat does when its GM is too low."""
    return is_decked(facts.design) or lightweight_gm(facts) < 0.35


_held = joined(when(conditions(), is_decked), when(_light, is_open))


@rules.add("C3.3.4", "Righting lever at 30°", Measure("lever-30", "m"), _held)
def lever_at_30(facts: Facts, condition: LoadingCondition) -> Outcome | None:
    return at_least(levers(facts, condition).lever(30), 0.20) if _rests_on_levers(facts) else None


@rules.add("C3.3.4", "Heel at the greatest lever", Measure("peak-heel", "°"), _held)
def peak_heel(facts: Facts, condition: LoadingCondition) -> Outcome | None:
    if not _rests_on_levers(facts):
        return None
    heel, _ = (found := levers(facts, condition)).peak()
    if heel <= 25:
        return holds(False, f"The lever is greatest at {heel.value:g}°, and must still be rising at 25°.", heel)
    if not any(25 <= each < heel.value for each, _ in found.points):
        raise Missing(f"Add the lever at 25° to {condition.place}: the top of the curve could lie on either side.")
    return at_least(heel, 25)


@rules.add("C3.3.4", "Range of stability", Measure("range", "°"), _held)
def stability_range(facts: Facts, condition: LoadingCondition) -> Outcome | None:
    limit = 40 if is_decked(facts.design) else 30
    return at_least(levers(facts, condition).vanishing_angle(limit), limit) if _rests_on_levers(facts) else None


@rules.add("C3.3.7", "Heel from lifting gear", Measure("lifting-heel", "°"), when(_light, is_decked))
def lifting_heel(facts: Facts, condition: LoadingCondition) -> Outcome | None:
    design = facts.design
    moments = [given(stability_of(design), "lifting_moment_kn_m", "M_l", "lifting moment", hint="0 without such gear")]
    for number, gear in enumerate(design.lifting_gear, 1):
        moments.append(given(gear, "permitted_moment_kn_m", f"M_{number}", "moment that the gear may reach"))
    M = greatest(*moments)
    return at_most(levers(facts, condition).heel_under(M, 10), 10) if M > 0 else None


HEELING_WEIGHT = Trial("heeling-weight", "Submerged weight that the light boat bore at 30°", "kg", (20, 5000), _open)


@rules.add("C3.4.1", "Metacentric height of an open boat", Measure("gm", "m"), _open)
def open_gm(facts: Facts, table: Stability) -> Outcome | None:
    """Where it is too low, the levers or the test of 4.3 take its place."""
    outcome = at_least(lightweight_gm(facts), 0.35)
    if outcome.verdict != "fail":
        return outcome
    if _light(facts.design) or not isinstance(lowest_reading(facts, HEELING_WEIGHT, table, "Q"), Unknown):
        return None
    return outcome.because(
        'A "light" entry in [[loading_conditions]], or the test heeling-weight, may stand in for it.'
    )


@rules.add("C3.4.3", "Weight borne at 30° of heel", Measure("heeling-weight", "kg"), _open, kind="measured")
def heeling_weight(facts: Facts, table: Stability) -> Outcome | None:
    if isinstance(Q := lowest_reading(facts, HEELING_WEIGHT, table, "Q"), Unknown) or not _rests_on_levers(facts):
        return None
    a = given(table, "test_lever_m", "a", "lever of the weight", hint="as in the figure of C3 4.3")
    return at_least(Q, named("Q_req", lightweight(facts) * 0.20 / a, "kg", "weight for a lever of 0.20 m"))


_for_cargo = when(_open, lambda design: not carries_passengers(design))
_high_cargo = where(_for_cargo, lambda table: table.high_cargo)
OFFSET_LOAD = Trial("offset-load", "Load set a quarter of the breadth off centre", "kg", (50, 20_000), _high_cargo)
OFFSET_HEEL = Trial("offset-heel", "Heel under that load", "°", (0, 40), _high_cargo)
OFFSET_FREEBOARD = Trial("offset-freeboard", "Least freeboard under that load", "mm", (20, 2000), _high_cargo)
rules.sorted_by("C3.4.4", "The height of the cargo is stated", _for_cargo, "high_cargo")
rules.trial("C3.4.4", "Load in the offset test", OFFSET_LOAD, lambda facts, _: 0.5 * greatest_load(facts), upper=False)
rules.trial("C3.4.4", "Heel in the offset test", OFFSET_HEEL, 15, upper=True)
rules.trial("C3.4.4", "Freeboard in the offset test", OFFSET_FREEBOARD, 200, upper=False)

TRIALS = [HEELING_WEIGHT, OFFSET_LOAD, OFFSET_HEEL, OFFSET_FREEBOARD]
