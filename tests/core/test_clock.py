from datetime import UTC, date, datetime
from zoneinfo import ZoneInfo

import pytest

from hullbook.core.clock import end_of, happened_at, time_zone
from hullbook.core.errors import Refusal

OSLO = ZoneInfo("Europe/Oslo")
NOW = datetime(2025, 11, 5, 23, 30, tzinfo=UTC)  # 00:30 on the 6th in the yard


@pytest.mark.parametrize(
    ("given", "expected"),
    [
        (None, "2025-11-06T00:30:00+01:00"),
        ("2025-11-06", "2025-11-06T00:30:00+01:00"),
        ("2025-07-01", "2025-07-01T00:00:00+02:00"),
        (date(2025, 1, 2), "2025-01-02T00:00:00+01:00"),
        ("2025-07-01 14:30", "2025-07-01T14:30:00+02:00"),
        ("2025-07-01T14:30-05:00", "2025-07-01T14:30:00-05:00"),
        ("2025-10-26T02:30+01:00", "2025-10-26T02:30:00+01:00"),
    ],
)
def test_times_keep_their_offset_or_take_the_yards(given, expected):
    assert happened_at(given, OSLO, NOW).isoformat() == expected


@pytest.mark.parametrize(
    ("given", "cause"),
    [
        ("2025-11-07", "future"),
        ("2025-11-06T00:31", "future"),
        ("03/04/2025", "not a date"),
        ("2025-02-30", "not a date"),
        ("0001-01-01", "not a date"),
        ("", "not a date"),
        ("2025-10-26T02:30", "Add the offset"),
        ("2025-03-30T02:30", "Add the offset"),
    ],
)
def test_bad_times_are_refused(given, cause):
    with pytest.raises(Refusal, match=cause):
        happened_at(given, OSLO, NOW)


def test_a_question_about_a_date_includes_the_whole_local_day():
    assert end_of("2025-07-01", OSLO, "as_of").isoformat() == "2025-07-01T21:59:59.999999+00:00"


@pytest.mark.parametrize("name", ["Europe/Olso", "oslo"])
def test_a_wrong_zone_names_the_nearest(name):
    with pytest.raises(Refusal, match="Europe/Oslo"):
        time_zone(name)
