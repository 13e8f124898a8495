"""Commands that set up a yard or open its terminal UI."""

from dataclasses import replace
from pathlib import Path
from typing import Annotated

import typer

from hullbook.cli.common import Run, command
from hullbook.cli.groups import LOOK, START, app
from hullbook.core.errors import Refusal

_DEMO_DATABASE = "hullbook-demo.db"


@command(app, "demo", panel=START)
def demo(
    run: Run,
    no_tui: Annotated[bool, typer.Option("--no-tui", help="Print the status and write a report instead.")] = False,
) -> None:
    """Fill a new database with an invented yard, and open it.

    The database is hullbook-demo.db unless you name another. Delete it to start the demo afresh.
    """
    from hullbook.cli.printing import status
    from hullbook.cli.printing.console import say
    from hullbook.yard.demo import FAILING_HULL, PASSPHRASE, ensure_demo, keys_folder

    run = replace(run, db=_DEMO_DATABASE if run.db is None else run.db)
    ensure_demo(run.database, run.user)
    hint = (
        f"Try: hullbook status {FAILING_HULL} --db {run.database}\n"
        f"To act as surveyor, add --by surveyor-1 --key {keys_folder(run.database) / 'surveyor-1.key'} "
        f"(passphrase: {PASSPHRASE})"
    )
    with run.yard() as yard:
        if run.interactive and not no_tui:
            from hullbook.tui.app import HullbookApp

            HullbookApp(yard).run()
            say(hint)
            return
        info, hulls = yard.info(), yard.hulls()
        report = yard.write_report(
            "survey", FAILING_HULL, Path(run.database).expanduser().with_suffix(f".{FAILING_HULL}.html")
        )
    data = {"database": run.database, "report": str(report), "hulls": [each.to_json() for each in hulls]}
    run.answer(data, lambda: status.yard(info, hulls, "", f"Wrote the survey report {report}", hint))


@command(app, "init", panel=START)
def init(
    run: Run,
    yard: Annotated[str, typer.Option(metavar="NAME", help="The yard's name, as documents will print it.")],
    timezone: Annotated[str, typer.Option(metavar="ZONE", help="The yard's time zone, such as Europe/Oslo.")],
) -> None:
    """Start a new database for a yard."""
    from hullbook.cli.printing.console import say
    from hullbook.yard import Yard

    with Yard.create(run.database, name=yard, timezone=timezone, user=run.by) as created:
        info = created.info()
    data = {"event": info.position, "recomputed": 0, "changed": [], "database": run.database}
    run.answer(data, lambda: say(f"Started {run.database} for {info.name}.", "Next: hullbook design new my-boat.toml"))


@command(app, "tui", panel=LOOK)
def tui(run: Run) -> None:
    """Open the terminal UI: hulls, their checks, the working and a coupon form."""
    with run.yard() as yard:
        if not run.interactive:
            raise Refusal("The terminal UI needs a terminal, and prints no JSON. In a script, use `hullbook status`.")
        from hullbook.tui.app import HullbookApp

        yard.info()  # a damaged database is refused here, in plain words
        HullbookApp(yard).run()
