"""The tree of commands, and the headings of `--help`."""

import typer

from hullbook.cli.helping import Group, Root

START, RECORD, SUPERVISE, LOOK, CARE = "Start", "Record", "Supervise", "Look", "Look after the log"

app = typer.Typer(
    name="hullbook",
    cls=Root,
    help="Track each hull's compliance with the rule books, from its design and its tests.\n\nNew here? Run "
    "`hullbook demo`.",
    epilog="Every command takes `--help`. `--version` shows the version, and `--install-completion` sets up your shell."
    "\n\nExit status: 0 done, 1 refused or damage found, 2 wrong usage, 3 not compliant under `--require-compliant`.",
    no_args_is_help=True,
    pretty_exceptions_enable=False,
    rich_markup_mode="markdown",
    context_settings={"help_option_names": ["-h", "--help"]},
)


def add_group(name: str, purpose: str, panel: str) -> typer.Typer:
    group = typer.Typer(cls=Group, help=purpose, no_args_is_help=True)
    app.add_typer(group, name=name, rich_help_panel=panel)
    return group


design = add_group("design", "Write, check, compare, submit and approve designs.", START)
hull = add_group("hull", "Start a hull, call for its survey, or move it to another revision.", START)
log = add_group("log", "Record a test, and see what it changed.", RECORD)
imports = add_group("import", "Record tests from a file.", RECORD)
report = add_group("report", "Write a document as HTML or PDF.", LOOK)
papers = add_group("papers", "Track the documents that the books want submitted.", RECORD)
works = add_group("works", "Approve the works.", SUPERVISE)
series = add_group("series", "Supervise a series: its terms, prototype and sampling.", SUPERVISE)
finding = add_group("finding", "Raise, repair and settle findings.", SUPERVISE)
person = add_group("person", "Enrol people, and manage their roles and keys.", CARE)
key = add_group("key", "Make or show your signing key.", CARE)
