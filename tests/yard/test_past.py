import pytest

from hullbook.yard import Refusal
from support import BOTTOM, check_of


def bottom(yard, **when):
    return check_of(yard.status("H1", **when), BOTTOM).verdict


def test_backdating_changes_what_had_happened_and_never_what_was_known(yard, log):
    event = log("130", on="2025-03-01T23:30").event
    assert [bottom(yard, as_of=day) for day in ("2025-02-28", "2025-03-01T23:29", "2025-03-01")] == [
        "pass",
        "pass",
        "fail",
    ]
    assert [bottom(yard, known_at=position) for position in (event - 1, event, str(event))] == ["pass", "fail", "fail"]


def test_a_retracted_record_never_happened_but_was_once_known(yard, log):
    failed = log("130", on="2025-03-01").event
    yard.retract(failed, reason="slip")
    assert bottom(yard, as_of="2025-03-02") == "pass"
    assert bottom(yard, known_at=failed) == bottom(yard, known_at=failed, as_of="2025-03-02") == "fail"
    assert yard.explain("H1", BOTTOM, known_at=failed).working.check.evidence == (failed,)


def test_a_corrected_date_moves_the_work(yard, log):
    yard.correct(log("130", on="2025-03-01").event, on="2025-04-01", reason="wrong month")
    assert [bottom(yard, as_of=day) for day in ("2025-03-31", "2025-04-01")] == ["pass", "fail"]


def test_known_at_takes_a_time(yard, log):
    before = yard.entry(4).recorded
    after = yard.entry(log("130", on="2025-03-01").event).recorded
    assert [bottom(yard, known_at=each) for each in (before, after.isoformat())] == ["pass", "fail"]
    assert yard.hulls(known_at="2025-06-01") == []


@pytest.mark.parametrize(
    ("when", "words"),
    [
        ({"as_of": "2025-01-09"}, "not been started"),
        ({"known_at": 2}, "not been started"),
        ({"known_at": 99}, "no event 99"),
    ],
)
def test_questions_with_no_answer(yard, when, words):
    with pytest.raises(Refusal, match=words):
        yard.status("H1", **when)


def test_what_a_past_event_changed_is_what_it_answered(yard, log):
    recorded = log("130")
    log("120")
    effect = yard.effect(recorded.event)
    assert (effect.changed, effect.moved, effect.hulls) == (recorded.changed, recorded.moved, recorded.hulls)
