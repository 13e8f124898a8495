"""Commands that write documents."""

from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from hullbook.cli import groups
from hullbook.cli.common import AnyHull, AsOf, Hull, KnownAt, Run, Series, StageName, command

if TYPE_CHECKING:
    from hullbook.yard.api.documents import Report

Output = Annotated[
    Path, typer.Option("--output", "-o", metavar="FILE", help="The file to write, ending in .html or .pdf.")
]
Issue = Annotated[bool, typer.Option("--issue", help="Keep the file in the log, so that `verify --document` knows it.")]


def _report(
    run: Run,
    report: "Report",
    about: str | None,
    output: Path,
    issue: bool,
    as_of: str | None,
    known_at: str | None,
    stage: str | None = None,
) -> None:
    if not issue:
        with run.yard() as yard:
            run.wrote(yard.write_report(report, about, output, stage=stage, as_of=as_of, known_at=known_at))
    elif as_of is None and known_at is None:
        run.record(lambda yard, _: yard.issue_report(report, about, output, stage=stage), file=output)
    else:
        raise typer.BadParameter(
            "only the present state can be issued; leave out --as-of and --known-at", param_hint="--issue"
        )


@command(groups.report, "survey")
def survey(
    run: Run, hull: Hull, output: Output, issue: Issue = False, as_of: AsOf = None, known_at: KnownAt = None
) -> None:
    """Write a hull's verdict, records, checks and working."""
    _report(run, "survey", hull, output, issue, as_of, known_at)


@command(groups.report, "stage")
def stage(
    run: Run,
    hull: Hull,
    stage: StageName,
    output: Output,
    issue: Issue = False,
    as_of: AsOf = None,
    known_at: KnownAt = None,
) -> None:
    """Write one stage's survey, with its answers, notes and photos."""
    _report(run, "stage", hull, output, issue, as_of, known_at, stage)


@command(groups.report, "final")
def final(
    run: Run, hull: Hull, output: Output, issue: Issue = False, as_of: AsOf = None, known_at: KnownAt = None
) -> None:
    """Write the final survey report: every stage's survey, and then all that `report survey` has."""
    _report(run, "final", hull, output, issue, as_of, known_at)


@command(groups.report, "findings")
def findings(
    run: Run, output: Output, hull: AnyHull = None, issue: Issue = False, as_of: AsOf = None, known_at: KnownAt = None
) -> None:
    """Write the findings register."""
    _report(run, "findings", hull, output, issue, as_of, known_at)


@command(groups.report, "series")
def series(
    run: Run, series: Series, output: Output, issue: Issue = False, as_of: AsOf = None, known_at: KnownAt = None
) -> None:
    """Write how a series stands."""
    _report(run, "series", series, output, issue, as_of, known_at)


@command(groups.report, "laminate")
def laminate(
    run: Run, hull: Hull, output: Output, issue: Issue = False, as_of: AsOf = None, known_at: KnownAt = None
) -> None:
    """Write the laminate test report: every specimen, each book's acceptance, and the trends."""
    _report(run, "laminate", hull, output, issue, as_of, known_at)


@command(groups.report, "production")
def production(
    run: Run, hull: Hull, output: Output, issue: Issue = False, as_of: AsOf = None, known_at: KnownAt = None
) -> None:
    """Write the production record: each moulding with its plies, batches, climate and cure."""
    _report(run, "production", hull, output, issue, as_of, known_at)


@command(groups.report, "certificate")
def certificate(
    run: Run,
    hull: Hull,
    output: Output,
    book: Annotated[
        str | None, typer.Option("--book", metavar="BOOK", help="gl-2003 or nbs-1990, else the design's first.")
    ] = None,
    draft: Annotated[bool, typer.Option("--draft", help="Write a watermarked draft, and record nothing.")] = False,
) -> None:
    """Issue and sign a hull's certificate. It is refused while anything blocks the hull."""
    if draft:
        with run.yard() as yard:
            run.wrote(yard.draft_certificate(hull, output, book=book))
    else:
        run.record(lambda yard, _: yard.certify(hull, output, book=book), file=output)
