"""Runs one hull's checks: all of them, or just those whose facts have changed."""

from collections.abc import Callable, Iterable, Iterator, Mapping
from functools import cached_property
from typing import NamedTuple

from hullbook.core.design.model import Design
from hullbook.core.engine import certified
from hullbook.core.engine.audit import Audit
from hullbook.core.engine.book import Book
from hullbook.core.engine.check import Check, Working
from hullbook.core.engine.eras import Eras
from hullbook.core.engine.facts import Facts
from hullbook.core.engine.outcome import Outcome
from hullbook.core.engine.plan import AFTER_THE_DESIGN, Job, Plan
from hullbook.core.engine.quantity import Reading
from hullbook.core.engine.records import Reads, Records
from hullbook.core.engine.rehearsal import seen_of
from hullbook.core.engine.running import conceded, evidence_in, run
from hullbook.core.engine.verdict import Level, Verdict
from hullbook.core.engine.working import steps
from hullbook.core.errors import Refusal
from hullbook.core.log.acts import CertificateIssued
from hullbook.core.log.envelope import Subject
from hullbook.core.log.facts import ADOPTION, BUILT_TO, CERTIFICATE, FINDING, REVISION, FactStore, Found, Key
from hullbook.core.log.hindsight import Hindsight
from hullbook.core.supervision import reviews
from hullbook.core.supervision.house import HOUSE
from hullbook.core.supervision.reviews import UNDER_REVIEW, Objection

_BEAR_ON_ALL = (BUILT_TO.name, ADOPTION.name, CERTIFICATE.name)
_MOST_PLANS = 64


class Result(NamedTuple):
    """What running a job left behind. One with no `check` did not apply, but may once its `reads` change.

    `origin` is the fact that gave rise to the job, if the design did not. `reads` also marks any `Objection`.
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
        return Evaluation(self._plan(design), store, hull, self._plan)

    def unsupervised(self, design: Design, store: FactStore, hull: str = "") -> "Evaluation":
        """Only the checks of the design and of test results: no approvals, surveys or findings."""
        return Evaluation(Plan(design, self.books, supervised=False), store, hull, self._plan)

    def _plan(self, design: Design) -> Plan:
        plan = self._plans.get(id(design))  # a plan keeps its design alive, so the id is not reused
        if plan is None:
            if len(self._plans) >= _MOST_PLANS:
                self._plans.clear()
            plan = self._plans[id(design)] = Plan(design, self.books, supervised=True)
        return plan


class Evaluation:
    """One hull at one state of the facts."""

    def __init__(self, plan: Plan, store: FactStore, hull: str, plan_of: Callable[[Design], Plan]) -> None:
        self._plan, self._store, self._subject = plan, store, Subject("hull", hull)
        self._facts = Facts(plan.design, Records(store, plan.design.series, hull), plan.memo)
        self._past = Hindsight(store)
        self._eras = Eras(self._past, self._subject, plan, plan_of)
        self._audit = Audit(self._past, self._eras, self._subject, self._facts)

    def run_all(self) -> dict[str, Result]:
        """Leaves out a check that the design alone rules out."""
        return {result.id: result for result, _ in self._judge_all() if result.check or result.reads}

    def rerun(
        self, stale: Iterable[Result], changed: Iterable[Key], reviewed: Callable[[], Iterable[Objection]] = tuple
    ) -> dict[str, Result] | None:
        """Runs the `stale` checks again, and those that the `changed` facts give rise to.

        None if all must be run: the hull's revisions, its certificates or the findings that the log gives have changed.
        `reviewed` gives the objections that those findings tell.
        """
        before, anew = (
            {each.id: each for each in stale},
            {key for key in changed if key[:2] == self._subject and not key.is_list},
        )
        if any(key.kind in _BEAR_ON_ALL for key in anew):
            return None
        jobs: dict[str, Job] = {}
        for result in (each for each in before.values() if each.origin is None):
            if (
                job := next((each.jobs[result.id] for each in self._eras.plans if result.id in each.jobs), None)
            ) is None:
                return None
            jobs[job.id] = job
        for key in anew.union(each.origin for each in before.values() if each.origin):
            jobs |= {job.id: job for job in self._jobs_for(key) if key in anew or job.id in before}
        after = {check: self._judge(job)[0] for check, job in jobs.items()}
        was, now = (
            Objection.among(key for each in results.values() for key in each.reads) for results in (before, after)
        )
        told = {each.point: each for each in reviewed()} if was != now else {}
        is_the_same = all(each.point in told and told[each.point] < each for each in was ^ now)
        return after if is_the_same else None

    def workings(self, only: str | None = None) -> list[Working]:
        """Every check, or `only` one that is no finding of the log's own, with its working, which is never stored."""
        if only is None:
            judged = list(self._judge_all(worked=True))
        else:
            judged = [self._judge(job, worked=True) for job in self._all_jobs() if job.id == only]
        return [
            Working(result.check, steps(outcome.quantities()), _readings(outcome))
            for result, outcome in sorted(judged, key=lambda each: (each[0].order, each[0].id))
            if result.check and outcome
        ]

    def lifts(self) -> Iterator[tuple[int, Check]]:
        """Each event that ended a failure of a requirement, with the check as it had failed."""
        for job in self._all_jobs():
            if job.rule.level is Level.REQUIREMENT and job.rule.each is not FINDING:
                for event, failed in self._audit.lifts(job).items():
                    assert failed.job
                    assert failed.outcome
                    yield event, _check(failed.job, failed.outcome, failed.reads)

    def _all_jobs(self) -> list[Job]:
        """Also those of the hull's earlier revisions, and of its records that are out of force."""
        jobs = {check: job for plan in reversed(self._eras.plans) for check, job in plan.jobs.items()}
        for kind in dict.fromkeys(kind for plan in self._eras.plans for kind in plan.fact_kinds):
            jobs |= {job.id: job for key in self._past.ever(self._subject, kind) for job in self._jobs_for(key)}
        return list(jobs.values())

    def _jobs_for(self, key: Key) -> list[Job]:
        jobs = {job.id: job for plan in reversed(self._eras.plans) for job in plan.jobs_for(key)}
        return list(jobs.values()) if jobs and (self._store.fact(key) or self._past.formers_of(key)) else []

    def _judge_all(self, *, worked: bool = False) -> Iterator[tuple[Result, Outcome | None]]:
        objections = set[Objection]()
        for job in self._all_jobs():
            result, outcome = self._judge(job, worked=worked, objections=objections)
            yield result, outcome
        for review in reviews.reviews(objections, self._past, self._subject):
            objection = review.objection
            job = Job(
                f"{HOUSE.id}/{review.name}/finding", AFTER_THE_DESIGN, HOUSE.id, reviews.RULE, review.name, review
            )
            outcome, reads = run(job, self._facts)
            assert outcome
            reads |= {objection.mark(self._subject): objection.event, UNDER_REVIEW.key(self._subject): objection.record}
            check = _check(job, outcome, reads)
            if (certificate := self._older_certificate) and objection.since < certificate.position and check.blocks:
                check = certified.beyond(check, certificate)
            yield Result(job.id, job.order, check, frozenset(reads), None), outcome

    def _judge(
        self, job: Job, *, worked: bool = False, objections: set[Objection] | None = None
    ) -> tuple[Result, Outcome | None]:
        """The outcome may be left out unless it is to be `worked`. Adds to `objections` those that the job has."""
        origin, plan, today, outcome = job.origin, self._plan, None, None
        if (origin and not self._store.fact(origin)) or (self._eras.plans[1:] and not plan.twin_of(job)):
            result = Result(job.id, job.order, None, frozenset([origin] if origin else ()), origin)
        elif not worked and job.id in plan.settled:
            result = plan.settled[job.id]
        else:
            today = seen_of(job, self._facts, *run(job, self._facts))
            outcome, reads = conceded(job, self._facts, today.outcome, today.reads)
            check = _check(job, outcome, reads) if outcome else None
            result = Result(
                job.id, job.order, check, today.keys.union(reads) if reads is not today.reads else today.keys, origin
            )
            if not result.reads and not (outcome and outcome.reason):  # a reason may name the hull
                plan.settled[job.id] = result
        if not plan.supervised:
            return result, outcome
        if self._audit.concerns(job, result.reads):
            found, keys = self._audit.objections(job, today)
            result = result._replace(reads=result.reads.union(keys, (each.mark(self._subject) for each in found)))
            if objections is not None:
                objections |= found
        check = result.check
        if check and check.verdict is not Verdict.PASS and check.level is Level.REQUIREMENT and self._older_certificate:
            result = self._as_certified(job, result, check, self._older_certificate)
        return result, outcome

    @cached_property
    def _older_certificate(self) -> Found[CertificateIssued] | None:
        """The hull's latest certificate, if that was issued under other versions of the rules."""
        latest = self._eras.certificates[-1] if self._eras.certificates else None
        is_older = latest and certified.is_of_other_rules(latest, self._plan.design.revision, self._plan.books)
        return latest if is_older else None

    def _as_certified(self, job: Job, result: Result, check: Check, certificate: Found[CertificateIssued]) -> Result:
        view = self._past.view(certificate.position)
        if job.origin and not view.fact(job.origin):
            return result
        facts, (now, reads) = self._audit.facts_in(self._plan, view), run(job, self._facts)
        then, read_then = conceded(job, facts, *run(job, facts))
        if now and certified.is_no_worse(now, then, any(each > certificate.position for each in evidence_in(reads))):
            check = certified.beyond(check, certificate)
        return result._replace(check=check, reads=result.reads.union(read_then))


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
        evidence=evidence_in(reads),
        role=rule.role.value,
        waivable=rule.waivable and not (rule.kind == "attested" and outcome.verdict is Verdict.PENDING),
        readings=tuple(reading.id for reading in _readings(outcome)),
    )
