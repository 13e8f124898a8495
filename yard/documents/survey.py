"""The data of a survey report."""

from dataclasses import dataclass
from datetime import datetime

from hullbook.core.design.model import Design
from hullbook.core.engine.check import Check, Working
from hullbook.core.engine.verdict import Verdict
from hullbook.core.errors import Refusal
from hullbook.core.numbers import show
from hullbook.yard.books import coverage_caveat, rule_books
from hullbook.yard.designs import checked_fields
from hullbook.yard.documents.parts import Cell, Document, Row, check_row, entry_row, unchecked_rows, when, working_rows
from hullbook.yard.history import history
from hullbook.yard.integrity import verify
from hullbook.yard.past import Moment, Replay
from hullbook.yard.session import Session
from hullbook.yard.views import HullStatus, worst_first

_PARTICULARS = (
    ("Hull length", "hull_length_m", "m"),
    ("Waterline length", "waterline_length_m", "m"),
    ("Beam", "beam_m", "m"),
    ("Depth", "depth_m", "m"),
    ("Draught", "draught_m", "m"),
    ("Displacement", "displacement_kg", "kg"),
    ("Speed", "speed_kn", "kn"),
)


@dataclass(frozen=True, kw_only=True)
class SurveyView(Document):
    status: HullStatus
    caveat: str
    basis: list[tuple[str, str]]
    particulars: list[tuple[str, str]]
    open_items: list[Row]
    records: list[Row]
    checks: list[tuple[str, list[Row]]]
    workings: list[tuple[Check, list[Row]]]
    readings: list[Row]
    unchecked: list[tuple[str, list[Row]]]


def survey_view(session: Session, hull: str, moment: Moment) -> SurveyView:
    """Built from a replay of a verified log, not from stored results: somebody signs this."""
    if (verification := verify(session)).first_bad is not None:
        raise Refusal(f"No report is made from a damaged log. {verification.problems[0]} Run `hullbook verify`.")
    replay = Replay(session, moment, hull)
    design = replay.design_of(hull)
    workings = session.engine.hull(design, replay.facts, hull).workings()
    status = HullStatus(
        hull=hull, position=moment.position, **checked_fields(design, (each.check for each in workings))
    )
    books = [book for book in rule_books() if book.id in design.rulebooks]
    last = session.envelope(moment.position)
    dated = datetime.fromisoformat(last.recorded).astimezone(session.zone)

    readings = list(dict.fromkeys((each.check.rulebook, reading) for each in workings for reading in each.readings))
    marks = {(book, reading.id): f"R{number}" for number, (book, reading) in enumerate(readings, 1)}

    def row(check: Check) -> Row:
        return check_row(
            check,
            " ".join(mark for (book, name), mark in marks.items() if book == check.rulebook and name in check.readings),
        )

    return SurveyView(
        title=f"Survey report: hull {hull}",
        yard=session.settings.name,
        invented=session.settings.invented,
        position=last.position,
        head=last.hash,
        dated=dated,
        status=status,
        caveat=coverage_caveat(design.rulebooks),
        basis=[
            ("Built to", f"{design.series}, revision {design.revision}"),
            *(("Rule book", f"{book.title} ({book.id}, rules version {book.version})") for book in books),
            ("Records", f"Up to event {last.position}, recorded {when(dated)}"),
            *([("Work done by", when(moment.as_of.astimezone(session.zone)))] if moment.as_of else []),
        ],
        particulars=_particulars(design),
        open_items=[row(check) for check in worst_first(status.checks) if check.blocks],
        records=[
            entry_row(entry)
            for entry in history(session, hull, until=moment.position)
            if moment.as_of is None or entry.happened <= moment.as_of or entry.reason or entry.subject_kind != "hull"
        ],
        checks=[
            (book, [row(check) for check in status.checks if check.rulebook == book])
            for book in dict.fromkeys(check.rulebook for check in status.checks)
        ],
        workings=[(each.check, working_rows(each)) for each in workings if _needs_showing(each)],
        readings=[[Cell(marks[book, each.id]), Cell(each.clause, book), Cell(each.text)] for book, each in readings],
        unchecked=[(book.id, list(unchecked_rows(book))) for book in books],
    )


def _needs_showing(working: Working) -> bool:
    return working.check.blocks and working.check.verdict is Verdict.FAIL and bool(working.steps)


def _particulars(design: Design) -> list[tuple[str, str]]:
    craft = design.craft
    return [
        ("Type", f"{craft.type.replace('-', ' ').capitalize()}, {craft.deck.replace('-', ' ')}"),
        *(
            (label, f"{show(value, 6)} {unit}")
            for label, key, unit in _PARTICULARS
            if (value := getattr(craft, key)) is not None
        ),
        *(
            (key.replace("_", " ").capitalize(), f"{value} ({book})")
            for book, table in design.rules.items()
            for key, value in table.items()
        ),
    ]
