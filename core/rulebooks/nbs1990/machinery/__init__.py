"""C6, C8 and C9: bilge pumping, engines and fuel."""

from hullbook.core.rulebooks.nbs1990.machinery import bilge, engines, fuel
from hullbook.core.rulekit import Chapter, Coverage, Item, Section, Stage, each_of, joined, system_described
from hullbook.core.systems.machinery.plant import PUMP_FLOW, PUMP_STROKE, has_engine, has_inboard

_fuel, _spaces = each_of("fuel_system"), each_of("engine_spaces")
_engine_room = joined(engines.inboards, _spaces)

_ITEMS = (
    (
        "subdivision",
        "C6.1",
        joined(bilge.pumps, _spaces),
        "Watertight bulkheads part engine, hold and cabins up to the deck, or an open boat's engine space up to the "
        "load waterline, and stay tight at doors, pipes and cables",
    ),
    (
        "oily-water",
        "C6.2",
        each_of("engine_spaces", lambda space: space.oily_water in ("tank", "cans")),
        "Oily water cannot reach the sea or the bilge main, and a fixed tank vents and empties on deck",
    ),
    (
        "bilge-system",
        "C6.3",
        bilge.pumps,
        "Pumps worked from the helm drain every compartment; water cannot pass between compartments or in from the "
        "sea; a pump in a hold can be cleaned or has a stand-by; metals do not corrode each other",
    ),
    ("bilge-pipes", "C6.6", bilge.pumps, "Bilge pipes are well fastened, and in the engine space metal or to MC11"),
    (
        "engine-space",
        "C8.2",
        _engine_room,
        "The engine space serves nothing else, gives access for service, and has electric light and no glazing",
    ),
    (
        "engine-hoses",
        "C8.3",
        engines.engines,
        "Hoses are in sight, meet MC9 to MC11, and have two acid-proof clamps at each end",
    ),
    (
        "exhausts",
        "C8.4",
        engines.inboards,
        "Each engine has its own exhaust, which resists corrosion, falls to its outlet, is neither chafed nor "
        "moulded in, and has no drain in a cabin",
    ),
    (
        "engine-controls",
        "C8.5",
        engines.engines,
        "The engine is easily worked from the helm, and its gauges have warning marks and dimmable light",
    ),
    (
        "outboard-well",
        "C8.6",
        engines.outboards,
        "The transom is plated on both sides, and the well lets the motor turn and tilt, with its holes sealed",
    ),
    (
        "sea-water-cooling",
        "C8.7",
        engines.inboards,
        "Any sea water line resists corrosion, is strained, is guarded outside the hull and has no thermoplastic in "
        "the engine space; a filter opens by hand with the engine running",
    ),
    (
        "engine-air",
        "C8.8",
        joined(_spaces, _fuel),
        "Air enters opposite the engine's intake, vents shut and lock from outside, and spilt fuel and fumes stay out",
    ),
    (
        "fuel-supply",
        "C9.1",
        _fuel,
        "Fuel passes a filter and a separator that are cleaned by hand, returns low in the tank, and tanks stand on "
        "a strong bed with air round them",
    ),
    (
        "fuel-tanks",
        "C9.2",
        _fuel,
        "Tanks are of the tabled grades, fully welded or coated inside, stiffened and baffled, open to cleaning, "
        "and have gauges and valves; a petrol tank is strapped down or in its own vented, gastight space",
    ),
    (
        "fuel-lines",
        "C9.3",
        _fuel,
        "Fuel lines are clamped steel or copper with short, marked, double-clamped hoses; each tank has its own "
        "filler, its own vent and a fireproof valve that shuts from above deck",
    ),
)

_NEEDED = (
    ("C6.3.1", "bilge_pumps", lambda design: True),
    ("C8.1.1", "engines", has_engine),
    ("C8.1.3", "shafts", engines.shafted),
    ("C8.2.1", "engine_spaces", has_inboard),
    ("C9.1.1", "fuel_system", has_engine),
)

_COMPUTED, _ATTESTED = Coverage.COMPUTED, Coverage.ATTESTED
_ABSENT = "The MC chapters that it names are not in the book."

CHAPTER = Chapter(
    rules=[
        *(system_described(clause, key, applies=applies) for clause, key, applies in _NEEDED),
        *bilge.rules,
        *engines.rules,
        *fuel.rules,
    ],
    readings=[bilge.BANDS, fuel.POLYETHYLENE],
    items=[Item(name, clause, Stage.FINAL, text, parts) for name, clause, parts, text in _ITEMS],
    trials=[PUMP_FLOW, PUMP_STROKE, fuel.TIGHTNESS, fuel.GAUGED_WALL],
    ledger=[
        Section("C6.1", "Watertight compartments", _ATTESTED),
        Section("C6.2", "Collecting oily water", _COMPUTED),
        Section("C6.3", "Main bilge pumps", _COMPUTED, "The sketch of a sea connection is lost."),
        Section("C6.4", "Emergency bilge pump", _COMPUTED),
        Section("C6.5", "Bilge alarm", _COMPUTED),
        Section("C6.6", "Bilge pipes", _ATTESTED, _ABSENT),
        Section("C8.1", "Permitted engines", _COMPUTED),
        Section("C8.2", "The engine space", _COMPUTED),
        Section("C8.3", "Engine hoses", _ATTESTED, _ABSENT),
        Section("C8.4", "Exhausts", _COMPUTED),
        Section("C8.5", "Gauges and alarms", _COMPUTED),
        Section("C8.6", "Mounting outboards", _COMPUTED),
        Section("C8.7", "Cooling by sea water", _ATTESTED),
        Section("C8.8", "Air for engines and tanks", _COMPUTED),
        Section("C9.1", "Fuel supply", _COMPUTED),
        Section("C9.2", "Building fuel tanks", _COMPUTED, "Stiffening is attested, as the book gives it no size."),
        Section("C9.3", "Fuel lines and their test", _COMPUTED, _ABSENT),
    ],
)
