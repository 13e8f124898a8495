from datetime import UTC, datetime

import pytest

from hullbook.core.log.envelope import Event, Head, Subject, seal
from hullbook.yard import Refusal
from support import coupons, dump, sql

COMPUTED = ("facts", "records", "checks", "dependencies", "hulls", "progress")


@pytest.fixture(autouse=True)
def _six_events(log):
    log("130")
    log("160")


def append_behind_its_back(db, yard, **changes):
    now, info = datetime.now(UTC), yard.info()
    event = Event(info.position + 1, Subject("hull", "H2"), "script", now, now, coupons("flexural-strength", 100))
    envelope = seal(event, Head(info.position, info.head))._replace(**changes)
    values = ", ".join("NULL" if each is None else repr(each) for each in envelope._replace(hash=envelope.true_hash()))
    sql(db, f"INSERT INTO events ({', '.join(envelope._fields)}) VALUES ({values})")


def test_an_intact_log_verifies_against_any_earlier_head(yard):
    assert yard.verify().to_json() == {"ok": True, "events": 6, "head": yard.info().head}
    assert yard.verify(head=yard.entry(3).hash).ok
    assert yard.verify(head=yard.entry(3).hash[:16].upper()).ok
    with pytest.raises(Refusal, match="not a head hash"):
        yard.verify(head="")


@pytest.mark.parametrize(
    ("damage", "first_bad"),
    [
        ("UPDATE events SET payload = replace(payload, '130', '180') WHERE position = 5", 5),
        ("UPDATE events SET payload = x'ff00' WHERE position = 5", 5),
        ("UPDATE events SET author = 'someone' WHERE position = 3", 3),
        ("UPDATE events SET happened = recorded WHERE position = 4", 4),
        ("DELETE FROM events WHERE position = 5", 5),
        ("DELETE FROM events WHERE position = 1", 1),
    ],
)
def test_damage_is_found_and_never_becomes_a_verdict_or_a_report(yard, db, tmp_path, damage, first_bad):
    sql(db, damage, unguarded=True)
    verification = yard.verify()
    assert (verification.ok, verification.first_bad) == (False, first_bad)
    for act in (yard.rebuild, lambda: yard.write_report("survey", "H1", "report.html")):
        with pytest.raises(Refusal, match="damaged log"):
            act()
    assert yard.status("H1").verdict == "non-compliant"
    assert not (tmp_path / "report.html").exists()


def test_a_cut_tail_is_found_with_the_head_even_after_a_rebuild(yard, db):
    head = yard.info().head
    sql(db, "DELETE FROM events WHERE position > 4", unguarded=True)
    with pytest.raises(Refusal, match="no longer holds"):
        yard.status("H1")
    assert not yard.verify().ok

    yard.rebuild()
    assert yard.verify().ok
    assert yard.verify(head=head).first_bad == 5


@pytest.mark.parametrize("damage", ["UPDATE attachments SET content = x'00'", "DELETE FROM attachments"])
def test_a_damaged_attachment_is_found(yard, db, damage):
    sql(db, damage, unguarded=True)
    assert yard.verify().first_bad == 2


def test_a_dropped_trigger_is_found_and_restored(yard, db):
    sql(db, "DROP TRIGGER events_guard_update")
    assert "events_guard_update" in yard.verify().problems[0]
    yard.rebuild()
    assert yard.verify().ok


def test_everything_computed_can_be_thrown_away(yard, db):
    before = dump(db, *COMPUTED)
    sql(db, *(f"DELETE FROM {table}" for table in COMPUTED))
    assert yard.status("H1").verdict == "non-compliant"
    assert dump(db, *COMPUTED) == before


def test_rebuild_shows_a_stored_verdict_that_was_wrong(yard, db):
    sql(db, "UPDATE checks SET verdict = 'pass' WHERE id = 'gl-2003/hull/flexural-strength' AND hull = 'H1'")
    assert [(each.hull, each.before, each.after) for each in yard.rebuild().changed] == [("H1", "pass", "fail")]


def test_an_event_appended_by_other_means_is_folded_before_any_answer(yard, db):
    append_behind_its_back(db, yard)
    assert yard.status("H2").verdict == "non-compliant"


def test_an_event_from_a_newer_release_is_refused_not_skipped(yard, db):
    append_behind_its_back(db, yard, type="hull-painted")
    with pytest.raises(Refusal, match=r"Event 7: .* newer Hullbook"):
        yard.status("H2")


@pytest.mark.parametrize(
    ("damage", "said"),
    [
        ("UPDATE checks SET verdict = 'pass' WHERE verdict = 'fail'", "stored as pass, but the log gives fail"),
        ("DELETE FROM checks WHERE verdict = 'fail'", "stored as absent"),
        ("UPDATE checks SET result = replace(result, '130.0', '131.0')", "figures or evidence differ"),
        ("UPDATE checks SET level = 'advice' WHERE verdict = 'fail'", "stored as advice"),
        ("UPDATE checks SET result = 'nonsense'", "cannot be read"),
        ("""UPDATE hulls SET counts = '{"pass": 1}'""", "line in the yard's list"),
        ("DELETE FROM facts WHERE position = 5", "stored facts differ"),
        ("DELETE FROM dependencies WHERE hull = 'H2'", "stored dependencies differ"),
    ],
)
def test_a_deep_check_finds_results_that_the_log_does_not_give(yard, db, damage, said):
    sql(db, damage)
    assert yard.verify().ok
    assert said in yard.verify_results().problems[0]


def test_a_deep_check_leaves_stale_results_alone(yard, db):
    sql(db, "UPDATE progress SET versions = 'older'")
    assert yard.verify_results().to_json() == {"ok": True, "compared": 0, "stale": True, "problems": []}
    assert sql(db, "SELECT versions FROM progress") == [("older",)]
