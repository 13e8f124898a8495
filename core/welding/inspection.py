"""A weld is inspected after its last welding, and only a repair answers a rejection."""

from typing import Any

from hullbook.core.design.materials import MaterialKind
from hullbook.core.engine.facts import Facts
from hullbook.core.engine.given import given
from hullbook.core.engine.outcome import Outcome, at_least, holds
from hullbook.core.engine.quantity import Missing, named
from hullbook.core.log.facts import Found
from hullbook.core.log.welding import PENETRANT_TESTED, WeldInspected, WeldMade, WeldRepaired, Work
from hullbook.core.supervision.common import quoted
from hullbook.core.welding import history
from hullbook.core.welding.seams import Run, as_made, records_of


def _command(facts: Facts, verb: str, weld: str) -> str:
    return f"hullbook log {verb} {quoted(facts.records.hull)} {quoted(weld)}"


def _accepted(facts: Facts, weld: str, wanted: dict[str, Found[Any]]) -> Outcome:
    """`wanted` has each method, with the work that it must follow."""
    records = records_of(facts, weld)
    done = {
        method: [each for each in history.inspections(records, method, after) if each.record.result != "rejected"]
        for method, after in wanted.items()
    }
    facts.records.cite(*(found[-1] for found in done.values() if found))
    if due := [method for method, found in done.items() if not found]:
        what = "repair" if isinstance(wanted[due[0]].record, WeldRepaired) else "weld"
        command = f"{_command(facts, 'inspection', weld)} --method {due[0]}"
        raise Missing(f"The {what} of event {wanted[due[0]].position} awaits: {', '.join(due)}. Run: {command}")
    return holds(True, f"Done after the last welding, and not rejected: {', '.join(done)}.")


def inspected(facts: Facts, weld: str) -> Outcome:
    records = records_of(facts, weld)
    rejections = history.rejections(records)
    if unanswered := [each for each in rejections if not history.repair_after(records, each)]:
        facts.records.cite(*unanswered)
        found = ", ".join(f"{each.record.method} in event {each.position}" for each in unanswered)
        return holds(False, f"Rejected ({found}) and not repaired. Run: {_command(facts, 'repair', weld)}")
    work = history.of_kind(records, Work)
    facts.records.cite(*work, *rejections)
    if not history.of_kind(records, WeldMade):
        facts.records.cite(*records)
        raise Missing(f"The weld has records, but none of its making. Run: {_command(facts, 'weld', weld)}")
    scheduled = next((each.inspections for each in facts.design.welds if each.name == weld), ())
    made = history.of_kind(history.work_in(records), Work)[0]
    # Coupons stand for the weld as first made, so a local repair does not call for new ones.
    wanted = {method: made if method in ("tensile", "bend") else work[-1] for method in ("visual", *scheduled)}
    return _accepted(facts, weld, wanted | {each.record.method: work[-1] for each in rejections})


def seen(facts: Facts, run: Run) -> Outcome:
    """For a book that wants every weld looked at."""
    records = records_of(facts, run.name)
    looks = history.inspections(records, "visual")
    if bad := [each for each in history.rejections(looks) if not history.repair_after(records, each)]:
        facts.records.cite(*bad)
        return holds(False, f"Rejected on sight in event {bad[0].position}, and not repaired.")
    return _accepted(facts, run.name, {"visual": history.of_kind(records, Work)[-1]})


def strong_enough(facts: Facts, weld: str) -> Outcome | None:
    """The weakest specimen stands until the weld has been repaired and tested again."""
    records = records_of(facts, weld)
    standing: list[Found[WeldInspected]] = []
    for test in history.inspections(records, "tensile"):
        repair = history.repair_after(records, test)
        if not (repair and history.inspections(records, "tensile", repair)):
            standing.append(test)
    if not standing or not (seams := as_made(facts, weld)):
        return None
    facts.records.cite(*standing)
    weakest = min(standing, key=lambda each: min(each.record.strengths_mpa))
    source = f"event {weakest.position}"
    actual = named("R_m,test", min(weakest.record.strengths_mpa), "MPa", "weakest specimen", source=source)
    return at_least(actual, given(seams[0].material, "tensile_mpa", "R_m", "tensile strength assumed, welded"))


def penetrant_used(facts: Facts, metal: MaterialKind) -> Outcome:
    records = facts.records
    for found in records.every(PENETRANT_TESTED):
        if any(seam.material.kind is metal for seam in as_made(facts, found.record.weld)):
            records.cite(found)
            return holds(True, f"The first to pass was weld {found.record.weld}, {records.by_whom(found)}.")
    command = f"hullbook log inspection {quoted(records.hull)} WELD --method penetrant"
    raise Missing(f"No weld in {metal} has passed a penetrant test. Test representative ones, then run: {command}")
