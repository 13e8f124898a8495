"""Steering, shafts, lifting gear and ground tackle: C7, C10, C15, C16 and C33 2.6."""

from hullbook.core.rulebooks.nbs1990.equipment import blade, inputs, lifting, mooring, readings, shafts, steering, stock
from hullbook.core.rulebooks.nbs1990.inputs import ID
from hullbook.core.rulekit import (
    Chapter,
    Coverage,
    Design,
    Item,
    Paper,
    Section,
    Stage,
    book_key,
    each_of,
    joined,
    system_described,
)
from hullbook.core.systems import mass
from hullbook.core.systems.equipment import built
from hullbook.core.systems.equipment.rudders import Rudder
from hullbook.core.systems.machinery.plant import GAUGED_SHAFT
from hullbook.core.systems.machinery.propulsion import Shaft

_COMPUTED = Coverage.COMPUTED
_DIAGRAMS = "What the diagrams ask is taken as stated."

_LEDGER = [
    Section("C7.1", "Steering installation", _COMPUTED, "Chapters MC12 and MC14, which are not in the book."),
    Section("C7.2", "Steering forces", _COMPUTED, "The centre of pressure of a profile rudder is taken as stated."),
    Section("C7.3", "Rudder stocks", _COMPUTED, "The bearings' seats are attested."),
    Section("C7.4", "Rudder blades", _COMPUTED),
    Section("C10.1", "Propeller shafts", _COMPUTED, "The engine maker's own demands are attested."),
    Section(
        "C10.2", "Shaft bearings and brackets", _COMPUTED, "The arms of a double bracket, which the book does not size."
    ),
    Section("C10.3", "Free shaft lengths", _COMPUTED, _DIAGRAMS),
    Section("C15.1", "Lifting gear covered", _COMPUTED),
    Section("C15.2", "Overload of lifting gear", _COMPUTED, "An open boat's permitted moment is taken as stated."),
    Section("C15.3", "Strength of lifting gear", _COMPUTED, "The safety factors are the designer's."),
    Section("C16.1", "Cleats and fairleads", _COMPUTED, "Chapter MC16, which is not in the book."),
    Section("C16.2", "Anchors and ropes", _COMPUTED, _DIAGRAMS),
]

_DESCRIBED = [
    system_described("C7.1.1", "steering"),
    system_described("C7.3.3", "rudders", applies=built.needs_rudder),
    system_described("C10.2.1", "shaft_brackets", applies=each_of("shafts"), or_none=True),
    system_described("C15.1.1", "lifting_gear", or_none=True),
    system_described("C16.1.2", "mooring"),
    system_described("C16.2.1", "anchors"),
]


def _stated_figures(design: Design) -> list[object]:
    """The diagrams are read for one size of boat and engine, so a change to either asks for a new answer."""
    tables = joined(*map(each_of, ("rudders", "shafts", "shaft_brackets", "anchors", "mooring")))(design)
    keys = (book_key(design, ID, key) for key in inputs.Settings.model_fields)
    return tables and [*tables, design.craft, *design.engines, *keys]


def _backup(design: Design) -> list[object]:
    return [backup, *design.rudders] if (backup := book_key(design, ID, "steering_backup")) else []


_ITEMS = [
    Item(
        "equipment-figures",
        "C16.2.1",
        Stage.DESIGN,
        "Rudder levers and the diagrams for shafts, anchors and ropes are read rightly; a heel said to be stiff is so; "
        "shafts meet the engine maker's demands, and anchors any national rule for exposed waters",
        _stated_figures,
    ),
    Item(
        "steering",
        "C7.1",
        Stage.FINAL,
        "The steering is clear of cargo, heat and chafe, with a firm console, locked bolts (stainless where exposed), "
        "sealed well penetrations and reachable fillers and bleeders; an outboard over 15 kW has a fixed wheel; "
        "remote gear has stops, and emergency steering reaches each stock, within call of the deck",
        each_of("steering"),
    ),
    Item(
        "rudder",
        "C7.4",
        Stage.FINAL,
        "The rudder is as drawn, with no bolted coupling left out: bearings firmly seated, the stock running through "
        "the blade, steel arms and forks welded to it, GRP halves filled and glued, and the housing sealed, and low "
        "only where it must be",
        each_of("rudders"),
    ),
    Item(
        "shaft-penetrations",
        "C10.1.3",
        Stage.FINAL,
        "Shafts leave watertight bulkheads as tight and strong as before",
        each_of("shafts"),
    ),
    Item(
        "lifting-gear",
        "C15.2",
        Stage.FINAL,
        "Overload devices cannot be defeated without tools, a hook run home cannot overload its wire, and the "
        "permitted loads are marked plainly and alone",
        lifting.gear,
    ),
    Item(
        "deck-fittings",
        "C16.1",
        Stage.FINAL,
        "Approved cleats and fairleads allow anchoring, towing and mooring; they are welded, or through-bolted with "
        "locked, rustproof fastenings, on reinforced seats; the anchor can be let go quickly",
        joined(each_of("mooring"), each_of("anchors")),
    ),
    Item(
        "steering-backup",
        "C7.1.7",
        Stage.SEA_TRIAL,
        "The boat steers safely on its two propellers, or on a second independent system with no hydraulic hoses",
        _backup,
    ),
]

CHAPTER = Chapter(
    rules=[
        *_DESCRIBED,
        *(rule for topic in (steering, stock, blade, shafts, lifting, mooring) for rule in topic.rules),
    ],
    ledger=_LEDGER,
    readings=readings.ALL,
    items=_ITEMS,
    papers=[
        Paper(
            "lifting-approval", "C15.3.1", "Approval of the lifting gear, and the calculation of its seat", lifting.gear
        )
    ],
    trials=[built.STOCK_DIAMETER, built.STOCK_YIELD, GAUGED_SHAFT, built.ANCHOR_MASS, mass.LIGHTWEIGHT],
    settings=inputs.Settings,
    inputs={Rudder: inputs.RudderInputs, Shaft: inputs.ShaftInputs},
)
