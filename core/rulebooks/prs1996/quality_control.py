"""4.4: control of the laminating process, and the control panel."""

from hullbook.core.rulekit import (
    Craft,
    Design,
    Facts,
    Item,
    MaterialKind,
    Measure,
    Missing,
    Outcome,
    Rules,
    Stage,
    control_panel,
    picked_for_tests,
    the_craft,
)

_rules = Rules()
_TESTS = (
    "glass-content",
    "tensile-strength",
    "tensile-modulus",
    "flexural-strength",
    "flexural-modulus",
    "barcol",
)  # 4.4.6


@_rules.add("", "The other sections are met", Measure("rule-book"), the_craft)
def other_sections(facts: Facts, craft: Craft) -> Outcome:
    raise Missing(
        "This release has rules for 4.4 alone. A surveyor who has checked the rest by other means waives this."
    )


def _laminated(design: Design) -> list[object]:
    laminates = [each for each in design.materials.values() if each.kind is MaterialKind.GRP]
    return [*laminates, *design.panels] if laminates else []


RULES = [*_rules, control_panel("4.4.5"), picked_for_tests("4.4.3", _TESTS)]

ITEMS = [
    Item(
        "process", "4.4.1", Stage.SHELL, "Stores, shop, mould, lay-up and cure were controlled throughout", _laminated
    ),
    Item(
        "panel",
        "4.4.4",
        Stage.SHELL,
        "The control panel is 400 × 500 mm, with the hull's crew, materials, lay-up and cure",
        _laminated,
    ),
    Item("repairs", "4.4.2", Stage.FINAL, "Any laminate repairs were made in a way agreed beforehand", _laminated),
    Item("laboratory", "4.4.6", Stage.FINAL, "Any panel tests were made by a recognised laboratory", _laminated),
]
