"""The data of the calculation report that goes with a design to plan approval."""

import hashlib
from dataclasses import dataclass
from datetime import UTC, datetime
from typing import Any

from hullbook.core.design.model import Design
from hullbook.core.engine.check import Check
from hullbook.core.engine.evaluate import Engine
from hullbook.core.engine.verdict import Level, Verdict
from hullbook.core.errors import Refusal, choices
from hullbook.core.library import installed_books
from hullbook.core.log.memory import MemoryFacts
from hullbook.yard.books import coverage_caveat, rule_book
from hullbook.yard.designs import checked_fields, design_in, tables_wanted
from hullbook.yard.documents import parts
from hullbook.yard.documents.parts import Document, Row
from hullbook.yard.documents.source import Source
from hullbook.yard.files import File
from hullbook.yard.series import series_status
from hullbook.yard.views import Checked, worst_first


@dataclass(frozen=True, kw_only=True)
class ScantlingsView(Document):
    """`open_items` are for the designer to settle, and `to_test` wait for each hull's evidence."""

    TEMPLATE = "scantlings.j2"

    verdict: tuple[str, str, str]
    about: list[tuple[str, str]]
    particulars: list[tuple[str, str]]
    open_items: list[Row]
    to_test: list[Row]
    tables: list[tuple[str, list[Row]]]
    checks: list[tuple[str, list[Row]]]
    workings: list[tuple[Check, list[Row]]]
    readings: list[Row]
    unchecked: list[tuple[str, list[Row]]]


def revision_view(source: Source, series: str, revision: str | None) -> ScantlingsView:
    """Without `revision`, of the last one submitted."""
    status = series_status(source.session, series, source.replay.facts, [])
    states = {each.revision: each for each in status.revisions}
    if (state := states.get(next(reversed(states), "") if revision is None else revision)) is None:
        raise Refusal(
            f'{series} has no revision "{revision or ""}". {choices(revision or "", states)}', field="revision"
        )
    design = source.session.revision(series, state.revision).record.design
    standing = "Plan approval", f"{state.state.capitalize()} on {state.on} by {state.by}"
    return _view(design, source.heading(_title(design)), [standing], status.scope or "basic")


def file_view(file: File) -> ScantlingsView:
    design = design_in(file)
    basis = [("Design file", file.name), ("SHA-256", hashlib.sha256(file.content).hexdigest())]
    heading = {"title": _title(design), "dated": datetime.now(UTC), "basis": basis}
    return _view(
        design, heading | {"yard": "", "invented": False, "position": 0, "head": "", "issuer": ""}, [], "basic"
    )


def _title(design: Design) -> str:
    return f"Scantling calculation: {design.series}, revision {design.revision}"


def _view(design: Design, heading: dict[str, Any], standing: list[tuple[str, str]], scope: str) -> ScantlingsView:
    workings = Engine(installed_books()).unsupervised(design, MemoryFacts()).workings()
    checked, marks = Checked(**checked_fields(design, (each.check for each in workings))), parts.ReadingMarks(workings)
    books = [rule_book(each) for each in design.rulebooks]
    blocking = [each for each in worst_first(checked.checks) if each.blocks]
    to_test = [each for each in blocking if each.kind == "measured" and each.verdict is Verdict.PENDING]
    advice = [each for each in checked.checks if each.level is Level.ADVICE and each.verdict is Verdict.FAIL]
    tables = {
        "Panels": design.panels,
        "Stiffeners": design.stiffeners,
        "Joints": design.joints,
        "Systems and welds": [design.ballast] * bool(design.ballast.model_fields_set) + list(design.systems()),
    }
    said = f"Requirements on the design alone: {checked.tally}. This is no verdict on any hull."
    if lacking := ", ".join(each.key for each in tables_wanted(design, scope)):
        said += f" Under {scope} supervision a hull stays incomplete until the design also has these tables: {lacking}."
    return ScantlingsView(
        **heading,
        statuses=[],
        verdict=(checked.verdict.label, checked.verdict.value, f"{said} {coverage_caveat(design.rulebooks)}"),
        about=[
            *(("Rule book", f"{each.title} ({each.id}, rules version {each.version})") for each in books),
            *standing,
        ],
        particulars=parts.particulars(design),
        open_items=[marks.row(each) for each in (*blocking, *advice) if each not in to_test],
        to_test=[marks.row(each) for each in to_test],
        tables=[
            ("Craft and materials", [parts.table_row("[craft]", design.craft), *parts.material_rows(design)]),
            *((title, [parts.table_row(each.place, each) for each in own]) for title, own in tables.items() if own),
        ],
        checks=marks.by_book(checked.checks),
        workings=parts.worked(workings),
        readings=marks.rows,
        unchecked=[(book.id, list(parts.unchecked_rows(book, design))) for book in books],
    )
