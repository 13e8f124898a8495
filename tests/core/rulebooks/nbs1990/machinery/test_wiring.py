"""C11. 4 A in 2.5 mm² loses 2 · 0.019 · 4 / 2.5 = 0.0608 V for each metre of run, and the starter cable 0.32 V."""

import pytest
from engined import BATTERY, CABLE, TABLES, Boat, limits, verdicts

boat = Boat("nbs-1990", "electrics")

STARTER = TABLES["circuits"][2]
BY_THE_ENGINE = {"electrics": {"return_path": "engine"}}


def cable(**keys):
    return {"circuits": keys}


def gear(location, **keys):
    return {"electrical_gear": {"location": location, **keys}}


@limits(
    ("cable/voltage-drop", "circuits.length_m<=", 0.06 * 24 / 0.0608),
    ("cable/voltage-drop", "trial.panel-voltage-drop<=", 1.44, cable()),
    ("starter/voltage-drop", "circuits.length_m<=", 0.08 * 24 / 0.32, {"circuits": [STARTER]}),
    ("starter/maker-area", "circuits.area_mm2>=", 50, {"circuits": [STARTER]}),
    ("cable/consumers", "circuits.consumers<=", 1, cable(serves="navigation-light")),
    ("cable/largest-consumer", "circuits.current_a<=", 5, cable(consumers=2)),
    ("cable/largest-consumer", "circuits.largest_consumer_a<=", 5, cable(consumers=2, current_a=9)),
    ("cable/current", "circuits.current_a<=", 12),
    ("cable/fuse", "circuits.fuse_a<=", 16),
    ("cable/short-circuit-fuse", "circuits.short_circuit_fuse_a<=", 35),
    ("cable/area", "circuits.area_mm2>=", 1.5),
    ("cable/insulation", "circuits.insulation_c>=", 60),
    ("cable/insulation", "circuits.insulation_c>=", 85, cable(in_engine_space=True)),
    ("cable/insulation", "electrics.insulation_c>=", 85, cable(serves="fire-pump")),
    ("cable/strands", "circuits.strands>=", 2),
    ("electrics/clearing", "electrics.clearing_s<=", 5),
    ("electrics/breaking-capacity", "electrics.breaking_capacity_a>=", 100),
    ("electrics/cable-rating", "electrics.cable_rating_v>=", 60),
    ("box/housing", "batteries.capacity_ah<=", 5000 / 24 - 100, {"battery_spaces": {"housing": "open"}}),
)
def test_the_limit_passes_and_a_hair_beyond_fails(check, key, limit, changes):
    boat.assert_limit(check, key, limit, changes)


@verdicts(
    ("craft/low-voltage", "pass"),
    ("craft/low-voltage", "out-of-scope", {"batteries": {"voltage_v": 96}}),
    ("electrics/return-path", "pass"),
    ("electrics/return-path", "fail", {"electrics": {"return_path": "hull"}}),
    ("electrics/return-path", "pending", BY_THE_ENGINE),
    ("electrics/return-path", "pass", BY_THE_ENGINE | {"engines": {"power_kw": 99.9}}),
    ("electrics/return-path", "fail", BY_THE_ENGINE | {"engines": {}}),
    ("craft/lighting-groups", "pass", cable()),
    ("craft/lighting-groups", "fail", cable(serves="general")),
    ("starter/unfused", "pass", cable()),
    ("starter/unfused", "fail", {"circuits": [STARTER | {"fuse_a": 300}]}),
    ("craft/starter-cables-listed", "pending", {"circuits": [CABLE | {"name": "cable"}], "engines": {}}),
    ("cable/fuse", "fail", cable(fuse_a=0, serves="short-duty")),
    ("cable/fuse", None, cable(fuse_a=0, serves="short-duty", direct=True)),
    ("cable/fuse", "fail", cable(fuse_a=0, serves="signal", area_mm2=0.5)),
    ("cable/current", "fail", cable(serves="signal", area_mm2=0.5, current_a=9.1)),
    ("cable/fuse", "fail", cable(serves="signal", area_mm2=0.5, fuse_a=16)),
    ("cable/switched", "pass", cable()),
    ("cable/switched", "fail", cable(direct=True)),
    ("cable/switched", None, cable(direct=True, serves="bilge-pump")),
    ("craft/charging-cables-listed", "pending", cable() | {"engines": {}}),
    ("craft/charging-cables-listed", None, cable(serves="charging") | {"engines": {}}),
    ("craft/low-voltage", "out-of-scope", {"electrics": {"shore_consumers": True}}),
    ("cable/area", None, cable(serves="signal", area_mm2=0.5)),
    ("cable/current", None, cable(serves="signal", area_mm2=0.5)),
    ("cable/current", "fail", cable(area_mm2=1)),
    ("cable/current", "pass", cable(area_mm2=70, current_a=76)),
    ("cable/current", "out-of-scope", cable(area_mm2=70, current_a=77)),
    ("craft/starter-batteries", "pass", {"batteries": {}}),
    ("craft/starter-batteries", "fail", {"batteries": {"can_start": False}}),
    ("craft/starter-batteries", "fail", {"batteries": [BATTERY | {"name": each, "duty": "both"} for each in "ab"]}),
    ("craft/starter-batteries", None, {"batteries": {}, "engines": {"starter": "hand"}}),
    ("box/housing", "pass", {"batteries": {"capacity_ah": 900}, "battery_spaces": {}}),
    ("gear/explosion-protection", "pass", gear("battery-space", explosion_group="IIC")),
    ("gear/explosion-protection", "fail", gear("petrol-space", explosion_group="none")),
    ("gear/explosion-protection", "fail", gear("gas-locker", explosion_group="IIC", kind="panel")),
    ("gear/enclosure", "fail", gear("flooded", ip="IP44")),
    ("gear/enclosure", "pass", gear("locker", ip="IP44")),
)
def test_verdict(check, verdict, changes):
    assert boat.verdict(check, **changes) == verdict


@pytest.mark.parametrize(("volts", "ah"), [(24, 208), (12, 416)])
def test_the_printed_capacities(volts, ah):
    def verdict(capacity):
        battery = BATTERY | {"name": "b", "voltage_v": volts, "capacity_ah": capacity}
        return boat.verdict("box/housing", batteries=[battery], battery_spaces={"housing": "open"})

    assert (verdict(ah), verdict(ah + 1)) == ("pass", "fail")


def test_the_table_of_cables():
    areas = (1.5, 2.5, 4, 6, 10, 16, 25, 35, 50)
    found = boat(circuits=[CABLE | {"name": f"c{each}", "area_mm2": each, "short_circuit_fuse_a": 9} for each in areas])
    assert [
        [found[f"c{each}/{slug}"].required for each in areas] for slug in ("current", "fuse", "short-circuit-fuse")
    ] == [
        [9, 12, 16, 21, 28, 37, 49, 60, 76],
        [10, 16, 20, 25, 35, 50, 63, 80, 100],
        [20, 35, 35, 63, 100, 160, 200, 315, 400],
    ]


def test_a_sub_main_counts_towards_the_drop_but_not_the_first():
    first = TABLES["circuits"][1]
    circuits = [CABLE | {"name": "cable", "fed_from": "second"}, first, first | {"name": "second", "fed_from": "main"}]
    assert boat(circuits=circuits)["cable/voltage-drop"].actual == pytest.approx((0.608 + 0.152) / 24 * 100)


@pytest.mark.parametrize(
    ("location", "row"),
    [
        ("accommodation", "20 20 20 20 20 20"),
        ("wheelhouse", "20 20 20 20 20 20"),
        ("control-station", "22 22 22 22 22 22"),
        ("engine-space", "22 22 44 44 - 44"),
        ("steering-gear-space", "22 - 44 44 - 44"),
        ("cargo-hold", "- - 56 56 - 56"),
        ("pantry", "- 44 22 22 44 22"),
        ("wet-space", "44 - 44 44 - 55"),
        ("cold-room", "44 - 44 - - 55"),
        ("below-sole", "44 - 55 - - -"),
        ("open-deck", "56 56 55 - - 56"),
    ],
)
def test_the_table_of_enclosures(location, row):
    cells = dict(zip(("motor", "panel", "light", "heater", "galley", "other"), row.split(), strict=True))
    parts = [
        {"name": f"{kind}{less}", "kind": kind, "location": location, "ip": f"IP{int(cell.replace('-', '66')) - less}"}
        for kind, cell in cells.items()
        for less in (0, 1)
    ]
    found = boat(electrical_gear=parts)
    for kind, cell in cells.items():
        at, under = (found[f"{kind}{less}/enclosure"] for less in (0, 1))
        assert (at.verdict, under.verdict, at.readings) == (
            "fail" if cell == "-" else "pass",
            "fail",
            ("enclosure-rows",),
        )
