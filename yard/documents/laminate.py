"""The data of the laminate test report."""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from statistics import fmean, stdev

from hullbook.core.design.materials import MaterialKind
from hullbook.core.engine.check import Check
from hullbook.core.errors import Refusal
from hullbook.core.laminating.figures import OF_SPRAY_TEST
from hullbook.core.log.envelope import Subject
from hullbook.core.log.laminating import SPRAY_TESTS
from hullbook.core.log.payloads import CouponTested, ThicknessGauged
from hullbook.core.numbers import counted, show, with_unit
from hullbook.core.properties import PROPERTIES, THICKNESS
from hullbook.yard.documents import charts
from hullbook.yard.documents.parts import Cell, Document, Row, check_row
from hullbook.yard.documents.source import HullFile, Source
from hullbook.yard.laminating.register import of_production, worst_of
from hullbook.yard.laminating.trends import Trend, topic_of, trends
from hullbook.yard.views import Entry

_MOST_NAMES = 9
_Result = CouponTested | ThicknessGauged


@dataclass(frozen=True, kw_only=True)
class LaminateView(Document):
    """Each of `charts` comes with what is said of it."""

    TEMPLATE = "laminate.j2"

    about: list[tuple[str, str]]
    verdict: tuple[str, str, str]
    coupons: list[Row]
    gaugings: list[Row]
    spray_tests: list[Row]
    checks: list[Row]
    charts: list[tuple[charts.Chart, str]]
    uncharted: list[Row]


def about(file: HullFile) -> list[tuple[str, str]]:
    return [
        ("Design", f"{file.design.series}, revision {file.design.revision}"),
        ("Rule books", ", ".join(file.design.rulebooks) or "None"),
        ("Whole hull", file.status.verdict.value.capitalize()),
    ]


def banner(checks: Sequence[Check], what: str) -> tuple[str, str, str]:
    """Label, tone and text. It speaks for these checks, and never for the hull."""
    if (worst := worst_of(checks)) is None:
        return "Nothing to judge", "pending", f"No requirement on {what} applies yet."
    blocking = [each for each in checks if each.blocks]
    failed, waived = sum(each.verdict == "fail" for each in blocking), sum(each.verdict == "waived" for each in checks)
    counts = f"Requirements on {what}: {failed} failed, {len(blocking) - failed} open, {waived} waived."
    label = {"fail": "Not met", "pass": "Met", "waived": "Met, with concessions"}.get(worst.value, "Incomplete")
    return label, worst.value, f"{counts} This is no verdict on the rest of the hull."


def check_rows(checks: Iterable[Check]) -> list[Row]:
    """What blocks comes first."""
    ordered = sorted(checks, key=lambda each: (not each.blocks, each.verdict != "fail"))
    return [check_row(each, each.rulebook + ", probable reading" * bool(each.readings)) for each in ordered]


def laminate_view(source: Source, hull: str) -> LaminateView:
    file, session = source.hull(hull), source.session
    design = file.design
    if not (laminates := {name for name, each in design.materials.items() if each.kind is MaterialKind.GRP}):
        raise Refusal(f"{hull} has no laminate to report on. Try `hullbook report survey`.", field="hull")
    results = list(_results(source, file, laminates))
    positions, every = {entry.position for entry, _ in results}, [each.check for each in file.workings]
    shop = {each.id for each in of_production(session, every)}
    checks = [each for each in every if each.id not in shop and _judges_results(each, laminates, positions)]
    topics = {topic_of(result) for _, result in results}
    followed = trends(session, source.replay.facts, design.series, topics.__contains__)
    return LaminateView(
        **source.heading(f"Laminate test report: hull {hull}"),
        statuses=[file.status],
        about=about(file),
        verdict=banner(checks, "the laminate's tests"),
        coupons=[_result_row(*each) for each in results if isinstance(each[1], CouponTested)],
        gaugings=[_result_row(*each) for each in results if isinstance(each[1], ThicknessGauged)],
        spray_tests=list(_spray_rows(source, design.series, sorted(laminates))),
        checks=check_rows(checks),
        charts=[(trend_chart(each, hull), _said_of(each)) for each in followed if not each.too_few],
        uncharted=[[Cell(each.title), Cell(each.remark)] for each in followed if each.too_few],
    )


def _results(source: Source, file: HullFile, laminates: set[str]) -> Iterator[tuple[Entry, _Result]]:
    """All but those of other materials, so a result that fits nothing in this revision still shows."""
    materials = file.design.materials.keys() - laminates
    members = {name for name, each in file.design.members.items() if each.material not in laminates}
    for entry in (each for each in file.records if each.subject_kind == "hull"):
        event = source.session.envelope(entry.position).open().in_effect()
        if source.moment.as_of and event.happened > source.moment.as_of:  # a correction of later work
            continue
        result = event.payload
        others = materials if isinstance(result, CouponTested) else members
        if isinstance(result, CouponTested | ThicknessGauged) and result.subject_name() not in others:
            yield entry, result


def _judges_results(check: Check, laminates: set[str], results: set[int]) -> bool:
    """A scantling that merely rests on a result is shown only if it is not met."""
    if check.kind == "attested":
        return False
    if check.kind == "measured" and (check.subject in laminates or check.quantity.endswith(("gauged", "panel-tests"))):
        return True
    is_direct = check.kind == "measured" or check.quantity == THICKNESS.name
    return not results.isdisjoint(check.evidence) and (is_direct or check.verdict != "pass")


def _statistics(values: Sequence[float], unit: str) -> list[Cell]:
    mean, deviation = fmean(values), stdev(values) if len(values) > 1 else None
    scatter = Cell("") if deviation is None else Cell(show(deviation, 3), f"{100 * deviation / mean:.1f} % of mean")
    return [Cell(with_unit(show(mean), unit), f"lowest {show(min(values))}"), scatter]


def _result_row(entry: Entry, result: _Result) -> Row:
    subject, tested, direction = topic_of(result)
    prop = PROPERTIES.get(tested, THICKNESS)
    labels = getattr(result, "labels", ()) or [""] * len(result.values)
    values = (f"{label}: " * bool(label) + show(value, 6) for label, value in zip(labels, result.values, strict=True))
    remarks = [
        *(
            f"Set aside: {f'{each.label}, ' * bool(each.label)}{show(each.value, 6)}. {each.reason}"
            for each in getattr(result, "set_aside", ())
        ),
        entry.standing and f"Not in force: {entry.standing}.",
        result.note,
    ]
    origin = {"": result.standard, "report ": result.report, "instrument ": result.instrument}
    tone = "void" if entry.standing else ""
    return [
        Cell(str(entry.position), str(entry.happened.date())),
        Cell(prop.title, ", ".join(filter(None, [subject, direction])), tone),
        Cell("; ".join(values), "\n".join(filter(None, remarks)), tone),
        *_statistics(result.values, prop.unit),
        Cell(result.laboratory, "\n".join(word + text for word, text in origin.items() if text)),
    ]


def _spray_rows(source: Source, series: str, materials: Sequence[str]) -> Iterator[Row]:
    for material in materials:
        for found in SPRAY_TESTS.within(material).every(source.replay.facts, Subject("series", series)):
            test = found.record
            soak = f"{show(test.soak_days)} days at {show(test.soak_c)} °C" if test.soak_days and test.soak_c else ""
            for name in (each for each in OF_SPRAY_TEST if each in test.results):
                (title, unit, _), values = OF_SPRAY_TEST[name], test.results[name]
                yield [
                    Cell(str(found.position), str(found.happened.date())),
                    Cell(title.capitalize(), f"{material}, by {test.sprayer}"),
                    Cell("; ".join(show(each, 6) for each in values), soak * name.startswith("wet-")),
                    *_statistics(values, unit),
                    Cell(test.laboratory, test.report and f"report {test.report}"),
                ]


def trend_charts(source: Source, series: str, hull: str = "") -> list[tuple[charts.Chart, str]]:
    """Of every result that has points enough."""
    followed = trends(source.session, source.replay.facts, series)
    return [(trend_chart(each, hull), _said_of(each)) for each in followed if not each.too_few]


def _said_of(trend: Trend) -> str:
    capability = "" if trend.capability is None else f"Cpk {show(trend.capability, 3)}."
    bounds = ((word, each) for word, each in (("at least", trend.lower_limit), ("at most", trend.upper_limit)) if each)
    allowed = " and ".join(f"{word} {with_unit(show(each), trend.unit)}" for word, each in bounds)
    limits = allowed and f"The design needs {allowed} ({', '.join(trend.limit_checks)})."
    advice = f"Advice: {' '.join(trend.advice)}" if trend.advice else "Nothing calls for action."
    return " ".join(filter(None, [advice, capability, trend.remark, limits]))


def trend_chart(trend: Trend, hull: str) -> charts.Chart:
    """The points of `hull` are ringed, and those that end a run rule are red."""
    lines = (
        (trend.centre, "mean", "centre"),
        (trend.lower_control, "−3σ", "control"),
        (trend.upper_control, "+3σ", "control"),
        (trend.lower_limit, "rule limit", "limit"),
        (trend.upper_limit, "rule limit", "limit"),
    )
    levels = [
        charts.Level(value, f"{text} {show(value)}", ink)
        for value, text, ink in lines
        if value is not None and trend.shows(value)
    ]
    points, every = list(enumerate(trend.points)), -(-len(trend.points) // _MOST_NAMES)
    dots = [charts.Dot(place, each.value, "ring") for place, each in points if each.hull == hull]
    dots += [charts.Dot(place, each.value, "limit" if each.signals else "trace") for place, each in points]
    hulls = counted(len({each.hull for each in trend.points}), "hull")
    return charts.chart(
        f"{trend.title}{f', in {trend.unit}' * bool(trend.unit)}, over {hulls}",
        [[(place, each.value) for place, each in points]],
        (-0.5, len(points) - 0.5),
        [(place, each.hull if len(each.hull) <= 10 else f"…{each.hull[-9:]}") for place, each in points[::every]],
        levels=levels,
        dots=dots,
    )
