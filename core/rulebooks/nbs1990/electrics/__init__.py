"""C11: direct current installations up to 50 V."""

from hullbook.core.rulebooks.nbs1990.electrics import cables, equipment
from hullbook.core.rulekit import Chapter, Coverage, Item, Section, Stage, each_of, joined, system_described
from hullbook.core.systems.machinery.wiring import TABLES, circuits, installation

_ITEMS = (
    (
        "distribution",
        "C11.2.3",
        circuits,
        "The design lists every governing circuit; only alarms, heaters, automatic pumps and short-duty machines "
        "bypass the battery switch; groups are fused on both poles, by accepted fuses or trip-free breakers",
    ),
    (
        "light-monitoring",
        "C11.3.2",
        circuits,
        "A navigation light that the helm cannot see has an indicator or alarm, whose failure leaves it burning",
    ),
    (
        "electrical-marking",
        "C11.4",
        installation,
        "The installation can be reached under way; fuses, wires, switches, sockets and batteries are lastingly "
        "marked to match the diagram, which is posted in the panel",
    ),
    (
        "battery-stowage",
        "C11.6",
        joined(each_of("batteries"), each_of("battery_spaces")),
        "Batteries charge under way, switch off on both poles, are secured, cannot spill, stand apart from petrol "
        "and gas, and survive a flooded engine space or have an emergency battery above deck",
    ),
    (
        "cable-runs",
        "C11.7",
        circuits,
        "Cables are clamped or in drained conduit, clear of heat, tanks and pipes, tight at decks and bulkheads and "
        "soundly ended; those at the battery are guarded single conductors",
    ),
    (
        "electrical-fittings",
        "C11.9",
        installation,
        "Switches suit their load, exposed lamps have guards, and fluorescent fittings are of an approved type",
    ),
)

_COMPUTED = Coverage.COMPUTED

CHAPTER = Chapter(
    rules=[
        *(system_described("C11.1.1", key, applies=lambda design: design.is_wired) for key in TABLES),
        *equipment.rules,
        *cables.rules,
    ],
    readings=[cables.RESISTIVITY, equipment.PER_SPACE, equipment.ROWS],
    items=[Item(name, clause, Stage.FINAL, text, parts) for name, clause, parts, text in _ITEMS],
    trials=[cables.DROP],
    ledger=[
        Section("C11.1", "Wiring that the standard covers", _COMPUTED, "A shore connection, which it leaves out."),
        Section("C11.2", "Conductors and voltage drop", _COMPUTED),
        Section("C11.3", "Grouping of circuits", _COMPUTED),
        Section("C11.4", "Access and labels", Coverage.ATTESTED),
        Section("C11.5", "Fuses and cable sizes", _COMPUTED, "The heating of thin signal wires and short-duty cables."),
        Section("C11.6", "Batteries", _COMPUTED),
        Section("C11.7", "Running cables and siting gear", _COMPUTED),
        Section("C11.8", "Enclosures", _COMPUTED),
        Section("C11.9", "Ratings of cables and fittings", _COMPUTED),
    ],
)
