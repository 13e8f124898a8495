"""What imports leave in the log: their events and facts."""

from collections.abc import Iterator

from pydantic import Field

from hullbook.core.log.envelope import YARD, Event
from hullbook.core.log.facts import Key, Kind
from hullbook.core.log.payloads import Payload
from hullbook.core.log.ranks import Rank, last_logged
from hullbook.core.text import Name


class MappingSaved(Payload):
    """How one source's files are to be read. It is in the log so that every station has it."""

    TYPE = "mapping-saved"
    SUBJECT = "yard"

    name: Name
    columns: dict[Name, str] = Field(default_factory=dict)
    units: dict[Name, str] = Field(default_factory=dict)
    settings: dict[Name, str] = Field(default_factory=dict)

    def __str__(self) -> str:
        return f"Column mapping {self.name} saved"


MAPPING = Kind("mapping", MappingSaved, "yard", evidence=False)  # name


def candidates(event: Event) -> Iterator[tuple[Key, Rank]]:
    if isinstance(event.payload, MappingSaved):
        yield MAPPING.key(YARD, event.payload.name), last_logged(event)
