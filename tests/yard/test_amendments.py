import pytest

from hullbook.yard import NeedsConfirmation, Refusal
from support import BOTTOM, check_of


def test_a_retraction_restores_the_requirement_and_both_stay_visible(yard, log):
    failed = log("130").event
    retraction = yard.retract(failed, reason="Another hull's panel").event

    assert round(check_of(yard.status("H1"), BOTTOM).required) == 3487
    listed = [each for each in yard.history("H1") if each.position in (failed, retraction)]
    assert [(each.position, each.retracted_by, each.reason) for each in listed] == [
        (failed, retraction, ""),
        (retraction, None, "Another hull's panel"),
    ]


def test_retracting_the_worst_set_lets_the_next_worst_govern(yard, log):
    worst, next_worst = log("120").event, log("130").event
    yard.retract(worst, reason="slip")
    bottom = check_of(yard.status("H1"), BOTTOM)
    assert (round(bottom.required), bottom.evidence) == (3977, (next_worst,))


def test_a_correction_keeps_what_it_does_not_name(yard, log, tmp_path):
    (tmp_path / "lab.pdf").write_bytes(b"report")
    slip = log("160 61", note="Panel 3", on="2025-03-01T10:00", attach=["lab.pdf"]).event
    corrected = yard.correct(slip, values="160 161", reason="A digit was lost").event

    old, new = yard.entry(slip), yard.entry(corrected)
    assert (old.corrected_by, old.values, new.values) == (corrected, (160, 61), (160, 161))
    assert (new.note, new.happened, new.attachments) == ("Panel 3", old.happened, old.attachments)
    assert check_of(yard.status("H1"), BOTTOM).evidence == (corrected,)


def test_a_correction_can_be_corrected_or_retracted_and_the_original_stays_out(yard, log):
    first = yard.correct(log("120").event, values="130", reason="slip").event
    second = yard.correct(first, values="140", reason="slip again").event
    yard.retract(second, reason="not this hull")
    assert check_of(yard.status("H1"), BOTTOM).evidence == ()


def test_a_correction_is_validated_like_a_record(yard, log):
    event = log("160").event
    with pytest.raises(NeedsConfirmation):
        yard.correct(event, property="tensile-modulus", reason="wrong test")
    for fix, words in (({}, "as it is"), ({"values": "-1"}, "above zero"), ({"member": "deck"}, "no member")):
        with pytest.raises(Refusal, match=words):
            yard.correct(event, reason="slip", **fix)
    with pytest.raises(Refusal, match="no test result"):
        yard.correct(3, reason="slip", on="2025-01-11")


@pytest.mark.parametrize(
    ("event", "reason", "words"),
    [
        (99, "r", "no event 99"),
        (10**30, "r", "no event"),
        (1, "r", "first event"),
        (2, "r", "Retract these first: 3, 4"),
        (3, "r", "Retract these first: 8"),
        (5, "r", "retracted already, by event 6"),
        (6, "r", "is a retraction"),
        (7, "r", "replaced by event 8"),
        (8, " ", "reason is blank"),
    ],
)
def test_what_cannot_be_retracted(yard, log, event, reason, words):
    yard.retract(log("160").event, reason="slip")
    yard.correct(log("160").event, values="161", reason="slip")
    with pytest.raises(Refusal, match=words):
        yard.retract(event, reason=reason)
    assert yard.info().position == 8


def test_a_hull_started_by_mistake_can_be_taken_back_and_started_again(yard):
    yard.retract(4, reason="Not ordered")
    assert [each.hull for each in yard.hulls()] == ["H1"]
    assert [each.hull for each in yard.hulls(known_at=4)] == ["H1", "H2"]
    yard.start_hull("H2", series="Sloop", revision="A")
    first, again = ({each.id: each.verdict for each in yard.status(hull).checks} for hull in ("H1", "H2"))
    assert again == first
