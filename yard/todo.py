"""What waits for whom."""

from collections import defaultdict
from collections.abc import Iterator

from hullbook.core.engine.verdict import HullVerdict, Verdict
from hullbook.core.log import facts as kinds
from hullbook.core.log.envelope import YARD, Subject
from hullbook.core.log.roles import Role
from hullbook.core.log.stages import Stage
from hullbook.core.numbers import counted
from hullbook.core.supervision.common import quoted
from hullbook.core.supervision.revisions import awaits_approval
from hullbook.core.supervision.works import APPROVE_WORKS
from hullbook.yard import findings, status, works
from hullbook.yard.laminating import trends
from hullbook.yard.registers import Task
from hullbook.yard.session import Session
from hullbook.yard.views import HullSummary, most_urgent_first

Waiting = tuple[str, str]
"""A role, and what waits for it."""


def tasks(session: Session, everyone: bool) -> list[Task]:
    """What several hulls wait for alike is one task."""
    hulls: dict[Waiting, list[str]] = defaultdict(list)
    summaries = most_urgent_first(status.hulls(session, None))
    for summary in summaries:
        for waiting in dict.fromkeys(_of_hull(session, summary)):
            hulls[waiting].append(summary.hull)
    for waiting in (*_revisions(session), *_works(session), *_drifts(session, {each.series for each in summaries})):
        hulls.setdefault(waiting, [])
    person = kinds.PERSON.find(session.facts, YARD, session.user)
    roles = person.record.roles if person and not everyone else list(Role)
    return [
        Task(role=str(role), hulls=tuple(names), text=text) for (role, text), names in hulls.items() if role in roles
    ]


def _of_hull(session: Session, summary: HullSummary) -> Iterator[Waiting]:
    from hullbook.yard.documents.forms import FORMS

    hull = quoted(summary.hull)
    if summary.certificate == "in-question":
        yield Role.SURVEYOR, f"The certificate is in question. See: hullbook status {hull}"
    if summary.certificate and (newer := session.store.results.beyond_certificate(summary.hull)):
        yield (
            Role.SURVEYOR,
            f"Newer rules than its certificate's ask for {counted(len(newer), 'thing')} more, first {newer[0].id}. "
            f"This blocks nothing. See: hullbook status {hull}",
        )
    if summary.verdict is HullVerdict.COMPLIANT:
        if summary.certificate is None and FORMS.keys() & set(session.design_of(summary.hull).rulebooks):
            yield Role.SURVEYOR, f"Ready for its certificate: hullbook report certificate {hull} -o FILE"
        return

    unsettled = [each for each in findings.register(session, [summary.hull]) if not each.is_settled]
    for each in unsettled:
        if each.review or each.state == "repaired":
            yield Role.SURVEYOR, f"{'Review' if each.review else 'Re-inspect'} finding {each.id}: {each.text}"
        else:
            yield Role.QUALITY, f"Repair finding {each.id}: {each.text}"

    blocking = [
        each for each in session.store.results.requirements(summary.hull, blocking=True) if each.quantity != "finding"
    ]
    if failed := [
        each for each in blocking if each.verdict is Verdict.FAIL and each.id not in {each.check for each in unsettled}
    ]:
        for role in (Role.SURVEYOR, Role.QUALITY):
            yield (
                role,
                f"Failed: {counted(len(failed), 'requirement')}, first {failed[0].id}. See: hullbook status {hull}",
            )
    unapproved = any(each.quantity == "approval" for each in blocking)
    for check in (each for each in blocking if each.verdict is not Verdict.FAIL):
        if check.kind != "attested":
            yield Role.SURVEYOR if check.verdict is Verdict.OUT_OF_SCOPE else check.role, check.reason
        elif check.subject == Stage.DESIGN:
            if not unapproved:  # the approval asks these items anyway
                yield check.role, check.reason
        elif summary.stage and check.subject not in Stage(summary.stage).later:
            yield Role.SURVEYOR, f"The {check.subject} survey is due: hullbook survey {hull} {check.subject}"


def _revisions(session: Session) -> Iterator[Waiting]:
    """Worded as a hull's own check is, so that the two are one task."""
    facts = session.facts
    for each in facts.everywhere(kinds.REVISION):
        if not kinds.DECISION.find(facts, Subject("series", each.key.subject), str(each.position)):
            yield Role.SURVEYOR, awaits_approval(each.record.design)


def _works(session: Session) -> Iterator[Waiting]:
    last = max((each.valid_until for each in works.approvals(session.facts)), default=None)
    if last and last <= (today := session.day(None)) + works.NOTICE:
        for role in (Role.SURVEYOR, Role.ADMINISTRATOR):
            yield (
                role,
                f"The works approval {'ran' if last < today else 'runs'} out on {last}. A surveyor renews it: "
                f"{APPROVE_WORKS}",
            )


def _drifts(session: Session, series: set[str]) -> Iterator[Waiting]:
    for name in sorted(series):
        for trend in trends.signalling(session, name):
            yield Role.QUALITY, f"Advice. {trend.title}: {trend.advice[0]} See: {trend.command}"
