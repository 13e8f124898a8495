"""Recording the tests and trials that the books ask for on a hull."""

import math
from collections.abc import Iterable
from dataclasses import asdict, dataclass
from typing import Any

from hullbook.core.design.model import Design
from hullbook.core.errors import NeedsConfirmation, Refusal, choices
from hullbook.core.log.trials import TrialRun
from hullbook.core.numbers import parse_number, show, with_unit
from hullbook.core.text import normal, valid_note
from hullbook.yard.session import Session


@dataclass(frozen=True, kw_only=True)
class HullTest:
    """Something that `log_test` takes for a hull, on any of `parts`. `usual` is the range taken without a question."""

    name: str
    title: str
    unit: str
    usual: tuple[float, float]
    parts: tuple[str, ...]

    def to_json(self) -> dict[str, Any]:
        return asdict(self)


def tests_for(session: Session, design: Design) -> dict[str, HullTest]:
    found: dict[str, HullTest] = {}
    for trial in (trial for book in session.books_of(design) for trial in book.trials):
        known = found[trial.name].parts if trial.name in found else ()
        if parts := tuple(dict.fromkeys([*known, *(part.name for part in trial.each(design))])):
            found[trial.name] = HullTest(
                name=trial.name, title=trial.title, unit=trial.unit, usual=trial.usual, parts=parts
            )
    return found


def trial_run(
    session: Session, hull: str, name: str, part: str | None, values: str | Iterable[float], note: str, confirm: bool
) -> TrialRun:
    tests = tests_for(session, session.design_of(hull))
    if (test := tests.get(normal(name))) is None:
        cure = choices(name, tests) if tests else "Its design describes nothing that is tested this way."
        raise Refusal(f'No book of {hull} asks for the test "{name}". {cure}', field="test")
    if part is None and len(test.parts) > 1:
        raise Refusal(f"Say which part was tested, with --part. {choices('', test.parts)}", field="part")
    if (part := test.parts[0] if part is None else normal(part)) not in test.parts:
        raise Refusal(f'{test.name} is not for "{part}". {choices(part, test.parts)}', field="part")
    numbers = _readings(values)
    low, high = test.usual
    if not confirm and (odd := [show(each, 6) for each in numbers if not low <= each <= high]):
        usual = with_unit(f"{show(low)} to {show(high)}", test.unit)
        found = with_unit(", ".join(odd[:5]), test.unit)
        raise NeedsConfirmation(
            f"{found} is far from the usual {usual}. Check the unit and the decimal mark.", field="values"
        )
    return TrialRun(trial=test.name, part=part, unit=test.unit, values=numbers, note=valid_note(note))


def _readings(values: str | Iterable[float]) -> tuple[float, ...]:
    """Unlike a strength, a leak may be nought and a temperature below it."""
    numbers = tuple(map(parse_number, values.replace(";", " ").split()) if isinstance(values, str) else values)
    if not numbers or not all(
        type(each) in (int, float) and math.isfinite(each) and abs(each) < 1e12 for each in numbers
    ):
        raise Refusal('Give at least one reading, each a finite number, such as "0,25 0.3".', field="values")
    return numbers
