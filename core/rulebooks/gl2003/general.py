"""What holds for a hull of any material: 1.A.1, and the series supervision of Annex A."""

from hullbook.core.rulebooks.gl2003 import scope, structure, supervision
from hullbook.core.rulebooks.gl2003.inputs import JointInputs, PanelInputs, Settings
from hullbook.core.rulebooks.gl2003.readings import READINGS
from hullbook.core.rulekit import Chapter, Coverage, Joint, Panel, Section, unsized_members

_BASICS = Section(
    "1.A.1",
    "Hull basics and design loads",
    Coverage.COMPUTED,
    "A foredeck that the design does not state; strengthening for training or charter, which has no figures.",
)

CHAPTER = Chapter(
    rules=[
        *scope.rules,
        *structure.rules,
        unsized_members("1.A.1.10.1", "height", "strain-safety"),
        *supervision.rules,
    ],
    items=supervision.ITEMS,
    papers=supervision.PAPERS,
    ledger=[_BASICS, *supervision.LEDGER],
    readings=READINGS,
    settings=Settings,
    inputs={Panel: PanelInputs, Joint: JointInputs},
)
