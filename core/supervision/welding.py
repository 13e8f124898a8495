"""Hullbook's own checks of welds: each is made as scheduled, to its procedure, and inspected."""

from collections.abc import Iterator

from hullbook.core.design.materials import METALS
from hullbook.core.design.members import Panel, Zone
from hullbook.core.design.model import Design
from hullbook.core.engine.facts import Facts
from hullbook.core.engine.outcome import Outcome, holds
from hullbook.core.engine.quantity import Missing
from hullbook.core.engine.ready_made import system_described
from hullbook.core.engine.rule import Measure, Rule, RuleFunction
from hullbook.core.log.facts import Key
from hullbook.core.log.roles import Role
from hullbook.core.log.welding import WELD
from hullbook.core.numbers import reaches, show
from hullbook.core.supervision.common import quoted
from hullbook.core.systems.welds import Weld
from hullbook.core.welding import cover, inspection
from hullbook.core.welding.kit import WeldRules, worst
from hullbook.core.welding.seams import Run, Seam, as_drawn, as_made

_NO_LESS = ("throat_mm", "length_mm", "end_length_mm", "sides", "taper", "overlap_mm", "slot_width_mm")
_SPACED = ("length_mm", "pitch_mm", "end_length_mm")
_WALLS = ("web_mm", "flange_mm", "width_mm", "diameter_mm")
_FITTINGS = ("chain-plate", "rudder-plating", "rudder-stock", "shaft-bracket")  # no member describes these

_work = WeldRules()


def _has_a_metal_shell(design: Design) -> bool:
    shell = (each for each in design.panels if each.zone in (Zone.BOTTOM, Zone.SIDE))
    return any(design.materials[each.material].kind in METALS for each in shell)


def _departures(made: Seam, drawn: Seam) -> Iterator[str]:
    for key in ("member", "joint", "procedure", "edges"):
        if drawn.get(key) and made.get(key) not in (None, drawn.get(key)):
            yield f"{key} {made.get(key)} instead of {drawn.get(key)}"
    if sorted(made.get("plates_mm")) != sorted(drawn.get("plates_mm")):
        yield " instead of ".join(
            f"plates {' and '.join(map(show, each.get('plates_mm')))} mm" for each in (made, drawn)
        )
    if made.pattern not in ("double-continuous", drawn.pattern):
        yield f"{made.pattern} instead of {drawn.pattern}"
    for key in (*_NO_LESS, "pitch_mm"):
        actual, wanted = made.get(key), drawn.get(key)
        if actual is None or wanted is None or (key in _SPACED and not made.is_intermittent and made.joint != "slot"):
            continue
        if not (reaches(actual, wanted) if key in _NO_LESS else reaches(wanted, actual)):
            yield f"{key} {show(actual)} instead of {show(wanted)}"


def _made_as_scheduled(facts: Facts, weld: Weld) -> Outcome:
    def judge(_: Facts, made: Seam) -> Outcome:
        if departures := list(_departures(made, as_drawn(facts.design, weld))):
            return holds(False, f"Made with {'; '.join(departures)}.")
        if weld.throat_mm:
            made.need("throat_mm")
        return holds(True, "Made as scheduled.")

    if outcome := worst(facts, judge, as_made(facts, weld.name)):
        return outcome
    command = f"hullbook log weld {quoted(facts.records.hull)} {quoted(weld.name)} --welder NAME --process NUMBER"
    raise Missing(f"Not made yet. Once it is, run: {command}")


@_work.work("", "Weld is within its procedure", Measure("weld-procedure"))
def _within_its_procedure(facts: Facts, run: Run) -> Outcome | None:
    return cover.procedure_followed(facts, run)[0] if run.get("procedure") else None


@_work.sizes("", "Weld's plates are its member's", Measure("weld-plates"))
def _joins_its_member(facts: Facts, seam: Seam) -> None:
    """Every book sizes a weld by `plates_mm`, so a slip there would lower all their demands."""
    member = seam.member
    sizes = [member.thickness_mm] if isinstance(member, Panel) else [getattr(member.profile, k, None) for k in _WALLS]
    own = [each for each in sizes if each]
    if own and seam.known_connection not in _FITTINGS and not set(own) & set(seam.get("plates_mm")):
        raise Missing(
            f"Neither of the weld's plates_mm is the {show(own[0])} mm of {member.name}. "
            "Correct them, or put the weld on the member that it joins."
        )


def _of_each_weld(title: str, measure: Measure, function: RuleFunction[Key]) -> Rule:
    return Rule("", title, measure, WELD, function, measure.quantity, "measured", role=Role.QUALITY)


RULES = [
    system_described("", "welds", applies=_has_a_metal_shell),
    Rule(
        "",
        "Weld is made as scheduled",
        Measure("weld-made"),
        lambda design: design.welds,
        _made_as_scheduled,
        "weld-made",
        "measured",
        role=Role.QUALITY,
        supervision=True,
    ),
    *_work,
    _of_each_weld(
        "Weld is inspected and accepted",
        Measure("weld-inspection"),
        lambda facts, key: inspection.inspected(facts, key.name),
    ),
    _of_each_weld(
        "Weld coupons are as strong as assumed",
        Measure("weld-strength", "MPa"),
        lambda facts, key: inspection.strong_enough(facts, key.name),
    ),
]
