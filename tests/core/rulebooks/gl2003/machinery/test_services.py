"""Fuel, bilge pumps, water, burners, fire fighting, steering and the windlass."""

from math import sqrt

import pytest
from engined import ENGINE, HAND_PUMP, POWER_PUMP, Boat, limits, verdicts

boat = Boat("gl-2003", "engines")

PUMP = POWER_PUMP | {"battery": None}
PUMPS = {"bilge_pumps": [HAND_PUMP, PUMP]}
TANKS = {"tanks": {}, "fuel_system": {}}
PETROL = TANKS | {"tanks": {"contents": "petrol"}}
LARGE = {"L": 18, "fire_fighting": {}}
CO2 = {"fire_agent": "co2", "fire_agent_kg": 9, "fire_release": "manual", "fire_line_bar": 100}
POWDER = {"fire_agent": "powder", "fire_agent_kg": 9}
SAILS_ONLY = {"craft": {"type": "sailing-yacht", "engine_power_kw": 0}, "engines": None}
ANCHORS = {"anchors": {}, "windlass": {}}


def carrying(*kinds):
    return {"fire_fighting": {"extinguishers": [{"agent": agent, "charge_kg": kg} for agent, kg in kinds]}}


@limits(
    ("fuel-system/bonding", "fuel_system.bonding_mm2>=", 4),
    ("fuel-system/filler-bore", "fuel_system.filler_bore_mm>=", 40),
    ("fuel-system/filler-end", "fuel_system.filler_end_percent>=", 100 / 3),
    ("fuel-system/vent-bore", "fuel_system.vent_bore_mm>=", 10),
    ("fuel-system/vent-bore", "fuel_system.vent_bore_mm>=", sqrt(1.25 * 50**2), {"fuel_system": {"filling": "fixed"}}),
    ("fuel-system/vent-bore", "fuel_system.vent_bore_mm>=", sqrt(500), {"fuel_system": {"transfer_bore_mm": 20}}),
    ("tank/fuel-tank-test", "trial.tank-pressure>=", 34.335, TANKS),  # 3.5 m of water
    ("craft/manual-pump-flow", "bilge_pumps.stroke_litres>=", 5000 / 60 / 45, PUMPS),
    ("craft/second-pump-flow", "bilge_pumps.flow_l_min>=", 125, {"bilge_pumps": [PUMP, HAND_PUMP]}),
    ("hand/pipe-bore", "bilge_pumps.pipe_bore_mm>=", 40, PUMPS),
    ("hand/branch-bore", "bilge_pumps.branch_bore_mm>=", 40, PUMPS | {"L": 16}),
    ("plumbing/standpipe", "plumbing.standpipe_mm>=", 100),
    ("plumbing/water-vent-bore", "plumbing.water_vent_bore_mm>=", 10),
    (
        "plumbing/water-vent-bore",
        "plumbing.water_vent_bore_mm>=",
        25,
        {"plumbing": {"water_filling": "fixed", "water_filler_bore_mm": 25}},
    ),
    ("burner/flash-point", "burners.flash_point_c>=", 55),
    ("craft/gas-survey-age", "trial.gas-survey-age<=", 24, {"burners": {"fuel": "gas"}}),
    ("fire-fighting/extinguisher-age", "trial.extinguisher-age<=", 24, {"fire_fighting": {}}),
    ("fire-fighting/buckets", "fire_fighting.buckets>=", 1, {"L": 14.9}),
    ("fire-fighting/buckets", "fire_fighting.buckets>=", 2, {"L": 15}),
    ("fire-fighting/hose-bore", "fire_fighting.hose_bore_mm>=", 25, {"L": 15}),
    ("fire-fighting/nozzle", "fire_fighting.nozzle_mm>=", 6, LARGE),
    ("fire-fighting/hose-length", "fire_fighting.hose_length_m>=", 10.8, LARGE),
    ("fire-fighting/hose-length", "fire_fighting.hose_length_m>=", 13.5, {"L": 24}),
    ("fire-fighting/hose-length", "fire_fighting.hose_length_m<=", 15, LARGE),
    ("fire-fighting/hydrants", "fire_fighting.hydrants>=", 1, LARGE),
    ("space/fixed-charge", "engine_spaces.fire_agent_kg>=", 4, {"engine_spaces": CO2}),
    ("space/fixed-charge", "engine_spaces.fire_agent_kg>=", 5, {"engine_spaces": POWDER}),
    ("space/fire-line", "engine_spaces.fire_line_bar>=", 80, {"engine_spaces": CO2}),
    ("space/co2-system-age", "trial.co2-system-age<=", 24, {"engine_spaces": CO2}),
    ("steering/hard-over", "trial.hard-over<=", 35, {"steering": {}}),
    ("steering/steering-pressure", "trial.steering-pressure>=", 90, {"steering": {}}),
    ("windlass/sprocket-teeth", "windlass.sprocket_teeth>=", 5),
    ("windlass/pull", "windlass.pull_kg>=", 180, ANCHORS),
    ("windlass/heaving-speed", "windlass.speed_m_min>=", 3),
    ("windlass/heaving-speed", "trial.windlass-speed>=", 3, ANCHORS),
    ("windlass/crank-force", "windlass.crank_force_kg<=", 15),
    ("windlass/crank-radius", "windlass.crank_radius_mm<=", 385),
    ("windlass/crank-speed", "windlass.crank_rpm<=", 33),
)
def test_the_limit_passes_and_a_hair_beyond_fails(check, key, limit, changes):
    boat.assert_limit(check, key, limit, changes)


@verdicts(
    ("tank/not-galvanised", "pass", TANKS),
    ("tank/not-galvanised", "fail", {"tanks": {"made_of": "galvanised-steel"}}),
    ("tank/petrol-tank-metal", "pass", PETROL),
    ("tank/petrol-tank-metal", "fail", {"tanks": {"contents": "petrol", "made_of": "plastic"}}),
    ("tank/petrol-tank-metal", "fail", {"tanks": {"contents": "petrol", "made_of": "plastic", "portable": True}}),
    ("fuel-system/flame-arrester", "pass", PETROL),
    ("fuel-system/flame-arrester", "fail", PETROL | {"fuel_system": {"flame_arrester": False}}),
    ("fuel-system/flame-arrester", None, TANKS),
    ("fuel-system/vent-closure", "pass", {"fuel_system": {"vent_bore_mm": 32, "vent_closure": True}}),
    ("fuel-system/vent-closure", "fail", {"fuel_system": {"vent_bore_mm": 32}}),
    ("fuel-system/vent-closure", None, {"fuel_system": {"vent_bore_mm": 31.9}}),
    ("fuel-system/bonding", None, {"fuel_system": {"filling": "portable"}}),
    ("fuel-system/bonding", "pass", TANKS | {"fuel_system": {"filling": "portable"}}),
    ("craft/manual-pump-flow", "fail", {"bilge_pumps": [PUMP]}),
    ("craft/manual-pump-flow", "pending", {"bilge_pumps": [PUMP | {"drive": None}]}),
    ("craft/manual-pump-flow", "pass", {"bilge_pumps": [HAND_PUMP | {"name": "small", "stroke_litres": 1}, HAND_PUMP]}),
    ("craft/manual-pump-flow", "fail", PUMPS | {"trials": [("bilge-pump-stroke", "hand", 1.8)]}),
    ("craft/manual-pump-flow", None, PUMPS | {"L": 5.9, "book": {"category": "V"}}),
    ("craft/manual-pump-flow", "fail", {"without": ["bilge_pumps"], "L": 6, "book": {"category": "V"}}),
    ("craft/manual-pump-flow", None, {"without": ["bilge_pumps"], "L": 5.9, "book": {"category": "V"}}),
    ("craft/manual-pump-flow", "out-of-scope", PUMPS | {"L": 24.1}),
    ("craft/second-pump-flow", "fail", PUMPS | {"trials": [("bilge-pump-flow", "power", 124)]}),
    ("craft/second-pump-flow", None, {"bilge_pumps": [HAND_PUMP], "book": {"category": "IV"}}),
    ("craft/second-pump-flow", "fail", {"bilge_pumps": [HAND_PUMP, HAND_PUMP | {"name": "second"}]}),
    ("craft/second-pump-flow", "pass", {"bilge_pumps": [HAND_PUMP, HAND_PUMP | {"name": "second"}]} | SAILS_ONLY),
    ("craft/second-pump-flow", "fail", {"bilge_pumps": [HAND_PUMP]} | SAILS_ONLY),
    ("craft/second-pump-flow", "pass", PUMPS | SAILS_ONLY),
    ("power/particulars", "pending", {"bilge_pumps": [PUMP | {"drive": None}]}),
    ("inlet/double-clamps", "pass", {"skin_fittings": {}}),
    ("inlet/double-clamps", "fail", {"skin_fittings": {"hose_clamps": [2, 1]}}),
    ("inlet/sea-valve", "pass", {"skin_fittings": {}}),
    ("inlet/sea-valve", "fail", {"skin_fittings": {"valve": False, "above_waterline_mm": 0}}),
    ("inlet/sea-valve", None, {"skin_fittings": {"valve": False, "above_waterline_mm": 500}}),
    ("plumbing/particulars", "pending", {"plumbing": {"toilet": None}}),
    ("burner/particulars", "pending", {"burners": {"fuel": None}}),
    ("burner/spill-tray", "pass", {"burners": {"kind": "cooker", "tray_height_mm": 20}}),
    ("burner/spill-tray", "fail", {"burners": {"kind": "cooker", "tray_height_mm": 0}}),
    ("burner/sealed", "pass", {"burners": {}}),
    ("burner/sealed", "fail", {"burners": {"sealed": False}}),
    ("fire-fighting/charge", "pass", carrying(("powder", 2), ("powder", 6))),
    ("fire-fighting/charge", "fail", carrying(("powder", 1.9), ("powder", 6))),
    ("fire-fighting/charge", "fail", carrying(("powder", 2), ("powder", 6.1))),
    ("fire-fighting/no-halon", "pass", carrying(("foam", 2))),
    ("fire-fighting/no-halon", "fail", carrying(("powder", 6), ("halon", 2))),
    ("fire-fighting/powder", "pass", carrying(("powder", 2))),
    ("fire-fighting/powder", "fail", carrying(("co2", 2))),
    # 4 kg for the engine and 4 kg for the cabins
    ("fire-fighting/extinguishing-agent", "pass", carrying(("powder", 4), ("co2", 4))),
    ("fire-fighting/extinguishing-agent", "fail", carrying(("powder", 3.9), ("co2", 6))),
    ("fire-fighting/extinguishing-agent", "fail", carrying(("powder", 6), ("foam", 6))),
    ("fire-fighting/extinguishing-agent", "fail", carrying()),
    ("fire-fighting/extinguishing-agent", "pending", {"fire_fighting": {}, "engines": None}),
    ("fire-fighting/extinguishing-agent", "out-of-scope", {"fire_fighting": {}, "L": 24.1}),
    ("fire-fighting/extinguishing-agent", None, {"fire_fighting": {"accommodation": False}} | SAILS_ONLY),
    ("fire-fighting/fire-pumps", "pass", LARGE),
    ("fire-fighting/fire-pumps", "fail", {"L": 15, "fire_fighting": {"pumps": ["manual"]}}),
    ("fire-fighting/fire-pumps", "pass", {"L": 15, "fire_fighting": {"pumps": ["manual"]}} | SAILS_ONLY),
    ("fire-fighting/fire-pumps", None, {"L": 14.9, "fire_fighting": {"pumps": []}}),
    ("space/fixed-system", "pass", {"engine_spaces": {}, "engines": {"power_kw": 374.9}}),
    ("space/fixed-system", "fail", {"engine_spaces": {}, "engines": {"power_kw": 375}}),
    ("space/fixed-system", "pending", {"engine_spaces": {}, "engines": None}),
    ("space/agent-kind", "pass", {"engine_spaces": CO2}),
    ("space/agent-kind", "fail", {"engine_spaces": {"fire_agent": "halon"}}),
    ("space/fire-release", "pass", {"engine_spaces": CO2}),
    ("space/fire-release", "fail", {"engine_spaces": CO2 | {"fire_release": "automatic"}}),
    ("steering/particulars", "pending", {"steering": {"kind": None}}),
    ("steering/emergency", "pass", {"steering": {}}),
    ("steering/emergency", "fail", {"steering": {"emergency": False, "kind": "mechanical"}}),
    ("steering/emergency", None, {"steering": {"kind": "tiller"}}),
    ("steering/indicator", "pass", {"steering": {}}),
    ("steering/indicator", "fail", {"steering": {"indicator": False}}),
    ("steering/link-stress", "pass", {"steering": {"links": [{"name": "rod", "stress_mpa": 219.9, "yield_mpa": 220}]}}),
    ("steering/link-stress", "fail", {"steering": {"links": [{"name": "rod", "stress_mpa": 220, "yield_mpa": 220}]}}),
    ("windlass/particulars", "pending", {"windlass": {"drive": None}}),
    ("windlass/pull", "fail", ANCHORS | {"trials": [("anchor-mass", "bower", 67)]}),  # 3 · 67 > 200
    ("windlass/pull", "pending", {"windlass": {}}),
    ("windlass/crank-force", None, {"windlass": {"drive": "power"}}),
)
def test_verdict(check, verdict, changes):
    assert boat.verdict(check, **changes) == verdict


@pytest.mark.parametrize(
    ("L", "row"),
    [
        (7.99, [3, 5, 32, 32]),
        (8, [5, 6, 32, 32]),
        (10, [5, 7.5, 40, 40]),
        (15, [6, 9, 50, 40]),
        (20, [6, 10.5, 50, 40]),
        (24, [6, 10.5, 50, 40]),
    ],
)
def test_table_3_1(L, row):
    found = boat(L=L, bilge_pumps=[HAND_PUMP | {"branch_bore_mm": 40}, PUMP])
    ids = ("craft/manual-pump-flow", "craft/second-pump-flow", "hand/pipe-bore", "hand/branch-bore")
    assert [found[each].required for each in ids] == row


@pytest.mark.parametrize(
    ("kw", "L", "changes", "kg"),
    [
        (50, 10, {}, 2 + 2),
        (50.1, 10.1, {}, 4 + 4),
        (100, 15, {}, 4 + 4),
        (100.1, 15.1, {}, 6 + 8),
        (200, 20, {}, 6 + 8),
        (201, 24, {}, 8 + 12),
        (201, 12, {"engine_spaces": POWDER}, 8 - 6 + 4),
        (50, 12, {"engine_spaces": CO2}, 0 + 4),
        (375, 12, {"engine_spaces": CO2}, 10 + 4),
        (50, 12, {"engine_spaces": {"fire_agent": "other"}}, 2 + 4),
        (50, 12, {"engine_spaces": CO2, "fire_fighting": {"accommodation": False}}, 2),
        (50, 12, {"fire_fighting": {"accommodation": False}, "rooms": [{"name": "r", "kind": "cabin"}]}, 2 + 4),
        (50, 12, {"engines": [ENGINE, ENGINE | {"name": "set", "drive": "generator", "power_kw": 8}]}, 6 + 4),
        (50, 12, SAILS_ONLY, 4),
    ],
)
def test_table_3_3(kw, L, changes, kg):
    found = boat(**{"L": L, "engines": {"power_kw": kw}, "fire_fighting": {}} | changes)
    assert found["fire-fighting/extinguishing-agent"].required == kg
