"""Runs one hull's checks: all of them, or just those whose facts have changed."""

from collections.abc import Iterable, Mapping
from typing import NamedTuple

from hullbook.core.design.model import Design
from hullbook.core.engine.book import Book
from hullbook.core.engine.check import Check, Working
from hullbook.core.engine.concession import with_concession
from hullbook.core.engine.facts import Facts
from hullbook.core.engine.outcome import Outcome, OutOfScope
from hullbook.core.engine.plan import Job, Plan
from hullbook.core.engine.quantity import Reading
from hullbook.core.engine.records import Reads, Records
from hullbook.core.engine.verdict import Verdict
from hullbook.core.engine.working import steps
from hullbook.core.errors import Refusal
from hullbook.core.log.envelope import Subject
from hullbook.core.log.facts import BUILT_TO, REVISION, FactStore, Key

_MOST_PLANS = 64


class Result(NamedTuple):
    """What running a job left behind. One with no `check` did not apply, but may once its `reads` change.

    `origin` is the fact that gave rise to the job, if the design did not.
    """

    id: str
    order: int
    check: Check | None
    reads: frozenset[Key]
    origin: Key | None


def checks_of(results: Iterable[Result]) -> tuple[Check, ...]:
    return tuple(each.check for each in sorted(results, key=lambda each: (each.order, each.id)) if each.check)


def design_of(store: FactStore, hull: str) -> Design | None:
    """The revision that a hull is built to, or None if there is no such hull."""
    built_to = BUILT_TO.find(store, Subject("hull", hull))
    if built_to is None:
        return None
    series, revision = built_to.record.series, built_to.record.revision
    submitted = REVISION.find(store, Subject("series", series), revision)
    if submitted is None:
        raise Refusal(
            f"Event {built_to.position} names {series} revision {revision}, which cannot be found. "
            "Run `hullbook verify`, then `hullbook rebuild`."
        )
    return submitted.record.design


class Engine:
    """A set of rule books, with the plans of the designs lately checked against them."""

    def __init__(self, books: Mapping[str, Book]) -> None:
        self.books = books
        self._plans: dict[int, Plan] = {}

    def hull(self, design: Design, store: FactStore, hull: str) -> "Evaluation":
        plan = self._plans.get(id(design))  # a plan keeps its design alive, so the id is not reused
        if plan is None:
            if len(self._plans) >= _MOST_PLANS:
                self._plans.clear()
            plan = self._plans[id(design)] = Plan(design, self.books, supervised=True)
        return Evaluation(plan, store, hull)

    def unsupervised(self, design: Design, store: FactStore, hull: str = "") -> "Evaluation":
        """Only the checks of the design and of test results: no approvals, surveys or findings."""
        return Evaluation(Plan(design, self.books, supervised=False), store, hull)


class Evaluation:
    """One hull at one state of the facts."""

    def __init__(self, plan: Plan, store: FactStore, hull: str) -> None:
        self._plan = plan
        self._store = store
        self._subject = Subject("hull", hull)
        self._facts = Facts(plan.design, Records(store, plan.design.series, hull), plan.memo)

    def run_all(self) -> dict[str, Result]:
        """Leaves out a check that the design alone rules out."""
        return {job.id: each for job in self._all_jobs() if (each := self._result(job)).check or each.reads}

    def rerun(self, stale: Iterable[Result], changed: Iterable[Key]) -> dict[str, Result]:
        """Runs the `stale` checks again, and those that the `changed` facts give rise to."""
        jobs, origins, wanted = {}, set[Key](), set[str]()
        for result in stale:
            if result.origin:
                origins.add(result.origin)
                wanted.add(result.id)
            else:
                jobs[result.id] = self._plan.jobs[result.id]
        anew = {key for key in changed if key[:2] == self._subject}
        for key in origins | anew:
            for job in self._plan.jobs_for(key):
                if (key in anew or job.id in wanted) and self._store.fact(key):
                    jobs[job.id] = job
        return {check: self._result(job) for check, job in jobs.items()}

    def workings(self, only: str | None = None) -> list[Working]:
        """Every check, or `only` one, with its working, which is never stored."""
        found = []
        for job in sorted(
            (job for job in self._all_jobs() if only in (None, job.id)), key=lambda job: (job.order, job.id)
        ):
            outcome, reads = self._run(job)
            if outcome:
                found.append(Working(_check(job, outcome, reads), steps(outcome.quantities()), _readings(outcome)))
        return found

    def _all_jobs(self) -> list[Job]:
        keys = [key for kind in self._plan.fact_kinds for key in self._store.keys(self._subject, kind)]
        return [*self._plan.jobs.values(), *(job for key in keys for job in self._plan.jobs_for(key))]

    def _result(self, job: Job) -> Result:
        if (result := self._plan.settled.get(job.id)) is None:
            outcome, reads = self._run(job)
            origin = job.subject if isinstance(job.subject, Key) else None
            depends_on = frozenset([*reads, origin] if origin else reads)
            result = Result(job.id, job.order, _check(job, outcome, reads) if outcome else None, depends_on, origin)
            if not depends_on and not (outcome and outcome.reason):  # a reason may name the hull
                self._plan.settled[job.id] = result
        return result

    def _run(self, job: Job) -> tuple[Outcome | None, Reads]:
        outcome, error, reads, _ = self._facts._trace(job.rule.function, job.subject)
        if error:
            verdict = Verdict.OUT_OF_SCOPE if isinstance(error, OutOfScope) else Verdict.PENDING
            outcome = Outcome(verdict, reason=" ".join(error.args))
        if outcome and outcome.verdict is not Verdict.PASS and job.rule.waivable:
            outcome, _, more, _ = self._facts._trace(with_concession, job.id, outcome, _evidence(reads))
            reads |= more
        return outcome, reads


def _evidence(reads: Reads) -> tuple[int, ...]:
    return tuple(sorted({position for position in reads.values() if position}))


def _readings(outcome: Outcome) -> tuple[Reading, ...]:
    return tuple(sorted({reading for each in outcome.quantities() for reading in each.readings}, key=lambda r: r.id))


def _check(job: Job, outcome: Outcome, reads: Reads) -> Check:
    rule = job.rule
    return Check(
        id=job.id,
        rulebook=job.book,
        clause=rule.clause,
        title=rule.title,
        subject=job.name,
        quantity=rule.measure.quantity,
        kind=rule.kind,
        level=rule.level,
        verdict=outcome.verdict,
        required=None if outcome.required is None else float(outcome.required.value),
        actual=None if outcome.actual is None else float(outcome.actual.value),
        relation=outcome.relation,
        unit=rule.measure.unit,
        reason=outcome.reason,
        evidence=_evidence(reads),
        role=rule.role.value,
        waivable=rule.waivable,
        readings=tuple(reading.id for reading in _readings(outcome)),
    )
