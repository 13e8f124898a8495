"""Mill certificates and where each heat was used: their events and facts."""

from collections.abc import Iterator
from typing import Annotated, ClassVar, Literal

from pydantic import Field

from hullbook.core.log.envelope import YARD, Event
from hullbook.core.log.facts import Key, Kind
from hullbook.core.log.payloads import Payload
from hullbook.core.log.ranks import ANY, Rank, earliest
from hullbook.core.log.roles import Role
from hullbook.core.numbers import show
from hullbook.core.text import Name

_Positive = Annotated[float, Field(gt=0)]


class AboutHeat(Payload):
    ROLES: ClassVar[tuple[Role, ...]] = (Role.QUALITY,)

    heat: Name


class HeatCertified(AboutHeat):
    """The strengths are those of the metal as delivered. `chemistry` is in per cent, by element."""

    TYPE = "heat-certified"
    SUBJECT = "yard"
    NATURE = "evidence"

    metal: Literal["steel", "aluminium"]
    yield_mpa: _Positive
    tensile_mpa: _Positive
    elongation_percent: _Positive | None = None
    certificate: str = ""
    grade: str = ""
    chemistry: dict[str, Annotated[float, Field(ge=0, le=100)]] = Field(default_factory=dict)
    note: str = ""

    def __str__(self) -> str:
        return (
            f"Heat {self.heat} of {self.metal}: yield {show(self.yield_mpa)} MPa, tensile {show(self.tensile_mpa)} MPa"
        )


class HeatWithdrawn(AboutHeat):
    TYPE = "heat-withdrawn"
    SUBJECT = "yard"
    ROLES = (Role.QUALITY, Role.SURVEYOR)
    RECALL = True

    reason: str

    def __str__(self) -> str:
        return f"Heat {self.heat} withdrawn"


class HeatAssigned(AboutHeat):
    TYPE = "heat-assigned"

    members: Annotated[tuple[Name, ...], Field(min_length=1)]
    note: str = ""

    def __str__(self) -> str:
        return f"Heat {self.heat} used in {', '.join(self.members)}"


CERTIFICATES = Kind("mill-certificate", HeatCertified, "yard", listed=True)  # within a heat
CERTIFIED = Kind("heat-certified", HeatCertified, "yard")  # heat
WITHDRAWN = Kind("heat-withdrawn", HeatWithdrawn, "yard", loose=True)  # heat
HEATS_OF = Kind("heats-of", HeatAssigned, listed=True)  # within a member: heat
HEAT_USED = Kind("heat-used", HeatAssigned)  # member and heat


def candidates(event: Event) -> Iterator[tuple[Key, Rank]]:
    match event.payload:
        case HeatCertified(heat=heat):
            yield CERTIFICATES.within(heat).key(YARD, str(event.position)), ANY
            yield CERTIFIED.key(YARD, heat), earliest(event)
        case HeatWithdrawn(heat=heat):
            yield WITHDRAWN.key(YARD, heat), earliest(event)
        case HeatAssigned(heat=heat, members=members):
            for member in set(members):
                yield HEATS_OF.within(member).key(event.subject, heat), earliest(event)
                yield HEAT_USED.key(event.subject, member, heat), earliest(event)
