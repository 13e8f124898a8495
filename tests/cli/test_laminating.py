"""The laminating shop's commands and documents."""

import json

import pytest

from support import NOTE, sloop, squeezed, text_of, write_design

LAY_UP = "layup record H1 shell --room Shop --start 2025-02-03T08:00 --end 2025-02-03T16:00"


def test_a_day_in_the_shop(cli, yard, tmp_path):
    def event(line, *more):
        recorded = json.loads(cli(line, *more, "--json").out)
        assert {"event", "recomputed", "changed"} <= recorded.keys()
        return recorded["event"]

    event("batch add R1 --kind resin --expires 2025-02-02 --figure cure-hours=20 --on 2025-01-20 --product", NOTE)
    event("batch add M1 --kind reinforcement --binder powder --on 2025-01-20")
    event("batch inspect R1 --passed --report TR-1 --on 2025-01-20")
    event(
        f"{LAY_UP} --panel keel --plies 'side=mat 300, 7 x mat 450' --batch R1 --figure 'gelcoat-mm=0,45 0.5' "
        "--crew crew-1 --prepared-pause 2025-02-03T11:00/2025-02-03T12:00 --note",
        NOTE,
    )
    event("layup add H1 shell --batch M1 --figure gelcoat-mm=0.7")
    event("layup demould H1 shell --on 2025-02-04T10:00")
    event("layup cure H1 shell --start 2025-02-05T08:00 --end 2025-02-06T08:00 --temperature-c 50")
    event("log climate Shop --temperature-c 15,5 --rh 60 --on 2025-02-03T09:00")
    event("batch quarantine M1 --reason Damp")

    (moulding,) = cli("layup list H1 --json").json["mouldings"]
    assert (moulding["hours"], moulding["batches"], moulding["figures"]) == (
        8,
        ["M1", "R1"],
        {"gelcoat-mm": [0.45, 0.5, 0.7]},
    )
    failed = {each["id"].rpartition("/")[2] for each in moulding["checks"] if each["verdict"] == "fail"}
    assert failed == {
        "plies-as-drawn",
        "batch-expiry",
        "batch",
        "gelcoat-mm-max",
        "time-in-mould",
        "shop-min-temperature",
    }
    assert "15.5 < 16 °C" in cli("layup list H1").out
    assert "quarantined" in cli("batch list").out
    assert "expired" in cli("trace R1").out
    assert "No readings from 2025-02-03 09:00" in cli("climate Shop --until 2025-02-03").out
    assert cli("climate --json").json == {"rooms": ["Shop"]}
    for ending in ("html", "pdf"):
        cli(f"report production H1 -o record.{ending}")
        text = text_of(tmp_path / f"record.{ending}")
        wanted = ("Not met", "mat 300, 7 x mat 450", "Differs", "expired", "quarantined", "rule limit 16", "18 h after")
        assert [each for each in (NOTE, *wanted) if squeezed(each) not in text] == []
    assert "<b>" not in (tmp_path / "record.html").read_text(encoding="utf-8")

    event("batch release M1 --reason Dried")
    event("report production H1 -o issued.html --issue")
    assert cli("verify --document issued.html --json").json["document"]["state"] == "current"
    assert cli("rebuild --json").json["changed"] == []


def test_results_from_the_laboratory_to_the_report(cli, yard, log, tmp_path):
    for mean in (176, 174, 177, 175, 173, 172, 170):
        log([mean], hull="H2", direction="warp", on="2025-03-01")
    assert "Too few" in cli("trend Sloop --material hull --property flexural-strength").out
    answer = cli(
        "log coupon H1 --material hull --property flexural-strength --values '168 169 169 169 169 170' "
        "--direction warp --labels 'A B C D E F' --standard 'ISO 14125' --laboratory Lab --report R-7 --instrument M1",
        "--note",
        NOTE,
    )
    assert "6 points in a row falling" in answer.err
    event = cli("set-aside 12 F --json --reason", "Slipped").json["event"]
    cli(f"correct {event} --report R-8 --reason Misprint")
    for line in ("instrument calibrate M1", "laboratory approve Lab"):
        cli(f"{line} --certificate C-1 --from 2025-01-01 --until 2099-01-01")
    assert [each["name"] for each in cli("calibrations --json").json["calibrations"]] == ["M1", "Lab"]
    assert "2099-01-01" in cli("calibrations").out
    cli("log thickness H1 --member side --values '9 9.2' --instrument M1")

    assert [len(each["points"]) for each in cli("trend --json").json["trends"]] == [8, 1]
    assert "too few points" in cli("trend Sloop").out
    assert "rule limit 152 MPa" in cli("trend Sloop --material hull --property flexural-strength").out
    for ending in ("html", "pdf"):
        cli(f"report laminate H1 -o tests.{ending}")
        text = text_of(tmp_path / f"tests.{ending}")
        wanted = (
            "A: 168",
            "Set aside: F, 170. Slipped",
            "ISO 14125",
            "report R-8",
            "+3σ",
            "in a row falling",
            "Too few",
        )
        assert [each for each in (NOTE, *wanted) if squeezed(each) not in text] == []
    cli("report laminate H1 -o before.html --as-of 2025-06-01")
    assert squeezed("No test of the laminate") in text_of(tmp_path / "before.html")


def test_a_procedure_test_serves_the_series(cli, yard, tmp_path):
    materials = {"hull": {"kind": "grp", "glass_content": 0.3, "process": "spray-up"}}
    yard.submit_design(write_design(tmp_path, sloop(series="Sprayed", materials=materials)))
    for hull in ("S1", "S2"):
        yard.start_hull(hull, series="Sprayed")
    recorded = cli(
        "log spray-test Sprayed --material hull --sprayer sprayer-1 --result glass-content=0.3 "
        "--result 'wet-flexural-strength=140 141 142' --soak-days 30 --soak-c 23 --json"
    ).json
    assert [each["hull"] for each in recorded["changed"] if each["after"] == "fail"] == ["S1", "S2"]
    cli("report laminate S1 -o tests.html")
    assert squeezed("30 days at 23 °C") in text_of(tmp_path / "tests.html")


@pytest.mark.parametrize(
    ("line", "status", "words"),
    [
        (f"{LAY_UP} --material hull --pause 11:00", 2, "START/END"),
        (f"{LAY_UP} --material hull --batch R9", 1, "--confirm"),
        ("log climate Shop --temperature-c warm", 1, "warm"),
        ("batch add R1 --kind resn", 1, "resin"),
        ("instrument calibrate X --certificate C --from 2025-02-01 --until 2025-01-01", 1, "ends before"),
        ("trend Sloop --material hull", 1, "--property"),
        ("trend Sloop --member side", 1, "no thickness"),
        ("report production H9 -o record.pdf", 1, "H9"),
    ],
)
def test_a_slip_is_explained(cli, yard, line, status, words):
    assert words in cli(line, status=status).err
    assert yard.info().position == 4
