"""Gluing on record, and what any wooden design must not get away with. The limits are those printed in each clause."""

import tomllib
from datetime import UTC, date, datetime, timedelta

import pytest
from wooden import bar, design, fixing, plate, timber, veneers

from hullbook.core.design.parse import parse_design
from hullbook.core.errors import Refusal
from hullbook.core.library import installed_books
from hullbook.core.log.climate import ClimateLogged, Sample
from hullbook.core.log.gluing import Glued
from hullbook.core.log.laminating import BatchReceived
from hullbook.core.rulekit import StiffenerKind, Zone
from support import ROOT, coupons, toml, trial_run, workings

START = datetime(2025, 1, 1, 8, tzinfo=UTC)
OAK = {"kind": "wood", "species": "oak", "glue_line_mpa": 8}
CRAFT = {"type": "motor-yacht", "hull_length_m": 10, "waterline_length_m": 9, "speed_kn": 8, "beam_m": 3}


def boat(book, *parts, wood=OAK):
    parts = parts or (plate("skin", "bottom", planking="carvel"), bar("stem", "stem", "laminated"))
    return design(book, CRAFT, {"wood": wood, "ply": {"kind": "plywood"}}, parts)


def shop(celsius=15, rh=45, expires=date(2025, 1, 1), hours=(0, 1, 2), **keys):
    readings = {"moisture_percent": (10,), "surface_c": (15,), "pressure_mpa": (1.2,)} | keys
    end = START + timedelta(hours=2)
    samples = [Sample(round(START.timestamp()) + 3600 * hour, celsius, rh) for hour in hours]
    return [
        BatchReceived(batch="G1", kind="adhesive", approval="A-1", expires=expires),
        ClimateLogged.of("loft", samples),
        Glued(moulding="job", members=("stem",), room="loft", start=START, end=end, batches=("G1",), **readings),
    ]


def verdict(book, check, *evidence, **keys):
    return workings(boat(book, **keys), *evidence, supervised=True)[f"{book}/{check}"].check.verdict


@pytest.mark.parametrize(
    ("book", "check", "key", "at", "beyond"),
    [
        ("gl-2003", "gluing-temperature", "celsius", 15, 14.9),
        ("gl-2003", "gluing-humidity", "rh", 45, 44.9),
        ("gl-2003", "wood-temperature", "surface_c", (20, 15), (20, 14.9)),
        ("gl-2003", "gluing-moisture", "moisture_percent", (8, 14), (7.9, 10)),
        ("gl-2003", "gluing-moisture", "moisture_percent", (14,), (12, 14.1)),
        ("gl-2003", "moisture-spread", "moisture_percent", (9, 13), (9, 13.1)),
        ("gl-2003", "glue", "expires", date(2025, 1, 1), date(2024, 12, 31)),
        ("nbs-1990", "glue", "expires", date(2025, 1, 1), date(2024, 12, 31)),
        ("nbs-1990", "gluing-temperature", "celsius", 10, 9.9),
        ("nbs-1990", "gluing-moisture", "moisture_percent", (15,), (10, 15.1)),
        ("nbs-1990", "gluing-pressure", "pressure_mpa", (1.2,), (1.5, 1.19)),
    ],
)
def test_conditions(book, check, key, at, beyond):
    assert [verdict(book, f"job/{check}", *shop(**{key: each})) for each in (at, beyond)] == ["pass", "fail"]


@pytest.mark.parametrize(
    ("book", "check", "evidence", "expected"),
    [
        *((book, "shell/gluing-records", [], "pending") for book in ("gl-2003", "nbs-1990")),
        *((book, "shell/gluing-records", shop(), "pass") for book in ("gl-2003", "nbs-1990")),
        *(
            (book, "wood/glue-line-shear", [coupons("glue-line-shear", 12, weakest, material="wood")], expected)
            for book in ("gl-2003", "nbs-1990")
            for weakest, expected in ((8, "pass"), (7.9, "fail"))
        ),
        ("nbs-1990", "wood/glue-line-shear", [], "pending"),
        ("nbs-1990", "job/gluing-pressure", shop(pressure_mpa=()), "pending"),
        ("gl-2003", "job/gluing-temperature", shop(hours=(0,)), "pending"),
        ("gl-2003", "job/glue", shop(expires=None), "pending"),
        ("gl-2003", "craft/glue-line", [trial_run("glue-line", "craft", 0.2, 1)], "pass"),
        ("gl-2003", "craft/glue-line", [trial_run("glue-line", "craft", 0.2, 1.01)], "fail"),
        ("gl-2003", "wood/ring-angle", [trial_run("ring-angle", "wood", 45, 80)], "pass"),
        ("gl-2003", "wood/ring-angle", [trial_run("ring-angle", "wood", 44.9, 80)], "fail"),
    ],
)
def test_records(book, check, evidence, expected):
    assert verdict(book, check, *evidence) == expected


def test_softwood_takes_half_the_pressure():
    assert (
        verdict("nbs-1990", "job/gluing-pressure", *shop(pressure_mpa=(0.6,)), wood=OAK | {"species": "larch"})
        == "pass"
    )


@pytest.mark.parametrize("book", ["gl-2003", "nbs-1990", "prs-1996"])
@pytest.mark.parametrize(("material", "build"), [("wood", "solid"), ("wood", "bent"), ("ply", "laminated")])
def test_no_wooden_member_is_silently_compliant(book, material, build):
    members = [
        *(plate(f"{zone}-panel", zone, material, thickness_mm=None) for zone in Zone),
        *(bar(f"{kind}-bar", kind, build, material=material) | {"profile": None} for kind in StiffenerKind),
    ]
    found = [each.check for each in workings(boat(book, *members)).values()]
    assert {each.subject for each in found if each.blocks} >= {each["name"] for each in members}


@pytest.mark.parametrize(
    ("part", "words"),
    [
        (plate("p", "side", "steel", planking="carvel"), "planking does not apply to steel"),
        (plate("p", "side", "ply", planking="carvel"), "plywood has no planking"),
        (plate("p", "side", planking="carvel", veneers=veneers((20, 0))), "only a cold-moulded panel"),
        (plate("p", "side", planking="cold-moulded", veneers=veneers((3, 0))), "add up to 3 mm"),
        (bar("s", "frame", "bent", material="steel"), 'steel is not "bent"'),
        (bar("s", "floor", "plate"), 'only steel is "plate"'),
        (bar("s", "keel", pieces=2), "pieces and scarf_mm disagree"),
        (timber("apron", material="elm"), 'no material "elm"'),
        (fixing("backbone", member="keel"), 'no member "keel"'),
    ],
)
def test_a_design_that_contradicts_itself_is_refused(part, words):
    with pytest.raises(Refusal, match=words):
        parse_design(toml(boat("gl-2003", part)), "test.toml", installed_books())


def test_a_hull_of_the_example_lacks_only_its_records():
    yacht = tomllib.loads((ROOT / "examples/curlew-31.toml").read_text(encoding="utf-8"))
    found = [each.check for each in workings(yacht, supervised=True).values()]
    assert [each.id for each in found if each.kind == "computed" and each.verdict != "pass"] == []


def test_pcd_checks_clause_9_of_a_wooden_yacht():
    """Equation 10 for oak of 95 MPa; the keel counts with 15 planking thicknesses to each side."""
    yacht = tomllib.loads((ROOT / "examples/curlew-31.toml").read_text(encoding="utf-8"))
    yacht |= {"rulebooks": ["pcd-818"], "rules": {"pcd-818": {"loaded_mass_kg": 5200}}}
    yacht["materials"]["oak"] |= {"flexural_mpa": 95, "modulus_mpa": 13_000}
    yacht["materials"]["sipo"] |= {"modulus_mpa": 11_000}
    next(each for each in yacht["stiffeners"] if each["name"] == "keel")["panel"] = "bottom"
    found = {key: each.check for key, each in workings(yacht, supervised=True).items()}
    keel = found["pcd-818/keel/section-modulus"]
    assert (keel.verdict, keel.required) == ("pass", pytest.approx(2.8e-3 * 65 / 95 * 5200 * 9.4))
    assert {each.clause for each in found.values()} >= {"9.1", "9.2", "9.3.2"}
