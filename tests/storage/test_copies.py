"""Backups, exports and restores."""

import json
import os
import re
import subprocess
import sys
from pathlib import Path
from zipfile import ZipFile

import pytest

from hullbook.yard import Refusal, Yard
from support import NOTE, ROOT, sql

FROZEN = max(ROOT.glob("tests/fixtures/*.zip"))
EVENTS = "SELECT * FROM events ORDER BY position"
only_sqlite = pytest.mark.parametrize("place", ["sqlite"], indirect=True)


def independent_check(export):
    """The manual's program, with no installed package within its reach."""
    [program] = re.findall(r"```py\n(.*?)```", (ROOT / "docs/backups.md").read_text(encoding="utf-8"), re.S)
    run = subprocess.run([sys.executable, "-IS", "-c", program, export], capture_output=True, text=True)
    return run.returncode, run.stdout


def edited(member, change):
    with ZipFile(FROZEN) as original, ZipFile("edited.zip", "w") as copy:
        for name in original.namelist():
            content = change(original.read(name)) if name.startswith(member) else original.read(name)
            if content is not None:
                copy.writestr(name, content)
    return "edited.zip"


def lines(change):
    return lambda content: b"".join(change(content.splitlines(keepends=True)))


@pytest.mark.parametrize("how", ["export", "backup"])
def test_a_yard_moves_to_the_other_database_unchanged(how, place, new_place, yard, log, cli):
    Path("lab.bin").write_bytes(bytes(range(256)))
    yard.correct(log("170", note=f"{NOTE}\n\u2028", attach=["lab.bin"]).event, values="130", reason="slip")
    head, other = yard.info().head, new_place("sqlite" if place.kind == "postgresql" else "postgresql")
    assert cli(f"{how} -o copy --json --db", place.db).json == {"file": "copy", "events": 5, "head": head}
    assert cli("restore copy --json --db", other.db).json["head"] == head

    assert other.sql(EVENTS) == place.sql(EVENTS)
    with Yard.open(other.db) as moved:
        assert moved.status("H1") == yard.status("H1")
        assert moved.save_attachment(4, "out.bin").read_bytes() == bytes(range(256))
        assert moved.verify().ok
        if how == "export":
            assert moved.export("again").file.read_bytes() == Path("copy").read_bytes()
            assert independent_check("copy") == (0, f"5 events, head {head}\n")
    assert "in use already" in cli("restore copy --db", other.db, status=1).err


def test_a_backup_opens_as_it_is_and_replaces_nothing(yard, log, tmp_path):
    log("130")
    (tmp_path / "nightly").mkdir()
    copied = yard.backup("nightly")
    assert list(Path("nightly").iterdir()) == [copied.file]
    with Yard.open(copied.file) as copy:
        results = copy.verify_results()
        assert (copy.verify(head=copied.head).ok, results.ok, results.stale) == (True, True, False)
    with pytest.raises(Refusal, match="exists already"):
        yard.backup(copied.file)


@only_sqlite
def test_an_export_replaces_only_its_own_forerunner(yard, db, log):
    yard.export("yard.zip")
    log("130")
    assert yard.export("yard.zip").events == 4
    Path("other.zip").write_bytes(FROZEN.read_bytes())
    for taken in ("other.zip", db, "."):
        with pytest.raises(Refusal, match=r"exists already|is the database"):
            yard.export(taken)


@only_sqlite
@pytest.mark.parametrize(
    "damage",
    ["UPDATE events SET author = 'x'", "DELETE FROM attachments", "DELETE FROM events WHERE position = 3"],
)
def test_a_damaged_log_is_backed_up_but_not_exported(yard, db, damage, tmp_path):
    sql(db, damage, unguarded=True)
    before = set(tmp_path.iterdir())
    with pytest.raises(Refusal, match=r"damaged|no longer holds"):
        yard.export("yard.zip")
    assert set(tmp_path.iterdir()) == before
    assert sql(yard.backup("kept.db").file, EVENTS) == sql(db, EVENTS)


@only_sqlite
def test_a_copy_that_finds_no_room_leaves_nothing(yard, tmp_path, monkeypatch):
    def full(descriptor):
        raise OSError(28, "No space left on device")

    before = set(tmp_path.iterdir())
    monkeypatch.setattr(os, "fsync", full)
    for copy in (yard.backup, yard.export):
        with pytest.raises(Refusal, match="No space left"):
            copy("copy")
    assert set(tmp_path.iterdir()) == before


@pytest.mark.parametrize(
    ("member", "change", "said"),
    [
        ("events", lambda content: content.replace(b'"qa-1"', b'"qa-2"'), "has been altered"),
        ("events", lines(lambda each: each[:4] + each[5:]), "Event 5 is missing"),
        ("events", lines(lambda each: each[:-1]), "not at the head"),
        ("events", lambda content: content[:-20], "is not an event"),
        ("events", lambda content: content.replace(b'"position":2,', b'"position":"2",'), "line 2 "),
        ("attachments", lambda content: content + b"!", "missing or altered"),
        ("attachments", lambda content: None, "missing or altered"),
        ("manifest", lambda content: json.dumps(json.loads(content) | {"version": 2}), "Upgrade Hullbook"),
        ("manifest", lambda content: None, "not a whole Hullbook export"),
    ],
)
def test_a_damaged_export_is_refused_by_restore_and_by_the_manuals_program(member, change, said, tmp_path):
    export = edited(member, change)
    with pytest.raises(Refusal, match=said):
        Yard.restore("yard.db", export)
    assert [each.name for each in tmp_path.iterdir()] == [export]
    assert independent_check(export)[0] == 1


def test_a_refused_restore_leaves_the_database_empty(place, cli):
    Path("cut.zip").write_bytes(FROZEN.read_bytes()[:-100])
    for file in ("cut.zip", "absent.zip", ".", edited("events", lines(lambda each: each[:-1]))):
        assert file in cli("restore --db", place.db, file, status=1).err
    assert cli("restore --json --db", place.db, FROZEN).json["events"] > 40
