"""5 A and B, and Annexes G and H. The boat and the form of the tables are those of tests/afloat.py."""

from afloat import assert_case, cases


@cases("""
hatch/closure | pass
hatch/closure | fail | hatch.closure="spraytight"; hatch.immersion_deg=180
vent/closure | fail | vent.immersion_deg=180
pipe/closure | pending
pipe/closure | immersion_deg >= 51
pipe/closure | immersion_deg >= 91 | craft.type="sailing-yacht"
pipe/closure | immersion_deg >= 91 | craft.sail_area_m2=12
case/closure | fail
door/closure | pass | door.closure="spraytight"
door/closure | fail | door.closure="none"
door/sill | sill_mm >= 150
door/sill | sill_mm >= 380 | door.access="cockpit"
door/sill | sill_mm >= 460 | door.access="cockpit"; craft.type="motorsailer"
door/sill | sill_mm >= 460 | door.access="direct"
slide/sill | sill_mm >= 150
slide/sill | none | slide.forward=false
slide/deck | pass
slide/deck | fail | slide.deck="main"
*craft/hose-pressure | test.hose-pressure.craft >= 1.0 | hatch={}
*craft/hose-leaks | test.hose-leaks.craft <= 0 | hatch={}
with book.category="III"
hatch/closure | immersion_deg >= 51 | hatch.closure="spraytight"
case/closure | pass
case/above-waterline | above_waterline_mm >= 100
door/sill | sill_mm >= 50 | door.removable_sill=false
door/sill | sill_mm >= 150 | door.removable_sill=true
door/sill | pending | door.sill_mm=50
""")
def test_closures(check, expected, changes):
    assert_case("gl-2003", check, expected, changes)


@cases("""
with pane.centre_above_waterline_mm=1900 # F = 0.2, F_b = 0.95 and y = 1.9, so the root is 0.31623
pane/pane-thickness | thickness_mm >= 6
pane/pane-thickness | thickness_mm >= 4 | pane.position="rear"
pane/pane-thickness | thickness_mm >= 5.6921 | pane.glazing="acrylic" # 18 · 0.31623
pane/pane-thickness | thickness_mm >= 7.1152 | pane.glazing="acrylic"; pane.position="skylight" # 1.25 times that
pane/pane-thickness | thickness_mm >= 7 | pane.glazing="polycarbonate"; pane.position="skylight"
with pane.width_mm=1000; pane.height_mm=500; pane.above_waterline_mm=475 # the root is 1, so t = n
pane/pane-thickness | thickness_mm >= 12.0
pane/pane-thickness | thickness_mm >= 15.6 | pane.glazing="polycarbonate"; pane.position="side"
pane/pane-thickness | thickness_mm >= 18.0 | pane.glazing="laminated"
pane/pane-thickness | thickness_mm >= 9.6 | pane.position="recessed-side"
pane/pane-thickness | thickness_mm >= 12.5 | pane.glazing="polycarbonate"; pane.position="rear"
pane/pane-thickness | thickness_mm >= 14.4 | pane.glazing="acrylic"; pane.position="rear"
pane/deadlight | thickness_mm >= 24.0
with pane.width_mm=1000; pane.height_mm=500; pane.above_waterline_mm=475; book.category="IV"
pane/pane-thickness | thickness_mm >= 11.0
pane/pane-thickness | thickness_mm >= 14.0 | pane.glazing="polycarbonate"
pane/pane-thickness | thickness_mm >= 16.0 | pane.glazing="acrylic"
pane/pane-thickness | thickness_mm >= 8.6 | pane.position="rear"
pane/pane-thickness | thickness_mm >= 11.0 | pane.glazing="polycarbonate"; pane.position="rear"
pane/pane-thickness | thickness_mm >= 13.0 | pane.glazing="acrylic"; pane.position="rear"
pane/deadlight | none
pane/deadlight | fail | pane.position="hull"; pane.thickness_mm=11
pane/mounting | pass | pane.mounting="rubber"
pane/corner-radius | corner_radius_mm >= 50 | pane.mounting="rubber"
pane/short-side | height_mm <= 300 | pane.mounting="rubber"
with
pane/pane-thickness | out-of-scope | pane.above_waterline_mm=0
pane/deadlight | none | pane.position="rear"
pane/deadlight | fail | pane.position="rear"; pane.width_mm=501; pane.thickness_mm=4
pane/deadlight | pass | pane.deadlight="loose"
pane/above-waterline | above_waterline_mm >= 500 | pane.position="hull"
pane/above-waterline | above_waterline_mm >= 510 | pane.position="hull"; freeboard={}; test.lightweight.craft=5200
pane/glazing | fail | pane.position="skylight"
pane/glazing | pass | pane.position="skylight"; pane.glazing="acrylic"
pane/uv-stabilised | pass | pane.glazing="acrylic"; pane.uv_stabilised=true
pane/uv-stabilised | fail | pane.glazing="acrylic"; pane.uv_stabilised=false
pane/mounting | fail | pane.mounting="rubber"
pane/mounting | fail | pane.mounting="bolted"
pane/mounting | fail | pane.position="hull"
pane/bearing | bearing_mm >= 6
pane/bearing | bearing_mm >= 20 | pane.glazing="acrylic"
pane/bearing | bearing_mm >= 24 | pane.glazing="acrylic"; pane.width_mm=900; pane.height_mm=800
with pane.engine_space=true; pane.opens=false
pane/engine-window | pass
pane/engine-window | fail | pane.opens=true
pane/engine-window | fail | pane.position="hull"
pane/engine-window | fail | pane.glazing="acrylic"
pane/engine-window | pass | pane.glazing="acrylic"; pane.deadlight="external"
""")
def test_windows(check, expected, changes):
    assert_case("gl-2003", check, expected, changes)


@cases("""
cockpit/drains-each-side | drains_each_side >= 1
cockpit/drain-area | drain_area_cm2 >= 25.0
cockpit/drain-area | drain_area_cm2 >= 12.5 | book.category="III"
cockpit/drain-area | drain_area_cm2 >= 10.0 | book.category="IV"
cockpit/drain-area | drain_area_cm2 >= 40 | cockpit.inputs.gl-2003.required_drain_cm2=40
cockpit/drain-area | pending | cockpit.inputs={}; cockpit.drain_area_cm2=900
with cockpit.full_width=true; cockpit.inputs.gl-2003={required_drain_cm2=8, required_port_area_m2=0.01}
cockpit/drain-area | drain_area_cm2 >= 200
with
cockpit/drain-pipes | pass
cockpit/drain-pipes | fail | cockpit.drain_pipes="hose"
cockpit/sleeve-above-waterline | sleeve_above_waterline_mm >= 100
cockpit/sleeve-immersion | sleeve_immersion_deg >= 15
cockpit/sleeve-clips | sleeve_clips >= 2
well/drain-pipes | pass
well/drain-pipes | fail | well.drain_pipes="hose"
well/sleeve-above-waterline | sleeve_above_waterline_mm >= 100
well/sleeve-immersion | sleeve_immersion_deg >= 15
well/sleeve-clips | sleeve_clips >= 2
well/port-area | port_area_m2 >= 0.2 | craft.deck="partly-decked"
well/port-area | port_area_m2 >= 0.1 | well.on_superstructure=true
well/port-gap | pass | well.port_gaps_mm=[230]
well/port-gap | fail | well.port_gaps_mm=[100,231]
rail/wells-listed | pending | rail.kind="bulwark"; without=["wells"]
rail/height | height_mm >= 600 | craft.hull_length_m=8; craft.waterline_length_m=8
rail/height | height_mm >= 450 | craft.hull_length_m=8; craft.waterline_length_m=7.9
rail/height | height_mm >= 450 | book.category="V"
rail/height | none | book.category="V"; craft.deck="open"
rail/toerail | toerail_mm >= 20
rail/stanchion-spacing | stanchion_spacing_m <= 2.15
rail/top-wire | top_wire_mm >= 4
rail/lower-wire | lower_wire_mm >= 3
rail/rail-gap | pass | rail.gaps_mm=[300,300]
rail/rail-gap | fail | rail.gaps_mm=[290,301]
rail/stanchion-modulus | stanchion_modulus_cm3 >= 2.0 | rail.height_mm=600 # 700 · 0.6 / 210
rail/stanchion-modulus | stanchion_modulus_cm3 >= 1.2 | rail.height_mm=630; rail.stanchion_spacing_m=0.8 # c = 400
craft/guardrails | pass | rail={}
craft/guardrails | fail | rail.pulpits=["bow"]
craft/guardrails | pass | rail.pulpits=["bow"]; craft.waterline_length_m=5.9
craft/guardrails | fail | rail.kind="handholds"
craft/guardrails | pass | rail.kind="handholds"; book.category="V"
craft/guardrails | fail | without=["rails"]; book.category="V"
""")
def test_deck(check, expected, changes):
    assert_case("gl-2003", check, expected, changes)


@cases("""
fire-protection/insulation | pass | fire-protection.insulation="hard-to-ignite"; craft.engine_power_kw=400
fire-protection/insulation | fail | fire-protection.insulation="hard-to-ignite"; craft.engine_power_kw=401
fire-protection/insulation | fail | fire-protection.insulation="combustible"
fire-protection/b15-partitions | none
with craft.engine_power_kw=401
fire-protection/b15-partitions | pass | fire-protection.b15_partitions=true
fire-protection/b15-partitions | fail | fire-protection.b15_partitions=false
fire-protection/vents-close-outside | pass | fire-protection.vents_close_outside=true
fire-protection/vents-close-outside | fail | fire-protection.vents_close_outside=false
with
stove/flame-clearance | pass | stove.inputs.gl-2003={clearance_mm=300, required_clearance_mm=300}
stove/flame-clearance | fail | stove.inputs.gl-2003={clearance_mm=299, required_clearance_mm=300}
stove/drip-tray | tray_height_mm >= 1
cabin/exits | exits >= 2 | craft.waterline_length_m=5
cabin/emergency-exit | exits >= 2 | craft.waterline_length_m=4.9
cabin/exit-size | pass | cabin.exit_mm=[400,400]
cabin/exit-size | fail | cabin.exit_mm=[600,399]
cabin/exit-size | exit_diameter_mm >= 566 # 400 √2
craft/cabins | pass | cabin={}
craft/cabins | fail | without=["rooms"]
craft/cabins | none | without=["rooms"]; book.category="IV"
craft/cabin-berths | cabin.berths >= 4
craft/cabin-seats | cabin.seats >= 4
cabin/berth-length | pass | cabin.berth_mm=[1900,499]
cabin/berth-width | fail | cabin.berth_mm=[1900,499]
cabin/berth-length | fail | cabin.berth_mm=[1899,500]
cabin/berth-width | pass | cabin.berth_mm=[1899,500]
cabin/headroom | headroom_m >= 1.7
cabin/headroom | headroom_m >= 1.5 | book.category="II"
accommodation/toilets | toilets >= 1 | accommodation.toilet_bucket=true
accommodation/toilets | pass | accommodation.toilet_bucket=true; book.category="III"
accommodation/galley | fail | accommodation.galley="with-tub"
accommodation/galley | pass | accommodation.galley="with-tub"; book.category="III"
accommodation/seats | seats >= 4
accommodation/seat-width | seat_width_mm >= 500
accommodation/seat-depth | seat_depth_mm >= 750
with freeboard.amidships_mm=1000; freeboard.aft_mm=1000
freeboard/freeboard | least_mm >= 950 # 0.15 + 0.25 · 3.2
freeboard/freeboard | least_mm >= 790 | book.category="IV"; craft.deck="partly-decked"
freeboard/freeboard | least_mm >= 630 | book.category="V"
freeboard/freeboard | least_mm >= 980 | test.freeboard.freeboard=970
""")
def test_fire_and_living(check, expected, changes):
    assert_case("gl-2003", check, expected, changes)
