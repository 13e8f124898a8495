"""What every command shares: its options, its way of answering and its way of refusing."""

import inspect
import json
import os
import re
import sys
from collections.abc import Callable, Iterator, Sequence
from contextlib import ExitStack, contextmanager, suppress
from dataclasses import dataclass, field
from functools import partial, wraps
from pathlib import Path
from typing import TYPE_CHECKING, Annotated, Any, Protocol, TextIO, TypeVar

import typer

from hullbook.cli.helping import Command
from hullbook.cli.paths import expanded, one_file
from hullbook.core.errors import NeedsConfirmation, NeedsKey, Refusal
from hullbook.core.log.stages import HULL_STAGES

if TYPE_CHECKING:
    from hullbook.yard import Rebuilt, Recorded, Yard
    from hullbook.yard.safekeeping import Upgraded

REFUSED, WRONG_USAGE, NOT_COMPLIANT = 1, 2, 3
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
AnyHull = Annotated[str | None, typer.Argument(metavar="[HULL]", help="One hull, else the whole yard.")]
Series = Annotated[str, typer.Argument(metavar="SERIES", help="The series, as its design file names it.")]
StageName = Annotated[str, typer.Argument(metavar="STAGE", help=f"One of: {', '.join(HULL_STAGES)}.")]
CheckId = Annotated[
    str, typer.Argument(metavar="CHECK", help="A check's id, or enough of it: bottom-fwd/glass-weight.")
]
NOTE = typer.Option("--note", metavar="TEXT", help="Anything a surveyor should know.")
Note = Annotated[str, NOTE]
Reason = Annotated[str, typer.Option(metavar="TEXT", help="Why. It stays in the log and in reports.")]
Attach = Annotated[
    list[Path] | None, typer.Option(metavar="FILE", help="Keep this file with the record. May be repeated.")
]
Confirm = Annotated[bool, typer.Option("--confirm", "--yes", "-y", help="Record input that looks like a slip.")]
Templates = Annotated[
    Path | None,
    typer.Option(envvar="HULLBOOK_TEMPLATES", metavar="FOLDER", help="Holds the yard's logo and its own templates."),
]
RequireCompliant = Annotated[bool, typer.Option("--require-compliant", help="Exit with status 3 unless compliant.")]

# A URL may be given by mistake where a file or a name belongs, and be quoted back.
_PASSWORD = re.compile(r"(postgres[\w+]*:/+[^\s:/]*:)(?!\d+/|PASSWORD@)\S*(?=@)|(\bpassword=)[^\s&]+", re.IGNORECASE)

_PANEL = "Options of every command"
_COMMON = {
    "db": Annotated[
        str | None,
        typer.Option(
            "--db",
            envvar="HULLBOOK_DB",
            metavar="FILE_OR_URL",
            help=f"A SQLite file or a postgresql:// URL, else {DEFAULT_DATABASE}.",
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
    "key": Annotated[
        str | None,
        typer.Option(
            "--key",
            envvar="HULLBOOK_KEY",
            metavar="FILE",
            help="Your signing key, if not in its usual place.",
            rich_help_panel=_PANEL,
        ),
    ],
    "request_id": Annotated[
        str | None,
        typer.Option(
            "--request-id",
            metavar="ID",
            help="When recording: store it once, however often it is run with this id.",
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
    """One run of a command. `unsaved` is told to the user if it ends before its record is stored."""

    db: str | None = field(repr=False)
    by: str | None
    key: str | None
    as_json: bool
    request_id: str | None = None
    unsaved: list[str] = field(default_factory=list)

    @property
    def database(self) -> str:
        """May hold a password. Print `Yard.location` instead."""
        return DEFAULT_DATABASE if self.db is None else self.db

    @property
    def interactive(self) -> bool:
        return not self.as_json and all(stream and stream.isatty() for stream in (sys.stdin, sys.stdout, sys.stderr))

    @property
    def user(self) -> str:
        from hullbook.yard.keys import login_name

        return login_name() if self.by is None else self.by

    @property
    def given_passphrase(self) -> str | None:
        return os.environ.get("HULLBOOK_PASSPHRASE")

    def passphrase(self, *, new: bool = False) -> str:
        if self.given_passphrase is not None:
            return self.given_passphrase
        if not (self.interactive or sys.stdin.isatty()):
            raise Refusal("A passphrase is needed, and there is no terminal to ask at. Set HULLBOOK_PASSPHRASE.")
        return str(typer.prompt(f"Passphrase for {self.user}", hide_input=True, confirmation_prompt=new, err=True))

    def unlock(self, yard: "Yard") -> None:
        """A person is asked until the passphrase is right, or they give up with Ctrl-C."""
        from hullbook.yard.keys import existing_key

        key_file = existing_key(yard.user, self.key)
        while True:
            try:
                return yard.unlock(self.passphrase(), key_file=key_file)
            except Refusal as refusal:
                if refusal.field != "passphrase" or self.given_passphrase is not None:
                    raise
                tell(str(refusal))

    @contextmanager
    def yard(self) -> Iterator["Yard"]:
        from hullbook.yard import Yard

        with Yard.open(self.database, user=self.by, on_rebuild=_report_rebuild, on_upgrade=_report_upgrade) as yard:
            yield yard

    def answer(self, data: object, show: Callable[[], object]) -> None:
        """Prints `data` as JSON, or else calls `show`."""
        if self.as_json:
            print(json.dumps(data, indent=2, allow_nan=False))
        else:
            show()

    def show(self, answer: A, show: Callable[[A], object]) -> None:
        self.answer(answer.to_json(), lambda: show(answer))

    def show_all(self, key: str, answers: Sequence[A], show: Callable[[Sequence[A]], object]) -> None:
        self.answer({key: [each.to_json() for each in answers]}, lambda: show(answers))

    def record(
        self,
        act: Callable[["Yard", bool], "Recorded"],
        *,
        confirm: bool = False,
        then: Callable[["Yard", "Recorded"], None] | None = None,
    ) -> None:
        """Calls `act` with the yard and whether odd input is confirmed.

        Asking for a confirmation or a passphrase happens between tries, so that no lock is held meanwhile.
        `then` has a last word for a person, after the answer.
        """
        from hullbook.cli.printing import changes
        from hullbook.yard.safekeeping import Unconfirmed

        request_id = os.urandom(12).hex() if self.request_id is None else self.request_id
        with ExitStack() as stack:
            yard = stack.enter_context(self.yard())
            while True:
                try:
                    recorded = yard.once(request_id, partial(act, yard, confirm))
                    break
                except Unconfirmed as doubt:
                    raise Refusal(f"{doubt}\nTo store it once, run this again with --request-id {request_id}") from None
                except NeedsKey:
                    self.unlock(yard)
                except NeedsConfirmation as doubt:
                    if not self.interactive:
                        raise Refusal(f"{doubt}\nIf it is right as it is, add --confirm.") from None
                    if not (confirm := typer.confirm(f"{_safe(str(doubt))}\nRecord it as it is?", err=True)):
                        raise Refusal("Nothing was recorded.") from None
            self.unsaved.clear()
            with afterwards(f"Event {recorded.event} is stored."), stack.pop_all():
                self.show(recorded, changes.recorded)
                if then and not self.as_json:
                    then(yard, recorded)

    def wrote(self, path: Path) -> None:
        from hullbook.cli.printing.console import say

        self.answer({"file": str(path)}, lambda: say(f"Wrote {path}"))


@contextmanager
def afterwards(done: str) -> Iterator[None]:
    """For all that follows a commit. If it failed the command, the user or a script would record the work again."""
    try:
        yield
        if sys.stdout:
            sys.stdout.flush()
    except (Exception, KeyboardInterrupt) as error:
        _flush_or_drop(sys.stdout)
        with suppress(OSError):
            cause = str(error).partition(". ")[0].rstrip(".") or "Interrupted"  # its cure would be to try again
            tell(f"{done} Do not enter it again. Only what follows it was cut short. {cause}.")
        _flush_or_drop(sys.stderr)


def _flush_or_drop(stream: TextIO) -> None:
    """Python would otherwise try a closed pipe again as it ends, and exit with 120."""
    try:
        stream.flush()
    except OSError:
        os.dup2(os.open(os.devnull, os.O_WRONLY), stream.fileno())


def tell(message: str) -> None:
    """On standard error."""
    typer.echo(_safe(message), err=True)


def _safe(message: str) -> str:
    from hullbook.core.text import printable

    return printable(_without_password(message))


def _without_password(message: str) -> str:
    return _PASSWORD.sub(r"\1\2***", message)


def pairs(given: list[str] | None, option: str, form: str) -> dict[str, str]:
    """From an option that is repeated as NAME=VALUE."""
    found = {name: value for name, equals, value in (each.partition("=") for each in given or ()) if equals}
    if len(found) != len(given or ()):
        raise typer.BadParameter(f"write {form}, and name nothing twice", param_hint=option)
    return found


def _report_rebuild(rebuilt: "Rebuilt") -> None:
    from hullbook.cli.printing import changes

    with suppress(OSError):  # it is told after the commit
        changes.rebuilt(rebuilt, unasked=True)


def upgrade_text(done: "Upgraded") -> str:
    if done.backup is None:
        return f"The database has the current format, {done.after}."
    return f"Upgraded the database from format {done.before} to {done.after}. The old one is kept as {done.backup}."


def _report_upgrade(done: "Upgraded") -> None:
    tell(upgrade_text(done))


def command(group: typer.Typer, name: str, *, panel: str | None = None) -> Callable[[Callable[..., None]], None]:
    """Registers a function whose first parameter is a `Run`, and gives it the options of every command."""

    def register(function: Callable[..., None]) -> None:
        @wraps(function)
        def run(
            *, db: str | None, by: str | None, key: str | None, request_id: str | None, as_json: bool, **arguments: Any
        ) -> None:
            this = Run(db and one_file(db), by, key and one_file(key), as_json, request_id)
            try:
                function(this, **{name: expanded(each) for name, each in arguments.items()})
            except Refusal as refusal:
                tell(str(refusal))
                if as_json:
                    print(json.dumps({"error": _without_password(str(refusal))}))
                raise typer.Exit(REFUSED) from None
            finally:
                for each in this.unsaved:
                    tell(each)

        _, *own = inspect.signature(function).parameters.values()
        common = [
            inspect.Parameter(
                key, inspect.Parameter.KEYWORD_ONLY, default=False if key == "as_json" else None, annotation=kind
            )
            for key, kind in _COMMON.items()
        ]
        run.__signature__ = inspect.Signature([*own, *common])  # type: ignore[attr-defined]
        run.__annotations__ = {parameter.name: parameter.annotation for parameter in (*own, *common)}
        group.command(name, cls=Command, rich_help_panel=panel)(run)

    return register
