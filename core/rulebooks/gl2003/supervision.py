"""Annex A: series supervision, with what a surveyor attests and the documents of Form F 146."""

from hullbook.core.rulebooks.gl2003.subjects import bounds_tank, laminates
from hullbook.core.rulekit import (
    Coverage,
    Design,
    Item,
    MaterialKind,
    Paper,
    Section,
    Stage,
    prototype_tests,
    works_approval,
)

rules = [works_approval("A.B.5"), prototype_tests("A.C.2")]


def _tanks(design: Design) -> list[object]:
    return [panel for panel in design.panels if bounds_tank(panel)]


def _lay_up(design: Design) -> list[object]:
    return [*laminates(design), *design.parts()] if laminates(design) else []


def _works(design: Design) -> list[object]:
    """No revision of the design changes the works."""
    return [design.series]


def _craft(design: Design) -> list[object]:
    return [design.craft]


def _materials(design: Design) -> list[object]:
    return [design.materials]


def _rig(design: Design) -> list[object]:
    return [] if design.craft.is_motor else [design.craft]


def _metals(design: Design) -> list[object]:
    return [each for each in design.materials.values() if each.kind in (MaterialKind.STEEL, MaterialKind.ALUMINIUM)]


ITEMS = [
    Item(
        "drawings", "1.A.1.7", Stage.DESIGN, "The design file matches the drawings and leaves out no governing member"
    ),
    Item("materials", "A.C.1.2", Stage.DESIGN, "The materials specified are approved ones, with E-glass in laminates"),
    Item(
        "trial",
        "A.C.3.3",
        Stage.SEA_TRIAL,
        "The boat performed as designed on trial, at no more than its design speed",
        _craft,
    ),
    Item(
        "access",
        "1.A.1.4",
        Stage.FINAL,
        "Sea cocks and skin fittings can be reached, and the interior is ventilated",
        _craft,
    ),
    Item(
        "outfit",
        "A.A.2.1",
        Stage.FINAL,
        "Rudder, keel fastening, rig attachments and closures are fitted as the design describes them",
    ),
    Item(
        "systems",
        "A.A.3",
        Stage.FINAL,
        "Rig, steering gear, machinery and electrics as fitted are those of the approved design",
        extended=True,
    ),
    Item(
        "works-changes", "A.B.6", Stage.FINAL, "Changes of plant, methods or supervisors were reported in time", _craft
    ),
    Item("plaque", "A.D.1", Stage.FINAL, "The boat has the society's plaque for its scope of supervision", _craft),
    Item(
        "conformity", "A.C.3.1", Stage.FINAL, "The boat and its workmanship match the approved design and the prototype"
    ),
]

_F146 = "A.E.1"
PAPERS = [
    Paper("sections", _F146, "Midship and other sections, with bulkheads"),
    Paper("shell", _F146, "Profile and shell"),
    Paper("deck", _F146, "Deck and superstructures"),
    Paper("tanks", _F146, "Integral tanks", _tanks),
    Paper("seatings", _F146, "Engine seatings", _craft),
    Paper("rudder", _F146, "Rudder, stock, trunk and bearings", _craft),
    Paper("brackets", _F146, "Propeller brackets", _craft),
    Paper("laminate", _F146, "Lay-up, with its materials and process", _lay_up),
    Paper("materials", _F146, "Specification of materials", _materials),
    Paper("welds", _F146, "Weld details", _metals),
    Paper("closures", _F146, "Closures (form F 434)", _craft),
    Paper("anchoring", _F146, "Anchoring gear", _craft),
    Paper("sail-plan", _F146, "Sail plan and standing rigging", _rig),
    Paper("cooker", _F146, "Open-flame cooker and its surroundings", _craft, extended=True),
    Paper("arrangement", _F146, "General arrangement", _craft),
    Paper("lines", _F146, "Lines plan", _craft),
    Paper("spars", _F146, "Mast, boom and their fittings", _rig, extended=True),
    Paper("stability", _F146, "Stability calculation or tests", _craft, extended=True),
    Paper("propulsion", _F146, "Engine, shaft, stern tube, thruster and exhaust", _craft, extended=True),
    Paper("piping", _F146, "Plumbing, fuel system and tanks", _craft, extended=True),
    Paper("steering", _F146, "Steering gear, and the windlass for an anchor over 50 kg", _craft, extended=True),
    Paper("electrics", _F146, "Electrical data (form F 145) and circuit diagram", _craft, extended=True),
    Paper("works", "A.B.2", "Application for works approval: output, organisation, plant, methods and staff", _works),
]

LEDGER = [
    Section("A.A.1", "Hulls eligible for series supervision", Coverage.INFORMATIVE),
    Section("A.A.2", "What series supervision covers", Coverage.ATTESTED),
    Section("A.A.3", "Optional extended supervision", Coverage.ATTESTED),
    Section("A.A.4", "Certificate and plate issue", Coverage.INFORMATIVE),
    Section("A.B.1", "Suitability of the works", Coverage.MEASURED, "The approval is taken as a surveyor records it."),
    Section("A.B.2", "Applying for works approval", Coverage.MEASURED, "What the application says."),
    Section("A.B.3", "Named supervisory staff", Coverage.MEASURED),
    Section("A.B.4", "Builder's legal and safety duties", Coverage.INFORMATIVE),
    Section("A.B.5", "Term of works approval", Coverage.MEASURED),
    Section("A.B.6", "Reporting changes at the works", Coverage.ATTESTED),
    Section("A.C.1", "Conditions for series certificates", Coverage.ATTESTED),
    Section(
        "A.C.2",
        "Building and testing the prototype",
        Coverage.MEASURED,
        "An interruption is judged by the gap between hull starts.",
    ),
    Section("A.C.3", "Checks on production boats", Coverage.ATTESTED),
    Section("A.D.1", "Supervision plaque", Coverage.ATTESTED),
    Section("A.D.2", "Series certificate contents", Coverage.INFORMATIVE),
    Section("A.E.1", "Drawings to submit", Coverage.MEASURED, "What the filed documents say."),
    Section("A.E.2", "Approved documents before production", Coverage.MEASURED),
    Section("F.B.1", "Drawing submission checklist", Coverage.MEASURED),
]
