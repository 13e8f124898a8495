"""An engine in [[engines]] counts for the structure, whatever [craft] says of it."""

import nordic
import pytest

from support import checks

RULES = {"gl-2003": {"category": "III"}, "nbs-1990": {"method": "calculated", "sea_pressure_mpa": 0.1}}
TEE = {"shape": "tee", "height_mm": 200, "web_mm": 8, "flange_width_mm": 150, "flange_mm": 15}


def engined(book, drive, *parts, hull=nordic.STEEL, own=(), **craft):
    boat = nordic.design(*(part | {"inputs": {book: dict(own)}} for part in parts), hull=hull, **craft)
    boat["craft"] |= {"waterline_length_m": 9, "speed_kn": 8}
    engine = {"name": "engine", "drive": drive, "power_kw": 80, "rated_rpm": 2000}
    return boat | {"rulebooks": [book], "rules": {book: RULES.get(book, {})}, "engines": [engine]}


@pytest.mark.parametrize(
    ("drive", "craft", "asked"),
    [("shaft", {}, True), ("jet", {"outboard": True}, True), ("outboard", {}, False), ("generator", {}, False)],
)
def test_gl_asks_for_a_girder_under_an_inboard_drive(drive, craft, asked):
    assert ("craft/engine-girder" in checks(engined("gl-2003", drive, nordic.plate("bottom"), **craft))) is asked


@pytest.mark.parametrize(("craft", "asked"), [({}, True), ({"outboard": True}, False)])
def test_gl_asks_a_motor_craft_that_names_no_engine_too(craft, asked):
    boat = engined("gl-2003", "shaft", nordic.plate("bottom"), **craft) | {"engines": []}
    assert ("craft/engine-girder" in checks(boat)) is asked


@pytest.mark.parametrize(("others", "verdict"), [([], "pending"), (["main"], "pass")])
def test_the_girder_of_a_generator_does_not_stand_for_the_main_engine(others, verdict):
    boat = engined("gl-2003", "shaft", nordic.bar("engine-girder", profile=TEE), own={"engine_kw": 10})
    boat["engines"].append({"name": "set", "drive": "generator", "power_kw": 10, "rated_rpm": 3000})
    boat["stiffeners"] += [nordic.bar("engine-girder", name, profile=TEE) | {"inputs": {}} for name in others]
    assert checks(boat)["it/top-plate-area"].verdict == verdict


def test_a_girder_cannot_speed_up_a_slow_engine():
    boat = engined("gl-2003", "shaft", nordic.bar("engine-girder", profile=TEE), own={"engine_rpm": 2000})
    boat["engines"][0]["rated_rpm"] = 1000
    assert checks(boat)["it/top-plate-area"].verdict == "out-of-scope"


def test_the_girder_is_sized_for_that_engine_and_for_no_less():
    girder = nordic.bar("engine-girder", profile=TEE)
    taken, weak = (
        checks(engined("gl-2003", "shaft", girder, own=own))["it/top-plate-area"] for own in ({}, {"engine_kw": 79})
    )
    assert taken.required == pytest.approx(1.2 * (80 / 40 + 14))  # 1.F.8.7.2, and a fifth more for a workboat
    assert (weak.verdict, "80 kW" in weak.reason) == ("pending", True)


@pytest.mark.parametrize(
    ("book", "drive", "required"),
    [("nbs-1990", "outboard", 40), ("nbs-1990", "stern-drive", 45), ("prs-1996", "outboard", 40)],
)
@pytest.mark.parametrize("craft", [{}, {"engine_power_kw": 20}])
def test_a_transom_is_sized_for_the_drive_on_it(book, drive, required, craft):
    """The row for 80 kW in the table of C22 16.2, and in PRS Table 6.1.10."""
    own = {"plywood_mm": 30} if book == "prs-1996" else {}
    boat = engined(book, drive, nordic.plate("transom"), hull=nordic.GRP, own=own, **craft)
    assert checks(boat)["it/total-thickness"].required == required


def test_pcd_has_no_transom_for_a_large_outboard():
    boat = engined("pcd-818", "outboard", nordic.plate("transom"), hull=nordic.GRP, engine_power_kw=20)
    boat["engines"][0]["power_kw"] = 100
    assert any("less than 100 kW" in (each.reason or "") for each in checks(boat).values())


@pytest.mark.parametrize(("kind", "beside"), [("side-web", "frame"), ("engine-girder", "floor")])
def test_the_nordic_tables_take_a_web_or_girder_only_as_an_addition(kind, beside):
    """A steel frame of C19 has 9.5 cm³ up to 8 m."""

    def boat(size, *others):
        member = nordic.bar(kind, section_modulus_cm3=size)
        return nordic.boat(member, *others, hull=nordic.STEEL, method="simplified", Loa=8)

    nordic.assert_limit("section-modulus", 9.5, lambda size: boat(size, nordic.bar(beside, "other")))
    assert boat(100)["it/scope"].verdict == "out-of-scope"
