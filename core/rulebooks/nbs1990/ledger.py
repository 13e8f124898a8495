"""How far chapter C1 is checked."""

from hullbook.core.rulekit import Coverage, Section

LEDGER = [
    Section("C1.1", "Who grants an approval", Coverage.INFORMATIVE),
    Section("C1.2", "Boats and matters covered", Coverage.COMPUTED, "Equivalent arrangements, and added demands."),
    Section("C1.3", "Applying for approval", Coverage.ATTESTED),
    Section("C1.4", "Documents to submit", Coverage.MEASURED, "What the filed documents say."),
    Section("C1.5", "Surveys and trial trip", Coverage.ATTESTED),
    Section("C1.6", "Approval document and marking", Coverage.COMPUTED),
]
