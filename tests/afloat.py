"""The parts that the cases on safety and stability share, and the two kinds of table in which they are written.

A case's design has the craft and only the parts that the case names. Its changes are TOML, parted by semicolons:
`door.sill_mm=300` sets a key, `"-"` takes one out, `door={}` only adds the part, `book` is the book's own table, and
`test.TRIAL.PART` is a reading.

The boat is 10 by 3.2 m, with L = 9.5 m. It displaces 8000 kg, of which 5000 are lightweight. Each condition has the
levers below, so that the area to 30° is 5.1 and that from 30° to 40° is 3.4 m·°. No expected value comes from the code
under test: each is a figure of the book, or its formula worked by hand.
"""

import tomllib

import pytest

from support import checks, trial_run

CRAFT = {"type": "workboat", "hull_length_m": 10, "waterline_length_m": 9, "beam_m": 3.2, "depth_m": 1.5}
CRAFT |= {"draught_m": 0.7, "displacement_kg": 8000, "lightweight_kg": 5000, "speed_kn": 9, "persons": 4}
CRAFT |= {"engine_power_kw": 200}
BOOKS = {
    "gl-2003": {"category": "I", "deadweight_kg": 3000},
    "nbs-1990": {"total_load_kg": 3000, "deck_load_kg": 1000, "passengers": 0},
}
_CURVE = """vcg_m=1.0, gm_m=0.7, flooding_deg=180, heel_deg=[0,10,20,30,40,50,60,70,80,90,100], \
gz_m=[0,0.12,0.23,0.32,0.36,0.32,0.24,0.14,0.06,0.02,-0.02]"""

# Each under its table, with its name in front.
PARTS = tomllib.loads(f"""
loading_conditions.light = {{kind="light", displacement_kg=5200, {_CURVE}}}
loading_conditions.loaded = {{kind="loaded", displacement_kg=8000, {_CURVE}}}
loading_conditions.arrival = {{kind="arrival", displacement_kg=6500, {_CURVE}}}
sail_plans.full = {{sails="full", wind_m_s=8, heeling_moment_kn_m=9.4176, areas_m_rad=[0.01,0.1,0.1]}}
sail_plans.half = {{sails="half", wind_m_s=14}}
sail_plans.storm = {{sails="storm", wind_m_s=22}}
sail_plans.struck = {{sails="struck", wind_m_s=33}}
openings.hatch = {{kind="hatch", closure="weathertight"}}
openings.slide = {{kind="sliding-hatch", closure="weathertight", deck="upper", forward=true}}
openings.door = {{kind="door", closure="weathertight", access="deck"}}
openings.vent = {{kind="ventilator", closure="spraytight"}}
openings.pipe = {{kind="air-pipe", closure="spraytight"}}
openings.case = {{kind="centreboard-case", closure="spraytight"}}
openings.port = {{kind="hull-port", closure="watertight", above_waterline_mm=400}}
openings.side-hatch = {{kind="fishing-hatch", closure="weathertight"}}
windows.pane = {{position="front", glazing="toughened", width_mm=500, height_mm=400, above_waterline_mm=1900, \
mounting="frame"}}
skin_fittings.outlet = {{above_waterline_mm=200}}
cockpits.cockpit = {{full_width=false, drain_pipes="sleeved", inputs.gl-2003.required_drain_cm2=8}}
wells.well = {{area_m2=12, height_mm=800, obstructions_m3=0.6, drain_pipes="sleeved", \
inputs.gl-2003.required_port_area_m2=0.2}}
service_spaces.shelter = {{drainage="pumps", length_m=5, breadth_m=3, side_opening_m2=2, washing_m3_h=4}}
rails.rail = {{kind="wire", pulpits=["bow","stern"], stanchion_spacing_m=2, stanchion_yield_mpa=210}}
rooms.cabin = {{kind="cabin", berths=4, seats=4}}
rooms.saloon = {{kind="passenger"}}
rooms.wheelhouse = {{kind="wheelhouse"}}
burners.stove = {{kind="cooker", fuel="liquid"}}
burners.heater = {{kind="heater", fuel="gas"}}
tanks.tank = {{contents="water", made_of="plastic"}}
engine_spaces.engine-room = {{fire_agent="co2", volume_m3=6}}
engines.engine = {{drive="shaft"}}
lifting_gear.crane = {{}}
""")
TABLES = tomllib.loads("""
freeboard = {amidships_mm=600, least_mm=600, forward_mm=1300, aft_mm=700, immersion_kg_cm=200}
stability = {lightweight_vcg_m=1.0, lightweight_gm_m=0.8, weight_margin_kg=250, deck_edge_deg=25}
towing = {bollard_pull_kn=20, hook_height_m=1.2, hook_radius_m=0, hook_position_m=3, perpendiculars_m=9, \
mean_draught_m=1.3, assists_ships=false}
""")


def _changed(table, changes):
    return {key: value for key, value in (table | changes).items() if value != "-"}


def design(book, changes):
    """The design, and the hull's readings."""
    changes = dict(changes)
    tests = changes.pop("test", {})
    built = {"series": "Case", "revision": "A", "rulebooks": [book], "without": changes.pop("without", None)}
    built |= {"craft": _changed(CRAFT, changes.pop("craft", {}))}
    built |= {"rules": {book: _changed(BOOKS[book], changes.pop("book", {}))}}
    for name, keys in changes.items():
        if table := next((table for table, parts in PARTS.items() if name in parts), None):
            built.setdefault(table, []).append({"name": name, **_changed(PARTS[table][name], keys)})
        else:
            built[name.replace("-", "_")] = keys if isinstance(keys, list) else _changed(TABLES.get(name, {}), keys)
    return built, [trial_run(trial, *reading) for trial, parts in tests.items() for reading in parts.items()]


def run(book, check, *lines, supervised=False):
    """One check, or None. Its subject is added to the design, and later lines overrule earlier ones."""
    changes = {check.partition("/")[0]: {}}
    for line in (each for text in lines for each in text.split(";")):
        for name, value in tomllib.loads(line.strip()).items():
            changes[name] = changes.get(name, {}) | value if isinstance(value, dict) else value
    built, evidence = design(book, changes)
    return checks(built, *evidence, supervised=supervised).get(check)


def cases(table):
    """A line is `check | expected | changes`, and a comment gives the working. `with` changes all lines up to the next.

    `KEY >= 5` and `KEY <= 5` say that the check passes at that value and fails just beyond it; KEY is the subject's
    unless it has a dot. Else a verdict is expected, or `none`, with any actual and required values after it.
    A check that only a hull has is marked with a star.
    """
    rows, common = [], ""
    for line in filter(None, (each.partition(" # ")[0].strip() for each in table.splitlines())):
        if line.startswith("with"):
            common = line.removeprefix("with")
        else:
            check, expected, *changes = (cell.strip() for cell in line.split("|"))
            rows.append(pytest.param(check, expected, ";".join([common, *changes]), id=f"{len(rows)}-{check}"))
    return pytest.mark.parametrize(("check", "expected", "changes"), rows)


def assert_case(book, check, expected, changes):
    check, supervised = check.removeprefix("*"), check.startswith("*")
    first, *rest = expected.split()
    if rest and rest[0] in (">=", "<="):
        key, limit = first if "." in first else f"{check.partition('/')[0]}.{first}", rest[1]
        step = 1 if limit.isdigit() else float(limit) / 500
        beyond = (int if limit.isdigit() else float)(limit) + (-step if rest[0] == ">=" else step)
        found = [run(book, check, changes, f"{key}={each}", supervised=supervised) for each in (limit, beyond)]
        assert [each and each.verdict for each in found] == ["pass", "fail"], found
        return
    found = run(book, check, changes, supervised=supervised)
    assert (found.verdict if found else "none") == first, found
    for figure, side in zip(rest, ("actual", "required"), strict=False):
        assert getattr(found, side) == pytest.approx(float(figure), rel=2e-3)
