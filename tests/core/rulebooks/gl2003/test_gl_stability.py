"""5 C, and the load of 5 A. The boat and the form of the tables are those of tests/afloat.py."""

from afloat import assert_case, cases


@cases("""
stability/criteria | pass
stability/criteria | out-of-scope | craft.unusual_form=true
with book.stability_criteria="simple"; craft.hull_length_m=16
stability/criteria | craft.waterline_length_m <= 13
with loaded={}
stability/turning-moment | pass # under 10 m in category I, the text asks for one set and Table 5.1 for the other
loaded/gm | pass
loaded/gm | none | book.category="IV"
loaded/gm | pass | book.category="IV"; craft.waterline_length_m=10
stability/turning-moment | none | craft.waterline_length_m=10
loaded/gm | none | craft.waterline_length_m=10; craft.deck="open"
""")
def test_choice_of_criteria(check, expected, changes):
    assert_case("gl-2003", check, expected, changes)


@cases("""
with loaded={} # the turn gives 0.25 · 8 · 4.63² / 9.5 · 0.7 = 3.159, and the crew 4 · 0.74 = 2.96
stability/turning-moment | pass 11.144 6.119 # 9.81 · 8 · 0.142
stability/turning-moment | pass 9.418 2.96 | craft.engine_power_kw=0 # at 10°
stability/turning-moment | fail 4.709 | loaded.flooding_deg=5
stability/turning-moment | fail 6.1 | test.turning-moment.stability=6.1
stability/turning-moment | pass 10.866 | test.lightweight.craft=4800 # 9.81 · 7.8 · 0.142
stability/turning-moment | pass 11.144 6.198 | test.lightweight.craft=5200 # 3.159 · 8.2 / 8 + 2.96
with craft.deck="open"
stability/turning-moment | pending
stability/turning-moment | test.turning-moment.stability >= 6.12
stability/turning-moment | pending | test.turning-moment.stability=50; craft.waterline_length_m=10
with craft.type="cruising-centreboarder"; loaded={}; stability.sail_lever_m=6; stability.persons_to_windward=3
stability/wind-moment | pass 25.114 18.76 | stability.rig_m=[12,4,13,4] # 0.07 · 50 · 6 - 0.35 · 2 · 3.2
stability/wind-moment | fail 25.114 29.12 | craft.sail_area_m2=80; stability.persons_to_windward=9 # n' = 4
stability/knockdown-moment | none
with craft.type="sailing-yacht"; loaded={}; light={}
stability/wind-moment | pending
stability/wind-moment | book.wind_moment_kn_m <= 25.11
stability/knockdown-moment | book.knockdown_moment_kn_m <= 1.02 # 9.81 · 5.2 · 0.02
""")
def test_moments(check, expected, changes):
    assert_case("gl-2003", check, expected, changes)


@cases("""
loaded/gm | gm_m >= 0.35
loaded/gm | gm_m >= 0.6 | craft.type="sailing-yacht"
loaded/range | pass 95 60
loaded/range | flooding_deg >= 60
loaded/range | flooding_deg >= 90 | craft.type="sailing-yacht"
loaded/range | flooding_deg >= 60 | craft.type="cruising-centreboarder"
loaded/range | pending | craft.type="motorsailer"
loaded/range | vent.immersion_deg >= 60
loaded/range | none | craft.hulls=2
loaded/area-30 | pass 0.08901 0.055
*stability/turning-heel | test.turning-heel.stability <= 12
with loaded.heel_deg=[0,10,20,30]
loaded/range | pending | loaded.gz_m=[0,0.1,0.2,0.3]
loaded/lever-30 | pass | loaded.gz_m=[0,0.1,0.2,0.2]
loaded/lever-30 | fail | loaded.gz_m=[0,0.1,0.3,0.199]
loaded/area-30 | fail 0.05498 | loaded.gz_m=[0,0.07,0.14,0.21] # 3.15 m·°
loaded/greatest-lever | pass | loaded.gz_m=[0,0.1,0.3,0.2]; craft.type="sailing-yacht"
loaded/greatest-lever | fail | loaded.gz_m=[0,0.1,0.299,0.2]; craft.type="sailing-yacht"
with craft.type="sailing-yacht"; loaded={}; stability={}
full/heel | pass 10 20 # its lever is 0.12 m
full/heel | heeling_moment_kn_m <= 18.05 # 9.81 · 8 · 0.23
full/heel | stability.deck_edge_deg >= 10
full/heel | pass 10 15 | freeboard={}; test.freeboard.freeboard=360 # 25° · 360 / 600
full/heel | fail 180 | full.heeling_moment_kn_m=29
full/wind-area | pass 0.2 0.154
full/wind-area | fail | full.areas_m_rad=[0.05,0.1,0.1]
full/wind-area | fail 0.31503 0.42 | full.areas_m_rad=[0.1,0.2,0.9] # the whole curve holds 18.05 m·°
full/wind-area | fail 0.1375 | loaded.flooding_deg=90; test.inclining-vcg.stability=1.1 # δ = 0.0625
stability/storm-wind | pending | full={}; struck={}
stability/storm-wind | struck.wind_m_s >= 32.7 | full={}; half={}; storm={}
""")
def test_levers(check, expected, changes):
    assert_case("gl-2003", check, expected, changes)


@cases("""
with stability={}
loaded/gm | pass 0.6375 | test.inclining-gm.stability=0.7 # 0.7 - 0.1 · 5000 / 8000
loaded/gm | pass 0.7 | test.inclining-gm.stability=0.9
loaded/gm | pass 0.575 | test={inclining-gm.stability=0.7, inclining-vcg.stability=1.2}
loaded/gm | pass 0.68718 | loaded.vcg_m=1.5; test.lightweight.craft=4800 # 0.7 - 200 · 0.5 / 7800
loaded/lever-30 | fail 0.195 | test.inclining-vcg.stability=1.4 # 0.32 - 0.25 sin 30°
loaded/gm | pending | stability.lightweight_gm_m="-"; test.inclining-gm.stability=0.7
stability/lightweight-departure | none
stability/lightweight-departure | test.lightweight.craft <= 5250
stability/lightweight-departure | test.lightweight.craft >= 4750
stability/lightweight-departure | fail 400 | freeboard={}; test.freeboard.freeboard=580
stability/deadweight | book.deadweight_kg <= 3000
stability/deadweight | book.deadweight_kg <= 2900 | test.lightweight.craft=5100
stability/deadweight | book.deadweight_kg <= 3000 | test.lightweight.craft=4900
stability/proven-displacement | loaded.displacement_kg >= 8000 | arrival={}
stability/proven-displacement | pending | loaded={}
craft/power-limit | book.greatest_power_kw >= 200
*stability/inclining | none
with craft.waterline_length_m=10
*stability/inclining | pending | test.inclining-gm.stability=0.8
*stability/inclining | pass | test={inclining-gm.stability=0.8, lightweight.craft=5000}
with craft.deck="open"
stability/reserve-buoyancy | reserve_buoyancy_kg >= 60
stability/reserve-buoyancy | reserve_buoyancy_kg >= 160 | test.lightweight.craft=5100
stability/reserve-buoyancy | test.swamped-reserve.stability >= 60 | stability.reserve_buoyancy_kg=500
stability/buoyancy-cells | buoyancy_cells >= 2
""")
def test_the_hull_as_built(check, expected, changes):
    assert_case("gl-2003", check, expected, changes)
