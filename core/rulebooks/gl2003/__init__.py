"""Germanischer Lloyd, Rules I-3-3, Yachts and Boats up to 24 m, 2003. Clauses are cited as Section.Part.number."""

from hullbook.core.rulebooks.gl2003 import (
    bonding,
    bulkheads,
    coupons,
    decks,
    framing,
    scope,
    shell,
    stresses,
    structure,
    supervision,
    tanks,
    top_hat,
)
from hullbook.core.rulebooks.gl2003.inputs import ID, JointInputs, PanelInputs, Settings
from hullbook.core.rulebooks.gl2003.ledger import LEDGER
from hullbook.core.rulebooks.gl2003.readings import READINGS
from hullbook.core.rulekit import Book, Joint, Panel

_TOPICS = (scope, structure, coupons, shell, framing, decks, bulkheads, tanks, top_hat, bonding, stresses, supervision)

BOOK = Book(
    id=ID,
    title="Germanischer Lloyd, Yachts and Boats up to 24 m, 2003",
    version="1",
    rules=[rule for topic in _TOPICS for rule in topic.rules],
    items=supervision.ITEMS,
    papers=supervision.PAPERS,
    ledger=LEDGER,
    readings=READINGS,
    settings=Settings,
    inputs={Panel: PanelInputs, Joint: JointInputs},
)
