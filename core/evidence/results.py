"""Whole sets of test results, for books that judge more than their mean."""

from statistics import fmean, stdev
from typing import Literal, NamedTuple

from hullbook.core.engine.facts import Facts
from hullbook.core.engine.quantity import Quantity, named
from hullbook.core.log import facts as kinds
from hullbook.core.numbers import counted
from hullbook.core.properties import PROPERTIES


class Results(NamedTuple):
    """One record's values. Each method brings a figure of them into the working."""

    values: tuple[float, ...]
    unit: str
    event: int

    def mean(self, symbol: str) -> Quantity:
        return self._figure(symbol, fmean(self.values), "mean", self.unit)

    def lowest(self, symbol: str) -> Quantity:
        return self._figure(symbol, min(self.values), "lowest value", self.unit)

    def highest(self, symbol: str) -> Quantity:
        return self._figure(symbol, max(self.values), "highest value", self.unit)

    def deviation(self, symbol: str) -> Quantity:
        """Of the sample, over n − 1; nought for one value."""
        return self._figure(symbol, stdev(self.values) if len(self.values) > 1 else 0, "standard deviation", self.unit)

    def size(self, symbol: str) -> Quantity:
        return self._figure(symbol, len(self.values), "number of values", "")

    def _figure(self, symbol: str, value: float, meaning: str, unit: str) -> Quantity:
        return named(symbol, value, unit, meaning, source=f"event {self.event}, {counted(len(self.values), 'value')}")


def coupon_set(
    facts: Facts,
    material: str,
    tested: str,
    by: Literal["lowest-mean", "highest-mean", "lowest-value", "highest-value", "most-astray", "widest", "largest"],
) -> Results | None:
    """The set that is most so.

    `widest` goes by the range of its values, `largest` by their number, `most-astray` by the furthest from their mean.
    """
    kind = {"lowest-mean": kinds.LOWEST_COUPONS, "highest-mean": kinds.HIGHEST_COUPONS}.get(by)
    found = (
        facts.records.find(kind, material, tested) if kind else facts.records.find(kinds.COUPONS, material, tested, by)
    )
    return Results(found.record.values, PROPERTIES[tested].unit, found.position) if found else None


def gauging_set(
    facts: Facts, member: str, by: Literal["lowest-mean", "lowest-value", "widest", "largest"]
) -> Results | None:
    """The same for gauged thicknesses, where `widest` goes by the standard deviation."""
    records = facts.records
    found = (
        records.find(kinds.THINNEST_GAUGING, member)
        if by == "lowest-value"
        else records.find(kinds.GAUGING, member, by)
    )
    return Results(found.record.values, "mm", found.position) if found else None
