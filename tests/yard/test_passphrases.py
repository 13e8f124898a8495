import shlex
import unicodedata
from pathlib import Path

import pytest
from cryptography.hazmat.primitives import serialization
from cryptography.hazmat.primitives.asymmetric.ed25519 import Ed25519PrivateKey

from hullbook.cli.common import Run
from hullbook.yard import Refusal, keys

COMPOSED = "blåbær żółć"
DECOMPOSED = unicodedata.normalize("NFD", COMPOSED)
MIXED = DECOMPOSED[:4] + COMPOSED[3:]
SURVEY = "survey H1 shell --by surveyor-2 --key k"


def locked(passphrase, file="k"):
    """A key locked with the bytes as they were typed, and with one round, to be quick."""
    private, form = Ed25519PrivateKey.generate(), serialization.PrivateFormat.OpenSSH
    lock = form.encryption_builder().kdf_rounds(1).build(passphrase.encode())
    Path(file).write_bytes(private.private_bytes(serialization.Encoding.PEM, form, lock))
    return private.public_key().public_bytes_raw().hex()


@pytest.mark.parametrize(
    ("made", "typed"), [(COMPOSED, DECOMPOSED), (DECOMPOSED, COMPOSED), (MIXED, MIXED), ("password", "ｐassword")]
)
def test_an_older_key_opens_however_its_letters_are_sent(made, typed):
    assert locked(made) == keys.unlock("me", typed, "k").public_key
    with pytest.raises(Refusal, match="does not open"):
        keys.unlock("me", "blabar zolc", "k")


def test_a_new_key_is_locked_with_the_composed_form(monkeypatch):
    quick = serialization.PrivateFormat.OpenSSH.encryption_builder().kdf_rounds(1)
    monkeypatch.setattr(serialization, "BestAvailableEncryption", quick.build)
    assert serialization.load_ssh_private_key(keys.new_key("me", MIXED).file.read_bytes(), COMPOSED.encode())


@pytest.fixture
def terminal(team, monkeypatch):
    team.admin.enrol("surveyor-2", roles=["surveyor"], public_key=locked("open sesame"))
    team.start("H1")
    monkeypatch.setattr(Run, "interactive", True)
    monkeypatch.delenv("HULLBOOK_PASSPHRASE")
    return "r\nIt's dry\n" + "a\n" * (len(team.qa.checklist("H1", "shell")) - 1)


def test_answers_outlive_a_mistyped_passphrase_and_any_refusal(team, cli, terminal):
    refused = cli(f"{SURVEY} --photo absent.jpg", input=terminal, status=1)
    options = shlex.split(refused.err.rpartition("add: ")[2])
    assert "1 rejected" in cli(SURVEY, *options, input="open sesame\n").out

    answer = cli(SURVEY, input="a\nopen sesam\nopen sesamy\nopen sesame\n")
    assert (answer.err.count("does not open"), "same answers" in answer.err) == (2, False)
    assert {each.state for each in team.qa.checklist("H1", "shell")} == {"accepted"}


def test_whoever_could_not_sign_is_asked_nothing(team, cli, terminal, monkeypatch):
    def refusal(options):
        said = cli(f"{SURVEY} {options}", input=terminal, status=1).err
        assert "[a]ccept" not in said
        return said

    locked("open sesame", "other")
    assert "needs the role surveyor" in refusal("--by qa-1")
    assert "There is no key" in refusal("--key absent")
    assert "is not the key that surveyor-2 holds" in refusal("--key other")
    assert "is no Hullbook key" in refusal("--key drawings.pdf")
    monkeypatch.setenv("HULLBOOK_PASSPHRASE", "wrong")
    assert "does not open" in refusal("")
    team.admin.revoke_key("surveyor-2", reason="Lost")
    assert "no key in force" in refusal("")
