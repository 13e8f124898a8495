"""An individuals control chart: its limits, the usual run rules and the capability index."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from itertools import pairwise
from statistics import fmean

from hullbook.core.numbers import same

FEWEST_POINTS = 8
SETTLED_POINTS = 20
CAPABLE = 1.33
_D2 = 1.128  # the mean range of two normal values, in standard deviations

_Pattern = Callable[[Sequence[float]], bool]


def _beyond(count: int, sigmas: float) -> _Pattern:
    """The last point is one of `count` that lie so far out on its side."""
    return lambda z: abs(z[-1]) > sigmas and sum(each * z[-1] > 0 and abs(each) > sigmas for each in z) >= count


# Western Electric's four, and Nelson's rule for a drift. Each looks at the last so many points, in units of σ.
RUN_RULES: dict[str, tuple[int, _Pattern]] = {
    "1 point beyond the control limits": (1, _beyond(1, 3)),
    "2 of 3 points beyond 2σ on one side": (3, _beyond(2, 2)),
    "4 of 5 points beyond 1σ on one side": (5, _beyond(4, 1)),
    "8 points in a row on one side": (8, _beyond(8, 0)),
    "6 points in a row rising": (6, lambda z: len(z) == 6 and all(a < b for a, b in pairwise(z))),
    "6 points in a row falling": (6, lambda z: len(z) == 6 and all(a > b for a, b in pairwise(z))),
}


@dataclass(frozen=True)
class Control:
    """`sigma` comes from the mean moving range, so a slow drift does not widen the limits."""

    centre: float
    sigma: float
    signals: tuple[tuple[str, ...], ...]  # for each point, the run rules that it completes

    def capability(self, lower: float | None, upper: float | None) -> float | None:
        """Cpk. None without a limit, or if the points do not vary."""
        room = [side * (self.centre - limit) for side, limit in ((1, lower), (-1, upper)) if limit is not None]
        return min(room) / (3 * self.sigma) if room and self.sigma else None


def control_of(values: Sequence[float]) -> Control | None:
    """None if there are too few."""
    if len(values) < FEWEST_POINTS:
        return None
    centre, sigma = fmean(values), fmean(0 if same(a, b) else abs(b - a) for a, b in pairwise(values)) / _D2
    z = [round((each - centre) / sigma, 9) if sigma else 0 for each in values]
    signals = (
        tuple(name for name, (span, is_met) in RUN_RULES.items() if is_met(z[max(0, end - span) : end]))
        for end in range(1, len(z) + 1)
    )
    return Control(centre, sigma, tuple(signals))
