"""Engines and shafts. P/n is 0.1, so a shaft needs k·∛(0.1·C); a blade k·√(100 000/(1000·150·4)·C) = k·√(C/6)."""

from math import pi, sqrt

import pytest
from engined import ENGINE, SHAFT, SPACE, TANK, Boat, limits, verdicts

boat = Boat("gl-2003", "engines", "shafts")

SAIL = {"craft": {"type": "sailing-yacht"}}
INSHORE = {"book": {"category": "IV"}}
OUTBOARD = {"engines": {"drive": "outboard"}, "shafts": None}
TWINS = {"engines": [ENGINE, ENGINE | {"name": "port"}]}
GENERATOR = ENGINE | {"name": "generator", "drive": "generator", "power_kw": 3}
RESERVE = {"engines": [ENGINE, ENGINE | {"name": "reserve", "drive": "outboard", "power_kw": 4}]}
RIGID = {"flexible_coupling": False}


def shaft(**keys):
    return {"shafts": keys}


def engine(**keys):
    return {"engines": keys}


@limits(
    ("engine/tilt", "engines.heel_deg>=", 15),
    ("engine/tilt", "engines.roll_deg>=", 30),
    ("engine/tilt", "engines.pitch_deg>=", 20),
    ("engine/air-temperature", "engines.air_c>=", 45),
    ("engine/water-temperature", "engines.water_c>=", 32),
    ("engine/engine-space-rise", "trial.engine-space-rise<=", 60 - 45),
    ("engine/hot-surface", "trial.hot-surface<=", 80),
    ("engine/exhaust-support", "trial.exhaust-support<=", 80),
    ("engine/governed-speed", "trial.governed-speed<=", 2300),
    ("engine/raw-water-outlet", "trial.raw-water-outlet<=", 55, engine(cooling="raw-water")),
    ("engine/gear-oil-rise", "trial.gear-oil-rise<=", 90 - 32),
    ("engine/cold-starts", "engines.cold_starts>=", 6),
    ("engine/cold-starts", "trial.successive-starts>=", 6),
    ("engine/gear-bearing-life", "engines.gear_bearing_life_h>=", 5000),
    ("engine/gear-bearing-life", "engines.gear_bearing_life_h>=", 5000, INSHORE),
    ("engine/gear-bearing-life", "engines.gear_bearing_life_h>=", 1000, SAIL),
    ("engine/gear-bearing-life", "engines.gear_bearing_life_h>=", 1000, INSHORE | OUTBOARD),
    ("shaft/shaft-diameter", "shafts.diameter_mm>=", 90 * 0.12 ** (1 / 3)),
    ("shaft/shaft-diameter", "trial.shaft-diameter>=", 90 * 0.12 ** (1 / 3)),
    ("shaft/shaft-diameter", "shafts.diameter_mm>=", 100 * 0.12 ** (1 / 3), shaft(metal="carbon-steel")),
    ("shaft/shaft-diameter", "shafts.diameter_mm>=", 90 * 0.12 ** (1 / 3), shaft(metal="protected-steel")),
    ("shaft/shaft-diameter", "shafts.diameter_mm>=", 75 * 0.12 ** (1 / 3), shaft(metal="monel-k500")),
    ("shaft/shaft-diameter", "shafts.diameter_mm>=", 90 * 0.1 ** (1 / 3), TWINS | shaft(engine="port")),
    ("shaft/shaft-diameter", "shafts.diameter_mm>=", 90 * 0.12 ** (1 / 3), {"engines": [ENGINE, GENERATOR]}),
    ("shaft/shaft-diameter", "shafts.diameter_mm>=", 90 * 0.12 ** (1 / 3), RESERVE | shaft(engine="engine")),
    ("shaft/longest-span", "trial.shaft-diameter>=", 40, shaft(bearing_spans_mm=[12_000 * sqrt(40 / 1000)])),
    ("shaft/bearing-pressure", "trial.shaft-diameter>=", 900 / 0.2 / 200),
    ("shaft/shaft-diameter", "shafts.diameter_mm>=", 90 * 0.08 ** (1 / 3), INSHORE),
    ("shaft/shaft-diameter", "shafts.diameter_mm>=", 90 * 0.12 ** (1 / 3), SAIL | {"book": {"category": "I"}}),
    *(
        ("shaft/blade-thickness", "shafts.blade_thickness_mm>=", k * sqrt(0.2), shaft(propeller=metal))
        for metal, k in {"brass": 50, "stainless": 46, "nickel-aluminium-bronze": 42, "aluminium": 75}.items()
    ),
    ("shaft/blade-thickness", "shafts.blade_thickness_mm>=", 50 * sqrt(0.8 / 6), INSHORE),
    ("shaft/blade-thickness", "trial.blade-thickness>=", 50 * sqrt(0.2), TWINS | shaft(engine="port")),
    (
        "shaft/blade-thickness",
        "shafts.blade_thickness_mm>=",
        110 * sqrt(0.2),
        shaft(propeller="plastic", inputs={"gl-2003": {"blade_factor": 110}}),
    ),
    ("shaft/bearing-pressure", "shafts.stern_bearing_load_n<=", 0.2 * 50 * 200),
    ("shaft/bearing-pressure", "shafts.stern_bearing_load_n<=", 5000, shaft(stern_bearing="greased")),
    ("shaft/bearing-pressure", "shafts.stern_bearing_load_n<=", 8000, shaft(stern_bearing="white-metal")),
    ("shaft/bearing-speed", "shafts.rpm<=", 6 * 60 / (pi * 0.05)),
    ("shaft/bearing-speed", "shafts.rpm<=", 2.5 * 60 / (pi * 0.05), shaft(stern_bearing="greased")),
    ("shaft/bearing-clearance", "shafts.stern_bearing_clearance_mm>=", 0.45),
    ("shaft/bearing-clearance", "shafts.stern_bearing_clearance_mm<=", 0.66, shaft(stern_bearing="greased")),
    ("shaft/bearing-clearance", "shafts.stern_bearing_clearance_mm<=", 0.44, shaft(stern_bearing="white-metal")),
    ("shaft/coupling-torque", "shafts.coupling_torque_n_m>=", 100_000 / (2 * pi * 1000 / 60)),
    ("shaft/gear-vibration", "shafts.gear_vibration_percent<=", 30),
)
def test_the_limit_passes_and_a_hair_beyond_fails(check, key, limit, changes):
    boat.assert_limit(check, key, limit, changes)


@verdicts(
    ("craft/machinery", "pass", {"L": 24}),
    ("craft/machinery", "out-of-scope", {"L": 24.1}),
    ("craft/machinery", "out-of-scope", {"book": {"category": "II"}}),
    ("shaft/shaft-diameter", "out-of-scope", {"book": {"category": "II"}}),
    ("craft/machinery", "pass", {"book": {"category": "I"}, "craft": {"type": "motorsailer"}}),
    ("engine/reversing", "pass"),
    ("engine/reversing", "fail", engine(reversing=False, power_kw=5)),
    ("engine/reversing", None, engine(reversing=False, power_kw=4.9)),
    ("engine/alarms", "pass", engine(alarms=["oil-pressure"], cooling="air")),
    ("engine/alarms", "fail", engine(alarms=["oil-pressure"], power_kw=5)),
    ("engine/alarms", None, engine(alarms=[], power_kw=4.9)),
    ("generator/alarms", "fail", {"engines": [ENGINE | {"power_kw": 4}, GENERATOR | {"alarms": []}]}),
    ("engine/gauges", "pass"),
    ("engine/gauges", "fail", engine(gauges=[]) | {"craft": {"type": "motorsailer"}}),
    ("engine/gauges", None, engine(gauges=[]) | SAIL),
    ("engine/type-approval", "pass"),
    ("engine/type-approval", "fail", engine(type_approval="None")),
    ("engine/type-approval", None, OUTBOARD | SAIL),
    ("engine/flexible-mounts", "pass", OUTBOARD),
    ("engine/flexible-mounts", "fail", engine(flexible_mounts=False)),
    ("engine/flexible-mounts", "fail", engine(flexible_mounts=False, drive="outboard")),
    ("engine/cold-starts", None, engine(starter="hand")),
    ("engine/cold-starts", "fail", engine(cold_starts=5) | {"trials": [("successive-starts", "engine", 12)]}),
    ("engine/tilt", "fail", engine(heel_deg=10, roll_deg=None)),
    ("engine/tilt", "pending", engine(roll_deg=None)),
    ("engine/hot-surface", "pending", {"trials": []}),
    ("engine/hot-surface", "fail", {"trials": [("hot-surface", "engine", 60, 95), ("hot-surface", "engine", 70)]}),
    ("engine/governed-speed", None, engine(fuel="petrol") | {"trials": []}),
    ("engine/particulars", "pending", engine(fuel=None)),
    ("engine/gear-particulars", "pending", engine(gearbox=None)),
    ("craft/engines-listed", "pending", {"craft": {"engine_power_kw": 200}}),
    ("craft/engines-listed", "pending", {"engines": [GENERATOR], "shafts": None}),
    ("craft/engines-listed", None, {"craft": {"engine_power_kw": 100}, "engines": [ENGINE, GENERATOR]}),
    ("port/shafts-listed", "pending", TWINS | shaft(engine="engine")),
    ("port/engine-spaces-listed", "pending", TWINS | {"engine_spaces": [SPACE | {"engines": ["engine"]}]}),
    ("fuel-system/fuel-tanks-listed", "pending", {"fuel_system": {}}),
    ("shaft/shaft-diameter", "pending", TWINS),
    ("shaft/blade-thickness", "pending", shaft(propeller="plastic")),
    ("shaft/alloy-strength", "pass", shaft(metal="monel", tensile_mpa=401)),
    ("shaft/alloy-strength", "fail", shaft(metal="monel", tensile_mpa=400)),
    ("shaft/alloy-strength", "pass", shaft(metal="monel-k500", tensile_mpa=901)),
    ("shaft/alloy-strength", "fail", shaft(metal="monel-k500", tensile_mpa=900)),
    (
        "shaft/alloy-strength",
        "fail",
        shaft(metal="monel", tensile_mpa=550) | {"trials": [("shaft-tensile", "shaft", 390)]},
    ),
    ("shaft/alloy-strength", "pending", shaft(metal="monel-k500")),
    ("shaft/nickel", "pass", shaft(metal="monel", nickel_percent=60.1)),
    ("shaft/nickel", "fail", shaft(metal="monel", nickel_percent=60)),
    ("craft/machinery", "out-of-scope", {"book": {"category": "II"}, "engines": None, "shafts": None, "steering": {}}),
    ("engine/type-approval", "fail", engine(type_approval="pending")),
    ("craft/engines-listed", "pending", {"engines": None, "without": ["engines"]}),
    ("craft/engines-listed", None, {"engines": None, "without": ["engines"]} | SAIL),
    (
        "leg/shafts-listed",
        "pending",
        {"engines": [ENGINE, ENGINE | {"name": "leg", "drive": "sail-drive"}]} | shaft(engine="engine"),
    ),
    ("fuel-system/fuel-tanks-listed", None, {"fuel_system": {}, "tanks": {}}),
    ("fuel-system/fuel-tanks-listed", "pending", {"fuel_system": {}, "tanks": {}} | engine(fuel="petrol")),
    ("fuel-system/fuel-tanks-listed", "pending", {"fuel_system": {"filling": "portable"}}),
    (
        "fuel-system/fuel-tanks-listed",
        None,
        {"fuel_system": {"filling": "portable"}, "tanks": [TANK | {"portable": True}]},
    ),
    ("shaft/hub-sealed", "pass", shaft(metal="protected-steel")),
    ("shaft/hub-sealed", "fail", shaft(metal="carbon-steel", hub_sealed=False)),
    ("shaft/hub-sealed", None, shaft(hub_sealed=False)),
    ("shaft/propeller", "fail", shaft(propeller="aluminium")),
    ("shaft/propeller", "pass", shaft(propeller="aluminium") | engine(drive="stern-drive")),
    ("shaft/longest-span", None, engine(drive="stern-drive")),
    ("shaft/shortest-span", None),
    ("shaft/shortest-span", None, shaft(**RIGID) | engine(flexible_mounts=False)),
    ("shaft/shortest-span", None, shaft(stern_bearing="greased", **RIGID)),
    ("shaft/bearing-speed", None, shaft(stern_bearing="white-metal")),
    ("shaft/coupling-torque", None, shaft(**RIGID)),
    ("shaft/gear-vibration", None, engine(gearbox="none")),
)
def test_verdict(check, verdict, changes):
    assert boat.verdict(check, **changes) == verdict


def test_the_readings_check_value():
    """28 mm at 30 kW and 1200 rpm, with k = 90 and C = 1.2."""
    found = boat(engines={"power_kw": 30}, shafts={"rpm": 1200})["shaft/shaft-diameter"]
    assert (round(found.required), found.readings) == (28, ("shaft-factors",))


@pytest.mark.parametrize(
    ("check", "metal", "C", "beyond"),
    [
        ("longest", "aisi-316", 12_000, 1),
        ("longest", "bronze", 8000, 1),
        ("longest", "monel", 8000, 1),
        ("shortest", "monel", 6000, -1),
    ],
)
def test_bearing_spans_are_advice(check, metal, C, beyond):
    limit = C * sqrt(50 / 1000)
    at, past = (
        boat(shafts=RIGID | {"metal": metal, "bearing_spans_mm": [1500, span]})[f"shaft/{check}-span"]
        for span in (limit, limit + beyond)
    )
    assert (at.verdict, past.verdict, past.level) == ("pass", "fail", "advice")


@pytest.mark.parametrize(
    ("metal", "sealed", "C_K"),
    [
        ("bronze", True, 1),
        ("bronze", False, 0.8),
        ("protected-steel", True, 0.8),
        ("protected-steel", False, 0.6),
        ("carbon-steel", True, 0.6),
    ],
)
def test_each_vibration_peak_has_the_limit_of_its_speed(metal, sealed, C_K):
    def check(stress):
        peaks = [*SHAFT["vibration"], {"speed_ratio": 0.5, "stress_mpa": stress}]
        return boat(shafts={"metal": metal, "hub_sealed": sealed, "vibration": peaks})["shaft/vibration-stress"]

    limit = (59 - 19.5) * C_K
    assert (check(limit).verdict, check(limit + 0.1).verdict) == ("pass", "fail")


@pytest.mark.parametrize(
    ("speeds", "own", "verdict"),
    [
        ([1001], None, "pass"),
        ([2000, 1000], None, "out-of-scope"),
        ([2000, None], None, "pending"),
        ([2000, 1000], 2000, "pass"),
    ],
)
def test_a_seating_takes_its_own_speed_or_the_slowest_engines(speeds, own, verdict):
    girder = {"name": "girder", "kind": "engine-girder", "material": "steel", "position_m": 3}
    girder |= {"profile": {"shape": "flat-bar", "height_mm": 200, "web_mm": 12}}
    found = boat.verdict(
        "girder/thickness",
        engines=[ENGINE | {"name": f"e{index}", "rated_rpm": each} for index, each in enumerate(speeds)],
        craft={"speed_kn": 8, "displacement_kg": 12_000},
        materials={"steel": {"kind": "steel", "yield_mpa": 235, "tensile_mpa": 400}},
        stiffeners=[girder | {"inputs": {"gl-2003": {"engine_kw": 100, "engine_rpm": own}}}],
    )
    assert found == verdict
