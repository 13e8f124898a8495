"""How a series stands."""

from collections.abc import Iterator, Sequence

from hullbook.core.engine.evaluate import design_of
from hullbook.core.engine.facts import Facts
from hullbook.core.engine.records import Records
from hullbook.core.log import facts as kinds
from hullbook.core.log.envelope import Subject
from hullbook.core.log.facts import FactStore
from hullbook.core.supervision.sampling import samples
from hullbook.yard.history import entry_at
from hullbook.yard.registers import RevisionState, SamplingState, SeriesStatus
from hullbook.yard.session import Session
from hullbook.yard.views import HullSummary


def series_status(session: Session, series: str, facts: FactStore, hulls: Sequence[HullSummary]) -> SeriesStatus:
    """`hulls` are the yard's, as they stand by `facts`."""
    session.revisions_of(series)
    subject, hulls = Subject("series", series), [each for each in hulls if each.series == series]
    terms = kinds.TERMS.find(facts, subject)
    return SeriesStatus(
        series=series,
        scope=terms.record.scope if terms else None,
        interruption_days=terms.record.interruption_days if terms else None,
        revisions=tuple(_revisions(session, subject, facts)),
        prototypes=tuple(entry_at(session, each.position) for each in kinds.PROTOTYPE.every(facts, subject)),
        sampling=tuple(_sampling(subject, facts, hulls)),
        hulls=tuple(hulls),
    )


def _revisions(session: Session, series: Subject, facts: FactStore) -> Iterator[RevisionState]:
    for submitted in sorted(kinds.REVISION.every(facts, series), key=lambda each: each.position):
        decided = kinds.DECISION.find(facts, series, str(submitted.position))
        yield RevisionState(
            revision=submitted.key.name,
            state=("approved" if decided.record.approved else "rejected") if decided else "submitted",
            significant=bool(kinds.SIGNIFICANT.find(facts, series, str(submitted.position))),
            by=(decided or submitted).author,
            on=(decided or submitted).happened.astimezone(session.zone).date(),
        )


def _sampling(series: Subject, facts: FactStore, hulls: Sequence[HullSummary]) -> Iterator[SamplingState]:
    called = [
        (plan.key.name, each.hull, taken)
        for each in hulls
        if (design := design_of(facts, each.hull))
        for plan, taken in samples(Facts(design, Records(facts, series.name, each.hull), {}))
    ]
    for plan in kinds.SAMPLING.every(facts, series):
        due, sampled = (
            tuple(hull for name, hull, taken in called if name == plan.key.name and taken is state)
            for state in (False, True)
        )
        yield SamplingState(plan=plan.key.name, summary=str(plan.record), due=due, sampled=sampled)
