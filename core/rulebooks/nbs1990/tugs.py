"""C32: a tug's stability against its own pull, and its hook."""

import math

from hullbook.core.rulebooks.nbs1990.stability.terms import (
    levers,
)
from hullbook.core.rulekit import (
    Chapter,
    Coverage,
    CraftType,
    Design,
    Facts,
    Item,
    Measure,
    Outcome,
    Quantity,
    Reading,
    Section,
    Stage,
    Trial,
    Unknown,
    at_least,
    each_of,
    given,
    joined,
    least,
    named,
    system_described,
    total,
    when,
)
from hullbook.core.systems.limits import as_built, stated
from hullbook.core.systems.safety.checks import SafetyRules
from hullbook.core.systems.safety.curves import area_under
from hullbook.core.systems.safety.stability import LoadingCondition, Towing
from hullbook.core.systems.safety.subjects import conditions, crewed_conditions

rules = SafetyRules()

HALF_DRAUGHT = Reading(
    "tow-lever", "C32.3.1", "The lever runs from the hook to half the draught: 0.5 d, not the printed 5 d."
)
_STEP = 0.1  # degrees between the heels at which the two curves are compared


def is_tug(design: Design) -> bool:
    """1.1, for a boat with towing gear. What the design leaves out does not exempt it."""
    if design.towing is None:
        return False
    power = design.craft.engine_power_kw
    installed = sum(each.power_kw or 0 for each in design.propulsion_engines)
    return power is None or max(power, installed) >= 150 or design.towing.assists_ships is not False


_towing = when(each_of("towing"), is_tug)
BOLLARD_PULL = Trial("bollard-pull", "Static bollard pull", "kN", (1, 500), _towing)


def _pull(facts: Facts, towing: Towing) -> Quantity:
    return as_built(
        facts, given(towing, "bollard_pull_kn", "T", "bollard pull", unit="kN"), BOLLARD_PULL, towing, "T", load=True
    )


def _reserve(facts: Facts, towing: Towing, condition: LoadingCondition) -> Quantity:
    found = levers(facts, condition)
    share = stated(towing, "hook_position_m", "l") / stated(towing, "perpendiculars_m", "L", "length")
    C = named("C", least(4 * share, 1), "", "factor for the hook's position")
    k = named(
        "k_0",
        0.07 * C * _pull(facts, towing) / found.mass,
        "",
        "heeling arm for each metre of lever",
        clause="C32.3.1",
        reading=HALF_DRAUGHT,
    )
    h, r, d = (
        stated(towing, "hook_height_m", "h"),
        stated(towing, "hook_radius_m", "r"),
        stated(towing, "mean_draught_m", "d"),
    )
    if isinstance(lacking := total(k, h, r, d), Unknown):
        return lacking

    def surplus(heel: float) -> float:
        angle = math.radians(heel)
        arm = k.value * (h.value * math.cos(angle) - 0.8 * r.value * math.sin(angle) + 0.5 * d.value)
        return max(found.at(heel) - max(arm, 0), 0)

    end = found.stretch(0, 40)[-1][0]
    steps = max(math.ceil(end / _STEP), 1)
    heels = [end * index / steps for index in range(steps + 1)]
    area = area_under((heel, surplus(heel)) for heel in heels)
    return found.read("A", "area_between", area, "m·rad", "area above the heeling arm, up to 40°", k, h, r, d)


rules.unlisted(
    "C32.2.1",
    "towing conditions",
    when(_towing, lambda design: not crewed_conditions(design)),
    "Add the conditions in which the boat tows to [[loading_conditions]].",
)


@rules.add("C32.3.1", "Reserve of stability when towing", Measure("towing-area", "m·rad"), when(conditions(), is_tug))
def towing_area(facts: Facts, condition: LoadingCondition) -> Outcome:
    return at_least(_reserve(facts, _towing(facts.design)[0], condition), 0.01)


@rules.add("C32.4.2", "Strength of the hook and winch", Measure("hook-strength", "kN"), _towing)
def hook_strength(facts: Facts, towing: Towing) -> Outcome:
    return at_least(given(towing, "hook_strength_kn", "R", "breaking pull", unit="kN"), 5 * _pull(facts, towing))


rules.sorted_by("C32.1.1", "The kind of towing is stated", each_of("towing"), "assists_ships")

CHAPTER = Chapter(
    rules=[
        system_described(
            "C32.1.1", "towing", applies=lambda design: design.craft.type is CraftType.WORKBOAT, or_none=True
        ),
        *rules,
    ],
    items=[
        Item(
            "ship-assist",
            "C32.2.1",
            Stage.DESIGN,
            "The stability has a special approval for assisting ships",
            when(joined(_towing, conditions()), lambda design: design.towing and design.towing.assists_ships),
        ),
        Item("tow-release", "C32.4.1", Stage.SEA_TRIAL, "The tow line can be let go quickly under full load", _towing),
    ],
    trials=[BOLLARD_PULL],
    readings=[HALF_DRAUGHT],
    ledger=[
        Section("C32.1", "What counts as a tug", Coverage.COMPUTED),
        Section("C32.2", "Stability when towing", Coverage.COMPUTED),
        Section("C32.3", "The heeling arm", Coverage.COMPUTED),
        Section("C32.4", "Hook and release", Coverage.COMPUTED),
    ],
)
