"""Commands about designs, and the hulls built to them."""

import json
from pathlib import Path
from typing import Annotated, Literal

import typer

from hullbook.cli import groups
from hullbook.cli.common import NOT_COMPLIANT, Confirm, Hull, On, RequireCompliant, Run, command
from hullbook.cli.paths import one_file
from hullbook.cli.standing import SideBySide, show_checks

DesignFile = Annotated[Path, typer.Argument(metavar="FILE", help="A design file in TOML.")]
Revision = Annotated[str, typer.Option(metavar="REV", help="A submitted revision of the series.")]
Scope = Annotated[Literal["basic", "extended"], typer.Option(help="Of supervision, which decides the tables needed.")]


@command(groups.design, "new")
def new(
    run: Run,
    file: Annotated[Path, typer.Argument(metavar="FILE", help="The file to write.")] = Path("design.toml"),
    scope: Scope = "basic",
    craft_type: Annotated[str, typer.Option("--type", metavar="TYPE", help="Such as sailing-yacht.")] = "motor-yacht",
    book: Annotated[
        list[str] | None, typer.Option("--book", metavar="BOOK", help="Else gl-2003. May be repeated.")
    ] = None,
    like: Annotated[Path | None, typer.Option(metavar="FILE", help="Start from a copy of this design instead.")] = None,
) -> None:
    """Write a commented starter design to edit, with only the tables that it needs."""
    from hullbook.yard import new_design

    if like and (book or craft_type != "motor-yacht"):
        raise typer.BadParameter(
            "that design has its own type and books; leave out --type and --book", param_hint="--like"
        )
    run.wrote(new_design(file, scope=scope, craft_type=craft_type, books=book or ["gl-2003"], like=like))


@command(groups.design, "schema")
def schema(run: Run) -> None:
    """Print the JSON Schema of design files, for an editor to complete and check them with."""
    from hullbook.yard import design_schema

    print(json.dumps(design_schema(), indent=2))


@command(groups.design, "check")
def check(
    run: Run,
    file: DesignFile,
    explain: Annotated[
        str | None, typer.Option(metavar="CHECK", help="Show the working of this check instead.")
    ] = None,
    against: Annotated[
        list[str] | None, typer.Option(metavar="BOOK", help="Try this book instead of its own. May be repeated.")
    ] = None,
    require_compliant: RequireCompliant = False,
    side_by_side: SideBySide = False,
    scope: Scope = "basic",
) -> None:
    """Check a design against its rule books. Needs no database."""
    from hullbook.cli.printing import working
    from hullbook.cli.printing.console import say
    from hullbook.yard import HullVerdict, check_design

    checked = check_design(file, against=against or (), scope=scope)
    if explain is None:
        show_checks(run, checked, side_by_side)
        if checked.lacking and not run.as_json:
            say(
                f"A hull under {scope} supervision also needs these tables: {', '.join(checked.lacking)}.",
                f"To get their keys: hullbook design new NEW.toml --like {file} --scope {scope}",
            )
    else:
        run.show(checked.explain(explain), working.show)
    if require_compliant and checked.verdict is not HullVerdict.COMPLIANT:
        raise typer.Exit(NOT_COMPLIANT)


@command(groups.design, "submit")
def submit(run: Run, file: DesignFile, on: On = None) -> None:
    """Record a revision of a series, so that hulls can be built to it."""
    run.record(lambda yard, _: yard.submit_design(file, on=on))


@command(groups.design, "impact")
def impact(run: Run, file: DesignFile) -> None:
    """Show what would change if the series' hulls adopted this design. Writes nothing."""
    from hullbook.cli.printing import changes

    with run.yard() as yard:
        run.show(yard.design_impact(file), changes.impact)


@command(groups.design, "diff")
def diff(
    run: Run,
    old: Annotated[str, typer.Argument(metavar="OLD", help="A design file, or with --series a revision.")],
    new: Annotated[str, typer.Argument(metavar="NEW", help="The one to compare it with.")],
    series: Annotated[
        str | None, typer.Option(metavar="NAME", help="Compare two submitted revisions of this series.")
    ] = None,
) -> None:
    """Compare two designs member by member."""
    from hullbook.cli.printing import changes
    from hullbook.yard import diff_designs

    if series is None:
        run.show(diff_designs(one_file(old), one_file(new)), changes.design_diff)
        return
    with run.yard() as yard:
        run.show(yard.design_diff(series, old, new), changes.design_diff)


@command(groups.hull, "start")
def start(
    run: Run,
    hull: Hull,
    series: Annotated[str, typer.Option(metavar="NAME", help="The series, as its design file names it.")],
    revision: Annotated[str | None, typer.Option(metavar="REV", help="The revision, else the one in effect.")] = None,
    on: On = None,
    confirm: Confirm = False,
) -> None:
    """Start a hull, built to one revision of a series."""
    run.record(
        lambda yard, sure: yard.start_hull(hull, series=series, revision=revision, on=on, confirm=sure), confirm=confirm
    )


@command(groups.hull, "adopt")
def adopt(
    run: Run,
    hull: Hull,
    revision: Revision,
    onward: Annotated[
        bool, typer.Option("--onward", help="Also every later hull of the series, started or not.")
    ] = False,
    on: On = None,
) -> None:
    """Build a hull to another revision from now on. Its test results stay with it."""
    run.record(lambda yard, _: yard.adopt_revision(hull, revision=revision, onward=onward, on=on))
