"""Recording when instruments are calibrated and laboratories approved."""

from collections.abc import Sequence
from dataclasses import asdict, dataclass
from datetime import date
from typing import Any

from hullbook.core.clock import day_of
from hullbook.core.errors import Refusal
from hullbook.core.log.calibrations import PERIODS, InDate, InstrumentCalibrated, LaboratoryApproved
from hullbook.core.log.envelope import YARD
from hullbook.core.text import valid_name, valid_note
from hullbook.yard.changes import Recorded
from hullbook.yard.files import File
from hullbook.yard.laminating.fields import held_already
from hullbook.yard.recording import record
from hullbook.yard.session import Session


@dataclass(frozen=True, kw_only=True)
class Calibration:
    """A period in which an `instrument` is calibrated or a `laboratory` approved."""

    kind: str
    name: str
    certificate: str
    valid_from: date
    valid_until: date
    event: int

    def to_json(self) -> dict[str, Any]:
        return asdict(self) | {"valid_from": str(self.valid_from), "valid_until": str(self.valid_until)}


def add_period(
    session: Session,
    kind: type[InDate],
    name: str,
    certificate: str,
    valid_from: str | date,
    valid_until: str | date,
    note: str = "",
    files: Sequence[File] = (),
) -> Recorded:
    period = kind(
        name=session.named(kind.WHAT, valid_name(name, kind.WHAT)),
        certificate=session.named("certificate", valid_name(certificate, "certificate")),
        valid_from=day_of(valid_from, "valid_from"),
        valid_until=day_of(valid_until, "valid_until"),
        note=valid_note(note),
    )
    if period.valid_until < period.valid_from:
        raise Refusal("The period ends before it begins. Check --from and --until.", field="valid_until")
    unimportant = {"attachments", "note"}
    for earlier in PERIODS.within(kind.WHAT, period.name).every(session.facts, YARD):
        if earlier.record.model_dump(exclude=unimportant) == period.model_dump(exclude=unimportant):
            return held_already(earlier.position, period)
    # Dated from its first day, so that a question about the past finds it in force then.
    on = min(period.valid_from, session.day(None))
    return record(session, YARD, period.model_copy(update={"attachments": session.attach(*files)}), on)


def calibrations(session: Session) -> list[Calibration]:
    stored = session.store.log.of_types([InstrumentCalibrated.TYPE, LaboratoryApproved.TYPE])
    found = [
        Calibration(kind=period.WHAT, event=each.position, **period.model_dump(exclude={"attachments", "note"}))
        for each in stored
        if session.facts.at(each.position) and isinstance(period := each.open().payload, InDate)
    ]
    return sorted(found, key=lambda each: (each.kind, each.name, each.valid_from))
