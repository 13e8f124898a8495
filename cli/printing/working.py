"""A check's working."""

from collections.abc import Iterable

from rich.text import Text

from hullbook.cli.printing.console import say
from hullbook.tui import texts
from hullbook.yard import Entry, Working


def show(working: Working, records: Iterable[Entry] = (), past: str = "") -> None:
    say(*([Text(past, "reverse")] if past else []), texts.working(working, records))
