"""Verdicts and working as styled text, for the terminal UI and the command line alike.

Everything is built as `Text`, never as markup, so that `t [mm]` stays as typed.
"""

from collections.abc import Iterable, Iterator, Sequence

from rich.console import Group
from rich.padding import Padding
from rich.text import Text

from hullbook.core.numbers import show, with_unit
from hullbook.yard import Change, Check, Cure, Entry, HullSummary, HullVerdict, Impact, Level, Task, Verdict, Working
from hullbook.yard.views import Tally

_LONG_LIST = 6
STYLES: dict[str, str] = {
    Verdict.FAIL: "bold red",
    Verdict.PENDING: "yellow",
    Verdict.OUT_OF_SCOPE: "magenta",
    Verdict.WAIVED: "cyan",
    Verdict.PASS: "green",
    HullVerdict.NON_COMPLIANT: "bold red",
    HullVerdict.INCOMPLETE: "yellow",
    HullVerdict.COMPLIANT: "green",
}


def verdict(value: Verdict | HullVerdict) -> Text:
    return Text.assemble((value.label, STYLES[value]))


def progress(hull: HullSummary) -> Text:
    if hull.certificate == "in-question":
        return Text.assemble(("! certificate in question", "bold red"))
    return Text("certified" if hull.certificate else hull.stage or "started")


def standing(name: str, status: Tally) -> Text:
    """Such as `H1: ✗ non-compliant (2 fail, 31 pass)`."""
    line = Text.assemble((name, "bold"), ": ", verdict(status.verdict), f" ({status.tally})")
    return (
        Text.assemble(line, ", ", progress(status)) if isinstance(status, HullSummary) and status.certificate else line
    )


def tasks(listed: Sequence[Task]) -> Iterator[Text]:
    for role in dict.fromkeys(each.role for each in listed):
        yield Text(role.capitalize(), "bold")
        for each in (each for each in listed if each.role == role):
            hulls = ", ".join(each.hulls[:_LONG_LIST]) + (
                f" and {len(each.hulls) - _LONG_LIST} more" if len(each.hulls) > _LONG_LIST else ""
            )
            yield Text.assemble("- ", (f"{hulls}: " if hulls else "", "cyan"), each.text)
    if not listed:
        yield Text("Nothing is waiting.")


def check_verdict(check: Check) -> Text:
    if check.beyond_certificate:
        return Text(f"{check.verdict.label} (newer rules)", "yellow")
    if check.level is Level.ADVICE:
        return Text.assemble((f"{check.verdict.label} (advice)", "dim"))
    return verdict(check.verdict)


def short_id(check: str, rulebooks: tuple[str, ...]) -> str:
    """Without the book, where there is only one."""
    return check.removeprefix(f"{rulebooks[0]}/") if len(rulebooks) == 1 else check


def margin(check: Check) -> str:
    return "" if check.margin is None else f"{check.margin:+.1%}"


def change(each: Change) -> Text:
    """Such as `✗ fail  bottom-fwd: Bottom glass weight, 3750 < 3977 g/m² (was pass, needed 3487)`."""
    now, before = each.result, []
    if now is None:
        return Text(f"- gone  {each.check} (was {each.before})", "dim")
    if each.before is not each.after:
        before.append(f"was {each.before}" if each.before else "new")
    if each.required_before is not None and show(each.required_before) != show(now.required or 0):
        before.append(f"needed {with_unit(show(each.required_before), now.unit)}")
    found = f", {now.comparison}" if now.comparison else f". {now.reason}"
    return Text.assemble(
        check_verdict(now), f"  {now.subject}: {now.title}{found}", (f" ({', '.join(before)})" if before else "", "dim")
    )


def effects(impact: Impact) -> Iterator[Text]:
    """Hull by hull: every verdict that changed, the worst first, and then how the hull stands."""
    for hull in impact.hulls:
        changed = sorted((each for each in impact.changed if each.hull == hull.hull), key=_urgency)
        new = [each for each in changed if each.before is None and each.result]
        to_survey = [
            each for each in new if each.result and each.result.kind == "attested" and each.after is Verdict.PENDING
        ]
        passing = [each for each in new if each.after is Verdict.PASS]
        moved = [each for each in impact.moved if each.hull == hull.hull]
        yield from _listed([each for each in changed if each not in to_survey and each not in passing])
        yield from _listed(to_survey, instead="items wait for a survey")
        yield from _listed(passing, instead="new checks pass")
        yield from _listed(moved, instead="checks have new numbers and the same verdict")
        if not changed:
            yield Text("  No verdict changed.")
        yield standing(hull.hull, hull)


def _urgency(each: Change) -> tuple[bool, int]:
    return not (each.result and each.result.blocks), each.after.rank if each.after else len(Verdict)


def _listed(changes: list[Change], instead: str = "") -> list[Text]:
    """With `instead`, a long list is only counted."""
    if instead and len(changes) > _LONG_LIST:
        return [Text(f"  {len(changes)} {instead}", "dim")]
    return [Text.assemble("  ", change(each)) for each in changes]


def cures(cured: Sequence[Cure]) -> list[Text]:
    return (
        [Text("Failures that the yard has cured", "bold"), *(Text(f"- {each.text}") for each in cured)] if cured else []
    )


def entry_details(entry: Entry) -> Text:
    lines = [
        Text(entry.summary, "strike" if entry.standing else ""),
        *([Text(f"Not in force: {entry.standing}", "yellow")] if entry.standing else []),
        *([Text(f"Values: {'; '.join(show(value, 8) for value in entry.values)}")] if entry.values else []),
        *map(Text, entry.remarks),
        *(Text(f"{label}: {text}") for label, text in (("Reason", entry.reason), ("Note", entry.note)) if text),
        *(Text(f"File: {each.name}", "dim") for each in entry.attachments),
    ]
    return Text("\n").join(lines)


def working(shown: Working, records: Iterable[Entry] = ()) -> Group:
    check, records = shown.check, list(records)
    parts: list[Text | Padding] = [
        Text.assemble(check_verdict(check), "  ", (f"{check.subject}: {check.title}", "bold"), f"  {check.comparison}"),
        Text(f"{check.id}, clause {check.clause}" if check.clause else check.id, "dim"),
        *([Text(check.reason)] if check.reason else []),
        *(Text(f"Uses event {each.position}. {each.summary}") for each in records if each.position in check.evidence),
    ]

    def section(title: str, items: Iterable[tuple[Text, Text]]) -> None:
        for index, (first, below) in enumerate(items):
            parts.extend([] if index else [Text(f"\n{title}", "bold")])
            parts.extend([first, *([Padding(below, (0, 0, 0, 4), expand=False)] if below else [])])

    steps = []
    for step in shown.steps:
        about = "; ".join(filter(None, [step.meaning, step.clause, step.source and f"from {step.source}"]))
        equation = Text(step.equation)
        equation.stylize("bold", 0, len(step.symbol))
        steps.append((equation, Text(f"{about}. {step.note}" if step.note else about, "dim")))
    section("Working", steps)
    section(
        "Records",
        (
            (Text(f"Event {each.position}, {each.happened:%Y-%m-%d %H:%M}, by {each.credit}"), entry_details(each))
            for each in records
        ),
    )
    section(
        "Probable readings of the book that this rests on",
        ((Text(f"{each.clause} ({each.id})"), Text(each.text, "dim")) for each in shown.readings),
    )
    return Group(*parts)
