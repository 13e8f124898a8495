"""People, approvals, checklists, findings and what waits to be done."""

from collections.abc import Sequence

from rich.text import Text

from hullbook.cli.printing import status
from hullbook.cli.printing.console import say, table
from hullbook.tui import texts
from hullbook.yard import Cure, Finding, PaperStatus, Person, Question, SeriesStatus, Task, WorksApproval


def people(listed: Sequence[Person]) -> None:
    rows = [(each.name, ", ".join(each.roles) or "none", each.public_key or "none") for each in listed]
    say(
        table(["Name", "Roles", "Public key"], rows, wrap=(1, 2))
        if rows
        else "Nobody is enrolled, so anyone may do all but a surveyor's acts."
    )


def works(listed: Sequence[WorksApproval]) -> None:
    say(*[f"Event {each.event}, by {each.by}: {each.summary}" for each in listed] or ["The works are not approved."])


def checklist(questions: Sequence[Question]) -> None:
    rows = [(each.state, each.item, each.clause, each.text) for each in questions]
    say(table(["State", "Item", "Clause", "To attest"], rows) if rows else "The books ask nothing at this stage.")


def papers(listed: Sequence[PaperStatus]) -> None:
    rows = [
        (each.paper, each.title, f"event {each.event}, for {each.source}" if each.event else Text("missing", "yellow"))
        for each in listed
    ]
    say(table(["Document", "Title", "Filed"], rows, wrap=(1, 2)) if rows else "The books want no documents.")


def findings(listed: Sequence[Finding], cured: Sequence[Cure]) -> None:
    rows = [
        (
            each.id,
            each.hull,
            Text(each.state, "dim" if each.is_settled else "yellow"),
            "\n".join([each.text, *each.steps]),
        )
        for each in listed
    ]
    say(
        table(["Finding", "Hull", "State", "Found"], rows) if rows else "No finding has been raised.",
        *texts.cures(cured),
    )


def series(shown: SeriesStatus) -> None:
    revisions = [
        (each.revision, f"{each.state}{', significant' if each.significant else ''}", each.by, str(each.on))
        for each in shown.revisions
    ]
    prototypes = [f"{each.summary} (event {each.position})" for each in shown.prototypes] or [
        "No prototype has passed."
    ]
    say(
        Text(shown.series, "bold"),
        f"Supervision: {shown.terms}",
        *prototypes,
        "",
        table(["Rev", "State", "By", "On"], revisions),
        "",
    )
    for each in shown.sampling:
        say(each.summary, Text(f"  Due: {', '.join(each.due)}", "yellow") if each.due else "  No hull is due.")
    say(*[""] * bool(shown.sampling), status.hull_table(shown.hulls) if shown.hulls else "No hulls.")


def todo(tasks: Sequence[Task]) -> None:
    say(*texts.tasks(tasks))
