"""What every command shares: its options, its way of answering and its way of refusing."""

import inspect
import json
import sys
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from functools import wraps
from pathlib import Path
from typing import TYPE_CHECKING, Annotated, Any, Protocol, TypeVar

import typer

from hullbook.core.errors import NeedsConfirmation, Refusal

if TYPE_CHECKING:
    from hullbook.yard import Rebuilt, Recorded, Yard

REFUSED, NOT_COMPLIANT = 1, 3
DEFAULT_DATABASE = "hullbook.db"

Hull = Annotated[str, typer.Argument(metavar="HULL", help="The hull's name or yard number.")]
Event = Annotated[int, typer.Argument(metavar="EVENT", help="The event's position, as `history` shows it.")]
On = Annotated[
    str | None,
    typer.Option(
        metavar="WHEN", help="When it was done: 2026-03-31 or 2026-03-31T14:30, in yard time. The default is now."
    ),
]
AsOf = Annotated[str | None, typer.Option(metavar="DATE", help="Count only the work done by this date.")]
KnownAt = Annotated[
    str | None, typer.Option(metavar="POSITION_OR_TIME", help="Count only what the log held at this position or time.")
]
RequireCompliant = Annotated[bool, typer.Option("--require-compliant", help="Exit with status 3 unless compliant.")]

_PANEL = "Options of every command"
_COMMON = {
    "db": Annotated[
        str | None,
        typer.Option(
            "--db",
            envvar="HULLBOOK_DB",
            metavar="FILE",
            help=f"The database, else {DEFAULT_DATABASE}.",
            rich_help_panel=_PANEL,
        ),
    ],
    "by": Annotated[
        str | None,
        typer.Option(
            "--by",
            envvar="HULLBOOK_USER",
            metavar="NAME",
            help="Who you are, else the login name.",
            rich_help_panel=_PANEL,
        ),
    ],
    "as_json": Annotated[
        bool, typer.Option("--json", help="Print one JSON value and nothing else.", rich_help_panel=_PANEL)
    ],
}


class Answer(Protocol):
    def to_json(self) -> dict[str, Any]: ...


A = TypeVar("A", bound=Answer)


@dataclass(frozen=True)
class Run:
    """One run of a command."""

    db: str | None
    by: str | None
    as_json: bool

    @property
    def database(self) -> str:
        return DEFAULT_DATABASE if self.db is None else self.db

    @property
    def interactive(self) -> bool:
        return not self.as_json and all(stream and stream.isatty() for stream in (sys.stdin, sys.stdout, sys.stderr))

    @contextmanager
    def yard(self) -> Iterator["Yard"]:
        from hullbook.yard import Yard

        with Yard.open(self.database, user=self.by, on_rebuild=_report_rebuild) as yard:
            yield yard

    def answer(self, data: object, show: Callable[[], object]) -> None:
        """Prints `data` as JSON, or else calls `show`."""
        if self.as_json:
            print(json.dumps(data, indent=2, allow_nan=False))
        else:
            show()

    def show(self, answer: A, show: Callable[[A], object]) -> None:
        self.answer(answer.to_json(), lambda: show(answer))

    def record(self, act: Callable[["Yard", bool], "Recorded"], *, confirm: bool = False) -> None:
        """Calls `act` with the yard and whether odd input is confirmed, asking if somebody is there to ask."""
        from hullbook.cli.printing import changes

        with self.yard() as yard:
            try:
                recorded = act(yard, confirm)
            except NeedsConfirmation as doubt:
                if not self.interactive:
                    raise Refusal(f"{doubt}\nIf it is right as it is, add --confirm.") from None
                if not typer.confirm(f"{doubt}\nRecord it as it is?", err=True):
                    raise Refusal("Nothing was recorded.") from None
                recorded = act(yard, True)
        self.show(recorded, changes.recorded)

    def wrote(self, path: Path) -> None:
        from hullbook.cli.printing.console import say

        self.answer({"file": str(path)}, lambda: say(f"Wrote {path}"))


def _report_rebuild(rebuilt: "Rebuilt") -> None:
    from hullbook.cli.printing import changes

    changes.rebuilt(rebuilt, unasked=True)


def command(group: typer.Typer, name: str, *, panel: str | None = None) -> Callable[[Callable[..., None]], None]:
    """Registers a function whose first parameter is a `Run`, and gives it the options of every command."""

    def register(function: Callable[..., None]) -> None:
        @wraps(function)
        def run(*, db: str | None, by: str | None, as_json: bool, **arguments: Any) -> None:
            try:
                function(Run(db, by, as_json), **arguments)
            except Refusal as refusal:
                from hullbook.core.text import printable

                typer.echo(printable(str(refusal)), err=True)
                if as_json:
                    print(json.dumps({"error": str(refusal)}))
                raise typer.Exit(REFUSED) from None

        _, *own = inspect.signature(function).parameters.values()
        common = [
            inspect.Parameter(
                key, inspect.Parameter.KEYWORD_ONLY, default=False if key == "as_json" else None, annotation=kind
            )
            for key, kind in _COMMON.items()
        ]
        run.__signature__ = inspect.Signature([*own, *common])  # type: ignore[attr-defined]
        run.__annotations__ = {parameter.name: parameter.annotation for parameter in (*own, *common)}
        group.command(name, rich_help_panel=panel)(run)

    return register
