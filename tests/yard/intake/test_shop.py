"""A logger's readings and a store's batches, on their way into the log."""

from datetime import UTC, date, datetime

import pytest

from hullbook.yard import NeedsConfirmation, Refusal, Yard, read_import

BATCHES = """Lot no;Received;Type;Product;Use by;Store max (°F);Incoming inspection;Inspection date;Report;Quarantine
R-1;03/02/2025;Resin;-ortho;28/08/2025;77;OK;04/02/2025;TR 7;
H-1;04/02/2025;MEKP;;;;not ok;04/02/2025;;cloudy
"""


def logged(*rows, unit="C"):
    return "\n".join([f"Time,Temp (°{unit}),RH", *(f"2025-03-14 {each}" for each in rows)])


def readings(yard):
    return [each.payload for each in yard.history() if each.type == "climate-logged"]


@pytest.fixture
def take(saved, yard):
    return lambda content, **target: yard.import_file(read_import(saved(content)), room="shop", **target)


def test_readings_are_recorded_once_on_the_yards_clock(saved, take, yard, cli):
    saved(logged("10:00,20,50", "10:10,21,51", "10:20,22,52", "10:30,23,"))
    assert cli("import climate export.csv --room shop --instrument T1 --json").json["added"] == 4
    (first,) = readings(yard)
    assert first["first"] == datetime(2025, 3, 14, 9, tzinfo=UTC).timestamp()  # Oslo is an hour ahead
    assert (first["rh"], first["instrument"], first["attachments"][0]["name"]) == (
        [50, 51, 52, None],
        "T1",
        "export.csv",
    )
    assert take(logged("10:00,68,50", "10:10,69.8,51", unit="F")).duplicate
    overlapping = take(logged("10:20,22,52", "10:40,24,54"))
    assert (overlapping.added, overlapping.known, readings(yard)[1]["temperatures_c"]) == (1, 1, [24])


@pytest.mark.parametrize(("resolution", "temperatures"), [("keep", [22]), ("add", [15, 22])])
def test_another_reading_at_the_same_time_is_a_conflict(take, yard, resolution, temperatures):
    take(logged("10:00,20,50"))
    again = logged("10:00,15,50", "10:10,22,50")
    with pytest.raises(Refusal, match=r"line 2: conflict with event 5: .* 15 °C, 50 % here and 20 °C, 50 % there"):
        take(again, confirm=True)
    with pytest.raises(Refusal, match="hullbook retract 5"):
        take(again, on_conflict="correct", reason="the wrong logger")
    take(again, on_conflict=resolution)
    assert [each["temperatures_c"] for each in readings(yard)] == [[20], temperatures]


def test_error_codes_are_left_out_once_confirmed_and_the_future_is_refused(take, yard):
    faulty = logged("10:00,20,-888.88", "10:10,-888.88,50", "10:20,21,50")
    with pytest.raises(NeedsConfirmation, match=r"error code .* line 3"):
        take(faulty)
    with pytest.raises(Refusal, match="future"):
        take(faulty.replace("2025", "2150"), confirm=True)
    take(faulty, confirm=True)
    assert [(each["temperatures_c"], each["rh"]) for each in readings(yard)] == [([20, 21], [None, 50])]


def test_a_stores_list_of_batches(take, yard):
    assert take(BATCHES).added == 2
    assert [(each.batch, each.kind, each.received, each.expires, each.state) for each in yard.batches()] == [
        ("R-1", "resin", date(2025, 2, 3), date(2025, 8, 28), "accepted"),
        ("H-1", "hardener", date(2025, 2, 4), None, "quarantined"),
    ]
    assert yard.history()[4].payload["figures"] == {"store-max-c": 25}
    again = take(BATCHES.lower().replace(";", "\t"))
    assert (again.duplicate, again.known) == (True, 2)


def test_a_list_neither_turns_a_rejection_nor_undoes_a_release_unasked(take, yard):
    take(BATCHES)
    yard.release_batch("H-1", reason="tested again")
    with pytest.raises(Refusal, match=r"(?s)expires is .2025-09-28.*accepted here and rejected there.*released there"):
        take(BATCHES.replace("not ok", "ok").replace("28/08", "28/09"))
    take("Batch,Kind,Expires\nR-1,resin,2025-09-28\n", on_conflict="correct", reason="mistyped")
    resin = yard.batches()[0]
    assert (resin.received, resin.expires, resin.product) == (date(2025, 2, 3), date(2025, 9, 28), "-ortho")


@pytest.mark.parametrize("name", ["out.csv", "out.xlsx"])
def test_exported_batches_import_again(take, yard, name):
    take(BATCHES)
    yard.export_table("batches", name)
    assert yard.import_file(read_import(name)).duplicate
    with Yard.create("other.db", name="Other", timezone="Europe/Oslo") as other:
        other.import_file(read_import(name))
        there, here = ([{**each.to_json(), "event": 0} for each in one.batches()] for one in (other, yard))
    assert there == here
