"""The four complete examples, and one of them from an empty yard to its approval document."""

import re

import pytest
from variants import EXAMPLES, example

from hullbook.yard import Yard, check_design
from supervised import ALL, STAGES, signer
from support import ROOT, squeezed, text_of

# Invented readings: the trial, the part tried, and what was read.
TRIALS = [
    ("fuel-tightness", "fuel-system", 22),
    ("exhaust-in-reach", "craft", 58),
    ("burner-surroundings", "stove", 52),
    ("lightweight", "craft", 27_150),
    ("inclining-gm", "stability", 0.79),
]
# Each weld, with its throat as measured.
WELDS = {"B1": None, "B2": None, "B3": None, "K1": 4.8, "F1": 4.2, "F2": 3.7, "D1": 3.6, "S1": 3.8}


@pytest.fixture
def people(tmp_path):
    """The builder and the surveyor of an empty yard."""
    with (
        Yard.create(tmp_path / "yard.db", name="Test Yard", timezone="Europe/Oslo", user="builder") as builder,
        Yard.open(tmp_path / "yard.db", user="surveyor") as surveyor,
    ):
        for yard, roles in ((builder, ["administrator", "designer", "quality"]), (surveyor, ["surveyor"])):
            yard._signer = signer()
            builder.enrol(yard.user, roles=roles, public_key=yard._signer.public_key)
        yield builder, surveyor


def start(builder, surveyor, name):
    """Hull H1 of an approved example, under extended supervision."""
    series = check_design(example(name)).series
    builder.submit_design(example(name), on="2025-01-06")
    builder.file_papers([ROOT / "examples/drawings.txt"], covers=["all"], series=series, revision="A", on="2025-01-06")
    surveyor.set_supervision(series, scope="extended", interruption_days=365, on="2025-01-13")
    surveyor.approve_design(series, "A", answers=ALL, on="2025-01-13")
    builder.start_hull("H1", series=series, on="2025-02-03")


@pytest.mark.parametrize("name", EXAMPLES)
def test_an_example_complies_and_its_hull_waits_for_nothing_from_the_design(people, name):
    found = check_design(example(name))
    assert found.verdict == "compliant"
    assert [each.id for each in found.checks if each.verdict not in ("pass", "fail")] == []
    start(*people, name)
    unsettled = [each for each in people[0].status("H1").checks if each.verdict != "pass"]
    assert [each.id for each in unsettled if each.blocks and each.verdict != "pending"] == []
    assert [each.id for each in unsettled if each.quantity == "described"] == []
    assert [each.reason for each in unsettled if re.search(r"\bAdd |(in|to) the design", each.reason)] == []


def test_the_steel_fishing_boat_goes_from_an_empty_yard_to_its_approval_document(people, tmp_path):
    builder, surveyor = people
    surveyor.approve_works(supervisor="manager-1", deputy="manager-2", valid_from="2025-01-01")
    start(builder, surveyor, "skua-14")
    builder.file_papers([ROOT / "examples/drawings.txt"], covers=["all"], hull="H1", on="2025-02-03")
    terms = {"process": "135", "metal": "steel", "valid_from": "2025-01-01", "valid_until": "2026-12-31"}
    surveyor.approve_welding(supervisor="manager-1", **terms)
    builder.log_procedure("WPS-2", min_thickness_mm=3, max_thickness_mm=30, test_report="T-9", **terms)
    builder.log_welder("welder-1", certificate="Q-21", **terms)
    builder.add_heat("25-031", metal="steel", yield_mpa=292, tensile_mpa=438, elongation_percent=29, on="2025-01-20")
    builder.assign_heat("H1", "25-031", material="steel", on="2025-02-03")
    for weld, throat in WELDS.items():
        builder.log_weld(
            "H1", weld, welder="welder-1", process=135, throat_mm=throat, temperature_c=12, on="2025-03-03"
        )
        builder.log_inspection("H1", weld, method="visual", result="accepted", on="2025-03-04")
    builder.log_inspection("H1", "B1", method="radiographic", result="accepted", on="2025-03-05")
    for stage in STAGES:
        surveyor.survey("H1", stage, ALL, on="2025-06-03")
    assert builder.status("H1").verdict == "incomplete"
    for trial, part, reading in TRIALS:
        builder.log_test("H1", trial, part=part, values=[reading], on="2025-06-02")

    status = builder.status("H1")
    assert [(each.id, each.reason) for each in status.checks if each.blocks] == []
    assert status.verdict == "compliant"
    surveyor.certify("H1", document := tmp_path / "H1.html", book="nbs-1990")
    for words in ("Nordic", "Skua 14", "Decked fishing boat"):
        assert squeezed(words) in text_of(document)
