"""Recording a spell of gluing."""

import pytest

from hullbook.core.errors import NeedsConfirmation, Refusal
from support import ROOT, check_of

JOB = {"members": ["stem"], "room": "loft", "start": "2025-02-03T08:00", "end": "2025-02-03T08:30", "batches": ["G1"]}
JOB |= {"moisture_percent": "10,5 12", "surface_c": 18}


@pytest.fixture
def wooden(yard):
    yard.submit_design(ROOT / "examples/curlew-31.toml", on="2025-01-10")
    yard.start_hull("C1", series="Curlew 31", revision="A", on="2025-02-01")
    yard.add_batch("G1", kind="adhesive", approval="A-1", expires="2025-12-31", on="2025-01-20")
    return yard


def test_a_gluing_follows_its_room_and_its_batch(wooden):
    def verdicts():
        status = wooden.status("C1")
        return [
            check_of(status, each).verdict
            for each in ("gl-2003/stem-job/gluing-temperature", "hullbook/stem-job/G1/batch")
        ]

    wooden.log_gluing("C1", "stem-job", **JOB)
    assert verdicts() == ["pending", "pass"]
    wooden.log_climate("loft", [("2025-02-03T08:15", 14, 50)])
    wooden.quarantine_batch("G1", reason="The maker recalled it")
    assert verdicts() == ["fail", "fail"]
    assert wooden.batches()[0].hulls == ("C1",)


def test_bad_records_are_refused(wooden):
    wooden.log_gluing("C1", "first", **JOB)
    for job, changes, error, words in (
        ("first", {}, Refusal, "is the gluing of first"),
        ("job", {"members": ["stme"]}, Refusal, 'no wooden member "stme"'),
        ("job", {"batches": []}, Refusal, "one --batch"),
        ("job", {"end": "2025-02-03T07:00"}, Refusal, "is not after"),
        ("job", {"moisture_percent": 0}, Refusal, "more than 0"),
        ("job", {"pressure_mpa": 12}, NeedsConfirmation, "Check the unit"),
    ):
        with pytest.raises(error, match=words):
            wooden.log_gluing("C1", job, **JOB | changes)
