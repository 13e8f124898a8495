"""Which facts each type of event puts a candidate forward for, and how the candidates rank."""

import hashlib
from collections.abc import Iterator
from typing import NamedTuple

from hullbook.core.log import acts, facts, payloads
from hullbook.core.log.envelope import YARD, Event, Subject, canonical
from hullbook.core.log.facts import Key


class Rank(NamedTuple):
    rank: float
    tie: int


_ANY = Rank(0, 0)  # the first in the log stands
_LAST_RESORT = Rank(1e18, 0)


def specimens_digest(coupons: payloads.CouponTested) -> str:
    specimens = sorted(zip(coupons.labels, coupons.values, strict=True))
    return hashlib.sha256(canonical([coupons.material, coupons.property, specimens]).encode()).hexdigest()


def _latest(event: Event) -> Rank:
    return Rank(-event.happened.timestamp(), -event.position)


def _earliest(event: Event) -> Rank:
    return Rank(event.happened.timestamp(), 0)


def _last_logged(event: Event) -> Rank:
    return Rank(-event.position, 0)


def _lowest(value: float, event: Event) -> Rank:
    """Of equal values the earlier test stands, so that the order of entry never decides."""
    return Rank(value, round(event.happened.timestamp() * 1e6))


def candidates(event: Event) -> Iterator[tuple[Key, Rank]]:
    for topic in (_evidence, _building, _people, _series, _surveys):
        yield from topic(event, event.subject)


def _evidence(event: Event, hull: Subject) -> Iterator[tuple[Key, Rank]]:
    match event.payload:
        case payloads.CouponTested(material=material, property=tested) as coupons:
            yield facts.LOWEST_COUPONS.key(hull, material, tested), _lowest(coupons.mean(), event)
            yield facts.HIGHEST_COUPONS.key(hull, material, tested), _lowest(-coupons.mean(), event)
            if coupons.labels:
                yield facts.SPECIMENS.key(hull, specimens_digest(coupons)), _ANY
        case payloads.ThicknessGauged(member=member, values=values):
            yield facts.THINNEST_GAUGING.key(hull, member), _lowest(min(values), event)
        case acts.ControlPanelMade():
            yield facts.CONTROL_PANEL.key(hull), _earliest(event)
        case acts.RetestAccepted(replaced=replaced):
            yield facts.RETEST.key(hull, str(replaced)), _last_logged(event)


def _building(event: Event, subject: Subject) -> Iterator[tuple[Key, Rank]]:
    own = str(event.position)
    match event.payload:
        case payloads.YardFounded():
            yield facts.SETTINGS.key(YARD), _ANY
        case payloads.DesignSubmitted(design=design):
            yield facts.REVISION.key(subject, design.revision), _ANY
        case payloads.HullStarted(series=series):
            yield facts.STARTED.key(subject), _ANY
            yield facts.BUILT_TO.key(subject), _LAST_RESORT
            yield facts.SERIES_HULL.key(Subject("series", series), subject.name), _ANY
        case payloads.RevisionAdopted():
            yield facts.BUILT_TO.key(subject), _latest(event)
            yield facts.ADOPTION.key(subject, own), _ANY
        case acts.RevisionScheduled():
            yield facts.SCHEDULED.key(subject, own), _ANY
        case acts.PapersFiled(series=series, papers=papers):
            yield facts.SERIES_PAPERS.key(Subject("series", series), own), _ANY
            if subject.kind == "hull":
                yield from ((facts.HULL_PAPER.key(subject, paper), _latest(event)) for paper in set(papers))


def _people(event: Event, _: Subject) -> Iterator[tuple[Key, Rank]]:
    if isinstance(event.payload, acts.EventDisowned):
        yield facts.DISOWNED.key(YARD, str(event.payload.event)), _ANY
    if isinstance(person := event.payload, acts.PersonChanged):
        yield facts.FIRST_PERSON.key(YARD), _ANY
        yield facts.PERSON.key(YARD, person.name), _last_logged(event)
        if person.public_key:
            yield facts.PUBLIC_KEY.key(YARD, person.public_key), _ANY


def _series(event: Event, subject: Subject) -> Iterator[tuple[Key, Rank]]:
    own = str(event.position)
    match event.payload:
        case acts.WorksApproved():
            yield facts.WORKS.key(YARD, own), _ANY
        case acts.RevisionDecided(submission=submission, approved=approved) as decision:
            yield facts.DECISION.key(subject, str(submission)), _latest(event)
            if approved:
                yield facts.FIRST_APPROVAL.key(subject, str(submission)), _earliest(event)
            if decision.significant:
                yield facts.SIGNIFICANT.key(subject, str(submission)), _ANY
            for item in {answer.item for answer in decision.answers}:
                yield facts.DESIGN_ANSWER.key(subject, str(submission), item), _latest(event)
        case acts.TermsSet():
            yield facts.TERMS.key(subject), _latest(event)
        case acts.PrototypePassed():
            yield facts.PROTOTYPE.key(subject, own), _ANY
        case acts.ProductionChanged():
            yield facts.PRODUCTION_CHANGE.key(subject, own), _ANY
        case acts.SamplingPlanned(name=name):
            yield facts.SAMPLING.key(subject, name), _latest(event)
        case acts.HullPicked(plan=plan):
            yield facts.PICKED.key(subject, plan), _ANY


def _surveys(event: Event, subject: Subject) -> Iterator[tuple[Key, Rank]]:
    payload = event.payload
    if isinstance(payload, acts.AtStage):
        yield facts.REACHED.key(subject, payload.stage), _earliest(event)
    match payload:
        case acts.StageSurveyed(stage=stage, answers=answers):
            yield facts.FIRST_SURVEY.key(subject, stage), _earliest(event)
            yield facts.SURVEY.key(subject, str(event.position)), _ANY
            yield from ((facts.ANSWER.key(subject, item), _latest(event)) for item in {each.item for each in answers})
        case acts.FindingRaised():
            yield facts.FINDING.key(subject, f"F{event.position}"), _ANY
        case acts.FindingStep(finding=finding):
            yield facts.FINDING_STEP.key(subject, f"F{finding}"), _last_logged(event)
        case acts.CheckWaived(check=check):
            yield facts.CONCESSION.key(subject, check), _last_logged(event)
        case acts.Issued(attachments=attachments):
            for sha256 in {each.sha256 for each in attachments}:
                yield facts.ISSUED.key(subject, sha256), _last_logged(event)
            if isinstance(payload, acts.CertificateIssued):
                yield facts.CERTIFICATE.key(subject, payload.book), _last_logged(event)
