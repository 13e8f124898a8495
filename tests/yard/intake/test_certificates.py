import json

import pytest

from hullbook.yard import Refusal
from hullbook.yard.intake.certificates import read_certificate


def block(heat="7001", yield_mpa=362, unit="MPa"):
    test = {"C11": {"Value": yield_mpa, "Unit": unit}, "C12": {"Value": 498, "Unit": "N/mm²"}, "C13": {"Value": "27,5"}}
    return {"C00": heat, "TensileTest": test}


def certificate(inspection, grade="S355J2"):
    parts = {"CommercialTransaction": {"A03": "C-1"}, "ProductDescription": {"B02": {"SteelDesignation": [grade]}}}
    return json.dumps({"Certificate": {**parts, "Inspection": inspection}})


def figures(source):
    return source.heat_number, source.yield_mpa, source.tensile_mpa, source.elongation_percent


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16"])
def test_one_inspection(saved, encoding):
    source = read_certificate(saved(certificate(block()).encode(encoding)))
    assert (figures(source), source.metal, source.warnings) == (("7001", 362, 498, 27.5), "steel", ())


def test_several_inspections_give_the_lowest_and_the_chemistry(saved):
    contents = {
        "C71": {"Symbol": "C", "Actual": "0.15"},
        "C72": {"Symbol": "N", "Actual": {"Value": 50}, "Unit": "ppm"},
    }
    blocks = [{"C00": "7001", "ChemicalComposition": contents}, block(), block(yield_mpa=50, unit="ksi")]
    source = read_certificate(saved(certificate(blocks, "EN AW-5083")))
    assert (source.yield_mpa, source.chemistry, source.metal) == (344.73785, {"C": 0.15, "N": 0.005}, "aluminium")


def test_several_heats_are_imported_one_by_one(saved, yard):
    file = saved(certificate([block(), block("7002", 371)]))
    with pytest.raises(Refusal, match="heats 7001, 7002"):
        yard.import_file(read_certificate(file), confirm=True)
    assert figures(read_certificate(file, heat="7002"))[:2] == ("7002", 371)


@pytest.mark.parametrize(
    ("content", "words"),
    [
        ("%PDF-1.7", "not JSON"),
        ("[" * 100_000, "not JSON"),
        ("[1, 2]", "not one EN 10168"),
        ("{}", "no Inspection"),
        (certificate(block(yield_mpa=float("nan"))), "C11"),
        (certificate(block(unit="J")), "no unit for it"),
    ],
    ids=lambda each: each[:12],
)
def test_what_is_no_certificate_is_refused(saved, content, words):
    with pytest.raises(Refusal, match=words):
        read_certificate(saved(content))


def test_a_heat_is_recorded_once_and_another_figure_is_a_conflict(saved, yard, cli):
    file = saved(certificate(block()), "mill.json")
    assert cli("import certificate mill.json --dry-run --json").json["added"] == 1
    event = cli("import certificate mill.json --json").json["event"]
    assert yard.save_attachment(event, "back.json").read_bytes() == file.read_bytes()
    assert cli("import certificate mill.json --json").json["duplicate"]

    saved(certificate(block(yield_mpa=380)), "mill.json")
    assert "yield_mpa is 380 here and 362 there" in cli("import certificate mill.json", status=1).err
    cli("import certificate mill.json --on-conflict correct --reason reissued")
    assert [(each.heat, each.yield_mpa) for each in yard.heats()] == [("7001", 380)]
