"""Steel and aluminium scantlings: C19 and C20 by table, C23 and C24 by calculation."""

from hullbook.core.rulebooks.nbs1990.members import Built, where
from hullbook.core.rulebooks.nbs1990.metal import calculated, materials, simplified
from hullbook.core.rulekit import Chapter, Coverage, Item, MaterialKind, Section, Stage


def _tabled_items(chapter: str, kind: MaterialKind, quality: str) -> list[Item]:
    members = Built(kind, "simplified").members
    rows = (
        ("access", "1.1", "The structure can be reached for survey, and the plating for gauging"),
        ("certificates", "2.1", f"A class society or maritime authority has certified the {kind} as {quality}"),
        ("framing", "4.1", "Frames between the floors have open floors, and any keelson is a standard UNP channel"),
    )
    added = simplified.added_members(Built(kind, "simplified"))
    suits = "Web frames and engine girders carry their own loads, for which the table gives no size"
    return [
        *(Item(f"{kind}-table-{name}", f"{chapter}.{at}", Stage.FINAL, text, members) for name, at, text in rows),
        Item(f"{kind}-table-additions", f"{chapter}.4.1", Stage.DESIGN, suits, added),
    ]


def _calculated_items(chapter: str, kind: MaterialKind) -> list[Item]:
    built = Built(kind, "calculated")
    credited = where(built.panels(), lambda _, panel: panel.camber_mm or panel.inputs)
    unflanged = where(built.stiffeners(), lambda _, each: not each.profile or not each.profile.flange_width_mm)
    rows = (
        ("panel-shapes", "2", Stage.DESIGN, "Any camber or stiffener width that earns a credit is as drawn", credited),
        ("buckling", "7.6", Stage.DESIGN, "Stiffeners have flanges, or are shown not to buckle", unflanged),
        (
            "bottom-extent",
            "4.1",
            Stage.SHELL,
            "Bottom plating reaches both the bilge and the load waterline",
            built.members,
        ),
        (
            "engine-seats",
            "8",
            Stage.FRAMING,
            "A drive on the transom bears on the framing; an engine bed is tied across, and tapers on past each end "
            "by the engine's length and at least 0.5 m",
            built.members,
        ),
        (
            "doublers",
            "9.3",
            Stage.FRAMING,
            "Openings over 250 mm and the seats of cleats are reinforced",
            built.members,
        ),
    )
    return [
        Item(f"{kind}-{name}", f"{chapter}.{clause}", stage, text, parts) for name, clause, stage, text, parts in rows
    ]


def _tabled_ledger(chapter: str, building: str) -> list[Section]:
    return [
        Section(f"{chapter}.1", "When the table may be used", Coverage.COMPUTED),
        Section(f"{chapter}.2", "The metal", Coverage.COMPUTED),
        Section(f"{chapter}.3", f"Workmanship follows {building}", Coverage.INFORMATIVE),
        Section(f"{chapter}.4", "Table of scantlings", Coverage.COMPUTED, "Of a keelson, all but its shape and depth."),
        Section(f"{chapter}.5", "Control at the final survey of C1", Coverage.INFORMATIVE),
    ]


def _calculated_ledger(chapter: str, unchecked: dict[int, str]) -> list[Section]:
    titles = (
        "The metal",
        "Correction factors",
        "Keel and stem",
        "Bottom plating",
        "Side and bulkhead plating",
        "Deck plating",
        "Stiffeners",
        "Transom and engine bed",
        "Deckhouses and reinforcement",
    )
    unchecked = {
        3: "That the stem has a profile, for which the book gives no size.",
        8: "What a transom drive needs beyond the bottom's thickness. An engine bed with no figures is attested.",
    } | unchecked
    return [
        Section(f"{chapter}.{number}", title, Coverage.COMPUTED, unchecked.get(number, ""))
        for number, title in enumerate(titles, 1)
    ]


_alloy = Built(MaterialKind.ALUMINIUM, "calculated")

CHAPTER = Chapter(
    rules=[*materials.rules, *simplified.rules, *calculated.rules],
    items=[
        *_tabled_items("C19", MaterialKind.STEEL, "ship quality"),
        *_tabled_items("C20", MaterialKind.ALUMINIUM, "fit for sea water"),
        *_calculated_items("C23", MaterialKind.STEEL),
        *_calculated_items("C24", MaterialKind.ALUMINIUM),
        Item(
            "aluminium-category",
            "C24.1.1",
            Stage.DESIGN,
            "Each alloy is a marine one of category 1 or 2, and its welded yield stress is documented or derived",
            _alloy.materials,
        ),
        Item(
            "aluminium-wear", "C24.3.4", Stage.SHELL, "Wear at keel, stem and bilge spares the joints", _alloy.members
        ),
    ],
    ledger=[
        *_tabled_ledger("C19", "C27"),
        *_tabled_ledger("C20", "C28"),
        *_calculated_ledger("C23", {}),
        *_calculated_ledger("C24", {1: "Chemistry that no certificate states.", 2: "Aluminium sandwich panels."}),
    ],
)
