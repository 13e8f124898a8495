"""Commands that supervise a series: works approval, plan approval, papers, the prototype and sampling."""

from pathlib import Path
from typing import Annotated, Literal

import typer

from hullbook.cli import groups
from hullbook.cli.answers import Accept, AcceptRest, ListItems, NotApplicable, Reject, answers_from
from hullbook.cli.common import Attach, Confirm, Hull, Note, On, Reason, Run, Series, command

Revision = Annotated[str, typer.Argument(metavar="REV", help="A submitted revision.")]
OfHull = Annotated[str | None, typer.Option("--hull", metavar="HULL", help="For this hull.")]
OfSeries = Annotated[str | None, typer.Option("--series", metavar="NAME", help="For this series, with --revision.")]
OfRevision = Annotated[str | None, typer.Option("--revision", metavar="REV", help="For this revision of the series.")]


@command(groups.works, "approve")
def approve_works(
    run: Run,
    supervisor: Annotated[str, typer.Option(metavar="NAME", help="The manager who answers for production.")],
    deputy: Annotated[str, typer.Option(metavar="NAME", help="Their deputy.")],
    valid_from: Annotated[str | None, typer.Option("--from", metavar="DATE", help="The first day, else today.")] = None,
    until: Annotated[str | None, typer.Option(metavar="DATE", help="The last day, if before the full term.")] = None,
    note: Note = "",
    attach: Attach = None,
) -> None:
    """Approve the works: two years at first, four as an extension. Record it again when a supervisor changes."""
    run.record(
        lambda yard, _: yard.approve_works(
            supervisor=supervisor,
            deputy=deputy,
            valid_from=valid_from,
            valid_until=until,
            note=note,
            attach=attach or (),
        )
    )


@command(groups.works, "list")
def list_works(run: Run) -> None:
    """List the works approvals."""
    from hullbook.cli.printing import supervision

    with run.yard() as yard:
        run.show_all("approvals", yard.works_approvals(), supervision.works)


@command(groups.design, "approve")
def approve_design(
    run: Run,
    series: Series,
    revision: Revision,
    significant: Annotated[
        bool | None, typer.Option("--significant/--minor", help="Whether the change calls for new prototype tests.")
    ] = None,
    accept: Accept = None,
    reject: Reject = None,
    not_applicable: NotApplicable = None,
    accept_rest: AcceptRest = False,
    only_list: ListItems = False,
    note: Note = "",
    on: On = None,
    confirm: Confirm = False,
) -> None:
    """Approve a revision, and answer the checklist about the design."""
    answers = answers_from(
        run,
        lambda yard: yard.design_checklist(series, revision),
        only_list,
        accept,
        reject,
        not_applicable,
        accept_rest,
    )
    if answers:
        run.record(
            lambda yard, sure: yard.approve_design(
                series, revision, answers=answers, significant=significant, note=note, on=on, confirm=sure
            ),
            confirm=confirm,
        )


@command(groups.design, "reject")
def reject_design(run: Run, series: Series, revision: Revision, reason: Reason, on: On = None) -> None:
    """Reject a revision. Hulls built to it fail until they adopt another."""
    run.record(lambda yard, _: yard.reject_design(series, revision, reason=reason, on=on))


@command(groups.papers, "list")
def list_papers(run: Run, hull: OfHull = None, series: OfSeries = None, revision: OfRevision = None) -> None:
    """List the documents that the books want, and which are on file."""
    from hullbook.cli.printing import supervision

    with run.yard() as yard:
        run.show_all("papers", yard.papers(hull=hull, series=series, revision=revision), supervision.papers)


@command(groups.papers, "file")
def file_papers(
    run: Run,
    files: Annotated[list[Path], typer.Argument(metavar="FILE...", help="Drawings or specifications.")],
    covers: Annotated[
        list[str], typer.Option(metavar="DOCUMENT", help="Which wanted document they hold, or `all`. May be repeated.")
    ],
    hull: OfHull = None,
    series: OfSeries = None,
    revision: OfRevision = None,
    note: Note = "",
    on: On = None,
) -> None:
    """File drawings for a revision or for one hull."""
    run.record(
        lambda yard, _: yard.file_papers(
            files, covers=covers, hull=hull, series=series, revision=revision, note=note, on=on
        )
    )


@command(groups.series, "status")
def status(run: Run, series: Series) -> None:
    """Show a series' terms, revisions, prototype, sampling and hulls."""
    from hullbook.cli.printing import supervision

    with run.yard() as yard:
        run.show(yard.series_status(series), supervision.series)


@command(groups.series, "set")
def set_supervision(
    run: Run,
    series: Series,
    scope: Annotated[
        Literal["basic", "extended"], typer.Option(help="Extended adds rig, stability, machinery and electrics.")
    ],
    interruption_days: Annotated[
        int, typer.Option(metavar="DAYS", help="A longer gap between hull starts calls for new prototype tests.")
    ],
    on: On = None,
) -> None:
    """Set the terms of a series' supervision."""
    run.record(lambda yard, _: yard.set_supervision(series, scope=scope, interruption_days=interruption_days, on=on))


@command(groups.series, "prototype")
def prototype(run: Run, hull: Hull, note: Note = "", on: On = None) -> None:
    """Pass a fully surveyed hull as the prototype of its series."""
    run.record(lambda yard, _: yard.pass_prototype(hull, note=note, on=on))


@command(groups.series, "change")
def change(run: Run, series: Series, reason: Reason, on: On = None) -> None:
    """Record a change in production, which calls for the prototype tests again."""
    run.record(lambda yard, _: yard.change_production(series, reason=reason, on=on))


@command(groups.series, "sample")
def sample(
    run: Run,
    series: Series,
    plan: Annotated[str, typer.Argument(metavar="PLAN", help="A name for the plan. Use it again to change the plan.")],
    tested: Annotated[
        str | None,
        typer.Option("--property", metavar="PROPERTY", help="Coupons of this property, else a control panel."),
    ] = None,
    every: Annotated[
        int | None, typer.Option(metavar="N", help="From one hull in N, else only from those picked.")
    ] = None,
    on: On = None,
) -> None:
    """Set a sampling plan."""
    run.record(lambda yard, _: yard.plan_sampling(series, plan, property=tested, every=every, on=on))


@command(groups.series, "pick")
def pick(
    run: Run,
    hull: Hull,
    plan: Annotated[str, typer.Option("--plan", metavar="PLAN", help="The sampling plan.")],
    on: On = None,
) -> None:
    """Pick a hull for a sampling plan."""
    run.record(lambda yard, _: yard.pick_hull(hull, plan=plan, on=on))
