"""Commands that look after the log."""

from pathlib import Path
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
    document: Annotated[
        Path | None, typer.Option(metavar="FILE", help="Also check that this file was issued, and still holds.")
    ] = None,
) -> None:
    """Check that nothing has been altered, removed or written without authority."""
    from hullbook.cli.printing import log

    with run.yard() as yard:
        verification = yard.verify(head=head)
        checked = yard.verify_document(document) if document and verification.readable else None
    ok = verification.ok and (checked is None or checked.ok)
    about_document = {"document": checked.to_json()} if checked else {}
    run.answer(verification.to_json() | {"ok": ok} | about_document, lambda: log.verification(verification, checked))
    if not ok:
        raise typer.Exit(REFUSED)


@command(app, "rebuild", panel=CARE)
def rebuild(run: Run) -> None:
    """Compute every verdict afresh from the log, and show any that differ."""
    from hullbook.cli.printing import changes

    with run.yard() as yard:
        run.show(yard.rebuild(), changes.rebuilt)
