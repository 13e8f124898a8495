"""The parts that Part B expects of every GRP hull, and its advice on arranging them."""

from collections.abc import Callable
from dataclasses import dataclass
from functools import partial

from hullbook.core.rulebooks.gl2003.loads import region, speed_cap
from hullbook.core.rulebooks.gl2003.scope import length, speed, speed_ratio
from hullbook.core.rulebooks.gl2003.subjects import grp_stiffeners, of_motor_craft, where
from hullbook.core.rulekit import (
    Craft,
    CraftType,
    Design,
    Facts,
    JointKind,
    Level,
    Measure,
    Missing,
    Outcome,
    OutOfScope,
    Panel,
    Rules,
    Stiffener,
    Zone,
    at_most,
    holds,
    the_craft,
)
from hullbook.core.rulekit import StiffenerKind as Kind

rules = Rules()

_BALLAST_KEELED = (CraftType.KEEL_BOAT, CraftType.SAILING_YACHT)  # 1.A.1.5.5


@dataclass(frozen=True)
class _Part:
    clause: str
    name: str
    cure: str
    is_one: Callable[[Panel | Stiffener], bool]
    is_needed: Callable[[Design], bool] = lambda design: True


def _panel(zone: Zone) -> tuple[str, Callable[[Panel | Stiffener], bool]]:
    return f'a panel with zone = "{zone}"', lambda member: isinstance(member, Panel) and member.zone is zone


def _stiffener(*kinds: Kind) -> tuple[str, Callable[[Panel | Stiffener], bool]]:
    words = " or ".join(f'"{kind}"' for kind in kinds)
    return f"a stiffener of kind {words}", lambda member: isinstance(member, Stiffener) and member.kind in kinds


def _has_deck(design: Design) -> bool:
    return design.craft.deck != "open"


def _has_ballast_keel(design: Design) -> bool:
    return design.craft.type in _BALLAST_KEELED or design.ballast.mass_kg is not None


def _carries_ballast(member: Panel | Stiffener) -> bool:
    return isinstance(member, Stiffener) and member.carries_ballast


_UNDER_SEA_LOAD = (
    _Part("1.B.6", "bottom", *_panel(Zone.BOTTOM)),
    _Part("1.B.6", "side", *_panel(Zone.SIDE)),
    _Part("1.B.7.1.1", "bottom framing", *_stiffener(Kind.FLOOR, Kind.BOTTOM_LONGITUDINAL)),
    _Part("1.B.7.1.1", "side framing", *_stiffener(Kind.FRAME, Kind.SIDE_LONGITUDINAL)),
)
_PARTS = (
    *_UNDER_SEA_LOAD,
    _Part("1.B.6", "keel laminate", *_panel(Zone.KEEL)),
    _Part("1.B.7.2.3", "ballast floor", "a floor with carries_ballast = true", _carries_ballast, _has_ballast_keel),
    _Part("1.B.8.1.1", "deck", *_panel(Zone.DECK), _has_deck),
    _Part("1.B.8.2.1", "deck framing", *_stiffener(Kind.DECK_BEAM, Kind.DECK_GIRDER), _has_deck),
)


def part_described(part: _Part, facts: Facts, craft: Craft) -> Outcome | None:
    """There is a check only while the part is left out; once described, the part has checks of its own."""
    if part.is_needed(facts.design) and not any(map(part.is_one, facts.design.members.values())):
        raise Missing(f"The design describes no {part.name}. Add {part.cure}.")
    return None


for _part in _PARTS:
    _title, _slug = f"{_part.name.capitalize()} is described", _part.name.replace(" ", "-")
    rules.add(_part.clause, _title, Measure("described"), the_craft, slug=_slug)(partial(part_described, _part))


def _only_aft(facts: Facts, part: _Part) -> bool:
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


_loose_deck_framing = where(grp_stiffeners(Kind.DECK_BEAM, Kind.DECK_GIRDER), lambda each: each.ends == "free")


@rules.add("1.B.8.2.3", "Deck framing is held at its ends", Measure("ends"), _loose_deck_framing)
def deck_framing_anchored(facts: Facts, stiffener: Stiffener) -> Outcome:
    raise OutOfScope("The deck tables are for anchored ends. A member with free ends needs direct calculation.")


def _bulkheads(design: Design) -> list[Panel]:
    return [panel for panel in design.panels if panel.zone in (Zone.BULKHEAD, Zone.PARTIAL_BULKHEAD)]


@rules.add("1.B.7.6.1", "Bonding angle is described", Measure("described"), _bulkheads, slug="bonding")
def bulkhead_bonded(facts: Facts, bulkhead: Panel) -> Outcome | None:
    if any(joint.kind is JointKind.BONDING_ANGLE and joint.member == bulkhead.name for joint in facts.design.joints):
        return None
    raise Missing(
        f'Nothing holds this bulkhead. Add a joint with kind = "bonding-angle" and member = "{bulkhead.name}".'
    )


@rules.add("1.B.7.1.2", "A fast craft is framed lengthwise", Measure("framing"), the_craft, level=Level.ADVICE)
def longitudinal_framing(facts: Facts, craft: Craft) -> Outcome | None:
    if speed_ratio(facts) < 3.6:
        return None
    has_them = any(each.kind is Kind.BOTTOM_LONGITUDINAL for each in facts.design.stiffeners)
    reason = f"v/√L_WL is 3.6 or more, and the bottom has {'' if has_them else 'no '}longitudinals."
    return holds(has_them, reason, speed_ratio(facts))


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
