"""What tests and trials on the hull have shown."""

from hullbook.core.engine.book import Trial
from hullbook.core.engine.facts import Facts
from hullbook.core.engine.quantity import Quantity, Unknown, named
from hullbook.core.engine.rule import HasName
from hullbook.core.log.trials import HIGHEST_READING, LOWEST_READING
from hullbook.core.supervision.common import quoted


def lowest_reading(facts: Facts, trial: Trial, part: HasName, symbol: str) -> Quantity:
    """Until the test is made this is an `Unknown`, which says how to record it."""
    found = facts.records.find(LOWEST_READING, part.name, trial.name)
    return _reading(facts, trial, part, symbol, (min(found.record.values), found.position) if found else None)


def highest_reading(facts: Facts, trial: Trial, part: HasName, symbol: str) -> Quantity:
    found = facts.records.find(HIGHEST_READING, part.name, trial.name)
    return _reading(facts, trial, part, symbol, (max(found.record.values), found.position) if found else None)


def _reading(facts: Facts, trial: Trial, part: HasName, symbol: str, found: tuple[float, int] | None) -> Quantity:
    if found:
        return named(symbol, found[0], trial.unit, trial.title[0].lower() + trial.title[1:], source=f"event {found[1]}")
    command = (
        f"hullbook log test {quoted(facts.records.hull or 'HULL')} {trial.name} --part {quoted(part.name)} --values ..."
    )
    return Unknown(f"Not measured yet. Record it{f' in {trial.unit}' if trial.unit else ''} with: {command}")
