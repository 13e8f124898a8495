"""Submitting designs, and building hulls to them."""

from hullbook.core.clock import When
from hullbook.core.design.model import Design
from hullbook.core.engine.evaluate import checks_of
from hullbook.core.errors import NeedsConfirmation, Refusal
from hullbook.core.log.acts import RevisionScheduled
from hullbook.core.log.envelope import Event, Subject
from hullbook.core.log.facts import REVISION, SCHEDULED, SERIES_HULL, STARTED
from hullbook.core.log.fold import fold
from hullbook.core.log.memory import MemoryFacts
from hullbook.core.log.payloads import DesignSubmitted, HullStarted, Payload, RevisionAdopted
from hullbook.core.text import valid_name
from hullbook.yard.changes import Change, Impact, Recorded, differences, impact_of, together
from hullbook.yard.designs import design_in
from hullbook.yard.files import File
from hullbook.yard.recording import record
from hullbook.yard.session import Session
from hullbook.yard.summaries import summary_of
from hullbook.yard.views import HullSummary, count_requirements


def submit_design(session: Session, file: File, on: When | None) -> Recorded:
    design = _of_its_series(session, design_in(file))
    series = Subject("series", design.series)
    if earlier := REVISION.find(session.facts, series, design.revision):
        raise Refusal(
            f"{design.series} revision {design.revision} was submitted as event {earlier.position}. "
            f'A revision never changes: to submit changes, give {file.name} a new "revision".',
            field="file",
        )
    return record(session, series, DesignSubmitted(design=design, attachments=session.attach(file)), on)


def _of_its_series(session: Session, design: Design) -> Design:
    series = session.series(design.series)
    return design if series == design.series else design.model_copy(update={"series": series})


def start_hull(
    session: Session, hull: str, series: str, revision: str | None, on: When | None, confirm: bool
) -> Recorded:
    subject = Subject("hull", session.hull(valid_name(hull, "hull")))
    if started := STARTED.find(session.facts, subject):
        raise Refusal(
            f'Hull "{subject.name}" was started by event {started.position}. '
            "Choose another name, or change its revision with `hullbook hull adopt`.",
            field="hull",
        )
    known = [each.key.name for each in session.revisions_of(series)]
    scheduled = SCHEDULED.every(session.facts, Subject("series", series))
    in_effect = scheduled[-1].record if scheduled else None
    if revision is None:
        if in_effect is None and len(known) > 1:
            raise Refusal(
                f"{series} has the revisions {', '.join(known)}. Choose one with --revision.", field="revision"
            )
        revision = in_effect.revision if in_effect else known[0]
    session.revision(series, revision)
    if in_effect and in_effect.revision != revision and not confirm:
        raise NeedsConfirmation(f"{in_effect}, and this hull would be built to revision {revision}.", field="revision")
    return record(session, subject, HullStarted(series=series, revision=revision), on)


def require_started(session: Session, hull: str, on: When | None) -> Design:
    """For work that cannot have been done before the hull was begun."""
    design, started = session.design_of(hull), STARTED.find(session.facts, Subject("hull", hull))
    if started and on is not None and session.day(on) < (first_day := started.happened.astimezone(session.zone).date()):
        raise Refusal(f'Hull "{hull}" was started on {first_day}. Give that date or a later one.', field="on")
    return design


def adopt_revision(session: Session, hull: str, revision: str, on: When | None) -> Recorded:
    design = require_started(session, hull, on)
    session.revision(design.series, revision)
    if on is None and revision == design.revision:
        raise Refusal(f'Hull "{hull}" is built to revision {revision} already.', field="revision")
    return record(session, Subject("hull", hull), RevisionAdopted(series=design.series, revision=revision), on)


def adopt_onward(session: Session, hull: str, revision: str, on: When | None) -> Recorded:
    series = Subject("series", require_started(session, hull, on).series)
    session.revision(series.name, revision)
    started = SERIES_HULL.every(session.facts, series)
    recorded = [record(session, series, RevisionScheduled(revision=revision, from_hull=hull), on)]
    for each in started[[each.key.name for each in started].index(hull) :]:
        if session.design_of(each.key.name).revision != revision:
            since = each.happened if session.day(each.happened) > session.day(on) else on
            recorded.append(adopt_revision(session, each.key.name, revision, since))
    return together(recorded)


def design_impact(session: Session, file: File) -> Impact:
    """Folds the submission and the adoptions into a scratch layer over the stored facts."""
    design, scratch = _of_its_series(session, design_in(file)), MemoryFacts(session.facts)
    series, position = Subject("series", design.series), session.head.position
    submitted = {each.key.name: each.record.design for each in session.revisions_of(design.series)}

    def suppose(subject: Subject, payload: Payload) -> None:
        nonlocal position
        position += 1
        fold(Event(position, subject, session.user, session.now, session.now, payload), scratch)

    if submitted.get(design.revision, design) != design:  # edited, and not yet given a new name
        design = design.model_copy(update={"revision": f"{design.revision[:70]} (edited)"})
    if design.revision not in submitted:
        suppose(series, DesignSubmitted(design=design))

    changes, hulls = list[Change](), list[HullSummary]()
    for hull in sorted(key.name for key in scratch.keys(series, SERIES_HULL.name)):
        if session.design_of(hull).revision != design.revision:
            suppose(Subject("hull", hull), RevisionAdopted(series=design.series, revision=design.revision))
        after = checks_of(session.engine.hull(design, scratch, hull).run_all().values())
        changes += differences(hull, session.checks_of(hull), after)
        hulls.append(summary_of(scratch, hull, design, count_requirements(after)))
    return impact_of(changes, hulls)
