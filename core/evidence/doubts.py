"""What keeps a result from counting yet: its instrument, its laboratory, or too few specimens left."""

from collections.abc import Iterator
from datetime import date

from hullbook.core.engine.outcome import Outcome
from hullbook.core.engine.quantity import Named, Quantity
from hullbook.core.engine.records import Records
from hullbook.core.engine.verdict import Verdict
from hullbook.core.log.calibrations import PERIODS
from hullbook.core.log.facts import Found
from hullbook.core.log.payloads import CouponTested, Measurement
from hullbook.core.numbers import counted
from hullbook.core.properties import PROPERTIES

_PAPER_AND_VERB = {"instrument": ("calibration", "calibrate"), "laboratory": ("approval", "approve")}


def out_of_date(records: Records, what: str, name: str, day: date) -> str:
    """A sentence if the `instrument` or `laboratory` is named and has no period that holds `day`, else blank."""
    if not name:
        return ""
    for period in records.every(PERIODS.within(what, name)):
        if period.record.valid_from <= day <= period.record.valid_until:
            records.cite(period)
            return ""
    paper, verb = _PAPER_AND_VERB[what]
    return f'The {what} "{name}" has no {paper} for {day}. If it had one, record it with `hullbook {what} {verb}`.'


def doubts_about(records: Records, found: Found[Measurement]) -> Iterator[str]:
    result = found.record
    for what in _PAPER_AND_VERB:
        if lapse := out_of_date(records, what, getattr(result, what), records.day(found.happened)):
            yield f"Event {found.position} does not count yet. {lapse}"
    if isinstance(result, CouponTested) and result.set_aside:
        left, fewest = len(result.values), PROPERTIES[result.property].fewest
        if left < fewest:
            yield (
                f"Event {found.position} has {counted(left, 'specimen')} left of the {fewest} needed. "
                "Test more and correct that record, or have a retest accepted."
            )


def held_back(records: Records, outcome: Outcome) -> Outcome:
    """Makes a pass pending if the value that passed comes from a result in doubt. A doubt never lifts a failure."""
    if outcome.verdict is not Verdict.PASS:
        return outcome
    used = [found for key, found in records.to_vouch_for.items() if key in records.reads]
    if outcome.actual is not None:
        sources = {source.partition(",")[0] for source in _sources(outcome.actual)}
        used = [found for found in used if f"event {found.position}" in sources]
    in_order = sorted(used, key=lambda found: found.position)
    doubts = dict.fromkeys(doubt for found in in_order for doubt in doubts_about(records, found))
    if not doubts:
        return outcome
    return Outcome(Verdict.PENDING, None, outcome.relation, outcome.required, " ".join(doubts), outcome.basis)


def _sources(value: Quantity) -> Iterator[str]:
    """A figure that is taken from a record has "event N" at the start of its source."""
    seen, waiting = {id(value)}, [value]
    while waiting:
        if isinstance(each := waiting.pop(), Named):
            yield each.source
        waiting += [operand for operand in each.operands if id(operand) not in seen]
        seen.update(map(id, each.operands))
