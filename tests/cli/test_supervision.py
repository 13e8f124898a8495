import re
import shutil

import pytest

from hullbook.cli.common import Run
from hullbook.yard.demo import PASSPHRASE, ensure_demo

SURVEYOR, ADMIN = "--by surveyor-1", "--by admin-1"


@pytest.fixture(scope="module")
def demo_folder(tmp_path_factory):
    folder = tmp_path_factory.mktemp("demo")
    ensure_demo(folder / "hullbook.db")
    return folder


@pytest.fixture(autouse=True)
def _demo(demo_folder, tmp_path, monkeypatch):
    shutil.copytree(demo_folder, tmp_path, dirs_exist_ok=True)
    monkeypatch.setenv("HULLBOOK_KEYS", str(tmp_path / "hullbook.keys"))
    monkeypatch.setenv("HULLBOOK_PASSPHRASE", PASSPHRASE)


@pytest.mark.parametrize(
    ("line", "key", "words"),
    [
        ("todo", "tasks", "Repair finding F"),
        ("person list", "people", "surveyor-1"),
        ("works list", "approvals", "2025-01-01 to 2028-12-31"),
        ("finding list PET-02", "findings", "raised by surveyor-1"),
        ("papers list --hull PET-01", "papers", "Lines plan"),
        ("series status 'Petrel 28'", "sampling", "Due: PET-03"),
        ("survey PET-02 shell --list", "items", "rejected"),
        ("design approve 'Petrel 28' A --list", "items", "gl-2003/drawings"),
        ("design diff A A --series 'Petrel 28'", "differences", "the same boat"),
        (f"key show {SURVEYOR}", "public_key", ""),
        ("report stage PET-02 shell -o r.pdf", "file", "r.pdf"),
        ("report final PET-01 -o r.html", "file", "r.html"),
        ("report findings -o r.html", "file", "r.html"),
        ("report certificate PET-02 -o r.html --draft", "file", "r.html"),
    ],
)
def test_questions(cli, line, key, words):
    assert key in cli(f"{line} --json").json
    assert words in cli(line).out


def test_a_surveyors_day(cli):
    def event(line):
        recorded = cli(f"{line} --json").json
        assert {"event", "recomputed", "changed"} <= recorded.keys()
        return recorded["event"]

    history = cli("history PET-02 --json").json
    failed, retest = (each["position"] for each in history if each["payload"].get("property") == "flexural-strength")
    dry, review = (each["id"] for each in cli("finding list --json").json["findings"])
    event(f"accept-retest {retest} --replaces {failed} --reason 'Panel was dry' {SURVEYOR}")
    event(f"finding repair {dry} --note Patched")
    event(f"finding reopen {dry} --reason 'Still dry' {SURVEYOR}")
    event(f"finding concede {dry} --reason 'Doubled inside' {SURVEYOR}")
    event(f"finding close {review} --reason 'Seen the sheet' {SURVEYOR}")
    event("hull ready PET-02 framing")
    event(f"survey PET-02 framing --reject 'seatings=Loose, x=1' --accept stiffeners {SURVEYOR}")
    event("finding raise PET-02 --check seatings")
    event(f"waive PET-02 seatings --reason Outboard {SURVEYOR}")
    event(f"series sample 'Dunlin 9' panel {SURVEYOR}")
    event(f"series pick DUN-01 --plan panel {SURVEYOR}")
    event("log control-panel DUN-01")
    event("series change 'Dunlin 9' --reason 'New mould'")
    event(f"design reject 'Dunlin 9' A --reason Thin {SURVEYOR}")
    event("report series 'Petrel 28' -o series.html --issue")
    event(f"person roles qa-1 --role quality --role designer {ADMIN}")
    event(f"person revoke-key surveyor-1 --reason Lost {ADMIN}")
    public = cli(f"key new --key new.key {SURVEYOR} --json").json["public_key"]
    event(f"person replace-key surveyor-1 --public-key {public} --reason Lost {ADMIN}")
    event(f"report stage PET-02 framing -o stage.html --issue --key new.key {SURVEYOR}")

    assert [each["state"] for each in cli("finding list --json").json["findings"]] == ["conceded", "closed", "conceded"]
    assert "seatings rejected: Loose, x=1" in cli("history PET-02").out
    assert cli("verify --document stage.html --json").json["document"]["state"] == "current"
    assert cli("rebuild --json").json["changed"] == []


def test_a_terminal_is_asked_item_by_item(cli, monkeypatch):
    monkeypatch.setattr(Run, "interactive", True)
    assert "1 accepted, 1 rejected" in cli(f"survey PET-03 framing {SURVEYOR}", input="x\na\nr\nToo short\ns\n").out


def test_signing_needs_the_role_the_key_and_the_passphrase(cli, monkeypatch):
    waive = "waive PET-02 flexural-strength --reason r"
    assert "needs the role surveyor" in cli(waive, status=1).err
    assert "no key for surveyor-1" in cli(f"{waive} {SURVEYOR} --key absent.key", status=1).err
    monkeypatch.setenv("HULLBOOK_PASSPHRASE", "wrong-passphrase")
    assert "passphrase does not open" in cli(f"{waive} {SURVEYOR}", status=1).err
    monkeypatch.delenv("HULLBOOK_PASSPHRASE")
    assert "Set HULLBOOK_PASSPHRASE" in cli(f"{waive} {SURVEYOR}", status=1).err


def test_a_certificate_in_question_shows_everywhere(cli):
    (issued,) = (each["position"] for each in cli("history --json").json if each["type"] == "certificate-issued")
    cli(f"event {issued} --save certificate.html")
    cli("verify --document certificate.html")
    answers = [cli("log thickness PET-01 --member keel --values 5").out, cli("status").out, cli("status PET-01").out]
    answers.append(cli("verify --document certificate.html", status=1).out)
    assert all(re.search("certificate (is )?in question", each) for each in answers)
    assert "keel/thickness" in cli(f"report certificate PET-01 -o again.pdf {SURVEYOR}", status=1).err
    cli("report survey PET-01 -o r.html --issue --known-at 5", status=2)
