"""Commands that supervise a hull: surveys, findings, concessions and retests."""

from pathlib import Path
from typing import Annotated

import typer

from hullbook.cli import groups
from hullbook.cli.answers import Accept, AcceptRest, ListItems, NotApplicable, Reject, answers_from
from hullbook.cli.common import AnyHull, CheckId, Event, Hull, Note, On, Reason, Run, StageName, command
from hullbook.cli.groups import SUPERVISE, app

Photos = Annotated[
    list[Path] | None, typer.Option("--photo", metavar="FILE", help="Keep this photo with the record. May be repeated.")
]
FindingId = Annotated[str, typer.Argument(metavar="FINDING", help="The finding, such as F17 or F17@P-14.")]


@command(groups.hull, "ready")
def ready(run: Run, hull: Hull, stage: StageName, note: Note = "", on: On = None) -> None:
    """Record that a stage's work is done, which makes its survey due."""
    run.record(lambda yard, _: yard.reach_stage(hull, stage, note=note, on=on))


@command(app, "survey", panel=SUPERVISE)
def survey(
    run: Run,
    hull: Hull,
    stage: StageName,
    accept: Accept = None,
    reject: Reject = None,
    not_applicable: NotApplicable = None,
    accept_rest: AcceptRest = False,
    only_list: ListItems = False,
    note: Note = "",
    photos: Photos = None,
    on: On = None,
) -> None:
    """Answer a stage's checklist. With no answers given, a terminal asks item by item."""
    answers = answers_from(
        run, lambda yard: yard.checklist(hull, stage), only_list, accept, reject, not_applicable, accept_rest
    )
    if answers:
        run.record(lambda yard, _: yard.survey(hull, stage, answers, note=note, photos=photos or (), on=on))


@command(app, "waive", panel=SUPERVISE)
def waive(run: Run, hull: Hull, check: CheckId, reason: Reason, on: On = None) -> None:
    """Concede a check as it stands. The concession lapses if the values get worse."""
    run.record(lambda yard, _: yard.waive(hull, check, reason=reason, on=on))


@command(app, "accept-retest", panel=SUPERVISE)
def accept_retest(
    run: Run,
    event: Event,
    replaces: Annotated[int, typer.Option(metavar="EVENT", help="The earlier result, which is set aside.")],
    reason: Reason,
    on: On = None,
) -> None:
    """Accept a retest in the place of an earlier result."""
    run.record(lambda yard, _: yard.accept_retest(event, replaces=replaces, reason=reason, on=on))


@command(groups.finding, "list")
def list_findings(run: Run, hull: AnyHull = None) -> None:
    """List findings, open and settled. For one hull, also the failures that the yard has cured in the open."""
    from hullbook.cli.printing import supervision

    with run.yard() as yard:
        found, cured = yard.findings(hull), [] if hull is None else yard.cures(hull)
    data = {"findings": [each.to_json() for each in found]}
    run.answer(
        data | ({"cured": [each.to_json() for each in cured]} if hull else {}),
        lambda: supervision.findings(found, cured),
    )


@command(groups.finding, "raise")
def raise_finding(
    run: Run,
    hull: Hull,
    check: Annotated[
        str | None, typer.Option("--check", metavar="CHECK", help="The failed check or rejected item.")
    ] = None,
    text: Annotated[str, typer.Option("--text", metavar="TEXT", help="What was found.")] = "",
    photos: Photos = None,
    on: On = None,
) -> None:
    """Raise a finding, which blocks the hull until it is repaired and re-inspected, or conceded."""
    run.record(lambda yard, _: yard.raise_finding(hull, text=text, check=check, photos=photos or (), on=on))


@command(groups.finding, "repair")
def repair(
    run: Run,
    finding: FindingId,
    note: Annotated[str, typer.Option(metavar="TEXT", help="What was done.")],
    photos: Photos = None,
    on: On = None,
) -> None:
    """Record a repair, for a surveyor to re-inspect."""
    run.record(lambda yard, _: yard.repair_finding(finding, note=note, photos=photos or (), on=on))


@command(groups.finding, "close")
def close(run: Run, finding: FindingId, reason: Reason, on: On = None) -> None:
    """Close a finding after re-inspecting its repair, or after reviewing the event that it is about."""
    run.record(lambda yard, _: yard.close_finding(finding, reason=reason, on=on))


@command(groups.finding, "reopen")
def reopen(run: Run, finding: FindingId, reason: Reason, on: On = None) -> None:
    """Turn down a repair."""
    run.record(lambda yard, _: yard.reopen_finding(finding, reason=reason, on=on))


@command(groups.finding, "concede")
def concede(run: Run, finding: FindingId, reason: Reason, on: On = None) -> None:
    """Accept a finding unrepaired, and waive the check that it came from."""
    run.record(lambda yard, _: yard.concede_finding(finding, reason=reason, on=on))
