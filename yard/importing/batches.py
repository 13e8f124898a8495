"""Records a store's list of batches: each one's arrival, its incoming inspection and any quarantine."""

from collections.abc import Mapping
from datetime import datetime
from typing import Any

from hullbook.core.errors import NeedsConfirmation
from hullbook.core.laminating.figures import OF_BATCH
from hullbook.core.log.envelope import YARD
from hullbook.core.log.facts import FactStore, Found
from hullbook.core.log.laminating import BATCH, HELD, INSPECTION, BatchQuarantined, BatchReceived
from hullbook.yard.changes import Recorded
from hullbook.yard.importing.logs import Row, differences, rows_of
from hullbook.yard.importing.run import ImportRun
from hullbook.yard.intake.figures import is_missing
from hullbook.yard.intake.logs import LogFile
from hullbook.yard.intake.vocabulary import means
from hullbook.yard.laminating import batches

_FIGURES = {name.replace("-", "_"): name for name in OF_BATCH}
_LATER = ("inspection", "inspected", "report", "quarantine")


def cells_of(facts: FactStore, found: Found[BatchReceived]) -> dict[str, Any]:
    """A batch by the keys of its sheet."""
    received = found.record
    cells = received.model_dump(exclude={"attachments", "figures"})
    cells |= {key: received.figures.get(name) for key, name in _FIGURES.items()} | dict.fromkeys(_LATER)
    if inspected := INSPECTION.find(facts, YARD, received.batch):
        result = "accepted" if inspected.record.passed else "rejected"
        cells |= {"inspection": result, "inspected": inspected.happened, "report": inspected.record.report}
    if (held := HELD.find(facts, YARD, received.batch)) and isinstance(held.record, BatchQuarantined):
        cells["quarantine"] = held.record.reason
    return cells


def import_batches(run: ImportRun, source: LogFile) -> None:
    rows = rows_of(run, source)
    for done, row in enumerate(rows):
        run.progress(done, len(rows))
        with run.row(row.line.sheet, row.line.line):
            steps = [step(run, row) for step in (_arrival, _inspection, _quarantine)]
            written = [each for each in steps if each and not each.duplicate]
            for index, each in enumerate(written):
                run.wrote(each, int(index == 0))
            if not written and (held := BATCH.find(run.session.facts, YARD, row.values["batch"])):
                run.held(held.position)


def _arrival(run: ImportRun, row: Row) -> Recorded | None:
    session, facts = run.session, run.session.facts
    values, on = {key: each for key, each in row.values.items() if key not in _LATER}, row.on
    if isinstance(expires := values.get("expires"), datetime):
        values["expires"] = expires.date()
    if earlier := BATCH.find(facts, YARD, values["batch"]):
        old = cells_of(facts, earlier)
        if not (found := dict(differences(session, row.on, values, earlier.happened, old))):
            return None
        match run.conflict(row.place, earlier.position, ", ".join(found.values()), 0):
            case "keep":
                return None
            case "correct":  # a blank cell takes nothing away
                run.retract(earlier.position)
                values = {key: each for key, each in old.items() if key not in _LATER and each is not None} | values
                on = on or earlier.happened
    try:
        received = _delivery(values, confirm=False)
    except NeedsConfirmation as doubt:
        run.doubts.append(f"{run.source.name}, {row.place}: {doubt}")
        received = _delivery(values, confirm=True)
    return batches.receive(session, received, run.files, on)


def _delivery(values: Mapping[str, Any], *, confirm: bool) -> BatchReceived:
    figures = {name: values[key] for key, name in _FIGURES.items() if key in values}
    rest = {key: each for key, each in values.items() if key not in _FIGURES}
    return batches.delivery(**rest, figures=figures, confirm=confirm)


def _inspection(run: ImportRun, row: Row) -> Recorded | None:
    if (result := row.values.get("inspection")) is None:
        return None
    batch, passed, report = row.values["batch"], result == "accepted", row.values.get("report", "")
    if earlier := INSPECTION.find(run.session.facts, YARD, batch):
        if earlier.record.passed != passed:
            difference = f"the batch is {result} here and {'rejected' if passed else 'accepted'} there"
            match run.conflict(row.place, earlier.position, difference, 0):
                case "keep":
                    return None
                case "correct":
                    run.retract(earlier.position)
        elif not (passed and report and not earlier.record.report):
            return None
    on = row.values.get("inspected", run.target.get("on"))
    return batches.inspect(run.session, batch, passed=passed, report=report, files=run.files, on=on)


def _quarantine(run: ImportRun, row: Row) -> Recorded | None:
    """A blank cell releases nothing: that is an act of its own."""
    batch, reason = row.values["batch"], row.values.get("quarantine", "")
    if not reason or means(reason, "no") or is_missing(reason):
        return None
    if held := HELD.find(run.session.facts, YARD, batch):
        if isinstance(held.record, BatchQuarantined):
            return None
        if run.conflict(row.place, held.position, "the batch is in quarantine here and released there", 0) == "keep":
            return None
    return batches.quarantine(run.session, batch, reason)
