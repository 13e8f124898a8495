"""5.C.1.2.1: small and open craft hold a heeling moment within a set angle, by calculation or by test."""

from collections.abc import Callable, Iterable

from hullbook.core.rulebooks.gl2003.safety.terms import beam, length, persons
from hullbook.core.rulebooks.gl2003.scope import speed
from hullbook.core.rulebooks.gl2003.stability.choice import by_moments, has_ballast_keel, is_sail, settings
from hullbook.core.rulekit import (
    Design,
    Facts,
    Measure,
    Outcome,
    Quantity,
    Rules,
    Trial,
    Unknown,
    at_least,
    given,
    greatest,
    least,
    lowest_reading,
    named,
    when,
)
from hullbook.core.systems.mass import displacement
from hullbook.core.systems.safety.curves import GRAVITY, Curve, curve
from hullbook.core.systems.safety.stability import LoadingCondition, Stability
from hullbook.core.systems.safety.subjects import conditions, crewed_conditions, is_open, stability

rules = Rules()

_USUAL = (0.05, 500)
_LOST = "work it out from the formula in 5.C.1.2.1.3 of a printed copy"


def _turns(design: Design) -> bool:
    """Table 5.1 adds open sailing craft to the motor craft."""
    return design.craft.is_motor or is_open(design)


_sailing = when(stability, by_moments, is_sail)
TURNING = Trial(
    "turning-moment",
    "Moment held at 12° of heel, or 10° if unpowered",
    "kN·m",
    _USUAL,
    when(stability, by_moments, _turns),
)
WIND = Trial("wind-moment", "Moment held at 30° of heel, or where water gets in", "kN·m", _USUAL, _sailing)
KNOCKDOWN = Trial("knockdown-moment", "Righting moment at 90°, without crew", "kN·m", _USUAL, _sailing)
TRIALS = [TURNING, WIND, KNOCKDOWN]


def _shown(
    facts: Facts, table: Stability, trial: Trial, among: Iterable[LoadingCondition], read: Callable[[Curve], Quantity]
) -> Quantity:
    """The least of what the curves and the test show. Under 10 m, either will do alone (5.C.1.2.1.4)."""
    found, tested = [read(curve(facts, each)) for each in among], lowest_reading(facts, trial, table, "M_test")
    cure = f'Add a "{"light" if trial is KNOCKDOWN else "loaded"}" entry to [[loading_conditions]]'
    if not found and length(facts) >= 10:
        found.append(Unknown(f"{cure}: from 10 m, a test is no proof alone."))
    elif not found and isinstance(tested, Unknown):
        found.append(Unknown(f"{cure}, or test the boat.", *tested.missing))
    return least(*found) if isinstance(tested, Unknown) else least(*found, tested)


@rules.add("5.C.1.2.1.1", "Heel from turning and crew", Measure("turning-moment", "kN·m"), TURNING.each)
def turning(facts: Facts, table: Stability) -> Outcome:
    craft = facts.design.craft
    M, heel = persons(facts) * (0.2 * beam(facts) + 0.10), 12
    if craft.is_motor and craft.engine_power_kw == 0 and not facts.design.propulsion_engines:
        heel = 10
    else:
        v = named("v_s", speed(facts) * 1852 / 3600, "m/s", "top speed")
        D = named("D", displacement(facts, "m") / 1000, "t", "displacement")
        arm = 0.7 * given(craft, "depth_m", "H", "depth") - 0.5 * given(craft, "draught_m", "T", "draught")
        arm = named("a", greatest(arm, 0), "m", "lever of the turn", note="A deep keel earns no credit.")
        M = 0.25 * D * v**2 / length(facts) * arm + M
    held = _shown(facts, table, TURNING, crewed_conditions(facts.design), lambda each: each.moment_held(heel))
    return at_least(held, named("M", M, "kN·m", "heeling moment"))


def _sail_area(facts: Facts, table: Stability) -> Quantity:
    if table.rig_m is None:
        return given(facts.design.craft, "sail_area_m2", "S", "sail area", hint="or rig_m to [stability]")
    source = f"rig_m of {table.place}"
    luff, foot, P, E = (
        named(symbol, value, "m", "rig dimension", source=source)
        for symbol, value in zip("IJPE", table.rig_m, strict=True)
    )
    return named("S", 0.5 * (luff * foot + P * E), "m2", "sail area")


def _wind_moment(facts: Facts, table: Stability) -> Quantity:
    if has_ballast_keel(facts):
        return given(settings(facts), "wind_moment_kn_m", "M", "heeling moment", hint=_LOST)
    n = persons(facts)
    hiking = least(given(table, "persons_to_windward", "n_Luv", "places to windward"), n)
    net = named("n'", 2 * hiking - n, "", "persons to windward, less those to leeward")
    z = given(table, "sail_lever_m", "z", "lever of the sails")
    return named("M", 0.07 * _sail_area(facts, table) * z - 0.35 * net * beam(facts), "kN·m", "heeling moment")


@rules.add("5.C.1.2.1", "Heel from the wind", Measure("wind-moment", "kN·m"), _sailing)
def wind(facts: Facts, table: Stability) -> Outcome:
    held = _shown(facts, table, WIND, crewed_conditions(facts.design), lambda each: each.moment_held(30))
    return at_least(held, _wind_moment(facts, table))


def _at_right_angles(levers: Curve) -> Quantity:
    return named("M_90", GRAVITY * levers.mass * levers.lever(90), "kN·m", "righting moment at 90°")


@rules.add("5.C.1.2.1.3", "Righting moment at 90°", Measure("knockdown-moment", "kN·m"), _sailing)
def knockdown(facts: Facts, table: Stability) -> Outcome | None:
    if not has_ballast_keel(facts):
        return None
    required = given(settings(facts), "knockdown_moment_kn_m", "M_min", "least moment at 90°", hint=_LOST)
    return at_least(_shown(facts, table, KNOCKDOWN, conditions("light")(facts.design), _at_right_angles), required)
