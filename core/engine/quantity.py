"""Numbers that remember how they were computed.

A formula written once over quantities gives its value, its printed working and the readings that it rests on.
A missing input does not stop the arithmetic: it yields an unknown quantity that names everything missing.
"""

import math
import operator
from collections.abc import Callable, Iterable
from dataclasses import dataclass
from functools import reduce
from typing import Any

from hullbook.core.numbers import reaches


@dataclass(frozen=True)
class Reading:
    """A probable reading of a damaged or silent passage. Every result that rests on it says so."""

    id: str
    clause: str
    text: str


class Missing(Exception):
    """Makes a check pending. Each argument is a sentence saying what is missing and how to supply it."""


_NO_READINGS: frozenset[Reading] = frozenset()


class Quantity:
    """Compare with `<`, `>=` and so on, which allow for float noise, or read `value`."""

    __slots__ = ("operands", "operation", "readings", "value")

    def __init__(self, value: float, operation: str = "", operands: tuple["Quantity", ...] = ()) -> None:
        self.value = value
        self.operation = operation
        self.operands = operands
        self.readings = _NO_READINGS
        for operand in operands:
            if operand.readings:
                self.readings = self.readings | operand.readings if self.readings else operand.readings

    def __add__(self, other: "Number") -> "Quantity":
        return _apply("+", operator.add, self, other)

    def __radd__(self, other: float) -> "Quantity":
        return _apply("+", operator.add, other, self)

    def __sub__(self, other: "Number") -> "Quantity":
        return _apply("-", operator.sub, self, other)

    def __rsub__(self, other: float) -> "Quantity":
        return _apply("-", operator.sub, other, self)

    def __mul__(self, other: "Number") -> "Quantity":
        return _apply("*", operator.mul, self, other)

    def __rmul__(self, other: float) -> "Quantity":
        return _apply("*", operator.mul, other, self)

    def __truediv__(self, other: "Number") -> "Quantity":
        return _apply("/", operator.truediv, self, other)

    def __rtruediv__(self, other: float) -> "Quantity":
        return _apply("/", operator.truediv, other, self)

    def __pow__(self, other: "Number") -> "Quantity":
        return _apply("^", math.pow, self, other)

    def __ge__(self, other: "Number") -> bool:
        return reaches(self.value, quantity(other).value)

    def __le__(self, other: "Number") -> bool:
        return reaches(quantity(other).value, self.value)

    def __lt__(self, other: "Number") -> bool:
        return not self >= other

    def __gt__(self, other: "Number") -> bool:
        return not self <= other


Number = Quantity | float


class Named(Quantity):
    """One step of the working. An input has a `source` and no formula."""

    __slots__ = ("clause", "meaning", "note", "source", "symbol", "unit")

    symbol: str
    unit: str
    meaning: str
    clause: str
    source: str
    note: str


class Unknown(Quantity):
    """Stands for a number that cannot be computed yet. Reading its value raises `Missing`."""

    __slots__ = ("missing",)

    def __init__(self, *missing: str) -> None:
        self.missing = tuple(dict.fromkeys(missing))
        self.operation, self.operands, self.readings = "", (), _NO_READINGS

    def __getattr__(self, name: str) -> Any:
        raise Missing(*self.missing) if name == "value" else AttributeError(name)


def missing_from(quantities: Iterable[Quantity]) -> tuple[str, ...]:
    return tuple(dict.fromkeys(what for each in quantities if isinstance(each, Unknown) for what in each.missing))


def quantity(number: Number) -> Quantity:
    return number if isinstance(number, Quantity) else Quantity(number)


def _apply(operation: str, function: Callable[..., float], *numbers: Number) -> Quantity:
    operands: tuple[Quantity, ...]
    try:
        if len(numbers) == 2:  # most are, and a loop would double their cost
            a, b = numbers
            a, b = operands = (
                a if isinstance(a, Quantity) else Quantity(a),
                b if isinstance(b, Quantity) else Quantity(b),
            )
            value = function(a.value, b.value)
        else:
            operands = tuple(map(quantity, numbers))
            value = function(*[operand.value for operand in operands])
    except Missing:
        return Unknown(*missing_from(operands))
    except ValueError as error:
        raise ArithmeticError(f"{operation} has no value here") from error
    if not math.isfinite(value):
        raise ArithmeticError(f"{operation} gives no finite value here")
    return Quantity(value, operation, operands)


def named(
    symbol: str,
    formula: Number,
    unit: str,
    meaning: str,
    *,
    clause: str = "",
    source: str = "",
    note: str = "",
    reading: Reading | None = None,
) -> Quantity:
    """Gives a result its symbol, and so a line of its own in the working."""
    if isinstance(formula, Unknown):
        return formula
    inner = quantity(formula)
    step = Named(inner.value, "=", (inner,))
    step.symbol, step.unit, step.meaning = symbol, unit, meaning
    step.clause, step.source, step.note = clause, source, note
    if reading:
        step.readings |= {reading}
    return step


def apply(name: str, function: Callable[..., float], *numbers: Number) -> Quantity:
    """Any other function, printed as `name(...)`: `apply("cos", lambda deg: math.cos(math.radians(deg)), angle)`."""
    return _apply(name, function, *numbers)


def sqrt(number: Number) -> Quantity:
    return _apply("√", math.sqrt, number)


def round_up(number: Number) -> Quantity:
    """The next whole number; float noise does not push 2.0000000001 to 3."""
    return _apply("ceil", lambda value: math.ceil(round(value, 9)), number)


def greatest(*numbers: Number) -> Quantity:
    return _apply("max", max, *numbers) if len(numbers) > 1 else quantity(numbers[0])


def least(*numbers: Number) -> Quantity:
    return _apply("min", min, *numbers) if len(numbers) > 1 else quantity(numbers[0])


def clamp(number: Number, low: Number, high: Number) -> Quantity:
    return least(greatest(number, low), high)


def total(first: Number, *others: Number) -> Quantity:
    return reduce(Quantity.__add__, others, quantity(first))
