"""A chart, worked out to the last coordinate so that each format only has to draw it."""

import math
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from typing import ClassVar, NamedTuple

from hullbook.core.numbers import show

_LEFT, _RIGHT, _TOP, _BOTTOM = 44, 560, 8, 168
_LABEL_HEIGHT = 10

Place = tuple[float, float]


class Stroke(NamedTuple):
    """`ink` is `trace`, `grid`, `centre`, `control`, `limit` or `mark`."""

    points: Sequence[Place]
    ink: str


class Dot(NamedTuple):
    x: float
    y: float
    ink: str


class Label(NamedTuple):
    """`y` is its middle, and `anchor` says which of `start`, `middle` and `end` lies at `x`."""

    x: float
    y: float
    text: str
    anchor: str
    ink: str = "centre"


class Level(NamedTuple):
    """A line across the chart."""

    value: float
    text: str
    ink: str


@dataclass(frozen=True)
class Chart:
    """From the top left corner, in a box of `WIDTH` by `HEIGHT`."""

    WIDTH: ClassVar[int] = 680
    HEIGHT: ClassVar[int] = 190

    title: str
    strokes: list[Stroke]
    dots: list[Dot]
    labels: list[Label]


def chart(
    title: str,
    traces: Sequence[Sequence[Place]],
    across: tuple[float, float],
    ticks: Iterable[tuple[float, str]],
    *,
    levels: Sequence[Level] = (),
    dots: Iterable[Dot] = (),
    marks: Iterable[float] = (),
) -> Chart:
    """Everything is given in the data's own units. Each of `marks` is a line up the chart."""
    grid = _round_values([*(y for trace in traces for _, y in trace), *(each.value for each in levels)])

    def x_of(value: float) -> float:
        return round(_LEFT + (_RIGHT - _LEFT) * (value - across[0]) / (across[1] - across[0]), 1)

    def y_of(value: float) -> float:
        return round(_BOTTOM - (_BOTTOM - _TOP) * (value - grid[0]) / (grid[-1] - grid[0]), 1)

    lines = [*((each, "grid") for each in grid), *((each.value, each.ink) for each in levels)]
    strokes = [Stroke([(_LEFT, y_of(value)), (_RIGHT, y_of(value))], ink) for value, ink in lines]
    strokes += [Stroke([(x_of(each), _TOP), (x_of(each), _BOTTOM)], "mark") for each in marks]
    strokes += [Stroke([(x_of(x), y_of(y)) for x, y in each], "trace") for each in traces if len(each) > 1]
    labels = [Label(_LEFT - 6, y_of(each), show(each, 6), "end") for each in grid]
    labels += [Label(x_of(value), _BOTTOM + 12, text, "middle") for value, text in ticks]
    free = 0.0  # levels that lie close together have their names one under another
    for level in sorted(levels, reverse=True):
        free = max(y_of(level.value), free + _LABEL_HEIGHT)
        labels.append(Label(_RIGHT + 6, free, level.text, "start", level.ink))
    alone = [Dot(*each[0], "trace") for each in traces if len(each) == 1]
    return Chart(title, strokes, [Dot(x_of(x), y_of(y), ink) for x, y, ink in (*alone, *dots)], labels)


def _round_values(values: Sequence[float]) -> list[float]:
    """Some five round numbers that take in all the values, with a little to spare."""
    low, high = min(values), max(values)
    spare = (high - low) / 25 if high - low > abs(high) * 1e-6 else abs(high) / 20 or 1
    low, high = low - spare, high + spare
    size = 10 ** math.floor(math.log10((high - low) / 6))
    step = next(size * each for each in (1, 2, 5, 10) if size * each * 6 >= high - low)
    return [round(step * each, 12) for each in range(math.floor(low / step), math.ceil(high / step) + 1)]
