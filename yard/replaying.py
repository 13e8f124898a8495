"""Holds the stored results against a replay of the log."""

from collections.abc import Iterator
from dataclasses import replace
from itertools import islice
from traceback import walk_tb

from hullbook.core.engine.evaluate import Result
from hullbook.core.errors import Refusal
from hullbook.core.numbers import same
from hullbook.storage.errors import Damaged, Fault, Unexplained
from hullbook.storage.scratch import scratch
from hullbook.storage.store import Store
from hullbook.yard import rebuilding
from hullbook.yard.safekeeping import ResultsCheck
from hullbook.yard.session import Session

_MOST_PROBLEMS = 20
_CARRIERS = ("hullbook.yard.api.base", "hullbook.yard.api.keeping", "hullbook.storage.database")

SYMPTOMS = (
    Unexplained,
    ValueError,
    TypeError,
    LookupError,
    AttributeError,
    AssertionError,
    ArithmeticError,
    RuntimeError,
)
"""What damaged results can lead to. So can a bug, and `is_damaged` tells the two apart."""


def is_ours(error: BaseException) -> bool:
    """Whether it came through code that uses results. The caller's own error in a batch is worth no replay."""
    modules = (str(frame.f_globals.get("__name__")) for frame, _ in walk_tb(error.__traceback__))
    return isinstance(error, Unexplained) or any(
        each.startswith("hullbook.") and not each.startswith(_CARRIERS) for each in modules
    )


def is_damaged(session: Session) -> bool:
    """Whether the stored results are provably not what the log gives."""
    if session.store.misshapen():
        return True
    try:
        return not session.store.progress() or (rebuilding.is_current(session) and not check_results(session).ok)
    except (Refusal, *SYMPTOMS):  # the replay fails as well, so the cause lies elsewhere
        return False


def check_results(session: Session) -> ResultsCheck:
    """Writes nothing to the database, and takes no lock."""
    if broken := session.store.misshapen():
        problems = tuple(f"The table {name} is missing or altered." for name in broken)
        return ResultsCheck(compared=0, stale=False, problems=problems)
    stale = not rebuilding.is_current(session)
    with scratch() as tables:
        replay = replace(session, store=session.store.computing_in(tables))
        rebuilt = rebuilding.rebuild(replay, compare=False)
        problems = () if stale else tuple(islice(_problems(session.store, replay.store), _MOST_PROBLEMS))
    return ResultsCheck(compared=0 if stale else rebuilt.recomputed, stale=stale, problems=problems)


def _problems(stored: Store, true: Store) -> Iterator[str]:
    try:
        yield from _differences(stored, true)
    except (Fault, TypeError) as error:  # values of different types cannot be sorted
        if isinstance(error, Fault) and not isinstance(error.refusal, Damaged | Unexplained):
            raise
        yield "Some stored results cannot be read."


def _differences(stored: Store, true: Store) -> Iterator[str]:
    for hull in sorted({*stored.results.hulls(), *true.results.hulls()}):
        yield from _hull_problems(hull, stored, true)
    lines, true_lines = ({line.hull: line for line in each.hulls.all()} for each in (stored, true))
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
