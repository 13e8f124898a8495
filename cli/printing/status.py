"""The state of a yard, a hull or a design."""

from collections.abc import Sequence

from rich.table import Table
from rich.text import Text

from hullbook.cli.printing.console import say, table
from hullbook.core.engine.certified import still_asked
from hullbook.core.numbers import with_unit
from hullbook.tui import texts
from hullbook.yard import Check, DesignCheck, HullStatus, HullSummary, YardInfo
from hullbook.yard.books import coverage_caveat
from hullbook.yard.comparison import Comparison, side_by_side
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


def _headline(status: HullStatus | DesignCheck) -> Text:
    name = f"{status.series} revision {status.revision}"
    return texts.standing(f"{status.hull} ({name})" if isinstance(status, HullStatus) else name, status)


def _cell(row: Comparison, book: str) -> Text:
    if (check := row.checks.get(book)) is None:
        return Text("")
    mark = ("*" if row.settled else "*?") if book == row.governing and len(row.checks) > 1 else ""
    figures = Text(f"{check.comparison.removesuffix(with_unit('', check.unit))}{mark}", "bold" if mark else "")
    return Text(" ").join([texts.check_verdict(check), figures])


def books_side_by_side(status: HullStatus | DesignCheck, past: str = "") -> None:
    rows: list[Sequence[str | Text]] = [
        (
            row.subject,
            f"{row.quantity},{with_unit('', next(iter(row.checks.values())).unit)}",
            *(_cell(row, book) for book in status.rulebooks),
        )
        for row in side_by_side(status.checks)
    ]
    say(*([Text(past, "reverse")] if past else []), _headline(status), "")
    say(table(["Subject", "Quantity", *status.rulebooks], rows, wrap=range(2 + len(status.rulebooks))))
    key = "* governs: it leaves the least margin. *? does so far, while another book gives no figure."
    say("", Text(f"{key}\nChecks without a unit are not in this table, and still count.", "dim"))


def checks(status: HullStatus | DesignCheck, past: str = "") -> None:
    headline = _headline(status)
    say(*([Text(past, "reverse")] if past else []), headline)

    ordered = worst_first(status.checks)
    rows = [
        (texts.check_verdict(each), texts.short_id(each.id, status.rulebooks), each.comparison, texts.margin(each))
        for each in ordered
    ]
    if rows:
        say("", table(["Verdict", "Check", "Actual, required", "Margin"], rows, wrap=(1,)))

    _reasons("To settle", [each for each in ordered if each.blocks], status.rulebooks)
    _reasons("For the surveyor. These block nothing", still_asked(ordered), status.rulebooks)
    say("", headline, Text(coverage_caveat(status.rulebooks), "dim"))


def _reasons(heading: str, checks: Sequence[Check], books: tuple[str, ...]) -> None:
    reasons: dict[str, list[str]] = {}
    for check in (each for each in checks if each.reason):
        reasons.setdefault(check.reason, []).append(texts.short_id(check.id, books))
    if reasons:
        say("", Text(heading, "bold"))
    for reason, (first, *others) in reasons.items():
        say(f"- {first}{f' and {len(others)} more' if others else ''}: {reason}")
