"""The state of a yard, a hull or a design."""

from collections.abc import Sequence

from rich.table import Table
from rich.text import Text

from hullbook.cli.printing.console import say, table
from hullbook.tui import texts
from hullbook.yard import DesignCheck, HullStatus, HullSummary, YardInfo
from hullbook.yard.books import coverage_caveat
from hullbook.yard.views import worst_first


def hull_table(hulls: Sequence[HullSummary]) -> Table:
    rows = [
        (each.hull, f"{each.series} {each.revision}", texts.progress(each), texts.verdict(each.verdict), each.tally)
        for each in hulls
    ]
    return table(["Hull", "Built to", "Stage", "Verdict", "Requirements"], rows, wrap=(0, 1, 2, 4))


def yard(info: YardInfo, hulls: Sequence[HullSummary], past: str, *closing: str) -> None:
    say(
        Text(f"{info.name}{' (invented data)' if info.invented else ''}", "bold"),
        *([Text(past, "reverse")] if past else []),
    )
    if hulls:
        say(hull_table(hulls))
        say(Text("Verdicts cover only what Hullbook checks; see `hullbook rules`.", "dim"), *closing)
    else:
        say(
            "No hulls."
            if past
            else "No hulls yet. Submit a design with `hullbook design submit`, then run `hullbook hull start`."
        )


def checks(status: HullStatus | DesignCheck, past: str = "") -> None:
    name = f"{status.series} revision {status.revision}"
    name = f"{status.hull} ({name})" if isinstance(status, HullStatus) else name
    headline = texts.standing(name, status)
    say(*([Text(past, "reverse")] if past else []), headline)

    ordered = worst_first(status.checks)
    rows = [
        (texts.check_verdict(each), texts.short_id(each.id, status.rulebooks), each.comparison, texts.margin(each))
        for each in ordered
    ]
    if rows:
        say("", table(["Verdict", "Check", "Actual, required", "Margin"], rows, wrap=(1,)))

    reasons: dict[str, list[str]] = {}
    for check in ordered:
        if check.blocks and check.reason:
            reasons.setdefault(check.reason, []).append(texts.short_id(check.id, status.rulebooks))
    if reasons:
        say("", Text("To settle", "bold"))
    for reason, (first, *others) in reasons.items():
        say(f"- {first}{f' and {len(others)} more' if others else ''}: {reason}")
    say("", headline, Text(coverage_caveat(status.rulebooks), "dim"))
