"""The boat that the machinery and electrical cases share: a motor yacht with L = Loa = 12 m, in category III.

It has one 100 kW diesel on a shaft at 1000 rpm, and wiring at 24 V. No expected value comes from the code under test:
each is a figure of the book, or its formula written out in numbers.
"""

import copy

import pytest

from support import checks, trial_run

TILT = {"heel_deg": 15, "roll_deg": 30, "pitch_deg": 20, "air_c": 45}
WATCHED = ["oil-pressure", "gear-oil-pressure", "coolant-temperature"]
ENGINE = TILT | {"name": "engine", "drive": "shaft", "fuel": "diesel", "power_kw": 100, "rated_rpm": 2000}
ENGINE |= {"type_approval": "TA-1", "water_c": 32, "cooling": "fresh-water", "flexible_mounts": True}
ENGINE |= {"reversing": True, "gearbox": "hydraulic", "gear_bearing_life_h": 5000, "cold_starts": 8}
ENGINE |= {"gauges": ["speed", *WATCHED], "alarms": [*WATCHED, "exhaust-water"]}
ENGINE |= {"exhaust": "wet", "exhaust_outlet_mm": 150, "exhaust_crest_mm": 400}
SPACE = {"name": "space", "volume_m3": 5, "air_intake_cm2": 800, "maker_air_intake_cm2": 0, "bilge_alarm": True}
SPACE |= {"oily_water": "cans", "can_litres": 20, "fire_agent": "none"}
SHAFT = {"name": "shaft", "metal": "aisi-316", "diameter_mm": 50, "rpm": 1000, "length_mm": 2500}
SHAFT |= {"bearing_spans_mm": [1500], "flexible_coupling": True, "coupling_torque_n_m": 1200, "hub_sealed": True}
SHAFT |= {"stern_bearing": "rubber", "stern_bearing_length_mm": 200, "stern_bearing_load_n": 900}
SHAFT |= {"stern_bearing_clearance_mm": 0.5, "propeller": "brass", "blades": 4, "blade_width_mm": 150}
SHAFT |= {"blade_thickness_mm": 25, "gear_vibration_percent": 20, "vibration": [{"speed_ratio": 1, "stress_mpa": 9}]}
FUEL = {"filling": "open", "filler_bore_mm": 50, "filler_end_percent": 90, "vent_bore_mm": 16, "bonding_mm2": 6}
TANK = {"name": "tank", "contents": "diesel", "made_of": "steel", "volume_litres": 300, "wall_mm": 6}
HAND_PUMP = {"name": "hand", "drive": "manual", "kind": "diaphragm", "stroke_litres": 2, "pipe_bore_mm": 40}
POWER_PUMP = {"name": "power", "drive": "electric", "flow_l_min": 200, "pipe_bore_mm": 40, "battery": "service"}
FIRE = {"accommodation": True, "extinguishers": [{"agent": "powder", "charge_kg": 4, "count": 2}], "buckets": 1}
FIRE |= {"pumps": ["manual", "power"], "hydrants": 1, "hose_bore_mm": 25, "hose_length_m": 12, "nozzle_mm": 6}
STEERING = {"kind": "power-hydraulic", "emergency": True, "indicator": True, "relief_bar": 60}
WINDLASS = {"drive": "manual", "sprocket_teeth": 6, "pull_kg": 200, "speed_m_min": 4, "crank_force_kg": 12}
ELECTRICS = TILT | {"voltage_v": 24, "return_path": "insulated", "essential_load_a": 10, "insulation_c": 105}
ELECTRICS |= {"cable_rating_v": 600, "breaking_capacity_a": 2000, "clearing_s": 1, "shore_voltage_v": 230}
ELECTRICS |= {"shore_ip": "IP56", "shore_location": "open-deck", "shore_isolated": True, "shore_rcd_ma": 30}
BATTERY = {"chemistry": "lead-acid", "capacity_ah": 100, "charger_a": 20, "full_capacity_deg": 30, "spill_deg": 55}
CABLE = {"current_a": 4, "area_mm2": 2.5, "length_m": 10, "strands": 50, "in_engine_space": False, "fuse_a": 10}
MAIN = {"name": "main", "serves": "main", "current_a": 40, "area_mm2": 25, "length_m": 2.5, "strands": 196}
STARTER = {"name": "starter", "serves": "starter", "current_a": 400, "area_mm2": 50, "length_m": 2, "strands": 396}

TABLES = {
    "engines": [ENGINE],
    "engine_spaces": [SPACE],
    "shafts": [SHAFT],
    "fuel_system": FUEL | {"flame_arrester": True},
    "tanks": [TANK | {"vent_head_m": 1.5, "wash_plates": 1}],
    "bilge_pumps": [HAND_PUMP | {"outside_engine_space": True}, POWER_PUMP],
    "plumbing": {"water_filling": "open", "water_vent_bore_mm": 12, "toilet": True, "standpipe_mm": 150},
    "skin_fittings": [{"name": "inlet", "above_waterline_mm": -200, "valve": True, "hose_clamps": [2, 2]}],
    "burners": [{"name": "burner", "kind": "heater", "fuel": "liquid", "flash_point_c": 60, "sealed": True}],
    "fire_fighting": FIRE,
    "steering": STEERING | {"links": [{"name": "ram", "stress_mpa": 90, "yield_mpa": 220}]},
    "windlass": WINDLASS | {"crank_radius_mm": 350, "crank_rpm": 30},
    "anchors": [{"name": "bower", "kind": "stock", "mass_kg": 60}, {"name": "kedge", "kind": "stock", "mass_kg": 20}],
    "electrics": ELECTRICS,
    "batteries": [
        BATTERY | {"name": "service", "duty": "service", "can_start": True},
        BATTERY | {"name": "start", "duty": "start"},
    ],
    "battery_spaces": [{"name": "box", "housing": "enclosed", "ip": "IP44", "duct_cm2": 240, "duct_slope_deg": 30}],
    "circuits": [
        CABLE | {"name": "cable", "serves": "lighting"},
        CABLE | MAIN | {"fuse_a": 50},
        CABLE | STARTER | {"fuse_a": 0, "maker_area_mm2": 50, "in_engine_space": True},
        CABLE | {"name": "lights", "serves": "lighting"},
    ],
    "electrical_gear": [{"name": "gear", "kind": "light", "location": "open-deck", "ip": "IP66"}],
}


class Boat:
    """Keywords change the first entry of a table, or `craft` or `book`. A list or None takes the table's place.

    `L` sets every length of the craft. `trials` are (trial, part, reading), and make the boat a hull.
    """

    def __init__(self, book, *tables):
        self.book, self.tables = book, tables or tuple(TABLES)

    def design(self, L=12, craft=(), book=(), **changes):
        settings = {"category": "III"} if self.book == "gl-2003" else {"passengers": 0}
        kind = "motor-yacht" if self.book == "gl-2003" else "workboat"
        design = {key: copy.copy(TABLES[key]) for key in self.tables}
        for key, change in changes.items():
            table = TABLES.get(key)
            if isinstance(change, dict) and table:
                change = table | change if isinstance(table, dict) else [table[0] | change, *table[1:]]
            design[key] = change
        return design | {
            "series": "Sloop",
            "revision": "A",
            "rulebooks": [self.book],
            "craft": {"type": kind, "hull_length_m": L, "waterline_length_m": L, "beam_m": 4, **dict(craft)},
            "rules": {self.book: settings | dict(book)},
        }

    def __call__(self, trials=None, **changes):
        runs = [trial_run(*each) for each in trials or ()]
        return checks(self.design(**changes), *runs, supervised=trials is not None)

    def verdict(self, check, **changes):
        """None if there is no such check."""
        found = self(**changes).get(check)
        return found and found.verdict

    def assert_limit(self, check, key, limit, changes):
        """`key` is "TABLE.KEY", or "trial.NAME", with ">=" or "<=" after it. The limit passes; a hair beyond fails."""
        (table, name), upper = key[:-2].split("."), key.endswith("<=")
        step = 1 if name in WHOLE else abs(limit) / 1000
        found = []
        for value in (limit, limit + step if upper else limit - step):
            if table == "trial":
                change = {"trials": [(name, check.partition("/")[0], value)]}
            elif isinstance(entries := changes.get(table, {}), list):
                change = {table: [entries[0] | {name: value}, *entries[1:]]}
            else:
                change = {table: entries | {name: value}}
            found.append(self(**changes | change)[check].verdict)
        assert found == ["pass", "fail"]


WHOLE = {"cold_starts", "buckets", "hydrants", "sprocket_teeth", "strands", "consumers", "wash_plates"}


def cases(names, *rows):
    """Rows begin with a check's id and may end in the changes to the boat."""
    width = len(names.split(","))
    return pytest.mark.parametrize(names, [(*row, {})[:width] for row in rows], ids=[row[0] for row in rows])


def limits(*rows):
    return cases("check, key, limit, changes", *rows)


def verdicts(*rows):
    return cases("check, verdict, changes", *rows)
