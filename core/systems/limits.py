"""Writes the many rules that hold one key, or one trial, against one figure of a book."""

from collections.abc import Callable, Sequence
from typing import Any, TypeVar

from hullbook.core.design.table import Table
from hullbook.core.engine.outcome import margin as margin  # for rule books, which may not import the engine
from hullbook.core.engine.verdict import Verdict
from hullbook.core.rulekit import (
    Design,
    Facts,
    Level,
    Measure,
    Missing,
    Outcome,
    Quantity,
    Reading,
    Rules,
    Selector,
    Trial,
    Unknown,
    apply,
    at_least,
    at_most,
    given,
    greatest,
    highest_reading,
    holds,
    least,
    lowest_reading,
    named,
    needed,
)

Limit = float | Callable[[Facts, Any], Quantity | float | None]
"""A number, or a function that gives one for a subject, or None where the clause sets none."""
Row = TypeVar("Row", bound=Sequence[Any])

# The endings of these tables' keys. Longer ones come first.
_UNITS = {
    "_l_min": "l/min",
    "_m_min": "m/min",
    "_m3_h": "m3/h",
    "_n_m": "N·m",
    "_percent": "%",
    "_litres": "l",
    "_mm2": "mm2",
    "_mpa": "MPa",
    "_cm3": "cm3",
    "_m2": "m2",
    "_m3": "m3",
    "_kw": "kW",
    "_cm2": "cm2",
    "_deg": "°",
    "_bar": "bar",
    "_rpm": "rpm",
    "_min": "min",
    "_mm": "mm",
    "_kg": "kg",
    "_ah": "Ah",
    "_ma": "mA",
    "_a": "A",
    "_c": "°C",
    "_h": "h",
    "_n": "N",
    "_s": "s",
    "_v": "V",
    "_m": "m",
}


def measure_of(key: str) -> Measure:
    ending = next((each for each in _UNITS if key.endswith(each)), "")
    return Measure(key.removesuffix(ending).replace("_", "-"), _UNITS.get(ending, ""))


def stated(table: Table, key: str, symbol: str, meaning: str = "", *, reading: Reading | None = None) -> Quantity:
    """`given`, which takes the meaning from the key unless there is a better one."""
    quantity, unit = measure_of(key)
    return given(table, key, symbol, meaning or quantity.replace("-", " "), unit=unit, reading=reading)


def as_built(facts: Facts, drawn: Quantity, trial: Trial, part: Any, symbol: str, *, load: bool = False) -> Quantity:
    """For an optional trial: the lesser of the design's value and the hull's, or of a `load` the greater."""
    found = (highest_reading if load else lowest_reading)(facts, trial, part, f"{symbol},test")
    if isinstance(found, Unknown):
        return drawn
    return named(f"{symbol},built", (greatest if load else least)(drawn, found), trial.unit, "value as built")


def band(rows: Sequence[Row], value: Quantity, *, closed: bool) -> Row:
    """The first row whose leading figure `value` stays under, or if `closed`, does not exceed. Else the last."""
    return next((row for row in rows if (value <= row[0] if closed else value < row[0])), rows[-1])


def tabled(
    symbol: str, value: float, unit: str, meaning: str, by: Quantity, reading: Reading | None = None
) -> Quantity:
    """A cell of a table, with the quantity that chose its row in the working."""
    cell = apply("table", lambda _: value, by)
    return named(symbol, cell, unit, meaning, reading=reading)


def worst(*outcomes: Outcome) -> Outcome:
    """Of several comparisons in one unit: a failure, else all that is missing, else the closest pass."""
    waiting = [each.reason for each in outcomes if each.verdict is Verdict.PENDING]
    if waiting and not any(each.verdict is Verdict.FAIL for each in outcomes):
        raise Missing(*dict.fromkeys(waiting))
    return min((each for each in outcomes if each.verdict is not Verdict.PENDING), key=margin)


def _limit(limit: Limit | None, facts: Facts, part: object, unit: str, reading: Reading | None) -> Quantity | None:
    found = limit(facts, part) if callable(limit) else limit
    if found is None or isinstance(found, Quantity):
        return found
    return named("limit", found, unit, "the book's limit", reading=reading)


class Limits(Rules):
    """A check's slug is its key without the unit, unless `slug` is given."""

    def bound(
        self,
        clause: str,
        title: str,
        each: Selector[Any],
        key: str,
        *,
        low: Limit | None = None,
        high: Limit | None = None,
        level: Level = Level.REQUIREMENT,
        reading: Reading | None = None,
        slug: str = "",
        value: Callable[[Facts, Any, str], Quantity] = lambda facts, part, key: stated(part, key, "x"),
    ) -> None:
        """The number under `key` is at least `low` and at most `high`. `value` can adjust it to the hull as built."""
        measure = measure_of(key)

        @self.add(clause, title, measure, each, level=level, slug=slug)
        def within(facts: Facts, part: Any) -> Outcome | None:
            outcomes = [
                compare(value(facts, part, key), required)
                for compare, limit in ((at_least, low), (at_most, high))
                if (required := _limit(limit, facts, part, measure.unit, reading)) is not None
            ]
            return worst(*outcomes) if len(outcomes) > 1 else next(iter(outcomes), None)

    def trial(self, clause: str, title: str, trial: Trial, limit: Limit, *, upper: bool, slug: str = "") -> None:
        """Every hull makes the trial. Its worst reading reaches `limit`, or if that is `upper`, stays within it."""
        compare, read = (at_most, highest_reading) if upper else (at_least, lowest_reading)
        measure = Measure(trial.name, trial.unit)

        @self.add(clause, title, measure, trial.each, slug=slug, kind="measured", hulls_only=True)
        def tried(facts: Facts, part: Any) -> Outcome | None:
            required = _limit(limit, facts, part, trial.unit, None)
            return None if required is None else compare(read(facts, trial, part, "x"), required)

    def choice(
        self,
        clause: str,
        title: str,
        each: Selector[Any],
        key: str,
        *allowed: object,
        level: Level = Level.REQUIREMENT,
        slug: str = "",
    ) -> None:
        """The value under `key` is one of `allowed`, or without any, is true."""
        wanted = allowed or (True,)

        @self.add(clause, title, Measure(measure_of(key).quantity), each, level=level, slug=slug)
        def chosen(facts: Facts, part: Any) -> Outcome:
            value = needed(getattr(part, key), part, key)
            asked = "" if value in wanted else f"; the book asks for {' or '.join(map(_typed, wanted))}"
            return holds(value in wanted, f"The design gives {key} = {_typed(value)}{asked}.")

    def unlisted(self, clause: str, what: str, each: Selector[Any], cure: str) -> None:
        """`each` picks the parts which show that a table leaves out one of `what`."""

        @self.add(clause, f"All {what} are listed", Measure("described"), each, slug=f"{what.replace(' ', '-')}-listed")
        def ask(facts: Facts, part: Any) -> Outcome:
            raise Missing(cure)

    def sorted_by(self, clause: str, title: str, each: Selector[Any], *keys: str, slug: str = "particulars") -> None:
        """Other rules pick their subjects by `keys`, so a part that leaves one out must not slip past them."""

        def lacking(design: Design) -> list[Any]:
            return [part for part in each(design) if any(getattr(part, key) is None for key in keys)]

        @self.add(clause, title, Measure("described"), lacking, slug=slug)
        def describe(facts: Facts, part: Any) -> Outcome:
            absent = ", ".join(key for key in keys if getattr(part, key) is None)
            raise Missing(f"Add {absent} to {part.place} in the design: which rules apply depends on it.")


def _typed(value: object) -> str:
    return str(value).lower() if isinstance(value, bool) else f'"{value}"' if isinstance(value, str) else f"{value:g}"
