import hashlib
import json

import pytest
from hypothesis import given, strategies as st

from hullbook.core.errors import Refusal
from hullbook.core.log import payloads
from hullbook.core.log.envelope import Envelope
from support import NOTE, sql


def test_the_chain_can_be_checked_from_its_description_alone(db, log):
    log("160", note=NOTE)
    columns = "position, uuid, type, version, subject_kind, subject, author, happened, recorded, payload, signature"
    previous = "0" * 64
    for *fields, stored in sql(db, f"SELECT {columns}, hash FROM events ORDER BY position"):
        text = json.dumps([*fields, previous], ensure_ascii=False, separators=(",", ":"))
        previous = hashlib.sha256(text.encode()).hexdigest()
        assert stored == previous


def test_the_offset_of_the_work_is_stored(db, log):
    event = log("160", on="2025-06-01T00:30+09:00").event
    assert sql(db, f"SELECT happened FROM events WHERE position = {event}") == [("2025-06-01T00:30:00+09:00",)]


@pytest.mark.parametrize(("name", "version"), [("hull-painted", 1), ("coupon-tested", 99)])
def test_an_unknown_type_or_a_newer_version_is_refused(name, version):
    with pytest.raises(Refusal, match="newer Hullbook"):
        payloads.read_payload(name, version, "{}")


def test_old_versions_are_upcast_one_step_at_a_time(monkeypatch):
    monkeypatch.setattr(payloads, "TYPES", {})

    class Weighed(payloads.Payload):
        TYPE = "weighed"
        VERSION = 3
        UPCASTERS = {1: lambda old: {"tonnes": old["weight"]}, 2: lambda old: {"kg": old["tonnes"] * 1000}}  # noqa: RUF012
        kg: float

    assert payloads.read_payload("weighed", 1, '{"weight": 2}') == Weighed(kg=2000)


@given(st.text(), st.none() | st.text())
def test_the_hash_is_that_of_the_documented_json_whatever_the_text(text, signature):
    fields = [7, "u", "t", 1, "hull", text, "a", "h", "r", text + "\x7f\x1f\u2028/", signature, "p"]
    documented = json.dumps(fields, ensure_ascii=False, separators=(",", ":")).encode()
    assert Envelope(*fields, "").true_hash() == hashlib.sha256(documented).hexdigest()
