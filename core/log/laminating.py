"""The laminating shop's records: their events and facts."""

from collections.abc import Iterator
from datetime import date, datetime
from typing import Annotated, ClassVar, Literal, Self

from pydantic import Field, model_validator

from hullbook.core.design.materials import Plies, Ply
from hullbook.core.log.envelope import YARD, Event
from hullbook.core.log.facts import Key, Kind
from hullbook.core.log.payloads import Frozen, Instant, Payload, Values
from hullbook.core.log.ranks import Rank, earliest, latest, lowest
from hullbook.core.log.roles import Role
from hullbook.core.numbers import counted, show
from hullbook.core.text import Name

BatchKind = Literal["resin", "gelcoat", "hardener", "reinforcement", "core", "adhesive", "prepreg"]
ResinType = Literal["orthophthalic", "isophthalic", "vinylester", "epoxy"]
Binder = Literal["powder", "emulsion"]


def hours_between(start: datetime, end: datetime) -> float:
    """Elapsed time, whatever the clocks did meanwhile."""
    return (end.timestamp() - start.timestamp()) / 3600


def weight_of(plies: tuple[Ply, ...]) -> float:
    return sum(ply.g_m2 * ply.count for ply in plies)


class ShopRecord(Payload):
    ROLES: ClassVar[tuple[Role, ...]] = (Role.QUALITY,)

    note: str = ""


class AboutBatch(ShopRecord):
    SUBJECT = "yard"

    batch: Name


class BatchReceived(AboutBatch):
    """`store` is the room that it is kept in. `figures` are the maker's, by the names of `figures.OF_BATCH`."""

    TYPE = "batch-received"
    NATURE = "evidence"

    kind: BatchKind
    product: str = ""
    supplier: str = ""
    approval: str = ""
    expires: date | None = None
    store: str = ""
    resin_type: ResinType | None = None
    binder: Binder | None = None
    figures: dict[str, float] = Field(default_factory=dict)

    def __str__(self) -> str:
        return f"Batch {self.batch} of {self.kind} received{f', to be used by {self.expires}' if self.expires else ''}"


class BatchInspected(AboutBatch):
    """`report` is the number of the maker's test report."""

    TYPE = "batch-inspected"

    passed: bool
    report: str = ""

    def __str__(self) -> str:
        return f"Batch {self.batch} {'passed' if self.passed else 'failed'} its incoming inspection"


class BatchHeld(AboutBatch):
    ROLES = (Role.QUALITY, Role.SURVEYOR)

    reason: str


class BatchQuarantined(BatchHeld):
    TYPE = "batch-quarantined"
    RECALL = True

    def __str__(self) -> str:
        return f"Batch {self.batch} quarantined"


class BatchReleased(BatchHeld):
    TYPE = "batch-released"

    def __str__(self) -> str:
        return f"Batch {self.batch} released"


class Spell(Frozen):
    start: Instant
    end: Instant

    @model_validator(mode="after")
    def _runs_forward(self) -> Self:
        if self.hours <= 0:
            raise ValueError("the end must come after the start")
        return self

    @property
    def hours(self) -> float:
        return hours_between(self.start, self.end)


class Pause(Spell):
    """`prepared` if the surface was ground, or a peel ply torn off, before the work went on."""

    prepared: bool = False


class Skin(Frozen):
    """All the plies of one panel, or of one skin of a sandwich."""

    panel: Name
    inner: bool = False
    plies: Plies

    @property
    def side(self) -> str:
        return "inner" if self.inner else "outer"


class AboutMoulding(ShopRecord):
    moulding: Name


class MouldingDetails(AboutMoulding):
    """`figures` go by the names of `figures.OF_LAY_UP`."""

    batches: tuple[Name, ...] = ()
    figures: dict[str, Annotated[tuple[float, ...], Field(min_length=1)]] = Field(default_factory=dict)


class LaidUp(MouldingDetails, Spell):
    """From the first ply to the last."""

    TYPE = "moulding-laid-up"

    room: Name
    crew: tuple[Name, ...] = ()
    skins: tuple[Skin, ...] = ()
    pauses: tuple[Pause, ...] = ()

    def __str__(self) -> str:
        panels = counted(len({skin.panel for skin in self.skins}), "panel")
        return f"Moulding {self.moulding} laid up in {self.room}: {panels} in {show(self.hours, 3)} h"


class LayUpAddedTo(MouldingDetails):
    TYPE = "lay-up-added-to"

    def __str__(self) -> str:
        return f"Added to the lay-up of {self.moulding}: {', '.join([*self.batches, *self.figures])}"


class Demoulded(AboutMoulding):
    TYPE = "moulding-demoulded"

    def __str__(self) -> str:
        return f"Moulding {self.moulding} taken from its mould"


class Cured(AboutMoulding, Spell):
    """Time spent away from the lay-up's room: in another `room`, or held at no less than `temperature_c`."""

    TYPE = "moulding-cured"

    room: str = ""
    temperature_c: float | None = None

    def __str__(self) -> str:
        where = f"in {self.room}" if self.temperature_c is None else f"at {show(self.temperature_c)} °C"
        return f"Moulding {self.moulding} cured for {show(self.hours)} h {where}"


class SprayTested(ShopRecord):
    """A procedure test of one sprayer on one laminate. `results` go by the names of `figures.OF_SPRAY_TEST`.

    The wet specimens lay in water for `soak_days` at `soak_c`.
    """

    TYPE = "spray-procedure-tested"
    SUBJECT = "series"

    material: Name
    sprayer: Name
    results: dict[str, Values]
    soak_days: float | None = None
    soak_c: float | None = None
    laboratory: str = ""
    report: str = ""

    def __str__(self) -> str:
        return f"Spray-up procedure test of {self.sprayer} on {self.material}: {counted(len(self.results), 'result')}"


BATCH = Kind("batch", BatchReceived, "yard")  # batch
INSPECTION = Kind("batch-inspection", BatchInspected, "yard", loose=True)  # batch; a failure stands
HELD = Kind("batch-held", BatchHeld, "yard", loose=True)  # batch

LAY_UP = Kind("lay-up", LaidUp, listed=True)  # moulding
LAID = Kind("plies-laid", LaidUp)  # panel and side; the lightest stands
BATCH_USED = Kind("batch-used", MouldingDetails)  # moulding and batch
DETAILS = Kind("moulding-details", MouldingDetails, listed=True)  # within a moulding
DEMOULDED = Kind("demoulded", Demoulded)  # moulding
CURES = Kind("cures", Cured, listed=True)  # within a moulding
SPRAY_TESTS = Kind("spray-tests", SprayTested, "series", listed=True)  # within a material


def candidates(event: Event) -> Iterator[tuple[Key, Rank]]:
    hull, own = event.subject, str(event.position)
    match event.payload:
        case BatchReceived(batch=batch):
            yield BATCH.key(YARD, batch), earliest(event)
        case BatchInspected(batch=batch, passed=passed, report=report):
            yield INSPECTION.key(YARD, batch), lowest((1 if report else 2) if passed else 0, event)
        case BatchHeld(batch=batch):
            yield HELD.key(YARD, batch), latest(event)
        case MouldingDetails(moulding=moulding, batches=batches):
            yield DETAILS.within(moulding).key(hull, own), earliest(event)
            yield from ((BATCH_USED.key(hull, moulding, batch), earliest(event)) for batch in set(batches))
        case Demoulded(moulding=moulding):
            yield DEMOULDED.key(hull, moulding), earliest(event)
        case Cured(moulding=moulding):
            yield CURES.within(moulding).key(hull, own), earliest(event)
        case SprayTested(material=material):
            yield SPRAY_TESTS.within(material).key(event.subject, own), earliest(event)
    if isinstance(laid := event.payload, LaidUp):
        yield LAY_UP.key(hull, laid.moulding), earliest(event)
        weights = {LAID.key(hull, skin.panel, skin.side): weight_of(skin.plies) for skin in laid.skins}
        yield from ((key, lowest(weight, event)) for key, weight in weights.items())
