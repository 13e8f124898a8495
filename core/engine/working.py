"""Prints a quantity's formulas: symbols, then numbers, then the result."""

from collections.abc import Callable, Iterable
from dataclasses import dataclass

from hullbook.core.engine.quantity import Named, Quantity, Unknown
from hullbook.core.numbers import show, with_unit

_INFIX = {"+": (" + ", 1), "-": (" − ", 1), "*": (" · ", 2), "/": (" / ", 2)}
_POWER, _ATOM = 3, 4
_DIGITS = 5


@dataclass(frozen=True)
class Step:
    """One line of working. An input has a `source`; a result has its `formula` and the same with `numbers`."""

    symbol: str
    meaning: str
    formula: str
    numbers: str
    value: float
    unit: str
    clause: str
    source: str
    note: str

    @property
    def result(self) -> str:
        return with_unit(show(self.value, _DIGITS), self.unit)

    @property
    def equation(self) -> str:
        """Symbol, formula, numbers and result, leaving out whichever says nothing new."""
        middle = [
            part for part in dict.fromkeys([self.formula, self.numbers]) if part not in ("", show(self.value, _DIGITS))
        ]
        return " = ".join([self.symbol, *middle, self.result])


def steps(quantities: Iterable[Quantity]) -> tuple[Step, ...]:
    """Every named quantity behind `quantities`, each once and after those it uses."""
    found: dict[Step, None] = {}
    seen: set[int] = set()

    def visit(each: Quantity) -> None:
        if isinstance(each, Unknown) or id(each) in seen:
            return
        seen.add(id(each))
        for operand in each.operands:
            visit(operand)
        if isinstance(each, Named):
            found.setdefault(_step(each))

    for each in quantities:
        visit(each)
    return tuple(found)


def _step(each: Named) -> Step:
    (inner,) = each.operands
    formula = numbers = ""
    if inner.operands:
        formula, _ = _render(inner, lambda step: step.symbol)
        numbers, _ = _render(inner, lambda step: show(step.value, _DIGITS))
    return Step(each.symbol, each.meaning, formula, numbers, each.value, each.unit, each.clause, each.source, each.note)


def _render(each: Quantity, leaf: Callable[[Named], str]) -> tuple[str, int]:
    """The text, and how tightly it binds."""
    if isinstance(each, Named) or not each.operands:
        text = leaf(each) if isinstance(each, Named) else show(each.value, 8)
        return text, 0 if text.startswith("-") else _ATOM

    def operand(index: int, binding: int) -> str:
        text, own = _render(each.operands[index], leaf)
        return text if own >= binding else f"({text})"

    if each.operation in _INFIX:
        sign, binding = _INFIX[each.operation]
        return operand(0, binding) + sign + operand(1, binding + (each.operation in "-/")), binding
    if each.operation == "^":
        exponent = operand(1, _ATOM)
        return operand(0, _ATOM) + {"2": "²", "3": "³"}.get(exponent, f"^{exponent}"), _POWER
    if each.operation == "√":
        return "√" + operand(0, _ATOM), _POWER
    return f"{each.operation}({', '.join(operand(index, 0) for index in range(len(each.operands)))})", _ATOM
