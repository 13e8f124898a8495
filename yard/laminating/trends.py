"""A result followed across the hulls of a series. A trend is advice, and changes no verdict."""

from collections import defaultdict
from collections.abc import Callable, Iterator, Sequence
from dataclasses import asdict, dataclass
from datetime import datetime
from itertools import chain
from typing import Any, NamedTuple

from hullbook.core.engine.evaluate import design_of
from hullbook.core.errors import Refusal, choices
from hullbook.core.laminating.control import CAPABLE, FEWEST_POINTS, SETTLED_POINTS, control_of
from hullbook.core.log.envelope import Event, Subject
from hullbook.core.log.facts import LOWEST_COUPONS, SERIES_HULL, THINNEST_GAUGING, FactStore
from hullbook.core.log.payloads import CouponTested, EventCorrected, Measurement, ThicknessGauged
from hullbook.core.numbers import counted, reaches, show, with_unit
from hullbook.core.properties import PROPERTIES, THICKNESS, Property, find_property
from hullbook.core.supervision.common import quoted
from hullbook.core.text import normal
from hullbook.yard.laminating.limits import Limits
from hullbook.yard.session import Session

LAST_HULLS, LAST_POINTS = 50, 200


@dataclass(frozen=True, kw_only=True)
class TrendPoint:
    """The mean of a set of coupons, or the lowest reading of a gauging. `signals` are the run rules that it ends."""

    hull: str
    event: int
    happened: datetime
    value: float
    signals: tuple[str, ...]


@dataclass(frozen=True, kw_only=True)
class Trend:
    """An individuals chart of one `property` of a material, or of the thickness of a panel: its `subject`.

    The limits are the books', as designed, and `limit_checks` set them. `capability` is Cpk. With `too_few` points
    there are no control limits. `remark` says how far the chart can be trusted, and `advice` what calls for action.
    `command` shows the chart.
    """

    series: str
    subject: str
    property: str
    direction: str
    title: str
    unit: str
    points: tuple[TrendPoint, ...]
    too_few: bool
    centre: float | None
    lower_control: float | None
    upper_control: float | None
    lower_limit: float | None
    upper_limit: float | None
    limit_checks: tuple[str, ...]
    capability: float | None
    remark: str
    advice: tuple[str, ...]
    command: str

    def shows(self, limit: float) -> bool:
        """Whether a chart can take in this limit without pressing its points together."""
        if self.lower_control is None or self.upper_control is None:
            return True
        values = [self.lower_control, self.upper_control, *(each.value for each in self.points)]
        low, high = min(values), max(values)
        return low == high or 2 * low - high <= limit <= 2 * high - low

    def to_json(self) -> dict[str, Any]:
        points = [asdict(each) | {"happened": each.happened.isoformat()} for each in self.points]
        return asdict(self) | {"points": points}


class Topic(NamedTuple):
    subject: str
    tested: str
    direction: str


def topic_of(result: CouponTested | ThicknessGauged) -> Topic:
    if isinstance(result, CouponTested):
        return Topic(result.material, result.property, result.direction)
    return Topic(result.member, THICKNESS.name, "")


def trends(
    session: Session,
    facts: FactStore,
    series: str,
    wanted: Topic | Callable[[Topic], bool] = lambda topic: True,
    *,
    hulls: int = LAST_HULLS,
    only: Callable[[list[float]], bool] = lambda values: True,
) -> list[Trend]:
    """Over the last so many `hulls`, as `facts` have them. `only` picks among them by their values."""
    if hulls < 1:
        raise Refusal("A trend needs at least one hull. Give a larger number.", field="hulls")
    names = [each.key.name for each in SERIES_HULL.every(facts, Subject("series", series))][-hulls:]
    results = _latest(session, facts, names, wanted)
    picked = {topic: events for topic, events in results.items() if only(_values(events))}
    if not picked or (design := design_of(facts, names[-1])) is None:
        return []
    limits = Limits(session.engine, design)
    return [_trend(series, topic, events, limits) for topic, events in picked.items()]


def trend(
    session: Session, series: str, topic: tuple[str | None, str | None, str | None], direction: str | None, hulls: int
) -> Trend:
    """`topic` is a material and a property, or else a member."""
    (material, tested, member), facts = topic, session.facts
    session.revisions_of(series)
    if (member is None) == (material is None or tested is None) or (member and (material or tested)):
        raise Refusal("Give --material with --property, or else --member for its thickness.", field="property")
    about = (normal(member), THICKNESS.name) if member else (normal(material or ""), find_property(tested or "").name)
    found = trends(session, facts, series, lambda each: each[:2] == about, hulls=hulls)
    if not found:
        raise Refusal(f'{series} has no {about[1]} of "{about[0]}" on record. See `hullbook trend` for what it has.')
    directions = [each.direction for each in found]
    if direction is None and len(found) == 1:
        return found[0]
    if normal(direction or "") not in directions:
        raise Refusal(f"Say which --direction. {choices(direction or '', directions)}", field="direction")
    return found[directions.index(normal(direction or ""))]


def signalling(session: Session, series: str, topic: Topic | None = None) -> list[Trend]:
    """Those whose latest point ends a run rule."""

    def signals(values: list[float]) -> bool:
        return bool((control := control_of(values)) and control.signals[-1])

    return trends(session, session.facts, series, topic or (lambda _: True), only=signals)


def _latest(
    session: Session, facts: FactStore, hulls: Sequence[str], wanted: Topic | Callable[[Topic], bool]
) -> dict[Topic, list[Event]]:
    """Goes back hull by hull until a topic has its points, so that one topic costs no more in a long series."""
    one = wanted if isinstance(wanted, Topic) else None
    results, full = defaultdict[Topic, list[Event]](list), set[Topic]()
    for hull in reversed(hulls):
        for event, topic in _results(session, hull, one):
            is_wanted = topic == wanted if isinstance(wanted, Topic) else wanted(topic)
            if is_wanted and topic not in full and _counts(facts, event):
                results[topic].append(event)
        full = {topic for topic, events in results.items() if len(events) >= LAST_POINTS}
        if one in full:
            break
    return {
        topic: sorted(events, key=lambda each: (each.happened, each.position))[-LAST_POINTS:]
        for topic, events in sorted(results.items())
    }


def _results(session: Session, hull: str, likely: Topic | None) -> Iterator[tuple[Event, Topic]]:
    names = [name for name in likely[:2] if name != THICKNESS.name] if likely else []
    log, subject = session.store.log, Subject("hull", hull)
    tested = log.of_types([CouponTested.TYPE, ThicknessGauged.TYPE], subject, holding=names)
    for envelope in chain(tested, log.of_types([EventCorrected.TYPE], subject)):
        event = envelope.open().in_effect()
        if isinstance(event.payload, CouponTested | ThicknessGauged):
            yield event, topic_of(event.payload)


def _counts(facts: FactStore, result: Event) -> bool:
    """It is in force, and no retest has taken its place."""
    return any(key.kind in (LOWEST_COUPONS.name, THINNEST_GAUGING.name) for key in facts.keys_from(result.position))


def _values(events: Sequence[Event]) -> list[float]:
    results = (each.payload for each in events if isinstance(each.payload, Measurement))
    return [each.mean() if isinstance(each, CouponTested) else min(each.values) for each in results]


def _trend(series: str, topic: Topic, events: Sequence[Event], limits: Limits) -> Trend:
    tested = PROPERTIES.get(topic.tested, THICKNESS)
    values = _values(events)
    control, found = control_of(values), limits.of(topic.subject, tested)
    lower, upper = (each.value if each else None for each in found)
    points = [
        TrendPoint(hull=each.subject.name, event=each.position, happened=each.happened, value=value, signals=signals)
        for each, value, signals in zip(events, values, control.signals if control else [()] * len(values), strict=True)
    ]
    capability = control.capability(lower, upper) if control else None
    return Trend(
        series=series,
        subject=topic.subject,
        property=tested.name,
        direction=topic.direction,
        title=", ".join(filter(None, [f"{tested.title} of {topic.subject}", topic.direction])),
        unit=tested.unit,
        points=tuple(points),
        too_few=control is None,
        centre=control.centre if control else None,
        lower_control=control.centre - 3 * control.sigma if control else None,
        upper_control=control.centre + 3 * control.sigma if control else None,
        lower_limit=lower,
        upper_limit=upper,
        limit_checks=tuple(dict.fromkeys(each.check for each in found if each)),
        capability=capability,
        remark=_remark(points),
        advice=tuple(_advice(points[-1], tested, lower, upper, capability)) if control else (),
        command=_command(series, topic),
    )


def _command(series: str, topic: Topic) -> str:
    name, direction = quoted(topic.subject), topic.direction and f" --direction {quoted(topic.direction)}"
    about = f"--member {name}" if topic.tested == THICKNESS.name else f"--material {name} --property {topic.tested}"
    return f"hullbook trend {quoted(series)} {about}{direction}"


def _remark(points: Sequence[TrendPoint]) -> str:
    has = counted(len(points), "point")
    if len(points) < FEWEST_POINTS:
        return f"Too few for a control chart: {has}, and {FEWEST_POINTS} are needed."
    rough = f" The control limits are rough until there are {SETTLED_POINTS}." * (len(points) < SETTLED_POINTS)
    unsteady = " Capability means little while the process is not steady." * any(each.signals for each in points)
    return f"{has}.{rough}{unsteady}"


def _advice(
    last: TrendPoint, tested: Property, lower: float | None, upper: float | None, capability: float | None
) -> Iterator[str]:
    """Only the latest point calls for action. Earlier signals stay on the chart."""
    if last.signals:
        yield f"{'; '.join(last.signals)}, up to {last.hull}."
    if (lower and not reaches(last.value, lower)) or (upper and not reaches(upper, last.value)):
        yield f"The last point, {with_unit(show(last.value), tested.unit)}, is beyond the rule limit."
    if capability is not None and not reaches(capability, CAPABLE):
        yield f"The scatter is wide for the room to the rule limit: Cpk is {show(capability, 3)}, under {CAPABLE}."
