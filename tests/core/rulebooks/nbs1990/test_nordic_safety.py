"""C4, C5, C12 to C14 and C17. The boat and the form of the tables are those of tests/afloat.py."""

from afloat import assert_case, cases, design

from support import checks


@cases("""
hatch/closure | pass
hatch/closure | fail | hatch.closure="spraytight"
hatch/cleat-spacing | cleat_spacing_mm <= 600
hatch/sill | sill_mm >= 230 | hatch.use="harbour"
hatch/sill | sill_mm >= 100 | hatch.use="harbour"; hatch.deck="upper"
hatch/sill | none | hatch.use="maintenance"
hatch/area | area_m2 <= 0.1 | hatch.use="access"
hatch/sill | pending | hatch.sill_mm=379
door/cleats | cleats >= 2
port/below-deck | pass | port.below_deck=false
port/below-deck | fail | port.below_deck=true
vent/sill | sill_mm >= 450
vent/immersion | immersion_deg >= 40
vent/immersion | fail | vent.immersion_deg=40; freeboard={}; book.freeboard_mm=500 # loaded 100 mm deeper
pipe/sill | sill_mm >= 450
pipe/sill | sill_mm >= 800 | well={}
pipe/sill | sill_mm >= 600 | well={}; pipe.bulwark_mm=600
pipe/closure | pass
pipe/closure | fail | pipe.closure="none"
with freeboard={}
hatch/sill | sill_mm >= 230
hatch/sill | sill_mm >= 150 | hatch.deck="upper"
hatch/sill | sill_mm >= 380 | freeboard.least_mm=200
hatch/sill | sill_mm >= 300 | freeboard.least_mm=200; hatch.deck="upper"
door/sill | sill_mm >= 330 | freeboard.least_mm=250
door/sill | sill_mm >= 350 | freeboard.forward_mm=900
door/sill | sill_mm >= 100 | book.passengers=6; freeboard.least_mm=500
door/sill | sill_mm >= 230 | book.passengers=6; freeboard.least_mm=499
with craft.deck="partly-decked"
door/closure | pass | door.closure="spraytight"
door/closure | fail | door.closure="none"
port/closure | pass
port/closure | fail | port.closure="weathertight"
port/above-waterline | above_waterline_mm >= 200
port/cleat-spacing | cleat_spacing_mm <= 300
port/cleat-spacing | none | port.above_waterline_mm=501
vent/immersion | immersion_deg >= 30
""")
def test_closures(check, expected, changes):
    assert_case("nbs-1990", check, expected, changes)


@cases("""
with # column 1 ends at 800 mm
pane/pane-thickness | thickness_mm >= 6
pane/pane-thickness | thickness_mm >= 7.2 | pane.mounting="rubber"
pane/pane-thickness | thickness_mm >= 4 | pane={position="side", tier=2, mounting="rubber"}
pane/pane-thickness | thickness_mm >= 6 | pane.tier=2
pane/pane-thickness | thickness_mm >= 4 | craft.deck="partly-decked"
pane/pane-thickness | thickness_mm >= 8 | pane={width_mm=700, above_waterline_mm=800}
pane/pane-thickness | thickness_mm >= 6 | pane={width_mm=700, above_waterline_mm=801}
pane/pane-thickness | thickness_mm >= 10 | pane={width_mm=400, height_mm=700, position="skylight"}
pane/pane-thickness | thickness_mm >= 8 | pane={width_mm=601, height_mm=401}
pane/pane-thickness | thickness_mm >= 12 | pane={width_mm=1400, height_mm=700}
pane/pane-thickness | out-of-scope | pane.height_mm=701
pane/pane-thickness | out-of-scope | pane.width_mm=1401
pane/pane-thickness | out-of-scope | pane={width_mm=701, position="hull"}
pane/pane-thickness | out-of-scope | pane={position="skylight", above_waterline_mm=800}
pane/pane-thickness | out-of-scope | pane.above_waterline_mm=499
pane/deadlight | none
pane/deadlight | fail | pane={above_waterline_mm=800, deadlight="loose"}
pane/deadlight | fail | pane.above_waterline_mm=830; freeboard={}; test.lightweight.craft=5200
pane/deadlight | pass | pane={above_waterline_mm=800, deadlight="hinged"}
pane/deadlight | none | pane.above_waterline_mm=800; book.planing=true
pane/mounting | pass
pane/mounting | pending | pane.mounting="rubber"
pane/mounting | fail | pane={mounting="rubber", buoyant_space=true}
with pane.position="hull"
pane/above-waterline | above_waterline_mm >= 500
pane/recess | recess_mm >= 10
pane/frame-projection | frame_projection_mm <= 5
""")
def test_windows(check, expected, changes):
    assert_case("nbs-1990", check, expected, changes)


@cases("""
well/port-area | port_area_m2 >= 0.18 # 0.02 · (12 · 0.8 - 0.6)
well/port-gap | pass | well.port_gaps_mm=[230,330]
well/port-gap | fail | well.port_gaps_mm=[231]
rail/wells-listed | pending | rail.kind="bulwark"; without=["wells"]
rail/height | height_mm >= 750
rail/rail-gap | pass | rail.gaps_mm=[230,330]
rail/rail-gap | fail | rail.gaps_mm=[100,331]
craft/guardrails | pass | rail={}
craft/guardrails | fail | without=["rails"]
outlet/valve | pass | outlet.valve=true
outlet/valve | fail | outlet={valve=false, above_waterline_mm=99}
outlet/valve | none | outlet={valve=false, above_waterline_mm=100}
outlet/valve | fail | outlet={valve=false, below_sole=true}; craft.deck="open"
outlet/non-return | pass | outlet.non_return=true
outlet/non-return | fail | outlet.line_top_mm=349
outlet/non-return | none | outlet.line_top_mm=350
outlet/non-return | none | outlet={above_waterline_mm=-400, always_submerged=true, open_inboard=false}
outlet/non-return | fail | outlet={above_waterline_mm=-400, always_submerged=true, open_inboard=true}
outlet/hose-clamps | fail | outlet.hose_clamps=[2,1]
outlet/hose-clamps | line_top_mm >= 351 | outlet.hose_clamps=[2,1]
outlet/hose-clamps | none | outlet.above_waterline_mm=350
deck-outfit/ladder-depth | ladder_depth_mm >= 300
deck-outfit/ladder-depth | ladder_depth_mm >= 310 | freeboard={}; test.lightweight.craft=4800 # it rises by 10 mm
deck-outfit/ladder-depth | ladder_depth_mm >= 300 | test.lightweight.craft=5200
outlet/valve | fail | outlet={valve=false, above_waterline_mm=199}; freeboard={}; book.freeboard_mm=500
deck-outfit/signals | none | craft.overall_length_m=11.9
with craft.overall_length_m=12
deck-outfit/signals | pass | deck-outfit.signals=["bell","whistle"]
deck-outfit/signals | fail | deck-outfit.signals=["bell","bell"]
deck-outfit/all-round-light | pass | deck-outfit.all_round_light=false
deck-outfit/all-round-light | fail | deck-outfit.all_round_light=true
""")
def test_deck(check, expected, changes):
    assert_case("nbs-1990", check, expected, changes)


@cases("""
accommodation/toilets | toilets >= 1
accommodation/toilets | none | craft={hull_length_m=8, waterline_length_m=7}
cabin/vent-area | vent_area_cm2 >= 30
cabin/exits | exits >= 2
cabin/exits | exits >= 1 | cabin.small=true
cabin/exit-size | exit_diameter_mm >= 450
wheelhouse/headroom | headroom_m >= 1.98
plumbing/water-tanks-listed | pending | plumbing.water_filling="open"
plumbing/water-tanks-listed | none | plumbing.water_filling="open"; tank={}
tank/water-hatch | hatch_diameter_mm >= 150
*craft/exhaust-in-reach | test.exhaust-in-reach.craft <= 80
stove/particulars | pending | stove.fuel="-"
stove/tray-height | tray_height_mm >= 20
stove/flame-clearance | pass | stove.inputs.nbs-1990={clearance_mm=300, required_clearance_mm=300}
stove/flame-clearance | fail | stove.inputs.nbs-1990={clearance_mm=299, required_clearance_mm=300}
*stove/burner-surroundings | test.burner-surroundings.stove <= 80
heater/sealed | pass | heater.sealed=true
heater/sealed | fail | heater.sealed=false
*craft/gas-system-described | pending | heater={}
gas-system/particulars | pending
gas-system/hose | hose_m <= 1.0 | heater={}; gas-system.run_m=1.6
gas-system/hose | hose_m <= 1.5 | heater={}; gas-system.run_m=1.5
gas-system/hose | hose_m <= 1.0 | heater={}; stove.fuel="gas"; gas-system.run_m=1.5
gas-system/drain | drain_mm >= 12.5 | gas-system.locker="below"
gas-system/drain-distance | drain_distance_mm >= 500 | gas-system.locker="below"
gas-system/drain-height | drain_above_waterline_mm >= 1 | gas-system.locker="below"
*gas-system/gas-test-pressure | test.gas-test-pressure.gas-system >= 35
*gas-system/gas-leaks | test.gas-leaks.gas-system <= 0
fire-protection/oxygen-index | oxygen_index >= 21
fire-protection/wool | wool_mm >= 15 | fire-protection.tanks_in_engine_space=true
fire-protection/bottle-space | bottle_space_c <= 50 | engine-room={}
fire-protection/half-discharge | half_discharge_s <= 10 | engine-room={}
*craft/fire-system-described | pending
engine-room/fire-agent | pass
engine-room/fire-agent | fail | engine-room.fire_agent="none"
engine-room/fire-alarm | pass | engine-room.fire_alarm=true
engine-room/fire-alarm | fail | engine-room.fire_alarm=false; craft.deck="partly-decked"
engine-room/fire-release | pass | engine-room.fire_release="manual"
engine-room/fire-release | fail | engine-room.fire_release="automatic"
engine-room/fire-charge | fire_agent_kg >= 9.0
engine-room/fire-charge | fire_agent_kg >= 2.0 | engine-room.volume_m3=1
""")
def test_living_and_fire(check, expected, changes):
    assert_case("nbs-1990", check, expected, changes)


def test_plating_shows_a_well_or_a_water_tank_that_the_design_leaves_out():
    panels = [{"name": "wall", "zone": "bulwark"}, {"name": "top", "zone": "tank", "tank_contents": "water"}]
    changes = {"materials": {"hull": {"kind": "grp"}}, "panels": [each | {"material": "hull"} for each in panels]}
    found = checks(design("nbs-1990", changes | {"without": ["wells"]})[0])
    assert [found[key].verdict for key in ("wall/wells-listed", "top/water-tanks-listed")] == ["pending", "pending"]
