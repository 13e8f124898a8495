"""Reading back a hull's mouldings and a room's readings."""

from collections.abc import Iterable, Sequence
from dataclasses import asdict, dataclass
from datetime import datetime
from typing import Any

from hullbook.core.design.members import Panel
from hullbook.core.engine.check import Check
from hullbook.core.engine.facts import Facts
from hullbook.core.engine.verdict import Level, Verdict
from hullbook.core.errors import Refusal, choices
from hullbook.core.laminating import mouldings as records
from hullbook.core.laminating.climate import gaps_between, second_of
from hullbook.core.laminating.common import spelt
from hullbook.core.laminating.kit import mouldings_of
from hullbook.core.log.climate import DAY, DAY_LOGGED, Sample, readings_on
from hullbook.core.log.envelope import YARD
from hullbook.core.log.laminating import BATCH_USED, DEMOULDED, DETAILS, LAY_UP, Skin, weight_of
from hullbook.core.supervision.house import HOUSE
from hullbook.yard.session import Session

_MOST_DAYS = 3660


def _plain(value: Any) -> Any:
    if isinstance(value, dict):
        return {key: _plain(each) for key, each in value.items()}
    if isinstance(value, list | tuple):
        return list(map(_plain, value))
    return value.isoformat() if isinstance(value, datetime) else value


@dataclass(frozen=True, kw_only=True)
class LaidSkin:
    """`drawn` is blank if the hull's revision gives no plies."""

    panel: str
    inner: bool
    laid: str
    drawn: str
    g_m2: float


@dataclass(frozen=True, kw_only=True)
class Moulding:
    """A pause is its start, its end and whether the surface was prepared. A cure has its room or its °C.

    `verdict` is the worst of its requirements among `checks`.
    """

    hull: str
    moulding: str
    event: int
    room: str
    start: datetime
    end: datetime
    hours: float
    crew: tuple[str, ...]
    batches: tuple[str, ...]
    skins: tuple[LaidSkin, ...]
    figures: dict[str, tuple[float, ...]]
    pauses: tuple[tuple[datetime, datetime, bool], ...]
    demoulded: datetime | None
    cures: tuple[tuple[datetime, datetime, str | float], ...]
    note: str
    verdict: Verdict | None
    checks: tuple[Check, ...]

    def to_json(self) -> dict[str, Any]:
        return {**_plain(asdict(self)), "checks": [each.to_json() for each in self.checks]}


@dataclass(frozen=True, kw_only=True)
class RoomClimate:
    """A reading is its time, °C and per cent humidity. `gaps` are the stretches that no reading speaks for."""

    room: str
    start: datetime
    end: datetime
    readings: tuple[tuple[datetime, float, float | None], ...]
    gaps: tuple[tuple[datetime, datetime], ...]

    def to_json(self) -> dict[str, Any]:
        return dict(_plain(vars(self)))


def worst_of(checks: Iterable[Check]) -> Verdict | None:
    required = (each.verdict for each in checks if each.level is Level.REQUIREMENT)
    return min(required, key=lambda verdict: verdict.rank, default=None)


def of_production(session: Session, checks: Iterable[Check]) -> list[Check]:
    """The checks that are about a moulding or a batch, or that ask for their records."""
    books = (HOUSE, *session.engine.books.values())
    made = {(book.id, rule.slug) for book in books for rule in book.rules if rule.each in (LAY_UP, BATCH_USED)}
    return [each for each in checks if (each.rulebook, each.quantity) in made or each.quantity == "lay-up-records"]


def mouldings(session: Session, facts: Facts, checks: Iterable[Check]) -> list[Moulding]:
    own = [each for each in of_production(session, checks) if each.quantity != "lay-up-records"]
    return [_line(each, [one for one in own if one.subject == each.laid.moulding]) for each in mouldings_of(facts)]


def _line(moulding: records.Moulding, checks: Sequence[Check]) -> Moulding:
    facts, laid = moulding.facts, moulding.laid

    def local(moment: datetime) -> datetime:
        return facts.records.local(moment.timestamp())

    def skin_line(skin: Skin) -> LaidSkin:
        panel = facts.design.members.get(skin.panel)
        drawn = (panel.inner_plies if skin.inner else panel.plies) if isinstance(panel, Panel) else None
        plies = {"laid": spelt(skin.plies), "drawn": spelt(drawn or ())}
        return LaidSkin(panel=skin.panel, inner=skin.inner, g_m2=weight_of(skin.plies), **plies)

    figures: dict[str, tuple[float, ...]] = {}
    for details in facts.records.every(DETAILS.within(laid.moulding)):
        figures |= {name: (*figures.get(name, ()), *values) for name, values in details.record.figures.items()}
    demoulded, cures = facts.records.find(DEMOULDED, laid.moulding), (each.record for each in moulding.cures())
    return Moulding(
        hull=facts.records.hull,
        event=moulding.found.position,
        **laid.model_dump(include={"moulding", "room", "crew", "note"}),
        start=local(laid.start),
        end=local(laid.end),
        hours=laid.hours,
        batches=tuple(moulding.batch_names()),
        skins=tuple(map(skin_line, laid.skins)),
        figures=figures,
        pauses=tuple((local(each.start), local(each.end), each.prepared) for each in laid.pauses),
        demoulded=local(demoulded.happened) if demoulded else None,
        cures=tuple((local(each.start), local(each.end), each.room or each.temperature_c or 0) for each in cures),
        verdict=worst_of(checks),
        checks=tuple(checks),
    )


def rooms(session: Session) -> list[str]:
    return sorted({key.names[0] for key in session.facts.keys(YARD, DAY_LOGGED.name)})


def climate(session: Session, room: str, start: datetime | None, end: datetime | None) -> RoomClimate:
    """Without an end, up to the last reading. Without a start, the week before the end."""
    facts = session.facts
    logged = [key.names[1] for key in facts.keys(YARD, DAY_LOGGED.name) if key.names[0] == room]
    if (latest := DAY_LOGGED.find(facts, YARD, room, max(logged, key=int, default=""))) is None:
        cure = choices(room, rooms(session)) if rooms(session) else "Run `hullbook import climate` first."
        raise Refusal(f'There are no readings of "{room}". {cure}', field="room")
    last = second_of(end) if end else latest.record.last
    first = second_of(start) if start else last - 7 * DAY
    if not 0 < last - first <= _MOST_DAYS * DAY:
        raise Refusal("The start must come before the end, by no more than ten years.", field="start")
    days = range(first // DAY, last // DAY + 1)
    blocks = (block.record for day in days for block in readings_on(room, day).every(facts, YARD))
    taken: list[Sample] = [each for block in blocks for each in block.samples() if first <= each.second <= last]
    taken.sort(key=lambda each: each.second)
    first = taken[0].second if taken and start is None else first

    def local(second: int) -> datetime:
        return datetime.fromtimestamp(second, session.zone)

    gaps = gaps_between([each.second for each in taken], first, last)
    return RoomClimate(
        room=room,
        start=local(first),
        end=local(last),
        readings=tuple((local(each.second), each.temperature_c, each.rh) for each in taken),
        gaps=tuple((local(one), local(two)) for one, two in gaps),
    )
