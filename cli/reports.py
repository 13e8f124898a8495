"""Commands that write documents."""

from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from hullbook.cli import groups
from hullbook.cli.common import AnyHull, AsOf, Hull, KnownAt, Run, Series, StageName, Templates, command
from hullbook.cli.paths import one_file

if TYPE_CHECKING:
    from hullbook.yard import Recorded, Yard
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
    templates: Path | None,
    **detail: str | None,
) -> None:
    def issued(yard: "Yard", _: bool) -> "Recorded":
        yard.use_templates(templates)
        return yard.issue_report(report, about, output, **detail)

    if not issue:
        with run.yard() as yard:
            yard.use_templates(templates)
            run.wrote(yard.write_report(report, about, output, as_of=as_of, known_at=known_at, **detail))
    elif as_of is None and known_at is None:
        run.record(issued)
    else:
        raise typer.BadParameter(
            "only the present state can be issued; leave out --as-of and --known-at", param_hint="--issue"
        )


def _plain(report: "Report", about: object, text: str) -> None:
    """A report that takes a hull or a series, and nothing of its own."""

    def write(
        run: Run,
        name: str,
        output: Output,
        issue: Issue = False,
        as_of: AsOf = None,
        known_at: KnownAt = None,
        templates: Templates = None,
    ) -> None:
        _report(run, report, name, output, issue, as_of, known_at, templates)

    write.__annotations__["name"], write.__doc__ = about, text
    command(groups.report, report)(write)


_plain("dossier", Hull, "Write a hull's whole file, behind a first page to decide from.")
_plain("survey", Hull, "Write a hull's verdict, records, checks and working.")
_plain("final", Hull, "Write the final survey report: every stage's survey, and then all that `report survey` has.")
_plain("laminate", Hull, "Write the laminate test report: every specimen, each book's acceptance, and the trends.")
_plain("production", Hull, "Write the production record: each moulding with its plies, batches, climate and cure.")
_plain("series", Series, "Write how a series stands.")
_plain("dashboard", Series, "Write a series at a glance, as one web page: hulls against stages, failures and trends.")


@command(groups.report, "stage")
def stage(
    run: Run,
    hull: Hull,
    stage: StageName,
    output: Output,
    issue: Issue = False,
    as_of: AsOf = None,
    known_at: KnownAt = None,
    templates: Templates = None,
) -> None:
    """Write one stage's survey, with its answers, notes and photos."""
    _report(run, "stage", hull, output, issue, as_of, known_at, templates, stage=stage)


@command(groups.report, "findings")
def findings(
    run: Run,
    output: Output,
    hull: AnyHull = None,
    issue: Issue = False,
    as_of: AsOf = None,
    known_at: KnownAt = None,
    templates: Templates = None,
) -> None:
    """Write the findings register."""
    _report(run, "findings", hull, output, issue, as_of, known_at, templates)


@command(groups.report, "scantlings")
def scantlings(
    run: Run,
    design: Annotated[
        str, typer.Argument(metavar="SERIES_OR_FILE", help="A series, or a design file ending in .toml.")
    ],
    output: Output,
    revision: Annotated[str | None, typer.Option(metavar="REV", help="Of the series, else its last.")] = None,
    issue: Issue = False,
    templates: Templates = None,
) -> None:
    """Write a design's inputs, checks and working, for plan approval. A file needs no database."""
    from hullbook.yard import write_scantlings

    if not design.lower().endswith(".toml"):
        _report(run, "scantlings", design, output, issue, None, None, templates, revision=revision)
    elif issue or revision:
        raise typer.BadParameter(
            "--issue and --revision need a series; submit the file first", param_hint="SERIES_OR_FILE"
        )
    else:
        run.wrote(write_scantlings(one_file(design), output, templates=templates))


@command(groups.report, "certificate")
def certificate(
    run: Run,
    hull: Hull,
    output: Output,
    book: Annotated[
        str | None, typer.Option("--book", metavar="BOOK", help="gl-2003 or nbs-1990, else the design's first.")
    ] = None,
    draft: Annotated[bool, typer.Option("--draft", help="Write a watermarked draft, and record nothing.")] = False,
    templates: Templates = None,
) -> None:
    """Issue and sign a hull's certificate. It is refused while anything blocks the hull."""
    from hullbook.cli.printing.console import say
    from hullbook.tui import texts

    def issued(yard: "Yard", _: bool) -> "Recorded":
        yard.use_templates(templates)
        return yard.certify(hull, output, book=book)

    if draft:
        with run.yard() as yard:
            yard.use_templates(templates)
            run.wrote(yard.draft_certificate(hull, output, book=book))
    else:
        with run.yard() as yard:
            say(*texts.cures(yard.cures(hull)), stderr=True)
        run.record(issued)


@command(groups.report, "template")
def template(
    run: Run,
    name: Annotated[str, typer.Argument(metavar="NAME", help="Such as certificate.j2 or document.css.")],
    folder: Annotated[Path, typer.Argument(metavar="FOLDER", help="The one that --templates will name.")],
) -> None:
    """Copy one of Hullbook's templates into the yard's folder, to edit it there."""
    from hullbook.yard import copy_template

    run.wrote(copy_template(name, folder))


@command(groups.report, "welds")
def report_welds(
    run: Run,
    output: Annotated[
        Path, typer.Option("--output", "-o", metavar="FILE", help="Ending in .html, .pdf, .xlsx or .csv.")
    ],
    hull: AnyHull = None,
    as_of: AsOf = None,
    known_at: KnownAt = None,
    templates: Templates = None,
) -> None:
    """Write the weld register, with each welder's repair rate, as a document or a workbook."""
    with run.yard() as yard:
        yard.use_templates(templates)
        run.wrote(yard.write_weld_register(hull, output, as_of=as_of, known_at=known_at))
