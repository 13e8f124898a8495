"""Recording batches: their arrival, inspection, quarantine and release."""

from collections.abc import Mapping, Sequence
from dataclasses import asdict, dataclass
from datetime import date
from typing import Any, get_args

from hullbook.core.clock import When, day_of, happened_at
from hullbook.core.errors import Refusal, choices
from hullbook.core.laminating.figures import OF_BATCH
from hullbook.core.log.envelope import YARD
from hullbook.core.log.facts import FactStore, Found
from hullbook.core.log.laminating import (
    BATCH,
    BATCH_USED,
    HELD,
    INSPECTION,
    BatchInspected,
    BatchKind,
    BatchQuarantined,
    BatchReceived,
    BatchReleased,
    Binder,
    ResinType,
)
from hullbook.core.log.names import respelt
from hullbook.core.text import normal, valid_name, valid_note, valid_reason
from hullbook.yard.changes import Recorded
from hullbook.yard.files import File
from hullbook.yard.laminating import fields
from hullbook.yard.recording import makes_needless, record, require_role
from hullbook.yard.session import Session


@dataclass(frozen=True, kw_only=True)
class Batch:
    """`state` is `accepted`, `not inspected`, `rejected` or `quarantined`. `hulls` are those that used it."""

    batch: str
    kind: str
    product: str
    approval: str
    received: date
    expires: date | None
    store: str
    state: str
    hulls: tuple[str, ...]
    event: int

    def to_json(self) -> dict[str, Any]:
        return asdict(self) | {"received": str(self.received), "expires": self.expires and str(self.expires)}


def delivery(
    batch: str,
    *,
    kind: str,
    product: str = "",
    supplier: str = "",
    approval: str = "",
    expires: str | date | None = None,
    store: str = "",
    resin_type: str | None = None,
    binder: str | None = None,
    figures: Mapping[str, str | float] | None = None,
    note: str = "",
    confirm: bool = False,
) -> BatchReceived:
    """Checks a batch's particulars, with no database."""
    stated = fields.figures(figures or {}, OF_BATCH, confirm)
    if several := next((name for name, values in stated.items() if len(values) > 1), None):
        raise Refusal(f"{several} takes one number. Give the maker's.", field=several)
    for place in ("store", "shop"):
        if (low := stated.get(f"{place}-min-c")) and low > stated.get(f"{place}-max-c", low):
            raise Refusal(f"{place}-min-c is above {place}-max-c. Swap them.", field=f"{place}-min-c")
    return BatchReceived(
        batch=valid_name(batch, "batch"),
        kind=fields.one_of(kind, get_args(BatchKind), "kind"),
        product=valid_note(product, "product"),
        supplier=valid_note(supplier, "supplier"),
        approval=valid_note(approval, "approval").strip(),
        expires=None if expires is None else day_of(expires, "expires"),
        store=store and valid_name(store, "store"),
        resin_type=fields.one_of(resin_type, get_args(ResinType), "resin_type") if resin_type else None,
        binder=fields.one_of(binder, get_args(Binder), "binder") if binder else None,
        figures={name: value for name, (value,) in stated.items()},
        note=valid_note(note),
    )


def receive(session: Session, received: BatchReceived, files: Sequence[File] = (), on: When | None = None) -> Recorded:
    """`on` is its arrival in the store. The same batch again adds nothing; another of that number is refused."""
    received = respelt(session.facts, YARD, received)
    if earlier := BATCH.find(session.facts, YARD, received.batch):
        old, new = (each.model_dump(exclude={"attachments", "note"}) for each in (earlier.record, received))
        if differing := [name for name in old if old[name] != new[name]]:
            raise Refusal(
                f"Event {earlier.position} has batch {received.batch} with another {differing[0]}. "
                "Check the number, or retract that event and add the batch again.",
                field="batch",
            )
        return fields.held_already(earlier.position, received)
    return record(session, YARD, received.model_copy(update={"attachments": session.attach(*files)}), on)


def inspect(
    session: Session,
    batch: str,
    *,
    passed: bool,
    report: str = "",
    note: str = "",
    files: Sequence[File] = (),
    on: When | None = None,
) -> Recorded:
    """A failure stands, whatever is found later. The same finding again adds nothing."""
    received = _received(session, batch)
    session.require_after(on, [received.position])
    inspected = BatchInspected(
        batch=received.record.batch, passed=passed, report=valid_note(report, "report").strip(), note=valid_note(note)
    )
    earlier = INSPECTION.find(session.facts, YARD, inspected.batch)
    if earlier and not files and earlier.record.model_copy(update={"attachments": ()}) == inspected:
        return fields.held_already(earlier.position, inspected)
    return record(session, YARD, inspected.model_copy(update={"attachments": session.attach(*files)}), on)


def quarantine(session: Session, batch: str, reason: str, on: When | None = None) -> Recorded:
    facts, batch = session.facts, session.named("batch", batch)
    if not any(each.key.names[1] == batch for each in facts.everywhere(BATCH_USED)):
        _received(session, batch)
    held = HELD.find(facts, YARD, batch)
    if held and isinstance(held.record, BatchQuarantined) and makes_needless(session, held):
        raise Refusal(f"Batch {batch} is in quarantine already, by event {held.position}.", field="batch")
    return record(session, YARD, BatchQuarantined(batch=batch, reason=valid_reason(reason)), _after(session, held, on))


def release(session: Session, batch: str, reason: str, on: When | None = None) -> Recorded:
    require_role(session, BatchReleased)
    held = HELD.find(session.facts, YARD, batch := session.named("batch", batch))
    if held is None or isinstance(held.record, BatchReleased):
        raise Refusal(f"Batch {batch} is not in quarantine. See `hullbook batch list`.", field="batch")
    return record(session, YARD, BatchReleased(batch=batch, reason=valid_reason(reason)), _after(session, held, on))


def _after(session: Session, last: Found[Any] | None, on: When | None) -> When | None:
    """A step cannot come before the one that it undoes."""
    if last is None or on is None:
        return on
    session.require_after(on, [last.position])
    return on if happened_at(on, session.zone, session.now) >= last.happened else last.happened


def _received(session: Session, batch: str) -> Found[BatchReceived]:
    if found := BATCH.find(session.facts, YARD, session.named("batch", batch)):
        return found
    known = [key.name for key in session.facts.keys(YARD, BATCH.name)]
    cure = choices(batch, known) if known else "Record it with `hullbook batch add`."
    raise Refusal(f'There is no batch "{normal(batch)}". {cure}', field="batch")


def state_of(facts: FactStore, batch: str) -> str:
    if (held := HELD.find(facts, YARD, batch)) and isinstance(held.record, BatchQuarantined):
        return "quarantined"
    if not BATCH.find(facts, YARD, batch):
        return "not on record"
    if inspected := INSPECTION.find(facts, YARD, batch):
        return "accepted" if inspected.record.passed else "rejected"
    return "not inspected"


def state_when_used(facts: FactStore, batch: str, day: date) -> str:
    """As `state_of`, or `expired` if that was after its last day."""
    state, received = state_of(facts, batch), BATCH.find(facts, YARD, batch)
    is_expired = received and received.record.expires and received.record.expires < day
    return "expired" if is_expired and state in ("accepted", "not inspected") else state


def batches(session: Session) -> list[Batch]:
    facts, users = session.facts, dict[str, set[str]]()
    for used in facts.everywhere(BATCH_USED):
        users.setdefault(used.key.names[1], set()).add(used.key.subject)
    return [
        Batch(
            **each.record.model_dump(include={"batch", "kind", "product", "approval", "expires", "store"}),
            received=each.happened.astimezone(session.zone).date(),
            state=state_of(facts, each.record.batch),
            hulls=tuple(sorted(users.get(each.record.batch, ()))),
            event=each.position,
        )
        for each in BATCH.every(facts, YARD)
    ]
