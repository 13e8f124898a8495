import os
from datetime import UTC, datetime

import pytest

from hullbook.core.log import acts, payloads
from hullbook.yard import Answers, NeedsKey, Refusal, Yard, new_key, public_key
from supervised import ALL, signer
from support import FLEXURAL, sloop, sql, write_design

H1 = ("hull", "H1")


def concession():
    numbers = {"verdict": "fail", "required": 152, "actual": 151, "evidence": (), "revision": "A"}
    return acts.CheckWaived(check=FLEXURAL, reason="forged", **numbers)


def test_until_anyone_is_enrolled_only_a_surveyors_acts_are_closed(yard, log):
    log("130")
    with pytest.raises(Refusal, match="nobody is enrolled"):
        yard.approve_works(supervisor="a", deputy="b")
    with pytest.raises(Refusal, match="enrol themself"):
        yard.enrol("somebody-else", roles=["surveyor"], public_key=signer().public_key)


def test_the_first_person_signs_with_their_own_key_and_becomes_administrator(yard):
    key = new_key("qa-1", "correct horse")
    assert key == public_key("qa-1")
    assert b"OPENSSH PRIVATE KEY" in key.file.read_bytes()
    assert os.name != "posix" or key.file.stat().st_mode & 0o077 == 0
    with pytest.raises(NeedsKey):
        yard.enrol("qa-1", roles=["quality"], public_key=key.public_key)
    for wrong in ("wrong horse", ""):
        with pytest.raises(Refusal, match="passphrase does not open"):
            yard.unlock(wrong)
    yard.unlock("correct horse")
    assert yard.entry(yard.enrol("qa-1", roles=["quality"], public_key=key.public_key).event).signed
    assert [(each.name, each.roles) for each in yard.people()] == [("qa-1", ("administrator", "quality"))]
    with pytest.raises(Refusal, match="holds a key already"):
        new_key("qa-1", "correct horse")
    with pytest.raises(Refusal, match="too short"):
        new_key("qa-2", "short")


@pytest.mark.parametrize(
    "act",
    [
        lambda yard: yard.waive("H1", FLEXURAL, reason="r"),
        lambda yard: yard.approve_design("Sloop", "A"),
        lambda yard: yard.reject_design("Sloop", "A", reason="r"),
        lambda yard: yard.certify("H2", "certificate.html"),
        lambda yard: yard.survey("H1", "shell", Answers(accept=["lay-up"])),
        lambda yard: yard.approve_works(supervisor="a", deputy="b"),
        lambda yard: yard.issue_report("final", "H1", "certificate.html"),
        lambda yard: yard.retract(8, reason="the approval"),
        lambda yard: yard.set_roles("qa-2", roles=["surveyor"]),
    ],
)
def test_quality_staff_cannot_waive_approve_or_certify(built, act, tmp_path):
    built.start("H2")
    built.survey("H2")
    built.coupon("151")
    qa = built.enrol("qa-2", "quality")
    before = qa.info()
    with pytest.raises(Refusal, match=r"needs the role (surveyor|administrator), which qa-2 does not have"):
        act(qa)
    assert qa.info() == before
    assert not (tmp_path / "certificate.html").exists()


def test_once_anyone_is_enrolled_recording_takes_a_role(built):
    for yard, words in (
        (built.open("stranger"), "stranger is not enrolled"),
        (built.surveyor, "needs the role quality"),
    ):
        with pytest.raises(Refusal, match=words):
            yard.log_thickness("H1", member="deck", values="6")


def test_nobody_approves_their_own_design_test_or_repair(built, tmp_path):
    both = built.enrol("both-1", "designer", "quality", "surveyor")
    both.submit_design(write_design(tmp_path, sloop(revision="B")))
    own = both.log_coupon("H1", material="hull", property="flexural-strength", values="160").event
    with pytest.raises(Refusal, match="nobody approves their own"):
        both.certify("H1", "certificate.html")
    corrected = built.qa.correct(own, values="151", reason="by somebody else").event
    retest, finding = built.coupon("170"), both.raise_finding("H1", text="Crack").event
    both.repair_finding(finding, note="Ground out")
    for act in (
        lambda: both.approve_design("Sloop", "B", significant=False),
        lambda: both.waive("H1", FLEXURAL, reason="r"),
        lambda: both.accept_retest(retest, replaces=corrected, reason="r"),
        lambda: both.close_finding(finding, reason="r"),
    ):
        with pytest.raises(Refusal, match="nobody approves their own"):
            act()


@pytest.mark.parametrize(
    ("author", "key", "words"),
    [
        ("surveyor-1", None, "not signed"),
        ("surveyor-1", "qa-1", "not signed with the key that surveyor-1 held"),
        ("qa-1", "qa-1", "needs the role surveyor"),
        ("stranger", "surveyor-1", "not enrolled"),
    ],
)
def test_a_surveyors_event_without_authority_has_no_effect_and_verify_names_it(built, author, key, words):
    built.coupon("151")
    forged = built.forge(author, H1, concession(), built.keys.get(key))

    verification = built.qa.verify()
    assert (verification.ok, verification.first_bad, verification.forged) == (False, forged, (forged,))
    assert words in verification.problems[0]
    assert (
        built.blocking()["hull/flexural-strength"]
        == built.blocking(known_at=forged)["hull/flexural-strength"]
        == "fail"
    )
    assert words in built.qa.history("H1")[-1].standing
    assert "void" in built.qa.write_report("survey", "H1", "report.html").read_text(encoding="utf-8")

    built.admin.disown(forged, reason="Investigated")
    assert built.qa.verify().ok
    assert built.blocking()["hull/flexural-strength"] == "fail"


def test_the_same_event_rightly_signed_does_take_effect(built):
    built.coupon("151")
    built.forge("surveyor-1", H1, concession(), built.keys["surveyor-1"])
    assert built.qa.verify().ok
    assert built.check(FLEXURAL).verdict == "waived"


def test_a_signature_fits_no_other_position(built):
    built.coupon("151")
    waived = built.surveyor.waive("H1", FLEXURAL, reason="Near enough").event
    built.surveyor.retract(waived, reason="Second thoughts")
    columns = ("happened", "recorded", "payload", "signature")
    (row,) = sql(built.db, f"SELECT {', '.join(columns)} FROM events WHERE position = {waived}")
    copied = dict(zip(columns, row, strict=True))
    forged = built.forge("surveyor-1", H1, concession(), **copied | {"happened": datetime.fromisoformat(row[0])})
    assert built.qa.verify().forged == (forged,)
    assert built.check(FLEXURAL).verdict == "fail"


def test_an_amendment_is_no_way_round_a_signature(built):
    failed = built.coupon("151")
    rejection = built.surveyor.survey("H1", "shell", Answers(reject={"lay-up": "Dry"})).event
    revocation = built.admin.revoke_key("surveyor-1", reason="Lost").event
    smuggled = {"happened": datetime.now(UTC), "type": "check-waived", "version": 1, "payload": concession().to_json()}
    forged = (
        built.forge("surveyor-1", H1, payloads.EventRetracted(event=rejection, reason="r")),
        built.forge(
            "admin-1", ("yard", ""), payloads.EventRetracted(event=revocation, reason="r"), built.keys["admin-1"]
        ),
        built.forge("qa-1", H1, payloads.EventCorrected(event=failed, reason="r", **smuggled)),
        built.forge("qa-1", ("yard", ""), acts.RolesChanged(name="qa-1", roles=("surveyor",), public_key=None)),
    )
    assert built.qa.verify().forged == forged
    assert built.blocking().keys() >= {"shell/lay-up", "hull/flexural-strength"}
    assert built.qa.entry(rejection).standing == ""
    assert [(each.roles, bool(each.public_key)) for each in built.qa.people()[1:]] == [
        (("designer", "quality"), True),
        (("surveyor",), False),
    ]


def test_a_revoked_keys_earlier_acts_stand_and_it_cannot_sign_a_backdated_one(built):
    built.admin.revoke_key("surveyor-1", reason="Laptop lost")
    built.qa.rebuild()
    assert built.blocking() == built.blocking(as_of="2025-06-01") == {}

    built.coupon("151", on="2025-02-10")
    with pytest.raises(Refusal, match="no key in force"):
        built.surveyor.waive("H1", FLEXURAL, reason="r", on="2025-02-11")
    forged = built.forge(
        "surveyor-1", H1, concession(), built.keys["surveyor-1"], happened=datetime(2025, 2, 11, tzinfo=UTC)
    )
    assert built.qa.verify().forged == (forged,)
    assert built.blocking(as_of="2025-06-01")["hull/flexural-strength"] == "fail"


def test_a_lost_key_is_replaced_and_never_comes_back(built):
    lost, built.keys["surveyor-1"] = built.keys["surveyor-1"], signer()
    built.admin.replace_key("surveyor-1", public_key=built.keys["surveyor-1"].public_key, reason="Lost")
    with pytest.raises(Refusal, match="not the key that surveyor-1 holds"):
        built.surveyor.certify("H1", "certificate.html")
    assert built.open("surveyor-1").certify("H1", "certificate.html").hulls[0].certificate == "issued"
    for name in ("surveyor-1", "qa-1"):
        with pytest.raises(Refusal, match="gave that key to surveyor-1"):
            built.admin.replace_key(name, public_key=lost.public_key, reason="Found again")


@pytest.mark.parametrize(
    ("act", "words"),
    [
        (lambda admin: admin.revoke_key("admin-1", reason="r"), "no administrator"),
        (lambda admin: admin.set_roles("admin-1", roles=["surveyor"]), "no administrator"),
        (lambda admin: admin.set_roles("qa-2", roles=[]), 'Did you mean "qa-1"'),
        (lambda admin: admin.enrol("qa-1", roles=["quality"]), "enrolled already"),
        (lambda admin: admin.enrol("s", roles=["surveyer"]), 'Did you mean "surveyor"'),
        (lambda admin: admin.enrol("s", roles=["surveyor"]), "needs a key"),
        (lambda admin: admin.enrol("s", roles=["surveyor"], public_key="abc"), "64 hexadecimal"),
        (lambda admin: admin.retract(3, reason="r"), "change the roles or revoke the key"),
        (lambda admin: admin.disown(3, reason="r"), "with authority"),
    ],
)
def test_refusals_about_people(team, act, words):
    with pytest.raises(Refusal, match=words):
        act(team.admin)


def test_a_role_taken_away_leaves_earlier_acts_standing(built):
    built.admin.set_roles("surveyor-1", roles=[])
    with Yard.open(built.db) as yard:
        assert yard.rebuild().changed == ()
    with pytest.raises(Refusal, match="needs the role surveyor"):
        built.surveyor.approve_design("Sloop", "A", answers=ALL)
