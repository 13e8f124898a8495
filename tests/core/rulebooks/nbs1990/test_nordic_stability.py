"""C2 and C3. The boat and the form of the tables are those of tests/afloat.py."""

from afloat import assert_case, cases, run


@cases("""
*craft/freeboard-described | pending
*craft/stability-described | pending
stability/load | book.total_load_kg >= 1420 # 4 · 105 + 1000
stability/load | book.total_load_kg >= 1470 | book.passengers=12; craft.persons=14 # 14 · 105
stability/load | pending | book.passengers=12
stability/displacement | craft.displacement_kg >= 8000
*stability/lightweight-departure | pending
*stability/lightweight-departure | pending | freeboard={}; test.freeboard.freeboard=599
*stability/lightweight-departure | test.lightweight.craft <= 5250
freeboard/permitted-freeboard | book.freeboard_mm <= 600
freeboard/permitted-freeboard | book.freeboard_mm <= 590 | test.lightweight.craft=5200
freeboard/freeboard | least_mm >= 200
freeboard/freeboard | book.freeboard_mm >= 200
freeboard/freeboard | test.freeboard.freeboard >= 200
freeboard/freeboard | pending | freeboard.immersion_kg_cm="-"; test.lightweight.craft=5001
freeboard/bow-height | forward_mm >= 870 # 17 · 10 + 700
freeboard/bow-height | forward_mm >= 970 | book.freeboard_mm=500 # loaded 100 mm deeper
freeboard/bow-height | forward_mm >= 970 | book.freeboard_mm=500; test.lightweight.craft=5200
freeboard/freeboard | least_mm >= 300 | book.freeboard_mm=500
freeboard/sheer-length | sheer_length_m >= 3.0
freeboard/sheer-length | none | freeboard={amidships_mm=870, least_mm=870, aft_mm=870}
with craft.deck="open"; freeboard.least_mm=400 # F = 3.2 · 8000 / (10 · 3.2) = 800 mm
freeboard/freeboard | amidships_mm >= 800
freeboard/freeboard | amidships_mm >= 830 | test.lightweight.craft=5200 # F = 820, and it sinks by 10
freeboard/freeboard | amidships_mm >= 500 | craft.displacement_kg=4000
freeboard/freeboard-forward | forward_mm >= 960
freeboard/freeboard-aft | least_mm >= 640 | freeboard.amidships_mm=800
case/above-waterline | above_waterline_mm >= 800
case/above-waterline | above_waterline_mm >= 400 | case.diameter_mm=19
""")
def test_load_and_freeboard(check, expected, changes):
    assert_case("nbs-1990", check, expected, changes)


@cases("""
*stability/inclining | pending
*stability/inclining | pass | test={inclining-vcg.stability=1.0, lightweight.craft=5000}
stability/light-condition | pending
stability/light-condition | light.displacement_kg <= 5300
stability/loaded-condition | pending | loaded={}
stability/loaded-condition | loaded.displacement_kg >= 8000 | arrival={}
light/lever-30 | pass 0.32 0.2
loaded/lever-30 | test.inclining-vcg.stability <= 1.384 | stability={} # δ = 0.24
loaded/range | flooding_deg >= 40
loaded/peak-heel | pass 40
loaded/peak-heel | pending | loaded={heel_deg=[0,10,20,30,40], gz_m=[0,0.2,0.3,0.31,0.1]}
loaded/peak-heel | fail | loaded={heel_deg=[0,10,20,25,30], gz_m=[0,0.2,0.3,0.31,0.31]}
loaded/peak-heel | pass | loaded={heel_deg=[0,10,20,25,26,30], gz_m=[0,0.2,0.3,0.31,0.32,0.3]}
light/lifting-heel | pending
light/lifting-heel | none | stability.lifting_moment_kn_m=0
light/lifting-heel | stability.lifting_moment_kn_m <= 6.12 # 9.81 · 5.2 · 0.12
light/lifting-heel | crane.permitted_moment_kn_m <= 6.12 | stability.lifting_moment_kn_m=0
with vent={diameter_mm=19, sill_mm=381, immersion_deg=35}
loaded/range | vent.diameter_mm <= 19
loaded/range | vent.sill_mm >= 381
loaded/range | vent.immersion_deg >= 31
""")
def test_closed_boats(check, expected, changes):
    assert_case("nbs-1990", check, expected, changes)


@cases("""
with craft.deck="open"
stability/gm | lightweight_gm_m >= 0.35
stability/gm | test.inclining-gm.stability >= 0.35
light/lever-30 | none | stability={}
stability/particulars | pending
stability/particulars | none | book.passengers=6
with craft.deck="open"; stability.lightweight_gm_m=0.3
stability/gm | none | light={}
light/lever-30 | pass
light/range | flooding_deg >= 30
stability/heeling-weight | test.heeling-weight.stability >= 500 | stability.test_lever_m=2 # 5000 · 0.2 / 2
with craft.deck="open"; stability.high_cargo=true
*stability/offset-load | test.offset-load.stability >= 1500
*stability/offset-heel | test.offset-heel.stability <= 15
*stability/offset-freeboard | test.offset-freeboard.stability >= 200
""")
def test_open_boats(check, expected, changes):
    assert_case("nbs-1990", check, expected, changes)


def test_a_closed_boat_that_was_not_inclined_is_told_how_a_later_sister_is_spared():
    closed, opened = (
        run("nbs-1990", "stability/inclining", f'craft.deck="{deck}"', supervised=True) for deck in ("decked", "open")
    )
    assert [(each.verdict, "C3 3.2" in each.reason) for each in (closed, opened)] == [
        ("pending", True),
        ("pending", False),
    ]
