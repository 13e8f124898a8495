"""The approval procedure of chapter C1."""

from hullbook.core.rulebooks.nbs1990 import approval
from hullbook.core.rulebooks.nbs1990.inputs import Settings
from hullbook.core.rulebooks.nbs1990.ledger import LEDGER
from hullbook.core.rulekit import Chapter

CHAPTER = Chapter(
    rules=list(approval.rules),
    items=approval.ITEMS,
    papers=approval.PAPERS,
    ledger=LEDGER,
    settings=Settings,
)
