"""How an event and its effects read, in a hull's timeline and in the log."""

from rich.console import Group
from rich.text import Text

from hullbook.tui import cells, texts
from hullbook.tui.widgets.listing import Column
from hullbook.yard import Entry, Verdict
from hullbook.yard.watching.timeline import Milestone

_MOST = 60

COLUMNS = [
    Column[Milestone]("Event", lambda each: str(each.entry.position), 8, fit=True, right=True),
    Column[Milestone]("Done", lambda each: Text(f"{each.entry.happened:%Y-%m-%d}", "dim"), 10),
    Column[Milestone]("By", lambda each: each.entry.credit, 28, fit=True, needs=112),
    Column[Milestone]("What", lambda each: cells.summary(each.entry), 0, grow=1),
    Column[Milestone]("Changed", lambda each: cells.changed(each.changes), 16, fit=True),
    Column[Milestone]("Hull then", lambda each: texts.verdict(each.verdict), 15, needs=90),
]


def told(entry: Entry) -> Group:
    stamp = f"Done {cells.when(entry.happened)}, recorded {cells.when(entry.recorded)} by {entry.credit}"
    return Group(texts.entry_details(entry), Text(stamp, "dim"))


def describe(milestone: Milestone) -> Group:
    """Verdicts that changed come first, the worst of them on top."""
    changes = sorted(milestone.changes, key=lambda each: (each.before is each.after, (each.after or Verdict.PASS).rank))
    lines = [texts.change(each) for each in changes[:_MOST]] or [Text("It changed no check.")]
    more = [Text(f"and {len(changes) - _MOST} more", "dim")] if changes[_MOST:] else []
    return Group(
        told(milestone.entry), Text.assemble("\nThe hull was then ", texts.verdict(milestone.verdict)), *lines, *more
    )
