"""C6, C8 and C9."""

import pytest
from engined import ENGINE, HAND_PUMP, POWER_PUMP, SPACE, TANK, WATCHED, Boat, limits, verdicts

boat = Boat("nbs-1990", "engines")

PUMP = POWER_PUMP | {"battery": None}
HAND = HAND_PUMP | {"outside_engine_space": True}
FED = {"bilge_pumps": {}, "batteries": {}}
TWINS = {"engines": [ENGINE, ENGINE | {"name": "port"}]}
WITH_GENERATOR = {"engines": [ENGINE, ENGINE | {"name": "set", "drive": "generator"}]}
RIGID = {"shafts": {"flexible_coupling": False}}


def engine(**keys):
    return {"engines": keys}


def outboard(**keys):
    return engine(drive="outboard", **keys)


def pumped_by(main, second):
    return {
        "bilge_pumps": [PUMP | {"engine": main}, PUMP | {"name": "b", "engine": second, "outside_engine_space": True}]
    }


def tank(**keys):
    return {"tanks": keys}


def walled(mm, kind="steel"):
    panel = {"name": "wall", "zone": "tank", "material": kind, "thickness_mm": mm, "tank_contents": "diesel"}
    return {"materials": {kind: {"kind": kind}}, "panels": [panel]}


@limits(
    ("space/can-size", "engine_spaces.can_litres<=", 25),
    ("power/flow", "bilge_pumps.flow_l_min>=", 180, {"bilge_pumps": [PUMP]}),
    ("power/flow", "trial.bilge-pump-flow>=", 180, {"bilge_pumps": [PUMP]}),
    ("craft/emergency-pump", "bilge_pumps.stroke_litres>=", 0.9, {"bilge_pumps": [HAND]}),
    ("engine/exhaust-outlet", "engines.exhaust_outlet_mm>=", 100),
    ("engine/exhaust-crest", "engines.exhaust_crest_mm>=", 350),
    ("engine/transom-ridge", "engines.transom_ridge_mm>=", 5, outboard()),
    ("engine/well-drain", "engines.well_drain_mm>=", 15, outboard(power_kw=15.1)),
    ("space/air-intake", "engine_spaces.air_intake_cm2>=", 700),
    ("space/air-intake", "engine_spaces.air_intake_cm2>=", 1400, WITH_GENERATOR),
    ("space/air-intake", "engine_spaces.air_intake_cm2>=", 900, {"engine_spaces": {"maker_air_intake_cm2": 900}}),
    ("tank/wash-plates", "tanks.wash_plates>=", 1, tank(volume_litres=50.1)),
    ("tank/fuel-hatch", "tanks.hatch_diameter_mm>=", 450, tank(volume_litres=1501)),
    ("tank/fuel-tank-wall", "tanks.wall_mm>=", 4),
    ("tank/fuel-tank-wall", "trial.tank-wall>=", 4, tank()),
    ("fuel-system/filler-bore", "fuel_system.filler_bore_mm>=", 38),
    ("fuel-system/vent-bore", "fuel_system.vent_bore_mm>=", 12),
    ("fuel-system/fuel-tightness", "trial.fuel-tightness>=", 0.02 * 1000, {"fuel_system": {}}),
)
def test_the_limit_passes_and_a_hair_beyond_fails(check, key, limit, changes):
    boat.assert_limit(check, key, limit, changes)


@verdicts(
    ("space/oily-water", "pass", {"engine_spaces": {}}),
    ("space/oily-water", "fail", {"engine_spaces": {"oily_water": "none"}}),
    ("space/particulars", "pending", {"engine_spaces": {"oily_water": None}}),
    ("craft/power-pump", "pass", FED),
    ("craft/power-pump", "fail", {"bilge_pumps": [HAND]}),
    ("power/flow", "out-of-scope", FED | {"L": 5.4}),
    ("power/pump-supply", "pass", FED),
    ("power/pump-supply", "fail", FED | {"batteries": {"duty": "both"}}),
    ("power/pump-supply", "pending", {"bilge_pumps": [PUMP]}),
    ("craft/emergency-pump", "fail", {"bilge_pumps": [HAND_PUMP, PUMP]}),
    ("craft/emergency-pump", "pass", {"bilge_pumps": [HAND | {"name": "small", "stroke_litres": 0.3}, HAND]}),
    ("craft/emergency-pump", "pending", {"bilge_pumps": [HAND | {"stroke_litres": None}]}),
    ("craft/emergency-pump", "pass", TWINS | pumped_by("engine", "port")),
    ("craft/emergency-pump", "fail", TWINS | pumped_by("port", "port")),
    ("craft/emergency-pump", "fail", TWINS | pumped_by(None, "port")),
    ("craft/emergency-pump", "fail", pumped_by("engine", None)),
    ("craft/emergency-pump", "pass", WITH_GENERATOR | pumped_by(None, "set")),
    ("craft/emergency-pump", None, {"bilge_pumps": [PUMP]} | outboard()),
    ("space/bilge-alarm", "pass", {"engine_spaces": {}}),
    ("space/bilge-alarm", "fail", {"engine_spaces": {"bilge_alarm": False}}),
    ("space/bilge-alarm", None, {"engine_spaces": {"bilge_alarm": False}, "craft": {"deck": "open"}}),
    ("engine/fuel", "pass"),
    ("engine/fuel", "fail", engine(fuel="petrol") | {"L": 4}),
    ("engine/fuel", "pass", outboard(fuel="petrol") | {"L": 4.99}),
    ("engine/fuel", "fail", outboard(fuel="petrol") | {"L": 5}),
    ("engine/fuel", "fail", outboard(fuel="petrol") | {"L": 4, "book": {"passengers": 1}}),
    ("engine/type-approval", "pass", engine(power_kw=100.1)),
    ("engine/type-approval", "fail", engine(power_kw=100.1, type_approval="none")),
    ("engine/type-approval", None, engine(type_approval="none")),
    ("shaft/free-length", "pass", {"shafts": {"flexible_coupling": False, "length_mm": 40 * 50 + 1}}),
    ("shaft/free-length", "fail", {"shafts": {"flexible_coupling": False, "length_mm": 40 * 50}}),
    ("tank/fuel-tank-wall", "pass", walled(4) | tank(integral=True)),
    ("tank/fuel-tank-wall", "fail", walled(3.9) | tank(integral=True)),
    ("tank/fuel-tank-wall", "pass", walled(5, "grp") | tank(integral=True, made_of="grp")),
    ("tank/fuel-tank-wall", "fail", walled(4.9, "grp") | tank(integral=True, made_of="grp")),
    ("fuel-system/fuel-tanks-listed", "pending", walled(4) | tank() | {"fuel_system": {}}),
    ("shaft/free-length", None, {"shafts": {}}),
    ("shaft/free-length", None, RIGID | engine(flexible_mounts=False)),
    ("engine/gauges", "pass"),
    ("engine/gauges", "fail", engine(gauges=WATCHED)),
    ("engine/gauges", "fail", engine(gauges=["speed", "oil-pressure", "coolant-temperature"])),
    ("engine/alarms", "fail", engine(alarms=WATCHED)),
    ("engine/alarms", "pass", engine(alarms=["oil-pressure"], cooling="air", exhaust="dry", gearbox="mechanical")),
    ("engine/through-bolted", "pass", outboard(through_bolted=True)),
    ("engine/through-bolted", "fail", outboard(through_bolted=False, power_kw=15.1)),
    ("engine/through-bolted", None, outboard(through_bolted=False, power_kw=15)),
    ("engine/particulars", "pending", engine(power_kw=None)),
    ("craft/engines-listed", "pending", {"craft": {"engine_power_kw": 200}}),
    ("port/shafts-listed", "pending", TWINS | {"shafts": {"engine": "engine"}}),
    ("port/engine-spaces-listed", "pending", TWINS | {"engine_spaces": [SPACE | {"engines": ["engine"]}]}),
    ("fuel-system/fuel-tanks-listed", "pending", {"fuel_system": {}} | tank(contents="water")),
    ("tank/petrol-tank-metal", "pass", tank(contents="petrol", made_of="aluminium")),
    ("tank/petrol-tank-metal", "fail", tank(contents="petrol")),
    ("tank/wash-plates", None, tank(volume_litres=50)),
    ("tank/fuel-hatch", "pass", tank(volume_litres=1501, hatch_mm=[350, 450])),
    ("tank/fuel-hatch", "fail", tank(volume_litres=1501, hatch_mm=[600, 349])),
    ("tank/fuel-hatch", None, tank(volume_litres=1500)),
    ("tank/fuel-tank-wall", "fail", tank(made_of="plastic", volume_litres=200, wall_mm=20)),
    ("tank/fuel-tank-wall", "out-of-scope", tank(made_of="copper")),
    ("tank/fuel-tank-wall", "pending", tank(volume_litres=None)),
    ("fuel-system/flame-arrester", "pass", {"fuel_system": {}}),
    ("fuel-system/flame-arrester", "fail", {"fuel_system": {"flame_arrester": False}}),
)
def test_verdict(check, verdict, changes):
    assert boat.verdict(check, **changes) == verdict


@pytest.mark.parametrize(
    ("Loa", "flow", "diaphragm", "piston"),
    [(5.5, 60, 0.5, 0.7), (7.99, 60, 0.5, 0.7), (8, 80, 0.7, 1), (10, 120, 0.9, 1.25), (12, 180, 0.9, 1.25)],
)
def test_the_pump_tables(Loa, flow, diaphragm, piston):
    for kind, stroke in (("diaphragm", diaphragm), ("piston", piston)):
        found = boat(L=Loa, bilge_pumps=[HAND | {"kind": kind}, PUMP])
        assert (found["power/flow"].required, found["craft/emergency-pump"].required) == (flow, stroke)


@pytest.mark.parametrize(
    ("made_of", "row"),
    [
        ("steel", [1.5, 2, 3, 4, 5, 6]),
        ("stainless-steel", [1.25, 1.25, 2, 3, 3, 4]),
        ("aluminium", [2, 3, 4, 5, 5, 6]),
        ("grp", [4, 4, 4, 5, 5, 6]),
        ("plastic", [5, 7, 9, None, None, None]),
    ],
)
def test_the_table_of_tank_walls(made_of, row):
    for volumes in ((1, 50, 100, 200, 500, 1000), (49.9, 99.9, 199.9, 499.9, 999.9, 9000)):
        found = boat(tanks=[TANK | {"name": f"t{each}", "made_of": made_of, "volume_litres": each} for each in volumes])
        assert [found[f"t{each}/fuel-tank-wall"].required for each in volumes] == row
