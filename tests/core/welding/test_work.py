"""Who welded and how, and what becomes of a rejected weld. Every record here is of 1 January 2025."""

import pytest
from welded import BOOKS, boat, certificate, fillet, inspected, made, procedure, repaired

from hullbook.core.log.welding import ProcedureWithdrawn, QualificationWithdrawn
from support import checks, workings

QUALIFIED = "gl-2003/W/welder-qualification"
INSPECTION = "hullbook/W/weld-inspection"
BUTT = {"member": "bottom", "joint": "butt", "throat_mm": None}
STEEL = {"member": "steel-frame", "process": "111"}
OF_STEEL = {"metals": ["steel"], "processes": ["111"]}
BAD_FILM, GOOD_FILM, SEEN = inspected("radiographic", "rejected"), inspected("radiographic"), inspected()


def withdrawn(**keys):
    return QualificationWithdrawn(welder="welder-1", certificates=["C1"], reason="Forged", **keys)


def pulled(*strengths):
    return inspected("tensile", None, strengths_mpa=strengths)


def verdict_of(check, *records, welds=()):
    book = check.partition("/")[0]
    design = boat(*welds, rulebooks=[book] if book in BOOKS else [])
    found = workings(design, *records, supervised=book == "hullbook").get(check)
    return found and found.check.verdict


@pytest.mark.parametrize(
    ("records", "verdict"),
    [
        ([], "pending"),
        ([certificate()], "pass"),
        ([certificate(valid_from="2025-01-01", valid_until="2025-01-01")], "pass"),
        ([certificate(valid_until="2024-12-31")], "fail"),
        ([certificate(valid_from="2025-01-02")], "fail"),
        ([certificate(processes=["141"])], "fail"),
        ([certificate(metals=["steel"])], "fail"),
        ([certificate(joints=["butt"])], "fail"),
        ([certificate(min_thickness_mm=6, max_thickness_mm=6)], "pass"),
        ([certificate(min_thickness_mm=6.1)], "fail"),
        ([certificate(max_thickness_mm=5.9)], "fail"),
        ([certificate(positions=["PA"])], "pending"),
        ([certificate(positions=["PA"]), made(position="PA")], "pass"),
        ([certificate(positions=["PA"]), made(position="PF"), made(position="PA")], "fail"),
        ([certificate(), made(position="PG")], "pending"),
        ([certificate(positions=["PG"]), made(position="PG")], "pass"),
        ([certificate(processes=["141"]), certificate(certificate="C2", metals=["steel"])], "fail"),
        ([certificate(), withdrawn()], "fail"),
        ([certificate(), withdrawn(), certificate(note="Entered again")], "fail"),
        ([certificate(), withdrawn(), certificate(certificate="C2")], "pass"),
        ([certificate(), withdrawn(since="2025-01-01")], "fail"),
        ([certificate(), withdrawn(since="2025-01-02")], "pass"),
        ([certificate(), repaired(welder="welder-2")], "pending"),
        ([certificate(metals=["steel"]), certificate(welder="welder-2"), made(welder="welder-2")], "fail"),
        ([certificate(metals=["steel"]), certificate(welder="welder-2"), repaired(welder="welder-2")], "fail"),
        ([certificate(metals=["steel"]), certificate(welder="w-2"), repaired(welder="w-2", renewed=True)], "pass"),
    ],
)
def test_a_certificate_must_cover_every_run(records, verdict):
    assert verdict_of(QUALIFIED, made(), *records) == verdict


@pytest.mark.parametrize(("weld", "scope"), [({}, {}), (STEEL, OF_STEEL)])
@pytest.mark.parametrize(("until", "verdict"), [("2025-01-01", "pass"), ("2024-12-31", "fail")])
def test_every_book_judges_the_welder_once(weld, scope, until, verdict):
    found = workings(boat(), made(**weld), certificate(valid_until=until, **scope)).values()
    judged = [
        (each.check.rulebook, each.check.verdict) for each in found if each.check.quantity == "welder-qualification"
    ]
    assert sorted(judged) == sorted((book, verdict) for book in BOOKS)


@pytest.mark.parametrize(
    ("records", "verdict"),
    [
        ([], "pending"),
        ([SEEN], "pass"),
        ([GOOD_FILM], "pending"),
        ([SEEN, BAD_FILM], "fail"),
        ([SEEN, BAD_FILM, GOOD_FILM], "fail"),
        ([BAD_FILM, made(), SEEN, GOOD_FILM], "fail"),
        ([SEEN, BAD_FILM, GOOD_FILM, repaired()], "pending"),
        ([BAD_FILM, repaired(), SEEN], "pending"),
        ([SEEN, BAD_FILM, repaired(), GOOD_FILM], "pending"),
        ([BAD_FILM, repaired(), SEEN, GOOD_FILM], "pass"),
        ([BAD_FILM, repaired(), SEEN, BAD_FILM, GOOD_FILM], "fail"),
        ([SEEN, made(welder="welder-2")], "pending"),
        ([SEEN, inspected("bend", "rejected"), inspected("bend")], "fail"),
        ([inspected("bend", "rejected"), repaired(), SEEN, inspected("bend")], "pass"),
    ],
)
def test_only_an_inspected_repair_answers_a_rejection(records, verdict):
    assert verdict_of(INSPECTION, made(), *records) == verdict


@pytest.mark.parametrize(
    ("check", "records", "verdict"),
    [
        ("gl-2003/W/throat", [made(throat_mm=2.6), made()], "fail"),
        ("gl-2003/W/throat", [made(), inspected(throat_mm=2.6), inspected(throat_mm=3.5)], "fail"),
        ("gl-2003/W/throat", [made(throat_mm=2.6), repaired()], "fail"),
        ("gl-2003/W/throat", [made(throat_mm=2.6), repaired(throat_mm=3.2)], "pass"),
        ("gl-2003/W/throat", [made(), repaired(renewed=True)], "pending"),
        ("gl-2003/W/throat", [made(throat_mm=None), inspected(throat_mm=3.2)], "pass"),
        ("gl-2003/W/throat", [made(member="bed", plates_mm=[8, 8]), made(connection="face-bar")], "fail"),
        ("gl-2003/W/throat", [made(member="gone")], "pending"),
        ("hullbook/W/weld-inspection", [BAD_FILM], "fail"),
        ("hullbook/W/weld-inspection", [SEEN], "pending"),
        ("hullbook/W/weld-strength", [made(), pulled(275, 290)], "pass"),
        ("hullbook/W/weld-strength", [made(), pulled(274.9, 290), pulled(300)], "fail"),
        ("hullbook/W/weld-strength", [made(), pulled(250), repaired()], "fail"),
        ("hullbook/W/weld-strength", [made(), pulled(250), repaired(), pulled(280)], "pass"),
        ("hullbook/W/weld-procedure", [made()], None),
        ("hullbook/W/weld-procedure", [made(procedure="P1")], "pending"),
        ("hullbook/W/weld-procedure", [made(procedure="P1"), procedure()], "pass"),
        ("hullbook/W/weld-procedure", [made(procedure="P1"), procedure(max_thickness_mm=5)], "fail"),
        (
            "hullbook/W/weld-procedure",
            [made(procedure="P1"), procedure(), ProcedureWithdrawn(procedure="P1", reason="Cracks")],
            "fail",
        ),
        ("gl-2003/W/approved-procedure", [made(), procedure(test_report="T1")], "pending"),
        ("gl-2003/W/approved-procedure", [made(procedure="P1"), procedure()], "pending"),
        ("gl-2003/W/approved-procedure", [made(procedure="P1"), procedure(test_report="T1")], "pass"),
        ("gl-2003/W/approved-procedure", [made(procedure="P1"), procedure(**OF_STEEL)], "fail"),
        ("gl-2003/W/approved-procedure", [made(procedure="P1", **STEEL), procedure(**OF_STEEL)], "pass"),
        (
            "gl-2003/W/approved-procedure",
            [made(procedure="P1", position="PG", **STEEL), procedure(**OF_STEEL)],
            "pending",
        ),
        ("gl-2003/W/approved-procedure", [made(procedure="P1", position="PG"), procedure(test_report="T1")], "pending"),
        ("hullbook/W/weld-plates", [made(plates_mm=[4, 6])], None),
        ("hullbook/W/weld-plates", [made(plates_mm=[4, 8])], "pending"),
        ("hullbook/W/weld-plates", [made(plates_mm=[4, 8], connection="rudder-plating")], None),
        ("gl-2003/W/visual-check", [made(), SEEN], "pass"),
        ("gl-2003/W/visual-check", [made(), inspected(result="rejected"), SEEN], "fail"),
        ("nbs-1990/W/steel-visual-check", [made(**STEEL), SEEN], "pass"),
        ("nbs-1990/W/steel-visual-check", [made(**STEEL), inspected(result="rejected")], "fail"),
        ("gl-2003/W/cold-welding", [made(temperature_c=0)], "pass"),
        ("gl-2003/W/cold-welding", [made(temperature_c=-0.1), made(temperature_c=-0.1, preheated=True)], "fail"),
        ("gl-2003/W/cold-welding", [made(temperature_c=-0.1, preheated=True)], "pass"),
        ("prs-1996/W/cold-welding", [made(temperature_c=-5)], "pass"),
        ("prs-1996/W/cold-welding", [made(temperature_c=-5.1)], "fail"),
        ("nbs-1990/W/aluminium-welding-temperature", [made()], "pending"),
        ("nbs-1990/W/aluminium-welding-temperature", [made(), made(temperature_c=5)], "pass"),
        ("nbs-1990/W/aluminium-welding-temperature", [made(temperature_c=4.9, preheated=True)], "fail"),
        ("gl-2003/W/weld-position", [made(member="bed", position="PF")], "pass"),
        ("gl-2003/W/weld-position", [made(member="bed", position="PG")], "fail"),
        ("gl-2003/W/permanent-backing", [made(**BUTT, backing="permanent")], "fail"),
        ("pcd-818/W/weld-process", [made()], "pass"),
        ("pcd-818/W/weld-process", [made(process="111")], "fail"),
        ("pcd-818/W/weld-process", [made(process="135")], "fail"),  # active gas, on aluminium
        (
            "pcd-818/W/edge-preparation",
            [made(**BUTT | {"member": "steel-bottom"}, process="121", edges="square", plates_mm=[19, 19])],
            "pass",
        ),
    ],
)
def test_records(check, records, verdict):
    assert verdict_of(check, *records) == verdict


@pytest.mark.parametrize(
    ("check", "drawn", "records", "verdict"),
    [
        ("hullbook/W/weld-made", {}, [], "pending"),
        ("hullbook/W/weld-made", {}, [made()], "pass"),
        ("hullbook/W/weld-made", {}, [made(throat_mm=None)], "pending"),
        ("hullbook/W/weld-made", {}, [made(throat_mm=3.4)], "fail"),
        ("hullbook/W/weld-made", {}, [made(plates_mm=[5, 6])], "fail"),
        ("hullbook/W/weld-made", {}, [made(member="beam")], "fail"),
        ("hullbook/W/weld-made", {}, [made(pattern="chain")], "fail"),
        ("hullbook/W/weld-made", {"pattern": "chain", "pitch_mm": 120}, [made()], "pass"),
        ("hullbook/W/weld-made", {"pattern": "chain", "pitch_mm": 120}, [made(pattern="chain", pitch_mm=121)], "fail"),
        (INSPECTION, {"inspections": ["ultrasonic"]}, [made(), SEEN], "pending"),
        (
            INSPECTION,
            {"inspections": ["ultrasonic", "tensile"]},
            [made(), SEEN, inspected("ultrasonic"), pulled(280)],
            "pass",
        ),
        ("hullbook/W/drawn-weld-plates", BUTT | {"plates_mm": [3, 3]}, [], "pending"),
        (
            "gl-2003/W/weld-position",
            {"member": "bed"},
            [made(member="bed", connection="face-bar", position="PG")],
            "fail",
        ),
        ("gl-2003/W/throat", {"connection": "bracket"}, [made(connection="chain-plate", plates_mm=[8, 8])], "fail"),
        ("gl-2003/W/throat", {"high_stress": True}, [made(plates_mm=[8, 8])], "fail"),
        ("gl-2003/W/permanent-backing", BUTT | {"backing": "permanent"}, [made(**BUTT, backing="permanent")], "pass"),
    ],
)
def test_the_schedule(check, drawn, records, verdict):
    assert verdict_of(check, *records, welds=[fillet(name="W", **drawn)]) == verdict


def test_a_metal_hull_without_a_schedule_is_pending():
    assert checks(boat(rulebooks=[]), made(), supervised=True)["craft/welds-described"].verdict == "pending"
    assert "craft/welds-described" not in checks(boat(fillet(name="W"), rulebooks=[]), supervised=True)
