"""Where each batch went."""

from collections.abc import Iterator

from hullbook.core.log.envelope import YARD, Subject
from hullbook.core.log.laminating import BATCH, BATCH_USED, LAY_UP
from hullbook.yard.laminating.batches import state_of
from hullbook.yard.session import Session
from hullbook.yard.uses import Use


def uses(session: Session) -> Iterator[Use]:
    """`part` is the moulding."""
    facts = session.store.facts
    for used in facts.everywhere(BATCH_USED):
        hull, (moulding, batch) = used.key.subject, used.key.names
        state = state_of(facts, batch)
        received, laid = BATCH.find(facts, YARD, batch), LAY_UP.find(facts, Subject("hull", hull), moulding)
        expires = received and received.record.expires
        if state in ("accepted", "not inspected") and laid and expires:
            state = "expired" if expires < laid.record.end.astimezone(session.zone).date() else state
        state = "" if state == "accepted" else state
        yield Use(kind="batch", name=batch, hull=hull, part=moulding, event=used.position, state=state)


def on_record(session: Session) -> set[tuple[str, str]]:
    """The batches that can be traced, used or not."""
    return {("batch", key.name) for key in session.store.facts.keys(YARD, BATCH.name)}
