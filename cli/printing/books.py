"""Rule books and their coverage."""

from collections.abc import Sequence

from rich.text import Text

from hullbook.cli.printing.console import say, table
from hullbook.yard import Coverage, RuleBook


def shelf(books: Sequence[RuleBook]) -> None:
    rows = [
        (each.id, f"{each.covered} of {each.covered + each.not_covered}" if each.covered else "none", each.title)
        for each in books
    ]
    say(table(["Book", "Sections checked", "Title"], rows), "", "For a book's sections: hullbook rules BOOK")


def ledger(book: RuleBook) -> None:
    rows, last_reason = [], ""
    for section in book.sections:
        title, covered = Text(section.title), section.coverage not in (Coverage.NOT_COVERED, Coverage.INFORMATIVE)
        if section.unchecked not in ("", last_reason):
            title.append(f"\n{'Left to the surveyor: ' if covered else ''}{section.unchecked}", "dim")
            last_reason = section.unchecked
        rows.append((section.clause, Text(section.coverage, "green" if covered else "dim"), title))
    say(Text(f"{book.title} (rules version {book.version})", "bold"), table(["Section", "Coverage", "Title"], rows))
    say("", f"Sections with checks: {book.covered}. Not covered: {book.not_covered}.")


def readings(book: RuleBook) -> None:
    rows = [(each.clause, each.id, each.text) for each in book.readings]
    say(table(["Clause", "Name", "Probable reading (model-labelled)"], rows))
