"""Events, and the state of the chain."""

from collections.abc import Sequence

from rich.text import Text

from hullbook.cli.printing.console import say, table
from hullbook.core.numbers import counted
from hullbook.tui import texts
from hullbook.yard import Entry, Impact, Verification


def history(entries: Sequence[Entry]) -> None:
    rows = [
        (str(each.position), f"{each.happened:%Y-%m-%d %H:%M}", each.by, each.subject, texts.entry_details(each))
        for each in entries
    ]
    say(table(["Event", "Done", "By", "About", "Record"], rows, wrap=(2, 3, 4)))


def event(entry: Entry, effect: Impact) -> None:
    fields = {
        "Event": f"{entry.position}, {entry.type}",
        "About": f"{entry.subject_kind} {entry.subject}",
        "By": entry.by,
        "Done": entry.happened.isoformat(sep=" ", timespec="seconds"),
        "Recorded": entry.recorded.isoformat(sep=" ", timespec="seconds"),
        "Hash": entry.hash,
    }
    say(table(["", ""], fields.items()), "", texts.entry_details(entry))
    if effect.hulls:
        say("", Text("What it changed", "bold"), *texts.effects(effect))


def verification(result: Verification) -> None:
    if result.ok:
        say(
            Text.assemble(("✓ The log is intact", "green"), f": {counted(result.events, 'event')}."),
            f"Head {result.head}",
        )
        return
    where = f", from event {result.first_bad}" if result.first_bad else ""
    say(Text(f"✗ The log is damaged{where}.", "bold red"), *(f"- {problem}" for problem in result.problems))
    if result.first_bad:
        say("Keep this file as it is, and restore the database from a backup.")
