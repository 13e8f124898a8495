"""Events, and the state of the chain."""

from collections.abc import Sequence

from rich.text import Text

from hullbook.cli.printing.console import say, table
from hullbook.core.numbers import counted
from hullbook.tui import texts
from hullbook.yard import DocumentCheck, Entry, Impact, Verification


def history(entries: Sequence[Entry]) -> None:
    rows = [
        (str(each.position), f"{each.happened:%Y-%m-%d %H:%M}", each.credit, each.subject, texts.entry_details(each))
        for each in entries
    ]
    say(table(["Event", "Done", "By", "About", "Record"], rows, wrap=(2, 3, 4)))


def event(entry: Entry, effect: Impact) -> None:
    fields = {
        "Event": f"{entry.position}, {entry.type}",
        "About": f"{entry.subject_kind} {entry.subject}",
        "By": entry.credit,
        "Done": entry.happened.isoformat(sep=" ", timespec="seconds"),
        "Recorded": entry.recorded.isoformat(sep=" ", timespec="seconds"),
        "Hash": entry.hash,
    }
    say(table(["", ""], fields.items()), "", texts.entry_details(entry))
    if effect.hulls:
        say("", Text("What it changed", "bold"), *texts.effects(effect))


def verification(result: Verification, document: DocumentCheck | None) -> None:
    if result.ok:
        say(
            Text.assemble(("✓ The log is intact", "green"), f": {counted(result.events, 'event')}."),
            f"Head {result.head}",
        )
    else:
        where = f", from event {result.first_bad}" if result.first_bad else ""
        say(Text(f"✗ The log is damaged{where}.", "bold red"), *(f"- {problem}" for problem in result.problems))
    if result.look_alikes:
        advice = "They keep working as they are spelt. Check that each pair is really two things."
        say(*(Text(f"! {each}", "yellow") for each in result.look_alikes), advice)
    if not result.readable:
        say("Keep this file as it is, and restore the database from a backup.")
    elif result.forged:
        say("Find out who can write to the database. An administrator then runs `hullbook disown`.")
    if document:
        sign, style = ("✓", "green") if document.ok else ("✗", "bold red")
        say(
            Text(f"{sign} {document.message}", style),
            *(Text.assemble("  ", texts.change(each)) for each in document.changed),
        )
