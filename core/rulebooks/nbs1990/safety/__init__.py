"""C4, C5, C12 to C14 and C17: closures, drainage, accommodation, the crew's safety, fire and the bridge."""

from hullbook.core.rulebooks.nbs1990.safety import closures, deck, fire, living, windows
from hullbook.core.rulebooks.nbs1990.safety.items import ITEMS
from hullbook.core.rulebooks.nbs1990.stability.terms import (
    carries_passengers,
    is_fishing,
)
from hullbook.core.rulekit import (
    Chapter,
    Coverage,
    Section,
    system_described,
)
from hullbook.core.systems.machinery.services import Burner
from hullbook.core.systems.safety.checks import FlameInputs
from hullbook.core.systems.safety.subjects import (
    has_engine_space,
    is_decked,
)

_COMPUTED, _ATTESTED = Coverage.COMPUTED, Coverage.ATTESTED

_DESCRIBED = [
    system_described("C4.1.1", "openings", or_none=True),
    system_described("C4.4.1", "windows", or_none=True),
    system_described("C5.1.2", "wells", applies=lambda design: is_decked(design) or is_fishing(design), or_none=True),
    system_described("C5.2.1", "skin_fittings", or_none=True),
    system_described(
        "C12.1.1", "accommodation", applies=lambda design: living.needs_toilet(design) or carries_passengers(design)
    ),
    system_described("C13.2.1", "rails", or_none=True),
    system_described("C13.6.1", "rooms", or_none=True),
    system_described("C13.7.1", "deck_outfit"),
    system_described("C14.1.1", "burners", or_none=True),
    system_described("C14.2.1", "gas_system", applies=fire.gas_burners),
    system_described(
        "C14.3.1",
        "fire_protection",
        applies=lambda design: has_engine_space(design) or design.rooms or carries_passengers(design),
    ),
]

CHAPTER = Chapter(
    rules=[*_DESCRIBED, *closures.rules, *windows.rules, *deck.rules, *living.rules, *fire.rules],
    items=ITEMS,
    trials=[living.EXHAUST, *fire.TRIALS],
    readings=[closures.LOW_COAMINGS, windows.COLUMNS],
    settings=windows.Settings,
    inputs={Burner: FlameInputs},
    ledger=[
        Section("C4.1", "Hatches of closed boats", _COMPUTED),
        Section("C4.2", "Doors of closed boats", _COMPUTED),
        Section("C4.3", "Hatches and doors of open boats", _COMPUTED),
        Section("C4.4", "Windows", _COMPUTED),
        Section("C4.5", "Ports in the hull", _COMPUTED),
        Section("C5.1", "Freeing ports", _COMPUTED),
        Section("C5.2", "Skin fittings", _COMPUTED),
        Section("C5.3", "Ventilators", _COMPUTED),
        Section("C5.4", "Air pipes", _COMPUTED),
        Section("C12.1", "Toilets", _COMPUTED),
        Section("C12.2", "Airing the accommodation", _COMPUTED),
        Section("C12.3", "Fresh water tanks", _COMPUTED),
        Section("C13.1", "Footing on deck", _ATTESTED),
        Section("C13.2", "Rails and handholds", _COMPUTED),
        Section("C13.3", "Sharp edges", _ATTESTED),
        Section("C13.4", "Footing in engine spaces", _ATTESTED),
        Section("C13.5", "Hot and moving parts", Coverage.MEASURED),
        Section("C13.6", "Ways out", _COMPUTED),
        Section("C13.7", "Boarding from the water", _COMPUTED),
        Section("C14.1", "Cookers and heaters", _COMPUTED, "The figure's clearance is an input."),
        Section("C14.2", "Bottled gas", _COMPUTED, "Chapter MC15 is not in the book."),
        Section("C14.3", "Insulation against fire", _COMPUTED),
        Section("C14.4", "Fixed fire system", _COMPUTED),
        Section("C17.1", "Wheelhouse", _COMPUTED),
        Section("C17.2", "Compass", _ATTESTED),
        Section("C17.3", "Sound signals", _COMPUTED),
        Section("C17.4", "Lights", _COMPUTED),
    ],
)
