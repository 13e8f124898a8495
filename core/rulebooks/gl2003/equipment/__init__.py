"""Appendages, tanks, ground tackle, rig and lightning protection: 1.A.2 to 1.A.7, 1.G, Section 2 and Annex F, A."""

from hullbook.core.rulebooks.gl2003.equipment import (
    anchors,
    blade,
    brackets,
    chainplates,
    inputs,
    items,
    keel,
    layout,
    lightning,
    mooring,
    readings,
    rigging,
    righting,
    rudder_loads,
    stock,
    supports,
    tank_walls,
    tanks,
    tiller,
)
from hullbook.core.rulekit import Chapter, Coverage, Section
from hullbook.core.systems import mass
from hullbook.core.systems.equipment import built
from hullbook.core.systems.equipment.hull import ShaftBracket
from hullbook.core.systems.equipment.rig import Chainplate
from hullbook.core.systems.equipment.rudders import Rudder

_COMPUTED, _ATTESTED, _INFORMATIVE = Coverage.COMPUTED, Coverage.ATTESTED, Coverage.INFORMATIVE

_LEDGER = [
    Section("1.A.2", "Bulkhead layout", _COMPUTED, "Its advice, unless the design has [bulkheads]."),
    Section(
        "1.A.3",
        "Rudder and steering design",
        _COMPUTED,
        "Levers from the figures are taken as stated. Skegs, stops and the blade's framing are attested.",
    ),
    Section("1.A.4", "Shaft bracket strength", _COMPUTED, "The stress with a blade lost, unless the design states it."),
    Section("1.A.5", "Ballast and keel bolts", _COMPUTED, "A welded fin and inside ballast are attested."),
    Section(
        "1.A.6",
        "Water and fuel tank construction",
        _COMPUTED,
        "Portable tanks. The walls of detached tanks that are not of metal are attested.",
    ),
    Section("1.A.7", "Suitability of other equipment", _ATTESTED),
    Section("1.G.1", "Anchors and their cables", _COMPUTED, "A third anchor. Proof tests are attested."),
    Section("1.G.2", "Towing and mooring equipment", _COMPUTED, "The towing point's strength is taken as stated."),
    Section("2.A.1", "How the rig is assessed", _INFORMATIVE),
    Section("2.B.1", "Modelling the rig", _COMPUTED, "The finite element model is the designer's, and is attested."),
    Section("2.B.2", "Sailing loads on the rig", _COMPUTED, "The stated righting moment, without levers or a test."),
    Section("2.C.1", "Shroud strength", _COMPUTED, "Loads are taken from the designer's analysis."),
    Section("2.C.2", "Fore-and-aft stay strength", _COMPUTED),
    Section("2.C.3", "Mast stiffness and buckling", _COMPUTED, "Loads are taken from the designer's analysis."),
    Section("2.D.1", "Rig detailing", _ATTESTED),
    Section(
        "2.D.2", "Chainplate sizing", _COMPUTED, "The least edge distances are taken as stated. Bending and welds."
    ),
    Section("2.D.3", "Fixing chainplates to FRP", _COMPUTED, "Structure of wood or metal behind them is attested."),
    Section("F.A.1", "Lightning design basis for FRP craft", _INFORMATIVE),
    Section("F.A.2", "Lightning protection terms", _INFORMATIVE),
    Section("F.A.3", "Area shielded from lightning", _COMPUTED),
    Section(
        "F.A.4", "Lightning rods, conductors and earthing", _COMPUTED, "Type and run of the conductors; spark gaps."
    ),
    Section("F.A.5", "Bonding metal parts against flashover", _COMPUTED, "Which parts are bonded."),
    Section("F.A.6", "Lightning conductor connections", _COMPUTED, "Corrosion between unlike metals."),
    Section("F.A.7", "Expert advice on lightning systems", _INFORMATIVE),
]

_HULL = (items, layout, stock, blade, supports, tiller, brackets, keel, tanks, tank_walls)
_DECK = (anchors, mooring, rigging, chainplates, lightning)

CHAPTER = Chapter(
    rules=[rule for topic in (*_HULL, *_DECK) for rule in topic.rules],
    ledger=_LEDGER,
    readings=readings.ALL,
    items=items.ITEMS,
    trials=[
        mass.LIGHTWEIGHT,
        built.STOCK_DIAMETER,
        built.STOCK_YIELD,
        rudder_loads.STOCK_TENSILE,
        built.KEEL_MASS,
        keel.BOLT_YIELD,
        tanks.WATER_TEST,
        tanks.AIR_TEST,
        built.ANCHOR_MASS,
        righting.RIGHTING_MOMENT,
        chainplates.LOAD_TEST,
        lightning.RESISTANCE,
    ],
    settings=inputs.Settings,
    inputs={Rudder: inputs.RudderInputs, ShaftBracket: inputs.BracketInputs, Chainplate: inputs.ChainplateInputs},
)
