"""Records thickness readings: one set for each member and time, less the readings that the hull has already."""

from collections import Counter
from collections.abc import Iterable, Sequence
from dataclasses import replace
from datetime import date

from hullbook.core.log.facts import SET_ASIDE, THINNEST_GAUGING, Found
from hullbook.core.log.payloads import Measurement, ThicknessGauged
from hullbook.core.properties import THICKNESS
from hullbook.yard import evidence
from hullbook.yard.importing.logs import Row, is_when, rows_of
from hullbook.yard.importing.run import ImportRun
from hullbook.yard.intake.logs import LogFile, as_text
from hullbook.yard.session import Session

_Place = tuple[str, str, date | None]  # hull, member and day


def gaugings(session: Session) -> list[Found[Measurement]]:
    """Those in force, and those that an accepted retest has set aside."""
    facts = session.facts
    every: list[Found[Measurement]] = [*facts.everywhere(THINNEST_GAUGING), *facts.everywhere(SET_ASIDE)]
    return sorted((each for each in every if isinstance(each.record, ThicknessGauged)), key=lambda each: each.order)


def import_thickness(run: ImportRun, source: LogFile) -> None:
    session, sound = run.session, []
    for row in rows_of(run, source):
        with run.row(row.line.sheet, row.line.line):
            readings, note = row.values["readings_mm"], row.values.get("note", "")
            evidence.gauging(session.design_of(row.hull), row.values["member"], readings, note, True)
            if doubt := THICKNESS.doubt(readings):
                run.doubts.append(f"{source.name}, {row.place}: {doubt}")
            sound.append(row)
    # Each record is listed by its day, and under None for rows that have no date.
    earlier: dict[_Place, list[Found[Measurement]]] = {}
    twins: dict[tuple[_Place, tuple[float, ...]], list[Found[Measurement]]] = {}
    unclaimed: dict[int, Counter[float]] = {}
    for each in gaugings(session):
        unclaimed[each.position] = Counter(each.record.values)
        for day in (None, each.happened.astimezone(session.zone).date()):
            place = each.key.subject, each.record.subject_name(), day
            earlier.setdefault(place, []).append(each)
            twins.setdefault((place, tuple(sorted(each.record.values))), []).append(each)

    # Whole sets that are on record go first, so that no other row claims their readings.
    sets = []
    for row in _sets(sound):
        place = row.hull, row.values["member"], None if row.on is None else session.day(row.on)
        same = twins.get((place, tuple(sorted(row.values["readings_mm"]))), ())
        if twin := next((e for e in same if unclaimed[e.position] and is_when(session, row.on, e.happened)), None):
            run.held(twin.position, unclaimed[twin.position].total())
            unclaimed[twin.position].clear()
        else:
            sets.append((place, row))
    for done, (place, row) in enumerate(sets):
        run.progress(done, len(sets))
        unmatched = earlier[place] = [each for each in earlier.get(place, ()) if unclaimed[each.position]]
        alike = [each for each in unmatched if is_when(session, row.on, each.happened)]
        with run.row(row.line.sheet, row.line.line):
            if fresh := _unknown(run, row, alike, unclaimed):
                gauged = evidence.gauging(
                    session.design_of(row.hull), row.values["member"], fresh, row.values.get("note", ""), True
                )
                instrument = row.values.get("instrument", run.target.get("instrument"))
                gauged = evidence.described(gauged, instrument=instrument)
                run.wrote(evidence.record_measurement(session, row.hull, gauged, run.files, row.on), len(fresh))


def _sets(rows: Iterable[Row]) -> list[Row]:
    """A row of several readings is a set. Rows of one reading each are gathered by member and time."""
    groups: dict[object, list[Row]] = {}
    for row in rows:
        is_single = len(row.values["readings_mm"]) == 1
        taken = row.hull, row.values["member"], row.on, row.values.get("instrument")
        groups.setdefault(taken if is_single else row.place, []).append(row)
    return [
        replace(
            group[0],
            values={
                **group[0].values,
                "readings_mm": tuple(value for each in group for value in each.values["readings_mm"]),
                "note": "\n".join(dict.fromkeys(filter(None, (each.values.get("note") for each in group)))),
            },
        )
        for group in groups.values()
    ]


def _unknown(
    run: ImportRun, row: Row, alike: Sequence[Found[Measurement]], unclaimed: dict[int, Counter[float]]
) -> Sequence[float]:
    """Readings have no names, so a set is known by how many of them it shares with a record of that time."""
    readings = row.values["readings_mm"]
    rest = Counter(readings)
    for each in sorted(alike, key=lambda each: -(unclaimed[each.position] & rest).total()):
        old = unclaimed[each.position]
        shared = old & rest
        is_within = shared in (old, rest)
        if (
            not is_within
            and row.on is not None
            and old.total() == len(readings) == rest.total()
            and (shared or len(readings) == 1)
        ):
            difference = f"the readings are {as_text(readings)} here and {as_text(each.record.values)} there"
            unclaimed[each.position] = Counter()
            resolution = run.conflict(row.place, each.position, difference, len(readings))
            if resolution == "correct":
                run.retract(each.position)
                return tuple(readings)
            if resolution == "keep":
                return ()
        elif not is_within and shared.total() < 2:
            continue
        if shared:
            run.held(each.position, shared.total())
        unclaimed[each.position] -= shared
        rest -= shared
    return tuple(readings) if rest.total() == len(readings) else tuple(rest.elements())
