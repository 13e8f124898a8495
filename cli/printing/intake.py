"""What was understood of an imported file."""

from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from typing import TYPE_CHECKING

from rich.console import Console
from rich.progress import Progress as Bar, TaskID
from rich.text import Text

from hullbook.cli.printing.console import say, table
from hullbook.core.numbers import counted
from hullbook.yard.intake.rows import Progress
from hullbook.yard.intake.understood import Understood

if TYPE_CHECKING:
    from hullbook.yard.importing.mappings import ColumnMapping
    from hullbook.yard.importing.members import MembersMerged
    from hullbook.yard.importing.run import Imported


@contextmanager
def progress_bar() -> Iterator[Progress]:
    """On a terminal's standard error, and gone when the work is done."""
    console, tasks = Console(stderr=True), dict[str, TaskID]()
    bar = Bar(console=console, transient=True, redirect_stdout=False, redirect_stderr=False)

    def tell(stage: str, done: int, total: int) -> None:
        if console.is_terminal:
            if stage not in tasks:
                tasks[stage] = bar.add_task(stage)
                bar.start()
            bar.update(tasks[stage], completed=done, total=total)

    try:
        yield tell
    finally:
        if tasks:
            bar.stop()


def understood(source: Understood, warnings: Sequence[str]) -> None:
    headings, rows = source.preview()
    columns = [(each.heading or "(no heading)", each.role, each.unit) for each in source.columns]
    say(f"{source.name}: {source.summary}", "", table(["Column", "Read as", "Unit"], columns, wrap=(0,)), "")
    say(table(headings, rows, wrap=(min(1, len(headings) - 1), -1)), "", f"{counted(source.rows_used, 'row')} used.")
    say(*source.skipped, *source.assumed, *(Text(f"Warning: {warning}", "yellow") for warning in warnings))


def dry_run(source: Understood, warnings: Sequence[str], effect: "Imported | None") -> None:
    understood(source, warnings)
    if effect:
        from hullbook.tui import texts

        say(f"An import would add {effect.added}, and {effect.known} of the file's are on record already.")
        say(*(texts.effects(effect) if effect.added else ()))
    elif source.needs and not warnings:
        say(f"With {' and '.join(f'--{name}' for name in source.needs)} it also shows the verdicts that would change.")
    say("A dry run: nothing was recorded.")


def notes(source: Understood) -> None:
    say(*source.assumed, *source.skipped, stderr=True)


def members(source: Understood, merged: "MembersMerged | None") -> None:
    if merged and merged.file:
        notes(source)
    else:
        understood(source, source.warnings)
    if merged:
        lists = (("Added", merged.added), ("Changed", merged.changed), ("Removed", merged.removed))
        say(*([f"{what}: {', '.join(names)}" for what, names in lists if names] or ["No member changes."]))
    say(f"Wrote {merged.file}" if merged and merged.file else "A dry run: nothing was written.")


def mappings(saved: Sequence["ColumnMapping"]) -> None:
    rows = [
        (
            each.name,
            *(", ".join(f"{k}={v}" for k, v in part.items()) for part in (each.columns, each.units, each.settings)),
        )
        for each in saved
    ]
    say(table(["Name", "Columns", "Units", "Settings"], rows, wrap=(1, 3)) if rows else "No mapping is saved.")
