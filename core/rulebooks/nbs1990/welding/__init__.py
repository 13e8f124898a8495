"""C27 and C28: building and welding in steel and aluminium."""

from dataclasses import replace
from functools import partial

from hullbook.core.rulebooks.nbs1990.welding import aluminium, steel
from hullbook.core.rulekit import (
    Chapter,
    Coverage,
    Design,
    Item,
    JointKind,
    Material,
    MaterialKind,
    Panel,
    Section,
    Stage,
    mill_certificates,
)
from hullbook.core.welding.kit import welded_parts


def _in_use(kind: MaterialKind, design: Design) -> list[Material]:
    used = {each.material for each in design.members.values()}
    return [each for each in design.materials.values() if each.kind is kind and each.name in used]


def _steel(design: Design) -> list[object]:
    return welded_parts(design, MaterialKind.STEEL)


def _aluminium(design: Design) -> list[object]:
    return welded_parts(design, MaterialKind.ALUMINIUM)


_OF_STEEL = (
    (
        "steel-details",
        "C27.5",
        Stage.DESIGN,
        "Main members run on unbroken, have their knees, and hold the stiffeners.",
    ),
    ("steel-condition", "C27.2.2", Stage.SHELL, "The steel is dry, free of corrosion and of the approved quality."),
    ("steel-fit-up", "C27.3", Stage.SHELL, "Parts are cut and aligned well, and the welder can reach the joints."),
    (
        "steel-welding",
        "C27.4",
        Stage.FRAMING,
        "Welding was supervised, and preheated in cold or damp; an approved welder saw it, and faults were put right "
        "before painting.",
    ),
)
_OF_ALUMINIUM = (
    (
        "aluminium-store",
        "C28.2",
        Stage.SHELL,
        "Aluminium lies flat and apart from other metals; wire is dry and clean.",
    ),
    (
        "aluminium-shop",
        "C28.3",
        Stage.SHELL,
        "The shop is roofed, dry, screened, kept for aluminium, and can be heated.",
    ),
    ("aluminium-condition", "C28.4", Stage.SHELL, "The metal is straight, undamaged and of an approved marine alloy."),
    ("aluminium-forming", "C28.5", Stage.SHELL, "Plate was rolled cold to shape, and cut with clean edges."),
    (
        "aluminium-welding",
        "C28.6",
        Stage.FRAMING,
        "The filler is right; welds are fused through, smooth and as approved; penetrant tests were representative.",
    ),
    ("aluminium-insulation", "C28.9", Stage.FINAL, "Aluminium is insulated from every metal but acid-proof steel."),
)

CHAPTER = Chapter(
    rules=[
        replace(mill_certificates("C27.2.1"), each=partial(_in_use, MaterialKind.STEEL)),
        *steel.plates,
        *steel.rules,
        replace(mill_certificates("C28.4.1"), each=partial(_in_use, MaterialKind.ALUMINIUM)),
        *aluminium.building,
        *aluminium.rules,
    ],
    readings=[steel.APPROVED_WELDER],
    inputs={Panel: aluminium.BendInputs},
    items=[
        *(Item(*each, _steel) for each in _OF_STEEL),
        *(Item(*each, _aluminium) for each in _OF_ALUMINIUM),
        Item(
            "blind-rivets",
            "C28.7.2",
            Stage.DESIGN,
            "Any blind rivets under load are tested and approved.",
            aluminium.joints_of,
        ),
        Item(
            "aluminium-gluing",
            "C28.8",
            Stage.DESIGN,
            "Each glued joint is tested and approved, with a durable glue and an approved procedure.",
            partial(aluminium.joints_of, kind=JointKind.GLUED),
        ),
    ],
    ledger=[
        Section("C27.1", "Steel boats covered", Coverage.INFORMATIVE),
        Section("C27.2", "Steel as delivered", Coverage.MEASURED, "The thickness of plates that nobody gauged."),
        Section("C27.3", "Fit-up in steel", Coverage.ATTESTED),
        Section("C27.4", "Welding steel", Coverage.COMPUTED, "The angle of a bevel."),
        Section("C27.5", "Details in steel", Coverage.ATTESTED),
        Section("C28.1", "Aluminium boats covered", Coverage.INFORMATIVE),
        Section("C28.2", "Storing aluminium", Coverage.ATTESTED),
        Section("C28.3", "The aluminium shop", Coverage.ATTESTED),
        Section("C28.4", "Aluminium as delivered", Coverage.MEASURED, "Elements that a certificate does not state."),
        Section("C28.5", "Forming aluminium", Coverage.COMPUTED, "Bends that the design does not state."),
        Section("C28.6", "Welding aluminium", Coverage.COMPUTED),
        Section("C28.7", "Riveting aluminium", Coverage.COMPUTED),
        Section("C28.8", "Gluing aluminium", Coverage.ATTESTED),
        Section("C28.9", "Joints with other metals", Coverage.ATTESTED),
    ],
)
