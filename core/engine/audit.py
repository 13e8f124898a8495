"""A failure does not vanish, and a certificate pins what it saw. Both follow from the log, for any kind of record.

Each requirement is asked three things about the records that it reads, or would have read:

- Did one that is out of force fail it, or would it have, at any position since it was recorded?
- Was a failure or a doubt lifted by an amendment, or by a record that is no evidence or repair?
- Has anything that a certificate rested on been changed since?
"""

from collections.abc import Iterator
from functools import cache, lru_cache
from typing import Any

from hullbook.core.engine.eras import Eras
from hullbook.core.engine.facts import Facts
from hullbook.core.engine.plan import Job, Plan
from hullbook.core.engine.putting_back import PuttingBack
from hullbook.core.engine.records import Records
from hullbook.core.engine.rehearsal import Rehearsal, Seen
from hullbook.core.engine.verdict import Level
from hullbook.core.log.envelope import Subject
from hullbook.core.log.facts import FINDING, STARTED, Found, Key
from hullbook.core.log.hindsight import NONE, NOW, Former, Hindsight, Positions, Supposition
from hullbook.core.log.payloads import Payload
from hullbook.core.supervision.reviews import Cause, Objection

_MOST_TO_RETRACE = 30


class Audit:
    """Of one hull. `facts` are today's, under its own revision."""

    def __init__(self, past: Hindsight, eras: Eras, hull: Subject, facts: Facts) -> None:
        self._past, self._eras, self._hull, self._facts = past, eras, hull, facts
        self.facts_in, self._is_lively = lru_cache(64)(self._facts_in), cache(self._has_history)

    def concerns(self, job: Job, keys: frozenset[Key]) -> bool:
        """False for the usual check, whose records were never amended and cannot have hidden anything."""
        if job.rule.level is not Level.REQUIREMENT or job.rule.each is FINDING:  # only a surveyor settles a finding
            return False
        eras = self._eras
        return bool(eras.plans[1:] or eras.retracted or (keys and eras.certificates)) or any(map(self._is_lively, keys))

    def objections(self, job: Job, today: Seen | None) -> tuple[set[Objection], set[Key]]:
        """With all that they depend on. `today` is the check's own run, if it has one."""
        check, now = Rehearsal(job, self.facts_in), self._past.view(NOW)
        if today:
            check.knows(self._eras.plan, now, today)
        seen = {plan: check.under(plan, now) for plan in self._eras.plans}
        found = [
            *(each for plan in seen for each in self._put_back(check, plan, seen[plan])),
            *(each for plan in seen for each in self._lifted_by_records(check, plan, seen[plan])),
            *self._lifted_by_amendments(check, seen[self._eras.plan]),
            *self._since_certified(check, seen[self._eras.plan]),
        ]
        first = {each.point: each for each in sorted(found, reverse=True)}
        return set(first.values()), check.keys

    def lifts(self, job: Job) -> dict[int, Seen]:
        """Each event that ended a failure of a requirement, or would have if entered after it, with that failure."""
        check, view = Rehearsal(job, self.facts_in), self._past.view(NOW)
        seen = self._as_built(check, view)
        lifts = dict(self._averted(check, seen)) if seen and not seen.fails else {}
        is_short = seen is not None and len(seen.found()) <= _MOST_TO_RETRACE

        def counts(kind: type[Payload]) -> bool:
            return is_short or not kind.IN_BULK

        while seen and (event := view.last_change(seen.keys | {self._eras.key}, counts)) > self._eras.began:
            seen = self._as_built(check, view := self._past.view(event - 1))
            if seen and seen.fails and (after := self._as_built(check, self._past.view(event))) and not after.fails:
                lifts[event] = seen
        return lifts

    def _averted(self, check: Rehearsal, today: Seen) -> Iterator[tuple[int, Seen]]:
        found = sorted({each.position: each for each in today.found()}.values(), key=lambda each: each.order)
        done = [each for each in found if _is_done_by_the_yard(each.record)]
        first = next((each for each in found if each.key[:2] == self._hull), None)  # it has nothing to cure yet
        for number, each in enumerate(done):
            if each is not first and (each.key[:2] == self._hull or each.record.SUBJECT != "hull"):
                alike = frozenset(one.position for one in done[number:] if type(one.record) is type(each.record))
                if (bare := check.under(self._eras.plan, self._past.view(NOW, NONE, alike))).fails:
                    yield each.position, bare

    def _put_back(self, check: Rehearsal, plan: Plan, today: Seen) -> Iterator[Objection]:
        if not self._past.formers_among(today.keys):
            return
        for former, since in PuttingBack(self._past, self._eras, check, plan, today).blamed():
            last = self._past.last_of(former) or former
            since = max(since, last.amended_at, self._eras.first_had(plan))
            then = (self._as_built(check, self._past.view(each)) for each in (former.position, former.amended_at - 1))
            cause = Cause.FAILED if any(each and each.fails for each in then) else Cause.WOULD_FAIL
            yield self._objection(check, since, cause, last.amended_at, last.position, last.subject)

    def _lifted_by_records(self, check: Rehearsal, plan: Plan, today: Seen) -> Iterator[Objection]:
        suspects = self._suspects(today)
        waiting, done = dict(suspects), set[int]()

        def examined(view: Supposition) -> Seen:
            seen = check.under(plan, view)
            waiting.update({each: it for each, it in self._suspects(seen).items() if each not in done})
            return seen

        while waiting:
            event, found = waiting.popitem()
            done.add(event)
            if not (before := examined(self._past.view(event - 1))).is_unmet:
                continue
            after = check.under(plan, self._past.view(event))
            if after.fails or (before.is_in_doubt and (after.is_in_doubt or event in after.reads.values())):
                continue  # a doubt is settled in the open by what it asked for
            if (replaced := self._missed(check, plan, before, found)) and not examined(
                self._past.view(event - 1, replaced)
            ).is_unmet:
                continue  # it is one of those entered again, and that one is examined in its place
            later = frozenset(each for each in suspects if each >= event)
            if before.fails or event not in later or check.under(plan, self._past.view(NOW, NONE, later)).is_unmet:
                since = max(event, self._eras.first_had(plan))
                yield self._objection(check, since, Cause.LIFTED, event, event, Subject(*found.key[:2]))

    def _missed(self, check: Rehearsal, plan: Plan, before: Seen, new: Found[Any]) -> Positions:
        """The records of the `new` one's type whose amendment was what left the check unmet."""
        return frozenset(
            each.position
            for each in self._past.formers_among(before.keys)
            if each.kind is type(new.record) and each.amended_at < new.position and each.manner == "unsigned"
            if check.under(plan, self._past.view(each.amended_at)).is_unmet
            and not check.under(plan, self._past.view(each.amended_at - 1)).is_unmet
        )

    def _suspects(self, seen: Seen) -> dict[int, Found[Any]]:
        """After a surveyor's recall or certificate, even evidence and repairs wait for a surveyor."""
        if not (found := seen.found()):
            return {}
        notes = self._past.notes
        recalls = (each for each in found if each.record.RECALL and "by-surveyor" in notes(each.position))
        watched = min((each.position for each in (*recalls, *self._eras.certificates)), default=NOW)
        # The first record that a check has of its hull can have lifted nothing, unless it took another's place.
        first = min((each.position for each in found if each.key.subject_kind != "yard"), default=NOW)
        first = 0 if self._past.formers_among(seen.keys) else first
        return {
            each.position: each
            for each in found
            if each.position > self._eras.began and (_is_work(each.record) or each.position > watched)
            if not each.record.SIGNED and not self._is_later_sisters(each)
            if "signed" not in notes(each.position) and (each.position > first or "displaces" in notes(each.position))
        }

    def _is_later_sisters(self, found: Found[Any]) -> bool:
        """What is done on a sister after this hull was begun cannot change how this one was built."""
        if found.record.SUBJECT != "hull" or found.key[:2] == self._hull:
            return False
        started = STARTED.find(self._past.view(NOW), self._hull)
        return started is None or found.order >= started.order

    def _lifted_by_amendments(self, check: Rehearsal, today: Seen) -> Iterator[Objection]:
        read = frozenset([*check.keys, self._eras.key])
        for former in self._past.formers_among(read):
            if former.manner != "unsigned" or (event := former.amended_at) < self._eras.began:
                continue
            then, since = self._past.view(event - 1), self._past.view(event)
            if all(then.fact(key) != former.candidates[key] for key in former.among(read)):
                continue  # it did not stand
            if former.kind.IN_BULK and not self._is_unmet_alone(check, today, former):
                continue
            if not (before := self._as_built(check, then)) or not before.is_unmet:
                continue
            if (after := self._as_built(check, since)) is None or after.fails:
                continue
            again = (self._as_built(check, self._past.view(each)) for each in today.successors(former) if each > event)
            if before.is_in_doubt and any(each and each.is_like(before) for each in again):
                continue
            was_the_cause = former.position in before.reads.values() or self._eras.is_setting(former)
            same_design = self._eras.plan_in(then) is self._eras.plan_in(since)
            if before.fails or (was_the_cause and same_design and not after.is_in_doubt):
                yield self._objection(check, event, Cause.CLEARED, event, former.position, former.subject)

    def _is_unmet_alone(self, check: Rehearsal, today: Seen, former: Former) -> bool:
        """Without the others of its type, which makes the run short."""
        others = {each.position for each in today.found() if type(each.record) is former.kind}
        others |= {each.position for each in self._past.formers_among(today.keys) if each.kind is former.kind}
        seen = self._as_built(
            check, self._past.view(former.amended_at - 1, NONE, frozenset(others - {former.position}))
        )
        return seen is not None and seen.is_unmet

    def _since_certified(self, check: Rehearsal, today: Seen) -> Iterator[Objection]:
        """A record that is entered again shares the finding of the retraction before it."""
        if not (certificates := [each.position for each in self._eras.certificates]):
            return
        changed: list[Former] = []
        for former in self._past.formers_among(today.keys):
            if (last := self._past.last_of(former)) is None or last.manner != "unsigned":
                continue
            for signed in (each for each in certificates if former.position < each < last.amended_at):
                then = self._as_built(check, self._past.view(signed))
                if former.subject == self._hull or (then and former.position in then.reads.values()):
                    changed.append(last)
                    event = last.amended_at
                    yield self._objection(check, event, Cause.CHANGED, event, last.position, last.subject)
        for found in today.found():
            added, record = found.position, found.record
            if added > certificates[0] and found.key[:2] == self._hull and _is_done_by_the_yard(record):
                before = (each.amended_at for each in changed if each.kind is type(record) and each.amended_at < added)
                yield self._objection(check, added, Cause.ADDED, max(before, default=added), added, self._hull)

    def _as_built(self, check: Rehearsal, view: Supposition) -> Seen | None:
        """Under the revision that the hull had then, if it had been started."""
        plan = self._eras.plan_in(view)
        return check.under(plan, view) if plan else None

    def _objection(self, check: Rehearsal, since: int, cause: Cause, event: int, record: int, of: Subject) -> Objection:
        return Objection(since, cause, check.job.order, check.job.id, event, record, of == self._hull)

    def _has_history(self, key: Key) -> bool:
        return bool(self._past.formers_of(key)) or any(
            _is_work(each.record) for each in self._facts.records.behind(key)
        )

    def _facts_in(self, plan: Plan, view: Supposition) -> Facts:
        return Facts(plan.design, Records(view, plan.design.series, self._hull.name), plan.memo)


def _is_work(record: Payload) -> bool:
    return record.NATURE == "work" and not record.SIGNED


def _is_done_by_the_yard(record: Payload) -> bool:
    return record.NATURE != "evidence" and not record.SIGNED
