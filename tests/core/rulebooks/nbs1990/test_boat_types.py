"""C30 to C32. The boat and the form of the tables are those of tests/afloat.py."""

from afloat import assert_case, cases


@cases("""
loaded/gm | none
with craft.type="fishing-boat"
*craft/service-spaces-described | pending
loaded/gm | gm_m >= 0.35
loaded/lever-40-65 | pass 0.19 0.1
loaded/lever-40-65 | flooding_deg >= 65
loaded/lever-40-65 | fail 0.07714 | stability={}; test.inclining-vcg.stability=1.2 # 0.19 - 0.125 · 0.9029
loaded/fishing-range | flooding_deg >= 70
loaded/area-30-40 | pass 0.05934 0.03
loaded/area-30-40 | fail 0.0288 | side-hatch.immersion_deg=35 # 5° · 0.33
loaded/area-30-40 | fail 0.0288 | side-hatch.immersion_deg=36; freeboard={}; test.freeboard.freeboard=583.333
side-hatch/side-openings-listed | pending | without=["service_spaces"]
side-hatch/side-openings-listed | pending | shelter.side_opening_m2=0
side-hatch/side-openings-listed | none | shelter={}
loaded/area-30-40 | none | stability.hauling_gear=false
loaded/area-30-40 | pass | stability.hauling_gear=false; crane={}
side-hatch/sill | sill_mm >= 1000
shelter/sumps | sumps >= 2 | shelter.breadth_m=1.6
shelter/sumps | sumps >= 1 | shelter.breadth_m=1.59
shelter/sump | sump_litres >= 150
shelter/sump | sump_litres >= 180 | shelter={side_opening_m2=12, length_m=10}
shelter/sump-depth | sump_depth_mm >= 350
shelter/pump | pump_m3_h >= 19.2 # 3 · 3.2 · 2
shelter/pump | pump_m3_h >= 5.0 | shelter={side_opening_m2=0, drainage="bilge"}
shelter/outlet | outlet_mm >= 600
shelter/outlet | outlet_mm >= 600 | shelter={drainage="bilge", garbage_duct=true}
shelter/control | control_mm >= 1000
shelter/pipe-wall | pipe_wall_mm >= 5
shelter/drainage | pass
shelter/drainage | fail | shelter.drainage="bilge"
shelter/particulars | pending | shelter.drainage="bilge"
well/bulwark-height | height_mm <= 1000
well/port-area | port_area_m2 >= 0.135 | craft.deck="open"
deck-outfit/fishing-lights | fishing_lights_mm >= 1000
with craft.type="fishing-boat"; shelter.drainage="pumps-and-flaps"
freeboard/freeboard | book.freeboard_mm >= 350
shelter/flap-area | flap_area_m2 <= 0.06
shelter/flap-above-waterline | flap_above_waterline_mm >= 0
shelter/drainage | fail | shelter.side_opening_m2=0
with craft.type="fishing-boat"; shelter.drainage="ports"
freeboard/freeboard | book.freeboard_mm >= 500
shelter/buoyant | pass | shelter.buoyant=false
shelter/buoyant | fail | shelter.buoyant=true
shelter/covered-wells-listed | pending | well={}
shelter/covered-wells-listed | none | well.covered=true
""")
def test_fishing_boats(check, expected, changes):
    assert_case("nbs-1990", check, expected, changes)


@cases("""
with book.passengers=8; loaded={}; freeboard={}; stability={crowd_edge_m=1.5, crowd_length_m=4}
stability/crowding-heel | pass 7.8125 12 # 600 kg at 1.25 m: a lever of 0.09375 m
stability/crowding-freeboard | pass 380.5 200 # 600 - 1600 tan 7.8125°
stability/crowding-heel | fail 12.348 | book.passengers=14; stability.crowd_length_m=4.5 # 1050 kg at 1.111 m
stability/crowding-heel | pass 6.6875 | stability.crowd_length_m=1 # packed between 0.64 and 1.5 m
stability/crowding-freeboard | fail | book.passengers=200
stability/crowding-heel | test.crowding-heel.stability <= 12
stability/crowding-freeboard | test.crowding-freeboard.stability >= 200
with book.passengers=13
stability/crowding-heel | pending
stability/crowding-heel | test.crowding-heel.stability <= 12 | craft.deck="open"
loaded/passenger-range | flooding_deg >= 40
loaded/passenger-range | fail 45 50 | loaded={heel_deg=[0,10,20,30,40,50], gz_m=[0,0.1,0.2,0.24,0.1,-0.1]}
craft/petrol | pass
craft/petrol | fail | tank.contents="petrol"
stove/flash-point | flash_point_c >= 60
fire-protection/fuel-flash-point | fuel_flash_point_c >= 60
fire-protection/resistance | resistance_min >= 30
fire-protection/resistance | none | book.passengers=12
rail/passenger-height | height_mm >= 1000
rail/detachable | pass | rail.detachable=false
rail/detachable | fail | rail.detachable=true
accommodation/passenger-seats | saloon.seats >= 13
accommodation/passenger-seats | fail | accommodation.seats=16; saloon.seats=12; cabin={}
accommodation/passenger-seats | pending | accommodation.seats=16
saloon/passengers-listed | pending | book.passengers=0
saloon/passengers-listed | none
saloon/headroom | none | saloon.open_air=true
saloon/vent-area | none | saloon.open_air=true
*stability/crowding-load | test.crowding-load.stability >= 975 # 13 · 75
*stability/crowding-load | none | loaded={}
craft/bottled-gas | pass | stove={}
craft/bottled-gas | fail | stove.fuel="gas"
craft/bottled-gas | fail | gas-system.locker="on-deck"
accommodation/seat-width | seat_width_mm >= 500
accommodation/seat-depth | seat_depth_mm >= 750
accommodation/seat-headroom | seat_headroom_mm >= 900
saloon/door-width | door_width_mm >= 750
saloon/aisle-width | aisle_width_mm >= 800
saloon/passenger-exits | exits >= 2 | saloon.small=true
saloon/passenger-exit-size | pass | saloon.exit_mm=[600,600]
saloon/passenger-exit-size | fail | saloon.exit_mm=[599,900]
saloon/headroom | headroom_m >= 1.98
cabin/headroom | headroom_m >= 1.8
accommodation/passenger-toilets | none | book.passengers=9; craft.persons=10
accommodation/passenger-toilets | pending | book.passengers=10; craft.persons=10
accommodation/passenger-toilets | toilets >= 1 | craft.persons=50
accommodation/passenger-toilets | toilets >= 2 | craft.persons=51
accommodation/sewage | fail | accommodation.sewage="overboard"
with book.passengers=13; materials.hull.kind="grp"; panels=[{name="side", zone="side", material="hull"}]
fire-protection/laminate-wool | wool_mm >= 15
with book.passengers=13; accommodation.sewage="pumped"
accommodation/sewage | pass
accommodation/sewage-line | sewage_line_mpa >= 0.6
accommodation/sewage-pump | sewage_pump_mpa <= 0.6
accommodation/shore-flange | pass | accommodation.shore_flange={outside_mm=210, bolt_circle_mm=170, \
thickness_mm=16, slots=4, slot_mm=18, bolt_mm=16, bore_mm=38}
accommodation/shore-flange | fail | accommodation.shore_flange={outside_mm=210, bolt_circle_mm=170, \
thickness_mm=16, slots=4, slot_mm=18, bolt_mm=16, bore_mm=37}
""")
def test_passenger_boats(check, expected, changes):
    assert_case("nbs-1990", check, expected, changes)


@cases("""
*craft/towing-described | pending
towing/particulars | pending | towing.assists_ships="-"
towing/towing-conditions-listed | pending
towing/hook-strength | hook_strength_kn >= 100
towing/hook-strength | hook_strength_kn >= 110 | test.bollard-pull.towing=22
towing/hook-strength | none | craft.engine_power_kw=149
towing/hook-strength | pending | craft.engine_power_kw=149; towing.assists_ships=true
with towing={hook_height_m=0, mean_draught_m=1.6} # a constant arm of 0.07 · C · T · 0.8 / 8
loaded/towing-area | pass 0.06489 0.01 # 0.14 m: 0.368 + 1.35 + 2 m·°
loaded/towing-area | fail 0.000873 | towing.bollard_pull_kn=48.5714 # 0.34 m: 0.05 m·°
loaded/towing-area | pass 0.06489 | towing={bollard_pull_kn=40, hook_position_m=1.125} # C = 0.5
loaded/towing-area | fail 0.006426 | loaded.flooding_deg=20
with loaded={heel_deg=[0,0.001,10,20,30,40], gz_m=[0,0.5,0.5,0.5,0.5,0.5]}; towing.hook_radius_m=1
loaded/towing-area | pass 0.16742 # 0.5 · 0.6981 - 0.175 · (1.2 sin 40° - 0.8 (1 - cos 40°) + 0.65 · 0.6981)
""")
def test_tugs(check, expected, changes):
    assert_case("nbs-1990", check, expected, changes)
