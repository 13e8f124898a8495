import pytest
from python_calamine import CalamineWorkbook

from hullbook.yard import Refusal, Yard
from hullbook.yard.intake.kinds import read_import
from hullbook.yard.intake.logs import LOGS, log_reader
from hullbook.yard.intake.members import member_roles
from hullbook.yard.intake.templates import TEMPLATES
from hullbook.yard.intake.vocabulary import Vocabulary
from support import sloop, write_design

WELDS = """Weld log, hull 1

Weld no;Date;Part;Welder;Process;Joint type;Plate 1;Plate 2;a (mm);Preheated;Remarks;Shift
W1;14.03.2025;side;welder-2;131;Fillet;5;6;3,5;no;-ok;day
W2;15.03.2025;side;welder-2;131;BW;6;6;;ja;;night
"""
INSPECTIONS = "Weld,Date,NDT,Result\nW1,2025-03-16,VT,OK\nW2,2025-03-16,RT,not ok\n"


def metal_yard(folder, name):
    side = {"name": "side", "zone": "side", "material": "plate", "thickness_mm": 6}
    design = sloop(materials={"plate": {"kind": "aluminium"}}, panels=[side], stiffeners=[])
    yard = Yard.create(folder / name, name="Test Yard", timezone="Europe/Oslo", user="qa-1")
    yard.submit_design(write_design(folder, design), on="2025-01-01")
    yard.start_hull("H1", series="Sloop", revision="A", on="2025-01-10")
    return yard


@pytest.fixture
def yard(tmp_path):
    with metal_yard(tmp_path, "hullbook.db") as yard:
        yield yard


@pytest.fixture
def take(saved, yard):
    return lambda content, **target: yard.import_file(read_import(saved(content)), hull="H1", **target)


def records(yard):
    return [
        (each.type, each.happened, {key: value for key, value in each.payload.items() if key != "attachments"})
        for each in yard.history("H1")
        if each.type.startswith("weld-")
    ]


def test_a_yards_own_weld_log(take, yard):
    assert take(WELDS).added == 2
    first, second = (payload for _, _, payload in records(yard))
    assert (first["joint"], first["plates_mm"], first["throat_mm"], first["note"]) == ("fillet", [5, 6], 3.5, "-ok")
    assert (second["joint"], second["preheated"]) == ("butt", True)
    assert take(WELDS.replace(",", ".").replace(";", "\t").swapcase()).duplicate


def test_a_weld_with_other_details_is_a_conflict(take, yard):
    take(WELDS)
    with pytest.raises(Refusal, match=r'line 4: conflict with event 4: throat_mm is "4" here and "3.5" there'):
        take(WELDS.replace("3,5", "4"))
    assert take(WELDS.replace("3,5", "4"), on_conflict="correct", reason="gauged again").known == 1
    assert take(WELDS.replace("3,5", "4")).duplicate


def test_a_rejection_cannot_be_turned_by_importing_again(take, yard):
    take(WELDS)
    take(INSPECTIONS)
    assert [(each["method"], each["result"]) for _, _, each in records(yard)[2:]] == [
        ("visual", "accepted"),
        ("radiographic", "rejected"),
    ]
    with pytest.raises(Refusal, match='result is "accepted" here and "rejected" there'):
        take(INSPECTIONS.replace("not ok", "ok"))


def test_bad_rows_of_both_sorts_are_told_together(take, yard):
    take(WELDS)
    with pytest.raises(Refusal, match=r'(?s)line 2, Result: "maybe" is not known.*line 3: H1 has no weld "W9"'):
        take(INSPECTIONS.replace("OK", "maybe").replace("W2", "W9"))
    assert len(records(yard)) == 2


def test_a_misspelt_or_missing_column_is_named(saved):
    assert '--map "throat_mm=Troat (mm)"' in read_import(saved(WELDS.replace("a (mm)", "Troat (mm)"))).warnings[0]
    with pytest.raises(Refusal, match="--map welder=HEADING"):
        read_import(saved(WELDS.replace("Welder", "Who")), "welds")


@pytest.mark.parametrize("register", [False, True])
def test_a_hulls_welding_goes_to_another_yard_whole(take, yard, tmp_path, register):
    take(WELDS)
    take(INSPECTIONS)
    yard.log_repair("H1", "W2", welder="welder-3", process=131, reason="pores", on="2025-03-16")
    yard.log_inspection("H1", "W2", method="radiographic", result="accepted", on="2025-03-16")
    if register:
        yard.write_weld_register(None, "welds.xlsx")
    else:
        yard.export_table("welds", "welds.xlsx")
    assert yard.import_file(read_import("welds.xlsx")).duplicate
    with metal_yard(tmp_path, "other.db") as other:
        assert other.import_file(read_import("welds.xlsx")).added == 6
        assert records(other) == records(yard)


@pytest.mark.parametrize("kind", TEMPLATES)
def test_every_heading_of_a_template_is_understood(cli, kind):
    cli(f"template {kind}")
    assert "exists already" in cli(f"template {kind}", status=1).err
    headings = CalamineWorkbook.from_path(f"{kind}.xlsx").get_sheet_by_index(0).to_python()[0]
    command = "members" if kind in ("panels", "stiffeners") else kind
    assert "no rows" in cli(f"import {command} {kind}.xlsx --dry-run", status=1).err
    keys = [each.key for each in LOGS.get(kind, ())]
    roles = member_roles() if command == "members" else log_reader(f"{kind}.xlsx", kind, {}).vocabulary.roles
    read_as = [Vocabulary(roles, frozenset(), {}, {}).column(0, each).role for each in headings]
    assert read_as == (headings if command == "members" else keys)
