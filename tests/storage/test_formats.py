import shutil
from contextlib import closing
from importlib.resources import files

import pytest
from alembic import command
from alembic.autogenerate import compare_metadata
from alembic.migration import MigrationContext
from alembic.operations import Operations
from alembic.script import ScriptDirectory

from hullbook.storage import schema, triggers
from hullbook.storage.database import Database
from hullbook.storage.tables import METADATA
from hullbook.yard import Refusal, Yard
from support import ROOT, sql

FIXTURES = ROOT / "tests/fixtures"
HASHES = "SELECT hash FROM events ORDER BY position"
VERSION = "SELECT version_num FROM alembic_version"


def test_the_migrations_make_the_tables_described_with_their_triggers_at_each_step(db):
    with closing(Database(db, create=True)) as database, database.transaction(write=True) as connection:
        for each in schema.FORMATS:
            schema.migrate(connection, each)
            assert (schema.format_of(connection), triggers.missing(connection)) == (each, [])
        assert compare_metadata(MigrationContext.configure(connection), METADATA) == []


def test_triggers_survive_a_migration_that_makes_the_table_anew(db, monkeypatch):
    def remake(config, to):
        with Operations(MigrationContext.configure(connection)).batch_alter_table("attachments", recreate="always"):
            pass
        assert triggers.missing(connection)

    with closing(Database(db, create=True)) as database, database.founding() as connection:
        monkeypatch.setattr(command, "upgrade", remake)
        schema.migrate(connection)
        assert triggers.missing(connection) == []


def test_every_format_is_listed_and_frozen():
    revisions = sorted(each.revision for each in ScriptDirectory(str(files("hullbook.migrations"))).walk_revisions())
    assert revisions == list(schema.FORMATS)
    assert {f"format-{each}.db" for each in revisions} == {each.name for each in FIXTURES.glob("*.db")}
    assert (FIXTURES / f"export-{schema.FORMAT}.zip").exists()


@pytest.mark.parametrize("frozen", sorted(FIXTURES.glob("*.db")), ids=lambda path: path.name)
def test_a_frozen_database_opens_whole(frozen, tmp_path):
    db = shutil.copy(frozen, tmp_path / "yard.db")
    stored = sql(db, HASHES)
    with Yard.open(db, user="qa-1") as yard:
        assert yard.verify(head=stored[-1][0]).ok
        assert [(each.hash,) for each in yard.history()] == stored
        assert yard.status("PET-02").verdict == "non-compliant"
        assert yard.log_coupon("PET-01", material="hull", property="barcol", values="45").event == len(stored) + 1


@pytest.mark.parametrize("frozen", sorted(FIXTURES.glob("*.zip")), ids=lambda path: path.name)
def test_a_frozen_export_restores_whole(frozen, place, tmp_path):
    twin = shutil.copy(FIXTURES / f"{frozen.stem.replace('export', 'format')}.db", tmp_path / "twin.db")
    with Yard.restore(place.db, frozen) as yard, Yard.open(twin) as original:
        assert place.sql(HASHES) == sql(twin, HASHES)
        assert yard.verify().ok
        assert yard.hulls() == original.hulls()
        assert yard.status("PET-02") == original.status("PET-02")


def test_an_older_database_is_backed_up_then_upgraded(yard, place, cli, tmp_path):
    place.sql(*place.back_to_0001)
    if place.kind == "sqlite":
        said = cli("status --json --db", place.db).err
    else:
        assert "hullbook upgrade" in cli("status --db", place.db, status=1).err
        assert place.sql(VERSION) == [("0001",)]
        said = cli("upgrade --db", place.db).out
    [backup] = tmp_path.glob("*.format-0001.bak")
    assert backup.name in said
    assert (sql(backup, VERSION), sql(backup, HASHES)) == ([("0001",)], place.sql(HASHES))
    assert yard.verify().ok
    assert cli("upgrade --json --db", place.db).json["backup"] is None


def test_an_upgrade_that_cannot_back_up_or_fails_half_way_changes_nothing(yard, place, monkeypatch):
    place.sql(*place.back_to_0001)
    with pytest.raises(Refusal, match="cannot be written"):
        Yard.upgrade(place.db, backup="no-such-folder/old.db")

    def fail(connection):
        if schema.format_of(connection) == schema.FORMAT:
            raise RuntimeError("power cut")

    with monkeypatch.context() as patch, pytest.raises(RuntimeError):  # noqa: PT012
        patch.setattr(triggers, "install", fail)
        Yard.upgrade(place.db)
    assert place.sql(VERSION) == [("0001",)]
    assert Yard.upgrade(place.db).backup.name.endswith("0001-2.bak")


def test_a_newer_format_is_refused_even_by_a_program_that_has_it_open(yard, place, log):
    place.sql("UPDATE alembic_version SET version_num = '9999'")
    for act in (lambda: Yard.open(place.db), lambda: Yard.upgrade(place.db), lambda: log("130"), yard.rebuild):
        with pytest.raises(Refusal, match="Upgrade Hullbook"):
            act()
    assert (place.sql(VERSION), len(place.sql(HASHES))) == ([("9999",)], 3)


def test_another_programs_database_is_refused(place):
    place.sql("CREATE TABLE t (x int)")
    with pytest.raises(Refusal, match="not a Hullbook database"):
        Yard.open(place.db)
    with pytest.raises(Refusal, match="in use already"):
        Yard.create(place.db, name="Y", timezone="UTC")
