"""The parts that every hull must describe, whatever it is made of."""

from collections.abc import Callable
from dataclasses import dataclass
from functools import partial

from hullbook.core.rulebooks.gl2003.loads import region, speed_cap
from hullbook.core.rulebooks.gl2003.scope import length, speed
from hullbook.core.rulebooks.gl2003.subjects import of_motor_craft
from hullbook.core.rulekit import (
    Craft,
    CraftType,
    Design,
    Facts,
    Level,
    Measure,
    Missing,
    Outcome,
    Panel,
    Rules,
    Stiffener,
    StiffenerKind as Kind,
    Zone,
    at_most,
    the_craft,
)

rules = Rules()

_BALLAST_KEELED = (CraftType.KEEL_BOAT, CraftType.SAILING_YACHT)  # 1.A.1.5.5


@dataclass(frozen=True)
class Expected:
    """A part that a design must have, and how to add it."""

    clause: str
    name: str
    cure: str
    is_one: Callable[[Panel | Stiffener], bool]
    is_needed: Callable[[Design], object] = lambda design: True


def a_panel(zone: Zone) -> tuple[str, Callable[[Panel | Stiffener], bool]]:
    return f'a panel with zone = "{zone}"', lambda member: isinstance(member, Panel) and member.zone is zone


def a_stiffener(*kinds: Kind) -> tuple[str, Callable[[Panel | Stiffener], bool]]:
    words = " or ".join(f'"{kind}"' for kind in kinds)
    return f"a stiffener of kind {words}", lambda member: isinstance(member, Stiffener) and member.kind in kinds


def _has_deck(design: Design) -> bool:
    return design.craft.deck != "open"


def _has_ballast_keel(design: Design) -> bool:
    return design.craft.type in _BALLAST_KEELED or design.ballast.mass_kg is not None


def _carries_ballast(member: Panel | Stiffener) -> bool:
    return isinstance(member, Stiffener) and member.carries_ballast


def _is_framed(zone: Zone, design: Design) -> bool:
    """A sandwich may span from bulkhead to bulkhead."""
    panels = [each for each in design.panels if each.zone is zone]
    return not (panels and all(each.core for each in panels)) and (zone is not Zone.DECK or _has_deck(design))


def _described(part: Expected, facts: Facts, craft: Craft) -> Outcome | None:
    if not any(map(part.is_one, facts.design.members.values())):
        raise Missing(f"The design describes no {part.name}. Add {part.cure}.")
    return None


def expect(topic: Rules, *parts: Expected) -> None:
    """There is a check only while a part is left out; once described, the part has checks of its own."""
    for part in parts:

        def needing(design: Design, part: Expected = part) -> list[Craft]:
            return [design.craft] if part.is_needed(design) else []

        title, slug = f"{part.name.capitalize()} is described", part.name.replace(" ", "-")
        topic.add(part.clause, title, Measure("described"), needing, slug=slug)(partial(_described, part))


_DRAWN = "1.A.1.7.1"
_UNDER_SEA_LOAD = (
    Expected(_DRAWN, "bottom", *a_panel(Zone.BOTTOM)),
    Expected(_DRAWN, "side", *a_panel(Zone.SIDE)),
    Expected(
        _DRAWN, "bottom framing", *a_stiffener(Kind.FLOOR, Kind.BOTTOM_LONGITUDINAL), partial(_is_framed, Zone.BOTTOM)
    ),
    Expected(_DRAWN, "side framing", *a_stiffener(Kind.FRAME, Kind.SIDE_LONGITUDINAL), partial(_is_framed, Zone.SIDE)),
)
expect(
    rules,
    *_UNDER_SEA_LOAD,
    Expected(_DRAWN, "ballast floor", "a floor with carries_ballast = true", _carries_ballast, _has_ballast_keel),
    Expected(_DRAWN, "deck", *a_panel(Zone.DECK), _has_deck),
    Expected(_DRAWN, "deck framing", *a_stiffener(Kind.DECK_BEAM, Kind.DECK_GIRDER), partial(_is_framed, Zone.DECK)),
)


def _only_aft(facts: Facts, part: Expected) -> bool:
    members = list(filter(part.is_one, facts.design.members.values()))
    return bool(members) and all(each.position_m is not None and region(facts, each) == "aft" for each in members)


@rules.add("1.A.1.9.2", "Forebody is described", Measure("described"), the_craft, slug="forebody")
def forebody_described(facts: Facts, craft: Craft) -> Outcome | None:
    """The pressures are higher forward, so members aft cannot stand for the whole hull."""
    if parts := [part.name for part in _UNDER_SEA_LOAD if _only_aft(facts, part)]:
        line = 0.4 * length(facts).value
        raise Missing(
            f"Described only aft of 0.4 L: {', '.join(parts)}. Add the members with position_m of {line:g} or more."
        )
    return None


@rules.add(
    "1.A.1.9.3",
    "Speed factors cover the top speed",
    Measure("speed", "kn"),
    of_motor_craft(the_craft),
    level=Level.ADVICE,
)
def speed_within_cap(facts: Facts, craft: Craft) -> Outcome:
    outcome = at_most(speed(facts), speed_cap(facts))
    return (
        outcome.because("The factors stop at v_max, which lowers the scantlings.")
        if speed(facts) > speed_cap(facts)
        else outcome
    )
