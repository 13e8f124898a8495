"""A surveyor's answers to a checklist, from options or by asking."""

import os
import shlex
from collections.abc import Callable, Sequence
from typing import TYPE_CHECKING, Annotated

import typer

from hullbook.cli.common import Run, pairs, tell

if TYPE_CHECKING:
    from hullbook.yard import Answers, Question, Yard

Accept = Annotated[list[str] | None, typer.Option(metavar="ITEM", help="Accept this item. May be repeated.")]
Reject = Annotated[list[str] | None, typer.Option(metavar="ITEM=REASON", help="Reject this item. May be repeated.")]
NotApplicable = Annotated[
    list[str] | None, typer.Option(metavar="ITEM=REASON", help="This item does not apply. May be repeated.")
]
AcceptRest = Annotated[bool, typer.Option("--accept-rest", help="Accept every other item that is still open.")]
ListItems = Annotated[bool, typer.Option("--list", help="Show the checklist, and record nothing.")]


def answers_from(
    run: Run,
    checklist: Callable[["Yard"], Sequence["Question"]],
    only_list: bool,
    accept: list[str] | None,
    reject: list[str] | None,
    not_applicable: list[str] | None,
    accept_rest: bool,
) -> "Answers | None":
    """None if the checklist was only to be shown. With no answers given, a terminal is asked item by item."""
    from hullbook.cli.printing import supervision
    from hullbook.yard import Answers

    given = Answers(
        accept=accept or [],
        reject=pairs(reject, "--reject", "ITEM=REASON"),
        not_applicable=pairs(not_applicable, "--not-applicable", "ITEM=REASON"),
        accept_rest=accept_rest,
    )
    if not only_list and (accept or reject or not_applicable or accept_rest or not run.interactive):
        return given
    with run.yard() as yard:
        questions = checklist(yard)
        if not only_list:
            _require_able_to_sign(run, yard)
    if only_list:
        run.show_all("items", questions, supervision.checklist)
        return None
    asked = _asked([each for each in questions if each.state in ("open", "rejected")])
    if options := _as_options(asked):
        run.unsaved.append(f"To give the same answers without being asked again, add: {options}")
    return asked


def _require_able_to_sign(run: Run, yard: "Yard") -> None:
    """A person gives the passphrase last, as they would a signature, and may try again."""
    from hullbook.yard.watching import Lookout

    Lookout(yard).require_surveyor(run.key)
    if run.given_passphrase is not None:
        run.unlock(yard)


def _as_options(answers: "Answers") -> str:
    from subprocess import list2cmdline

    words = [
        *(f"--accept={item}" for item in answers.accept),
        *(f"--reject={item}={reason}" for item, reason in answers.reject.items()),
        *(f"--not-applicable={item}={reason}" for item, reason in answers.not_applicable.items()),
    ]
    return list2cmdline(words) if os.name == "nt" else shlex.join(words)


def _asked(questions: Sequence["Question"]) -> "Answers":
    from hullbook.yard import Answers

    accept, reasons = [], {"r": dict[str, str](), "n": dict[str, str]()}
    for each in questions:
        tell(f"{each.item} ({each.clause}): {each.text}")
        while (
            answer := typer.prompt("  [a]ccept, [r]eject, [n]ot applicable or [s]kip", err=True).lower()[:1]
        ) not in ("a", "r", "n", "s"):
            pass
        if answer == "a":
            accept.append(each.item)
        elif answer in reasons:
            reasons[answer][each.item] = typer.prompt("  Reason", err=True)
    return Answers(accept=accept, reject=reasons["r"], not_applicable=reasons["n"])
