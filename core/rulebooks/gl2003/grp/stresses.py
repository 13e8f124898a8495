"""1.B.2.2.1: the stress that the book proposes to allow in unusual construction or service."""

from hullbook.core.rulebooks.gl2003.grp.laminate import TENSILE, lowest_value
from hullbook.core.rulebooks.gl2003.inputs import ID, StressCase, panel_inputs
from hullbook.core.rulebooks.gl2003.subjects import laminated_panels
from hullbook.core.rulekit import (
    Facts,
    Level,
    Material,
    Measure,
    Missing,
    Outcome,
    OutOfScope,
    Panel,
    Quantity,
    Rules,
    Unknown,
    at_most,
    holds,
    material_of,
    named,
    where,
)

rules = Rules()

_SAFETY = {"static": 1.1, "extreme": 1.1, "sea": 2.0}
_PROCESS = {"hand-lay-up": 0.9, "prepreg": 1.0}
_FATIGUE = ((100, 1.0), (1000, 0.8), (1_000_000, 0.4))
# The book only bounds these factors, so the designer chooses each. The first two apply to one kind of load.
_BOUNDED = {
    "r1": (0.75, "long-term sea loads", "sea"),
    "r2": (0.5, "long-term static loads", "static"),
    "r3": (0.9, "raised temperature", None),
    "r4": (0.8, "ageing", None),
    "r7": (0.9, "scatter of properties", None),
    "r8": (0.8, "moisture", None),
}

_analysed = where(laminated_panels(), lambda panel: "stress" in panel.inputs.get(ID, {}))


def _chosen(case: StressCase) -> dict[str, Quantity]:
    factors: dict[str, Quantity] = {}
    for key, (bound, meaning, load) in _BOUNDED.items():
        if (value := getattr(case, key)) is not None:
            factors[key] = named(
                f"R_{key[1]}", value, "", f"factor for {meaning}", source=f"stress.{key} in the design"
            )
        elif load in (None, case.load):
            factors[key] = Unknown(f"Add {key}, the factor for {meaning} (under {bound}), to inputs.{ID}.stress.")
    return factors


def _fixed(case: StressCase, material: Material) -> Quantity:
    if case.cycles is None:
        raise Missing(f"Add cycles, the load changes in the member's life, to inputs.{ID}.stress.")
    fatigue = next((factor for limit, factor in _FATIGUE if case.cycles < limit), None)
    if fatigue is None or material.process not in _PROCESS:
        raise OutOfScope("The book has factors only for hand lay-up and prepreg, and for under a million cycles.")
    return named("R_5", _PROCESS[material.process], "", "factor for the process") * named(
        "R_6", fatigue, "", "fatigue factor"
    )


@rules.add("1.B.2.2.1", "Stress from the designer's analysis", Measure("stress", "MPa"), _analysed, level=Level.ADVICE)
def permissible_stress(facts: Facts, panel: Panel) -> Outcome | None:
    case, material = panel_inputs(facts, panel).stress, material_of(facts, panel)
    if case is None:
        return None
    allowed = lowest_value(facts, material, TENSILE) * _fixed(case, material)
    for key, factor in _chosen(case).items():
        if not isinstance(factor, Unknown) and factor >= _BOUNDED[key][0]:
            return holds(False, f"{key} must be under {_BOUNDED[key][0]}.", factor)
        allowed *= factor
    safety = named("S", _SAFETY[case.load], "", f"safety factor for {case.load} loads")
    stress = named("σ", case.stress_mpa, "MPa", "stress found by analysis", source="stress.stress_mpa in the design")
    return at_most(stress, named("σ_zul", allowed / safety, "MPa", "permissible stress"))
