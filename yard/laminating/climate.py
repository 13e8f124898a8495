"""Recording a room's readings."""

import math
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, replace
from datetime import datetime
from itertools import groupby
from typing import Any

from hullbook.core.errors import NeedsConfirmation, Refusal
from hullbook.core.log.climate import DAY, ClimateLogged, Sample, readings_on
from hullbook.core.log.envelope import YARD
from hullbook.core.numbers import counted, show
from hullbook.core.text import valid_name, valid_note
from hullbook.yard.changes import Recorded, together
from hullbook.yard.files import File
from hullbook.yard.recording import record
from hullbook.yard.session import Session

RoomReading = tuple[datetime, float, float | None]
"""A time with its UTC offset, °C, and the relative humidity in per cent if it was measured."""

_MOST_IN_EVENT = 50_000
_USUAL_C = (-40, 120)
_SAME_WITHIN = 0.051  # an export in other units, or with fewer digits, rounds differently


@dataclass(frozen=True, kw_only=True)
class ReadingsRecorded(Recorded):
    """Of the readings given, `added` were written and `held` were on record already.

    `conflicts` of those added fall at the time of a different reading. Both stay, and the worse governs.
    """

    added: int
    held: int
    conflicts: int

    def to_json(self) -> dict[str, Any]:
        return super().to_json() | {"added": self.added, "held": self.held, "conflicts": self.conflicts}


def log_readings(
    session: Session,
    room: str,
    readings: Iterable[RoomReading],
    *,
    instrument: str = "",
    note: str = "",
    files: Sequence[File] = (),
    confirm: bool = False,
) -> ReadingsRecorded:
    """Writes the readings that the room does not have yet, in any order and any number."""
    room, instrument = (
        session.named("room", valid_name(room, "room")),
        instrument and valid_name(instrument, "instrument"),
    )
    samples = sorted(_samples(readings, session.now.timestamp(), confirm), key=lambda each: each.second)
    if not samples:
        raise Refusal("There are no readings. Give at least one.", field="readings")
    fresh, conflicts, holder = _less_held(session, room, samples)
    counts: dict[str, Any] = {"added": len(fresh), "held": len(samples) - len(fresh), "conflicts": conflicts}
    if not fresh:
        summary = f"{counted(len(samples), 'reading')} of {room}"
        return ReadingsRecorded(
            event=holder, summary=summary, recomputed=0, duplicate=True, changed=(), moved=(), hulls=(), **counts
        )
    more, written = {"note": valid_note(note), "attachments": session.attach(*files)}, []
    for start in range(0, len(fresh), _MOST_IN_EVENT):
        run = fresh[start : start + _MOST_IN_EVENT]
        logged = ClimateLogged.of(room, run, instrument).model_copy(update=more)
        written.append(record(session, YARD, logged, datetime.fromtimestamp(run[-1].second, session.zone)))
    whole = together(written)
    if len(written) > 1:
        whole = replace(whole, summary=f"{counted(len(fresh), 'reading')} of {room}, in {len(written)} events")
    return ReadingsRecorded(**vars(whole), **counts)


def _samples(readings: Iterable[RoomReading], now: float, confirm: bool) -> Iterator[Sample]:
    for when, temperature, rh in readings:
        if when.tzinfo is None:
            raise Refusal(f"The reading of {when} has no UTC offset. Say which clock it is on.", field="readings")
        if not 0 <= (second := when.timestamp()) <= now:
            side = "in the future" if second > now else "before 1970"
            raise Refusal(f"The reading of {when} is {side}. Check the logger's clock.", field="readings")
        if not -273 < temperature < 1000 or not (rh is None or (math.isfinite(rh) and rh >= 0)):
            raise Refusal(f"The reading of {when} is no temperature or humidity. Check it.", field="readings")
        if not confirm and not (_USUAL_C[0] <= temperature <= _USUAL_C[1] and (rh or 0) <= 100):
            found = f"{show(temperature)} °C{'' if rh is None else f' and {show(rh)} %'}"
            raise NeedsConfirmation(f"The reading of {when}, {found}, is not that of a room.", field="readings")
        yield Sample(int(second), round(temperature, 3), None if rh is None else round(rh, 3))


def _less_held(session: Session, room: str, samples: Sequence[Sample]) -> tuple[list[Sample], int, int]:
    """The readings to add, how many of them conflict, and an event that holds some of the others."""
    fresh, conflicts, holder = list[Sample](), 0, 0
    for day, of_day in groupby(samples, lambda each: each.second // DAY):
        known: dict[int, list[Sample]] = {}
        for block in readings_on(room, day).every(session.facts, YARD):
            holder = block.position
            for each in block.record.samples():
                known.setdefault(each.second, []).append(each)
        for new in of_day:
            at_once = known.setdefault(new.second, [])
            if not at_once or not any(_tells_all_of(old, new) for old in at_once):
                conflicts += bool(at_once) and not any(_tells_all_of(new, old) for old in at_once)
                at_once.append(new)
                fresh.append(new)
    return fresh, conflicts, holder


def _tells_all_of(one: Sample, other: Sample) -> bool:
    same_rh = other.rh is None or (one.rh is not None and abs(one.rh - other.rh) <= _SAME_WITHIN)
    return same_rh and abs(one.temperature_c - other.temperature_c) <= _SAME_WITHIN
