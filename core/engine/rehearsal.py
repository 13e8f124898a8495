"""One check, run again as the facts were or as they might have been."""

from collections.abc import Callable
from typing import Any, NamedTuple

from hullbook.core.engine.facts import Facts
from hullbook.core.engine.outcome import Outcome, margin
from hullbook.core.engine.plan import Job, Plan
from hullbook.core.engine.records import Reads
from hullbook.core.engine.running import run
from hullbook.core.engine.verdict import Level, Verdict
from hullbook.core.log.facts import Found, Key
from hullbook.core.log.hindsight import Former, Positions, Supposition
from hullbook.core.numbers import same


class Seen(NamedTuple):
    """`job` is None where there was no such check, or none that could fail. `facts` are those that it was run on."""

    job: Job | None
    outcome: Outcome | None
    reads: Reads
    keys: frozenset[Key]
    facts: Facts | None

    @property
    def verdict(self) -> Verdict | None:
        """None unless it is a requirement."""
        is_required = self.job is not None and self.job.rule.level is Level.REQUIREMENT
        return self.outcome.verdict if self.outcome and is_required else None

    @property
    def fails(self) -> bool:
        return self.verdict is Verdict.FAIL

    @property
    def is_in_doubt(self) -> bool:
        """Whether it waits because of what the records say, and not only for want of one."""
        return self.verdict is Verdict.PENDING and self.job is not None and self.job.rule.doubts

    @property
    def is_unmet(self) -> bool:
        return self.fails or self.is_in_doubt

    @property
    def has_numbers(self) -> bool:
        return self.outcome is not None and self.outcome.required is not None

    def found(self) -> list[Found[Any]]:
        """Each record that it found or listed."""
        return [each for key in self.reads for each in self.facts.records.behind(key)] if self.facts else []

    def successors(self, former: Former) -> Positions:
        """The later records of its type, one of which may be that record entered again."""
        return frozenset(
            each.position
            for each in self.found()
            if type(each.record) is former.kind and each.position > former.position
        )

    def is_like(self, other: "Seen") -> bool:
        return self.verdict is other.verdict and _said(self.outcome) == _said(other.outcome)

    def is_worse_than(self, other: "Seen") -> bool:
        """Of a failure. Without numbers, one that says something else may be the worse."""
        if self.outcome and other.outcome and other.fails and self.outcome.required and other.outcome.required:
            own, others = margin(self.outcome), margin(other.outcome)
            return own < others and not same(own, others)
        return not self.is_like(other)


def _said(outcome: Outcome | None) -> object:
    if outcome is None or outcome.actual is None or outcome.required is None:
        return outcome and outcome.reason
    return outcome.actual.value, outcome.required.value


class Rehearsal:
    """A rule is a function of what it reads, so it is run once for all the suppositions that answer it alike."""

    def __init__(self, job: Job, facts_in: Callable[[Plan, Supposition], Facts]) -> None:
        self.job, self._facts_in = job, facts_in
        self._tried: dict[Plan, dict[frozenset[Key], dict[object, Seen]]] = {}

    @property
    def keys(self) -> set[Key]:
        """All that any run has read."""
        return {key for tried in self._tried.values() for keys in tried for key in keys}

    def knows(self, plan: Plan, view: Supposition, seen: Seen) -> Seen:
        self._tried.setdefault(plan, {}).setdefault(seen.keys, {})[view.answers(seen.keys)] = seen
        return seen

    def under(self, plan: Plan, view: Supposition) -> Seen:
        for keys, known in self._tried.get(plan, {}).items():
            if seen := known.get(view.answers(keys)):
                return seen
        origin, job, settled = self.job.origin, plan.twin_of(self.job), plan.settled.get(self.job.id)
        if settled and not (settled.check and settled.check.blocks):  # the design alone meets it
            job = None
        if job is None or (origin and not view.fact(origin)):
            return self.knows(plan, view, Seen(None, None, {}, frozenset([origin] if origin else ()), None))
        facts = self._facts_in(plan, view)
        return self.knows(plan, view, seen_of(job, facts, *run(job, facts)))


def seen_of(job: Job, facts: Facts, outcome: Outcome | None, reads: Reads) -> Seen:
    return Seen(job, outcome, reads, frozenset([*reads, job.origin] if job.origin else reads), facts)
