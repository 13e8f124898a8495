"""C2 and C3: load, freeboard and stability."""

from hullbook.core.rulebooks.nbs1990.inputs import ID
from hullbook.core.rulebooks.nbs1990.stability import criteria, freeboard, mark
from hullbook.core.rulebooks.nbs1990.stability.terms import (
    carries_passengers,
)
from hullbook.core.rulekit import (
    Chapter,
    Coverage,
    Design,
    Item,
    Section,
    Stage,
    book_key,
    joined,
    system_described,
    the_craft,
    when,
    where,
)
from hullbook.core.systems.safety import inclining, subjects
from hullbook.core.systems.safety.subjects import (
    conditions,
    is_decked,
    is_open,
    stability,
)

_COMPUTED, _INFORMATIVE = Coverage.COMPUTED, Coverage.INFORMATIVE


def _marked(design: Design) -> list[object]:
    is_marked = is_decked(design) and not carries_passengers(design)
    return [book_key(design, ID, "freeboard_mm")] if is_marked else []


CHAPTER = Chapter(
    rules=[
        system_described("C2.3.3", "freeboard"),
        system_described("C2.4.2", "stability"),
        *freeboard.rules,
        *criteria.rules,
    ],
    items=[
        Item(
            "load-line",
            "C2.3.1",
            Stage.FINAL,
            "Unless the boat is a tug, a contrasting mark of about 250 by 20 mm shows the permitted freeboard on each "
            "side",
            _marked,
        ),
        Item(
            "stability-data",
            "C3.3.3",
            Stage.DESIGN,
            "Load, freeboards, levers and weight margin follow from the calculation filed, with free trim, full "
            "tanks, the centres of gravity of 3.3 and any worse condition",
            joined(stability, subjects.freeboard, conditions()),
        ),
        Item(
            "heeling-test",
            "C3.4.3",
            Stage.FINAL,
            "In the test with a submerged weight, the trim held and the levers at 15°, 25° and 30° lay on a fair curve",
            when(where(stability, lambda table: table.test_lever_m), is_open),
        ),
        Item("ballast-secured", "C3.5.1", Stage.FINAL, "Any ballast would stay in place at 90° of heel", the_craft),
    ],
    trials=[*inclining.TRIALS, *criteria.TRIALS],
    readings=[freeboard.ANYWHERE, mark.LOAD_WATERLINE],
    ledger=[
        Section("C2.1", "Types of boat", _INFORMATIVE),
        Section("C2.2", "Main dimensions", _INFORMATIVE),
        Section("C2.3", "Measuring and marking the freeboard", _COMPUTED),
        Section("C2.4", "Greatest load", _COMPUTED, "The mass of tank contents, gear and cargo in the hold."),
        Section("C2.5", "Lightweight and displacement", _COMPUTED),
        Section("C2.6", "Sketches of the dimensions", _INFORMATIVE),
        Section("C2.7", "Symbols and units", _INFORMATIVE),
        Section("C3.1", "Freeboard of closed boats", _COMPUTED),
        Section("C3.2", "Freeboard of open boats", _COMPUTED),
        Section("C3.3", "Stability of closed boats", _COMPUTED, "Righting levers are taken as supplied."),
        Section("C3.4", "Stability of open boats", _COMPUTED),
        Section("C3.5", "Securing ballast", Coverage.ATTESTED),
    ],
)
