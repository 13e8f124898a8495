"""Control charts: each result followed across the hulls of its series."""

from collections.abc import Iterable, Sequence

from rich.console import Group, RenderableType
from rich.text import Text
from textual.containers import Container, Vertical
from textual.widget import Widget
from textual_plotext import PlotextPlot

from hullbook.core.numbers import show, with_unit
from hullbook.tui.screens.page import Browser
from hullbook.tui.station import Station
from hullbook.tui.widgets.grid import grid
from hullbook.tui.widgets.listing import Column
from hullbook.yard import Trend

_TICKS = 6
_INKS = {"─": "green", "┄": "orange", "═": "red"}


def _state(trend: Trend) -> Text:
    return (
        Text("! advice", "yellow") if trend.advice else Text("too few", "dim") if trend.too_few else Text("no advice")
    )


_COLUMNS = [
    Column[Trend]("Series", lambda each: each.series, 20, fit=True),
    Column[Trend]("Result", lambda each: each.title, 0, grow=1),
    Column[Trend]("Points", lambda each: str(len(each.points)), 6, right=True),
    Column[Trend]("Cpk", lambda each: "" if each.capability is None else show(each.capability, 3), 5, right=True),
    Column[Trend]("", _state, 9),
]


def _levels(trend: Trend) -> list[tuple[float, str, str]]:
    """Each has a stroke of its own as well as a colour."""
    lines = (
        ([trend.centre], "─", "mean"),
        ([trend.lower_control, trend.upper_control], "┄", "control limit"),
        ([trend.lower_limit, trend.upper_limit], "═", "rule limit"),
    )
    return [(value, stroke, name) for values, stroke, name in lines for value in values if value is not None]


class Charts(Browser[Trend]):
    TAB = "charts"
    TITLE = "Charts"
    EMPTY = "No test result is on record yet. Press c to log coupons."
    HELP = """The mean of each set of coupons, or the lowest reading of each gauging, hull after hull. A cross is a \
point that ends a run rule. A trend is advice, and changes no verdict."""

    def __init__(self, station: Station, wanted: tuple[str, ...] | None = None) -> None:
        super().__init__(station, _COLUMNS, wanted)
        self._plot = PlotextPlot(id="plot", classes="panel")

    def body(self) -> Iterable[Widget]:
        yield self.filter
        yield Container(Vertical(self.listing, id="lists"), self.pane, id="body")
        yield self._plot

    def read(self) -> list[Trend]:
        return sorted(self.yard.trends(), key=lambda each: (not each.advice, each.too_few))

    def identity(self, item: Trend) -> tuple[str, ...]:
        return item.series, item.subject, item.property, item.direction

    def heading(self, shown: Sequence[Trend]) -> str:
        return f"Results followed · {len(shown)}"

    def describe(self, item: Trend) -> tuple[str, RenderableType]:
        levels = [
            (f"{stroke * 2} {name}", with_unit(show(value), item.unit) + ", off the chart" * (not item.shows(value)))
            for value, stroke, name in _levels(item)
        ]
        points = [
            (each.hull, f"{each.happened:%Y-%m-%d}", show(each.value), Text(" ".join(each.signals), "yellow"))
            for each in reversed(item.points)
        ]
        advice = (Text(f"! {each}", "yellow") for each in item.advice)
        return item.title, Group(
            *advice,
            *[Text(item.remark, "dim")] * bool(item.remark),
            grid(levels),
            Text(),
            grid(points, ("Hull", "Tested", "Value", "")),
        )

    def show_selected(self) -> None:
        super().show_selected()
        plot, trend = self._plot.plt, self.listing.selected
        plot.clear_figure()
        self._plot.border_title = Text(f"{trend.title}{f', in {trend.unit}' * bool(trend.unit)}" if trend else "")
        if trend:
            points, ends = list(enumerate(trend.points)), [-0.5, len(trend.points) - 0.5]
            for value, stroke, _ in (each for each in _levels(trend) if trend.shows(each[0])):
                plot.plot(ends, [value, value], marker=stroke, color=_INKS[stroke])
            plot.plot([at for at, _ in points], [each.value for _, each in points], marker="braille", color="blue")
            for at, point in points:
                plot.scatter(
                    [at], [point.value], marker="✗" if point.signals else "●", color="red" if point.signals else "blue"
                )
            ticks = points[:: -(-len(points) // _TICKS)]
            plot.xticks([at for at, _ in ticks], [each.hull[-12:] for _, each in ticks])
            plot.xlim(*ends)
        self._plot.refresh()
