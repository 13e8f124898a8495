"""Records a logger's readings for a room, less those that the room has already."""

from array import array
from collections.abc import Iterator
from dataclasses import dataclass, field
from datetime import UTC, datetime
from itertools import groupby, islice

from hullbook.core.errors import Refusal
from hullbook.core.log.climate import DAY, Sample, readings_on
from hullbook.core.log.envelope import YARD
from hullbook.core.numbers import counted, show
from hullbook.yard.importing.run import ImportRun
from hullbook.yard.intake.climate import ClimateFile
from hullbook.yard.intake.understood import lines_in_words
from hullbook.yard.laminating.climate import log_readings

_AT_A_TIME = 20_000
_POSSIBLE_C = (-273, 1000)  # beyond them is a logger's code for a sensor that failed, such as -888.88
_SAME_WITHIN = 0.051


@dataclass
class _Clash:
    example: str
    lines: "array[int]" = field(default_factory=lambda: array("i"))


def import_climate(run: ImportRun, source: ClimateFile) -> None:
    room, instrument = run.name("room"), run.target.get("instrument") or ""
    left_out = _impossible(run, source)
    for position, clash in _clashes(run, source, room).items():
        if run.target.get("on_conflict") == "correct":
            raise Refusal(
                f"Readings are put right as a whole. Use `hullbook retract {position}`, and import the file again.",
                field="on_conflict",
            )
        difference = f"{counted(len(clash.lines), 'reading')} with other values, such as {clash.example}"
        if run.conflict(lines_in_words(clash.lines, 5), position, difference, len(clash.lines)) == "keep":
            left_out.update(clash.lines)
    readings = (
        (datetime.fromtimestamp(second, UTC), temperature, None if rh is None or rh < 0 else rh)
        for second, temperature, rh, line in source.in_order(run.session.zone)
        if line not in left_out
    )
    for count, part in enumerate(iter(lambda: list(islice(readings, _AT_A_TIME)), [])):
        run.progress(count * _AT_A_TIME, source.readings)
        note = run.target.get("note", "")
        logged = log_readings(run.session, room, part, instrument=instrument, note=note, files=run.files, confirm=True)
        if logged.added:
            run.wrote(logged, logged.added)
        if logged.held:
            run.held(logged.event, logged.held)


def _impossible(run: ImportRun, source: ClimateFile) -> set[int]:
    """The lines that hold no temperature. A time that cannot have been refuses the file."""
    now, (low, high) = run.session.now.timestamp(), _POSSIBLE_C
    untimely, codes = array("i"), set[int]()
    for second, temperature, _, line in source.in_order(run.session.zone):
        if not 0 <= second <= now:
            untimely.append(line)
        elif not low < temperature < high:
            codes.add(line)
    if untimely:
        raise Refusal(
            f"{source.name}, {lines_in_words(untimely)}: the time is in the future, or before 1970. Check the "
            "logger's clock, --date-order and --utc-offset.",
            field="file",
        )
    if len(codes) == source.readings:
        raise Refusal(f"{source.name} holds only a logger's error codes. Check its sensor.", field="file")
    if codes:
        run.doubts.append(f"An error code stands for the temperature on {lines_in_words(codes, 5)}, which is left out.")
    return codes


def _clashes(run: ImportRun, source: ClimateFile, room: str) -> dict[int, _Clash]:
    """By event, the rows that give other values for one of its times."""
    found: dict[int, _Clash] = {}
    for day, readings in groupby(source.in_order(run.session.zone), lambda each: each[0] // DAY):
        held: dict[int, list[tuple[int, Sample]]] = {}
        for position, sample in _on_record(run, room, day):
            held.setdefault(sample.second, []).append((position, sample))
        for second, temperature, rh, line in readings if held else ():
            new, at_once = Sample(second, temperature, rh), held.get(second, ())
            if at_once and not any(_agree(old, new) for _, old in at_once):
                position, old = at_once[0]
                if position not in found:
                    found[position] = _Clash(f"{_in_words(new)} here and {_in_words(old)} there")
                found[position].lines.append(line)
    return found


def _on_record(run: ImportRun, room: str, day: int) -> Iterator[tuple[int, Sample]]:
    for block in readings_on(room, day).every(run.session.facts, YARD):
        yield from ((block.position, each) for each in block.record.samples())


def _agree(a: Sample, b: Sample) -> bool:
    is_as_damp = a.rh is None or b.rh is None or abs(a.rh - b.rh) <= _SAME_WITHIN
    return is_as_damp and abs(a.temperature_c - b.temperature_c) <= _SAME_WITHIN


def _in_words(sample: Sample) -> str:
    return f"{show(sample.temperature_c)} °C{'' if sample.rh is None else f', {show(sample.rh)} %'}"
