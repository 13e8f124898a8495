"""5.C.1.2.2: the criteria on the righting levers of larger decked craft."""

import math
from typing import get_args

from hullbook.core.rulebooks.gl2003.stability.choice import by_curve, has_ballast_keel, is_motor, is_sail
from hullbook.core.rulekit import (
    Design,
    Facts,
    Measure,
    Missing,
    Outcome,
    Quantity,
    Reading,
    Trial,
    apply,
    at_least,
    at_most,
    given,
    greatest,
    least,
    named,
    needed,
    when,
)
from hullbook.core.systems.safety.checks import SafetyRules
from hullbook.core.systems.safety.curves import Curve, curve
from hullbook.core.systems.safety.inclining import metacentric_height
from hullbook.core.systems.safety.stability import LoadingCondition, SailPlan, Stability
from hullbook.core.systems.safety.subjects import crewed_conditions, stability, stability_of
from hullbook.core.systems.safety.waterline import sunk_angle

rules = SafetyRules()

BEAUFORT_12 = Reading("beaufort-12", "5.C.1.2.2.2", "A wind of 32.7 m/s, where force 12 begins, meets the demand.")
LOST_AREA = Reading(
    "lost-area",
    "5.C.1.2.2.2",
    "B and C of Figure 5.3 lie under the righting levers, so their sum is at most the area of any whole curve. "
    "All the area that a higher centre of gravity takes from the "
    "curve comes off their sum, and a lighter hull enlarges A + B in proportion.",
)
READINGS = [BEAUFORT_12, LOST_AREA]

_conditions = when(crewed_conditions, by_curve)
_motor, _sail = when(_conditions, is_motor), when(_conditions, is_sail)


@rules.add("5.C.1.2.2", "Metacentric height", Measure("gm", "m"), _conditions)
def gm(facts: Facts, condition: LoadingCondition) -> Outcome:
    return at_least(metacentric_height(facts, condition), 0.35 if is_motor(facts.design) else 0.60)


@rules.add(
    "5.C.1.2.2", "Range of stability", Measure("range", "°"), when(_conditions, lambda each: each.craft.hulls == 1)
)
def stability_range(facts: Facts, condition: LoadingCondition) -> Outcome:
    limit = 90 if is_sail(facts.design) and has_ballast_keel(facts) else 60
    return at_least(curve(facts, condition).vanishing_angle(limit), limit)


@rules.add("5.C.1.2.2.1", "Righting lever at 30°", Measure("lever-30", "m"), _motor)
def lever_at_30(facts: Facts, condition: LoadingCondition) -> Outcome:
    return at_least(curve(facts, condition).lever(30), 0.20)


@rules.add("5.C.1.2.2.1", "Area under the levers to 30°", Measure("area-30", "m·rad"), _motor)
def area_to_30(facts: Facts, condition: LoadingCondition) -> Outcome:
    return at_least(curve(facts, condition).area(0, 30), 0.055)


TURNING_HEEL = Trial(
    "turning-heel", "Heel in a turn, up to top speed", "°", (0, 30), when(stability, by_curve, is_motor)
)
rules.trial("5.C.1.2.2.1", "Heel on the turning trial", TURNING_HEEL, 12, upper=True)


@rules.add("5.C.1.2.2.2", "Greatest righting lever", Measure("greatest-lever", "m"), _sail)
def greatest_lever(facts: Facts, condition: LoadingCondition) -> Outcome:
    return at_least(curve(facts, condition).peak()[1], 0.30)


def _sail_plans(design: Design) -> tuple[SailPlan, ...]:
    return design.sail_plans if by_curve(design) and is_sail(design) else ()


def _curves(facts: Facts) -> list[Curve]:
    if not (found := [curve(facts, each) for each in crewed_conditions(facts.design)]):
        raise Missing('Add a "loaded" entry to [[loading_conditions]] in the design.')
    return found


@rules.add("5.C.1.2.2.2", "Steady heel under sail", Measure("heel", "°"), _sail_plans)
def steady_heel(facts: Facts, plan: SailPlan) -> Outcome:
    M = given(plan, "heeling_moment_kn_m", "M", "heeling moment")
    deck_edge = given(stability_of(facts.design), "deck_edge_deg", "φ_d", "heel at which the deck edge is wet")
    return at_most(
        greatest(*(each.heel_under(M, 20) for each in _curves(facts))), least(sunk_angle(facts, deck_edge), 20)
    )


def _lost_area(facts: Facts, condition: LoadingCondition) -> Quantity:
    """δ·sin φ, summed as far as the design's own curve is positive."""
    levers = curve(facts, condition)
    heels = [heel for heel, lever in zip(condition.heel_deg or (), condition.gz_m or (), strict=True) if lever > 0]
    end = min(max(heels, default=0) + 10, 180) if condition.gz_m and condition.gz_m[-1] <= 0 else 180
    return levers.rise * (1 - apply("cos", lambda deg: math.cos(math.radians(deg)), least(levers.flooding, end)))


@rules.add("5.C.1.2.2.2", "Reserve of area against the wind", Measure("wind-area", "m·rad"), _sail_plans)
def wind_area(facts: Facts, plan: SailPlan) -> Outcome:
    areas = needed(plan.areas_m_rad, plan, "areas_m_rad", hint="A, B and C as in Figure 5.3")
    source = f"areas_m_rad of {plan.place}"
    A, B, C = (named(name, area, "m·rad", "area", source=source) for name, area in zip("ABC", areas, strict=True))
    curves, among = _curves(facts), list(crewed_conditions(facts.design))
    lost = greatest(*(_lost_area(facts, each) for each in among))
    lighter = greatest(
        *(
            given(each, "displacement_kg", "Δ_c", "displacement in this condition") / 1000 / levers.mass
            for each, levers in zip(among, curves, strict=True)
        )
    )
    lost = named("A_δ", lost, "m·rad", "area lost as built", reading=LOST_AREA)
    whole = [area for each in curves if (area := each.whole_area()) is not None]
    return at_least(
        least(B + C - lost, *whole), 1.4 * (A + B) * named("k_Δ", lighter, "", "designed over built displacement")
    )


@rules.add(
    "5.C.1.2.2.2", "Wind borne with sails struck", Measure("storm-wind", "m/s"), when(stability, by_curve, is_sail)
)
def storm_wind(facts: Facts, table: Stability) -> Outcome:
    plans = facts.design.sail_plans
    wanted = get_args(SailPlan.model_fields["sails"].annotation)
    if absent := [f'"{sails}"' for sails in wanted if all(plan.sails != sails for plan in plans)]:
        raise Missing(f"Add [[sail_plans]] to the design for sails = {', '.join(absent)}.")
    winds = {each.name: given(each, "wind_m_s", "v_w", "wind speed", unit="m/s") for each in plans}
    stated = [(each.sails, winds[each.name].value) for each in plans]  # the book wants every plan's wind determined
    struck = greatest(*(winds[each.name] for each in plans if each.sails == "struck"))
    reason = ", ".join(f"{sails} {wind:g}" for sails, wind in stated)
    return at_least(struck, named("v_12", 32.7, "m/s", "force 12", reading=BEAUFORT_12)).because(f"In m/s: {reason}.")
