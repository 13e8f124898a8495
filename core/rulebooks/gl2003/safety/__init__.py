"""Section 5 A and B, and Annexes G and H: closures, windows, decks, fire and accommodation."""

from hullbook.core.rulebooks.gl2003.safety import closures, deck, fire, living, windows
from hullbook.core.rulebooks.gl2003.safety.terms import (
    READINGS,
    CockpitInputs,
    PortInputs,
    stated_category,
)
from hullbook.core.rulekit import (
    Chapter,
    Coverage,
    Design,
    Item,
    Section,
    Stage,
    each_of,
    joined,
    system_described,
    the_craft,
)
from hullbook.core.systems.machinery.services import Burner
from hullbook.core.systems.safety import subjects
from hullbook.core.systems.safety.checks import FlameInputs
from hullbook.core.systems.safety.deck import Cockpit, Well
from hullbook.core.systems.safety.subjects import declared, has_engine_space, is_decked

_COMPUTED = Coverage.COMPUTED


def _needs_rails(design: Design) -> bool:
    return is_decked(design) or stated_category(design) != "V"


# Annex A 3: closures belong to the extended scope, which is that of classification.
_DESCRIBED = [
    system_described("5.A.5.5", "openings", extended=True, or_none=True),
    system_described("5.A.7.1", "windows", extended=True, or_none=True),
    system_described("5.A.8.1", "cockpits", applies=is_decked, extended=True, or_none=True),
    system_described("5.A.9.2", "wells", applies=is_decked, extended=True, or_none=True),
    system_described("5.A.10.1", "rails", applies=_needs_rails, extended=True, or_none=True),
    system_described("5.B.2.2", "fire_protection", applies=has_engine_space, extended=True),
    system_described("G.A", "rooms", extended=True, or_none=True),
    system_described("H.A", "accommodation", extended=True),
    system_described("H.B", "freeboard", extended=True),
]

_ITEMS = [
    # Annex A 2.1 puts the appliances themselves in the basic scope.
    (
        "closing-appliances",
        "5.A.5.2",
        "Hatches, doors and covers are strong enough and shut out the sea; doors and escape hatches "
        "work from both sides",
        joined(the_craft, subjects.openings()),
    ),
    (
        "closure-plan",
        "5.A.6",
        "The design lists every opening; spraytight ones stood a bucket thrown from 2 m; washboards can be secured; "
        "engine vents and air pipes are sheltered above deck",
        declared("openings"),
    ),
    (
        "windows",
        "5.A.7.1",
        "The design lists the windows and marks any of an engine space; they are watertight and securely fastened, "
        "and any in the hull are kept shut at sea",
        declared("windows"),
    ),
    (
        "cockpit",
        "5.A.8.3",
        "Cockpits are watertight and drain at any heel, through hull-strength pipes, open valves and DIN 20022 sleeves",
        declared("cockpits"),
    ),
    (
        "deck-drains",
        "5.A.9.1",
        "Decks drain freely, through ports at deck level or hull-strength pipes with no valve and DIN 20022 sleeves",
        declared("wells"),
    ),
    (
        "guardrails",
        "5.A.10.1",
        "Side decks are wide and non-slip; wires are stranded steel and, from 8 m, slip at the "
        "cockpit; feet are bolted "
        "through or welded; any rigid rail or handhold is as safe",
        subjects.rails(),
    ),
    (
        "engine-space-fire",
        "5.B.2.1",
        "Engine space paint is hard to ignite, insulation repels oil, and fans stop from outside",
        subjects.fire_protection,
    ),
    (
        "cooker-surroundings",
        "5.B.4.3",
        "Cookers and heaters are held against the boat's motion, nearby surfaces resist flame and curtains put "
        "themselves out",
        each_of("burners"),
    ),
    (
        "living-spaces",
        "G.D",
        "Rooms have closable ventilation and stowage; exits reach the open deck; a room marked "
        "small can have no second",
        fire.living_rooms,
    ),
]

CHAPTER = Chapter(
    rules=[*_DESCRIBED, *closures.rules, *windows.rules, *deck.rules, *fire.rules, *living.rules],
    items=[Item(name, clause, Stage.FINAL, text, parts) for name, clause, text, parts in _ITEMS],
    trials=[closures.HOSE_PRESSURE, closures.HOSE_LEAKS],
    readings=READINGS,
    inputs={Cockpit: CockpitInputs, Well: PortInputs, Burner: FlameInputs},
    ledger=[
        Section("5.A.3", "Persons carried: see Annex H", Coverage.INFORMATIVE),
        Section("5.A.5", "Closing appliances and closure plan", _COMPUTED, "Their strength is attested."),
        Section("5.A.6", "Required tightness of openings", _COMPUTED),
        Section("5.A.7", "Glazing and its framing", _COMPUTED),
        Section(
            "5.A.8", "Cockpit structure and drains", _COMPUTED, "The drain formula is lost: its result is an input."
        ),
        Section("5.A.9", "Draining the deck", _COMPUTED, "The port formula is lost: its result is an input."),
        Section("5.A.10", "Rails, stanchions and pulpits", _COMPUTED),
        Section("5.B.1", "Fire prevention basics", Coverage.INFORMATIVE),
        Section("5.B.2", "Fire behaviour of paint and insulation", _COMPUTED, "Fire ratings are taken as stated."),
        Section("5.B.3", "Shutting off ventilation in a fire", _COMPUTED),
        Section("5.B.4", "Surroundings of open-flame cookers", _COMPUTED, "The figure's clearance is an input."),
        Section("5.B.5", "Means of escape", _COMPUTED),
        Section("G.A", "Craft that need accommodation", _COMPUTED),
        Section("G.B", "Cabin size and berths", _COMPUTED),
        Section("G.C", "Toilet and galley facilities", _COMPUTED),
        Section("G.D", "Airing living spaces", Coverage.ATTESTED),
        Section("H.A", "Recommended space per person", _COMPUTED),
        Section(
            "H.B", "Recommended minimum freeboard", _COMPUTED, "An outboard boat's trim with a person at the engine."
        ),
    ],
)
