"""Batches, calibrations, mouldings, room readings and trends."""

from collections.abc import Sequence
from itertools import groupby

from rich.text import Text

from hullbook.cli.printing.console import say, table
from hullbook.core.numbers import counted, show, with_unit
from hullbook.yard.laminating.batches import Batch
from hullbook.yard.laminating.calibrations import Calibration
from hullbook.yard.laminating.register import Moulding, RoomClimate
from hullbook.yard.laminating.trends import Trend

_COLOURS = {"pass": "green", "accepted": "green", "fail": "red", "rejected": "red", "quarantined": "red"}
_CLOCK = "%Y-%m-%d %H:%M"
_SCALE = 33


def _state(word: str) -> Text:
    return Text(word, _COLOURS.get(word, "yellow"))


def batches(listed: Sequence[Batch]) -> None:
    rows = [
        (each.batch, each.kind, str(each.received), str(each.expires or ""), _state(each.state), ", ".join(each.hulls))
        for each in listed
    ]
    headings = ["Batch", "Kind", "Received", "Use by", "State", "Hulls"]
    say(table(headings, rows) if rows else "No batches. Record one with `hullbook batch add`.")


def calibrations(listed: Sequence[Calibration]) -> None:
    rows = [(each.kind, each.name, str(each.valid_from), str(each.valid_until), each.certificate) for each in listed]
    nothing = "None. Use `hullbook instrument calibrate` or `hullbook laboratory approve`."
    say(table(["Of", "Name", "From", "Until", "Certificate"], rows) if rows else nothing)


def mouldings(listed: Sequence[Moulding]) -> None:
    if not listed:
        say("No lay-up is on record. Record one with `hullbook layup record`.")
    for each in listed:
        spell = f"{each.room}, {each.start:{_CLOCK}} to {each.end:{_CLOCK}}, event {each.event}"
        say(Text.assemble((each.moulding, "bold"), "  ", _state(each.verdict or "unchecked"), f"  {spell}"))
        say(f"  Panels: {', '.join(dict.fromkeys(skin.panel for skin in each.skins))}")
        say(f"  Batches: {', '.join(each.batches) or 'none'}")
        for check in (check for check in each.checks if check.blocks):
            finding = ". ".join(filter(None, [check.comparison, check.reason]))
            say(Text.assemble("  ", _state(check.verdict), f" {check.id}: {finding}"))


def rooms(names: Sequence[str]) -> None:
    say(*names or ["No room has readings. Run `hullbook import climate FILE --room NAME`."])


def _range(values: Sequence[float]) -> str:
    return f"{show(min(values))} to {show(max(values))}" if values else ""


def climate(room: RoomClimate) -> None:
    span = f"{room.start:{_CLOCK}} to {room.end:{_CLOCK}}"
    say(Text.assemble((room.room, "bold"), f": {counted(len(room.readings), 'reading')}, {span}"))
    days = [(day, list(alike)) for day, alike in groupby(room.readings, lambda each: each[0].date())]
    rows = [
        (str(day), str(len(taken)), _range([c for _, c, _ in taken]), _range([h for *_, h in taken if h is not None]))
        for day, taken in days
    ]
    say(*[table(["Day", "Readings", "°C", "Humidity, %"], rows)] * bool(rows))
    say(*(Text(f"No readings from {start:{_CLOCK}} to {end:{_CLOCK}}", "yellow") for start, end in room.gaps))


def trends(listed: Sequence[Trend]) -> None:
    rows = [
        (
            each.series,
            each.title,
            str(len(each.points)),
            "" if each.capability is None else show(each.capability, 3),
            Text(" ".join(each.advice), "yellow") if each.advice else "too few points" if each.too_few else "no advice",
        )
        for each in listed
    ]
    say(table(["Series", "Result", "Points", "Cpk", ""], rows, wrap=(1, 4)) if rows else "No test results yet.")


def advice(found: Trend) -> None:
    say(Text(f"Advice. {found.title}: {' '.join(found.advice)}", "yellow"), f"See: {found.command}", stderr=True)


def trend(found: Trend) -> None:
    """The chart lies on its side, a point to a line."""
    lines = [
        (value, sign, name)
        for sign, name, values in (
            ("|", "mean", [found.centre]),
            (":", "control limit", [found.lower_control, found.upper_control]),
            ("!", "rule limit", [found.lower_limit, found.upper_limit]),
        )
        for value in values
        if value is not None
    ]
    drawn = [each for each in lines if found.shows(each[0])]
    every = [*(each.value for each in found.points), *(value for value, _, _ in drawn)]
    low, width = min(every), max(every) - min(every) or 1

    def strip(point: float) -> str:
        signs = {round((value - low) / width * (_SCALE - 1)): sign for value, sign, _ in (*drawn, (point, "●", ""))}
        return "".join(signs.get(place, " ") for place in range(_SCALE))

    far = ", off the chart"
    rows = [
        (each.hull, str(each.event), show(each.value), strip(each.value), Text("; ".join(each.signals), "yellow"))
        for each in found.points
    ]
    say(
        Text(f"{found.series}: {found.title}", "bold"),
        table(["Hull", "Event", found.unit or "Value", "", ""], rows),
        "",
    )
    say(
        *(
            f"{sign} {name} {with_unit(show(value), found.unit)}{far * (not found.shows(value))}"
            for value, sign, name in lines
        )
    )
    say(*(f"Limit set by {each}" for each in found.limit_checks))
    say(found.remark if found.capability is None else f"Cpk {show(found.capability, 3)}. {found.remark}")
    say(*(Text(f"Advice: {each}", "yellow") for each in found.advice))
