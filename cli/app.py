"""The entry point. Commands import what is heavy only when they run, so that `--help` is quick."""

import gc
import json
import os
import sys
from collections.abc import Sequence
from importlib import import_module
from pkgutil import iter_modules
from typing import Annotated

import typer

from hullbook import cli
from hullbook.cli.common import WRONG_USAGE
from hullbook.cli.groups import app
from hullbook.cli.narrowing import narrowed
from hullbook.cli.streams import spell_what_is_lacking

# In the order of `--help`.
_FIRST = (
    "starting",
    "designs",
    "recording",
    "importing",
    "series",
    "surveys",
    "looking",
    "reports",
    "upkeep",
    "people",
)
# What the shop floor runs all day needs no other command's module.
_OFTEN = {"log coupon": "recording", "log thickness": "recording", "tui": "starting"}


def commands(words: Sequence[str] = ()) -> typer.Typer:
    """With at least the command that `words` name."""
    often = _OFTEN.get(" ".join(words[:2])) or _OFTEN.get("".join(words[:1]))
    others = (each.name for each in iter_modules(cli.__path__) if not each.ispkg and each.name != "app")
    for module in [often] if often else [*_FIRST, *others]:
        import_module(f"hullbook.cli.{module}")
    return app


def _print_version(wanted: bool) -> None:
    if wanted:
        from importlib.metadata import version

        print(f"hullbook {version('hullbook')}")
        raise typer.Exit


@app.callback()
def _options(
    version: Annotated[
        bool, typer.Option("--version", callback=_print_version, is_eager=True, help="Show the version.")
    ] = False,
) -> None:
    pass


def main() -> None:
    gc.set_threshold(100_000)  # imports make many objects and little garbage
    spell_what_is_lacking()
    try:
        # Completion takes its words from the environment.
        words = [each for each in sys.argv[1:] if each != "--"]
        chosen = commands() if "_HULLBOOK_COMPLETE" in os.environ else narrowed(commands(words), words)
        chosen(windows_expand_args=False)  # it would rewrite a note too; `paths` expands only files
    except SystemExit as stop:
        if stop.code == WRONG_USAGE and "--json" in sys.argv:
            print(json.dumps({"error": "Wrong usage. Standard error has the details."}))
        raise
    finally:
        gc.freeze()  # so that the interpreter does not sift everything once more as it ends
