"""Hullbook's own checks of the laminating shop's records: batches are fit for use, and results can be relied on."""

from hullbook.core.engine.facts import Facts
from hullbook.core.engine.outcome import Outcome, holds
from hullbook.core.engine.quantity import Missing
from hullbook.core.evidence.doubts import doubts_about
from hullbook.core.log.calibrations import TO_VOUCH_FOR
from hullbook.core.log.facts import Key
from hullbook.core.log.laminating import BATCH, BATCH_USED, HELD, INSPECTION, LAY_UP, BatchQuarantined
from hullbook.core.log.roles import Role
from hullbook.core.supervision.common import for_each, quoted


def _batch_is_good(facts: Facts, key: Key) -> Outcome:
    records, (moulding, batch) = facts.records, key.names
    records.find(BATCH_USED, moulding, batch)
    if (held := records.find(HELD, batch)) and isinstance(held.record, BatchQuarantined):
        return holds(False, f"Batch {batch} was quarantined {records.by_whom(held)}: {held.record.reason}")
    if (received := records.find(BATCH, batch)) is None:
        raise Missing(f"Batch {batch} is not on record. Run: hullbook batch add {quoted(batch)} --kind KIND --on DATE")
    if (inspected := records.find(INSPECTION, batch)) and not inspected.record.passed:
        return holds(False, f"Batch {batch} was rejected on arrival {records.by_whom(inspected)}.")
    laid, arrived = records.find(LAY_UP, moulding), records.day(received.happened)
    if laid and arrived > records.day(laid.record.end):
        raise Missing(
            f"Batch {batch} is dated {arrived}, after this lay-up. "
            f"Retract event {received.position}, and add the batch again with its arrival as --on."
        )
    return holds(True, f"Batch {batch} is {received.record.kind}, received on {arrived}.")


def _result_stands(facts: Facts, key: Key) -> Outcome | None:
    """Each result has this check, since one that does not govern might if it were measured truly."""
    if (found := facts.records.find(TO_VOUCH_FOR, *key.names)) is None:
        return None
    if doubts := list(doubts_about(facts.records, found)):
        raise Missing(*doubts)
    return holds(True, f"{found.record}.")


RULES = [
    for_each(BATCH_USED, "Batch is fit for use", "batch", _batch_is_good, role=Role.QUALITY, waivable=True),
    for_each(
        TO_VOUCH_FOR,
        "Result can be relied on",
        "result-stands",
        _result_stands,
        role=Role.QUALITY,
        waivable=True,
        doubts=True,
    ),
]
