"""Commands that record evidence, or put a record right."""

from pathlib import Path
from typing import Annotated, Literal

import typer

from hullbook.cli import groups
from hullbook.cli.common import NOTE, Attach, Confirm, Event, Hull, Note, On, Reason, Run, command, pairs
from hullbook.cli.groups import RECORD, app
from hullbook.core.properties import PROPERTIES


def _complete_property(incomplete: str) -> list[str]:
    return [name for name in PROPERTIES if name.startswith(incomplete)]


_MATERIAL = typer.Option("--material", metavar="NAME", help="The material, as the design names it.")
_PROPERTY = typer.Option(
    "--property", metavar="PROPERTY", help=f"One of: {', '.join(PROPERTIES)}.", autocompletion=_complete_property
)
_MEMBER = typer.Option("--member", metavar="NAME", help="The panel, as the design names it.")
_VALUES = typer.Option("--values", metavar="NUMBERS", help='With spaces or semicolons between: "171,2 168 175.4".')


@command(groups.log, "coupon")
def coupon(
    run: Run,
    hull: Hull,
    material: Annotated[str, _MATERIAL],
    tested: Annotated[str, _PROPERTY],
    values: Annotated[str, _VALUES],
    note: Note = "",
    on: On = None,
    attach: Attach = None,
    confirm: Confirm = False,
) -> None:
    """Record one set of specimens.

    Strengths and moduli are in MPa. Glass content is a fraction or a percentage: 0.34 or 34.
    """
    run.record(
        lambda yard, sure: yard.log_coupon(
            hull, material=material, property=tested, values=values, note=note, on=on, attach=attach or (), confirm=sure
        ),
        confirm=confirm,
    )


@command(groups.log, "thickness")
def thickness(
    run: Run,
    hull: Hull,
    member: Annotated[str, _MEMBER],
    values: Annotated[str, _VALUES],
    note: Note = "",
    on: On = None,
    attach: Attach = None,
    confirm: Confirm = False,
) -> None:
    """Record gauged thicknesses of a panel, in mm without gelcoat. The lowest reading counts."""
    run.record(
        lambda yard, sure: yard.log_thickness(
            hull, member=member, values=values, note=note, on=on, attach=attach or (), confirm=sure
        ),
        confirm=confirm,
    )


@command(groups.log, "control-panel")
def control_panel(run: Run, hull: Hull, note: Note = "", on: On = None, attach: Attach = None) -> None:
    """Record that a control panel was laminated with the hull."""
    run.record(lambda yard, _: yard.log_control_panel(hull, note=note, on=on, attach=attach or ()))


@command(groups.imports, "coupons")
def import_coupons(
    run: Run,
    file: Annotated[Path, typer.Argument(metavar="FILE", help="A CSV or xlsx table with one row a specimen.")],
    hull: Annotated[
        str | None, typer.Option("--hull", metavar="HULL", help="The hull that the coupons are from.")
    ] = None,
    material: Annotated[str | None, _MATERIAL] = None,
    tested: Annotated[str | None, _PROPERTY] = None,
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


@command(app, "attach", panel=RECORD)
def attach_files(
    run: Run,
    hull: Hull,
    files: Annotated[list[Path], typer.Argument(metavar="FILE...", help="Photos, reports or any other files.")],
    note: Note = "",
    on: On = None,
) -> None:
    """Keep files with a hull."""
    run.record(lambda yard, _: yard.attach(hull, files, note=note, on=on))


@command(app, "correct", panel=RECORD)
def correct(
    run: Run,
    event: Event,
    reason: Reason,
    values: Annotated[str | None, _VALUES] = None,
    material: Annotated[str | None, _MATERIAL] = None,
    tested: Annotated[str | None, _PROPERTY] = None,
    member: Annotated[str | None, _MEMBER] = None,
    note: Annotated[str | None, NOTE] = None,
    on: Annotated[str | None, typer.Option(metavar="WHEN", help="When the work was really done.")] = None,
    confirm: Confirm = False,
) -> None:
    """Put a test result right. What you leave out stays as recorded.

    This is for a mistake in the record. A retest is a new test: log it.
    """
    run.record(
        lambda yard, sure: yard.correct(
            event,
            reason=reason,
            values=values,
            material=material,
            property=tested,
            member=member,
            note=note,
            on=on,
            confirm=sure,
        ),
        confirm=confirm,
    )


@command(app, "retract", panel=RECORD)
def retract(run: Run, event: Event, reason: Reason) -> None:
    """Take a record out of force. It stays in the history, and failed evidence opens a finding."""
    run.record(lambda yard, _: yard.retract(event, reason=reason))
