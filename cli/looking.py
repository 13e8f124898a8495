"""Commands that answer questions."""

from pathlib import Path
from typing import Annotated

import typer

from hullbook.cli.common import (
    NOT_COMPLIANT,
    AnyHull,
    AsOf,
    CheckId,
    Event,
    Hull,
    KnownAt,
    RequireCompliant,
    Run,
    command,
)
from hullbook.cli.groups import LOOK, app
from hullbook.cli.standing import SideBySide, show_checks


def _past(as_of: str | None, known_at: str | None) -> str:
    asked = [
        f"{words} {value}" for words, value in (("work done by", as_of), ("as the log stood at", known_at)) if value
    ]
    return f"Past state: {', '.join(asked)}" if asked else ""


@command(app, "status", panel=LOOK)
def status(
    run: Run,
    hull: AnyHull = None,
    as_of: AsOf = None,
    known_at: KnownAt = None,
    require_compliant: RequireCompliant = False,
    side_by_side: SideBySide = False,
) -> None:
    """Show every hull's verdict, or one hull's checks."""
    from hullbook.cli.printing import status as printing
    from hullbook.yard import HullVerdict

    if side_by_side and hull is None:
        raise typer.BadParameter("name the hull whose books to compare", param_hint="--side-by-side")
    with run.yard() as yard:
        if hull is None:
            hulls = yard.hulls(as_of=as_of, known_at=known_at)
            run.answer(
                {"hulls": [each.to_json() for each in hulls]},
                lambda: printing.yard(yard.info(), hulls, _past(as_of, known_at)),
            )
        else:
            hulls = [one := yard.status(hull, as_of=as_of, known_at=known_at)]
            show_checks(run, one, side_by_side, _past(as_of, known_at))
    if require_compliant and {each.verdict for each in hulls} != {HullVerdict.COMPLIANT}:
        raise typer.Exit(NOT_COMPLIANT)


@command(app, "explain", panel=LOOK)
def explain(
    run: Run,
    hull: Hull,
    check: CheckId,
    as_of: AsOf = None,
    known_at: KnownAt = None,
) -> None:
    """Show a check's clause, formulas, numbers and the records behind it."""
    from hullbook.cli.printing import working

    with run.yard() as yard:
        explanation = yard.explain(hull, check, as_of=as_of, known_at=known_at)
    run.answer(
        explanation.to_json(), lambda: working.show(explanation.working, explanation.records, _past(as_of, known_at))
    )


@command(app, "history", panel=LOOK)
def history(run: Run, hull: AnyHull = None) -> None:
    """List the log, oldest first, with corrected and retracted records."""
    from hullbook.cli.printing import log

    with run.yard() as yard:
        entries = yard.history(hull)
    run.answer([each.to_json() for each in entries], lambda: log.history(entries))


@command(app, "event", panel=LOOK)
def event(
    run: Run,
    position: Event,
    save: Annotated[
        Path | None, typer.Option(metavar="FILE", help="Write the event's attachment to this file.")
    ] = None,
    name: Annotated[
        str | None, typer.Option("--name", metavar="NAME", help="Which attachment, if there are several.")
    ] = None,
) -> None:
    """Show one event and what it changed, or save its attachment."""
    from hullbook.cli.printing import log

    with run.yard() as yard:
        if save is not None:
            run.wrote(yard.save_attachment(position, save, name=name))
            return
        entry, effect = yard.entry(position), yard.effect(position)
    run.answer(entry.to_json() | effect.to_json(), lambda: log.event(entry, effect))


@command(app, "rules", panel=LOOK)
def rules(
    run: Run,
    book: Annotated[str | None, typer.Argument(metavar="[BOOK]", help="A book's id, such as gl-2003.")] = None,
    readings: Annotated[bool, typer.Option("--readings", help="List the book's probable readings instead.")] = False,
) -> None:
    """List the rule books, or what is and is not checked in one. Needs no database."""
    from hullbook.cli.printing import books
    from hullbook.yard import rule_book, rule_books

    if book is not None:
        run.show(rule_book(book), books.readings if readings else books.ledger)
        return
    listed = [
        {key: getattr(each, key) for key in ("id", "title", "version", "covered", "not_covered")}
        for each in rule_books()
    ]
    run.answer({"books": listed}, lambda: books.shelf(rule_books()))


@command(app, "todo", panel=LOOK)
def todo(
    run: Run, everyone: Annotated[bool, typer.Option("--everyone", help="Show what waits for every role.")] = False
) -> None:
    """List what waits for you: surveys due, findings, missing evidence, approvals about to run out."""
    from hullbook.cli.printing import supervision

    with run.yard() as yard:
        run.show_all("tasks", yard.todo(everyone=everyone), supervision.todo)
