"""How a hull stands, from its facts and its checks."""

from collections.abc import Iterable, Mapping

from hullbook.core.design.model import Design
from hullbook.core.engine.check import Check
from hullbook.core.engine.verdict import HullVerdict, Verdict, hull_verdict
from hullbook.core.log.acts import CertificateIssued
from hullbook.core.log.envelope import Subject
from hullbook.core.log.facts import CERTIFICATE, CONCESSION, REACHED, FactStore, Found
from hullbook.core.log.stages import HULL_STAGES
from hullbook.yard.designs import checked_fields
from hullbook.yard.views import HullStatus, HullSummary


def outdated(facts: FactStore, certificate: Found[CertificateIssued], design: Design) -> str | None:
    """What a certificate does not tell about its hull, whatever the verdict is now."""
    if certificate.record.revision != design.revision:
        return f"The hull is now built to revision {design.revision}."
    concessions = CONCESSION.every(facts, Subject("hull", certificate.key.subject))
    later = [
        each.position
        for each in concessions
        if each.position > certificate.position and not each.record.beyond_certificate
    ]
    return f"It does not show the concession of event {later[0]}." if later else None


def summary_of(facts: FactStore, hull: str, design: Design, counts: Mapping[Verdict, int]) -> HullSummary:
    subject = Subject("hull", hull)
    reached = {key.name for key in facts.keys(subject, REACHED.name)}
    certified = CERTIFICATE.every(facts, subject)
    still_holds = hull_verdict(counts) is HullVerdict.COMPLIANT and not any(
        outdated(facts, each, design) for each in certified
    )
    return HullSummary(
        hull=hull,
        series=design.series,
        revision=design.revision,
        counts=counts,
        stage=next((stage.value for stage in reversed(HULL_STAGES) if stage in reached), None),
        certificate=("issued" if still_holds else "in-question") if certified else None,
    )


def status_of(facts: FactStore, hull: str, design: Design, checks: Iterable[Check], position: int) -> HullStatus:
    fields = checked_fields(design, checks)
    return HullStatus(position=position, **vars(summary_of(facts, hull, design, fields["counts"])) | fields)
