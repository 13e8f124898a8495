"""What a surveyor judges in Section 3. Each item is asked only where the design describes what it is about."""

from hullbook.core.rulebooks.gl2003.machinery import domestic, fire, handling
from hullbook.core.rulebooks.gl2003.machinery.bilge import pumped, pumps
from hullbook.core.rulebooks.gl2003.machinery.engines import engines, inboards
from hullbook.core.rulebooks.gl2003.machinery.shafts import shafts
from hullbook.core.rulebooks.gl2003.machinery.terms import installed, machinery
from hullbook.core.rulekit import Item, Stage, each_of, joined

_fuel, _plumbing = each_of("fuel_system"), each_of("plumbing")
_plant = joined(installed, each_of("engine_spaces"))
_piping = joined(_plumbing, _fuel, pumps)
_plastic_tanks = each_of("tanks", lambda tank: tank.holds_fuel and not tank.is_metal)

_IN_THE_DESIGN = (
    (
        "machinery-drawings",
        "3.A.2.1",
        machinery,
        "The machinery tables match the drawings and the makers' data, and leave out no engine, pump or burner",
    ),
    (
        "drive-train",
        "3.C.4.1",
        joined(engines(lambda engine: engine.propels), shafts),
        "Gears, drive legs, cardan shafts, couplings and propellers are proven or approved for this duty, stand a "
        "crash stop and the calculated vibration, and the teeth never lift",
    ),
    (
        "pitch-control",
        "3.C.6.2",
        each_of("shafts", lambda shaft: shaft.controllable_pitch),
        "The controllable pitch propeller is of an approved type, if on a motor craft in category III",
    ),
    ("plastic-fuel-tanks", "3.D.1.5", _plastic_tanks, "Fuel tanks that are not of metal have their special approval"),
)

_ON_TRIAL = (
    (
        "large-engines",
        "3.B.6",
        engines(lambda engine: (engine.power_kw or 0) >= 400),
        "Each engine of 400 kW or more has material certificates, pressure tests, a witnessed bench trial, and "
        "fuel and oil filters that can be cleaned while it runs",
    ),
    ("machinery-trial", "3.A.5", installed, "The machinery ran, started and reversed soundly through its trials"),
    (
        "steering-trial",
        "3.H.4.1",
        handling.steering,
        "Main and emergency steering were tried, and work without undue effort at full ahead",
    ),
)

_AT_THE_END = (
    (
        "engine-installation",
        "3.A.3.3",
        _plant,
        "Engines suit salt and damp air, are well seated on oil-proof mounts, reachable, guarded, ventilated and "
        "shut off from other spaces; leaks stay out of the common bilge; lagging and paint resist fire",
    ),
    (
        "engine-controls",
        "3.A.4.1",
        installed,
        "Every steering position has labelled controls that move the natural way, and stops for fans and fuel pumps",
    ),
    (
        "engine-fittings",
        "3.B.4",
        installed,
        "Filters, fuel pumps, couplings, coolers and starters are safe as fitted, and engines recharge their batteries",
    ),
    ("shaft-line", "3.C.2.4", shafts, "The shaft runs true with a suitable seal, and its propeller is locked on"),
    (
        "fuel-tanks",
        "3.D.2",
        _fuel,
        "Fuel tanks resist corrosion, are secured and kept cool, and any for petrol are walled off gastight",
    ),
    (
        "fuel-tank-fittings",
        "3.D.3",
        _fuel,
        "Marked deck fillers, vents, suctions, drains, hand holes and level gauges are of the permitted kinds",
    ),
    (
        "pipes-and-hoses",
        "3.E.2",
        _piping,
        "Pipes and hoses suit what they carry, resist fire where they must, and are well joined, led and supported; "
        "plastic pipe carries only water, and is no bilge line in an engine space",
    ),
    (
        "sea-connections",
        "3.E.3",
        joined(_piping, each_of("skin_fittings", lambda fitting: not fitting.valve)),
        "Whatever passes the shell near or under water has a reachable, ductile seacock, but for cockpit drains",
    ),
    ("pumps", "3.E.4", _piping, "Pumps are secured, reachable, and unharmed by a shut valve"),
    (
        "fuel-lines",
        "3.E.5",
        _fuel,
        "Fuel lines are metal with short hoses, protected, clear of heat, and shut from deck; returns stay open; "
        "no petrol filter is of glass; a transfer pump can neither overfill a tank nor starve an engine",
    ),
    (
        "exhausts",
        "3.E.6",
        inboards,
        "Each exhaust is separate, silenced, drained, free to expand and proof against the sea; plastic parts are "
        "water-cooled and monitored",
    ),
    (
        "raw-water",
        "3.E.7",
        engines(lambda engine: engine.is_inboard and engine.cooling != "air"),
        "Cooling water is strained, can be drained and vented, runs in resistant pipes and cannot siphon in",
    ),
    (
        "bilge-system",
        "3.E.8.2",
        joined(pumped, pumps),
        "Every compartment drains through a strainer, the forepeak apart; the sea cannot run back; a pump is "
        "worked from the helm; of several power pumps one draws direct from the engine space; a bailer is on board",
    ),
    (
        "fresh-water",
        "3.E.9.1",
        domestic.water_tanks,
        "Fresh water shares no wall with fuel or sewage, and its filler is marked",
    ),
    (
        "sewage",
        "3.E.9.2",
        each_of("plumbing", lambda plumbing: plumbing.toilet),
        "Sewage outlets can be shut and cannot flood the boat; a tank vents outside and has an ISO 4567 deck fitting",
    ),
    (
        "burners",
        "3.F.1",
        each_of("burners"),
        "Cookers and heaters overheat nothing, fail safe, and have fresh air, with a notice if it can be shut off",
    ),
    ("gas-installation", "3.F.3", domestic.with_gas, "The gas installation follows ISO 10239"),
    (
        "extinguishers",
        "3.G.1.3",
        fire.gear,
        "Extinguishers hang within reach, any with CO2 shut off from the cabins, and the engine space has a fire "
        "port or a fixed system",
    ),
    (
        "fire-main",
        "3.G.3.1",
        fire.with_fire_main,
        "A solid jet reaches everywhere, and the hand pump and its suction lie outside the engine space",
    ),
    (
        "fixed-extinguishing",
        "3.G.4.3",
        fire.fixed_systems,
        "The fixed system spreads evenly and is released from outside; CO2 has its gastight stowage, second valve, "
        "guard and notices",
    ),
    (
        "steering-gear",
        "3.H.2",
        handling.remote,
        "Steering gear has overload protection, limits of travel and a midships mark; twin outboards are linked, "
        "and the steering of a drive leg or jet is agreed",
    ),
    (
        "windlass-fittings",
        "3.I.2",
        handling.windlass,
        "The windlass has a clutch, a brake, overload protection, a safe crank and the reserve to break out the anchor",
    ),
    ("machinery-manuals", "3.J.1", installed, "Instructions for running and servicing the machinery are on board"),
    ("machinery-tools", "3.J.2", installed, "The tools that those instructions call for are on board"),
    (
        "machinery-spares",
        "3.J.3",
        installed,
        "Except in category V, hose clips, belts and half a fill of engine oil are on board",
    ),
)

ITEMS = [
    Item(name, clause, stage, text, parts)
    for stage, rows in ((Stage.DESIGN, _IN_THE_DESIGN), (Stage.SEA_TRIAL, _ON_TRIAL), (Stage.FINAL, _AT_THE_END))
    for name, clause, parts, text in rows
]
