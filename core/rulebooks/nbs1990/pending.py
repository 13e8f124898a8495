"""The chapters that have no rules."""

from hullbook.core.rulekit import Chapter, Coverage, Section

CHAPTER = Chapter(
    ledger=[
        Section(f"C{chapter}", f"Chapter {chapter}", Coverage.NOT_COVERED, "No rules in this release.")
        for chapter in (*range(2, 18), 25, 29, 31, 32)
    ]
)
