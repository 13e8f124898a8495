"""Commands that look after the log."""

from typing import Annotated

import typer

from hullbook.cli.common import REFUSED, Run, command
from hullbook.cli.groups import CARE, app


@command(app, "verify", panel=CARE)
def verify(
    run: Run,
    head: Annotated[
        str | None, typer.Option(metavar="HASH", help="A head hash from a document, which the log must still hold.")
    ] = None,
) -> None:
    """Check that no event or attachment has been altered or removed."""
    from hullbook.cli.printing import log

    with run.yard() as yard:
        verification = yard.verify(head=head)
    run.show(verification, log.verification)
    if not verification.ok:
        raise typer.Exit(REFUSED)


@command(app, "rebuild", panel=CARE)
def rebuild(run: Run) -> None:
    """Compute every verdict afresh from the log, and show any that differ."""
    from hullbook.cli.printing import changes

    with run.yard() as yard:
        run.show(yard.rebuild(), changes.rebuilt)
