"""Section 4: electrics up to 50 V. Annex A, A.3 brings them in under extended supervision."""

from hullbook.core.rulebooks.gl2003.electrics import batteries, cables, system
from hullbook.core.rulekit import Chapter, Coverage, Item, Section, Stage, joined, system_described
from hullbook.core.systems.machinery.plant import petrol_tanks
from hullbook.core.systems.machinery.wiring import TABLES, circuits, installation

_batteries = joined(batteries.batteries, batteries.spaces)
_petrol = joined(system.petrol_spaces, lambda design: petrol_tanks(design) if installation(design) else [])

_ITEMS = (
    ("electrical-form", "4.B.1", Stage.DESIGN, installation, "Form F 145 states the same installation as the design"),
    (
        "circuit-diagram",
        "4.B.2",
        Stage.DESIGN,
        installation,
        "The electrical tables match the circuit diagram, and leave out no governing circuit or equipment",
    ),
    (
        "electrical-materials",
        "4.C.1",
        Stage.FINAL,
        installation,
        "Electrical parts stand vibration, salt, damp and oil, and do not keep a flame going",
    ),
    (
        "petrol-vapour",
        "4.C.3",
        Stage.FINAL,
        _petrol,
        "Nothing can spark near petrol; any fan that is relied on draws from low down, is itself safe, and has its "
        "interlock or notice",
    ),
    (
        "electrical-machines",
        "4.D.1",
        Stage.FINAL,
        installation,
        "Motors and generators are to an accepted standard, with rating plates and marked, reachable terminals",
    ),
    (
        "battery-stowage",
        "4.E.2",
        Stage.FINAL,
        _batteries,
        "Batteries are covered, labelled and strapped down in a resistant space, with a free flow of air over them "
        "and any fan separate and sparkless",
    ),
    (
        "battery-protection",
        "4.E.5.2",
        Stage.FINAL,
        _batteries,
        "Batteries have a main switch and fuses close by, cannot discharge backwards, and their charging is monitored",
    ),
    (
        "switchboards",
        "4.F.2",
        Stage.FINAL,
        circuits,
        "Boards are reachable and resist fire; the right poles and generators have enclosed fuses; navigation lights "
        "switch on their own; any earth is at one point on the negative side",
    ),
    (
        "cable-runs",
        "4.F.5",
        Stage.FINAL,
        circuits,
        "Cables are of approved make, fastened clear of heat, unable to short where unfused, sealed at decks and "
        "bulkheads, and joined without solder",
    ),
    (
        "shore-power",
        "4.F.6",
        Stage.FINAL,
        system.shore,
        "The shore inlet has its data plate, protection and live indicator, and above 50 V an earth contact",
    ),
)

_COMPUTED, _ATTESTED, _INFORMATIVE = Coverage.COMPUTED, Coverage.ATTESTED, Coverage.INFORMATIVE

CHAPTER = Chapter(
    rules=[
        *(system_described("4.B.2", key, applies=lambda design: design.is_wired, extended=True) for key in TABLES),
        *system.rules,
        *batteries.rules,
        *cables.rules,
    ],
    readings=[system.PLACES, batteries.CHARGING, cables.TABLE, cables.RESISTIVITY],
    items=[Item(name, clause, stage, text, parts) for name, clause, stage, parts, text in _ITEMS],
    trials=[cables.DROP],
    ledger=[
        Section("4.A.1", "Systems the electrical rules cover", _COMPUTED, "Above 50 V another book applies."),
        Section("4.A.2", "Other electrical standards that apply", _INFORMATIVE),
        Section("4.A.3", "Electrical service conditions", _COMPUTED, "The makers' ratings are taken as stated."),
        Section("4.B.1", "Electrical data form", _ATTESTED),
        Section("4.B.2", "Overall wiring diagram", _COMPUTED, "What the diagram says."),
        Section("4.C.1", "Electrical materials and basic protection", _ATTESTED),
        Section("4.C.2", "Ingress protection", _COMPUTED),
        Section("4.C.3", "Electrics in explosive atmospheres", _COMPUTED),
        Section("4.C.4", "Lightning protection is advised; Annex F has the rules", _INFORMATIVE),
        Section("4.D.1", "Motors and generators", _ATTESTED),
        Section("4.E.1", "Battery construction and marking", _COMPUTED),
        Section("4.E.2", "Battery siting", _COMPUTED, "A charging current that the society agrees to reduce."),
        Section("4.E.3", "Electrical gear near batteries", _COMPUTED),
        Section(
            "4.E.4", "Venting battery spaces", _COMPUTED, "Batteries are taken to work in parallel with the supply."
        ),
        Section("4.E.5", "Battery charging, capacity and protection", _COMPUTED, "The advised meters."),
        Section("4.F.1", "Supply systems and earthing", _COMPUTED),
        Section("4.F.2", "Switchboard siting and construction", _ATTESTED),
        Section("4.F.3", "Circuit protection and switching", _COMPUTED),
        Section("4.F.4", "Cable selection and routing", _COMPUTED, "The preference for multi-core cable."),
        Section("4.F.5", "Cable joints and accessories", _ATTESTED),
        Section("4.F.6", "Shore power supply", _COMPUTED, "The wiring of consumers that run on shore voltage."),
        Section("4.G.1", "Spare bulbs and fuses are advised", _INFORMATIVE),
    ],
)
