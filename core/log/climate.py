"""A room's temperature and humidity: one event for a run of readings, and one fact for each day of it."""

from collections.abc import Iterator, Sequence
from datetime import UTC, datetime
from itertools import accumulate, groupby, pairwise
from typing import Annotated, NamedTuple, Self

from pydantic import Field, model_validator

from hullbook.core.log.envelope import YARD, Event
from hullbook.core.log.facts import Key, Kind
from hullbook.core.log.payloads import Payload
from hullbook.core.log.ranks import ANY, Rank
from hullbook.core.log.roles import Role
from hullbook.core.numbers import counted, show
from hullbook.core.text import Name

DAY = 86_400


class Sample(NamedTuple):
    """`second` counts from 1970 in UTC, so that no clock change can stretch a spell."""

    second: int
    temperature_c: float
    rh: float | None


class ClimateLogged(Payload):
    """`steps` are the seconds from each reading to the next. `rh` is empty if the logger has no hygrometer."""

    TYPE = "climate-logged"
    SUBJECT = "yard"
    ROLES = (Role.QUALITY,)
    NATURE = "evidence"
    IN_BULK = True

    room: Name
    first: Annotated[int, Field(ge=0, lt=2**37)]
    steps: tuple[Annotated[int, Field(ge=0, lt=2**31)], ...]
    temperatures_c: tuple[float, ...]
    rh: tuple[float | None, ...]
    instrument: str = ""
    note: str = ""

    @classmethod
    def of(cls, room: str, samples: Sequence[Sample], instrument: str = "") -> Self:
        """`samples` are in order of time."""
        seconds, temperatures, rh = zip(*samples, strict=True)
        return cls(
            room=room,
            first=seconds[0],
            steps=tuple([later - earlier for earlier, later in pairwise(seconds)]),
            temperatures_c=temperatures,
            rh=rh if rh.count(None) < len(rh) else (),
            instrument=instrument,
        )

    @model_validator(mode="after")
    def _one_length(self) -> Self:
        if len(self.temperatures_c) != len(self.steps) + 1 or len(self.rh) not in (0, len(self.temperatures_c)):
            raise ValueError("every reading needs a time and a temperature")
        return self

    @property
    def last(self) -> int:
        return self.first + sum(self.steps)

    def seconds(self) -> list[int]:
        return list(accumulate(self.steps, initial=self.first))

    def samples(self) -> list[Sample]:
        return list(map(Sample, self.seconds(), self.temperatures_c, self.rh or [None] * len(self.temperatures_c)))

    def until(self, moment: datetime) -> Self | None:
        last = moment.timestamp()
        if self.last <= last:
            return self
        taken = [each for each in self.samples() if each.second <= last]
        return self.of(self.room, taken, self.instrument) if taken else None

    def pieces(self) -> Iterator[Payload]:
        seconds, start = self.seconds(), 0
        for _, of_day in groupby(seconds, lambda second: second // DAY):
            end = start + len(list(of_day))
            yield ClimateLogged.model_construct(
                room=self.room,
                first=seconds[start],
                steps=self.steps[start : end - 1],
                temperatures_c=self.temperatures_c[start:end],
                rh=self.rh[start:end],
                instrument=self.instrument,
            )
            start = end

    def __str__(self) -> str:
        first, last = (datetime.fromtimestamp(each, UTC) for each in (self.first, self.last))
        return (
            f"{counted(len(self.temperatures_c), 'reading')} of {self.room}, {first:%Y-%m-%d %H:%M} to "
            f"{last:%Y-%m-%d %H:%M} UTC: {show(min(self.temperatures_c))} to {show(max(self.temperatures_c))} °C"
        )


DAY_LOGGED = Kind("day-logged", ClimateLogged, "yard")  # room and day; the block that ends last stands
_READINGS = Kind("readings", ClimateLogged, "yard", listed=True)


def readings_on(room: str, day: int) -> Kind[ClimateLogged]:
    """A room's blocks of one UTC day, counted from 1970. Only checks that look at that day depend on them."""
    return _READINGS.within(room, str(day))


def candidates(event: Event) -> Iterator[tuple[Key, Rank]]:
    if isinstance(block := event.payload, ClimateLogged):
        day = block.first // DAY
        yield readings_on(block.room, day).key(YARD, str(event.position)), ANY
        yield DAY_LOGGED.key(YARD, block.room, str(day)), (-block.last, 0)
