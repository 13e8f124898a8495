"""A spell of gluing wooden members: its event and facts."""

from collections.abc import Iterator
from typing import Annotated

from pydantic import Field

from hullbook.core.log.envelope import Event
from hullbook.core.log.facts import Key, Kind
from hullbook.core.log.laminating import MouldingDetails, Spell
from hullbook.core.log.payloads import Values
from hullbook.core.log.ranks import Rank, earliest
from hullbook.core.numbers import counted
from hullbook.core.text import Name


class Glued(MouldingDetails, Spell):
    """From spreading the glue until it had cured. `moulding` names the job; the readings are the wood's."""

    TYPE = "members-glued"

    members: Annotated[tuple[Name, ...], Field(min_length=1)]
    room: Name
    moisture_percent: Values
    surface_c: Annotated[tuple[float, ...], Field(min_length=1)]
    pressure_mpa: tuple[float, ...] = ()

    def __str__(self) -> str:
        return f"Gluing {self.moulding} in {self.room}: {counted(len(self.members), 'member')}"


GLUING = Kind("gluing", Glued, listed=True)  # job


def candidates(event: Event) -> Iterator[tuple[Key, Rank]]:
    if isinstance(glued := event.payload, Glued):
        yield GLUING.key(event.subject, glued.moulding), earliest(event)
