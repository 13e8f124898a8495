"""The chapters and sections that have no rules."""

from hullbook.core.rulekit import Chapter, Coverage, Section

_NONE = Coverage.NOT_COVERED, "No rules in this release."

CHAPTER = Chapter(ledger=[Section(f"C{chapter}", f"Chapter {chapter}", *_NONE) for chapter in (25, 29)])
