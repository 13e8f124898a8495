"""One import: what it added, what the log held already, and what stands in its way."""

from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass, field
from typing import Any, Literal, TypedDict, get_args

from hullbook.core.clock import When
from hullbook.core.errors import NeedsConfirmation, NeedsKey, Refusal, choices
from hullbook.yard import amendments
from hullbook.yard.changes import Recorded, together
from hullbook.yard.files import File
from hullbook.yard.intake.rows import Progress
from hullbook.yard.intake.understood import Notes, Understood
from hullbook.yard.session import Batch, Session

Resolution = Literal["keep", "add", "correct"]

_MOST_LISTED = 200
_FEW = 3


class Target(TypedDict, total=False):
    """Where a file's records belong. Each kind of file `needs` some of `hull`, `material` and `room`.

    `on_conflict` resolves what comes again with another value: `keep` what is recorded, `add` the file's beside it,
    or `correct` the record, which needs a `reason`. The five from `direction` on describe coupons, and go before what
    the file says. Readings of climate and thickness take an `instrument` too.
    """

    hull: str | None
    material: str | None
    room: str | None
    note: str
    on: When | None
    confirm: bool
    on_conflict: Resolution | None
    reason: str | None
    progress: Progress | None
    direction: str | None
    standard: str | None
    laboratory: str | None
    report: str | None
    instrument: str | None


@dataclass(frozen=True, kw_only=True)
class Imported(Recorded):
    """Counts specimens, readings or rows: those `added` and those `known` already.

    `conflicts` and `doubts` are filled by a preview, where an import would stop for them.
    """

    added: int
    known: int
    conflicts: tuple[str, ...] = ()
    doubts: tuple[str, ...] = ()

    def to_json(self) -> dict[str, Any]:
        lists = {"conflicts": list(self.conflicts), "doubts": list(self.doubts)}
        return {**super().to_json(), "added": self.added, "known": self.known, **lists}


@dataclass
class ImportRun:
    session: Session
    source: Understood
    target: Target
    added: int = 0
    known: int = 0
    records: list[Recorded] = field(default_factory=list)
    doubts: list[str] = field(default_factory=list)
    _conflicts: list[str] = field(default_factory=list)
    _holder: int | None = None
    _answers: list[Recorded] = field(default_factory=list)

    def __post_init__(self) -> None:
        self.notes = Notes(self.source._file)
        resolution = self.target.get("on_conflict")
        if resolution not in (None, *get_args(Resolution)):
            raise Refusal(
                f'"{resolution}" resolves no conflict. {choices("", get_args(Resolution))}', field="on_conflict"
            )
        if resolution == "correct" and not (self.target.get("reason") or "").strip():
            raise Refusal(
                "A correction needs a reason, for the surveyor who reads the log. Add --reason.", field="reason"
            )
        if lacking := [name for name in self.source.needs if not self.target.get(name)]:
            options = " and ".join(f"--{name}" for name in lacking)
            raise Refusal(
                f"Say where the records belong with {options}, or look first with --dry-run.", field=lacking[0]
            )

    @property
    def files(self) -> list[File]:
        return [self.source._file, *self.source._more_files]

    def name(self, key: Literal["hull", "material", "room"]) -> str:
        return self.session.named(key, self.target.get(key) or "")

    def progress(self, done: int, total: int) -> None:
        if tell := self.target.get("progress"):
            tell("Recording", done, total)

    def wrote(self, recorded: Recorded, count: int = 1) -> None:
        if recorded.duplicate:
            self.held(recorded.event, count)
        else:
            self.records.append(recorded)
            self.added += count

    def held(self, position: int, count: int = 1) -> None:
        self._holder = max(position, self._holder or 0)
        self.known += count

    def retract(self, position: int) -> None:
        self.wrote(amendments.retract(self.session, position, self.target.get("reason") or ""), 0)

    @contextmanager
    def checked_once(self) -> Iterator[None]:
        """Runs each check once at the end, and not after each of many records."""
        session = self.session
        if session.batch or self.source.rows_used <= _FEW:
            yield
            return
        session.batch = Batch()
        yield
        session.store.catch_up()
        self._answers, session.batch = session.batch.answers, None

    def conflict(self, place: str, position: int, difference: str, count: int = 1) -> Resolution:
        """What to do about it. Unresolved, it is noted and the record is kept."""
        resolution = self.target.get("on_conflict")
        if resolution is None:
            self._conflicts.append(f"{self.source.name}, {place}: conflict with event {position}: {difference}.")
        elif resolution == "keep":
            self.held(position, count)
        return resolution or "keep"

    @contextmanager
    def row(self, sheet: str, line: int) -> Iterator[None]:
        """Keeps a row's refusal, so that all are told at once."""
        try:
            yield
        except NeedsKey:
            raise
        except Refusal as refusal:
            if refusal.field == "user":
                raise
            self.notes.sheet = sheet
            self.notes.bad(line, "", refusal)

    def result(self, *, preview: bool) -> Imported:
        conflicts = _shortened(self._conflicts)
        cure = (
            "Resolve with --on-conflict keep (leave the records as they are), add (these are further results) or "
            "correct (the file is right; give --reason)."
        )
        if stops := [*self.notes.bad_rows(), *([*conflicts, cure] if conflicts and not preview else [])]:
            raise Refusal("\n".join(stops), field="on_conflict" if conflicts else "file")
        doubts = _shortened(list(dict.fromkeys([*self.source.warnings, *self.doubts])))
        if self.records and doubts and not preview and not self.target.get("confirm"):
            raise NeedsConfirmation("\n".join(doubts), field="file")
        counts: dict[str, Any] = {"added": self.added, "known": self.known, "conflicts": tuple(conflicts)}
        if not self.records:
            nothing = Recorded(
                event=self._holder or self.session.head.position,
                summary=self.source.summary,
                recomputed=0,
                duplicate=not conflicts,
                changed=(),
                moved=(),
                hulls=(),
            )
            return Imported(**vars(nothing), **counts)
        whole = vars(together(self._answers or self.records))
        if self._answers or len(self.records) > _FEW:
            events = f", in events {self.records[0].event} to {whole['event']}" if self.records[1:] else ""
            whole["summary"] = f"{self.source.name}: {self.source.summary}{events}"
        if self.known:
            whole["summary"] += f". {self.known} {'was' if self.known == 1 else 'were'} on record already"
        return Imported(**whole, **counts, doubts=tuple(_shortened(self.doubts)) if preview else ())


def _shortened(lines: list[str]) -> list[str]:
    more = len(lines) - _MOST_LISTED
    return [*lines[:_MOST_LISTED], f"... and {more} more."] if more > 0 else lines
