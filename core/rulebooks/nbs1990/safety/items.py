"""What takes a surveyor's eye in C4, C5, C12 to C14 and C17."""

from hullbook.core.rulebooks.nbs1990.inputs import ID
from hullbook.core.rulebooks.nbs1990.safety import fire, living
from hullbook.core.rulekit import Item, Stage, book_key, craft_if, each_of, joined, the_craft, when
from hullbook.core.systems.safety.subjects import (
    accommodation,
    declared,
    fire_protection,
    has_engine_space,
    is_decked,
    rooms,
)

_ITEMS = [
    (
        "hatches-and-doors",
        "C4.1.3",
        "The design lists every opening and its use; covers stay attached, hold open and cannot be pressed out; doors "
        "are gasketed, open outward and work from both sides; doors and ports are as strong as their walls; a port "
        "that folds down has a stop; vents and air pipes are sheltered, and fuel vents end outside",
        declared("openings"),
    ),
    (
        "windows",
        "C4.4.5",
        "The design lists the windows; no pane can be pressed in; any that is not toughened is thick enough for its "
        "material; those round the helm are untinted and hard to scratch; a boat stated to plane does so",
        lambda design: [*found, book_key(design, ID, "planing")] if (found := declared("windows")(design)) else [],
    ),
    (
        "freeing-ports",
        "C5.1.1",
        "The design lists each well; ports lie where water gathers; flaps hang on rustproof hinges and cannot jam or "
        "lock",
        when(declared("wells"), is_decked),
    ),
    (
        "sea-valves",
        "C5.2.2",
        "The design lists the skin fittings; valves suit a boat, are within reach, and let no water in when open",
        declared("skin_fittings"),
    ),
    (
        "living-spaces",
        "C12.2.1",
        "Closed rooms still get clean air; a cooker has a hood with a fan; a toilet has a lock, light, basin and its "
        "own exhaust",
        joined(rooms(), accommodation),
    ),
    ("water-tanks", "C12.3.1", "Fresh water tanks can be reached for cleaning and drained fully", living.water_tanks),
    ("footing", "C13.1.1", "Decks are non-slip, there are handholds where needed, and the ladder is fixed", the_craft),
    ("rails", "C13.2.1", "Each open deck that people use has a bulwark or rail from the design", declared("rails")),
    ("sharp-edges", "C13.3.1", "No sharp edge lies where people go", the_craft),
    (
        "engine-space-floor",
        "C13.4.1",
        "Engine space floors are fixed, non-slip and take up no oil; hot and moving parts and reels are guarded",
        craft_if(has_engine_space),
    ),
    (
        "exits",
        "C13.6.2",
        "The design lists the rooms; exits lie far apart, are easy to reach and open from both sides; no lock or fire "
        "can trap anyone in a small or inner room",
        declared("rooms"),
    ),
    (
        "burners",
        "C14.1.7",
        "The design lists the burners; they are fastened, ventilated and have their shut-off valves; a gimballed "
        "stove has a bar and a lock",
        declared("burners"),
    ),
    (
        "gas-installation",
        "C14.2.2",
        "Gas parts meet MC15; lines are clamped, have few joints and avoid the engine space; bottles are secured in a "
        "vented locker of their own that is tight to the boat",
        fire.gas,
    ),
    (
        "insulation",
        "C14.3.2",
        "Insulation in the engine space has an oil-tight face",
        when(fire_protection, has_engine_space),
    ),
    (
        "fire-system",
        "C14.4.2",
        "Any agent but CO2 is as safe; release and bottles are guarded, outside the engine space and with "
        "instructions; the agent spreads evenly, raises no harmful pressure and cannot leak into closed rooms; "
        "any fire alarm sounds at the helm",
        fire.protected,
    ),
    (
        "wheelhouse",
        "C17.1.1",
        "The helm has a clear view all round through windows that can be kept clear, and handy controls without glare",
        rooms("wheelhouse"),
    ),
    ("compass", "C17.2.1", "The magnetic compass meets national rules", the_craft),
    (
        "lights",
        "C17.4.1",
        "Fixed lights, and any whistle and bell, are approved and meet the collision regulations",
        each_of("deck_outfit"),
    ),
]

ITEMS = [Item(name, clause, Stage.FINAL, text, parts) for name, clause, text, parts in _ITEMS]
