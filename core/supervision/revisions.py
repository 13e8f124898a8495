"""A hull's revision is approved, and its evidence is evidence of that revision."""

from collections.abc import Callable

from hullbook.core.design.model import Design
from hullbook.core.engine.facts import Facts
from hullbook.core.engine.outcome import Outcome, holds
from hullbook.core.engine.quantity import Missing
from hullbook.core.engine.verdict import Level
from hullbook.core.log import facts as kinds
from hullbook.core.log.facts import Found, Key
from hullbook.core.log.payloads import Measurement
from hullbook.core.log.roles import Role
from hullbook.core.supervision.common import for_each, quoted, start, submission, supervising, unchanged_since


def awaits_approval(design: Design) -> str:
    command = f"hullbook design approve {quoted(design.series)} {quoted(design.revision)}"
    return f"Revision {design.revision} is not approved yet. A surveyor runs: {command}"


def _approval(facts: Facts) -> Outcome:
    design = facts.design
    decision = facts.records.find(kinds.DECISION, str(submission(facts, design.revision).position))
    if decision is None:
        raise Missing(awaits_approval(design))
    if decision.record.approved:
        return holds(True, f"Approved {facts.records.by_whom(decision)}.")
    return holds(False, f"Rejected {facts.records.by_whom(decision)}: {decision.record.reason}")


def _approved_in_time(facts: Facts) -> Outcome | None:
    records, revision = facts.records, facts.design.revision
    approval = records.find(kinds.FIRST_APPROVAL, str(submission(facts, revision).position))
    if approval is None:
        return None
    taken_up = [each for each in (start(facts), *records.every(kinds.ADOPTION)) if each.record.revision == revision]
    began, approved = min(records.day(each.happened) for each in taken_up), records.day(approval.happened)
    return holds(approved <= began, f"Work to revision {revision} began on {began}; it was approved on {approved}.")


def _belongs(
    facts: Facts, found: Found[Measurement] | None, what: str, parts: Callable[[Design], list[object]]
) -> None:
    """Raises unless the governing result was taken on the part as the hull's revision has it."""
    if found is None:
        return
    name, revision = found.key.names[0], facts.design.revision
    if not parts(facts.design):
        raise Missing(
            f'Event {found.position} is a result for the {what} "{name}", which revision {revision} does not have. '
            f"Correct it to the {what} that it belongs to, or have a surveyor waive this."
        )
    earlier = [each for each in facts.records.every(kinds.ADOPTION) if each.order <= found.order]
    then = (earlier[-1] if earlier else start(facts)).record.revision
    if not unchanged_since(facts, then, parts):
        raise Missing(
            f'Event {found.position} tested the {what} "{name}" under revision {then}, and revision {revision} has it '
            "otherwise. Test it again and have the retest accepted, or have a surveyor waive this."
        )


def _coupons_belong(facts: Facts, key: Key) -> None:
    def material(design: Design) -> list[object]:
        return [design.materials[key.names[0]]] if key.names[0] in design.materials else []

    _belongs(facts, facts.records.find(kinds.LOWEST_COUPONS, *key.names), "material", material)


def _gauging_belongs(facts: Facts, key: Key) -> None:
    def panel(design: Design) -> list[object]:
        member = design.gauged_members.get(key.name)
        return [member, design.materials[member.material]] if member else []

    _belongs(facts, facts.records.find(kinds.THINNEST_GAUGING, key.name), "panel", panel)


RULES = [
    supervising("", "Revision is approved", "design/approval", _approval),
    supervising(
        "",
        "Approved before work began",
        "design/approved-in-time",
        _approved_in_time,
        level=Level.ADVICE,
        waivable=True,
    ),
    for_each(
        kinds.LOWEST_COUPONS,
        "Coupons are of this revision",
        "coupons-belong",
        _coupons_belong,
        role=Role.QUALITY,
        waivable=True,
        doubts=True,
    ),
    for_each(
        kinds.THINNEST_GAUGING,
        "Gauging is of this revision",
        "gauging-belongs",
        _gauging_belongs,
        role=Role.QUALITY,
        waivable=True,
        doubts=True,
    ),
]
