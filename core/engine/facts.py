"""What a rule may know about one hull. Every read is traced, whether or not it finds anything."""

import json
from collections.abc import Callable, Hashable
from functools import wraps
from typing import Any, Concatenate, NamedTuple, ParamSpec, TypeVar

from hullbook.core.design.inputs import BookInputs
from hullbook.core.design.model import Design, whole
from hullbook.core.design.table import Part, Table
from hullbook.core.engine.outcome import Outcome, OutOfScope
from hullbook.core.engine.quantity import Missing, Quantity, named
from hullbook.core.engine.records import Reads, Records
from hullbook.core.evidence.doubts import held_back
from hullbook.core.log import facts as kinds
from hullbook.core.log.facts import Found
from hullbook.core.log.payloads import CouponTested
from hullbook.core.numbers import counted
from hullbook.core.properties import PROPERTIES

T = TypeVar("T")
Inputs = TypeVar("Inputs", bound=BookInputs)
Arguments = ParamSpec("Arguments")


class _Recalled(NamedTuple):
    value: Any
    error: Missing | OutOfScope | None
    reads: Reads
    arguments: tuple[object, ...]  # kept alive, since tables are told apart by id()


Memo = dict[Hashable, _Recalled]


class Facts:
    """One hull's design and evidence. A rule gets one as its first argument and must use nothing else."""

    def __init__(self, design: Design, records: Records, design_memo: Memo) -> None:
        self.design = whole(design)
        self.records = records  # internal: not part of the plug-in API
        # What needs no evidence is the same for every hull built to the design, and outlives this object.
        self._design_memo = design_memo
        self._hull_memo: Memo = {}

    def settings(self, book: str, model: type[Inputs]) -> Inputs:
        """The design's `[rules.BOOK]` table."""
        return _book_inputs(self, book, model, None)

    def inputs(self, book: str, model: type[Inputs], part: Part) -> Inputs:
        """A part's `inputs.BOOK` table."""
        return _book_inputs(self, book, model, part)

    def lowest_mean(self, material: str, tested: str, symbol: str) -> Quantity | None:
        """The mean of the weakest set of coupons, if any were tested."""
        return _mean(self.records.find(kinds.LOWEST_COUPONS, material, tested), symbol, "lowest")

    def highest_mean(self, material: str, tested: str, symbol: str) -> Quantity | None:
        return _mean(self.records.find(kinds.HIGHEST_COUPONS, material, tested), symbol, "highest")

    def thinnest_reading(self, member: str, symbol: str) -> Quantity | None:
        """The lowest thickness ever gauged on a member, if any was."""
        if not (found := self.records.find(kinds.THINNEST_GAUGING, member)):
            return None
        source = f"event {found.position}, {counted(len(found.record.values), 'reading')}"
        return named(symbol, min(found.record.values), "mm", "lowest gauged thickness", source=source)

    def _trace(self, function: Callable[..., Any], *arguments: object) -> _Recalled:
        outer, self.records.reads = self.records.reads, {}
        try:
            value = function(self, *arguments)
            if self.records.to_vouch_for and isinstance(value, Outcome):
                value = held_back(self.records, value)
            return _Recalled(value, None, self.records.reads, arguments)
        except (Missing, OutOfScope) as error:
            return _Recalled(None, error.with_traceback(None), self.records.reads, arguments)
        except ArithmeticError as error:
            reason = f"The formula breaks down for these inputs ({error}). Check them, or calculate directly."
            return _Recalled(None, OutOfScope(reason), self.records.reads, arguments)
        finally:
            self.records.reads = outer

    def _recall(self, function: Callable[..., Any], arguments: tuple[object, ...]) -> Any:
        key = (function, *[id(each) if isinstance(each, Table) else each for each in arguments])
        recalled = self._design_memo.get(key) or self._hull_memo.get(key)
        if recalled is None:
            recalled = self._trace(function, *arguments)
            (self._hull_memo if recalled.reads else self._design_memo)[key] = recalled
        self.records.reads.update(recalled.reads)
        if recalled.error:
            raise type(recalled.error)(*recalled.error.args)
        return recalled.value


def shared(function: Callable[Concatenate[Facts, Arguments], T]) -> Callable[Concatenate[Facts, Arguments], T]:
    """Computes a formula once for all the checks that use it; each still depends on whatever it read.

    After the facts, the arguments are positional: parts of the design, or hashable constants.
    """

    @wraps(function)
    def recall(facts: Facts, /, *arguments: Arguments.args, **keywords: Arguments.kwargs) -> T:
        if keywords:
            raise TypeError(f"{function.__name__} is shared, so it takes positional arguments only")
        result: T = facts._recall(function, arguments)
        return result

    return recall


@shared
def _book_inputs(facts: Facts, book: str, model: type[Inputs], part: Part | None) -> Inputs:
    tables = facts.design.rules if part is None else part.inputs
    own = {key: value for key, value in tables.get(book, {}).items() if key in model.model_fields}
    inputs = model.model_validate_json(json.dumps(own))
    inputs._place = f"[rules.{book}]" if part is None else f"inputs.{book} of {part.place}"
    return inputs


def _mean(found: Found[CouponTested] | None, symbol: str, which: str) -> Quantity | None:
    if found is None:
        return None
    coupons, tested = found.record, PROPERTIES[found.record.property]
    source = f"event {found.position}, {counted(len(coupons.values), 'specimen')}"
    return named(symbol, coupons.mean(), tested.unit, f"mean {tested.title.lower()}, {which} set", source=source)
