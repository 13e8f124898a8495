"""Commands for the yard's own spreadsheets: blank ones, filled ones, a design's members, and column mappings."""

from pathlib import Path
from typing import Annotated, Literal

import typer

from hullbook.cli import groups, importing
from hullbook.cli.common import AnyHull, Confirm, Run, command, pairs
from hullbook.cli.importing import Decimal, DryRun, Encoding, File, Map, Saved, Sheet, Unit
from hullbook.core.errors import NeedsConfirmation, Refusal

_LOGS = "welds, repairs, inspections, thickness, batches"
_OUTPUT = typer.Option("--output", "-o", metavar="FILE", help="Ends in .xlsx or .csv.")
Output = Annotated[Path, _OUTPUT]

mapping = groups.add_group("mapping", "Save how one source's files are to be read.", groups.RECORD)


@command(groups.app, "template", panel=groups.RECORD)
def template(
    run: Run,
    kind: Annotated[str, typer.Argument(metavar="KIND", help=f"One of: {_LOGS}, panels, stiffeners, members (both).")],
    output: Annotated[Path | None, _OUTPUT] = None,
) -> None:
    """Write a blank workbook to fill in and import. It is named after its kind unless -o is given."""
    from hullbook.yard.intake.templates import write_template

    run.wrote(write_template(kind, output or f"{kind}.xlsx"))


@command(groups.app, "table", panel=groups.LOOK)
def table(
    run: Run,
    kind: Annotated[str, typer.Argument(metavar="KIND", help=f"One of: {_LOGS}.")],
    output: Output,
    hull: AnyHull = None,
) -> None:
    """Write what is on record as a workbook or CSV, which `import` reads again."""
    with run.yard() as yard:
        run.wrote(yard.export_table(kind, output, hull=hull))


@command(groups.design, "tables")
def design_tables(
    run: Run,
    file: Annotated[Path, typer.Argument(metavar="FILE", help="The design file.")],
    output: Output,
    only: Annotated[Literal["panels", "stiffeners"] | None, typer.Option(help="One of the two, as CSV needs.")] = None,
) -> None:
    """Write a design's panels and stiffeners as a workbook, which `import members` reads again."""
    from hullbook.yard.importing.members import export_members

    run.wrote(export_members(file, output, only=only))


@command(groups.imports, "members")
def import_members(
    run: Run,
    file: File,
    design: Annotated[Path | None, typer.Option(metavar="FILE", help="The design file that has the rest.")] = None,
    output: Annotated[
        Path | None, typer.Option("--output", "-o", metavar="FILE", help="The design file to write.")
    ] = None,
    revision: Annotated[str | None, typer.Option(metavar="REV", help="The revision of the file written.")] = None,
    dry_run: DryRun = False,
    confirm: Confirm = False,
    columns: Map = None,
    units: Unit = None,
    saved: Saved = None,
    sheet: Sheet = None,
    decimal: Decimal = None,
    encoding: Encoding = None,
) -> None:
    """Write a design file again with the panels and stiffeners of a workbook."""
    from hullbook.cli.printing import intake
    from hullbook.yard.importing import members
    from hullbook.yard.intake.members import read_members

    options = importing.reading_options(
        run, saved, columns, units, None, sheet=sheet, decimal=decimal, encoding=encoding
    )
    source = read_members(file, **options)
    if not dry_run and not (design and output):
        raise Refusal("Name the design with --design and the file to write with -o, or look first with --dry-run.")
    try:
        target = None if dry_run else output
        merged = members.import_members(source, design, target, revision=revision, confirm=confirm) if design else None
    except NeedsConfirmation as doubt:
        raise Refusal(f"{doubt}\nIf it is right as it is, add --confirm.") from None
    run.answer(source.to_json() | (merged.to_json() if merged else {}), lambda: intake.members(source, merged))


@command(mapping, "save")
def save_mapping(
    run: Run,
    name: Annotated[str, typer.Argument(metavar="NAME", help="What to give --mapping.")],
    columns: Map = None,
    units: Unit = None,
    sheet: Sheet = None,
    decimal: Decimal = None,
    date_order: importing.DateOrder = None,
    encoding: Encoding = None,
    utc_offset: importing.UtcOffset = None,
    timezone: importing.Timezone = None,
) -> None:
    """Save headings, units and other reading options under a name, for every station of the yard."""
    given = {"sheet": sheet, "decimal": decimal, "date_order": date_order, "encoding": encoding}
    settings = {key: text for key, text in (given | {"utc_offset": utc_offset, "timezone": timezone}).items() if text}
    headings, in_units = pairs(columns, "--map", "ROLE=HEADING"), pairs(units, "--unit", "ROLE=UNIT")
    run.record(lambda yard, _: yard.save_mapping(name, columns=headings, units=in_units, **settings))


@command(mapping, "list")
def list_mappings(run: Run) -> None:
    """Show the saved mappings."""
    from hullbook.cli.printing import intake

    with run.yard() as yard:
        run.show_all("mappings", yard.mappings(), intake.mappings)
