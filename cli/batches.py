"""Commands about batches of material, instruments and laboratories."""

from typing import Annotated

import typer

from hullbook.cli import groups
from hullbook.cli.common import Attach, Confirm, Note, On, Reason, Run, command, pairs
from hullbook.cli.groups import LOOK, RECORD, app
from hullbook.cli.welding import text_option
from hullbook.core.laminating.figures import OF_BATCH

batch_group = groups.add_group("batch", "Record batches of resin, glass and core, and quarantine them.", RECORD)
instrument_group = groups.add_group("instrument", "Record the calibration of an instrument.", RECORD)
laboratory_group = groups.add_group("laboratory", "Record the approval of a laboratory.", RECORD)

Batch = Annotated[str, typer.Argument(metavar="BATCH", help="The batch or lot number.")]
Holder = Annotated[str, typer.Argument(metavar="NAME", help="As results name it.")]
Certificate = Annotated[str, text_option("NO", "The certificate's number.")]
From = Annotated[str, text_option("DATE", "Its first day.", "--from")]
Until = Annotated[str, text_option("DATE", "Its last day.", "--until")]


@command(batch_group, "add")
def add(
    run: Run,
    batch: Batch,
    kind: Annotated[str, text_option("KIND", "resin, gelcoat, hardener, reinforcement, core, adhesive or prepreg.")],
    product: Annotated[str, text_option("TEXT", "Its trade name.")] = "",
    supplier: Annotated[str, text_option("TEXT", "Who delivered it.")] = "",
    approval: Annotated[str, text_option("NO", "The material's approval.")] = "",
    expires: Annotated[str | None, text_option("DATE", "The last day on which it may be used.")] = None,
    store: Annotated[str, text_option("ROOM", "Where it is kept. That room's readings then count.")] = "",
    resin_type: Annotated[str | None, text_option("KIND", "orthophthalic, isophthalic, vinylester or epoxy.")] = None,
    binder: Annotated[str | None, text_option("KIND", "Of a mat: powder or emulsion.")] = None,
    figure: Annotated[
        list[str] | None, text_option("NAME=NUMBER", f"From the data sheet. May be repeated: {', '.join(OF_BATCH)}.")
    ] = None,
    note: Note = "",
    on: Annotated[str | None, text_option("WHEN", "When it came into the store. The default is now.")] = None,
    attach: Attach = None,
    confirm: Confirm = False,
) -> None:
    """Record a delivery."""
    figures = pairs(figure, "--figure", "NAME=NUMBER")
    run.record(
        lambda yard, sure: yard.add_batch(
            batch,
            kind=kind,
            product=product,
            supplier=supplier,
            approval=approval,
            expires=expires,
            store=store,
            resin_type=resin_type,
            binder=binder,
            figures=figures,
            note=note,
            on=on,
            attach=attach or (),
            confirm=sure,
        ),
        confirm=confirm,
    )


@command(batch_group, "inspect")
def inspect(
    run: Run,
    batch: Batch,
    passed: Annotated[bool, typer.Option("--passed/--failed", help="What the inspection found.")],
    report: Annotated[str, text_option("NO", "The maker's test report.")] = "",
    note: Note = "",
    on: On = None,
    attach: Attach = None,
) -> None:
    """Record the incoming inspection. A failure fails every hull that uses the batch."""
    run.record(
        lambda yard, _: yard.inspect_batch(batch, passed=passed, report=report, note=note, on=on, attach=attach or ())
    )


@command(batch_group, "quarantine")
def quarantine(run: Run, batch: Batch, reason: Reason, on: On = None) -> None:
    """Quarantine a batch, which fails every hull that used it."""
    run.record(lambda yard, _: yard.quarantine_batch(batch, reason=reason, on=on))


@command(batch_group, "release")
def release(run: Run, batch: Batch, reason: Reason, on: On = None) -> None:
    """End a quarantine. Each hull that it failed gets a finding for the surveyor."""
    run.record(lambda yard, _: yard.release_batch(batch, reason=reason, on=on))


@command(batch_group, "list")
def list_batches(run: Run) -> None:
    """List the batches, and the hulls that used each."""
    from hullbook.cli.printing import laminating

    with run.yard() as yard:
        run.show_all("batches", yard.batches(), laminating.batches)


@command(instrument_group, "calibrate")
def calibrate(
    run: Run, name: Holder, certificate: Certificate, first: From, last: Until, note: Note = "", attach: Attach = None
) -> None:
    """Record a calibration. Results that name the instrument are pending on any day outside one."""
    run.record(
        lambda yard, _: yard.calibrate_instrument(
            name, certificate=certificate, valid_from=first, valid_until=last, note=note, attach=attach or ()
        )
    )


@command(laboratory_group, "approve")
def approve(
    run: Run, name: Holder, certificate: Certificate, first: From, last: Until, note: Note = "", attach: Attach = None
) -> None:
    """Record the approval that a laboratory holds. Its results are pending on any day outside one."""
    run.record(
        lambda yard, _: yard.approve_laboratory(
            name, certificate=certificate, valid_from=first, valid_until=last, note=note, attach=attach or ()
        )
    )


@command(app, "calibrations", panel=LOOK)
def list_calibrations(run: Run) -> None:
    """List when instruments are calibrated and laboratories approved."""
    from hullbook.cli.printing import laminating

    with run.yard() as yard:
        run.show_all("calibrations", yard.calibrations(), laminating.calibrations)
