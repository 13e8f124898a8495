"""Damaged computed tables: a refusal that advises `rebuild`, which then mends them."""

from contextlib import suppress

import pytest
from piloting import in_event_loop, using

from hullbook.storage.damage import COMPUTED
from hullbook.storage.errors import Damaged
from hullbook.yard import Refusal, Yard, status
from support import dump, sql

NAMES = [table.name for table in COMPUTED]
JUNK = ("'junk'", "x'ff00'", "NULL", "-7", "CAST(x'ff' AS TEXT)", "'[[1]]'", '\'{"pass": "x"}\'')
only_sqlite = pytest.mark.parametrize("place", ["sqlite"], indirect=True)


@pytest.fixture(autouse=True)
def _a_failed_test(log):
    log("130")


def coupon(yard):
    return yard.log_coupon("H1", material="hull", property="flexural-strength", values="120")


def spoiling(table, column, junk):
    """Without the table's constraints, if they would refuse the junk."""
    loose = (
        f"CREATE TABLE loose ({', '.join(f'{each.name} {each.type}' for each in table.c)})",
        f"INSERT INTO loose SELECT * FROM {table.name}",
        f"DROP TABLE {table.name}",
        f"ALTER TABLE loose RENAME TO {table.name}",
    )
    is_refused = (junk == "NULL" and not column.nullable) or (table.name, column.name) == ("progress", "id")
    return *loose * is_refused, f"UPDATE OR IGNORE {table.name} SET {column.name} = {junk}"


@only_sqlite
def test_junk_in_any_column_gives_advice_or_does_no_harm(yard, db):
    expected, sound = yard.status("H1"), dump(db, *NAMES)
    columns = [(table, column) for table in COMPUTED for column in table.c]
    for number, (table, column) in enumerate(columns):
        sql(db, *spoiling(table, column, JUNK[number % len(JUNK)]))
        with suppress(Damaged):
            assert yard.status("H1") == expected, column
        with suppress(Damaged), yard._rehearsing() as session, yard._sharing(session):
            assert coupon(yard).hulls[0].verdict == "non-compliant", column
        yard.rebuild()
        assert dump(db, *NAMES) == sound, column


@only_sqlite
def test_a_lost_row_or_a_wrong_shape_is_refused(yard, db):
    for damage in [
        "DELETE FROM checks WHERE verdict = 'fail'",
        "DELETE FROM dependencies WHERE check_id LIKE '%flexural%'",
        "DELETE FROM hulls",
        "DELETE FROM facts WHERE kind = 'built-to'",
        "DELETE FROM records WHERE position = 2",
        "UPDATE records SET value = '{}' WHERE position = 3",
        "UPDATE checks SET result = replace(result, '130.0', 'NaN')",
        "UPDATE checks SET result = replace(result, '130.0', '\"130\"')",
    ]:
        sql(db, damage)
        with pytest.raises(Refusal, match="Run `hullbook rebuild`"):
            yard.status("H1")
        assert not yard.verify_results().ok, damage
        yard.rebuild()


@only_sqlite
def test_a_lost_revision_is_not_taken_for_an_unknown_series(yard, db):
    sql(db, "DELETE FROM facts WHERE kind = 'revision'")
    with pytest.raises(Damaged):
        yard.start_hull("H2", series="Sloop")


@only_sqlite
def test_a_later_record_does_not_cover_up_a_lost_check(yard, db):
    sql(db, "DELETE FROM checks WHERE verdict = 'fail'")
    with pytest.raises(Damaged):
        yard.log_coupon("H1", material="hull", property="tensile-strength", values="60")
    assert yard.info().position == 4


def test_dropped_tables_spare_the_log_and_are_made_again(yard, place, cli):
    expected = yard.status("H1")
    place.sql(*(f"DROP TABLE {name}" for name in NAMES))
    assert "hullbook rebuild" in cli("status --db", place.db, status=1).err
    with pytest.raises(Damaged):
        coupon(yard)
    assert (yard.verify().ok, yard.verify_results().ok, yard.export("yard.zip").events) == (True, False, 4)
    with Yard.open(yard.backup("copy.db").file) as copy:
        for each in (copy, yard):
            each.rebuild()
            assert (each.status("H1"), each.verify_results().ok) == (expected, True)


@pytest.mark.parametrize("place", ["postgresql"], indirect=True)
def test_only_the_owner_makes_a_table_again_and_stations_keep_their_rights(yard, place, server):
    yard.grant("bench-1", "station")
    place.sql("ALTER TABLE checks ALTER ordinal TYPE text", "DROP TABLE records")
    with Yard.open(server.url(place.name, "bench-1"), user="qa-1") as station:
        with pytest.raises(Refusal, match="owns the yard's tables"):
            station.rebuild()
        yard.rebuild()
        assert coupon(station).event == 5


@only_sqlite
def test_a_bug_is_not_taken_for_damage(yard, monkeypatch):
    monkeypatch.setattr(status, "status_of", None)
    with pytest.raises(TypeError):
        yard.status("H1")


@only_sqlite
@in_event_loop
async def test_the_screens_pass_the_advice_on(yard, db):
    sql(db, "UPDATE hulls SET counts = 'junk'")
    async with using(yard, size=(200, 50), first="hullbook rebuild"):
        pass
