"""What the book covers."""

from hullbook.core.rulekit import Chapter, Coverage, Section, unsized_members

CHAPTER = Chapter(
    rules=[unsized_members("")], ledger=[Section("all", "The whole book", Coverage.NOT_COVERED, "No rules.")]
)
