"""Tests and trials on the hull itself: their event and facts."""

from collections.abc import Iterator
from typing import Annotated

from pydantic import Field

from hullbook.core.log.envelope import Event
from hullbook.core.log.facts import Key, Kind
from hullbook.core.log.payloads import Measurement
from hullbook.core.log.ranks import Rank, lowest
from hullbook.core.numbers import show, with_unit
from hullbook.core.text import Name


class TrialRun(Measurement):
    """Readings of one of the books' trials, on one part of the boat."""

    TYPE = "trial-run"

    trial: Name
    part: Name
    unit: str
    values: Annotated[tuple[float, ...], Field(min_length=1)]

    def __str__(self) -> str:
        readings = with_unit(", ".join(map(show, self.values)), self.unit)
        return f"{self.trial.replace('-', ' ').capitalize()} of {self.part}: {readings}"


LOWEST_READING = Kind("lowest-reading", TrialRun)  # part and trial
HIGHEST_READING = Kind("highest-reading", TrialRun)  # part and trial


def candidates(event: Event) -> Iterator[tuple[Key, Rank]]:
    if isinstance(run := event.payload, TrialRun):
        yield LOWEST_READING.key(event.subject, run.part, run.trial), lowest(min(run.values), event)
        yield HIGHEST_READING.key(event.subject, run.part, run.trial), lowest(-max(run.values), event)
