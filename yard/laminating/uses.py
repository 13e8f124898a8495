"""Where each batch went."""

from collections.abc import Iterator

from hullbook.core.log.envelope import YARD, Subject
from hullbook.core.log.facts import FactStore
from hullbook.core.log.laminating import BATCH, BATCH_USED, LAY_UP
from hullbook.yard.laminating.batches import state_when_used
from hullbook.yard.session import Session
from hullbook.yard.uses import Use


def uses(session: Session, facts: FactStore) -> Iterator[Use]:
    """`part` is the moulding."""
    for used in facts.everywhere(BATCH_USED):
        hull, (moulding, batch) = used.key.subject, used.key.names
        laid = LAY_UP.find(facts, Subject("hull", hull), moulding)
        state = state_when_used(
            facts, batch, (laid.record.end if laid else used.happened).astimezone(session.zone).date()
        )
        state = "" if state == "accepted" else state
        yield Use(kind="batch", name=batch, hull=hull, part=moulding, event=used.position, state=state)


def on_record(session: Session) -> set[tuple[str, str]]:
    """The batches that can be traced, used or not."""
    return {("batch", key.name) for key in session.facts.keys(YARD, BATCH.name)}
