import pytest

from hullbook.yard import Refusal, Yard
from support import BOTTOM, FLEXURAL, check_of


def coupon(yard, values, hull="H1"):
    return yard.log_coupon(hull, material="hull", property="flexural-strength", values=values, on="2025-02-01")


def test_a_batch_answers_with_the_net_changes_and_stores_what_a_replay_gives(yard):
    def act():
        coupon(yard, "170")
        yard.start_hull("H3", series="Sloop", revision="A", on="2025-01-11")
        yard.retract(coupon(yard, "180", "H3").event, reason="wrong hull")
        assert coupon(yard, "130").event == 9

    done = yard.batch(act)
    assert (done.event, done.summary) == (9, "5 records")
    on_first = {each.check: (each.before, each.after) for each in done.changed if each.hull == "H1"}
    assert (on_first[FLEXURAL], on_first[BOTTOM]) == ((None, "fail"), ("pass", "fail"))
    assert {each.hull: each.verdict for each in done.hulls if each.hull != "H2"} == {
        "H1": "non-compliant",
        "H3": "incomplete",
    }
    assert yard.verify_results().problems == ()
    assert yard.verify().ok


def test_a_question_within_a_batch_sees_its_records_and_other_stations_do_not(yard):
    def act():
        coupon(yard, "130")
        assert check_of(yard.status("H1"), BOTTOM).verdict == "fail"
        with Yard.open(yard.location, user="qa-2") as other:
            assert check_of(other.status("H1"), BOTTOM).verdict == "pass"

    assert yard.batch(act).event == 5


def test_a_refusal_takes_the_whole_batch_back_unless_it_is_caught(yard):
    with pytest.raises(Refusal, match="no hull"):
        yard.batch(lambda: [coupon(yard, "130"), coupon(yard, "130", "H9")])
    assert len(yard.history()) == 4

    def skipping():
        with pytest.raises(Refusal):
            coupon(yard, "130", "H9")
        coupon(yard, "170")

    assert yard.batch(skipping).event == 5


@pytest.mark.parametrize(
    ("act", "said"),
    [
        (lambda yard: None, "recorded nothing"),
        (lambda yard: yard.rebuild(), "cannot be part of a batch"),
        (lambda yard: yard.batch(list), "cannot be part of a batch"),
    ],
)
def test_what_a_batch_cannot_do_is_refused(yard, act, said):
    with pytest.raises(Refusal, match=said):
        yard.batch(lambda: act(yard))


def test_a_named_batch_is_stored_once(yard):
    def send():
        return yard.once("week-5", lambda: yard.batch(lambda: [coupon(yard, "170"), coupon(yard, "171")]))

    assert [(each.event, each.duplicate) for each in (send(), send())] == [(6, False), (6, True)]
