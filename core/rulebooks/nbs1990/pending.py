"""The chapters and sections that have no rules."""

from hullbook.core.rulekit import Chapter, Coverage, Section

_NONE = Coverage.NOT_COVERED, "No rules in this release."

CHAPTER = Chapter(
    ledger=[
        *(
            Section(f"C{chapter}", f"Chapter {chapter}", *_NONE)
            for chapter in (2, 3, 4, 5, 7, 10, *range(12, 18), 25, 29, 31, 32)
        ),
        *(Section(f"C30.{number}", f"Fishing boats, section {number}", *_NONE) for number in range(1, 14)),
    ]
)
