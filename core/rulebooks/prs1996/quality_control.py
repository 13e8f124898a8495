"""4.4: control of the laminating process, and the control panel."""

from dataclasses import replace

from hullbook.core.rulebooks.prs1996.grp.coupons import is_untested
from hullbook.core.rulekit import (
    Chapter,
    Coverage,
    Design,
    Facts,
    Item,
    MaterialKind,
    Outcome,
    Section,
    Stage,
    control_panel,
    picked_for_tests,
)

_TESTS = (
    "glass-content",
    "tensile-strength",
    "tensile-modulus",
    "flexural-strength",
    "flexural-modulus",
    "barcol",
)  # 4.4.6
_picked = picked_for_tests("4.4.3", _TESTS)


def _tested(facts: Facts, shell: object) -> Outcome | None:
    """5.5.1 lets a small yacht go without, and has checks of its own."""
    return None if is_untested(facts.design) else _picked.function(facts, shell)


def _laminated(design: Design) -> list[object]:
    laminates = [each for each in design.materials.values() if each.kind is MaterialKind.GRP]
    return [*laminates, *design.panels] if laminates else []


_ITEMS = [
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

CHAPTER = Chapter(
    rules=[control_panel("4.4.5"), replace(_picked, function=_tested)],
    items=_ITEMS,
    ledger=[Section("4.4", "Quality control of laminating", Coverage.MEASURED)],
)
