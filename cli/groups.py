"""The tree of commands, and the headings of `--help`."""

import typer

START, RECORD, LOOK, CARE = "Start", "Record", "Look", "Look after the log"

app = typer.Typer(
    name="hullbook",
    help="Track each hull's compliance with the rule books, from its design and its tests.\n\nNew here? Run "
    "`hullbook demo`.",
    epilog="Exit status: 0 done, 1 refused or damage found, 2 wrong usage, 3 not compliant under "
    "`--require-compliant`.",
    no_args_is_help=True,
    pretty_exceptions_enable=False,
    rich_markup_mode="markdown",
    context_settings={"help_option_names": ["-h", "--help"]},
)


def _group(name: str, purpose: str, panel: str) -> typer.Typer:
    group = typer.Typer(help=purpose, no_args_is_help=True)
    app.add_typer(group, name=name, rich_help_panel=panel)
    return group


design = _group("design", "Write, check and submit design files.", START)
hull = _group("hull", "Start a hull, or move it to another revision.", START)
log = _group("log", "Record a test, and see what it changed.", RECORD)
imports = _group("import", "Record tests from a file.", RECORD)
report = _group("report", "Write a document as HTML or PDF.", LOOK)
