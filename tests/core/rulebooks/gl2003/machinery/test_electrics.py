"""Two 100 Ah batteries take 20 A each at 24 V: 960 W. The main drops 2 · 0.019 · 2.5 · 40 / 25 = 0.152 V."""

import pytest
from engined import BATTERY, CABLE, TABLES, Boat, limits, verdicts

boat = Boat("gl-2003", "electrics")

SPACE = {"battery_spaces": {}, "batteries": {}}
FAN = {"fan_m3_h": 100, "fan_run_on_min": 90}
PETROL = {"engines": {"fuel": "petrol"}}
PURGED = {"ignition_protected": False, "fan_m3_h": 300, "purge_min": 5}
STARTER = {"circuits": [TABLES["circuits"][2]]}


def one_battery(space=(), **keys):
    return {"battery_spaces": dict(space), "batteries": [BATTERY | {"name": "b", "duty": "both"} | keys]}


def gear(location, group=None, T=None, **keys):
    return {"electrical_gear": {"location": location, "explosion_group": group, "temperature_class": T, **keys}}


def cable(**keys):
    return {"circuits": keys}


@limits(
    ("electrics/tilt", "electrics.roll_deg>=", 30),
    ("electrics/air-temperature", "electrics.air_c>=", 45),
    ("electrics/shore-rcd", "electrics.shore_rcd_ma<=", 30),
    ("space/air-changes", "engine_spaces.purge_min>=", 5 * 5 / 300 * 60, PETROL | {"engine_spaces": PURGED}),
    ("service/full-capacity", "batteries.full_capacity_deg>=", 22.5),
    ("service/spill", "batteries.spill_deg>=", 40),
    ("service/spill", "batteries.spill_deg>=", 50, {"craft": {"type": "sailing-yacht"}}),
    ("service/charging-time", "batteries.charger_a>=", 8),
    ("craft/endurance", "batteries.capacity_ah>=", 80),
    ("craft/endurance", "batteries.capacity_ah>=", 8 * 12, cable(serves="navigation-light", current_a=12)),
    ("box/housing", "batteries.charger_a<=", 2000 / 24 - 20, {"battery_spaces": {"housing": "open"}}),
    ("box/charging-power", "batteries.charger_a<=", 125, one_battery()),
    (
        "box/charging-power",
        "batteries.charger_a<=",
        2000 / 24 - 20,
        SPACE | {"batteries": {"chemistry": "nickel-cadmium"}},
    ),
    ("box/duct", "battery_spaces.duct_cm2>=", 80, SPACE),
    ("box/duct", "battery_spaces.duct_cm2>=", 80, SPACE | {"batteries": {"sealed": True}}),
    ("box/duct", "battery_spaces.duct_cm2>=", 40, one_battery(sealed=True)),
    ("box/duct-slope", "battery_spaces.duct_slope_deg<=", 45, SPACE),
    ("box/fan", "battery_spaces.fan_m3_h>=", 0.11 * 40 * 12, SPACE),
    ("box/fan", "battery_spaces.fan_m3_h>=", 0.11 * 8 * 20, one_battery(chemistry="nickel-cadmium", gassing_a=8)),
    ("box/fan", "battery_spaces.fan_m3_h>=", 0.11 * 5 * 12, one_battery(gassing_a=2)),
    ("box/fan-run-on", "battery_spaces.fan_run_on_min>=", 60, one_battery(FAN)),
    ("cable/current", "circuits.current_a<=", 35),
    ("cable/fuse", "circuits.fuse_a<=", 35 * 0.86, cable(in_engine_space=True)),
    ("cable/consumers", "circuits.consumers<=", 1, cable(serves="bilge-pump")),
    ("cable/area", "circuits.area_mm2>=", 1.5),
    ("cable/area", "circuits.area_mm2>=", 0.75, cable(serves="signal")),
    ("starter/area", "circuits.area_mm2>=", 50, STARTER),
    ("cable/strands", "circuits.strands>=", 19),
    ("cable/strands", "circuits.strands>=", 65, cable(flexing=True, area_mm2=3)),
    # 4 A in 2.5 mm² loses 0.0608 V for each metre of run.
    ("cable/voltage-drop", "circuits.length_m<=", (0.07 * 24 - 0.152) / 0.0608),
    ("cable/voltage-drop", "circuits.length_m<=", (0.05 * 24 - 0.152) / 0.0608, cable(serves="navigation-light")),
    ("cable/voltage-drop", "circuits.length_m<=", 0.07 * 12 / 0.0608, cable(direct=True, voltage_v=12)),
    ("cable/voltage-drop", "circuits.length_m<=", (0.07 * 24 - 0.152) / 0.064, cable(in_engine_space=True)),
    # The main cannot carry less than the 80 A that it feeds: 0.304 V in it, and 0.304 V a metre in 10 mm².
    ("cable/voltage-drop", "circuits.length_m<=", (1.68 - 0.304) / 0.304, cable(current_a=80, area_mm2=10)),
    ("cable/voltage-drop", "trial.voltage-drop<=", 1.68, cable()),
)
def test_the_limit_passes_and_a_hair_beyond_fails(check, key, limit, changes):
    boat.assert_limit(check, key, limit, changes)


@verdicts(
    ("craft/low-voltage", "pass", {"electrics": {"voltage_v": 50}}),
    ("craft/low-voltage", "out-of-scope", {"electrics": {"voltage_v": 51}}),
    ("craft/low-voltage", "out-of-scope", cable(voltage_v=230)),
    ("craft/low-voltage", "pending", cable() | {"electrics": None}),
    ("craft/low-voltage", None, {"electrics": {"voltage_v": 0}}),
    ("electrics/return-path", "pass", {"electrics": {"return_path": "engine"}}),
    ("electrics/return-path", "fail", {"electrics": {"return_path": "hull"}}),
    ("electrics/voltage", "pass"),
    ("electrics/voltage", "fail", {"electrics": {"voltage_v": 48}}),
    ("electrics/particulars", "pending", {"electrics": {"shore_voltage_v": None}}),
    ("electrics/shore-enclosure", "pass", {"electrics": {"shore_location": "accommodation", "shore_ip": "IP23"}}),
    ("electrics/shore-enclosure", "fail", {"electrics": {"shore_location": "accommodation", "shore_ip": "IP22"}}),
    ("electrics/shore-enclosure", "fail", {"electrics": {"shore_ip": "IP44"}}),
    ("electrics/shore-enclosure", "fail", {"electrics": {"shore_location": "gas-locker"}}),
    ("electrics/shore-isolated", "pass"),
    ("electrics/shore-isolated", "fail", {"electrics": {"shore_isolated": False}}),
    ("electrics/shore-isolated", None, {"electrics": {"shore_voltage_v": 50}}),
    ("electrics/shore-rcd", None, {"electrics": {"shore_consumers": False}}),
    ("gear/enclosure", "fail", gear("gas-locker")),
    ("gear/enclosure", "fail", gear("open-deck", ip="IP64")),
    ("gear/enclosure", "fail", gear("open-deck", ip="IPX6")),
    ("gear/enclosure", "pending", gear("open-deck", ip="IP67")),
    ("gear/enclosure", "pass", gear("locker", ip="IP67")),
    ("gear/petrol-protection", "pass", gear("petrol-space", "IIA", 3)),
    ("gear/petrol-protection", "fail", gear("petrol-space", "IIC", 2)),
    (
        "gear/petrol-protection",
        "fail",
        gear("engine-space", "none") | PETROL | {"engine_spaces": {"ignition_protected": True}},
    ),
    ("gear/petrol-protection", None, gear("engine-space", "none") | PETROL | {"engine_spaces": PURGED}),
    ("gear/hydrogen-protection", "pass", gear("battery-space", "IIC", 1)),
    ("gear/hydrogen-protection", "fail", gear("battery-space", "IIB", 6)),
    ("space/air-changes", "pass", PETROL | {"engine_spaces": {"ignition_protected": True}}),
    ("box/enclosure", "pass", one_battery({"ip": "IP12"})),
    ("box/enclosure", "fail", one_battery({"ip": "IP21"})),
    ("box/duct", "out-of-scope", one_battery(chemistry="other")),
    ("box/duct", "pending", {"battery_spaces": {}}),
    ("box/duct", "pending", {"batteries": {}, "battery_spaces": [{"name": "box"}, {"name": "other"}]}),
    ("box/duct", None, one_battery(charger_a=126)),
    ("box/duct", "fail", one_battery({"housing": "on-deck", "duct_cm2": 79})),
    ("box/housing", None, one_battery({"housing": "on-deck"}, charger_a=100)),
    ("craft/endurance", "fail", one_battery(voltage_v=12, capacity_ah=900)),
    ("gear/hydrogen-protection", "fail", gear("battery-space", "IIC", 1, kind="panel")),
    ("gear/petrol-protection", "fail", gear("engine-space", "none") | PETROL),
    ("box/fan-run-on", None, one_battery(FAN | {"fan_automatic": False})),
    ("craft/endurance", "fail", one_battery(duty="start")),
    ("craft/starter-battery", "pass", SPACE | {"engines": {}}),
    ("craft/starter-battery", "fail", one_battery() | {"engines": {}}),
    ("craft/starter-battery", None, one_battery() | {"engines": {"starter": "both"}}),
    ("cable/fuse", "fail", cable(fuse_a=0)),
    ("cable/fuse", None, cable(fuse_a=0, serves="charging")),
    ("cable/current", "pass", cable(area_mm2=185, current_a=475)),
    ("cable/current", "out-of-scope", cable(area_mm2=185, current_a=476)),
    ("cable/current", "pending", cable(in_engine_space=None)),
    ("cable/voltage-drop", "pending", {"circuits": [CABLE | {"name": "cable"}]}),
    ("cable/voltage-drop", "fail", cable(length_m=30) | {"trials": [("voltage-drop", "cable", 0.1)]}),
    ("craft/starter-cables-listed", "pending", {"circuits": [CABLE | {"name": "cable"}], "engines": {}}),
)
def test_verdict(check, verdict, changes):
    assert boat.verdict(check, **changes) == verdict


def test_the_least_enclosure_of_each_place():
    least = {"engine-space": 23, "accommodation": 20, "wheelhouse": 23, "open-deck": 55, "flooded": 56}
    least |= {"vent-shaft": 44, "battery-space": 44, "locker": 44, "steering-gear-space": 23, "below-sole": 56}
    for less, verdict in ((0, "pass"), (10, "fail")):
        found = boat(electrical_gear=[{"name": key, "location": key, "ip": f"IP{least[key] - less}"} for key in least])
        assert {found[f"{key}/enclosure"].verdict for key in least} == {verdict}


@pytest.mark.parametrize(
    ("watts", "lead", "nickel"),
    [(999, 80, 120), (1000, 120, 180), (1500, 120, 180), (1501, 160, 240), (2000, 160, 240)],
)
def test_table_4_1(watts, lead, nickel):
    for chemistry, cm2 in (("lead-acid", lead), ("nickel-cadmium", nickel)):
        assert boat(**one_battery(charger_a=watts / 24, chemistry=chemistry))["box/duct"].required == cm2
    assert boat(**one_battery(charger_a=2001 / 24))["box/duct"].required == 240


def test_tables_4_2_and_4_3():
    """By section, insulation and whether in the engine space. Between rows or columns, the lower holds."""
    cells = {(0.75, 60, False): 8, (1.5, 70, False): 18, (6, 85, False): 50, (6, 90, False): 50, (16, 105, False): 130}
    cells |= {(50, 125, False): 300, (150, 200, False): 560, (20, 100, False): 100, (0.5, 200, False): 0}
    cells |= {(10, 59, False): 0, (10, 60, True): 0, (10, 70, True): 65 * 0.75, (10, 85, True): 70 * 0.82}
    cells |= {(10, 105, True): 90 * 0.86, (10, 125, True): 100 * 0.89, (10, 200, True): 120}
    found = boat(
        circuits=[
            CABLE | {"name": f"c{index}", "area_mm2": area, "insulation_c": insulation, "in_engine_space": hot}
            for index, (area, insulation, hot) in enumerate(cells)
        ]
    )
    assert [found[f"c{index}/current"].required for index in range(len(cells))] == pytest.approx(list(cells.values()))


def test_the_drop_adds_up_over_every_main():
    first = TABLES["circuits"][1]
    circuits = [CABLE | {"name": "cable", "fed_from": "second"}, first, first | {"name": "second", "fed_from": "main"}]
    assert boat(circuits=circuits)["cable/voltage-drop"].actual == pytest.approx((0.608 + 2 * 0.152) / 24 * 100)
