"""Whether a certificate, a procedure or the works' approval covered a piece of welding on the yard's day of it."""

from collections.abc import Callable, Collection, Iterator, Sequence
from datetime import date
from typing import Any

from hullbook.core.engine.facts import Facts
from hullbook.core.engine.outcome import Outcome, holds
from hullbook.core.engine.quantity import Missing
from hullbook.core.likeness import as_seen
from hullbook.core.log import welding as kinds
from hullbook.core.log.facts import Found
from hullbook.core.log.hindsight import NOTED
from hullbook.core.log.welding import ProcedureQualified, QualificationWithdrawn, Range, WelderQualified
from hullbook.core.numbers import reaches, show
from hullbook.core.supervision.common import quoted
from hullbook.core.welding.seams import Run


def _objections(covered: Range, run: Run, day: date) -> Iterator[str]:
    if day < covered.valid_from:
        yield f"began only on {covered.valid_from}"
    if covered.valid_until and day > covered.valid_until:
        yield f"ended on {covered.valid_until}"
    limits = (
        ("process ", run.get("process"), covered.processes),
        ("", run.metal, covered.metals),
        ("position ", run.get("position"), covered.positions),
        ("joint ", run.joint, covered.joints),
    )
    for what, used, allowed in limits:
        if used and allowed and used not in allowed:
            yield f"is for {what}{' or '.join(allowed)}, not {used}"
    low, high, plates = covered.min_thickness_mm, covered.max_thickness_mm, run.get("plates_mm")
    if low is not None and not reaches(min(plates), low):
        yield f"starts at {show(low)} mm, above {show(min(plates))} mm"
    if high is not None and not reaches(high, max(plates)):
        yield f"stops at {show(high)} mm, below {show(max(plates))} mm"


def _judged(
    facts: Facts,
    run: Run,
    papers: Sequence[Found[Any]],
    called: Callable[[Any], str],
    withdrawals: Callable[[Found[Any]], Sequence[Found[Any]]] = lambda paper: (),
    by_name: Collection[str] = (),
) -> tuple[Outcome, list[Found[Any]]]:
    """The outcome, and the papers that cover the run. One paper must cover it all: ranges are never pooled.

    A paper covers the positions in `by_name` only if it lists them.
    """
    records = facts.records
    day = records.day(run.work.happened)
    who = f"{run.get('welder')} welded on {day}"
    covering, against, cited = [], [], []
    for paper in papers:
        withdrawn = [each for each in withdrawals(paper) if (each.record.since or day) <= day]
        found = [f"was withdrawn ({each.record.reason})" for each in withdrawn[:1]]
        found += _objections(paper.record, run, day)
        cited += [paper, *withdrawn]
        if found:
            against.append(f"{called(paper.record)} {' and '.join(found)}")
        else:
            covering.append(paper)
    if not covering:
        records.cite(*cited)
        return holds(False, f"{who}, but {'; '.join(against)}."), []
    if not run.get("position"):
        covering = [each for each in covering if not each.record.positions] or run.need("position")
    elif (position := run.get("position")) in by_name:
        silent, covering = covering[-1], [each for each in covering if each.record.positions]
        if not covering:
            raise Missing(f"{who} in position {position}. Log {called(silent.record)} again, with its positions.")
    records.cite(covering[-1])
    return holds(True, f"{who} under {called(covering[-1].record)}."), covering


def _reaches(facts: Facts, withdrawal: Found[QualificationWithdrawn], paper: Found[WelderQualified]) -> bool:
    """A surveyor's withdrawal also reaches a certificate that is logged after it, unless that begins after it."""
    if as_seen(paper.record.certificate) in map(as_seen, withdrawal.record.certificates):
        return True
    records = facts.records
    is_late = paper.position > withdrawal.position and paper.record.valid_from <= records.day(withdrawal.happened)
    return is_late and records.find(NOTED, str(withdrawal.position), "by-surveyor") is not None


def welder_qualified(facts: Facts, run: Run, by_name: Collection[str] = ()) -> Outcome:
    welder, records = run.get("welder"), facts.records
    if not (certificates := records.every(kinds.CERTIFICATES.within(welder))):
        raise Missing(f"{welder} has no certificate on record. Run: hullbook log welder {quoted(welder)}")
    withdrawals = records.every(kinds.CERTIFICATES_WITHDRAWN.within(welder))
    return _judged(
        facts,
        run,
        certificates,
        lambda each: f"certificate {each.certificate}",
        lambda paper: [each for each in withdrawals if _reaches(facts, each, paper)],
        by_name,
    )[0]


def procedure_followed(
    facts: Facts, run: Run, by_name: Collection[str] = ()
) -> tuple[Outcome, list[Found[ProcedureQualified]]]:
    name, records = run.need("procedure"), facts.records
    if not (ranges := records.every(kinds.PROCEDURES.within(name))):
        raise Missing(f"Procedure {name} is not on record. Run: hullbook log procedure {quoted(name)}")
    withdrawals = records.every(kinds.PROCEDURES_WITHDRAWN.within(name))
    return _judged(facts, run, ranges, lambda _: f"procedure {name}", lambda _: withdrawals, by_name)


def works_approved(facts: Facts, run: Run) -> Outcome:
    if not (approvals := facts.records.every(kinds.APPROVALS)):
        raise Missing("The works are not approved for welding. A surveyor runs: hullbook works approve-welding")
    return _judged(facts, run, approvals, lambda each: f"the works approval of {each.valid_from}")[0]
