"""Submitting designs, and building hulls to them."""

from hullbook.core.clock import When, happened_at
from hullbook.core.engine.evaluate import checks_of
from hullbook.core.errors import Refusal, choices
from hullbook.core.log.envelope import Subject
from hullbook.core.log.facts import REVISION, STARTED
from hullbook.core.log.payloads import DesignSubmitted, HullStarted, RevisionAdopted
from hullbook.core.text import normal, valid_name
from hullbook.yard.changes import Change, Impact, Recorded, differences, impact_of
from hullbook.yard.designs import design_in
from hullbook.yard.files import File
from hullbook.yard.recording import record
from hullbook.yard.session import Session
from hullbook.yard.views import HullSummary, count_requirements


def submit_design(session: Session, file: File, on: When | None) -> Recorded:
    design = design_in(file)
    series = Subject("series", design.series)
    if earlier := REVISION.find(session.store.facts, series, design.revision):
        raise Refusal(
            f"{design.series} revision {design.revision} was submitted as event {earlier.position}. "
            f'A revision never changes: to submit changes, give {file.name} a new "revision".',
            field="file",
        )
    return record(session, series, DesignSubmitted(design=design, attachments=session.attach(file)), on)


def start_hull(session: Session, hull: str, series: str, revision: str, on: When | None) -> Recorded:
    subject, series, revision = Subject("hull", valid_name(hull, "hull")), normal(series), normal(revision)
    if started := STARTED.find(session.store.facts, subject):
        raise Refusal(
            f'Hull "{subject.name}" was started by event {started.position}. '
            "Choose another name, or change its revision with `hullbook hull adopt`.",
            field="hull",
        )
    _require_revision(session, series, revision)
    return record(session, subject, HullStarted(series=series, revision=revision), on)


def adopt_revision(session: Session, hull: str, revision: str, on: When | None) -> Recorded:
    subject, design = Subject("hull", hull), session.design_of(hull)
    _require_revision(session, design.series, revision)
    if on is None and revision == design.revision:
        raise Refusal(f'Hull "{hull}" is built to revision {revision} already.', field="revision")
    if started := STARTED.find(session.store.facts, subject):
        first_day = session.envelope(started.position).open().happened.astimezone(session.zone).date()
        if happened_at(on, session.zone, session.now).astimezone(session.zone).date() < first_day:
            raise Refusal(f'Hull "{hull}" was started on {first_day}. Give that date or a later one.', field="on")
    return record(session, subject, RevisionAdopted(series=design.series, revision=revision), on)


def design_impact(session: Session, file: File) -> Impact:
    design, store = design_in(file), session.store
    _require_series(session, design.series)
    changes, hulls = list[Change](), list[HullSummary]()
    for hull in sorted(line.hull for line in store.hulls.all() if line.series == design.series):
        after = checks_of(session.engine.hull(design, store.facts, hull).run_all().values())
        changes += differences(hull, checks_of(store.results.of_hull(hull).values()), after)
        hulls.append(
            HullSummary(hull=hull, series=design.series, revision=design.revision, counts=count_requirements(after))
        )
    return impact_of(changes, hulls)


def _require_series(session: Session, series: str) -> list[str]:
    """Returns the series' revisions."""
    if revisions := session.store.facts.keys(Subject("series", series), REVISION.name):
        return [key.name for key in revisions]
    known = sorted({key.subject for key, _ in session.store.facts.candidates(REVISION.name)})
    cure = choices(series, known) if known else "Submit its design with `hullbook design submit`."
    raise Refusal(f'There is no series "{series}". {cure}', field="series")


def _require_revision(session: Session, series: str, revision: str) -> None:
    if revision not in (revisions := _require_series(session, series)):
        raise Refusal(f'{series} has no revision "{revision}". {choices(revision, revisions)}', field="revision")
