"""Coupons and thickness readings that come again, dry runs, and saved mappings."""

import pytest

from hullbook.yard import NeedsConfirmation, Refusal
from hullbook.yard.intake.kinds import read_import
from support import FLEXURAL, check_of, dump

COUPONS = "import coupons export.csv --hull H1 --material hull"


def table(heading="Specimen", **values):
    return "\n".join(
        [f"{heading},Flexural strength (MPa)", *(f"{key.strip('_')},{each}" for key, each in values.items())]
    )


def values(yard):
    return [each.payload["values"] for each in yard.history("H1") if "values" in each.payload]


@pytest.fixture
def take(saved, yard):
    def imported(content, **target):
        return yard.import_file(read_import(saved(content)), hull="H1", material="hull", **target)

    return imported


def test_an_overlapping_file_adds_only_what_is_new(take, yard):
    take(table(A=170, B=172))
    again = take(table(b="172.0", C=174, D=176))
    assert (again.added, again.known, values(yard)) == (2, 1, [[170, 172], [174, 176]])
    assert take(table(D=176, A=170)).duplicate


@pytest.mark.parametrize(("resolution", "mean"), [("keep", 171), ("add", 160), ("correct", 165)])
def test_a_specimen_with_another_value_is_a_conflict(take, yard, resolution, mean):
    take(table(A=170, B=172))
    with pytest.raises(Refusal, match=r'line 3: conflict with event 5: specimen "B" is 160 here and 172 there'):
        take(table(A=170, B=160), confirm=True)
    assert yard.info().position == 5
    take(table(A=170, B=160), on_conflict=resolution, reason="the laboratory's slip")
    assert check_of(yard.status("H1"), FLEXURAL).actual == pytest.approx(mean)


def test_a_machines_numbers_start_again_in_each_series(take, yard):
    take(table("No", _1=170, _2=172))
    assert take(table("No", _1=180, _2=182)).added == 2
    with pytest.raises(Refusal, match="conflict"):
        take(table("No", _1=180, _2=190))


def test_values_without_labels_are_known_as_a_set(take):
    take("Flexural strength\n170\n172\n")
    assert take("Flexural strength\n172\n170\n174\n").added == 1
    assert take("Flexural strength\n170\n190\n").added == 2


def test_several_curves_make_one_set(saved, yard, cli):
    for name, peak in (("a", 170), ("b", 180)):
        saved(f"Specimen label,{name}\nTime,Flexure stress\n(s),(MPa)\n0,{peak}\n1,5\n", f"{name}.csv")
    cli("import coupons a.csv b.csv --hull H1 --material hull")
    assert values(yard) == [[170, 180]]
    assert [each["name"] for each in yard.history("H1")[-1].payload["attachments"]] == ["a.csv", "b.csv"]


def test_a_dry_run_shows_the_verdicts_and_writes_nothing(saved, yard, db, cli):
    saved(table(A=90, B=92, Mean=91))
    before = dump(db, "events", "attachments")
    shown = cli(f"{COUPONS} --dry-run --json").json
    assert dump(db, "events", "attachments") == before
    assert shown["skipped"] == ["Line 4 is left out: a summary, not a specimen."]
    assert {"heading": "Flexural strength (MPa)", "role": "strength", "unit": "MPa"} in shown["columns"]
    assert "H1: ✗ non-compliant" in cli(f"{COUPONS} --dry-run").out
    assert shown["changed"] == cli(f"{COUPONS} --json").json["changed"] != []


def test_a_dry_run_needs_no_database_and_warns_of_a_wrong_target(saved, cli, request):
    saved(table(A=170))
    assert cli(f"{COUPONS} --dry-run --json").json["warnings"] == []
    request.getfixturevalue("yard")
    assert "no hull" in cli("import coupons export.csv --hull H9 --material hull --dry-run --json").json["warnings"][0]


def test_a_mapping_is_saved_by_name(saved, yard, cli):
    saved("Kenn;Wert\nA;25,000\n")
    cli("mapping save lab --map label=Kenn --map strength=Wert --unit strength=ksi --decimal comma")
    assert cli("mapping list --json").json["mappings"][0]["units"] == {"strength": "ksi"}
    cli(f"{COUPONS} --mapping lab --property flexural-strength")
    assert values(yard) == [[pytest.approx(172.369, abs=1e-3)]]
    assert 'Did you mean "lab"' in cli(f"{COUPONS} --mapping labb", status=1).err
    assert 'Did you mean "strength"' in cli("mapping save x --map strenght=Wert", status=1).err


def test_thickness_in_any_layout_is_recorded_once(take, yard):
    take("Panel;Date;Reading 1;Reading 2;Reading 3\nside;14.03.2025;8,1;8,3;8,2\n")
    assert values(yard) == [[8.1, 8.3, 8.2]]
    assert take("Member,Date,Thickness (mm)\nside,2025-03-14,8.3\nside,2025-03-14,8.1\n").duplicate
    assert take("Member,Date,Readings\nside,2025-03-14,8.3 8.2 8.4 8.5\nside,2025-03-15,8.1\n").added == 3
    with pytest.raises(Refusal, match=r"readings are 7\.1 here and 8\.1 there"):
        take("Member,Date,Readings\nside,2025-03-15,7.1\n")
    with pytest.raises(NeedsConfirmation, match="line 2"):
        take("Member,Date,Thickness (in)\ndeck,2025-03-15,8.1\n")


def test_the_drawn_thickness_is_no_reading(take, yard):
    take("Panel,Date,Thickness (mm),Measured (mm)\nside,2025-03-14,9,7.9\n")
    assert values(yard) == [[7.9]]


def test_every_bad_row_is_told_at_once_and_nothing_is_written(saved, yard, db, cli):
    rows = ["H1,side,2025-03-14,8", "H1,sid,2025-03-14,8", "H1,side,2025-03-14,thin", "H7,side,2025-03-14,8"]
    saved("\n".join(["Hull,Member,Date,Readings", *rows, "H1,side,2999-01-01,8", "H1,,2025-03-14,8"]))
    before = dump(db, "events", "attachments")
    for option in ("", "--dry-run"):
        problems = cli(f"import thickness export.csv {option}", status=1).err.splitlines()
        assert [each[12:18] for each in problems] == [f"line {line}" for line in (3, 4, 5, 6, 7)]
    assert dump(db, "events", "attachments") == before


@pytest.mark.parametrize("name", ["out.csv", "out.xlsx"])
def test_exported_thickness_imports_again(yard, cli, name):
    event = yard.log_thickness("H1", member="side", values="8.125 8.3", note="=cmd|x", on="2025-03-04T10:00").event
    cli(f"table thickness H1 -o {name}")
    assert cli(f"import thickness {name} --json").json["duplicate"]
    yard.retract(event, reason="to try the import")
    cli(f"import thickness {name}")
    old, new = (each for each in yard.history("H1") if each.type == "thickness-gauged")
    assert (new.happened, new.payload["values"], new.payload["note"]) == (old.happened, [8.125, 8.3], "=cmd|x")


def test_where_the_coupons_came_from_is_recorded(saved, take, yard, cli):
    heading = "Laboratory: Lab 1\nTest standard,ISO 14125\nSpecimen,Hull,Direction,Flexural strength (MPa)\n"
    take(f"{heading}A,H1,warp,170\n")
    saved(f"{heading}A,H2,weft,150\n")
    assert 'for hull "H2", not "H1"' in cli(COUPONS, status=1).err
    cli(f"{COUPONS} --confirm --laboratory 'Lab 2' --report 77")
    keys = ("labels", "direction", "standard", "laboratory", "report")
    assert [[each.payload.get(key) for key in keys] for each in yard.history("H1") if "values" in each.payload] == [
        [["A"], "warp", "ISO 14125", "Lab 1", None],
        [["A"], "weft", "ISO 14125", "Lab 2", "77"],
    ]


def test_a_specimen_that_was_set_aside_does_not_come_back(take, yard):
    event = take(table(A=170, B=60, C=172)).event
    yard.set_specimen_aside(event, "B", reason="it broke in the grip")
    assert take(table(A=170, B=60, C=172)).duplicate
