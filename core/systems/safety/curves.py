"""A loading condition's righting levers as built, and what the books read from them."""

import math
from bisect import bisect_left
from collections.abc import Callable, Iterable
from dataclasses import dataclass
from itertools import pairwise

from hullbook.core.rulekit import Facts, Missing, Quantity, apply, given, least, named, needed, shared
from hullbook.core.systems.safety.closures import Opening
from hullbook.core.systems.safety.inclining import righting_mass, rise
from hullbook.core.systems.safety.stability import LoadingCondition
from hullbook.core.systems.safety.waterline import sunk_angle, wetting_heel

GRAVITY = 9.81
Point = tuple[float, float]


def area_under(points: Iterable[Point]) -> float:
    """In m·rad, for heels in degrees."""
    return math.radians(sum((b - a) * (y + z) / 2 for (a, y), (b, z) in pairwise(points)))


def _between(a: Point, b: Point, x: float) -> float:
    return a[1] + (b[1] - a[1]) * (x - a[0]) / (b[0] - a[0])


def _crossing(a: Point, b: Point, level: float) -> float:
    return a[0] if a[1] == b[1] else _between((a[1], a[0]), (b[1], b[0]), level)


@dataclass(frozen=True)
class Curve:
    """Straight lines through `points`. Past the flooding angle there is no lever."""

    place: str
    points: tuple[Point, ...]
    rise: Quantity
    flooding: Quantity
    mass: Quantity

    def at(self, heel: float) -> float:
        if heel > min(self.flooding.value, self.points[-1][0]):
            return 0.0
        index = max(bisect_left(self.points, (heel, -math.inf)), 1)
        return _between(self.points[index - 1], self.points[index], heel)

    def stretch(self, start: float, stop: float) -> list[Point]:
        """The points from `start` to `stop`, or to where the curve ends."""
        last, lever = self.points[-1]
        if last < min(stop, self.flooding.value) and lever > 0:
            raise Missing(f"Extend heel_deg and gz_m of {self.place} to {stop:g}°.")
        stop = min(stop, last, self.flooding.value)
        inner = [each for each in self.points if start < each[0] < stop]
        return [(start, self.at(start)), *inner, (stop, self.at(stop))] if start <= stop else []

    def _whole(self, reaching: float) -> list[Point]:
        return self.stretch(0, max(reaching, self.points[-1][0]))

    def read(
        self, symbol: str, function: str, value: float, unit: str, meaning: str, *of: Quantity | float
    ) -> Quantity:
        """Gives a value read from the curve its line in the working."""
        formula = apply(function, lambda *_: value, *of, self.rise, self.flooding)
        return named(symbol, formula, unit, meaning, note=f"From the levers of {self.place}, each less δ·sin φ.")

    def least_lever(self, start: float, stop: float) -> Quantity:
        lowest = min([*(lever for _, lever in self.stretch(start, stop)), self.at(stop)])
        return self.read("GZ", "least_lever", lowest, "m", "least righting lever in the range", start, stop)

    def lever(self, heel: float) -> Quantity:
        self.stretch(heel, heel)
        return self.read(f"GZ_{heel:g}", "lever", self.at(heel), "m", f"righting lever at {heel:g}°", heel)

    def area(self, start: float, stop: float) -> Quantity:
        return self.read(
            "A", "area", area_under(self.stretch(start, stop)), "m·rad", "area under the curve", start, stop
        )

    def vanishing_angle(self, reaching: float) -> Quantity:
        """The levers must be given up to `reaching`, unless the curve ends sooner."""
        points = self._whole(reaching)
        angle = next((_crossing(a, b, 0) for a, b in pairwise(points) if b[1] <= 0), points[-1][0])
        return self.read("φ_v", "range", angle, "°", "range of positive stability")

    def whole_area(self) -> Quantity | None:
        """Up to where stability vanishes. None if the levers given stop short of that."""
        last, lever = self.points[-1]
        return None if lever > 0 and last < self.flooding.value else self.area(0, self.vanishing_angle(0).value)

    def peak(self) -> tuple[Quantity, Quantity]:
        """The heel and the lever, before stability first vanishes."""
        end = self.vanishing_angle(30).value
        heel, lever = max(self.stretch(0, end), key=lambda point: point[1])
        return (
            self.read("φ_max", "peak", heel, "°", "heel at the greatest lever"),
            self.read("GZ_max", "peak", lever, "m", "greatest righting lever"),
        )

    def moment_held(self, heel: float) -> Quantity:
        """The greatest steady moment that heels the boat no further than this."""
        lever = max(each for _, each in self.stretch(0, heel))
        held = self.read("GZ", "greatest_lever", lever, "m", f"greatest lever up to {heel:g}°", heel)
        return named("M_R", GRAVITY * self.mass * held, "kN·m", "righting moment")

    def heel_under(self, moment: Quantity, reaching: float) -> Quantity:
        """For a moment that stays the same as the boat heels. One that the boat cannot hold gives 180°."""
        lever = named("h", moment / (GRAVITY * self.mass), "m", "heeling lever")
        crossings = (_crossing(a, b, lever.value) for a, b in pairwise(self._whole(reaching)) if lever <= b[1])
        if (heel := next(crossings, None)) is None:
            return self.read("φ", "heel", 180, "°", "no balance: the boat capsizes or floods first", lever)
        return self.read("φ", "heel", heel, "°", "steady heel", lever)


@shared
def curve(facts: Facts, condition: LoadingCondition, is_tight: Callable[[Facts, Opening], bool] | None = None) -> Curve:
    """`is_tight` picks openings that a book lets pass as tight although they are not."""
    heels = needed(condition.heel_deg, condition, "heel_deg and gz_m")
    risen = rise(facts, condition)
    leaks = [
        each for each in facts.design.openings if not each.is_weathertight and not (is_tight and is_tight(facts, each))
    ]
    angles = [wetting_heel(facts, each, f"φ_{number}") for number, each in enumerate(leaks, 1) if each.immersion_deg]
    stated = given(condition, "flooding_deg", "φ_fd", "flooding angle as stated", hint="180 if nothing floods")
    stated = sunk_angle(facts, stated, *(each.above_waterline_mm for each in leaks), symbol="φ_fd,built")
    points = tuple(
        (heel, lever - risen.value * math.sin(math.radians(heel)))
        for heel, lever in zip(heels, condition.gz_m or (), strict=True)
    )
    flooding = named("φ_f", least(stated, *angles), "°", "flooding angle")
    return Curve(condition.place, points, risen, flooding, righting_mass(facts, condition))
