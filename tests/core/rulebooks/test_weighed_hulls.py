"""What holds for safety under any book: a weighing feeds the scantlings, and the scope decides what is asked."""

import tomllib

import nordic
import pytest
from afloat import BOOKS, CRAFT, PARTS, TABLES, assert_case, cases, design, run
from hypothesis import given, settings, strategies as st

from hullbook.core.errors import Refusal
from hullbook.core.rulekit import CraftType
from support import ROOT, checks, sloop, trial_run


def weighed(boat, check, *masses):
    return [checks(boat, *([trial_run("lightweight", "craft", kg)] if kg else []))[check] for kg in masses]


def test_a_heavy_hull_needs_a_stronger_nordic_keel_and_a_light_one_earns_nothing():
    boat = nordic.design(nordic.bar("keel"), hull=nordic.STEEL)
    drawn, light, heavy = weighed(boat, "it/section-modulus", None, 4000, 5500)
    assert (light.required, heavy.required) == pytest.approx((drawn.required, 1.1 * drawn.required))


def test_the_sea_load_reaches_higher_on_a_heavy_nordic_hull():
    """1.4 F grows from 1.12 to 1.4 m, so at 0.28 m the load grows from 0.75 to 0.8 of the greatest."""
    drawn, heavy = weighed(nordic.design(nordic.bar("frame"), hull=nordic.STEEL), "it/section-modulus", None, 7000)
    assert heavy.required == pytest.approx(drawn.required * 0.8 / 0.75)


def test_a_fast_hull_can_be_too_heavy_for_the_formulas_of_gl():
    """0.094 · (9.8² - 15.8) = 7.543 t."""
    boat = sloop()
    boat["craft"] |= {"type": "motor-yacht", "speed_kn": 25, "lightweight_kg": 4000}
    assert [each.verdict for each in weighed(boat, "craft/scope", 6542, 6543)] == ["pass", "out-of-scope"]


@pytest.mark.parametrize(("material", "mass"), [("steel", 8000), ("grp", 6000)])
def test_a_heavy_hull_needs_a_stronger_keel_under_pcd(material, mass):
    boat = nordic.design(
        nordic.bar("keel", inputs={"pcd-818": {"keel_strength": "yield"} if material == "steel" else {}}),
        hull=nordic.STEEL if material == "steel" else nordic.GRP | {"flexural_mpa": 130},
    )
    boat |= {"rulebooks": ["pcd-818"], "rules": {"pcd-818": {"loaded_mass_kg": 8000, "trailer_mass_kg": 6000}}}
    drawn, light, heavy = weighed(boat, "it/section-modulus", None, 4000, 5400)
    assert (light.required, heavy.required) == pytest.approx((drawn.required, drawn.required * (mass + 400) / mass))


@cases("""
with freeboard={}; test.freeboard.freeboard=540 # 60 mm deeper, which is a tenth of the freeboard
loaded/range | pass 45 40 | loaded.flooding_deg=50
loaded/range | fail 39.6 | loaded.flooding_deg=44
loaded/range | fail 39.6 | vent.immersion_deg=44
loaded/range | fail 35 | vent={immersion_deg=50, above_waterline_mm=200}
loaded/range | fail 0 | vent={immersion_deg=50, above_waterline_mm=50}
loaded/range | fail 29.7 | vent={diameter_mm=19, sill_mm=381, immersion_deg=33}
loaded/range | pass 95
loaded/range | pending | loaded.flooding_deg=50; freeboard.least_mm="-"
loaded/range | pass 50 | loaded.flooding_deg=50; freeboard.least_mm="-"; test.freeboard.freeboard=610
loaded/range | pass 49.17 | loaded.flooding_deg=50; stability={}; test={freeboard={}, lightweight.craft=5200} # 10 mm
loaded/towing-area | fail 0 | towing={}; vent={immersion_deg=50, above_waterline_mm=50}
vent/immersion | fail 39.6 40 | vent.immersion_deg=44
engine/exhaust-outlet | exhaust_outlet_mm >= 160
engine/exhaust-crest | exhaust_crest_mm >= 410
engine/exhaust-crest | exhaust_crest_mm >= 450 | book.freeboard_mm=500
""")
def test_a_deep_hull_floods_sooner_under_the_nordic_book(check, expected, changes):
    assert_case("nbs-1990", check, expected, changes)


@cases("""
with freeboard={}; test.freeboard.freeboard=540 # as above
loaded/range | fail 58.5 60 | loaded.flooding_deg=65
vent/closure | pass | vent.immersion_deg=56; book.category="IV"
vent/closure | fail | vent.immersion_deg=55; book.category="IV"
cockpit/sleeve-immersion | fail 14 15 | cockpit={sleeve_immersion_deg=20, sleeve_above_waterline_mm=200}
outlet/sea-valve | fail | outlet={valve=false, above_waterline_mm=60}
outlet/sea-valve | none | outlet={valve=false, above_waterline_mm=61}
plumbing/standpipe | standpipe_mm >= 160
""")
def test_a_deep_hull_floods_sooner_under_gl(check, expected, changes):
    assert_case("gl-2003", check, expected, changes)


@pytest.mark.parametrize("book", ["gl-2003", "nbs-1990"])
def test_a_deep_hull_brings_the_top_of_its_rudder_tube_nearer_the_water(book):
    boat = tomllib.loads((ROOT / "examples/eider-10.toml").read_text(encoding="utf-8")) | {"rulebooks": [book]}
    rudder = boat["rudders"][0]
    rudder["tube"] |= {"top": "hose", "above_waterline_mm": 400}
    drawn, heavy = weighed(boat, f"{rudder['name']}/tube-top", None, 4900 + 5 * 240)
    assert (drawn.actual, heavy.actual) == ({"gl-2003": 400, "nbs-1990": 380}[book], 350)


@pytest.mark.parametrize(
    ("changes", "message"),
    [
        ("loaded.gz_m=[0,0.1]", "give one lever an angle"),
        ("loaded={heel_deg=[0,15], gz_m=[0,0.1]}", "rise by up to 10"),
        ("loaded={heel_deg=[5,15], gz_m=[0,0.1]}", "starts upright"),
        ("rail={height_mm=600, gaps_mm=[300]}", "give every gap"),
        ("rail={height_mm=600, gaps_mm=[300,301]}", "more than height_mm"),
        ("freeboard.least_mm=601", "more than amidships_mm"),
        ("cabin.open_air=true", "only a room of kind"),
        ("well.obstructions_m3=10", "more than the well holds"),
        ("pane.centre_above_waterline_mm=2200", "within half of height_mm"),
    ],
)
def test_figures_that_contradict_each_other_are_refused(changes, message):
    with pytest.raises(Refusal, match=message):
        run("gl-2003", "craft/scope", changes)


def test_the_nordic_book_asks_for_closures_whatever_the_scope_and_gl_does_not():
    wanted = {f"craft/{key}-described" for key in ("freeboard", "stability", "openings", "windows", "rails", "rooms")}
    asked = {book: checks(design(book, {})[0], supervised=True).keys() & wanted for book in ("gl-2003", "nbs-1990")}
    assert asked == {"gl-2003": set(), "nbs-1990": wanted}


@settings(max_examples=15, deadline=None)
@given(st.sampled_from(list(BOOKS)), st.sampled_from(list(CraftType)), st.randoms(use_true_random=True))
def test_no_rule_breaks_on_a_boat_that_is_half_described(book, kind, random):
    parts = {name: keys for table in PARTS.values() for name, keys in table.items()} | TABLES | {"craft": CRAFT}
    needed = {"kind", "type", "position", "sails", "drainage", "contents", "made_of", "heel_deg", "gz_m"}
    changes = {
        name: {key: "-" for key in sorted(keys.keys() - needed) if random.random() < 0.15}
        for name, keys in parts.items()
    }
    changes["craft"] |= {"type": kind.value, "deck": random.choice(["decked", "open"])}
    changes["book"] = {"passengers": random.choice([0, 20])} if book == "nbs-1990" else {}
    changes["test"] = {"lightweight": {"craft": random.choice([100, 5100, 90_000])}, "inclining-gm": {"stability": 0.1}}
    boat, readings = design(book, changes)
    found = checks(boat, *readings, supervised=True)
    assert all(each.reason for each in found.values() if each.verdict in ("pending", "out-of-scope"))
