"""What each event did to one hull, from a single pass over the log."""

from collections import Counter, defaultdict
from collections.abc import Iterator
from dataclasses import dataclass

from hullbook.core.engine.evaluate import Result, checks_of, design_of
from hullbook.core.engine.verdict import HullVerdict, Verdict, hull_verdict
from hullbook.core.log.envelope import Subject
from hullbook.core.log.facts import BUILT_TO, Key
from hullbook.core.log.fold import fold
from hullbook.core.log.memory import MemoryFacts
from hullbook.yard.changes import Change, differences
from hullbook.yard.history import entry_at, history
from hullbook.yard.past import BEAR_ON_SISTERS
from hullbook.yard.session import Session
from hullbook.yard.views import Entry, count_requirements


@dataclass(frozen=True, kw_only=True)
class Milestone:
    """An event, the checks whose verdict or numbers it changed, and the hull's `verdict` just after it."""

    entry: Entry
    changes: tuple[Change, ...]
    verdict: HullVerdict


def timeline(session: Session, hull: str) -> list[Milestone]:
    """From the hull's start: the events of its history, and any other that changed one of its checks."""
    session.design_of(hull)
    own = {each.position: each for each in history(session, hull)}
    return [
        Milestone(entry=own.get(position) or entry_at(session, position), changes=changes, verdict=verdict)
        for position, changes, verdict in _steps(session, hull)
        if changes or position in own
    ]


def _steps(session: Session, hull: str) -> Iterator[tuple[int, tuple[Change, ...], HullVerdict]]:
    """Reruns only the checks that looked for a changed fact, as recording does."""
    facts, built_to = MemoryFacts(), BUILT_TO.key(Subject("hull", hull))
    results, readers, counts = dict[str, Result](), defaultdict[Key, set[str]](set), Counter[Verdict]()
    design = None
    for envelope in session.store.log.read(hull=hull, also=BEAR_ON_SISTERS):
        changed = fold(envelope.open(), facts)
        design = design_of(facts, hull) if built_to in changed else design
        if not (design or results):
            continue
        evaluation = session.engine.hull(design, facts, hull) if design else None
        before = {each: results[each] for key in changed for each in readers.get(key, ()) if each in results}
        if (after := evaluation.rerun(before.values(), changed) if evaluation else None) is None:
            before, after = dict(results), evaluation.run_all() if evaluation else {}
        for check in before:
            results.pop(check, None)
        results.update(after)
        for check, result in after.items():
            for key in result.reads:
                readers[key].add(check)
        was, now = checks_of(before.values()), checks_of(after.values())
        counts = counts + count_requirements(now) - count_requirements(was)
        if design:
            yield envelope.position, tuple(differences(hull, was, now)), hull_verdict(counts)
