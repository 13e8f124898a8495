"""Under GL a plate's thickness goes with √k, and k = 635 / (yield + tensile): 1.F.3.3.2."""

import tomllib

import pytest

from hullbook.yard import NeedsConfirmation, Refusal, Yard, side_by_side
from support import ROOT, check_of, write_design

THICKNESS = "gl-2003/bottom/thickness"
HEAT = "hullbook/bottom/A1/heat"
SOUND = {"metal": "steel", "yield_mpa": 260, "tensile_mpa": 430}
WEAK = {"metal": "steel", "yield_mpa": 120, "tensile_mpa": 200}


def launch(books=("gl-2003",), **plate):
    sizes = {"material": "plate", "position_m": 7, "short_side_mm": 500, "long_side_mm": 1500, "thickness_mm": 6}
    return {
        "series": "Launch",
        "revision": "A",
        "rulebooks": list(books),
        "craft": {"type": "motor-yacht", "hull_length_m": 11, "waterline_length_m": 9, "speed_kn": 9},
        "rules": {"gl-2003": {"category": "I"}},
        "materials": {"plate": plate or {"grade": "GL-A"}},
        "panels": [{"name": zone, "zone": zone, **sizes} for zone in ("bottom", "side")],
    }


@pytest.fixture
def start(db, tmp_path):
    with Yard.create(db, name="Test Yard", timezone="Europe/Oslo", user="qa-1") as yard:

        def hulls(design):
            yard.submit_design(write_design(tmp_path, design))
            for hull in ("M1", "M2"):
                yard.start_hull(hull, series="Launch")
            return yard

        yield hulls


def check(yard, name=THICKNESS, hull="M1"):
    return check_of(yard.status(hull), name)


def test_a_weak_certificate_raises_the_scantlings_only_where_the_heat_went(start):
    yard = start(launch())
    designed = check(yard).required
    yard.assign_heat("M1", "A1", members=["bottom"], confirm=True)
    assert check(yard, HEAT).verdict == "pending"
    recorded = yard.add_heat("A1", **WEAK)
    assert check(yard).required == pytest.approx(designed * (635 / 320) ** 0.5, abs=0.6)  # the book rounds to 0.5 mm
    assert (check(yard).verdict, check(yard, HEAT).verdict) == ("fail", "pass")
    assert recorded.event in check(yard).evidence
    assert check(yard, f"{HEAT}-strength").level == "advice"
    assert {each.hull for each in recorded.changed} == {"M1"}
    assert check(yard, hull="M2").required == designed
    assert yard.rebuild().changed == ()


def test_a_better_certificate_earns_nothing_and_hides_no_worse_one(start):
    yard = start(launch())
    designed = check(yard).required
    yard.add_heat("A1", **SOUND)
    yard.assign_heat("M1", "A1", material="plate")
    assert check(yard).required == designed
    assert yard.add_heat("A1", **SOUND).duplicate
    yard.add_heat("A1", **WEAK)
    yard.add_heat("A1", metal="steel", yield_mpa=355, tensile_mpa=510)
    assert check(yard).verdict == "fail"


def test_welded_aluminium_keeps_its_welded_strength_under_a_stronger_certificate(start):
    yard = start(launch(grade="AlMg4.5Mn quarter-hard"))
    designed = check(yard).required
    yard.add_heat("A1", metal="aluminium", yield_mpa=190, tensile_mpa=300)
    yard.assign_heat("M1", "A1", material="plate")
    assert check(yard).required == designed
    assert "yield 190 MPa, against 205" in check(yard, f"{HEAT}-strength").reason


def test_withdrawing_a_heat_fails_every_hull_and_taking_that_back_opens_findings(start):
    yard = start(launch())
    yard.add_heat("A1", **SOUND)
    for hull in ("M1", "M2"):
        yard.assign_heat(hull, "A1", members=["bottom"])
    withdrawn = yard.withdraw_heat("A1", reason="The mill recalled it")
    assert [(each.hull, each.after) for each in withdrawn.changed if each.check == HEAT] == [
        ("M1", "fail"),
        ("M2", "fail"),
    ]
    assert [(each.hull, each.state) for each in yard.trace("A1").uses] == [("M1", "withdrawn"), ("M2", "withdrawn")]
    yard.retract(withdrawn.event, reason="Another heat was meant")
    assert check(yard, HEAT).verdict == "pass"
    assert [each.hull for each in yard.findings()] == ["M1", "M2"]


def test_a_heat_of_the_wrong_metal_fails(start):
    yard = start(launch())
    yard.add_heat("A1", metal="aluminium", yield_mpa=240, tensile_mpa=410)
    yard.assign_heat("M1", "A1", members=["bottom"])
    assert check(yard, HEAT).verdict == "fail"


@pytest.mark.parametrize(
    ("tolerance", "reading", "verdict"),
    [(None, 6, "pass"), (None, 5.9, "fail"), (0.3, 5.7, "pass"), (0.3, 5.69, "fail")],
)
def test_gauging_against_the_nominal_thickness(start, tolerance, reading, verdict):
    yard = start(launch(grade="GL-A", under_tolerance_mm=tolerance))
    yard.log_thickness("M1", member="bottom", values=[6.2, reading])
    assert check(yard, "hullbook/bottom/nominal-thickness").verdict == verdict
    assert check(yard).actual == reading


def test_slips_are_refused(start):
    yard = start(launch())
    yard.add_heat("A1", **SOUND)
    head = yard.info().position
    for act, error, message in [
        (lambda: yard.add_heat("B", metal="steel", yield_mpa=430, tensile_mpa=260), Refusal, "above the tensile"),
        (lambda: yard.add_heat("B", metal="steel", yield_mpa=2350, tensile_mpa=4000), NeedsConfirmation, "far from"),
        (lambda: yard.add_heat("B", **SOUND, chemistry={"C": float("nan")}), Refusal, "content of C"),
        (lambda: yard.add_heat("A1", **SOUND | {"metal": "aluminium"}), Refusal, "as steel"),
        (lambda: yard.assign_heat("M1", "A1", members=["botom"]), Refusal, "bottom"),
        (lambda: yard.assign_heat("M1", "A1"), Refusal, "--member or --material"),
        (lambda: yard.assign_heat("M1", "A7", material="plate"), NeedsConfirmation, "no certificate"),
        (lambda: yard.withdraw_heat("A7", reason="x"), Refusal, "no heat"),
        (lambda: yard.trace("A7"), Refusal, "A1"),
    ]:
        with pytest.raises(error, match=message):
            act()
    assert yard.info().position == head


def test_the_commands(start, cli):
    start(launch())
    cli("heat add A1 --metal steel --yield-mpa 260,5 --tensile-mpa 430 --chemistry c=0,14")
    cli("heat assign M1 A1 --material plate")
    assert cli("heat list --json").json["heats"][0]["yield_mpa"] == 260.5
    assert cli("trace A1 --json").json["hulls"] == ["M1"]
    assert "heat A1" in cli("trace M1").out
    cli("heat withdraw A1 --reason recalled")
    assert "withdrawn" in cli("heat list").out
    assert "5083 H32" in cli("grades").out


def test_the_book_with_the_least_margin_governs(start, cli):
    """At 11 m the simplified Nordic table asks 4.5 + 2.5 · 3/7 = 5.57 mm of a steel bottom."""
    design = launch(("gl-2003", "nbs-1990"))
    design["craft"]["type"], design["rules"]["nbs-1990"] = "workboat", {"method": "simplified"}
    design["panels"][0]["short_side_mm"], design["rules"]["gl-2003"] = 300, {}
    rows = side_by_side(start(design).status("M1").checks)
    row = next(each for each in rows if (each.subject, each.quantity) == ("bottom", "thickness"))
    assert (row.governing, row.settled) == ("nbs-1990", False)  # GL still lacks its category
    assert row.checks["nbs-1990"].required == pytest.approx(5.571, abs=0.001)
    assert "6 ≥ 5.571*?" in cli("status M1 --side-by-side").out
    assert cli("status M1 --side-by-side --json").json["side_by_side"]


def test_a_gauged_web_is_held_against_the_drawing_and_thins_the_profile(start):
    yard = start(tomllib.loads((ROOT / "examples/eider-10.toml").read_text(encoding="utf-8")) | {"series": "Launch"})
    drawn = check_of(yard.status("M1"), "gl-2003/bulkhead-stiffener/section-modulus")
    yard.log_thickness("M1", member="bulkhead-stiffener", values="8.1 6")
    status = yard.status("M1")
    web = check_of(status, "hullbook/bulkhead-stiffener/nominal-thickness")
    assert (web.verdict, web.actual, web.required) == ("fail", 6, 8)
    assert check_of(status, drawn.id).actual < drawn.actual
