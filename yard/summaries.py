"""How a hull stands, from its facts and its checks."""

from collections.abc import Iterable, Mapping

from hullbook.core.design.model import Design
from hullbook.core.engine.check import Check
from hullbook.core.engine.verdict import HullVerdict, Verdict, hull_verdict
from hullbook.core.log.envelope import Subject
from hullbook.core.log.facts import CERTIFICATE, REACHED, FactStore
from hullbook.core.log.stages import HULL_STAGES
from hullbook.yard.designs import checked_fields
from hullbook.yard.views import HullStatus, HullSummary


def summary_of(facts: FactStore, hull: str, design: Design, counts: Mapping[Verdict, int]) -> HullSummary:
    subject = Subject("hull", hull)
    reached = {key.name for key in facts.keys(subject, REACHED.name)}
    certified = {each.record.revision for each in CERTIFICATE.every(facts, subject)}
    still_holds = hull_verdict(counts) is HullVerdict.COMPLIANT and certified == {design.revision}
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
