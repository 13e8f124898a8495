"""The Nordic Boat Standard for commercial boats under 15 m, 1990: the approval procedure of chapter C1."""

from hullbook.core.rulebooks.nbs1990 import approval
from hullbook.core.rulebooks.nbs1990.inputs import ID, Settings
from hullbook.core.rulebooks.nbs1990.ledger import LEDGER
from hullbook.core.rulekit import Book

BOOK = Book(
    id=ID,
    title="Nordic Boat Standard, commercial boats under 15 m, 1990",
    version="1",
    rules=list(approval.rules),
    items=approval.ITEMS,
    papers=approval.PAPERS,
    ledger=LEDGER,
    settings=Settings,
)
