"""Short texts for the cells of a list."""

import re
from collections.abc import Iterable, Mapping, Sequence
from datetime import datetime
from math import ceil
from typing import TypeVar

from rich.text import Text

from hullbook.tui import texts
from hullbook.yard import Change, Check, Entry, HullVerdict, Level, Task, Verdict

V = TypeVar("V", Verdict, HullVerdict)

_FULL_BAR = 0.5
_NAME = r'"[^"]*"|\S+'
_ABOUT = re.compile(rf"hullbook log (?:weld|inspection|repair|test) (?:{_NAME}) ({_NAME})(?: --part ({_NAME}))?")


def sign(verdict: Verdict | HullVerdict) -> str:
    return verdict.label[0]


def signs(counts: Mapping[V, int]) -> Text:
    """Such as `✗ 2 ? 14 ✓ 31`, the worst first."""
    found = sorted((each for each, count in counts.items() if count), key=lambda each: each.rank)
    return Text(" ").join(Text.assemble((f"{sign(each)} {counts[each]}", texts.STYLES[each])) for each in found)


def shares(counts: Mapping[Verdict, int], width: int) -> Text:
    """A bar that fills as requirements are met. Each verdict that occurs has at least one cell."""
    total, bar = sum(counts.values()), Text()
    for verdict in (each for each in Verdict if counts.get(each)):
        cells = max(1, counts[verdict] * width // total) if verdict is not Verdict.PASS else width - len(bar)
        stroke = "━" if verdict in (Verdict.PASS, Verdict.WAIVED) else "╳" if verdict is Verdict.FAIL else "┄"
        bar = Text.assemble((stroke * cells, texts.STYLES[verdict]), bar)
    return bar


def margin_bar(check: Check, left: int = 4, right: int = 7) -> Text:
    """The limit is the upright. A shortfall reaches left of it and a reserve right, each full at 50 %."""
    if (margin := check.margin) is None:
        return Text()
    share = min(1, abs(margin) / _FULL_BAR)
    short, spare = (ceil(share * left), 0) if margin < 0 else (0, ceil(share * right))
    style = texts.STYLES[check.verdict]
    return Text.assemble(("■" * short).rjust(left), "│", ("■" * spare).ljust(right), style=style)


def margin(check: Check) -> Text:
    if check.margin is None:
        return Text()
    return Text.assemble(
        margin_bar(check), f"{check.margin:+6.0%}" if abs(check.margin) >= 0.1 else f"{check.margin:+6.1%}"
    )


def without_command(text: str) -> str:
    """A reason ends with the command that settles it, for which a screen has a key."""
    said, command, _ = text.partition(": hullbook ")
    return f"{said.rpartition('. ')[0] or said}." if command else text


def task(waiting: Task) -> Text:
    """With what its command is about, where the sentence does not say: `B1: Not made yet.`"""
    found = _ABOUT.search(waiting.text)
    about = " of ".join(each.strip('"') for each in found.groups() if each and each != "WELD") if found else ""
    return Text.assemble((f"{about}: " * bool(about), "bold"), without_command(waiting.text))


def when(moment: datetime) -> str:
    return f"{moment:%Y-%m-%d %H:%M}"


def summary(entry: Entry) -> Text:
    """One that is out of force says so in words too."""
    if entry.standing:
        return Text.assemble((f"({entry.standing.split()[0].rstrip('.')}) ", "yellow"), (entry.summary, "strike dim"))
    return Text(entry.summary)


def changed(changes: Iterable[Change]) -> Text:
    """How many checks came to each verdict."""
    after = [each.after for each in changes if each.before is not each.after]
    return signs({verdict: after.count(verdict) for verdict in Verdict})


def some(names: Sequence[str], most: int = 2) -> str:
    return ", ".join(names[:most]) + (f" +{len(names) - most}" if len(names) > most else "")


def has_words(wanted: str, text: str) -> bool:
    text = text.casefold()
    return all(word in text for word in wanted.casefold().split())


def check_verdict(check: Check) -> Text:
    """Advice is faint, and its title says that it is advice."""
    return Text(check.verdict.label, "dim") if check.level is Level.ADVICE else texts.verdict(check.verdict)


def check_title(check: Check) -> Text:
    return Text.assemble(("Advice: " if check.level is Level.ADVICE else "", "dim"), check.title)


def offer(what: str) -> Text:
    """What Enter would do."""
    return Text.assemble((" Enter ", "bold reverse blue"), (f" {what}", "bold blue"))


def clause(check: Check) -> Text:
    return Text(f"{check.rulebook.partition('-')[0]} {check.clause}" if check.clause else "", "dim")
