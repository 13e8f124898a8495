"""The plain pieces that documents are made of."""

from base64 import b64encode
from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from datetime import datetime
from itertools import groupby
from typing import ClassVar, Self

from hullbook.core.design.model import Design
from hullbook.core.design.table import Table
from hullbook.core.engine.book import Coverage
from hullbook.core.engine.check import Check, Working
from hullbook.core.engine.verdict import Level, Verdict
from hullbook.core.numbers import show, with_unit
from hullbook.yard.books import RuleBook
from hullbook.yard.designs import tables_wanted
from hullbook.yard.diff import flat, in_words
from hullbook.yard.registers import Cure, Finding
from hullbook.yard.views import Entry, HullSummary

_PICTURES = {"jpeg": b"\xff\xd8\xff", "png": b"\x89PNG\r\n"}
_PARTICULARS = (
    ("Hull length", "hull_length_m", "m"),
    ("Waterline length", "waterline_length_m", "m"),
    ("Beam", "beam_m", "m"),
    ("Depth", "depth_m", "m"),
    ("Draught", "draught_m", "m"),
    ("Displacement", "displacement_kg", "kg"),
    ("Speed", "speed_kn", "kn"),
)
DISCLAIMER = (
    "Hullbook supports a surveyor's decision and does not replace it. No classification society has approved Hullbook."
)


@dataclass(frozen=True)
class Cell:
    """`detail` is smaller text below. `tone` is a verdict's name, or `void` for a record out of force."""

    text: str
    detail: str = ""
    tone: str = ""


Row = list[Cell]


@dataclass
class Photo:
    """`content` is emptied if the picture turns out to be unreadable."""

    file: str
    caption: str
    content: bytes

    @classmethod
    def of(cls, content: bytes, sha256: str, caption: str) -> Self | None:
        """None for a file that is neither JPEG nor PNG."""
        kind = next((kind for kind, mark in _PICTURES.items() if content.startswith(mark)), None)
        return cls(f"{sha256}.{kind}", caption, content) if kind else None

    @property
    def data_url(self) -> str:
        kind = self.file.rpartition(".")[2].replace("svg", "svg+xml")
        return f"data:image/{kind};base64,{b64encode(self.content).decode()}"


@dataclass(frozen=True, kw_only=True)
class Document:
    """What every document has. `dated` comes from the log, so one position gives one document.

    `statuses` are the hulls that it gives a verdict on. Unless it is `is_signed`, its `issuer` is only a claim.
    `versions` are those of the rules that it stands on, if not the installed ones.
    """

    TEMPLATE: ClassVar[str]

    title: str
    yard: str
    invented: bool
    position: int
    head: str
    dated: datetime
    basis: list[tuple[str, str]]
    issuer: str
    statuses: Sequence[HullSummary]
    photos: Sequence[Photo] = ()
    draft: bool = False
    is_signed: bool = False
    versions: Mapping[str, str] | None = None
    disclaimer: str = DISCLAIMER


def when(moment: datetime) -> str:
    return moment.isoformat(sep=" ", timespec="minutes")


def verdict_cell(check: Check) -> Cell:
    is_advice = check.level is Level.ADVICE
    note = "newer rules" if check.beyond_certificate else "advice only" * is_advice
    return Cell(check.verdict.label, note, "advice" if is_advice else check.verdict.value)


def check_row(check: Check, marks: str) -> Row:
    """Verdict, check, clause, required, actual, margin."""
    actual, required = (with_unit(figure, check.unit) if figure else "" for figure in check.figures)
    evidence = f"Evidence: event {', '.join(map(str, check.evidence))}." if check.evidence else ""
    return [
        verdict_cell(check),
        Cell(f"{check.subject}: {check.title}", " ".join(filter(None, [check.reason, evidence]))),
        Cell(check.clause, marks),
        Cell(f"{check.relation}\u00a0{required}" if required else ""),
        Cell(actual),
        Cell("" if check.margin is None else f"{check.margin:+.1%}"),
    ]


class ReadingMarks:
    """Numbers the readings that some checks rest on, and marks each check's row with its own."""

    def __init__(self, workings: Iterable[Working]) -> None:
        found = dict.fromkeys((each.check.rulebook, reading) for each in workings for reading in each.readings)
        self._marks = {(book, each.id): f"R{number}" for number, (book, each) in enumerate(found, 1)}
        self.rows = [
            [Cell(self._marks[book, each.id]), Cell(each.clause, book), Cell(each.text)] for book, each in found
        ]

    def row(self, check: Check) -> Row:
        return check_row(check, " ".join(self._marks[check.rulebook, each] for each in check.readings))

    def by_book(self, checks: Sequence[Check]) -> list[tuple[str, list[Row]]]:
        books = dict.fromkeys(each.rulebook for each in checks)
        return [(book, [self.row(each) for each in checks if each.rulebook == book]) for book in books]


def worked(workings: Iterable[Working]) -> list[tuple[Check, list[Row]]]:
    """A step that an earlier check has shown is given by its result alone."""
    shown: dict[tuple[str, str, str], int] = {}
    found = []
    for number, working in enumerate((each for each in workings if each.steps), 1):
        rows = working_rows(working)
        for step, row in zip(working.steps, rows, strict=True):
            first = shown.setdefault((working.check.rulebook, step.equation, step.meaning), number)
            if first != number and step.formula:
                row[:] = Cell(step.meaning), Cell(f"{step.symbol} = {step.result}"), Cell(f"see W{first}")
        found.append((working.check, rows))
    return found


def working_rows(working: Working) -> list[Row]:
    """Meaning, equation, origin."""
    return [
        [Cell(step.meaning, step.note), Cell(step.equation), Cell(step.clause, step.source)] for step in working.steps
    ]


def entry_row(entry: Entry, *, details: bool = True) -> Row:
    """Position, time, author, what was recorded."""
    lines = [
        entry.standing and f"Not in force: {entry.standing}.",
        entry.values and f"Values: {'; '.join(show(value, 8) for value in entry.values)}",
        *entry.remarks,
        entry.reason and f"Reason: {entry.reason}",
        entry.note and f"Note: {entry.note}",
        *(f"File: {each.name} (SHA-256 {each.sha256[:16]}…)" for each in entry.attachments),
    ]
    return [
        Cell(str(entry.position)),
        Cell(when(entry.happened), f"recorded {when(entry.recorded)}"),
        Cell(entry.by, "signed" if entry.signed else "as claimed"),
        Cell(entry.summary, "\n".join(each for each in lines if each and details), "void" if entry.standing else ""),
    ]


def counts_cell(counts: Mapping[Verdict, int]) -> Cell:
    """The worst verdict among some requirements, and below it the others."""
    found = [f"{counts[each]} {each}" for each in Verdict if counts.get(each)]
    worst = next((each for each in Verdict if counts.get(each)), None)
    return Cell(f"{worst.label[0]}\u00a0{found[0]}", ", ".join(found[1:]), worst.value) if worst else Cell("")


def finding_row(finding: Finding) -> Row:
    """Finding, hull, state, what was found and done."""
    state = Cell(finding.state, tone="pass" if finding.is_settled else "pending")
    return [Cell(finding.id), Cell(finding.hull), state, Cell(finding.text, "\n".join(finding.steps))]


def cure_row(cure: Cure) -> Row:
    """What failed, and the event, author and record that cured it."""
    failed = [f"{each.id}: {each.comparison or each.reason.partition(' Run: ')[0]}" for each in cure.failed]
    position, _, by, record = entry_row(cure.by)
    return [Cell(f"{cure.failed[0].subject}: {cure.failed[0].title}", "\n".join(failed)), position, by, record]


def particulars(design: Design) -> list[tuple[str, str]]:
    craft = design.craft
    sizes = [(label, getattr(craft, key), unit) for label, key, unit in _PARTICULARS]
    return [
        ("Type", f"{craft.type.replace('-', ' ').capitalize()}, {craft.deck.replace('-', ' ')}"),
        *((label, f"{show(value, 6)} {unit}") for label, value, unit in sizes if value is not None),
        *([("Has no", ", ".join(design.without).replace("_", " "))] if design.without else []),
        *(
            (key.replace("_", " ").capitalize(), f"{value} ({book})")
            for book, table in design.rules.items()
            for key, value in table.items()
        ),
    ]


def material_rows(design: Design) -> list[Row]:
    return [table_row(name, each) for name, each in design.materials.items()]


def table_row(name: str, table: Table) -> Row:
    """What the design file gives for a part, in its own words."""
    given = flat(table.model_dump(mode="json", exclude_unset=True, exclude={"name"}))
    return [Cell(name), Cell("; ".join(f"{key}\u00a0=\u00a0{in_words(value)}" for key, value in given))]


def undescribed(design: Design, book: str | None = None) -> str:
    """The systems that a book has rules for and the design leaves out, as a narrower scope of supervision allows."""
    return ", ".join(each.key.replace("_", " ") for each in tables_wanted(design, "extended", book))


def unchecked_rows(book: RuleBook, design: Design) -> Iterator[Row]:
    """What the design leaves out, what the checked sections do, then the sections with no checks, by reason."""
    if absent := undescribed(design, book.id):
        yield [
            Cell(""),
            Cell("Not described"),
            Cell(f"The design says nothing of these, or of what goes with them: {absent}."),
        ]
    for section in book.sections:
        if section.unchecked and section.coverage is not Coverage.NOT_COVERED:
            yield [Cell(section.clause), Cell("In part"), Cell(section.unchecked)]
    for reason, run in groupby(
        (each for each in book.sections if each.coverage is Coverage.NOT_COVERED), lambda each: each.unchecked
    ):
        first, *others = (each.clause for each in run)
        yield [Cell(f"{first} to {others[-1]}" if others else first), Cell("Not covered"), Cell(reason)]
