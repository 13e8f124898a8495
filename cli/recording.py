"""Commands that record evidence, or put a record right."""

from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from hullbook.cli import groups
from hullbook.cli.common import NOTE, Attach, Confirm, Event, Hull, Note, On, Reason, Run, command
from hullbook.cli.groups import RECORD, app
from hullbook.core.properties import PROPERTIES

if TYPE_CHECKING:
    from hullbook.yard import Recorded, Yard


def _complete_property(incomplete: str) -> list[str]:
    return [name for name in PROPERTIES if name.startswith(incomplete)]


MATERIAL = typer.Option("--material", metavar="NAME", help="The material, as the design names it.")
PROPERTY = typer.Option(
    "--property", metavar="PROPERTY", help=f"One of: {', '.join(PROPERTIES)}.", autocompletion=_complete_property
)
MEMBER = typer.Option("--member", metavar="NAME", help="The panel, as the design names it.")
VALUES = typer.Option("--values", metavar="NUMBERS", help='With spaces or semicolons between: "171,2 168 175.4".')
DIRECTION = typer.Option("--direction", metavar="TEXT", help="In which the specimens were cut, such as warp.")
_STANDARD = typer.Option("--standard", metavar="TEXT", help="The test method, such as ISO 14125.")
LABORATORY = typer.Option("--laboratory", metavar="NAME", help="Who tested. Its approval must hold on the day.")
REPORT = typer.Option("--report", metavar="NO", help="The number of the test report.")
INSTRUMENT = typer.Option("--instrument", metavar="NAME", help="What measured. Its calibration must hold on the day.")


def _advise(yard: "Yard", recorded: "Recorded") -> None:
    """Says so if the result makes its series' control chart signal."""
    if trend := yard.trend_advice(recorded.event):
        from hullbook.cli.printing import laminating

        laminating.advice(trend)


@command(groups.log, "coupon")
def coupon(
    run: Run,
    hull: Hull,
    material: Annotated[str, MATERIAL],
    tested: Annotated[str, PROPERTY],
    values: Annotated[str, VALUES],
    labels: Annotated[str, typer.Option(metavar="NAMES", help='One for each value: "A1 A2 A3".')] = "",
    direction: Annotated[str, DIRECTION] = "",
    standard: Annotated[str, _STANDARD] = "",
    laboratory: Annotated[str, LABORATORY] = "",
    report: Annotated[str, REPORT] = "",
    instrument: Annotated[str, INSTRUMENT] = "",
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
            hull,
            material=material,
            property=tested,
            values=values,
            labels=labels.split(";") if ";" in labels else labels.split(),
            direction=direction,
            standard=standard,
            laboratory=laboratory,
            report=report,
            instrument=instrument,
            note=note,
            on=on,
            attach=attach or (),
            confirm=sure,
        ),
        confirm=confirm,
        then=_advise,
    )


@command(groups.log, "thickness")
def thickness(
    run: Run,
    hull: Hull,
    member: Annotated[str, MEMBER],
    values: Annotated[str, VALUES],
    instrument: Annotated[str, INSTRUMENT] = "",
    note: Note = "",
    on: On = None,
    attach: Attach = None,
    confirm: Confirm = False,
) -> None:
    """Record gauged thicknesses of a panel, in mm without gelcoat. The lowest reading counts."""
    run.record(
        lambda yard, sure: yard.log_thickness(
            hull,
            member=member,
            values=values,
            instrument=instrument,
            note=note,
            on=on,
            attach=attach or (),
            confirm=sure,
        ),
        confirm=confirm,
        then=_advise,
    )


@command(groups.log, "control-panel")
def control_panel(run: Run, hull: Hull, note: Note = "", on: On = None, attach: Attach = None) -> None:
    """Record that a control panel was laminated with the hull."""
    run.record(lambda yard, _: yard.log_control_panel(hull, note=note, on=on, attach=attach or ()))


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
    values: Annotated[str | None, VALUES] = None,
    material: Annotated[str | None, MATERIAL] = None,
    tested: Annotated[str | None, PROPERTY] = None,
    member: Annotated[str | None, MEMBER] = None,
    direction: Annotated[str | None, DIRECTION] = None,
    standard: Annotated[str | None, _STANDARD] = None,
    laboratory: Annotated[str | None, LABORATORY] = None,
    report: Annotated[str | None, REPORT] = None,
    instrument: Annotated[str | None, INSTRUMENT] = None,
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
            direction=direction,
            standard=standard,
            laboratory=laboratory,
            report=report,
            instrument=instrument,
            note=note,
            on=on,
            confirm=sure,
        ),
        confirm=confirm,
    )


@command(app, "set-aside", panel=RECORD)
def set_aside(
    run: Run,
    event: Event,
    specimen: Annotated[str, typer.Argument(metavar="SPECIMEN", help="Its label, or its number from 1.")],
    reason: Reason,
) -> None:
    """Take one specimen out of a set of coupons. It stays in the report, and too few left are pending."""
    run.record(lambda yard, _: yard.set_specimen_aside(event, specimen, reason=reason))


@command(app, "retract", panel=RECORD)
def retract(run: Run, event: Event, reason: Reason) -> None:
    """Take a record out of force. It stays in the history, and failed evidence opens a finding."""
    run.record(lambda yard, _: yard.retract(event, reason=reason))
