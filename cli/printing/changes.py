"""What a record changed."""

from rich.text import Text

from hullbook.cli.printing.console import say, table
from hullbook.core.numbers import counted
from hullbook.tui import texts
from hullbook.yard import DesignDiff, DocumentIssued, Impact, Rebuilt, Recorded


def recorded(result: Recorded) -> None:
    if isinstance(result, DocumentIssued):
        say(f"Wrote {result.file}")
    if result.duplicate:
        say(f"Event {result.event} holds these results already. Nothing was added.")
    else:
        say(Text.assemble((f"Event {result.event}", "bold"), f": {result.summary}"), *texts.effects(result))


def impact(result: Impact) -> None:
    say("If the hulls adopted this design:" if result.hulls else "The series has no hulls yet.", *texts.effects(result))


def rebuilt(result: Rebuilt, *, unasked: bool = False) -> None:
    cause = "The rules or the log had changed. " if unasked else ""
    outcome = f"{counted(len(result.changed), 'verdict')} changed."
    lines = [Text.assemble(f"  {each.hull}  ", texts.change(each)) for each in result.changed]
    say(f"{cause}Rebuilt all results from {counted(result.events, 'event')}. {outcome}", *lines, stderr=unasked)


def design_diff(result: DesignDiff) -> None:
    rows = [each.cells for each in result.differences]
    say(
        table(["Part", "Key", result.old, result.new], rows, wrap=(0, 2, 3))
        if rows
        else f"{result.old} and {result.new} describe the same boat."
    )
