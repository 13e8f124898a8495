"""Structural arrangements and details in FRP, metal and wood."""

from hullbook.core.rulebooks.pcd818 import arrangement, bonding, girder, laminates, metal, protection, scope
from hullbook.core.rulebooks.pcd818.inputs import JointInputs, PanelInputs, Settings, StiffenerInputs
from hullbook.core.rulebooks.pcd818.items import ITEMS
from hullbook.core.rulebooks.pcd818.ledger import LEDGER
from hullbook.core.rulebooks.pcd818.readings import READINGS
from hullbook.core.rulekit import Chapter, Joint, Panel, Stiffener
from hullbook.core.systems.mass import LIGHTWEIGHT

_TOPICS = (scope, girder, arrangement, protection, bonding, laminates, metal)

CHAPTER = Chapter(
    rules=[rule for topic in _TOPICS for rule in topic.rules],
    items=ITEMS,
    ledger=LEDGER,
    readings=READINGS,
    trials=[LIGHTWEIGHT],
    settings=Settings,
    inputs={Panel: PanelInputs, Stiffener: StiffenerInputs, Joint: JointInputs},
)
