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
from hullbook.core.engine.records import Records
from hullbook.core.engine.rehearsal import Rehearsal, Seen
from hullbook.core.engine.verdict import Level
from hullbook.core.log.envelope import Subject
from hullbook.core.log.facts import FINDING, STARTED, Found, Key
from hullbook.core.log.hindsight import NOW, Former, Hindsight, Supposition
from hullbook.core.log.payloads import Payload
from hullbook.core.supervision.reviews import Cause, Objection

_NONE: frozenset[int] = frozenset()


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
            *(each for plan in seen if self._to_try(plan, seen[plan], NOW) for each in self._put_back(check, plan)),
            *(each for plan in seen for each in self._lifted_by_records(check, plan, seen[plan])),
            *self._lifted_by_amendments(check),
            *self._since_certified(check, seen[self._eras.plan]),
        ]
        first = {each.event: each for each in sorted(found, reverse=True)}
        return set(first.values()), check.keys

    def lifts(self, job: Job) -> Iterator[tuple[int, Seen]]:
        """Each event that ended a failure of a requirement, with that failure. The latest comes first."""
        check, view = Rehearsal(job, self.facts_in), self._past.view(NOW)
        after = self._as_built(check, view)
        while after and (event := view.last_change(after.keys | {self._eras.key})) > self._eras.began:
            before = self._as_built(check, view := self._past.view(event - 1))
            if before and before.fails and not after.fails:
                yield event, before
            after = before

    def _put_back(self, check: Rehearsal, plan: Plan) -> Iterator[Objection]:
        """Goes back through each state that the check has seen since the first such record was made."""
        moment, earliest = NOW, NOW
        while True:
            tried: list[tuple[Supposition, Seen]] = []
            blamed = list(self._blamed(check, plan, moment, tried))
            changed = max(view.last_change(seen.keys) for view, seen in tried)
            for former, really in blamed:
                last = self._past.last_of(former) or former
                since = max(changed, last.amended_at, self._eras.first_had(plan))
                cause = Cause.FAILED if really else Cause.WOULD_FAIL
                yield self._objection(check, since, cause, last.amended_at, last.position, last.subject)
            earliest = min([earliest, *(each.position for _, seen in tried for each in self._to_try(plan, seen, NOW))])
            if changed <= max(earliest, self._eras.began):
                return
            moment = changed - 1

    def _blamed(
        self, check: Rehearsal, plan: Plan, moment: int, tried: list[tuple[Supposition, Seen]]
    ) -> Iterator[tuple[Former, bool]]:
        """The records out of force that fail the check at one moment, and whether they really did then."""

        def under(back: frozenset[int], without: int = 0, foremost: int = 0) -> Seen:
            view = self._past.view(moment, back, without, foremost)
            tried.append((view, check.under(plan, view)))
            return tried[-1][1]

        def gone(back: frozenset[int]) -> frozenset[int]:
            met = self._to_try(plan, under(back), moment)
            return frozenset(each.position for each in met if each.amended_at <= moment and each.manner == "unsigned")

        # Each alone, and all together. One may lead to others, as a lay-up does to the readings of its room.
        at_hand, sets = gone(_NONE), {_NONE: None}
        for back in (*(frozenset([each]) for each in sorted(at_hand)), at_hand):
            sets[back] = None
            while more := gone(back) - at_hand - back:
                sets |= dict.fromkeys([*(back | {each} for each in sorted(more)), back := back | more])
        for back in sets:
            with_all = under(back)
            for former in self._to_try(plan, with_all, moment):
                if (own := former.position) not in back and (back or former.amended_at <= moment):
                    continue
                if with_all.fails and with_all.is_worse_than(under(back, own)):
                    yield former, not back and plan is self._eras.plan_in(self._past.view(moment))
                    continue
                alone = under(back, foremost=own)  # a worse result may hide it
                if alone.fails and alone.is_worse_than(under(back, own, own)) and not alone.is_like(under(back, own)):
                    yield former, False

    def _to_try(self, plan: Plan, seen: Seen, moment: int) -> list[Former]:
        """A sister's record, a start and an adoption say nothing of the hull itself, so they are not put back."""
        return [
            each
            for each in self._past.formers_among(seen.keys)
            if each.position <= moment and not self._is_setting(each) and self._eras.bears_on(plan, each)
            if (last := self._past.last_of(each)) and last.manner == "unsigned"
        ]

    def _is_setting(self, former: Former) -> bool:
        return self._eras.key in former.candidates or (former.subject.kind == "hull" and former.subject != self._hull)

    def _lifted_by_records(self, check: Rehearsal, plan: Plan, today: Seen) -> Iterator[Objection]:
        waiting, done = self._suspects(today), set[int]()
        while waiting:
            event, found = waiting.popitem()
            done.add(event)
            before = check.under(plan, self._past.view(event - 1))
            waiting |= {each: it for each, it in self._suspects(before).items() if each not in done}
            if before.fails or before.is_in_doubt:
                after = check.under(plan, self._past.view(event))
                is_answer = event in after.reads.values()  # a doubt is settled in the open by what it asked for
                if not after.fails if before.fails else not (after.fails or after.is_in_doubt or is_answer):
                    since = max(event, self._eras.first_had(plan))
                    yield self._objection(check, since, Cause.LIFTED, event, event, Subject(*found.key[:2]))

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

    def _lifted_by_amendments(self, check: Rehearsal) -> Iterator[Objection]:
        for former in self._past.formers_among(frozenset([*check.keys, self._eras.key])):
            if former.manner != "unsigned" or (event := former.amended_at) < self._eras.began:
                continue
            then, since = self._past.view(event - 1), self._past.view(event)
            if not (before := self._as_built(check, then)) or not (before.fails or before.is_in_doubt):
                continue
            if (after := self._as_built(check, since)) is None or after.fails:
                continue
            was_the_cause = former.position in before.reads.values() or self._is_setting(former)
            same_design = self._eras.plan_in(then) is self._eras.plan_in(since)
            if before.fails or (was_the_cause and same_design and not after.is_in_doubt):
                yield self._objection(check, event, Cause.CLEARED, event, former.position, former.subject)

    def _since_certified(self, check: Rehearsal, today: Seen) -> Iterator[Objection]:
        if not (certificates := [each.position for each in self._eras.certificates]):
            return
        for former in self._past.formers_among(today.keys):
            if (last := self._past.last_of(former)) is None or last.manner != "unsigned":
                continue
            for signed in (each for each in certificates if former.position < each < last.amended_at):
                then = self._as_built(check, self._past.view(signed))
                if former.subject == self._hull or (then and former.position in then.reads.values()):
                    event = last.amended_at
                    yield self._objection(check, event, Cause.CHANGED, event, last.position, last.subject)
        for found in today.found():
            is_added = found.position > certificates[0] and found.position in today.reads.values()
            if (
                is_added
                and found.key[:2] == self._hull
                and not found.record.SIGNED
                and found.record.NATURE != "evidence"
            ):
                yield self._objection(check, found.position, Cause.ADDED, found.position, found.position, self._hull)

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
