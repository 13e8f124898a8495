import gc
import json
import os
import shlex
from pathlib import Path
from types import SimpleNamespace

import pytest
from hypothesis import settings
from typer.testing import CliRunner

from hullbook.cli.app import commands
from hullbook.core.library import installed_books
from hullbook.yard import Yard
from supervised import Team
from support import click_command, sloop, write_design

settings.register_profile("seeded", derandomize=True, deadline=None, database=None)
settings.load_profile("seeded")


def pytest_collection_finish():
    """The collector would otherwise walk the rule books and all the tests' parameters again and again."""
    for book in installed_books().values():
        assert book.rules
    gc.freeze()
    gc.set_threshold(20_000)


@pytest.fixture(autouse=True)
def _own_folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    monkeypatch.delenv("HULLBOOK_DB", raising=False)
    monkeypatch.delenv("FORCE_COLOR", raising=False)
    monkeypatch.delenv("HULLBOOK_KEY", raising=False)
    monkeypatch.setenv("HULLBOOK_KEYS", str(tmp_path / "keys"))
    monkeypatch.setenv("HULLBOOK_PASSPHRASE", "for the tests")
    monkeypatch.setenv("HULLBOOK_USER", "qa-1")


@pytest.fixture
def db(tmp_path):
    return tmp_path / "hullbook.db"


@pytest.fixture
def yard(db, tmp_path):
    """Events 1 to 4: the yard, the sloop's design, and the hulls H1 and H2. Nobody is enrolled."""
    with Yard.create(db, name="Test Yard", timezone="Europe/Oslo", user="qa-1") as yard:
        yard.submit_design(write_design(tmp_path, sloop()), on="2025-01-01")
        for hull in ("H1", "H2"):
            yard.start_hull(hull, series="Sloop", revision="A", on="2025-01-10")
        yield yard


@pytest.fixture(scope="session")
def _teams(tmp_path_factory):
    first, second = (tmp_path_factory.mktemp(each) for each in ("team", "built"))
    new = Team(first / "yard.db", first)
    new.close()
    with new.copy(second / "yard.db", second) as built:
        built.start("H1")
        built.survey("H1")
        built.surveyor.pass_prototype("H1", on="2025-03-02")
    return new, built


@pytest.fixture
def team(_teams, db, tmp_path):
    with _teams[0].copy(db, tmp_path) as team:
        yield team


@pytest.fixture
def built(_teams, db, tmp_path):
    """H1 is surveyed, has passed as the prototype, and is compliant."""
    with _teams[1].copy(db, tmp_path) as team:
        yield team


@pytest.fixture
def log(yard):
    """Logs coupons on H1."""

    def coupon(values, tested="flexural-strength", hull="H1", **options):
        return yard.log_coupon(hull, material="hull", property=tested, values=values, **options)

    return coupon


@pytest.fixture
def cli(monkeypatch):
    """Runs a command line, and holds that it ends with `status` and no traceback."""
    monkeypatch.setattr("typer.testing._get_command", lambda app: click_command())

    def run(line, *more, status=0, **options):
        result = CliRunner().invoke(
            commands(), [*shlex.split(line), *map(str, more)], catch_exceptions=False, **options
        )
        assert result.exit_code == status, result.output
        data = json.loads(result.stdout) if "--json" in line else None
        return SimpleNamespace(out=result.stdout, err=result.stderr, json=data)

    return run


@pytest.fixture
def samples():
    if not (folder := os.environ.get("HULLBOOK_SAMPLES")):
        pytest.skip("HULLBOOK_SAMPLES does not point at the public sample files")
    return Path(folder)
