"""Which hulls owe a control panel or a test."""

from collections.abc import Iterator, Sequence

from hullbook.core.design.materials import MaterialKind
from hullbook.core.design.members import Zone
from hullbook.core.design.model import Design
from hullbook.core.engine.facts import Facts
from hullbook.core.engine.outcome import Outcome, holds
from hullbook.core.engine.quantity import Missing
from hullbook.core.engine.rule import Rule
from hullbook.core.log import facts as kinds
from hullbook.core.log.acts import SamplingPlanned
from hullbook.core.log.facts import Found
from hullbook.core.log.roles import Role
from hullbook.core.log.stages import Stage
from hullbook.core.supervision.common import finished_before, is_seen, quoted, supervising


def _has_laminate(design: Design) -> bool:
    return any(material.kind is MaterialKind.GRP for material in design.materials.values())


def _has_sample(facts: Facts, tested: str | None) -> bool:
    """Coupons stand for the shell, so they must be of a material that the bottom or side is made of."""
    if tested is None:
        return facts.records.find(kinds.CONTROL_PANEL) is not None
    shell = {panel.material for panel in facts.design.panels if panel.zone in (Zone.BOTTOM, Zone.SIDE)}
    return any(facts.records.find(kinds.LOWEST_COUPONS, material, tested) for material in sorted(shell))


def _command(facts: Facts, tested: str | None) -> str:
    hull = quoted(facts.records.hull)
    return (
        f"hullbook log coupon {hull} --material NAME --property {tested} --values NUMBERS"
        if tested
        else f"hullbook log control-panel {hull}"
    )


def _has_its_turn(facts: Facts, every: int | None) -> bool:
    """Hulls take turns in the order started; with no `every`, only the first has one.

    A turn passes from a hull that no surveyor has seen to the next that one has.
    """
    own, hulls = facts.records.hull, [each.key.name for each in facts.records.every(kinds.SERIES_HULL)]
    number = hulls.index(own) if own in hulls else 0
    ahead = hulls[number - number % every if every else 0 : number]
    return not ahead or (is_seen(facts, own) and not any(is_seen(facts, each) for each in ahead))


def samples(facts: Facts) -> Iterator[tuple[Found[SamplingPlanned], bool]]:
    """Each plan that calls on this hull, and whether the sample has been taken."""
    records = facts.records
    for plan in records.every(kinds.SAMPLING):
        every, in_build = plan.record.every, not finished_before(facts, records.day(plan.happened))
        its_turn = every is not None and in_build and (every == 1 or _has_its_turn(facts, every))
        if records.find(kinds.PICKED, plan.record.name) or its_turn:
            records.cite(plan)
            yield plan, _has_sample(facts, plan.record.property)


def _sampled(facts: Facts) -> Outcome | None:
    if not (called := list(samples(facts))):
        return None
    if due := [plan.record for plan, taken in called if not taken]:
        raise Missing(*(f'"{plan.name}" calls for {plan.sample()}: {_command(facts, plan.property)}' for plan in due))
    return holds(True, f"Sampled for: {', '.join(plan.record.name for plan, _ in called)}.")


RULES = [
    supervising(
        "", "Sampling plans are met", "series/sampling", _sampled, role=Role.QUALITY, waivable=True, doubts=True
    )
]


def control_panel(clause: str) -> Rule:
    """Every laminated hull has a control panel."""

    def made(facts: Facts) -> Outcome:
        if (found := facts.records.find(kinds.CONTROL_PANEL)) is None:
            raise Missing(f"Laminate a control panel with the hull, then run: {_command(facts, None)}")
        later = filter(None, (facts.records.find(kinds.REACHED, stage) for stage in Stage.SHELL.later))
        in_time = all(facts.records.day(found.happened) <= facts.records.day(each.happened) for each in later)
        return holds(
            in_time, f"Made {facts.records.by_whom(found)}{'' if in_time else ', after the shell was finished'}."
        )

    return supervising(
        clause,
        "Control panel is made",
        "shell/control-panel",
        made,
        role=Role.QUALITY,
        waivable=True,
        applies=_has_laminate,
    )


def picked_for_tests(clause: str, properties: Sequence[str]) -> Rule:
    """The first laminated hull of a series, and any that a surveyor picks for a plan, is tested for `properties`."""

    def tested(facts: Facts) -> Outcome | None:
        records = facts.records
        picked = any(records.find(kinds.PICKED, plan.record.name) for plan in records.every(kinds.SAMPLING))
        if not picked and not _has_its_turn(facts, None):
            return None
        if missing := [each for each in properties if not _has_sample(facts, each)]:
            raise Missing(f"Not tested: {', '.join(missing)}. Run: {_command(facts, missing[0])}")
        return holds(True, "Results are on record for every property.")

    return supervising(
        clause,
        "Control panel is tested",
        "shell/panel-tests",
        tested,
        role=Role.QUALITY,
        waivable=True,
        doubts=True,
        applies=_has_laminate,
    )
