"""Dates and times as users give them, read in the yard's time zone."""

from datetime import UTC, date, datetime, time
from zoneinfo import ZoneInfo, available_timezones

from hullbook.core.errors import Refusal, nearest

When = str | date | datetime

YEARS = range(1900, 9000)


def time_zone(name: str) -> ZoneInfo:
    # "localtime" is a link to whatever the machine is set to, which would make verdicts differ between stations.
    known = available_timezones() - {"localtime"}
    if name not in known:
        by_city = {zone.rpartition("/")[2]: zone for zone in sorted(known)}
        match = nearest(name, known) or by_city.get(nearest(name, by_city) or "")
        cure = f'Did you mean "{match}"?' if match else "Give an IANA name such as Europe/Oslo."
        raise Refusal(f'"{name}" is not a time zone. {cure}', field="timezone")
    return ZoneInfo(name)


def happened_at(when: When | None, zone: ZoneInfo, now: datetime) -> datetime:
    """The time of a piece of work. A bare date is the start of that day, or now if it is today."""
    local_now = now.astimezone(zone)
    given = local_now if when is None else _parse(when, "on")
    if isinstance(given, datetime):
        moment = _with_offset(given, zone, "on")
    else:
        moment = local_now if given == local_now.date() else datetime.combine(given, time.min, zone)
    if moment.astimezone(UTC) > now:
        raise Refusal(
            f"{when} is in the future: the yard's time is {local_now:%Y-%m-%d %H:%M}. Record work once it is done.",
            field="on",
        )
    # A fixed offset, since two times in one zone compare by the wall clock even across a clock change.
    return datetime.fromisoformat(moment.isoformat())


def end_of(when: When, zone: ZoneInfo, field: str) -> datetime:
    """The last instant that a question about `when` includes, in UTC. A bare date includes that whole day."""
    given = _parse(when, field)
    if isinstance(given, datetime):
        return _with_offset(given, zone, field).astimezone(UTC)
    return datetime.combine(given, time.max.replace(fold=1), zone).astimezone(UTC)


def day_of(when: str | date, field: str) -> date:
    """A calendar day, which may lie in the future."""
    if isinstance(given := _parse(when, field), datetime):
        raise Refusal(f'"{when}" has a time of day. Give the date alone, such as 2026-03-31.', field=field)
    return given


def _parse(when: When, field: str) -> date | datetime:
    given = _from_iso(when.strip()) if isinstance(when, str) else when
    if given is None or given.year not in YEARS:
        raise Refusal(f'"{when}" is not a date. Write it as 2026-03-31 or 2026-03-31T14:30.', field=field)
    return given


def _from_iso(text: str) -> date | datetime | None:
    for kind in (date, datetime):
        try:
            return kind.fromisoformat(text)
        except ValueError:
            continue
    return None


def _with_offset(moment: datetime, zone: ZoneInfo, field: str) -> datetime:
    if moment.tzinfo is not None:
        return moment
    first, second = (moment.replace(tzinfo=zone, fold=fold) for fold in (0, 1))
    if first.utcoffset() != second.utcoffset():
        raise Refusal(
            f"The clocks in {zone.key} change around {moment:%Y-%m-%d %H:%M}. "
            f"Add the offset: {first.isoformat()} or {second.isoformat()}.",
            field=field,
        )
    return first
