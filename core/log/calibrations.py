"""Calibrations of instruments and approvals of laboratories: their events and facts."""

from collections.abc import Iterator, Mapping
from datetime import date
from typing import ClassVar

from hullbook.core.log.envelope import YARD, Event
from hullbook.core.log.facts import Key, Kind
from hullbook.core.log.payloads import Measurement, Payload
from hullbook.core.log.ranks import ANY, Rank
from hullbook.core.log.roles import Role
from hullbook.core.text import Name


class InDate(Payload):
    """Both days are included. `WHAT` is the field of a result that names the holder."""

    SUBJECT = "yard"
    ROLES = (Role.QUALITY, Role.SURVEYOR)
    NATURE = "evidence"
    WHAT: ClassVar[str]

    name: Name
    certificate: str
    valid_from: date
    valid_until: date
    note: str = ""


class InstrumentCalibrated(InDate):
    TYPE = "instrument-calibrated"
    WHAT = "instrument"
    NAMES: ClassVar[Mapping[str, str]] = {"name": WHAT}

    def __str__(self) -> str:
        return f"Instrument {self.name} is calibrated from {self.valid_from} to {self.valid_until}"


class LaboratoryApproved(InDate):
    TYPE = "laboratory-approved"
    WHAT = "laboratory"
    NAMES: ClassVar[Mapping[str, str]] = {"name": WHAT}

    def __str__(self) -> str:
        return f"Laboratory {self.name} is approved from {self.valid_from} to {self.valid_until}"


PERIODS = Kind("in-date", InDate, "yard", listed=True)  # within `WHAT` and a name
TO_VOUCH_FOR = Kind("to-vouch-for", Measurement)  # what was tested, and the result's position


def candidates(event: Event) -> Iterator[tuple[Key, Rank]]:
    if isinstance(period := event.payload, InDate):
        yield PERIODS.within(period.WHAT, period.name).key(YARD, str(event.position)), ANY
    if isinstance(result := event.payload, Measurement) and result.may_be_in_doubt():
        yield TO_VOUCH_FOR.key(event.subject, result.subject_name(), str(event.position)), ANY
