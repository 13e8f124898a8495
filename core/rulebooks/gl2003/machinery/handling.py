"""3.H and 3.I: steering gear and the anchor windlass."""

from hullbook.core.rulebooks.gl2003.machinery.terms import ABOUT
from hullbook.core.rulekit import (
    Facts,
    Measure,
    Missing,
    Outcome,
    Quantity,
    Trial,
    at_least,
    at_most,
    each_of,
    given,
    greatest,
    named,
    needed,
)
from hullbook.core.systems.equipment.built import anchor_mass
from hullbook.core.systems.limits import Limits, as_built, stated, worst
from hullbook.core.systems.machinery.plant import strictly
from hullbook.core.systems.machinery.services import Steering, Windlass

rules = Limits()

steering, windlass = each_of("steering"), each_of("windlass")
remote = each_of("steering", lambda gear: gear.kind not in (None, "tiller"))
_hydraulic = each_of("steering", lambda gear: gear.kind in ("hydraulic", "power-hydraulic"))
_powered = each_of("steering", lambda gear: gear.kind in ("power-hydraulic", "power-electric"))
_cranked = each_of("windlass", lambda winch: winch.drive == "manual")

HARD_OVER = Trial("hard-over", "Time from hard over to hard over, at full ahead", "s", (1, 120), remote)
PRESSURE = Trial("steering-pressure", "Pressure that the hydraulic steering held", "bar", (10, 600), _hydraulic)
HEAVING = Trial("windlass-speed", "Mean speed with three times the anchor's weight", "m/min", (0.5, 60), windlass)
TRIALS = [HARD_OVER, PRESSURE, HEAVING]

rules.sorted_by("3.H.2.1", "The kind of steering is stated", steering, "kind")
rules.choice("3.H.2.1", "There is emergency steering", remote, "emergency")
rules.choice("3.H.2.5", "Power steering shows the rudder's angle", _powered, "indicator")
rules.trial("3.H.3.1", "Helm goes over in time", HARD_OVER, 35, upper=True)


@rules.add("3.H.3.2.1", "Steering transmission does not yield", Measure("link-stress", "MPa"), remote)
def link_stress(facts: Facts, gear: Steering) -> Outcome:
    outcomes = (
        at_most(
            given(link, "stress_mpa", "σ", f"stress in {link.name}"),
            given(link, "yield_mpa", "R_eH", f"yield strength of {link.name}"),
        )
        for link in needed(gear.links, gear, "links", hint="each with name, stress_mpa and yield_mpa")
    )
    return strictly(worst(*outcomes))


rules.trial(
    "3.H.4.2",
    "Hydraulic steering is pressure tested",
    PRESSURE,
    lambda facts, gear: named("p_t", 1.5 * stated(gear, "relief_bar", "p", "safety valve"), "bar", "test pressure"),
    upper=False,
)

rules.sorted_by("3.I.2.1", "The windlass's drive is stated", windlass, "drive")
rules.bound("3.I.2.5", "Teeth of the chain sprocket", windlass, "sprocket_teeth", low=5)


def _three_anchors(facts: Facts, winch: Windlass) -> Quantity:
    if not facts.design.anchors:
        raise Missing("Add [[anchors]] to the design: the heaviest sets the load.")
    masses = [anchor_mass(facts, each, load=True) for each in facts.design.anchors]
    return named("F_min", 3 * greatest(*masses), "kg", "least working load")


rules.bound("3.I.3.1", "Windlass lifts three times the anchor", windlass, "pull_kg", low=_three_anchors)


@rules.add("3.I.3.1", "Speed of the windlass", Measure("heaving-speed", "m/min"), windlass)
def heaving_speed(facts: Facts, winch: Windlass) -> Outcome:
    return at_least(as_built(facts, stated(winch, "speed_m_min", "v"), HEAVING, winch, "v"), 3)


rules.bound("3.I.3.1", "Force on the hand crank", _cranked, "crank_force_kg", high=15)
rules.bound("3.I.3.1", "Hand crank reaches about 35 cm", _cranked, "crank_radius_mm", high=1.1 * 350, reading=ABOUT)
rules.bound(
    "3.I.3.1",
    "Hand crank turns at about 30 rpm",
    _cranked,
    "crank_rpm",
    high=1.1 * 30,
    reading=ABOUT,
    slug="crank-speed",
)
