"""Where a shell, a pipe or a connection could change what a command does. Windows is simulated."""

import io
import os
import subprocess
import sys
from pathlib import Path

import pytest
import typer

from hullbook.cli import app, paths
from hullbook.cli.streams import spell_what_is_lacking
from hullbook.storage.errors import Lost
from hullbook.yard import Yard

COUPON = "log coupon H1 --material hull --property flexural-strength --values 130"


@pytest.fixture
def windows(monkeypatch, tmp_path):
    monkeypatch.setattr(paths, "ON_WINDOWS", True)
    for name in ("HOME", "USERPROFILE", "PHOTOS"):
        monkeypatch.setenv(name, str(tmp_path))
    for name in ("a1.jpg", "a2.jpg", "a[1].jpg", "~$b.xlsx"):
        Path(name).write_text(name)


def test_typer_is_told_to_leave_arguments_alone(monkeypatch):
    given = {}
    monkeypatch.setattr(typer.Typer, "__call__", lambda self, **options: given.update(options))
    monkeypatch.setattr(app, "gc", type("gc", (), {"set_threshold": id, "freeze": int}))
    monkeypatch.setattr(app, "spell_what_is_lacking", int)
    app.main()
    assert given == {"windows_expand_args": False}


@pytest.mark.usefixtures("windows")
def test_files_are_expanded_and_text_is_not(yard, cli):
    for typed, names in [
        ("~/a?.jpg", ["a1.jpg", "a2.jpg"]),
        ("$PHOTOS/a[12].jpg", ["a1.jpg", "a2.jpg"]),
        ("a[1].jpg", ["a[1].jpg"]),
        ("~$b.xlsx", ["~$b.xlsx"]),
    ]:
        cli("attach H1 --db $PHOTOS/hullbook.db", typed, "--note", typed)
        entry = yard.history()[-1]
        assert ([each.name for each in entry.attachments], entry.note) == (names, typed)
    assert "*.png cannot be read" in cli("attach H1 *.png", status=1).err
    assert "same boat" in cli("design diff ~/design-A.toml design-*.toml").out
    kept = ["a[2].jpg", "postgresql://me:$PHOTOS@server/yard"]
    assert list(map(paths.one_file, kept)) == kept


@pytest.mark.parametrize("encoding", ["cp1252", "cp1250", "cp437", "ascii"])
def test_a_narrow_pipe_loses_nothing(monkeypatch, encoding):
    for name in ("stdout", "stderr"):
        monkeypatch.setattr(sys, name, io.TextIOWrapper(io.BytesIO(), encoding))
    spell_what_is_lacking()
    for stream in (sys.stdout, sys.stderr):
        print("✓ ✗ ? −1 λ Δ √2 漢 \udc80 Å≥≤", end="", file=stream, flush=True)
        shown = stream.buffer.getvalue().decode(encoding)
        assert shown.startswith(r"+ x ? -1 lambda Delta ")
        assert r"\u6f22 \udc80" in shown
        assert shown.count("?") == 1
        assert encoding != "cp1252" or shown.endswith("Å>=<=")


def lost(*given):
    raise Lost("The server does not answer.")


@pytest.mark.parametrize("failing", ["trend_advice", "close"])
def test_a_connection_lost_after_the_commit_is_no_refusal(yard, cli, monkeypatch, failing):
    real = getattr(Yard, failing)
    with monkeypatch.context() as patch:
        patch.setattr(Yard, failing, lambda *given: lost(real(*given)))
        answer = cli(COUPON)
    assert answer.out.startswith("Event 5: ")
    assert answer.err.startswith("Event 5 is stored. Do not enter it again.")


def test_nor_is_one_lost_after_starting_or_restoring_a_yard(yard, cli, monkeypatch):
    yard.export("log.zip")
    monkeypatch.setattr(Yard, "info", lost)
    assert cli("init --yard North --timezone Europe/Oslo --db new.db --json").json["event"] == 1
    answer = cli("restore log.zip --db restored.db --json")
    assert (answer.json["file"], answer.err.startswith("The log is restored.")) == ("log.zip", True)


def test_nor_is_a_pipe_that_nobody_reads():
    reading, writing = os.pipe()
    os.close(reading)
    command = [sys.executable, "-c", "from hullbook.cli.common import afterwards\nwith afterwards('Stored.'): print(1)"]
    done = subprocess.run(command, stdout=writing, stderr=subprocess.PIPE, text=True)
    os.close(writing)
    assert (done.returncode, done.stderr[:7]) == (0, "Stored.")
