"""What every reader is told, and what every reader answers."""

from array import array
from collections.abc import Iterable, Mapping
from dataclasses import asdict, dataclass, field
from itertools import groupby
from typing import Any, Literal, TypedDict

from hullbook.core.errors import Refusal
from hullbook.yard.files import File
from hullbook.yard.intake.figures import Mark
from hullbook.yard.intake.rows import Progress
from hullbook.yard.intake.vocabulary import Column, spelt

DateOrder = Literal["dmy", "mdy", "ymd"]

_MOST_SPELT_OUT = 200
_MOST_RANGES = 500


class TableOptions(TypedDict, total=False):
    """Settles what a table leaves in doubt.

    `columns` gives the file's heading for a role and `units` a role's unit. `where` keeps the rows whose named
    columns have these values.
    """

    columns: Mapping[str, str] | None
    units: Mapping[str, str] | None
    where: Mapping[str, str] | None
    sheet: str | None
    decimal: Mark | None
    date_order: DateOrder | None
    encoding: str | None
    progress: Progress | None


@dataclass(frozen=True, kw_only=True)
class ColumnUsed:
    """`unit` is blank where the file states none."""

    heading: str
    role: str
    unit: str


@dataclass(frozen=True, kw_only=True)
class Understood:
    """What was understood of a file.

    `assumed` and `skipped` are for information. `warnings` must be confirmed before an import, and those that are
    also `unsettled` stop it until the option that they name is given. `needs` lists what an import must be told.
    """

    kind: str
    needs: tuple[str, ...] = ()
    name: str
    columns: tuple[ColumnUsed, ...]
    rows_used: int
    warnings: tuple[str, ...]
    unsettled: tuple[str, ...]
    assumed: tuple[str, ...]
    skipped: tuple[str, ...]
    _file: File = field(repr=False)
    _more_files: tuple[File, ...] = field(default=(), repr=False)

    @property
    def summary(self) -> str:
        """One line on what the file holds."""
        raise NotImplementedError

    def preview(self) -> tuple[tuple[str, ...], list[tuple[str, ...]]]:
        """Headings and rows of text that show what would be recorded."""
        raise NotImplementedError

    def to_json(self) -> dict[str, Any]:
        notes = {key: list(getattr(self, key)) for key in ("warnings", "unsettled", "assumed", "skipped")}
        columns = [asdict(each) for each in self.columns]
        return {"file": self.name, "kind": self.kind, "columns": columns, "rows_used": self.rows_used, **notes}


class Notes:
    """Collects what there is to say about a file while it is read, in little memory however much that is."""

    def __init__(self, file: File) -> None:
        self.file = file
        self.sheet = ""
        self.warnings: list[str] = []
        self.unsettled: list[str] = []
        self.assumed: list[str] = []
        self._columns: dict[ColumnUsed, None] = {}
        self._skipped: dict[tuple[str, str], array[int]] = {}
        self._problems: dict[tuple[str, int, str], None] = {}
        self._further = array("l")

    def use(self, column: Column, role: str | None = None) -> None:
        self._columns[ColumnUsed(heading=column.heading, role=role or column.role or "", unit=spelt(column.unit))] = (
            None
        )

    def skip(self, line: int, reason: str) -> None:
        self._skipped.setdefault((self.sheet, reason), array("l")).append(line)

    def bad(self, line: int, heading: str, problem: object) -> None:
        self.add_bad_rows([(self.sheet, line, f"{', ' if heading else ''}{heading}: {problem}")])

    def take_bad_rows(self) -> list[tuple[str, int, str]]:
        """The sheet, line and problem of each, for a reader that leaves the refusing to the import."""
        taken = [*self._problems, *((self.sheet, line, ": a bad cell.") for line in self._further)]
        self._problems, self._further = {}, array("l")
        return taken

    def add_bad_rows(self, taken: Iterable[tuple[str, int, str]]) -> None:
        for problem in taken:
            if len(self._problems) < _MOST_SPELT_OUT:
                self._problems[problem] = None
            else:
                self._further.append(problem[1])

    def refuse_bad_rows(self) -> None:
        if listed := self.bad_rows():
            raise Refusal("\n".join(listed), field="file")

    def bad_rows(self) -> list[str]:
        listed = [
            f"{self.file.name}, {f'sheet {sheet}, ' if sheet else ''}line {line}{problem}"
            for sheet, line, problem in sorted(self._problems, key=lambda each: each[:2])
        ]
        if self._further:
            listed.append(f"There are further bad rows on {lines_in_words(self._further)}.")
        return listed

    def fields(self, rows_used: int) -> dict[str, Any]:
        """The fields of an `Understood`."""
        self.refuse_bad_rows()
        skipped = (
            f"{lines_in_words(lines).capitalize()}{f' of {sheet}' if sheet else ''} "
            f"{'is' if len(lines) == 1 else 'are'} left out: {reason}."
            for (sheet, reason), lines in sorted(self._skipped.items(), key=lambda each: each[1][0])
        )
        return {
            "name": self.file.name,
            "columns": tuple(self._columns),
            "rows_used": rows_used,
            "warnings": tuple(dict.fromkeys([*self.unsettled, *self.warnings])),
            "unsettled": tuple(dict.fromkeys(self.unsettled)),
            "assumed": tuple(dict.fromkeys(self.assumed)),
            "skipped": tuple(skipped),
            "_file": self.file,
        }


def lines_in_words(lines: Iterable[int], most: int = _MOST_RANGES) -> str:
    """Such as `lines 3, 7-9`."""
    runs: list[list[int]] = []
    count = more = 0
    for line, _ in groupby(sorted(lines)):
        count += 1
        if runs and runs[-1][1] == line - 1:
            runs[-1][1] = line
        elif len(runs) < most:
            runs.append([line, line])
        else:
            more += 1
    listed = ", ".join(str(first) if first == last else f"{first}-{last}" for first, last in runs)
    return f"line{'s' if count > 1 else ''} {listed}{f' and {more} more' if more else ''}"
