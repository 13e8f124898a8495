"""The revisions that a hull has had, and the certificates that it holds."""

from collections.abc import Callable
from datetime import datetime
from functools import cached_property
from typing import NamedTuple

from hullbook.core.design.model import Design
from hullbook.core.engine.plan import Plan
from hullbook.core.log.acts import CertificateIssued
from hullbook.core.log.envelope import Subject
from hullbook.core.log.facts import BUILT_TO, CERTIFICATE, REVISION, Candidate, FactSource, Found
from hullbook.core.log.hindsight import NOW, Former, Hindsight
from hullbook.core.log.payloads import HullStarted


class _Spell(NamedTuple):
    """A start or an adoption, whether or not it is in force."""

    plan: Plan
    record: Candidate
    retracted_at: int


class Eras:
    """`plan` is that of the hull's revision now, and `plan_of` gives that of any other."""

    def __init__(self, past: Hindsight, hull: Subject, plan: Plan, plan_of: Callable[[Design], Plan]) -> None:
        self._past, self.hull, self._plan_of = past, hull, plan_of
        self.plan, self.key = plan, BUILT_TO.key(hull)
        self.retracted = past.formers_of(self.key)
        standing = past.store.fact(self.key)
        in_force = [standing] if standing else []
        if standing and standing.type != HullStarted.TYPE:
            in_force = list(past.rivals(hull, BUILT_TO.name)[""])
        self._records = sorted(
            [
                *((each, NOW) for each in in_force),
                *((each.candidates[self.key], each.amended_at) for each in self.retracted),
            ],
            key=lambda each: each[0].position,
        )
        self.began = self._records[0][0].position if self._records else 0
        self.plans = list(dict.fromkeys([plan, *(each.plan for each in (self._spells if self._records[1:] else ()))]))

    @cached_property
    def certificates(self) -> list[Found[CertificateIssued]]:
        """Those in force, replaced or not, in the order issued."""
        past = self._past
        found = [
            CERTIFICATE.read(key, each)
            for key in past.keys(self.hull, CERTIFICATE.name)
            for each in past.rivals(self.hull, CERTIFICATE.name)[key.name]
        ]
        return sorted(found, key=lambda each: each.position)

    def plan_in(self, facts: FactSource) -> Plan | None:
        """None where the hull had not been started."""
        built_to = facts.fact(self.key)
        return next(
            (each.plan for each in self._spells if built_to and each.record.position == built_to.position), None
        )

    def first_had(self, plan: Plan) -> int:
        return next((each.record.position for each in self._spells if each.plan is plan), 0)

    def is_setting(self, former: Former) -> bool:
        """A start, an adoption and a sister's record say nothing of the hull itself."""
        return self.key in former.candidates or (former.subject.kind == "hull" and former.subject != self.hull)

    def bears_on(self, plan: Plan, former: Former) -> bool:
        """False if the hull had left that revision for good before the record was made, by both clocks."""

        if plan is self.plan:
            return True

        def is_over(spell: _Spell) -> bool:
            return spell.retracted_at < former.position or any(
                later.retracted_at == NOW
                and later.record < spell.record
                and spell.record.position < later.record.position < former.position
                and datetime.fromisoformat(later.record.happened) <= former.happened
                for later in self._spells
            )

        return not all(is_over(each) for each in self._spells if each.plan is plan)

    @cached_property
    def _spells(self) -> list[_Spell]:
        design = self.plan.design
        own = self._past.store.fact(REVISION.key(Subject("series", design.series), design.revision))
        plans, spells = {own.position: self.plan} if own else {}, []
        for record, retracted_at in self._records:
            built_to = BUILT_TO.read(self.key, record).record
            then = self._past.view(record.position)
            if submitted := REVISION.find(then, Subject("series", built_to.series), built_to.revision):
                if submitted.position not in plans:
                    plans[submitted.position] = self._plan_of(submitted.record.design)
                spells.append(_Spell(plans[submitted.position], record, retracted_at))
        return spells
