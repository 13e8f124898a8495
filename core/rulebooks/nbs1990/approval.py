"""C1: the documents, surveys and data of a Nordic approval."""

from hullbook.core.rulebooks.nbs1990.inputs import ID, settings
from hullbook.core.rulebooks.nbs1990.loads import overall_length
from hullbook.core.rulekit import (
    Craft,
    Design,
    Facts,
    Item,
    Measure,
    Missing,
    Outcome,
    OutOfScope,
    Paper,
    Rules,
    Stage,
    holds,
    the_craft,
)

rules = Rules()


@rules.add("C1.2.1", "Commercial boat under 15 m", Measure("scope"), the_craft)
def within_scope(facts: Facts, craft: Craft) -> Outcome:
    Loa = overall_length(craft)
    if Loa >= 15 or not craft.is_commercial:
        raise OutOfScope("The standard is for workboats and fishing boats under 15 m overall.")
    return holds(True, "The boat is one that the standard covers.", Loa)


@rules.add("C1.6.3", "Data for the approval document", Measure("approval-data"), the_craft)
def approval_data(facts: Facts, craft: Craft) -> Outcome:
    missing = [f"{key} to [craft]" for key in ("beam_m", "depth_m") if getattr(craft, key) is None]
    if keys := [
        key
        for key in ("method", "approved_as", "total_load_kg", "deck_load_kg", "passengers", "freeboard_mm")
        if getattr(settings(facts), key) is None
    ]:
        missing.append(f"{', '.join(keys)} to [rules.{ID}]")
    if missing:
        raise Missing(f"Add {' and '.join(missing)} in the design.")
    return holds(True, "The design states everything that the document prints.")


def _craft(design: Design) -> list[object]:
    return [design.craft]


def _if_calculated(design: Design) -> list[object]:
    """C1 5.1: a boat built to the simplified tables normally needs only the final survey."""
    return [] if design.rules.get(ID, {}).get("method") == "simplified" else [design.materials, *design.parts()]


def _if_simplified(design: Design) -> list[object]:
    return [] if _if_calculated(design) else [design.materials, *design.parts()]


ITEMS = [
    Item("application", "C1.3.1", Stage.DESIGN, "The builder has applied for approval in writing"),
    Item(
        "building", "C1.5.2", Stage.FRAMING, "Materials and workmanship were examined during the build", _if_calculated
    ),
    Item(
        "handling",
        "C1.5.4",
        Stage.SEA_TRIAL,
        "Steering, going astern, course keeping and stopping were tried and are sound",
        _craft,
    ),
    Item(
        "hidden-parts",
        "C1.5.1",
        Stage.FINAL,
        "Whatever cannot now be seen was examined before it was covered",
        _if_simplified,
    ),
    Item("compliance", "C1.5.3", Stage.FINAL, "The finished boat, with its documents, meets the standard"),
    Item("report", "C1.5.5", Stage.FINAL, "The results of survey and trial are written up for this boat", _craft),
    Item("marking", "C1.6.2", Stage.FINAL, "The builder's name and the build number are permanently marked", _craft),
]

# C1 4.3: later boats with the same dimensions, construction and form share (b) to (f).
PAPERS = [
    Paper("arrangement", "C1.4.2", "(a) General arrangement", shared=False),
    Paper("workshop", "C1.4.2", "(b) The workshop"),
    Paper("method", "C1.4.2", "(c) Which scantling chapters are used"),
    Paper("structure", "C1.4.2", "(d) Hull structure, materials and scantlings"),
    Paper("lines", "C1.4.2", "(e) Lines and body plan"),
    Paper("hydrostatics", "C1.4.2", "(f) Hydrostatics"),
    Paper("loading", "C1.4.2", "(g) Loading conditions, capacity, trim and draught", shared=False),
    Paper("systems", "C1.4.2", "(h) Machinery, steering, drainage, closures and electrics", shared=False),
    Paper("lifting-gear", "C1.4.2", "(i) Lifting gear, or a statement that there is none", shared=False),
]
