"""Which facts each type of event puts a candidate forward for, and how the candidates rank."""

import hashlib
import math
from collections.abc import Callable, Iterator, Sequence
from statistics import fmean

from hullbook.core.log import (
    acts,
    calibrations,
    climate,
    facts,
    gluing,
    heats,
    imports,
    laminating,
    payloads,
    trials,
    welding,
)
from hullbook.core.log.envelope import YARD, Event, Subject, canonical
from hullbook.core.log.facts import Key
from hullbook.core.log.ranks import ANY, LAST_RESORT, Rank, earliest, last_logged, latest, lowest

# Further ways to pick the governing set, for books that judge more than its mean.
_COUPON_RANKINGS: dict[str, Callable[[Sequence[float]], float]] = {
    "lowest-value": min,
    "highest-value": lambda values: -max(values),
    "most-astray": lambda values: min(min(values) - fmean(values), fmean(values) - max(values)),
    "widest": lambda values: min(values) - max(values),
    "largest": lambda values: -len(values),
}
_GAUGING_RANKINGS: dict[str, Callable[[Sequence[float]], float]] = {
    "lowest-mean": fmean,
    "widest": lambda values: -_deviation(values),
    "largest": lambda values: -len(values),
}


def _deviation(values: Sequence[float]) -> float:
    """As `statistics.stdev`, whose exact fractions would take longer than all the rest of a fold."""
    return math.dist(values, [fmean(values)] * len(values)) / math.sqrt(max(1, len(values) - 1))


def specimens_digest(coupons: payloads.CouponTested) -> str:
    specimens = sorted(zip(coupons.labels, coupons.values, strict=True))
    return hashlib.sha256(canonical([coupons.material, coupons.property, specimens]).encode()).hexdigest()


def candidates(event: Event) -> Iterator[tuple[Key, Rank]]:
    for topic in (_evidence, _building, _people, _series, _surveys):
        yield from topic(event, event.subject)
    for module in (heats, trials, welding, laminating, gluing, climate, calibrations, imports):
        yield from module.candidates(event)


def _evidence(event: Event, hull: Subject) -> Iterator[tuple[Key, Rank]]:
    match event.payload:
        case payloads.CouponTested(material=material, property=tested) as coupons:
            mean, tie = rank = lowest(coupons.mean(), event)
            yield facts.LOWEST_COUPONS.key(hull, material, tested), rank
            yield facts.HIGHEST_COUPONS.key(hull, material, tested), (-mean, tie)
            for by, ranking in _COUPON_RANKINGS.items():
                yield facts.COUPONS.key(hull, material, tested, by), (ranking(coupons.values), tie)
            if coupons.labels:
                yield facts.SPECIMENS.key(hull, specimens_digest(coupons)), ANY
        case payloads.ThicknessGauged(member=member, values=values):
            _, tie = rank = lowest(min(values), event)
            yield facts.THINNEST_GAUGING.key(hull, member), rank
            for by, ranking in _GAUGING_RANKINGS.items():
                yield facts.GAUGING.key(hull, member, by), (ranking(values), tie)
        case acts.ControlPanelMade():
            yield facts.CONTROL_PANEL.key(hull), earliest(event)
        case acts.RetestAccepted(replaced=replaced):
            yield facts.RETEST.key(hull, str(replaced)), last_logged(event)


def _building(event: Event, subject: Subject) -> Iterator[tuple[Key, Rank]]:
    own = str(event.position)
    match event.payload:
        case payloads.YardFounded():
            yield facts.SETTINGS.key(YARD), ANY
        case payloads.DesignSubmitted(design=design):
            yield facts.REVISION.key(subject, design.revision), ANY
        case payloads.HullStarted(series=series):
            yield facts.STARTED.key(subject), ANY
            yield facts.BUILT_TO.key(subject), LAST_RESORT
            yield facts.SERIES_HULL.key(Subject("series", series), subject.name), ANY
        case payloads.RevisionAdopted():
            yield facts.BUILT_TO.key(subject), latest(event)
            yield facts.ADOPTION.key(subject, own), ANY
        case acts.RevisionScheduled():
            yield facts.SCHEDULED.key(subject, own), ANY
        case acts.PapersFiled(series=series, papers=papers):
            yield facts.SERIES_PAPERS.key(Subject("series", series), own), ANY
            if subject.kind == "hull":
                yield from ((facts.HULL_PAPER.key(subject, paper), latest(event)) for paper in set(papers))


def _people(event: Event, _: Subject) -> Iterator[tuple[Key, Rank]]:
    if isinstance(event.payload, acts.EventDisowned):
        yield facts.DISOWNED.key(YARD, str(event.payload.event)), ANY
    if isinstance(event.payload, acts.SigningSet):
        yield facts.SIGNING.key(YARD), last_logged(event)
    if isinstance(person := event.payload, acts.PersonChanged):
        yield facts.FIRST_PERSON.key(YARD), ANY
        yield facts.PERSON.key(YARD, person.name), last_logged(event)
        if person.public_key:
            yield facts.PUBLIC_KEY.key(YARD, person.public_key), ANY


def _series(event: Event, subject: Subject) -> Iterator[tuple[Key, Rank]]:
    own = str(event.position)
    match event.payload:
        case acts.WorksApproved():
            yield facts.WORKS.key(YARD, own), ANY
        case acts.RevisionDecided(submission=submission, approved=approved) as decision:
            yield facts.DECISION.key(subject, str(submission)), latest(event)
            if approved:
                yield facts.FIRST_APPROVAL.key(subject, str(submission)), earliest(event)
            if decision.significant:
                yield facts.SIGNIFICANT.key(subject, str(submission)), ANY
            for item in {answer.item for answer in decision.answers}:
                yield facts.DESIGN_ANSWER.key(subject, str(submission), item), latest(event)
        case acts.TermsSet():
            yield facts.TERMS.key(subject), latest(event)
        case acts.PrototypePassed():
            yield facts.PROTOTYPE.key(subject, own), ANY
        case acts.ProductionChanged():
            yield facts.PRODUCTION_CHANGE.key(subject, own), ANY
        case acts.SamplingPlanned(name=name):
            yield facts.SAMPLING.key(subject, name), latest(event)
        case acts.HullPicked(plan=plan):
            yield facts.PICKED.key(subject, plan), ANY


def _surveys(event: Event, subject: Subject) -> Iterator[tuple[Key, Rank]]:
    payload = event.payload
    if isinstance(payload, acts.AtStage):
        yield facts.REACHED.key(subject, payload.stage), earliest(event)
    match payload:
        case acts.StageSurveyed(stage=stage, answers=answers):
            yield facts.FIRST_SURVEY.key(subject, stage), earliest(event)
            yield facts.SURVEY.key(subject, str(event.position)), ANY
            yield from ((facts.ANSWER.key(subject, item), latest(event)) for item in {each.item for each in answers})
        case acts.FindingRaised():
            yield facts.FINDING.key(subject, f"F{event.position}"), ANY
        case acts.FindingStep(finding=finding):
            yield facts.FINDING_STEP.key(subject, f"F{finding}"), last_logged(event)
        case acts.CheckWaived(check=check):
            yield facts.CONCESSION.key(subject, check), last_logged(event)
        case acts.Issued(attachments=attachments):
            for sha256 in {each.sha256 for each in attachments}:
                yield facts.ISSUED.key(subject, sha256), last_logged(event)
            if isinstance(payload, acts.CertificateIssued):
                yield facts.CERTIFICATE.key(subject, payload.book), last_logged(event)
