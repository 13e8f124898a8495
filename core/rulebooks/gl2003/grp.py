"""Hull basics, GRP hulls and series supervision."""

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
from hullbook.core.rulebooks.gl2003.inputs import JointInputs, PanelInputs, Settings
from hullbook.core.rulebooks.gl2003.ledger import LEDGER
from hullbook.core.rulebooks.gl2003.readings import READINGS
from hullbook.core.rulekit import Chapter, Joint, Panel

_TOPICS = (scope, structure, coupons, shell, framing, decks, bulkheads, tanks, top_hat, bonding, stresses, supervision)

CHAPTER = Chapter(
    rules=[rule for topic in _TOPICS for rule in topic.rules],
    items=supervision.ITEMS,
    papers=supervision.PAPERS,
    ledger=LEDGER,
    readings=READINGS,
    settings=Settings,
    inputs={Panel: PanelInputs, Joint: JointInputs},
)
