"""Reading what is typed into a shop record."""

import math
import re
from collections.abc import Iterable, Mapping
from datetime import date, datetime
from typing import Any

from pydantic import ValidationError

from hullbook.core.clock import When, happened_at
from hullbook.core.design.materials import Fabric, Ply
from hullbook.core.errors import NeedsConfirmation, Refusal, choices
from hullbook.core.laminating.figures import Figure
from hullbook.core.log.payloads import Payload
from hullbook.core.numbers import parse_number, show, with_unit
from hullbook.yard.changes import Recorded
from hullbook.yard.session import Session

Numbers = str | float | Iterable[float]

_PLY = re.compile(r"(?:(\d{1,3})\s*[x×*]\s*)?([a-z-]+)\s+([0-9.]+)")


def one_of(word: str, known: Iterable[str], field: str) -> Any:
    if word not in (known := list(known)):
        raise Refusal(f'"{word}" is no {field.replace("_", " ")} that is known. {choices(word, known)}', field=field)
    return word


def numbers(given: Numbers, field: str) -> tuple[float, ...]:
    """Unlike a strength, these may be nought or below it."""
    if isinstance(given, str):
        found = tuple(map(parse_number, given.replace(";", " ").split()))
    else:
        found = tuple(given) if isinstance(given, Iterable) else (given,)
    if not found or not all(type(each) in (int, float) and math.isfinite(each) and abs(each) < 1e9 for each in found):
        raise Refusal(f"{field} needs a finite number. Check it.", field=field)
    return tuple(map(float, found))


def figures(given: Mapping[str, Numbers], known: Mapping[str, Figure], confirm: bool) -> dict[str, tuple[float, ...]]:
    found = {one_of(name, known, "figure"): numbers(values, name) for name, values in given.items()}
    for name, values in found.items():
        _, unit, (low, high) = known[name]
        if unit != "°C" and min(values) < 0:
            raise Refusal(f"{name} cannot be below nought. Check it.", field=name)
        if not confirm and (odd := [show(each) for each in values if not low <= each <= high]):
            usual = with_unit(f"{show(low)} to {show(high)}", unit)
            raise NeedsConfirmation(
                f"{name} of {odd[0]} is far from the usual {usual}. Check the unit and the decimal mark.", field=name
            )
    return found


def moment(session: Session, when: When, field: str) -> datetime:
    """A time of day is needed, since readings are matched to it."""
    try:
        found = happened_at(when, session.zone, session.now)
    except Refusal as refusal:
        raise Refusal(str(refusal), field=field) from None
    if type(when) is date or (isinstance(when, str) and len(when.strip()) <= len("2026-03-31")):
        raise Refusal(f'"{when}" has no time of day. Write it as {found:%Y-%m-%d}T14:30.', field=field)
    return found


def spell(session: Session, start: When, end: When, field: str = "end") -> tuple[datetime, datetime]:
    first, last = moment(session, start, "start" if field == "end" else field), moment(session, end, field)
    if last <= first:
        raise Refusal(f"{end} is not after {start}. Give the start first.", field=field)
    return first, last


def plies(text: str) -> tuple[Ply, ...]:
    """From "mat 300, 4 x woven-roving 600", first ply first."""
    found = []
    for word in re.split("[,;+]", text.lower()):
        if not (parts := _PLY.fullmatch(word.strip())):
            raise Refusal(f'"{word.strip()}" is not a ply. Write them as "mat 300, 4 x mat 450".', field="plies")
        fabric = Fabric(one_of(parts[2], Fabric, "fabric"))
        try:
            found.append(Ply(fabric=fabric, g_m2=parse_number(parts[3]), count=int(parts[1] or 1)))
        except ValidationError:
            raise Refusal(f'"{word.strip()}" has an impossible weight or count. Check it.', field="plies") from None
    return tuple(found)


def held_already(position: int, payload: Payload) -> Recorded:
    return Recorded(event=position, summary=str(payload), recomputed=0, duplicate=True, changed=(), moved=(), hulls=())
