"""Section 1 C, sandwiches and advanced composites; and the conversion from steel of Annex E."""

from hullbook.core.rulebooks.gl2003.composites import analysis, conversion, make_up, readings
from hullbook.core.rulebooks.gl2003.composites.inputs import PanelInputs, Settings, StiffenerInputs
from hullbook.core.rulebooks.gl2003.composites.subjects import analysed, composites, cores, sandwiches
from hullbook.core.rulekit import Chapter, Coverage, Design, Item, Panel, Section, Stage, Stiffener

_COMPUTED, _ATTESTED = Coverage.COMPUTED, Coverage.ATTESTED
_AS_STATED = "The analysis itself: its results are taken as the design states them."


def _analysis(design: Design) -> list[object]:
    return [*composites(design), *analysed(design)]


def _sandwich(design: Design) -> list[object]:
    return [*cores(design), *sandwiches(design)]


_ITEMS = [
    Item(
        "composite-analysis",
        "1.C.1.4",
        Stage.DESIGN,
        "The ply analysis is sound, is of the members and materials as drawn, and gives the results that the design "
        "states. The resin suits the fibres and the sea",
        _analysis,
    ),
    Item(
        "sandwich-failure",
        "1.C.2.2",
        Stage.DESIGN,
        "Skins will not wrinkle or part from the core, and the core bears its point loads",
        _sandwich,
    ),
    Item(
        "sandwich-ends",
        "1.C.5",
        Stage.DESIGN,
        "The laminate is solid at the keel root and large openings, and is sized there for the whole panel",
        _sandwich,
    ),
    Item(
        "steel-sizes",
        "E.A.1",
        Stage.DESIGN,
        "The steel sizes and stresses that were converted to GRP are those of the rules for such a craft",
        conversion.converted,
    ),
]

CHAPTER = Chapter(
    rules=[*make_up.rules, *analysis.rules, *conversion.rules],
    items=_ITEMS,
    readings=readings.ALL,
    settings=Settings,
    inputs={Panel: PanelInputs, Stiffener: StiffenerInputs},
    ledger=[
        Section(
            "1.C.1", "Composite materials and drawing data", _COMPUTED, "A laminate names one fibre, also a hybrid."
        ),
        Section("1.C.2", "Sandwich failure modes", _ATTESTED),
        Section("1.C.3", "Permitted sandwich cores", _COMPUTED, "That a foam has closed cells, and balsa end grain."),
        Section("1.C.4", "Areas needing solid laminate", _COMPUTED, "Openings that the design does not mark."),
        Section("1.C.5", "Sandwich to solid laminate changeovers", _ATTESTED),
        Section(
            "1.C.6", "Pressures on composite structures", _COMPUTED, "The relief for superstructures is not taken."
        ),
        Section("1.C.7", "Sizing composite panels", _COMPUTED, _AS_STATED),
        Section("1.C.8", "Sizing composite stiffeners", _COMPUTED, _AS_STATED),
        Section("E.A.1", "Converting steel scantlings to GRP", _COMPUTED, "Members for which no steel size is stated."),
    ],
)
