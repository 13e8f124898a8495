"""Commands that record from a file."""

from pathlib import Path
from typing import Annotated, Literal

import typer

from hullbook.cli import groups
from hullbook.cli.common import Confirm, Note, On, Run, command, pairs
from hullbook.cli.recording import MATERIAL, PROPERTY


@command(groups.imports, "coupons")
def import_coupons(
    run: Run,
    file: Annotated[Path, typer.Argument(metavar="FILE", help="A CSV or xlsx table with one row a specimen.")],
    hull: Annotated[
        str | None, typer.Option("--hull", metavar="HULL", help="The hull that the coupons are from.")
    ] = None,
    material: Annotated[str | None, MATERIAL] = None,
    tested: Annotated[str | None, PROPERTY] = None,
    where: Annotated[
        list[str] | None, typer.Option(metavar="COLUMN=VALUE", help="Use only these rows. May be repeated.")
    ] = None,
    column: Annotated[str | None, typer.Option(metavar="HEADING", help="The column that holds the results.")] = None,
    sheet: Annotated[str | None, typer.Option(metavar="NAME", help="The workbook's sheet.")] = None,
    decimal: Annotated[Literal["comma", "point"] | None, typer.Option(help="The file's decimal mark.")] = None,
    dry_run: Annotated[bool, typer.Option("--dry-run", help="Show what was understood, and write nothing.")] = False,
    note: Note = "",
    on: On = None,
    confirm: Confirm = False,
) -> None:
    """Record a results table as one set of specimens, and keep the file with it."""
    from hullbook.cli.printing import intake
    from hullbook.yard import Refusal, read_coupons

    conditions = pairs(where, "--where", "COLUMN=VALUE")
    source = read_coupons(file, property=tested, where=conditions, column=column, sheet=sheet, decimal=decimal)
    if dry_run:
        run.show(source, intake.coupon_file)
        return
    if hull is None or material is None:
        raise Refusal("Say where the results belong with --hull and --material, or look first with --dry-run.")
    intake.notes(source)
    run.record(
        lambda yard, sure: yard.import_coupons(hull, source, material=material, note=note, on=on, confirm=sure),
        confirm=confirm,
    )
