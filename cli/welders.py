"""Commands about welders' certificates, welding procedures and the works' approval for welding."""

from typing import Annotated, Any

import typer

from hullbook.cli import groups
from hullbook.cli.common import Attach, Note, On, Reason, Run, command
from hullbook.cli.groups import RECORD
from hullbook.cli.welding import text_option

welding_group = groups.add_group("welding", "List and withdraw welders' certificates and procedures.", RECORD)

WelderName = Annotated[str, typer.Argument(metavar="NAME", help="The welder.")]
ProcedureName = Annotated[str, typer.Argument(metavar="NAME", help="The procedure's number.")]
Processes = Annotated[list[str], text_option("NUMBER", "By ISO 4063, such as 131. May be repeated.")]
Metals = Annotated[list[str], text_option("KIND", "steel, stainless-steel or aluminium. May be repeated.")]
From = Annotated[str, text_option("DATE", "Its first day.", "--from")]
UNTIL = text_option("DATE", "Its last day.")
Thinnest = Annotated[str | None, text_option("NUMBER", "The thinnest plate covered, else any.")]
Thickest = Annotated[str | None, text_option("NUMBER", "The thickest plate covered, else any.")]
Positions = Annotated[list[str] | None, text_option("CODE", "By ISO 6947, such as PA, else any. May be repeated.")]
Joints = Annotated[list[str] | None, text_option("KIND", "Such as fillet or butt, else any. May be repeated.")]
Since = Annotated[str | None, text_option("DATE", "Only for the work done from this day, else for all.")]


def _limits(*values: object) -> dict[str, Any]:
    keys = ("valid_from", "valid_until", "min_thickness_mm", "max_thickness_mm", "positions", "joints")
    return {key: value for key, value in zip(keys, values, strict=False) if value is not None}


@command(groups.log, "welder")
def log_welder(
    run: Run,
    name: WelderName,
    certificate: Annotated[str, text_option("NO", "The certificate's number.")],
    process: Processes,
    metal: Metals,
    first: From,
    until: Annotated[str, UNTIL],
    min_thickness_mm: Thinnest = None,
    max_thickness_mm: Thickest = None,
    position: Positions = None,
    joint: Joints = None,
    issuer: Annotated[str, text_option("TEXT", "The body that issued it.")] = "",
    note: Note = "",
    on: On = None,
    attach: Attach = None,
) -> None:
    """Record a welder's certificate. It covers the work of its own dates, whenever it is entered."""
    given = _limits(first, until, min_thickness_mm, max_thickness_mm, position, joint)
    given |= {"certificate": certificate, "issuer": issuer, "note": note, "on": on, "attach": attach or ()}
    run.record(lambda yard, _: yard.log_welder(name, process=process, metal=metal, **given))


@command(groups.log, "procedure")
def log_procedure(
    run: Run,
    name: ProcedureName,
    process: Processes,
    metal: Metals,
    first: From,
    until: Annotated[str | None, UNTIL] = None,
    min_thickness_mm: Thinnest = None,
    max_thickness_mm: Thickest = None,
    position: Positions = None,
    joint: Joints = None,
    test_report: Annotated[str, text_option("NO", "The report of its procedure test.")] = "",
    note: Note = "",
    on: On = None,
    attach: Attach = None,
) -> None:
    """Record an approved welding procedure."""
    given = _limits(first, until, min_thickness_mm, max_thickness_mm, position, joint)
    given |= {"test_report": test_report, "note": note, "on": on, "attach": attach or ()}
    run.record(lambda yard, _: yard.log_procedure(name, process=process, metal=metal, **given))


@command(groups.works, "approve-welding")
def approve_welding(
    run: Run,
    supervisor: Annotated[str, text_option("NAME", "The yard's welding supervisor.")],
    process: Processes,
    metal: Metals,
    first: From,
    until: Annotated[str, UNTIL],
    max_thickness_mm: Thickest = None,
    note: Note = "",
    attach: Attach = None,
) -> None:
    """Approve the works for welding. Signed by a surveyor."""
    given = _limits(first, until, None, max_thickness_mm)
    given |= {"note": note, "attach": attach or ()}
    run.record(lambda yard, _: yard.approve_welding(supervisor=supervisor, process=process, metal=metal, **given))


@command(welding_group, "list")
def list_qualifications(run: Run) -> None:
    """List the certificates, procedures and approvals, with their ranges and dates."""
    from hullbook.cli.printing import welding

    with run.yard() as yard:
        run.show_all("qualifications", yard.qualifications(), welding.qualifications)


@command(welding_group, "withdraw-welder")
def withdraw_welder(
    run: Run,
    name: WelderName,
    reason: Reason,
    certificate: Annotated[str | None, text_option("NO", "One certificate, else all that they hold.")] = None,
    since: Since = None,
    on: On = None,
) -> None:
    """Withdraw a welder's qualification, which fails the welds that rest on it."""
    run.record(
        lambda yard, _: yard.withdraw_qualification(name, reason=reason, certificate=certificate, since=since, on=on)
    )


@command(welding_group, "withdraw-procedure")
def withdraw_procedure(run: Run, name: ProcedureName, reason: Reason, since: Since = None, on: On = None) -> None:
    """Withdraw a procedure, which fails the welds made to it."""
    run.record(lambda yard, _: yard.withdraw_procedure(name, reason=reason, since=since, on=on))
