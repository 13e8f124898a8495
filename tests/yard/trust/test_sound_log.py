"""What is signed is decided from a sound log, whatever the computed tables, the clocks and the templates say."""

from datetime import UTC, datetime, timedelta

import pytest

from hullbook.core.log.acts import CheckWaived
from hullbook.core.log.envelope import Envelope
from hullbook.core.log.payloads import EventRetracted
from hullbook.yard import Answers, NeedsKey, Refusal, Yard, session
from supervised import ALL
from support import FLEXURAL, coupons, sql, squeezed, text_of

H1 = ("hull", "H1")
ANCIENT_CURE = (
    '{"moulding":"shell","temperature_c":50,"start":"0001-01-01T00:00:00+14:00","end":"2025-01-01T00:00:00Z"}'
)
COMPUTED = ("facts", "records", "checks", "dependencies", "hulls")


def hidden(team, act):
    """Makes a record, and then puts the computed tables back as they were before it."""
    sql(team.db, *(f"CREATE TABLE kept_{each} AS SELECT * FROM {each}" for each in COMPUTED))
    act()
    for each in COMPUTED:
        sql(team.db, f"DELETE FROM {each}", f"INSERT INTO {each} SELECT * FROM kept_{each}", f"DROP TABLE kept_{each}")
    team.qa, team.surveyor = team.open("qa-1"), team.open("surveyor-1")


def test_a_failure_wiped_from_the_tables_stops_the_prototype(team):
    team.start("H1")
    team.survey("H1")
    hidden(team, lambda: team.coupon("120"))
    assert team.blocking() == {"series/prototype": "pending"}
    with pytest.raises(Refusal, match=FLEXURAL):
        team.surveyor.pass_prototype("H1")


def test_a_failure_wiped_from_the_tables_stops_a_certificate_and_shows_on_the_old_one(built):
    built.surveyor.certify("H1", "first.html")
    hidden(built, lambda: built.coupon("120"))
    assert built.qa.status("H1").verdict == "compliant"
    assert built.qa.verify_document("first.html").state == "changed"
    with pytest.raises(Refusal, match=FLEXURAL):
        built.surveyor.certify("H1", "second.html")


def test_a_concession_is_for_the_values_in_the_log(built):
    built.coupon("150")
    hidden(built, lambda: built.coupon("120"))
    assert built.qa.entry(built.surveyor.waive("H1", FLEXURAL, reason="r").event).payload["actual"] == 120


def test_a_role_that_only_the_tables_give_signs_nothing(built):
    hidden(built, lambda: built.admin.set_roles("surveyor-1", roles=["quality"]))
    with pytest.raises(Refusal, match="needs the role surveyor"):
        built.surveyor.survey("H1", "shell", Answers(accept=["extent"]))


def test_a_certificate_names_the_yard_of_the_log(built, tmp_path):
    sql(built.db, "UPDATE records SET value = replace(value, 'Test Yard', 'Other Yard')")
    surveyor = built.open("surveyor-1")
    assert surveyor.info().name == "Other Yard"
    surveyor.certify("H1", "certificate.html")
    text = text_of(tmp_path / "certificate.html")
    assert ("TestYard" in text, "OtherYard" in text) == (True, False)


def test_nothing_is_signed_over_a_forgery_until_it_is_disowned(built):
    concession = CheckWaived(
        check=FLEXURAL, reason="r", verdict="fail", required=1, actual=0, evidence=(), revision="A"
    )
    forged = built.forge("surveyor-1", H1, concession, signature="ab" * 64)
    for act in (lambda: built.surveyor.certify("H1", "c.html"), lambda: built.surveyor.pass_prototype("H1")):
        with pytest.raises(Refusal, match=f"Event {forged} was written without authority"):
            act()
    built.admin.disown(forged, reason="Not ours")
    assert built.surveyor.certify("H1", "c.html").hulls[0].certificate == "issued"


def test_nothing_is_signed_on_a_broken_chain(built):
    built.start("H2")
    coupon = built.coupon("150", "H2")
    built.coupon("170")
    envelope = Envelope(
        *sql(built.db, f"SELECT {', '.join(Envelope._fields)} FROM events WHERE position = {coupon}")[0]
    )
    altered = envelope._replace(payload=envelope.payload.replace("150", "170"))
    change = f"payload = '{altered.payload}', hash = '{altered.true_hash()}'"
    sql(built.db, f"UPDATE events SET {change} WHERE position = {coupon}", unguarded=True)
    with pytest.raises(Refusal, match="Nothing is signed on a damaged log"):
        built.surveyor.survey("H1", "shell", Answers(accept=["extent"]))


@pytest.mark.parametrize("column", ["version", "author", "payload", "subject", "signature", "recorded"])
def test_a_column_of_the_wrong_type_is_damage(built, cli, column):
    bad = built.forge("qa-1", H1, coupons("flexural-strength", 120))
    sql(built.db, f"UPDATE events SET {column} = CAST({column} || '' AS BLOB) WHERE position = {bad}", unguarded=True)
    sql(built.db, f"UPDATE events SET {column} = x'ff' WHERE {column} IS NULL AND position = {bad}", unguarded=True)
    assert f"Event {bad} has been altered" in cli("verify", status=1).out
    for line in ("status", "history", "export -o yard.zip", "rebuild"):
        assert f"Event {bad} has been altered" in cli(line, status=1).err


@pytest.mark.parametrize(
    "damage",
    [
        {"payload": "{}"},
        {"payload": "[]"},
        {"payload": "not JSON"},
        {"payload": "[" * 5000 + "]" * 5000},
        {"payload": '{"event":"one","reason":1}', "type": "event-retracted", "version": 1},
        {"payload": "{}", "type": "design-submitted", "version": 1, "subject_kind": "series"},
        {"happened": "one day"},
        {"recorded": "one day"},
        {"subject_kind": "boat"},
        {"subject": "h1", "payload": "{}"},
        {"version": 0},
        {"type": "moulding-cured", "version": 1, "payload": ANCIENT_CURE},
    ],
    ids=lambda damage: str(damage)[:40],
)
def test_an_event_that_cannot_be_read_is_named_void_and_disownable(built, damage, cli, tmp_path):
    bad = built.forge("qa-1", H1, coupons("flexural-strength", 120), **damage)
    assert cli("status H1 --json").json["verdict"] == "compliant"
    assert f"Event {bad} " in cli("verify", status=1).out
    assert built.qa.entry(bad).void
    assert "disown" in cli(f"retract {bad} --reason r", status=1).err
    built.admin.disown(bad, reason="Not ours")
    built.qa.export("yard.zip")
    with Yard.restore(tmp_path / "restored.db", "yard.zip") as restored:
        assert (restored.verify().ok, restored.verify().head) == (True, built.qa.verify().head)
    assert built.surveyor.certify("H1", "certificate.html").hulls[0].certificate == "issued"


@pytest.mark.parametrize("newer", [{"type": "hull-weighed"}, {"version": 99}])
def test_what_a_newer_release_may_have_written_is_never_skipped_unless_disowned(built, newer):
    unknown = built.forge("qa-1", H1, coupons("flexural-strength", 120), **newer)
    with pytest.raises(Refusal, match=f"Event {unknown}: .*Upgrade to read"):
        built.qa.status("H1")
    built.admin.disown(unknown, reason="Not ours")
    assert built.qa.status("H1").verdict == "compliant"


@pytest.fixture
def clock(monkeypatch):
    """Sets the station's clock ahead."""

    def ahead(**by):
        class Wrong(datetime):
            @classmethod
            def now(cls, zone=None):
                return datetime.now(zone) + timedelta(**by)

        monkeypatch.setattr(session, "datetime", Wrong)

    return ahead


@pytest.mark.parametrize("error", [{"minutes": 10}, {"hours": 23}, {"days": 365}])
def test_a_rejection_follows_an_acceptance_from_a_fast_clock(built, clock, error):
    clock(**error)
    built.surveyor.survey("H1", "shell", Answers(accept=["extent"]))
    clock()
    built.surveyor.survey("H1", "shell", Answers(reject={"extent": "Short"}))
    assert built.blocking() == {"shell/extent": "fail"}


def test_a_dated_rejection_that_would_not_count_is_refused(built, clock):
    clock(days=365)
    accepted = built.surveyor.survey("H1", "shell", Answers(accept=["extent"])).event
    clock()
    with pytest.raises(Refusal, match=f"event {accepted} is dated"):
        built.surveyor.survey("H1", "shell", Answers(reject={"extent": "Short"}), on="2025-06-01")


def test_a_clock_that_is_earlier_than_the_whole_log_is_not_believed(built, clock):
    last = built.qa.entry(built.qa.info().position).recorded
    clock(days=-730)
    assert built.qa.entry(built.surveyor.certify("H1", "certificate.html").event).happened >= last


def test_a_change_in_production_follows_a_prototype_whatever_the_clocks(team, clock):
    team.start("H1")
    team.survey("H1")
    clock(days=3)
    passed = team.qa.entry(team.surveyor.pass_prototype("H1").event)
    clock()
    assert team.qa.entry(team.qa.change_production("Sloop", reason="New resin").event).happened >= passed.happened
    with pytest.raises(Refusal, match="Production changed"):
        team.surveyor.pass_prototype("H1")


def test_one_record_with_the_year_wrong_dates_nothing_else(built, clock, tmp_path):
    clock(days=3650)
    slip = built.qa.entry(built.qa.add_batch("Late", kind="resin").event)
    clock()
    issued = built.qa.entry(built.surveyor.certify("H1", "certificate.html").event)
    assert max(issued.happened, issued.recorded) <= datetime.now(UTC)
    assert f"{slip.recorded:%Y-%m}" not in text_of(tmp_path / "certificate.html")
    assert built.qa.verify().ok


def test_an_unsigned_report_is_never_said_to_be_a_surveyors(built, cli):
    built.coupon("120")
    cli("report findings H1 -o findings.html --issue --by surveyor-1")
    said = cli("verify --document findings.html").out
    for words in ("surveyor-1, is only a claim", "an unsigned report, and no certificate", "H1 was non-compliant"):
        assert squeezed(words) in squeezed(said)
    found = cli("verify --document findings.html --json").json["document"]
    assert (found["kind"], found["signed"], found["verdicts"]) == ("report", False, {"H1": "non-compliant"})


def test_the_closing_line_does_not_give_a_past_verdict_as_the_present_one(built, tmp_path):
    before = built.coupon("120") - 1
    (tmp_path / "own").mkdir()
    (tmp_path / "own/findings.j2").write_text("CERTIFICATE", encoding="utf-8")
    built.qa.use_templates(tmp_path / "own")
    built.qa.write_report("findings", "H1", tmp_path / "past.html", known_at=before)
    assert squeezed(f"Records: Up to event {before}, as they stood on") in text_of(tmp_path / "past.html")


def test_an_unsigned_name_is_shown_as_a_claim(built, cli):
    coupon, survey = built.coupon("170"), built.surveyor.survey("H1", "shell", Answers(accept=["extent"])).event
    assert [built.qa.entry(each).credit for each in (coupon, survey)] == ["qa-1 (as claimed)", "surveyor-1 (signed)"]


def test_a_yard_can_have_every_record_signed_by_its_author(built):
    before = built.coupon("120")
    with pytest.raises(Refusal, match="administrator"):
        built.qa.require_signatures()
    built.admin.require_signatures()
    with Yard.open(built.db, user="qa-1") as keyless, pytest.raises(NeedsKey):
        keyless.log_coupon("H1", material="hull", property="flexural-strength", values="170")
    assert built.qa.entry(built.coupon("170")).signed

    forged = built.forge("qa-1", H1, EventRetracted(event=before, reason="Slip"))
    assert (built.check(FLEXURAL).verdict, built.qa.verify().forged) == ("fail", (forged,))

    built.admin.require_signatures(required=False)
    assert not built.qa.entry(built.coupon("171")).signed
    assert built.qa.verify().forged == (forged,)
    assert built.qa.verify_results().ok


def test_signed_records_can_be_made_in_a_batch(team):
    team.admin.require_signatures()
    team.start("H1")
    team.laminate("H1")
    team.surveyor.survey("H1", "shell", ALL)
    assert all(each.signed for each in team.qa.history("H1") if each.subject == "H1")
    assert team.qa.verify().ok


def test_a_person_is_found_with_their_key_however_their_name_is_typed(yard, cli):
    cli("key new --by Admin-1")
    cli("person enrol Admin-1 --by Admin-1")
    assert "is enrolled already" in cli("person enrol admin-1 --role quality --by Admin-1", status=1).err
    event = cli("person enrol qa-2 --role quality --json --by ADMIN-1").json["event"]
    assert yard.entry(event).credit == "Admin-1 (signed)"
