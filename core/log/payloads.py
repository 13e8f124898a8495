"""What each type of event says.

A released payload's stored form never changes. To alter one, raise its VERSION and add an upcaster that turns
the previous form into the new one.
"""

import json
from collections.abc import Callable, Iterator, Mapping
from datetime import datetime
from statistics import fmean
from typing import Annotated, Any, ClassVar, Literal, Self

from pydantic import (
    AfterValidator,
    AwareDatetime,
    BaseModel,
    ConfigDict,
    Field,
    SerializeAsAny,
    ValidationError,
    model_validator,
)

from hullbook.core.clock import YEARS
from hullbook.core.design.model import STORED, Design
from hullbook.core.errors import Refusal
from hullbook.core.log.roles import Role
from hullbook.core.numbers import counted, show, with_unit
from hullbook.core.properties import PROPERTIES
from hullbook.core.text import Name

Nature = Literal["work", "repair", "evidence"]
Upcaster = Callable[[dict[str, Any]], dict[str, Any]]
Values = Annotated[tuple[Annotated[float, Field(gt=0)], ...], Field(min_length=1)]

TYPES: dict[str, type["Payload"]] = {}


def _in_range(moment: datetime) -> datetime:
    if moment.year not in YEARS:
        raise ValueError(f"the year must be from {YEARS[0]} to {YEARS[-1]}")
    return moment


Instant = Annotated[AwareDatetime, AfterValidator(_in_range)]


class Frozen(BaseModel):
    model_config = ConfigDict(frozen=True, extra="forbid", allow_inf_nan=False, defer_build=True)


class Attachment(Frozen):
    """A file that the database holds under its SHA-256."""

    name: str
    sha256: str
    size: int


class Payload(Frozen):
    """Any of `ROLES` may record it. The defaults are strict, so a new kind of record needs no guard of its own.

    If it is `BINDING` on the yard, only a surveyor may retract it. A `RECALL` is so when a surveyor has recorded it.
    By `NATURE`, `evidence` and a `repair` may cure a failure in the open, and `work` that lifts one opens a finding.
    Of one that comes `IN_BULK` a check may read hundreds, so the audit sifts them before it runs the check for each.
    A correction of its `REMARKS` alone leaves it the same record. `NAMES` and `OPENS` are for `names`: what fields name
    beyond the usual ones, and whether it is the record that names its subject.
    """

    TYPE: ClassVar[str]
    SUBJECT: ClassVar[Literal["yard", "series", "hull"] | None] = "hull"
    ROLES: ClassVar[tuple[Role, ...]] = tuple(Role)
    SIGNED: ClassVar[bool] = False
    BINDING: ClassVar[bool] = False
    RECALL: ClassVar[bool] = False
    NATURE: ClassVar[Nature] = "work"
    IN_BULK: ClassVar[bool] = False
    REMARKS: ClassVar[frozenset[str]] = frozenset({"note"})
    NAMES: ClassVar[Mapping[str, str]] = {}
    OPENS: ClassVar[bool] = False
    VERSION: ClassVar[int] = 1
    UPCASTERS: ClassVar[Mapping[int, Upcaster]] = {}

    attachments: tuple[Attachment, ...] = ()

    def __init_subclass__(cls, **kwargs: Any) -> None:
        super().__init_subclass__(**kwargs)
        if "TYPE" in vars(cls):
            TYPES[cls.TYPE] = cls

    def to_json(self) -> dict[str, Any]:
        return self.model_dump(mode="json", exclude_unset=True)

    def pieces(self) -> Iterator["Payload"]:
        """What is folded. A long record may come in pieces, so that a check reads only those it needs."""
        yield self

    def __str__(self) -> str:
        """One line for a history."""
        return self.TYPE


class YardFounded(Payload):
    TYPE = "yard-founded"
    SUBJECT = "yard"

    name: Name
    timezone: str
    invented: bool = False

    def __str__(self) -> str:
        return f"Log opened for {self.name} ({self.timezone})"


class DesignSubmitted(Payload):
    TYPE = "design-submitted"
    SUBJECT = "series"
    ROLES = (Role.DESIGNER,)
    NATURE = "evidence"
    OPENS = True

    design: SerializeAsAny[Design]

    def __str__(self) -> str:
        return f"Revision {self.design.revision} submitted"


class BuiltTo(Payload):
    ROLES = (Role.DESIGNER, Role.QUALITY)

    series: Name
    revision: Name


class HullStarted(BuiltTo):
    TYPE = "hull-started"
    OPENS = True

    def __str__(self) -> str:
        return f"Started to {self.series} revision {self.revision}"


class RevisionAdopted(BuiltTo):
    TYPE = "revision-adopted"

    def __str__(self) -> str:
        return f"Adopted revision {self.revision}"


class Measurement(Payload):
    """`standard` is the test method, and `report` the number of the report."""

    ROLES = (Role.QUALITY,)
    NATURE = "evidence"
    REMARKS = frozenset({"note", "report", "standard"})
    VERSION = 2
    UPCASTERS: ClassVar[Mapping[int, Upcaster]] = {1: dict}  # version 2 only added optional fields

    values: Values
    note: str = ""
    standard: str = ""
    laboratory: str = ""
    report: str = ""
    instrument: str = ""

    def mean(self) -> float:
        return fmean(self.values)

    def subject_name(self) -> str:
        """The material, member or part that was tested."""
        return str(next(getattr(self, key) for key in ("material", "member", "part") if hasattr(self, key)))

    def may_be_in_doubt(self) -> bool:
        """Whether its standing rests on more than its values."""
        return bool(self.laboratory or self.instrument)


class SpecimenSetAside(Frozen):
    label: str
    value: float
    reason: str


class CouponTested(Measurement):
    """`values` and `labels` are those of the specimens that count, without those `set_aside`."""

    TYPE = "coupon-tested"

    material: Name
    property: str
    labels: tuple[str, ...] = ()
    direction: str = ""
    set_aside: tuple[SpecimenSetAside, ...] = ()

    def may_be_in_doubt(self) -> bool:
        return bool(self.set_aside) or super().may_be_in_doubt()

    @model_validator(mode="after")
    def _consistent(self) -> Self:
        if self.property not in PROPERTIES or len(self.labels) not in (0, len(self.values)):
            raise ValueError("the property must be a known one, with one label a value or none")
        return self

    def __str__(self) -> str:
        tested = PROPERTIES[self.property]
        mean = with_unit(show(self.mean()), tested.unit)
        of = f"{self.material}, {self.direction}" if self.direction else self.material
        aside = f", {len(self.set_aside)} set aside" if self.set_aside else ""
        return f"{tested.title} of {of}: mean {mean} from {counted(len(self.values), 'specimen')}{aside}"


class ThicknessGauged(Measurement):
    TYPE = "thickness-gauged"

    member: Name

    def __str__(self) -> str:
        return (
            f"Thickness of {self.member}: lowest {show(min(self.values))} mm of {counted(len(self.values), 'reading')}"
        )


class FileAttached(Payload):
    TYPE = "file-attached"

    note: str = ""

    def __str__(self) -> str:
        return f"Attached {', '.join(file.name for file in self.attachments)}"


class Amendment(Payload):
    """Takes an earlier event out of force. It has that event's subject."""

    SUBJECT = None

    event: int
    reason: str


class EventRetracted(Amendment):
    TYPE = "event-retracted"

    def __str__(self) -> str:
        return f"Retracts event {self.event}"


class EventCorrected(Amendment):
    """Puts another record, with its own time, in the earlier one's place."""

    TYPE = "event-corrected"

    happened: Instant
    type: str
    version: int
    payload: dict[str, Any]

    def replacement(self) -> Payload:
        return read_payload(self.type, self.version, json.dumps(self.payload))

    def __str__(self) -> str:
        return f"Corrects event {self.event}. {self.replacement()}"


class Unreadable(Payload):
    """Stands for an event that is on the chain and makes no sense. It `may_be_newer` than this release."""

    problem: str
    may_be_newer: bool = False

    def __str__(self) -> str:
        return "An event that cannot be read"


Unreadable.TYPE = "unreadable"  # set here, so that it is no type that an event can have


class NotUnderstood(Refusal):
    """A payload of a type or a version that this release does not know."""


def read_payload(type_name: str, version: int, text: str) -> Payload:
    """A stored payload in its current form."""
    model = TYPES.get(type_name)
    if model is None or version > model.VERSION:
        raise NotUnderstood(f'"{type_name}" version {version} was written by a newer Hullbook, or by no Hullbook.')
    try:
        for old in range(version, model.VERSION):
            text = json.dumps(model.UPCASTERS[old](json.loads(text)))
        return model.model_validate_json(text, context=STORED)
    except (ValidationError, ValueError, KeyError, TypeError, RecursionError):
        raise Refusal(f'Its payload is not a valid "{type_name}".') from None
