"""Commands that set up a yard or open its terminal UI."""

import sys
from collections.abc import Callable
from dataclasses import replace
from typing import TYPE_CHECKING, Annotated

import typer

from hullbook.cli.common import Run, Templates, afterwards, command
from hullbook.cli.groups import LOOK, START, app
from hullbook.core.errors import Refusal

if TYPE_CHECKING:
    from hullbook.yard import Yard
    from hullbook.yard.files import FilePath

_DEMO_DATABASE = "hullbook-demo.db"


@command(app, "demo", panel=START)
def demo(
    run: Run,
    no_tui: Annotated[bool, typer.Option("--no-tui", help="Print the status and write a report instead.")] = False,
) -> None:
    """Fill a new database with an invented yard, and open it.

    The database is hullbook-demo.db unless you name another. Delete it to start the demo afresh.
    A PostgreSQL database must be empty; the keys and the report then go into the current folder.
    """
    from hullbook.cli.printing import status
    from hullbook.cli.printing.console import say
    from hullbook.yard.demo import FAILING_HULL, PASSPHRASE, keys_folder
    from hullbook.yard.demo.server import ensure_demo_at

    run = replace(run, db=_DEMO_DATABASE if run.db is None else run.db)
    local = ensure_demo_at(run.database, run.user)
    with run.yard() as yard:
        hint = (
            f"Try: hullbook status {FAILING_HULL} --db {yard.location}\n"
            f"To act as surveyor, add --by surveyor-1 --key {keys_folder(local) / 'surveyor-1.key'} "
            f"(passphrase: {PASSPHRASE})"
        )
        if run.interactive and not no_tui:
            _open(yard, lambda user: keys_folder(local) / f"{user}.key")
            say(hint)
            return
        info, hulls = yard.info(), yard.hulls()
        report = yard.write_report("survey", FAILING_HULL, local.with_suffix(f".{FAILING_HULL}.html"))
    data = {"database": yard.location, "report": str(report), "hulls": [each.to_json() for each in hulls]}
    run.answer(data, lambda: status.yard(info, hulls, "", f"Wrote the survey report {report}", hint))


@command(app, "init", panel=START)
def init(
    run: Run,
    yard: Annotated[str, typer.Option(metavar="NAME", help="The yard's name, as documents will print it.")],
    timezone: Annotated[str, typer.Option(metavar="ZONE", help="The yard's time zone, such as Europe/Oslo.")],
) -> None:
    """Start a new database for a yard."""
    from hullbook.cli.printing.console import say
    from hullbook.core.text import normal
    from hullbook.yard import Yard

    created = Yard.create(run.database, name=yard, timezone=timezone, user=run.by)
    with afterwards("The yard is started."), created:
        run.answer(
            {"event": 1, "recomputed": 0, "changed": [], "database": created.location},
            lambda: say(f"Started {created.location} for {normal(yard)}.", "Next: hullbook design new my-boat.toml"),
        )


@command(app, "tui", panel=LOOK)
def tui(
    run: Run,
    wall: Annotated[
        bool, typer.Option("--wall", help="Show a read-only display that goes through the series.")
    ] = False,
    seconds: Annotated[float, typer.Option(metavar="NUMBER", min=1, help="How long the wall shows each series.")] = 12,
    templates: Templates = None,
) -> None:
    """Open the terminal UI: the dashboard, forms, checklists and documents."""
    with run.yard() as yard:
        if not run.interactive:
            raise Refusal("The terminal UI needs a terminal, and prints no JSON. In a script, use `hullbook status`.")
        yard.use_templates(templates)
        first = yard.user
        _open(yard, lambda user: run.key if user == first else None, seconds if wall else None)


def _open(yard: "Yard", key_file: Callable[[str], "FilePath | None"], wall_seconds: float | None = None) -> None:
    from platformdirs import user_config_path

    from hullbook.tui.station import Station

    station = Station(yard, key_file, yard.info())  # a damaged database is refused here, in plain words
    sys.setswitchinterval(0.0005)  # a key must not wait while a thread runs checks
    theme_file = user_config_path("hullbook") / "theme"
    if wall_seconds:
        from hullbook.tui.wall import Wall

        display = Wall(station, theme_file)
        display.seconds = wall_seconds
        display.run()
    else:
        from hullbook.tui.app import HullbookApp

        HullbookApp(station, theme_file).run()
