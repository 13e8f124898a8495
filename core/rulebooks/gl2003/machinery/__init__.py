"""Section 3: machinery. Annex A, A.3 brings it in under extended supervision."""

from hullbook.core.rulebooks.gl2003.machinery import bilge, domestic, engines, fire, fuel, handling, shafts
from hullbook.core.rulebooks.gl2003.machinery.items import ITEMS
from hullbook.core.rulebooks.gl2003.machinery.terms import ABOUT, shafted
from hullbook.core.rulekit import Chapter, Coverage, Section, system_described
from hullbook.core.systems.machinery.plant import PUMP_FLOW, PUMP_STROKE, has_engine, has_inboard
from hullbook.core.systems.machinery.propulsion import Shaft

_DESCRIBED = [
    system_described("3.A.2.1", "engines", applies=has_engine, extended=True, or_none=True),
    system_described("3.A.2.1", "engine_spaces", applies=has_inboard, extended=True),
    system_described("3.A.2.1", "shafts", applies=shafted, extended=True),
    system_described("3.A.2.1", "fuel_system", applies=has_engine, extended=True),
    *(system_described("3.A.2.1", key, extended=True) for key in ("plumbing", "fire_fighting", "steering")),
    *(system_described("3.A.2.1", key, extended=True, or_none=True) for key in ("bilge_pumps", "burners")),
    system_described("3.E.3.1", "skin_fittings", extended=True, or_none=True),
]

_COMPUTED, _MEASURED, _ATTESTED = Coverage.COMPUTED, Coverage.MEASURED, Coverage.ATTESTED
_LEDGER = [
    Section("3.A.1", "Craft the machinery rules cover", _COMPUTED, "Equivalents, special craft and national rules."),
    Section("3.A.2", "Machinery drawings to submit", _COMPUTED, "What the drawings say."),
    Section("3.A.3", "Machinery design and installation basics", _COMPUTED, "The makers' ratings are taken as stated."),
    Section("3.A.4", "Machinery controls and instruments", _COMPUTED, "The settings of alarms."),
    Section("3.A.5", "Trials of installed machinery", _ATTESTED, "The programme of trials is in another book."),
    Section("3.B.1", "Engine approval and rating", _COMPUTED, "The sizes of the engine's own parts."),
    Section("3.B.2", "Engine mounting", _COMPUTED),
    Section("3.B.3", "Engine protective devices", _MEASURED),
    Section("3.B.4", "Engine piping, filters and cooling", _MEASURED, "The size of a heat exchanger."),
    Section("3.B.5", "Engine starting arrangements", _COMPUTED, "The advice that a small engine start by hand too."),
    Section("3.B.6", "Engine testing", _ATTESTED, "The tests themselves are in another book."),
    Section("3.C.1", "Drives the shafting rules cover", Coverage.INFORMATIVE),
    Section("3.C.2", "Shaft line arrangement", _COMPUTED, "The load on the stern bearing is taken as stated."),
    Section("3.C.3", "Propeller design", _COMPUTED),
    Section("3.C.4", "Gearbox design", _COMPUTED, "The strength of the teeth, which is in other standards."),
    Section("3.C.5", "Flexible drive couplings", _COMPUTED, "A coupling between engine and gear."),
    Section("3.C.6", "Shaft, blade and vibration calculations", _COMPUTED, "Vibration stresses are the designer's."),
    Section("3.D.1", "Fuel tank materials and securing", _COMPUTED),
    Section("3.D.2", "Fuel tank siting", _ATTESTED),
    Section("3.D.3", "Fuel tank fittings", _COMPUTED),
    Section("3.D.4", "Fuel tank pressure test", _MEASURED),
    Section("3.E.1", "Systems the piping rules cover", Coverage.INFORMATIVE),
    Section("3.E.2", "Pipe and hose materials", _COMPUTED, "The DIN standards that it names."),
    Section("3.E.3", "Through-hull connections and seacocks", _COMPUTED),
    Section("3.E.4", "Pump installation", _ATTESTED),
    Section("3.E.5", "Fuel piping", _ATTESTED),
    Section("3.E.6", "Exhaust piping", _MEASURED),
    Section("3.E.7", "Raw water cooling pipes", _ATTESTED),
    Section("3.E.8", "Bilge pumps and piping", _COMPUTED),
    Section("3.E.9", "Fresh water and sewage systems", _COMPUTED, "Local rules on discharge."),
    Section("3.F.1", "Stove and heater installation", _COMPUTED),
    Section("3.F.2", "Liquid fuel heaters", _COMPUTED),
    Section("3.F.3", "Liquefied gas systems", _MEASURED, "The figures of ISO 10239, and surveys after delivery."),
    Section("3.G.1", "Portable extinguisher provision", _COMPUTED, "Servicing after delivery."),
    Section("3.G.2", "How many extinguishers to carry", _COMPUTED),
    Section("3.G.3", "Water firefighting system", _COMPUTED),
    Section("3.G.4", "Built-in extinguishing systems", _COMPUTED, "The advised alarm, and servicing after delivery."),
    Section("3.H.1", "What counts as steering gear", Coverage.INFORMATIVE),
    Section("3.H.2", "Steering gear arrangement", _COMPUTED),
    Section("3.H.3", "Steering gear performance and sizing", _COMPUTED, "Stresses are the designer's."),
    Section("3.H.4", "Steering gear tests", _MEASURED),
    Section("3.I.1", "Windlasses the rules cover", Coverage.INFORMATIVE),
    Section("3.I.2", "Windlass arrangement", _COMPUTED, "The advised emergency drive."),
    Section("3.I.3", "Windlass performance and sizing", _COMPUTED, "The strength of its parts."),
    Section("3.J.1", "Machinery manuals on board", _ATTESTED),
    Section("3.J.2", "Tools on board", _ATTESTED),
    Section("3.J.3", "Machinery spares on board", _ATTESTED, "What the owner adds for a long voyage."),
]

CHAPTER = Chapter(
    rules=[
        *_DESCRIBED,
        *(rule for topic in (engines, shafts, fuel, bilge, domestic, fire, handling) for rule in topic.rules),
    ],
    readings=[*engines.READINGS, *shafts.READINGS, *fuel.READINGS, bilge.TABLE, fire.ADDED, ABOUT],
    items=ITEMS,
    trials=[
        *engines.TRIALS,
        *shafts.TRIALS,
        fuel.TANK_PRESSURE,
        PUMP_FLOW,
        PUMP_STROKE,
        domestic.GAS_SURVEY,
        *fire.TRIALS,
        *handling.TRIALS,
    ],
    inputs={Shaft: shafts.ShaftInputs},
    ledger=_LEDGER,
)
