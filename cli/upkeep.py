"""Commands that look after the log."""

from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from hullbook.cli.common import REFUSED, Run, afterwards, command, upgrade_text
from hullbook.cli.groups import CARE, app

if TYPE_CHECKING:
    from hullbook.yard.safekeeping import Copied, ResultsCheck


@command(app, "verify", panel=CARE)
def verify(
    run: Run,
    head: Annotated[
        str | None, typer.Option(metavar="HASH", help="A head hash from a document, which the log must still hold.")
    ] = None,
    document: Annotated[
        Path | None, typer.Option(metavar="FILE", help="Also check that this file was issued, and still holds.")
    ] = None,
    deep: Annotated[bool, typer.Option("--deep", help="Also compare every stored verdict with a replay.")] = False,
) -> None:
    """Check that nothing has been altered, removed or written without authority."""
    from hullbook.cli.printing import log

    with run.yard() as yard:
        verification = yard.verify(head=head)
        checked = yard.verify_document(document) if document and verification.readable else None
        results = yard.verify_results() if deep and verification.readable else None
    further = {key: each for key, each in (("document", checked), ("deep", results)) if each}
    ok = verification.ok and all(each.ok for each in further.values())
    data = verification.to_json() | {"ok": ok} | {key: each.to_json() for key, each in further.items()}
    if not ok:
        data.setdefault("first_bad", None)

    def show() -> None:
        log.verification(verification, checked)
        if results:
            _say_results(results)

    run.answer(data, show)
    if not ok:
        raise typer.Exit(REFUSED)


@command(app, "rebuild", panel=CARE)
def rebuild(run: Run) -> None:
    """Compute every verdict afresh from the log, and show any that differ."""
    from hullbook.cli.printing import changes

    with run.yard() as yard:
        run.show(yard.rebuild(), changes.rebuilt)


@command(app, "backup", panel=CARE)
def backup(
    run: Run,
    output: Annotated[
        Path, typer.Option("--output", "-o", metavar="FILE", help="A new file, or a folder for a dated one.")
    ] = Path(),
) -> None:
    """Copy the whole database into a SQLite file, while others go on working."""
    with run.yard() as yard:
        run.show(yard.backup(output), _say_copied)


@command(app, "export", panel=CARE)
def export(
    run: Run, output: Annotated[Path, typer.Option("--output", "-o", metavar="FILE", help="The ZIP file to write.")]
) -> None:
    """Write the log and its attachments in a form that can be read and verified without Hullbook."""
    with run.yard() as yard:
        run.show(yard.export(output), _say_copied)


@command(app, "restore", panel=CARE)
def restore(
    run: Run, file: Annotated[Path, typer.Argument(metavar="FILE", help="An export, a backup or a SQLite database.")]
) -> None:
    """Fill an empty database from an export or a backup, and compute its verdicts."""
    from hullbook.cli.printing.console import say
    from hullbook.core.numbers import counted
    from hullbook.yard import Yard

    yard = Yard.restore(run.database, file, user=run.by)
    data: dict[str, object] = {"database": yard.location, "file": str(file), "events": None, "head": None}
    lines = [f"Restored {file} into {yard.location}."]
    with afterwards("The log is restored."), yard:
        try:
            info = yard.info()
            data |= {"events": info.position, "head": info.head}
            lines = [
                f"Restored {info.name} into {yard.location}: {counted(info.position, 'event')}.",
                f"Head {info.head}",
            ]
        finally:
            run.answer(data, lambda: say(*lines))


@command(app, "upgrade", panel=CARE)
def upgrade(
    run: Run,
    backup: Annotated[Path | None, typer.Option(metavar="FILE", help="Where to put the backup made first.")] = None,
) -> None:
    """Back up a database from an older release, and bring it to this one's format."""
    from hullbook.cli.printing.console import say
    from hullbook.yard import Yard

    run.show(Yard.upgrade(run.database, backup=backup), lambda done: say(upgrade_text(done)))


@command(app, "grant", panel=CARE)
def grant(
    run: Run,
    user: Annotated[str, typer.Argument(metavar="USER", help="A user of the PostgreSQL server.")],
    role: Annotated[str, typer.Argument(metavar="ROLE", help="dashboard reads, station also appends, none neither.")],
) -> None:
    """Set what a PostgreSQL user may do in this yard's database. No role can alter the log."""
    from hullbook.cli.printing.console import say, table

    with run.yard() as yard:
        roles = yard.grant(user, role)
    run.answer(
        {"roles": roles},
        lambda: say(table(["Database user", "Role"], roles.items()) if roles else "No database user has a role."),
    )


def _say_copied(copied: "Copied") -> None:
    from hullbook.cli.printing.console import say
    from hullbook.core.numbers import counted

    say(f"Wrote {copied.file}: {counted(copied.events, 'event')}.", f"Head {copied.head}")


def _say_results(results: "ResultsCheck") -> None:
    from rich.text import Text

    from hullbook.cli.printing.console import say
    from hullbook.core.numbers import counted

    if results.stale:
        say("The log replays. The stored results are out of date and unused, so they were not compared.")
    elif results.ok:
        say(Text.assemble(("✓ The stored results match a replay", "green"), f": {counted(results.compared, 'check')}."))
    else:
        say(
            Text("✗ The stored results differ from a replay of the log.", "bold red"),
            *(f"- {problem}" for problem in results.problems),
            "Run `hullbook rebuild`, and find out who can write to the database.",
        )
