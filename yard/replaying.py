"""Holds the stored results against a replay of the log."""

from collections.abc import Iterator
from dataclasses import replace
from itertools import islice

from hullbook.core.engine.evaluate import Result
from hullbook.core.numbers import same
from hullbook.storage.scratch import scratch
from hullbook.storage.store import Store
from hullbook.yard import rebuilding
from hullbook.yard.safekeeping import ResultsCheck
from hullbook.yard.session import Session

_MOST_PROBLEMS = 20
_UNREADABLE = (ValueError, TypeError, KeyError, AttributeError)


def check_results(session: Session) -> ResultsCheck:
    """Writes nothing to the database, and takes no lock."""
    stale = not rebuilding.is_current(session)
    with scratch() as tables:
        replay = replace(session, store=session.store.computing_in(tables))
        rebuilt = rebuilding.rebuild(replay, compare=False)
        problems = () if stale else tuple(islice(_problems(session.store, replay.store), _MOST_PROBLEMS))
    return ResultsCheck(compared=0 if stale else rebuilt.recomputed, stale=stale, problems=problems)


def _problems(stored: Store, true: Store) -> Iterator[str]:
    try:
        for hull in sorted({*stored.results.hulls(), *true.results.hulls()}):
            yield from _hull_problems(hull, stored, true)
        lines, true_lines = ({line.hull: line for line in each.hulls.all()} for each in (stored, true))
    except _UNREADABLE:
        yield "Some stored results cannot be read."
        return
    for hull in sorted({*lines, *true_lines}):
        if lines.get(hull) != true_lines.get(hull):
            yield f"{hull}: its line in the yard's list differs from the replay's."
    for table in stored.tables_unlike(true):
        yield f"The stored {table} differ from the replay's, so later verdicts could be wrong."


def _hull_problems(hull: str, stored: Store, true: Store) -> Iterator[str]:
    results, true_results = stored.results.of_hull(hull), true.results.of_hull(hull)
    verdicts, true_verdicts = stored.results.verdicts(hull), true.results.verdicts(hull)
    for check in sorted({*results, *true_results}):
        result, verdict = results.get(check), true_verdicts.get(check)
        # A verdict is stored twice: in the result, and in a column for counting.
        if wrong := {verdicts.get(check), result.check.verdict if result and result.check else None} - {verdict}:
            yield f"{hull} {check}: stored as {wrong.pop() or 'absent'}, but the log gives {verdict or 'none'}."
        elif not _alike(result, true_results.get(check)):
            yield f"{hull} {check}: the stored figures or evidence differ from the replay's."
    if verdicts == true_verdicts and stored.results.counts(hull) != true.results.counts(hull):
        yield f"{hull}: a requirement is stored as advice, or advice as a requirement."


def _alike(stored: Result | None, true: Result | None) -> bool:
    """Another machine's arithmetic may differ in the last digit."""
    if stored == true or not (stored and true and stored.check and true.check):
        return stored == true
    pairs = (stored.check.required, true.check.required), (stored.check.actual, true.check.actual)
    rounded = replace(stored.check, required=true.check.required, actual=true.check.actual)
    return stored._replace(check=rounded) == true and all(
        a == b or (a is not None and b is not None and same(a, b)) for a, b in pairs
    )
