"""Section 5 C, with the parts of 5 A on load, flotation and power."""

from hullbook.core.rulebooks.gl2003.stability import choice, levers, loading, moments
from hullbook.core.rulekit import Chapter, Coverage, Design, Item, Section, Stage, joined, system_described
from hullbook.core.systems.safety import inclining
from hullbook.core.systems.safety.subjects import conditions, stability

_proof = joined(stability, conditions(), lambda design: design.sail_plans)


def _choice(design: Design) -> list[object]:
    return [choice.chosen(design), design.craft] if choice.chosen(design) and stability(design) else []


CHAPTER = Chapter(
    rules=[
        system_described("5.C.1.1", "stability", extended=True),
        system_described("5.C.1.2.2", "loading_conditions", applies=choice.by_curve, extended=True),
        *choice.rules,
        *loading.rules,
        *moments.rules,
        *levers.rules,
    ],
    items=[
        Item(
            "stability-criteria", "5.C.1.2.2.3", Stage.DESIGN, "The choice of stability criteria is accepted", _choice
        ),
        Item(
            "stability-proof",
            "5.A.1.1",
            Stage.SEA_TRIAL,
            "The stability data and weight margin follow from the calculation filed, and a surveyor saw the tests",
            _proof,
        ),
        Item(
            "buoyancy-chambers",
            "5.A.11.2",
            Stage.FINAL,
            "Buoyancy chambers are permanent, and filled with foam or shown to be watertight",
            joined(loading.floating),
        ),
    ],
    trials=[*inclining.TRIALS, *moments.TRIALS, levers.TURNING_HEEL, loading.SWAMPED],
    readings=levers.READINGS,
    settings=choice.Settings,
    ledger=[
        Section("5.A.1", "Safety calculations and prototype trials", Coverage.ATTESTED),
        Section("5.A.2", "Greatest permitted load", Coverage.COMPUTED),
        Section("5.A.4", "Freeboard from proven draught", Coverage.COMPUTED),
        Section("5.A.11", "Buoyancy when swamped", Coverage.COMPUTED),
        Section(
            "5.A.12", "Engine power limits", Coverage.COMPUTED, "The recommended least power: its formulas are lost."
        ),
        Section(
            "5.C.1",
            "Stability criteria and proof",
            Coverage.COMPUTED,
            "Righting levers, wind moments and the areas of Figure 5.3 are taken as supplied. The two keel-boat "
            "formulas are lost: their results are inputs.",
        ),
    ],
)
