"""5.A.5 and 5.A.6: how tight each opening is, and how high its coaming."""

from typing import get_args

from hullbook.core.rulebooks.gl2003.safety.terms import offshore
from hullbook.core.rulebooks.gl2003.scope import category
from hullbook.core.rulekit import Facts, Measure, Outcome, Trial, holds, needed, the_craft, when, where
from hullbook.core.systems.safety.checks import SafetyRules
from hullbook.core.systems.safety.closures import Closure, Opening
from hullbook.core.systems.safety.subjects import openings
from hullbook.core.systems.safety.waterline import wetting_heel

rules = SafetyRules()

# What each kind needs in categories I and II, and in the others. "heel" is spraytight with note [3].
# The ventilators' weathertight cover is note [7]; the openings in the shell come under 5.A.5.1.
_TIGHTNESS = {
    "hatch": ("weathertight", "heel"),
    "cockpit-hatch": ("weathertight", "heel"),
    "sliding-hatch": ("heel", "heel"),
    "door": ("spraytight", "spraytight"),
    "ventilator": ("weathertight", "heel"),
    "engine-ventilator": ("weathertight", "heel"),
    "air-pipe": ("heel", "heel"),
    "centreboard-case": ("weathertight", "spraytight"),
    "hawse-pipe": ("spraytight", "spraytight"),
    "hull-port": ("weathertight", "weathertight"),
    "fishing-hatch": ("weathertight", "weathertight"),
}


@rules.add("5.A.6", "Tightness of the closure", Measure("closure"), openings())
def tightness(facts: Facts, opening: Opening) -> Outcome:
    closure = needed(opening.closure, opening, "closure")
    required, basis = _TIGHTNESS[opening.kind][not offshore(facts)], []
    if required == "heel":
        required = "spraytight"
        if closure == "spraytight":
            craft = facts.design.craft
            limit = 50 if craft.is_motor and not craft.sail_area_m2 else 90
            basis = [wetting_heel(facts, opening)]
            required = "weathertight" if basis[0] <= limit else required
    grades = get_args(Closure)
    reason = f'The closure is "{closure}". Here, in category {category(facts)}, it must be {required} or better.'
    return holds(grades.index(closure) >= grades.index(required), reason, *basis)


def _door_sill(facts: Facts, door: Opening) -> float:
    """Notes [4] and [5]."""
    if not offshore(facts) and not (category(facts) == "III" and needed(door.removable_sill, door, "removable_sill")):
        return 50
    from_cockpit = 380 if facts.design.craft.is_motor else 460
    return {"deck": 150, "cockpit": from_cockpit, "direct": 460}[needed(door.access, door, "access")]


def _sliding_coaming(facts: Facts, hatch: Opening) -> float | None:
    return 150 if offshore(facts) and needed(hatch.forward, hatch, "forward") else None


_sliding = openings("sliding-hatch")
rules.bound("5.A.6", "Sill of a door", openings("door"), "sill_mm", low=_door_sill)
rules.bound("5.A.6", "Coaming of a sliding hatch forward", _sliding, "sill_mm", low=_sliding_coaming)
rules.one_of(
    "5.A.6",
    "Sliding hatch is on a deckhouse",
    _sliding,
    "deck",
    lambda facts, _: ["upper"] if offshore(facts) else None,
)
rules.height(
    "5.A.6",
    "Watertight height of a centreboard case",
    where(openings("centreboard-case"), lambda case: case.closure != "watertight"),
    "above_waterline_mm",
    low=lambda facts, _: None if offshore(facts) else 100,
)

_hosed = when(the_craft, lambda design: any(each.is_weathertight for each in design.openings))
HOSE_PRESSURE = Trial("hose-pressure", "Jet pressure in the hose test, from about 2 m", "bar", (0.3, 10), _hosed)
HOSE_LEAKS = Trial("hose-leaks", "Weathertight closures that leaked in the hose test", "", (0, 20), _hosed)
rules.trial("5.A.6", "Pressure of the hose test", HOSE_PRESSURE, 1, upper=False)
rules.trial("5.A.6", "No closure leaks under the hose", HOSE_LEAKS, 0, upper=True)
