"""The data of the production record."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from datetime import datetime

from hullbook.core.engine.check import Check
from hullbook.core.engine.facts import Facts
from hullbook.core.engine.records import Records
from hullbook.core.errors import Refusal
from hullbook.core.laminating import mouldings as rules_view
from hullbook.core.laminating.climate import HOUR, REACH, UNITS, Channel, Point, second_of
from hullbook.core.laminating.figures import OF_LAY_UP
from hullbook.core.laminating.kit import COLDEST, HUMIDITY, WARMEST, laminated_panels, mouldings_of
from hullbook.core.log.envelope import YARD
from hullbook.core.log.facts import FactStore
from hullbook.core.log.laminating import BATCH, INSPECTION, hours_between
from hullbook.core.numbers import show, with_unit
from hullbook.yard.documents import charts
from hullbook.yard.documents.laminate import about, banner, check_rows
from hullbook.yard.documents.parts import Cell, Document, Row, when
from hullbook.yard.documents.source import Source
from hullbook.yard.laminating.batches import state_when_used
from hullbook.yard.laminating.register import Moulding, mouldings, of_production

_HOURS_AFTER = 24
_TICKS = 6
_LIMITS: dict[Channel, tuple[str, ...]] = {
    "temperature": (COLDEST.quantity, WARMEST.quantity),
    "humidity": (HUMIDITY.quantity,),
}


@dataclass(frozen=True)
class MouldingPage:
    name: str
    fields: list[tuple[str, str]]
    plies: list[Row]
    batches: list[Row]
    charts: list[charts.Chart]
    checks: list[Row]


@dataclass(frozen=True, kw_only=True)
class ProductionView(Document):
    """`checks` are those about no one moulding."""

    TEMPLATE = "production.j2"

    about: list[tuple[str, str]]
    verdict: tuple[str, str, str]
    checks: list[Row]
    mouldings: list[MouldingPage]


def production_view(source: Source, hull: str) -> ProductionView:
    file, session, store = source.hull(hull), source.session, source.replay.facts
    facts = Facts(file.design, Records(store, file.design.series, hull), {})
    checks = of_production(session, (each.check for each in file.workings))
    lines = mouldings(session, facts, checks)
    if not lines and not laminated_panels(file.design):
        raise Refusal(f"{hull} has no laminate to report on. Try `hullbook report welds`.", field="hull")
    shown = {check.id for line in lines for check in line.checks}
    return ProductionView(
        **source.heading(f"Production record: hull {hull}"),
        statuses=[file.status],
        about=about(file),
        verdict=banner(checks, "laminating"),
        checks=check_rows(each for each in checks if each.id not in shown),
        mouldings=[
            MouldingPage(
                line.moulding,
                list(_fields(line)),
                list(_ply_rows(line)),
                [_batch_row(facts, store, line, name) for name in line.batches],
                [found for channel in _LIMITS if (found := _chart(moulding, channel, line.checks))],
                check_rows(line.checks),
            )
            for line, moulding in zip(lines, mouldings_of(facts), strict=True)
        ],
    )


def _spell(start: datetime, end: datetime) -> str:
    return f"{when(start)} to {when(end)}, {show(hours_between(start, end))} h"


def _fields(line: Moulding) -> Iterator[tuple[str, str]]:
    yield "Lay-up", f"{_spell(line.start, line.end)}, in {line.room} (event {line.event})"
    yield "Crew", ", ".join(line.crew) or "Not named"
    for start, end, prepared in line.pauses:
        yield "Pause", f"{_spell(start, end)}; surface {'prepared' if prepared else 'not prepared'}"
    if out := line.demoulded:
        yield "Demoulded", f"{when(out)}, {show(hours_between(line.end, out))} h after the last ply"
    for start, end, where in line.cures:
        yield "Cure", f"{_spell(start, end)}, {f'in {where}' if isinstance(where, str) else f'at {show(where)} °C'}"
    for name, values in line.figures.items():
        title, unit, _ = OF_LAY_UP[name]
        yield "Measured", f"{title.capitalize()}: {with_unit('; '.join(map(show, values)), unit)}"
    if line.note:
        yield "Note", line.note


def _ply_rows(line: Moulding) -> Iterator[Row]:
    for skin in line.skins:
        if skin.laid == skin.drawn:
            checked = Cell("As drawn", tone="pass")
        else:
            checked = Cell("Differs", skin.drawn, "fail") if skin.drawn else Cell("Not drawn", tone="pending")
        yield [Cell(skin.panel, "inner skin" * skin.inner), Cell(skin.laid), Cell(show(skin.g_m2)), checked]


def _batch_row(facts: Facts, store: FactStore, line: Moulding, name: str) -> Row:
    state = state_when_used(store, name, facts.records.day(line.end))
    tone = {"accepted": "pass", "not inspected": "pending", "not on record": "pending"}.get(state, "fail")
    if (found := BATCH.find(store, YARD, name)) is None:
        return [Cell(name), Cell(""), Cell(""), Cell(""), Cell(state, tone=tone)]
    batch, inspected = found.record, INSPECTION.find(store, YARD, name)
    return [
        Cell(name, batch.kind),
        Cell(batch.product, batch.supplier),
        Cell(batch.approval),
        Cell(f"in {facts.records.day(found.happened)}", f"use by {batch.expires}" if batch.expires else ""),
        Cell(state, f"report {inspected.record.report}" if inspected and inspected.record.report else "", tone),
    ]


def _chart(moulding: rules_view.Moulding, channel: Channel, checks: Sequence[Check]) -> charts.Chart | None:
    """From the first ply until a day after the last, or until it left for a cure. A gap breaks the line."""
    start, end = moulding.start, moulding.after(_HOURS_AFTER)
    end = min([end, *(max(moulding.end, second_of(each.record.start)) for each in moulding.cures())])
    points = [each for each in moulding.climate(start, end, channel).points if start <= each.second <= end]
    if not points:
        return None
    traces: list[list[Point]] = []
    for each in points:
        if not traces or each.second - traces[-1][-1].second > 2 * REACH:
            traces.append([])
        traces[-1].append(each)
    limits = {each.required for each in checks if each.quantity in _LIMITS[channel] and each.required is not None}
    step = -(-(end - start) // (_TICKS * HOUR)) * HOUR
    return charts.chart(
        f"{channel.capitalize()} in {moulding.laid.room}, in {UNITS[channel]}. The upright line is the last ply",
        [[(each.second, each.value) for each in trace] for trace in traces],
        (start, end),
        [(each, f"{moulding.facts.records.local(each):%m-%d %H:%M}") for each in range(start, end + 1, step)],
        levels=[charts.Level(each, f"rule limit {show(each)}", "limit") for each in sorted(limits)],
        marks=[moulding.end],
    )
